"""Asks a feed for pages of its journal: one at a time, and only while somebody looks."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from jop.protocol.actions import Answer
from jop.protocol.messages import Page
from jop.protocol.record import Query
from jop.workstation.feed import Feed

NEWS_MS = 1000
NEXT_PAGE_MS = 100
"""Queries are charged to the desk's allowance of messages; this leaves half for its commands."""


class Asker(QObject):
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
