"""Signals and crossing indicators, each in one cell of the line."""

from collections.abc import Iterator

from jop.protocol.diagram import Box, SignalShape
from jop.protocol.terms import SignalType
from jop.workstation import theme
from jop.workstation.diagram.looks import Look
from jop.workstation.diagram.marks import (
    HAIR,
    LINE,
    Mark,
    blinking,
    block,
    outline,
    placed,
    polygon,
    stroke,
    text,
)
from jop.workstation.diagram.symbols import WAY

_TRIANGLE = ((-0.45, -0.44), (0.5, 0), (-0.45, 0.44))
_CHEVRON = ((-0.35, -0.36), (0.35, 0), (-0.35, 0.36))
_BAR = ((0.48, -0.38), (0.48, 0.38))
_BOARD = ((-0.45, -0.36), (0.1, -0.36), (0.5, 0), (0.1, 0.36), (-0.45, 0.36))
_LOZENGE = ((-0.5, 0), (-0.2, -0.36), (0.5, 0), (-0.2, 0.36))


def signal_marks(shape: SignalShape, look: Look) -> Iterator[Mark]:
    yield block(
        Box.around(shape.at, 1.4, 1.1) if look.ground else Box.around(shape.at), look.ground
    )
    head = list(_head(shape, look))
    if look.ground:
        # A dark edge keeps a grey or white signal legible on a white or turquoise ground.
        for mark in head:
            closing = mark.points[:1] if not mark.width else ()
            yield stroke((*mark.points, *closing), theme.GROUND, mark.width + 2 * HAIR)
    yield from (blinking(mark, look.blinks) for mark in head)
    yield from (text(caption, look.name_ink) for caption in shape.captions)


def _head(shape: SignalShape, look: Look) -> Iterator[Mark]:
    at, way = shape.at, WAY[shape.direction]
    if shape.main:
        yield polygon(placed(at, way, *_TRIANGLE), look.ink)
    elif shape.type is SignalType.SHUNT:
        yield stroke(
            placed(at, way, *_CHEVRON), look.ink, 0.26 if look.ink == theme.SHUNT else LINE
        )
    else:
        board = placed(at, way, *(_BOARD if shape.type is SignalType.INDICATOR else _LOZENGE))
        yield polygon(board, look.ink) if look.ink == theme.CLOSED else outline(board, look.ink)
    if look.barred:
        yield stroke(placed(at, way, *_BAR), look.ink)
