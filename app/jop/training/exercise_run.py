"""An exercise that is being run: an engine with the exercise's events, traffic and score."""

from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from jop.dispatching.attention import skip
from jop.engine.engine import Engine
from jop.engine.ports import Port
from jop.loading import load_station
from jop.protocol.actions import AddTrain, Answer, Conduct
from jop.protocol.events import Acted, Step
from jop.protocol.papers import LogRow, Stage
from jop.protocol.terms import Millis, Result
from jop.protocol.training import (
    PUNCTUAL,
    Assessment,
    Attempt,
    Card,
    ShiftSummary,
    Training,
    TrainPath,
)
from jop.store import Record
from jop.timetable.reading import timetable_of
from jop.timetable.schedule import Schedule, improvised_path
from jop.traffic.board import Board
from jop.traffic.faults import RandomFaults
from jop.traffic.pedestrians import Arrivals, BlindUsers
from jop.traffic.railway import Railway
from jop.traffic.trains import RegularTrains
from jop.training.coach.coach import Coach
from jop.training.exercises.conditions import Condition, Facts
from jop.training.exercises.events import Events
from jop.training.exercises.format import Exercise
from jop.training.scoring.score import Score


def own_day(station_file: Path, start: Millis, seed: int = 0) -> Exercise:
    """The station's own day from the time of day `start`, as an exercise. Raises InputError."""
    station = load_station(station_file)
    timetable = timetable_of(station, station_file)
    return Exercise(
        station_file=station_file, station=station, seed=seed, start=start, timetable=timetable
    )


class _AttemptMemory(Struct):
    seed: int | None = None
    """What the exam has been varied with, so that its journal tells."""
    begun: bool = False
    in_control: str = ""
    """The name of whoever had control last."""
    result: Assessment | None = None
    added: list[tuple[Millis, AddTrain]] = []
    """The trains that no timetable has, each with the time at which it was added."""


class _AttemptPort(Port):
    """Notes that the trainee has begun, and fixes the result when the exercise is finished."""

    def __init__(self, exercise: Exercise, assess: Callable[[], Assessment]) -> None:
        self.memory = _AttemptMemory(exercise.exam_seed)
        self.tables = {"exercise.attempt": Record(self.memory)}
        self._timetabled = {working.number for working in exercise.timetable}
        self._assess = assess

    def see(self, step: Step) -> None:
        memory = self.memory
        if step.control and step.control.holder:
            memory.in_control = step.control.holder.name
        match step.input, step.events:
            case Conduct("begin"), _:
                memory.begun = True
            case Conduct("finish"), _:
                memory.result = memory.result or self._assess()
            case _, [Acted(AddTrain() as plan, _, answer)] if answer.result is Result.DONE:
                if plan.number not in self._timetabled:
                    memory.added.append((step.at, plan))


