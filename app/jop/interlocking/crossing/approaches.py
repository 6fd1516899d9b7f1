"""Finds the approach of a train route or of PN: the sections in which a train starts Stůj.

Both are traced back from the crossing in the same way (LET 2, 13): over the sections between it
and the signal, the one in front of the signal, and each route that leads up with the section in
front of it. Where no route leads up, the trace follows the points as they lie (ours). They differ
in where they end: a train route's at the table's start, and PN's at t_L from the crossing.
"""

from collections.abc import Callable, Iterator
from math import inf

from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.terms import KMH, Direction, RouteKind, SignalType
from jop.station.model import SHUNTING_SPEED, Passing, Route, Run, Track, facing_points


def occupied_approach(site: Site, passing: Passing) -> list[str]:
    """Lists the sections of a route's approach that may hold a train.

    TS annex B: the approach ends at the table's start, even inside the route itself.
    """
    trace = _trace_of_route(site, passing)
    return [s for s in trace.sections if site.is_obstructed(s) or s in trace.blind]


def _trace_of_route(site: Site, passing: Passing) -> "_Trace":
    return _Trace(site, passing, passing.own_approach, lambda section, _: section in passing.zone)


def calling_on_approach(site: Site, passing: Passing) -> list[str]:
    """Lists the sections of PN's approach (TS 3.13).

    Ours: it reaches to the first border from which the fastest permitted run takes t_L, or to the
    table's start if that is farther. Where a train may be running on an ordinary route from
    the signal, that route's approach stays in force too.
    """
    t_l, row = site.station.crossings[passing.crossing].spec.t_L, passing.calling_on

    def is_within(section: str, seconds: float) -> bool:
        is_in_table = row and row.start and row.way.get(section, inf) <= row.way[row.start]
        return bool(is_in_table) or round(seconds, 6) < t_l

    sections = _Trace(site, passing, passing.least_calling_on_approach, is_within).sections
    locking = site.locking_on(passing.track.section)
    if locking and locking.route == passing.route.id and _allows_its_speed(locking):
        sections |= _trace_of_route(site, passing).sections
    return list(sections)


def _allows_its_speed(locking: Locking) -> bool:
    """Whether a train may run at the route's speed: it is ordinary, or was when the train came."""
    return not locking.emergency or locking.kept_until is not None


def open_to(site: Site, track: Track, direction: Direction) -> list[str]:
    """Lists the sections from which a train could come to a crossing past no signal at stop.

    Only facing points turn it aside, and it does not obey a shunting signal.
    """
    trail = [run.back for run in track.axis if run.direction is direction]
    seen = dict.fromkeys(trail)
    while trail:
        outward = trail.pop()
        for way in outward.exits:
            is_turned_aside = len(outward.exits) == 1 and not site.may_lie(way.setting)
            if way.run not in seen and not is_turned_aside and not _stops(site, way.run.back):
                seen[way.run] = None
                trail.append(way.run)
    return list(dict.fromkeys(run.section for run in seen))


def _stops(site: Site, run: Run) -> bool:
    """Whether a train must stop at the end of the run."""
    signal = site.station.signals.get(run.signal or "")
    return (
        signal is not None and signal.spec.type is not SignalType.SHUNT and site.at_stop(signal.id)
    )


def ways_on(site: Site, signal: str) -> list[Route]:
    """Lists the routes that a movement past the signal could take, as the points lie.

    A way onto a crossing that is no route is listed with them.
    """
    onward = site.station.routes_from[signal]
    ways = [route for route in onward if _may_be_taken(site, route)]
    unrouted = [p.route for p in site.unrouted_from[signal] if all(map(site.may_lie, p.facing))]
    return ([way for way in ways if way.kind is RouteKind.TRAIN] or ways or onward) + unrouted


def _may_be_taken(site: Site, route: Route) -> bool:
    return all(map(site.may_lie, facing_points(route.runs)))


class _Trace:
    """Follows the track back from a crossing's covering signal, for as long as it is near enough.

    `is_within` is asked about each section, with the least seconds from its near border to the
    crossing. Those of `own` are in the approach anyway.
    """

    def __init__(
        self,
        site: Site,
        passing: Passing,
        own: tuple[str, ...],
        is_within: Callable[[str, float], bool],
    ) -> None:
        self.sections = dict.fromkeys(own)
        self.blind: set[str] = set()
        """The undetected sections in which a train may stand at a signal, or enter unseen."""
        self._site = site
        self._is_within = is_within
        self._soonest: dict[str | Run, float] = {}
        seconds = passing.distance / (SHUNTING_SPEED * KMH)
        if not self._up_to(passing.route.signal, seconds, for_trains=True):
            self._note_blind(own[0])

    def _up_to(self, signal: str, seconds: float, *, for_trains: bool) -> bool:
        """Takes in what leads up to a signal. False if the approach ends short of that."""
        front = self._site.station.signals[signal].front
        if front is None or not self._take(front.section, seconds):
            return False
        if for_trains:
            self._note_blind(front.section)
        if self._is_sooner(signal, seconds):
            for route, speed in self._leading(signal):
                self._along(route, speed, seconds)
            if self._site.locking_up_to(signal) is None:
                self._as_points_lie(front.back, seconds)
        return True

    def _leading(self, signal: str) -> Iterator[tuple[Route, int]]:
        """Gives the route that leads up to a signal, and the way of any PN, with their speeds.

        That of a PN with no route counts until the movement that it has let in has arrived.
        """
        site = self._site
        if locking := site.locking_up_to(signal):
            route = site.route_of(locking)
            yield route, route.speed if _allows_its_speed(locking) else SHUNTING_SPEED
        for route in site.station.routes_up_to[signal]:
            is_open = site.signals[route.signal].calling_on or site.open_ways.get(route.signal)
            if is_open and _may_be_taken(site, route):
                yield route, SHUNTING_SPEED

    def _along(self, route: Route, speed: int, seconds: float) -> None:
        outermost = route.end
        for run in reversed(route.runs):
            if not self._take(run.section, seconds):
                break
            outermost = run.section
            seconds += run.length / (speed * KMH)
        else:
            if self._up_to(route.signal, seconds, for_trains=route.kind is RouteKind.TRAIN):
                return
        self._note_blind(outermost)

    def _as_points_lie(self, outward: Run, seconds: float) -> None:
        """Takes in the sections from which the points lead here, or may if they are lost."""
        site, trail = self._site, [(outward, seconds)]
        while trail:
            run, seconds = trail.pop()
            if not self._is_sooner(run, seconds):
                continue
            section = site.station.sections[run.section]
            seconds += run.length / ((section.speed if section.spec.line else SHUNTING_SPEED) * KMH)
            ways = [way.run for way in run.exits if site.may_lie(way.setting)]
            if not run.exits or any(way.section != run.section for way in ways):
                self.sections[run.section] = None
            for way in ways:
                if way.section == run.section or self._is_within(way.section, seconds):
                    trail.append((way, seconds))

    def _take(self, section: str, seconds: float) -> bool:
        if self._is_within(section, seconds):
            self.sections[section] = None
        return section in self.sections

    def _is_sooner(self, place: str | Run, seconds: float) -> bool:
        """Whether no run from this signal or piece of track has been found yet that is as fast."""
        is_sooner = seconds < self._soonest.get(place, inf)
        if is_sooner:
            self._soonest[place] = seconds
        return is_sooner

    def _note_blind(self, section: str) -> None:
        if not self._site.is_detected(section):
            self.blind.add(section)
