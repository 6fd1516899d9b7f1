"""Plots over one stretch of time, with a line that says what the mouse points at."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSizePolicy, QWidget

from jop.protocol.terms import Millis
from jop.workstation.record.history import History
from jop.workstation.record.plot import Plot
from jop.workstation.widgets import column, fill, label, set_tone


class Charts(QWidget):
    picked = Signal(object)

    def __init__(self, advice: str, *plots: Plot) -> None:
        super().__init__()
        self.plots, self._advice = plots, advice
        self.caption = label(advice, "dim")
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.caption.setMargin(3)
        layout = column(*plots, self.caption)
        for index, plot in enumerate(plots):
            layout.setStretch(index, plot.minimumHeight())
            plot.picked.connect(self.picked)
            plot.ranged.connect(self.show_range)
            plot.pointed.connect(self._say)
        fill(self, layout)

    @property
    def range(self) -> tuple[Millis, Millis]:
        return self.plots[0].since, self.plots[0].until

    def show_history(self, history: History, since: Millis, until: Millis) -> None:
        for plot in self.plots:
            plot.history = history
        self.show_range(since, until)

    def show_range(self, since: Millis, until: Millis) -> None:
        for plot in self.plots:
            plot.show_range(since, until)

    def show_cursor(self, time: Millis) -> None:
        """Turns the page when the cursor leaves it."""
        since, until = self.range
        if not since <= time <= until:
            half = (until - since) // 2
            self.show_range(time - half, time - half + until - since)
        for plot in self.plots:
            plot.show_cursor(time)

    def _say(self, text: str) -> None:
        self.caption.setText(text or self._advice)
        set_tone(self.caption, "strong" if text else "dim")
