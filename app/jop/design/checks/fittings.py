"""Checks optional equipment: that it has what it depends on, and that its figures are allowed."""

from collections.abc import Iterator

from jop.design.calculation import Calculation, Figures
from jop.design.information import StujStart, early_enough
from jop.language import msg
from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding, figure, warning
from jop.station.crossings_ahead import keys_needed, tracks_ahead
from jop.station.format import RouteRowSpec
from jop.station.model import Crossing, Station
from jop.station.overlaps import overlaps
from jop.station.routes import MAX_JOINT

MAX_RAISING_ON_BATTERY = 10
"""The seconds in which a VZPK's barriers must go up when the mains has failed (TS 2.11)."""
USUAL_OVERLAP = 6
"""Metres past a signal within which the section in front ends, away from a crossing (TS 3.12)."""


def check_fittings(station: Station) -> Iterator[Finding]:
    yield from _off_duty(station)
    yield from _infrastructure_dispatcher(station)
    yield from _mechanical_crossings(station)
    yield from _overlaps(station)
    for crossing in station.crossings.values():
        yield from _raising_on_battery(crossing)
        yield from _panel_nup(crossing)
        yield from _conditions_of_routes(station, crossing)


def check_walking_time(table: Calculation) -> Iterator[Finding]:
    """TS 4.1: information leads the Stůj of each entry route by the walking time."""
    spec = table.crossing.spec
    if spec.inputs.walking_time and not spec.information:
        key = ("crossings", table.crossing.id, "inputs", "walking_time")
        cause = msg("there is a walking time, but no passenger information")
        yield warning(key, "TS 4.1", cause, msg("set information = true"))
    elif spec.inputs.walking_time:
        for approved, row in zip(spec.routes, table.routes, strict=True):
            if approved.kind == "train" and any(each.route.line is None for each in row.passings):
                yield from _information_from(approved, row, spec.inputs.walking_time)


def _information_from(approved: RouteRowSpec, row: Figures, seconds: float) -> Iterator[Finding]:
    for way in row.ways:
        metres = row.L_ps or way.first_outside(row.passings[0].zone)
        needed = early_enough(way, StujStart(metres, approved.t_zvs, approved.speed), seconds)
        if (
            needed is None
            or way.borders.get(approved.information_from or "", 0) < way.borders[needed]
        ):
            cause = msg(
                "information does not lead Stůj by the walking time of {seconds} s",
                seconds=figure(seconds),
            )
            fix = (
                msg('set information_from = "{needed}"', needed=needed)
                if needed
                else msg("detect trains farther out")
            )
            yield warning((*row.key, "information_from"), "TS 4.1", cause, fix)
            return


def _off_duty(station: Station) -> Iterator[Finding]:
    """TS 3.6b: with nobody on duty, the limit time ends a Stůj that was asked for in vain."""
    if not station.spec.off_duty:
        return
    if station.spec.working != "staffed":
        cause = msg(
            "nobody is ever on duty where the working is {working}", working=station.spec.working
        )
        yield warning(("off_duty",), "TS 3.6", cause, msg("remove `off_duty`"))
        return
    for name, spec in station.spec.crossings.items():
        can_ask = spec.radio or spec.platform_button is not None or spec.departure_button
        if can_ask and spec.limit is None:
            cause = msg("no limit time ends Stůj while nobody is on duty")
            yield warning(("crossings", name), "TS 3.6", cause, msg("give both parts in `limit`"))


def _infrastructure_dispatcher(station: Station) -> Iterator[Finding]:
    is_informing = any(spec.information for spec in station.spec.crossings.values())
    if station.spec.infrastructure_dispatcher and not is_informing:
        cause = msg("no crossing has passenger information whose failure could be reported")
        yield warning(("infrastructure_dispatcher",), "TS 4.3", cause, msg("remove the key"))


def _mechanical_crossings(station: Station) -> Iterator[Finding]:
    """LET 11f: the key holds a signal, so it guards only against movements that need a route."""
    for name, section in station.sections.items():
        if crossing := section.spec.mechanical_crossing:
            key = ("sections", name, "mechanical_crossing")
            if section.spec.line:
                cause = msg(
                    "no signal here holds trains from {line} for {crossing}",
                    line=section.spec.line,
                    crossing=crossing,
                )
                yield warning(key, "LET 11", cause, msg("see that the neighbour's signals do"))
            elif not any(name in keys_needed(station, route) for route in station.routes.values()):
                cause = msg(
                    "no route leads over {crossing}, so no signal depends on its key",
                    crossing=crossing,
                )
                yield warning(key, "LET 11", cause, msg("cover it with signals"))


def _overlaps(station: Station) -> Iterator[Finding]:
    """TS 3.12, LET 14: a section reaches far past its signal only to lie across a crossing."""
    for run, overlap in overlaps(station).items():
        key = ("signals", overlap.signal, "overlap")
        spanned = [
            crossing
            for crossing in station.crossings.values()
            for track in crossing.tracks.values()
            if run in track.axis and overlap.spans(crossing.spec, track.axis[run])
        ]
        if not spanned and overlap.length > USUAL_OVERLAP:
            cause = msg(
                "the overlap of {length} m at {signal} spans no crossing",
                length=figure(overlap.length),
                signal=overlap.signal,
            )
            yield warning(key, "TS 3.12", cause, msg("end it beyond the crossing's far edge"))
        has_road = any(crossing.spec.kind is CrossingKind.ROAD for crossing in spanned)
        if has_road and station.signals[overlap.signal].spec.joint > MAX_JOINT:
            cause = msg(
                "{section} overlaps {rear}, but does not begin at {signal}",
                section=run.section,
                rear=overlap.rear,
                signal=overlap.signal,
            )
            yield warning(
                key, "LET 14", cause, msg("make `joint` {max_joint} m at most", max_joint=MAX_JOINT)
            )


def _raising_on_battery(crossing: Crossing) -> Iterator[Finding]:
    barriers, most = crossing.spec.barriers, MAX_RAISING_ON_BATTERY
    seconds = barriers.raising_on_battery if barriers else None
    if crossing.spec.kind is CrossingKind.VZPK and seconds is not None and seconds > most:
        key = ("crossings", crossing.id, "barriers", "raising_on_battery")
        cause = msg("on the battery the barriers go up in {seconds} s", seconds=figure(seconds))
        yield warning(key, "TS 2.11", cause, msg("use {most} s at most", most=most))


def _panel_nup(crossing: Crossing) -> Iterator[Finding]:
    if crossing.spec.panel_nup and not crossing.spec.panel:
        cause = msg("{crossing} has no panel to carry the buttons for NUP", crossing=crossing.id)
        yield warning(
            ("crossings", crossing.id, "panel_nup"), "TS 3.6", cause, msg("set panel = true")
        )


def _conditions_of_routes(station: Station, crossing: Crossing) -> Iterator[Finding]:
    """LET 11: a condition of a route does nothing at a crossing to which none leads."""
    keys = [key for key in ("annulment_holds", "obstacle_detector") if getattr(crossing.spec, key)]
    routes = station.routes.values()
    reached = (each.crossing.id for route in routes for each in tracks_ahead(station, route))
    if keys and crossing.id not in reached:
        cause = msg(
            "no route leads to {crossing}, so no signal depends on this", crossing=crossing.id
        )
        for key in keys:
            yield warning(
                ("crossings", crossing.id, key), "LET 11", cause, msg("cover it with signals")
            )
