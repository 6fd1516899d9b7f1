"""The few primitives that every symbol is made of, in the grid's own coordinates."""

from collections.abc import Iterable, Iterator
from enum import IntEnum, auto
from typing import NamedTuple

from jop.protocol.diagram import ASPECT, Box, Caption, Point
from jop.protocol.terms import Direction
from jop.workstation import theme

HAIR = 0.11
LINE = 0.25
"""Widths of lines, in widths of a cell."""

WAY = {Direction.L: 1, Direction.S: -1}
"""The sign of each direction along the grid's x axis."""


class Layer(IntEnum):
    """The order in which marks are painted, from the bottom up."""

    SCENERY = auto()
    POINTER = auto()
    ROAD_GROUND = auto()
    GROUND = auto()
    TRACK = auto()
    INSET = auto()
    MASK = auto()
    SYMBOL = auto()


class Form(IntEnum):
    """The kinds of mark."""

    STROKE = auto()
    DASHES = auto()
    POLYGON = auto()
    BLOCK = auto()
    DISC = auto()
    RING = auto()
    TEXT = auto()


class Face(IntEnum):
    """The kinds of type."""

    PLAIN = auto()
    BOLD = auto()
    SLANTED = auto()


class Mark(NamedTuple):
    """One primitive to paint: a line, a filled shape or a text."""

    form: Form
    points: tuple[Point, ...]
    """A path; or, from BLOCK on, two opposite corners."""
    colour: str
    layer: Layer = Layer.SYMBOL
    width: float = 0
    text: str = ""
    off: str | None = None
    """Its colour in the dark half of the blink; None if it is steady."""
    face: Face = Face.PLAIN
    rank: int = 0
    """Its place in the order of painting within its layer, which `ranked` gives it."""

    @property
    def bounds(self) -> Box:
        reach = self.width / 2 + (0.25 if self.text else 0)
        xs, ys = zip(*self.points, strict=True)
        return Box(min(xs) - reach, min(ys) - reach, max(xs) + reach, max(ys) + reach)


def ranked(marks: Iterable[Mark]) -> Iterator[Mark]:
    """Ranks a symbol's marks, so that they keep their order when batched with other symbols'."""
    latest: dict[Layer, tuple[int, object]] = {}
    for mark in marks:
        style = mark.form, mark.colour, mark.off, mark.width
        rank, before = latest.get(mark.layer, (0, style))
        rank += style != before
        latest[mark.layer] = rank, style
        yield mark._replace(rank=rank) if rank else mark


def stroke(
    points: Iterable[Point], colour: str, width: float = LINE, layer: Layer = Layer.SYMBOL
) -> Mark:
    return Mark(Form.STROKE, tuple(points), colour, layer, width)


def outline(points: tuple[Point, ...], colour: str, width: float = HAIR) -> Mark:
    return stroke((*points, points[0]), colour, width)


def polygon(points: Iterable[Point], colour: str, layer: Layer = Layer.SYMBOL) -> Mark:
    return Mark(Form.POLYGON, tuple(points), colour, layer)


def boxed(form: Form, box: Box, colour: str, layer: Layer = Layer.SYMBOL) -> Mark:
    return Mark(form, ((box.left, box.top), (box.right, box.bottom)), colour, layer)


def block(box: Box, colour: str | None, layer: Layer = Layer.MASK) -> Mark:
    """A filled box. With no colour, it blanks out what lies under it."""
    return boxed(Form.BLOCK, box, colour or theme.GROUND, layer)


def circle(centre: Point, across: float, colour: str, *, filled: bool = True) -> Mark:
    box = Box.around(centre, across, across / ASPECT)
    if filled:
        return boxed(Form.DISC, box, colour)
    return boxed(Form.RING, box, colour)._replace(width=HAIR)


def text(
    caption: Caption, colour: str, layer: Layer = Layer.SYMBOL, face: Face = Face.PLAIN
) -> Mark:
    return boxed(Form.TEXT, caption.box, colour, layer)._replace(text=caption.text, face=face)


def blinking(mark: Mark, blinks: bool, off: str | None = None) -> Mark:
    return mark._replace(off=off or theme.BLINK_OFF) if blinks else mark


def placed(at: Point, way: int, *offsets: Point) -> tuple[Point, ...]:
    """A figure that is given pointing right, moved to a place and mirrored if `way` is -1."""
    return tuple((at[0] + way * x, at[1] + y) for x, y in offsets)
