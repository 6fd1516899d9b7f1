"""The road symbol, which stands for a VZPK as well (TS 5.3)."""

from collections.abc import Iterator

from jop.protocol.diagram import Box, Caption, CrossingShape, Point, Road
from jop.protocol.terms import Barriers
from jop.workstation import theme
from jop.workstation.diagram.looks import Badge, CrossingLook
from jop.workstation.diagram.marks import (
    HAIR,
    LINE,
    Form,
    Layer,
    Mark,
    blinking,
    block,
    circle,
    placed,
    polygon,
    stroke,
    text,
)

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


def crossing_marks(shape: CrossingShape, look: CrossingLook) -> Iterator[Mark]:
    road = shape.road
    fill = theme.FAULT if look.fault else look.ground
    yield block(road.box.grown(0.25, 0), None, Layer.ROAD_GROUND)
    for piece in _pieces(road, look.closed):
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
    yield from (blinking(mark, look.blinks, off) for mark in _lines(road, look))
    if look.barriers:
        yield from _barriers(road, look.barriers)
    yield from _name(shape, look)


def _pieces(road: Road, closed: bool) -> Iterator[Box]:
    """The whole road; or, closed, what the tracks leave of it."""
    top = road.box.top
    for row in sorted(road.rows.values()) if closed else ():
        if top < row - _BREAK:
            yield road.box._replace(top=top, bottom=row - _BREAK)
        top = row + _BREAK
    if top < road.box.bottom:
        yield road.box._replace(top=top)


def _lines(road: Road, look: CrossingLook) -> Iterator[Mark]:
    # Round caps would reach into the platforms.
    inset = road.box.grown(0, -0.1)
    for piece in _pieces(road, look.closed):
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


def _name(shape: CrossingShape, look: CrossingLook) -> Iterator[Mark]:
    for caption in shape.captions:
        if look.fault:
            yield block(caption.box.grown(0.1, 0), theme.FAULT)
        yield text(caption, theme.GROUND if look.fault else look.name_ink)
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
