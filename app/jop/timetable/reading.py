"""Finds a station's timetable, and reads it, checking each row against the station."""

import logging
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from jop.errors import InputError, Mistake
from jop.language import msg, template
from jop.loading import bundled_stations
from jop.paths import CONFIG
from jop.protocol.terms import DAY, Millis
from jop.reading.findings import MAX_LISTED, Severity
from jop.reading.words import Names, Unreadable, Words, read_each
from jop.station.model import SHUNTING_SPEED, Station
from jop.timetable.cells import is_dash, is_error, read_figure, read_time, read_train
from jop.timetable.file_kinds import OTHER_SPREADSHEETS, SUFFIXES, other_kind
from jop.timetable.meets import impossible_meets
from jop.timetable.model import Timetable, Working, is_shunting, legs_of
from jop.timetable.table import NoHeadings, Row, Table
from jop.timetable.takeovers import takeovers

TRAIN_LENGTH, TRAIN_SPEED, SHUNTING_LENGTH = 60, 80, 20
"""In metres and km/h, for a row that gives none."""

log = logging.getLogger(__name__)

_ENDS_HERE = template(
    "the cell `to` is empty, so the train ends here and has no departure; "
    "fill in `to`, or give only the arrival"
)
_STARTS_HERE = template(
    "the cell `from` is empty, so the train starts here and has no arrival; "
    "fill in `from`, or give only the departure"
)
_FIGURES = {"length": template("the length"), "speed": template("the speed")}


class Found(NamedTuple):
    """A station's timetable file, if it has one, and warnings of the files that are not taken."""

    file: Path | None
    warnings: list[Mistake]


class Checked(NamedTuple):
    timetable: Timetable
    warnings: list[Mistake]


def timetable_of(station: Station, station_file: Path) -> Timetable:
    """Reads a station's timetable, which is empty if it has none. Raises InputError."""
    file = find_timetable(station_file)
    return read_timetable(file, station) if file else ()


def find_timetable(station_file: Path) -> Path | None:
    """Finds a station's timetable file as `look_up` does, and logs the warnings."""
    file, warnings = look_up(station_file)
    _log(warnings)
    return file


def look_up(station_file: Path) -> Found:
    """Finds `NAME.csv` or else `NAME.xlsx` beside `NAME.toml`, or among the bundled ones."""
    if station_file.resolve() in map(Path.resolve, bundled_stations().values()):
        station_file = CONFIG / "timetables" / station_file.name
    files = map(station_file.with_suffix, (*SUFFIXES, *OTHER_SPREADSHEETS))
    taken, warnings = None, []
    for file in filter(Path.is_file, files):
        if taken and file.suffix in SUFFIXES:
            cause = msg(
                "is passed over, since {taken} is there too and is read; keep one of them",
                taken=taken.name,
            )
        elif taken:
            break
        elif file.suffix in OTHER_SPREADSHEETS:
            cause = other_kind(file) or msg("cannot be read")
        elif file.suffix != ".csv" and (lack := _lack_of_headings(file)):
            cause = msg("is not taken for the timetable, since it {lack}", lack=lack)
        else:
            taken = file
            continue
        warnings.append(Mistake(file, None, cause, Severity.WARNING))
    return Found(taken, warnings)


def read_timetable(file: Path, station: Station) -> Timetable:
    """Reads a timetable for the station, and logs what it passes over.

    Raises InputError, which lists the wrong rows.
    """
    table = Table(file)
    workings = _read(table, station)
    _log(table.warnings)
    return tuple(workings.values())


def check_timetable(file: Path, station: Station) -> Checked:
    """Reads a timetable, with warnings of what is passed over and of meets that cannot work."""
    table = Table(file)
    workings = _read(table, station)
    timetable = tuple(workings.values())
    lines = {working.number: line for line, working in workings.items()}
    for working, cause in impossible_meets(station, timetable):
        table.warn(lines[working.number], cause)
    return Checked(timetable, sorted(table.warnings, key=lambda each: each.line or 0))


def _lack_of_headings(file: Path) -> str | None:
    """Tells a workbook of something else, which must not keep its station from starting."""
    with suppress(InputError):  # Any other mistake is reported when the file is read.
        try:
            Table(file)
        except NoHeadings as error:
            return error.cause
    return None


def _log(warnings: list[Mistake]) -> None:
    for warning in warnings[:MAX_LISTED]:
        log.warning("%s", warning)


def _read(table: Table, station: Station) -> dict[int, Working]:
    """The workings by their line in the file."""
    reader, file = _RowReader(station, table), table.file
    try:
        workings = dict(read_each(file, table.rows.items(), reader.read))
        taken = takeovers(tuple(workings.values()))

        def sized(line: int, working: Working) -> tuple[int, Working]:
            if not working.length:
                before = taken.get(working.number)
                working = replace(working, length=before.length if before else TRAIN_LENGTH)
                _check_room(station, working)
            return line, working

        if not workings:
            raise InputError.at(file, None, msg("has no trains"))
        return dict(read_each(file, workings.items(), sized))
    except InputError as error:  # What has been passed over may be the cause.
        raise InputError(*error.mistakes, *table.warnings[:MAX_LISTED]) from None


