"""Checks where a crossing lies: across which tracks, beside which others, and in what place."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from jop.design.checks.inputs import least_length
from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding, figure, unsafe, warning
from jop.station.grid import parse_path
from jop.station.model import Crossing, Run, Station, Track

NEIGHBOURING = 4
"""Metres between masts below which their sounds must be told apart (TS 3.2)."""
_ADJACENT = 4
"""Rows within which two tracks are drawn side by side."""
_NEARBY = 12
"""Columns within which a track with a crossing's km counts as being at it."""
_RAMP = 3
"""Columns by which a platform may be drawn short of a crossing that leads to it."""


class Beside(NamedTuple):
    """A track or a platform that is drawn at a crossing's place."""

    row: float
    name: str
    is_platform: bool = False
    is_in_line: bool = True
    """Whether a platform reaches the crossing's column, or a track has the crossing's km."""


def cross_sections(station: Station) -> dict[str, list[Beside]]:
    """For each crossing, the tracks and platforms at its place, from the top down."""
    crossings = sorted(station.crossings.values(), key=lambda each: each.column)
    columns = [each.column for each in crossings]
    found: dict[str, set[Beside]] = {name: set() for name in station.crossings}

    def near(left: float, right: float, by: float) -> list[Crossing]:
        return crossings[bisect_left(columns, left - by) : bisect_right(columns, right + by)]

    for run in station.runs[::2] if crossings else ():
        left, right = sorted((run.shape[0].x, run.shape[-1].x))
        for crossing in near(left, right, _NEARBY):
            has_km = min(run.km) <= crossing.spec.km < max(run.km)
            if has_km or left <= crossing.column < right:
                found[crossing.id].add(
                    Beside(_row(run, crossing.column), run.section, False, has_km)
                )
    for name, platform in station.spec.platforms.items():
        with suppress(ValueError):  # The drawing reports an area that cannot be read.
            one, other = parse_path(platform.area)
            left, right = sorted((one.x, other.x))
            for crossing in near(left, right, _RAMP):
                reaches = left <= crossing.column <= right
                found[crossing.id].add(Beside((one.y + other.y) / 2, name, True, reaches))
    return {name: sorted(things) for name, things in found.items()}


def _row(run: Run, column: float) -> float:
    """The row in which a run passes a column, or comes nearest to it."""
    for one, other in pairwise(run.shape):
        if min(one.x, other.x) <= column <= max(one.x, other.x) and one.x != other.x:
            return one.y + (other.y - one.y) * (column - one.x) / (other.x - one.x)
    return min(run.shape, key=lambda spot: abs(spot.x - column)).y


def track_rows(crossing: Crossing) -> dict[str, list[float]]:
    """The rows in which each of the crossing's tracks is drawn."""
    return {
        name: [_row(run, crossing.column) for run in track.axis]
        for name, track in crossing.tracks.items()
    }


def _span(crossing: Crossing) -> tuple[float, float]:
    rows = [row for each in track_rows(crossing).values() for row in each]
    return min(rows), max(rows)


def _outwards(crossing: Crossing, beside: list[Beside]) -> tuple[list[Beside], list[Beside]]:
    """What lies above the crossing's tracks and what lies below, each with the nearest first."""
    top, bottom = _span(crossing)
    own = {track.section for track in crossing.tracks.values()}
    others = [each for each in beside if each.is_platform or each.name not in own]
    return [e for e in reversed(others) if e.row < top], [e for e in others if e.row > bottom]


def check_siting(station: Station) -> Iterator[Finding]:
    sections = cross_sections(station)
    for crossing in station.crossings.values():
        yield from _between(crossing, sections[crossing.id])
        for side in _outwards(crossing, sections[crossing.id]):
            yield from _outermost(crossing, side)
        yield from _neighbours(station, crossing)
        if crossing.spec.kind is CrossingKind.VZPK:
            yield from _place(station, crossing)
    yield from _unnamed_neighbours(station, sections)


def _between(crossing: Crossing, beside: list[Beside]) -> Iterator[Finding]:
    """TS 3.9: the table has every track between the outermost. TS 3.1: no platform lies there."""
    (top, bottom), key = _span(crossing), ("crossings", crossing.id, "tracks")
    inside = [each for each in beside if top < each.row < bottom]
    listed = {track.section for track in crossing.tracks.values()}
    listed_rows = {row for rows in track_rows(crossing).values() for row in rows}
    at_km = {each.row for each in inside if each.is_in_line and not each.is_platform}
    for each in inside:
        if each.is_platform:
            if each.is_in_line and crossing.spec.kind is CrossingKind.VZPK:
                cause = f"{crossing.id} leads over tracks on both sides of platform {each.name}"
                yield warning(key, "TS 3.1", cause, "make it two VZPKs")
        elif each.name in listed:
            continue
        elif each.is_in_line:
            cause = f"{crossing.id} lies across {each.name}, whose movements give no Stůj"
            yield unsafe(key, "TS 3.9", cause, f"add {each.name} to `tracks`")
        elif each.row not in at_km | listed_rows:
            cause = f"{crossing.id} is drawn across {each.name}, which does not have its km"
            yield warning(key, "TS 3.9", cause, "correct the km or the drawing")


