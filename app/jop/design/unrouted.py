"""Follows the movements that can reach a crossing with no route over it."""

from collections.abc import Collection, Iterable, Iterator
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from jop.design.formulas import ROUNDING, owed_warning, seconds_for
from jop.protocol.terms import Direction, Position
from jop.station.format import CrossingSpec
from jop.station.model import SHUNTING_SPEED, Crossing, Exit, Run, Setting, Station, Track


class Unwarned(NamedTuple):
    """A place from which a movement comes with less than t_L of Stůj."""

    section: str
    seconds: float
    """The Stůj that it gets, from the `runaway` sections."""


def ways_in(station: Station, track: Track, outward: Run) -> Iterator[Exit]:
    """The ways outwards from which a movement can come: none past `cover` or sprung points."""
    for way in outward.exits:
        if way.setting and len(outward.exits) == 1:
            points, position = way.setting
            if station.points[points].self_restoring and position is Position.MINUS:
                continue
            if Setting(points, position.opposite) in track.cover:
                continue
        yield way


def idle_indicators(station: Station, crossings: Iterable[CrossingSpec]) -> set[str]:
    """The indicators that no row names, and that therefore hold every train."""
    named = {name for each in crossings for row in each.approaches for name in row.indicators}
    return {name for name, signal in station.signals.items() if signal.is_indicator} - named


class _Place(NamedTuple):
    """The far end of a run, which points away from the crossing."""

    seconds: float
    serial: int
    run: Run
    warned: float
    """The seconds for which the `runaway` sections reach, without a gap, on the way here."""


def unwarned_trains(
    station: Station, crossing: Crossing, track: Track, direction: Direction, idle: Collection[str]
) -> Iterator[Unwarned]:
    """TS 3.3: finds the branches by which a train with no route gets round the `approaches`.

    A way is safe once it has met a signal with a route over the crossing, an indicator that waits
    for Stůj, or the start of an approach in time. `idle` has the indicators that never clear.
    """
    warning = float(owed_warning(crossing.spec)) - ROUNDING
    rows = [each for each in crossing.approaches if each.spec.direction is direction]
    starts = {
        each.sections[-1]: each.spec.t_zvs
        for each in sorted(rows, key=lambda each: -each.spec.t_zvs)
        if len(each.sections) > 1 and station.sections[each.sections[-1]].spec.detected
    }
    routed = {p.route.signal for p in crossing.passings.values() if p.track is track}

    def is_held(name: str, seconds: float) -> bool:
        delays = [row.t_ns for row in crossing.spec.approaches if name in row.indicators]
        is_covering = station.signals[name].is_main and name in routed
        return is_covering or name in idle or (bool(delays) and min(delays) + seconds >= warning)

    order, seen = count(), set[tuple[Run, bool]]()
    queue = [
        _Place(seconds, next(order), run.back, seconds)
        for run, offset in track.axis.items()
        if run.direction is direction
        for seconds in [seconds_for(offset, station.sections[run.section].speed)]
    ]
    while queue:
        seconds, _, run, warned = heappop(queue)
        if warned >= warning or (run, warned == seconds) in seen:
            continue
        seen.add((run, warned == seconds))
        is_started = run.section in starts and seconds - starts[run.section] >= warning
        if not run.exits and not is_started and station.sections[run.section].spec.line:
            yield Unwarned(run.section, warned)
        for way in ways_in(station, track, run):
            outer, signal = station.sections[way.run.section], way.run.back.signal
            if (is_started and outer.id != run.section) or (signal and is_held(signal, seconds)):
                continue
            if signal and station.signals[signal].is_main and not outer.spec.line:
                yield Unwarned(outer.id, warned)  # A train may start here, inside the approach.
                continue
            farther = seconds + seconds_for(way.run.length, outer.speed)
            is_watched = warned == seconds and outer.id in track.runaway and outer.spec.detected
            heappush(
                queue, _Place(farther, next(order), way.run, farther if is_watched else warned)
            )


def overrun(station: Station, last: Run) -> dict[Run, float]:
    """The runs that a movement enters when it goes on from a route's end to the next signal.

    Each comes with the metres to its start. Shunting stops at the station's limit.
    """
    reached: dict[Run, float] = {}
    queue = [(0.0, way.run.id, way.run) for way in last.exits]
    while queue:
        metres, _, run = heappop(queue)
        if run not in reached and not station.sections[run.section].spec.line:
            reached[run] = metres
            for way in () if run.signal else run.exits:
                heappush(queue, (metres + run.length, way.run.id, way.run))
    return reached


def is_warned_at_sight(
    station: Station, crossing: Crossing, track: Track, way: dict[Run, float], over: Run
) -> bool:
    """Whether the `runaway` sections give t_L to shunting that comes along an overrun."""
    reach = float(owed_warning(crossing.spec)) * SHUNTING_SPEED / 3.6
    axis = way[over] + track.axis[over]
    return axis >= reach and all(
        run.section in track.runaway and station.sections[run.section].spec.detected
        for run, metres in way.items()
        if axis - reach < metres + run.length and metres < axis
    )
