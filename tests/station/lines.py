"""One large station made of copies of a small one, for tests of scaling and the benchmark."""

import re

import msgspec

from jop.station.format import StationSpec

_TABLES = ("sections", "points", "derailers", "signals", "platforms", "crossings")
_PLACES = {"at", "path", "area"}
_KILOMETRES = {"km", "edges", "approach_km"}
_REFERENCES = {
    *("section", "sections", "line", "from", "to", "via", "after", "free", "crossing"),
    *("information_from", "indicators", "unless_at_stop", "unless_route_from"),
}
_SETTINGS = {"flank", "cover", "unless", "unless_diverted_by"}
_PLACE = re.compile(r"(-?[\d.]+)\s*,\s*(-?[\d.]+)")


def name_in(copy: int, name: str) -> str:
    """What an element is called in a copy. The first, number 0, keeps the original names."""
    return f"{name}_{copy}" if copy else name


def line_of(spec: StationSpec, n: int) -> StationSpec:
    """`n` copies side by side, rising in km. They are not joined: each has its own lines."""
    original = msgspec.json.decode(msgspec.json.encode(spec))
    paths = " ".join(str(section.path) for section in spec.sections.values())
    columns = [float(x) for x, _ in _PLACE.findall(paths)]
    kilometres = [km for section in spec.sections.values() for km in section.km]
    width = int(max(columns) - min(columns)) + 10
    length = int(max(kilometres) - min(kilometres)) + 1
    whole = {**original, **{table: {} for table in _TABLES}, "texts": [], "routes": []}
    for copy in range(n):
        shift = (copy, copy * width, copy * length)
        for table in _TABLES:
            for name, element in original.get(table, {}).items():
                whole[table][name_in(copy, name)] = _moved(table, element, *shift)
        for table in ("texts", "routes"):
            whole[table] += _moved(table, original.get(table, []), *shift)
    return msgspec.convert(whole, StationSpec)


def _moved(key, value, copy, columns, km):
    if isinstance(value, dict):
        return {inner: _moved(inner, each, copy, columns, km) for inner, each in value.items()}
    if isinstance(value, list):
        return [_moved(key, each, copy, columns, km) for each in value]
    if key in _PLACES or key.endswith("_at"):
        return _PLACE.sub(lambda place: f"{float(place[1]) + columns},{place[2]}", value)
    if key in _KILOMETRES:
        return round(value + km, 6)
    if key in _REFERENCES:
        return name_in(copy, value)
    if key in _SETTINGS:
        return name_in(copy, value[:-1].strip()) + value[-1]
    return value + columns if key == "column" else value
