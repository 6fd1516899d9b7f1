"""Finds a station's timetable, reads its CSV, and checks each row against the station."""

import csv
import io
import re
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path

from jop.errors import InputError
from jop.loading import bundled_stations
from jop.paths import CONFIG
from jop.protocol.terms import DAY, Millis
from jop.reading.words import Names, Unreadable, Words, read_each
from jop.station.model import SHUNTING_SPEED, Station
from jop.text import fold, read_text
from jop.timetable.model import Timetable, Working, is_shunting, legs_of, room_on, time_of_day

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
_SCIENTIFIC = re.compile(r"\d([.,]\d+)?[eE]\+?\d{1,2}")
_VERSION = re.compile(r"""\bformat[\s,;="']*(\d{1,9})""")


def timetable_of(station: Station, station_file: Path) -> Timetable:
    """Reads a station's timetable, which is empty if it has none. Raises InputError."""
    file = find_timetable(station_file)
    return read_timetable(file, station) if file else ()


def find_timetable(station_file: Path) -> Path | None:
    """Finds `NAME.csv` beside `NAME.toml`, or for a bundled station among the bundled ones."""
    file = station_file.with_suffix(".csv")
    if station_file.resolve() in map(Path.resolve, bundled_stations().values()):
        file = CONFIG / "timetables" / file.name
    return file if file.is_file() else None


def read_timetable(file: Path, station: Station) -> Timetable:
    """Reads a timetable for the station. Raises InputError, which lists the wrong rows."""
    reader, numbers = _RowReader(station), set[str]()

    def read(_line: int, row: dict[str, str]) -> Working:
        if row["train"] in numbers:
            raise Unreadable(f"train {row['train']} is repeated; give each row its own number")
        working = reader.read(row)
        numbers.add(working.number)
        return working

    workings = read_each(file, read_rows(file), read)
    if not workings:
        raise InputError.at(file, None, "has no trains")
    return workings


class _RowReader:
    def __init__(self, station: Station) -> None:
        self._station = station
        sections = station.sections.values()
        self._numbered = {s.spec.number: s.id for s in sections if s.spec.number}
        self._tracks = Names(f"a track of {station.name}", [*self._numbered, *station.sections])
        ends = (line.id for line in station.lines.values() if line.entry)
        self._lines = Names(f"a line of {station.name}", ends)

    def read(self, row: dict[str, str]) -> Working:
        if not re.fullmatch(r"\S{1,12}", row["train"]):
            raise Unreadable("a train needs a number of up to 12 characters, without spaces")
        shunts = is_shunting(row["kind"])
        for column in (
            ("from", "departure", "to") if shunts else ("from", "track", "departure", "to")
        ):
            if not row[column]:
                raise Unreadable(f"the cell `{column}` is empty")
        place = self._track if shunts else self._lines.find
        arrival, departure = _times(row)
        working = Working(
            number=row["train"],
            kind=row["kind"],
            origin=place(row["from"]),
            halts=tuple(map(self._track, _words(row["track"]) if shunts else [row["track"]])),
            destination=place(row["to"]),
            arrival=None if shunts else arrival,
            departure=departure,
            length=_figure(row, "length", 20 if shunts else 60, 1000),
            speed=_figure(row, "speed", SHUNTING_SPEED if shunts else 80, 200),
        )
        self._check(working)
        return working

    def _track(self, word: str) -> str:
        name = self._tracks.find(word)
        return self._numbered.get(name, name)

    def _check(self, working: Working) -> None:
        station = self._station
        if working.turns_back and not (
            working.stops and station.sections[working.halts[0]].platform
        ):
            raise Unreadable(
                "a train that turns back needs an arrival, and a track with a platform"
            )
        if (station.routes or working.shunts) and not legs_of(station, working):
            way = " – ".join((working.origin, *working.halts, working.destination))
            raise Unreadable(f"no routes of {station.name} lead {way}")
        stands_on = [working.origin] if working.shunts else working.halts if working.stops else ()
        for section in stands_on:
            if working.length > (room := room_on(station, section)):
                raise Unreadable(f"{working.length:g} m do not fit on {section} ({room:.0f} m)")


def _words(cell: str) -> list[str]:
    words, found = Words(cell), []
    while words:
        found.append(words.word("a track"))
    return found


def _times(row: dict[str, str]) -> tuple[Millis | None, Millis]:
    arrival = _time(row["arrival"]) if row["arrival"] else None
    departure = _time(row["departure"])
    if arrival is None or arrival <= departure:
        return arrival, departure
    if arrival - departure < DAY // 2:
        raise Unreadable(f"the departure {row['departure']} is before the arrival {row['arrival']}")
    return arrival, departure + DAY


def _time(cell: str) -> Millis:
    if (time := time_of_day(cell)) is not None:
        return time
    if short := re.fullmatch(r"(\d{1,2})[.,](\d)", cell):
        hours, digit = short.groups()
        raise Unreadable(f'"{cell}" could be {hours}:{digit}0 or {hours}:0{digit}; write it so')
    raise Unreadable(f'"{cell[:40]}" is not a time of day; write 7:05 or 7.05')


def _figure(row: dict[str, str], column: str, default: float, most: float) -> float:
    if not row[column]:
        return default
    cell = row[column].replace(" ", "").rstrip("kmh/")
    if _SCIENTIFIC.fullmatch(cell):
        figure = float(cell.replace(",", "."))
    elif words := Words(cell):
        figure = words.number(f"the {column}")
    else:  # A spreadsheet's error, such as #N/A, which `Words` takes for a comment.
        raise Unreadable(f'"{row[column][:40]}" is not a number for the {column}')
    if not 5 <= figure <= most:
        raise Unreadable(f"the {column} must be from 5 to {most:g}, not {figure:g}")
    return figure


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
    """Finds the row of headings and its delimiter. A title above it may name the format."""
    for index, line in enumerate(lines):
        for delimiter in ";\t,":
            if sum(_name(cell) in _COLUMNS for cell in line.split(delimiter)) >= 3:
                return index, delimiter
        if (version := _VERSION.search(fold(line))) and int(version[1]) != FORMAT:
            cause = f"format {version[1]} is not this jop's format {FORMAT}; update jop"
            raise InputError.at(file, index + 1, cause)
    raise InputError.at(file, 1, f"has no row of headings: {', '.join(_REQUIRED)}")


def _columns(file: Path, line: int, cells: list[str]) -> list[str]:
    """The English name of each column. An unknown one gets none, or is refused if misspelt."""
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
    """The heading without letter case, accents or a unit in brackets."""
    return fold(re.split(r"[(\[]", heading)[0].strip(' \t"'))
