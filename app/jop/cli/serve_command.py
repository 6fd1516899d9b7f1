"""`jop serve`: the backend alone."""

from contextlib import ExitStack, closing
from datetime import datetime
from pathlib import Path

import click

from jop.backend.field_link import FieldLink
from jop.backend.loop import Loop
from jop.backend.runner import Runner
from jop.backend.serving import recover, serve, show_wall_time
from jop.backend.users import Roster
from jop.journal.writer import Journal
from jop.link.keys import load_credentials, own_credentials
from jop.link.launch import fresh_journal_folder
from jop.simulation.traffic import regular_traffic
from jop.station.drawing import draw
from jop.station.load import find_station, load_station


@click.command()
@click.argument("station_name", metavar="STATION")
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
@click.option("--virtual", is_flag=True, help="The clock stands until a client advances it.")
@click.option("--traffic/--no-traffic", default=True, help="Whether trains come by themselves.")
@click.option("--attached", is_flag=True, help="End when the standard input closes.")
def command(
    station_name: str,
    bind: str | None,
    data: Path | None,
    field_endpoint: str | None,
    field_key: Path | None,
    virtual: bool,
    traffic: bool,
    attached: bool,
) -> None:
    """Runs the interlocking of STATION, and prints its endpoint when it is ready."""
    if field_endpoint is not None and virtual:
        raise click.UsageError("--virtual cannot go with --field, which runs in real time")
    if field_key and field_endpoint is None:
        raise click.UsageError("--field-key needs --field")
    loop = Loop()
    loop.stop_on_signals()
    station_file = find_station(station_name)
    station = load_station(station_file)
    diagram = draw(station)
    roster = Roster()

    def announce(endpoint: str) -> None:
        click.echo(endpoint)
        if data is None:
            click.echo(f"The journal is in {folder}", err=True)

    with ExitStack() as stack:
        field = None
        if field_endpoint is not None:
            field = stack.enter_context(closing(_dial(field_endpoint, field_key, station.name)))
        folder = data or fresh_journal_folder()
        now = datetime.now().astimezone()
        journal = stack.enter_context(Journal(folder, station_file, now, diagram))
        engine = recover(station, journal, simulated=field is None)
        show_wall_time(journal, engine)
        if traffic and engine.simulated:
            engine.sources.append(regular_traffic(station, start=engine.now))
        if attached:
            loop.stop_with_parent()
        runner = Runner(engine, journal, virtual=virtual)
        serve(runner, diagram, loop, roster, bind, announce, field)


def _dial(endpoint: str, key: Path | None, station: str) -> FieldLink:
    def passphrase() -> str:
        return str(click.prompt(f"Passphrase for {key}", hide_input=True, err=True))

    credentials = load_credentials(key, passphrase) if key else own_credentials()
    return FieldLink(endpoint, credentials, station, lambda line: click.echo(line, err=True))
