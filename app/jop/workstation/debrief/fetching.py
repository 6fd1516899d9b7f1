"""Fetches a station's journal through its feed, page by page, and keeps its recent history."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from jop.journal.history import History
from jop.protocol.actions import Answer
from jop.protocol.messages import Page
from jop.protocol.record import MAX_PAGE, Query
from jop.workstation.feed import Feed

NEWS_MS = 1000
NEXT_PAGE_MS = 100
"""The pause between pages.

Queries count towards the desk's limit of messages, and this rate leaves half of it for commands.
"""

REACH = 12 * 3600 * 1000
"""How far back the history is read. At twice this length it is read afresh, to bound memory."""


class PageFetcher(QObject):
    """Asks a feed for pages of its journal, while a widget given to `watch` is visible."""

    answered = Signal(object, object)
    """The query and its page."""
    refused = Signal(object)

    def __init__(self, feed: Feed, next_query: Callable[[], Query], parent: QObject) -> None:
        super().__init__(parent)
        self._feed, self._next_query = feed, next_query
        self._watchers: list[QWidget] = []
        self._round = 0
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._ask)
        feed.unanswered.connect(self.start_over)
        self.start_over()

    def watch(self, widget: QWidget) -> None:
        self._watchers.append(widget)

    def start_over(self) -> None:
        """Asks soon, and ignores an answer that is still on its way."""
        self._round += 1
        self.hurry()

    def hurry(self) -> None:
        self._timer.start(0 if self._feed.recorded else NEXT_PAGE_MS)

    def _ask(self) -> None:
        self._watchers = [each for each in self._watchers if isValid(each)]
        if not self._feed.live or not any(each.isVisible() for each in self._watchers):
            self._timer.start(NEWS_MS)
            return
        query, self._round = self._next_query(), self._round + 1
        hear = partial(self._hear, self._round, query)
        self._feed.query(query, hear, hear)

    def _hear(self, asked_in: int, query: Query, answer: Page | Answer) -> None:
        if not isValid(self) or asked_in != self._round:
            return
        self._timer.start(NEWS_MS)
        if isinstance(answer, Page):
            self.answered.emit(query, answer)
        else:
            self.refused.emit(answer)


class RecentHistory(QObject):
    """The last hours of a running station's history, kept up to date over its link."""

    grown = Signal()
    """`history` has been extended or replaced."""

    def __init__(self, feed: Feed, parent: QObject) -> None:
        super().__init__(parent)
        self.feed, self.history = feed, History()
        self.complete = False
        """Whether it has caught up with the present."""
        self._last: int | None = None
        self.fetcher = PageFetcher(feed, self._next_query, self)
        self.fetcher.answered.connect(self._take)
        feed.loaded.connect(self._start_over)

    def _start_over(self) -> None:
        """Reads the history afresh, since after a break the backend may have another journal."""
        self._last, self.complete = None, False
        self.fetcher.start_over()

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
            self.fetcher.hurry()
        self.grown.emit()
        if self.complete and self.history.end - self.history.start > 2 * REACH:
            self._start_over()
