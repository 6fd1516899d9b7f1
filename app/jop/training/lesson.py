"""An exercise at a desk: it waits for the trainee to begin, and its result is kept."""

from collections.abc import Callable

from msgspec.structs import replace

from jop.protocol.terms import Millis
from jop.protocol.training import Assessment, Attempt, Training
from jop.training.exercises.format import Exercise
from jop.training.session import Session
from jop.training.traffic.board import Board


class Lesson:
    """A coach for a backend. `keep` is given the trainee's name and each result."""

    def __init__(
        self,
        exercise: Exercise,
        trainee: str,
        keep: Callable[[str, Assessment], None],
        *,
        exam: bool,
    ) -> None:
        """With no name for the `trainee`, it is whoever was last in control."""
        assert exercise.card is not None
        self._session = Session(exercise, guided=not exam)
        self.history = self._session.history
        self._card = replace(exercise.card, hints=())
        self._board = Board(self._session.schedule, exercise.trains_for)
        self._keep, self._exam = keep, exam
        self._begun = self._given_up = False
        self._named = self._trainee = trainee.strip()
        self._result: Assessment | None = None

    def report(self) -> Training:
        session, result = self._session, self._result
        progress = session.progress()
        attempt = Attempt(
            card=self._card,
            exam=self._exam,
            trainee=self._trainee,
            begun=self._begun or session.engine.now > 0,
            goals=result.goals if result else progress.goals,
            hint=None if result else progress.hint,
            messages=progress.messages,
            result=result,
            paths=tuple(session.paths(0, result.ended + 1)) if result else (),
        )
        return Training(self._board.bookings(session.engine), progress.pedestrians, attempt)

    def begin(self) -> bool:
        waited, self._begun = not self._begun and self._session.engine.now == 0, True
        return waited and self._result is None

    def finish(self) -> bool:
        self._given_up = True
        return self._result is None

    def review(self, trainee: str) -> bool:
        if self._result:
            return False
        self._trainee = self._named or trainee or self._trainee
        if self._given_up or self._session.over:
            self._result = self._session.assessment()
            self._keep(self._trainee, self._result)
        return self._result is not None

    def rewind(self, to: Millis) -> None:
        """A result stands, unless the run goes back to before it."""
        self.history.rewind(to)
        if self._result and self._session.engine.now < self._result.ended:
            self._result, self._given_up = None, False
