"""Finds approved values that lie on the unsafe side of the calculation."""

from collections import defaultdict
from collections.abc import Iterator
from math import ceil

from jop.design import formulas, surroundings
from jop.design.arrivals import Arrivals, Lack, Shortfall
from jop.design.calculation import Calculation, Figures
from jop.design.unrouted import unwarned_trains
from jop.language import msg, template
from jop.protocol.terms import Direction
from jop.reading.findings import Finding, Key, Severity, figure, unsafe, warning
from jop.station.format import RouteRowSpec
from jop.station.model import Station
from jop.station.routes import route_name

MIN_STANDING = 300
"""The least t_rc in seconds (TS annex B)."""
MAX_DELAYS = 4
_ANNEX = template("TS annex B")
_PRINTED = 0.005
"""Seconds by which a time printed to two places may fall short."""
_FITTED = 0.5
"""Seconds by which the fitted formula for t_k may exceed an approved value."""


def check_timing(
    station: Station, table: Calculation, arrivals: Arrivals, idle: set[str]
) -> Iterator[Finding]:
    """Checks each row on its own way, and then those that pass on every other way."""
    yield from _warning_time(table)
    yield from _critical_times(table)
    yield from _opening_time(table)
    failed: set[Key] = set()
    for row in (*table.routes, *table.approaches):
        found = [
            *_speed(table, row),
            *_approach_start(table, row),
            *_in_time(table, row),
            *_delays(row),
        ]
        if any(each.severity is Severity.SAFETY for each in found):
            failed.add(row.key)
        yield from found
    yield from _other_ways(station, table, arrivals, failed)
    yield from _other_branches(station, table, idle, failed)
    yield from _number_of_delays(table)


def _warning_time(table: Calculation) -> Iterator[Finding]:
    approved, needed = table.crossing.spec.t_L, ceil(table.t_L * 100) / 100
    if approved < table.t_L - _PRINTED:
        cause = msg(
            "t_L is {approved} s, but the inputs give {needed} s",
            approved=figure(approved),
            needed=figure(needed),
        )
        key = ("crossings", table.crossing.id, "t_L")
        yield unsafe(key, "TS B.3", cause, msg("set t_L = {needed}", needed=figure(needed)))


def _critical_times(table: Calculation) -> Iterator[Finding]:
    """TS 3.7: the crossing must not open while a vehicle can still be on its way."""
    spec, key = table.crossing.spec, ("crossings", table.crossing.id)
    if spec.inputs.t_rc < MIN_STANDING:
        cause = msg(
            "t_rc is {t_rc} s, less than {least} s",
            t_rc=figure(spec.inputs.t_rc),
            least=MIN_STANDING,
        )
        yield unsafe(
            (*key, "inputs", "t_rc"), _ANNEX, cause, msg("set t_rc = {least}", least=MIN_STANDING)
        )
    for n, (row, needed) in enumerate(zip(spec.critical, table.t_k, strict=True)):
        if row.t_k is not None and row.t_k < needed - _FITTED:
            cause = msg(
                "t_k is {t_k} s, but the inputs give {needed} s",
                t_k=figure(row.t_k),
                needed=figure(needed),
            )
            yield unsafe(
                (*key, "critical", n), _ANNEX, cause, msg("set t_k = {needed}", needed=ceil(needed))
            )


def _opening_time(table: Calculation) -> Iterator[Finding]:
    """TS 3.7: t_ks holds for every approach, whatever L_z says, and for the slowest route.

    Ours: it should also hold for a train that has passed its signal, but not reached the approach.
    """
    t_ks, key = table.crossing.spec.t_ks, ("crossings", table.crossing.id, "t_ks")
    fix = msg("set t_ks = {needed}", needed=table.t_ks_from_signals)
    if t_ks is not None and t_ks < table.t_ks:
        cause = msg(
            "t_ks is {t_ks} s, but a train may need {needed} s to clear",
            t_ks=figure(t_ks),
            needed=table.t_ks,
        )
        yield unsafe(key, "TS 3.7", cause, fix)
    elif t_ks is not None and t_ks < table.t_ks_from_signals:
        cause = msg(
            "t_ks is {t_ks} s, but a movement that has just passed its signal may need "
            "{needed} s to clear",
            t_ks=figure(t_ks),
            needed=table.t_ks_from_signals,
        )
        yield warning(key, "TS 3.7", cause, fix)


