"""Makes up the figures that a panel lacks: kilometres, and level crossings' inputs and tables."""

from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import accumulate
from math import ceil

from msgspec.structs import replace

from jop.design.checks import check_crossings
from jop.design.proposal import propose
from jop.importers.hjop.cells import Grid
from jop.importers.hjop.panel import Road
from jop.language import msg
from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding, Severity
from jop.station.build import build_station
from jop.station.errors import PlanError
from jop.station.format import CrossingSpec, Inputs, StationSpec, TrackSpec
from jop.station.grid import Spot
from jop.station.model import Plan, Section

CELL = 10
TRACK = 300
LINE = 1500
"""The least lengths in metres: of a cell, a track on which trains stop and an open line."""

_APPROACH = 800
_LINE_SECTION = 100
_SHUNTING_TRACK = 100
_FIRST_KM = 10

_ONE_TRACK = 9
_EACH_MORE = 5
_VEHICLE = 22
_WIDTH = 6
"""Metres: the length over one track and each more, the longest vehicle, the road's width."""
_SLOWEST = 5
"""The speed of the slowest road user, in km/h."""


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
    """The km of a section's ends. An upright one has a single column, and is given a metre."""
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


def add_crossings(
    spec: StationSpec, roads: list[Road], grid: Grid, km: Callable[[float], float]
) -> StationSpec:
    """Adds the crossings that can be made safe on the plan, with a proposed table for each."""
    crossings = {}
    for road in roads:
        if crossing := _crossing(spec, road, grid, km):
            crossings[grid.ids[road.name]] = crossing
        else:
            grid.notes.leave_out(
                msg("crossing {name}, which is on no level track", name=grid.ids[road.name])
            )
    while True:
        proposed, faults = _with_tables(replace(spec, crossings=dict(crossings)))
        if not faults:
            break
        if all(fault.key[0] == "sections" for fault in faults):
            spec = _with_detection(spec, {fault.key[1] for fault in faults}, grid)
        for fault in (each for each in faults if each.key[0] == "crossings"):
            if crossings.pop(str(fault.key[1]), None):
                grid.notes.leave_out(
                    msg("crossing {name}, because {cause}", name=fault.key[1], cause=fault.cause)
                )
    for name in crossings:
        grid.notes.assume(
            msg("lights with no barriers, every input and so every time"), "crossings", name
        )
    return proposed


def _with_detection(spec: StationSpec, names: Collection[object], grid: Grid) -> StationSpec:
    """The station with detection on those sections, which a crossing cannot do without."""
    sections = dict(spec.sections)
    for name in filter(names.__contains__, spec.sections):
        sections[name] = replace(sections[name], detected=True)
        grid.notes.assume(msg("detection, which the crossing beside it needs"), "sections", name)
    return replace(spec, sections=sections)


def _with_tables(spec: StationSpec) -> tuple[StationSpec, list[Finding]]:
    """The station, and the faults of its crossings that would keep it from being started."""
    if not spec.crossings:
        return spec, []
    try:
        spec = propose(spec)
        findings = list(check_crossings(build_station(spec)))
    except PlanError as error:
        findings = error.findings
    faults = [finding for finding in findings if finding.severity is not Severity.WARNING]
    mendable = (f.key[:1] == ("crossings",) or f.key[2:] == ("detected",) for f in faults)
    if not all(mendable):
        raise PlanError(faults)
    return spec, faults


def crossed_by(road: Road, grid: Grid, spec: StationSpec) -> dict[Spot, str]:
    """The section in each cell that the road crosses: those that it names, or else its gaps."""
    gaps = (spot._replace(y=spot.y + 1) for spot in road.cells)
    between = [spot for spot in gaps if spot._replace(y=spot.y + 1) in road.cells]
    cells = {spot: grid.cells.get(spot) for spot in sorted(road.on_track or between)}
    return {spot: str(c.section) for spot, c in cells.items() if c and c.section in spec.sections}


def _crossing(
    spec: StationSpec, road: Road, grid: Grid, km: Callable[[float], float]
) -> CrossingSpec | None:
    crossed = crossed_by(road, grid, spec)
    if not crossed:
        return None
    column, sections = min(crossed).x, dict.fromkeys(crossed.values())
    # A section's last metre belongs to the next one.
    last = min(spec.sections[section].km[1] for section in sections) - 0.001
    return CrossingSpec(
        kind=CrossingKind.ROAD,
        km=round(min(km(column), last), 3),
        column=column,
        tracks={section: TrackSpec(section=section) for section in sections},
        inputs=Inputs(
            d_p=_ONE_TRACK + _EACH_MORE * (len(crossed) - 1), d_s=_VEHICLE, s_p=_WIDTH, V_s=_SLOWEST
        ),
    )
