"""Adds the emergency panel and the pedestrians' views to the desk's menus, and opens them."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from jop.protocol.diagram import CrossingShape
from jop.protocol.states import CrossingState, State
from jop.workstation.interaction.popups import MenuEntry
from jop.workstation.language import tr
from jop.workstation.panes.station_view import StationView
from jop.workstation.placing import present_beside
from jop.workstation.window import MainWindow, Menu

if TYPE_CHECKING:
    from jop.workstation.crossing.panel import EmergencyPanel
    from jop.workstation.crossing.pedestrian import PedestrianView


def panel_text() -> str:
    return tr("Emergency panel…")


class CrossingWindows(QObject):
    """Opens one station's crossing windows, and passes them its states.

    Each window is made, and its module imported, when it is first asked for.
    """

    def __init__(self, window: MainWindow, view: StationView) -> None:
        super().__init__(view)
        self._window, self._view, self._feed = window, view, view.feed
        self.panel: EmergencyPanel | None = None
        self.pedestrians: dict[str, PedestrianView] = {}
        self._diagram = self._feed.diagram
        view.controller.menu_extras.append(self._entries)
        self._feed.loaded.connect(self._reload)
        self._feed.changed.connect(self._show)
        self._feed.link_or_control_changed.connect(self._show_live)
        window.retiring.connect(self._close)

    @property
    def crossings(self) -> tuple[CrossingShape, ...]:
        return self._feed.diagram.crossings if self._feed.diagram else ()

    def open_panel(self, crossing: str = "") -> None:
        """Opens the panel, with a crossing's buttons in view if it cannot show them all."""
        from jop.workstation.crossing.panel import EmergencyPanel

        if self.panel is None and self._feed.diagram:
            self.panel = EmergencyPanel(self._feed.diagram, self._view)
            self._join(self.panel)
        if self.panel:
            present_beside(self.panel)
            self.panel.scroll_to(crossing)

    def open_pedestrian(self, crossing: CrossingShape) -> None:
        from jop.workstation.crossing.pedestrian import PedestrianView

        if crossing.id not in self.pedestrians:
            made = PedestrianView(crossing, self._window.player, self._view)
            self.pedestrians[crossing.id] = made
            self._join(made)
        present_beside(self.pedestrians[crossing.id])

    def _entries(self, element: str) -> Iterator[MenuEntry]:
        crossing = self._feed.shape(element)
        if not isinstance(crossing, CrossingShape):
            return
        if crossing.panel:
            meaning = self.tr("Open the emergency panel's window")
            yield MenuEntry(panel_text(), meaning, partial(self.open_panel, element))
        meaning = self.tr("See and hear it as a pedestrian does")
        yield MenuEntry(
            self.tr("Pedestrian's view…"), meaning, partial(self.open_pedestrian, crossing)
        )

    def _join(self, made: "EmergencyPanel | PedestrianView") -> None:
        made.stimulated.connect(self._view.send)
        self._window.blinked.connect(made.set_blink)
        self._show_all()
        self._show_live()

    def _made(self) -> "list[EmergencyPanel | PedestrianView]":
        return [*([self.panel] if self.panel else []), *self.pedestrians.values()]

    def _reload(self) -> None:
        """Shows a new snapshot, closing the windows if the backend now has another diagram."""
        if self._diagram != self._feed.diagram:
            self._close()
            self._diagram, self.panel, self.pedestrians = self._feed.diagram, None, {}
        self._show_all()

    def _show_all(self) -> None:
        self._show(self._feed.states.values())

    def _show(self, states: Iterable[State], _gone: Iterable[str] = ()) -> None:
        for state in states:
            if isinstance(state, CrossingState):
                for made in self._made():
                    made.show_state(state)

    def _show_live(self) -> None:
        for made in self._made():
            made.set_live(self._feed.live)

    def _close(self) -> None:
        for made in self._made():
            made.close()
            made.deleteLater()


def add_crossing_windows(window: MainWindow) -> None:
    windows = {view: CrossingWindows(window, view) for view in window.views.values()}
    menu = window.menus[Menu.STATION]
    menu.addSeparator()
    panel = window.add_action(
        Menu.STATION, panel_text(), lambda: windows[window.current].open_panel()
    )
    pedestrians = menu.addMenu(tr("Pedestrian's view"))

    def list_crossings() -> None:
        current = windows[window.current]
        panel.setEnabled(any(crossing.panel for crossing in current.crossings))
        pedestrians.setEnabled(bool(current.crossings))
        pedestrians.clear()
        for crossing in current.crossings:
            action = pedestrians.addAction(crossing.label.replace("&", "&&"))
            action.triggered.connect(lambda _=False, it=crossing: current.open_pedestrian(it))

    menu.aboutToShow.connect(list_crossings)
