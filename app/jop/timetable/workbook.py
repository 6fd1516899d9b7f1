"""Reads the sheets of an Excel workbook (.xlsx) into the text that their cells stand for."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import closing
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any, NamedTuple
from zipfile import ZipFile

from jop.errors import InputError
from jop.language import msg
from jop.text import plain
from jop.timetable.cells import time_text
from jop.timetable.file_kinds import other_archive

MIB = 1024 * 1024
MAX_BYTES = 4 * MIB
MAX_UNZIPPED = 16 * MIB
MAX_CELLS = 2_000_000
"""In all its sheets. Empty rows count, and so do empty cells to the left of another."""

_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)""")
_LITERAL = re.compile(r'"[^"]*"|\[[^]hms]*\]|\[\$[^]]*\]|\\.')


class Number(str):
    """The text of a cell that holds a bare number, which as a time may be a share of a day."""


class Uncalculated(str):
    """The text of a formula that was saved without its result."""


class Sheet(NamedTuple):
    name: str
    rows: dict[int, list[str]]
    """The rows that are not empty, by number."""


def read_sheets(file: Path) -> list[Sheet]:
    """Reads the sheets that are not hidden. Raises InputError."""
    try:
        data = _within_limits(file)
        with warnings.catch_warnings(action="ignore"):  # About features that it would not save.
            return list(_sheets(file, data))
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own, and lets through whatever it meets.
        cause = msg("is a damaged Excel workbook; open it in a spreadsheet, and save it again")
        raise InputError.at(file, None, cause) from None


def _within_limits(file: Path) -> bytes:
    with file.open("rb") as stream:
        data = stream.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise InputError.at(
            file, None, msg("is larger than the limit of {limit} MiB", limit=MAX_BYTES // MIB)
        )
    with ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if not any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in names):
            raise InputError.at(file, None, other_archive(file, names))
        if sum(member.file_size for member in archive.infolist()) > MAX_UNZIPPED:
            cause = msg("unzips to more than the limit of {limit} MiB", limit=MAX_UNZIPPED // MIB)
            raise InputError.at(file, None, cause)
    return data


def _sheets(file: Path, data: bytes) -> Iterator[Sheet]:
    """Reads the workbook twice over, since openpyxl gives a formula or its result, not both."""
    from openpyxl import load_workbook

    def load(*, data_only: bool) -> Any:
        return load_workbook(io.BytesIO(data), True, data_only=data_only, keep_links=False)

    room = MAX_CELLS

    def spend(cells: int) -> None:
        nonlocal room
        if (room := room - cells) < 0:
            cause = msg(
                "has more cells than the limit of {max_cells:,}; copy the table to a new file",
                max_cells=MAX_CELLS,
            )
            raise InputError.at(file, None, cause)

    with closing(load(data_only=True)) as results, closing(load(data_only=False)) as formulas:
        for sheet, twin in zip(results.worksheets, formulas.worksheets, strict=True):
            if sheet.sheet_state != "visible":
                continue
            sheet.reset_dimensions()  # Some programs state them too small.
            twin.reset_dimensions()
            rows = {}
            for number, (row, written) in enumerate(zip(sheet.rows, twin.rows, strict=True), 1):
                spend(len(row) or 1)
                if any(cells := list(map(_text, row, written))):
                    rows[number] = cells
            for column, top, bottom in _merged_down(sheet, max(rows, default=0)):
                spend((bottom - top) * (column + 1))
                _fill_down(rows, column, top, bottom)
            yield Sheet(sheet.title, rows)


def _merged_down(sheet: Any, last_row: int) -> Iterator[tuple[int, int, int]]:
    """The column's index and the first and last row of each cell that is merged downwards."""
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:  # A read-only sheet has no other way to them.
        areas = _MERGED.findall(source.read())
    for area in areas:
        left, top, _, bottom = range_boundaries(area.decode())
        if left and top and bottom and top < min(bottom, last_row):
            yield left - 1, top, min(bottom, last_row)


def _fill_down(rows: dict[int, list[str]], column: int, top: int, bottom: int) -> None:
    for value in rows.get(top, [])[column : column + 1]:
        for cells in filter(None, map(rows.get, range(top + 1, bottom + 1))):
            cells += [""] * (column + 1 - len(cells))
            cells[column] = value


def _text(cell: Any, written: Any) -> str:
    if cell.value is None:
        is_lost = written.data_type == "f" and cell.data_type == "n"
        return Uncalculated("=") if is_lost else ""
    if isinstance(cell.value, str):
        return " ".join(plain(cell.value).split())
    return _shown(cell.value, _LITERAL.sub("", cell.number_format.lower()))


def _shown(value: object, form: str) -> str:
    """A value that is not text, as it was typed. `form` is the cell's number format."""
    match value:
        case time() if form.startswith("mm:ss.0") and not value.hour:
            # Excel takes the half minute 8:03,5 for minutes and seconds.
            return f"{value.minute}:{value.second:02}.{round(value.microsecond / 100_000)}"
        case datetime() if value.time() == time.min and "h" not in form:
            return f"{value.day}. {value.month}. {value.year}"  # Czech Excel's reading of 7.05.
        case time() | datetime():
            seconds = value.second + value.microsecond / 1e6
            return time_text(round(value.hour * 3600 + value.minute * 60 + seconds) * 1000)
        case timedelta():
            return time_text(round(value.total_seconds()) * 1000)
        case bool() | date():
            return str(value)
        case int() | float() if form.endswith("0.00") and round(value) != value == round(value, 2):
            return Number(f"{value:.2f}")
        case int() | float():
            return Number(f"{value:.15g}")
    return str(value)
