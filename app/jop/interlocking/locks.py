"""Taking what a route holds, and giving it back: behind a movement, by RC, or by NUZ."""

from collections.abc import Iterable, Iterator
from itertools import count

from msgspec.structs import replace

from jop.interlocking import dangers, lines, points, progress, signals
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Locking
from jop.interlocking.obstacles import listed
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import ElementKind, Lie, Millis, Occupancy, RouteKind, millis
from jop.station.model import Route


def reserve(site: Site, route: Route, *, emergency: bool = False) -> Locking:
    """Takes all of a route in one step, and throws its points at the same time.

    Points under a vehicle are left as they lie, and so are lost ones that a route holds already:
    a train may be on its way to them. Only an emergency route can meet either.
    """
    earlier = whole_locking(site, route)
    key = earlier.id if earlier else _vacant_id(site, route)
    locking = Locking(key, route.id, route.sections, emergency=emergency, locked=emergency)
    if earlier:
        locking = replace(locking, cleared=earlier.cleared, kept_until=_kept_until(site, earlier))
    site.newly_set.add(key)
    lines.take_direction(site, route)
    site.lockings.put(key, locking)
    site.heads.put(key, None)
    site.signals.change(route.signal, locking=key)
    for section in route.sections:
        site.sections.change(section, locking=key, marked=False, release_at=None)
    for need in route.needs:
        holders = site.points[need.points].lockings
        site.points.change(need.points, lockings=tuple(dict.fromkeys((*holders, key))))
        is_lost_in_a_route = holders and site.lie(need.points) is Lie.LOST
        if not is_lost_in_a_route and not any(points.occupied(site, need.points)):
            points.throw(site, need.points, need.position)
    return locking


def _kept_until(site: Site, earlier: Locking) -> Millis | None:
    """Works out the earliest time at which RNZ may free a route that PN or PP is taking over.

    Ours: where RC would be refused or take the long time, RNZ is no quicker than NUZ.
    """
    if earlier.emergency:
        return earlier.kept_until
    return site.now + millis(site.times.nuz) if earlier.entered or earlier.approached else None


def _vacant_id(site: Site, route: Route) -> str:
    """Finds the first free id for a locking of the route.

    Ids are used again, or the scheduler would remember every route that was ever set.
    """
    return next(key for n in count(1) if not site.lockings.get(key := f"{route.id} #{n}"))


def whole_locking(site: Site, route: Route) -> Locking | None:
    """Finds the locking of this very route, if it is set and none of it has been released."""
    locking = site.locking_from(route.signal)
    is_whole = locking and locking.route == route.id and locking.held == route.sections
    return locking if is_whole else None


def release(site: Site, locking: Locking, sections: Iterable[str]) -> None:
    """Gives back sections, and the points that no section still held needs."""
    route, freed = site.route_of(locking), set(sections)
    held = tuple(section for section in locking.held if section not in freed)
    for section in freed.intersection(locking.held):
        site.sections.change(section, locking=None, marked=False, release_at=None)
    needed = {need.points for need in route.needs if need.section in held}
    for name in {need.points for need in route.needs} - needed:
        holders = site.points[name].lockings
        site.points.change(name, lockings=tuple(key for key in holders if key != locking.id))
    signals.drop(site, locking)
    if held:
        site.lockings.change(locking.id, held=held)
        return
    site.lockings.put(locking.id, None)
    site.heads.put(locking.id, None)
    if site.signals[route.signal].locking == locking.id:
        site.signals.change(route.signal, locking=None)


def follow(site: Site, key: str) -> None:
    """Notes how far a movement has come, and releases what is due."""
    progress.note(site, key)
    if site.failed:
        return
    locking = site.lockings[key]
    route = site.route_of(locking)
    if abandoned := _turned_back_from(site, locking, route):
        release(site, abandoned, abandoned.held)
    due = [*_left_behind(site, locking, route), *_released_by_time(site, locking)]
    if _is_cancelled(site, locking):
        due += locking.held
    if due:
        release(site, locking, due)


def cancellation_time(site: Site, locking: Locking) -> Millis | None:
    """Works out when RC releases the route, if it has been given.

    A movement that may have seen the signal clear is given time to stop.
    """
    if locking.cancelled_at is None:
        return None
    if not (locking.approached or locking.entered):
        return locking.cancelled_at + millis(site.times.cancel_free)
    is_train = site.route_of(locking).kind is RouteKind.TRAIN
    wait = site.times.cancel_train if is_train else site.times.cancel_shunt
    return locking.cancelled_at + millis(wait)


