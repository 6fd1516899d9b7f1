"""How the main window shares out its room: a tab or a window for each station, and the docks."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QDockWidget, QMainWindow, QStyle, QTabWidget, QWidget

from jop.workstation.panes.station_view import StationView
from jop.workstation.widgets import column, fill, present, shrink_to_screen

BOTTOM = Qt.DockWidgetArea.BottomDockWidgetArea
RIGHT = Qt.DockWidgetArea.RightDockWidgetArea
FIRST_HEIGHT = 180
ALARMS_SHARE, LOWER_SHARE, SIDE_SHARE = 0.1, 0.215, 0.25
"""What the alarms and an open lower dock get of the height at first, and the side of the width."""
SIDE_WIDTHS = 320, 400
LEAST_LENT = 145
"""The height below which a confirmation's list would be too short to read."""

_SEPARATOR = QStyle.PixelMetric.PM_DockWidgetSeparatorExtent


class FloatingStation(QWidget):
    """A station's view in a window of its own. Closing it gives the view back to the tabs."""

    closing = Signal(object)

    def __init__(self, view: StationView, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._view = view
        self.setMinimumSize(view.minimumSizeHint())
        self.resize(view.size())
        shrink_to_screen(self)
        fill(self, column(view))
        view.show()

    def closeEvent(self, _event: QCloseEvent) -> None:
        self.closing.emit(self._view)


class StationTabs(QTabWidget):
    """The stations' views: each is a tab, or has a window of its own for another monitor."""

    def __init__(self, views: Sequence[StationView], places: dict[str, bytes]) -> None:
        """`places` holds the geometry of those that float, by their feeds' sources."""
        super().__init__(tabBarAutoHide=True, documentMode=True)
        self._views, self._places = views, places
        self.floating: dict[StationView, FloatingStation] = {}
        self.tabBar().setAccessibleName(self.tr("Stations"))
        self.tabBar().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabBar().setDrawBase(False)
        for view in views:
            self.addTab(view, "")
            view.feed.link_or_control_changed.connect(self._retitle)
        self.currentChanged.connect(self._focus_current)
        self._retitle()

    @property
    def current(self) -> StationView:
        """The view that the operator works in."""
        for view, window in self.floating.items():
            if window is QApplication.activeWindow():
                return view
        tab = self.currentWidget()
        return tab if isinstance(tab, StationView) else self._views[0]

    def bring_up(self, view: StationView) -> None:
        if view in self.floating:
            present(self.floating[view])
        else:
            self.setCurrentWidget(view)

    def show_next(self) -> None:
        self.setCurrentIndex((self.currentIndex() + 1) % max(1, self.count()))

    def float_view(self, view: StationView) -> None:
        if view in self.floating:
            return
        self.removeTab(self.indexOf(view))
        window = self.floating[view] = FloatingStation(view, self)
        window.closing.connect(self._take_back)
        window.restoreGeometry(self._places.get(view.feed.source, b""))
        self._retitle()
        window.show()
        view.setFocus()

    def restore_places(self) -> None:
        for view in self._views:
            if view.feed.source in self._places:
                self.float_view(view)

    def remember_places(self) -> None:
        for view, window in self.floating.items():
            self._places[view.feed.source] = bytes(window.saveGeometry().data())

    def _take_back(self, view: StationView) -> None:
        window = self.floating.pop(view)
        self._places.pop(view.feed.source, None)
        docked = [each for each in self._views if each not in self.floating]
        self.insertTab(docked.index(view), view, "")
        self._retitle()
        window.deleteLater()

    def _retitle(self) -> None:
        for view in self._views:
            feed = view.feed
            title = feed.name if feed.live else self.tr("{name} – no link").format(name=feed.name)
            if view in self.floating:
                self.floating[view].setWindowTitle(title)
            else:
                self.setTabText(self.indexOf(view), title.replace("&", "&&"))

    def _focus_current(self) -> None:
        if self.count():
            self.currentWidget().setFocus()


class Docks(QObject):
    """The main window's docks. The alarms and the calls can be resized, but not closed or moved."""

    def __init__(
        self, window: QMainWindow, alarms: QWidget, current: Callable[[], StationView]
    ) -> None:
        super().__init__(window)
        self._window, self._current = window, current
        self._optional: list[QDockWidget] = []
        self._beside: list[QDockWidget] = []
        self._put_away: dict[QDockWidget, int] = {}
        """The docks whose place a confirmation has, with their heights."""
        self._confirming: StationView | None = None
        self._alarms_height = 0
        self._heights: dict[QDockWidget, int] = {}
        self._settling = QTimer(self, singleShot=True, interval=0)
        self._settling.timeout.connect(self._apply_heights)
        self._alarms = self._fixed("alarms", self.tr("Alarms"), alarms, BOTTOM)
        window.setDockOptions(QMainWindow.DockOption.AllowNestedDocks)

    def add(self, name: str, title: str, body: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = self._dock(name, title, body, area)
        dock.hide()
        dock.visibilityChanged.connect(self._keep_heights)
        if area == BOTTOM:
            dock.resize(dock.width(), FIRST_HEIGHT)
        self._optional.append(dock)
        return dock

    def open_at_first(self, dock: QDockWidget) -> None:
        """Opens a lower dock above the alarms, unless a remembered layout says otherwise."""
        dock.show()
        self._window.addDockWidget(BOTTOM, self._alarms, Qt.Orientation.Vertical)

    def add_beside(self, name: str, title: str, body: QWidget) -> None:
        """Adds a dock that is always in sight, to the right of the stations."""
        self._beside.append(self._fixed(name, title, body, RIGHT))

    def share_out(self) -> None:
        """Gives the docks their first sizes, to suit the window's."""
        window = self._window
        size = window.screen().availableSize() if window.isMaximized() else window.size()
        heights = dict.fromkeys(self._below(), round(LOWER_SHARE * size.height()))
        self._resize({self._alarms: round(ALARMS_SHARE * size.height()), **heights})
        width = min(max(round(SIDE_SHARE * size.width()), SIDE_WIDTHS[0]), SIDE_WIDTHS[1])
        window.resizeDocks(self._beside, [width] * len(self._beside), Qt.Orientation.Horizontal)

    def share_side(self, share: float) -> None:
        """Gives the docks that are always in sight that share of the side, and others the rest."""
        docks = self._window.findChildren(QDockWidget)
        side = [it for it in docks if it.isVisible() and self._window.dockWidgetArea(it) == RIGHT]
        own = [dock for dock in side if dock in self._beside]
        if own and (others := [dock for dock in side if dock not in own]):
            room = sum(dock.height() for dock in side)
            heights = [round(share * room / len(own))] * len(own)
            heights += [round((1 - share) * room / len(others))] * len(others)
            self._window.resizeDocks([*own, *others], heights, Qt.Orientation.Vertical)

    def make_room(self) -> None:
        """Lends the lower docks' place to a documented command, so that the diagram holds still."""
        view = self._current()
        is_needed = not view.pane.isHidden() and view.window() is self._window
        if self._confirming and not (is_needed and view is self._confirming):
            self.bring_back()
        if is_needed and self._confirming is None and (docks := self._below()):
            self._confirming, self._alarms_height = view, self._alarms.height()
            self._put_away = {dock: dock.height() for dock in docks}
            gap = self._window.style().pixelMetric(_SEPARATOR, None, self._window)
            room = sum(height + gap for height in self._put_away.values())
            view.pane.setFixedHeight(max(room, LEAST_LENT, view.pane.minimumSizeHint().height()))
            if any(dock.isAncestorOf(self._window.focusWidget() or view) for dock in docks):
                view.setFocus()
            for dock in docks:
                dock.hide()
            self._resize({self._alarms: self._alarms_height})

    def bring_back(self) -> None:
        """Shows the docks that a confirmation has put away, as high as they were."""
        if self._confirming:
            self._confirming.pane.setMinimumHeight(0)
            self._confirming.pane.setMaximumHeight(self._window.maximumHeight())
            for dock in self._put_away:
                dock.show()
            self._resize({self._alarms: self._alarms_height, **self._put_away})
            self._confirming, self._put_away = None, {}

    def _fixed(self, name: str, title: str, body: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = self._dock(name, title, body, area)
        dock.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        dock.setTitleBarWidget(QWidget())
        return dock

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
        """Keeps the docks' heights as one comes or goes, or Qt would resize the alarm list."""
        if not self._settling.isActive():
            self._heights = {dock: dock.height() for dock in (self._alarms, *self._below())}
            self._settling.start()

    def _resize(self, heights: dict[QDockWidget, int]) -> None:
        """Sets heights, and does so again once Qt has laid the window out."""
        self._heights = heights
        self._apply_heights()
        self._settling.start()

    def _apply_heights(self) -> None:
        docks = [dock for dock in (self._alarms, *self._below()) if dock in self._heights]
        heights = [self._heights[dock] for dock in docks]
        self._window.resizeDocks(docks, heights, Qt.Orientation.Vertical)
