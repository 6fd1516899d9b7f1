"""What lies around a crossing: the sections from which a vehicle could get onto it."""

from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import NamedTuple

from jop.design.formulas import needed_approach, owed_warning
from jop.protocol.terms import Direction, Position
from jop.station.model import SHUNTING_SPEED, Crossing, Exit, Run, Setting, Signal, Station, Track

CLEARANCE = 60
"""Metres from the crossing's edge that must be free for Volno (TS3 4.3)."""
PLATFORM_CLEARANCE = 12
"""The clearance on the side of a platform (TS 3.8)."""
_MAX_DIVERSIONS = 16
"""The most points on one path that can excuse a section, to bound the search of a ladder."""


class Guards(NamedTuple):
    """What keeps a vehicle at some place off the crossing, from the crossing outwards."""

    near: float
    signals: tuple[str, ...] = ()
    diverting: tuple[Setting, ...] = ()
    too_near: bool = False
    """Whether it is so near that nothing excuses it for Volno."""

    def __and__(self, other: "Guards") -> "Guards":
        """The guards that hold on both of two paths."""
        return Guards(
            min(self.near, other.near),
            tuple(signal for signal in self.signals if signal in other.signals),
            tuple(setting for setting in self.diverting if setting in other.diverting),
            self.too_near or other.too_near,
        )


Walk = dict[Run, Guards]


def runaway_sections(station: Station, crossing: Crossing, track: Track) -> dict[str, Guards]:
    """The sections from which a vehicle can run onto the track with no route (LET 10).

    They are the detected ones of `inside_cover`.
    """
    return _detected(station, inside_cover(station, crossing, track), {track.section})


def inside_cover(station: Station, crossing: Crossing, track: Track) -> dict[str, Guards]:
    """The sections out to a covering signal or derailer, or to the approach for 40 km/h."""
    reach = needed_approach(owed_warning(crossing.spec), SHUNTING_SPEED)

    def goes_on(run: Run, guards: Guards) -> bool:
        is_covered = guards.signals or set(track.cover) & set(guards.diverting)
        return not is_covered and not station.sections[run.section].spec.line

    found: dict[str, Guards] = {}
    for direction in Direction:
        _merge(found, _by_section(_walk_out(station, track, direction, goes_on, reach)))
    return found


def volno_sections(station: Station, crossing: Crossing) -> dict[str, Guards]:
    """The sections that must be free for Volno, unless their guards excuse them (TS3 4.3).

    They are the detected ones of `inside_approach`.
    """
    own = {track.section for track in crossing.tracks.values()}
    return _detected(station, inside_approach(station, crossing), own)


def inside_approach(station: Station, crossing: Crossing) -> dict[str, Guards]:
    """The sections within the approach, up to the one in front of a covering signal."""
    spec = crossing.spec
    speeds = [row.speed for row in (*spec.routes, *spec.approaches)]
    reach = needed_approach(owed_warning(spec), max(speeds, default=SHUNTING_SPEED))
    found: dict[str, Guards] = {}
    for track in crossing.tracks.values():
        for direction in () if track.exempt else Direction:
            _merge(found, _volno_side(station, crossing, track, direction, reach))
    return found


def _volno_side(
    station: Station, crossing: Crossing, track: Track, direction: Direction, reach: float
) -> dict[str, Guards]:
    spec = crossing.spec
    edge = max(abs(km - spec.km) * 1000 for km in spec.edges) if spec.edges else spec.inputs.s_p / 2
    clear = round(edge, 3) + (PLATFORM_CLEARANCE if direction in track.departures else CLEARANCE)

    def goes_on(run: Run, guards: Guards) -> bool:
        if guards.near < clear:
            return True
        if set(track.cover) & set(guards.diverting):
            return False
        return guards.signals in ((), (run.back.signal,))

    sections = _by_section(_walk_out(station, track, direction, goes_on, max(reach, clear)))
    return {
        name: Guards(g.near, too_near=True) if g.near < clear else g for name, g in sections.items()
    }


