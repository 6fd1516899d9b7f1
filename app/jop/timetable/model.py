"""A timetable's daily workings, and the routes that take each of them through the station."""

import re
from collections import deque
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import TypeAlias

from msgspec import Struct

from jop.protocol.terms import DAY, HOUR, MINUTE, Millis, RouteKind
from jop.station.model import Route, Station
from jop.text import fold

_TIME = re.compile(r"(\d{1,2}) ?[:.,] ?(\d\d)(?:[:.](\d\d))?")

Leg: TypeAlias = tuple[Route, ...]
"""The routes from one halt to the next."""


class Working(Struct, frozen=True):
    """A train or a shunting move. Its times are since midnight."""

    number: str
    kind: str
    origin: str
    halts: tuple[str, ...]
    """A train's track; the sections on which a shunting move changes direction."""
    destination: str
    arrival: Millis | None
    """When it arrives; None for a train that passes through, and for a shunting move."""
    departure: Millis
    length: float
    speed: float

    @property
    def shunts(self) -> bool:
        return is_shunting(self.kind)

    @property
    def stops(self) -> bool:
        return self.arrival is not None

    @property
    def turns_back(self) -> bool:
        return self.origin == self.destination and not self.shunts


Timetable: TypeAlias = tuple[Working, ...]


def is_shunting(kind: str) -> bool:
    return fold(kind) in ("shunt", "posun")


def time_of_day(text: str) -> Millis | None:
    """Reads a time such as `7:05`, `7.05` or `07:05:30`; None if it is not one."""
    if not (match := _TIME.fullmatch(text.strip())):
        return None
    hours, minutes, seconds = (int(part or 0) for part in match.groups())
    time = hours * HOUR + minutes * MINUTE + seconds * 1000
    return time if minutes < 60 and seconds < 60 and time <= DAY else None


def legs_of(station: Station, working: Working, track: str | None = None) -> list[Leg] | None:
    """Finds a working's legs, or None if no routes lead that way. A train has two: in and out."""
    if working.shunts:
        return _shunting_legs(station, working)
    track = track or working.halts[0]
    line = station.lines[working.origin]
    entries = (r for r in _routes_off(station, line.sections) if r.line != line.id)
    inbound = _leg(station, entries, RouteKind.TRAIN, lambda route: route.end == track)
    if inbound is None:
        return None
    if working.stops:  # A driver calls at the first platform, whichever track the timetable names.
        platforms = (n for n, route in enumerate(inbound) if station.sections[route.end].platform)
        inbound = inbound[: next(platforms, len(inbound)) + 1]
    onward = (
        route
        for route in _routes_off(station, [inbound[-1].end])
        if (route.runs[0].direction is inbound[-1].runs[-1].direction) != working.turns_back
    )
    outbound = _leg(station, onward, RouteKind.TRAIN, lambda r: r.line == working.destination)
    return [inbound, outbound] if outbound else None


def _shunting_legs(station: Station, working: Working) -> list[Leg] | None:
    legs: list[Leg] = []
    for start, end in pairwise((working.origin, *working.halts, working.destination)):
        came = legs[-1][-1].runs[-1].direction if legs else None
        first = (r for r in _routes_off(station, [start]) if r.runs[0].direction is not came)
        leg = _leg(station, first, RouteKind.SHUNT, _ends_on(end))
        if leg is None:
            return None
        legs.append(leg)
    return legs


def _ends_on(section: str) -> Callable[[Route], bool]:
    return lambda route: route.end == section


def _routes_off(station: Station, sections: Iterable[str]) -> Iterable[Route]:
    runs = (run for section in sections for run in station.sections[section].runs)
    return (route for run in runs if run.signal for route in station.routes_from[run.signal])


def _leg(
    station: Station, first: Iterable[Route], kind: RouteKind, arrives: Callable[[Route], bool]
) -> Leg | None:
    """Finds the leg with the fewest routes, from one of `first` to one that `arrives`."""
    queue = deque[Leg]((route,) for route in first if route.kind is kind)
    seen: set[str] = set()
    while queue:
        leg = queue.popleft()
        if arrives(leg[-1]):
            return leg
        if (signal := leg[-1].next_signal) and signal not in seen:
            seen.add(signal)
            queue += ((*leg, route) for route in station.routes_from[signal] if route.kind is kind)
    return None
