"""`jop connect`: opens a desk on backends that are already running."""

from pathlib import Path

import click

from jop.cli.desk import show_desk, start_qt
from jop.link.keys import load_credentials
from jop.workstation.startup import require_display


@click.command()
@click.argument("endpoints", metavar="ENDPOINT...", nargs=-1, required=True)
@click.option("--key", type=click.Path(path_type=Path), help="An operator's key file.")
@click.option("--lang", type=click.Choice(["cs", "en"]), help="The language of the desk.")
def command(endpoints: tuple[str, ...], key: Path | None, lang: str | None) -> None:
    """Opens a desk on one or several running backends."""
    require_display()
    credentials = load_credentials(key, _ask_passphrase) if key else None
    start_qt()
    show_desk(list(dict.fromkeys(endpoints)), credentials, lang)


def _ask_passphrase() -> str:
    return str(click.prompt("Passphrase", hide_input=True, err=True))
