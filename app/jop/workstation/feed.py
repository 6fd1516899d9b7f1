"""A station's data source at the desk: its states come from it, and requests go to it."""

from collections.abc import Callable
from datetime import datetime, timedelta
from functools import cached_property
from math import ceil
from select import select
from time import monotonic
from typing import TYPE_CHECKING, TypeAlias

from PySide6.QtCore import QObject, QSocketNotifier, Qt, QTimer, Signal

from jop.dates import local
from jop.link.replica import Replica
from jop.protocol.actions import Answer, refused
from jop.protocol.diagram import Diagram, Shape
from jop.protocol.messages import (
    Change,
    FromBackend,
    Heartbeat,
    Page,
    Reply,
    RequestBody,
    Snapshot,
    Trouble,
)
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import Query
from jop.protocol.states import PENDING, PendingState, TrainState
from jop.protocol.terms import Millis
from jop.protocol.training import Attempt

if TYPE_CHECKING:
    from jop.link.connection import Connection

OnAnswer: TypeAlias = Callable[[Answer], None]

_FIRST_PICTURE_SECONDS = 0.2

NO_LINK = refused(Obstacle(Why.NO_LINK))


class Feed(QObject, Replica):
    """A replica of a station that signals its changes to the widgets.

    This base class takes no commands, and is filled by `load` and `apply`: a replay does that from
    a journal, and `LinkFeed` from a backend.
    """

    loaded = Signal()
    """A snapshot has replaced the whole state."""
    changed = Signal(object, object)
    """The states that have changed, and the ids that are gone."""
    papers_changed = Signal(object, object)
    """The papers that have changed, and the ids of those that are gone."""
    link_or_control_changed = Signal()
    """`live`, `trouble` or `control` may have changed."""
    ticked = Signal()
    """The station's clock has been heard."""
    training_changed = Signal()
    """`training` or `backstage` has changed."""
    requested = Signal(object)
    """The user has asked something of the station; the request's body."""
    unanswered = Signal()
    """The link broke under a request, so nobody can say whether it was carried out."""

    recorded = True
    """Whether it shows the past, and not a running station."""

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
    def title(self) -> str:
        """What tells it from a desk's other stations, which in a class have one name."""
        trainee = self.attempt.trainee_name if self.attempt else ""
        return f"{self.name} – {trainee}" if trainee else self.name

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
        """Whether the pending command is this desk's to confirm, because it asked for it."""
        pending, snapshot = self.pending, self.snapshot
        return bool(self.commandable and pending and snapshot and pending.operator == snapshot.you)

    @property
    def attempt(self) -> Attempt | None:
        return self.training.attempt if self.training else None

    @property
    def in_exam(self) -> bool:
        return self.attempt is not None and self.attempt.exam

    @property
    def trains(self) -> dict[str, TrainState]:
        """The trains on the diagram, by number."""
        return {each.number: each for each in self.states.values() if isinstance(each, TrainState)}

    def shape(self, element: str) -> Shape | None:
        return self.diagram.shapes.get(element) if self.diagram else None

    def label(self, element: str) -> str:
        return self.diagram.label_of(element) if self.diagram else element

    def date_of(self, time: Millis) -> datetime:
        return local(self.clock.origin + timedelta(milliseconds=time))

    def load(self, snapshot: Snapshot) -> None:
        super().load(snapshot)
        self.live, self.trouble = True, None
        self.loaded.emit()
        self.training_changed.emit()
        self.link_or_control_changed.emit()
        self.ticked.emit()

    def apply(self, change: Change) -> None:
        super().apply(change)
        if change.control is not None:
            self.link_or_control_changed.emit()
        self.changed.emit(change.states, change.gone)
        if change.papers or change.papers_gone:
            self.papers_changed.emit(change.papers, change.papers_gone)
        if change.training or change.backstage:
            self.training_changed.emit()
        self.ticked.emit()

    def send(self, body: RequestBody, then: OnAnswer) -> None:
        """Sends a request, and calls `then` with the answer once its changes are in.

        If the link breaks first, `then` is not called and `unanswered` is emitted.
        """
        then(NO_LINK)

    def query(self, query: Query, then: Callable[[Page], None], otherwise: OnAnswer) -> None:
        """Asks for a page of the station's journal; `otherwise` hears a refusal."""
        otherwise(NO_LINK)

    def open(self) -> None:
        """Waits for a backend that is still starting, and briefly for its picture.

        Raises InputError if it fails to start.
        """

    def close(self) -> None:
        self.live = False


