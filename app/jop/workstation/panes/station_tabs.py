"""The stations' views: each is a tab, or has a window of its own for another monitor."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QTabWidget, QWidget

from jop.workstation.panes.station_view import StationView
from jop.workstation.widgets import column, fill, present, shrink_to_screen


class FloatingStation(QWidget):
    """Closing it gives the view back to the tabs."""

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
            view.feed.standing_changed.connect(self._retitle)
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
