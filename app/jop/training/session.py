"""A running exercise, or a day of free running, with its score."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from jop.backend.engine import Engine
from jop.loading import load_station
from jop.protocol.actions import AddTrain
from jop.protocol.events import Acted, Step
from jop.protocol.terms import Millis, Result
from jop.protocol.training import Assessment, Card, Hint, Progress, TrainPath
from jop.simulation.traffic import regular_traffic
from jop.timetable.reading import timetable_of
from jop.timetable.schedule import Schedule, improvised_path
from jop.training.exercises.conditions import Condition
from jop.training.exercises.events import Events
from jop.training.exercises.format import Exercise
from jop.training.history import History
from jop.training.scoring.assessor import Assessor
from jop.training.traffic.faults import RandomFaults
from jop.training.traffic.pedestrians import Arrivals, BlindUsers
from jop.training.traffic.trains import TimetabledTrains


class _Run(NamedTuple):
    engine: Engine
    events: Events
    faults: RandomFaults
    assessor: Assessor

    def see(self, step: Step) -> None:
        self.events.see(step)
        self.assessor.feed(step)


def free_running(station_file: Path, start: Millis, seed: int = 0) -> Exercise:
    """The station's own day, from the time of day `start`. Raises InputError."""
    station = load_station(station_file)
    timetable = timetable_of(station, station_file)
    return Exercise(
        station_file=station_file, station=station, seed=seed, start=start, timetable=timetable
    )


class Session:
    """Work `engine` as any other, and after each action pass its `take_steps` to `feed`."""

    def __init__(self, exercise: Exercise, *, guided: bool = True) -> None:
        """Unless `guided`, as in an exam, neither the card nor the progress holds hints."""
        self.exercise = exercise
        opens = None if exercise.card else 0
        self.schedule = Schedule(
            exercise.station, exercise.timetable, exercise.seed, exercise.start, opens
        )
        self._guided = guided
        conditions = [when for when, _ in exercise.goals] + [p.when for p in exercise.pitfalls]
        constants = exercise, exercise.events, self.schedule, *conditions
        self.history = History(self._begin(), constants)

    @property
    def steps(self) -> list[Step]:
        """The whole run so far."""
        return self.history.steps

    @property
    def engine(self) -> Engine:
        """Another one after each rewind of the history."""
        return self._run.engine

    @property
    def card(self) -> Card | None:
        """What the trainee may be shown."""
        card = self.exercise.card
        return card if self._guided or card is None else replace(card, hints=())

    @property
    def over(self) -> bool:
        """When the time is up or every goal is reached. Free running never is."""
        card = self.exercise.card
        if card is None:
            return False
        self._pass_time()
        return self.engine.now >= card.duration or None not in self._run.assessor.aims.goals

    def feed(self, steps: Iterable[Step]) -> None:
        self.history.feed(steps)

    def holds(self, condition: Condition) -> bool:
        self._pass_time()
        return bool(self.steps) and condition.holds(self._run.assessor.aims.facts)

    def progress(self) -> Progress:
        run, now, over = self._run, self.engine.now, self.over
        return Progress(
            at=now,
            over=over,
            goals=run.assessor.aims.goals,
            hint=self._hint() if self._guided and not over else None,
            messages=tuple(run.events.messages),
            pedestrians=run.assessor.pedestrians(now),
        )

    def assessment(self) -> Assessment:
        return self._run.assessor.assessment(self.engine.now)

    def paths(self, since: Millis, until: Millis) -> list[TrainPath]:
        """The plans of the trains offered in that span: timetabled, or added so far."""
        last = until if self.exercise.trains_for is None else min(until, self.exercise.trains_for)
        paths = self.schedule.paths(since, last)
        timetabled = {working.number for working in self.exercise.timetable}
        for step in self.steps:
            match step.events:
                case [Acted(AddTrain() as plan, _, answer)] if answer.result is Result.DONE:
                    if since <= step.at < until and plan.number not in timetabled:
                        paths += improvised_path(self.exercise.station, plan, step.at)
        return paths

    @property
    def _run(self) -> _Run:
        return self.history.run

    def _begin(self) -> _Run:
        exercise, station = self.exercise, self.exercise.station
        engine = Engine(station)
        events = Events(exercise.events, engine.states)
        faults = RandomFaults(station, exercise.seed, exercise.faults)
        engine.sources += events, faults
        if exercise.timetable:
            trains = TimetabledTrains(self.schedule, engine.states, until=exercise.trains_for)
            engine.sources.append(trains)
        elif exercise.card is None:
            engine.sources.append(regular_traffic(station, seed=exercise.seed))
        if exercise.pedestrians:
            arrivals = Arrivals(station, exercise.seed, exercise.start)
            engine.sources.append(BlindUsers(arrivals, engine.states))
        engine.advance(0)
        return _Run(engine, events, faults, Assessor(exercise))

    def _pass_time(self) -> None:
        self._run.assessor.aims.pass_time(self._run.assessor.within(self.engine.now))

    def _hint(self) -> Hint | None:
        return next((hint for when, hint in self.exercise.hints if self.holds(when)), None)
