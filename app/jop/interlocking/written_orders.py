"""The written orders V and Op, as forms that are confirmed against a list.

An order is paper: it locks nothing and closes no crossing. So its list blocks nothing either, but
names all that the dispatcher answers for. The forms follow public descriptions of SŽ D1.
"""

from collections.abc import Iterable, Iterator

from jop.interlocking import emergency, lines, numbers, points, progress
from jop.interlocking.crossing import conditions
from jop.interlocking.crossing.approaches import ways_on
from jop.interlocking.crossing.equipment import health, warned_since
from jop.interlocking.crossing.movements import guarded_passings
from jop.interlocking.crossing.stuj import is_opened
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Locking
from jop.interlocking.obstacles import listed, not_free
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.commands import ORDER_OP, ORDER_V, train_named
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.terms import Health
from jop.station.model import Passing


def _unknown_train(site: Site, order: Order) -> Iterator[Obstacle]:
    if not (number := train_named(order)):
        yield Obstacle(Why.BAD_NUMBER)
    elif numbers.section_of(site, number) is None:
        yield Obstacle(Why.NO_SUCH_TRAIN, number)


def _passing_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    """Lists what PN with no destination would, and what PN would see to but an order does not."""
    signal, number = order.element, train_named(order)
    yield from _unknown_train(site, order)
    if not site.at_stop(signal):
        yield Obstacle(Why.SIGNAL_CLEAR, signal)
    section = numbers.section_of(site, number)
    locking = site.locking_from(signal)
    if locking and locking.entered and section in locking.held:
        yield from listed(_rest_of_route(site, locking, section or ""))
        return
    if section and section not in progress.track_leading_up(site, signal):
        yield Obstacle(Why.TRAIN_ELSEWHERE, number, section, Effect.CONFIRM)
    if site.failed:
        yield Obstacle(Why.INTERLOCKING_FAILED, effect=Effect.CONFIRM)
    for obstacle in emergency.bare_obstacles(site, signal):
        if obstacle.why is not Why.WAY_LAPSES:
            yield from [obstacle] if obstacle.effect is Effect.WARNS else listed([obstacle])
    if locking is None or locking.entered or locking.emergency or site.failed:
        passings = (each for way in ways_on(site, signal) for each in guarded_passings(site, way))
        yield from listed(_unwarned(site, passings))


def _rest_of_route(site: Site, locking: Locking, section: str) -> Iterator[Obstacle]:
    """Lists what is wrong ahead of a train that has overrun its signal, and is to go on."""
    route = site.route_of(locking)
    ahead = route.sections[route.sections.index(section) :]
    yield Obstacle(Why.ROUTE_ENTERED, route.signal)
    yield from [Obstacle(Why.INTERLOCKING_FAILED)] * site.failed
    yield from not_free(site, (*ahead[1:], *route.fouls))
    for name in ahead:
        if name not in locking.held or site.sections[name].release_at is not None:
            yield Obstacle(Why.SECTION_NOT_LOCKED, name)
    yield from points.out_of_place(site, [need for need in route.needs if need.section in ahead])
    yield from lines.departure_obstacles(site, route, locking)
    yield from lines.failed_block(site, route)
    yield from conditions.crossings_out_of_order(site, route)
    yield from _unwarned(
        site, (p for p in guarded_passings(site, route) if p.track.section in ahead)
    )


def _unwarned(site: Site, passings: Iterable[Passing]) -> Iterator[Obstacle]:
    """Names the crossings that are not closed, or not for long enough."""
    for passing in passings:
        crossing = site.station.crossings[passing.crossing]
        if not site.has_run(crossing.spec.t_L, warned_since(site, crossing.id)):
            yield Obstacle(Why.NO_WARNING, crossing.id)


def _caution_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    """Lists what is wrong at the crossing. Of one on the line only the neighbour knows."""
    yield from _unknown_train(site, order)
    if crossing := site.station.crossings.get(name := order.element):
        if health(site, crossing) is Health.FAULT:
            yield Obstacle(Why.CROSSING_FAULT, name, effect=Effect.CONFIRM)
        for track in site.crossings[name].excluded:
            yield Obstacle(Why.CROSSING_EXCLUDED, name, track, Effect.CONFIRM)
        if is_opened(site, crossing):
            yield Obstacle(Why.CROSSING_OPENED, name, effect=Effect.CONFIRM)


def _has_no_stop_aspect(site: Site, order: Order) -> Why | None:
    signal = site.station.signals[order.element]
    return unless(signal.is_main or signal.is_indicator, Why.NOT_EQUIPPED)


HANDLERS = {
    ORDER_V: Handler(
        emergency.permit, _passing_obstacles, _has_no_stop_aspect, survives_failure=True
    ),
    ORDER_OP: Handler(lambda site, order: None, _caution_obstacles, survives_failure=True),
}
