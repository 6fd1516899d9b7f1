"""`jop serve`: the backend alone."""

from contextlib import ExitStack, closing
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

import click

from jop.backend.log import Log, log
from jop.backend.loop import Loop
from jop.backend.opening import ACCEPT, opened, recovering, tell_of_opening
from jop.backend.runner import Runner
from jop.backend.startup import serve
from jop.backend.users import Roster
from jop.cli.output import say
from jop.cli.passphrase import ask_passphrase
from jop.cli.seeds import seed_option
from jop.dates import local
from jop.errors import InputError
from jop.journal.schema import FILE
from jop.journal.writer import Appender, describe_station
from jop.language import msg
from jop.link.keys import load_credentials, own_credentials
from jop.loading import find_station, load_station
from jop.protocol.terms import Role
from jop.station.drawing import draw
from jop.station.model import Station
from jop.throwaway import keep, throwaway_folder

if TYPE_CHECKING:
    from jop.backend.field_link import FieldLink


@click.command()
@click.argument("station_name", metavar="[STATION]", required=False)
@click.option("--bind", metavar="ENDPOINT", help="tcp://ADDRESS:PORT. Default: a loopback port.")
@click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    help="The journal's folder; a journal that is there is carried on. Default: a new one.",
)
@click.option(
    "--field",
    "field_endpoint",
    metavar="ENDPOINT",
    help="Work the field that listens there, such as jop field, in place of the simulation.",
)
@click.option(
    "--field-key",
    type=click.Path(path_type=Path),
    help="The key file to reach the field with. Default: this machine's own key.",
)
@click.option("--exercise", "exercise_name", metavar="NAME", help="Run this exercise.")
@click.option("--shift", "shift_json", hidden=True, help="Run the shift that this JSON sets up.")
@click.option(
    "--resume",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="Go on with this saved shift or exercise.",
)
@click.option("--save", is_flag=True, help="Save the exercise every minute, and on stopping.")
@click.option("--exam", is_flag=True, help="No hints; only an instructor's key drives it.")
@seed_option("Vary the exam with this number. Default: the exercise as it is written.")
@click.option("--trainee", default="", help="Whose result it is. Default: who is in control.")
@click.option("--virtual", is_flag=True, help="The clock stands until a client advances it.")
@click.option("--traffic/--no-traffic", default=True, help="Whether trains come by themselves.")
@click.option("--attached", is_flag=True, help="End when the standard input closes.")
@click.option(
    ACCEPT,
    is_flag=True,
    help="Start although something in force has lost its element, and record that.",
)
@click.option("--throwaway", is_flag=True, hidden=True, help="The folder may be pruned.")
@click.option("--unchecked", is_flag=True, hidden=True, help="For `jop run --gui --unchecked`.")
def command(
    station_name: str | None,
    bind: str | None,
    data: Path | None,
    field_endpoint: str | None,
    field_key: Path | None,
    exercise_name: str | None,
    shift_json: str | None,
    resume: Path | None,
    save: bool,
    exam: bool,
    seed: int | None,
    trainee: str,
    virtual: bool,
    traffic: bool,
    attached: bool,
    accept_loss: bool,
    throwaway: bool,
    unchecked: bool,
) -> None:
    """Runs the interlocking of STATION, and prints its endpoint when it is ready."""
    if field_endpoint is not None and virtual:
        raise click.UsageError(msg("--virtual cannot go with --field, which runs in real time"))
    if unchecked and not virtual:
        raise click.UsageError(
            msg("--unchecked needs --virtual: an unsafe station is only for study")
        )
    if field_key and field_endpoint is None:
        raise click.UsageError(msg("--field-key needs --field"))
    runs = [each for each in (exercise_name, shift_json, resume) if each is not None]
    if len(runs) > 1:
        raise click.UsageError(msg("--resume cannot go with --exercise"))
    if save and not runs:
        raise click.UsageError(msg("--save needs --exercise"))
    if not runs and (exam or trainee):
        raise click.UsageError(msg("--exam and --trainee need --exercise"))
    if seed is not None and not (exam and exercise_name):
        raise click.UsageError(msg("--seed needs --exercise and --exam"))
    if runs and field_endpoint is not None:
        raise click.UsageError(msg("--exercise cannot go with --field: it needs the simulation"))
    loop = Loop()
    loop.stop_on_signals()
    scored = None
    if runs:
        from jop.cli.scored import Scored

        scored = Scored(
            station_name, exercise_name, shift_json, resume, trainee, exam=exam, seed=seed
        )
        station_file, station = scored.exercise.station_file, scored.exercise.station
    elif station_name is None:
        raise click.UsageError(msg("name a STATION, or an --exercise"))
    else:
        station = load_station(station_file := find_station(station_name), unchecked=unchecked)
    diagram = draw(station)
    roster = Roster(Role.DISPATCHER if scored and scored.exam else Role.INSTRUCTOR)
    origin = scored.origin if scored else local(datetime.now())
    header = describe_station(station_file, origin, diagram)

    def announce(endpoint: str) -> None:
        say(endpoint)
        logs.keep_in(folder)
        if data is None:
            log.info("The journal is in %s", folder)
        if scored and scored.exercise.exam_seed is not None:
            log.info("The exam has the seed %d", scored.exercise.exam_seed)
        tell_of_opening(journal)

    with Log() as logs, ExitStack() as stack:
        field = None
        if field_endpoint is not None:
            field = stack.enter_context(closing(_dial(field_endpoint, field_key, station.name)))
        folder = data or stack.enter_context(throwaway_folder())
        if data and not throwaway:
            keep(data)
        if exercise_name and (folder / FILE).exists():
            raise InputError.at(folder, None, msg("holds a journal; an exercise needs a new one"))
        journal = stack.enter_context(
            opened(folder, station, header, simulated=field is None, accept_loss=accept_loss)
        )
        with recovering(journal.reader.path):
            if scored:
                runner: Runner = scored.runner(journal, virtual=virtual, save=save)
            elif field:
                runner = _run_on_field(station_file, station, journal, field)
            else:
                runner = _run_freely(
                    station_file, station, journal, traffic=traffic, virtual=virtual
                )
        if attached:
            loop.stop_with_parent()
        serve(runner, diagram, loop, roster, bind, announce, field)


