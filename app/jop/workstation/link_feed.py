"""A feed from a running backend: joins a connection to Qt's event loop."""

from collections.abc import Callable
from math import ceil

from PySide6.QtCore import QSocketNotifier, Qt, QTimer

from jop.link.connection import Connection
from jop.protocol.messages import Change, Deed, FromBackend, Heartbeat, Page, Reply, Snapshot
from jop.protocol.record import Query
from jop.workstation.feed import NO_LINK, Feed, Then


class LinkFeed(Feed):
    recorded = False

    def __init__(self, connection: Connection) -> None:
        super().__init__(connection.endpoint)
        self._connection = connection
        self._waiting: dict[str, Then] = {}
        self._readers: dict[str, Callable[[Page], None]] = {}
        self._notifiers: dict[int, QSocketNotifier] = {}
        self._timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._poll)
        self._timer.start(0)

    @property
    def busy(self) -> bool:
        """Whether a request awaits its answer."""
        return bool(self._waiting)

    def send(self, body: Deed, then: Then) -> None:
        self._request(body, then)

    def query(self, query: Query, then: Callable[[Page], None], otherwise: Then) -> None:
        if request := self._request(query, otherwise):
            self._readers[request] = then

    def close(self) -> None:
        super().close()
        self._timer.stop()
        self._watch([])
        self._connection.close()

    def _request(self, body: Deed | Query, then: Then) -> str | None:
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
        self._follow_standing()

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

    def _follow_standing(self) -> None:
        standing = self._connection.live, self._connection.trouble
        if standing != (self.live, self.trouble):
            self.live, self.trouble = standing
            self.standing_changed.emit()
        if self._waiting and not self.live:
            self._waiting.clear()
            self._readers.clear()
            self.unanswered.emit()
