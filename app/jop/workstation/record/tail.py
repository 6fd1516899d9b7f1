"""The recent history of a running station, kept up to date over its link."""

from PySide6.QtCore import QObject, Signal

from jop.protocol.messages import Page
from jop.protocol.record import MAX_PAGE, Query
from jop.workstation.feed import Feed
from jop.workstation.record.asking import Asker
from jop.workstation.record.history import History

REACH = 12 * 3600 * 1000
"""How far back it is read. At twice that it is read afresh, so that memory stays bounded."""


class Tail(QObject):
    grown = Signal()
    """`history` has changed, or is another."""

    def __init__(self, feed: Feed, parent: QObject) -> None:
        super().__init__(parent)
        self.feed, self.history = feed, History()
        self.complete = False
        """Whether it has caught up with the present."""
        self._last: int | None = None
        self.asker = Asker(feed, self._next_query, self)
        self.asker.answered.connect(self._take)
        feed.loaded.connect(self._start_over)

    def _start_over(self) -> None:
        """After a break in the link there may be another journal at its far end."""
        self._last, self.complete = None, False
        self.asker.start_over()

    def _next_query(self) -> Query:
        since = max(0, self.feed.clock.now - REACH) if self._last is None else None
        return Query(since=since, cursor=self._last, states=True, limit=MAX_PAGE)

    def _take(self, query: Query, page: Page) -> None:
        if query.cursor is None:
            self.history = History(page.states)
        self.history.extend(page.entries)
        self._last = page.entries[-1].number if page.entries else self._last
        self.complete = page.cursor is None
        if self.complete:
            self.history.reach(self.feed.clock.now)
        else:
            self.asker.hurry()
        self.grown.emit()
        if self.complete and self.history.end - self.history.start > 2 * REACH:
            self._start_over()
