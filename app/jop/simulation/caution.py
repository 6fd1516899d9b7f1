"""What a driver does about a crossing: asks for its Stůj, or creeps up to it under order Op."""

from collections.abc import Iterator
from math import inf

from jop.protocol.field import DriverRequest
from jop.protocol.terms import KMH, Aspect
from jop.simulation.lookout import Lookout
from jop.simulation.motion import Target
from jop.simulation.world import Train, World
from jop.station.model import Run, Station

ASK_AGAIN = 60_000
"""A driver who is still kept at a crossing indicator asks again after this time."""
CAUTION_SPEED = 10 * KMH
CAUTION_DISTANCE = 60
"""Under Op the speed holds from this many metres before the crossing, until the head is over."""
_BEYOND = 2
"""Metres past the crossing's axis at which the head is over."""


def request_at(
    station: Station, world: World, lookout: Lookout, train: Train
) -> DriverRequest | None:
    """Gives the request of a ready train that is kept at a crossing indicator (TS 3.4, 3.5)."""
    indicator = station.runs[train.runs[-1]].signal
    shown = world.signals.get(indicator)
    if shown is None or shown.aspect is not Aspect.OPEN or lookout.is_waiting(train):
        return None
    for crossing in station.crossings.values():
        spec = crossing.spec
        for row in spec.approaches:
            if indicator in row.indicators and (spec.radio or spec.platform_button):
                place = crossing.id, row.track, row.direction
                return DriverRequest(*place, "radio" if spec.radio else "button")
    return None


def with_caution(
    station: Station, lookout: Lookout, train: Train, targets: list[Target], top: float
) -> tuple[list[Target], float, float]:
    """Adds a train's orders Op to its targets and top speed, with the metres that this lasts."""
    lasts = inf
    for distance in _distances(station, lookout, train):
        if distance > CAUTION_DISTANCE + 0.01:
            targets.append(Target(distance - CAUTION_DISTANCE, CAUTION_SPEED))
            lasts = min(lasts, distance - CAUTION_DISTANCE)
        elif distance + _BEYOND > 0.01:
            top, lasts = min(top, CAUTION_SPEED), min(lasts, distance + _BEYOND)
    return targets, top, lasts


def _distances(station: Station, lookout: Lookout, train: Train) -> Iterator[float]:
    """Measures from the head to each crossing of its orders, along the track as the points lie."""
    crossings = filter(None, map(station.crossings.get, train.cautions))
    axes = [track.axis for crossing in crossings for track in crossing.tracks.values()]
    run: Run | None = station.runs[train.runs[-1]]
    start, seen = -train.head, set[Run]()
    while run and run not in seen:
        seen.add(run)
        yield from (start + axis[run] for axis in axes if run in axis)
        start += run.length
        run = lookout.following(run)
