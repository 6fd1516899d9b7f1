"""Reads the table in a timetable's file, CSV or .xlsx, into rows of cells by column."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, TypeAlias

from jop.errors import InputError, Mistake
from jop.language import msg
from jop.protocol.terms import DAY
from jop.reading.findings import Severity
from jop.reading.words import Unreadable
from jop.text import fold, printable, read_text
from jop.timetable.cells import is_error, time_text
from jop.timetable.file_kinds import is_zip, other_kind
from jop.timetable.headings import COLUMNS, REQUIRED, column_of, read_headings
from jop.timetable.workbook import Number, Uncalculated, read_sheets

FORMAT = 1
MAX_BYTES = 1024 * 1024
MAX_ROWS = 5000

Row: TypeAlias = dict[str, str]
"""Cells by the English name of their column."""
_Line: TypeAlias = tuple[int, list[str]]

_VERSION = re.compile(r"""\bformat[\s,;="']*(\d{1,9})""")
_HEADING_LINES = 12
"""The most lines that a CSV file's headings can take, with line breaks in their cells."""


class NoHeadings(InputError):
    """The file has nothing that looks like a timetable's headings."""


class _Heading(NamedTuple):
    line: int
    cells: list[str]
    delimiter: str = ""


class Table:
    """The rows of a file by line, and warnings of what is passed over. Raises InputError."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self.warnings: list[Mistake] = []
        heading, lines = self._from_workbook() if is_zip(file) else self._from_text()
        try:
            columns = read_headings(heading.cells, lambda cause: self.warn(heading.line, cause))
        except Unreadable as error:
            raise InputError.at(file, heading.line, str(error)) from None
        self.rows = dict(self._rows(heading, columns, lines))
        _read_shares_of_day(self.rows.values())

    def warn(self, line: int | None, cause: str) -> None:
        self.warnings.append(Mistake(self.file, line, printable(cause), Severity.WARNING))

    def _from_workbook(self) -> tuple[_Heading, Iterable[_Line]]:
        sheets = read_sheets(self.file)
        found = [
            (heading, sheet)
            for sheet in sheets
            if (heading := _find_heading(_Heading(*row) for row in sheet.rows.items()))
        ]
        found.sort(key=lambda each: not _is_whole(each[0].cells))
        heading, chosen = found[0] if found else (None, next(iter(sheets), None))
        rows = chosen.rows.items() if chosen else {}.items()
        heading = self._under_title(heading, ((n, " ".join(cells)) for n, cells in rows))
        for sheet in sheets:
            if chosen and sheet.rows and sheet is not chosen:
                self.warn(
                    None,
                    msg(
                        'the sheet "{sheet}" is passed over; "{chosen}" is read',
                        sheet=sheet.name,
                        chosen=chosen.name,
                    ),
                )
        return heading, (row for row in rows if row[0] > heading.line)

    def _from_text(self) -> tuple[_Heading, Iterable[_Line]]:
        try:
            lines = read_text(self.file, MAX_BYTES).split("\n")
            heading = self._under_title(_find_heading(_splittings(lines)), enumerate(lines, 1))
        except InputError:
            if cause := other_kind(self.file):
                raise InputError.at(self.file, None, cause) from None
            raise
        return heading, self._records(heading, lines)

    def _under_title(self, heading: _Heading | None, lines: Iterable[tuple[int, str]]) -> _Heading:
        """Returns the headings if there are any, and no title above them names another format."""
        for line, text in lines:
            if heading and line >= heading.line:
                break
            if (version := _VERSION.search(fold(text))) and int(version[1]) != FORMAT:
                cause = msg(
                    "format {version} is not this jop's format {format}; update jop",
                    version=version[1],
                    format=FORMAT,
                )
                raise InputError.at(self.file, line, cause)
        if heading is None:
            raise NoHeadings.at(
                self.file,
                1,
                msg("has no row of headings: {required}", required=", ".join(REQUIRED)),
            )
        return heading

    def _records(self, heading: _Heading, lines: list[str]) -> Iterator[_Line]:
        above = heading.line - 1
        text = io.StringIO("\n".join(lines[above:]))
        reader = csv.reader(text, delimiter=heading.delimiter, skipinitialspace=True)
        try:
            next(reader)
            for cells in reader:
                line = above + reader.line_num
                if "".join(cells[len(heading.cells) :]).strip():
                    cause = msg("more cells than headings; put a cell with a comma in quotes")
                    raise InputError.at(self.file, line, cause)
                if "".join(cells).strip():
                    yield line, [cell.strip() for cell in cells]
        except csv.Error as error:
            cause = msg("is not CSV: {error}", error=error)
            raise InputError.at(self.file, above + reader.line_num, cause) from None

    def _rows(
        self, heading: _Heading, columns: list[str], lines: Iterable[_Line]
    ) -> Iterator[tuple[int, Row]]:
        headed = [n for n, cell in enumerate(heading.cells) if cell.strip()]
        known = set(headed)
        for count, (line, cells) in enumerate(lines, 1):
            if count > MAX_ROWS:
                raise InputError.at(
                    self.file,
                    line,
                    msg("more rows than the limit of {max_rows}", max_rows=MAX_ROWS),
                )
            first = cells[0] or "".join(cells[headed[0] : headed[0] + 1])
            if first.startswith("#"):
                if is_error(first) or (re.fullmatch("#{3,}", first) and any(cells[1:])):
                    cause = msg(
                        "the row is left out: it begins with the spreadsheet error {first}",
                        first=first,
                    )
                    self.warn(line, msg("{cause}; mend that cell", cause=cause))
                    continue
                if cells[0] or not heading.delimiter:
                    continue
            if _is_whole(cells):  # The headings again, as at the top of a printed page.
                continue
            for n, cell in enumerate(cells):
                if cell and n not in known:
                    known.add(n)
                    self.warn(
                        line,
                        msg(
                            'column {number} has no heading; "{cell}" is passed over',
                            number=n + 1,
                            cell=cell[:40],
                        ),
                    )
            row = dict(zip(columns, cells, strict=False))
            row = {name: row.get(name, "") for name in COLUMNS}
            if lost := [name for name, cell in row.items() if isinstance(cell, Uncalculated)]:
                cause = msg(
                    "the formula for `{lost}` has no result; save the file in a spreadsheet",
                    lost=lost[0],
                )
                raise InputError.at(self.file, line, cause)
            yield line, row


def _splittings(lines: list[str]) -> Iterator[_Heading]:
    """Each line as the start of a record, with each delimiter that could part it."""
    for index, line in enumerate(lines):
        is_open = line.count('"') % 2
        for delimiter in ";\t,":
            if is_open or line.count(delimiter) >= 2:
                record = (f"{each}\n" for each in lines[index : index + _HEADING_LINES])
                with suppress(csv.Error):
                    cells = next(csv.reader(record, delimiter=delimiter, skipinitialspace=True))
                    yield _Heading(index + 1, cells, delimiter)


def _find_heading(candidates: Iterable[_Heading]) -> _Heading | None:
    """The first row that has all the required headings, or else the first that has three."""
    partial = None
    for each in candidates:
        names = [column_of(cell) for cell in each.cells if cell]
        if set(names).issuperset(REQUIRED):
            return each
        if partial is None and sum(map(bool, names)) >= 3:
            partial = each
    return partial


def _is_whole(cells: list[str]) -> bool:
    """Whether a row has all the required headings."""
    words = (cell for cell in cells if cell and not cell[0].isdigit())
    return set(map(column_of, words)).issuperset(REQUIRED)


def _read_shares_of_day(rows: Iterable[Row]) -> None:
    """Rewrites as times the bare numbers that a workbook has for them, such as 0.25 for 6:00.

    One with two decimals or fewer may be hours and minutes instead, as 7.05 is. The others decide.
    """
    cells = [(row, name) for row in rows for name in ("arrival", "departure")]
    numbers = [(row, name, float(row[name])) for row, name in cells if type(row[name]) is Number]
    are_clock_times = any(number >= 2 for *_, number in numbers)
    are_shares = any(round(number, 2) != number for *_, number in numbers)
    for row, name, number in numbers:
        is_like_share = not are_clock_times and (are_shares or number in (0.25, 0.5, 0.75))
        if 0 <= number < 2 and (is_like_share or round(number, 2) != number):
            row[name] = time_text(round(number * DAY / 1000) * 1000)
        elif number.is_integer() and 0 <= number <= 24:
            row[name] = f"{number:.0f}:00"
