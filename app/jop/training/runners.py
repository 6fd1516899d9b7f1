"""A backend's runner for a simulated station, which adds rewinding, faults and skipping."""

from typing import TYPE_CHECKING

from msgspec.structs import replace

from jop.backend.runner import Runner
from jop.dispatching.attention import skip
from jop.journal.writer import Appender
from jop.protocol.actions import (
    DONE,
    Action,
    Answer,
    Conduct,
    Operator,
    SetFaultRates,
    refused,
)
from jop.protocol.inputs import Resumed
from jop.protocol.messages import Change, Retry, Rewind, RunControl, Save, Skip, Snapshot
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import NoticeKind
from jop.protocol.states import PENDING
from jop.protocol.terms import HOUR, STATION, Millis
from jop.protocol.training import Backstage, Training
from jop.training.free_run import FreeRun
from jop.training.rewinding import Rewinder

if TYPE_CHECKING:
    from jop.training.exercise_run import ExerciseRun

FREE_RUN_DEPTH = 2 * HOUR
"""How far back free running can be rewound. The journal has the rest."""

NO_CHANGE = refused(Obstacle(Why.NO_CHANGE, STATION))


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
        self._hurried: float | None = None
        """The speed to go back to after a confirmation."""
        self._training, self._backstage = self._report(), self._look_backstage()

    def carry_out(self, body: Action | RunControl, operator: Operator) -> Answer:
        match body:
            case Rewind(to):
                self._rewind(to, operator)
                return DONE
            case SetFaultRates():
                self.engine.step(body)
                return DONE
            case Skip():
                answer = self._skip()
                self.clock.reset(self.engine.now)
                return answer
            case Conduct() | Save() | Retry():
                return NO_CHANGE
        return super().carry_out(body, operator)

    def review(self) -> None:
        """Runs at 1× while a command awaits its confirmation, which would expire at once."""
        is_pending = PENDING in self.engine.states
        if is_pending and self.clock.speed > 1 and self._hurried is None:
            self._hurried = self.clock.speed
            self.set_pace(None, 1, None)
        elif not is_pending and self._hurried is not None:
            speed, self._hurried = self._hurried, None
            if self.clock.speed == 1:
                self.set_pace(None, speed, None)

    def _report(self) -> Training:
        return self._run.report()

    def _skip(self) -> Answer:
        return skip(self.engine)

    def supplement_snapshot(self, snapshot: Snapshot) -> Snapshot:
        snapshot = super().supplement_snapshot(snapshot)
        return replace(snapshot, training=self._training, backstage=self._backstage)

    def supplement_change(self, change: Change) -> Change:
        change = super().supplement_change(change)
        training, backstage = self._report(), self._look_backstage()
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


def _without_growing_times(training: Training) -> Training:
    """The report without the times that grow all the while that somebody waits."""
    people = tuple(replace(each, total=0, longest=0) for each in training.pedestrians)
    return replace(training, pedestrians=people)
