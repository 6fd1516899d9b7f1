"""Reads the rows of a timetable's CSV, however a spreadsheet has saved it."""

import csv
import io
import re
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path

from jop.errors import InputError
from jop.text import fold, read_text

FORMAT = 1
MAX_BYTES = 1024 * 1024
MAX_ROWS = 5000

_HEADINGS = {
    "train": ("vlak", "cislo"),
    "kind": ("druh",),
    "from": ("z", "ze", "odkud"),
    "arrival": ("prijezd",),
    "track": ("kolej",),
    "departure": ("odjezd",),
    "to": ("do", "kam"),
    "length": ("delka",),
    "speed": ("rychlost",),
}
_COLUMNS = {word: name for name, czech in _HEADINGS.items() for word in (name, *czech)}
_REQUIRED = ("train", "from", "arrival", "track", "departure", "to")
_VERSION = re.compile(r"""\bformat[\s,;="']*(\d{1,9})""")


def read_rows(file: Path) -> Iterator[tuple[int, dict[str, str]]]:
    """Each row's line and its cells by English column name. Raises InputError."""
    lines = read_text(file, MAX_BYTES).split("\n")
    start, delimiter = _find_heading(file, lines)
    text = io.StringIO("\n".join(lines[start:]))
    reader = csv.reader(text, delimiter=delimiter, skipinitialspace=True)
    try:
        columns = _columns(file, start + 1, next(reader))
        filled = (cells for cells in reader if "".join(cells).strip())
        for count, cells in enumerate(filled, 1):
            line = start + reader.line_num
            if count > MAX_ROWS:
                raise InputError.at(file, line, f"more rows than the limit of {MAX_ROWS}")
            if "".join(cells[len(columns) :]).strip():
                cause = "more cells than headings; put a cell with a comma in quotes"
                raise InputError.at(file, line, cause)
            if not cells[0].lstrip().startswith("#"):
                row = dict(zip(columns, map(str.strip, cells), strict=False))
                yield line, dict.fromkeys(_HEADINGS, "") | row
    except csv.Error as error:
        raise InputError.at(file, start + reader.line_num, f"is not CSV: {error}") from None


def _find_heading(file: Path, lines: list[str]) -> tuple[int, str]:
    """Whatever stands above the headings is a title, which may name the format."""
    for index, line in enumerate(lines):
        for delimiter in ";\t,":
            if sum(_name(cell) in _COLUMNS for cell in line.split(delimiter)) >= 3:
                return index, delimiter
        if (version := _VERSION.search(fold(line))) and int(version[1]) != FORMAT:
            cause = f"format {version[1]} is not this jop's format {FORMAT}; update jop"
            raise InputError.at(file, index + 1, cause)
    raise InputError.at(file, 1, f"has no row of headings: {', '.join(_REQUIRED)}")


def _columns(file: Path, line: int, cells: list[str]) -> list[str]:
    """A column of the user's own is passed over, unless it looks like a misspelling."""
    columns: list[str] = []
    for cell in cells:
        name = _COLUMNS.get(_name(cell), "")
        if not name and (near := get_close_matches(_name(cell)[:40], _COLUMNS, 1, cutoff=0.75)):
            cause = f'unknown column "{cell[:40]}"; did you mean {near[0]}?'
            raise InputError.at(file, line, cause)
        if name and name in columns:
            raise InputError.at(file, line, f"the column {name} is repeated")
        columns.append(name)
    if missing := [name for name in _REQUIRED if name not in columns]:
        raise InputError.at(file, line, f"the column {missing[0]} is missing")
    return columns


def _name(heading: str) -> str:
    """Without a unit in brackets."""
    return fold(re.split(r"[(\[]", heading)[0].strip(' \t"'))
