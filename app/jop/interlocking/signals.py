"""Clearing and dropping signals, and the commands that hold them at stop."""

from collections.abc import Iterable, Iterator

from jop.interlocking import arrivals, lines, points
from jop.interlocking.alarms import set_alarm
from jop.interlocking.crossing import covering_signals, walking
from jop.interlocking.crossing.movements import guarded_passings
from jop.interlocking.crossing.stuj import is_opened
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import AlarmKind
from jop.protocol.terms import Aspect, RouteKind
from jop.station.model import Route


def set_aspect(site: Site, signal: str) -> None:
    """Clears a signal whose route is armed, once nothing holds it back.

    A crossing indicator is set both ways here. Other signals are dropped by `drop` and
    `put_to_stop`, from the phases before this one.
    """
    if site.station.signals[signal].is_indicator:
        site.signals.change(signal, aspect=covering_signals.indicator_aspect(site, signal))
        return
    locking = site.locking_from(signal)
    if locking and locking.armed and site.at_stop(signal) and not any(held_back(site, locking)):
        is_train = site.route_of(locking).kind is RouteKind.TRAIN
        site.signals.change(signal, aspect=Aspect.PROCEED if is_train else Aspect.SHUNT)
        site.lockings.change(locking.id, cleared=True)


def held_back(site: Site, locking: Locking) -> Iterator[Obstacle]:
    """Lists what an armed route's signal is waiting for."""
    route = site.route_of(locking)
    yield from points.out_of_place(site, route.needs)
    yield from holds_at_stop(site, route)
    yield from lines.failed_block(site, route)
    yield from arrivals.oncoming(site, route)
    yield from walking.remaining_times(site, locking)
    for obstacle in covering_signals.remaining_delays(site, route):
        if obstacle.element not in locking.waived:
            yield obstacle


def holds_at_stop(site: Site, route: Route) -> Iterator[Obstacle]:
    """Names what holds a signal whatever is confirmed: ZAM, its lamp, an emergency opening."""
    if site.signals[route.signal].dark:
        yield Obstacle(Why.SIGNAL_DARK, route.signal)
    if site.signals[route.signal].locked:
        yield Obstacle(Why.SIGNAL_LOCKED, route.signal)
    for passing in guarded_passings(site, route):
        if is_opened(site, site.station.crossings[passing.crossing]):
            yield Obstacle(Why.CROSSING_OPENED, passing.crossing)


def drop(site: Site, locking: Locking, because: Iterable[Obstacle] = ()) -> None:
    """Puts the route's signal to stop, so that only DN clears it again."""
    if site.lockings[locking.id].armed:
        site.lockings.change(locking.id, armed=False, dropped_by=tuple(because))
        site.signals.change(site.route_of(locking).signal, aspect=Aspect.STOP)


def put_to_stop(site: Site, signal: str, because: Iterable[Obstacle] = ()) -> None:
    """Ends whatever the signal shows or is about to show, the calling-on aspect included."""
    if locking := site.locking_from(signal):
        drop(site, locking, because)
    site.signals.change(signal, aspect=Aspect.STOP, calling_on=False)


def set_dark(site: Site, signal: str, dark: bool) -> None:
    """Takes the supervision of a signal's lamps. One that has gone dark clears again only by DN."""
    if dark == site.signals[signal].dark:
        return
    site.signals.change(signal, dark=dark)
    set_alarm(site, signal, AlarmKind.SIGNAL_DARK, dark)
    if dark and (not site.at_stop(signal) or site.signals[signal].calling_on):
        put_to_stop(site, signal, [Obstacle(Why.SIGNAL_DARK, signal)])


def _lock(site: Site, order: Order) -> None:
    put_to_stop(site, order.element, [Obstacle(Why.SIGNAL_LOCKED, order.element)])
    site.signals.change(order.element, locked=True)


def _is_indicator(site: Site, order: Order) -> Why | None:
    return unless(not site.station.signals[order.element].is_indicator, Why.NOT_EQUIPPED)


HANDLERS = {
    "STUJ": Handler(
        lambda site, order: put_to_stop(site, order.element),
        withheld=_is_indicator,
        survives_failure=True,
    ),
    "ZAM>": Handler(
        _lock,
        withheld=lambda site, order: (
            _is_indicator(site, order)
            or unless(not site.signals[order.element].locked, Why.NO_CHANGE)
        ),
    ),
    "ZAM<": Handler(
        lambda site, order: site.signals.change(order.element, locked=False),
        withheld=lambda site, order: unless(site.signals[order.element].locked, Why.NO_CHANGE),
    ),
}
