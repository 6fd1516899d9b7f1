"""The way that PN opens when it has no route: where it leads, and what is kept off it.

Nothing locks such a way, so it is found again from the points whenever it is asked for. That no
route may be set against it is ours.
"""

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from jop.interlocking import arrivals, points
from jop.interlocking.memory import OpenWay
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Aspect, Position, millis
from jop.station.model import Exit, Need, Route, Run


class Way(NamedTuple):
    """Track from a signal to the next main signal or the track's end. It forks at lost points."""

    signal: str
    runs: dict[Run, Run | None]
    """Each with the run before it."""
    needs: list[Need]
    ends: list[Run]
    fouls: list[str]
    """The sections that cross it on a diamond."""

    @property
    def sections(self) -> list[str]:
        return list(dict.fromkeys(run.section for run in self.runs))


def way_from(site: Site, signal: str, passed: Mapping[str, Position] | None = None) -> Way:
    """Follows the track as the points lie, or as they lay when a movement `passed` them.

    Trailing points that lie wrong, and a derailer on the rail, turn nothing aside.
    """
    plan, start = site.station, site.station.signals[signal]
    way = Way(signal, {}, [], [], [])
    trail = [(start.front, Exit(start.behind))] if start.behind else []
    while trail:
        before, (run, setting) = trail.pop()
        if setting:
            way.needs.append(Need(*setting, run.section))
        if run in way.runs:
            continue
        way.runs[run] = before
        ahead = plan.signals.get(run.signal or "")
        if not run.exits or (ahead and ahead.is_main):
            way.ends.append(run)
            continue
        way.fouls.extend(s for s in plan.diamonds.get(run.shape[-1], ()) if s != run.section)
        taken = [each for each in run.exits if _may_take(site, each, passed or {})]
        trail += [(run, each) for each in reversed(taken or run.exits)]
    return way


def _may_take(site: Site, onward: Exit, passed: Mapping[str, Position]) -> bool:
    if onward.setting and onward.setting.points in passed:
        return passed[onward.setting.points] is onward.setting.position
    return site.may_lie(onward.setting)


def in_use(site: Site, *, barred_only: bool = False) -> Iterator[Way]:
    """Lists the ways of each commanded PN with no route, and of each movement that one has let in.

    With `barred_only`, a movement that has taken longer than NUZ's time is left out.
    """
    for signal, known in site.open_ways.items():
        if site.signals[signal].calling_on:
            yield way_from(site, signal)
        if known.until is not None and not (barred_only and site.reached(known.until)):
            yield way_from(site, signal, known.passed)


def against(site: Site, route: Route) -> Iterator[Obstacle]:
    """Names where a route would oppose or cross such a way, and the points on it that it throws.

    A route from a signal on the way runs with the movement.
    """
    for way in in_use(site, barred_only=True):
        front = site.station.signals[route.signal].front
        if route.signal != way.signal and front not in way.runs:
            taken = {*way.sections, *way.fouls}
            shared = (section for section in route.sections if section in taken)
            yield from (Obstacle(Why.CALLING_ON_WAY, s, way.signal) for s in shared)
        on_way = {need.points for need in way.needs}
        for name, position, *_ in route.needs:
            if name in on_way and not points.is_bound_for(site, name, position):
                yield Obstacle(Why.CALLING_ON_WAY, name, way.signal)


def open_from(site: Site, signal: str) -> None:
    """Starts keeping routes off the way, as PN is commanded."""
    if site.open_ways.get(signal) is None:
        site.open_ways.put(signal, OpenWay())


def follow(site: Site, signal: str) -> None:
    """Follows a movement that passes PN to the way's last section, and then forgets the way."""
    known = site.open_ways.get(signal)
    if known is None:
        return
    if site.signals[signal].aspect is Aspect.CALLING_ON and _is_entered(site, signal, known):
        known = OpenWay(until=site.now + millis(site.times.nuz))
    if known.until is not None:
        known = _moved_on(site, way_from(site, signal, known.passed), known)
    is_over = known.until is None and not site.signals[signal].calling_on
    site.open_ways.put(signal, None if is_over else known)


def _is_entered(site: Site, signal: str, known: OpenWay) -> bool:
    """Whether a movement has just passed PN, or is first seen beyond track that hid its passing."""
    way = way_from(site, signal)
    first = next(iter(way.sections), None)
    if first is not None and site.turns_occupied(first):
        return True
    return known.until is None and any(
        site.turns_occupied(section) and leads_into(site, way, section) for section in way.sections
    )


def leads_into(site: Site, way: Way, section: str) -> bool:
    """Whether the way comes into the section from one that may hold a movement."""
    return any(
        before is None or (before.section != section and site.may_hold_vehicle(before.section))
        for run, before in way.runs.items()
        if run.section == section
    )


def _moved_on(site: Site, way: Way, known: OpenWay) -> OpenWay:
    """Notes how far the movement has come. The result is blank once it has arrived.

    What arrives may not be all that has entered the way, and the rest is then waited for. After
    NUZ's time the movement is forgotten as soon as nothing stands short of the last section.
    """
    last = {end.section for end in way.ends}
    on_the_way = [section for section in way.sections if section not in last]
    held = [section for section in on_the_way if site.is_obstructed(section)]
    taken = tuple(s for s in held if s in known.taken or site.turns_occupied(s))
    is_divided = known.divided
    if end := next((end for end in way.ends if site.turns_occupied(end.section)), None):
        arrivals.note(site, end)
        if not (is_divided := _is_left_behind(site, way, end, taken)):
            return OpenWay()
    is_late = known.until is not None and site.reached(known.until)
    if (is_divided and not taken) or (is_late and (is_divided or not held)):
        return OpenWay()
    reached = (
        (name, position)
        for name, position, section, _ in way.needs
        if site.turns_occupied(section) and site.lies(name, position)
    )
    return OpenWay(known.until, dict(chain(known.passed.items(), reached)), taken, is_divided)


def _is_left_behind(site: Site, way: Way, end: Run, sections: tuple[str, ...]) -> bool:
    """Whether free track lies between an end of the way and one of the sections."""
    run, is_apart = way.runs[end], False
    while run:
        if is_apart and run.section in sections:
            return True
        is_apart = is_apart or not site.may_hold_vehicle(run.section)
        run = way.runs.get(run)
    return False
