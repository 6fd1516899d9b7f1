"""Paints a crossing as someone who stands before it sees it: the ground, masts and barriers.

A mast or a barrier is painted with its foot at the origin.
"""

from dataclasses import dataclass

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QColor, QLinearGradient, QPaintEvent
from PySide6.QtWidgets import QWidget

from jop.protocol.diagram import CrossingShape
from jop.protocol.states import CrossingState
from jop.protocol.terms import Barriers, CrossingKind, CrossingSignal, Information
from jop.workstation import theme
from jop.workstation.crossing import painting
from jop.workstation.crossing.painting import Pen, Point
from jop.workstation.language import tr

HEAD = -225
"""The height of the lights."""

_CHANNELS = "12"
_BOOM_TURN = {Barriers.UP: 88, Barriers.MOVING: 40, Barriers.DOWN: 0}

WIDTH, HEIGHT = 760, 440
CENTRE = WIDTH / 2
HORIZON = 190
FAR, NEAR = 278, 412
"""Where the masts stand, beyond the tracks and before them."""


@dataclass(frozen=True)
class Mast:
    """What one mast shows and sounds at this moment."""

    name: str
    reds: tuple[bool, ...] = (False, False)
    """Whether each lamp channel shines at this moment."""
    white: bool | None = None
    sounding: bool = False


def mast_of(name: str, crossing: CrossingShape, state: CrossingState, phase: int) -> Mast:
    """What a mast shows in this phase of the blink.

    A VZPK's lamps flash in phase (TS 2.19). A road crossing's two red lamps take turns, and its
    white one flashes at half their rate.
    """
    road = crossing.kind is CrossingKind.ROAD
    on = phase % 2 == 1
    due = (on, not on) if road else (on, on)
    reds = tuple(
        state.signal is CrossingSignal.STUJ and now and f"lamp {name}{channel}" not in state.failed
        for channel, now in zip(_CHANNELS, due, strict=True)
    )
    white = None if state.positive is None else state.positive and phase % 4 < 2
    sounding = any(name + channel in state.sources for channel in _CHANNELS)
    return Mast(name, reds, white, sounding and state.beat is not CrossingSignal.NONE)


def paint_mast(pen: Pen, mast: Mast, crossing: CrossingShape) -> None:
    road = crossing.kind is CrossingKind.ROAD
    top = HEAD - (95 if road else 0)
    pen.box(QRectF(-16, -5, 32, 8), painting.DARK_STEEL, 2)
    pen.box(QRectF(-4, top, 8, -top), painting.STEEL)
    if road:
        _cross(pen, several_tracks=len(crossing.tracks) > 1)
        _road_lights(pen, mast)
    else:
        _figure_light(pen, mast)
        _warning_board(pen)
    _loudspeaker(pen, HEAD + (90 if road else 60), mast.sounding)
    if mast.name in crossing.neighbour_masts:
        pen.box(QRectF(-10, -66, 20, 26), painting.SIGN_YELLOW, 4)
        pen.dome(0, -53, 6, painting.BAKELITE)
    pen.box(QRectF(-14, -34, 28, 22), theme.WHITE, 2)
    pen.text(QRectF(-13, -34, 26, 22), mast.name, theme.BLACK, 17)


def paint_barrier(pen: Pen, position: Barriers, reach: float) -> None:
    """Paints a barrier whose boom is `reach` long, and lies to the left if that is negative."""
    stripes = 8
    with pen.at(0, -62, turn=_BOOM_TURN[position] * (1 if reach < 0 else -1)):
        for stripe in range(stripes):
            rect = QRectF(reach * stripe / stripes, -5, reach / stripes, 10).normalized()
            pen.box(rect, theme.DARK_RED if stripe % 2 else theme.WHITE)
    pen.box(QRectF(-13, -76, 26, 78), painting.DARK_STEEL, 3)
    pen.dome(0, -62, 7, painting.STEEL)


