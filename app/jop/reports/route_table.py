"""Writes a station's route table as text or JSON."""

import json

from jop.language import msg, template
from jop.station.model import Route, Station
from jop.station.routes import route_name

_HEADINGS = (
    template("Route"),
    template("km/h"),
    template("Sections"),
    template("Points"),
    template("Flank"),
    template("Also free"),
    template("Crossings"),
)
_WIDEST = 60
"""The widest that a column is padded to, so that one long route does not widen the others."""


def as_json(station: Station) -> str:
    """Writes a JSON list, with one route on each line."""
    rows = (
        {
            "id": route.id,
            "kind": route.kind,
            "signal": route.signal,
            "sections": route.sections,
            "points": _positions(route, flank=False),
            "flank": _positions(route, flank=True),
            "speed": route.speed,
        }
        for route in station.routes.values()
    )
    return "[" + ",".join(f"\n  {json.dumps(row)}" for row in rows) + "\n]"


def as_text(station: Station) -> str:
    rows = [
        tuple(map(msg, _HEADINGS)),
        *(_row(station, route) for route in station.routes.values()),
    ]
    columns = [column for column in zip(*rows, strict=True) if any(column[1:])]
    widths = [min(_WIDEST, max(map(len, column))) for column in columns]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in zip(*columns, strict=True))
    return "\n".join(
        (msg("{station}, routes: {count}", station=station.name, count=len(station.routes)), *lines)
    )


def _positions(route: Route, flank: bool) -> dict[str, str]:
    return {need.points: need.position for need in route.needs if need.flank is flank}


def _row(station: Station, route: Route) -> tuple[str, ...]:
    return (
        route_name(route.id),
        str(route.speed),
        " ".join(route.sections),
        *(" ".join(map("".join, _positions(route, flank).items())) for flank in (False, True)),
        " ".join((*route.also_free, *route.fouls)),
        " ".join(passing.crossing for passing in station.passings[route.id]),
    )