def _speed(table: Calculation, row: Figures) -> Iterator[Finding]:
    approved = row.approved
    if approved.speed < row.speed:
        cause = msg(
            "the row is for {speed} km/h, but {allowed} km/h is allowed",
            speed=approved.speed,
            allowed=row.speed,
        )
        fix = msg(
            "calculate it for {speed} km/h, or lower the `speed` of the sections", speed=row.speed
        )
        yield unsafe((*row.key, "speed"), _ANNEX, cause, fix)
    if approved.L_p is not None and approved.L_p < row.L_p:
        cause = msg(
            "L_p is {approved} m, but {speed} km/h needs {needed} m",
            approved=figure(approved.L_p),
            speed=approved.speed,
            needed=row.L_p,
        )
        # The interlocking does not use L_p, so one that fits the inputs' t_L is only out of date.
        fits_inputs = approved.L_p >= formulas.needed_approach(table.t_L, approved.speed)
        finding = warning if fits_inputs else unsafe
        yield finding((*row.key, "L_p"), _ANNEX, cause, msg("set L_p = {needed}", needed=row.L_p))


def _approach_start(table: Calculation, row: Figures) -> Iterator[Finding]:
    km, start = table.crossing.spec.km, row.approved.approach_km
    if start is None or row.L_ps is None:
        return
    key, way = (*row.key, "approach_km"), row.ways[0]
    if (start - km) * (way.km_at(km, 1) - km) < 0:
        cause = msg("km {start:.3f} lies beyond the crossing, not before it", start=start)
        yield unsafe(
            key, _ANNEX, cause, msg("use km {km:.3f}", km=way.km_at(km, way.border_beyond(row.L_p)))
        )
    elif not any(each.has_border_at(row.L_ps) for each in row.ways):
        border = way.km_at(km, way.border_beyond(row.L_ps))
        cause = msg(
            "no section begins at km {start:.3f}; trains are detected from km {border:.3f}",
            start=start,
            border=border,
        )
        yield warning(key, _ANNEX, cause, msg("set approach_km = {border:.3f}", border=border))


def _in_time(table: Calculation, row: Figures) -> Iterator[Finding]:
    """TS 3.3: the approach, less its postponement, takes at least t_L."""
    approved = row.approved
    if approved.t_zvs <= row.t_zv:
        return
    late = msg("Stůj would come {seconds} s too late", seconds=figure(approved.t_zvs - row.t_zv))
    start = (
        ""
        if approved.approach_km is None
        else msg(" from km {approach_km:.3f}", approach_km=approved.approach_km)
    )
    if row.t_zv >= 0:
        cause = msg(
            "{late}: the approach{start} allows t_zvs {t_zv}, not {t_zvs}",
            late=late,
            start=start,
            t_zv=row.t_zv,
            t_zvs=figure(approved.t_zvs),
        )
        fix = msg("set t_zvs = {t_zv}, or start the approach farther out", t_zv=row.t_zv)
        yield unsafe((*row.key, "t_zvs"), _ANNEX, cause, fix)
    else:
        owed = formulas.owed_warning(table.crossing.spec)
        cause = msg(
            "{late}: the approach{start} takes less than t_L {owed} s",
            late=late,
            start=start,
            owed=figure(owed),
        )
        fix = msg(
            "start it on detected track at least {metres} m out, or lower the speed", metres=row.L_p
        )
        yield unsafe((*row.key, "approach_km"), _ANNEX, cause, fix)


def _delays(row: Figures) -> Iterator[Finding]:
    """A train that starts when its signal clears must not reach the crossing within t_L."""
    approved = row.approved
    shorter = approved.shorter if isinstance(approved, RouteRowSpec) else []
    keys = [row.key, *((*row.key, "shorter", n) for n in range(len(shorter)))]
    times = [approved.t_ns, *(delay.t_ns for delay in shorter)]
    for key, time, needed in zip(keys, times, (row.t_n, *row.shorter), strict=True):
        if time < needed:
            cause = msg(
                "the signal would clear too soon: t_ns is {time} s, t_n {needed} s",
                time=figure(time),
                needed=needed,
            )
            yield unsafe((*key, "t_ns"), _ANNEX, cause, msg("set t_ns = {needed}", needed=needed))