class _RowReader:
    def __init__(self, station: Station, table: Table) -> None:
        self._station = station
        self._warn = table.warn
        self._numbers = set[str]()
        sections = station.sections.values()
        self._numbered = {s.spec.number: s.id for s in sections if s.spec.number}
        self._tracks = Names(
            msg("a track of {station}", station=station.name), [*self._numbered, *station.sections]
        )
        ends = (line.id for line in station.lines.values() if line.entry)
        self._lines = Names(msg("a line of {station}", station=station.name), ends)

    def read(self, line: int, written: Row) -> tuple[int, Working]:
        """Reads a row. A train that starts here and gives no length gets 0, to be settled later."""
        row = {
            name: "" if is_dash(cell) and name not in ("train", "kind") else cell
            for name, cell in written.items()
        }
        number, kind = read_train(row["train"], row["kind"])
        if number in self._numbers:
            raise Unreadable(
                msg("train {number} is repeated; give each row its own number", number=number)
            )
        if is_dash(written["departure"]) and row["from"] and row["to"]:  # It passes.
            row |= {"arrival": "", "departure": row["arrival"]}
        shunts = is_shunting(kind)
        _check_filled(row, shunts=shunts)
        place = self._track if shunts else self._line
        arrival, departure = _times(row)
        length = SHUNTING_LENGTH if shunts else TRAIN_LENGTH if row["from"] else 0
        working = Working(
            number=number,
            kind=kind,
            origin=place(row["from"]),
            halts=tuple(map(self._track, _words(row["track"]) if shunts else [row["track"]])),
            destination=place(row["to"]),
            arrival=arrival if row["from"] and not shunts else None,
            departure=departure,
            length=_figure(row, "length", length, 1000),
            speed=_figure(row, "speed", SHUNTING_SPEED if shunts else TRAIN_SPEED, 200),
        )
        self._check(working)
        self._numbers.add(number)
        for cell in filter(is_error, (number, kind)):
            self._warn(line, msg("{cell} is a spreadsheet error; mend that cell", cell=cell))
        if shunts and row["arrival"]:
            self._warn(line, msg("a shunting move's arrival is passed over"))
        return line, working

    def _line(self, word: str) -> str:
        return word and self._lines.find(word)

    def _track(self, word: str) -> str:
        name = self._tracks.find(word)
        return self._numbered.get(name, name)

    def _check(self, working: Working) -> None:
        station = self._station
        if working.turns_back and not (
            working.stops and station.sections[working.halts[0]].platform
        ):
            raise Unreadable(
                msg("a train that turns back needs an arrival, and a track with a platform")
            )
        if (station.routes or working.shunts) and not legs_of(station, working):
            way = " – ".join(filter(None, (working.origin, *working.halts, working.destination)))
            raise Unreadable(
                msg("no routes of {station} lead {way}", station=station.name, way=way)
            )
        _check_room(station, working)


def _check_room(station: Station, working: Working) -> None:
    stands_on = [working.origin] if working.shunts else working.halts if working.stops else ()
    for section in stands_on:
        if working.length and working.length > (room := station.sections[section].room):
            raise Unreadable(
                msg(
                    "{length:g} m do not fit on {section} ({room:.0f} m)",
                    length=working.length,
                    section=section,
                    room=room,
                )
            )


def _check_filled(row: Row, *, shunts: bool) -> None:
    """Refuses a row that lacks a cell, or has a time that its empty `from` or `to` rules out."""
    needed: Iterable[str] = ("from", "departure", "to") if shunts else ("track", "departure")
    if not shunts and not (row["from"] or row["to"]):
        raise Unreadable(msg("the cells `from` and `to` are both empty"))
    if not shunts and not (row["from"] and row["to"]):
        own, other = ("arrival", "departure") if row["from"] else ("departure", "arrival")
        if row[other] and row[other] != row[own]:
            raise Unreadable(msg(_ENDS_HERE if row["from"] else _STARTS_HERE))
        needed = ("track", own)
    for column in needed:
        if not row[column]:
            raise Unreadable(msg("the cell `{column}` is empty", column=column))


def _words(cell: str) -> list[str]:
    words, found = Words(cell), []
    while words:
        found.append(words.word(msg("a track")))
    return found


def _times(row: Row) -> tuple[Millis | None, Millis]:
    """The arrival and the departure, which for a train that ends here is its arrival."""
    arrival = read_time(row["arrival"]) if row["arrival"] else None
    departure = read_time(row["departure"] or row["arrival"])
    if arrival is None:
        return None, departure - DAY if departure > DAY else departure
    if arrival > DAY:
        arrival, departure = arrival - DAY, departure % DAY
    if arrival <= departure:
        return arrival, departure
    if arrival - departure < DAY // 2:
        raise Unreadable(
            msg(
                "the departure {departure} is before the arrival {arrival}",
                departure=row["departure"],
                arrival=row["arrival"],
            )
        )
    return arrival, departure + DAY


def _figure(row: Row, column: str, default: float, most: float) -> float:
    return read_figure(row[column], msg(_FIGURES[column]), most) if row[column] else default
