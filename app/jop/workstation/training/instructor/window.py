"""The instructor's window on one simulated station."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QWidget

from jop.protocol.messages import Deed
from jop.workstation.feed import Feed
from jop.workstation.panes.message import MessageLine
from jop.workstation.training.instructor.clock import ClockBar
from jop.workstation.training.instructor.faults import FaultsPage, RatesPage
from jop.workstation.training.instructor.people import PeoplePage
from jop.workstation.training.instructor.trains import TrainsPage
from jop.workstation.widgets import column, fill

SIZE = 640, 500


class InstructorWindow(QWidget):
    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._feed, self.diagram = feed, feed.diagram
        self.setWindowTitle(self.tr("Instructor: {station}").format(station=feed.name))
        self.message, self.clock = MessageLine(feed), ClockBar(feed, self._send)
        self.faults, self.rates = FaultsPage(feed, self._send), RatesPage(feed, self._send)
        self.trains, self.people = TrainsPage(feed, self._send), PeoplePage(feed, self._send)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.tabBar().setAccessibleName(self.windowTitle())
        self.tabs.addTab(self.faults, self.tr("Faults"))
        self.tabs.addTab(self.rates, self.tr("Random faults"))
        self.tabs.addTab(self.trains, self.tr("Trains"))
        self.tabs.addTab(self.people, self.tr("People and neighbours"))
        fill(self, column(self.clock, self.tabs, self.message, grow=1, gap=8), 8, 8)
        self.resize(*SIZE)
        feed.standing_changed.connect(self._show_standing)
        self._show_standing()

    def _send(self, what: str, deed: Deed) -> None:
        self._feed.send(deed, partial(self.message.report, what))

    def _show_standing(self) -> None:
        if self.tabs.isEnabled() != self._feed.live:
            self.message.remark("" if self._feed.live else self.tr("No link to the station"))
        for part in (self.clock, self.tabs):
            part.setEnabled(self._feed.live)
