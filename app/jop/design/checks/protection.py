"""Finds ways onto a crossing that its signals or its table leave unguarded."""

from collections.abc import Iterator

from jop.design import surroundings
from jop.design.checks.cover import check_cover
from jop.design.surroundings import CLEARANCE, PLATFORM_CLEARANCE, Guards
from jop.language import msg, template
from jop.protocol.terms import CrossingKind, Direction, RouteKind
from jop.reading.findings import Finding, Key, unsafe, warning
from jop.station.format import VolnoSpec
from jop.station.model import Crossing, Station, Track
from jop.station.routes import route_name

_VOLNO_UNDER_VEHICLE = template(
    "{crossing} lies on undetected {section}, so Volno can sound under a vehicle"
)


def check_protection(station: Station, crossing: Crossing) -> Iterator[Finding]:
    for track in crossing.tracks.values():
        key = ("crossings", crossing.id, "tracks", track.name)
        if track.exempt:
            yield from _exemption(station, crossing, track, key)
            continue
        yield from _detection(station, crossing, track)
        yield from _runaway(station, crossing, track, key)
        for direction in Direction:
            if crossing.spec.kind is CrossingKind.VZPK:
                yield from _cover(station, track, direction, key)
                yield from check_cover(station, track, direction, key)
            yield from _unrouted(station, crossing, track, direction, key)
    yield from _undetected_nearby(station, crossing)
    yield from _reversals(station, crossing)
    yield from _rows(crossing)
    yield from _indicators(station, crossing)
    yield from _volno(station, crossing)


def _exemption(station: Station, crossing: Crossing, track: Track, key: Key) -> Iterator[Finding]:
    """TS 2.4: only on a siding may the crew guard the crossing."""
    if not station.sections[track.section].spec.siding:
        cause = msg(
            "track {track} is exempt, but {section} is not a siding",
            track=track.name,
            section=track.section,
        )
        yield unsafe((*key, "exempt"), "TS 2.4", cause, msg("remove `exempt`"))
    routes = (p.route for p in crossing.passings.values() if p.track is track)
    if train := next((route for route in routes if route.kind is RouteKind.TRAIN), None):
        cause = msg(
            "track {track} is exempt, but {train} leads over it with no crew",
            track=track.name,
            train=route_name(train.id),
        )
        yield unsafe((*key, "exempt"), "TS 2.4", cause, msg("remove `exempt`, or the route"))
    if not station.sections[track.section].spec.detected:
        key = ("sections", track.section, "detected")
        cause = msg(_VOLNO_UNDER_VEHICLE, crossing=crossing.id, section=track.section)
        yield warning(key, "TS 3.8", cause, msg("give it detection"))


def _detection(station: Station, crossing: Crossing, track: Track) -> Iterator[Finding]:
    """TS 3.11, LET 10: a vehicle on the crossing, or inside what covers it, is detected.

    Ours: where a road crosses a siding, a crew goes with each movement from an undetected one.
    """
    is_yard_road = (
        crossing.spec.kind is CrossingKind.ROAD and station.sections[track.section].spec.siding
    )
    for section, guards in surroundings.inside_cover(station, crossing, track).items():
        if station.sections[section].spec.detected:
            continue
        key, fix = ("sections", section, "detected"), msg("give it detection")
        is_trapped = any(
            each in track.cover or station.points[each.points].derailer for each in guards.diverting
        )
        if section == track.section:
            cause = msg(_VOLNO_UNDER_VEHICLE, crossing=crossing.id, section=section)
            yield unsafe(key, "TS 3.8", cause, fix)
        elif is_trapped:
            cause = msg(
                "{section} is undetected, and kept off {crossing} only while trapped",
                section=section,
                crossing=crossing.id,
            )
            yield warning(
                key, "LET 10", cause, msg("{fix}, or begin it behind what `cover` names", fix=fix)
            )
        else:
            cause = msg(
                "a vehicle on undetected {section} can run onto {crossing} without Stůj",
                section=section,
                crossing=crossing.id,
            )
            finding = warning if is_yard_road and station.sections[section].spec.siding else unsafe
            yield finding(key, "LET 10", cause, msg("{fix}, or put a signal between them", fix=fix))


