"""Plays an exercise's events, side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from jop.protocol.actions import Order, Stimulus
from jop.protocol.events import Outcome, Step
from jop.protocol.terms import Millis
from jop.protocol.training import Message
from jop.script.statements import Act, Wait
from jop.training.exercises.conditions import Facts
from jop.training.exercises.format import Event
from jop.training.exercises.programs import Until
from jop.training.picture import States
from jop.training.scoring.judge import documented

LOOK_EVERY = 1000
"""Looking at set times keeps a run the same, whatever strides its clock is advanced in."""


@dataclass
class _Place:
    event: int
    due: Millis = 0
    triggered: bool = False
    announced: bool = False
    instruction: int = 0


class Events:
    """A source. `states` is the engine's own, which it only reads."""

    def __init__(self, events: Sequence[Event], states: States) -> None:
        self.messages: list[Message] = []
        self._events = events
        self._facts = Facts(states)
        self._places = [_Place(index) for index in range(len(events))]

    def see(self, step: Step) -> None:
        """Only confirmations: these come between strides of the clock, so none is seen late."""
        self._facts.done.update(event.order for event in documented(step, Outcome.CONFIRMED))

    def next_due(self) -> Millis | None:
        return min((place.due for place in self._places), default=None)

    def take(self, now: Millis) -> list[Stimulus]:
        self._facts.now = now
        due = [place for place in self._places if place.due <= now]
        stimuli = [stimulus for place in due for stimulus in self._go_on(place, now)]
        self._places = [place for place in self._places if place.due > now]
        return stimuli

    def _go_on(self, place: _Place, now: Millis) -> Iterator[Stimulus]:
        """Leaves `due` in the future unless the event is finished."""
        event = self._events[place.event]
        if not place.triggered:
            place.triggered = event.when.holds(self._facts)
            place.due = now + (event.after if place.triggered else LOOK_EVERY)
        if place.due <= now and event.message and not place.announced:
            place.announced = True
            self.messages.append(Message(now, event.message))
        while place.due <= now and place.instruction < len(event.program):
            match event.program[place.instruction].statement:
                case Until(condition) if not condition.holds(self._facts):
                    place.due = now + LOOK_EVERY
                    return
                case Wait(time):
                    place.due = now + time
                case Act(actions):
                    yield from (action for action in actions if not isinstance(action, Order))
            place.instruction += 1
