"""All the design rules for a station's crossings."""

from collections.abc import Iterator

from jop.design.equipment import check_designations, check_equipment
from jop.design.protection import check_protection
from jop.design.table import calculate
from jop.design.timing import check_timing
from jop.design.ways import Ways
from jop.reading.findings import Finding
from jop.station.model import Station


def check_crossings(station: Station) -> Iterator[Finding]:
    ways = Ways(station)
    yield from check_designations(station)
    for crossing in station.crossings.values():
        table = calculate(ways, crossing)
        yield from check_equipment(station, table)
        yield from check_protection(station, crossing)
        yield from check_timing(ways, table)
