"""The states of a crossing that hold a route's signal unless the operator confirms them (LET 11).

Confirming one of a) to d) waives all four at that crossing, and its signal delay with them.
Confirming e) or f) waives that state alone.
"""

from collections.abc import Iterator

from jop.interlocking.alarms import set_alarm
from jop.interlocking.crossing.equipment import health
from jop.interlocking.crossing.movements import annulled_directions, guarded_passings
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.states import AlarmKind
from jop.protocol.terms import Health, KeyLock, Occupancy
from jop.station.crossings_ahead import TrackAhead
from jop.station.model import Route


def crossings_out_of_order(site: Site, route: Route) -> Iterator[Obstacle]:
    """Asks for a confirmation of each such state on the route."""
    for passing in guarded_passings(site, route):
        name, track = passing.crossing, passing.track.name
        if health(site, site.station.crossings[name]) is Health.FAULT:
            yield Obstacle(Why.CROSSING_FAULT, name, effect=Effect.CONFIRM)
        if track in site.crossings[name].excluded:
            yield Obstacle(Why.CROSSING_EXCLUDED, name, track, Effect.CONFIRM)
    for ahead in site.tracks_ahead[route.id]:
        name, has_detector = ahead.crossing.id, ahead.crossing.spec.obstacle_detector
        if _is_held_by_annulment(site, ahead):
            yield Obstacle(Why.CROSSING_ANNULLED, name, ahead.track.name, Effect.CONFIRM)
        if has_detector and site.equipment[name].area is not Occupancy.FREE:
            yield Obstacle(Why.AREA_NOT_FREE, name, effect=Effect.CONFIRM)
    for section, name in site.keys_needed[route.id].items():
        if site.sections[section].key_lock is not KeyLock.LOCKED:
            yield Obstacle(Why.KEY_NOT_LOCKED, section, name, Effect.CONFIRM)


def _is_held_by_annulment(site: Site, ahead: TrackAhead) -> bool:
    """Whether any annulment holds the route (LET 11c), or one in the other direction does (11d)."""
    holds = ahead.crossing.spec.annulment_holds
    directions = annulled_directions(site, ahead.crossing, ahead.track) if holds else set()
    return bool(directions) if holds == "any" else ahead.direction.opposite in directions


def waive(site: Site, locking: Locking) -> None:
    """Notes the states that the operator has just confirmed, in place of any earlier ones."""
    confirmed = list(crossings_out_of_order(site, site.route_of(locking)))
    others = (each.element for each in confirmed if each.why is not Why.AREA_NOT_FREE)
    areas = (each.element for each in confirmed if each.why is Why.AREA_NOT_FREE)
    site.lockings.change(locking.id, waived=tuple(dict.fromkeys(others)), waived_areas=tuple(areas))


def unconfirmed(site: Site, locking: Locking) -> Iterator[Obstacle]:
    """Names the states that drop the route's signal. One that was waived may come and go."""
    for obstacle in crossings_out_of_order(site, site.route_of(locking)):
        waived = locking.waived_areas if obstacle.why is Why.AREA_NOT_FREE else locking.waived
        if obstacle.element not in waived:
            yield obstacle


def set_area(site: Site, crossing: str, area: Occupancy) -> None:
    """Takes an obstacle detector's report. Its alarm lasts until the area is reported free."""
    site.equipment.change(crossing, area=area)
    if area is not Occupancy.UNKNOWN:
        set_alarm(site, crossing, AlarmKind.OBSTACLE, area is Occupancy.OCCUPIED)


def set_key(site: Site, section: str, key: KeyLock) -> None:
    """Takes an electric lock's report on the key of a mechanical crossing."""
    site.sections.change(section, key_lock=key)
    name = site.station.sections[section].spec.mechanical_crossing or ""
    set_alarm(site, section, AlarmKind.KEY, key is not KeyLock.LOCKED, name)