def _figure_light(pen: Pen, mast: Mast) -> None:
    """Paints the red standing figure (TS 2.9), dimmer on one lamp channel of two (TS 2.23)."""
    pen.box(QRectF(-44, HEAD - 44, 88, 88), painting.BAKELITE, 12)
    pen.disc(0, HEAD, 38, theme.BLACK)
    if all(mast.reds):
        pen.glow(0, HEAD, 50, theme.DARK_RED)
        pen.disc(0, HEAD, 38, painting.UNLIT_RED)
    colour = (painting.UNLIT_RED, theme.DARK_RED, theme.RED)[sum(mast.reds)]
    with pen.at(0, HEAD):
        pen.disc(0, -25, 6.5, colour)
        pen.box(QRectF(-8, -16, 16, 24), colour, 3)
        for side in (-1, 1):
            pen.line([(6 * side, -14), (11.5 * side, -11), (12.5 * side, 6)], colour, 4.5)
            pen.line([(4.3 * side, 6), (4.3 * side, 29)], colour, 7)


def _road_lights(pen: Pen, mast: Mast) -> None:
    height = 62 if mast.white is None else 102
    pen.box(QRectF(-54, HEAD - 31, 108, height), theme.WHITE, 14)
    pen.box(QRectF(-51, HEAD - 28, 102, height - 6), theme.BLACK, 12)
    for x, lit in zip((-26, 26), mast.reds, strict=True):
        _lens(pen, x, HEAD, theme.RED if lit else None, painting.UNLIT_RED)
    if mast.white is not None:
        _lens(pen, 0, HEAD + 42, theme.POSITIVE if mast.white else None, painting.BAKELITE)


def _lens(pen: Pen, x: float, y: float, lit: str | None, unlit: str) -> None:
    if lit:
        pen.glow(x, y, 36, lit)
    pen.disc(x, y, 18, lit or unlit)


def _cross(pen: Pen, several_tracks: bool) -> None:
    y = HEAD - 88
    arms = [[(-48, y - 22), (48, y + 22)], [(-48, y + 22), (48, y - 22)]]
    if several_tracks:
        arms.append([(-48, y + 44), (0, y + 22), (48, y + 44)])
    for colour, width in ((theme.DARK_RED, 14), (theme.WHITE, 7)):
        for arm in arms:
            pen.line(arm, colour, width)


def _loudspeaker(pen: Pen, y: float, sounding: bool) -> None:
    pen.box(QRectF(-15, y - 11, 30, 22), painting.BAKELITE, 4)
    for slot in (-5, 0, 5):
        pen.line([(-9, y + slot), (9, y + slot)], painting.STEEL, 1.5)
    if sounding:
        for side in (-1, 1):
            for x, half in ((22, 5), (30, 8), (38, 11)):
                wave = [(x * side, y - half), ((x + half / 2) * side, y), (x * side, y + half)]
                pen.line(wave, theme.WHITE, 2.5)


def _warning_board(pen: Pen) -> None:
    """Paints the yellow board with a locomotive in a red triangle (TS 2.15, annex A)."""
    pen.box(QRectF(-110, -144, 220, 70), theme.BLACK, 5)
    pen.box(QRectF(-108, -142, 216, 66), painting.SIGN_YELLOW, 4)
    with pen.at(-74, -104):
        pen.shape([(-30, 20), (30, 20), (0, -32)], theme.DARK_RED)
        pen.shape([(-21, 15), (21, 15), (0, -21.5)], theme.WHITE)
        body = [(-11, 9), (-11, 2), (-8, 2), (-8, -3), (-5, -3), (-5, 2), (2, 2), (2, -4), (9, -4)]
        pen.shape([*body, (9, 9)], theme.BLACK)
        for x in (-7, -1, 5.5):
            pen.disc(x, 10, 3, theme.BLACK)
    pen.text(QRectF(-42, -138, 144, 24), tr("BEWARE OF TRAINS"), theme.BLACK, 20)
    pen.text(QRectF(-42, -114, 144, 34), tr("Do not cross\non a red light"), theme.BLACK, 13)


def way(y: float, across: float) -> Point:
    """A place on the ground, in perspective: `across` is -1 and 1 at the edges of the way."""
    return CENTRE + across * (y - 90) * 0.4, y


def scale_at(y: float) -> float:
    return (y - 90) / (NEAR - 90)


