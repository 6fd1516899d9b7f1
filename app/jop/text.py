"""Reads users' text files in the usual encodings, compares their words, and quotes CSV cells."""

import codecs
import re
import unicodedata
from pathlib import Path

from jop.errors import InputError
from jop.language import msg, reason_of

MAX_BYTES = 8 * 1024 * 1024
MAX_ACCENTS = 30
"""The most accents on one letter. Composing them takes time with the square of their number."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f]")
_INVISIBLE = re.compile("[\u00ad\u200b\u2060\ufeff]")
# Accents and punctuation as UTF-8 has them. Its other sequences occur by chance in Windows-1250.
_SIGN_OF_UTF8 = re.compile(
    rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]|\xcc[\x81\x8c]|[Uu]\xcc\x8a"
)
_FORMULA_STARTS = ("=", "+", "-", "@")
_MONTH = "(i{1,3}|i?v|vi{1,3}|i?x|xii?|led|úno|bře|dub|kvě|čer|čv[nc]|srp|zář|říj|lis|pro)"
_NOT_TEXT = re.compile(
    r"\d+( ?[-/.:] ?\d+)+[-/.]?( \d+(:\d+)+)?|\d+ \d+/\d+"  # 4/5, 1.2., 7:05, 1 1/2
    rf"|\d+[-/. ]+{_MONTH}\.?|{_MONTH}[-/. ]+\d+"  # 3-led, II/4
    r"|0\d+|\d{12,}|\d+e[-+]?\d+",  # 007, 1E3
    re.IGNORECASE,
)


def read_text(path: Path, limit: int = MAX_BYTES) -> str:
    """Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1250. Raises InputError.

    The text gets composed accents, plain spaces and plain line ends.
    """
    data = read_bytes(path, limit)
    text = _decode(path, data).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    text = _plain_spaces(text)
    for found, what in (
        (_CONTROL.search(text), msg("a control character")),
        (
            _heap_of_accents(text),
            msg("more than {max_accents} accents on one letter", max_accents=MAX_ACCENTS),
        ),
    ):
        if found:
            line = text.count("\n", 0, found.start()) + 1
            raise InputError.at(path, line, msg("holds {what}; is it a text file?", what=what))
    return unicodedata.normalize("NFC", text)


def read_bytes(path: Path, limit: int) -> bytes:
    """Raises InputError for a file that cannot be read, or is larger than the limit."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError.at(
            path, None, msg("cannot be read: {reason}", reason=reason_of(error))
        ) from None
    if len(data) > limit:
        raise InputError.at(
            path, None, msg("is larger than the limit of {limit} KiB", limit=limit // 1024)
        )
    return data


def plain(text: str) -> str:
    """Gives text from another source the accents and spaces that `read_text` gives."""
    text = _plain_spaces(text)
    return text if _heap_of_accents(text) else unicodedata.normalize("NFC", text)


def fold(word: str) -> str:
    """The word without letter case and accents, so that `Stůj` compares equal to `stuj`."""
    letters = unicodedata.normalize("NFD", word.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def printable(text: str) -> str:
    """Escapes control characters, so that users' text cannot begin a line or steer a terminal."""
    if text.isprintable():
        return text
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)


def inert(cell: str) -> str:
    """The text for a CSV cell, with an apostrophe if a spreadsheet would not take it as text.

    That is a formula, and what it would turn into a date, a time or another number.
    """
    bare = cell.strip()
    return f"'{cell}" if bare.startswith(_FORMULA_STARTS) or _NOT_TEXT.fullmatch(bare) else cell


def _plain_spaces(text: str) -> str:
    return _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text))


def _heap_of_accents(text: str) -> re.Match[str] | None:
    accents = "".join(mark for mark in set(text) if unicodedata.category(mark).startswith("M"))
    return re.search(f"[{accents}]{{{MAX_ACCENTS + 1}}}", text) if accents else None


def _decode(path: Path, data: bytes) -> str:
    marked = _marked_encoding(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(error.encoding, "replace").count("\n") + 1
    if marked:
        cause = msg("is not valid {encoding}", encoding=marked.removesuffix("-sig").upper())
    elif sign := _SIGN_OF_UTF8.search(data):
        other = data.count(b"\n", 0, sign.start()) + 1
        cause = msg(
            "mixes encodings: a character here is not UTF-8, but one on line {other} is",
            other=other,
        )
    else:
        try:
            return data.decode("windows-1250")
        except UnicodeDecodeError:
            cause = msg("is neither UTF-8 nor Windows-1250")
    raise InputError.at(
        path, line, msg("{cause}; retype what is garbled, and save it as UTF-8", cause=cause)
    )


def _marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte order mark or the zeros of UTF-16 show, if any."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) * 4 > len(data[:200]):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
