"""What an exercise means to happen, as far as its model answer, goals, hints and events tell."""

from jop.protocol.actions import Action, AddTrain, Order
from jop.training.exercises.conditions import is_like
from jop.training.exercises.format import Exercise
from jop.training.exercises.programs import actions_of


class Intent:
    def __init__(self, exercise: Exercise) -> None:
        terms = [term for goal, _ in exercise.goals for term in goal.terms() if term.wanted]
        self._places = {(term.train, term.place) for term in terms}
        self.is_spelt_out = any(hint.action for hint in exercise.hints)
        """Whether its hints state their actions. If not, those are told from the conditions."""
        self._happening = [a for event in exercise.events for a in actions_of(event.program)]
        self._meant = [
            *actions_of(exercise.solution),
            *(term.action for term in terms if term.action),
            *(hint.action for hint in exercise.hints if hint.action),
        ]

    def includes(self, action: Action) -> bool:
        """Whether the action is part of the exercise, at one time or another."""
        return any(is_like(action, each) for each in (*self._meant, *self._happening))

    def has(self, command: str) -> bool:
        """Whether the exercise uses that command anywhere."""
        return any(isinstance(each, Order) and each.name == command for each in self._meant)

    def needs(self, number: str, section: str) -> bool:
        """Whether a goal wants that train on that section."""
        return (number, section) in self._places

    def comes_again(self, number: str) -> bool:
        """Whether more than one train has that number."""
        return sum(isinstance(a, AddTrain) and a.number == number for a in self._happening) > 1
