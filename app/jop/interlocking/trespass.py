"""Raises an alarm for track that turns occupied where no movement has been allowed to come.

It works from detection alone, since a real field need report no trains. Both alarms are ours.
"""

from jop.interlocking import open_ways, progress
from jop.interlocking.alarms import raise_alarm
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.states import AlarmKind
from jop.protocol.terms import Aspect, RouteKind

UNKNOWN_TRAIN = "?"
"""Stands for the number of a train that only detection has seen."""


def check(site: Site, section: str) -> None:
    """Judges a section that has turned from free to occupied, before any rule has acted on that."""
    locking = site.locking_on(section)
    if locking and _is_intrusion(site, locking, section):
        raise_alarm(site, site.route_of(locking).signal, AlarmKind.INTRUSION, section)
    for signal, front in site.main_signals_into.get(section, ()):
        if not site.at_stop(signal) or not site.is_occupied(front):
            continue
        is_on_route = locking and _is_on_route(site, locking, section)
        if not (is_on_route or _is_on_way(site, section) or _is_reported(site, front, section)):
            raise_alarm(site, signal, AlarmKind.PASSED_AT_STOP, UNKNOWN_TRAIN)


def _is_intrusion(site: Site, locking: Locking, section: str) -> bool:
    """Whether the section lies ahead of a train that is on its route, with free track between."""
    route = site.route_of(locking)
    if route.kind is not RouteKind.TRAIN or not (locking.entered or site.heads[locking.id].section):
        return False
    before = progress.section_before(site, route, section)
    is_cut_off = before in route.sections and not site.may_hold_vehicle(before or "")
    return is_cut_off and progress.is_ahead(site, locking, route, section)


def _is_on_route(site: Site, locking: Locking, section: str) -> bool:
    """Whether a movement that was let onto the route can just have come into the section."""
    route = site.route_of(locking)
    before = progress.section_before(site, route, section)
    if before is not None and not site.may_hold_vehicle(before):
        return False
    if section != progress.first_section(site, route):
        return locking.entered or locking.emergency
    is_spent = locking.entered and route.kind is RouteKind.TRAIN
    return not site.at_stop(route.signal) or (locking.permitted and not is_spent)


def _is_on_way(site: Site, section: str) -> bool:
    """Whether a movement that PN with no route has let in can just have come into the section."""
    for signal, known in site.open_ways.items():
        way = open_ways.way_from(site, signal, known.passed)
        is_under_way = known.until is not None and section not in way.sections[:1]
        is_let_in = is_under_way or site.signals[signal].aspect is Aspect.CALLING_ON
        if is_let_in and open_ways.leads_into(site, way, section):
            return True
    return False


def _is_reported(site: Site, front: str, section: str) -> bool:
    """Whether the field reports a train at the signal, or one that is moving next to the section.

    Its report then says whether it had authority, such as a written order.
    """
    runs = site.station.sections[section].runs
    adjoining = {onward.run.section for run in runs for onward in run.exits}
    return any(
        train.section in (front, section) or (train.section in adjoining and not train.standing)
        for train in site.trains.values()
    )