def _undetected_nearby(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """TS3 4.3, TS 3.11: the track that must be free for Volno, and that of routes, is detected."""
    guarded = [track for track in crossing.tracks.values() if not track.exempt]
    found = {
        s: "TS 3.11" for p in crossing.passings.values() if p.track in guarded for s in p.before
    }
    for section, guards in surroundings.inside_approach(station, crossing).items():
        if guards.too_near or not (guards.signals or guards.diverting):
            found[section] = "TS3 4.3"
    undetected = [section for section in found if not station.sections[section].spec.detected]
    for track in guarded if undetected else ():
        reported = surroundings.inside_cover(station, crossing, track)
        undetected = [section for section in undetected if section not in reported]
    for section in undetected:
        cause = msg(
            "{section} is undetected, so a vehicle on it does not bar Volno at {crossing}",
            section=section,
            crossing=crossing.id,
        )
        yield warning(
            ("sections", section, "detected"), found[section], cause, msg("give it detection")
        )


def _reversals(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """LET 10a: a signal stands between the crossing and a place at which shunting turns back."""
    for passing in crossing.passings.values():
        route, track = passing.route, passing.track
        if route.kind is RouteKind.SHUNT and passing.beyond and route.end in track.runaway:
            is_signalled = any(r.back.signal for r in route.runs if r.section in passing.beyond)
            if not is_signalled and not track.exempt:
                cause = msg(
                    "shunting turns back on {end} with no signal before {crossing}",
                    end=route.end,
                    crossing=crossing.id,
                )
                key = ("crossings", crossing.id, "tracks", track.name)
                yield warning(
                    key, "LET 10", cause, msg("add a shunting signal, or use VOP meanwhile")
                )


def _cover(station: Station, track: Track, direction: Direction, key: Key) -> Iterator[Finding]:
    """TS 3.10: a signal, an indicator, a derailer or trap points on every way to a VZPK."""
    ends = surroundings.open_ends(station, track, direction)
    if sections := list(dict.fromkeys(run.section for run in ends)):
        cause = msg(
            "nothing covers track {track} against movements from {sections}",
            track=track.name,
            sections=", ".join(sections),
        )
        fix = msg(
            "add a signal of direction {direction}, or name a derailer in `cover`",
            direction=direction,
        )
        yield unsafe(key, "TS 3.10", cause, fix)


def _runaway(station: Station, crossing: Crossing, track: Track, key: Key) -> Iterator[Finding]:
    """LET 10: a vehicle between the covering signal and the crossing gives Stůj."""
    for section, guards in surroundings.runaway_sections(station, crossing, track).items():
        if section not in track.runaway:
            cause = msg(
                "a vehicle on {section} can run onto track {track} without Stůj",
                section=section,
                track=track.name,
            )
            yield unsafe(
                (*key, "runaway"),
                "LET 10",
                cause,
                msg("add {section} to `runaway`", section=section),
            )
        elif (setting := track.runaway[section]) and setting not in guards.diverting:
            cause = msg(
                "{setting} does not lead a vehicle on {section} away from track {track}",
                setting=setting,
                section=section,
                track=track.name,
            )
            yield unsafe((*key, "runaway"), "LET 10", cause, _diversions("unless", guards))


def _rows(crossing: Crossing) -> Iterator[Finding]:
    """TS 3.9: the table has a row for each route over a track that is not exempt."""
    key, fix = ("crossings", crossing.id, "routes"), msg("add one; see `jop table --propose`")
    for name, passing in crossing.passings.items():
        if passing.track.exempt:
            continue
        if not passing.rows:
            yield unsafe(
                key,
                "TS 3.9",
                msg(
                    "{name} leads over {crossing} but has no row",
                    name=route_name(name),
                    crossing=crossing.id,
                ),
                fix,
            )
        elif passing.route.kind is RouteKind.TRAIN and not passing.calling_on:
            yield warning(
                key, "TS 3.13", msg("{name} has no calling-on row", name=route_name(name)), fix
            )


def _unrouted(
    station: Station, crossing: Crossing, track: Track, direction: Direction, key: Key
) -> Iterator[Finding]:
    """TS 3.3: where trains come with no route, an approach must start Stůj."""
    indicators = surroundings.unrouted(station, crossing, track, direction)
    if indicators is None:
        return
    rows = [
        a for a in crossing.spec.approaches if (a.track, a.direction) == (track.name, direction)
    ]
    if not rows:
        cause = msg(
            "trains reach track {track} in direction {direction} with no route and no row",
            track=track.name,
            direction=direction,
        )
        yield unsafe(key, "TS 3.3", cause, msg("add one to `approaches`"))
    for name in indicators if rows else ():
        if not any(name in row.indicators for row in rows):
            cause = msg("{name} never shows track {track} closed", name=name, track=track.name)
            yield warning(key, "TS 3.10", cause, msg("name it in the `indicators` of the approach"))


def _indicators(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """TS 3.10c: a driver who has to ask for Stůj must see that it is given."""
    for n, row in enumerate(crossing.spec.approaches):
        key = ("crossings", crossing.id, "approaches", n)
        track = crossing.tracks[row.track]
        on_the_way = surroundings.unrouted(station, crossing, track, row.direction) or []
        for name in row.indicators:
            if name not in on_the_way:
                cause = msg(
                    "{name} is no indicator before track {track} in direction {direction}",
                    name=name,
                    track=row.track,
                    direction=row.direction,
                )
                yield unsafe(key, "TS 3.10", cause, msg("remove it from `indicators`"))
        if row.approach_km is None and not row.indicators:
            cause = msg("Stůj waits for the driver's request, but no indicator holds the train")
            yield unsafe(key, "TS 3.10", cause, msg("give `indicators` or `approach_km`"))


def _volno(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """TS 3.8: Volno needs every section free from which a vehicle could come within t_L."""
    key = ("crossings", crossing.id, "volno")
    needed = surroundings.volno_sections(station, crossing)
    listed = {row.section for row in crossing.spec.volno}
    for section in needed:
        if section not in listed:
            cause = msg("Volno could sound with a vehicle on {section}", section=section)
            yield unsafe(key, "TS 3.8", cause, msg("add {section} to `volno`", section=section))
    for n, row in enumerate(crossing.spec.volno):
        if row.section in needed:
            for cause, fix in _bad_excuses(crossing, row, needed[row.section]):
                yield unsafe((*key, n), "TS3 4.3", cause, fix)


def _bad_excuses(crossing: Crossing, row: VolnoSpec, guards: Guards) -> Iterator[tuple[str, str]]:
    section = row.section
    if guards.too_near and row != VolnoSpec(section=section):
        room = msg(
            "{clearance} m of the crossing's edge ({platform_clearance} m beside a platform)",
            clearance=CLEARANCE,
            platform_clearance=PLATFORM_CLEARANCE,
        )
        yield (
            msg("{section} begins within {room}, so it must be free", section=section, room=room),
            msg("remove what excuses it"),
        )
        return
    if row.unless_at_stop and row.unless_at_stop not in guards.signals:
        cause = msg(
            "{signal} does not stand between {section} and the crossing",
            signal=row.unless_at_stop,
            section=section,
        )
        yield (
            cause,
            msg("name {signal}", signal=guards.signals[0])
            if guards.signals
            else msg("remove `unless_at_stop`"),
        )
    if row.unless_diverted_by and crossing.diverted[section] not in guards.diverting:
        cause = msg(
            "{setting} does not lead a vehicle on {section} away",
            setting=row.unless_diverted_by,
            section=section,
        )
        yield cause, _diversions("unless_diverted_by", guards)
    coming = {p.route.signal for p in crossing.passings.values() if section in p.before}
    for signal in row.unless_route_from:
        if signal in coming:
            cause = msg(
                "a route from {signal} leads through {section} towards the crossing",
                signal=signal,
                section=section,
            )
            yield cause, msg("remove it from `unless_route_from`")


def _diversions(key: str, guards: Guards) -> str:
    return (
        msg("use {choices}", choices=msg(" or ").join(map(str, guards.diverting)))
        if guards.diverting
        else msg("remove `{key}`", key=key)
    )
