"""Level crossings: where they are comes from the panel, and all their figures are assumed."""

from collections.abc import Callable

from msgspec.structs import replace

from jop.design.checks import check_crossings
from jop.design.proposal import propose
from jop.importers.hjop.cells import Grid
from jop.importers.hjop.panel import Road
from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding, Severity
from jop.station.build import build_station
from jop.station.errors import PlanError
from jop.station.format import CrossingSpec, Inputs, StationSpec, TrackSpec
from jop.station.grid import Spot

_ONE_TRACK = 9
_EACH_MORE = 5
_VEHICLE = 22
_WIDTH = 6
"""Metres: a crossing's length, the longest road vehicle and the road's width."""
_SLOWEST = 5
"""In km/h, of a road user."""


def add_crossings(
    spec: StationSpec, roads: list[Road], grid: Grid, km: Callable[[float], float]
) -> StationSpec:
    """With the crossings that can be made safe on the plan, and a table proposed for each."""
    crossings = {}
    for road in roads:
        if crossing := _crossing(spec, road, grid, km):
            crossings[grid.ids[road.name]] = crossing
        else:
            grid.notes.leave_out(f"crossing {grid.ids[road.name]}, which is on no level track")
    while True:
        proposed, faults = _with_tables(replace(spec, crossings=dict(crossings)))
        if not faults:
            break
        for fault in faults:
            if crossings.pop(str(fault.key[1]), None):
                grid.notes.leave_out(f"crossing {fault.key[1]}, because {fault.cause}")
    for name in crossings:
        grid.notes.assume(
            "lights with no barriers, every input and so every time", "crossings", name
        )
    return proposed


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
    if any(len(f.key) < 2 or f.key[1] not in spec.crossings for f in faults):
        raise PlanError(faults)
    return spec, faults


def crossed_by(road: Road, grid: Grid, spec: StationSpec) -> dict[Spot, str]:
    """The section in each cell of track. Where none is named, those in the road's gaps count."""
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
