"""`jop desktop`: the entry in the applications menu."""

import re
import sys

import click
from platformdirs import user_data_path

from jop.errors import InputError
from jop.paths import RESOURCES


@click.command()
@click.option("--remove", is_flag=True, help="Take the entry and the icon away again.")
def command(remove: bool) -> None:
    """Adds jop and its icon to your applications menu (Linux)."""
    if sys.platform in ("win32", "darwin"):
        raise InputError(f"This system has no desktop entries; make a shortcut to {sys.argv[0]}")
    entry = (RESOURCES / "jop.desktop").read_text("utf-8")
    files = {
        "applications/jop.desktop": entry.replace("Exec=jop", f"Exec={_launcher()}"),
        "icons/hicolor/scalable/apps/jop.svg": (RESOURCES / "icons/jop.svg").read_text("utf-8"),
    }
    for name, text in files.items():
        path = user_data_path() / name
        try:
            if remove:
                path.unlink(missing_ok=True)
            else:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text, "utf-8")
        except OSError as error:
            raise InputError.at(path, None, f"cannot be changed: {error.strerror}") from None
        click.echo(f"{'Removed' if remove else 'Installed'} {path}")


def _launcher() -> str:
    """The command that starts this installation, quoted as desktop entries ask.

    It does not rely on the menu's PATH, which may lack `jop`.
    """
    quoted = re.sub(r'(["`$\\])', r"\\\1", sys.executable)
    return f'"{quoted}" -P -m jop'.replace("\\", "\\\\").replace("%", "%%")
