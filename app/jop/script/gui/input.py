"""Works a station's view as an operator does: with the mouse and the keyboard, and nothing else."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from jop.workstation.interaction.modes import Button, Modifier
from jop.workstation.panes.station_view import StationView


class WindowInput:
    def __init__(self, view: StationView, settle: Callable[[], None]) -> None:
        """`settle` returns once the window shows all that an input has brought about."""
        self._view, self._settle = view, settle

    def click(
        self, element: str, button: Button = Button.LeftButton, held: Modifier = Modifier.NoModifier
    ) -> None:
        diagram = self._view.diagram
        QTest.mouseClick(diagram, button, held, diagram.point_of(element))
        self._settle()

    def push(self, widget: QWidget) -> None:
        QTest.mouseClick(widget, Button.LeftButton)
        self._settle()

    def hold(self, widget: QWidget, down: bool) -> None:
        """Qt lets go of a button that loses the keyboard, so one that is held never gets it."""
        widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        (QTest.mousePress if down else QTest.mouseRelease)(widget, Button.LeftButton)
        self._settle()

    def press(self, key: Qt.Key) -> None:
        QTest.keyClick(self._focus(), key)
        self._settle()

    def type(self, text: str) -> None:
        """QTest cannot type letters beyond ASCII, so these events are made here."""
        for letter in text:
            for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
                event = QKeyEvent(kind, ord(letter.upper()[0]), Modifier.NoModifier, letter)
                QApplication.sendEvent(self._focus(), event)

    def choose(self, element: str, *texts: str) -> str | None:
        """Opens the element's menu and clicks the first of `texts` that it offers, if any."""
        self.click(element, held=Modifier.ControlModifier)
        items = self._view.controller.menu.items
        for text in texts:
            for item in items.findItems(text, Qt.MatchFlag.MatchExactly):
                items.scrollToItem(item)
                place = items.visualItemRect(item).center()
                QTest.mouseClick(items.viewport(), Button.LeftButton, pos=place)
                self._settle()
                return text
        self.press(Qt.Key.Key_Escape)
        return None

    def _focus(self) -> QWidget:
        return self._view.window().focusWidget() or self._view
