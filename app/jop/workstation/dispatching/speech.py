"""Puts calls into the desk's language, and drafts the call that a `Say` would make."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from msgspec.structs import replace

from jop.errors import InputError
from jop.protocol.calls import ABOUT_EQUIPMENT, WAY_DASH, Call, Party, Phrase, Place, Say
from jop.protocol.papers import calls_in
from jop.protocol.terms import MINUTE, STATION
from jop.protocol.training import OWN_USER
from jop.text import printable
from jop.workstation.dispatching.places import shown_name
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.trains import minute_text, row_of

if TYPE_CHECKING:
    from jop.phrasebook import Phrasebook

ANSWERS = (Phrase.UNDERSTOOD, Phrase.ACCEPT, Phrase.REFUSE)
DEPARTURES = (Phrase.EXPECTED, Phrase.OFFER)
BLANK = "…"


class Speech:
    """Words calls from the phrase book, which is read when the first is needed."""

    def __init__(self, language: str, complain: Callable[[str], None]) -> None:
        """`complain` hears, once, what is wrong with the user's own phrase book."""
        self._language, self._complain = language, complain

    def words(self, feed: Feed, call: Call) -> str:
        element = call.element if call.element == STATION else shown_name(feed, call.element)
        named = replace(call, element=element, line=feed.label(call.line), name=_caller(feed, call))
        if call.party is Party.SHUNTER:
            way = (shown_name(feed, place) for place in call.detail.split(WAY_DASH))
            named = replace(named, detail=WAY_DASH.join(way))
        return printable(self._book.words(named, self._language, partial(minute_text, feed)))

    def foretell(self, feed: Feed, say: Say) -> str:
        """Words what would be said. Outside an exam, an empty slot is filled as the log has it."""
        call = _draft(feed, say)
        if call.time is not None:
            return self.words(feed, call)
        return printable(
            self._book.words(replace(call, time=0), self._language, lambda _time: BLANK)
        )

    @cached_property
    def _book(self) -> "Phrasebook":
        from jop.phrasebook import bundled_phrasebook, phrasebook

        try:
            return phrasebook()
        except InputError as error:
            self._complain(str(error))
            return bundled_phrasebook()


def party_text(feed: Feed, call: Call) -> str:
    if call.party is Party.NEIGHBOUR and call.line:
        return feed.label(call.line)
    return printable(f"{worded(call.party.text)} {call.train}".strip())


def _caller(feed: Feed, call: Call) -> str:
    """The machine's own user signs with the trainee's name, where that is known."""
    is_own = feed.snapshot is not None and feed.snapshot.you.name == call.name + OWN_USER
    return (feed.attempt.trainee_name if is_own and feed.attempt else "") or call.name


def _draft(feed: Feed, say: Say) -> Call:
    name = feed.snapshot.you.name.partition("@")[0] if feed.snapshot else ""
    call = Call(say.phrase, Party.NEIGHBOUR, train=say.subject or BLANK, time=say.time, name=name)
    if say.phrase in ABOUT_EQUIPMENT:
        return replace(call, element=say.subject or BLANK, place=_place(feed, feed.name))
    if say.phrase in ANSWERS:
        return _answer(feed, say, call)
    row = None if feed.in_exam else row_of(feed, say.subject)
    if say.phrase in (Phrase.WAIT, Phrase.SEND):
        return replace(call, place=_place(feed, say.line or (row.origin if row else BLANK)))
    if row and say.time is None and row.booked_departure is not None:
        soonest = feed.clock.now + MINUTE // 2
        call = replace(call, time=max(row.booked_departure + row.delay * MINUTE, soonest))
    return replace(call, place=_place(feed, feed.name))


def _answer(feed: Feed, say: Say, call: Call) -> Call:
    fitting = (each for each in calls_in(feed.papers) if say.phrase in each.answers)
    asked = next((each for each in fitting if say.subject in ("", each.subject, each.line)), None)
    if asked is None or (feed.in_exam and say.phrase is not Phrase.UNDERSTOOD):
        return replace(call, place=_place(feed, say.line or BLANK))
    phrase = Phrase.CLEARANCE_REPEATED if asked.phrase is Phrase.CLEARANCE else say.phrase
    time = asked.time if say.time is None else say.time
    return replace(asked, phrase=phrase, name=call.name, time=time)


def _place(feed: Feed, name: str) -> Place:
    """Gives a place with its Czech forms, if a call has brought them."""
    places = (paper.place for paper in feed.papers.values() if isinstance(paper, Call))
    return next((place for place in places if place.name == name), Place(name))
