"""The journal's entries, and the way to ask for them."""

from collections.abc import Iterable
from datetime import datetime
from typing import Annotated, TypeAlias

from msgspec import Meta

from jop.protocol.actions import Operator
from jop.protocol.events import Step
from jop.protocol.states import PendingState, State
from jop.protocol.terms import Millis, Value, Worded

MAX_PAGE = 500

_Count: TypeAlias = Annotated[int, Meta(ge=0, le=2**53)]
_Words: TypeAlias = Annotated[str, Meta(max_length=200)]


class NoticeKind(Worded):
    STARTED = "started", "The backend has started"
    STOPPED = "stopped", "The backend has stopped"
    CONTROL_TAKEN = "control-taken", "Control taken"
    CONTROL_GIVEN_UP = "control-given-up", "Control given up"
    TAKEN_OVER = "taken-over", "Control taken over from {detail}"
    HOLDER_GONE = "holder-gone", "The controlling desk has gone"
    HOLDER_BACK = "holder-back", "The controlling desk is back"
    CONFIRMING = "confirming", "Confirmation of No. {detail} received"
    CLOCK = "clock", "Simulation speed {detail}×"
    REWOUND = "rewound", "The simulation was rewound"
    LOST = "lost", "{detail} entries were lost while the journal could not be written"
    ARCHIVED = "archived", "Entries archived up to {detail}"
    STATION_CHANGED = "station-changed", "The station file has changed: {detail}"
    LOSS_ACCEPTED = "loss-accepted", "Dropped: {detail} (the administrator has accepted that)"
    GAP = "gap", "The record has a gap: what was done after {detail} is missing"
    DATE_STEPPED = "date-stepped", "The date has followed the computer's clock by {detail}"
    RESTORED = "restored", "Restored from a backup: what was done after {detail} is missing"


class Notice(Value, frozen=True):
    """Something that has happened to the backend, not to the station."""

    at: Millis
    kind: NoticeKind
    operator: Operator | None = None
    detail: str = ""
    pending: PendingState | None = None
    """What is being confirmed, written ahead of its effect."""
    seal: str = ""
    """The hash of the station files that a change or an archiving vouches for."""

    @property
    def is_pause(self) -> bool:
        """Whether it tells of a pause, which is recorded as the speed 0."""
        return self.kind is NoticeKind.CLOCK and self.detail == "0"


class Entry(Value, frozen=True):
    """A step, or a notice with an empty step."""

    number: int
    time: datetime
    """What the station's clock showed."""
    written: datetime
    """What the computer's clock showed, in UTC."""
    step: Step
    notice: Notice | None = None


class Query(Value, frozen=True, tag="query"):
    """Asks for a page of the entries that meet all that is given."""

    since: _Count | None = None
    until: _Count | None = None
    """On the station's clock; both ends count."""
    element: _Words = ""
    operator: _Words = ""
    text: _Words = ""
    documented: bool = False
    """Only the stages of documented commands."""
    number: _Count | None = None
    """Only the stages of this documented command."""
    states: bool = False
    """For a timeline: also entries of minor interest, and the states before the first.

    Newest first, each page has the states before its oldest entry.
    """
    newest_first: bool = False
    cursor: _Count | None = None
    """Only entries beyond this number, in the order asked for."""
    limit: Annotated[int, Meta(ge=1, le=MAX_PAGE)] = 100
    model: bool = False
    """The exercise's model answer in place of the journal. Only `cursor` and `limit` count."""


def apply_step(states: dict[str, State], step: Step) -> None:
    for gone in step.gone:
        states.pop(gone, None)
    states.update((state.id, state) for state in step.states)


def net_step(steps: Iterable[Step], at: Millis) -> Step:
    """One step that changes the states as all of `steps` do."""
    states: dict[str, State] = {}
    gone: set[str] = set()
    for step in steps:
        apply_step(states, step)
        gone.update(step.gone)
    return Step(at, states=tuple(states.values()), gone=tuple(sorted(gone - states.keys())))
