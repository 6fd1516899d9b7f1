"""Words messages for a desk of an earlier release, which cannot read a newer enum value or type."""

from collections.abc import Iterable
from enum import Enum
from typing import TypeAlias, TypeVar, cast

from msgspec import Struct
from msgspec.structs import replace

from jop.protocol import actions, events, field
from jop.protocol.calls import Call, Say
from jop.protocol.incidents import Happened
from jop.protocol.messages import Change, Snapshot
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import Duty
from jop.protocol.record import NoticeKind
from jop.protocol.states import AlarmKind, CauseKind, NumberState, TimerKind
from jop.protocol.training import Finding, Reason

VOCABULARY = 4
"""What today's desk says in its hello. A desk that says nothing has vocabulary 1."""

_WITH_PAPERS = 3

LEFT_OUT = None

_StandIns: TypeAlias = tuple[tuple[Enum | type[Struct], Enum | None], ...]

_NEW_IN_2: _StandIns = (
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
_NEW_IN_3: _StandIns = (
    (Why.SIGNAL_DARK, Why.NOTE),
    (Why.BLOCK_FAILED, Why.NOTE),
    (Why.NO_WARNING, Why.NOTE),
    (Why.TRAIN_WRECKED, Why.NOTE),
    (Why.TRAINS_APART, Why.NOTE),
    (Why.TRAIN_LENGTH, Why.NOTE),
    (Why.TRAIN_COMING, Why.NOTE),
    (Why.TRAIN_ELSEWHERE, Why.NOTE),
    (Why.TRAIN_TOO_LONG, Why.NOTE),
    (Why.BAD_NUMBER, Why.NOTE),
    (Why.NO_SUCH_CALL, Why.NOTE),
    (Why.NO_NEIGHBOUR, Why.NOTE),
    (Why.STILL_LOCKED, Why.NOTE),
    (Why.NOT_HERE, Why.NOTE),
    (Why.NO_WAY, Why.NOTE),
    (Why.NEEDS_DISPATCHER, Why.NOTE),
    (Why.OVERRULED, Why.NOTE),
    (Why.TASK_DUE, Why.NOTE),
    (Why.NOT_SAVED, Why.NOTE),
    (Why.NO_NUMBER, Why.NOTE),
    (Reason.WRONG_TRACK, Reason.PITFALL),
    (Reason.TOO_LONG, Reason.PITFALL),
    (Reason.COLLISION, Reason.PITFALL),
    (Reason.DERAILMENT, Reason.PITFALL),
    (Reason.TRAILED, Reason.PITFALL),
    (Reason.SHORT_WARNING, Reason.PITFALL),
    (Reason.FALSE_VOLNO, Reason.PITFALL),
    (Reason.NEEDLESS_ORDER, Reason.PITFALL),
    (Reason.NO_CAUTION, Reason.PITFALL),
    (Reason.NOT_ACCEPTED, Reason.PITFALL),
    (Reason.UNANSWERED, Reason.PITFALL),
    (Reason.UNANNOUNCED, Reason.PITFALL),
    (Reason.NO_CLEARANCE, Reason.PITFALL),
    (Reason.MISSPOKEN, Reason.PITFALL),
    (Reason.UNREPORTED, Reason.PITFALL),
    (AlarmKind.SIGNAL_DARK, AlarmKind.FAULT),
    (AlarmKind.BLOCK, AlarmKind.FAULT),
    (actions.FaultFamily.SIGNAL, LEFT_OUT),
    (actions.FaultFamily.LINE, LEFT_OUT),
    (actions.DivideTrain, LEFT_OUT),
    (actions.JoinTrains, LEFT_OUT),
    (actions.SwitchSetter, LEFT_OUT),
    (actions.WriteNote, LEFT_OUT),
    (field.TrainAnnounced, LEFT_OUT),
    (Call, LEFT_OUT),
    (Happened, LEFT_OUT),
    (NumberState, LEFT_OUT),
    (Say, LEFT_OUT),
)
_NEW_IN_4: _StandIns = (
    (Why.STACK_CHANGED, Why.NOTE),
    (Why.CALLING_ON_ENDED, Why.NOTE),
    (Why.OPENING_ENDED, Why.NOTE),
    (Why.WRONG_TRACK, Why.NOTE),
    (Why.WRONG_LINE, Why.NOTE),
    (Why.INTO_POSSESSION, Why.NOTE),
    (Why.RUN_OVER, Why.NOTE),
    (Reason.INTO_POSSESSION, Reason.PITFALL),
)
_NEW_IN_PAPERS: _StandIns = ((Duty.CANCEL, LEFT_OUT),)
"""For vocabulary 3 alone, since earlier desks are sent no papers."""
STAND_INS = _NEW_IN_2 + _NEW_IN_3 + _NEW_IN_4
"""Each enum value or type that vocabulary 1 lacks, and what is sent in its place.

A stand-in must never look safer than the truth. What is `LEFT_OUT` takes with it the nearest
item of a list, or entry of a table, that holds it. A `Why` is never left out: where no other
fits, `Why.NOTE` stands in, and the note holds the obstacle's English wording. So does a pitfall
for a finding.
"""

# The type is part of the key because members of two enums are equal if their values are.
_STAND_IN = {
    vocabulary: {(type(new), new): old for new, old in stand_ins}
    for vocabulary, stand_ins in (
        (1, STAND_INS),
        (2, _NEW_IN_3 + _NEW_IN_4),
        (3, _NEW_IN_4 + _NEW_IN_PAPERS),
    )
}

_Message = TypeVar("_Message", bound=Struct)


class _LeftOutError(Exception):
    """A value has nothing to stand in for it."""


def in_vocabulary(message: _Message, vocabulary: int) -> _Message:
    """The message as a desk of that vocabulary can read it."""
    if vocabulary >= VOCABULARY:
        return message
    if isinstance(message, Snapshot | Change) and message.papers and vocabulary < _WITH_PAPERS:
        message = replace(message, papers=())
    return cast("_Message", _Rewording(max(vocabulary, 1)).of(message))


class _Rewording:
    def __init__(self, vocabulary: int) -> None:
        self._stand_ins = _STAND_IN[vocabulary]

    def of(self, value: object) -> object:
        match value:
            case Enum():
                return self._stand_in(value)
            case Obstacle() if self._stand_in(value.why) is Why.NOTE and value.why is not Why.NOTE:
                return replace(value, why=Why.NOTE, detail=str(value))
            case Finding() if self._stand_in(value.reason) is not value.reason:
                return replace(value, reason=Reason.PITFALL, detail=value.worded("en"))
            case Struct():
                self._stand_in(type(value))
                fields = {name: self.of(getattr(value, name)) for name in value.__struct_fields__}
                return replace(value, **fields)
            case tuple() | list():
                return self._kept(value)
            case dict():
                pairs = (self._kept(entry) for entry in value.items())
                return {pair[0]: pair[1] for pair in pairs if len(pair) > 1}
        return value

    def _stand_in(self, word: Enum | type[Struct]) -> object:
        stand_in = self._stand_ins.get((type(word), word), word)
        if stand_in is LEFT_OUT:
            raise _LeftOutError
        return stand_in

    def _kept(self, items: Iterable[object]) -> tuple[object, ...]:
        kept = []
        for item in items:
            try:
                kept.append(self.of(item))
            except _LeftOutError:
                continue
        return tuple(kept)
