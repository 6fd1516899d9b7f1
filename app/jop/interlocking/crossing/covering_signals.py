"""What a crossing lets the signals that cover it show.

A signal awaits the signal delay: the time for which Stůj must have been given before it clears.
A crossing indicator (přejezdník) tells the driver that Stůj is given (TS 3.10c).
"""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from jop.interlocking.crossing.approaches import ways_on
from jop.interlocking.crossing.cause_table import RULES, is_in_force, limit_times
from jop.interlocking.crossing.equipment import has_failed, health, warned_since
from jop.interlocking.crossing.movements import guarded_passings, rows_in_force
from jop.interlocking.crossing.stuj import is_opened
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.parts import INFORMATION
from jop.protocol.states import Cause
from jop.protocol.terms import Aspect, Health, RouteKind, millis
from jop.station.model import SHUNTING_SPEED, Approach, Crossing, Passing, Route, Row


class _Leg(NamedTuple):
    """A route on a movement's way to a crossing, and the km/h that its signal allows."""

    route: Route
    speed: int


def remaining_delays(site: Site, route: Route, *, calling_on: bool = False) -> Iterator[Obstacle]:
    """Names the delays that have not run out. They count Stůj by any cause, but not in a fault."""
    first = _Leg(route, SHUNTING_SPEED if calling_on else route.speed)
    delays = (*_own(site, route, calling_on), *_ahead(site, (first,)))
    found = []
    for passing, seconds in delays:
        since = warned_since(site, passing.crossing)
        if seconds > 0 and _is_awaited(site, passing) and not site.has_run(seconds, since):
            until = None if since is None else since + millis(seconds)
            found.append(Obstacle(Why.SIGNAL_DELAY, passing.crossing, until=until))
    yield from dict.fromkeys(found)


def _is_awaited(site: Site, passing: Passing) -> bool:
    """Whether the delay applies: to a shunting route, or to a train route or PN that causes Stůj.

    With its approach free neither of those has a cause of Stůj, and so no delay.
    """
    route = passing.route
    is_shunting = route.kind is RouteKind.SHUNT and not site.signals[route.signal].calling_on
    return is_shunting or any(
        RULES[cause.kind].imposes_delay
        and (cause.track, cause.direction) == (passing.track.name, passing.direction)
        for cause in site.crossings[passing.crossing].causes
    )


def _own(site: Site, route: Route, calling_on: bool) -> Iterator[tuple[Passing, float]]:
    """Gives the delay for each crossing on the route: t_ns of the table (TS annex B).

    Where no row settles it, it is the longest that could apply.
    """
    for passing in guarded_passings(site, route):
        rows = rows_in_force(site, passing) or passing.rows
        if calling_on and passing.calling_on:
            rows = [passing.calling_on]
        whole = ceil(site.station.crossings[passing.crossing].spec.t_L)
        yield passing, max((_t_ns(site, row) for row in rows), default=whole)


def _t_ns(site: Site, row: Row) -> float:
    """Picks a row's delay. A shorter one holds only while its sections are free (LET 9)."""
    shorter = [each for each in row.spec.shorter if not any(map(site.may_hold_vehicle, each.free))]
    return min([row.spec.t_ns, *(each.t_ns for each in shorter)])


def _ahead(site: Site, legs: tuple[_Leg, ...]) -> Iterator[tuple[Passing, float]]:
    """Gives the delay for each crossing beyond the clear signals that the legs lead up to.

    LET 7: it is t_L less the run to the crossing.
    """
    signal = legs[-1].route.next_signal
    if signal is None or any(leg.route.signal == signal for leg in legs):
        return
    for leg, passings in _onward(site, signal):
        for passing in passings:
            rows = () if site.signals[signal].calling_on else passing.rows
            speed = max([leg.speed, *(row.spec.speed for row in rows)])
            t_l = site.station.crossings[passing.crossing].spec.t_L
            yield passing, ceil(t_l - _run_time(legs, passing, speed))
        yield from _ahead(site, (*legs, leg))


