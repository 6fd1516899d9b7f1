"""Reads a TOML file into the struct of its format, and finds the line of each mistake."""

import re
import tomllib
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, TypeVar

from jop.language import msg
from jop.reading.findings import Finding, Key, Located
from jop.reading.fitting import FileFormat, Fitted, fit, show
from jop.reading.toml_syntax import STRING_OR_COMMENT, parse
from jop.text import read_text

_Spec = TypeVar("_Spec")

_TOKEN = re.compile(rf"""{STRING_OR_COMMENT}|[][{{}}=,.\n]|[^][{{}}=,.\s"'#]+""")


class TomlFile(Generic[_Spec]):
    """A file that has been read as far as it can be made out.

    It raises InputError for a file that is not text. Other mistakes are in `slips` and `misfits`,
    and `spec` is what was written only if both are empty.
    """

    def __init__(self, path: Path, file_format: FileFormat[_Spec]) -> None:
        text = read_text(path, file_format.max_bytes)
        data, self.text, self.slips = parse(
            text, file_format.flat_tables, times_are_text=file_format.times_are_text
        )
        fitted = Fitted(None, [], []) if data is None else _fit_version(data, file_format)
        self.spec: _Spec | None = fitted.spec
        self.misfits, self.left_out = fitted.findings, fitted.left_out

    def line_of(self, key: Key) -> int:
        return self._locator.line_of(key)

    def has(self, key: Key) -> bool:
        """Whether the key is written in the file, and not left to its default."""
        return self._locator.has(key)

    def locate(self, findings: Iterable[Finding]) -> list[Located]:
        """Gives each finding the line of its key, and drops repeated ones."""
        return [Located(self.line_of(each.key), each) for each in dict.fromkeys(findings)]

    @cached_property
    def _locator(self) -> "Locator":
        return Locator(self.text)


def _fit_version(data: dict[str, Any], file_format: FileFormat[_Spec]) -> Fitted[_Spec]:
    """Fits the data, unless its `format` is another version, whose keys may mean anything."""
    theirs, ours = data.get("format"), file_format.version
    if type(theirs) is not int or (file_format.oldest or ours) <= theirs <= ours:
        return fit(data, file_format)
    how, fix = (
        (msg("newer than"), msg("update jop"))
        if theirs > ours
        else (msg("not"), msg("write {right}", right=ours))
    )
    cause = msg(
        "format {theirs} is {how} this jop's format {ours}", theirs=show(theirs), how=how, ours=ours
    )
    return Fitted(None, [Finding(("format",), cause, fix)], [])


class Locator:
    """Finds the line of each key in a valid TOML text, which `tomllib` does not tell."""

    def __init__(self, text: str) -> None:
        self._lines: dict[Key, int] = {}
        self._arrays = Counter[Key]()
        self._line = 1
        self._tokens = self._scan(text)
        self._token = next(self._tokens)
        self._document()

    def line_of(self, key: Key) -> int:
        """The line of the key or, if it is not written, of the nearest table around it."""
        return next(
            (self._lines[key[:n]] for n in range(len(key), 0, -1) if key[:n] in self._lines), 1
        )

    def has(self, key: Key) -> bool:
        return key in self._lines

    def _scan(self, text: str) -> Iterator[str]:
        for match in _TOKEN.finditer(text):
            if not match[0].startswith("#"):
                yield match[0]
            self._line += match[0].count("\n")
        yield ""

    def _take(self) -> str:
        token, self._token = self._token, next(self._tokens, "")
        return token

    def _skip(self, *tokens: str) -> None:
        while self._token in tokens:
            self._take()

    def _document(self) -> None:
        table: Key = ()
        while self._token:
            if self._token == "[":
                table = self._header()
            elif self._token != "\n":
                self._value(self._key(table))
            self._skip("\n")

    def _header(self) -> Key:
        self._take()
        is_row = self._token == "["
        self._skip("[")
        key = self._key(())
        if is_row:
            self._arrays[key] += 1
            key = (*key, self._arrays[key] - 1)
        self._lines[key] = self._line
        self._skip("]")
        return key

    def _key(self, key: Key) -> Key:
        while True:
            name = self._take()
            key = (*key, tomllib.loads(f"n={name}")["n"].strip() if name[0] in "\"'" else name)
            self._lines.setdefault(key, self._line)
            if self._token != ".":
                return key
            self._take()
            if key in self._arrays:
                key = (*key, self._arrays[key] - 1)

    def _value(self, key: Key) -> None:
        self._skip("=")
        self._lines.setdefault(key, self._line)
        if self._token not in ("[", "{"):
            while self._token not in (",", "]", "}", "\n", ""):
                self._take()
            return
        is_table, index = self._take() == "{", 0
        self._skip("\n")
        while self._token not in ("]", "}", ""):
            self._value(self._key(key) if is_table else (*key, index))
            self._skip(",", "\n")
            index += 1
        self._take()
