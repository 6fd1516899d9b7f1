"""`jop render`: a station's diagram as a picture."""

from pathlib import Path

import click

from jop.errors import InputError
from jop.files import write_file
from jop.language import msg
from jop.loading import find_station
from jop.loading.inspection import inspect_station
from jop.reading.findings import Severity
from jop.station.drawing import draw


@click.command()
@click.argument("station")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write; it ends in .png or .svg.",
)
def command(station: str, output: Path) -> None:
    """Draws STATION at rest as PNG or SVG. Needs no display."""
    from PySide6.QtGui import QGuiApplication

    from jop.workstation.diagram.export import FORMATS

    encode = FORMATS.get(output.suffix.lower())
    if not encode:
        raise InputError.at(
            output, None, msg("the name must end in {formats}", formats=msg(" or ").join(FORMATS))
        )
    # A design that is too unsafe to start can still be looked at.
    diagram = draw(inspect_station(find_station(station), advice=False).require(Severity.ERROR))
    if not QGuiApplication.instance():
        QGuiApplication(["jop", "-platform", "offscreen"])
    write_file(output, encode(diagram))
