"""The main window: the stations with their docks, and the menus for others to fill."""

from collections.abc import Callable, Sequence
from enum import Enum, auto

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow

from jop.protocol.actions import Answer
from jop.workstation.alarms import AlarmBoard, AlarmList
from jop.workstation.feed import Feed
from jop.workstation.layout.shelf import Dock
from jop.workstation.layout.workspace import Workspace
from jop.workstation.panes.station_view import StationView
from jop.workstation.settings import Settings
from jop.workstation.sound.player import Player
from jop.workstation.widgets import FRAME

FIRST_SIZE = 1600, 900
LEAST_SIZE = 780, 460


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
    palette_chosen = Signal(str)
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
        self.palette_name = settings.palette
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
