"""Taking and giving back what a route holds, and putting its signal to stop."""

from collections.abc import Iterable
from itertools import count

from jop.interlocking import lines, points
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle
from jop.protocol.terms import Aspect, Lie
from jop.station.model import Route


def reserve(site: Site, route: Route, *, emergency: bool = False) -> Locking:
    """Takes all of a route in one step, and throws its points at the same time.

    Points under a vehicle are left as they lie, and so are lost ones that a route holds already:
    a train may be on its way to them. Only an emergency route can meet either.
    """
    earlier = whole_locking(site, route)
    key = earlier.id if earlier else _vacant_id(site, route)
    locking = Locking(key, route.id, route.sections, emergency=emergency, locked=emergency)
    lines.take_direction(site, route)
    site.lockings.put(key, locking)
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


def _vacant_id(site: Site, route: Route) -> str:
    """Ids are used again, or the scheduler would remember every route that was ever set."""
    return next(key for n in count(1) if not site.lockings.get(key := f"{route.id} #{n}"))


def whole_locking(site: Site, route: Route) -> Locking | None:
    """This very route, if it is set and none of it has been released."""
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
    drop(site, locking)
    if held:
        site.lockings.change(locking.id, held=held)
        return
    site.lockings.put(locking.id, None)
    if site.signals[route.signal].locking == locking.id:
        site.signals.change(route.signal, locking=None)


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
