"""What stands beside the track: the lines' arrows, the office, platforms and texts."""

from collections.abc import Iterator

from jop.protocol.diagram import ARROW, Box, Caption, LineShape, OfficeShape, PlatformShape, Point
from jop.protocol.terms import Supply
from jop.workstation import theme
from jop.workstation.diagram.looks import LineLook, OfficeLook
from jop.workstation.diagram.marks import (
    Form,
    Layer,
    Mark,
    blinking,
    block,
    boxed,
    circle,
    outline,
    placed,
    polygon,
    stroke,
    text,
)
from jop.workstation.diagram.symbols import WAY

_SHAFT = ((-1.1, 0), (0.4, 0))
_HEAD = ((0.3, -0.3), (1.2, 0), (0.3, 0.3))
_TAIL = ((-1.1, -0.3), (-1.1, 0.3))
_CROSS = (((-0.3, -0.2), (0.3, 0.2)), ((-0.3, 0.2), (0.3, -0.2)))


def line_marks(shape: LineShape, look: LineLook) -> Iterator[Mark]:
    if look.ground:
        yield block(Box.around(shape.arrow, ARROW + 0.3), look.ground)
    way = WAY[look.direction or shape.outward]
    yield blinking(stroke(placed(shape.arrow, way, *_SHAFT), look.ink), look.blinks)
    if look.direction:
        yield blinking(polygon(placed(shape.arrow, way, *_HEAD), look.ink), look.blinks)
    if look.barred:
        yield stroke(placed(shape.arrow, way, *_TAIL), look.ink)
    if look.question:
        question = Caption("?", (shape.arrow[0] - way * 0.3, shape.arrow[1]))
        yield block(question.box, look.ground, Layer.SYMBOL)
        yield text(question, theme.REQUEST)
    yield from (text(caption, look.name_ink) for caption in shape.captions)


def office_marks(shape: OfficeShape, look: OfficeLook) -> Iterator[Mark]:
    box = shape.box.grown(0, -0.2)
    if look.ground:
        yield block(box, look.ground)
    yield outline(box.corners, look.ink, 0.15)
    yield from (text(caption, look.name_ink) for caption in shape.captions)
    left, right = (box.left + 1, box.centre[1]), (box.right - 1, box.centre[1])
    if look.holder == "other":
        yield from (stroke(placed(left, 1, *arm), look.ink) for arm in _CROSS)
    elif look.holder:
        yield circle(left, 0.6, look.ink, filled=look.holder == "ours")
    if look.failed:
        yield block(Box.around(right), theme.FAULT, Layer.SYMBOL)
        yield text(Caption("!", right), theme.GROUND)
    elif look.supply is not Supply.MAINS:
        yield from _battery(right, look.supply)


def _battery(at: Point, supply: Supply) -> Iterator[Mark]:
    charged = supply is Supply.BATTERY
    ink, body = theme.DEGRADED if charged else theme.FAULT, Box.around(at, 0.6, 0.7)
    yield polygon(body.corners, ink) if charged else outline(body.corners, ink)
    yield stroke(placed(at, 1, (-0.08, -0.42), (0.08, -0.42)), ink)


def platform_marks(shape: PlatformShape, live: bool) -> Iterator[Mark]:
    bar = shape.box.grown(0, -0.08)
    yield boxed(Form.CHEQUER, bar, theme.PLATFORM if live else theme.NO_LINK, Layer.SCENERY)
    if shape.number:
        yield block(shape.number.box.grown(0.3, 0), None, Layer.SCENERY)
        yield text(shape.number, theme.NUMBER if live else theme.NO_LINK, Layer.SCENERY)


def text_marks(caption: Caption, live: bool) -> Iterator[Mark]:
    yield text(caption, theme.NAME if live else theme.NO_LINK, Layer.SCENERY)
