"""A running exercise, or a day of free running: what a backend holds."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from jop.backend.engine import SIMULATION, Engine
from jop.protocol.actions import AddTrain
from jop.protocol.events import Acted, Step
from jop.protocol.terms import Millis, Result
from jop.protocol.training import Assessment, Card, Hint, Progress, TrainPath
from jop.simulation.traffic import regular_traffic
from jop.station.load import load_station
from jop.training.copies import Copier
from jop.training.exercises.conditions import Condition
from jop.training.exercises.events import Events
from jop.training.exercises.format import Exercise
from jop.training.inputs import Abandoned, Input, Recording, inputs_of
from jop.training.scoring.assessor import Assessor
from jop.training.traffic.faults import RandomFaults, Rates
from jop.training.traffic.pedestrians import Arrivals, BlindUsers
from jop.training.traffic.schedule import Schedule, improvised_path
from jop.training.traffic.sources import timetable_of
from jop.training.traffic.timetable import MINUTE
from jop.training.traffic.trains import TimetabledTrains

COPY_EVERY = 15 * MINUTE
"""A rewind runs no more than this again, while steps are fed at least so often."""


class _Run(NamedTuple):
    engine: Engine
    events: Events
    faults: RandomFaults
    assessor: Assessor


class _Copy(NamedTuple):
    at: Millis
    steps: int
    frozen: bytes


def free_running(station_file: Path, start: Millis, seed: int = 0) -> Exercise:
    """The station's own day, from the time of day `start`. Raises InputError."""
    station = load_station(station_file)
    timetable = timetable_of(station, station_file)
    return Exercise(
        station_file=station_file, station=station, seed=seed, start=start, timetable=timetable
    )


class Session:
    """Work `engine` as any other, and pass all that its `take_steps` gives straight to `feed`."""

    def __init__(self, exercise: Exercise, *, guided: bool = True) -> None:
        """Unless `guided`, as in an exam, neither the card nor the progress holds hints."""
        self.exercise = exercise
        self.steps: list[Step] = []
        """The whole run so far."""
        opens = None if exercise.card else 0
        self.schedule = Schedule(
            exercise.station, exercise.timetable, exercise.seed, exercise.start, opens
        )
        self._guided = guided
        self._run = self._begin()
        conditions = [when for when, _ in exercise.goals] + [p.when for p in exercise.pitfalls]
        constants = exercise, exercise.events, self.schedule, *conditions
        self._copier = Copier[_Run](exercise.station, constants)
        self._copies = [_Copy(0, 0, self._copier.freeze(self._run))]

    @property
    def engine(self) -> Engine:
        """Another one after each `rewind`."""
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
        for step in steps:
            self.steps.append(step)
            self._run.assessor.feed(step)
        if self.engine.now >= self._copies[-1].at + COPY_EVERY:
            frozen = self._copier.freeze(self._run)
            self._copies.append(_Copy(self.engine.now, len(self.steps), frozen))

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
    def fault_rates(self) -> Rates:
        return self._run.faults.rates[-1][1]

    def set_fault_rates(self, rates: Rates) -> None:
        """From now on. Faults that are there already are still repaired."""
        self._run.faults.rates.append((self.engine.now, dict(rates)))

    def rewind(self, to: Millis) -> None:
        """Goes back to just after all that happened at `to`, and forgets the rest.

        `engine` is then a new one with no steps to take, and `steps` is the run up to `to`.
        """
        to = max(0, min(to, self.engine.now))
        rates = [change for change in self._run.faults.rates if change[0] <= to]
        self._copies = [copy for copy in self._copies if copy.at <= to]
        copy = self._copies[-1]
        again = [step for step in self.steps[copy.steps :] if step.at <= to]
        del self.steps[copy.steps :]
        self._run = self._copier.thaw(copy.frozen)
        self._run.faults.rates = rates
        for step in again:
            for each in inputs_of(step):
                self._repeat(each, step.at)
        self.engine.advance(to)
        self.feed(self.engine.take_steps())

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

    def _repeat(self, what: Input, at: Millis) -> None:
        """The sources give their own stimuli again by themselves."""
        if isinstance(what, Acted) and what.operator == SIMULATION:
            return
        self.engine.advance(at)
        match what:
            case Acted(action, operator):
                self.engine.act(action, operator)
            case Abandoned(desk):
                self.engine.abandon(desk)
            case Recording(works):
                self.engine.set_recording(works)

    def _pass_time(self) -> None:
        self._run.assessor.aims.pass_time(self._run.assessor.within(self.engine.now))

    def _hint(self) -> Hint | None:
        return next((hint for when, hint in self.exercise.hints if self.holds(when)), None)
