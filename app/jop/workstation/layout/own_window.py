"""A window for a part of the desk that has gone to another monitor."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication, QMoveEvent
from PySide6.QtWidgets import QWidget

from jop.workstation.placing import present_beside
from jop.workstation.widgets import column, fill, present


class OwnWindow(QWidget):
    """Holds widgets above one another, of which the first takes the spare room."""

    closing = Signal()
    moved = Signal()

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

    @property
    def is_apart(self) -> bool:
        """Whether it lies clear of the main window."""
        owner = self.parentWidget()
        return not (owner and owner.window().frameGeometry().intersects(self.frameGeometry()))

    def open_at(self, remembered: bytes, size: QSize) -> None:
        """Opens where it was last; at first on a free monitor, or else where it covers least."""
        if self.restoreGeometry(remembered):
            self.show()
            return
        taken = {each.screen() for each in QGuiApplication.topLevelWindows() if each.isVisible()}
        if free := [each for each in QGuiApplication.screens() if each not in taken]:
            self.setScreen(free[0])
            self.move(free[0].availableGeometry().topLeft())
            self.resize(size)
            present(self)
        else:
            present_beside(self, size)

    def moveEvent(self, _event: QMoveEvent) -> None:
        self.moved.emit()

    def closeEvent(self, _event: QCloseEvent) -> None:
        self.closing.emit()
