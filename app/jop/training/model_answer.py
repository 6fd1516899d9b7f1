"""An exercise's model answer as journal entries, for a desk to replay."""

from datetime import UTC, datetime
from threading import Thread

from msgspec.structs import replace

from jop.dates import MILLISECOND
from jop.protocol.events import Step
from jop.protocol.messages import Page
from jop.protocol.record import Entry, Query
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises.format import Exercise
from jop.training.exercises.play import Player


class ModelAnswer:
    """Plays it on an engine and a thread of its own, so that the backend goes on answering."""

    def __init__(self, exercise: Exercise, origin: datetime) -> None:
        """`origin` is the date of 0 on the station's clock."""
        self._exercise, self._origin = exercise, origin
        self._entries: list[Entry] = []
        self._player = Thread(target=self._play, name="model answer", daemon=True)
        self._player.start()

    def page(self, query: Query, request_id: str) -> Page:
        """The entries after the query's cursor. A page is empty while they are yet to be played."""
        is_whole, after = not self._player.is_alive(), query.cursor or 0
        entries = tuple(self._entries[after : after + query.limit])
        last = after + len(entries)
        return Page(request_id, entries, None if is_whole and last >= len(self._entries) else last)

    def _play(self) -> None:
        run = ExerciseRun(self._exercise)
        result = Player(run, self._keep, lambda line, text: None).play(self._exercise.solution)
        self._keep([Step(max(result.ended, run.engine.now))])

    def _keep(self, steps: list[Step]) -> None:
        for step in steps:
            dates = self._origin + step.at * MILLISECOND, datetime.now(UTC)
            shown = replace(step, outputs=(), input=None)
            self._entries.append(Entry(len(self._entries) + 1, *dates, shown))
