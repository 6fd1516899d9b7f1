"""Writes a station, or one crossing, as TOML with an element or a row of a table on each line."""

import json
import re
from collections.abc import Iterator, Mapping
from textwrap import wrap
from typing import Any

import msgspec

from jop.reading.findings import Key
from jop.station.format import CrossingSpec, StationSpec

_SETTINGS = ("format", "name", "railway", "working", "speed", "office", "times")
_LISTS = ("texts", "routes")
_TABLES = ("sections", "points", "derailers", "signals", "platforms", "places")
_ROW_NAMES = ("label", "kind", "from", "to", "after", "track", "direction")
"""The keys that say which row of a crossing's table it is. They are written before its figures."""


class _Km(float):
    """A section's kilometre, which is written to three decimal places at least."""


def station_text(
    spec: StationSpec,
    comments: Mapping[Key, list[str]] = {},
    remarks: Mapping[str, str] = {},
) -> str:
    """The text of a station file, with the elements of each table sorted by name.

    `comments` go above their keys, and those of `()` at the head of the file. `remarks` go at the
    end of the line of a top-level setting such as `speed`.
    """
    return "\n".join(_station_lines(spec, comments, remarks)).strip() + "\n"


def crossing_text(name: str, crossing: CrossingSpec) -> str:
    """The tables of one crossing, as they stand in a station file."""
    head = f"crossings.{_key(name)}"
    fields = msgspec.to_builtins(crossing)
    for rows in fields.keys() & {"routes", "approaches", "critical"}:
        fields[rows] = list(map(_named_first, fields[rows]))
    tracks, inputs = fields.pop("tracks"), fields.pop("inputs")
    lines = [f"[{head}]", *_entries(fields), "", f"[{head}.inputs]", *_entries(inputs)]
    for track, keys in tracks.items():
        lines += ["", f"[{head}.tracks.{_key(track)}]", *_entries(keys)]
    return "\n".join(lines) + "\n"


def _station_lines(
    spec: StationSpec, comments: Mapping[Key, list[str]], remarks: Mapping[str, str]
) -> Iterator[str]:
    def about(*key: str) -> Iterator[str]:
        return (line for text in comments.get(key, ()) for line in _comment(text))

    fields = msgspec.to_builtins(spec)
    for section in fields["sections"].values():
        section["km"] = list(map(_Km, section["km"]))
    yield from (*about(), "")
    for key in filter(fields.__contains__, _SETTINGS):
        yield _entry(key, fields[key]) + (f"  # {remarks[key]}" if key in remarks else "")
    for key in filter(fields.get, _LISTS):
        yield from ("", *about(key), _entry(key, fields[key]))
    for table in filter(fields.get, _TABLES):
        yield from ("", *about(table), f"[{table}]")
        for name in sorted(fields[table], key=lambda name: (not name.isdigit(), len(name), name)):
            yield from (*about(table, name), _entry(name, fields[table][name]))
    for name, crossing in spec.crossings.items():
        yield from ("", *about("crossings", name), crossing_text(name, crossing).rstrip())


def _named_first(row: dict[str, Any]) -> dict[str, Any]:
    return {key: row[key] for key in (*_ROW_NAMES, *row) if key in row}


def _comment(text: str) -> list[str]:
    printable = "".join(filter(str.isprintable, text))
    return wrap(printable, 100, initial_indent="# ", subsequent_indent="#     ") or ["#"]


def _entries(table: dict[str, Any]) -> Iterator[str]:
    return (_entry(key, value) for key, value in table.items())


def _entry(key: str, value: object) -> str:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "\n".join([f"{_key(key)} = [", *(f"    {_value(row)}," for row in value), "]"])
    return f"{_key(key)} = {_value(value)}"


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _value(key)


def _value(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{_key(key)} = {_value(value[key])}" for key in value) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_value, value)) + "]"
    if isinstance(value, _Km) and round(value, 3) == value:
        return f"{value:.3f}"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    # JSON's escapes are TOML's too, but JSON leaves DEL bare.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
