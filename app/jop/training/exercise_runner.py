"""A backend's runner for an exercise or a shift: its beginning, end, pace and second tries."""

import time
from collections.abc import Callable
from typing import TYPE_CHECKING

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
from jop.protocol.events import Step
from jop.protocol.inputs import Resumed
from jop.protocol.messages import Page, Reply, Retry, RunControl, Save, Skip
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import Query
from jop.protocol.terms import Millis
from jop.protocol.training import FULL_SCORE, Assessment, Backstage, Category, Standing, Training
from jop.training.causes import Causes
from jop.training.exercise_run import ExerciseRun
from jop.training.runners import NO_CHANGE, SimulationRunner
from jop.training.saves import Saver

if TYPE_CHECKING:
    from jop.training.model_answer import ModelAnswer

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
        """Whether it has been resumed or taken back, and the trainee has yet to go on."""
        self._causes = Causes(run.exercise)
        self._traced: tuple[Assessment, tuple[Millis | None, ...]] | None = None
        self._model: ModelAnswer | None = None
        self._is_second_try = False
        self._exam_result: Assessment | None = None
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
            case Retry(finding):
                return self._retry(finding, operator)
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
                    return self.refuse(body, operator, Why.RUN_OVER)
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

    def add(self, step: Step) -> None:
        super().add(step)
        self._causes.see(step)

    def page(self, query: Query, request_id: str) -> Page | Reply:
        """Also serves the model answer, once the exercise has ended."""
        run = self._exercise
        if not (query.model and run.exercise.solution and (run.result or self._is_second_try)):
            return super().page(query, request_id)
        from jop.training.model_answer import ModelAnswer

        self._model = self._model or ModelAnswer(run.exercise, self.recorder.journal.origin)
        return self._model.page(query, request_id)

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
        """A run that waits is shown as one that has yet to begin, until the trainee goes on."""
        report = super()._report()
        assert report.attempt is not None
        attempt = replace(
            report.attempt,
            begun=report.attempt.begun and not self._waits,
            result=self._result(),
            retries=self._retries(),
            second_try=self._is_second_try,
            exam_result=self._exam_result,
        )
        return replace(report, attempt=attempt)

    def _result(self) -> Assessment | None:
        if (result := self._exercise.result) is None:
            return None
        return replace(result, second_try=self._is_second_try)

    def _retries(self) -> tuple[Millis | None, ...]:
        """Traces a result's findings once, since each turn reports them."""
        if (result := self._exercise.result) is None:
            return ()
        if self._traced is None or self._traced[0] != result:
            self._traced = result, self._causes.retries(result, self._rewinder.earliest)
        return self._traced[1]

    def _look_backstage(self) -> Backstage:
        """Adds the standing, which holds no time and so changes only when points are lost."""
        run = self._exercise
        result = run.result or run.assessment()
        lost = [each for each in result.findings if run.result or each.category != Category.GOAL]
        standing = Standing(
            score=max(FULL_SCORE - sum(each.points for each in lost), 0),
            unsafe=any(each.category is Category.SAFETY for each in lost),
            incidents=len(result.incidents),
        )
        return replace(super()._look_backstage(), standing=standing)

    def _skip(self) -> Answer:
        return self._exercise.skip()

    def _begin(self, operator: Operator) -> Answer:
        """Starts an exercise that waits. A trainee cannot end an instructor's pause with it."""
        if self._exercise.result or (self._exercise.begun and not self._waits):
            return NO_CHANGE
        self._waits = False
        self.engine.step(Conduct("begin"))
        if not self.clock.virtual:
            # A rewind keeps all that happened at its moment, so no command may share this one.
            self.engine.advance(self.engine.now + 1)
        self.set_pace(operator, None, paused=False)
        return DONE

    def _finish(self) -> Answer:
        run = self._exercise
        if run.result is not None:
            return NO_CHANGE
        self.engine.step(Conduct("finish"))
        self.collect()
        if (result := self._result()) and result != self._kept:
            self._kept = result
            self._keep(run.trainee, result)
            self._saver.discard()
        self.set_pace(None, None, paused=True)
        return DONE

    def _retry(self, finding: int, operator: Operator) -> Answer:
        """Goes back to before a finding's cause, where the run waits for the trainee."""
        retries = self._retries()
        if finding >= len(retries) or (to := retries[finding]) is None:
            return NO_CHANGE
        self._begin_second_try()
        self._rewind(to, operator)
        self._waits = True
        self.clock.speed = 1
        return DONE

    def _begin_second_try(self) -> None:
        """What follows is practice, with hints. An exam's result stays as it is."""
        if self._exercise.exam:
            self._exam_result, self._exercise.exam = self._kept, False
        self._is_second_try = True

    def _rewind(self, to: Millis, operator: Operator) -> None:
        """Also lets a result be kept anew, if the run has gone back to before the last one.

        An instructor can open an exam again, but not as an exam once its model answer is out.
        """
        super()._rewind(to, operator)
        self._causes.forget_after(self.engine.now)
        self._traced = None
        if self._kept and self.engine.now < self._kept.ended:
            if self._model:
                self._begin_second_try()
            self._kept = None
