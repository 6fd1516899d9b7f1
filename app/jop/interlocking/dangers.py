"""The dangers that PN with no route, NUZ and RNZ open, as conditions for the operator to confirm.

Each names its own section, points or line. That no route is locked is only a general caution.
"""

from collections.abc import Iterator

from jop.interlocking import lines, open_ways, points, progress
from jop.interlocking.memory import Locking
from jop.interlocking.obstacles import listed, locked_by_others, not_free
from jop.interlocking.open_ways import Way
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle, Why


def of_calling_on(site: Site, way: Way) -> list[Obstacle]:
    """Lists what is wrong along the whole way on which the points lead from its signal."""
    signal = way.signal
    track = [*way.sections, *way.fouls]
    return listed(
        (
            *not_free(site, track),
            *locked_by_others(site, track, site.locking_from(signal)),
            *_shared_with_other_ways(site, signal, track),
            *_unsafe_points(site, way),
            *lines.against_direction(site, signal, way.runs),
            *_lapsing(site, way),
        )
    )


def of_release(site: Site, locking: Locking) -> list[Obstacle]:
    """Lists where a movement may be that needs the route: on it, or unable to stop before it."""
    found = list(not_free(site, locking.held))
    if locking.cleared:
        signal = site.route_of(locking).signal
        found += not_free(site, progress.track_leading_up(site, signal))
        if (front := site.front_of(signal)) and not site.is_detected(front):
            found.append(Obstacle(Why.UNDETECTED, front))
    return listed(found)


def of_unlocking(site: Site, name: str) -> list[Obstacle]:
    """Lists each PN with no route whose list has counted on the points being held by ZAV."""
    ways = (way for way in open_ways.in_use(site) if any(n.points == name for n in way.needs))
    return listed(Obstacle(Why.CALLING_ON_WAY, name, way.signal) for way in ways)


def _shared_with_other_ways(site: Site, signal: str, track: list[str]) -> Iterator[Obstacle]:
    for other in open_ways.in_use(site):
        if other.signal != signal:
            shared = (section for section in other.sections if section in track)
            yield from (Obstacle(Why.CALLING_ON_WAY, s, other.signal) for s in shared)


def _lapsing(site: Site, way: Way) -> Iterator[Obstacle]:
    """Names each end of a way that no route holds, with the time for which routes are kept off."""
    own = site.locking_from(way.signal)
    if (own is None or _is_in_use(own)) and len(way.sections) > 1:
        for section in dict.fromkeys(end.section for end in way.ends):
            yield Obstacle(Why.WAY_LAPSES, section, f"{site.times.nuz:g}")


def _unsafe_points(site: Site, way: Way) -> Iterator[Obstacle]:
    """Names the points that are out of place, and those that could be thrown under the movement.

    Self-restoring points have no machine, and are made to be trailed.
    """
    for need in way.needs:
        is_sprung = site.station.points[need.points].self_restoring
        for obstacle in points.out_of_place(site, [need]):
            if not (is_sprung and obstacle.why is Why.POINTS_WRONG):
                yield obstacle
        known = site.points[need.points]
        holders = [site.lockings[key] for key in known.lockings]
        lasting = [each for each in holders if not _is_being_released(site, each)]
        if is_sprung or known.clamped:
            continue
        own = site.locking_from(way.signal)
        if not lasting or (own and lasting == [own] and _is_in_use(own)):
            yield Obstacle(Why.POINTS_UNLOCKED, need.points)
        elif own not in lasting:
            yield Obstacle(Why.POINTS_LOCKED, need.points, site.route_of(lasting[0]).signal)


def _is_in_use(locking: Locking) -> bool:
    """Whether a movement has entered an ordinary route, and will release it before the next."""
    return locking.entered and not locking.emergency


def _is_being_released(site: Site, locking: Locking) -> bool:
    times = (site.sections[section].release_at for section in locking.held)
    return any(time is not None for time in (locking.cancelled_at, *times))
