"""Conditions on a run: for an exercise's events, goals, pitfalls and hints."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from msgspec import Struct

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

_NOT = Names("the word not", ["not"])
_KEYWORDS = Names("a condition", ["time", "train", "pending", "done", "called"])
_PHRASES = Names("a phrase", Phrase)
_COMMANDS = Names("a command", COMMANDS)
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


class _Term(NamedTuple):
    test: _Test
    wanted: bool


class Condition(Struct, frozen=True):
    """A condition, which holds if each term of one of its alternatives does."""

    alternatives: tuple[tuple[_Term, ...], ...] = ((),)
    times: tuple[Millis, ...] = ()
    """When it may change with no step to say so."""

    def holds(self, facts: Facts) -> bool:
        return any(all(t.test(facts) == t.wanted for t in terms) for terms in self.alternatives)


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
            raise Unreadable(f"the condition has more terms than the limit of {MAX_TERMS}")
        alternatives: list[list[_Term]] = [[]]
        for joint in joints:
            alternatives[-1].append(self._term(Words(text[start : joint.start()]), history))
            start = joint.end()
            if joint[1].lower() == "or":
                alternatives.append([])
        alternatives[-1].append(self._term(Words(text[start:]), history))
        return Condition(tuple(map(tuple, alternatives)), tuple(self._times))

    def _term(self, words: Words, history: bool) -> _Term:
        wanted = not (words.next_is(_NOT) and words.name(_NOT))
        match words.name(_KEYWORDS) if words.next_is(_KEYWORDS) else None:
            case "time":
                test = self._time(words)
            case "train":
                test = self._train(words, history)
            case "pending":
                test = _pending(words.name(_COMMANDS))
            case "done":
                test = self._done(words, history)
            case "called":
                test = _called(words, history)
            case _:
                test = self._field(words)
        words.end()
        return _Term(test, wanted)

    def _time(self, words: Words) -> _Test:
        self._times.append(time := words.time())
        return lambda facts: facts.now >= time

    def _train(self, words: Words, history: bool) -> _Test:
        number = words.word("the train's number")
        how = words.one_of("what a train can be", ("standing", "moving", "left"))
        if how != "left":
            return _train_is(number, standing=how == "standing")
        if not history:
            raise Unreadable("an event cannot wait for `left`; name a state instead")
        if not words:
            return lambda facts: number in facts.left
        words.one_of("the word for", ["for"])
        line = self._station.lines[words.one_of("a line", self._station.lines)]
        return lambda facts: facts.left.get(number) in line.sections

    def _done(self, words: Words, history: bool) -> _Test:
        statement = self._grammar.read(words)
        if not isinstance(statement, Act):
            raise Unreadable("`done` takes a command or something that happens in the field")
        wanted = statement.actions[-1]
        if not (history or (isinstance(wanted, Order) and COMMANDS[wanted.name].documented)):
            raise Unreadable("in an event, `done` takes only a documented command")
        return lambda facts: any(_is_like(action, wanted) for action in facts.done)

    def _field(self, words: Words) -> _Test:
        written = [words.word(what) for what in ("an element", "a field", "a value")]
        expect = self._grammar.read(Words(" ".join(["expect", *map(quoted, written)])))
        assert isinstance(expect, Expect)
        if expect.element not in self._station.kinds:
            raise Unreadable(f"a condition cannot ask about the {expect.element}")
        place = self._station.kinds[expect.element], expect.element, expect.field
        value = fold(expect.value)
        return lambda facts: fold(read_field(*place, facts.states)) == value


def _train_is(number: str, *, standing: bool) -> _Test:
    def test(facts: Facts) -> bool:
        train = train_of(facts.states, number)
        return train is not None and train.standing == standing

    return test


def _called(words: Words, history: bool) -> _Test:
    if not history:
        raise Unreadable("an event cannot wait for `called`; name a state instead")
    phrase = Phrase(words.name(_PHRASES))
    subject = fold(words.word("a train or an element")) if words else ""
    return lambda facts: any(
        said is phrase and subject in ("", fold(written_name(about)))
        for said, about in facts.called
    )


def _pending(command: str) -> _Test:
    def test(facts: Facts) -> bool:
        pending = facts.states.get(PENDING)
        return isinstance(pending, PendingState) and pending.order.name == command

    return test


def _is_like(action: Action, wanted: Action) -> bool:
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