def _is_cancelled(site: Site, locking: Locking) -> bool:
    """Whether RC's time has run, and no movement can have entered the route unseen."""
    time = cancellation_time(site, locking)
    return time is not None and site.reached(time) and not any(map(site.is_unknown, locking.held))


def _turned_back_from(site: Site, locking: Locking, route: Route) -> Locking | None:
    """Finds the shunting route that this route's movement has just left for good, by turning back.

    Ours: the movement came over that route as far as this one's signal, and needs no more of it.
    """
    front = site.station.signals[route.signal].front
    if front is None or not locking.entered:
        return None
    earlier, first = site.locking_on(front.section), progress.first_section(site, route)
    if earlier is None or earlier.emergency or not earlier.entered:
        return None
    way_in = site.route_of(earlier)
    if way_in.kind is RouteKind.TRAIN or front.back not in way_in.runs:
        return None
    has_left = site.is_occupied(first) and (
        site.turns_free(front.section) or site.turned == (first, Occupancy.FREE)
    )
    left_on_it = [section for section in earlier.held if site.is_obstructed(section)]
    is_empty = not left_on_it or (left_on_it == [way_in.end] and site.is_occupied(way_in.end))
    return earlier if has_left and is_empty and front.section not in left_on_it else None


def _left_behind(site: Site, locking: Locking, route: Route) -> tuple[str, ...]:
    """Finds the sections that a movement has just left for good.

    The rearmost section goes when it is freed with the next one occupied. The destination goes
    with the section before it, and undetected track with its neighbour. Ours: only a movement
    that has entered an ordinary route since it was set releases anything.
    """
    if locking.emergency or not locking.entered:
        return ()
    held = locking.held
    detected = [section for section in held if site.is_detected(section)]
    front = site.front_of(route.signal)
    if len(route.sections) == 1 or detected == [route.end] == [progress.first_section(site, route)]:
        has_left = not front or not site.is_detected(front) or site.turns_free(front)
        return held if has_left and site.is_occupied(route.end) else ()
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


def _released_by_time(site: Site, locking: Locking) -> Iterator[str]:
    for section in locking.held:
        time = site.sections[section].release_at
        if time is not None and site.reached(time):
            yield section


def locking_of(site: Site, order: Order) -> Locking:
    """Finds the route set from the order's signal. The command is withheld where there is none."""
    return site.lockings[site.signals[order.element].locking or ""]


def no_ordinary_route(site: Site, order: Order) -> Why | None:
    """Withholds a command from a signal that has no route, or an emergency route."""
    locking = site.locking_from(order.element)
    return unless(not locking.emergency, Why.EMERGENCY_LOCK) if locking else Why.NO_ROUTE


def _cancel_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    locking = locking_of(site, order)
    if locking.entered and not _is_empty_again(site, locking):
        yield Obstacle(Why.ROUTE_ENTERED, order.element)


def _is_empty_again(site: Site, locking: Locking) -> bool:
    """Whether what entered the route during RC got no farther than the first section, and is gone.

    Ours: RC can then be given again, with the long time. Undetected track could hide the movement.
    """
    route = site.route_of(locking)
    was_stopped = any(each.why is Why.CANCEL_STOPPED for each in locking.dropped_by)
    return (
        (was_stopped or locking.cancelled_at is not None)
        and (locking.held, site.heads[locking.id].section) == (route.sections, route.sections[0])
        and all(site.is_detected(name) and not site.is_obstructed(name) for name in locking.held)
    )


def _cancel(site: Site, order: Order) -> None:
    locking = locking_of(site, order)
    signals.put_to_stop(site, order.element)
    if locking.cancelled_at is None:
        reasons = tuple(each for each in locking.dropped_by if each.why is not Why.CANCEL_STOPPED)
        site.lockings.change(locking.id, cancelled_at=site.now, dropped_by=reasons)


def _chosen(site: Site, order: Order) -> list[str]:
    """Lists the sections for NUZ: those that the order names, and those marked before."""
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
            yield from dangers.of_release(site, locking)
            yield from listed(() if site.at_stop(signal) else [Obstacle(Why.SIGNAL_CLEAR, signal)])


def _start_nuz(site: Site, order: Order) -> None:
    for section in _chosen(site, order):
        site.sections.change(section, marked=False, release_at=site.now + millis(site.times.nuz))
        if locking := site.locking_on(section):
            signals.drop(site, locking, [Obstacle(Why.ROUTE_RELEASING, section)])
            signal = site.route_of(locking).signal
            if site.signals[signal].locking == locking.id:
                signals.put_to_stop(site, signal)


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
