"""Finds routes that end where nothing stops their movement, and too short release times."""

from collections.abc import Iterator
from math import ceil

from jop.design.unrouted import is_warned_at_sight, overrun
from jop.language import msg, template
from jop.protocol.terms import KMH, CrossingKind, RouteKind
from jop.reading.findings import Finding, Key, figure, unsafe, warning
from jop.station.model import Crossing, Route, Run, Station, Track
from jop.station.routes import must_end, route_name

BRAKING = 0.7
"""Ours: the m/s² at which a movement brakes for a signal that has dropped."""
LEAST_CANCEL_FREE = 2
"""Ours: the seconds that detection gets to report a movement that has only just come."""
OURS = template("our rule")


def check_route_ends(station: Station) -> Iterator[Finding]:
    """TS 3.10: a movement stops only at a signal, so one whose route ends at none runs on.

    A train cannot know where its route ends. A shunting crew is told, so that is only a warning
    unless it leaves a VZPK with no cover. A road crossing needs none, and has LET 10 for that.
    """
    crossed = {
        run: (crossing, track)
        for crossing in station.crossings.values()
        for track in crossing.tracks.values()
        if not track.exempt
        for run in track.axis
    }
    added = {(r.kind, r.signal, r.end): n for n, r in enumerate(station.spec.routes)}
    seen: set[tuple[Key, Run]] = set()
    for route in station.routes.values():
        last = route.runs[-1]
        if must_end(station, route.kind, last):
            continue
        index = added.get((route.kind, route.signal, route.end))
        key: Key = ("sections", route.end, "route_end") if index is None else ("routes", index)
        if (key, last) in seen:
            continue
        seen.add((key, last))
        fix = msg("remove `route_end`") if index is None else msg("lead it on to a signal")
        fix += msg(
            ", or end {end} with a signal of direction {direction}",
            end=route.end,
            direction=last.direction,
        )
        if route.kind is RouteKind.TRAIN:
            cause = msg(
                "{route} ends at no main signal, so its train runs on over unlocked track",
                route=route_name(route.id),
            )
            yield unsafe(key, "TS 3.10", cause, fix)
        elif last.signal is None and not station.sections[route.end].spec.line:
            yield _shunting_overrun(station, crossed, route, key, fix)


def _shunting_overrun(
    station: Station, crossed: dict[Run, tuple[Crossing, Track]], route: Route, key: Key, fix: str
) -> Finding:
    cause = msg(
        "{route} ends at no signal, so only its crew keeps it off unlocked track",
        route=route_name(route.id),
    )
    found = warning(key, "TS 3.10", cause, fix)
    way = overrun(station, route.runs[-1])
    for run in filter(crossed.__contains__, way):
        crossing, track = crossed[run]
        if not is_warned_at_sight(station, crossing, track, way, run):
            cause = msg(
                "{route} ends at no signal, so its movement can run onto {crossing}",
                route=route_name(route.id),
                crossing=crossing.id,
            )
            if crossing.spec.kind is CrossingKind.VZPK:
                return unsafe(key, "TS 3.10", cause, fix)
            found = warning(key, "LET 10", cause, fix)
    return found


def check_release_times(station: Station) -> Iterator[Finding]:
    """Ours: a route stays locked until a movement that saw its signal clear has stopped."""
    times, routes = station.spec.times, station.routes.values()
    train, shunt = (max((r.speed for r in routes if r.kind is k), default=0) for k in RouteKind)
    for name, speed in (
        ("cancel_train", train),
        ("cancel_shunt", shunt),
        ("nuz", max(train, shunt)),
    ):
        time, needed = getattr(times, name), ceil(speed * KMH / BRAKING)
        if time < needed:
            cause = msg(
                "{name} is {time} s, but stopping from {speed} km/h takes {needed} s",
                name=name,
                time=figure(time),
                speed=speed,
                needed=needed,
            )
            yield unsafe(
                ("times", name),
                OURS,
                cause,
                msg("make it well over {needed}, or remove it", needed=needed),
            )
    if routes and times.cancel_free < LEAST_CANCEL_FREE:
        cause = msg(
            "cancel_free is {cancel_free} s, too short to notice a movement",
            cancel_free=figure(times.cancel_free),
        )
        yield warning(
            ("times", "cancel_free"),
            OURS,
            cause,
            msg("use {least} s or more", least=LEAST_CANCEL_FREE),
        )
