"""What a route needs: to be set, and for its signal to stay clear."""

from collections.abc import Iterator

from jop.interlocking import lines, points
from jop.interlocking.crossing.equipment import health
from jop.interlocking.memory import Locking
from jop.interlocking.sections import locked_by_others, not_free, remarks
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.terms import Health, Lie, RouteKind
from jop.station.model import Passing, Route
from jop.station.routes import leads_via


def routes_for(site: Site, order: Order, kind: RouteKind) -> list[Route]:
    """The paths that an order can mean, the preferred one first."""
    return [
        route
        for route in site.station.routes_from[order.element]
        if route.kind is kind and route.end == order.end and leads_via(route, order.via)
    ]


def no_such_route(order: Order) -> Obstacle:
    return Obstacle(Why.NO_SUCH_ROUTE, order.element, order.end or "")


def conflicts(site: Site, route: Route, own: Locking | None = None) -> Iterator[Obstacle]:
    """The locks that stand against a route. Not even a documented command overrides them."""
    yield from locked_by_others(site, (*route.sections, *route.fouls), own)
    for need in route.needs:
        yield from points.held_against(site, need.points, need.position)


def occupation(site: Site, route: Route, own: Locking | None = None) -> Iterator[Obstacle]:
    """All its track must be free, but a shunting route's destination may be occupied.

    TS 3.12: so must a section that begins in front of the signal at which the route ends.
    """
    sections = route.sections
    if route.kind is RouteKind.SHUNT and site.is_occupied(route.end):
        sections = sections[:-1]
    yield from not_free(site, (*sections, *route.fouls, *route.also_free))
    yield from lines.departure_obstacles(site, route, own)


def unavailable_points(site: Site, route: Route) -> Iterator[Obstacle]:
    for name, position, *_ in route.needs:
        if site.lie(name) is Lie.LOST:
            yield Obstacle(Why.POINTS_LOST, name)
        elif not points.is_bound_for(site, name, position):
            yield from points.occupied(site, name)


def guarded_passings(site: Site, route: Route) -> list[Passing]:
    """The route's crossings, less those that the shunting crew guards by itself (TS 2.4)."""
    return [passing for passing in site.station.passings[route.id] if not passing.track.exempt]


def crossings_out_of_order(site: Site, route: Route) -> Iterator[Obstacle]:
    """LET 11: over a crossing in fault, or a track under VOP, a route must be confirmed."""
    for passing in guarded_passings(site, route):
        name, track = passing.crossing, passing.track.name
        if health(site, site.station.crossings[name]) is Health.FAULT:
            yield Obstacle(Why.CROSSING_FAULT, name, effect=Effect.CONFIRM)
        if track in site.crossings[name].excluded:
            yield Obstacle(Why.CROSSING_EXCLUDED, name, track, Effect.CONFIRM)


def failed_information(site: Site, route: Route) -> Iterator[Obstacle]:
    """TS 3.22: while passenger information has failed, an entry route must be confirmed."""
    if route.kind is RouteKind.TRAIN and route.line is None:
        for passing in guarded_passings(site, route):
            if "info" in site.equipment[passing.crossing].failed:
                yield Obstacle(Why.INFORMATION_FAILED, passing.crossing, effect=Effect.CONFIRM)


def route_remarks(site: Site, route: Route) -> Iterator[Obstacle]:
    crossings = (passing.crossing for passing in site.station.passings[route.id])
    used = (route.signal, *route.sections, *(need.points for need in route.needs), *crossings)
    return remarks(site, (*used, route.line) if route.line else used)
