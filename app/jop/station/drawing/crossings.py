"""Lays each crossing's road symbol over its tracks and up to the platforms (TS 5.3)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise, product
from math import ceil, floor, isfinite

from msgspec.structs import replace

from jop.language import msg
from jop.protocol.diagram import ROAD, Box, Caption, CrossingShape, Point, Road, road_name
from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding
from jop.station.addressing import nup_buttons
from jop.station.drawing.sheet import Sheet, width_of
from jop.station.grid import MAX_COORDINATE
from jop.station.model import Crossing, Section, Station

MAX_LENGTH = 200
"""The greatest length of a road, in cells."""

_OVERHANG = 2.0
"""How far a road runs past its last track when it meets no platform."""
_REACH = 4
"""How far from its last track a road looks for a platform, and for the next crossing."""
_PARTING = 0.25
_POSTS = 1.0
"""The room that barriers take on each side."""
_TAGS = (8, 5, 3)
"""The cells that are kept for a crossing's tags: the first of these for which there is room."""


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
    """Makes the crossing's shape, with its name by the road and room for its tags."""
    spec, key = crossing.spec, ("crossings", crossing.id)
    label = sheet.shortened(key, spec.label or crossing.id)
    is_vzpk = spec.kind is CrossingKind.VZPK
    name = (label,) if is_vzpk else road_name(label, spec.km)
    lines = () if spec.label == "" else name
    captions, badges = _write(lines, road.box, sheet, alongside=is_vzpk)
    if not badges:
        sheet.no_room(key, label, road.box.centre)
    return CrossingShape(
        id=crossing.id,
        label=spec.label or crossing.id,
        captions=captions,
        kind=spec.kind,
        km=spec.km,
        header=" ".join(name),
        road=road,
        badges=badges,
        masts=tuple(spec.masts),
        panel=spec.panel,
        information=spec.information,
        barriers=spec.barriers is not None,
        neighbour_masts=tuple(dict.fromkeys(each.mast for each in spec.neighbours)),
        nup_buttons=nup_buttons(crossing),
        local_box=spec.local_box,
    )


def _write(
    lines: tuple[str, ...], road: Box, sheet: Sheet, *, alongside: bool
) -> tuple[tuple[Caption, ...], tuple[Point, ...]]:
    """Places a name and the cells for its tags: in a row of their own, or else after it."""
    longest = max(map(width_of, lines), default=0)
    for tags, stacked in (*product(_TAGS, [True]), (_TAGS[-1], False)):
        width = max(longest, tags) if stacked else longest + 0.5 + tags
        height = max(1, len(lines) + stacked)
        sides, ends = _alongside(road, width), _past_the_ends(road, width, height)
        places = chain(sides, ends) if alongside else chain(ends, sides)
        if box := sheet.claim(places, width, height + 0.5 * stacked):
            way, start = (-1, box.right) if box.centre[0] < road.left else (1, box.left)
            # The name comes next to the road, lest it stand apart while there are no tags.
            is_over = stacked and box.bottom <= road.top
            top = box.bottom - len(lines) if is_over else box.top
            captions = tuple(
                Caption(line, (start + way * width_of(line) / 2, top + n + 0.5))
                for n, line in enumerate(lines)
            )
            start += 0 if stacked else way * (longest + 0.5)
            row = box.top + 0.65 if is_over else box.bottom - (0.65 if stacked else 0.5)
            return captions, tuple((start + way * (n + 0.5), row) for n in range(tags))
    return (), ()


def _alongside(road: Box, width: float) -> Iterator[Point]:
    """Places for a name beside the road, from its middle outwards."""
    x, y = road.centre
    steps = min(2 * int(road.height), 80)
    for away, step in product((0.75, 0.5 + _POSTS), sorted(range(-steps, steps + 1), key=abs)):
        offset = (ROAD + width) / 2 + away
        yield from ((x + way * offset, round(4 * y + step) / 4) for way in (-1, 1))


def _past_the_ends(road: Box, width: float, height: float) -> Iterator[Point]:
    """Places for a name under or over the road, flush with one of its sides."""
    for distance in (0.25, 0.75, 1.25, 1.75):
        for row in (road.bottom + distance + height / 2, road.top - distance - height / 2):
            yield from ((x, row) for x in (road.left + width / 2, road.right - width / 2))
