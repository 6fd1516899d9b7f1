"""The score as a port: shows each step to the criteria, and adds their findings up."""

from collections.abc import Iterable

from jop.engine.ports import Port
from jop.protocol.events import Step
from jop.protocol.record import apply_step
from jop.protocol.states import State, States
from jop.protocol.terms import Millis
from jop.protocol.training import FULL_SCORE, Assessment, Category, Waiting
from jop.store import Record
from jop.traffic.pedestrians import Arrivals, WaitingCount
from jop.training.exercises.conditions import Facts
from jop.training.exercises.format import Exercise
from jop.training.scoring.criterion import Criterion
from jop.training.scoring.delay import Delay
from jop.training.scoring.goals import Goals
from jop.training.scoring.merits import Work
from jop.training.scoring.procedure import Alarms, Procedure
from jop.training.scoring.safety import Safety
from jop.training.scoring.stuj import NeedlessStuj
from jop.training.scoring.talk import Talk
from jop.training.scoring.working import Working


def assess(exercise: Exercise, steps: Iterable[Step], end: Millis) -> Assessment:
    """The result of a whole run, such as the steps of a stored journal."""
    score = Score(exercise)
    for step in steps:
        if step.at <= end:
            score.see(step)
    return score.assessment(end)


class Score(Port):
    """Offers no input, and takes no notice of what happens after the exercise's time is up."""

    def __init__(self, exercise: Exercise) -> None:
        station, allowances, card = exercise.station, exercise.allowances, exercise.card
        self._exercise = exercise
        self._end = card.duration if card else None
        self._before: dict[str, State] = {}
        self._after: dict[str, State] = {}
        self._people = WaitingCount(Arrivals(station, exercise.seed, exercise.start), self._end)
        self._goals = Goals(exercise)
        self._safety = Safety(station, whole_job=exercise.whole_job)
        self._stuj = NeedlessStuj(station, allowances.stuj, excuses_faults=bool(exercise.shift))
        self._criteria: dict[str, Criterion] = {
            "goals": self._goals,
            "safety": self._safety,
            "working": Working(exercise),
            "procedure": Procedure(station),
            "alarms": Alarms(station.name, allowances.acknowledge),
            "stuj": self._stuj,
            "delay": Delay(exercise),
        }
        if exercise.whole_job:
            self._criteria["talk"] = Talk(exercise)
        records = {f"score.{name}": Record(each.memory) for name, each in self._criteria.items()}
        self._work = Work(exercise)
        self.tables = {**records, "score.work": Record(self._work.memory), **self._people.tables}

    def resume(self, now: Millis, states: States) -> None:
        self._before, self._after = dict(states), dict(states)

    def see(self, step: Step) -> None:
        self._goals.pass_time(self._within(step.at), self._before)
        apply_step(self._after, step)
        if step.at == self._within(step.at):
            for criterion in self._criteria.values():
                criterion.see(step, self._before, self._after)
            self._people.see(step)
            self._work.see(step, self._before)
        apply_step(self._before, step)

    def facts(self, now: Millis) -> Facts:
        """What the exercise's conditions are judged by at that time."""
        self._goals.pass_time(self._within(now), self._after)
        return self._goals.facts(self._after)

    def goals(self, now: Millis) -> tuple[Millis | None, ...]:
        """When each goal was reached."""
        self._goals.pass_time(self._within(now), self._after)
        return self._goals.reached

    def pedestrians(self, now: Millis) -> tuple[Waiting, ...]:
        return self._people.counts(now) if self._exercise.pedestrians else ()

    def assessment(self, now: Millis) -> Assessment:
        """The result if the run ended now. To pass takes each goal, nothing unsafe and the mark."""
        exercise, now = self._exercise, self._within(now)
        goals = self.goals(now)
        found = [finding for each in self._criteria.values() for finding in each.findings(now)]
        found.sort(key=lambda finding: finding.at)
        score = max(FULL_SCORE - sum(finding.points for finding in found), 0)
        is_fatal = any(each.category in (Category.GOAL, Category.SAFETY) for each in found)
        return Assessment(
            exercise=exercise.card.name if exercise.card else "",
            ended=now,
            score=score,
            passed=score >= exercise.pass_mark and not is_fatal,
            findings=tuple(found),
            goals=goals,
            pedestrians=self.pedestrians(now),
            incidents=tuple(self._safety.memory.incidents),
            merits=self._work.merits(found, self.stuj(now)),
            seed=exercise.exam_seed,
            measures=tuple(self._work.memory.measures),
        )

    def stuj(self, now: Millis) -> dict[str, Millis]:
        """For how long each crossing has given Stůj."""
        return self._stuj.totals(self._within(now))

    def _within(self, now: Millis) -> Millis:
        return now if self._end is None else min(now, self._end)
