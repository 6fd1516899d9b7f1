"""The instructor's window on one simulated station: its clock, above the pages."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSlider, QTabWidget, QWidget

from jop.protocol.messages import RequestBody, Rewind, SetClock
from jop.workstation.feed import Feed
from jop.workstation.panes.bottom_bars import MessageLine
from jop.workstation.panes.top_bar import SpeedButtons
from jop.workstation.training.formations_page import FormationsPage
from jop.workstation.training.instructor_pages import (
    FaultsPage,
    InstructorPage,
    PeoplePage,
    RatesPage,
    Send,
    TrainsPage,
)
from jop.workstation.training.lineside_page import LinesidePage, fittings
from jop.workstation.widgets import column, fill, label, push_button, row
from jop.workstation.wording import time_of_day

SIZE = 640, 560


class InstructorWindow(QWidget):
    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._feed, self.diagram = feed, feed.diagram
        self.setWindowTitle(self.tr("Instructor: {station}").format(station=feed.name))
        self.message, self.clock = MessageLine(feed), ClockBar(feed, self._send)
        self.faults, self.rates = FaultsPage(feed, self._send), RatesPage(feed, self._send)
        self.trains, self.people = TrainsPage(feed, self._send), PeoplePage(feed, self._send)
        self.formations = FormationsPage(feed, self._send)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.tabBar().setAccessibleName(self.windowTitle())
        self.tabs.addTab(self.faults, self.tr("Faults"))
        self.tabs.addTab(self.rates, self.tr("Random faults"))
        self.tabs.addTab(self.trains, self.tr("Trains"))
        self.tabs.addTab(self.formations, self.tr("Join and divide"))
        self.tabs.addTab(self.people, self.tr("People and neighbours"))
        if self.diagram and any(fittings(self.diagram)):
            self.tabs.addTab(LinesidePage(feed, self._send), self.tr("Lineside"))
        fill(self, column(self.clock, self.tabs, self.message, grow=1, gap=8), 8, 8)
        self.ensurePolished()
        self.resize(max(SIZE[0], self.tabs.tabBar().sizeHint().width() + 24), SIZE[1])
        feed.link_or_control_changed.connect(self._show_link)
        self._show_link()

    def _send(self, what: str, action: RequestBody) -> None:
        self._feed.send(action, partial(self.message.report, what))

    def _show_link(self) -> None:
        if self.tabs.isEnabled() != self._feed.live:
            self.message.remark("" if self._feed.live else self.tr("No link to the station"))
        for part in (self.clock, self.tabs):
            part.setEnabled(self._feed.live)


class ClockBar(InstructorPage):
    """Pause, speed and rewinding.

    The slider counts seconds, and keeps up with the present until it is moved.
    """

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.speed_buttons, self.now = SpeedButtons(), label(tone="clock")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, 0)
        self.slider.setSingleStep(5)
        self.slider.setPageStep(60)
        self.slider.setAccessibleName(self.tr("The moment to rewind to"))
        self.rewind = push_button(self.tr("Rewind"), self._rewind)
        rows = (
            row(self.speed_buttons, QWidget(), self.now, grow=1),
            row(self.slider, self.rewind, grow=0),
        )
        fill(self, column(*rows, gap=6))
        self.speed_buttons.asked.connect(self._set_pace)
        self.slider.valueChanged.connect(self._show_moment)
        feed.ticked.connect(self._show)
        self._show()

    def _show(self) -> None:
        clock, slider = self._feed.clock, self.slider
        self.speed_buttons.show_clock(clock)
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
