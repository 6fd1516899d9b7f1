"""Checks a station against the design rules for crossings, and for slips in its track plan."""

from collections.abc import Iterator

from jop.design.arrivals import Arrivals
from jop.design.calculation import calculate
from jop.design.checks.equipment import check_designations, check_equipment
from jop.design.checks.fittings import check_fittings, check_walking_time
from jop.design.checks.inputs import check_battery, check_inputs, check_mandatory_times
from jop.design.checks.protection import check_protection
from jop.design.checks.route_ends import check_release_times, check_route_ends
from jop.design.checks.siting import check_siting
from jop.design.checks.timing import check_timing
from jop.design.unrouted import idle_indicators
from jop.design.ways import Ways
from jop.reading.findings import Finding
from jop.station.model import Station


def check_design(station: Station) -> Iterator[Finding]:
    """Finds where the routes, the station's times or the crossings break a rule."""
    yield from check_route_ends(station)
    yield from check_release_times(station)
    yield from check_battery(station)
    yield from check_crossings(station)


def check_crossings(station: Station) -> Iterator[Finding]:
    """Finds where the crossings' names, places, equipment, protection and times break a rule."""
    ways, arrivals = Ways(station), Arrivals(station)
    idle = idle_indicators(station, station.spec.crossings.values())
    yield from check_designations(station)
    yield from check_fittings(station)
    yield from check_siting(station)
    for crossing in station.crossings.values():
        table = calculate(ways, crossing)
        yield from check_inputs(crossing)
        yield from check_mandatory_times(crossing)
        yield from check_equipment(station, table)
        yield from check_protection(station, crossing)
        yield from check_timing(station, table, arrivals, idle)
        yield from check_walking_time(table)
