"""A backend's runner for a simulated station, which adds rewinding, faults and an exercise."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from msgspec.structs import replace

from jop.backend.runner import Runner
from jop.journal.writer import Appender
from jop.protocol.actions import (
    DONE,
    Action,
    Answer,
    Conduct,
    Operator,
    Order,
    SetFaultRates,
    refused,
)
from jop.protocol.commands import GIVE_UP_CONTROL, TAKE_CONTROL
from jop.protocol.inputs import Resumed
from jop.protocol.messages import Change, Rewind, RunControl, Snapshot
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import NoticeKind
from jop.protocol.terms import HOUR, STATION, Millis
from jop.protocol.training import Assessment, Backstage, Training
from jop.training.free_run import FreeRun
from jop.training.rewinding import Rewinder

if TYPE_CHECKING:
    from jop.training.exercise_run import ExerciseRun

FREE_RUN_DEPTH = 2 * HOUR
"""How far back free running can be rewound. The journal has the rest."""

_NO_CHANGE = refused(Obstacle(Why.NO_CHANGE, STATION))


class SimulationRunner(Runner):
    def __init__(
        self,
        run: "FreeRun | ExerciseRun",
        journal: Appender,
        *,
        virtual: bool = False,
        depth: Millis | None = FREE_RUN_DEPTH,
    ) -> None:
        super().__init__(run.engine, journal, virtual=virtual)
        self._run = run
        self._rewinder = Rewinder(run.engine, depth)
        self._training, self._backstage = run.report(), self._look_backstage()

    def carry_out(self, body: Action | RunControl, operator: Operator) -> Answer:
        match body:
            case Rewind(to):
                self._rewind(to, operator)
                return DONE
            case SetFaultRates():
                self.engine.step(body)
                return DONE
            case Conduct():
                return _NO_CHANGE
        return super().carry_out(body, operator)

    def supplement_snapshot(self, snapshot: Snapshot) -> Snapshot:
        return replace(snapshot, training=self._training, backstage=self._backstage)

    def supplement_change(self, change: Change) -> Change:
        training, backstage = self._run.report(), self._look_backstage()
        if _without_growing_times(training) != _without_growing_times(self._training):
            self._training, change = training, replace(change, training=training)
        if backstage != self._backstage:
            self._backstage, change = backstage, replace(change, backstage=backstage)
        return change

    def time_of_day_moved(self, by: Millis) -> None:
        """Moves the timetable along. No rewind leads back past that."""
        if isinstance(self._run, FreeRun):
            self._run.follow_time_of_day(by)
            self._rewinder = Rewinder(self.engine, FREE_RUN_DEPTH)

    def _rewind(self, to: Millis, operator: Operator) -> None:
        """Goes back, and pauses so that the trainee can look round. The journal keeps it all."""
        present = Resumed(self.engine.control, self.journal_works)
        self.collect()
        step = self._rewinder.rewind(to)
        self.clock.reset(self.engine.now)
        self.note(NoticeKind.REWOUND, operator)
        self.add(step)
        self.engine.step(present)
        self.set_pace(operator, None, paused=True)

    def _look_backstage(self) -> Backstage:
        assert self.engine.field and self.engine.judge
        world = self.engine.field.world
        return Backstage(
            earliest=self._rewinder.earliest,
            rates=dict(self._run.faults.rates),
            faults=tuple(world.faults),
            occupied=tuple(world.false_occupancy),
            held=tuple(number for number, train in world.trains.items() if train.held),
            worked=tuple(line for line, each in world.neighbours.items() if each.worked),
            incidents=tuple(self.engine.judge.incidents),
        )


class ExerciseRunner(SimulationRunner):
    """Holds the clock until the trainee begins, and stops it again where the exercise ends."""

    def __init__(
        self,
        run: "ExerciseRun",
        journal: Appender,
        keep: Callable[[str, Assessment], None],
        *,
        virtual: bool = False,
    ) -> None:
        """`keep` is given the trainee's name and each result."""
        super().__init__(run, journal, virtual=virtual, depth=None)
        self.clock.set_pace(0, None, paused=True)
        self.calendar.follows_computer = False
        self._exercise, self._keep = run, keep
        self._kept: Assessment | None = None

    def carry_out(self, body: Action | RunControl, operator: Operator) -> Answer:
        match body:
            case Conduct("begin"):
                return self._begin(operator)
            case Conduct():
                return self._finish()
            case Order(name) if name not in (TAKE_CONTROL, GIVE_UP_CONTROL):
                # A trainee who starts working has begun, whether or not they have said so.
                self._begin(operator)
        return super().carry_out(body, operator)

    def review(self) -> None:
        if self._exercise.result is None and self._exercise.over:
            self._finish()

    def _begin(self, operator: Operator) -> Answer:
        """Starts an exercise that waits. A trainee cannot end an instructor's pause with it."""
        if self._exercise.begun or self._exercise.result:
            return _NO_CHANGE
        self.engine.step(Conduct("begin"))
        self.set_pace(operator, None, paused=False)
        return DONE

    def _finish(self) -> Answer:
        run = self._exercise
        if run.result is not None:
            return _NO_CHANGE
        self.engine.step(Conduct("finish"))
        if run.result and run.result != self._kept:
            self._kept = run.result
            self._keep(run.trainee, run.result)
        self.set_pace(None, None, paused=True)
        return DONE

    def _rewind(self, to: Millis, operator: Operator) -> None:
        """Also lets a result be kept anew, if the run has gone back to before the last one."""
        super()._rewind(to, operator)
        if self._kept and self.engine.now < self._kept.ended:
            self._kept = None


def _without_growing_times(training: Training) -> Training:
    """The report without the times that grow all the while that somebody waits."""
    people = tuple(replace(each, total=0, longest=0) for each in training.pedestrians)
    return replace(training, pedestrians=people)
