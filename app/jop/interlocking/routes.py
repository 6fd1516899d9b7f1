"""Setting a train or shunting route, and watching over it while it stands."""

from collections.abc import Iterator

from jop.interlocking import conditions, locks, points, releasing
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.terms import RouteKind
from jop.station.model import Route

KINDS = {"VC": RouteKind.TRAIN, "PC": RouteKind.SHUNT}


def supervise(site: Site, key: str) -> None:
    """Locks a route once its points are in place, and drops its signal at any lost condition."""
    locking = site.lockings.get(key)
    if locking is None:
        return
    route = site.route_of(locking)
    if not locking.locked and not any(points.out_of_place(site, route.needs)):
        site.lockings.change(key, locked=True)
        return
    if locking.armed and _has_served(site, locking, route):
        locks.drop(site, locking)
    elif locking.armed and (lost := list(_lost_conditions(site, locking, route))):
        locks.drop(site, locking, lost)
    releasing.follow(site, key)


def _has_served(site: Site, locking: Locking, route: Route) -> bool:
    """A train signal drops as the train enters; a shunting signal once the movement is past."""
    first, front = releasing.first_section(site, route), site.front_of(route.signal)
    if route.kind is RouteKind.TRAIN:
        return locking.entered or site.turns_occupied(first)
    if not (locking.entered or site.is_occupied(first)):
        return False
    is_past = site.turns_free(first) or (front is not None and site.turns_free(front))
    return is_past or (locking.entered and site.at_stop(route.signal))


def _lost_conditions(site: Site, locking: Locking, route: Route) -> Iterator[Obstacle]:
    if site.failed:
        yield Obstacle(Why.INTERLOCKING_FAILED)
    for obstacle in points.out_of_place(site, route.needs):
        if locking.locked or obstacle.why is Why.POINTS_LOST:
            yield obstacle
    is_moving_in = site.is_occupied(releasing.first_section(site, route))
    own_track = route.sections if route.kind is RouteKind.SHUNT and is_moving_in else ()
    for obstacle in conditions.occupation(site, route, locking):
        if not (obstacle.why is Why.OCCUPIED and obstacle.element in own_track):
            yield obstacle
    for obstacle in conditions.crossings_out_of_order(site, route):
        if obstacle.element not in locking.waived:
            yield obstacle


def _arm(site: Site, locking: Locking) -> None:
    """Lets the signal clear. LET 11: what the operator has just confirmed is waived from now on."""
    confirmed = conditions.crossings_out_of_order(site, site.route_of(locking))
    waived = tuple(dict.fromkeys(obstacle.element for obstacle in confirmed))
    site.lockings.change(
        locking.id,
        armed=True,
        waived=waived,
        dropped_by=(),
        entered=False,
        vacated=(),
        passed={},
        cancelled_at=None,
    )


def _clearing_obstacles(site: Site, route: Route, own: Locking | None) -> Iterator[Obstacle]:
    if site.signals[route.signal].calling_on:
        yield Obstacle(Why.CALLING_ON, route.signal)
    yield from conditions.occupation(site, route, own)
    yield from conditions.crossings_out_of_order(site, route)
    yield from conditions.failed_information(site, route)
    yield from conditions.route_remarks(site, route)


def _setting_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    routes = conditions.routes_for(site, order, KINDS[order.name])
    if not routes:
        yield conditions.no_such_route(order)
        return
    yield from conditions.conflicts(site, routes[0])
    yield from conditions.unavailable_points(site, routes[0])
    yield from _clearing_obstacles(site, routes[0], None)


def _set(site: Site, order: Order) -> None:
    route = conditions.routes_for(site, order, KINDS[order.name])[0]
    _arm(site, locks.reserve(site, route))


def _starts_no_route(site: Site, order: Order) -> Why | None:
    routes = site.station.routes_from[order.element]
    return unless(any(route.kind is KINDS[order.name] for route in routes), Why.NOT_EQUIPPED)


def _clear_again_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    locking = releasing.locking_of(site, order)
    route = site.route_of(locking)
    for section in route.sections:
        if section not in locking.held:
            yield Obstacle(Why.SECTION_NOT_LOCKED, section)
        elif site.sections[section].release_at is not None:
            yield Obstacle(Why.ROUTE_RELEASING, section)
    yield from points.out_of_place(site, route.needs)
    for obstacle in _clearing_obstacles(site, route, locking):
        if obstacle.effect is not Effect.WARNS:
            yield obstacle


_SET = Handler(_set, _setting_obstacles, _starts_no_route)

HANDLERS = {
    "VC": _SET,
    "PC": _SET,
    "DN": Handler(
        lambda site, order: _arm(site, releasing.locking_of(site, order)),
        _clear_again_obstacles,
        releasing.no_ordinary_route,
    ),
}
