"""The main window: the stations with their docks, and the menu bar's own items."""

from collections.abc import Callable, Sequence
from enum import Enum, auto
from functools import cache, partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QWidget

from jop.protocol.actions import Answer, Order
from jop.protocol.terms import STATION
from jop.workstation.alarms import AlarmBoard, AlarmList
from jop.workstation.feed import Feed
from jop.workstation.interaction.popups import STATUS
from jop.workstation.language import LANGUAGES, tr
from jop.workstation.layout.shelf import Dock
from jop.workstation.layout.workspace import Workspace
from jop.workstation.panes.station_view import StationView
from jop.workstation.panes.top_bar import SPEEDS
from jop.workstation.settings import Settings
from jop.workstation.sound.player import Player
from jop.workstation.widgets import FRAME, present
from jop.workstation.wording import help_text

FIRST_SIZE = 1600, 900
LEAST_SIZE = 900, 460

ZOOM_STEP = 1.25


class Menu(Enum):
    """The menus of the menu bar."""

    DESK = auto()
    STATION = auto()
    VIEW = auto()
    SIMULATION = auto()
    HELP = auto()


class MainWindow(QMainWindow):
    """The stations' views and the alarm list, with menus and docks for extensions to add to."""

    blinked = Signal(bool)
    """The phase of the blink, which the window's parts share."""
    language_chosen = Signal(str)
    close_asked = Signal()
    retiring = Signal()
    """The window is about to go, with all its children."""

    def __init__(
        self,
        feeds: Sequence[Feed],
        board: AlarmBoard,
        player: Player,
        settings: Settings,
        language: str,
    ) -> None:
        super().__init__()
        self.board, self.player, self.language, self._settings = board, player, language, settings
        self.views = {feed: StationView(feed, settings.zoom) for feed in feeds}
        if settings.docks:
            from jop.workstation.layout.released import carry_docks_over

            carry_docks_over(settings)
        self.alarms = AlarmList(board)
        self.workspace = Workspace(list(self.views.values()), self.alarms, settings)
        self.tabs = self.workspace.tabs
        self.setCentralWidget(self.workspace)
        self.setMinimumSize(*LEAST_SIZE)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        titles = {
            Menu.DESK: self.tr("&Desk"),
            Menu.STATION: self.tr("&Station"),
            Menu.VIEW: self.tr("&View"),
            Menu.SIMULATION: self.tr("Si&mulation"),
            Menu.HELP: self.tr("&Help"),
        }
        self.menus = {menu: self.menuBar().addMenu(title) for menu, title in titles.items()}
        self._connect_alarms()
        for feed, view in self.views.items():
            feed.loaded.connect(self._retitle)
            self.blinked.connect(view.set_blink)
        self._retitle()

    @property
    def current(self) -> StationView:
        return self.tabs.current

    def add_action(
        self, menu: Menu, text: str, act: Callable[[], object], *shortcuts: str
    ) -> QAction:
        """Adds an item to a menu. Its shortcuts work in the desk's other windows too."""
        action = self.menus[menu].addAction(text)
        action.setShortcuts([QKeySequence(shortcut) for shortcut in shortcuts])
        action.setShortcutContext(Qt.ShortcutContext.ApplicationShortcut)
        action.setAutoRepeat(False)
        action.triggered.connect(lambda: act())
        return action

    def add_optional_dock(self, dock: Dock, shortcut: str, *, at_first: bool = False) -> None:
        """Adds a dock that the View menu opens and closes, and that stays so between runs."""

        def toggle() -> None:
            has_given_way = dock.is_open and not dock.isVisible() and not self.current.feed.pending
            dock.set_open(has_given_way or not dock.is_open)

        def follow() -> None:
            action.setChecked(dock.is_open)
            self._settings.open_docks[dock.name] = dock.is_open

        action = self.add_action(Menu.VIEW, dock.title, toggle, shortcut)
        action.setCheckable(True)
        dock.changed.connect(follow)
        dock.is_open = False
        self.workspace.add(dock)
        dock.set_open(self._settings.open_docks.get(dock.name, at_first))

    def show_as_remembered(self) -> None:
        if not self.restoreGeometry(self._settings.geometry):
            self.resize(*FIRST_SIZE)
            room = self.screen().availableSize()
            self.resize(self.size().boundedTo(room))
            if self.size() != self.size().boundedTo(room - FRAME):
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self.show()
        self.workspace.restore_windows()
        self.current.setFocus()

    def remember(self) -> None:
        self._settings.geometry = bytes(self.saveGeometry().data())
        self.workspace.remember()
        for view in self.views.values():
            view.remember_zoom()

    def retire(self) -> None:
        self.retiring.emit()
        self.hide()
        self.deleteLater()

    def closeEvent(self, _event: QCloseEvent) -> None:
        self.close_asked.emit()

    def _connect_alarms(self) -> None:
        self.blinked.connect(self.alarms.set_blink)
        self.alarms.status_asked.connect(self._show_status)
        self.board.answered.connect(self._report)
        self.board.changed.connect(self._bring_up_alarms)
        self.player.availability_changed.connect(self._show_sound)
        self._show_sound()

    def _bring_up_alarms(self) -> None:
        if self.board.sounding:
            self.workspace.bring_into_sight(self.workspace.docks["alarms"])

    def _show_sound(self) -> None:
        self.alarms.show_sound(self.player.available)

    def _show_status(self, feed: Feed, element: str) -> None:
        self.tabs.bring_up(self.views[feed])
        self.views[feed].show_status(element)

    def _report(self, feed: Feed, answer: Answer) -> None:
        self.views[feed].report_refusal(answer)

    def _retitle(self) -> None:
        self.setWindowTitle(f"{', '.join(feed.name for feed in self.views)} – JOP")


