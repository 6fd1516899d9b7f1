"""Reads files that have a statement or a row on each line: their words, names and numbers."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import TypeVar

from jop.errors import InputError, Mistake
from jop.language import msg
from jop.protocol.terms import Millis, millis
from jop.text import fold

MAX_LINE = 1000
MAX_TIME = 31 * 24 * 3600
"""The longest time that can be written, in seconds."""

_WORD = re.compile(r'"([^"]*)"|„([^“]*)“|“([^”]*)”|(?P<comment>#.*)|([^\s#]+)')
_TIME = re.compile(r"(\d+(?:[.,]\d*)?|[.,]\d+)\s*(ms|s|min|m|h)")
_UNITS = {"ms": 0.001, "s": 1, "m": 60, "min": 60, "h": 3600}
_DASHES = str.maketrans("−–", "--")

MAX_ERRORS = 20
"""Bad lines after which `read_each` stops."""

_Line = TypeVar("_Line")
_Read = TypeVar("_Read")


class Unreadable(Exception):
    """A line or a value cannot be used. The message says why, and the caller adds where."""


class Names:
    """A set of names that may be written in any letter case and without accents."""

    def __init__(self, what: str, names: Iterable[str]) -> None:
        """`what` says what they are, as a message or as a template with no fields."""
        self._what = what
        self._exact = dict.fromkeys(names)
        self._folded: dict[str, list[str]] = defaultdict(list)
        for name in self._exact:
            self._folded[fold(name)].append(name)

    @property
    def what(self) -> str:
        return msg(self._what)

    def __contains__(self, word: str) -> bool:
        return fold(word.translate(_DASHES)) in self._folded or word in self._exact

    def find(self, word: str) -> str:
        if word in self._exact:
            return word
        found = self._folded.get(fold(word.translate(_DASHES)), [])
        if len(found) > 1:
            raise Unreadable(
                msg(
                    '"{word}" could be {found}; write it exactly',
                    word=word,
                    found=msg(" or ").join(found),
                )
            )
        if not found:
            raise Unreadable(
                msg(
                    '"{word}" is not {what}{hint}', word=word, what=self.what, hint=self._hint(word)
                )
            )
        return found[0]

    def _hint(self, word: str) -> str:
        if near := get_close_matches(fold(word), self._folded, n=1):
            return msg("; did you mean {near}?", near=self._folded[near[0]][0])
        return (
            msg("; use {choices}", choices=", ".join(self._exact))
            if 0 < len(self._exact) <= 12
            else ""
        )


class Words:
    """The words of one line, taken from the left. Quotes keep spaces and `#` in a word."""

    def __init__(self, line: str) -> None:
        if len(line) > MAX_LINE:
            raise Unreadable(
                msg("the line is longer than {max_line} characters", max_line=MAX_LINE)
            )
        matches = (match for match in _WORD.finditer(line) if match["comment"] is None)
        self._left = [match[match.lastindex or 0] for match in matches]

    def __bool__(self) -> bool:
        return bool(self._left)

    def next_is(self, names: Names) -> bool:
        return bool(self._left) and self._left[0] in names

    def word(self, what: str) -> str:
        if not self._left:
            raise Unreadable(msg("{what} is missing", what=what))
        return self._left.pop(0)

    def name(self, names: Names) -> str:
        return names.find(self.word(names.what))

    def names(self, names: Names) -> tuple[str, ...]:
        """Takes the remaining words as names. There must be one at least."""
        found = [self.name(names)]
        while self._left:
            found.append(self.name(names))
        return tuple(found)

    def one_of(self, what: str, choices: Collection[str]) -> str:
        return self.name(Names(what, choices))

    def number(self, what: str) -> float:
        word = self.word(what)
        if not re.fullmatch(r"\d{1,9}([.,]\d+)?", word):
            raise Unreadable(msg('"{word}" is not a number for {what}', word=word, what=what))
        return float(word.replace(",", "."))

    def time(self) -> Millis:
        text = self.word(msg("a time such as 13s"))
        if self._left and fold(self._left[0]) in _UNITS:
            text += self._left.pop(0)
        match = _TIME.fullmatch(fold(text))
        if match is None:
            raise Unreadable(
                msg('"{text}" is not a time; write a number and a unit: 13s, 5m or 1h', text=text)
            )
        seconds = float(match[1].replace(",", ".")) * _UNITS[match[2]]
        if seconds > MAX_TIME:
            raise Unreadable(
                msg(
                    "{text} is longer than the limit of {days} days",
                    text=text,
                    days=MAX_TIME // 86400,
                )
            )
        return millis(seconds)

    def path(self, what: str) -> Path:
        """Takes the rest of the line as a path, so that one with spaces needs no quotes."""
        if not (name := self.rest()):
            raise Unreadable(msg("{what} is missing", what=what))
        return Path(name)

    def rest(self) -> str:
        text, self._left = " ".join(self._left), []
        return text

    def end(self) -> None:
        if self._left:
            raise Unreadable(msg('"{rest}" is more than the statement takes', rest=self.rest()))


def quoted(word: str) -> str:
    """Puts the word in quotes, if `Words` would otherwise not read it as one word."""
    if word and not re.search(r'[\s#"„“]', word):
        return word
    return f"„{word}“" if '"' in word else f'"{word}"'


def read_each(
    file: Path, lines: Iterable[tuple[int, _Line]], read: Callable[[int, _Line], _Read | None]
) -> tuple[_Read, ...]:
    """Calls `read` on each numbered line, and returns the results that are not None.

    It reads on past an Unreadable line, so that one InputError lists up to MAX_ERRORS of them.
    """
    found, errors = [], []
    for number, line in lines:
        try:
            if (item := read(number, line)) is not None:
                found.append(item)
        except Unreadable as error:
            errors.append(Mistake(file, number, str(error)))
            if len(errors) == MAX_ERRORS:
                break
    if errors:
        raise InputError(*errors)
    return tuple(found)
