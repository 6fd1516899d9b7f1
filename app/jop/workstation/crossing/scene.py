"""A crossing as someone who stands before it sees it."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QColor, QLinearGradient, QPaintEvent
from PySide6.QtWidgets import QWidget

from jop.protocol.diagram import CrossingShape
from jop.protocol.states import CrossingState
from jop.protocol.terms import CrossingKind, Information
from jop.workstation import theme
from jop.workstation.crossing import colours
from jop.workstation.crossing.masts import Mast, mast_of, paint_barrier, paint_mast
from jop.workstation.crossing.pen import Pen, Point

WIDTH, HEIGHT = 760, 440
CENTRE = WIDTH / 2
HORIZON = 190
FAR, NEAR = 278, 412
"""Where the masts stand, beyond the tracks and before them."""


def way(y: float, across: float) -> Point:
    """A place on the ground, in perspective: `across` is -1 and 1 at the edges of the way."""
    return CENTRE + across * (y - 90) * 0.4, y


def scale_at(y: float) -> float:
    return (y - 90) / (NEAR - 90)


def mast_foot(y: float, hand: int, number: int) -> Point:
    """The masts of one side take the two hands in turn, starting with `hand`."""
    side = -hand if number % 2 else hand
    return way(y, side * (2.05 + 1.8 * (number // 2)))


class Scene(QWidget):
    """`state` is None while it is not known; `phase` counts the desk's half-seconds."""

    def __init__(self, crossing: CrossingShape) -> None:
        super().__init__()
        self._crossing = crossing
        self._road = crossing.kind is CrossingKind.ROAD
        self.state: CrossingState | None = None
        self.phase = 1
        self.setMinimumSize(WIDTH // 2, HEIGHT // 2)

    def sizeHint(self) -> QSize:
        return QSize(WIDTH, HEIGHT)

    def paintEvent(self, _event: QPaintEvent) -> None:
        scale = min(self.width() / WIDTH, self.height() / HEIGHT)
        corner = (self.width() - WIDTH * scale) / 2, (self.height() - HEIGHT * scale) / 2
        with Pen(self) as pen, pen.at(*corner, scale):
            pen.setClipRect(QRectF(0, 0, WIDTH, HEIGHT))
            self._land(pen)
            self._side(pen, FAR, self._crossing.masts[1::2], -1)
            self._side(pen, NEAR, self._crossing.masts[0::2], 1)
            if self._crossing.information:
                self._information_board(pen)
            if self.state is None:
                veil = QColor(theme.NO_LINK)
                veil.setAlpha(150)
                pen.box(QRectF(0, 0, WIDTH, HEIGHT), veil)

    def _land(self, pen: Pen) -> None:
        sky = QLinearGradient(0, 0, 0, HORIZON)
        sky.setColorAt(0, QColor(colours.SKY))
        sky.setColorAt(1, QColor(colours.HORIZON))
        pen.box(QRectF(0, 0, WIDTH, HEIGHT), sky)
        ridge = [(WIDTH * n / 8, HORIZON - up) for n, up in enumerate((25, 45, 30, 12, 5, 28, 50))]
        pen.shape([*ridge, (WIDTH, HORIZON - 20), (WIDTH, HEIGHT), (0, HEIGHT)], colours.HILLS)
        pen.box(QRectF(0, HORIZON, WIDTH, HEIGHT), colours.GRASS)
        start = HORIZON if self._road else FAR - 40
        if not self._road:
            pen.box(QRectF(0, start, WIDTH, HEIGHT), colours.PAVING)
        top, bottom = FAR + 14, NEAR - 30
        pen.box(QRectF(0, top, WIDTH, bottom - top), colours.BALLAST)
        pitch = (bottom - top) / len(self._crossing.tracks)
        rows = [top + pitch * (n + 0.5) for n in range(len(self._crossing.tracks))]
        gauge = min(pitch / 5, 12)
        for y in rows:
            for across in range(-20, 21):
                ends = [way(y + 1.5 * gauge * side, across / 4) for side in (-1, 1)]
                pen.line(ends, colours.SLEEPER, 6)
        self._way(pen, start)
        for y in (row + side * gauge for row in rows for side in (-1, 1)):
            pen.line([(0, y + 2), (WIDTH, y + 2)], colours.BAKELITE, 3)
            pen.line([(0, y), (WIDTH, y)], theme.LIGHT_GREY, 2)

    def _way(self, pen: Pen, start: float) -> None:
        def stretch(top: float, bottom: float, half: float, colour: str) -> None:
            corners = [way(top, -half), way(top, half), way(bottom, half), way(bottom, -half)]
            pen.shape(corners, colour)

        stretch(start, HEIGHT, 1, colours.ASPHALT if self._road else colours.WALKWAY)
        if self._road:
            stretch(start, FAR, 0.02, theme.WHITE)
            stretch(NEAR - 15, HEIGHT, 0.02, theme.WHITE)
        else:
            stretch(FAR, FAR + 6, 1, colours.TACTILE)
            stretch(NEAR - 16, NEAR - 2, 1, colours.TACTILE)

    def _side(self, pen: Pen, y: float, names: tuple[str, ...], hand: int) -> None:
        """TS 2.14: the first mast is on the right before the tracks, and on the left beyond."""
        for number, name in enumerate(names):
            state = self.state
            mast = mast_of(name, self._crossing, state, self.phase) if state else Mast(name)
            with pen.at(*mast_foot(y, hand, number), scale_at(y)):
                paint_mast(pen, mast, self._crossing)
        if self.state and self.state.barriers:
            with pen.at(*way(y, hand * 1.06), scale_at(y)):
                paint_barrier(pen, self.state.barriers, -hand * 265)

    def _information_board(self, pen: Pen) -> None:
        """TS 4.1: it is blank until a train is announced."""
        for x in (50, 260):
            pen.line([(x, 0), (x, 18)], colours.STEEL, 3)
        pen.box(QRectF(16, 16, 278, 52), theme.DARK_BLUE, 5)
        display = QRectF(22, 22, 266, 40)
        pen.box(display, theme.BLACK, 2)
        state = self.state
        if state and state.info is not Information.OFF and "info" not in state.failed:
            text = self.tr("A train is arriving")
            pen.text(display.adjusted(8, 0, -8, 0), text, theme.ORANGE, 21)
