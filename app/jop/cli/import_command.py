"""`jop import`: a station file from an hJOP panel."""

from pathlib import Path

import click

from jop.cli.output import say
from jop.errors import InputError
from jop.files import ExistsError, spare_inputs, write_file
from jop.importers.hjop.convert import import_panel
from jop.language import msg


@click.command()
@click.argument("panel", type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The station file to write.",
)
@click.option("--force", is_flag=True, help="Overwrite the station file if it exists.")
def command(panel: Path, output: Path, force: bool) -> None:
    """Converts the hJOP panel PANEL (.opnl), and reports what was assumed or left out."""
    spec, text, notes = import_panel(panel)
    spare_inputs(output, [panel], msg("the panel"))
    try:
        write_file(output, text.encode(), replace=force)
    except ExistsError:
        raise InputError.at(output, None, msg("already exists; --force overwrites it")) from None
    tables = ("sections", "points", "derailers", "signals", "crossings")
    counts = msg(
        "sections {sections}, points {points}, derailers {derailers}, signals {signals}, "
        "crossings {crossings}",
        **{table: len(getattr(spec, table)) for table in tables},
    )
    say("\n".join((f"{output}: {spec.name} ({counts})", *map(str, notes))))
