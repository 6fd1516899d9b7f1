"""Every word that today's backend can send is in the released schema, or has a stand-in there."""

import json
from enum import Enum

import msgspec
from msgspec import inspect
from tests.released.commands import RELEASE

from jop.protocol import vocabulary
from jop.protocol.actions import Answer, FaultFamily, Order
from jop.protocol.messages import Change, Clock, FromBackend, Reply
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.papers import Duty, Task
from jop.protocol.states import PointsState, SignalState, Timer, TimerKind
from jop.protocol.terms import Aspect, Lie, Result
from jop.protocol.training import Backstage
from jop.protocol.vocabulary import LEFT_OUT, STAND_INS, VOCABULARY, in_vocabulary

RELEASED = json.loads((RELEASE / "desk.json").read_text())


def choices(schema):
    """The plain schemas that a released one allows."""
    if "$ref" in schema:
        return choices(RELEASED["$defs"][schema["$ref"].rpartition("/")[2]])
    if "anyOf" in schema:
        return [choice for each in schema["anyOf"] for choice in choices(each)]
    return [schema]


def unknown_words(today, released, in_list=False):
    """What a type can hold and the released schema cannot, and whether a list holds it."""
    known = choices(released)
    values = [value for choice in known for value in choice.get("enum", ())]
    match today:
        case inspect.Metadata():
            yield from unknown_words(today.type, released, in_list)
        case inspect.UnionType():
            for member in today.types:
                yield from unknown_words(member, released, in_list)
        case inspect.EnumType():
            yield from ((word, in_list) for word in today.cls if word.value not in values)
        case inspect.LiteralType():
            yield from ((word, in_list) for word in today.values if word not in values)
        case inspect.CollectionType():
            yield from unknown_words(today.item_type, known[0]["items"], True)
        case inspect.DictType():
            yield from unknown_words(today.key_type, known[0].get("propertyNames", {}), True)
            yield from unknown_words(today.value_type, known[0]["additionalProperties"], True)
        case inspect.StructType():
            structs = [choice["properties"] for choice in known if "properties" in choice]
            fitting = [s for s in structs if not today.tag or s["type"]["enum"] == [today.tag]]
            if not fitting:
                yield today.cls, in_list
            for field in today.fields:
                if fitting and field.encode_name in fitting[0]:
                    yield from unknown_words(field.type, fitting[0][field.encode_name], in_list)


def test_every_new_word_has_a_stand_in_that_the_release_knows():
    unknown = list(unknown_words(inspect.type_info(FromBackend), RELEASED))
    stand_ins = {repr(new): old for new, old in STAND_INS}
    new_words = {repr(word) for word, _ in unknown}
    assert new_words == stand_ins.keys()
    for word, in_list in unknown:
        if (old := stand_ins[repr(word)]) is LEFT_OUT:
            assert in_list, f"{word!r} would take a whole message with it"
            assert not isinstance(word, Why), "a list to be confirmed must not lose an item"
        else:
            assert isinstance(word, Enum)
            assert type(old) is type(word)
            assert repr(old) not in new_words


def test_an_obstacle_that_nothing_fits_becomes_a_note_with_its_wording():
    reply = Reply(
        "1", Answer(Result.PENDING, (Obstacle(Why.POINTS_UNLOCKED, "5", "", Effect.CONFIRM),))
    )
    note = Obstacle(Why.NOTE, "5", "Points 5 are not locked", Effect.CONFIRM)
    assert in_vocabulary(reply, 1).answer.obstacles == (note,)
    assert in_vocabulary(reply, VOCABULARY) is reply


def test_a_desk_of_vocabulary_3_is_sent_no_task_that_it_cannot_read():
    tasks = tuple(Task(duty, 0, Order("RC", "L")) for duty in (Duty.CANCEL, Duty.RELEASE))
    assert in_vocabulary(Change(1, Clock(0, None), papers=tasks), 3).papers == tasks[1:]


def test_what_is_left_out_takes_only_its_own_item_with_it(monkeypatch):
    for word in (TimerKind.NUZ, PointsState, FaultFamily.LAMP):
        monkeypatch.setitem(vocabulary._STAND_IN[1], (type(word), word), LEFT_OUT)
    timers = (Timer(TimerKind.NUZ, 0, 1), Timer(TimerKind.CANCEL, 0, 1))
    signal = SignalState(id="L", aspect=Aspect.STOP, timers=timers)
    states = (PointsState(id="1", position=Lie.PLUS), signal)
    backstage = Backstage(rates={FaultFamily.LAMP: 1, FaultFamily.MAINS: 2})
    sent = in_vocabulary(Change(1, Clock(0, None), states, backstage=backstage), 1)
    assert sent.states == (msgspec.structs.replace(signal, timers=timers[1:]),)
    assert sent.backstage.rates == {FaultFamily.MAINS: 2}
