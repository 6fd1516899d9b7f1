"""The signal delay: for how long Stůj must have been given before a signal clears."""

from collections.abc import Iterator
from math import ceil

from jop.interlocking.conditions import guarded_passings
from jop.interlocking.crossing.movements import rows_in_force
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import CauseKind
from jop.protocol.terms import Aspect, RouteKind, millis
from jop.station.model import SHUNTING_SPEED, Passing, Route, Row

_OF_A_MOVEMENT = {CauseKind.TRAIN_ROUTE, CauseKind.SHUNTING_ROUTE, CauseKind.CALLING_ON}


def remaining(site: Site, route: Route, *, calling_on: bool = False) -> Iterator[Obstacle]:
    """The delays that have not run out. They count from the start of Stůj, whatever caused it."""
    for passing, seconds in (*_own(site, route, calling_on), *_ahead(site, route, calling_on)):
        since = site.crossings[passing.crossing].closed_since
        if seconds > 0 and _is_awaited(site, passing) and not site.has_run(seconds, since):
            until = None if since is None else since + millis(seconds)
            yield Obstacle(Why.SIGNAL_DELAY, passing.crossing, until=until)


def _is_awaited(site: Site, passing: Passing) -> bool:
    """With its approach free a train route has no cause of Stůj, and so no delay."""
    return passing.route.kind is RouteKind.SHUNT or any(
        cause.kind in _OF_A_MOVEMENT
        and (cause.track, cause.direction) == (passing.track.name, passing.direction)
        for cause in site.crossings[passing.crossing].causes
    )


def _own(site: Site, route: Route, calling_on: bool) -> Iterator[tuple[Passing, float]]:
    """TS annex B: t_ns of the table. Where no row settles it, the longest that could apply."""
    for passing in guarded_passings(site, route):
        rows = rows_in_force(site, passing) or passing.rows
        if calling_on and passing.calling_on:
            rows = [passing.calling_on]
        whole = ceil(site.station.crossings[passing.crossing].spec.t_L)
        yield passing, max((_t_ns(site, row) for row in rows), default=whole)


def _t_ns(site: Site, row: Row) -> float:
    """LET 9: a shorter delay holds only while its sections are free."""
    shorter = [each for each in row.spec.shorter if not any(map(site.may_hold_vehicle, each.free))]
    return min([row.spec.t_ns, *(each.t_ns for each in shorter)])


def _ahead(site: Site, route: Route, calling_on: bool) -> Iterator[tuple[Passing, float]]:
    """LET 7: leading up to a clear signal over a crossing, t_L less the run to the crossing."""
    between, seen = 0.0, {route.signal}
    signal = route.next_signal
    while signal and signal not in seen and (locking := site.locking_from(signal)):
        if site.signals[signal].aspect not in (Aspect.PROCEED, Aspect.SHUNT):
            return
        seen.add(signal)
        onward = site.route_of(locking)
        for passing in guarded_passings(site, onward):
            if passing.crossing not in locking.waived:
                run = _run_time(route, passing, between, calling_on)
                yield passing, ceil(site.station.crossings[passing.crossing].spec.t_L - run)
        between += onward.length
        signal = onward.next_signal


def _run_time(route: Route, passing: Passing, between: float, calling_on: bool) -> float:
    """LET 2: a slow movement may speed up on the track from which the next route starts."""
    speed = max([passing.route.speed, *(row.spec.speed for row in passing.rows)])
    throat = sum(run.length for run in route.runs if run.section != route.end)
    is_slow = calling_on or route.kind is RouteKind.SHUNT
    throat_speed = SHUNTING_SPEED if is_slow else max(speed, route.speed)
    rest = route.length - throat + between + passing.distance
    return 3.6 * (throat / throat_speed + rest / speed)
