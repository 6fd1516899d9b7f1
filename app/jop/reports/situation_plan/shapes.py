"""Lays out what TS 3.9 asks a situation plan to show, in metres from the crossing's middle.

x runs along the tracks towards higher km, and y across them, downwards as on the desk.
Tracks are drawn straight and parallel, each followed as its points normally lie.
"""

from collections.abc import Iterator
from enum import StrEnum
from itertools import pairwise
from math import cos, radians, sin
from typing import NamedTuple, TypeAlias

from jop.design.cross_section import Beside, outwards, track_rows
from jop.design.ways import Way, Ways
from jop.language import template
from jop.protocol.terms import CrossingKind, Direction
from jop.reports.situation_plan.figures import Figures
from jop.station.model import Crossing, Station

Point: TypeAlias = tuple[float, float]

_BEAM = 3
"""Metres for which a light's beam is drawn."""
_PAST_CROSSING = 6
"""Metres for which an access runs on beside the crossing."""


class Kind(StrEnum):
    """What a shape shows, in the order of painting and in the words of the legend."""

    WALKWAY = template("walking surface")
    ROAD = template("road")
    WARNING_STRIP = template("tactile warning strip")
    GUIDING_STRIP = template("tactile guiding strip")
    BEAM = template("beam of a light")
    TRACK = template("track axis")
    BOUNDARY = template("boundary of the danger zone")
    SIGHT = template("sight line for 10 km/h")
    RAILING = template("railing")
    BOARD = template("warning board")
    BARRIER = template("barrier")
    LIGHT = template("light and sound source")
    BORDER = template("section border")
    SIGNAL = template("signal")
    DERAILER = template("derailer")


class Shape(NamedTuple):
    kind: Kind
    points: tuple[Point, ...]
    """An outline, a line, or the one place of a symbol."""
    label: str = ""
    facing: int = 0
    """For a signal, the sign of x in which the movements that it governs go."""


class SituationPlan(NamedTuple):
    figures: Figures
    shapes: list[Shape]
    tracks: dict[str, float]
    """Each track's y."""
    sections: list[tuple[str, float, float, float]]
    """Each section's name, its y, and the x of its two ends."""
    ends: tuple[str | None, str | None]
    """The labels of the platforms at which it ends, above and below."""


def lay_plan(
    ways: Ways, crossing: Crossing, beside: list[Beside], figures: Figures
) -> SituationPlan:
    rows = track_rows(crossing)
    first = figures.margin.value - figures.length.value / 2
    order = sorted(rows, key=lambda name: min(rows[name]))
    tracks = {name: first + n * figures.spacing.value for n, name in enumerate(order)}
    above, below = (
        side[0].name if side and side[0].is_platform else None
        for side in outwards(crossing, beside)
    )
    shapes, sections = list(_Equipment(crossing, figures).shapes()), []
    for side, platform in ((-1, above), (1, below)):
        shapes.append(_access(ways.station, crossing, figures, side, platform))
        for y in {min(tracks.values()), max(tracks.values())}:
            eye, far = (0, side * figures.length.value / 2), figures.sight.value
            shapes.append(Shape(Kind.SIGHT, ((-far, y), eye, (far, y))))
    for name, y in tracks.items():
        extent: dict[str, list[float]] = {}
        for sign, direction in ((-1, Direction.L), (1, Direction.S)):
            way = ways.without_route(crossing.tracks[name], direction)
            shapes += _lineside(ways.station, way, sign, y)
            for each in way.segments:
                extent.setdefault(each.run.section, []).extend((sign * each.near, sign * each.far))
        sections += [(section, y, min(xs), max(xs)) for section, xs in extent.items()]
    top, bottom = (_label(ways.station, platform) for platform in (above, below))
    painted = list(Kind)
    shapes.sort(key=lambda shape: painted.index(shape.kind))
    return SituationPlan(figures, shapes, tracks, sections, (top, bottom))


def _label(station: Station, platform: str | None) -> str | None:
    label = station.spec.platforms[platform].label if platform else None
    return platform if label is None else label


def _box(kind: Kind, left: float, right: float, top: float, bottom: float) -> Shape:
    return Shape(kind, ((left, top), (right, top), (right, bottom), (left, bottom)))


