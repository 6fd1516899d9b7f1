"""A timetable's daily workings, and the routes that take each of them through the station."""

import re
from collections import deque
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import TypeAlias

from msgspec import Struct

from jop.protocol.terms import DAY, HOUR, MINUTE, Direction, Millis, RouteKind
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
    """A line, or a shunting move's section. Empty for a train that starts here."""
    halts: tuple[str, ...]
    """A train's track; the sections on which a shunting move changes direction."""
    destination: str
    """Likewise; empty for a train that ends here."""
    arrival: Millis | None
    """None for a train that passes through or starts here, and for a shunting move."""
    departure: Millis
    """For a train that ends here, its arrival."""
    length: float
    speed: float

    @property
    def shunts(self) -> bool:
        return is_shunting(self.kind)

    @property
    def stops(self) -> bool:
        return self.arrival is not None or self.starts

    @property
    def starts(self) -> bool:
        return not self.origin

    @property
    def ends(self) -> bool:
        return not self.destination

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
    """Finds a working's legs, or None if no routes lead that way.

    A train has one in and one out, unless it starts or ends here. One that stops leaves the way
    that it came if no route leads on to its line.
    """
    if working.shunts:
        return _shunting_legs(station, working)
    track = track or working.halts[0]
    if working.starts:
        outbound = leg_to_line(station, routes_off(station, [track]), working.destination)
        return [outbound] if outbound else None
    line = station.lines[working.origin]
    entries = (r for r in routes_off(station, line.sections) if r.line != line.id)
    return train_legs(station, working, entries, track)


def train_legs(
    station: Station, working: Working, first: Iterable[Route], track: str
) -> list[Leg] | None:
    """Finds the legs of a train that is on its way in, and takes one of the `first` routes."""
    inbound = _leg(station, first, RouteKind.TRAIN, _ends_on(track))
    if inbound is None:
        return None
    if working.stops:  # A driver calls at the first platform, whichever track the timetable names.
        platforms = (n for n, route in enumerate(inbound) if station.sections[route.end].platform)
        inbound = inbound[: next(platforms, len(inbound)) + 1]
    if working.ends:
        return [inbound]
    heading, off = inbound[-1].runs[-1].direction, list(routes_off(station, [inbound[-1].end]))
    for way in (heading, heading.opposite) if working.stops else (heading,):
        onward = (route for route in off if route.runs[0].direction is way)
        if outbound := leg_to_line(station, onward, working.destination):
            return [inbound, outbound]
    return None


def leg_to_line(station: Station, first: Iterable[Route], line: str) -> Leg | None:
    """Finds the fewest train routes that lead onto a line, from one of the `first`."""
    return _leg(station, first, RouteKind.TRAIN, lambda route: route.line == line)


def _shunting_legs(station: Station, working: Working) -> list[Leg] | None:
    legs: list[Leg] = []
    for start, end in pairwise((working.origin, *working.halts, working.destination)):
        came = legs[-1][-1].runs[-1].direction if legs else None
        first = (r for r in routes_off(station, [start]) if r.runs[0].direction is not came)
        leg = _leg(station, first, RouteKind.SHUNT, _ends_on(end))
        if leg is None:
            return None
        legs.append(leg)
    return legs


def turns_made(station: Station, working: Working, section: str, direction: Direction) -> int:
    """How often a shunting move has changed direction, as told by where it is and how it faces."""
    starts, legs = (working.origin, *working.halts), legs_of(station, working) or ()
    for count, (start, leg) in enumerate(zip(starts, legs, strict=False)):
        way = (start, *(name for route in leg for name in route.sections))
        if section in way and direction is leg[0].runs[0].direction:
            return count
    return 0


def _ends_on(section: str) -> Callable[[Route], bool]:
    return lambda route: route.end == section


def routes_off(station: Station, sections: Iterable[str]) -> Iterable[Route]:
    """The routes from the signals on those sections, in both directions."""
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
