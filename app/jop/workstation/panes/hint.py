"""The hint's place on the screen."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

LONGEST_HINT = 160
"""In letters."""
PADDING = 7


class HintLine(QLabel):
    """Its height follows its width and never its text, so that the diagram holds still."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.setAccessibleName(self.tr("Hint"))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        metrics = self.fontMetrics()
        lines = 1 if self.width() >= LONGEST_HINT * metrics.averageCharWidth() else 2
        self.setFixedHeight(lines * metrics.lineSpacing() + PADDING)
