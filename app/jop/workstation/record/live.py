"""The timeline of a running station. It has no cursor: the past opens in a window of its own."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from jop.workstation.record.charts import Charts
from jop.workstation.record.plot import MINUTE
from jop.workstation.record.tail import Tail
from jop.workstation.record.timeline import Timeline
from jop.workstation.widgets import column, fill, label

FIRST_WIDTH = 30 * MINUTE


class LiveTimeline(QWidget):
    """It keeps up with the present while the present is in view."""

    def __init__(self, tail: Tail) -> None:
        super().__init__()
        self._tail, self._end = tail, 0
        self.timeline = Timeline(tail.feed)
        self.timeline.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        advice = self.tr("Click to replay that moment in a window of its own · wheel to zoom")
        self.charts = Charts(advice, self.timeline)
        self.charts.show_range(0, FIRST_WIDTH)
        self.lost = label(self.tr("No link: the timeline stands still"), "lost")
        fill(self, column(self.lost, self.charts, grow=1))
        tail.asker.watch(self)
        tail.grown.connect(self._follow)
        tail.feed.standing_changed.connect(self._show_standing)
        self._show_standing()

    def _follow(self) -> None:
        history, (since, until) = self._tail.history, self.charts.range
        if not self._tail.complete or not self.isVisible():
            return
        if until >= self._end or since > history.end:
            width = until - since
            since = max(history.start - width // 60, history.end + width // 30 - width)
            until = since + width
        self._end = history.end
        self.charts.show_history(history, since, until)

    def _show_standing(self) -> None:
        self.lost.setVisible(not self._tail.feed.live)
