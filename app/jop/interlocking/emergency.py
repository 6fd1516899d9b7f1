"""The calling-on aspect (PN) and emergency routes: a train route for PN, a shunting one for PP."""

from collections.abc import Iterator
from functools import partial

from jop.interlocking import arrivals, dangers, lines, locks, open_ways, points, routes, signals
from jop.interlocking.crossing import conditions, covering_signals
from jop.interlocking.crossing.approaches import ways_on
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Locking
from jop.interlocking.obstacles import listed, not_free
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.terms import Aspect, Millis, RouteKind, millis
from jop.station.model import Route


def supervise(site: Site, signal: str) -> None:
    """Puts PN out after its time, as a vehicle passes the signal, or if the interlocking fails.

    Ours: so does a fault or VOP at a crossing ahead that the operator has not confirmed.
    """
    open_ways.follow(site, signal)
    known, behind = site.signals[signal], site.station.signals[signal].behind
    if known.aspect is not Aspect.CALLING_ON:
        return
    is_passed = behind is not None and site.turns_occupied(behind.section)
    is_unwarned = _out_of_order(site, ways_on(site, signal)).difference(known.waived)
    if is_passed or is_unwarned or site.reached(known.lit_until) or site.failed:
        signals.put_to_stop(site, signal)


def _out_of_order(site: Site, ways: list[Route]) -> set[str]:
    """Names the states of LET 11 on the ways. An area that is not free is waived by itself."""
    found = (each for way in ways for each in conditions.crossings_out_of_order(site, way))
    return {f"{o.why} {o.element}" if o.why is Why.AREA_NOT_FREE else o.element for o in found}


def _route(kind: RouteKind, site: Site, order: Order) -> Route | None:
    return next(iter(routes.routes_for(site, order, kind)), None)


def _unmet_on_track(site: Site, route: Route) -> Iterator[Obstacle]:
    """Lists what an ordinary route would lack of track and points, for the operator to confirm."""
    own = site.locking_from(route.signal)
    for obstacle in routes.occupation(site, route, own):
        yield from [obstacle] if obstacle.why is Why.SECTION_LOCKED else listed([obstacle])
    yield from listed(points.out_of_place(site, route.needs))
    yield from listed(lines.failed_block(site, route))


def _unmet_at_crossings(site: Site, route: Route, *, calling_on: bool) -> Iterator[Obstacle]:
    """Lists what it would lack at its crossings, and the remarks on it.

    LET 4, 7: the signal delay is listed with the rest, and may be overridden like it.
    """
    yield from conditions.crossings_out_of_order(site, route)
    yield from routes.failed_information(site, route)
    yield from listed(covering_signals.remaining_delays(site, route, calling_on=calling_on))
    yield from routes.route_remarks(site, route)


def _route_obstacles(kind: RouteKind, site: Site, order: Order) -> Iterator[Obstacle]:
    route = _route(kind, site, order)
    if route is None:
        yield routes.no_such_route(order)
        return
    yield from routes.conflicts(site, route, locks.whole_locking(site, route))
    yield from open_ways.against(site, route)
    yield from signals.holds_at_stop(site, route)
    yield from _unmet_on_track(site, route)
    yield from _unmet_at_crossings(site, route, calling_on=kind is RouteKind.TRAIN)
    yield from listed(lines.against_direction(site, route.signal, route.runs))
    if oncoming := listed(arrivals.oncoming(site, route)):
        yield from (*listed(not_free(site, [route.end])), *oncoming)


def bare_obstacles(site: Site, signal: str) -> Iterator[Obstacle]:
    """Lists the obstacles of PN with no destination, along each way that the points may lead."""
    own = site.locking_from(signal)
    if own is None:
        yield Obstacle(Why.WITHOUT_ROUTE, signal, effect=Effect.CONFIRM)
    if site.signals[signal].locked:
        yield Obstacle(Why.SIGNAL_LOCKED, signal)
    if site.signals[signal].dark:
        yield Obstacle(Why.SIGNAL_DARK, signal)
    way = open_ways.way_from(site, signal)
    for route in ways_on(site, signal):
        yield from signals.holds_at_stop(site, route)
        # Where the points lead off every route, those routes still speak for their crossings.
        if all(run in way.runs for run in route.runs):
            yield from _unmet_on_track(site, route)
        yield from _unmet_at_crossings(site, route, calling_on=True)
    yield from dangers.of_calling_on(site, way)


