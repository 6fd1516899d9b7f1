"""Finds a station's timetable, and checks each of its rows against the station."""

import re
from pathlib import Path

from jop.errors import InputError
from jop.paths import CONFIG
from jop.protocol.terms import Millis
from jop.script.mistakes import read_each
from jop.script.words import Names, Unreadable, Words
from jop.station.load import bundled_stations
from jop.station.model import SHUNTING_SPEED, Station
from jop.training.traffic.table import read_rows
from jop.training.traffic.timetable import DAY, Timetable, Working, is_shunting, time_of_day
from jop.training.traffic.ways import legs_of


def find_timetable(station_file: Path) -> Path | None:
    """`NAME.csv` beside `NAME.toml`; the bundled stations have theirs in a folder of their own."""
    file = station_file.with_suffix(".csv")
    if station_file.resolve() in map(Path.resolve, bundled_stations().values()):
        file = CONFIG / "timetables" / file.name
    return file if file.is_file() else None


def read_timetable(file: Path, station: Station) -> Timetable:
    """Raises InputError, with a line for each row that is wrong."""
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


def room_on(station: Station, section: str) -> float:
    """The metres that a standing train may take, short of the signal."""
    start, end = station.sections[section].spec.km
    return abs(end - start) * 1000 - 10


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
    figure = Words(row[column].replace(" ", "").rstrip("kmh/")).number(f"the {column}")
    if not 5 <= figure <= most:
        raise Unreadable(f"the {column} must be from 5 to {most:g}, not {figure:g}")
    return figure
