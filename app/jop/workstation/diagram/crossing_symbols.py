"""The marks of a VZPK or a road crossing: the symbol of a road (TS 5.3), its name and its tags.

Each thing that a crossing can tell has a form of its own, so that none hangs on a colour or on the
phase of the blink:

- The road runs across the tracks while open, and is hollow. Volno fills it with dots, and
  emergency opening with slanted bars.
- At Stůj the tracks run across the road, which is striped until the approach time has run and then
  solid. The stripes change places with the blink. UZ splits it lengthwise.
- A sign on the road tells of trouble: "!" is the degraded state, a cross a fault, "?" unknown.
- A tag by the name says it in a word. DNO and MO stand for STŮJ while a button holds it.
"""

from collections.abc import Iterator
from math import copysign

from jop.protocol.diagram import LETTER, Box, Caption, CrossingShape, Point, Road
from jop.protocol.terms import Barriers
from jop.workstation import theme
from jop.workstation.diagram.lineside_symbols import name_marks
from jop.workstation.diagram.looks import CrossingLook
from jop.workstation.diagram.marks import (
    HAIR,
    LINE,
    Face,
    Form,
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

_BREAK = 0.45
"""How far a closed road stops short of a track, in cells."""
_STRIPE, _DOT, _SLANT = 0.5, 1.15, 1.0
"""The rows that one stripe, one dot and one slanted bar take."""
_HEAVY = 0.34
_ANNULMENT = "ANUL"

_CROSS = (((-0.5, -0.45), (0.5, 0.45)), ((-0.5, 0.45), (0.5, -0.45)))
_EXCLAMATION = (((0, -0.5), (0, 0.1)), ((0, 0.48), (0, 0.52)))
_QUESTION = (
    ((-0.45, -0.3), (-0.2, -0.52), (0.2, -0.52), (0.45, -0.3), (0, 0), (0, 0.12)),
    _EXCLAMATION[1],
)


def crossing_marks(shape: CrossingShape, look: CrossingLook) -> Iterator[Mark]:
    road = shape.road
    pieces = _between_tracks(road) if look.closed or not look.known else [road.box]
    yield from _ground(road, pieces, look)
    for piece in pieces:
        yield from _filling(piece, look)
    yield from _edges(road, pieces, look)
    yield from _signs(road, look)
    if look.barriers:
        yield from _barriers(road, look.barriers)
    plate = theme.DEGRADED if look.degraded else None if look.known else look.ink
    yield from name_marks(shape.captions, look, plate)
    yield from _tags(shape.badges, look)


def _between_tracks(road: Road) -> list[Box]:
    rows = sorted(road.rows.values())
    tops = road.box.top, *(row + _BREAK for row in rows)
    bottoms = *(row - _BREAK for row in rows), road.box.bottom
    spans = zip(tops, bottoms, strict=True)
    return [road.box._replace(top=top, bottom=bottom) for top, bottom in spans if top < bottom]


def _ground(road: Road, pieces: list[Box], look: CrossingLook) -> Iterator[Mark]:
    """What lies under the road: a note, a fault's red, and the brown of each track under VOP."""
    yield block(road.box.grown(0.25, 0), None, Layer.ROAD_GROUND)
    margin = 0.4 if look.fault else 0.25
    if look.ground:
        for piece in pieces:
            yield block(piece.grown(margin + 0.2, 0), look.ground, Layer.ROAD_GROUND)
    if look.fault:
        yield from (block(p.grown(margin, 0), theme.FAULT, Layer.ROAD_GROUND) for p in pieces)
    for track, row in road.rows.items():
        cell = Box.around((road.box.centre[0], row), road.box.width + 2 * margin)
        if track in look.excluded:
            layer = Layer.GROUND if look.closed else Layer.MASK
            yield block(cell.grown(0.3, 0), theme.POSSESSION, layer)
            yield outline(cell.grown(0.3, 0.05).corners, theme.EXCLUDED, LINE)
        elif look.known and not look.closed:
            yield block(cell, _paper(look))


def _paper(look: CrossingLook) -> str:
    return theme.FAULT if look.fault else look.ground or theme.GROUND


def _slices(piece: Box, height: float, least: int = 1) -> list[Box]:
    """A piece of road, cut across into equal slices of about that height."""
    count = max(least, round(piece.height / height))
    step = piece.height / count
    tops = (piece.top + n * step for n in range(count))
    return [piece._replace(top=top, bottom=top + step) for top in tops]


def _filling(piece: Box, look: CrossingLook) -> Iterator[Mark]:
    x = piece.centre[0]
    if look.closed:
        yield from _closed_filling(piece, look)
    elif look.opened:
        for left, top, right, bottom in _slices(piece, _SLANT):
            middle = (top + bottom) / 2
            yield polygon(((left, middle), (right, top), (right, middle), (left, bottom)), look.ink)
    elif look.known and not look.volno:
        ends = (x, piece.top + 0.1), (x, piece.bottom - 0.1)
        yield Mark(Form.DASHES, ends, look.ink, width=HAIR)
    if look.volno:
        for each in _slices(piece, _DOT):
            yield circle(each.centre, piece.width - 0.7, theme.VOLNO)


def _closed_filling(piece: Box, look: CrossingLook) -> Iterator[Mark]:
    ink, paper = theme.CLOSED if look.fault else look.ink, _paper(look)
    if look.blinks:
        stripes = _slices(piece, _STRIPE, 2)
        yield from (block(each, ink, Layer.SYMBOL)._replace(off=paper) for each in stripes[::2])
        yield from (block(each, paper, Layer.SYMBOL)._replace(off=ink) for each in stripes[1::2])
    else:
        yield block(piece.grown(0.1, 0), ink, Layer.SYMBOL)
    if look.by_hand:
        yield block(Box.around(piece.centre, 0.7, piece.height), paper, Layer.SYMBOL)


def _edges(road: Road, pieces: list[Box], look: CrossingLook) -> Iterator[Mark]:
    """The road's sides, and its ends where another crossing follows (TS 5.3)."""
    form = Form.STROKE if look.known else Form.DASHES
    # Round caps would reach past the piece.
    for left, top, right, bottom in (piece.grown(0, -0.08) for piece in pieces):
        yield from (
            Mark(form, ((x, top), (x, bottom)), look.ink, width=LINE) for x in (left, right)
        )
    inset = road.box.grown(0, -0.08)
    for y in (inset.top, inset.bottom) if road.closed_ends else ():
        yield stroke(((inset.left, y), (inset.right, y)), look.ink)


def _signs(road: Road, look: CrossingLook) -> Iterator[Mark]:
    """The sign of trouble, on each piece between the tracks that has room for it.

    On an open road it is light on dark, so that an open road is always the hollow one.
    """
    figure: tuple[tuple[Point, ...], ...]
    if look.fault:
        figure, ink, width = _CROSS, theme.CLOSED, 1.4
    elif look.degraded:
        figure, ink, width = _EXCLAMATION, theme.DEGRADED, 0.9
    elif not look.known:
        figure, ink, width = _QUESTION, look.ink, road.box.width
    else:
        return
    is_filled = look.closed or not look.known
    ink, plate = (theme.GROUND, ink) if is_filled else (ink, _paper(look))
    for piece in (each for each in _between_tracks(road) if each.height >= 1.4):
        yield block(Box.around(piece.centre, width, 1.4), plate, Layer.SYMBOL)
        yield from (stroke(placed(piece.centre, 1, *line), ink, _HEAVY) for line in figure)


def _barriers(road: Road, barriers: Barriers) -> Iterator[Mark]:
    """A boom at each end: across the road when down, along its side when up."""
    first, last, reach = min(road.rows.values()), max(road.rows.values()), road.box.width + 0.9
    tips = {Barriers.DOWN: (reach, 0), Barriers.MOVING: (1.6, 0.6), Barriers.UP: (0, 0.7)}
    across, outwards = tips[barriers]
    ends = ((road.box.left - 0.5, first - 0.75, -1), (road.box.right + 0.5, last + 0.75, 1))
    ink = theme.REST if barriers is Barriers.UP else theme.CLOSED
    for x, y, way in ends:
        boom = (x, y), (x - way * across, y + way * outwards)
        if barriers is not Barriers.UP:  # A dark edge sets the boom off from the filled road.
            yield stroke(boom, theme.GROUND, _HEAVY + 0.3)
        yield blinking(stroke(boom, ink, _HEAVY), barriers is Barriers.MOVING, theme.MID_GREY)
        yield circle((x, y), 0.6, ink)


def _words(look: CrossingLook) -> Iterator[tuple[str, str]]:
    """The words for a crossing's state, with their colours. They are Czech terms of art."""
    if look.opened:
        yield "NOT", theme.OPENED
    if look.closed:
        holders = ("UZ", *look.buttons) if look.by_hand else look.buttons
        yield from ((word, theme.CLOSED) for word in holders or ("STŮJ",))
    if look.volno:
        yield "VOLNO", theme.VOLNO
    if look.annulled:
        yield _ANNULMENT, theme.ANNULLED


def _tags(places: tuple[Point, ...], look: CrossingLook) -> Iterator[Mark]:
    """The positive signal's dot and then the words, for as long as the places last."""
    if not places:
        return
    (first, y), used = places[0], 0.0
    way = copysign(1, places[-1][0] - first)
    if look.positive:
        yield circle(places[0], 0.7, theme.POSITIVE)
        used += 1.1
    for word, colour in _words(look):
        width = len(word) * LETTER + 0.4
        if used + width <= len(places) + 0.5:
            tag = Caption(word, (first + way * (used + width / 2 - 0.5), y))
            yield from _tag(tag, Box.around(tag.at, width, 1.3), colour)
            used += width + 0.25


def _tag(word: Caption, plate: Box, colour: str) -> Iterator[Mark]:
    """A word on a plate. Annulment tells nothing of what users are shown, and has only a frame."""
    if word.text == _ANNULMENT:
        yield block(plate, None)
        yield outline(plate.corners, colour)
        yield text(word, colour)
    else:
        yield block(plate, colour)
        lowered = Caption(word.text, (word.at[0], word.at[1] + 0.08))  # For the ring over Ů.
        yield text(lowered, theme.GROUND, face=Face.BOLD)