def _obstacles(kind: RouteKind, site: Site, order: Order) -> Iterator[Obstacle]:
    if not site.at_stop(order.element):
        yield Obstacle(Why.SIGNAL_CLEAR, order.element)
    if kind is RouteKind.TRAIN and order.end is None:
        yield from bare_obstacles(site, order.element)
    else:
        yield from _route_obstacles(kind, site, order)


def _lock_route(kind: RouteKind, site: Site, order: Order) -> None:
    """Drops the signal, and locks the emergency route if the order names one.

    An ordinary route along the same path becomes the emergency route.
    """
    signals.put_to_stop(site, order.element)
    if route := _route(kind, site, order):
        locks.reserve(site, route, emergency=True)


def _command_calling_on(site: Site, order: Order) -> None:
    _lock_route(RouteKind.TRAIN, site, order)
    site.signals.change(order.element, calling_on=True)
    if order.end is None:
        open_ways.open_from(site, order.element)


def _was_put_out(site: Site, order: Order) -> bool:
    """Whether the signal has been put to stop, by STUJ for instance, before PN was confirmed."""
    return not site.signals[order.element].calling_on


def _lock_shunting_route(site: Site, order: Order) -> None:
    """Locks PP's route, and bars Volno until ZUZ at each crossing that its signal covers.

    TS 3.17: that holds wherever the route leads.
    """
    _lock_route(RouteKind.SHUNT, site, order)
    for route in site.station.routes_from[order.element]:
        for passing in site.station.passings[route.id]:
            site.crossings.change(passing.crossing, emergency_shunt=True)


def permit(site: Site, order: Order) -> None:
    """Notes that a movement may now come onto the signal's route. For PP it is told so by word."""
    if locking := site.locking_from(order.element):
        site.lockings.change(locking.id, cleared=True, permitted=locking.emergency)


def _light(site: Site, order: Order) -> None:
    permit(site, order)
    until = site.now + millis(site.times.calling_on)
    route = _route(RouteKind.TRAIN, site, order)
    waived = tuple(sorted(_out_of_order(site, [route] if route else ways_on(site, order.element))))
    site.signals.change(order.element, aspect=Aspect.CALLING_ON, lit_until=until, waived=waived)


def _extension_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    return bare_obstacles(site, order.element)


def _release_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    if site.signals[order.element].calling_on:
        yield Obstacle(Why.CALLING_ON, order.element)
    locking = locks.locking_of(site, order)
    yield from dangers.of_release(site, locking)
    if (until := release_time(site, locking)) is not None:
        yield Obstacle(Why.RELEASE_WAITS, order.element, effect=Effect.WARNS, until=until)


def release_time(site: Site, locking: Locking) -> Millis | None:
    """Gives the time for which RNZ must wait, unless it may act at once."""
    until = locking.kept_until
    return None if until is None or site.reached(until) else until


def _release(site: Site, order: Order) -> None:
    locking = locks.locking_of(site, order)
    if (until := release_time(site, locking)) is None:
        locks.release(site, locking, locking.held)
        return
    for section in locking.held:
        site.sections.change(section, release_at=until)


def _no_emergency_route(site: Site, order: Order) -> Why | None:
    locking = site.locking_from(order.element)
    return unless(locking and locking.emergency, Why.NO_ROUTE)


def _not_lit(site: Site, order: Order) -> Why | None:
    return unless(site.signals[order.element].aspect is Aspect.CALLING_ON, Why.NO_CALLING_ON)


_UNLOCKING = points.clamp_is(False)


def _unlocking_obstacles(site: Site, order: Order) -> list[Obstacle]:
    return [*_UNLOCKING.obstacles(site, order), *dangers.of_unlocking(site, order.element)]


HANDLERS = {
    "ZAV<": _UNLOCKING._replace(obstacles=_unlocking_obstacles),
    "PN": Handler(
        _light,
        partial(_obstacles, RouteKind.TRAIN),
        lambda site, order: unless(site.station.signals[order.element].is_main, Why.NOT_EQUIPPED),
        prepare=_command_calling_on,
        withdraw=lambda site, order: signals.put_to_stop(site, order.element),
        has_lapsed=_was_put_out,
    ),
    "PPN": Handler(_light, _extension_obstacles, _not_lit),
    "PP": Handler(
        permit,
        partial(_obstacles, RouteKind.SHUNT),
        lambda site, order: unless(
            site.station.signals[order.element].serves_shunting, Why.NOT_EQUIPPED
        ),
        prepare=_lock_shunting_route,
    ),
    "RNZ": Handler(_release, _release_obstacles, _no_emergency_route),
}
