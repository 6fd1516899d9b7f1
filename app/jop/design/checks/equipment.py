"""Checks how a crossing is named, coded and equipped."""

import re
from collections import defaultdict
from collections.abc import Iterator
from math import ceil
from string import ascii_uppercase

from jop.design.calculation import Calculation
from jop.design.formulas import owed_warning, slow_passage
from jop.language import msg, template
from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding, Key, figure, unsafe, warning
from jop.station.model import Crossing, Station

MAX_SPEED = 80
"""The highest speed over a VZPK, in km/h (TS 2.29)."""
LOWERING, MAX_RAISING = (5, 7), 7
"""The seconds in which barriers must come down, and go up (TS 2.11)."""
_TYPE = re.compile(r"(?:VZPK )?([RAK])(Z?)LI?")


def check_designations(station: Station) -> Iterator[Finding]:
    """TS 1.4: a VZPK is named after its lowest running track, with letters in order of km."""
    vzpks = [each for each in station.crossings.values() if each.spec.kind is CrossingKind.VZPK]
    groups: dict[str, list[Crossing]] = defaultdict(list)
    for crossing in sorted(vzpks, key=lambda each: each.spec.km):
        groups[_lowest_track(station, crossing)].append(crossing)
    for number, group in groups.items():
        for crossing, letter in zip(group, ascii_uppercase, strict=False):
            proper = f"VZPK{number}{letter if len(group) > 1 else ''}"
            # The only VZPK needs no number, yet annex B's own example has one.
            names = ("VZPK", proper) if len(vzpks) == 1 else (proper,)
            if (name := crossing.spec.label or crossing.id) not in names:
                cause = msg("{name} is not named after its lowest running track", name=name)
                yield warning(
                    ("crossings", crossing.id),
                    "TS 1.4",
                    cause,
                    msg("name it {name}", name=names[0]),
                )


def _lowest_track(station: Station, crossing: Crossing) -> str:
    tracks = crossing.tracks.values()
    running = [t for t in tracks if not station.sections[t.section].spec.siding] or tracks
    numbers = (re.match(r"[0-9]{1,3}", track.name) for track in running)
    return str(min((int(number[0]) % 100 for number in numbers if number), default=""))


def check_equipment(station: Station, table: Calculation) -> Iterator[Finding]:
    crossing, key = table.crossing, ("crossings", table.crossing.id)
    yield from _edges(crossing, key)
    yield from _pre_ring(table, key)
    yield from _masts(crossing, key)
    yield from _limit_time(station, table, key)
    yield from _platform_button(table, key)
    if crossing.spec.kind is CrossingKind.VZPK:
        yield from _type_code(crossing, key)
        yield from _top_speed(table)
        yield from _barrier_times(crossing, key)
        yield from _opening(station, crossing, key)


def _edges(crossing: Crossing, key: Key) -> Iterator[Finding]:
    spec = crossing.spec
    if (
        spec.edges
        and not spec.km - 0.1 <= min(spec.edges) <= spec.km <= max(spec.edges) <= spec.km + 0.1
    ):
        cause = msg("the edges do not lie on either side of km {km:.3f}, within 100 m", km=spec.km)
        yield Finding((*key, "edges"), cause, msg("correct `edges` or `km`"))


def _type_code(crossing: Crossing, key: Key) -> Iterator[Finding]:
    """TS B.2: the type code fits the equipment.

    It has R, A or K for the driver's part, Z for barriers, and L or LI for who is informed.
    """
    spec, key = crossing.spec, (*key, "type")
    code = _TYPE.fullmatch(spec.type)
    if code is None:
        cause = (
            msg('"{type}" is not a type code', type=spec.type)
            if spec.type
            else msg("the type code is missing")
        )
        yield warning(
            key, "TS B.2", cause, msg('write R, A or K, Z for barriers, then L or LI: "KLI"')
        )
        return
    can_ask = spec.radio or spec.platform_button is not None
    if can_ask == (code[1] == "A"):
        if can_ask:
            text = template("type {code} does not fit a VZPK that has `radio` or `platform_button`")
        else:
            text = template(
                "type {code} does not fit a VZPK that has no `radio` or `platform_button`"
            )
        fix = msg("begin it with R or K") if can_ask else msg("begin it with A")
        yield warning(key, "TS B.2", msg(text, code=spec.type), fix)
    if bool(code[2]) != bool(spec.barriers):
        cause = (
            msg("type {code} does not fit a VZPK with barriers", code=spec.type)
            if spec.barriers
            else msg("type {code} does not fit a VZPK without barriers", code=spec.type)
        )
        yield warning(
            key, "TS B.2", cause, msg("add the Z") if spec.barriers else msg("remove the Z")
        )


def _top_speed(table: Calculation) -> Iterator[Finding]:
    """TS 2.29: no movement over a VZPK is faster than MAX_SPEED."""
    for row in (*table.routes, *table.approaches):
        if (speed := max(row.speed, row.approved.speed)) > MAX_SPEED:
            cause = msg(
                "a VZPK is enough for {max_speed} km/h, not for {speed} km/h",
                max_speed=MAX_SPEED,
                speed=speed,
            )
            yield unsafe((*row.key, "speed"), "TS 2.29", cause, msg("lower the speed over it"))


