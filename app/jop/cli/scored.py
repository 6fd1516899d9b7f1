"""Sets up what `jop serve` runs with a score: an exercise, a shift, or a saved one of these."""

import atexit
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

import click
import msgspec

from jop.backend.log import log
from jop.dates import today_at
from jop.errors import InputError
from jop.journal.writer import Appender
from jop.language import msg
from jop.loading import find_station
from jop.protocol.shifts import Shift
from jop.protocol.training import Assessment
from jop.training import saves
from jop.training.exercise_run import ExerciseRun
from jop.training.exercise_runner import ExerciseRunner
from jop.training.exercises.load import find_exercise, load_exercise
from jop.training.results import save_result
from jop.training.shift import shift_exercise


class Scored:
    def __init__(
        self,
        station: str | None,
        exercise: str | None,
        shift: str | None,
        resume: Path | None,
        trainee: str,
        *,
        exam: bool,
        seed: int | None = None,
    ) -> None:
        """It takes one of `exercise`, `shift` and `resume`. Raises InputError and UsageError."""
        file = None if station is None or resume else find_station(station)
        self._file, self._saved = resume, saves.read_saved(resume) if resume else None
        self._trainee, self.exam = trainee, exam
        if self._saved:
            copies = TemporaryDirectory(prefix="jop-")
            atexit.register(copies.cleanup)
            self.exercise = saves.exercise_of(self._saved, Path(copies.name))
            self._trainee, self.exam = trainee or self._saved.head.trainee, self._saved.head.exam
        elif exercise is not None:
            self.exercise = load_exercise(find_exercise(exercise), seed=seed)
            if file and not file.samefile(self.exercise.station_file):
                raise click.UsageError(
                    msg("the exercise is set at {station}", station=self.exercise.station.name)
                )
        elif file is None:
            raise click.UsageError(msg("--shift needs a STATION"))
        else:
            self.exercise = shift_exercise(file, _read_shift(shift or ""))

    @property
    def origin(self) -> datetime:
        return today_at(timedelta(milliseconds=self.exercise.start))

    def runner(self, journal: Appender, *, virtual: bool, save: bool) -> ExerciseRunner:
        """Starts the run. A shift whose journal is there already carries on from that."""

        def keep(name: str, result: Assessment) -> None:
            try:
                save_result(name, result, guided=not self.exam, journal=journal.folder)
            except InputError as error:
                log.error("%s", error)

        run = ExerciseRun(self.exercise, self._trainee, exam=self.exam, memory=journal.memory)
        if is_resumed := bool(self._saved and not journal.memory):
            assert self._saved and self._file
            saves.resume(run, self._saved, self._file)
        saver = saves.Saver(run, self._file) if save or self._file else None
        return ExerciseRunner(
            run, journal, keep, virtual=virtual, saver=saver, is_resumed=is_resumed
        )


def _read_shift(text: str) -> Shift:
    try:
        return msgspec.json.decode(text, type=Shift)
    except msgspec.DecodeError as error:
        raise click.UsageError(f"--shift: {error}") from None
