"""Checks where a crossing lies: across which tracks, beside which others, and in what place."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from jop.design.checks.inputs import least_length
from jop.design.cross_section import Beside, cross_sections, outwards, span, track_rows
from jop.language import msg
from jop.protocol.terms import CrossingKind, SignalType
from jop.reading.findings import Finding, figure, unsafe, warning
from jop.station.model import Crossing, Station, Track

NEIGHBOURING = 4
"""Metres between masts below which their sounds must be told apart (TS 3.2)."""
_ADJACENT = 4
"""Rows within which two tracks are drawn side by side."""


def check_siting(station: Station) -> Iterator[Finding]:
    sections = cross_sections(station)
    for crossing in station.crossings.values():
        yield from _between(crossing, sections[crossing.id])
        for side in outwards(crossing, sections[crossing.id]):
            yield from _outermost(crossing, side)
        yield from _neighbours(station, crossing)
        if crossing.spec.kind is CrossingKind.VZPK:
            yield from _place(station, crossing)
    yield from _unnamed_neighbours(station, sections)


def _between(crossing: Crossing, beside: list[Beside]) -> Iterator[Finding]:
    """TS 3.9: the table has every track between the outermost. TS 3.1: no platform lies there."""
    (top, bottom), key = span(crossing), ("crossings", crossing.id, "tracks")
    inside = [each for each in beside if top < each.row < bottom]
    listed = {track.section for track in crossing.tracks.values()}
    listed_rows = {row for rows in track_rows(crossing).values() for row in rows}
    at_km = {each.row for each in inside if each.is_in_line and not each.is_platform}
    for each in inside:
        if each.is_platform:
            if each.is_in_line and crossing.spec.kind is CrossingKind.VZPK:
                cause = msg(
                    "{crossing} leads over tracks on both sides of platform {platform}",
                    crossing=crossing.id,
                    platform=each.name,
                )
                yield warning(key, "TS 3.1", cause, msg("make it two VZPKs"))
        elif each.name in listed:
            continue
        elif each.is_in_line:
            cause = msg(
                "{crossing} lies across {track}, whose movements give no Stůj",
                crossing=crossing.id,
                track=each.name,
            )
            yield unsafe(key, "TS 3.9", cause, msg("add {track} to `tracks`", track=each.name))
        elif each.row not in at_km | listed_rows:
            cause = msg(
                "{crossing} is drawn across {track}, which does not have its km",
                crossing=crossing.id,
                track=each.name,
            )
            yield warning(key, "TS 3.9", cause, msg("correct the km or the drawing"))


def _outermost(crossing: Crossing, side: list[Beside]) -> Iterator[Finding]:
    """TS 3.9: a crossing that is long enough for the next track does not end short of it.

    A VZPK certainly leads over it if the next place to stand is a platform beyond.
    """
    spec, key = crossing.spec, ("crossings", crossing.id, "tracks")
    side = [each for each in side if each.is_platform or each.is_in_line]
    if not side or side[0].is_platform:
        return
    track, fix = side[0], msg("add {track} to `tracks`", track=side[0].name)
    has_room = spec.inputs.d_p >= least_length(len(spec.tracks) + 1)
    is_adjacent = min(abs(track.row - row) for row in span(crossing)) <= _ADJACENT
    if spec.kind is CrossingKind.VZPK and any(e.is_platform and e.is_in_line for e in side):
        fix = msg("{fix}, or draw the platform at which it ends", fix=fix)
        if has_room:
            cause = msg(
                "{crossing} lies across {track}, whose movements give no Stůj",
                crossing=crossing.id,
                track=track.name,
            )
            yield unsafe(key, "TS 3.9", cause, fix)
        elif is_adjacent:
            cause = msg(
                "{crossing} ends between the tracks, with {track} before the platform",
                crossing=crossing.id,
                track=track.name,
            )
            yield warning(key, "TS 3.9", cause, fix)
    elif has_room and is_adjacent:
        cause = msg(
            "{crossing} ends just short of {track}, but d_p has room for it",
            crossing=crossing.id,
            track=track.name,
        )
        yield warning(key, "TS 3.9", cause, msg("{fix}, or correct d_p", fix=fix))


def _neighbours(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """TS 3.2: each of two close masts can silence the other."""
    for n, ours in enumerate(crossing.spec.neighbours):
        here = ("crossings", crossing.id, "neighbours", n)
        other = station.crossings[ours.crossing].spec
        mirrored = (ours.its_mast, crossing.id, ours.mast, ours.distance)
        if ours.crossing == crossing.id:
            yield Finding(
                here,
                msg("{crossing} cannot be its own neighbour", crossing=crossing.id),
                msg("name the other one"),
            )
        elif any(
            (t.mast, t.crossing, t.its_mast, t.distance) == mirrored for t in other.neighbours
        ):
            continue
        elif ours.distance >= NEIGHBOURING:
            cause = msg(
                "masts {distance} m or more apart are not neighbours", distance=NEIGHBOURING
            )
            yield warning(
                here, "TS 3.2", cause, msg("remove the entry, or give it at both crossings")
            )
        else:
            cause = msg(
                "{neighbour} does not name mast {mast} of {crossing} at that distance",
                neighbour=ours.crossing,
                mast=ours.mast,
                crossing=crossing.id,
            )
            yield warning(
                here,
                "TS 3.2",
                cause,
                msg("add the same pair to {crossing}", crossing=ours.crossing),
            )


def _unnamed_neighbours(station: Station, sections: dict[str, list[Beside]]) -> Iterator[Finding]:
    """TS 3.2: two VZPKs that meet on a platform say how far apart their masts are."""
    ending: dict[str, list[Crossing]] = defaultdict(list)
    for crossing in sorted(station.crossings.values(), key=lambda each: each.spec.km):
        for side in outwards(crossing, sections[crossing.id]):
            if side and side[0].is_platform and crossing.spec.kind is CrossingKind.VZPK:
                ending[side[0].name].append(crossing)
    for platform, crossings in ending.items():
        for one, other in pairwise(crossings):
            widths = (one.spec.inputs.s_p + other.spec.inputs.s_p) / 2
            gap = max(0, (other.spec.km - one.spec.km) * 1000 - widths)
            named = {each.crossing for c in (one, other) for each in c.spec.neighbours}
            if gap < NEIGHBOURING and not named & {one.id, other.id}:
                cause = msg(
                    "{one} and {other} end on platform {platform}, {gap} m apart along it, and "
                    "neither can silence the other",
                    one=one.id,
                    other=other.id,
                    platform=platform,
                    gap=figure(gap),
                )
                fix = msg("give the distance of their masts in the `neighbours` of both")
                yield warning(("crossings", other.id), "TS 3.2", cause, fix)


def _place(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """TS 2.3: a VZPK serves no halt, on the open line or between it and the first points."""
    for track in crossing.tracks.values():
        key, fix = ("crossings", crossing.id, "tracks", track.name), msg('use kind = "road"')
        if station.sections[track.section].spec.line:
            cause = msg(
                "{section} is on the open line, where there is no VZPK", section=track.section
            )
            yield warning(key, "TS 2.3", cause, fix)
        elif station.points and (halt := _halt(station, track)):
            cause = msg(
                "the platform at {halt} is a halt outside the points, which has no VZPK", halt=halt
            )
            yield warning(key, "TS 2.3", cause, fix)


def _halt(station: Station, track: Track) -> str | None:
    """A section with a platform on the plain track from the line that the crossing lies on.

    Track with an exit signal is the station's own, even if no points come before it.
    """
    runs, seen = list(track.axis), set(track.axis)
    for run in runs:
        for following, setting in run.exits:
            if not setting and following not in seen:
                seen.add(following)
                if not station.sections[run.section].spec.line:
                    runs.append(following)
    sections = [station.sections[run.section] for run in runs]
    signals = (station.signals[run.signal] for run in runs if run.signal)
    is_station_track = any(signal.spec.type is SignalType.MAIN for signal in signals)
    if is_station_track or not any(section.spec.line for section in sections):
        return None
    return next((section.id for section in sections if section.platform), None)
