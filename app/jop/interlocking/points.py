"""Points and derailers: throwing, locking and supervising them."""

from collections.abc import Iterable, Iterator
from functools import partial

from jop.interlocking.alarms import set_alarm
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Locking
from jop.interlocking.obstacles import listed, not_free, remarks
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.field import PointsDetected, Throw
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import AlarmKind
from jop.protocol.terms import Lie, Position, millis
from jop.station.model import Need


def throw(site: Site, points: str, position: Position) -> None:
    """Commands points to a position. From then on, the old detection no longer counts."""
    if is_bound_for(site, points, position):
        return
    allowed = site.station.points[points].throw + site.times.throw_margin
    site.points.change(
        points,
        detected=None,
        thrown=position,
        overdue_at=site.now + millis(allowed),
        was_lost=site.lie(points) is Lie.LOST,
    )
    site.outputs.append(Throw(points, position))


def detect(site: Site, report: PointsDetected) -> None:
    """Takes in a report on points. While they move, only the commanded position is believed."""
    thrown = site.points[report.points].thrown
    if site.is_thrown(report.points) and report.position is not thrown:
        site.points.change(report.points, reported=True)
    else:
        site.points.change(report.points, detected=report.position, thrown=None, reported=True)


def supervise(site: Site, points: str) -> None:
    """Keeps up the alarm for points that are neither detected nor moving."""
    lost = site.points[points].reported and site.lie(points) is Lie.LOST
    set_alarm(site, points, AlarmKind.POINTS_LOST, lost)


def is_bound_for(site: Site, points: str, position: Position) -> bool:
    """Whether points lie in a position or are on their way to it."""
    moving_there = site.is_thrown(points) and site.points[points].thrown is position
    return moving_there or site.lies(points, position)


def held_against(site: Site, points: str, position: Position) -> Iterator[Obstacle]:
    """Names the locks that keep points from going to a position."""
    if site.points[points].clamped and not is_bound_for(site, points, position):
        yield Obstacle(Why.POINTS_CLAMPED, points)
    for locking in _lockings(site, points):
        route = site.route_of(locking)
        if any(need.points == points and need.position is not position for need in route.needs):
            yield Obstacle(Why.POINTS_LOCKED, points, route.signal)


def occupied(site: Site, points: str) -> Iterator[Obstacle]:
    for section in site.station.points[points].sections:
        if site.is_obstructed(section):
            yield Obstacle(Why.POINTS_OCCUPIED, points, section)


def out_of_place(site: Site, needs: Iterable[Need]) -> Iterator[Obstacle]:
    """Names the points that are not detected as a route needs them."""
    for points, position, *_ in needs:
        if site.lie(points) is Lie.LOST:
            yield Obstacle(Why.POINTS_LOST, points)
        elif not site.lies(points, position):
            yield Obstacle(Why.POINTS_WRONG, points, position)


def _lockings(site: Site, points: str) -> list[Locking]:
    return [site.lockings[key] for key in site.points[points].lockings]


def _throw(position: Position, site: Site, order: Order) -> None:
    throw(site, order.element, position)


def _plain_throw_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    """Lists what refuses S+ and S-, which throw only free, unlocked points."""
    points = order.element
    if site.points[points].clamped:
        yield Obstacle(Why.POINTS_CLAMPED, points)
    for locking in _lockings(site, points):
        yield Obstacle(Why.POINTS_LOCKED, points, site.route_of(locking).signal)
    yield from occupied(site, points)
    yield from remarks(site, [points])


def _emergency_throw_obstacles(position: Position, site: Site, order: Order) -> Iterator[Obstacle]:
    """Lists the obstacles of NS+ and NS-, which throw occupied points but not against a lock."""
    yield from held_against(site, order.element, position)
    yield from listed(occupied(site, order.element))
    yield from remarks(site, [order.element])


def _unpowered(site: Site, order: Order) -> Why | None:
    return unless(not site.station.points[order.element].self_restoring, Why.NOT_EQUIPPED)


def _plain_throw(position: Position) -> Handler:
    return Handler(partial(_throw, position), _plain_throw_obstacles, _unpowered)


def _emergency_throw(position: Position) -> Handler:
    obstacles = partial(_emergency_throw_obstacles, position)
    return Handler(partial(_throw, position), obstacles, _unpowered)


def clamp_is(clamped: bool) -> Handler:
    def withheld(site: Site, order: Order) -> Why | None:
        changes = site.points[order.element].clamped != clamped
        return _unpowered(site, order) or unless(changes, Why.NO_CHANGE)

    def obstacles(site: Site, order: Order) -> list[Obstacle]:
        sections = () if clamped else site.station.points[order.element].sections
        return listed(not_free(site, sections))

    return Handler(
        lambda site, order: site.points.change(order.element, clamped=clamped), obstacles, withheld
    )


HANDLERS = {
    "S+": _plain_throw(Position.PLUS),
    "S-": _plain_throw(Position.MINUS),
    "NS+": _emergency_throw(Position.PLUS),
    "NS-": _emergency_throw(Position.MINUS),
    "ZAV>": clamp_is(True),
}
