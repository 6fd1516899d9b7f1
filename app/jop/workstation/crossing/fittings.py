"""What is mounted on the emergency panel: lamps, push buttons, counters and engraved plates."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QHideEvent, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QLabel, QWidget

from jop.workstation import theme
from jop.workstation.crossing import colours
from jop.workstation.crossing.pen import Pen
from jop.workstation.widgets import label

SIZE = 72
MIDDLE = SIZE / 2
DIGITS = 4


def plate(text: str, pixels: int = 13) -> QLabel:
    widget = label(text)
    widget.setAlignment(Qt.AlignmentFlag.AlignCenter)
    widget.setStyleSheet(
        f"background: {colours.BAKELITE}; color: {theme.WHITE}; padding: 4px 10px;"
        f"border: 1px solid {colours.DARK_STEEL}; border-radius: 3px;"
        f"font: {pixels}px '{theme.font_family()}'"
    )
    return widget


def bezel(pen: Pen, radius: float) -> None:
    pen.disc(MIDDLE + 1, MIDDLE + 2, radius, colours.SHADOW)
    pen.dome(MIDDLE, MIDDLE, radius, colours.STEEL)
    pen.disc(MIDDLE, MIDDLE, radius - 5, theme.BLACK)


class Lamp(QWidget):
    """`lit` is None while it is not known."""

    def __init__(self) -> None:
        super().__init__()
        self.lit: bool | None = None
        self.setFixedSize(SIZE, SIZE)

    def paintEvent(self, _event: QPaintEvent) -> None:
        with Pen(self) as pen:
            bezel(pen, 24)
            if self.lit:
                pen.glow(MIDDLE, MIDDLE, MIDDLE, theme.WHITE)
                pen.disc(MIDDLE, MIDDLE, 18, theme.WHITE)
            elif self.lit is None:
                pen.disc(MIDDLE, MIDDLE, 18, theme.NO_LINK)
            else:
                pen.dome(MIDDLE, MIDDLE, 18, colours.UNLIT_WHITE)


class Counter(QWidget):
    """A mechanical counter, which rolls over. `value` is None while it is not known."""

    def __init__(self) -> None:
        super().__init__()
        self.value: int | None = None
        self.setFixedSize(20 * DIGITS + 14, 38)

    def paintEvent(self, _event: QPaintEvent) -> None:
        known = self.value is not None
        digits = f"{self.value:0{DIGITS}}"[-DIGITS:] if known else "?" * DIGITS
        with Pen(self) as pen:
            pen.box(QRectF(self.rect()), colours.DARK_STEEL, 4)
            pen.box(QRectF(self.rect()).adjusted(2, 2, -2, -2), colours.STEEL, 3)
            for place, digit in enumerate(digits):
                wheel = QRectF(8 + 20 * place, 6, 18, 26)
                pen.box(wheel, theme.BLACK, 2)
                pen.text(wheel, digit, theme.WHITE if known else theme.NO_LINK, 19)


class PushButton(QAbstractButton):
    """It is checked when the equipment reports it pushed in, not because it was clicked."""

    def __init__(self, colour: str, *, guarded: bool = False) -> None:
        super().__init__()
        self._colour = colour
        self._guarded = guarded
        self.setCheckable(True)
        self.setFixedSize(SIZE, SIZE)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def nextCheckState(self) -> None:
        """A click that is refused, or lost with the link, must not leave the button in."""

    def hideEvent(self, event: QHideEvent) -> None:
        if self.isDown():
            self.setDown(False)
            self.released.emit()
        super().hideEvent(event)

    def paintEvent(self, _event: QPaintEvent) -> None:
        with Pen(self) as pen:
            if self.hasFocus():
                pen.disc(MIDDLE, MIDDLE, MIDDLE, theme.CURSOR)
            if self._guarded:
                pen.box(QRectF(5, 5, SIZE - 10, SIZE - 10), colours.DARK_STEEL, 10)
                pen.box(QRectF(7, 7, SIZE - 14, SIZE - 14), colours.SIGN_YELLOW, 8)
            bezel(pen, 27 if self._guarded else 31)
            radius = 22 if self._guarded else 26
            if self.isDown() or self.isChecked():
                pen.disc(MIDDLE, MIDDLE, radius - 3, theme.WHITE)
                pen.disc(MIDDLE, MIDDLE, radius - 6, QColor(self._colour).darker(130))
            else:
                pen.disc(MIDDLE + 3, MIDDLE + 4, radius, colours.SHADOW)
                pen.dome(MIDDLE - 1, MIDDLE - 2, radius, self._colour)