def _barrier_times(crossing: Crossing, key: Key) -> Iterator[Finding]:
    """TS 2.11: the barriers come down and go up within their times."""
    barriers, (least, most) = crossing.spec.barriers, LOWERING
    if barriers and not least <= barriers.lowering <= most:
        cause = msg("the barriers come down in {lowering} s", lowering=figure(barriers.lowering))
        yield unsafe(
            (*key, "barriers", "lowering"),
            "TS 2.11",
            cause,
            msg("use {least} to {most} s", least=least, most=most),
        )
    if barriers and barriers.raising > MAX_RAISING:
        cause = msg("the barriers go up in {raising} s", raising=figure(barriers.raising))
        fix = msg("use {most} s at most", most=MAX_RAISING)
        yield warning((*key, "barriers", "raising"), "TS 2.11", cause, fix)


def _pre_ring(table: Calculation, key: Key) -> Iterator[Finding]:
    """TS 2.11: the barriers give warning before they come down.

    The clause has no figure. Ours: people can get out first, and they are down before t_L is over.
    """
    barriers, key = table.crossing.spec.barriers, (*key, "barriers", "pre_ring")
    if barriers is None:
        return
    fix = msg("set pre_ring = {t_v}", t_v=ceil(table.t_v))
    if not barriers.pre_ring:
        yield unsafe(key, "TS 2.11", msg("the barriers would come down with no warning"), fix)
    elif barriers.pre_ring < table.t_v - 0.005:
        cause = msg(
            "the barriers start down before the clearing time of {t_v} s is over",
            t_v=figure(table.t_v),
        )
        yield warning(key, "TS 2.11", cause, fix)
    elif barriers.pre_ring + barriers.lowering > (owed := owed_warning(table.crossing.spec)):
        yield warning(
            key,
            "TS 2.11",
            msg("the barriers are not down after t_L {owed} s", owed=figure(owed)),
            fix,
        )


def _limit_time(station: Station, table: Calculation, key: Key) -> Iterator[Finding]:
    """TS 3.6: the limit time is there where it is needed, and both its parts are long enough.

    Ours: a train that has just passed its indicator must clear the crossing in the second part.
    """
    spec = table.crossing.spec
    if spec.limit is None:
        can_ask = spec.radio or spec.platform_button is not None or spec.departure_button
        if can_ask and station.spec.working in ("d3", "radio-block"):
            cause = msg("no limit time ends Stůj if the train does not come")
            yield warning(key, "TS 3.6", cause, msg("give both parts in `limit`"))
        return
    rows = zip(spec.approaches, table.approaches, strict=True)
    places = (f.ways[0].distance_of(name) or 0 for row, f in rows for name in row.indicators)
    needed = ceil(slow_passage(spec.inputs, max(places, default=0)))
    if spec.limit[1] < needed:
        cause = msg(
            "Stůj would end {limit} s after the aspect, not {needed} s",
            limit=figure(spec.limit[1]),
            needed=needed,
        )
        yield unsafe(
            (*key, "limit"), "TS 3.6", cause, msg("make the second part {needed}", needed=needed)
        )
    if any(spec.limit[0] <= row.t_ns for row in spec.approaches):
        cause = msg("the first part of the limit time is over before an indicator shows closed")
        yield warning((*key, "limit"), "TS 3.6", cause, msg("make it longer than every t_ns"))


def _platform_button(table: Calculation, key: Key) -> Iterator[Finding]:
    """TS 3.5: the button holds Stůj long enough, given that the indicator drops t_L earlier."""
    spec, key = table.crossing.spec, (*key, "platform_button")
    if spec.platform_button is None:
        return
    delay = max((row.t_ns for row in spec.approaches), default=0)
    least = delay + spec.t_L
    fix = msg("make it well over {least} s", least=figure(least))
    if spec.platform_button < (owed := owed_warning(spec)):
        cause = msg("the platform button holds Stůj for less than t_L {owed} s", owed=figure(owed))
        yield unsafe(key, "TS 3.5", cause, fix)
    elif spec.platform_button <= least:
        cause = msg("the platform button's time is too short for an indicator to show closed")
        yield warning(key, "TS 3.5", cause, fix)


def _masts(crossing: Crossing, key: Key) -> Iterator[Finding]:
    """TS 2.14: people see a light before the crossing and one beyond it."""
    if len(crossing.spec.masts) < 2:
        cause = msg(
            "{crossing} has one mast, so one of its ends has no light and no sound",
            crossing=crossing.id,
        )
        yield warning((*key, "masts"), "TS 2.14", cause, msg("give a mast for each end"))


def _opening(station: Station, crossing: Crossing, key: Key) -> Iterator[Finding]:
    """TS 3.6: a VZPK can be opened when the interlocking fails.

    Where Stůj can be asked for at a station, point c) has it open by itself.
    """
    spec = crossing.spec
    if spec.t_ks is not None or not crossing.passings:
        return
    can_ask = spec.radio or spec.platform_button is not None or spec.departure_button
    if not spec.panel:
        cause = msg("nothing opens {crossing} when the interlocking fails", crossing=crossing.id)
        yield warning(
            key, "TS 3.6", cause, msg("give `t_ks`") + msg(", or set panel = true") * (not can_ask)
        )
    elif can_ask and station.spec.working in ("staffed", "unstaffed"):
        cause = msg(
            "Stůj can be asked for at {crossing}, but it does not open by itself",
            crossing=crossing.id,
        )
        yield warning(key, "TS 3.6", cause, msg("give `t_ks`"))
