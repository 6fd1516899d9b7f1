"""Puts messages into the user's language, with no Qt. Source texts are English.

It reads the same Linguist catalogues as the desk, and only when a text is first wanted in Czech.
A program speaks English until `set_language` is called, which the command line and the desk do.
"""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from jop.paths import RESOURCES
from jop.sentence import Sentence

LANGUAGES = ("cs", "en")

_of_process = "en"
_translator: Callable[[str, str], str] | None = None
_of_block: ContextVar[str | None] = ContextVar("language", default=None)


class Figure(str):
    """A number that has been spelt with a decimal point, which a Czech message makes a comma."""


def system_language() -> str:
    """Czech if the locale is, and otherwise English."""
    name = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if not name and sys.platform == "win32":
        import locale

        name = locale.getlocale()[0] or ""
    return "cs" if name.lower().startswith(("cs_", "cs.", "czech")) or name == "cs" else "en"


def current_language() -> str:
    return _of_block.get() or _of_process


def set_language(language: str, translator: Callable[[str, str], str] | None = None) -> None:
    """Sets the language of the process. Texts that have been made already do not change.

    A `translator` takes a context and a text. The desk lends Qt's, to spare reading them twice.
    """
    global _of_process, _translator
    _of_process, _translator = language, translator if language == "cs" else None


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Uses another language within a block, in this thread alone."""
    token = _of_block.set(language)
    try:
        yield
    finally:
        _of_block.reset(token)


def msg(text: str, /, **fields: object) -> str:
    """Translates a message, and fills in its fields as `str.format` does.

    `text` is a literal, or one that `template` has marked. Users' own text goes into `fields`.
    """
    return _filled(text, "messages", fields)


def template(text: str) -> str:
    """Marks a text for the catalogue and leaves it English, for `msg` to translate when shown."""
    return text


def worded(text: str, /, **fields: object) -> str:
    """As `msg`, for the wording that the protocol carries, such as `Why.text`."""
    return _filled(text, "protocol", fields)


def translated(text: str) -> str:
    """A `Sentence` in the current language, with those in its fields. Other text stays as it is."""
    if not isinstance(text, Sentence):
        return text
    fields = {
        name: translated(it) if isinstance(it, str) else it for name, it in text.fields.items()
    }
    return msg(worded(text.form), **fields)


def reason_of(error: OSError) -> str:
    """Why the system has refused, such as `Permission denied`."""
    return msg(error.strerror) if error.strerror in _REASONS else error.strerror or str(error)


_REASONS = (
    template("Disk quota exceeded"),
    template("File name too long"),
    template("Input/output error"),
    template("Is a directory"),
    template("No space left on device"),
    template("No such file or directory"),
    template("Not a directory"),
    template("Operation not permitted"),
    template("Permission denied"),
    template("Read-only file system"),
)
_AREAS = {"messages": ("messages",), "protocol": ("desk", "dispatching")}
"""The catalogues that hold each context."""


def _filled(text: str, context: str, fields: dict[str, object]) -> str:
    if current_language() != "cs":
        return text.format_map(fields) if fields else text
    czech = _translator(context, text) if _translator else _catalogue(context).get(text, text)
    return "".join(_czech_pieces(czech, fields)) if fields else czech


def _czech_pieces(czech: str, fields: dict[str, object]) -> Iterator[str]:
    """Numbers get a decimal comma, except after `= `, where they are to be copied into TOML."""
    from string import Formatter  # Late, as ElementTree is, to keep an English start quick.

    formatter = Formatter()
    for literal, name, spec, conversion in formatter.parse(czech):
        yield literal
        if name is not None:
            value = fields[name]
            spelt = format(formatter.convert_field(value, conversion), spec or "")
            is_prose = isinstance(value, int | float | Figure) and not literal.endswith("= ")
            yield spelt.replace(",", " ").replace(".", ",") if is_prose else spelt


@cache
def _catalogue(context: str) -> dict[str, str]:
    from xml.etree import ElementTree

    files = (RESOURCES / "translations" / f"{area}_cs.ts" for area in _AREAS[context])
    return {
        message.findtext("source", ""): czech
        for file in files
        for message in ElementTree.parse(file).iterfind(f"context[name='{context}']/message")
        if (czech := message.findtext("translation"))
    }
