"""Lays each crossing's road symbol over its tracks and up to the platforms (TS 5.3)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise, product
from math import ceil, floor, isfinite

from msgspec.structs import replace

from jop.language import msg
from jop.protocol.diagram import BADGES, ROAD, Box, Caption, CrossingShape, Road
from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding
from jop.station.addressing import nup_buttons
from jop.station.drawing.sheet import Sheet, width_of
from jop.station.grid import MAX_COORDINATE
from jop.station.model import Crossing, Section, Station

MAX_LENGTH = 200
"""The greatest length of a road, in cells."""

_OVERHANG = 1.5
"""How far a road runs past its last track when it meets no platform."""
_REACH = 4
"""How far from its last track a road looks for a platform, and for the next crossing."""
_PARTING = 0.25
_POSTS = 0.5
"""The room that barriers take on each side."""


def lay_roads(station: Station, platforms: Iterable[Box], sheet: Sheet) -> dict[str, Road]:
    by_column: dict[int, list[Box]] = defaultdict(list)
    for platform in platforms:
        for n in range(floor(platform.left), ceil(platform.right) + 1):
            by_column[n].append(platform)
    roads = {}
    for crossing in station.crossings.values():
        column = _column(crossing, station, sheet)
        rows = {
            name: _row(station.sections[track.section], column)
            for name, track in crossing.tracks.items()
        }
        under = [box for box in by_column[round(column)] if box.left <= column <= box.right]
        top = _end(column, min(rows.values()), -1, under, sheet)
        bottom = _end(column, max(rows.values()), 1, under, sheet)
        roads[crossing.id] = Road(Box(column - ROAD / 2, top, column + ROAD / 2, bottom), rows)
    _close_successive(roads)
    for name, road in roads.items():
        posts = _POSTS if station.crossings[name].spec.barriers else 0
        if road.box.height <= MAX_LENGTH:
            sheet.cover(road.box.grown(posts, 0))
        else:
            cause = msg(
                "the tracks of {name} are drawn more than {max_length} rows apart",
                name=name,
                max_length=MAX_LENGTH,
            )
            sheet.findings.append(
                Finding(("crossings", name, "tracks"), cause, msg("move them closer"))
            )
    return roads


def _column(crossing: Crossing, station: Station, sheet: Sheet) -> float:
    column = crossing.column
    if isfinite(column) and abs(column) <= MAX_COORDINATE:
        return column
    cause = msg("column {column} is off the grid", column=column)
    sheet.findings.append(Finding(("crossings", crossing.id, "column"), cause, msg("leave it out")))
    first = next(iter(crossing.tracks.values()))
    return station.sections[first.section].runs[0].shape[0].x


def _row(section: Section, column: float) -> float:
    """Where a section's track passes a column, or comes nearest to it."""

    def passings() -> Iterator[tuple[float, bool, float]]:
        for run in section.runs:
            for start, end in pairwise(run.shape):
                x = min(max(column, min(start.x, end.x)), max(start.x, end.x))
                slope = (end.y - start.y) / (end.x - start.x) if end.x != start.x else 0
                yield abs(x - column), start.y != end.y, start.y + slope * (x - start.x)

    return min(passings())[2]


def _end(column: float, row: float, way: int, platforms: list[Box], sheet: Sheet) -> float:
    """Where the road ends beyond a track: at a platform, if no other track comes first."""
    edges = (way * ((box.top if way > 0 else box.bottom) - row) for box in platforms)
    length = min((edge for edge in edges if 0 < edge <= _REACH), default=_OVERHANG)
    reached = 1.0
    while reached < length:
        piece = Box.spanning((column, row + way * reached), (column, row + way * (reached + 0.5)))
        if not sheet.is_empty(piece.grown(0.5, 0)):
            return row + way * min(reached, _OVERHANG)
        reached += 0.5
    return row + way * length


def _close_successive(roads: dict[str, Road]) -> None:
    """Closes and parts the ends of roads that could be read as one (TS 5.3)."""
    by_column: dict[int, list[str]] = defaultdict(list)
    for name in sorted(roads, key=lambda name: min(roads[name].rows.values())):
        column = round(roads[name].box.centre[0])
        for nearby in range(column - 2, column + 3):
            for upper in by_column[nearby][-1:]:
                if roads[name].box.top - roads[upper].box.bottom <= _REACH:
                    roads[upper], roads[name] = _parted(roads[upper], roads[name])
        by_column[column].append(name)


def _parted(upper: Road, lower: Road) -> tuple[Road, Road]:
    last, first = max(upper.rows.values()), min(lower.rows.values())
    if first <= last:
        return upper, lower
    above, below = upper.box, lower.box
    if below.top - above.bottom < 2 * _PARTING:
        above = above._replace(bottom=min(above.bottom, (last + first) / 2 - _PARTING))
        below = below._replace(top=max(below.top, (last + first) / 2 + _PARTING))
    return replace(upper, box=above, closed_ends=True), replace(lower, box=below, closed_ends=True)


def name_crossing(crossing: Crossing, road: Road, sheet: Sheet) -> CrossingShape:
    """Makes the crossing's shape, with its name beside the road and room for marks beyond that."""
    spec, key = crossing.spec, ("crossings", crossing.id)
    km = f"km {spec.km:.3f}".replace(".", ",")
    is_vzpk = spec.kind is CrossingKind.VZPK
    default = crossing.id if is_vzpk else km
    text = sheet.shortened(key, default if spec.label is None else spec.label)
    width = width_of(text)
    box = sheet.claim(_around(road.box, width + BADGES), width + BADGES)
    if not box:
        sheet.no_room(key, text or default, road.box.centre)
    way = -1 if box and box.right <= road.box.left else 1
    start, row = ((box.left if way > 0 else box.right), box.centre[1]) if box else (0, 0)
    badges = tuple((start + way * (width + n + 0.6), row) for n in range(BADGES))
    return CrossingShape(
        id=crossing.id,
        label=spec.label or crossing.id,
        captions=(Caption(text, (start + way * width / 2, row)),) if box and text else (),
        kind=spec.kind,
        km=spec.km,
        header=(spec.label or crossing.id) if is_vzpk else km,
        road=road,
        badges=badges if box else (),
        masts=tuple(spec.masts),
        panel=spec.panel,
        information=spec.information,
        barriers=spec.barriers is not None,
        neighbour_masts=tuple(dict.fromkeys(each.mast for each in spec.neighbours)),
        nup_buttons=nup_buttons(crossing),
        local_box=spec.local_box,
    )


def _around(road: Box, width: float) -> Iterator[tuple[float, float]]:
    """Places for a name: alongside the road, from its middle outwards, then past its ends."""
    x, y = road.centre
    steps = min(int(road.height) + 1, 40)
    offset = (ROAD + width) / 2 + 0.5
    for away, step in product((0, _POSTS), sorted(range(-steps, steps + 1), key=abs)):
        yield from ((x + way * (offset + away), round(2 * y + step) / 2) for way in (1, -1))
    for distance in (0.5, 1, 1.5, 2, 2.5):
        for row in (road.top - distance, road.bottom + distance):
            yield from ((x + shift, row) for shift in (BADGES / 2, offset, -offset))