def mast_foot(y: float, hand: int, number: int) -> Point:
    """Where a side's `number`th mast stands.

    Masts take the right (1) and the left (-1) of the way in turn, starting with `hand`.
    """
    side = -hand if number % 2 else hand
    return way(y, side * (2.05 + 1.8 * (number // 2)))


class Scenery(QWidget):
    """The picture of the crossing.

    `state` is None while it is not known, and `phase` counts the desk's half-seconds.
    """

    def __init__(self, crossing: CrossingShape) -> None:
        super().__init__()
        self._crossing = crossing
        self._road = crossing.kind is CrossingKind.ROAD
        self.state: CrossingState | None = None
        self.phase = 1
        self.setMinimumSize(WIDTH // 3, HEIGHT // 3)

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
        sky.setColorAt(0, QColor(painting.SKY))
        sky.setColorAt(1, QColor(painting.HORIZON))
        pen.box(QRectF(0, 0, WIDTH, HEIGHT), sky)
        ridge = [(WIDTH * n / 8, HORIZON - up) for n, up in enumerate((25, 45, 30, 12, 5, 28, 50))]
        pen.shape([*ridge, (WIDTH, HORIZON - 20), (WIDTH, HEIGHT), (0, HEIGHT)], painting.HILLS)
        pen.box(QRectF(0, HORIZON, WIDTH, HEIGHT), painting.GRASS)
        start = HORIZON if self._road else FAR - 40
        if not self._road:
            pen.box(QRectF(0, start, WIDTH, HEIGHT), painting.PAVING)
        top, bottom = FAR + 14, NEAR - 30
        pen.box(QRectF(0, top, WIDTH, bottom - top), painting.BALLAST)
        pitch = (bottom - top) / len(self._crossing.tracks)
        rows = [top + pitch * (n + 0.5) for n in range(len(self._crossing.tracks))]
        gauge = min(pitch / 5, 12)
        for y in rows:
            for across in range(-20, 21):
                ends = [way(y + 1.5 * gauge * side, across / 4) for side in (-1, 1)]
                pen.line(ends, painting.SLEEPER, 6)
        self._way(pen, start)
        for y in (row + side * gauge for row in rows for side in (-1, 1)):
            pen.line([(0, y + 2), (WIDTH, y + 2)], painting.BAKELITE, 3)
            pen.line([(0, y), (WIDTH, y)], theme.LIGHT_GREY, 2)

    def _way(self, pen: Pen, start: float) -> None:
        def stretch(top: float, bottom: float, half: float, colour: str) -> None:
            corners = [way(top, -half), way(top, half), way(bottom, half), way(bottom, -half)]
            pen.shape(corners, colour)

        stretch(start, HEIGHT, 1, painting.ASPHALT if self._road else painting.WALKWAY)
        if self._road:
            stretch(start, FAR, 0.02, theme.WHITE)
            stretch(NEAR - 15, HEIGHT, 0.02, theme.WHITE)
        else:
            stretch(FAR, FAR + 6, 1, painting.TACTILE)
            stretch(NEAR - 16, NEAR - 2, 1, painting.TACTILE)

    def _side(self, pen: Pen, y: float, names: tuple[str, ...], hand: int) -> None:
        """Paints the masts and the barrier on one side of the tracks.

        The first mast is on the right before the tracks, and on the left beyond them (TS 2.14).
        """
        for number, name in enumerate(names):
            state = self.state
            mast = mast_of(name, self._crossing, state, self.phase) if state else Mast(name)
            with pen.at(*mast_foot(y, hand, number), scale_at(y)):
                paint_mast(pen, mast, self._crossing)
        if self.state and self.state.barriers:
            with pen.at(*way(y, hand * 1.06), scale_at(y)):
                paint_barrier(pen, self.state.barriers, -hand * 265)

    def _information_board(self, pen: Pen) -> None:
        """Paints the passenger information board, blank until a train is announced (TS 4.1)."""
        for x in (50, 260):
            pen.line([(x, 0), (x, 18)], painting.STEEL, 3)
        pen.box(QRectF(16, 16, 278, 52), theme.DARK_BLUE, 5)
        display = QRectF(22, 22, 266, 40)
        pen.box(display, theme.BLACK, 2)
        state = self.state
        if state and state.info is not Information.OFF and "info" not in state.failed:
            text = self.tr("A train is arriving")
            pen.text(display.adjusted(8, 0, -8, 0), text, theme.ORANGE, 21)
