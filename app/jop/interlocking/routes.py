"""Train and shunting routes: what one needs, setting it, and supervising it while it stands."""

from collections.abc import Iterator
from functools import partial

from jop.interlocking import lines, locks, open_ways, points, progress, signals
from jop.interlocking.crossing import conditions
from jop.interlocking.crossing.equipment import has_failed
from jop.interlocking.crossing.movements import guarded_passings
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Locking
from jop.interlocking.obstacles import locked_by_others, not_free, remarks
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.parts import INFORMATION
from jop.protocol.terms import Lie, RouteKind
from jop.station.model import Route


def routes_for(site: Site, order: Order, kind: RouteKind) -> list[Route]:
    """Lists the paths that an order can mean, the preferred one first."""
    return [
        route
        for route in site.station.routes_from[order.element]
        if route.kind is kind and route.end == order.end and route.leads_via(order.via)
    ]


def no_such_route(order: Order) -> Obstacle:
    return Obstacle(Why.NO_SUCH_ROUTE, order.element, order.end or "")


def conflicts(site: Site, route: Route, own: Locking | None = None) -> Iterator[Obstacle]:
    """Names the locks that stand against a route. They refuse an emergency route too."""
    yield from locked_by_others(site, (*route.sections, *route.fouls), own)
    for need in route.needs:
        yield from points.held_against(site, need.points, need.position)


def occupation(site: Site, route: Route, own: Locking | None = None) -> Iterator[Obstacle]:
    """Names the track that a route needs free, and that is not.

    A shunting route's destination may be occupied. TS 3.12: a section that begins in front of the
    signal at which the route ends must be free too.
    """
    sections = route.sections
    if route.kind is RouteKind.SHUNT and site.is_occupied(route.end):
        sections = sections[:-1]
    yield from not_free(site, (*sections, *route.fouls, *route.also_free))
    yield from lines.departure_obstacles(site, route, own)


def unavailable_points(site: Site, route: Route) -> Iterator[Obstacle]:
    """Names the route's points that are lost, or would have to move under a vehicle."""
    for name, position, *_ in route.needs:
        if site.lie(name) is Lie.LOST:
            yield Obstacle(Why.POINTS_LOST, name)
        elif not points.is_bound_for(site, name, position):
            yield from points.occupied(site, name)


def failed_information(site: Site, route: Route) -> Iterator[Obstacle]:
    """Asks for an entry route's confirmation where passenger information has failed (TS 3.22)."""
    if route.kind is RouteKind.TRAIN and route.line is None:
        for passing in guarded_passings(site, route):
            if has_failed(site, passing.crossing, INFORMATION):
                yield Obstacle(Why.INFORMATION_FAILED, passing.crossing, effect=Effect.CONFIRM)


def route_remarks(site: Site, route: Route) -> Iterator[Obstacle]:
    """Gives a warning for each note and possession on what the route uses."""
    crossings = (passing.crossing for passing in site.station.passings[route.id])
    used = (route.signal, *route.sections, *(need.points for need in route.needs), *crossings)
    return remarks(site, (*used, route.line) if route.line else used)


def supervise(site: Site, key: str) -> None:
    """Locks a route once its points are in place, and drops its signal at any lost condition.

    A route that the stack has set because a section turned is not shown that turning: it was the
    work of the movement before.
    """
    turned = site.turned
    if key in site.newly_set:
        site.turned = None
    _supervise(site, key)
    site.turned = turned


def _supervise(site: Site, key: str) -> None:
    locking = site.lockings.get(key)
    if locking is None:
        return
    route = site.route_of(locking)
    if not locking.locked and not any(points.out_of_place(site, route.needs)):
        site.lockings.change(key, locked=True)
        return
    if locking.armed and _has_served(site, locking, route):
        signals.drop(site, locking)
    elif locking.armed and (lost := list(_lost_conditions(site, locking, route))):
        signals.drop(site, locking, lost)
    locks.follow(site, key)


def _has_served(site: Site, locking: Locking, route: Route) -> bool:
    """Whether the movement has used the signal, so that it is to drop.

    A train signal drops as the train enters; a shunting signal once the movement is past.
    """
    first, front = progress.first_section(site, route), site.front_of(route.signal)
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
    is_moving_in = site.is_occupied(progress.first_section(site, route))
    own_track = route.sections if route.kind is RouteKind.SHUNT and is_moving_in else ()
    for obstacle in occupation(site, route, locking):
        if not (obstacle.why is Why.OCCUPIED and obstacle.element in own_track):
            yield obstacle
    if not site.at_stop(route.signal):
        yield from lines.failed_block(site, route)
    yield from conditions.unconfirmed(site, locking)


def _arm(site: Site, locking: Locking) -> None:
    """Lets the signal clear. LET 11: what the operator has just confirmed is waived from now on."""
    conditions.waive(site, locking)
    site.heads.put(locking.id, None)
    site.lockings.change(
        locking.id,
        armed=True,
        dropped_by=(),
        entered=False,
        vacated=(),
        passed={},
        overlapped=(),
        doubted={},
        cancelled_at=None,
    )


def _clearing_obstacles(site: Site, route: Route, own: Locking | None) -> Iterator[Obstacle]:
    if site.signals[route.signal].calling_on:
        yield Obstacle(Why.CALLING_ON, route.signal)
    yield from open_ways.against(site, route)
    yield from occupation(site, route, own)
    yield from conditions.crossings_out_of_order(site, route)
    yield from failed_information(site, route)
    yield from route_remarks(site, route)


def _setting_obstacles(kind: RouteKind, site: Site, order: Order) -> Iterator[Obstacle]:
    routes = routes_for(site, order, kind)
    if not routes:
        yield no_such_route(order)
        return
    yield from conflicts(site, routes[0])
    yield from unavailable_points(site, routes[0])
    yield from _clearing_obstacles(site, routes[0], None)
    yield from _too_long(site, routes[0])


def _too_long(site: Site, route: Route) -> Iterator[Obstacle]:
    """Warns of a train on its way to the signal that could not stand on the route's track."""
    if route.line or route.kind is not RouteKind.TRAIN:
        return
    room, leading_up = site.station.sections[route.end].room, set[str]()
    for train in site.trains.values():
        if train.length > room and train.direction is route.runs[0].direction:
            leading_up = leading_up or set(progress.track_leading_up(site, route.signal))
            if train.section in leading_up:
                yield Obstacle(Why.TRAIN_TOO_LONG, train.number, route.end, Effect.WARNS)


def _set(kind: RouteKind, site: Site, order: Order) -> None:
    route = routes_for(site, order, kind)[0]
    _arm(site, locks.reserve(site, route))


def _starts_no_route(kind: RouteKind, site: Site, order: Order) -> Why | None:
    routes = site.station.routes_from[order.element]
    return unless(any(route.kind is kind for route in routes), Why.NOT_EQUIPPED)


def _clear_again_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    locking = locks.locking_of(site, order)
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


def _setting(kind: RouteKind) -> Handler:
    return Handler(
        partial(_set, kind),
        partial(_setting_obstacles, kind),
        partial(_starts_no_route, kind),
        can_queue=True,
    )


HANDLERS = {
    "VC": _setting(RouteKind.TRAIN),
    "PC": _setting(RouteKind.SHUNT),
    "DN": Handler(
        lambda site, order: _arm(site, locks.locking_of(site, order)),
        _clear_again_obstacles,
        locks.no_ordinary_route,
    ),
}
