"""Follows a movement up to its route and through it, from detection alone."""

from collections.abc import Iterator

from jop.interlocking import arrivals
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Occupancy
from jop.station.model import Route


def note(site: Site, key: str) -> None:
    """Notes that a movement has approached the route, has entered it, or has come farther."""
    locking = site.lockings[key]
    route = site.route_of(locking)
    if _is_entering(site, locking, route):
        _stop_cancelling(site, locking, site.turned[0] if site.turned else route.sections[0])
        site.lockings.change(key, entered=True)
    if locking.cleared and not locking.approached and _may_rely_on_signal(site, route):
        site.lockings.change(key, approached=True)
    is_over = locking.passed or locking.doubted
    for section in locking.held:
        if site.turns_occupied(section):
            _stop_cancelling(site, site.lockings[key], section)
            _advance(site, site.lockings[key], route, section)
        elif is_over and site.turns_free(section) and section not in locking.vacated:
            site.lockings.change(key, vacated=(*locking.vacated, section))
    if _arrives_unseen(site, site.lockings[key], route):
        site.heads.change(key, section=route.end)
        arrivals.note(site, route.runs[-1])


def first_section(site: Site, route: Route) -> str:
    """Finds the route's first detected section, or its first section if none is detected."""
    return next(filter(site.is_detected, route.sections), route.sections[0])


def section_before(site: Site, route: Route, section: str) -> str | None:
    """Finds the section from which a movement on the route comes into this one."""
    index = route.sections.index(section)
    return route.sections[index - 1] if index else site.front_of(route.signal)


def is_ahead(site: Site, locking: Locking, route: Route, section: str) -> bool:
    """Whether the route's movement has yet to reach one of its sections."""
    order, head = route.sections, site.heads[locking.id].section
    return head not in order or order.index(section) > order.index(head)


def track_leading_up(site: Site, signal: str) -> Iterator[str]:
    """Lists the section in front of a signal, and so on back along each route that leads up."""
    seen = set[str]()
    while signal not in seen and (front := site.front_of(signal)):
        seen.add(signal)
        yield front
        if leading := site.locking_up_to(signal):
            yield from reversed(leading.held)
            signal = site.route_of(leading).signal


def _is_entering(site: Site, locking: Locking, route: Route) -> bool:
    """Whether a movement is just being detected in the route.

    That is at its first section, unless another route has that by now. When detection comes
    back, it is anywhere short of the destination.
    """
    first = first_section(site, route)
    if site.turns_occupied(first):
        return site.sections[first].locking in (None, locking.id)
    inside = filter(site.is_occupied, locking.held)
    return any(s != route.end and site.turned == (s, Occupancy.UNKNOWN) for s in inside)


def _may_rely_on_signal(site: Site, route: Route) -> bool:
    """Whether a driver may have seen the route's signal clear, or have been told that it is.

    Ours, after common practice: the signal before it tells that, while both are clear.
    """
    if _is_approached(site, route.signal):
        return True
    leading = None if site.at_stop(route.signal) else site.locking_up_to(route.signal)
    if leading is None:
        return False
    before = site.route_of(leading).signal
    return not site.at_stop(before) and _is_approached(site, before)


def _is_approached(site: Site, signal: str) -> bool:
    """Whether a movement may be in front of the signal, or on the route that leads up to it.

    Track with no detection in front of the signal may hold a vehicle at any time.
    """
    front, leading = site.front_of(signal), site.locking_up_to(signal)
    if front is None or not site.is_detected(front):
        return True
    return any(map(site.is_obstructed, (front, *(leading.held if leading else ()))))


def _stop_cancelling(site: Site, locking: Locking, section: str) -> None:
    """Stops RC, because something has come onto the route (ours, after common practice)."""
    if locking.cancelled_at is not None:
        because = (Obstacle(Why.CANCEL_STOPPED, section),)
        site.lockings.change(locking.id, cancelled_at=None, dropped_by=because)


def _advance(site: Site, locking: Locking, route: Route, section: str) -> None:
    """Moves the head on to a section that has turned occupied, if it can have come there."""
    if not (locking.entered or locking.emergency) or not is_ahead(site, locking, route, section):
        return
    if section == route.end:
        arrivals.note(site, route.runs[-1])
    before = section_before(site, route, section)
    if section == route.sections[0] or (before and site.may_hold_vehicle(before)):
        site.heads.change(locking.id, section=section)


def _arrives_unseen(site: Site, locking: Locking, route: Route) -> bool:
    """Whether a movement has just gone onto a destination that is occupied already, or undetected.

    All that shows it is the last detected section before that being freed.
    """
    if not site.may_hold_vehicle(route.end) or site.heads[locking.id].section == route.end:
        return False
    inside = [section for section in route.sections[:-1] if site.is_detected(section)]
    last = inside[-1] if inside else site.front_of(route.signal)
    may_have_come = locking.entered or locking.emergency or (locking.cleared and not inside)
    return last is not None and site.turns_free(last) and may_have_come
