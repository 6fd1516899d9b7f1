"""Words messages for a desk of vocabulary 1, which cannot read a newer enum value or `type`."""

from collections.abc import Iterable
from enum import Enum
from typing import TypeVar, cast

from msgspec import Struct
from msgspec.structs import replace

from jop.protocol import actions, events, field
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import NoticeKind
from jop.protocol.states import AlarmKind, CauseKind, TimerKind

VOCABULARY = 2
"""What today's desk says in its hello. A desk that says nothing has vocabulary 1."""

LEFT_OUT = None

STAND_INS: tuple[tuple[Enum | type[Struct], Enum | None], ...] = (
    (Why.POINTS_UNLOCKED, Why.NOTE),
    (Why.CANCEL_STOPPED, Why.NOTE),
    (Why.RELEASE_WAITS, Why.NOTE),
    (Why.STILL_MOVING, Why.OCCUPIED),
    (Why.CALLING_ON_WAY, Why.NOTE),
    (Why.WAY_LAPSES, Why.NOTE),
    (TimerKind.OPEN_WAY, TimerKind.CALLING_ON),
    (TimerKind.STOPPING, TimerKind.SIGNAL_DELAY),
    (AlarmKind.INTRUSION, AlarmKind.PASSED_AT_STOP),
    (Why.CROSSING_ANNULLED, Why.NOTE),
    (Why.AREA_NOT_FREE, Why.NOTE),
    (Why.KEY_NOT_LOCKED, Why.NOTE),
    (Why.WALKING_TIME, Why.SIGNAL_DELAY),
    (TimerKind.WALKING, TimerKind.SIGNAL_DELAY),
    (AlarmKind.GAP, AlarmKind.JOURNAL),
    (AlarmKind.OBSTACLE, AlarmKind.FAULT),
    (AlarmKind.KEY, AlarmKind.FAULT),
    (CauseKind.BOX, CauseKind.PANEL),
    (CauseKind.TEST, CauseKind.PANEL),
    (NoticeKind.STATION_CHANGED, LEFT_OUT),
    (NoticeKind.LOSS_ACCEPTED, LEFT_OUT),
    (NoticeKind.GAP, LEFT_OUT),
    (NoticeKind.DATE_STEPPED, LEFT_OUT),
    (NoticeKind.RESTORED, LEFT_OUT),
    (actions.Obstruct, LEFT_OUT),
    (actions.TakeKey, LEFT_OUT),
    (events.Reported, LEFT_OUT),
    (field.AreaDetected, LEFT_OUT),
    (field.BoxButton, LEFT_OUT),
    (field.KeyDetected, LEFT_OUT),
    (field.PanelNup, LEFT_OUT),
)
"""Each enum value or type that vocabulary 1 lacks, and what is sent in its place.

A stand-in must never look safer than the truth. What is `LEFT_OUT` takes with it the nearest
item of a list, or entry of a table, that holds it. A `Why` is never left out: where no other
fits, `Why.NOTE` stands in, and the note holds the obstacle's English wording.
"""

# The type is part of the key because members of two enums are equal if their values are.
_STAND_IN = {(type(new), new): old for new, old in STAND_INS}

_Message = TypeVar("_Message", bound=Struct)


class _LeftOutError(Exception):
    """A value has nothing to stand in for it."""


def in_vocabulary(message: _Message, vocabulary: int) -> _Message:
    """The message as a desk of that vocabulary can read it."""
    return message if vocabulary >= VOCABULARY else cast("_Message", _reworded(message))


def _reworded(value: object) -> object:
    match value:
        case Enum():
            return _stand_in(value)
        case Obstacle() if _stand_in(value.why) is Why.NOTE and value.why is not Why.NOTE:
            return replace(value, why=Why.NOTE, detail=str(value))
        case Struct():
            _stand_in(type(value))
            fields = {name: _reworded(getattr(value, name)) for name in value.__struct_fields__}
            return replace(value, **fields)
        case tuple() | list():
            return _kept(value)
        case dict():
            pairs = (_kept(entry) for entry in value.items())
            return {pair[0]: pair[1] for pair in pairs if len(pair) > 1}
    return value


def _stand_in(word: Enum | type[Struct]) -> object:
    stand_in = _STAND_IN.get((type(word), word), word)
    if stand_in is LEFT_OUT:
        raise _LeftOutError
    return stand_in


def _kept(items: Iterable[object]) -> tuple[object, ...]:
    kept = []
    for item in items:
        try:
            kept.append(_reworded(item))
        except _LeftOutError:
            continue
    return tuple(kept)
