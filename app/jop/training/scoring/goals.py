"""An exercise's own goals and pitfalls."""

from collections.abc import Iterator

from msgspec import Struct

from jop.protocol.actions import Action
from jop.protocol.calls import Call, Phrase, Say
from jop.protocol.events import Acted, Outcome, Step
from jop.protocol.states import States, TrainState
from jop.protocol.terms import Millis, Result
from jop.protocol.training import Category, Finding, Reason
from jop.training.exercises.conditions import Facts
from jop.training.exercises.format import Exercise
from jop.training.scoring.criterion import documented

GOAL_POINTS = 60
"""Shared among the goals."""


class _GoalsMemory(Struct):
    held_at: list[Millis | None]
    """When each goal's and then each pitfall's condition first held."""
    now: Millis = -1
    done: list[Action] = []
    left: dict[str, str] = {}
    called: list[tuple[Phrase, str]] = []


class Goals:
    """A goal is reached, and a pitfall fallen into, the first time that its condition holds."""

    def __init__(self, exercise: Exercise) -> None:
        self._exercise = exercise
        self._conditions = [when for when, _ in exercise.goals]
        self._conditions += (pitfall.when for pitfall in exercise.pitfalls)
        self._times = sorted({time for each in self._conditions for time in each.times})
        self.memory = _GoalsMemory([None] * len(self._conditions))

    @property
    def reached(self) -> tuple[Millis | None, ...]:
        return tuple(self.memory.held_at[: len(self._exercise.goals)])

    def facts(self, states: States) -> Facts:
        memory = self.memory
        return Facts(states, memory.now, memory.done, memory.left, memory.called)

    def see(self, step: Step, before: States, after: States) -> None:
        if not self._conditions:
            return
        memory = self.memory
        acted = (event for event in step.events if isinstance(event, Acted))
        done = [event.action for event in acted if event.answer.result is Result.DONE]
        # A call counts once it has been heard, and only if its slots were right.
        done = [action for action in done if not isinstance(action, Say)]
        if isinstance(call := step.input, Call) and not call.mistaken:
            phrase = Phrase.UNDERSTOOD if call.phrase is Phrase.CLEARANCE_REPEATED else call.phrase
            if call.outgoing:
                done.append(call.answer(phrase))
            elif (call.phrase, call.subject) not in memory.called:
                memory.called.append((call.phrase, call.subject))
        done += (event.order for event in documented(step, Outcome.CONFIRMED))
        memory.done += (action for action in done if action not in memory.done)
        gone = (before.get(key) for key in step.gone)
        memory.left |= {each.number: each.section for each in gone if isinstance(each, TrainState)}
        memory.now = step.at
        self._judge(after)

    def pass_time(self, now: Millis, states: States) -> None:
        """Judges at each time up to now that a condition names, when no step would have."""
        memory = self.memory
        for time in self._times if states else ():
            if memory.now < time <= now:
                memory.now = time
                self._judge(states)
        memory.now = now

    def findings(self, now: Millis) -> Iterator[Finding]:
        goals = self._exercise.goals
        share, rest = divmod(GOAL_POINTS, len(goals) or 1)
        for index, ((_, text), at) in enumerate(zip(goals, self.reached, strict=True)):
            if at is None:
                points = share + (index < rest) or 1
                yield Finding(
                    now, Reason.GOAL_MISSED, Category.GOAL, points, "briefing", detail=text
                )
        for pitfall, at in zip(
            self._exercise.pitfalls, self.memory.held_at[len(goals) :], strict=True
        ):
            if at is not None:
                category = Category.SAFETY if pitfall.safety else Category.PROCEDURE
                clause = pitfall.clause or "briefing"
                yield Finding(
                    at, Reason.PITFALL, category, pitfall.points, clause, detail=pitfall.text
                )

    def _judge(self, states: States) -> None:
        facts, held_at = self.facts(states), self.memory.held_at
        for index, condition in enumerate(self._conditions):
            if held_at[index] is None and condition.holds(facts):
                held_at[index] = facts.now
