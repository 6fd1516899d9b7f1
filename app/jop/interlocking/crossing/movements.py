"""The routes over a crossing, their approaches, and what a leaving movement excuses."""

from collections.abc import Iterator
from typing import NamedTuple

from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol.terms import Direction, Millis, RouteKind
from jop.station.model import Crossing, Passing, Row, Run, Track


class Movement(NamedTuple):
    """A route that is set over a crossing."""

    locking: Locking
    passing: Passing

    @property
    def signal(self) -> str:
        return self.passing.route.signal

    @property
    def is_train(self) -> bool:
        return self.passing.route.kind is RouteKind.TRAIN

    @property
    def is_due(self) -> bool:
        """Locked, and yet to make its passage."""
        return self.locking.locked and self.passing.crossing not in self.locking.passed


def movement_on(site: Site, crossing: Crossing, track: Track) -> Movement | None:
    locking = site.locking_on(track.section)
    passing = crossing.passings.get(locking.route) if locking else None
    return Movement(locking, passing) if locking and passing else None


def movements(site: Site, crossing: Crossing) -> Iterator[Movement]:
    for track in crossing.tracks.values():
        if movement := movement_on(site, crossing, track):
            yield movement


def approach(site: Site, passing: Passing) -> list[str]:
    """LET 2: the route's own sections, and all that leads up to it, out to the table's start."""
    found = dict.fromkeys(passing.before)
    signal, seen = passing.route.signal, set[str]()
    while signal not in seen and (front := site.station.signals[signal].front):
        seen.add(signal)
        if front.section not in passing.zone:
            break
        found[front.section] = None
        leading = site.locking_up_to(signal)
        if leading is None:
            found.update(dict.fromkeys(_as_points_lie(site, front.back, passing.zone)))
            break
        route = site.route_of(leading)
        found.update(dict.fromkeys(s for s in route.sections if s in passing.zone))
        signal = route.signal
    return list(found)


def _as_points_lie(site: Site, outward: Run, zone: frozenset[str]) -> Iterator[str]:
    """The sections through which the points, as they lie or if undetected, lead to the signal."""
    trail, seen = [outward], {outward}
    while trail:
        run = trail.pop()
        ways = [way.run for way in run.exits if site.may_lie(way.setting)]
        if not run.exits or any(way.section != run.section for way in ways):
            yield run.section
        for way in ways:
            if way not in seen and way.section in zone:
                seen.add(way)
                trail.append(way)


def occupied_approach(site: Site, passing: Passing) -> list[str]:
    """A train may be standing on undetected track in front of the signal at any time."""
    front = site.front_of(passing.route.signal)
    return [
        section
        for section in approach(site, passing)
        if site.is_obstructed(section) or (section == front and not site.is_detected(section))
    ]


def rows_in_force(site: Site, passing: Passing) -> list[Row]:
    """The table's rows whose preceding route, if they name one, is locked as a train route."""
    leading = site.locking_up_to(passing.route.signal)
    preceded_by = None
    if leading and leading.locked and not leading.emergency:
        route = site.route_of(leading)
        preceded_by = route.signal if route.kind is RouteKind.TRAIN else None
    return [row for row in passing.rows if row.spec.after in (None, preceded_by)]


def annulled_since(site: Site, crossing: Crossing, track: Track, section: str) -> Millis | None:
    """When a movement that is now leaving through the section made its passage.

    LET 6: a section is excused only once, so a movement that turns back is not. Nor is one
    that stays for longer than the limit of annulment, where the table has one.
    """
    since = None
    locking = site.locking_on(section)
    passing = crossing.passings.get(locking.route) if locking else None
    if locking and passing and section in passing.beyond and section not in locking.vacated:
        since = locking.passed.get(crossing.id)
    elif annulment := site.crossings[crossing.id].annulments.get(track.name):
        is_beyond = section in leaving_sections(crossing, track, annulment.direction)
        since = annulment.since if is_beyond else None
    limit = crossing.spec.t_A
    return None if limit is not None and site.has_run(limit, since) else since


def leaving_sections(crossing: Crossing, track: Track, direction: Direction) -> list[str]:
    """With no routes, a movement leaves through the approach of the other direction."""
    return [
        section
        for each in crossing.approaches
        if (each.spec.track, each.spec.direction) == (track.name, direction.opposite)
        for section in each.sections[1:]
    ]
