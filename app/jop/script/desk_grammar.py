"""Reads the statements of the dispatcher's other work: calls, notes and the route setter."""

from collections.abc import Callable

from jop.language import msg, template
from jop.protocol.actions import MAX_NOTE, MAX_NUMBER, SwitchSetter, WriteNote
from jop.protocol.calls import ABOUT_A_TRAIN, DISPATCHERS_PHRASES, Phrase, Say
from jop.protocol.terms import STATION, ElementKind
from jop.reading.words import Names, Unreadable, Words
from jop.script.fields import ON_OFF
from jop.script.statements import Act, Statement
from jop.script.train_grammar import train_number

ELEMENTS = tuple(kind for kind in ElementKind if kind is not ElementKind.STATION)

_PHRASES = Names(template("a phrase of the dispatcher's"), DISPATCHERS_PHRASES)
_SLOTS = Names(template("the word to or at"), ["to", "at"])
_INTERLOCKING = Names(template("the interlocking"), ["interlocking"])


def within_limit(text: str) -> str:
    if len(text) > MAX_NOTE:
        raise Unreadable(msg("the text is longer than {max_note} characters", max_note=MAX_NOTE))
    return text


class DeskGrammar:
    def __init__(self, names_of: Callable[..., Names]) -> None:
        """`names_of` gives the station's elements of some kinds."""
        self._of = names_of
        self.readers: dict[str, Callable[[Words], Statement]] = {
            "say": self._say,
            "note": _note,
            "auto": _auto,
        }

    def _say(self, words: Words) -> Act:
        phrase = Phrase(words.name(_PHRASES))
        subject, line, time = self._subject(phrase, words), "", None
        while words:
            if words.name(_SLOTS) == "to":
                line = words.name(self._of(ElementKind.LINE))
            else:
                time = words.time()
        return Act((Say(phrase, subject, line, time),))

    def _subject(self, phrase: Phrase, words: Words) -> str:
        if phrase in ABOUT_A_TRAIN:
            return _number(words)
        if phrase is Phrase.UNDERSTOOD:
            if words.next_is(self._of(ElementKind.LINE)):
                return words.name(self._of(ElementKind.LINE))
            return _number(words) if words and not words.next_is(_SLOTS) else ""
        if phrase is not Phrase.FAULT:
            return words.name(self._of(ElementKind.CROSSING))
        if words.next_is(_INTERLOCKING):
            words.name(_INTERLOCKING)
            return STATION
        return words.name(self._of(*ELEMENTS))


def _number(words: Words) -> str:
    if len(number := train_number(words)) > MAX_NUMBER:
        raise Unreadable(
            msg("a train's number has {max_number} characters at most", max_number=MAX_NUMBER)
        )
    return number


def _note(words: Words) -> Act:
    if not (text := within_limit(words.rest()).strip()):
        raise Unreadable(msg("the note's text is missing"))
    return Act((WriteNote(text),))


def _auto(words: Words) -> Act:
    is_on = words.one_of(msg("on or off"), ON_OFF) == "on"
    return Act((SwitchSetter(is_on, _number(words) if words else ""),))
