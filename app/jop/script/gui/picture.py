"""A part of the diagram as the window shows it, with its pixels named by the legend's colours.

The colours are stated here a second time on purpose: taken from the desk's theme, a wrong colour
would agree with itself.
"""

from collections import Counter
from enum import Enum
from functools import cached_property, lru_cache
from typing import TypeAlias

import numpy as np
from PySide6.QtCore import QPoint, QRect

from jop.protocol.diagram import (
    ARROW,
    ASPECT,
    LETTER,
    Box,
    Caption,
    CrossingShape,
    LineShape,
    Point,
    PointsShape,
    SectionShape,
    Shape,
    SignalShape,
    Stretch,
)
from jop.protocol.states import NumberState, PointsState, TrainState, is_label
from jop.protocol.terms import (
    Direction,
)
from jop.script.gui import screen
from jop.script.gui.input import LEGIBLE_CELL, WindowInput
from jop.script.gui.screen import Pixels
from jop.script.gui.text import Text
from jop.workstation.diagram.painter import fitting_font

Values: TypeAlias = set[str] | None
"""The values that a symbol's pixels allow: empty if it is not painted, None if it cannot tell."""

WAYS = {Direction.L: 1, Direction.S: -1}
_TOLERANCE = 40
"""How far a pixel may be from a colour in each channel, of 255, and still count as that colour."""


class Colour(Enum):
    BLACK = 0x000000
    TEAL = 0x008080
    BROWN = 0x804000
    DARK_GREEN = 0x008000
    GREY = 0xB2B2B2
    WHITE = 0xFFFFFF
    RED = 0xFF0000
    GREEN = 0x00FF00
    BLUE = 0x3C64FF
    YELLOW = 0xFFFF00
    TURQUOISE = 0x00FFFF
    MAGENTA = 0xFF00FF
    TAN = 0xD0A060

    def __str__(self) -> str:
        return self.name.lower().replace("_", " ")


GROUNDS = frozenset({Colour.BLACK, Colour.TEAL, Colour.BROWN, Colour.DARK_GREEN})
"""The bare ground, and those of a note, a possession and a selection."""
INKS = frozenset(Colour) - GROUNDS


class Picture:
    """The pixels of a box of the grid, taken at one moment. Places are given on the grid."""

    def __init__(self, user: WindowInput, box: Box, name: str, *, lit: bool = True) -> None:
        """Raises WindowError if the box cannot be seen. `lit` is the phase of the blink."""
        self._pixels, corner = user.look_at(box, name, lit=lit)
        scale = user.view.diagram.scale
        self._scale = scale._replace(x=scale.x + corner.x(), y=scale.y + corner.y())

    def holds(self, point: Point) -> bool:
        """Whether a place, with the pixels around it, is in the picture."""
        (x, y), (height, width) = self._scale.pixel(point), self._pixels.shape
        return 1 <= x < width - 1 and 1 <= y < height - 1

    def at(self, point: Point) -> Colour | None:
        """Returns the colour of one pixel; None for one that the legend does not have."""
        x, y = self._scale.pixel(point)
        return _named(int(self._pixels[y, x])) if self.holds(point) else None

    def line_at(self, point: Point) -> Colour | None:
        """Returns the brightest colour of the four pixels at a place, so as to find a thin line."""
        x, y = self._scale.pixel(point)
        around = self._pixels[y - 1 : y + 1, x - 1 : x + 1].ravel().tolist()
        return _named(max(around, key=_brightness)) if self.holds(point) else None

    def is_inked(self, point: Point) -> bool:
        """Whether a line of any colour passes through a place."""
        return self.holds(point) and self.line_at(point) not in GROUNDS

    def colours(self, box: Box) -> Counter[Colour | None]:
        """Counts the pixels of each colour in a box."""
        counts: Counter[Colour | None] = Counter()
        values, numbers = np.unique(self._within(box), return_counts=True)
        for value, number in zip(values.tolist(), numbers.tolist(), strict=True):
            counts[_named(value)] += number
        return counts

    def ink(self, box: Box) -> Colour | None:
        """Returns the commonest colour in a box that is not a ground's."""
        return next((each for each, _ in self.colours(box).most_common() if each in INKS), None)

    def is_plain(self, box: Box) -> bool:
        pixels = self._within(box)
        return not pixels.size or screen.is_plain(pixels)

    def spells(self, caption: Caption) -> bool:
        """Whether a caption's text is written at its place."""
        pixels = self._within(caption.box.grown(0.1, -0.12))
        if not pixels.size:
            return False
        box = QRect(QPoint(), QPoint(pixels.shape[1] - 1, pixels.shape[0] - 1))
        text = Text(caption.text, fitting_font(self._scale))
        return text.is_in(pixels, box.size(), box, 1)

    def _within(self, box: Box) -> Pixels:
        (left, top), (right, bottom) = self._scale.pixel(box[:2]), self._scale.pixel(box[2:])
        return self._pixels[max(0, top) : max(0, bottom + 1), max(0, left) : max(0, right + 1)]


