"""A window for a part of the desk that has gone to another monitor."""

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication
from PySide6.QtWidgets import QWidget

from jop.workstation.widgets import column, fill, shrink_to_screen


class OwnWindow(QWidget):
    """Holds widgets above one another, of which the first takes the spare room."""

    closing = Signal()

    def __init__(self, parent: QWidget, least: QSize, *parts: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        # A least size of its own, or else its content could make it grow.
        self.setMinimumSize(least)
        fill(self, column(*parts, grow=0))
        for part in parts:
            part.show()

    @property
    def place(self) -> bytes:
        return bytes(self.saveGeometry().data())

    def open_at(self, remembered: bytes, origin: QRect) -> None:
        """Opens where it was last; at first on a free monitor, or else where its content lay."""
        if not self.restoreGeometry(remembered):
            self.setGeometry(origin)
            windows = QGuiApplication.topLevelWindows()
            taken = {each.screen() for each in windows if each.isVisible()}
            if free := [each for each in QGuiApplication.screens() if each not in taken]:
                self.setScreen(free[0])
                self.move(free[0].availableGeometry().topLeft())
            shrink_to_screen(self)
        self.show()

    def closeEvent(self, _event: QCloseEvent) -> None:
        self.closing.emit()
