"""Writes an imported station as TOML, an element to a line, with the notes as comments."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from textwrap import wrap
from typing import Any

import msgspec

from jop.importers.hjop.notes import Note
from jop.reading.findings import Key
from jop.station.format import StationSpec
from jop.station.table_text import crossing_text

_HEADINGS = {
    "sections": "Ids are hJOP's block numbers. Every km, line and siding is assumed.",
    "points": "`plus` is the leg as drawn here, which in a ladder may differ from the panel's.",
    "derailers": "",
    "signals": "L is for movements to the right, S to the left.",
    "platforms": "",
}
_LISTS = {"texts": "", "routes": "assumed: no train is meant to run into this stub"}


def station_text(spec: StationSpec, source: str, notes: list[Note]) -> str:
    return "\n".join(_lines(spec, source, notes)).rstrip() + "\n"


def _lines(spec: StationSpec, source: str, notes: list[Note]) -> Iterator[str]:
    about: dict[Key, list[str]] = defaultdict(list)
    for note in notes:
        about[note.key].extend(_comment(f"{note.kind}: {note.text}"))
    fields = msgspec.to_builtins(spec)
    yield from (*_comment(f"Imported from {source}."), "#", *about[()], "")
    for key in ("format", "name", "speed", "office"):
        if key in fields:
            yield _entry(key, fields[key]) + ("  # assumed" if key == "speed" else "")
    for table, remark in _LISTS.items():
        if rows := fields.get(table):
            yield from ("", *_comment(remark), f"{table} = [")
            yield from (*(f"    {_inline(row)}," for row in rows), "]")
    for table, heading in _HEADINGS.items():
        if elements := fields.get(table):
            yield from ("", *_comment(heading), f"[{table}]")
            for name in sorted(elements, key=lambda name: (not name.isdigit(), len(name), name)):
                yield from (*about[table, name], f"{_key(name)} = {_inline(elements[name])}")
    for name, crossing in spec.crossings.items():
        yield from ("", *about["crossings", name], crossing_text(name, crossing).rstrip())


def _comment(text: str) -> list[str]:
    printable = "".join(filter(str.isprintable, text))
    return wrap(printable, 100, initial_indent="# ", subsequent_indent="#     ")


def _key(name: str) -> str:
    return name if re.fullmatch(r"[A-Za-z0-9]+", name) else json.dumps(name, ensure_ascii=False)


def _inline(row: dict[str, Any]) -> str:
    return "{ " + ", ".join(_entry(key, value) for key, value in row.items()) + " }"


def _entry(key: str, value: Any) -> str:
    if key == "km":
        return f"km = [{value[0]:.3f}, {value[1]:.3f}]"
    return f"{key} = {json.dumps(value, ensure_ascii=False)}"
