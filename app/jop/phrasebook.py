"""Puts calls into words, from the bundled phrase book and a school's own beside its other data."""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Annotated

import msgspec
from msgspec import Meta, Struct

from jop.errors import InputError
from jop.language import msg, template
from jop.paths import RESOURCES, user_data
from jop.protocol.calls import Call, Party, Phrase
from jop.protocol.parts import BLOCK
from jop.protocol.terms import STATION, Millis

FILE = "phrases.toml"
SLOTS = ("train", "element", "detail", "time", "name", "place", "from", "at", "to", "line")

_MAX_BYTES = 128 * 1024
_SLOT = re.compile(r"\{([^{}]*)\}")
_Words = Annotated[str, Meta(max_length=500)]


class _Wording(Struct, frozen=True, forbid_unknown_fields=True):
    cs: _Words = ""
    en: _Words = ""


class _BookSpec(Struct, frozen=True, forbid_unknown_fields=True):
    format: int
    phrases: dict[Phrase, _Wording] = {}
    parties: dict[Party, _Wording] = {}
    """How each signs, where a call has no name."""
    words: dict[str, _Wording] = {}


class Phrasebook:
    def __init__(self, *books: _BookSpec) -> None:
        """A later book's wordings take the place of an earlier one's."""
        self._texts: dict[tuple[str, str, str], str] = {}
        for book in books:
            for table in ("phrases", "parties", "words"):
                for key, wording in getattr(book, table).items():
                    given = {"cs": wording.cs, "en": wording.en}.items()
                    self._texts |= {(table, key, lang): text for lang, text in given if text}

    def words(self, call: Call, language: str, clock: Callable[[Millis], str] | None = None) -> str:
        """Words a call. `clock` spells a time; by default it is given since the run began."""
        language = language if language == "cs" else "en"
        place = call.place
        slots = {
            "train": call.train,
            "element": call.element,
            "detail": call.detail,
            "time": "" if call.time is None else (clock or _elapsed)(call.time),
            "place": place.name,
            "line": call.line,
        }
        if call.element == STATION or call.detail == BLOCK.name:
            word = "interlocking" if call.element == STATION else BLOCK.name
            slots["element"] = self._text("words", word, language, slots)
        for slot, form in (("from", place.from_), ("at", place.at), ("to", place.to)):
            plain = self._text("words", slot, language, slots)
            slots[slot] = form if form and language == "cs" else plain
        slots["name"] = call.name or self._text("parties", call.party, language, slots)
        return self._text("phrases", call.phrase, language, slots)

    def _text(self, table: str, key: str, language: str, slots: dict[str, str]) -> str:
        text = self._texts.get((table, key, language), key)
        return _SLOT.sub(lambda slot: slots.get(slot[1], ""), text)


def phrasebook() -> Phrasebook:
    """The bundled wordings, and over them the user's own. Raises InputError for a broken file."""
    own = user_data() / FILE
    return _of(own if own.is_file() else None)


def usable_phrasebook() -> Phrasebook:
    """As `phrasebook`, but with the bundled wordings alone if the user's own are broken."""
    try:
        return phrasebook()
    except InputError:
        return bundled_phrasebook()


def bundled_phrasebook() -> Phrasebook:
    return _of(None)


@cache
def _of(own: Path | None) -> Phrasebook:
    """The bundled book is held to `read_book` by a test, so the desk's start is spared that."""
    bundled = msgspec.toml.decode((RESOURCES / FILE).read_bytes(), type=_BookSpec)
    return Phrasebook(bundled, read_book(own)) if own else Phrasebook(bundled)


def read_book(file: Path) -> _BookSpec:
    """Reads and checks a phrase book. Raises InputError."""
    from jop.reading.findings import Finding, list_mistakes
    from jop.reading.fitting import FileFormat
    from jop.reading.toml_file import TomlFile

    toml = TomlFile(file, FileFormat(_BookSpec, template("a phrase book"), max_bytes=_MAX_BYTES))
    if toml.spec is None or toml.slips or toml.misfits:
        raise InputError(*list_mistakes(file, toml.slips or toml.locate(toml.misfits)))
    unknown = [
        Finding(
            (table, str(key)),
            msg("there is no slot {{{slot}}}", slot=slot),
            msg("use {choices}", choices=", ".join(SLOTS)),
        )
        for table in ("phrases", "parties", "words")
        for key, wording in getattr(toml.spec, table).items()
        for slot in _SLOT.findall(wording.cs + wording.en)
        if slot not in SLOTS
    ]
    if unknown:
        raise InputError(*list_mistakes(file, toml.locate(unknown)))
    return toml.spec


def _elapsed(time: Millis) -> str:
    minutes = time // 60_000
    return f"+{minutes // 60}:{minutes % 60:02}"
