"""Where a station's view gets its picture from, and sends its commands to."""

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import TypeAlias

from PySide6.QtCore import QObject, Signal

from jop.link.replica import Replica
from jop.protocol.actions import Answer, refused
from jop.protocol.diagram import Diagram, Shape
from jop.protocol.messages import Change, Deed, Page, Snapshot, Trouble
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import Query
from jop.protocol.states import PENDING, PendingState, TrainState
from jop.protocol.terms import Millis
from jop.protocol.training import Attempt
from jop.workstation.record.stretch import Scribe
from jop.workstation.training.school import School

Then: TypeAlias = Callable[[Answer], None]

NO_LINK = refused(Obstacle(Why.NO_LINK))


class Feed(QObject, Replica):
    """A station as the desk knows it.

    By itself it plays a record: give it `load` and `apply`, and it is shown as a replay that
    takes no commands. `LinkFeed` fills it from a backend.
    """

    loaded = Signal()
    """A whole new picture."""
    changed = Signal(object, object)
    """The states that have changed, and the ids that are gone."""
    standing_changed = Signal()
    """Liveness, its trouble or the control has changed."""
    ticked = Signal()
    """The station's clock has been heard."""
    briefed = Signal()
    """`training` or `backstage` has changed."""
    unanswered = Signal()
    """The link broke under a request, so nobody can say whether it was carried out."""

    recorded = True
    scribe: Scribe | None = None
    """Given by whoever opens the desk, if the station's journal is on this machine."""
    school: School | None = None
    """Given likewise, if the desk has started the station and may swap it for an exercise."""

    def __init__(self, source: str) -> None:
        super().__init__()
        self.source = source
        self.live = False
        self.trouble: Trouble | None = None
        """Why it is not live, once that is known."""

    @property
    def diagram(self) -> Diagram | None:
        return self.snapshot.diagram if self.snapshot else None

    @property
    def name(self) -> str:
        return self.diagram.name if self.diagram else self.source.removeprefix("tcp://")

    @property
    def simulated(self) -> bool:
        return self.snapshot is not None and self.snapshot.simulated

    @property
    def commandable(self) -> bool:
        return self.live and not self.recorded

    @property
    def pending(self) -> PendingState | None:
        """The documented command that awaits confirmation, at this desk or another."""
        state = self.states.get(PENDING)
        return state if self.live and isinstance(state, PendingState) else None

    @property
    def confirming(self) -> bool:
        """Only the desk that has asked for a command can confirm it."""
        pending, snapshot = self.pending, self.snapshot
        return bool(self.commandable and pending and snapshot and pending.operator == snapshot.you)

    @property
    def attempt(self) -> Attempt | None:
        return self.training.attempt if self.training else None

    @property
    def trains(self) -> dict[str, TrainState]:
        """By number."""
        return {each.number: each for each in self.states.values() if isinstance(each, TrainState)}

    def shape(self, element: str) -> Shape | None:
        return self.diagram.shapes.get(element) if self.diagram else None

    def label(self, element: str) -> str:
        return self.diagram.label_of(element) if self.diagram else element

    def date_of(self, time: Millis) -> datetime:
        return self.clock.origin + timedelta(milliseconds=time)

    def load(self, snapshot: Snapshot) -> None:
        super().load(snapshot)
        self.live, self.trouble = True, None
        self.loaded.emit()
        self.briefed.emit()
        self.standing_changed.emit()
        self.ticked.emit()

    def apply(self, change: Change) -> None:
        super().apply(change)
        if change.control is not None:
            self.standing_changed.emit()
        self.changed.emit(change.states, change.gone)
        if change.training or change.backstage:
            self.briefed.emit()
        self.ticked.emit()

    def send(self, body: Deed, then: Then) -> None:
        """Calls `then` with the answer, once the changes that the request made are in."""
        then(NO_LINK)

    def query(self, query: Query, then: Callable[[Page], None], otherwise: Then) -> None:
        """Asks for a page of the station's journal; `otherwise` hears a refusal."""
        otherwise(NO_LINK)

    def close(self) -> None:
        self.live = False
