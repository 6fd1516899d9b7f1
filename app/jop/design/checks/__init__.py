"""Checks a station against the design rules for crossings, and for slips in its track plan."""

from collections.abc import Iterator

from jop.design.calculation import calculate
from jop.design.checks.equipment import check_designations, check_equipment
from jop.design.checks.fittings import check_fittings
from jop.design.checks.protection import check_protection
from jop.design.checks.timing import check_timing
from jop.design.ways import Ways
from jop.reading.findings import Finding
from jop.station.model import Station


def check_crossings(station: Station) -> Iterator[Finding]:
    """Finds where the crossings' names, equipment, protection and times break a rule."""
    ways = Ways(station)
    yield from check_designations(station)
    yield from check_fittings(station)
    for crossing in station.crossings.values():
        table = calculate(ways, crossing)
        yield from check_equipment(station, table)
        yield from check_protection(station, crossing)
        yield from check_timing(ways, table)
