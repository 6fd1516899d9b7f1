"""Finds what is probably a slip in a track plan that can nevertheless be worked."""

from collections.abc import Iterator
from itertools import product

from jop.language import msg
from jop.protocol.terms import Direction
from jop.reading.findings import Finding, Severity
from jop.station.grid import Spot
from jop.station.model import Plan, Run, Signal, Station

USUAL_DIVERGING_SPEED = 60
"""In km/h. Few points may be taken faster, so above it a file should say that they may."""

_KM_TOLERANCE = 0.0015
_NEARBY = (-1, -0.5, 0, 0.5, 1)


def check_track(plan: Plan) -> Iterator[Finding]:
    """Finds the slips that show in the plan alone, without its routes and crossings."""
    yield from _loose_track(plan)
    yield from _near_misses(plan)
    yield from _signals_at_ends(plan)
    yield from _kilometres(plan)


def check_plan(station: Station) -> Iterator[Finding]:
    yield from check_track(station)
    yield from _idle_signals(station)
    yield from _fast_diverging(station)


def _slip(table: str, name: str, key: str, spot: Spot, cause: str, fix: str) -> Finding:
    return Finding((table, name, key), cause, fix, Severity.WARNING, spot=spot)


def _loose_track(plan: Plan) -> Iterator[Finding]:
    for first, *_ in sorted(_networks(plan), key=len, reverse=True)[1:]:
        cause = msg(
            "loose track: {section} is not joined to the rest of the station", section=first.section
        )
        fix = msg("make its path end where another track does")
        yield _slip("sections", first.section, "path", first.shape[0], cause, fix)


def _networks(plan: Plan) -> Iterator[list[Run]]:
    seen: set[Run] = set()
    for start in plan.runs:
        if start not in seen:
            seen.add(start)
            network = [start]
            for run in network:
                joined = [r for r in (run.back, *(way.run for way in run.exits)) if r not in seen]
                seen.update(joined)
                network += joined
            yield network


def _near_misses(plan: Plan) -> Iterator[Finding]:
    ends: dict[Direction, dict[Spot, str]] = {direction: {} for direction in Direction}
    for run in plan.runs:
        if not run.exits:
            ends[run.direction][run.shape[-1]] = run.section
    for spot, section in ends[Direction.L].items():
        for other in (Spot(spot.x + dx, spot.y + dy) for dx, dy in product(_NEARBY, repeat=2)):
            if (facing := ends[Direction.S].get(other, section)) != section:
                cause = msg(
                    "loose track: {section} ends at {spot}, just short of {facing}",
                    section=section,
                    spot=spot,
                    facing=facing,
                )
                yield _slip(
                    "sections", section, "path", spot, cause, msg("end it at {other}", other=other)
                )


def _idle_signals(station: Station) -> Iterator[Finding]:
    for name, signal in station.signals.items():
        starts_routes = signal.is_main or signal.serves_shunting
        if signal.behind and starts_routes and not station.routes_from[name]:
            yield _faces_nowhere(signal, msg("no route starts at it"))


def _fast_diverging(station: Station) -> Iterator[Finding]:
    """Finds points with no `speed` whose diverging leg a route takes unusually fast."""
    fastest: dict[str, tuple[int, str]] = {}
    for route in station.routes.values():
        for run in route.runs:
            for name in station.diverging_legs.get(run, ()):
                speed = min(route.speed, station.speed_on(run))
                if speed > fastest.get(name, (USUAL_DIVERGING_SPEED,))[0]:
                    fastest[name] = (
                        speed,
                        msg("from {signal} to {end}", signal=route.signal, end=route.end),
                    )
    for name, (speed, way) in fastest.items():
        if station.spec.points[name].speed is None:
            cause = msg(
                "the route {way} takes the diverging leg of points {name} at {speed} km/h",
                way=way,
                name=name,
                speed=speed,
            )
            spot = station.points[name].blades[0].at
            yield _slip("points", name, "at", spot, cause, msg("give the points their `speed`"))


def _signals_at_ends(plan: Plan) -> Iterator[Finding]:
    for signal in plan.signals.values():
        if signal.behind is None:
            yield _faces_nowhere(signal, msg("there is no track behind it"))


def _faces_nowhere(signal: Signal, why: str) -> Finding:
    cause, fix = (
        msg("signal {signal} faces nowhere: {why}", signal=signal.id, why=why),
        msg("check `direction` and `type`"),
    )
    return _slip("signals", signal.id, "direction", signal.at, cause, fix)


def _kilometres(plan: Plan) -> Iterator[Finding]:
    for name, section in plan.sections.items():
        left, right = section.spec.km
        if left > right:
            cause = msg("the km of {name} do not rise from left to right", name=name)
            yield _slip(
                "sections", name, "km", section.runs[0].shape[0], cause, msg("correct them")
            )
    for run in plan.runs:
        for following, _ in run.exits:
            ours, theirs = run.km[1], following.km[0]
            if theirs - ours > _KM_TOLERANCE:
                spot = run.shape[-1]
                cause = msg(
                    "at {spot}, {section} is at km {ours:.3f} but {other} at km {theirs:.3f}",
                    spot=spot,
                    section=run.section,
                    ours=ours,
                    other=following.section,
                    theirs=theirs,
                )
                yield _slip(
                    "sections", following.section, "km", spot, cause, msg("make them agree")
                )
