"""Finds the paths of a station: where a train can start, and the routes that it can take."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from jop.protocol.terms import Direction, Position, RouteKind
from jop.station.model import Route, Run, Station


class Leg(NamedTuple):
    """A route as a part of a path."""

    route: Route
    first: int
    """The place of its first run among the path's."""
    turns_at: int | None = None
    """The place of the run on which the train changes ends before it, if it does."""

    @property
    def last(self) -> int:
        return self.first + len(self.route.runs) - 1


class Path(NamedTuple):
    """The way of one train. With no legs, it runs as the points lie."""

    origin: str
    """The line from which the train comes, or the section on which it is put down."""
    direction: Direction | None
    """The way that a train faces when it is put down; None for one from a line."""
    legs: tuple[Leg, ...]
    runs: tuple[Run, ...]
    """From the origin to the last leg's end, and on from there if no signal stands there."""

    @property
    def routes(self) -> list[Route]:
        return [leg.route for leg in self.legs]

    @property
    def sections(self) -> list[str]:
        return list(dict.fromkeys(run.section for run in self.runs))

    def __str__(self) -> str:
        start = f"on {self.origin} {self.direction}" if self.direction else f"from {self.origin}"
        return ", ".join((start, *(route.id for route in self.routes)))


def crossings_on(station: Station, run: Run) -> list[str]:
    """Names the crossings at the run's km. It does not trust their lists of tracks."""
    low, high = sorted(run.km)
    return [
        name
        for name, crossing in station.crossings.items()
        if low <= crossing.spec.km <= high
        or any(run in track.axis for track in crossing.tracks.values())
    ]


def crossings_over(station: Station, runs: Sequence[Run]) -> set[str]:
    """Names the crossings that list one of the runs' sections as a track."""
    sections = {run.section for run in runs}
    return {
        name
        for name, crossing in station.crossings.items()
        if any(track.section in sections for track in crossing.tracks.values())
    }


def paths(station: Station, most_routes: int) -> list[Path]:
    """Lists each single route, and each chain in which a route bears on the one that follows."""
    found = list(_starts(station))
    chains = found
    for _ in range(most_routes - 1):
        chains = [longer for path in chains for longer in _continuations(station, path)]
        found += (path for path in chains if _is_coupled(station, path))
    return [path._replace(runs=path.runs + _run_on(station, path)) for path in found]


def rivals(station: Station, route: Route) -> list[Route]:
    """Lists the routes of the same kind and between the same ends that are preferred to one."""
    routes = station.routes_from[route.signal]
    earlier = takewhile(lambda each: each is not route, routes)
    return [each for each in earlier if (each.kind, each.end) == (route.kind, route.end)]


def _starts(station: Station) -> Iterator[Path]:
    """Gives a path for each route, and for each line and signal from which none is set."""
    reached = set[str | None]()
    for line in station.lines.values():
        if line.entry:
            runs = _as_points_lie(station, line.entry)
            reached.add(runs[-1].signal)
            yield from _with_each_route(station, Path(line.id, None, (), runs))
    for signal in station.signals.values():
        if signal.front and signal.id not in reached:
            start = Path(signal.front.section, signal.front.direction, (), (signal.front,))
            yield from _with_each_route(station, start)


def _with_each_route(station: Station, start: Path) -> list[Path]:
    routes = station.routes_from.get(start.runs[-1].signal or "", ())
    return [_extended(start, route) for route in routes] or [start]


def _extended(path: Path, route: Route, back: tuple[Run, ...] = ()) -> Path:
    """Adds a route to a path. A train that changes ends comes to it over the runs `back`."""
    leg = Leg(route, len(path.runs) + len(back), len(path.runs) - 1 if back else None)
    return path._replace(legs=(*path.legs, leg), runs=(*path.runs, *back, *route.runs))


def _continuations(station: Station, path: Path) -> Iterator[Path]:
    """Gives the path with each route that leads on from its end, or back from there."""
    if not path.legs:
        return
    last = path.legs[-1].route
    for route in station.routes_from.get(last.next_signal or "", ()):
        yield _extended(path, route)
    on_its_end = takewhile(lambda run: run.section == last.end, reversed(last.runs))
    back = tuple(run.back for run in on_its_end)
    if last.line is None and back:
        for route in station.routes_from.get(back[-1].signal or "", ()):
            yield _extended(path, route, back)


def _is_coupled(station: Station, path: Path) -> bool:
    """Whether the last route of a chain can be another matter than it is from a stand.

    It is if it leads over a crossing, or a train runs through. After changing ends, it is if it
    leads back over a crossing that the train has just passed.
    """
    *_, before, last = path.legs
    crossings = crossings_over(station, last.route.runs)
    if last.turns_at is not None:
        return bool(crossings & crossings_over(station, before.route.runs))
    return bool(crossings) or before.route.kind is last.route.kind is RouteKind.TRAIN


def _run_on(station: Station, path: Path) -> tuple[Run, ...]:
    return _as_points_lie(station, path.runs[-1], is_shunting=_ends_shunting(path))[1:]


def _ends_shunting(path: Path) -> bool:
    return bool(path.legs) and path.legs[-1].route.kind is RouteKind.SHUNT


def _as_points_lie(station: Station, start: Run, *, is_shunting: bool = False) -> tuple[Run, ...]:
    """Follows the track with all points in plus, up to the next signal that starts a route."""
    runs = [start]
    while not _is_end(station, runs[-1], is_shunting):
        exits = runs[-1].exits
        ways = [w.run for w in exits if not w.setting or w.setting.position is Position.PLUS]
        ahead = next(iter(ways or [way.run for way in exits]), None)
        if ahead is None or ahead in runs:
            break
        if is_shunting and station.sections[ahead.section].spec.line:
            break
        runs.append(ahead)
    return tuple(runs)


def _is_end(station: Station, run: Run, is_shunting: bool) -> bool:
    signal = station.signals.get(run.signal or "")
    return signal is not None and not signal.is_indicator and (signal.is_main or is_shunting)
