"""The journal's lines as text, as JSON, and as CSV for Czech Excel."""

import codecs
import csv
import io
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import TypeAlias

import msgspec

from jop.dates import local
from jop.journal.lines import Line
from jop.journal.telling import Kind, Told
from jop.language import current_language, msg, template
from jop.protocol.record import Entry
from jop.protocol.terms import STATION
from jop.text import inert, printable

Rows: TypeAlias = Iterable[tuple[Entry, Line]]
ToldRows: TypeAlias = Iterable[tuple[Entry, Told]]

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
_HEADINGS = (
    template("Entry"),
    template("Time"),
    template("Kind"),
    template("Element"),
    template("What happened"),
    template("Result"),
    template("No."),
    template("Conditions and causes"),
    template("Operator"),
    template("Desk"),
)
_ISO_TIME, _CZECH_TIME = "%Y-%m-%d %H:%M:%S", "%d.%m.%Y %H:%M:%S"


class _Date:
    """A cell that Czech Excel is meant to take for a date, which no text is."""

    def __init__(self, spelt: str) -> None:
        self._spelt = spelt

    def __str__(self) -> str:
        return self._spelt


def as_text(rows: ToldRows) -> Iterator[bytes]:
    is_czech = current_language() == "cs"
    for entry, told in rows:
        time, number = local(entry.time), told.line.number
        text = told.text
        if told.kind is Kind.DOCUMENTED:
            text = msg("No. {number} {what}", number=number, what=text)
        parts = (
            f"{entry.number:>6}  {_spelt(time, _CZECH_TIME if is_czech else _ISO_TIME)}",
            f"{msg(told.kind):<{13 if is_czech else 10}}  {told.name:<17}  {text}",
            f"[{told.result}]" if told.result else "",
            f"{told.operator} ({told.desk})" if told.desk else told.operator,
            told.conditions,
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
        yield _csv_row(_cells(entry, line, _Date(local(entry.time).strftime(_CZECH_TIME))))


def as_told_csv(rows: ToldRows) -> Iterator[bytes]:
    """Writes the columns of `as_csv` for people, with headings and cells in their language."""
    yield codecs.BOM_UTF8 + _csv_row(map(msg, _HEADINGS))
    for entry, told in rows:
        what = (msg(told.kind), told.name, told.text, told.result, told.line.number)
        time = _Date(_spelt(local(entry.time), _CZECH_TIME))
        yield _csv_row((entry.number, time, *what, told.conditions, told.operator, told.desk))


def _cells(entry: Entry, line: Line, time: object) -> tuple[object, ...]:
    who = (line.operator.name, line.operator.desk) if line.operator else (None, None)
    what = (line.kind, _element(line), line.text, line.result, line.number, line.conditions)
    return (entry.number, time, *what, *who)


def _spelt(time: datetime, form: str) -> str:
    """Spells a time, with its offset from UTC in the hour that comes twice."""
    first, second = (local(time.replace(tzinfo=None, fold=fold)) for fold in (0, 1))
    offset = "" if first == second else time.isoformat(timespec="seconds")[19:]
    return time.strftime(form) + offset


def _element(line: Line) -> str:
    return "" if line.element == STATION else line.element


def _csv_row(cells: Iterable[object]) -> bytes:
    row = io.StringIO()
    texts = (inert(printable(c)) if isinstance(c, str) else c for c in cells)
    csv.writer(row, delimiter=";").writerow(texts)
    return row.getvalue().encode()
