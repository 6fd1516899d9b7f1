"""Chooses a guided run's hint.

Theory of operation
-------------------

The hint follows from the state alone, so it is as right after a mistake, a rewind or a resumed
save as on the model answer's way. `Steps` lists what could be done: the ways back from mistakes,
the author's steps, and the train log's tasks. None is taken on trust. A `Trial` gives it on a copy
of the run, lets a few minutes pass, and compares the score with that of doing nothing. The first
step that the interlocking takes, and that does no harm, is advised.

A command that awaits confirmation comes before all that. It is to be confirmed only if it would be
among the steps had it not been given, and its trial is good. Otherwise it is to be aborted.

With no step to advise, the hint says what is being waited for. What cannot be taken back is said
first, and the rest goes on below it.

Trials are what costs time, so their verdicts are kept for as long as nothing changes, and for a
few seconds at most.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from jop.protocol.actions import Action, Order
from jop.protocol.calls import Say
from jop.protocol.commands import TAKE_CONTROL
from jop.protocol.states import PendingState
from jop.protocol.terms import STATION
from jop.protocol.training import Hint, Text
from jop.script.responses import aborting, acknowledging, confirming, pending_in
from jop.training.coach import waiting
from jop.training.coach.advice import Advice, filled, joined
from jop.training.coach.intent import Intent
from jop.training.coach.setbacks import Setbacks
from jop.training.coach.steps import Steps
from jop.training.coach.trial import Trial, Verdict, delay_of
from jop.training.coach.wording import choice, instruction, places
from jop.training.exercises.conditions import is_like

if TYPE_CHECKING:
    from jop.training.exercise_run import ExerciseRun

KEPT_FOR = 5_000
"""A hint, while nothing changes. It is well within the time that a trial allows for reacting."""

_NO_CONTROL = Text("Stanici teď nikdo neovládá.", "Nobody is in control of the station.")
_ALARM = Text("Přišlo poruchové hlášení.", "An alarm has been raised.")
_READ_LIST = Text("Přečtěte si podmínky povelu {choice}.", "Read the conditions of {choice}.")
_DELAY = Text(
    "{choice} zatím nepotvrzujte. Vyčkejte, až ze seznamu zmizí zpoždění návěsti.",
    "Do not confirm {choice} yet. Wait until the signal delay has gone from the list.",
)
_UNCALLED_FOR = Text(
    "Povel {choice} teď není na místě, nepotvrzujte jej.",
    "{choice} is not called for now, so do not confirm it.",
)
_DANGEROUS = Text(
    "Povel {choice} by teď byl nebezpečný, nepotvrzujte jej.",
    "{choice} would be dangerous now, so do not confirm it.",
)
_NOT_YET = Text(
    "S povelem {choice} vyčkejte: teď by nebyl správný.",
    "Wait with {choice}: it would be wrong just now.",
)
_TOO_LATE = Text(
    "Teď to nelze bezpečně vzít zpět; vyčkejte.", "It cannot safely be taken back now; wait."
)


class Guidance(NamedTuple):
    hint: Hint
    action: Action | None
    """What the hint advises; None if it says to wait, or is only an author's words."""


