"""A window for a part of the desk that has gone to another monitor."""

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication, QMoveEvent, QScreen
from PySide6.QtWidgets import QWidget

from jop.workstation.placing import present_beside
from jop.workstation.widgets import FRAME, column, fill, present

LEAST_ROOM = 180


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
        """Opens where it was last; at first on another monitor, or else where it covers least."""
        if self.restoreGeometry(remembered):
            self.show()
        elif others := [each for each in QGuiApplication.screens() if each is not self.screen()]:
            screen = max(others, key=lambda each: _free_room(each).height())
            room = _free_room(screen)
            self.setScreen(screen)
            self.resize(size.boundedTo(room.size() - FRAME))
            self.move(room.topLeft())
            present(self)
        else:
            present_beside(self, size)

    def moveEvent(self, _event: QMoveEvent) -> None:
        self.moved.emit()

    def closeEvent(self, _event: QCloseEvent) -> None:
        self.closing.emit()


def _free_room(screen: QScreen) -> QRect:
    """The part of a monitor under the desk's windows, or all of it if too little is left."""
    room = screen.availableGeometry()
    windows = (each for each in QGuiApplication.topLevelWindows() if each.isVisible())
    bottoms = [each.frameGeometry().bottom() for each in windows if each.screen() is screen]
    free = room.adjusted(0, max(bottoms, default=room.top() - 1) + 1 - room.top(), 0, 0)
    return free if free.height() >= LEAST_ROOM else room
