"""`jop serve`: the backend alone."""

from datetime import datetime
from pathlib import Path

import click

from jop.backend.loop import Loop
from jop.backend.runner import Runner
from jop.backend.serving import recover, serve, show_wall_time
from jop.backend.users import Roster
from jop.journal.writer import Journal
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
@click.option("--virtual", is_flag=True, help="The clock stands until a client advances it.")
@click.option("--traffic/--no-traffic", default=True, help="Whether trains come by themselves.")
@click.option("--attached", is_flag=True, help="End when the standard input closes.")
def command(
    station_name: str,
    bind: str | None,
    data: Path | None,
    virtual: bool,
    traffic: bool,
    attached: bool,
) -> None:
    """Runs the interlocking of STATION, and prints its endpoint when it is ready."""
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

    folder = data or fresh_journal_folder()
    with Journal(folder, station_file, datetime.now().astimezone(), diagram) as journal:
        engine = recover(station, journal)
        show_wall_time(journal, engine)
        if traffic:
            engine.sources.append(regular_traffic(station, start=engine.now))
        if attached:
            loop.stop_with_parent()
        serve(Runner(engine, journal, virtual=virtual), diagram, loop, roster, bind, announce)
