"""The stations' views, as tabs or in windows of their own."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QApplication, QTabWidget

from jop.workstation.layout.own_window import OwnWindow
from jop.workstation.layout.shelf import StationDock
from jop.workstation.panes.station_view import StationView
from jop.workstation.widgets import present

LEAST_SIZE = QSize(520, 260)
CONFIRMATION_HEIGHT = 170
"""What a station's own window keeps free for its confirmations."""


class StationTabs(QTabWidget):
    """The stations' views: each is a tab, or has a window of its own for another monitor."""

    def __init__(
        self, views: Sequence[StationView], places: dict[str, bytes], confirmations: StationDock
    ) -> None:
        """`places` holds the geometry of those that float, by their feeds' sources."""
        super().__init__(tabBarAutoHide=True, documentMode=True)
        self._views, self._places, self._confirmations = views, places, confirmations
        self.setMinimumSize(LEAST_SIZE)
        self.floating: dict[StationView, OwnWindow] = {}
        self.tabBar().setAccessibleName(self.tr("Stations"))
        self.tabBar().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabBar().setDrawBase(False)
        for view in views:
            self.addTab(view, "")
            confirmations.put(view, view.pane)
            view.feed.training_changed.connect(self._retitle)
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
        more = QSize(0, CONFIRMATION_HEIGHT)
        self.removeTab(self.indexOf(view))
        confirmation = self._confirmations.lend(view)
        confirmation.setFixedHeight(CONFIRMATION_HEIGHT)
        window = self.floating[view] = OwnWindow(self, LEAST_SIZE + more, view, confirmation)
        window.closing.connect(partial(self._take_back, view))
        self._retitle()
        window.open_at(self._places.get(view.feed.source, b""), self.size() + more)
        view.setFocus()

    def restore_places(self) -> None:
        for view in self._views:
            if view.feed.source in self._places:
                self.float_view(view)

    def remember_places(self) -> None:
        for view, window in self.floating.items():
            self._places[view.feed.source] = window.place

    def _take_back(self, view: StationView) -> None:
        window = self.floating.pop(view)
        self._places.pop(view.feed.source, None)
        docked = [each for each in self._views if each not in self.floating]
        self.insertTab(docked.index(view), view, "")
        self._confirmations.pages[view].setMinimumHeight(0)
        self._confirmations.pages[view].setMaximumHeight(self.maximumHeight())
        self._confirmations.take_back(view)
        self._retitle()
        window.deleteLater()

    def _retitle(self) -> None:
        for view in self._views:
            feed = view.feed
            title = feed.title if feed.live else self.tr("{name} – no link").format(name=feed.title)
            if view in self.floating:
                self.floating[view].setWindowTitle(title)
            elif self.tabText(index := self.indexOf(view)) != (text := title.replace("&", "&&")):
                self.setTabText(index, text)

    def _focus_current(self) -> None:
        if self.count():
            self.currentWidget().setFocus()
