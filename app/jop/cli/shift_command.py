"""`jop shift`: works a shift in a window, or has a script or the simulated dispatcher work it."""

import json
import re
from pathlib import Path
from random import randrange

import click

from jop.cli.reports import shift_json, shift_lines
from jop.dates import time_of_day_now
from jop.errors import InputError
from jop.language import msg
from jop.loading import find_station
from jop.protocol.shifts import LONGEST, SHORTEST, USUAL_LENGTH, Faults, Shift, Traffic
from jop.protocol.terms import DAY, HOUR, Millis
from jop.reading.words import Unreadable, Words
from jop.timetable.model import time_of_day
from jop.workstation.startup import default

USUAL_START = 6 * HOUR
"""With no window, so that a run can be repeated."""

_PATH = click.Path(path_type=Path, readable=False)


def _read_start(context: click.Context, option: click.Parameter, text: str | None) -> Millis | None:
    if text is None:
        return None
    if (start := time_of_day(text)) is None:
        raise click.BadParameter(msg("{text!r} is not a time of day; write it as 6:00", text=text))
    return start % DAY


def _read_length(context: click.Context, option: click.Parameter, text: str | None) -> Millis:
    if text is None:
        return USUAL_LENGTH
    try:
        words = Words(re.sub(r"(?<=[hm])(?=\d)", " ", text))
        length = words.time()
        while words:
            length += words.time()
    except Unreadable as error:
        raise click.BadParameter(str(error)) from None
    if not SHORTEST <= length <= LONGEST:
        raise click.BadParameter(msg("a shift lasts from 1m to 24h"))
    return length


@click.command()
@click.argument("station_name", metavar="[STATION]", required=False)
@click.option(
    "--start", metavar="H:MM", callback=_read_start, help="Default: now; with no window, 6:00."
)
@click.option("--length", metavar="SPAN", callback=_read_length, help="Such as 90m. Default: 2h.")
@click.option("--traffic", type=click.Choice([*map(str, Traffic)], False), default="normal")
@click.option("--faults", type=click.Choice([*map(str, Faults)], False), default="none")
@click.option(
    "--seed",
    type=click.IntRange(-(2**63), 2**63 - 1),
    metavar="N",
    help="The same seed gives the same delays and faults.",
)
@click.option("--auto", is_flag=True, help="Let the simulated dispatcher work, with no window.")
@click.option("--play", "script", type=_PATH, help="Play this script first, with no window.")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
@click.option(
    "--resume",
    type=_PATH,
    metavar="FILE",
    help="Go on with a saved shift or exercise; `last` for the latest.",
)
@click.option("--data", type=_PATH, metavar="DIR", help="Keep the journal in this folder.")
@click.option("--trainee", metavar="NAME", help="Keep the result under this name.")
@click.option("--lang", type=click.Choice(["cs", "en"]), help="The language of the windows.")
def command(
    station_name: str | None,
    start: Millis | None,
    length: Millis,
    traffic: str,
    faults: str,
    seed: int | None,
    auto: bool,
    script: Path | None,
    as_json: bool,
    resume: Path | None,
    data: Path | None,
    trainee: str | None,
    lang: str | None,
) -> None:
    """Work a shift at STATION: trains by its timetable, calls, faults, and a score at the end."""
    if as_json and not (auto or script):
        raise click.UsageError(msg("--json needs --auto or --play FILE"))
    if resume and (station_name or start is not None or seed is not None or auto or script):
        raise click.UsageError(msg("--resume opens a window on the shift as it was set up"))
    file = None if resume else find_station(station_name or default("station"))
    chosen = Traffic(traffic), Faults(faults)
    if file and (auto or script):
        shift = Shift(USUAL_START if start is None else start, length, *chosen, seed or 0)
        raise SystemExit(0 if _play(file, shift, script, data, trainee, auto, as_json) else 1)
    from jop.cli.desk import open_shift

    if file is None:
        open_shift(_saved(resume or Path("last")), None, lang, data, trainee or "")
        return
    seed = randrange(1_000_000) if seed is None else seed
    begins = time_of_day_now() if start is None else start
    shift = Shift(begins, length, *chosen, seed, opening=start is None)
    open_shift(file, shift, lang, data, trainee or "")


def _saved(named: Path) -> Path:
    from jop.training.saves import folder, read_saved, saved_files

    if str(named) == "last" and not named.exists():
        if not (files := saved_files()):
            raise InputError.at(folder(), None, msg("holds no saved shift or exercise"))
        named = files[0]
    read_saved(named)  # A broken one is refused in words, with or without a display.
    return named


def _play(
    file: Path,
    shift: Shift,
    script: Path | None,
    data: Path | None,
    trainee: str | None,
    auto: bool,
    as_json: bool,
) -> bool:
    """Prints the result, and says whether it is a pass."""
    from jop.script.batch import fresh_folder
    from jop.training.exercises.play import play_shift, read_play
    from jop.training.results import save_result
    from jop.training.shift import shift_exercise

    def say(line: int, text: str) -> None:
        click.echo(f"{script}:{line}: {text}", err=True)

    exercise = shift_exercise(file, shift)
    program = read_play(script, exercise) if script else ()
    folder = fresh_folder(data, file, alone=True) if data else None
    run = play_shift(exercise, program, folder, say, hand_over=auto)
    result, trains = run.assessment(), run.trains()
    if trainee:
        save_result(trainee, result, journal=folder)
    if as_json:
        click.echo(json.dumps(shift_json(result, trains, exercise.station.name, shift.start)))
    else:
        click.echo("\n".join(shift_lines(result, trains, exercise.station, shift.start)))
    return result.passed