class LinkFeed(Feed):
    """A feed from a running backend: it joins a connection to Qt's event loop."""

    recorded = False

    def __init__(self, connection: "Connection | Callable[[], Connection]") -> None:
        """A function stands for a backend that is still starting, and is called by `open`."""
        super().__init__("" if callable(connection) else connection.endpoint)
        self._connect = connection if callable(connection) else lambda: connection
        self._waiting: dict[str, OnAnswer] = {}
        self._readers: dict[str, Callable[[Page], None]] = {}
        self._notifiers: dict[int, QSocketNotifier] = {}
        self._timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._poll)
        if self.source:
            self._timer.start(0)

    @cached_property
    def _connection(self) -> "Connection":
        return self._connect()

    def open(self) -> None:
        if self.source:
            return
        self.source = self._connection.endpoint
        deadline = monotonic() + _FIRST_PICTURE_SECONDS
        self._poll()
        while not self.live and (left := deadline - monotonic()) > 0:
            select(self._connection.descriptors(), [], [], left)
            self._poll()

    @property
    def busy(self) -> bool:
        """Whether a request awaits its answer."""
        return bool(self._waiting)

    def send(self, body: RequestBody, then: OnAnswer) -> None:
        self._request(body, then)
        self.requested.emit(body)

    def query(self, query: Query, then: Callable[[Page], None], otherwise: OnAnswer) -> None:
        if request := self._request(query, otherwise):
            self._readers[request] = then

    def close(self) -> None:
        super().close()
        self._timer.stop()
        self._watch([])
        self._connection.close()

    def _request(self, body: RequestBody, then: OnAnswer) -> str | None:
        request = self._connection.send(body)
        if request is None:
            then(NO_LINK)
        else:
            self._waiting[request] = then
            self._timer.start(0)
        return request

    def _poll(self) -> None:
        messages = self._connection.poll()
        self._watch(self._connection.descriptors())
        self._timer.start(ceil(self._connection.due_in() * 1000))
        for message in messages:
            self._receive(message)
        self._follow_link()

    def _watch(self, descriptors: list[int]) -> None:
        for descriptor in self._notifiers.keys() - descriptors:
            notifier = self._notifiers.pop(descriptor)
            notifier.setEnabled(False)
            notifier.deleteLater()
        for descriptor in descriptors - self._notifiers.keys():
            notifier = QSocketNotifier(descriptor, QSocketNotifier.Type.Read, self)
            notifier.activated.connect(self._poll)
            self._notifiers[descriptor] = notifier

    def _receive(self, message: FromBackend) -> None:
        match message:
            case Snapshot():
                self.load(message)
            case Change():
                self.apply(message)
            case Heartbeat():
                self.clock = message.clock
                self.ticked.emit()
            case Reply() if message.id in self._waiting:
                self._readers.pop(message.id, None)
                self._waiting.pop(message.id)(message.answer)
            case Page() if message.id in self._readers:
                del self._waiting[message.id]
                self._readers.pop(message.id)(message)

    def _follow_link(self) -> None:
        standing = self._connection.live, self._connection.trouble
        if standing != (self.live, self.trouble):
            self.live, self.trouble = standing
            self.link_or_control_changed.emit()
        if self._waiting and not self.live:
            self._waiting.clear()
            self._readers.clear()
            self.unanswered.emit()