def _onward(site: Site, signal: str) -> Iterator[tuple[_Leg, list[Passing]]]:
    """Gives the ways on which a movement may run past a signal, with the crossings to wait for.

    A commanded PN counts as a clear signal. So does PP, whose own crossings have had Stůj since it
    was given. Nothing is awaited at a crossing whose fault or VOP the operator answers for.
    """
    known, locking = site.signals[signal], site.locking_from(signal)
    if known.calling_on:
        for way in ways_on(site, signal):
            sound = [p for p in guarded_passings(site, way) if not _is_out_of_order(site, p)]
            yield _Leg(way, SHUNTING_SPEED), sound
    elif locking:
        route = site.route_of(locking)
        if known.aspect in (Aspect.PROCEED, Aspect.SHUNT):
            sound = [p for p in guarded_passings(site, route) if p.crossing not in locking.waived]
            yield _Leg(route, route.speed), sound
        elif locking.emergency and route.kind is RouteKind.SHUNT:
            yield _Leg(route, SHUNTING_SPEED), []


def _is_out_of_order(site: Site, passing: Passing) -> bool:
    is_excluded = passing.track.name in site.crossings[passing.crossing].excluded
    return is_excluded or health(site, site.station.crossings[passing.crossing]) is Health.FAULT


def _run_time(legs: tuple[_Leg, ...], passing: Passing, speed: float) -> float:
    """Works out the least seconds over the legs to a crossing, whose own signal allows `speed`.

    LET 2: a slow movement may speed up on the track from which the next route starts.
    """
    first = legs[0]
    throat = sum(run.length for run in first.route.runs if run.section != first.route.end)
    stretches = (
        (throat, first.speed if first.speed <= SHUNTING_SPEED else max(first.speed, speed)),
        (first.route.length - throat, max(first.speed, speed)),
        *((leg.route.length, max(leg.speed, speed)) for leg in legs[1:]),
        (passing.distance, speed),
    )
    return sum(3.6 * metres / km_h for metres, km_h in stretches)


def indicator_aspect(site: Site, indicator: str) -> Aspect:
    """Works out an indicator's aspect: closed only if each crossing that it covers is.

    TS 4.3: where passenger information has failed, the white light of closed flashes.
    """
    served = {
        crossing.id: [each for each in crossing.approaches if indicator in each.spec.indicators]
        for crossing in site.crossings_by_indicator.get(indicator, ())
    }
    is_closed = bool(served) and all(
        any(_is_closed_for(site, site.station.crossings[name], each) for each in approaches)
        for name, approaches in served.items()
    )
    if not is_closed:
        return Aspect.OPEN
    is_silent = any(has_failed(site, name, INFORMATION) for name in served)
    return Aspect.CLOSED_FLASHING if is_silent else Aspect.CLOSED


def _is_closed_for(site: Site, crossing: Crossing, approach: Approach) -> bool:
    known = site.crossings[crossing.id]
    return (
        approach.spec.track not in known.excluded
        and not is_opened(site, crossing)
        and site.has_run(approach.spec.t_ns, warned_since(site, crossing.id))
        and any(_holds_closed(site, crossing, approach, cause) for cause in known.causes)
    )


def _holds_closed(site: Site, crossing: Crossing, approach: Approach, cause: Cause) -> bool:
    """Whether a cause is that of a train on this approach, and still counts for its indicator.

    TS 3.6: NUP and the first part of the limit time drop the aspect, while Stůj goes on.
    """
    is_its_train = RULES[cause.kind].closes_indicator and cause.track == approach.spec.track
    if not is_its_train or cause.direction not in (None, approach.spec.direction):
        return False
    limits = limit_times(site, crossing, cause)
    is_dropped = cause.indicator_dropped or (limits and site.reached(limits.indicator))
    return is_in_force(cause) and not is_dropped
