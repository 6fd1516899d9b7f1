"""The marks of signals, crossings, the lines' arrows, the office, platforms and texts."""

from collections.abc import Iterable, Iterator

from jop.protocol.diagram import (
    ARROW,
    Box,
    Caption,
    CrossingShape,
    LineShape,
    OfficeShape,
    PlatformShape,
    Point,
    Road,
    SignalShape,
)
from jop.protocol.terms import Barriers, SignalType, Supply
from jop.workstation import theme
from jop.workstation.diagram.looks import Badge, CrossingLook, LineLook, Look, OfficeLook
from jop.workstation.diagram.marks import (
    HAIR,
    LINE,
    WAY,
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

_TRIANGLE = ((-0.45, -0.44), (0.5, 0), (-0.45, 0.44))
_CHEVRON = ((-0.35, -0.36), (0.35, 0), (-0.35, 0.36))
_BAR = ((0.48, -0.38), (0.48, 0.38))
_BOARD = ((-0.45, -0.36), (0.1, -0.36), (0.5, 0), (0.1, 0.36), (-0.45, 0.36))
_LOZENGE = ((-0.5, 0), (-0.2, -0.36), (0.5, 0), (-0.2, 0.36))

_BREAK = 0.45
"""How far a closed road stops short of a track, in cells."""
_SPEAKER = (
    (-0.4, -0.13),
    (-0.1, -0.13),
    (0.35, -0.36),
    (0.35, 0.36),
    (-0.1, 0.13),
    (-0.4, 0.13),
)
_BOOM_TIPS = {Barriers.DOWN: (2.1, 0), Barriers.MOVING: (1.6, 0.6), Barriers.UP: (0, 0.6)}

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
            placed(at, way, *_CHEVRON), look.ink, 0.26 if look.ink == theme.SHUNT else LINE
        )
    else:
        board = placed(at, way, *(_BOARD if shape.type is SignalType.INDICATOR else _LOZENGE))
        yield polygon(board, look.ink) if look.ink == theme.CLOSED else outline(board, look.ink)
    if look.barred:
        yield stroke(placed(at, way, *_BAR), look.ink)


def crossing_marks(shape: CrossingShape, look: CrossingLook) -> Iterator[Mark]:
    road = shape.road
    fill = theme.FAULT if look.fault else look.ground
    yield block(road.box.grown(0.25, 0), None, Layer.ROAD_GROUND)
    for piece in _road_pieces(road, look.closed):
        if look.ground:
            yield block(
                piece.grown(0.45 if look.fault else 0.25, 0), look.ground, Layer.ROAD_GROUND
            )
        if look.fault:
            yield block(piece.grown(0.25, 0), theme.FAULT, Layer.ROAD_GROUND)
    for track, row in road.rows.items():
        cell = Box.around((road.box.centre[0], row), road.box.width + 0.5)
        excluded = track in look.excluded
        if not look.closed:
            yield block(cell, theme.POSSESSION if excluded else fill)
        elif excluded:
            yield block(cell, theme.POSSESSION, Layer.GROUND)
    off = theme.FAULT if look.fault else theme.BLINK_OFF
    yield from (blinking(mark, look.blinks, off) for mark in _road_lines(road, look))
    if look.barriers:
        yield from _barriers(road, look.barriers)
    yield from _crossing_name(shape, look)


def _road_pieces(road: Road, closed: bool) -> Iterator[Box]:
    """The road's boxes: one while it is open, and those between the tracks while closed."""
    top = road.box.top
    for row in sorted(road.rows.values()) if closed else ():
        if top < row - _BREAK:
            yield road.box._replace(top=top, bottom=row - _BREAK)
        top = row + _BREAK
    if top < road.box.bottom:
        yield road.box._replace(top=top)


def _road_lines(road: Road, look: CrossingLook) -> Iterator[Mark]:
    # Round caps would reach into the platforms.
    inset = road.box.grown(0, -0.1)
    for piece in _road_pieces(road, look.closed):
        top, bottom = max(piece.top, inset.top), min(piece.bottom, inset.bottom)
        for x in (piece.left, piece.right):
            yield stroke(((x, top), (x, bottom)), look.ink)
        middle = piece.centre[0]
        yield Mark(Form.DASHES, ((middle, top), (middle, bottom)), look.ink, width=HAIR)
    for y in (inset.top, inset.bottom) if road.closed_ends else ():
        yield stroke(((inset.left, y), (inset.right, y)), look.ink)


def _barriers(road: Road, barriers: Barriers) -> Iterator[Mark]:
    """A boom at each end: across the road when down, along its side when up."""
    first, last = min(road.rows.values()), max(road.rows.values())
    across, outwards = _BOOM_TIPS[barriers]
    ends = ((road.box.left - 0.35, first - 0.75, -1), (road.box.right + 0.35, last + 0.75, 1))
    ink = theme.REST if barriers is Barriers.UP else theme.CLOSED
    for x, y, way in ends:
        boom = stroke(((x, y), (x - way * across, y + way * outwards)), ink, 1.3 * LINE)
        yield blinking(boom, barriers is Barriers.MOVING)
        yield circle((x, y), 0.45, ink)


def _name(captions: Iterable[Caption], look: Look) -> Iterator[Mark]:
    for caption in captions:
        if look.fault:
            yield block(caption.box.grown(0.1, 0), theme.FAULT)
        yield text(caption, theme.GROUND if look.fault else look.name_ink)


def _crossing_name(shape: CrossingShape, look: CrossingLook) -> Iterator[Mark]:
    yield from _name(shape.captions, look)
    for badge, at in zip(look.badges, shape.badges, strict=False):
        yield _badge(badge, at, look)


def _badge(badge: Badge, at: Point, look: CrossingLook) -> Mark:
    match badge:
        case Badge.VOLNO:
            return polygon(placed(at, 1, *_SPEAKER), theme.VOLNO)
        case Badge.TROUBLE:
            return text(Caption("!", at), theme.FAULT if look.fault else theme.DEGRADED)
        case Badge.POSITIVE:
            return circle(at, 0.65, theme.POSITIVE)
        case Badge.ANNULMENT:
            return text(Caption("A", at), theme.ANNULLED)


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
    yield from _name(shape.captions, look)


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
