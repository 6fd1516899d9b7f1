"""The commands and alarms of a history, as moments to step through."""

from collections.abc import Iterator
from enum import IntEnum, auto
from typing import NamedTuple

from jop.journal.history import History
from jop.protocol import actions
from jop.protocol.actions import ROUTE_SETTER, SIMULATION, STACK_DESK, Fault, Occupy, Order
from jop.protocol.events import Acted, Event, Step
from jop.protocol.field import CrossingButton
from jop.protocol.incidents import Happened
from jop.protocol.record import Entry
from jop.protocol.states import AlarmState
from jop.protocol.terms import Millis, Result
from jop.wording.events import action_text, result_text
from jop.wording.states import alarm_text
from jop.workstation.feed import Feed
from jop.workstation.wording import incident_text

_NOT_PEOPLE = (SIMULATION.desk, STACK_DESK, ROUTE_SETTER.desk)


class MarkKind(IntEnum):
    """In the order of their weight."""

    RESPONSE = auto()
    """A confirmation, an abort or an acknowledgement."""
    COMMAND = auto()
    REFUSED = auto()
    DOCUMENTED = auto()
    ALARM = auto()
    """An alarm or an incident."""


class Mark(NamedTuple):
    at: Millis
    kind: MarkKind
    text: str


class Marks:
    """Gathers them from a history that may grow or be rewound, reading each entry once."""

    def __init__(self, feed: Feed) -> None:
        self.all: list[Mark] = []
        self._feed = feed
        self._entries: list[Entry] = []
        self._read = 0
        self._alarms: set[int] = set()

    def follow(self, history: History) -> bool:
        """Takes in what is new, and says whether there was anything."""
        known = self.all[:]
        if history.entries is not self._entries:
            self.all, self._entries, self._read, self._alarms = [], history.entries, 0, set()
        for entry in self._entries[self._read :]:
            self.all += self._of_step(entry.step)
        self._read = len(self._entries)
        return self.all != known

    def _of_step(self, step: Step) -> Iterator[Mark]:
        for event in step.events:
            if mark := self._of_event(event, step.at):
                yield mark
        for state in step.states:
            is_raised = isinstance(state, AlarmState) and state.raised == step.at
            if isinstance(state, AlarmState) and is_raised and state.occurrence not in self._alarms:
                self._alarms.add(state.occurrence)
                text = f"{self._feed.label(state.element)}: {alarm_text(state, self._feed)}"
                yield Mark(step.at, MarkKind.ALARM, text)

    def _of_event(self, event: Event, at: Millis) -> Mark | None:
        if isinstance(event, Happened):
            return Mark(at, MarkKind.ALARM, incident_text(self._feed, event.incident))
        if not isinstance(event, Acted) or event.operator.desk in _NOT_PEOPLE:
            return None
        action, result = event.action, event.answer.result
        text = " ".join(filter(None, [self._place(action), action_text(self._feed, action)]))
        if result is Result.REFUSED:
            return Mark(at, MarkKind.REFUSED, f"{text} – {result_text(result)}")
        if isinstance(action, actions.Confirm | actions.Abort | actions.Acknowledge):
            return Mark(at, MarkKind.RESPONSE, text)
        is_documented = isinstance(action, Order) and result is Result.PENDING
        return Mark(at, MarkKind.DOCUMENTED if is_documented else MarkKind.COMMAND, text)

    def _place(self, action: actions.Action) -> str:
        """The element of an action whose wording leaves it out."""
        match action:
            case Fault(element) | Occupy(element):
                return f"{self._feed.label(element)}:"
        return f"{self._feed.label(action.crossing)}:" if isinstance(action, CrossingButton) else ""
