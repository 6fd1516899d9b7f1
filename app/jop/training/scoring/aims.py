"""An exercise's own goals and pitfalls."""

from collections.abc import Iterator

from jop.protocol.events import Acted, Outcome, Step
from jop.protocol.states import TrainState
from jop.protocol.terms import Millis, Result
from jop.protocol.training import Category, Finding, Reason
from jop.training.exercises.conditions import Facts
from jop.training.exercises.format import Exercise
from jop.training.picture import States
from jop.training.scoring.judge import documented

GOAL_POINTS = 60
"""Shared among the goals."""


class Aims:
    """A goal is reached, and a pitfall fallen into, the first time that its condition holds."""

    def __init__(self, exercise: Exercise) -> None:
        self.facts = Facts({})
        self._exercise = exercise
        self._conditions = [when for when, _ in exercise.goals]
        self._conditions += (pitfall.when for pitfall in exercise.pitfalls)
        self._held_at: list[Millis | None] = [None] * len(self._conditions)
        self._marks = sorted({t for each in self._conditions for t in each.times}, reverse=True)

    @property
    def goals(self) -> tuple[Millis | None, ...]:
        return tuple(self._held_at[: len(self._exercise.goals)])

    def see(self, step: Step, before: States, after: States) -> None:
        facts = self.facts
        facts.states = before or after
        self.pass_time(step.at)
        for event in step.events:
            if isinstance(event, Acted) and event.answer.result is Result.DONE:
                facts.done.add(event.action)
        facts.done.update(event.order for event in documented(step, Outcome.CONFIRMED))
        gone = (before.get(key) for key in step.gone)
        facts.left |= {each.number: each.section for each in gone if isinstance(each, TrainState)}
        facts.states = after
        self._judge()

    def pass_time(self, now: Millis) -> None:
        while self.facts.states and self._marks and self._marks[-1] <= now:
            self.facts.now = self._marks.pop()
            self._judge()
        self.facts.now = now

    def findings(self, now: Millis) -> Iterator[Finding]:
        self.pass_time(now)
        goals = self._exercise.goals
        share, rest = divmod(GOAL_POINTS, len(goals) or 1)
        for index, ((_, text), at) in enumerate(zip(goals, self.goals, strict=True)):
            if at is None:
                points = share + (index < rest) or 1
                yield Finding(
                    now, Reason.GOAL_MISSED, Category.GOAL, points, "briefing", detail=text
                )
        for pitfall, at in zip(self._exercise.pitfalls, self._held_at[len(goals) :], strict=True):
            if at is not None:
                category = Category.SAFETY if pitfall.safety else Category.PROCEDURE
                clause = pitfall.clause or "briefing"
                yield Finding(
                    at, Reason.PITFALL, category, pitfall.points, clause, detail=pitfall.text
                )

    def _judge(self) -> None:
        for index, condition in enumerate(self._conditions):
            if self._held_at[index] is None and condition.holds(self.facts):
                self._held_at[index] = self.facts.now
