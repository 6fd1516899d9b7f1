"""`jop verify`: the search for incidents."""

import os
import sys
from pathlib import Path
from time import monotonic

import click

from jop.cli.output import say
from jop.errors import InputError
from jop.files import make_folder_for, numbered, write_file
from jop.language import current_language, msg, speaking
from jop.loading import bundled_stations, find_station
from jop.loading.inspection import inspect_station
from jop.reading.findings import Severity
from jop.reading.words import quoted
from jop.verify import bounds, report
from jop.verify.counterexample import Counterexample
from jop.verify.scenes import focus_on
from jop.verify.verification import Tally, Until, verify
from jop.verify.workers import cores

_ROUNDS = list(dict.fromkeys(each.name for each in (*bounds.DEFAULT, *bounds.THOROUGH)))


@click.command()
@click.argument("station")
@click.option("--thorough", is_flag=True, help="Use wider bounds, which take many times longer.")
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
@click.option(
    "-o",
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    default=".",
    metavar="DIR",
    help="Write counterexamples here, and not in the current folder.",
)
@click.option("--crossing", multiple=True, metavar="NAME", help="Only paths over this crossing.")
@click.option(
    "--route", multiple=True, metavar="SIGNAL[:END]", help="Only paths over these routes."
)
@click.option("--round", "names", multiple=True, type=click.Choice(_ROUNDS), help="Only this one.")
@click.option("--trains", type=click.IntRange(1, 2), help="The most trains at once.")
@click.option("--routes", type=click.IntRange(1, 5), help="The most routes of a train in a row.")
@click.option("--disturbances", type=click.IntRange(0, 5), help="The most commands and faults.")
@click.option(
    "--until",
    type=click.Choice(["scene", "round", "end"]),
    default="round",
    help="After a finding, finish its scene, its round (the default), or all and write each sort.",
)
@click.option("-j", "--jobs", type=click.IntRange(1, 256), help="Processes; by default one a core.")
def command(
    station: str,
    thorough: bool,
    as_json: bool,
    output: Path,
    crossing: tuple[str, ...],
    route: tuple[str, ...],
    names: tuple[str, ...],
    trains: int | None,
    routes: int | None,
    disturbances: int | None,
    until: Until,
    jobs: int | None,
) -> None:
    """Searches the interlocking of STATION for incidents, exhaustively within printed bounds.

    Exit status: 0 there is no unexcused incident within the bounds, 1 there is one and its script
    has been written, 2 the file or an option is unusable.
    """
    started, file = monotonic(), find_station(station)
    inspection = inspect_station(file, advice=False)
    focus = focus_on(inspection.require(Severity.ERROR), crossing, route)
    chosen = bounds.THOROUGH if thorough else bounds.DEFAULT
    limited = bounds.limited(chosen, trains=trains, routes=routes, disturbances=disturbances)
    rounds = [each for each in limited if not names or each.name in names]
    if not rounds:
        cause = msg("`meeting` needs two trains, and the disturbed rounds a disturbance")
        raise click.UsageError(msg("these options leave no round to search: {cause}", cause=cause))
    with _Progress() as progress, speaking("en" if as_json else current_language()):
        result = verify(
            file, rounds, focus, until=until, processes=jobs or cores(), on_progress=progress.show
        )
    is_unsafe = bool(inspection.of(Severity.SAFETY))
    try:
        scripts = [_write(each, file, output, is_unsafe) for each in result.counterexamples]
    except InputError:
        say(result.counterexamples[0].script(quoted(station), unchecked=is_unsafe))
        raise
    say((report.as_json if as_json else report.as_text)(result, scripts, monotonic() - started))
    if is_unsafe:
        click.echo(
            msg("{file} has safety findings, and will not start: see `jop check`", file=file),
            err=True,
        )
    sys.exit(1 if scripts else 130 if result.interrupted else 0)


def _write(found: Counterexample, station: Path, folder: Path, is_unsafe: bool) -> Path:
    """Writes a script under a name that is not taken, naming its station from where it lies."""
    script = numbered(folder, f"{station.stem}-{found.incident.kind}", ".jop")
    make_folder_for(script)
    if station in bundled_stations().values():
        name = station.stem
    else:
        name = _as_seen_from(folder.resolve(), station.resolve())
    write_file(script, found.script(quoted(name), unchecked=is_unsafe).encode())
    return script


def _as_seen_from(folder: Path, file: Path) -> str:
    if folder.anchor != file.anchor:
        return file.as_posix()
    relative = Path(os.path.relpath(file, folder)).as_posix()
    return relative if "." in relative else f"./{relative}"  # or it could be a bundled name


class _Progress:
    """Shows on standard error how far a round is: on one line of a terminal, else now and then."""

    def __init__(self) -> None:
        self._is_terminal = sys.stderr.isatty()
        self._shown_at = monotonic()

    def __enter__(self) -> "_Progress":
        return self

    def __exit__(self, *error: object) -> None:
        if self._is_terminal:
            click.echo(f"\r{'':78}\r", err=True, nl=False)

    def show(self, tally: Tally) -> None:
        is_due = monotonic() - self._shown_at >= (0.2 if self._is_terminal else 10)
        if is_due or tally.searched == tally.scenes:
            self._shown_at = monotonic()
            line = msg(
                "{name}: {searched} of {scenes} scenes",
                name=tally.bounds.name,
                searched=tally.searched,
                scenes=tally.scenes,
            )
            line += msg(", {states:,} states", states=tally.states)
            click.echo(
                f"\r{line:78}" if self._is_terminal else line, err=True, nl=not self._is_terminal
            )
