"""Saves a shift or an exercise in a file of its own, and takes it up again exactly there.

The file holds the station, the timetable and the exercise as they were, so that it does not
depend on any other.
"""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

import msgspec
from msgspec import Raw, Struct

from jop.errors import InputError
from jop.files import make_folder_for, numbered, write_file
from jop.language import msg
from jop.loading import load_station
from jop.paths import user_data
from jop.protocol.shifts import SavedHead, Shift
from jop.text import read_bytes, read_text
from jop.timetable.model import Timetable
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises.format import Exercise
from jop.training.exercises.load import load_exercise
from jop.training.shift import of_shift

FORMAT = 1
MAX_BYTES = 32 * 1024 * 1024
SUFFIX = ".jopsave"


class _Version(Struct):
    format: int


class Saved(_Version):
    head: SavedHead
    station_name: str
    """The stem of its file."""
    station: str
    timetable: Timetable
    rows: dict[str, Raw]
    exercise: str = ""
    shift: Shift | None = None
    seed: int | None = None
    """What the exercise has been varied with."""


class Saver:
    """Saves one run, each time to the same file."""

    def __init__(self, run: ExerciseRun, file: Path | None = None) -> None:
        exercise = run.exercise
        self.file, self._run = file, run
        self._station = read_text(exercise.station_file)
        self._exercise = read_text(exercise.file) if exercise.file else ""

    def save(self) -> Path:
        """Raises InputError if the file cannot be written."""
        run, exercise, now = self._run, self._run.exercise, datetime.now().astimezone()
        assert run.card is not None
        head = SavedHead(now, run.card, run.engine.now, run.trainee, run.exam)
        rows = {row: Raw(data) for row, data in run.engine.snapshot().rows().items()}
        sources = exercise.station_file.stem, self._station, exercise.timetable
        saved = Saved(
            FORMAT, head, *sources, rows, self._exercise, exercise.shift, exercise.exam_seed
        )
        stem = f"{now:%Y-%m-%d-%H%M}-{head.card.name}"
        make_folder_for(self.file or folder() / stem)
        self.file = self.file or numbered(folder(), stem, SUFFIX)
        write_file(self.file, msgspec.json.encode(saved))
        return self.file

    def discard(self) -> None:
        """Removes the file of a run that is over."""
        if self.file:
            with suppress(OSError):
                self.file.unlink()


def folder() -> Path:
    return user_data() / "saves"


def saved_files() -> list[Path]:
    """The latest first."""
    return sorted(folder().glob(f"*{SUFFIX}"), key=lambda file: -file.stat().st_mtime)


def read_saved(file: Path) -> Saved:
    """Raises InputError."""
    text = read_bytes(file, MAX_BYTES)
    try:
        if (version := msgspec.json.decode(text, type=_Version).format) > FORMAT:
            raise InputError.at(
                file, None, msg("has format {version}, which is newer; update jop", version=version)
            )
        return msgspec.json.decode(text, type=Saved)
    except (msgspec.DecodeError, RecursionError, UnicodeError) as error:
        raise InputError.at(
            file, None, msg("is not a saved shift or exercise: {error}", error=error)
        ) from None


def exercise_of(saved: Saved, place: Path) -> Exercise:
    """Makes the exercise again, from copies of its files that it writes into a folder."""
    station_file = _copy(place / "station", saved.station_name, saved.station)
    if saved.shift:
        return of_shift(station_file, load_station(station_file), saved.timetable, saved.shift)
    file = _copy(place / "exercise", saved.head.card.name, saved.exercise)
    return load_exercise(file, (station_file, saved.timetable), seed=saved.seed)


def resume(run: ExerciseRun, saved: Saved, file: Path) -> None:
    """Puts a new run of the saved exercise where that stood. Raises InputError."""
    try:
        run.engine.restore(run.engine.read({row: bytes(data) for row, data in saved.rows.items()}))
    except (msgspec.DecodeError, LookupError, ValueError) as error:
        raise InputError.at(
            file, None, msg("is damaged, and cannot be resumed: {error}", error=error)
        ) from None


def _copy(place: Path, stem: str, text: str) -> Path:
    file = place / f"{Path(stem).name}.toml"
    make_folder_for(file)
    write_file(file, text.encode())
    return file
