"""`jop connect`: opens a desk on backends that are already running."""

import sys
from pathlib import Path

import click

from jop.cli.desk import show_desk, start_qt
from jop.cli.passphrase import ask_passphrase
from jop.link.keys import load_credentials
from jop.workstation.startup import require_display


@click.command()
@click.argument("endpoints", metavar="ENDPOINT...", nargs=-1, required=True)
@click.option("--key", type=click.Path(path_type=Path), help="An operator's key file.")
@click.option("--lang", type=click.Choice(["cs", "en"]), help="The language of the desk.")
def command(endpoints: tuple[str, ...], key: Path | None, lang: str | None) -> None:
    """Opens a desk on one or several running backends."""
    require_display()
    ask = ask_passphrase if sys.stdin else _ask_in_a_window
    credentials = load_credentials(key, ask) if key else None
    start_qt()
    show_desk(list(dict.fromkeys(endpoints)), credentials, lang)


def _ask_in_a_window() -> str:
    """Asks for the passphrase where there is no console, as under `jopw`."""
    start_qt()
    from PySide6.QtWidgets import QInputDialog, QLineEdit

    text, is_given = QInputDialog.getText(
        None, "jop", "Heslo klíče / Passphrase", QLineEdit.EchoMode.Password
    )
    if not is_given:
        sys.exit(0)
    return text
