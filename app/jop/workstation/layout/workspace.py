"""The main window's room: the stations, a shelf beside them and a shelf below.

The two edges between these move only when the user drags them, resizes the window or puts all of
a shelf's docks on another monitor. Whatever comes and goes does so within a shelf.
"""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QApplication, QSplitter, QWidget

from jop.workstation.layout.own_window import OwnWindow
from jop.workstation.layout.shelf import Area, Claim, Dock, Shelf, StationDock
from jop.workstation.layout.stations import StationTabs
from jop.workstation.panes.station_view import StationView
from jop.workstation.settings import Settings
from jop.workstation.widgets import column, fill

ALARMS = Claim(Area.BELOW, rank=9, least=30, most=0.35)
CONFIRMATION = Claim(Area.BELOW, rank=0, least=136, most=1)

FIRST_SHARES = {Area.BELOW: 0.305, Area.BESIDE: 0.23}
FIRST_SIZES = {Area.BELOW: (176, 360), Area.BESIDE: (250, 420)}
"""The bounds of a shelf's height or width until the user has dragged its edge, in pixels."""
HANDLE = 4
LEAST_WINDOW = QSize(250, 30)


class Workspace(QWidget):
    """Lays out the stations and the docks, and remembers what the user has made of them."""

    def __init__(self, views: Sequence[StationView], alarms: QWidget, settings: Settings) -> None:
        super().__init__()
        self._settings = settings
        self.docks: dict[str, Dock] = {}
        self.floating: dict[Dock, OwnWindow] = {}
        self._apart: set[Dock] = set()
        """The docks whose windows have been put clear of the main one, which frees their place."""
        self.shelves = {area: Shelf() for area in Area}
        idle = self.tr("No command awaits confirmation")
        confirmations = StationDock("confirmation", self.tr("Confirmation"), idle, CONFIRMATION)
        self.tabs = StationTabs(views, settings.floating, confirmations)
        upper = self._splitter(Qt.Orientation.Horizontal, self.tabs, Area.BESIDE)
        whole = self._splitter(Qt.Orientation.Vertical, upper, Area.BELOW)
        self._splitters = {Area.BESIDE: upper, Area.BELOW: whole}
        self.shelves[Area.BESIDE].setMinimumWidth(FIRST_SIZES[Area.BESIDE][0])
        self.shelves[Area.BELOW].setMinimumHeight(FIRST_SIZES[Area.BELOW][0])
        fill(self, column(whole))
        self.add(Dock("alarms", self.tr("Alarms"), alarms, ALARMS))
        self.add(confirmations)
        self.tabs.currentChanged.connect(self._follow_station)
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusWindowChanged.connect(self._follow_active_window)

    def add(self, dock: Dock) -> None:
        """Puts a dock on its shelf, or in the window that it had last time."""
        self.docks[dock.name] = dock
        self.shelves[dock.claim.area].put(dock)
        dock.changed.connect(partial(self._on_change, dock))
        if isinstance(dock, StationDock):
            dock.turn_to(self.tabs.current)
        if self.isVisible() and dock.name in self._settings.dock_windows:
            self.set_floating(dock, True)
        self._arrange()

    def set_floating(self, dock: Dock, floats: bool) -> None:
        """Sends a dock to a window of its own, or takes it back."""
        shelf, places = self.shelves[dock.claim.area], self._settings.dock_windows
        if floats and dock not in self.floating:
            shelf.remove(dock)
            least = LEAST_WINDOW.expandedTo(QSize(0, dock.claim.least))
            window = self.floating[dock] = OwnWindow(self, least, dock)
            window.setWindowTitle(dock.title)
            window.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
            window.closing.connect(partial(self.set_floating, dock, False))
            shelf.arrange()
            window.open_at(places.get(dock.name, b""), shelf.size())
            window.moved.connect(partial(self._follow_window, dock))
            self._follow_window(dock)
        elif not floats and dock in self.floating:
            window = self.floating.pop(dock)
            places.pop(dock.name, None)
            self._apart.discard(dock)
            shelf.put(dock)
            window.hide()
            window.deleteLater()
        self._arrange()

    def bring_into_sight(self, dock: Dock) -> None:
        """Restores a dock's own window if it has been minimised."""
        if (window := self.floating.get(dock)) and window.isMinimized():
            window.showNormal()
            window.raise_()

    def restore_windows(self) -> None:
        self.tabs.restore_places()
        for name, dock in self.docks.items():
            self.set_floating(dock, name in self._settings.dock_windows)

    def remember(self) -> None:
        self.tabs.remember_places()
        self._settings.dock_windows |= {d.name: each.place for d, each in self.floating.items()}

    def reset(self) -> None:
        """Takes each dock back, and gives the shelves their first sizes."""
        self._settings.shelves.clear()
        for dock in list(self.floating):
            self.set_floating(dock, False)
        self._place_edges()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._place_edges()

    def _splitter(self, way: Qt.Orientation, first: QWidget, area: Area) -> QSplitter:
        splitter = QSplitter(way, childrenCollapsible=False, handleWidth=HANDLE)
        splitter.addWidget(first)
        splitter.addWidget(self.shelves[area])
        splitter.setStretchFactor(0, 1)
        splitter.splitterMoved.connect(lambda: self._note_edge(area))
        return splitter

    def _extent(self, area: Area) -> int:
        return self.height() if area is Area.BELOW else self.width()

    def _note_edge(self, area: Area) -> None:
        size = self._splitters[area].sizes()[1]
        self._settings.shelves[area.name.lower()] = size / self._extent(area)

    def _place_edges(self) -> None:
        for area, splitter in self._splitters.items():
            room, (least, most) = self._extent(area), FIRST_SIZES[area]
            size = min(max(least, round(FIRST_SHARES[area] * room)), most)
            if dragged := self._settings.shelves.get(area.name.lower()):
                size = round(dragged * room)
            splitter.setSizes([room - size - HANDLE, size])

    def _on_change(self, dock: Dock) -> None:
        shelf = self.shelves[dock.claim.area]
        if dock in self.floating:
            if dock.is_open:
                self.bring_into_sight(dock)
        elif dock.is_open:
            shelf.put(dock)
        self._arrange()

    def _arrange(self) -> None:
        focus = self.window().focusWidget()
        keeping = [d for d in self.docks.values() if d.claim.keeps_shelf and d not in self._apart]
        for area, shelf in self.shelves.items():
            is_needed = any(dock.claim.area is area for dock in keeping)
            if is_needed == shelf.isHidden():
                shelf.setVisible(is_needed)
                self._place_edges()
            shelf.arrange()
            for dock in [each for each in shelf.docks if each.is_open and not is_needed]:
                self.set_floating(dock, True)
        for dock, window in self.floating.items():
            # One that waits for its pane keeps its place on the other monitor.
            window.setVisible(dock.is_open or dock.claim is CONFIRMATION)
        if focus and self.isVisible() and not focus.isVisible():
            self.tabs.current.setFocus()

    def _follow_window(self, dock: Dock) -> None:
        if (window := self.floating.get(dock)) and window.is_apart != (dock in self._apart):
            self._apart ^= {dock}
            self._arrange()

    def _follow_active_window(self) -> None:
        if self.tabs.floating:
            self._follow_station()

    def _follow_station(self) -> None:
        for dock in self.docks.values():
            if isinstance(dock, StationDock):
                dock.turn_to(self.tabs.current)
