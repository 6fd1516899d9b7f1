"""`jop preview`: a window that follows a station file as it is edited."""

import click

from jop.cli.desk import start_qt
from jop.loading import find_station
from jop.workstation.startup import require_display


@click.command()
@click.argument("station")
@click.option("--lang", type=click.Choice(["cs", "en"]), help="The language of the window.")
def command(station: str, lang: str | None) -> None:
    """Draws STATION and lists its findings, anew whenever its file is saved."""
    path = find_station(station)
    require_display()
    start_qt()
    from jop.workstation.preview.window import run_preview

    run_preview(path, lang)
