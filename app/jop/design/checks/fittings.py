"""Checks optional equipment: that it has what it depends on, and that its figures are allowed."""

from collections.abc import Iterator

from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding, figure, warning
from jop.station.model import Crossing, Station

MAX_RAISING_ON_BATTERY = 10
"""The seconds in which a VZPK's barriers must go up when the mains has failed (TS 2.11)."""


def check_fittings(station: Station) -> Iterator[Finding]:
    yield from _off_duty(station)
    yield from _infrastructure_dispatcher(station)
    yield from _mechanical_crossings(station)
    for crossing in station.crossings.values():
        yield from _raising_on_battery(crossing)
        yield from _panel_nup(crossing)
        yield from _conditions_of_routes(crossing)


def _off_duty(station: Station) -> Iterator[Finding]:
    """TS 3.6b: with nobody on duty, the limit time ends a Stůj that was asked for in vain."""
    if not station.spec.off_duty:
        return
    if station.spec.working != "staffed":
        cause = f"nobody is ever on duty where the working is {station.spec.working}"
        yield warning(("off_duty",), "TS 3.6", cause, "remove `off_duty`")
        return
    for name, spec in station.spec.crossings.items():
        can_ask = spec.radio or spec.platform_button is not None or spec.departure_button
        if can_ask and spec.limit is None:
            cause = "no limit time ends Stůj while nobody is on duty"
            yield warning(("crossings", name), "TS 3.6", cause, "give both parts in `limit`")


def _infrastructure_dispatcher(station: Station) -> Iterator[Finding]:
    is_informing = any(spec.information for spec in station.spec.crossings.values())
    if station.spec.infrastructure_dispatcher and not is_informing:
        cause = "no crossing has passenger information whose failure could be reported"
        yield warning(("infrastructure_dispatcher",), "TS 4.3", cause, "remove the key")


def _mechanical_crossings(station: Station) -> Iterator[Finding]:
    """LET 11f: the key holds a signal, so it guards only against movements that need a route."""
    for name, section in station.sections.items():
        if crossing := section.spec.mechanical_crossing:
            key = ("sections", name, "mechanical_crossing")
            if section.spec.line:
                cause = f"no signal here holds trains from {section.spec.line} for {crossing}"
                yield warning(key, "LET 11", cause, "see that the neighbour's signals do")
            elif not any(name in keys for keys in station.keys_needed.values()):
                cause = f"no route leads over {crossing}, so no signal depends on its key"
                yield warning(key, "LET 11", cause, "cover it with signals")


def _raising_on_battery(crossing: Crossing) -> Iterator[Finding]:
    barriers, most = crossing.spec.barriers, MAX_RAISING_ON_BATTERY
    seconds = barriers.raising_on_battery if barriers else None
    if crossing.spec.kind is CrossingKind.VZPK and seconds is not None and seconds > most:
        key = ("crossings", crossing.id, "barriers", "raising_on_battery")
        cause = f"on the battery the barriers go up in {figure(seconds)} s"
        yield warning(key, "TS 2.11", cause, f"use {most} s at most")


def _panel_nup(crossing: Crossing) -> Iterator[Finding]:
    if crossing.spec.panel_nup and not crossing.spec.panel:
        cause = f"{crossing.id} has no panel to carry the buttons for NUP"
        yield warning(("crossings", crossing.id, "panel_nup"), "TS 3.6", cause, "set panel = true")


def _conditions_of_routes(crossing: Crossing) -> Iterator[Finding]:
    """LET 11: a condition of a route does nothing at a crossing over which none leads."""
    if crossing.spec.obstacle_detector and not crossing.passings:
        cause = f"no route leads over {crossing.id}, so no signal depends on this"
        key = ("crossings", crossing.id, "obstacle_detector")
        yield warning(key, "LET 11", cause, "cover it with signals")
