"""Conditions on a run: for an exercise's events, goals, pitfalls and hints."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from msgspec import Struct

from jop.language import msg, template
from jop.protocol.actions import Action, Order
from jop.protocol.calls import Phrase, Say
from jop.protocol.commands import COMMANDS, PAPERWORK, train_named
from jop.protocol.states import PENDING, PendingState, States, train_of
from jop.protocol.terms import Millis
from jop.reading.words import Names, Unreadable, Words, quoted
from jop.script.fields import read_field, written_name
from jop.script.grammar import Grammar
from jop.script.statements import Act, Expect
from jop.station.model import Station
from jop.text import fold

MAX_TERMS = 40

_NOT = Names(template("the word not"), ["not"])
_KEYWORDS = Names(template("a condition"), ["time", "train", "pending", "done", "called"])
_PHRASES = Names(template("a phrase"), Phrase)
_COMMANDS = Names(template("a command"), COMMANDS)
_JOINT = re.compile(r'"[^"]*"|\s(and|or)\s', re.IGNORECASE)


class Facts(NamedTuple):
    """What a condition is judged by."""

    states: States
    now: Millis
    done: Sequence[Action]
    left: Mapping[str, str] = {}
    """The trains that have come and gone, each with the last section that it was on."""
    called: Sequence[tuple[Phrase, str]] = ()
    """What the dispatcher has been told, each with its train or element."""


_Test: TypeAlias = Callable[[Facts], bool]


class Term(NamedTuple):
    """One term of a condition, with what it is about, so that the coach can reason on it."""

    test: _Test
    wanted: bool = True
    is_lasting: bool = False
    """Whether its test, once true, stays so."""
    is_about_pending: bool = False
    action: Action | None = None
    """That of `done`."""
    train: str = ""
    place: str = ""
    """The section on which the train is to be, or the line by which it is to have left."""


class Condition(Struct, frozen=True):
    """A condition, which holds if each term of one of its alternatives does."""

    alternatives: tuple[tuple[Term, ...], ...] = ((),)
    times: tuple[Millis, ...] = ()
    """When it may change with no step to say so."""

    def holds(self, facts: Facts) -> bool:
        return any(all(t.test(facts) == t.wanted for t in terms) for terms in self.alternatives)

    def terms(self) -> Iterator[Term]:
        return (term for terms in self.alternatives for term in terms)

    @property
    def is_about_pending(self) -> bool:
        return any(term.is_about_pending and term.wanted for term in self.terms())

    def awaited_at(self, element: str) -> list[Order]:
        """The orders at that element which it asks to be `not done`."""
        awaited = (term.action for term in self.terms() if not term.wanted)
        return [each for each in awaited if isinstance(each, Order) and each.element == element]


class ConditionReader:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._grammar = Grammar(station)
        self._times: list[Millis] = []

    def read(self, text: str, *, history: bool = True) -> Condition:
        """Reads a condition. Without `history` it may ask of no past but confirmations."""
        text, start, self._times = " ".join(text.split()), 0, []
        joints = [joint for joint in _JOINT.finditer(text) if joint[1]]
        if len(joints) >= MAX_TERMS:
            raise Unreadable(
                msg(
                    "the condition has more terms than the limit of {max_terms}",
                    max_terms=MAX_TERMS,
                )
            )
        alternatives: list[list[Term]] = [[]]
        for joint in joints:
            alternatives[-1].append(self._term(Words(text[start : joint.start()]), history))
            start = joint.end()
            if joint[1].lower() == "or":
                alternatives.append([])
        alternatives[-1].append(self._term(Words(text[start:]), history))
        return Condition(tuple(map(tuple, alternatives)), tuple(self._times))

    def _term(self, words: Words, history: bool) -> Term:
        wanted = not (words.next_is(_NOT) and words.name(_NOT))
        match words.name(_KEYWORDS) if words.next_is(_KEYWORDS) else None:
            case "time":
                term = Term(self._time(words), is_lasting=True)
            case "train":
                term = self._train(words, history)
            case "pending":
                term = Term(_pending(words.name(_COMMANDS)), is_about_pending=True)
            case "done":
                term = self._done(words, history)
            case "called":
                term = Term(_called(words, history), is_lasting=True)
            case _:
                term = self._field(words)
        words.end()
        return term._replace(wanted=wanted)

    def _time(self, words: Words) -> _Test:
        self._times.append(time := words.time())
        return lambda facts: facts.now >= time

    def _train(self, words: Words, history: bool) -> Term:
        number = words.word(msg("the train's number"))
        how = words.one_of(msg("what a train can be"), ("standing", "moving", "left"))
        if how != "left":
            return Term(_train_is(number, standing=how == "standing"), train=number)
        if not history:
            raise Unreadable(msg("an event cannot wait for `left`; name a state instead"))
        if not words:
            return Term(lambda facts: number in facts.left, is_lasting=True, train=number)
        words.one_of(msg("the word for"), ["for"])
        line = self._station.lines[words.one_of(msg("a line"), self._station.lines)]
        return Term(
            lambda facts: facts.left.get(number) in line.sections,
            is_lasting=True,
            train=number,
            place=line.id,
        )

    def _done(self, words: Words, history: bool) -> Term:
        statement = self._grammar.read(words)
        if not isinstance(statement, Act):
            raise Unreadable(msg("`done` takes a command or something that happens in the field"))
        wanted = statement.actions[-1]
        if not (history or (isinstance(wanted, Order) and COMMANDS[wanted.name].documented)):
            raise Unreadable(msg("in an event, `done` takes only a documented command"))
        return Term(
            lambda facts: any(is_like(action, wanted) for action in facts.done),
            is_lasting=True,
            action=wanted,
        )

    def _field(self, words: Words) -> Term:
        written = [words.word(what) for what in (msg("an element"), msg("a field"), msg("a value"))]
        expect = self._grammar.read(Words(" ".join(["expect", *map(quoted, written)])))
        assert isinstance(expect, Expect)
        if expect.element not in self._station.kinds:
            raise Unreadable(
                msg("a condition cannot ask about the {element}", element=expect.element)
            )
        place = self._station.kinds[expect.element], expect.element, expect.field
        value = fold(expect.value)
        term = Term(lambda facts: fold(read_field(*place, facts.states)) == value)
        is_of_train = expect.field == "train" and value != "none"
        return term._replace(train=expect.value, place=expect.element) if is_of_train else term


def _train_is(number: str, *, standing: bool) -> _Test:
    def test(facts: Facts) -> bool:
        train = train_of(facts.states, number)
        return train is not None and train.standing == standing

    return test


def _called(words: Words, history: bool) -> _Test:
    if not history:
        raise Unreadable(msg("an event cannot wait for `called`; name a state instead"))
    phrase = Phrase(words.name(_PHRASES))
    subject = fold(words.word(msg("a train or an element"))) if words else ""
    return lambda facts: any(
        said is phrase and subject in ("", fold(written_name(about)))
        for said, about in facts.called
    )


def _pending(command: str) -> _Test:
    def test(facts: Facts) -> bool:
        pending = facts.states.get(PENDING)
        return isinstance(pending, PendingState) and pending.order.name == command

    return test


def is_like(action: Action, wanted: Action) -> bool:
    """Whether the action is the one wanted. An order or a call may say more than the condition."""
    if isinstance(action, Say) and isinstance(wanted, Say):
        slots = (wanted.subject, action.subject), (wanted.line, action.line)
        return action.phrase is wanted.phrase and all(one in ("", other) for one, other in slots)
    if not (isinstance(action, Order) and isinstance(wanted, Order)):
        return action == wanted
    if wanted.name in PAPERWORK and train_named(wanted) != train_named(action):
        return False
    keys = ("name", "element", "end", "track", "direction")
    return all(getattr(wanted, key) in (None, getattr(action, key)) for key in keys)