def open_ends(station: Station, track: Track, direction: Direction) -> Iterator[Run]:
    """TS 3.10: the ends of track from which nothing covers the crossing."""
    for run in _leading_in(station, track, direction, lambda signal: True):
        is_stub = run.section == track.section and not station.sections[run.section].spec.line
        if not run.exits and not is_stub:
            yield run


def unrouted(
    station: Station, crossing: Crossing, track: Track, direction: Direction
) -> list[str] | None:
    """The indicators on the way if trains come in that direction with no route; else None."""
    runs = _leading_in(station, track, direction, lambda signal: signal.is_main)
    facing = (station.signals[r.back.signal] for r in runs if r.back.signal and r not in track.axis)
    indicators = [signal.id for signal in facing if signal.is_indicator]
    routed = any(p.track is track and p.direction is direction for p in crossing.passings.values())
    on_line = (run for run in runs if station.sections[run.section].spec.line)
    return indicators if indicators or any(not (run.exits and routed) for run in on_line) else None


def _leading_in(
    station: Station, track: Track, direction: Direction, covers: Callable[[Signal], bool]
) -> list[Run]:
    """All the runs, pointing away, between the crossing and whatever covers it."""
    runs = [run.back for run in track.axis if run.direction is direction]
    seen = set(runs)
    for run in runs:
        for way in run.exits:
            beyond = _past(station, run, way, Guards(0))
            if beyond is None or way.run in seen or set(track.cover) & set(beyond.diverting):
                continue
            if not any(covers(station.signals[name]) for name in beyond.signals):
                seen.add(way.run)
                runs.append(way.run)
    return runs


def _walk_out(
    station: Station,
    track: Track,
    direction: Direction,
    goes_on: Callable[[Run, Guards], bool],
    reach: float,
) -> Walk:
    """The runs, pointing away, from which vehicles moving in `direction` reach the crossing.

    It enters no section that begins `reach` metres away or farther.
    """
    walk: Walk = {}
    order = count()
    queue = [
        (-inf, next(order), run.back, Guards(offset - run.length))
        for run, offset in track.axis.items()
        if run.direction is direction
    ]
    while queue:
        *_, run, guards = heappop(queue)
        if run in walk and (guards := walk[run] & guards) == walk[run]:
            continue
        walk[run] = guards
        for way in run.exits:
            beyond = _past(station, run, way, guards)
            if beyond is None or (way.run.section != run.section and beyond.near >= reach):
                continue
            if goes_on(way.run, beyond):
                heappush(queue, (beyond.near, next(order), way.run, beyond))
    return walk


def _past(station: Station, run: Run, way: Exit, guards: Guards) -> Guards | None:
    """The guards one run farther out; None behind self-restoring points that lead away."""
    signals, diverting = guards.signals, guards.diverting
    if way.setting and len(run.exits) == 1:
        points, position = way.setting
        if station.points[points].self_restoring and position is Position.MINUS:
            return None
        if not station.points[points].self_restoring and len(diverting) < _MAX_DIVERSIONS:
            diverting += (Setting(points, position.opposite),)
    if way.run.back.signal:
        signals += (way.run.back.signal,)
    return Guards(round(guards.near + run.length, 3), signals, diverting)


def _by_section(walk: Walk) -> dict[str, Guards]:
    """Combines the guards of the runs in each section.

    A signal guards a section if it guards all of it, and points if they guard each way out of it.
    """
    found: dict[str, Guards] = {}
    diverting: dict[str, Guards] = {}
    for run, guards in walk.items():
        _merge(found, {run.section: guards})
        if not run.exits or any(
            w.run.section != run.section or w.run not in walk for w in run.exits
        ):
            _merge(diverting, {run.section: guards})
    return {s: g._replace(diverting=diverting.get(s, g).diverting) for s, g in found.items()}


def _merge(found: dict[str, Guards], more: dict[str, Guards]) -> None:
    for section, guards in more.items():
        found[section] = found[section] & guards if section in found else guards


def _detected(station: Station, found: dict[str, Guards], own: set[str]) -> dict[str, Guards]:
    return {s: g for s, g in found.items() if s not in own and station.sections[s].spec.detected}
