"""Reads a whole script, and reports all that is wrong with it before anything runs."""

from collections.abc import Iterable
from pathlib import Path

from jop.errors import InputError
from jop.loading import find_station, load_station
from jop.reading.mistakes import read_each
from jop.reading.words import Names, Unreadable, Words
from jop.script.grammar import Grammar
from jop.script.statements import Line, Script
from jop.station.model import Station
from jop.text import read_text

_STATION = Names("station", ["station"])


def read_script(file: Path, station_file: Path | None = None) -> Script:
    """With `station_file`, the script need not begin with `station`. Raises InputError."""
    lines = [line for line in enumerate(read_text(file).split("\n"), 1) if line[1].strip()]
    for index, (number, text) in enumerate(lines):
        try:
            if not (words := Words(text)):
                continue
            if words.next_is(_STATION):
                station_file, lines = _station_named(words, file), lines[index + 1 :]
            elif station_file is None:
                raise Unreadable("a script begins with `station NAME`")
        except (Unreadable, InputError) as error:
            raise InputError.at(file, number, str(error)) from None
        break
    if station_file is None:
        raise InputError.at(file, None, "is empty; a script begins with `station NAME`")
    station = load_station(station_file)
    return Script(file, station_file, station, read_lines(file, lines, station))


def read_lines(file: Path, lines: Iterable[tuple[int, str]], station: Station) -> tuple[Line, ...]:
    """Statements from numbered lines, which may be part of another kind of file."""
    grammar = Grammar(station)

    def read(number: int, text: str) -> Line | None:
        words = Words(text)
        if words.next_is(_STATION):
            raise Unreadable("`station` can only be the first statement")
        return Line(number, text.strip(), grammar.read(words)) if words else None

    return read_each(file, lines, read)


def _station_named(words: Words, script: Path) -> Path:
    words.name(_STATION)
    if not words:
        raise Unreadable("the station's name is missing")
    return find_station(words.rest(), script.parent)
