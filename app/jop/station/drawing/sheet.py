"""Keeps account of the room on the grid, so that no label touches a track or another label."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise, product
from math import ceil, floor

from jop.language import msg
from jop.protocol.diagram import ASPECT, FRAME_HEIGHT, LETTER, Box, Caption, Point
from jop.reading.findings import Finding, Key, Severity
from jop.station.grid import Spot
from jop.station.grid_text import half_steps, parse_spot

MAX_LETTERS = 200
"""The most letters that are drawn of a label or text."""

_NONE: set[int] = set()
_PADDING = 0.25
_ASIDE = 2
"""The cells by which a name may stand off from its symbol, as where a road and its posts lie."""
_APART = 1.5
"""The cells that are left between two names in a row if they can be, lest they read as one."""


class _Tiles:
    """A set of quarters of cells."""

    def __init__(self) -> None:
        self._rows: dict[int, set[int]] = defaultdict(set)

    @property
    def bounds(self) -> Box:
        rows = self._rows or {0: {0}}
        left, right = min(map(min, rows.values())), max(map(max, rows.values()))
        return Box(left / 2, min(rows) / 2, (right + 1) / 2, (max(rows) + 1) / 2)

    def add(self, box: Box) -> None:
        columns = _halves(box.left, box.right)
        for row in _halves(box.top, box.bottom):
            self._rows[row].update(columns)

    def gaps(self, box: Box) -> Iterator[Box]:
        """The pieces of a box, each of its full height, that have no tile in the set."""
        rows = (self._rows.get(row, _NONE) for row in _halves(box.top, box.bottom))
        columns = _halves(box.left, box.right)
        taken = _NONE.union(*(row.intersection(columns) for row in rows))
        for before, after in pairwise([columns.start - 1, *sorted(taken), columns.stop]):
            if after - before > 1:
                yield Box((before + 1) / 2, box.top, after / 2, box.bottom)

    def misses(self, box: Box) -> bool:
        columns = _halves(box.left, box.right)
        for row in _halves(box.top, box.bottom):
            if not self._rows.get(row, _NONE).isdisjoint(columns):
                return False
        return True


def _halves(start: float, end: float) -> range:
    return range(floor(2 * start), ceil(2 * end))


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
    for rows in (1.5, -1.5, 2, -2):
        yield from ((x + shift / 2, y + rows * side) for shift in shifts)


def width_of(text: str) -> float:
    return len(text) * LETTER


class Sheet:
    """The grid that is drawn on: what is taken on it, and the findings so far."""

    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self._taken = _Tiles()
        self._covered = _Tiles()
        self._names = _Tiles()
        self._frames = _Tiles()

    @property
    def bounds(self) -> Box:
        return self._taken.bounds

    def lay_track(self, corners: Iterable[Spot]) -> None:
        for start, end in pairwise(corners):
            if start.x == end.x or start.y == end.y:
                self._taken.add(Box.spanning(start, end).grown(0.5, 0.5))
            else:
                for step in half_steps([start, end]):
                    self._taken.add(Box.around(step))

    def cover(self, box: Box) -> None:
        """Notes a symbol or a label, which no other label may touch, even one in the line."""
        self._taken.add(box)
        self._covered.add(box)

    def reserve(self, frame: Box) -> None:
        """Keeps labels off the place of a train's frame."""
        self._taken.add(frame)
        self._frames.add(frame)

    def is_unreserved(self, frame: Box) -> bool:
        return self._frames.misses(frame)

    def keep_frames_off(self, boxes: Iterable[Box]) -> None:
        """Notes what a train's frame must not even touch, as `label` does of its own names."""
        for box in boxes:
            self._names.add(box)

    def fits_frame(self, frame: Box) -> bool:
        """Whether a frame covers nothing in its own row, and touches no name."""
        return self._names.misses(frame) and self.is_uncovered(
            Box.around(frame.centre, frame.width)
        )

    def frame_pieces(self, line: Box) -> Iterator[Box]:
        """The pieces of a level line where a frame covers nothing, and touches no name."""
        for piece in self._covered.gaps(line.grown(0, 0.5)):
            yield from self._names.gaps(piece.grown(0, (FRAME_HEIGHT - 1) / 2))

    def is_empty(self, box: Box) -> bool:
        return self._taken.misses(box)

    def is_uncovered(self, box: Box) -> bool:
        """Whether the box is free of symbols and labels. It may hold bare track."""
        return self._covered.misses(box)

    def uncovered_pieces(self, box: Box) -> Iterator[Box]:
        return self._covered.gaps(box)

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
        width = width_of(text)
        close = (place for place in beside(spot, width, side) if abs(place[1] - spot[1]) == 1)
        apart = (at for at in close if self._names.misses(Box.around(at, width + 2 * _APART)))
        x, y = spot
        further = product((x - width / 2 - _ASIDE, x + width / 2 + _ASIDE), (y + side, y - side))
        captions = self.write(key, text, spot, chain(apart, beside(spot, width, side), further))
        for caption in captions:
            self._names.add(caption.box)
        return captions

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
        """The text on one line, cut to MAX_LETTERS with a warning if it is longer."""
        if len(text) > MAX_LETTERS:
            cause = msg(
                "a label has {count} letters, of which {max_letters} are drawn",
                count=len(text),
                max_letters=MAX_LETTERS,
            )
            self.findings.append(Finding(key, cause, msg("shorten it"), Severity.WARNING))
        return " ".join(text[:MAX_LETTERS].split())

    def no_room(self, key: Key, text: str, spot: Point) -> None:
        cause = msg(
            'the label "{text}" would overlap a track or another label near {spot}',
            text=text,
            spot=Spot(*spot),
        )
        fix = msg("make room around it, or give it a shorter or an empty label")
        self.findings.append(Finding(key, cause, fix, Severity.WARNING, spot=spot))

    def read_spot(self, key: Key, text: str) -> Spot | None:
        try:
            return parse_spot(text)
        except ValueError as error:
            self.findings.append(Finding(key, str(error)))
            return None