def _access(
    station: Station, crossing: Crossing, figures: Figures, side: int, platform: str | None
) -> Shape:
    """The surface beyond one end. That of a platform runs as far as its sections do."""
    near, half = side * figures.length.value / 2, figures.width.value / 2
    far = near + side * figures.access.value
    if crossing.spec.kind is CrossingKind.ROAD:
        return _box(Kind.ROAD, -half, half, near, far)
    xs = [-half - _PAST_CROSSING, half + _PAST_CROSSING]
    for name in station.spec.platforms[platform].sections if platform else ():
        xs += [(km - crossing.spec.km) * 1000 for km in station.sections[name].spec.km]
    return _box(Kind.WALKWAY, min(xs), max(xs), near, far)


def _lineside(station: Station, way: Way, sign: int, y: float) -> Iterator[Shape]:
    """One side of a track: its axis, borders, signals and derailers."""
    yield Shape(Kind.TRACK, ((0, y), (sign * way.length, y)))
    for inner, outer in pairwise(way.segments):
        place = ((sign * outer.near, y),)
        if inner.run.section != outer.run.section:
            yield Shape(Kind.BORDER, place)
        for name, facing in ((outer.run.signal, -sign), (inner.run.back.signal, sign)):
            if name:
                yield Shape(Kind.SIGNAL, place, station.signals[name].spec.label or name, facing)
        for _, setting in outer.run.exits:
            if setting and station.points[setting.points].derailer:
                yield Shape(Kind.DERAILER, place, setting.points)


class _Equipment:
    """What stands at the crossing's two ends. `side` is the sign of an end's y."""

    def __init__(self, crossing: Crossing, figures: Figures) -> None:
        self._spec, self._figures = crossing.spec, figures
        self._end, self._half = figures.length.value / 2, figures.width.value / 2
        self._is_vzpk = crossing.spec.kind is CrossingKind.VZPK

    def shapes(self) -> Iterator[Shape]:
        surface = Kind.WALKWAY if self._is_vzpk else Kind.ROAD
        yield _box(surface, -self._half, self._half, -self._end, self._end)
        for side in (-1, 1):
            y, reach = side * self._end, self._figures.sight.value
            yield Shape(Kind.BOUNDARY, ((-reach, y), (reach, y)))
            if self._is_vzpk:
                yield from self._for_pedestrians(side)
            if self._spec.barriers:
                yield Shape(Kind.BARRIER, ((-self._half, y), (self._half, y)))
        for n, name in enumerate(self._spec.masts):
            yield from self._mast(n, name)

    def _for_pedestrians(self, side: int) -> Iterator[Shape]:
        """TS 2.17: the warning strip begins at the boundary, which is where a barrier stands."""
        figures, y = self._figures, side * self._end
        behind, guide = y + side * figures.warning_strip.value, figures.guiding_strip.value / 2
        yield _box(Kind.WARNING_STRIP, -self._half, self._half, y, behind)
        yield _box(Kind.GUIDING_STRIP, -guide, guide, behind, y + side * figures.access.value * 0.7)
        for x in (-1, 1):
            ends = x * self._half, x * (self._half + figures.railing.value)
            yield Shape(Kind.RAILING, tuple((each, y) for each in ends))

    def _mast(self, n: int, name: str) -> Iterator[Shape]:
        """TS 2.14, 2.15: a mast is on the right of whoever comes, above its board.

        That puts it on the left beyond the crossing for the others, at whom a VZPK's also shines.
        Masts take the two ends in turn; a third and a fourth stand on the other hand.
        """
        side, figures = (1 if n % 2 else -1), self._figures
        hand = -side if n // 2 % 2 else side
        x = hand * (self._half + figures.mast_offset.value + n // 4 * 2)
        y, board = side * (self._end + 0.6), figures.board.value / 2
        yield Shape(Kind.BOARD, ((x - board, y), (x + board, y)))
        yield Shape(Kind.LIGHT, ((x, y),), name)
        for way in (side, -side) if self._is_vzpk else (side,):
            angles = (radians(figures.beam.value * (step / 8 - 0.5)) for step in range(9))
            arc = ((x + _BEAM * sin(a), y + way * _BEAM * cos(a)) for a in angles)
            yield Shape(Kind.BEAM, ((x, y), *arc))
