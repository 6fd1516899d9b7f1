"""Makes up the kilometres, which a panel does not have: one figure for each column."""

from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate
from math import ceil

from jop.station.model import Plan, Section

CELL = 10
TRACK = 300
LINE = 1500
"""The least lengths in metres: of a cell, a track on which trains stop and an open line."""

_APPROACH = 800
_LINE_SECTION = 100
_SHUNTING_TRACK = 100
_FIRST_KM = 10


def _extent(sections: Iterable[Section]) -> tuple[float, float]:
    """The leftmost and the rightmost column."""
    columns = [spot.x for section in sections for run in section.runs for spot in run.shape]
    return min(columns), max(columns)


def kilometres(plan: Plan, crossed: Iterable[tuple[str, float]]) -> Callable[[float], float]:
    """The km of a column. Columns are widened until every section is long enough for its use.

    `crossed` gives the section and the column of each level crossing.
    """
    left, right = (int(2 * x) for x in _extent(plan.sections.values()))
    halves = [CELL // 2] * (right - left)
    spans = [(*_extent(sections), metres) for sections, metres in _demands(plan)]
    lines = {s: _extent(plan.sections[n] for n in line.sections) for s, line in plan.lines.items()}
    for section, x in crossed:
        if line := plan.sections[section].spec.line:
            spans += (lines[line][0], x, _APPROACH), (x, lines[line][1], _APPROACH)
    for low, high, metres in sorted(spans, key=lambda span: span[1] - span[0]):
        part = slice(int(2 * low) - left, int(2 * high) - left)
        if widths := halves[part]:
            more = max(0, ceil((metres - sum(widths)) / len(widths)))
            halves[part] = [width + more for width in widths]
    distances = [0, *accumulate(halves)]
    return lambda x: round(_FIRST_KM + distances[int(2 * x) - left] / 1000, 3)


def ends_of(section: Section, km: Callable[[float], float]) -> tuple[float, float]:
    """An upright section has only one column, and is given a metre."""
    low, high = map(km, _extent([section]))
    return low, max(high, round(low + 0.001, 3))


def _demands(plan: Plan) -> Iterator[tuple[list[Section], int]]:
    for line in plan.lines.values():
        sections = [plan.sections[name] for name in line.sections]
        yield sections, LINE
        yield from (([section], _LINE_SECTION) for section in sections)
    for section in plan.sections.values():
        if not (section.spec.siding or section.spec.line or all(r.exits for r in section.runs)):
            yield [section], TRACK
    for signal in plan.signals.values():
        if signal.front:
            yield (
                [plan.sections[signal.front.section]],
                TRACK if signal.is_main else _SHUNTING_TRACK,
            )
