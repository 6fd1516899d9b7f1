"""The ways by which trains come to a crossing, measured outwards from its axis."""

from collections import defaultdict
from collections.abc import Collection
from fractions import Fraction
from math import floor
from typing import NamedTuple

from jop.design.formulas import (
    exact,
    needed_approach,
    postponement,
    running_time,
    signal_delay,
)
from jop.protocol.terms import Direction, RouteKind
from jop.station.crossings import SLACK, trace_back
from jop.station.model import SHUNTING_SPEED, Passing, Route, Run, Station, Track


class Segment(NamedTuple):
    """A run on a way, with the metres from the crossing's axis to its near and far end."""

    run: Run
    near: float
    far: float
    speed: int
    detected: bool


class Way(NamedTuple):
    """One way to a crossing, as segments of track from its axis outwards."""

    segments: tuple[Segment, ...]
    from_line: bool
    """Whether trains can come at speed from beyond its far end."""

    @property
    def length(self) -> float:
        return self.segments[-1].far

    @property
    def borders(self) -> dict[str, float]:
        """The far end of each section that detects trains."""
        return {each.run.section: each.far for each in self.segments if each.detected}

    def km_at(self, crossing_km: float, metres: float) -> float:
        start, end = self.segments[0].run.km
        return round(crossing_km + (metres if start > end else -metres) / 1000, 6)

    def has_border_at(self, metres: float) -> bool:
        return any(abs(far - metres) < 1 for far in self.borders.values())

    def border_beyond(self, metres: float) -> float:
        return min((f for f in self.borders.values() if f >= metres - SLACK), default=self.length)

    def distance_of(self, signal: str) -> float | None:
        return next((s.near for s in self.segments[1:] if s.run.signal == signal), None)

    def section_at(self, metres: float) -> str:
        """The section that goes on outwards from that distance; failing that, the farthest."""
        beyond = (each for each in self.segments if each.far > metres + SLACK)
        return next(beyond, self.segments[-1]).run.section

    def first_outside(self, sections: Collection[str], beyond: float = 0) -> float:
        """Metres to the nearest section, at `beyond` or farther, that is not one of these."""
        rest = (s for s in self.segments if s.near >= beyond - SLACK)
        return next((s.near for s in rest if s.run.section not in sections), self.length)

    def time_from(self, metres: float, speed: int) -> Fraction:
        """The shortest run to the crossing: at `speed`, or faster where that is allowed."""
        lengths: dict[int, float] = defaultdict(float)
        for _, near, far, allowed, _ in self.segments:
            if near < metres:
                lengths[max(speed, allowed)] += min(far, metres) - near
        return sum((running_time(exact(m), v) for v, m in lengths.items()), Fraction())

    def delay_from(self, metres: float, speed: int, warning: Fraction) -> int:
        """t_n for a vehicle that may be that near."""
        return signal_delay(warning, self.time_from(metres, speed))

    def spare_time(self, metres: float, speed: int, warning: Fraction) -> int:
        """t_zv of an approach that starts so far out; negative if Stůj would come too late.

        Nothing runs in from beyond a buffer stop, so an approach that reaches one is long enough.
        """
        watched = (s.far for s in self.segments if s.detected and s.near < metres - SLACK)
        built = min(metres, max(watched, default=0))
        by_formula = postponement(built, needed_approach(warning, speed), speed)
        spare = min(by_formula, floor(self.time_from(built, speed) - warning))
        return spare if self.from_line or metres < self.length - SLACK else max(spare, 0)

    def shortest_approach(self, speed: int, warning: Fraction) -> float:
        """The nearest section border that is far enough out."""
        enough = (f for f in self.borders.values() if self.spare_time(f, speed, warning) >= 0)
        return min(enough, default=self.length)


class Ways:
    """Finds the ways in one station."""

    def __init__(self, station: Station) -> None:
        self.station = station
        self._arriving: dict[str | None, list[Route]] = defaultdict(list)
        for route in station.routes.values():
            if route.kind is RouteKind.TRAIN:
                self._arriving[route.next_signal].append(route)

    def preceding(self, passing: Passing) -> list[Route]:
        """The train routes that lead up to the signal."""
        return self._arriving[passing.route.signal]

    def of_train(self, passing: Passing, after: str | None = None) -> list[Way]:
        """A train's ways: one for each preceding route, or for each from the signal `after`."""
        routes = [route for route in self.preceding(passing) if after in (None, route.signal)]
        own = _approaching(passing, passing.route.speed)
        chains = [{**dict.fromkeys(route.runs, route.speed), **own} for route in routes]
        return [self._way(passing.track, chain) for chain in chains or [own]]

    def at_sight(self, passing: Passing) -> Way:
        """The way of a shunting move, or of a train on the calling-on aspect."""
        return self._way(passing.track, _approaching(passing, SHUNTING_SPEED))

    def without_route(self, track: Track, direction: Direction) -> Way:
        over = next(run for run in track.axis if run.direction is direction)
        return self._way(track, {over: self.station.sections[over.section].speed})

    def _way(self, track: Track, speeds: dict[Run, int]) -> Way:
        runs, sections = list(speeds), self.station.sections
        segments = tuple(
            Segment(run, near, far, speeds.get(run, section.speed), section.spec.detected)
            for run, near, far in trace_back(runs, track.axis[runs[-1]])
            for section in [sections[run.section]]
        )
        last = segments[-1].run
        return Way(segments, bool(sections[last.section].spec.line or last.back.exits))


def _approaching(passing: Passing, speed: int) -> dict[Run, int]:
    runs = passing.route.runs
    over = next(n for n, run in enumerate(runs) if run in passing.track.axis)
    return dict.fromkeys(runs[: over + 1], speed)