def _run_freely(
    file: Path, station: Station, journal: Appender, *, traffic: bool, virtual: bool
) -> Runner:
    from jop.timetable.reading import timetable_of
    from jop.timetable.schedule import Schedule, schedule_start
    from jop.training.free_run import FreeRun
    from jop.training.runners import SimulationRunner

    timetable = timetable_of(station, file) if traffic else ()
    start = schedule_start(journal.reader.origin, journal.origin)
    run = FreeRun(Schedule(station, timetable, start=start), journal.memory, traffic=traffic)
    return SimulationRunner(run, journal, virtual=virtual)


def _run_on_field(file: Path, station: Station, journal: Appender, field: "FieldLink") -> Runner:
    """A real station starts even if its timetable cannot be read. The log then has no bookings."""
    from jop.backend.field_runner import FieldRunner
    from jop.timetable.reading import timetable_of
    from jop.timetable.schedule import Schedule, schedule_start

    try:
        timetable = timetable_of(station, file)
    except InputError as error:
        log.warning("%s", error)
        timetable = ()
    start = schedule_start(journal.reader.origin, journal.origin)
    schedule = Schedule(station, timetable, start=start, punctual=True)
    return FieldRunner(schedule, journal, field.first_report())


def _dial(endpoint: str, key: Path | None, station: str) -> "FieldLink":
    from jop.backend.field_link import FieldLink

    credentials = (
        load_credentials(key, lambda: ask_passphrase(msg("Passphrase for {key}", key=key)))
        if key
        else own_credentials()
    )
    return FieldLink(endpoint, credentials, station)
