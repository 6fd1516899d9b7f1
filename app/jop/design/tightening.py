"""Makes proposed tables, which were worked out for the usual ways in, hold for all the others."""

import dataclasses
from collections.abc import Collection
from math import ceil, copysign

from msgspec.structs import replace

from jop.design.arrivals import Arrivals, Lack, Shortfall
from jop.design.calculation import calculate
from jop.design.unrouted import idle_indicators, unwarned_trains
from jop.design.ways import Ways
from jop.station.crossings import approach_length, derive_crossings
from jop.station.format import ApproachSpec, CrossingSpec, RouteRowSpec
from jop.station.model import Crossing, Station


def tightened(station: Station, tables: dict[str, CrossingSpec]) -> dict[str, CrossingSpec]:
    """Mends the tables until no row can do more, and then gives each its t_ks.

    Each step moves a figure to the safe side by a whole second or a section, so it ends.
    """
    ways, arrivals = Ways(station), Arrivals(station)
    idle = idle_indicators(station, (station.spec.crossings | tables).values())
    done: dict[str, CrossingSpec] = {}
    while tables:
        plan = dataclasses.replace(station, spec=replace(station.spec, crossings=tables))
        crossings, tables = derive_crossings(plan, station.routes), {}
        for name, crossing in crossings.items():
            rows = list(crossing.spec.routes)
            for short in arrivals.shortfalls(crossing):
                rows[short.row.index] = _mended(station, crossing, rows[short.row.index], short)
            approaches = [_widened(ways, crossing, row, idle) for row in crossing.spec.approaches]
            table = replace(crossing.spec, routes=rows, approaches=approaches)
            if table == crossing.spec:
                done[name] = replace(table, t_ks=calculate(ways, crossing).t_ks_from_signals)
            else:
                tables[name] = table
    return done


def _mended(
    station: Station, crossing: Crossing, row: RouteRowSpec, short: Shortfall
) -> RouteRowSpec:
    """The row with the shortfall made up, if a row can do that."""
    tried, seconds = short.row.spec, ceil(short.seconds)
    if short.lack is Lack.POSTPONEMENT:
        return replace(row, t_zvs=min(row.t_zvs, max(0, tried.t_zvs - seconds)))
    if short.lack is Lack.DELAY:
        if tried.shorter:
            return replace(row, shorter=[])
        return replace(row, t_ns=max(row.t_ns, tried.t_ns + seconds))
    section = station.sections.get(short.section)
    if row.approach_km is None or section is None or not section.spec.detected:
        return row
    borders = [near for near in short.row.way.values() if near > short.metres + 1]
    length = min(borders, default=short.metres + 2)
    if length <= approach_length(crossing.spec, row.approach_km):
        return row
    km = crossing.spec.km + copysign(length / 1000, row.approach_km - crossing.spec.km)
    return replace(row, approach_km=round(km, 6))


def _widened(
    ways: Ways, crossing: Crossing, row: ApproachSpec, idle: Collection[str]
) -> ApproachSpec:
    """The approach, started one section farther out if a train can get round its start."""
    track = crossing.tracks[row.track]
    unwarned = unwarned_trains(ways.station, crossing, track, row.direction, idle)
    if row.approach_km is None or not any(unwarned):
        return row
    way = ways.without_route(track, row.direction)
    length = way.border_beyond(approach_length(crossing.spec, row.approach_km) + 1)
    return replace(row, approach_km=way.km_at(crossing.spec.km, length))
