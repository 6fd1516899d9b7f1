"""A crossing's masts and what they carry. Each is painted with its foot at the origin."""

from dataclasses import dataclass

from PySide6.QtCore import QRectF

from jop.protocol.diagram import CrossingShape
from jop.protocol.states import CrossingState
from jop.protocol.terms import Barriers, CrossingKind, CrossingSignal
from jop.workstation import theme
from jop.workstation.crossing import colours
from jop.workstation.crossing.pen import Pen
from jop.workstation.language import tr

HEAD = -225
"""The height of the lights."""

_CHANNELS = "12"
_BOOM_TURN = {Barriers.UP: 88, Barriers.MOVING: 40, Barriers.DOWN: 0}


@dataclass(frozen=True)
class Mast:
    name: str
    reds: tuple[bool, ...] = (False, False)
    """Whether each lamp channel shines at this moment."""
    white: bool | None = None
    sounding: bool = False


def mast_of(name: str, crossing: CrossingShape, state: CrossingState, phase: int) -> Mast:
    """A VZPK's lamps all flash in phase (TS 2.19); a road's two take turns, its white slower."""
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
    pen.box(QRectF(-16, -5, 32, 8), colours.DARK_STEEL, 2)
    pen.box(QRectF(-4, top, 8, -top), colours.STEEL)
    if road:
        _cross(pen, several_tracks=len(crossing.tracks) > 1)
        _road_lights(pen, mast)
    else:
        _figure_light(pen, mast)
        _warning_board(pen)
    _loudspeaker(pen, HEAD + (90 if road else 60), mast.sounding)
    if mast.name in crossing.neighbour_masts:
        pen.box(QRectF(-10, -66, 20, 26), colours.SIGN_YELLOW, 4)
        pen.dome(0, -53, 6, colours.BAKELITE)
    pen.box(QRectF(-14, -34, 28, 22), theme.WHITE, 2)
    pen.text(QRectF(-13, -34, 26, 22), mast.name, theme.BLACK, 17)


def paint_barrier(pen: Pen, position: Barriers, reach: float) -> None:
    """The boom lies to the left for a negative `reach`."""
    stripes = 8
    with pen.at(0, -62, turn=_BOOM_TURN[position] * (1 if reach < 0 else -1)):
        for stripe in range(stripes):
            rect = QRectF(reach * stripe / stripes, -5, reach / stripes, 10).normalized()
            pen.box(rect, theme.DARK_RED if stripe % 2 else theme.WHITE)
    pen.box(QRectF(-13, -76, 26, 78), colours.DARK_STEEL, 3)
    pen.dome(0, -62, 7, colours.STEEL)


def _figure_light(pen: Pen, mast: Mast) -> None:
    """TS 2.9: a red standing figure. One of its two channels still shows it, dimmer (TS 2.23)."""
    pen.box(QRectF(-44, HEAD - 44, 88, 88), colours.BAKELITE, 12)
    pen.disc(0, HEAD, 38, theme.BLACK)
    if all(mast.reds):
        pen.glow(0, HEAD, 50, theme.DARK_RED)
        pen.disc(0, HEAD, 38, colours.UNLIT_RED)
    colour = (colours.UNLIT_RED, theme.DARK_RED, theme.RED)[sum(mast.reds)]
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
        _lens(pen, x, HEAD, theme.RED if lit else None, colours.UNLIT_RED)
    if mast.white is not None:
        _lens(pen, 0, HEAD + 42, theme.POSITIVE if mast.white else None, colours.BAKELITE)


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
    pen.box(QRectF(-15, y - 11, 30, 22), colours.BAKELITE, 4)
    for slot in (-5, 0, 5):
        pen.line([(-9, y + slot), (9, y + slot)], colours.STEEL, 1.5)
    if sounding:
        for side in (-1, 1):
            for x, half in ((22, 5), (30, 8), (38, 11)):
                wave = [(x * side, y - half), ((x + half / 2) * side, y), (x * side, y + half)]
                pen.line(wave, theme.WHITE, 2.5)


def _warning_board(pen: Pen) -> None:
    """TS 2.15, annex A: below the light, black on yellow, with a locomotive in a red triangle."""
    pen.box(QRectF(-110, -144, 220, 70), theme.BLACK, 5)
    pen.box(QRectF(-108, -142, 216, 66), colours.SIGN_YELLOW, 4)
    with pen.at(-74, -104):
        pen.shape([(-30, 20), (30, 20), (0, -32)], theme.DARK_RED)
        pen.shape([(-21, 15), (21, 15), (0, -21.5)], theme.WHITE)
        body = [(-11, 9), (-11, 2), (-8, 2), (-8, -3), (-5, -3), (-5, 2), (2, 2), (2, -4), (9, -4)]
        pen.shape([*body, (9, 9)], theme.BLACK)
        for x in (-7, -1, 5.5):
            pen.disc(x, 10, 3, theme.BLACK)
    pen.text(QRectF(-42, -138, 144, 24), tr("BEWARE OF TRAINS"), theme.BLACK, 20)
    pen.text(QRectF(-42, -114, 144, 34), tr("Do not cross\non a red light"), theme.BLACK, 13)
