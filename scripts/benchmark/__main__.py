"""The benchmark's command line."""

import sys

import click

from . import report
from .figures import FIGURES
from .running import run


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(FIGURES)), metavar="[NAME]...")
@click.option("--json", "form", flag_value="json", help="Print {name: {value, baseline, ratio}}.")
@click.option("--markdown", "form", flag_value="markdown", help="Print the manual's table.")
@click.option(
    "--effort",
    type=click.FloatRange(0, 100, min_open=True),
    default=1.0,
    help="Scales the number of samples.",
)
def main(names: tuple[str, ...], form: str | None, effort: float) -> None:
    """Measures each figure beside its baseline. A missed limit is reported, and is no error."""
    usual = [name for name, figure in FIGURES.items() if figure.limit or form != "json"]
    chosen = list(dict.fromkeys(names or usual))
    readings, display = run(chosen, effort)
    if form == "json":
        click.echo(report.as_json(readings))
    elif form == "markdown":
        click.echo(report.as_markdown(readings, display))
    else:
        click.echo(report.as_text(readings, display))
    sys.exit(len(readings) < len(chosen))


if __name__ == "__main__":
    main(prog_name="bench.py")
