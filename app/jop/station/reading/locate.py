"""Finds the line of every key in a TOML text, which `tomllib` does not tell."""

import re
import tomllib
from collections import Counter
from collections.abc import Iterator

from jop.station.findings import Key

STRING_OR_COMMENT = (
    r'"""(?:\\[\s\S]|[^"\\]++|"(?!""))*+"{0,5}'
    r"|'''(?:[^']++|'(?!''))*+'{0,5}"
    r'|"(?:\\.|[^"\\\n]++)*+"?'
    r"|'[^'\n]*+'?"
    r"|#.*"
)
_TOKEN = re.compile(rf"""{STRING_OR_COMMENT}|[][{{}}=,.\n]|[^][{{}}=,.\s"'#]+""")


class Locator:
    """The text must be valid TOML."""

    def __init__(self, text: str) -> None:
        self._lines: dict[Key, int] = {}
        self._arrays = Counter[Key]()
        self._line = 1
        self._tokens = self._scan(text)
        self._token = next(self._tokens)
        self._document()

    def line_of(self, key: Key) -> int:
        """That of the key or, if it is not written, of the nearest table around it."""
        return next(
            (self._lines[key[:n]] for n in range(len(key), 0, -1) if key[:n] in self._lines), 1
        )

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