class Sight:
    """One look at an element: its picture, and what else may be drawn over it."""

    def __init__(self, user: WindowInput, shape: Shape) -> None:
        self.user, self.shape = user, shape
        self.diagram, self.states = user.view.diagram.diagram, user.view.feed.states
        boxes = [body_of(shape), *(caption.box for caption in shape.captions)]
        if isinstance(shape, CrossingShape):
            boxes += map(Box.around, shape.badges)
        self.box = _spanning(boxes).grown(0.3, 0.2)
        view = user.view.diagram
        is_legible = view.scale.unit >= LEGIBLE_CELL * view.devicePixelRatioF()
        # A flattened cell must be the wider, for its height to be enough.
        cell = LEGIBLE_CELL * (1 if is_legible else ASPECT / view.scale.aspect)
        user.reveal(self.box, user.place_of(shape.id), cell)
        if not isinstance(shape, SectionShape):
            user.move_cursor_off(self.box)
        self.picture = self.look()

    def look(self, *, lit: bool = True) -> Picture:
        return Picture(self.user, self.box, self.shape.id, lit=lit)

    @cached_property
    def trains(self) -> dict[str, list[TrainState | NumberState]]:
        """The trains' numbers, by the sections that they are on."""
        found: dict[str, list[TrainState | NumberState]] = {}
        for state in self.states.values():
            if is_label(state):
                found.setdefault(state.section, []).append(state)
        return found

    @cached_property
    def overlays(self) -> list[tuple[Shape, Box]]:
        """The boxes near the element in which something is drawn over track, with their owners."""
        boxes: list[tuple[Shape, Box]] = []
        for shape in self.diagram.shapes.values():
            match shape:
                case SignalShape():
                    boxes.append((shape, Box.around(shape.at, 1.7, 1.3)))
                case PointsShape():
                    boxes += ((shape, Box.around(blade.at, 1.6, 1.2)) for blade in shape.blades)
                case CrossingShape():
                    boxes.append((shape, shape.road.box.grown(0.9, 0.1)))
                case SectionShape() if shape.number:
                    boxes.append((shape, shape.number.box.grown(0.45, 0.1)))
        return [(owner, box) for owner, box in boxes if box.meets(self.box)]

    @cached_property
    def frames(self) -> list[tuple[Shape, Box]]:
        """The boxes in which trains' numbers may stand, with their sections."""
        boxes: list[tuple[Shape, Box]] = []
        for section, trains in self.trains.items():
            if isinstance(shape := self.diagram.shapes.get(section), SectionShape):
                width = sum(len(train.number) * LETTER + 1.4 for train in trains) + 0.4
                boxes += ((shape, Box.around(at, width, 1.4)) for at in berths_of(shape))
        return boxes

    def is_clear(self, point: Point, but: Shape | None = None) -> bool:
        """Whether a place is in the picture, and nothing is drawn over the track there."""
        return self.picture.holds(point) and not any(
            box.holds(point) and owner is not but for owner, box in (*self.overlays, *self.frames)
        )

    def is_unset(self, stretch: Stretch) -> bool:
        """Whether a stretch is a leg that its points lie away from."""
        for fork in stretch.forks:
            points = self.states.get(fork.points) if fork else None
            lie = points.position if isinstance(points, PointsState) else None
            if fork and fork.leg and lie == fork.leg.opposite.value:
                return True
        return False


def body_of(shape: Shape) -> Box:
    """Returns the box that an element's symbol takes, without its name."""
    match shape:
        case SectionShape():
            path = (point for stretch in shape.stretches for point in stretch.path)
            return Box.spanning(*path).grown(0.2, 0.3)
        case PointsShape():
            return Box.spanning(*(blade.at for blade in shape.blades)).grown(1, 0.7)
        case SignalShape():
            return Box.around(shape.at)
        case LineShape():
            return Box.around(shape.arrow, ARROW)
        case CrossingShape():
            return shape.road.box.grown(0.7, 0.5 if shape.barriers else 0)
    return shape.box


def berths_of(shape: SectionShape) -> list[Point]:
    boxes = (*(stretch.berth for stretch in shape.stretches), shape.berth)
    return list(dict.fromkeys(box.centre for box in boxes if box))


def _spanning(boxes: list[Box]) -> Box:
    return Box.spanning(*(corner for box in boxes for corner in box.corners))


def _channels(pixel: int) -> bytes:
    return (pixel & 0xFFFFFF).to_bytes(3)


def _brightness(pixel: int) -> tuple[int, int]:
    channels = _channels(pixel)
    return max(channels), sum(channels)


@lru_cache(maxsize=512)
def _named(pixel: int) -> Colour | None:
    for colour in Colour:
        pairs = zip(_channels(pixel), _channels(colour.value), strict=True)
        if all(abs(seen - wanted) <= _TOLERANCE for seen, wanted in pairs):
            return colour
    return None
