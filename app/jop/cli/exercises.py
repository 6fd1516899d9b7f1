"""Gives a desk the exercises, saved runs and past results, each loaded when it is asked for."""

from itertools import dropwhile, islice
from pathlib import Path

import msgspec

from jop.errors import InputError
from jop.link.launch import BackendProcess, start_shift
from jop.paths import CONFIG
from jop.protocol.training import PastResult
from jop.workstation.training.catalogue import CatalogueEntry, ExerciseCatalogue, SavedEntry
from jop.workstation.training.remembered_name import remembered_name


def new_catalogue(lang: str | None) -> ExerciseCatalogue:
    return ExerciseCatalogue(_exercises, _results, lang, _stations, _saves, _following)


def start_chosen(
    catalogue: ExerciseCatalogue, data: Path | None, *, virtual: bool = False
) -> BackendProcess:
    """Starts the backend of what has been chosen, and takes the choice back. Raises InputError."""
    assert catalogue.chosen is not None
    file, free, shift = catalogue.chosen.resolve(), catalogue.free, catalogue.shift
    is_exercise, resumes = not (shift or catalogue.resumes), catalogue.resumes
    catalogue.current = file if is_exercise and not free else None
    catalogue.chosen, catalogue.free, catalogue.shift, catalogue.resumes = None, False, None, False
    trainee, seed = catalogue.trainee or remembered_name(), catalogue.seed
    catalogue.seed = None
    if shift:
        setting = msgspec.json.encode(shift).decode()
        return start_shift(str(file), setting, data, trainee, virtual=virtual)
    if resumes:
        return BackendProcess("", data=data, virtual=virtual, args=[f"--resume={file}"])
    from jop.training.exercises.load import load_exercise

    station = str(load_exercise(file).station_file)
    if free:
        return BackendProcess(station, data=data, virtual=virtual)
    args = [f"--exercise={file}", f"--trainee={trainee}", "--save"]
    if catalogue.exam:
        args += "--exam", f"--seed={'random' if seed is None else seed}"
    return BackendProcess(station, data=data, virtual=virtual, args=args)


def _stations() -> dict[str, Path]:
    from jop.loading import load_station

    files = sorted((CONFIG / "stations").glob("*.toml"))
    return {load_station(file).name: file for file in files}


def _saves() -> list[SavedEntry]:
    from jop.training.saves import read_saved, saved_files

    def listed(file: Path) -> SavedEntry:
        try:
            return SavedEntry(file, read_saved(file).head)
        except InputError as error:
            return SavedEntry(file, None, str(error))

    return list(map(listed, saved_files()))


def _exercises() -> list[CatalogueEntry]:
    from jop.training.exercises.load import exercise_files

    return [_listed(file) for file in exercise_files().values()]


def _following(name: str) -> CatalogueEntry | None:
    from jop.training.exercises.load import exercise_files

    files = exercise_files()
    later = islice(dropwhile(lambda each: each != name, files), 1, None)
    return next((entry for each in later if (entry := _listed(files[each])).card), None)


def _listed(file: Path) -> CatalogueEntry:
    from jop.training.exercises.load import load_exercise

    try:
        exercise = load_exercise(file)
    except InputError as error:
        return CatalogueEntry(file, None, str(error))
    return CatalogueEntry(file, exercise.card, exam_card=exercise.exam_card)


def _results() -> list[PastResult]:
    from jop.training.results import past_results

    return past_results()
