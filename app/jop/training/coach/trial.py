"""Tries an action on a copy of the run, to see what would come of it."""

from collections import Counter
from enum import IntEnum, auto
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from jop.engine.engine import EngineSnapshot
from jop.protocol.actions import Action, Confirm, Operator, Order
from jop.protocol.calls import Phrase, Say
from jop.protocol.commands import PAPERWORK, TAKE_CONTROL
from jop.protocol.field import PanelButton
from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING, PendingState
from jop.protocol.terms import MINUTE, STATION, Millis, Result
from jop.protocol.training import Category, Reason, Text
from jop.script.responses import aborting, confirming, pending_in

if TYPE_CHECKING:
    from jop.training.exercise_run import ExerciseRun

HORIZON = 3 * MINUTE
"""How far it looks ahead: enough for a train to come in from the line, and over a crossing."""
REACTION = 10_000
"""An action must still be safe when the trainee takes it this much later."""

_ROUTINE = ("VC", "PC", "DN", "ZTS", "UTS", "OP")
_BRING_A_TRAIN = (Phrase.ACCEPT, Phrase.SEND)
"""Any other call shows at once what it costs."""
_AVOIDABLE = (Reason.PITFALL, Reason.WRONG_LINE, Reason.NEEDLESS_ORDER, Reason.MISSPOKEN)
_NOBODY = Operator("coach", "coach")

_Charge: TypeAlias = tuple[Category, Reason, str, str, str | Text]


class Verdict(IntEnum):
    """From the best to the worst."""

    GOOD = auto()
    COSTLY = auto()
    """It is safe, but costs points that doing nothing would not."""
    UNSAFE = auto()
    IDLE = auto()
    """It has been done before, and would change nothing now."""
    REFUSED = auto()


class Trial:
    """Trials from one moment of a run. Each begins with the copy put back to that moment."""

    def __init__(self, run: "ExerciseRun") -> None:
        self._run = run
        self._verdicts: dict[Action, Verdict] = {}

    @cached_property
    def _snapshot(self) -> EngineSnapshot:
        return self._run.engine.snapshot()

    def without_pending(self) -> "ExerciseRun":
        """The copy, with the command that awaits confirmation aborted."""
        copy = self._restored()
        if pending_in(copy.engine.states):
            self._act(aborting(copy.engine.states))
        return copy

    def verdict(self, action: Action) -> Verdict:
        """Judges the action, with its confirmation if it needs one, against doing nothing."""
        if action not in self._verdicts:
            verdict = self._judge(action, 0)
            if verdict < Verdict.UNSAFE and not _is_routine(action):
                is_safe = self._judge(action, REACTION) is not Verdict.UNSAFE
                verdict = verdict if is_safe else Verdict.UNSAFE
            self._verdicts[action] = verdict
        return self._verdicts[action]

    def is_track_charged(self, train: str) -> bool:
        """Whether the train's track will cost points if nothing is done."""
        charged = ((reason, number) for _, reason, _, number, _ in self._left_alone)
        return (Reason.WRONG_TRACK, train) in charged

    @cached_property
    def _left_alone(self) -> Counter[_Charge]:
        self.without_pending()
        return self._outcome()

    @cached_property
    def _so_far(self) -> Counter[_Charge]:
        return _charges(self._run)

    def _judge(self, action: Action, after: Millis) -> Verdict:
        so_far, engine = self._so_far, self._restored().engine
        if after:
            engine.advance(engine.now + after)
        before = dict(engine.states)
        if not self._carry_out(action):
            return Verdict.REFUSED
        is_order = isinstance(action, Order) and action.name not in PAPERWORK
        is_repeated = action in self._run.facts().done and PENDING not in before
        if (
            (is_order or isinstance(action, PanelButton))
            and is_repeated
            and before == engine.states
        ):
            return Verdict.IDLE
        if isinstance(action, PanelButton) and action.button == "open" and action.pressed:
            engine.advance(engine.now + REACTION)
            self._act(PanelButton(action.crossing, "open", pressed=False))
        is_word = isinstance(action, Say) and action.phrase not in _BRING_A_TRAIN
        new = (_charges(self._run.copy) if is_word else self._outcome()) - so_far
        if any(map(_is_harm, new)):
            new -= self._left_alone - so_far
        if any(category is Category.SAFETY for category, *_ in new):
            return Verdict.UNSAFE
        return Verdict.COSTLY if any(map(_is_harm, new)) else Verdict.GOOD

    def _carry_out(self, action: Action) -> bool:
        """Gives it and, as a careful trainee would, confirms it once its signal delay is over."""
        engine = self._run.copy.engine
        if not isinstance(action, Confirm) and (result := self._act(action)) is not Result.PENDING:
            return result is Result.DONE
        if (pending := pending_in(engine.states)) and (until := delay_of(pending)):
            engine.advance(until)
        return self._act(confirming(engine.states)) is Result.DONE

    def _act(self, action: Action) -> Result:
        engine = self._run.copy.engine
        return engine.act(action, engine.control.holder or _NOBODY).result

    def _outcome(self) -> Counter[_Charge]:
        copy = self._run.copy
        copy.engine.advance(max(self._snapshot.now + HORIZON, copy.engine.now))
        return _charges(copy)

    def _restored(self) -> "ExerciseRun":
        copy = self._run.copy
        copy.engine.restore(self._snapshot)
        if not (copy.engine.control.holder and copy.engine.control.present):
            copy.engine.act(Order(TAKE_CONTROL, STATION), _NOBODY)
        return copy


def delay_of(pending: PendingState) -> Millis | None:
    """When the signal delays on a list will have run out, if it has any that are running."""
    delays = (each.until for each in pending.conditions if each.why is Why.SIGNAL_DELAY)
    return max(filter(None, delays), default=None)


def _is_routine(action: Action) -> bool:
    """Whether it is no less safe for being given late."""
    return isinstance(action, Say) or (isinstance(action, Order) and action.name in _ROUTINE)


def _charges(run: "ExerciseRun") -> Counter[_Charge]:
    found = run.assessment().findings
    return Counter((f.category, f.reason, f.element, f.train, f.detail) for f in found)


def _is_harm(charge: _Charge) -> bool:
    return charge[0] is Category.SAFETY or charge[1] in _AVOIDABLE
