"""`jop train`: lists exercises and results, plays one by script, or opens it in a window."""

import json
from pathlib import Path

import click
import msgspec

from jop.cli.reports import result_json, result_lines, verdict
from jop.cli.seeds import seed_option
from jop.language import msg
from jop.protocol.training import Assessment, PastResult
from jop.script.batch import fresh_folder
from jop.station.model import Station
from jop.training.exercises.load import exercise_files, find_exercise, load_exercise
from jop.training.exercises.play import play, read_play
from jop.training.results import past_results, save_result

_PATH = click.Path(path_type=Path, readable=False)


@click.command()
@click.argument("name", metavar="[EXERCISE]", required=False)
@click.option("--list", "listing", is_flag=True, help="Print the exercises' names, one a line.")
@click.option("--solution", is_flag=True, help="Play the model answer, with no window.")
@click.option("--play", "script", type=_PATH, help="Play this script of an operator's actions.")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
@click.option("--data", type=_PATH, metavar="DIR", help="Keep the journal in this folder.")
@click.option("--trainee", metavar="NAME", help="Keep the result under this name.")
@click.option("--exam", is_flag=True, help="Only the situation: no hints, no instructor's desk.")
@seed_option("Vary the exam with this number. Default: random in a window, or else as written.")
@click.option("--lang", type=click.Choice(["cs", "en"]), help="The language of the windows.")
@click.option("--results", is_flag=True, help="Print past results: the trainee's, or all.")
def command(
    name: str | None,
    listing: bool,
    solution: bool,
    script: Path | None,
    as_json: bool,
    data: Path | None,
    trainee: str | None,
    exam: bool,
    seed: int | None,
    lang: str | None,
    results: bool,
) -> None:
    """Train on an EXERCISE: a name from --list, or a file. With none, choose in a window."""
    if seed is not None and not (exam and name):
        raise click.UsageError(msg("--seed needs an exercise and --exam"))
    if listing:
        click.echo("\n".join(exercise_files()))
    elif results:
        _print_past(trainee, as_json)
    elif name and solution != bool(script):
        assessment, station = _play(find_exercise(name), script, data, trainee, seed)
        click.echo(
            json.dumps(result_json(assessment))
            if as_json
            else "\n".join(result_lines(assessment, station))
        )
        raise SystemExit(0 if assessment.passed else 1)
    elif solution or script or as_json:
        raise click.UsageError(msg("name an exercise, with either --solution or --play FILE"))
    elif data and not name:
        raise click.UsageError(msg("--data needs an exercise"))
    else:
        file = find_exercise(name) if name else None
        _open(file, trainee or "", exam, seed, data, lang)


def _open(
    file: Path | None,
    trainee: str,
    exam: bool,
    seed: int | None,
    data: Path | None,
    lang: str | None,
) -> None:
    from jop.cli.desk import run_exercises, start_qt
    from jop.cli.exercises import new_catalogue
    from jop.workstation.startup import require_display

    if file:
        load_exercise(file)  # A broken one is refused in words, with or without a display.
    require_display()
    catalogue = new_catalogue(lang)
    catalogue.trainee, catalogue.exam, catalogue.seed = trainee, exam, seed
    if file:
        catalogue.chosen = file
    else:
        start_qt()
        from jop.workstation.training.chooser import choose

        choose(catalogue)
    run_exercises(catalogue, fresh_folder(data, file, alone=True) if data and file else None)


def _play(
    file: Path, script: Path | None, data: Path | None, trainee: str | None, seed: int | None
) -> tuple[Assessment, Station]:
    def say(line: int, text: str) -> None:
        click.echo(f"{script or file}:{line}: {text}", err=True)

    exercise = load_exercise(file, seed=seed)
    program = read_play(script, exercise) if script else exercise.solution
    folder = fresh_folder(data, file, alone=True) if data else None
    assessment = play(exercise, program, folder, say)
    if trainee:
        save_result(trainee, assessment, journal=folder)
    return assessment, exercise.station


def _print_past(trainee: str | None, as_json: bool) -> None:
    for result in past_results(trainee):
        when = f"{result.finished.astimezone():%Y-%m-%d %H:%M}"
        line = f"{when}  {result.trainee}  {verdict(result.assessment)}  ({_mode(result)})"
        click.echo(msgspec.json.encode(result).decode() if as_json else line)


def _mode(result: PastResult) -> str:
    """How a result was come by, so that a second try is not taken for the exam."""
    assessment = result.assessment
    mode = msg("guided") if result.guided else msg("exam")
    mode = msg("second try") if assessment.second_try else mode
    if assessment.seed is None:
        return mode
    return msg("{mode}, seed {seed}", mode=mode, seed=assessment.seed)
