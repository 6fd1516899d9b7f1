"""`jop routes`: the route table."""

import click

from jop.cli.output import say
from jop.loading import find_station, load_station
from jop.reports.route_table import as_json, as_text


@click.command()
@click.argument("station")
@click.option("--json", "json", is_flag=True, help="Print JSON instead of a table.")
def command(station: str, json: bool) -> None:
    """Prints the routes of STATION, a bundled name or a file."""
    loaded = load_station(find_station(station))
    say(as_json(loaded) if json else as_text(loaded))
