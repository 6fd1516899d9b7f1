"""`jop import`: a station file from an hJOP panel."""

import os
from pathlib import Path

import click

from jop.errors import InputError
from jop.station.hjop.convert import import_panel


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
    """Convert the hJOP panel PANEL (.opnl), and report what was assumed or left out."""
    spec, text, notes = import_panel(panel)
    try:
        if output.exists() and output.samefile(panel):
            raise InputError.at(output, None, "is the panel itself; choose another name")
        _write_whole(output, text, force)
    except FileExistsError:
        raise InputError.at(output, None, "already exists; --force overwrites it") from None
    except OSError as error:
        raise InputError.at(output, None, f"cannot be written: {error.strerror}") from None
    tables = ("sections", "points", "derailers", "signals", "crossings")
    counts = ", ".join(f"{table} {len(getattr(spec, table))}" for table in tables)
    click.echo("\n".join((f"{output}: {spec.name} ({counts})", *map(str, notes))))


def _write_whole(path: Path, text: str, overwrite: bool) -> None:
    """Writes all or nothing. Creating the name first leaves no moment to overwrite a new file."""
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise InputError.at(path, None, "is not an ordinary file")
    draft = target.with_name(f".jop-import-{os.getpid()}")
    try:
        draft.write_text(text, encoding="utf-8")
        if not overwrite:
            target.touch(exist_ok=False)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