def add_desk_actions(window: MainWindow) -> None:
    add = partial(window.add_action, Menu.DESK)
    add(tr("Acknowledge the alarms"), window.board.acknowledge, "F5")
    window.menus[Menu.DESK].addSeparator()
    languages = QActionGroup(window)
    for code, name in LANGUAGES.items():
        action = languages.addAction(add(name, partial(window.language_chosen.emit, code)))
        action.setCheckable(True)
        action.setChecked(code == window.language)
    window.menus[Menu.DESK].addSeparator()
    add(tr("Quit"), window.close, "Ctrl+Q")


def add_station_actions(window: MainWindow) -> None:
    def give(name: str) -> None:
        window.current.give(Order(name, STATION))

    add = partial(window.add_action, Menu.STATION)
    for name in ("DP", "MP"):
        add(f"{name} – {help_text(name)}", partial(give, name))
    add(STATUS, lambda: window.current.show_status(STATION))


def add_view_actions(window: MainWindow) -> None:
    def toggle_full_screen() -> None:
        shown = window.current.window()
        if shown.isFullScreen():
            shown.showNormal()
        else:
            shown.showFullScreen()

    add, tabs = partial(window.add_action, Menu.VIEW), window.tabs
    add(tr("Zoom in"), lambda: window.current.diagram.zoom_by(ZOOM_STEP), "Ctrl++", "PgUp")
    add(tr("Zoom out"), lambda: window.current.diagram.zoom_by(1 / ZOOM_STEP), "Ctrl+-", "PgDown")
    add(tr("Fit the whole station"), lambda: window.current.diagram.fit(), "Home")
    add(tr("Full screen"), toggle_full_screen, "F11")
    if len(window.views) > 1:
        add(tr("Next station"), tabs.show_next, "F6")
        add(tr("Move the station to its own window"), lambda: tabs.float_view(tabs.current), "F7")
    _add_window_choices(window)
    add(tr("Restore the first layout"), window.workspace.reset)
    window.menus[Menu.VIEW].addSeparator()


def _add_window_choices(window: MainWindow) -> None:
    """Adds the menu that sends each dock to a window of its own, for another monitor."""

    def list_docks() -> None:
        menu.clear()
        for dock in workspace.docks.values():
            action = menu.addAction(dock.title)
            action.setCheckable(True)
            action.setChecked(dock in workspace.floating)
            action.triggered.connect(partial(choose, dock))

    def choose(dock: Dock, floats: bool) -> None:
        workspace.set_floating(dock, floats)
        if dock.claim.gives_way:
            dock.set_open(True)

    workspace, menu = window.workspace, window.menus[Menu.VIEW].addMenu(tr("In its own window"))
    menu.aboutToShow.connect(list_docks)


def add_help_actions(window: MainWindow) -> None:
    @cache
    def legend() -> QWidget:
        from jop.workstation.legend.window import Legend

        made = Legend(window)
        window.blinked.connect(made.symbols.set_blink)
        return made

    window.add_action(Menu.HELP, tr("Legend of symbols and keys"), lambda: present(legend()), "F12")


def add_simulation_actions(window: MainWindow) -> None:
    def run_at(speed: int) -> None:
        window.current.top.speed_buttons.run_at(speed)

    add = partial(window.add_action, Menu.SIMULATION)
    add(
        tr("Pause or resume"),
        lambda: window.current.top.speed_buttons.toggle_pause(),
        "F8",
        "Pause",
    )
    for speed in SPEEDS:
        add(tr("Speed {speed}×").format(speed=speed), partial(run_at, speed))