def _other_ways(
    station: Station, table: Calculation, arrivals: Arrivals, failed: set[Key]
) -> Iterator[Finding]:
    """Reports each row's worst shortfall of each kind, unless the row has `failed` already."""
    worst: dict[tuple[Key, Lack], Shortfall] = {}
    for each in sorted(arrivals.shortfalls(table.crossing), key=lambda each: each.seconds):
        if (key := table.routes[each.row.index].key) not in failed:
            worst[key, each.lack] = each
    for (key, _), each in worst.items():
        yield _shortfall(station, key, each)


def _shortfall(station: Station, key: Key, short: Shortfall) -> Finding:
    row, seconds, section = short.row.spec, ceil(short.seconds), short.section
    movement = msg(
        "{route} with a movement from {section}",
        route=route_name(short.passing.route.id),
        section=section,
    )
    if short.lack is Lack.DELAY:
        cause = msg(
            "the signal would clear {seconds} s too soon for {movement}",
            seconds=seconds,
            movement=movement,
        )
        if row.shorter:
            fix = msg(
                "add {section} to `free`, or make the delay {seconds} s longer",
                section=section,
                seconds=seconds,
            )
            return unsafe((*key, "shorter"), "LET 9", cause, fix)
        return unsafe(
            (*key, "t_ns"),
            _ANNEX,
            cause,
            msg("set t_ns = {needed}", needed=figure(row.t_ns + seconds)),
        )
    cause = msg(
        "Stůj would come {seconds} s too late for {movement}", seconds=seconds, movement=movement
    )
    if short.lack is Lack.POSTPONEMENT:
        fix = msg("set t_zvs = {seconds}", seconds=figure(max(0, row.t_zvs - seconds)))
        return unsafe((*key, "t_zvs"), _ANNEX, cause, fix)
    if section in station.sections and not station.sections[section].spec.detected:
        return unsafe(
            key, _ANNEX, cause, msg("give {section} detection, or lower the speed", section=section)
        )
    if short.after and row.after != short.after:
        return unsafe(
            key, _ANNEX, cause, msg('add a row with after = "{after}"', after=short.after)
        )
    return unsafe((*key, "approach_km"), _ANNEX, cause, msg("start the approach farther out"))


def _other_branches(
    station: Station, table: Calculation, idle: set[str], failed: set[Key]
) -> Iterator[Finding]:
    """TS 3.3: the `approaches` warn of trains on every branch, not only as the points lie."""
    crossing = table.crossing
    sides: dict[tuple[str, Direction], list[Key]] = defaultdict(list)
    for spec, row in zip(crossing.spec.approaches, table.approaches, strict=True):
        sides[spec.track, spec.direction].append(row.key)
    for (name, direction), keys in sides.items():
        track = crossing.tracks[name]
        is_unrouted = surroundings.unrouted(station, crossing, track, direction) is not None
        if track.exempt or not is_unrouted or not failed.isdisjoint(keys):
            continue
        for each in unwarned_trains(station, crossing, track, direction, idle):
            cause = msg(
                "a train from {section} can reach track {name} after only {seconds} s of Stůj",
                section=each.section,
                name=name,
                seconds=int(each.seconds),
            )
            fix = msg(
                "start the approach on detected track that it must enter, or add an indicator"
            )
            yield unsafe(keys[0], "TS 3.3", cause, fix)


def _number_of_delays(table: Calculation) -> Iterator[Finding]:
    """LET 9: a route has four signal delays at most, whatever precedes it."""
    for name, passing in table.crossing.passings.items():
        rows = [row.spec for row in passing.rows]
        delays = {row.t_ns for row in rows} | {each.t_ns for row in rows for each in row.shorter}
        if len(delays) > MAX_DELAYS:
            fullest = max(passing.rows, key=lambda row: len(row.spec.shorter))
            key = ("crossings", table.crossing.id, "routes", fullest.index, "shorter")
            cause = msg(
                "{name} has {count} signal delays, more than four",
                name=route_name(name),
                count=len(delays),
            )
            yield warning(key, "LET 9", cause, msg("group the sections"))
