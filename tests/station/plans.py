"""Small plans written in a few lines, for tests of the topology and the routes."""

import re

import msgspec

from jop.station.build import build_station
from jop.station.format import StationSpec


def spec_of(sections, signals=None, points=None, **more):
    """A section is its path or `(path, keys)`, a signal `"place direction [type]"`, points a place.

    A column is 10 m.
    """
    data = {
        "format": 1,
        "name": "Test",
        "sections": {name: _section(each) for name, each in sections.items()},
        "signals": {
            name: dict(zip(("at", "direction", "type"), text.split(), strict=False))
            for name, text in (signals or {}).items()
        },
        "points": {n: p if isinstance(p, dict) else {"at": p} for n, p in (points or {}).items()},
    }
    return msgspec.convert(data | more, StationSpec)


def station_of(*tables, **more):
    return build_station(spec_of(*tables, **more))


def table_of(station):
    """Each route as `sections | points run over | flank points`."""
    return {
        name: " | ".join(
            (
                " ".join(route.sections),
                *(
                    " ".join(f"{n.points}{n.position}" for n in route.needs if n.flank is flank)
                    for flank in (False, True)
                ),
            )
        ).strip(" |")
        for name, route in station.routes.items()
    }


def ladder(crossovers):
    """Two tracks with crossovers that face each way in turn, and no signal between them."""
    sections, points = {"A": "0,0 2,0", "B": "0,2 2,2"}, {}
    for n in range(crossovers):
        x, (one, other) = 2 + 4 * n, (0, 2) if n % 2 else (2, 0)
        sections[f"U{n}"] = [f"{x},{one} {x + 4},{one}", f"{x + 1},{one} {x + 2},1"]
        sections[f"W{n}"] = [f"{x},{other} {x + 4},{other}", f"{x + 2},1 {x + 3},{other}"]
        points |= {f"u{n}": f"{x + 1},{one}", f"w{n}": f"{x + 3},{other}"}
    x = 2 + 4 * crossovers
    sections |= {"C": f"{x},0 {x + 2},0", "D": f"{x},2 {x + 2},2"}
    return sections, {"L1": "2,0 L entry", "L2": "2,2 L entry"}, points


def _section(value):
    path, keys = value if isinstance(value, tuple) else (value, {})
    columns = [float(x) for x in re.findall(r"([\d.]+),[\d.]", str(path))] or [0]
    return {"km": [min(columns) / 100, max(columns) / 100], "path": path, **keys}
