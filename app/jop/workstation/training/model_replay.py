"""An exercise's model answer as a replay, with the list of its steps."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from jop.journal.history import History
from jop.protocol.messages import Page
from jop.protocol.record import MAX_PAGE, Query
from jop.protocol.training import Attempt
from jop.workstation.debrief.fetching import PageFetcher
from jop.workstation.debrief.replay_view import ReplayView
from jop.workstation.feed import Feed
from jop.workstation.training.marks import Marks
from jop.workstation.training.moment_list import MomentList
from jop.workstation.widgets import column, fill, label
from jop.workstation.wording import time_of_day


class ModelReplay(QObject):
    """Fetches the model answer from the backend. Its owner lays out `replay` and `aside`."""

    def __init__(self, feed: Feed, attempt: Attempt, parent: QWidget) -> None:
        super().__init__(parent)
        self._feed, self._history = feed, History()
        self.replay, self.aside = ReplayView(None, diagram=feed.diagram), QWidget()
        self.replay.set_plan(attempt.paths)
        self.caption = label(self.tr("The model answer is being played…"), wrap=True)
        self.steps = MomentList(self.tr("Steps of the model answer"))
        self.steps.chosen.connect(self.replay.go_to)
        fill(self.aside, column(self.caption, self.steps, grow=1, gap=6))
        self._fetcher = PageFetcher(feed, self._next_query, self)
        self._fetcher.answered.connect(self._take)
        self._fetcher.refused.connect(self._tell_of_refusal)
        self._fetcher.watch(self.replay)

    def _next_query(self) -> Query:
        return Query(cursor=len(self._history.entries), limit=MAX_PAGE, model=True)

    def _take(self, _query: Query, page: Page) -> None:
        self._history.extend(page.entries)
        if page.cursor is not None:
            self._fetcher.hurry()
            return
        self._fetcher.deleteLater()
        self.replay.show_history(self._history)
        (marks := Marks(self._feed)).follow(self._history)
        for mark in marks.all:
            self.steps.add(mark.at, f"{time_of_day(self._feed, mark.at)}  {mark.text}")
        self.steps.setCurrentRow(0)
        self.caption.setText(self.tr("The model answer. Click a step to see it, or press Play."))

    def _tell_of_refusal(self) -> None:
        self.caption.setText(self.tr("The backend does not give the model answer."))
