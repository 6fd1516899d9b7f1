"""Plays an exercise's events, side by side."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from jop.engine.ports import Source
from jop.protocol.actions import Order, Stimulus
from jop.protocol.events import Outcome, Step
from jop.protocol.terms import Millis
from jop.protocol.training import Message
from jop.script.statements import Act, Wait
from jop.store import Record
from jop.training.exercises.conditions import Facts
from jop.training.exercises.format import Event
from jop.training.exercises.programs import Until
from jop.training.scoring.criterion import documented

LOOK_EVERY = 1000
"""How often an event that waits looks at its condition."""


class _Place(Struct):
    """How far one event has come."""

    event: int
    due: Millis = 0
    triggered: bool = False
    announced: bool = False
    instruction: int = 0


class _EventsMemory(Struct):
    places: list[_Place]
    messages: list[Message] = []
    confirmed: list[Order] = []


class Events(Source):
    def __init__(self, events: Sequence[Event]) -> None:
        self._events = events
        self._memory = _EventsMemory([_Place(index) for index in range(len(events))])
        self.tables = {"exercise.events": Record(self._memory)}

    @property
    def messages(self) -> tuple[Message, ...]:
        return tuple(self._memory.messages)

    def see(self, step: Step) -> None:
        if self._memory.places:
            self._memory.confirmed += (event.order for event in documented(step, Outcome.CONFIRMED))

    def next_due(self) -> Millis | None:
        places = self._memory.places
        return min(place.due for place in places) if places else None

    def stimuli(self, now: Millis) -> list[Stimulus]:
        memory = self._memory
        facts = Facts(self.states, now, memory.confirmed)
        due = [place for place in memory.places if place.due <= now]
        stimuli = [stimulus for place in due for stimulus in self._go_on(place, facts)]
        memory.places = [place for place in memory.places if place.due > now]
        return stimuli

    def _go_on(self, place: _Place, facts: Facts) -> Iterator[Stimulus]:
        """Plays an event as far as it goes now. Unless it is finished, `due` then lies ahead."""
        event, now = self._events[place.event], facts.now
        if not place.triggered:
            place.triggered = event.when.holds(facts)
            place.due = now + (event.after if place.triggered else LOOK_EVERY)
        if place.due <= now and event.message and not place.announced:
            place.announced = True
            self._memory.messages.append(Message(now, event.message))
        while place.due <= now and place.instruction < len(event.program):
            match event.program[place.instruction].statement:
                case Until(condition) if not condition.holds(facts):
                    place.due = now + LOOK_EVERY
                    return
                case Wait(time):
                    place.due = now + time
                case Act(actions):
                    yield from (action for action in actions if isinstance(action, Stimulus))
            place.instruction += 1
