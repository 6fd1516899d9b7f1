"""Keeps account of the room on the grid, so that no label touches a track or another label."""

from collections.abc import Iterable, Iterator
from itertools import product
from math import ceil, floor

from jop.protocol.diagram import ASPECT, LETTER, Box, Caption, Point
from jop.station.findings import Finding, Key, Severity
from jop.station.grid import Spot, half_steps, parse_spot

MAX_LETTERS = 200
"""In one label or text."""

_PADDING = 0.25


def _tiles(box: Box) -> Iterator[tuple[int, int]]:
    """The quarters of cells that a box reaches into."""
    columns = range(floor(2 * box.left), ceil(2 * box.right))
    return product(columns, range(floor(2 * box.top), ceil(2 * box.bottom)))


def _ring(across: int, down: int) -> list[Point]:
    """Offsets by half cells, the nearest first; upwards before downwards."""
    offsets = product(range(-2 * across, 2 * across + 1), range(-2 * down, 2 * down + 1))
    halves = ((x / 2, y / 2) for x, y in offsets)
    return sorted(halves, key=lambda each: (each[0] ** 2 + (each[1] * ASPECT) ** 2, each[1]))


_NEAR = _ring(3, 2)


def near(spot: Point) -> Iterator[Point]:
    """A place and those around it, the nearest first."""
    return ((spot[0] + x, spot[1] + y) for x, y in _NEAR)


def beside(spot: Point, width: float, side: int) -> Iterator[Point]:
    """Places for a label that belongs to a symbol, above (-1) or below (1) it by preference."""
    x, y = spot
    steps = min(ceil(width) + 1, 12)
    shifts = sorted(range(-steps, steps + 1), key=abs)
    for row in (side, -side):
        yield from ((x + shift / 2, y + row) for shift in shifts)
    yield from ((x + way * (width / 2 + 1), y) for way in (1, -1))
    for row in (1.5 * side, -1.5 * side, 2 * side, -2 * side):
        yield from ((x + shift / 2, y + row) for shift in shifts)


def width_of(text: str) -> float:
    return len(text) * LETTER


class Sheet:
    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self._taken: set[tuple[int, int]] = set()
        self._covered: set[tuple[int, int]] = set()

    @property
    def bounds(self) -> Box:
        columns, rows = zip(*self._taken or [(0, 0)], strict=True)
        return Box(min(columns) / 2, min(rows) / 2, (max(columns) + 1) / 2, (max(rows) + 1) / 2)

    def lay_track(self, corners: Iterable[Spot]) -> None:
        for x, y in half_steps(list(corners)):
            column, row = int(2 * x), int(2 * y)
            self._taken.update(product((column - 1, column), (row - 1, row)))

    def cover(self, box: Box) -> None:
        """Notes a symbol or a label, which no other label may touch, even one in the line."""
        tiles = list(_tiles(box))
        self._taken.update(tiles)
        self._covered.update(tiles)

    def is_empty(self, box: Box) -> bool:
        return self._taken.isdisjoint(_tiles(box))

    def is_uncovered(self, box: Box) -> bool:
        """Whether there is nothing but bare track, if that."""
        return self._covered.isdisjoint(_tiles(box))

    def claim(self, places: Iterable[Point], width: float, height: float = 1) -> Box | None:
        """Takes the first of the places around which there is room."""
        for place in places:
            padded = Box.around(place, width + 2 * _PADDING, height)
            if self.is_empty(padded):
                self.cover(padded)
                return Box.around(place, width, height)
        return None

    def label(self, key: Key, text: str, spot: Point, side: int) -> tuple[Caption, ...]:
        """Writes a symbol's name beside it; with no room, warns instead."""
        return self.write(key, text, spot, beside(spot, width_of(text), side))

    def write(
        self, key: Key, text: str, spot: Point, places: Iterable[Point]
    ) -> tuple[Caption, ...]:
        text = self.shortened(key, text)
        if not text:
            return ()
        if box := self.claim(places, width_of(text)):
            return (Caption(text, box.centre),)
        self.no_room(key, text, spot)
        return ()

    def shortened(self, key: Key, text: str) -> str:
        """The text on one line, and within the limit."""
        if len(text) > MAX_LETTERS:
            cause = f"a label has {len(text)} letters, of which {MAX_LETTERS} are drawn"
            self.findings.append(Finding(key, cause, "shorten it", Severity.WARNING))
        return " ".join(text[:MAX_LETTERS].split())

    def no_room(self, key: Key, text: str, spot: Point) -> None:
        cause = f'the label "{text}" would overlap a track or another label near {Spot(*spot)}'
        fix = "make room around it, or give it a shorter or an empty label"
        self.findings.append(Finding(key, cause, fix, Severity.WARNING, spot=spot))

    def read_spot(self, key: Key, text: str) -> Spot | None:
        try:
            return parse_spot(text)
        except ValueError as error:
            self.findings.append(Finding(key, str(error)))
            return None
