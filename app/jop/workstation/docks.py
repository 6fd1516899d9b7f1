"""The main window's docks, and how they share its height with the stations."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from jop.workstation.panes.station_view import StationView

BOTTOM = Qt.DockWidgetArea.BottomDockWidgetArea
FIRST_HEIGHT = 180


class Docks(QObject):
    """The alarm list can be resized, but neither closed nor moved out of sight."""

    def __init__(
        self, window: QMainWindow, alarms: QWidget, current: Callable[[], StationView]
    ) -> None:
        super().__init__(window)
        self._window, self._current = window, current
        self._optional: list[QDockWidget] = []
        self._put_away: list[QDockWidget] = []
        self._alarms = self._dock("alarms", self.tr("Alarms"), alarms, BOTTOM)
        self._alarms.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self._alarms.setTitleBarWidget(QWidget())
        window.setDockOptions(QMainWindow.DockOption.AllowNestedDocks)

    def add(self, name: str, title: str, body: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = self._dock(name, title, body, area)
        dock.hide()
        dock.visibilityChanged.connect(self._keep_heights)
        if area == BOTTOM:
            dock.resize(dock.width(), FIRST_HEIGHT)
        self._optional.append(dock)
        return dock

    def make_room(self) -> None:
        """A documented command's list must be read whole, so other docks give way meanwhile."""
        view = self._current()
        if view.pane.isHidden():
            while self._put_away:
                self._put_away.pop().show()
        elif view.window() is self._window and view.cramped:
            for dock in self._below():
                self._put_away.append(dock)
                dock.hide()

    def _dock(self, name: str, title: str, body: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = QDockWidget(title, self._window)
        dock.setObjectName(name)
        dock.setWidget(body)
        self._window.addDockWidget(area, dock, Qt.Orientation.Vertical)
        return dock

    def _below(self) -> list[QDockWidget]:
        docked = (dock for dock in self._optional if not (dock.isHidden() or dock.isFloating()))
        return [dock for dock in docked if self._window.dockWidgetArea(dock) == BOTTOM]

    def _keep_heights(self) -> None:
        """Left alone, Qt would give the alarm list a share of each dock that comes or goes."""
        heights = {dock: dock.height() for dock in (self._alarms, *self._below())}
        QTimer.singleShot(0, self, partial(self._resize, heights))

    def _resize(self, heights: dict[QDockWidget, int]) -> None:
        self._window.resizeDocks(list(heights), list(heights.values()), Qt.Orientation.Vertical)
