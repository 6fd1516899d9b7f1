"""Names the movement that a row of the table is for, as TS annex B does."""

from collections.abc import Callable
from itertools import pairwise

from jop.design.table import Figures
from jop.design.ways import Way
from jop.protocol.terms import RouteKind
from jop.station.format import ApproachSpec


def movement(row: Figures, say: Callable[[str], str] = str) -> str:
    """Such as `Lc2–2aK (+L–2K)`."""
    approved = row.approved
    if isinstance(approved, ApproachSpec):
        details = [*approved.indicators, *[say("on request")] * (approved.approach_km is None)]
        name = f"{say('track')} {approved.track}, {say(approved.direction)}"
        return f"{name} ({', '.join(details)})" if details else name
    routes = [passing.route for passing in row.passings]
    routes = [route for route in routes if route.kind is RouteKind.TRAIN] or routes
    name = f"{approved.signal}–{'/'.join(dict.fromkeys(route.end for route in routes))}"
    if approved.after:
        front = row.ways[0].section_at(row.passings[0].distance)
        name += f" (+{approved.after}–{front})"
    return name if approved.kind == "train" else f"{name} ({say(approved.kind)})"


def deciding_points(row: Figures) -> list[str]:
    """The points at which another track joins the approach, as they lie for this row."""
    each = [_joining(way, row.L_ps or 0) for way in row.ways]
    return [setting for setting in each[0] if all(setting in other for other in each)]


def _joining(way: Way, length: float) -> list[str]:
    return [
        str(setting)
        for inner, outer in pairwise(way.stretches)
        if outer.near < length and len(inner.run.back.exits) > 1
        for run, setting in inner.run.back.exits
        if run is outer.run.back
    ]
