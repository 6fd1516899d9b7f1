"""Releasing a route: behind a movement, by RC, or by NUZ."""

from collections.abc import Iterator

from jop.interlocking import locks
from jop.interlocking.handler import Handler, listed, unless
from jop.interlocking.memory import Locking
from jop.interlocking.sections import not_free
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import ElementKind, Millis, Occupancy, RouteKind, millis
from jop.station.model import Route


def follow(site: Site, key: str) -> None:
    """Notes how far a movement has come, and releases what is due."""
    locking = site.lockings[key]
    route = site.route_of(locking)
    _note_movement(site, locking, route)
    locking = site.lockings[key]
    if locking.emergency or site.failed:
        return
    due = [*_left_behind(site, locking, route), *_released_by_nuz(site, locking)]
    if _is_cancelled(site, locking):
        due += locking.held
    if due:
        locks.release(site, locking, due)


def first_section(site: Site, route: Route) -> str:
    """The first that can tell of a movement."""
    return next(filter(site.is_detected, route.sections), route.sections[0])


def cancellation_time(site: Site, locking: Locking) -> Millis | None:
    """After RC, a movement that may have seen the signal clear is given time to stop."""
    if locking.cancelled_at is None:
        return None
    if not locking.approached:
        return locking.cancelled_at + millis(site.times.cancel_free)
    is_train = site.route_of(locking).kind is RouteKind.TRAIN
    wait = site.times.cancel_train if is_train else site.times.cancel_shunt
    return locking.cancelled_at + millis(wait)


def _is_cancelled(site: Site, locking: Locking) -> bool:
    """Not while a movement could have entered unseen."""
    time = cancellation_time(site, locking)
    return time is not None and site.reached(time) and not any(map(site.is_unknown, locking.held))


def _is_entering(site: Site, locking: Locking, route: Route) -> bool:
    """At its first section or, when detection comes back, anywhere short of its destination."""
    inside = filter(site.is_occupied, locking.held)
    found = (s for s in inside if s != route.end and site.turned == (s, Occupancy.UNKNOWN))
    return any(map(site.turns_occupied, (first_section(site, route), *found)))


def _note_movement(site: Site, locking: Locking, route: Route) -> None:
    if _is_entering(site, locking, route):
        site.lockings.change(locking.id, entered=True, cancelled_at=None)
    if locking.cleared and not locking.approached and _is_approached(site, route):
        site.lockings.change(locking.id, approached=True)
    for section in locking.held:
        if site.turns_free(section) and locking.passed and section not in locking.vacated:
            site.lockings.change(locking.id, vacated=(*locking.vacated, section))


def _is_approached(site: Site, route: Route) -> bool:
    """Track with no detection in front of the signal may hold a vehicle at any time."""
    front, leading = site.front_of(route.signal), site.locking_up_to(route.signal)
    if front is None or not site.is_detected(front):
        return True
    return any(map(site.is_obstructed, (front, *(leading.held if leading else ()))))


def _left_behind(site: Site, locking: Locking, route: Route) -> tuple[str, ...]:
    """The rearmost section goes when it is freed with the next one occupied.

    The destination goes with the section before it, and undetected track with its neighbour.
    """
    held = locking.held
    detected = [section for section in held if site.is_detected(section)]
    front = site.front_of(route.signal)
    if len(route.sections) == 1 or detected == [route.end] == [first_section(site, route)]:
        has_left = not front or not site.is_detected(front) or site.turns_free(front)
        return held if has_left and site.is_occupied(route.end) and locking.entered else ()
    if not detected or not site.turns_free(rear := detected[0]):
        return ()
    ahead = route.sections[route.sections.index(rear) + 1 :]
    following = next(filter(site.is_detected, ahead), None)
    if following is None:
        return held if ahead else ()
    if not site.is_occupied(following):
        return ()
    passed = route.sections[: route.sections.index(following)]
    return held if following == route.end else passed


def _released_by_nuz(site: Site, locking: Locking) -> Iterator[str]:
    for section in locking.held:
        time = site.sections[section].release_at
        if time is not None and site.reached(time):
            yield section


def locking_of(site: Site, order: Order) -> Locking:
    """The route of a command that is withheld where there is none."""
    return site.lockings[site.signals[order.element].locking or ""]


def no_ordinary_route(site: Site, order: Order) -> Why | None:
    locking = site.locking_from(order.element)
    return unless(not locking.emergency, Why.EMERGENCY_LOCK) if locking else Why.NO_ROUTE


def _cancel_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    locking = locking_of(site, order)
    if locking.entered:
        yield Obstacle(Why.ROUTE_ENTERED, order.element)


def _cancel(site: Site, order: Order) -> None:
    locking = locking_of(site, order)
    locks.put_to_stop(site, order.element)
    if locking.cancelled_at is None:
        site.lockings.change(locking.id, cancelled_at=site.now)


def _chosen(site: Site, order: Order) -> list[str]:
    """NUZ takes the sections that it names and those marked before."""
    marked = (name for name in site.sections if site.sections[name].marked)
    return list(dict.fromkeys((order.element, *order.more, *marked)))


def _not_releasable(site: Site, section: str) -> Why | None:
    locking = site.locking_on(section)
    if locking is None:
        return Why.SECTION_NOT_LOCKED
    if locking.emergency:
        return Why.EMERGENCY_LOCK
    return unless(site.sections[section].release_at is None, Why.ROUTE_RELEASING)


def _nuz_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    for section in _chosen(site, order):
        if site.station.kinds.get(section) is not ElementKind.SECTION:
            yield Obstacle(Why.UNKNOWN_ELEMENT, section)
        elif why := _not_releasable(site, section):
            yield Obstacle(why, section)
        elif locking := site.locking_on(section):
            signal = site.route_of(locking).signal
            yield from listed(not_free(site, [section]))
            yield from listed(() if site.at_stop(signal) else [Obstacle(Why.SIGNAL_CLEAR, signal)])


def _start_nuz(site: Site, order: Order) -> None:
    for section in _chosen(site, order):
        site.sections.change(section, marked=False, release_at=site.now + millis(site.times.nuz))
        if locking := site.locking_on(section):
            locks.drop(site, locking, [Obstacle(Why.ROUTE_RELEASING, section)])
            signal = site.route_of(locking).signal
            if site.signals[signal].locking == locking.id:
                locks.put_to_stop(site, signal)


def _mark_all(marked: bool, site: Site, order: Order) -> None:
    for section in _chosen(site, order):
        site.sections.change(section, marked=marked and not _not_releasable(site, section))


def _mark_is(marked: bool) -> Handler:
    def withheld(site: Site, order: Order) -> Why | None:
        changes = site.sections[order.element].marked != marked
        return _not_releasable(site, order.element) or unless(changes, Why.NO_CHANGE)

    return Handler(
        lambda site, order: site.sections.change(order.element, marked=marked), withheld=withheld
    )


HANDLERS = {
    "RC": Handler(_cancel, _cancel_obstacles, no_ordinary_route),
    "NUZ>": _mark_is(True),
    "NUZ<": _mark_is(False),
    "NUZ": Handler(
        _start_nuz,
        _nuz_obstacles,
        lambda site, order: _not_releasable(site, order.element),
        prepare=lambda site, order: _mark_all(True, site, order),
        withdraw=lambda site, order: _mark_all(False, site, order),
    ),
}
