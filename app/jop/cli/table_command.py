"""`jop table`: the crossing tables."""

import sys
from pathlib import Path

import click

from jop.cli.output import say
from jop.files import spare_inputs, write_file
from jop.language import current_language, msg
from jop.loading import find_station
from jop.loading.inspection import inspect_station
from jop.reading.findings import Severity
from jop.reports.crossing_table.render import FORMATS, proposal_text, render


@click.command()
@click.argument("station")
@click.option(
    "--format", "form", type=click.Choice(FORMATS), help="By default that of -o, or text."
)
@click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="A file to write."
)
@click.option(
    "--lang", type=click.Choice(["cs", "en"]), help="By default cs, but the system's for text."
)
@click.option("--propose", is_flag=True, help="Print tables proposed from the plan, as TOML.")
def command(
    station: str, form: str | None, output: Path | None, lang: str | None, propose: bool
) -> None:
    """Prints the crossing tables of STATION: the calculation beside the approved values."""
    if propose and form:
        raise click.UsageError(msg("--propose prints TOML and takes no --format"))
    suffix = output.suffix.lower().lstrip(".") if output else ""
    form = form or (suffix if suffix in FORMATS else "text")
    if form == "pdf" and not output and sys.stdout.isatty():
        raise click.UsageError(msg("a PDF needs a file: add -o FILE"))
    inspection = inspect_station(find_station(station))
    if propose:
        content = proposal_text(inspection).encode()
    else:
        is_czech = current_language() == "cs" or (not lang and form != "text")
        content = render(inspection, form, czech=is_czech)
        if unsafe := inspection.report(Severity.SAFETY):
            click.echo(unsafe, err=True)
    if output:
        spare_inputs(output, [inspection.path], msg("the station file"))
        write_file(output, content)
    else:
        say(content, newline=False)
