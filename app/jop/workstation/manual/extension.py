"""Adds the manual to the Help menu. Its pane is made, and imported, when it is first asked for."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from jop.workstation.interaction.modes import Gesture, Selecting, route_started
from jop.workstation.layout.shelf import Area, Claim, Dock
from jop.workstation.window import MainWindow, Menu

if TYPE_CHECKING:
    from jop.workstation.manual.pane import ManualPane

NAME = "manual"
MANUAL = Claim(Area.BESIDE, rank=5, least=150, weight=12, keeps_shelf=False)
FIRST_WINDOW = 900, 700


class ManualExtension(QObject):
    """Opens the manual beside the diagram, where it covers nothing."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self.pane: ManualPane | None = None
        add = partial(window.add_action, Menu.HELP)
        add(self.tr("Manual"), self.open_manual, "F1").installEventFilter(self)
        add(self.tr("Your first ten minutes"), lambda: self._open().open_page("first-ten-minutes"))

    def open_manual(self) -> None:
        """Opens it where the reader has left it. At first, or if it is open, at the contents."""
        was_open = self.pane is not None and self.pane.isVisible()
        pane = self._open()
        if was_open or pane.browser.source().isEmpty():
            pane.open_page("index")
        if not self._window.current.feed.confirming:
            pane.activateWindow()
            pane.setFocus()

    def eventFilter(self, _action: QObject, event: QEvent) -> bool:
        """Leaves F1 to the diagram where it has a use there, as JOP's middle button."""
        if event.type() != QEvent.Type.Shortcut:
            return False
        view = self._window.current
        shape = view.feed.shape(view.diagram.cursor_element() or "")
        has_use = isinstance(view.controller.mode, Selecting) or route_started(shape, Gesture.SHUNT)
        if not (has_use and view.isAncestorOf(QApplication.focusWidget() or self._window)):
            return False
        plain = Qt.KeyboardModifier.NoModifier
        view.keyPressEvent(QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_F1, plain))
        return True

    def _open(self) -> "ManualPane":
        from jop.workstation.manual.pane import ManualPane

        workspace = self._window.workspace
        if self.pane is None:
            self.pane = ManualPane(self._window.language)
            self.pane.close_asked.connect(self._close)
            self.pane.window_asked.connect(self._move)
            workspace.add(Dock(NAME, self.tr("Manual"), self.pane, MANUAL, lambda _width: 0))
        workspace.docks[NAME].set_open(True)
        return self.pane

    def _close(self) -> None:
        self._window.workspace.docks[NAME].set_open(False)
        self._window.current.setFocus()

    def _move(self) -> None:
        workspace = self._window.workspace
        dock = workspace.docks[NAME]
        workspace.set_floating(dock, dock not in workspace.floating)
        if own := workspace.floating.get(dock):
            room = own.screen().availableGeometry().adjusted(4, 30, -4, -4)
            width, height = min(FIRST_WINDOW[0], room.width()), min(FIRST_WINDOW[1], room.height())
            own.setGeometry(room.right() - width, room.top(), width, height)
            own.activateWindow()
