"""Gives a desk the exercises and the past results. Neither is loaded until it is asked for."""

from pathlib import Path

from jop.errors import InputError
from jop.link.launch import BackendProcess
from jop.protocol.training import PastResult
from jop.workstation.training.catalogue import CatalogueEntry, ExerciseCatalogue


def new_catalogue(lang: str | None) -> ExerciseCatalogue:
    return ExerciseCatalogue(_exercises, _results, lang)


def start_chosen(
    catalogue: ExerciseCatalogue, data: Path | None, *, virtual: bool = False
) -> BackendProcess:
    """Starts the chosen exercise's backend, and makes it the current one. Raises InputError."""
    from jop.training.exercises.load import load_exercise

    assert catalogue.chosen is not None
    file, free = catalogue.chosen.resolve(), catalogue.free
    catalogue.current, catalogue.chosen, catalogue.free = None if free else file, None, False
    station = str(load_exercise(file).station_file)
    if free:
        return BackendProcess(station, data=data, virtual=virtual)
    args = [f"--exercise={file}", f"--trainee={catalogue.trainee}"]
    return BackendProcess(
        station, data=data, virtual=virtual, args=args + ["--exam"] * catalogue.exam
    )


def _exercises() -> list[CatalogueEntry]:
    from jop.training.exercises.load import exercise_files

    return [_listed(file) for file in exercise_files().values()]


def _listed(file: Path) -> CatalogueEntry:
    from jop.training.exercises.load import load_exercise

    try:
        return CatalogueEntry(file, load_exercise(file).card)
    except InputError as error:
        return CatalogueEntry(file, None, str(error))


def _results() -> list[PastResult]:
    from jop.training.results import past_results

    return past_results()
