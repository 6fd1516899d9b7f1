"""The instructor's window on one simulated station: its clock, its diagram and the pages."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QSplitter, QTabWidget, QWidget

from jop.protocol.messages import RequestBody
from jop.protocol.terms import Millis
from jop.workstation.feed import Feed
from jop.workstation.panes.bottom_bars import MessageLine
from jop.workstation.training.faults_page import FaultsPage
from jop.workstation.training.formations_page import FormationsPage
from jop.workstation.training.instructor_diagram import InstructorDiagram
from jop.workstation.training.instructor_pages import (
    PeoplePage,
    RatesPage,
    TrainsPage,
)
from jop.workstation.training.lineside_page import LinesidePage, fittings
from jop.workstation.training.rewind_bar import ClockBar
from jop.workstation.widgets import column, fill

SIZE = 1240, 760
DIAGRAM_SHARE, PAGES_SHARE = 400, 290


class InstructorWindow(QWidget):
    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._feed, self.diagram = feed, feed.diagram
        trainee = feed.attempt.trainee_name if feed.attempt else ""
        name = " – ".join(filter(None, [feed.name, trainee]))
        self.setWindowTitle(self.tr("Instructor: {station}").format(station=name))
        self.message, self.clock = MessageLine(feed), ClockBar(feed, self._send)
        self.faults, self.rates = FaultsPage(feed, self._send), RatesPage(feed, self._send)
        self.trains, self.people = TrainsPage(feed, self._send), PeoplePage(feed, self._send)
        self.formations = FormationsPage(feed, self._send)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.tabBar().setAccessibleName(self.windowTitle())
        self.tabs.addTab(self.faults, self.tr("Faults"))
        self.tabs.addTab(_scrolling(self.rates), self.tr("Random faults"))
        self.tabs.addTab(_scrolling(self.trains), self.tr("Trains"))
        self.tabs.addTab(_scrolling(self.formations), self.tr("Join and divide"))
        self.tabs.addTab(self.people, self.tr("People and neighbours"))
        if self.diagram and any(fittings(self.diagram)):
            self.tabs.addTab(LinesidePage(feed, self._send), self.tr("Lineside"))
        self.picture = InstructorDiagram(feed)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.picture)
        splitter.addWidget(self.tabs)
        splitter.setSizes([DIAGRAM_SHARE, PAGES_SHARE])
        self.message.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 2)
        fill(self, column(self.clock, splitter, self.message, grow=1, gap=4), 8, 6)
        self.resize(*SIZE)
        self.picture.picked.connect(self._pick)
        self.clock.previewed.connect(self._preview)
        feed.link_or_control_changed.connect(self._show_link)
        self._show_link()

    def _send(self, what: str, action: RequestBody) -> None:
        self._feed.send(action, partial(self.message.report, what))

    def _pick(self, element: str) -> None:
        """Takes a place for the trains' page if that is open, and else shows the faults."""
        self.clock.show_present()
        if not (self.trains.isVisible() and self.trains.take_place(element)):
            self.tabs.setCurrentWidget(self.faults)
        self.faults.choose(element)

    def _preview(self, moment: Millis | None) -> None:
        if moment is None:
            self.picture.show_present()
        else:
            self.picture.show_past(self.clock.history, moment)

    def _show_link(self) -> None:
        if self.tabs.isEnabled() != self._feed.live:
            self.message.remark("" if self._feed.live else self.tr("No link to the station"))
        for part in (self.clock, self.tabs):
            part.setEnabled(self._feed.live)


def _scrolling(page: QWidget) -> QScrollArea:
    """The page in an area that scrolls on a small screen, so that the diagram keeps its room."""
    area = QScrollArea(widgetResizable=True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(page)
    return area
