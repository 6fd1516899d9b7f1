"""Builds a station from what its file says: the plan, then the routes, then the crossings."""

from jop.station.crossings import derive_crossings
from jop.station.errors import PlanError
from jop.station.format import StationSpec
from jop.station.model import Station
from jop.station.names import check_names
from jop.station.overlaps import check_overlaps
from jop.station.routes import derive_routes
from jop.station.topology import build_plan


def build_station(spec: StationSpec) -> Station:
    """Builds the station, or raises PlanError. `jop.design` checks whether it is safe."""
    findings = check_names(spec)
    try:
        plan = build_plan(spec)
    except PlanError as error:
        raise PlanError(findings + error.findings) from None
    if findings := [*findings, *check_overlaps(plan)]:
        raise PlanError(findings)
    routes = derive_routes(plan)
    return Station(**vars(plan), routes=routes, crossings=derive_crossings(plan, routes))