class ExerciseRun:
    """Work its `engine` as any other."""

    def __init__(
        self,
        exercise: Exercise,
        trainee: str = "",
        *,
        exam: bool = False,
        watched: bool = True,
        memory: Mapping[str, bytes] | None = None,
    ) -> None:
        """With no name for the `trainee`, it is whoever had control last. An exam has no hints.

        With `memory` it carries on after a restart.
        """
        station, seed, is_own_day = exercise.station, exercise.seed, exercise.card is None
        self.exercise, self.exam = exercise, exam
        self.faults = RandomFaults(station, seed, exercise.faults, heal=not exercise.whole_job)
        self._trainee, self._watched = trainee.strip(), watched
        self._events = Events(exercise.events)
        self._score = Score(exercise)
        self._attempt = _AttemptPort(exercise, self.assessment)
        self._board = Board(exercise.trains_for)
        schedule = Schedule(station, exercise.timetable, seed, exercise.start)
        self.railway = Railway(
            schedule,
            exercise.trains_for,
            opens=is_own_day,
            whole=bool(exercise.shift),
            prudent=exercise.whole_job,
            tracks=exercise.tracks,
        )
        ports: list[Port] = [self._events, self.faults, *self.railway.ports]
        if is_own_day and not exercise.timetable:
            ports.append(RegularTrains(station, seed))
        if exercise.pedestrians:
            ports.append(BlindUsers(Arrivals(station, seed, exercise.start)))
        self.engine = Engine(
            station, [*ports, self._score, self._attempt], watched=watched, memory=memory
        )

    @cached_property
    def coach(self) -> Coach:
        return Coach(self)

    @cached_property
    def copy(self) -> "ExerciseRun":
        """Another run of the same exercise, which can restore this one's snapshots."""
        return ExerciseRun(self.exercise, watched=self._watched)

    @property
    def has_lost_control(self) -> bool:
        """Whether somebody has been in control, and now nobody is."""
        return bool(self._attempt.memory.in_control) and self.engine.control.holder is None

    @property
    def schedule(self) -> Schedule:
        return self.railway.trains.schedule

    @property
    def card(self) -> Card | None:
        """What the trainee is told. A station's own day has none."""
        card = (self.exam and self.exercise.exam_card) or self.exercise.card
        return card and replace(card, hints=())

    @property
    def trainee(self) -> str:
        return self._trainee or self._attempt.memory.in_control

    @property
    def begun(self) -> bool:
        return self._attempt.memory.begun or self.engine.now > 0

    @property
    def result(self) -> Assessment | None:
        """The assessment, once a `Conduct` has finished the exercise."""
        return self._attempt.memory.result

    @property
    def over(self) -> bool:
        """Whether the time is up or each goal is reached. A station's own day has no end."""
        card, now = self.exercise.card, self.engine.now
        if card is None:
            return False
        return now >= card.duration or not (card.shift or None in self._score.goals(now))

    def skip(self) -> Answer:
        """Moves the clock on to the next thing to do, but not past the end."""
        card = self.exercise.card
        return skip(self.engine, card.duration if card else None, lambda: self.over)

    def holds(self, condition: Condition) -> bool:
        return condition.holds(self.facts())

    @property
    def goals(self) -> tuple[Millis | None, ...]:
        """When each goal was reached."""
        return self._score.goals(self.engine.now)

    def facts(self) -> Facts:
        return self._score.facts(self.engine.now)

    def assessment(self) -> Assessment:
        """The result if the exercise ended now."""
        result = self._score.assessment(now := self.engine.now)
        if self.exercise.shift is None:
            return result
        has_gone = (Stage.LEAVING, Stage.GONE, Stage.ENDED)
        delays = [r.delay for r in self.trains() if r.stage in has_gone or r.delay > PUNCTUAL]
        punctual = sum(delay <= PUNCTUAL for delay in delays)
        counts = len(delays), punctual, sum(delays)
        summary = ShiftSummary(self.exercise.station.name, *counts, self._score.stuj(now))
        return replace(result, shift=summary)

    def trains(self) -> list[LogRow]:
        """The log's rows of the trains that have come, or have been due to, in its order."""
        dispatching, now = self.railway.dispatching, self.engine.now
        entries = sorted(dispatching.log.table.values(), key=lambda entry: (entry.at, entry.id))
        trains = (e for e in entries if not e.shunts and (e.section or (e.due or 0) <= now))
        return [dispatching.rows.row(entry, now) for entry in trains]

    def report(self) -> Training:
        """What the desks are told besides the states."""
        bookings = self._board.bookings(self.engine, self.schedule)
        return Training(bookings, self._score.pedestrians(self.engine.now), self.attempt())

    def attempt(self) -> Attempt | None:
        """How the exercise stands. A station's own day is no attempt at anything."""
        if (card := self.card) is None:
            return None
        result = self.result
        is_guided = not (result or self.exam or card.shift or self.over)
        return Attempt(
            card=card,
            exam=self.exam,
            trainee=self.trainee,
            begun=self.begun,
            goals=result.goals if result else self.goals,
            hint=self.coach.guidance().hint if is_guided else None,
            messages=self._events.messages,
            result=result,
            paths=tuple(self.paths(result.ended + 1)) if result else (),
            seed=self.exercise.exam_seed,
        )

    def paths(self, until: Millis) -> list[TrainPath]:
        """The plans of the trains offered before that time: timetabled, or added so far."""
        trains_for = self.exercise.trains_for
        paths = self.schedule.paths(0, until if trains_for is None else min(until, trains_for))
        for at, plan in self._attempt.memory.added:
            if at < until:
                paths += improvised_path(self.exercise.station, plan, at)
        return paths