class Coach:
    def __init__(self, run: "ExerciseRun") -> None:
        exercise = run.exercise
        self._run, self._intent = run, Intent(exercise)
        self._dispatching = run.railway.dispatching
        conditions = [pitfall.when for pitfall in exercise.pitfalls]
        conditions += (when for when, _ in exercise.goals)
        self._times = {time for condition in conditions for time in condition.times}
        self._kept: tuple[object, Guidance] | None = None

    def guidance(self) -> Guidance:
        engine = self._run.engine
        passed = sum(time <= engine.now for time in self._times)
        key = self._dispatching.revision, engine.now // KEPT_FOR, passed, self._held_hints()
        if self._kept is None or self._kept[0] != key:
            self._kept = key, self._guidance()
        return self._kept[1]

    def _held_hints(self) -> list[bool]:
        facts = self._run.facts()
        return [hint.when.holds(facts) for hint in self._run.exercise.hints]

    def _guidance(self) -> Guidance:
        setbacks, advice = Setbacks(self._run, self._intent), self._advice()
        setback = setbacks.fatal() or (None if advice.mistake else setbacks.slip())
        text, action = advice.why, advice.action
        call = action if isinstance(action, Say) else None
        if action and not advice.is_whole:
            is_listed = call is not None and self._is_listed(call)
            text = joined(text, instruction(self._dispatching.station, action, is_listed=is_listed))
        element, then = places(action) if action else (advice.element, "")
        # A file whose hints state no action may ask for one in words alone.
        waits = action is None and (self._intent.is_spelt_out or not element)
        hint = Hint(
            joined(setback or Text(), text, by="\n"),
            element,
            then,
            mistake=advice.mistake or setback is not None,
            command=action.name if isinstance(action, Order) else "",
            call=call,
            waits=waits,
        )
        return Guidance(hint, action)

    def _is_listed(self, say: Say) -> bool:
        """Whether the list of calls has a button for it: an answer's, or a due task's."""
        now, calls = self._run.engine.now, self._dispatching.phone.open
        due = (
            t.action for t in self._dispatching.tasks.all(now) if t.at <= now and not t.waits_for
        )
        answers = (call.answer(phrase) for call in calls for phrase in call.replies)
        return any(isinstance(each, Say) and say.covers(each) for each in (*answers, *due))

    def _advice(self) -> Advice:
        run, states, trial = self._run, self._run.engine.states, Trial(self._run)
        if run.has_lost_control:
            return Advice(_NO_CONTROL, Order(TAKE_CONTROL, STATION), mistake=True)
        if pending := pending_in(states):
            return self._about_pending(pending, trial)
        steps, put_off = Steps(run, self._intent), []
        alarms = acknowledging(states)
        for step in steps.all():
            if alarms.occurrences and not step.mistake:
                break
            if step.if_charged and not trial.is_track_charged(step.if_charged):
                continue
            assert step.action is not None
            verdict = trial.verdict(step.action)
            if _is_advisable(step, verdict):
                return step
            if verdict <= Verdict.UNSAFE:
                put_off.append(step)
        if alarms.occurrences:
            return Advice(_ALARM, alarms)
        return next(self._waits(steps, put_off, trial))

    def _waits(self, steps: Steps, put_off: list[Advice], trial: Trial) -> Iterator[Advice]:
        start, now = self._run.exercise.start, self._run.engine.now
        for step in put_off:
            if step.mistake:
                yield Advice(joined(step.why, _TOO_LATE), mistake=True)
        yield from waiting.releases(self._dispatching, start)
        for hint in steps.written:
            if hint.action or hint.when.is_about_pending:
                continue
            implied = hint.when.awaited_at(hint.element)
            if all(trial.verdict(action) is Verdict.GOOD for action in implied):
                yield Advice(hint.text, None, hint.element, hint.mistake)
        for step in put_off:
            if isinstance(step.action, Order):
                yield Advice(filled(_NOT_YET, choice=choice(step.action)))
        yield waiting.awaited(self._dispatching, steps.tasks, start, now)

    def _about_pending(self, pending: PendingState, trial: Trial) -> Advice:
        states, order = self._run.engine.states, pending.order
        step = self._step_for(order, Steps(trial.without_pending(), self._intent))
        verdict = trial.verdict(confirm := confirming(states))
        if step is None or not _is_advisable(step, verdict):
            why = _DANGEROUS if verdict is Verdict.UNSAFE else _UNCALLED_FOR
            return Advice(filled(why, choice=choice(order)), aborting(states), mistake=True)
        if delay_of(pending):
            return Advice(filled(_DELAY, choice=choice(order)))
        facts = self._run.facts()
        about = (hint for hint in self._run.exercise.hints if hint.when.is_about_pending)
        written = next((hint.text for hint in about if hint.when.holds(facts)), None)
        return Advice(written or filled(_READ_LIST, choice=choice(order)), confirm)

    def _step_for(self, order: Order, steps: Steps) -> Advice | None:
        """Finds the step that calls for an order. The author's steps may not be spelt out."""
        early = (Advice(Text(), task.action) for task in steps.tasks if not task.waits_for)
        for step in (*steps.all(), *early):
            if step.action and is_like(order, step.action):
                return step
        is_meant = not self._intent.is_spelt_out and self._intent.includes(order)
        return Advice(Text(), order) if is_meant else None


def _is_advisable(step: Advice, verdict: Verdict) -> bool:
    """A way back may cost points, since staying would cost the goal."""
    return verdict is Verdict.GOOD or (step.mistake and verdict is Verdict.COSTLY)
