"""The ways that trains can take through a station, and whether all of them can get out.

Theory of operation
-------------------

A train goes from one `Rest` to the next by a `Leg`: the routes that must be set together, since it
could not stand between them. The rests and legs that lead to its destination make a small tree.

A train at a rest holds the sections under it, and on a line the whole line. A leg can be taken if
no other train holds what it needs. `stuck` plays such moves through, as the banker's algorithm
does, and counts the trains that no order of them gets out. A route is set, and a neighbour sends a
train, only if that count does not rise by it. Faults are left out, because they pass.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from jop.protocol.terms import Direction, RouteKind
from jop.station.model import Route, Station
from jop.timetable.model import routes_off

MOST_ROUTES = 8
"""In a row, from where a train is to its line."""
MOST_STATES = 3000
"""That one search looks at. What it has not got out by then counts as stuck."""


class Journey(NamedTuple):
    """What a train still has to do here."""

    destination: str
    """A line; empty if any will do, or if it ends here."""
    length: float
    stops: bool
    needs_platform: bool
    ends: bool
    has_called: bool = False
    is_strict: bool = True
    """Whether it may stand only on a track that is long enough."""


@dataclass(frozen=True, eq=False, slots=True)
class Leg:
    routes: tuple[Route, ...]
    needs: frozenset[str]
    then: "Rest | None"
    """None if it takes the train out of the station, or to its end."""


@dataclass(frozen=True, eq=False, slots=True)
class Rest:
    holds: frozenset[str]
    legs: tuple[Leg, ...]


class Mover(NamedTuple):
    """A train, as it will stand once it has used the routes that are set for it."""

    holds: frozenset[str]
    legs: tuple[Leg, ...]
    is_end: bool = False


class Ways:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._known: dict[tuple[str, Direction, Journey], tuple[Leg, ...]] = {}

    def legs_from(self, section: str, direction: Direction, journey: Journey) -> tuple[Leg, ...]:
        """The first legs of a train that faces the end of a section, with all that follow."""
        key = section, direction, journey
        if key not in self._known:
            if len(self._known) > MOST_STATES:
                self._known.clear()
            self._known[key] = self._legs(section, direction, journey, ())
        return self._known[key]

    def chain(self, legs: Sequence[Sequence[Route]]) -> tuple[Leg, ...]:
        """Makes a shunting move's legs, of which it has no choice, into a tree."""
        if not legs:
            return ()
        routes, onward = tuple(legs[0]), self.chain(legs[1:])
        then = Rest(frozenset({routes[-1].end}), onward) if onward else None
        return (Leg(routes, frozenset().union(*map(self._needs, routes)), then),)

    def _legs(
        self, section: str, direction: Direction, journey: Journey, came: tuple[Route, ...]
    ) -> tuple[Leg, ...]:
        """Gives the legs straight on or, for a train that has stopped and has none, back."""
        if len(came) >= MOST_ROUTES:
            return ()
        track = self._station.sections[section]
        may_turn = journey.has_called and journey.length <= track.room and not track.spec.line
        for way in (direction, direction.opposite) if may_turn else (direction,):
            preferred: dict[tuple[str, str], Route] = {}
            for route in routes_off(self._station, [section]):
                is_new = all(route.end != before.end for before in came)
                if route.kind is RouteKind.TRAIN and route.runs[0].direction is way and is_new:
                    preferred.setdefault((route.signal, route.end), route)
            legs = [leg for r in preferred.values() for leg in self._by(r, journey, came)]
            if legs:
                return tuple(legs)
        return ()

    def _by(self, route: Route, journey: Journey, came: tuple[Route, ...]) -> Iterator[Leg]:
        needs, track = self._needs(route), self._station.sections[route.end]
        line, direction = self._station.lines.get(route.line or ""), route.runs[-1].direction
        if line and direction is line.outward:
            has_served = journey.has_called or not journey.needs_platform
            if has_served and not journey.ends and journey.destination in ("", line.id):
                yield Leg((route,), needs, None)
            return
        fits = journey.length <= track.room
        may_call = not line and (track.platform or not journey.needs_platform)
        calls = journey.stops and not journey.has_called and may_call
        if calls and journey.is_strict and not fits:
            return
        if calls and journey.ends:
            yield Leg((route,), needs, None)
            return
        journey = journey._replace(has_called=journey.has_called or calls)
        onward = self._legs(route.end, direction, journey, (*came, route))
        if not (fits or line) and journey.is_strict:
            yield from (Leg((route, *leg.routes), needs | leg.needs, leg.then) for leg in onward)
        elif onward:
            holds = frozenset({route.end}) if fits else needs
            yield Leg((route,), needs, Rest(holds, onward))

    def _needs(self, route: Route) -> frozenset[str]:
        line = self._station.lines[route.line].sections if route.line else ()
        return frozenset((*route.sections, *route.fouls, *route.also_free, *line))


def after(leg: Leg) -> list[Mover]:
    """The train as it stands after a leg, unless it is out of the way for good."""
    return [Mover(leg.then.holds, leg.then.legs)] if leg.then else []


def held_by(movers: Sequence[Mover]) -> frozenset[str]:
    return frozenset().union(*(mover.holds for mover in movers))


def stuck(movers: Sequence[Mover]) -> int:
    """Counts the trains that cannot be got out, with the best order of moves."""
    return _least_stuck([mover for mover in movers if not mover.is_end], set())


def _least_stuck(movers: list[Mover], seen: set[frozenset[Mover]]) -> int:
    movers = _without_the_free(movers)
    least, hopeless = len(movers), sum(not mover.legs for mover in movers)
    if least == hopeless or (state := frozenset(movers)) in seen or len(seen) > MOST_STATES:
        return least
    seen.add(state)
    for index, mover in enumerate(movers):
        others = movers[:index] + movers[index + 1 :]
        held = held_by(others)
        for leg in mover.legs:
            if leg.needs.isdisjoint(held):
                least = min(least, _least_stuck(others + after(leg), seen))
                if least == hopeless:
                    return least
    return least


def _without_the_free(movers: list[Mover]) -> list[Mover]:
    """Takes out each train that can go all its way while the others stand. That harms none."""
    for index, mover in enumerate(movers):
        others = movers[:index] + movers[index + 1 :]
        if _gets_out(mover.legs, held_by(others)):
            return _without_the_free(others)
    return movers


def _gets_out(legs: tuple[Leg, ...], held: frozenset[str]) -> bool:
    return any(
        leg.needs.isdisjoint(held) and (leg.then is None or _gets_out(leg.then.legs, held))
        for leg in legs
    )
