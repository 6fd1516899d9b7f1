"""Finds what is drawn at a crossing's place: its own tracks, other tracks, and platforms."""

from bisect import bisect_left, bisect_right
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from jop.station.grid_text import parse_path
from jop.station.model import Crossing, Run, Station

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


def span(crossing: Crossing) -> tuple[float, float]:
    """The rows of the crossing's top and bottom track."""
    rows = [row for each in track_rows(crossing).values() for row in each]
    return min(rows), max(rows)


def outwards(crossing: Crossing, beside: list[Beside]) -> tuple[list[Beside], list[Beside]]:
    """What lies above the crossing's tracks and what lies below, each with the nearest first."""
    top, bottom = span(crossing)
    own = {track.section for track in crossing.tracks.values()}
    others = [each for each in beside if each.is_platform or each.name not in own]
    return [e for e in reversed(others) if e.row < top], [e for e in others if e.row > bottom]
