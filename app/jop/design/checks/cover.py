"""Checks that what covers a VZPK is one of the arrangements of TS 3.10 a) to g)."""

from collections.abc import Iterator
from typing import NamedTuple

from jop.design.unrouted import ways_in
from jop.language import msg
from jop.protocol.terms import Direction, SignalType
from jop.reading.findings import Finding, Key, figure, warning
from jop.station.model import Run, Setting, Signal, Station, Track

MAX_BEHIND_TRAP = 60
"""Ours: metres from trap points to the crossing within which no vehicle can be left clear."""


class _Way(NamedTuple):
    """What lies between the crossing and a place, on one way in."""

    metres: float
    nearer: Signal | None = None
    """The last shunting signal or repeater on the way out, which does not cover by itself."""
    platform: str | None = None
    """A section at which trains stop, past `nearer` if there is one."""


def check_cover(
    station: Station, track: Track, direction: Direction, key: Key
) -> Iterator[Finding]:
    for clause, cause, fix in dict.fromkeys(_departures(station, track, direction)):
        yield warning(
            key, "TS 3.10", msg("{cause} (point {clause})", cause=cause, clause=clause), fix
        )


def _departures(
    station: Station, track: Track, direction: Direction
) -> Iterator[tuple[str, str, str]]:
    """Walks outwards to whatever stops a train, and gives each point, cause and fix."""
    trail = [(run.back, _Way(at)) for run, at in track.axis.items() if run.direction is direction]
    seen = set[tuple[Run, str | None, str | None]]()
    for run, way in trail:
        onward = list(ways_in(station, track, run))
        if run.exits and not onward and way.nearer is None:
            yield from _trap(station, track, run, way)
        if not run.exits and way.nearer:
            yield from _without_main_signal(station, run, way.nearer, way)
        for outer, _ in onward:
            beyond = way._replace(metres=way.metres + outer.length)
            if signal := station.signals.get(outer.back.signal or ""):
                if station.sections[outer.section].spec.siding and not signal.is_indicator:
                    continue
                if signal.is_main or signal.spec.type is SignalType.INDICATOR:
                    yield from _signal(signal, way)
                    continue
                if way.platform and not way.nearer:
                    yield _stops_inside(signal, way.platform)
                beyond = beyond._replace(nearer=signal)
            if station.sections[outer.section].platform:
                beyond = beyond._replace(platform=beyond.platform or outer.section)
            state = outer, beyond.nearer.id if beyond.nearer else None, beyond.platform
            if state not in seen:
                seen.add(state)
                trail.append((outer, beyond))


def _stops_inside(signal: Signal, platform: str) -> tuple[str, str, str]:
    cause = msg(
        "trains stop on {platform}, between {signal} and the crossing",
        platform=platform,
        signal=signal.id,
    )
    if signal.is_indicator:
        return "c", cause, msg("put a repeater at the platform's end")
    return "a", cause, msg("put a main signal at the platform's end")


def _signal(signal: Signal, way: _Way) -> Iterator[tuple[str, str, str]]:
    """a) to c): a main signal for shunting too, an entry and a shunting signal, or indicators."""
    nearer = way.nearer
    if way.platform and nearer is None:
        yield _stops_inside(signal, way.platform)
    elif way.platform and nearer and not nearer.is_indicator:
        cause = msg(
            "trains stop on {platform}, in front of the shunting signal {signal}",
            platform=way.platform,
            signal=nearer.id,
        )
        yield "b", cause, msg("make it a main signal")
    elif nearer is None and signal.is_main and not signal.serves_shunting:
        if signal.spec.type is SignalType.ENTRY:
            cause = msg(
                "no shunting signal stands between {signal} and the crossing", signal=signal.id
            )
            yield "b", cause, msg("add one")
        else:
            yield (
                "a",
                msg("{signal} is not valid for shunting", signal=signal.id),
                msg("remove `shunting = false`"),
            )


def _without_main_signal(
    station: Station, end: Run, nearer: Signal, way: _Way
) -> Iterator[tuple[str, str, str]]:
    """b), c): a shunting signal or a repeater is not enough for trains.

    Where all trains stop before the repeater, the indicator may be a dummy, which is not drawn.
    """
    if station.sections[end.section].spec.siding:
        return
    if not nearer.is_indicator:
        cause = msg(
            "only the shunting signal {signal} covers it against trains from {section}",
            signal=nearer.id,
            section=end.section,
        )
        yield "b", cause, msg("make it a main signal")
    elif not way.platform or station.spec.working not in ("d3", "radio-block"):
        cause = msg("no indicator stands before the repeater {signal}", signal=nearer.id)
        yield "c", cause, msg('add one of type "indicator"')


def _trap(station: Station, track: Track, run: Run, way: _Way) -> Iterator[tuple[str, str, str]]:
    """d), f), g): trap points stand close to the crossing, and a derailer only on a siding."""
    outer, setting = run.exits[0]
    if setting is None or Setting(setting.points, setting.position.opposite) not in track.cover:
        return
    is_siding = any(station.sections[each.section].spec.siding for each in (run, outer))
    if not station.points[setting.points].derailer:
        if way.metres > MAX_BEHIND_TRAP:
            cause = msg(
                "vehicles can be left in the {metres} m between points {points} and the crossing",
                metres=figure(way.metres),
                points=setting.points,
            )
            yield "g" if is_siding else "d", cause, msg("cover it with a signal")
    elif not is_siding and not _leads_to_siding(station, outer):
        cause = msg("the derailer {points} covers it from a running track", points=setting.points)
        yield "f", cause, msg("cover it with a signal, or mark the track as a `siding`")


def _leads_to_siding(station: Station, run: Run) -> bool:
    return any(station.sections[way.run.section].spec.siding for way in run.exits)
