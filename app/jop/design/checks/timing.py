"""Finds approved values that lie on the unsafe side of the calculation."""

from collections.abc import Iterator
from math import ceil

from jop.design.calculation import Calculation, Figures
from jop.design.ways import Ways
from jop.protocol.terms import RouteKind
from jop.reading.findings import Finding, figure, unsafe, warning
from jop.station.format import RouteRowSpec

MIN_STANDING = 300
"""The least t_rc in seconds (TS annex B)."""
MAX_DELAYS = 4
_ANNEX = "TS annex B"
_PRINTED = 0.005
"""Seconds by which a time printed to two places may fall short."""
_FITTED = 0.5
"""Seconds by which the fitted formula for t_k may exceed an approved value."""


def check_timing(ways: Ways, table: Calculation) -> Iterator[Finding]:
    yield from _warning_time(table)
    yield from _critical_times(table)
    for row in (*table.routes, *table.approaches):
        yield from _speed(row)
        yield from _approach_start(table, row)
        yield from _in_time(table, row)
        yield from _delays(row)
    yield from _other_arrivals(ways, table)
    yield from _number_of_delays(table)


def _warning_time(table: Calculation) -> Iterator[Finding]:
    approved, needed = table.crossing.spec.t_L, ceil(table.t_L * 100) / 100
    if approved < table.t_L - _PRINTED:
        cause = f"t_L is {figure(approved)} s, but the inputs give {figure(needed)} s"
        key = ("crossings", table.crossing.id, "t_L")
        yield unsafe(key, "TS B.3", cause, f"set t_L = {figure(needed)}")


def _critical_times(table: Calculation) -> Iterator[Finding]:
    """TS 3.7: the crossing must not open while a vehicle can still be on its way."""
    spec, key = table.crossing.spec, ("crossings", table.crossing.id)
    if spec.inputs.t_rc < MIN_STANDING:
        cause = f"t_rc is {figure(spec.inputs.t_rc)} s, less than {MIN_STANDING} s"
        yield unsafe((*key, "inputs", "t_rc"), _ANNEX, cause, f"set t_rc = {MIN_STANDING}")
    if spec.t_ks is not None and spec.t_ks < table.t_ks:
        cause = f"t_ks is {figure(spec.t_ks)} s, but a train may need {table.t_ks} s to clear"
        yield unsafe((*key, "t_ks"), "TS 3.7", cause, f"set t_ks = {table.t_ks}")
    for n, (row, needed) in enumerate(zip(spec.critical, table.t_k, strict=True)):
        if row.t_k is not None and row.t_k < needed - _FITTED:
            cause = f"t_k is {figure(row.t_k)} s, but the inputs give {figure(needed)} s"
            yield unsafe((*key, "critical", n), _ANNEX, cause, f"set t_k = {ceil(needed)}")


def _speed(row: Figures) -> Iterator[Finding]:
    approved = row.approved
    if approved.speed < row.speed:
        cause = f"the row is for {approved.speed} km/h, but {row.speed} km/h is allowed"
        fix = f"calculate it for {row.speed} km/h, or lower the `speed` of the sections"
        yield unsafe((*row.key, "speed"), _ANNEX, cause, fix)
    if approved.L_p is not None and approved.L_p < row.L_p:
        cause = f"L_p is {figure(approved.L_p)} m, but {approved.speed} km/h needs {row.L_p} m"
        yield unsafe((*row.key, "L_p"), _ANNEX, cause, f"set L_p = {row.L_p}")


def _approach_start(table: Calculation, row: Figures) -> Iterator[Finding]:
    km, start = table.crossing.spec.km, row.approved.approach_km
    if start is None or row.L_ps is None:
        return
    key, way = (*row.key, "approach_km"), row.ways[0]
    if (start - km) * (way.km_at(km, 1) - km) < 0:
        cause = f"km {start:.3f} lies beyond the crossing, not before it"
        yield unsafe(key, _ANNEX, cause, f"use km {way.km_at(km, way.border_beyond(row.L_p)):.3f}")
    elif not any(each.has_border_at(row.L_ps) for each in row.ways):
        border = way.km_at(km, way.border_beyond(row.L_ps))
        cause = f"no section begins at km {start:.3f}; trains are detected from km {border:.3f}"
        yield warning(key, _ANNEX, cause, f"set approach_km = {border:.3f}")


def _in_time(table: Calculation, row: Figures) -> Iterator[Finding]:
    """TS 3.3: the approach, less its postponement, takes at least t_L."""
    approved = row.approved
    if approved.t_zvs <= row.t_zv:
        return
    late = f"Stůj would come {figure(approved.t_zvs - row.t_zv)} s too late"
    start = "" if approved.approach_km is None else f" from km {approved.approach_km:.3f}"
    if row.t_zv >= 0:
        cause = f"{late}: the approach{start} allows t_zvs {row.t_zv}, not {figure(approved.t_zvs)}"
        fix = f"set t_zvs = {row.t_zv}, or start the approach farther out"
        yield unsafe((*row.key, "t_zvs"), _ANNEX, cause, fix)
    else:
        cause = f"{late}: the approach{start} takes less than t_L {figure(table.t_L)} s"
        fix = f"start it on detected track at least {row.L_p} m out, or lower the speed"
        yield unsafe((*row.key, "approach_km"), _ANNEX, cause, fix)


def _delays(row: Figures) -> Iterator[Finding]:
    """A train that starts when its signal clears must not reach the crossing within t_L."""
    approved = row.approved
    shorter = approved.shorter if isinstance(approved, RouteRowSpec) else []
    keys = [row.key, *((*row.key, "shorter", n) for n in range(len(shorter)))]
    times = [approved.t_ns, *(delay.t_ns for delay in shorter)]
    for key, time, needed in zip(keys, times, (row.t_n, *row.shorter), strict=True):
        if time < needed:
            cause = f"the signal would clear too soon: t_ns is {figure(time)} s, t_n {needed} s"
            yield unsafe((*key, "t_ns"), _ANNEX, cause, f"set t_ns = {needed}")


def _other_arrivals(ways: Ways, table: Calculation) -> Iterator[Finding]:
    """Checks the preceding routes that no row names, which get the others' longest approach."""
    for passing in table.crossing.passings.values():
        named = {row.spec.after for row in passing.rows}
        if passing.route.kind is not RouteKind.TRAIN or not named or None in named:
            continue
        for signal in sorted({route.signal for route in ways.preceding(passing)} - named):
            speed, zone = passing.route.speed, passing.zone
            arrivals = ways.of_train(passing, signal)
            if any(w.spare_time(w.first_outside(zone), speed, table.t_L) < 0 for w in arrivals):
                key = ("crossings", table.crossing.id, "routes", passing.rows[0].index)
                cause = (
                    f"Stůj would come too late for {passing.route.id} after a route from {signal}"
                )
                yield unsafe(key, _ANNEX, cause, f'add a row with after = "{signal}"')


def _number_of_delays(table: Calculation) -> Iterator[Finding]:
    """LET 9: a route has four signal delays at most, whatever precedes it."""
    for name, passing in table.crossing.passings.items():
        rows = [row.spec for row in passing.rows]
        delays = {row.t_ns for row in rows} | {each.t_ns for row in rows for each in row.shorter}
        if len(delays) > MAX_DELAYS:
            fullest = max(passing.rows, key=lambda row: len(row.spec.shorter))
            key = ("crossings", table.crossing.id, "routes", fullest.index, "shorter")
            cause = f"{name} has {len(delays)} signal delays, more than four"
            yield warning(key, "LET 9", cause, "group the sections")
