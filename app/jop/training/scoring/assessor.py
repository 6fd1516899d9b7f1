"""Adds the parts of the score up."""

from collections.abc import Iterable

from jop.protocol.events import Step
from jop.protocol.record import apply_step
from jop.protocol.states import State
from jop.protocol.terms import Millis
from jop.protocol.training import FULL_SCORE, Assessment, Category, Waiting
from jop.training.exercises.format import Exercise
from jop.training.scoring.aims import Aims
from jop.training.scoring.alarms import Alarms
from jop.training.scoring.delay import Delay
from jop.training.scoring.judge import Judge
from jop.training.scoring.procedure import Procedure
from jop.training.scoring.safety import Safety
from jop.training.scoring.stuj import NeedlessStuj
from jop.training.traffic.pedestrians import Arrivals, WaitingCount


def assess(exercise: Exercise, steps: Iterable[Step], end: Millis) -> Assessment:
    """The result of a whole run, such as the steps of a stored journal."""
    assessor = Assessor(exercise)
    for step in steps:
        if step.at <= end:
            assessor.feed(step)
    return assessor.assessment(end)


class Assessor:
    """Takes no notice of what happens after the exercise's time is up."""

    def __init__(self, exercise: Exercise) -> None:
        station, allowances = exercise.station, exercise.allowances
        self.aims = Aims(exercise)
        self._exercise = exercise
        self._before: dict[str, State] = {}
        self._after: dict[str, State] = {}
        self._people = WaitingCount(Arrivals(station, exercise.seed, exercise.start))
        self._judges: tuple[Judge, ...] = (
            self.aims,
            Safety(station),
            Procedure(station.name),
            Alarms(station.name, allowances.acknowledge),
            NeedlessStuj(station, allowances.stuj),
            Delay(station, allowances.delay),
        )

    def feed(self, step: Step) -> None:
        if step.at == self.within(step.at):
            apply_step(self._after, step)
            for judge in self._judges:
                judge.see(step, self._before, self._after)
            self._people.feed(step)
            apply_step(self._before, step)

    def within(self, now: Millis) -> Millis:
        card = self._exercise.card
        return min(now, card.duration) if card else now

    def pedestrians(self, now: Millis) -> tuple[Waiting, ...]:
        return self._people.counts(self.within(now)) if self._exercise.pedestrians else ()

    def assessment(self, now: Millis) -> Assessment:
        """As if the run ended now. It passes with every goal, nothing unsafe and the pass mark."""
        exercise, now = self._exercise, self.within(now)
        found = [finding for judge in self._judges for finding in judge.findings(now)]
        found.sort(key=lambda finding: finding.at)
        score = max(FULL_SCORE - sum(finding.points for finding in found), 0)
        is_fatal = any(each.category in (Category.GOAL, Category.SAFETY) for each in found)
        return Assessment(
            exercise=exercise.card.name if exercise.card else "",
            ended=now,
            score=score,
            passed=score >= exercise.pass_mark and not is_fatal,
            findings=tuple(found),
            goals=self.aims.goals,
            pedestrians=self.pedestrians(now),
        )
