"""A backend's runner for an exercise or a shift: its beginning and end, its pace, its saving."""

import time
from collections.abc import Callable

from msgspec.structs import replace

from jop.backend.log import log
from jop.dispatching.attention import interruptions
from jop.errors import InputError
from jop.journal.writer import Appender
from jop.protocol.actions import (
    DONE,
    Action,
    Answer,
    Conduct,
    Control,
    DeskWork,
    Operator,
    Order,
    SwitchSetter,
    refused,
)
from jop.protocol.commands import GIVE_UP_CONTROL, TAKE_CONTROL
from jop.protocol.inputs import Resumed
from jop.protocol.messages import RunControl, Save, Skip
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Millis
from jop.protocol.training import Assessment, Training
from jop.training.exercise_run import ExerciseRun
from jop.training.runners import NO_CHANGE, SimulationRunner
from jop.training.saves import Saver

SAVE_EVERY = 60
"""Seconds of real time, for a run that is saved unasked."""


class ExerciseRunner(SimulationRunner):
    """Holds the clock until the trainee begins, and stops it again where the exercise ends."""

    def __init__(
        self,
        run: ExerciseRun,
        journal: Appender,
        keep: Callable[[str, Assessment], None],
        *,
        virtual: bool = False,
        saver: Saver | None = None,
        is_resumed: bool = False,
    ) -> None:
        """`keep` is given the trainee's name and each result.

        With a `saver` it is saved unasked, once somebody has worked in it. One that `is_resumed`
        has just been restored from a saved file. A new shift begins at once.
        """
        self._exercise, self._keep = run, keep
        self._waits = is_resumed
        """Whether it has been resumed, and the trainee has yet to go on."""
        is_running = run.exercise.shift is not None and not (is_resumed or run.result)
        super().__init__(run, journal, virtual=virtual, depth=None)
        self.clock.set_pace(run.engine.now, None, paused=not is_running)
        self.calendar.follows_computer = False
        self._kept: Assessment | None = run.result
        self._saver, self._saves_unasked = saver or Saver(run), saver is not None
        self._is_worked = False
        self._saved_at = time.monotonic()
        self._known: set[str] | None = None
        """What has wanted attention since the clock was sped up."""
        if is_resumed:
            self.add(run.engine.restored_step())
            run.engine.step(Resumed(Control(), journal_works=True))
        elif is_running:
            run.engine.step(Conduct("begin"))

    def carry_out(self, body: Action | RunControl, operator: Operator) -> Answer:
        match body:
            case Conduct("begin"):
                return self._begin(operator)
            case Conduct():
                return self._finish()
            case Save():
                return self._save()
            case Skip() | SwitchSetter(on=True) if self._exercise.exam:
                return self.refuse(body, operator, Why.NO_RIGHT)
            case Order(name) if name in (TAKE_CONTROL, GIVE_UP_CONTROL):
                pass
            case _ if isinstance(body, Order | DeskWork | Skip):
                # A trainee who starts working has begun, whether or not they have said so.
                self._begin(operator)
                self._is_worked = True
                if isinstance(body, Skip) and self._exercise.result:
                    return NO_CHANGE
        return super().carry_out(body, operator)

    def review(self) -> None:
        """Ends the run when it is over, and drops the clock to 1× for whatever wants attention."""
        if self._exercise.result is None and self._exercise.over:
            self._finish()
        self._waits &= self.clock.paused
        known = self._known
        self._known = interruptions(self.engine) if self.clock.speed > 1 else None
        if self._known and known is not None and not self._known <= known:
            self.set_pace(None, 1, None)
        if time.monotonic() > self._saved_at + SAVE_EVERY:
            self._save_unasked()

    def finish(self) -> None:
        self._save_unasked()
        super().finish()

    def _save_unasked(self) -> None:
        self._saved_at = time.monotonic()
        if self._saves_unasked and (self._is_worked or self._saver.file) and not self._waits:
            self._save()

    def _save(self) -> Answer:
        if self._exercise.result is not None:
            return NO_CHANGE
        try:
            self._saver.save()
        except InputError as error:
            log.error("%s", error)
            return refused(Obstacle(Why.NOT_SAVED, detail=str(error)))
        return DONE

    def _report(self) -> Training:
        """A resumed run is shown as one that has yet to begin, until the trainee goes on."""
        report = super()._report()
        if report.attempt and self._waits:
            return replace(report, attempt=replace(report.attempt, begun=False))
        return report

    def _skip(self) -> Answer:
        return self._exercise.skip()

    def _begin(self, operator: Operator) -> Answer:
        """Starts an exercise that waits. A trainee cannot end an instructor's pause with it."""
        if self._exercise.result or (self._exercise.begun and not self._waits):
            return NO_CHANGE
        self._waits = False
        self.engine.step(Conduct("begin"))
        self.set_pace(operator, None, paused=False)
        return DONE

    def _finish(self) -> Answer:
        run = self._exercise
        if run.result is not None:
            return NO_CHANGE
        self.engine.step(Conduct("finish"))
        if run.result and run.result != self._kept:
            self._kept = run.result
            self._keep(run.trainee, run.result)
            self._saver.discard()
        self.set_pace(None, None, paused=True)
        return DONE

    def _rewind(self, to: Millis, operator: Operator) -> None:
        """Also lets a result be kept anew, if the run has gone back to before the last one."""
        super()._rewind(to, operator)
        if self._kept and self.engine.now < self._kept.ended:
            self._kept = None
