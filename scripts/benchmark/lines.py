"""One large station made of copies of a small one, for tests of scaling and the benchmark."""

import re
from typing import Any, NamedTuple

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


class _Shift(NamedTuple):
    copy: int
    columns: int
    rows: int
    km: int


def name_in(copy: int, name: str) -> str:
    """What an element is called in a copy. The first, number 0, keeps the original names."""
    return f"{name}_{copy}" if copy else name


def line_of(spec: StationSpec, n: int, abreast: int | None = None) -> StationSpec:
    """`n` copies side by side, rising in km. They are not joined: each has its own lines.

    With `abreast`, the drawing starts a new row after so many.
    """
    original = msgspec.json.decode(msgspec.json.encode(spec))
    paths = " ".join(str(section.path) for section in spec.sections.values())
    columns, rows = (list(map(float, each)) for each in zip(*_PLACE.findall(paths), strict=True))
    kilometres = [km for section in spec.sections.values() for km in section.km]
    width = int(max(columns) - min(columns)) + 10
    height = int(max(rows) - min(rows)) + 10
    length = int(max(kilometres) - min(kilometres)) + 1
    whole = {**original, **{table: {} for table in _TABLES}, "texts": [], "routes": []}
    for copy in range(n):
        down, across = divmod(copy, abreast or n)
        shift = _Shift(copy, across * width, down * height, copy * length)
        for table in _TABLES:
            for name, element in original.get(table, {}).items():
                whole[table][name_in(copy, name)] = _moved(table, element, shift)
        for table in ("texts", "routes"):
            whole[table] += _moved(table, original.get(table, []), shift)
    return msgspec.convert(whole, StationSpec)


def _moved(key: str, value: Any, shift: _Shift) -> Any:
    copy, columns, rows, km = shift
    if isinstance(value, dict):
        return {inner: _moved(inner, each, shift) for inner, each in value.items()}
    if isinstance(value, list):
        return [_moved(key, each, shift) for each in value]
    if key in _PLACES or key.endswith("_at"):
        return _PLACE.sub(lambda at: f"{float(at[1]) + columns:g},{float(at[2]) + rows:g}", value)
    if key in _KILOMETRES:
        return round(value + km, 6)
    if key in _REFERENCES:
        return name_in(copy, value)
    if key in _SETTINGS:
        return name_in(copy, value[:-1].strip()) + value[-1]
    return value + columns if key == "column" else value
