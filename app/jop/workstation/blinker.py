"""The phase in which everything in a window blinks."""

from PySide6.QtCore import QObject, QTimer, Signal

BLINK_MS = 500


class Blinker(QTimer):
    blinked = Signal(bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, interval=BLINK_MS)
        self._lit = True
        self.timeout.connect(self._turn)

    def _turn(self) -> None:
        self._lit = not self._lit
        self.blinked.emit(self._lit)