def _outermost(crossing: Crossing, side: list[Beside]) -> Iterator[Finding]:
    """TS 3.9: a crossing that is long enough for the next track does not end short of it.

    A VZPK certainly leads over it if the next place to stand is a platform beyond.
    """
    spec, key = crossing.spec, ("crossings", crossing.id, "tracks")
    side = [each for each in side if each.is_platform or each.is_in_line]
    if not side or side[0].is_platform or spec.inputs.d_p < least_length(len(spec.tracks) + 1):
        return
    track, fix = side[0], f"add {side[0].name} to `tracks`"
    if spec.kind is CrossingKind.VZPK and any(e.is_platform and e.is_in_line for e in side):
        cause = f"{crossing.id} lies across {track.name}, whose movements give no Stůj"
        yield unsafe(key, "TS 3.9", cause, f"{fix}, or draw the platform at which it ends")
    elif min(abs(track.row - row) for row in _span(crossing)) <= _ADJACENT:
        cause = f"{crossing.id} ends just short of {track.name}, but d_p has room for it"
        yield warning(key, "TS 3.9", cause, f"{fix}, or correct d_p")


def _neighbours(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """TS 3.2: each of two close masts can silence the other."""
    for n, ours in enumerate(crossing.spec.neighbours):
        here = ("crossings", crossing.id, "neighbours", n)
        other = station.crossings[ours.crossing].spec
        mirrored = (ours.its_mast, crossing.id, ours.mast, ours.distance)
        if ours.crossing == crossing.id:
            yield Finding(here, f"{crossing.id} cannot be its own neighbour", "name the other one")
        elif any(
            (t.mast, t.crossing, t.its_mast, t.distance) == mirrored for t in other.neighbours
        ):
            continue
        elif ours.distance >= NEIGHBOURING:
            cause = f"masts {NEIGHBOURING} m or more apart are not neighbours"
            yield warning(here, "TS 3.2", cause, "remove the entry, or give it at both crossings")
        else:
            cause = (
                f"{ours.crossing} does not name mast {ours.mast} of {crossing.id} at that distance"
            )
            yield warning(here, "TS 3.2", cause, f"add the same pair to {ours.crossing}")


def _unnamed_neighbours(station: Station, sections: dict[str, list[Beside]]) -> Iterator[Finding]:
    """TS 3.2: two VZPKs that meet on a platform say how far apart their masts are."""
    ending: dict[str, list[Crossing]] = defaultdict(list)
    for crossing in sorted(station.crossings.values(), key=lambda each: each.spec.km):
        for side in _outwards(crossing, sections[crossing.id]):
            if side and side[0].is_platform and crossing.spec.kind is CrossingKind.VZPK:
                ending[side[0].name].append(crossing)
    for platform, crossings in ending.items():
        for one, other in pairwise(crossings):
            widths = (one.spec.inputs.s_p + other.spec.inputs.s_p) / 2
            gap = max(0, (other.spec.km - one.spec.km) * 1000 - widths)
            named = {each.crossing for c in (one, other) for each in c.spec.neighbours}
            if gap < NEIGHBOURING and not named & {one.id, other.id}:
                cause = (
                    f"{one.id} and {other.id} end on platform {platform}, {figure(gap)} m apart "
                    "along it, and neither can silence the other"
                )
                fix = "give the distance of their masts in the `neighbours` of both"
                yield warning(("crossings", other.id), "TS 3.2", cause, fix)


def _place(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """TS 2.3: a VZPK serves no halt, on the open line or between it and the first points."""
    for track in crossing.tracks.values():
        key, fix = ("crossings", crossing.id, "tracks", track.name), 'use kind = "road"'
        if station.sections[track.section].spec.line:
            cause = f"{track.section} is on the open line, where there is no VZPK"
            yield warning(key, "TS 2.3", cause, fix)
        elif station.points and (halt := _halt(station, track)):
            cause = f"the platform at {halt} is a halt outside the points, which has no VZPK"
            yield warning(key, "TS 2.3", cause, fix)


def _halt(station: Station, track: Track) -> str | None:
    """A section with a platform on the plain track from the line that the crossing lies on."""
    runs, seen = list(track.axis), set(track.axis)
    for run in runs:
        for following, setting in run.exits:
            if not setting and following not in seen:
                seen.add(following)
                if not station.sections[run.section].spec.line:
                    runs.append(following)
    sections = [station.sections[run.section] for run in runs]
    if not any(section.spec.line for section in sections):
        return None
    return next((section.id for section in sections if section.platform), None)
