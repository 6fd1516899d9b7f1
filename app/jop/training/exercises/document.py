"""An exercise's TOML, fitted to the format, with the line of every key."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import msgspec

from jop.errors import InputError
from jop.reading.words import Unreadable
from jop.station.findings import Key
from jop.station.reading.locate import Locator
from jop.station.reading.syntax import parse
from jop.text import read_text
from jop.training.exercises.format import FORMAT, ExerciseSpec

MAX_BYTES = 512 * 1024

_PLAIN_WORDS = {
    "Object contains unknown field": "unknown key",
    "Object missing required field": "missing key",
    "Invalid enum value": "unknown name",
    "Expected": "expected",
    "`str`": "text in quotes",
    "`int`": "a whole number",
    "`float`": "a number",
    "`bool`": "true or false",
    "`array`": "a list",
    "`object`": "a table",
}


class Document:
    """Raises InputError unless the file has the format's keys and kinds of value."""

    def __init__(self, file: Path) -> None:
        self.file = file
        data, text, slips = parse(read_text(file, MAX_BYTES))
        if data is None or slips:
            raise InputError("\n".join(slip.text(file) for slip in slips))
        self._lines = text.split("\n")
        self._locator = Locator(text)
        if type(version := data.get("format")) is int and version != FORMAT:
            raise self._error(("format",), f"format {version} is not this jop's format {FORMAT}")
        try:
            self.spec = msgspec.convert(data, ExerciseSpec)
        except msgspec.ValidationError as error:
            raise self._misfit(str(error)) from None

    @contextmanager
    def at(self, *key: str | int) -> Iterator[None]:
        """What cannot be used within it is blamed on that key."""
        try:
            yield
        except (Unreadable, InputError) as error:
            raise self._error(key, str(error)) from None

    def script(self, text: str, *key: str | int) -> Iterator[tuple[int, str]]:
        """The lines of a script, numbered as in the file."""
        line = self._locator.line_of(key)
        starts_below = re.search(r"""=\s*("{3}|'{3})$""", self._lines[line - 1])
        return enumerate(text.split("\n"), line + bool(starts_below))

    def _error(self, key: Key, cause: str) -> InputError:
        return InputError.at(self.file, self._locator.line_of(key), cause)

    def _misfit(self, message: str) -> InputError:
        cause, _, path = message.partition(" - at ")
        parts = re.findall(r"\.(\w+)|\[(\d+)]", path)
        key: Key = tuple(name or int(index) for name, index in parts)
        place = f"{'.'.join(name for name, _ in parts if name)}: " if parts else ""
        if unknown := re.search(r"unknown field `(.*)`", cause):
            key = (*key, unknown[1])
        for theirs, ours in _PLAIN_WORDS.items():
            cause = cause.replace(theirs, ours)
        return self._error(key, place + cause[:200])
