"""The one way of reading the text files that users write."""

import codecs
import re
import unicodedata
from pathlib import Path

from jop.errors import InputError

MAX_BYTES = 8 * 1024 * 1024

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_ODD_SPACE = re.compile("[\u00a0\u2007\u202f]")


def read_text(path: Path, limit: int = MAX_BYTES) -> str:
    """The file's text with composed accents and plain line ends, however it was saved."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError.at(path, None, f"cannot be read: {error.strerror}") from None
    if len(data) > limit:
        raise InputError.at(path, None, f"is larger than the limit of {limit // 1024} KiB")
    text = _decode(path, data).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError.at(path, line, "holds a control character; is it a text file?")
    return unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", text))


def fold(word: str) -> str:
    """The word without letter case and accents, so that `Stůj` compares equal to `stuj`."""
    letters = unicodedata.normalize("NFD", word.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _decode(path: Path, data: bytes) -> str:
    encodings = _encodings(data)
    for encoding in encodings:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
    raise InputError.at(path, line, f"is not valid {' or '.join(encodings)}; save it as UTF-8")


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    even, odd = data[0:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) * 4 > len(data[:200]):
        return ["utf-16-le" if odd > even else "utf-16-be"]
    return ["utf-8", "windows-1250"]
