"""The marks of signals, the lines' arrows, the office, platforms and texts."""

from collections.abc import Iterable, Iterator

from jop.protocol.diagram import (
    ARROW,
    Box,
    Caption,
    LineShape,
    OfficeShape,
    PlatformShape,
    Point,
    SignalShape,
)
from jop.protocol.terms import Direction, SignalType, Supply
from jop.workstation import theme
from jop.workstation.diagram.looks import LineLook, Look, OfficeLook
from jop.workstation.diagram.marks import (
    HAIR,
    LINE,
    WAY,
    Layer,
    Mark,
    blinking,
    block,
    circle,
    outline,
    placed,
    polygon,
    stroke,
    text,
)

_TRIANGLE = ((-0.5, -0.5), (0.6, 0), (-0.5, 0.5))
_CHEVRON = ((-0.35, -0.36), (0.35, 0), (-0.35, 0.36))
_BAR = ((0.48, -0.38), (0.48, 0.38))
_BOARD = ((-0.45, -0.36), (0.1, -0.36), (0.5, 0), (0.1, 0.36), (-0.45, 0.36))
_LOZENGE = ((-0.5, 0), (-0.2, -0.36), (0.5, 0), (-0.2, 0.36))

_ARROW_SHAFT = ((-1.1, 0), (0.4, 0))
_ARROW_HEAD = ((0.3, -0.3), (1.2, 0), (0.3, 0.3))
_ARROW_TAIL = ((-1.1, -0.3), (-1.1, 0.3))
_CROSS = (((-0.3, -0.2), (0.3, 0.2)), ((-0.3, 0.2), (0.3, -0.2)))


def signal_marks(shape: SignalShape, look: Look) -> Iterator[Mark]:
    yield block(
        Box.around(shape.at, 1.4, 1.1) if look.ground else Box.around(shape.at), look.ground
    )
    head = list(_signal_head(shape, look))
    if look.fault:
        if look.ground:
            yield block(Box.around(shape.at, 1.9, 1.4), look.ground)
        yield block(Box.around(shape.at, 1.4, 1.1), theme.FAULT)
    elif look.ground:
        # A dark edge keeps a grey or white signal legible on a white or turquoise ground.
        for mark in head:
            closing = mark.points[:1] if not mark.width else ()
            yield stroke((*mark.points, *closing), theme.GROUND, mark.width + 2 * HAIR)
    yield from (blinking(mark, look.blinks) for mark in head)
    yield from (text(caption, look.name_ink) for caption in shape.captions)


def _signal_head(shape: SignalShape, look: Look) -> Iterator[Mark]:
    at, way = shape.at, WAY[shape.direction]
    if shape.main:
        yield polygon(placed(at, way, *_TRIANGLE), look.ink)
    elif shape.type is SignalType.SHUNT:
        yield stroke(
            placed(at, way, *_CHEVRON), look.ink, 0.35 if look.ink == theme.SHUNT else LINE
        )
    else:
        board = placed(at, way, *(_BOARD if shape.type is SignalType.INDICATOR else _LOZENGE))
        yield (
            polygon(board, look.ink) if look.ink == theme.CLOSED else outline(board, look.ink, 0.17)
        )
    if look.barred:
        yield stroke(placed(at, way, *_BAR), look.ink)


def name_marks(captions: Iterable[Caption], look: Look, plate: str | None = None) -> Iterator[Mark]:
    """An element's name. In a fault it is black on red, whatever the `plate`."""
    plate = theme.FAULT if look.fault else plate
    for caption in captions:
        if plate:
            yield block(caption.box.grown(0.2, 0.05), plate)
        yield text(caption, theme.GROUND if plate else look.name_ink)


def line_marks(shape: LineShape, look: LineLook) -> Iterator[Mark]:
    if look.ground:
        yield block(Box.around(shape.arrow, ARROW + 0.3), look.ground)
    way = WAY[look.direction or shape.outward]
    yield blinking(stroke(placed(shape.arrow, way, *_ARROW_SHAFT), look.ink), look.blinks)
    if look.direction:
        yield blinking(polygon(placed(shape.arrow, way, *_ARROW_HEAD), look.ink), look.blinks)
    if look.barred:
        yield stroke(placed(shape.arrow, way, *_ARROW_TAIL), look.ink)
    if look.question:
        question = Caption("?", (shape.arrow[0] - way * 0.3, shape.arrow[1]))
        yield block(question.box, look.ground, Layer.SYMBOL)
        yield text(question, theme.REQUEST)
    if look.fault:
        yield outline(Box.around(shape.arrow, ARROW + 0.6, 1.3).corners, theme.FAULT, LINE)
    yield from name_marks(shape.captions, look)


def office_marks(shape: OfficeShape, look: OfficeLook) -> Iterator[Mark]:
    box = shape.box.grown(0, -0.2)
    if look.ground:
        yield block(box, look.ground)
    yield outline(box.corners, look.ink, 0.17)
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
    if shape.modes:
        yield from _modes(shape, shape.modes, look)


def _modes(shape: OfficeShape, room: Box, look: OfficeLook) -> Iterator[Mark]:
    """VZ, PV and EZ with the mode in force inverse, the stack's count, and the odd direction."""
    ink, y = theme.NAME if look.known else look.ink, room.centre[1]
    for caption in shape.mode_captions:
        if caption.text == look.mode:
            plate = theme.REQUEST if look.mode == "VZ" else ink
            yield block(caption.box.grown(0.3, 0.05), plate)
        yield text(caption, theme.GROUND if caption.text == look.mode else ink)
    if look.known:
        count = Caption(f"{look.queued:02}", (room.left + 8.75, y))
        yield text(count, theme.REQUEST if look.queued else theme.MINOR_NAME)
    yield text(Caption(Direction.L.value, (room.right - 2.9, y)), ink)
    arrow = room.right - 1.2, y
    yield stroke(placed(arrow, WAY[Direction.L], *_ARROW_SHAFT), ink, HAIR)
    yield polygon(placed(arrow, WAY[Direction.L], *_ARROW_HEAD), ink)


def _battery(at: Point, supply: Supply) -> Iterator[Mark]:
    charged = supply is Supply.BATTERY
    ink, body = theme.DEGRADED if charged else theme.FAULT, Box.around(at, 0.6, 0.7)
    yield polygon(body.corners, ink) if charged else outline(body.corners, ink)
    yield stroke(placed(at, 1, (-0.08, -0.42), (0.08, -0.42)), ink)


def platform_marks(shape: PlatformShape, live: bool) -> Iterator[Mark]:
    """A platform is a dark bar, which stays behind all that tells a state (TS 5.3)."""
    bar = shape.box.grown(0, -0.02)
    if live:
        yield block(bar, theme.PLATFORM, Layer.SCENERY)
    else:
        yield outline(bar.corners, theme.NO_LINK)._replace(layer=Layer.SCENERY)
    if shape.number:
        plate = theme.PLATFORM if live and bar.holds(shape.number.at) else None
        yield block(shape.number.box.grown(0.25, -0.02), plate, Layer.INSET)
        yield text(shape.number, theme.PLATFORM_NUMBER if live else theme.NO_LINK, Layer.INSET)


def text_marks(caption: Caption, live: bool) -> Iterator[Mark]:
    yield text(caption, theme.NAME if live else theme.NO_LINK)
