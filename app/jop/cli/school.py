"""Gives a desk the exercises and the past results. Neither is loaded until it is asked for."""

from pathlib import Path

from jop.errors import InputError
from jop.link.launch import BackendProcess
from jop.protocol.training import PastResult
from jop.workstation.training.school import Listed, School


def new_school(lang: str | None) -> School:
    return School(_exercises, _results, lang)


def start_chosen(school: School, data: Path | None, *, virtual: bool = False) -> BackendProcess:
    """Makes the chosen exercise the current one. Raises InputError."""
    from jop.training.exercises.load import load_exercise

    assert school.chosen is not None
    file, free = school.chosen.resolve(), school.free
    school.current, school.chosen, school.free = None if free else file, None, False
    station = str(load_exercise(file).station_file)
    if free:
        return BackendProcess(station, data=data, virtual=virtual)
    args = [f"--exercise={file}", f"--trainee={school.trainee}"]
    return BackendProcess(station, data=data, virtual=virtual, args=args + ["--exam"] * school.exam)


def _exercises() -> list[Listed]:
    from jop.training.exercises.load import exercise_files

    return [_listed(file) for file in exercise_files().values()]


def _listed(file: Path) -> Listed:
    from jop.training.exercises.load import load_exercise

    try:
        return Listed(file, load_exercise(file).card)
    except InputError as error:
        return Listed(file, None, str(error))


def _results() -> list[PastResult]:
    from jop.training.results import past_results

    return past_results()
