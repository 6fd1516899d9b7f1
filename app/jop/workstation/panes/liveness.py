"""The mark that shows that the picture is alive."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from jop.workstation import theme

BAR = 9
COLOURS = (theme.RED, theme.GREEN, theme.BLUE)


class LivenessMark(QWidget):
    """Red, green and blue bars, which also prove that the screen shows all three colours."""

    def __init__(self) -> None:
        super().__init__()
        self._upright = True
        self.setFixedSize(BAR * len(COLOURS), BAR * len(COLOURS))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName(self.tr("Liveness mark"))

    def turn(self) -> None:
        self._upright = not self._upright
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for index, colour in enumerate(COLOURS):
                if self._upright:
                    painter.fillRect(index * BAR, 0, BAR, self.height(), QColor(colour))
                else:
                    painter.fillRect(0, index * BAR, self.width(), BAR, QColor(colour))
