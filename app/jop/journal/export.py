"""The journal's lines as text, as JSON, and as CSV for Czech Excel."""

import codecs
import csv
import io
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from typing import TypeAlias

import msgspec

from jop.dates import local
from jop.journal.lines import Line
from jop.protocol.record import Entry
from jop.protocol.terms import STATION
from jop.text import inert, printable

Rows: TypeAlias = Iterable[tuple[Entry, Line]]

_COLUMNS = (
    "entry",
    "time",
    "kind",
    "element",
    "text",
    "result",
    "number",
    "conditions",
    "operator",
    "desk",
)


class _CzechTime:
    """A cell that Czech Excel is meant to take for a date, which no text is."""

    def __init__(self, time: datetime) -> None:
        self._time = time

    def __str__(self) -> str:
        return f"{self._time:%d.%m.%Y %H:%M:%S}"


def as_text(rows: Rows) -> Iterator[bytes]:
    for entry, line in rows:
        number = f"No. {line.number} " if line.kind == "documented" else ""
        parts = (
            f"{entry.number:>6}  {_unambiguous(local(entry.time))}",
            f"{line.kind:<10}  {_element(line):<8}  {number}{line.text}",
            f"[{line.result}]" if line.result else "",
            f"{line.operator.name} ({line.operator.desk})" if line.operator else "",
            line.conditions,
        )
        yield (printable("  ".join(filter(None, parts))) + "\n").encode()


def as_json(rows: Rows) -> Iterator[bytes]:
    for entry, line in rows:
        fields = dict(zip(_COLUMNS, _cells(entry, line, local(entry.time)), strict=True))
        exact = {"at": entry.step.at, "written": entry.written, "data": line.data}
        yield msgspec.json.encode(fields | exact) + b"\n"


def as_csv(rows: Rows) -> Iterator[bytes]:
    """Writes CSV with the byte order mark, semicolons and dates that Czech Excel expects."""
    yield codecs.BOM_UTF8 + _csv_row(_COLUMNS)
    for entry, line in rows:
        yield _csv_row(_cells(entry, line, _CzechTime(local(entry.time))))


FORMATS: dict[str, Callable[[Rows], Iterator[bytes]]] = {
    "text": as_text,
    "csv": as_csv,
    "json": as_json,
}


def _cells(entry: Entry, line: Line, time: object) -> tuple[object, ...]:
    who = (line.operator.name, line.operator.desk) if line.operator else (None, None)
    what = (line.kind, _element(line), line.text, line.result, line.number, line.conditions)
    return (entry.number, time, *what, *who)


def _unambiguous(time: datetime) -> str:
    """Spells a time, with its offset from UTC in the hour that comes twice."""
    first, second = (local(time.replace(tzinfo=None, fold=fold)) for fold in (0, 1))
    return f"{time:%Y-%m-%d %H:%M:%S}" if first == second else time.isoformat(" ", "seconds")


def _element(line: Line) -> str:
    return "" if line.element == STATION else line.element


def _csv_row(cells: Iterable[object]) -> bytes:
    row = io.StringIO()
    texts = (inert(printable(c)) if isinstance(c, str) else c for c in cells)
    csv.writer(row, delimiter=";").writerow(texts)
    return row.getvalue().encode()
