"""`jop check`: a station's format and design rules, a timetable, or an exercise."""

import logging
import sys
from contextlib import suppress
from pathlib import Path

import click

from jop.cli.output import say
from jop.errors import InputError, Mistake
from jop.language import msg, template
from jop.loading import bundled_stations, find_station, load_station
from jop.loading.inspection import inspect_station
from jop.reading.findings import MAX_LISTED, Severity
from jop.station.model import Station
from jop.text import fold
from jop.timetable.file_kinds import is_meant_as_timetable
from jop.timetable.reading import Found, check_timetable, look_up
from jop.timetable.table import Table
from jop.training.exercises.load import find_exercise, is_exercise, load_exercise, timetable_named


@click.command()
@click.argument("name", metavar="FILE")
@click.option("--station", help="For a timetable: its station, a bundled name or a file.")
def command(name: str, station: str | None) -> None:
    """Checks a station with its timetable, a timetable or an exercise, and lists the findings.

    FILE may be the name of a bundled station or of an exercise.

    Exit status: 0 it may be used (warnings allowed), 1 the station is unsafe, 2 FILE is unusable.
    """
    file = Path(name) if is_meant_as_timetable(Path(name)) else _find(name)
    is_toml = file.suffix.lower() == ".toml"
    if station is not None and is_toml:
        raise click.UsageError(msg("--station goes only with a timetable"))
    if station is not None or is_meant_as_timetable(file):
        station_file = _station_of(file) if station is None else find_station(station)
        _check_timetable(Found(file, []), load_station(station_file, unchecked=True))
    elif is_exercise(file):
        _check_exercise(file)
    else:
        _check_station(file)


def _find(name: str) -> Path:
    try:
        return find_station(name)
    except InputError:
        with suppress(InputError):
            return find_exercise(name)
        raise


def _station_of(timetable: Path) -> Path:
    """The station file beside a timetable, or else the bundled station of its name."""
    Table(timetable)  # A file that is no timetable is named for what it is, and not asked about.
    if (beside := timetable.with_suffix(".toml")).is_file():
        return beside
    if bundled := bundled_stations().get(fold(timetable.stem)):
        return bundled
    cause = msg(
        "has no {beside} beside it; say whose timetable it is with --station", beside=beside.name
    )
    raise InputError.at(timetable, None, cause)


def _check_station(file: Path) -> None:
    """Checks a station and then its timetable. The exit status is the station's alone."""
    inspection = inspect_station(file)
    if inspection.of(Severity.ERROR):
        click.echo(inspection.report(*Severity), err=True)
        sys.exit(2)
    unsafe, warnings = len(inspection.of(Severity.SAFETY)), len(inspection.of(Severity.WARNING))
    if inspection.findings:
        say(inspection.report(*Severity))
    station, found = inspection.require(), look_up(file)
    try:
        _check_timetable(found, station)
    except InputError as error:
        say(str(error))
        say(
            msg(
                "{file} cannot be used, so its trains cannot be run",
                file=Path(found.file or file).name,
            )
        )
    verdict = (
        template("{name} must not be started") if unsafe else template("{name} may be started")
    )
    counts = msg("safety: {unsafe}, warnings: {warnings}", unsafe=unsafe, warnings=warnings)
    say(f"{msg(verdict, name=station.name)} ({counts})")
    sys.exit(1 if unsafe else 0)


def _check_exercise(file: Path) -> None:
    logging.disable(logging.WARNING)  # What loading would log is listed below.
    try:
        exercise = load_exercise(file)
    finally:
        logging.disable(logging.NOTSET)
    if named := timetable_named(file):
        found = Found(named, []) if isinstance(named, Path) else look_up(exercise.station_file)
        _check_timetable(found, exercise.station)
    say(msg("{file} may be played at {station}", file=file.name, station=exercise.station.name))


def _check_timetable(found: Found, station: Station) -> None:
    """Lists a timetable's warnings, and sums it up. Raises InputError if it cannot be used."""
    _list(found.warnings)
    if found.file:
        timetable, warnings = check_timetable(found.file, station)
        _list(warnings)
        counts = msg(
            "trains: {trains}, warnings: {warnings}",
            trains=len(timetable),
            warnings=len(found.warnings) + len(warnings),
        )
        say(
            msg(
                "{file} may be used at {station} ({counts})",
                file=found.file.name,
                station=station.name,
                counts=counts,
            )
        )


def _list(warnings: list[Mistake]) -> None:
    for warning in warnings[:MAX_LISTED]:
        say(str(warning))
    if len(warnings) > MAX_LISTED:
        say(msg("and {count} more", count=len(warnings) - MAX_LISTED))
