"""Finds the ways from main signals onto a crossing's track that no route takes.

PN with no route can send a train over one, into a siding for instance (TS 3.13).
"""

from collections import deque
from collections.abc import Iterator, Sequence

from jop.protocol.terms import RouteKind
from jop.station.model import SHUNTING_SPEED, Plan, Route, Run, Setting, Track, facing_points


def unrouted_ways(
    plan: Plan, track: Track, routes: Sequence[Route]
) -> Iterator[tuple[Route, tuple[Setting, ...]]]:
    """Gives each such way as far as the crossing, with the facing points that it depends on.

    `routes` are those through the track's section.
    """
    for over in track.axis:
        routed = {route.signal for route in routes if over in route.runs}
        for signal, (runs, facing) in _ways_onto(plan, over).items():
            if signal not in routed:
                sections = tuple(dict.fromkeys(run.section for run in runs))
                name = f"way {signal}–{track.section} {over.id}"
                way = Route(name, RouteKind.TRAIN, signal, sections, runs, (), SHUNTING_SPEED)
                yield way, tuple(sorted(facing))


def _ways_onto(plan: Plan, over: Run) -> dict[str, tuple[tuple[Run, ...], frozenset[Setting]]]:
    """Searches back from a run to each main signal that faces it.

    Of several paths it keeps the one with the fewest runs, and the facing points common to all.
    """
    paths: dict[Run, tuple[Run, ...]] = {over: (over,)}
    facing, signals, trail = {over: frozenset[Setting]()}, {}, deque([over])
    while trail:
        run = trail.popleft()
        for earlier in (way.run.back for way in run.back.exits):
            if earlier.signal and plan.signals[earlier.signal].is_main:
                signals[earlier.signal] = paths[run], facing[run]
                continue
            needed = facing[run].union(facing_points((earlier, run)))
            paths.setdefault(earlier, (earlier, *paths[run]))
            if earlier not in facing or not facing[earlier] <= needed:
                facing[earlier] = facing.get(earlier, needed) & needed
                trail.append(earlier)
    return signals
