"""Pause, speed, and the way back to an earlier moment."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSlider, QWidget

from jop.protocol.messages import Rewind, SetClock
from jop.workstation.feed import Feed
from jop.workstation.panes.pace import PaceButtons
from jop.workstation.training.instructor.page import Page, Send
from jop.workstation.training.parts import push
from jop.workstation.widgets import column, fill, label, row
from jop.workstation.wording import time_of_day


class ClockBar(Page):
    """The slider counts seconds. It keeps up with the present until it is moved."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.pace, self.now = PaceButtons(), label(tone="clock")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, 0)
        self.slider.setSingleStep(5)
        self.slider.setPageStep(60)
        self.slider.setAccessibleName(self.tr("The moment to rewind to"))
        self.rewind = push(self.tr("Rewind"), self._rewind)
        rows = row(self.pace, QWidget(), self.now, grow=1), row(self.slider, self.rewind, grow=0)
        fill(self, column(*rows, gap=6))
        self.pace.asked.connect(self._set_pace)
        self.slider.valueChanged.connect(self._show_moment)
        feed.ticked.connect(self._show)
        self._show()

    def _show(self) -> None:
        clock, slider = self._feed.clock, self.slider
        self.pace.show_clock(clock)
        self.now.setText(time_of_day(self._feed, clock.now))
        if not slider.isSliderDown():
            follows = slider.value() == slider.maximum()
            slider.setRange(self._backstage.earliest // 1000, clock.now // 1000)
            if follows:
                slider.setValue(slider.maximum())
        self._show_moment()

    def _show_moment(self) -> None:
        time = time_of_day(self._feed, self.slider.value() * 1000)
        self.rewind.setText(self.tr("Rewind to {time}").format(time=time))
        self.rewind.setEnabled(self.slider.value() < self.slider.maximum())

    def _set_pace(self, pace: SetClock) -> None:
        self._send(self.tr("Clock"), pace)

    def _rewind(self) -> None:
        self._send(self.rewind.text(), Rewind(self.slider.value() * 1000))
