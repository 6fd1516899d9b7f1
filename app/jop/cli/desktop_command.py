"""`jop desktop`: the entry in the applications menu."""

import re
import sys
import sysconfig
from pathlib import Path

import click
from platformdirs import user_data_path

from jop.cli.output import say
from jop.errors import InputError
from jop.files import make_folder_for, move, write_file, writing
from jop.language import msg
from jop.paths import RESOURCES


@click.command()
@click.option("--remove", is_flag=True, help="Take the entry and the icon away again.")
def command(remove: bool) -> None:
    """Adds jop to your applications menu, or to the Start menu of Windows."""
    if sys.platform == "darwin":
        raise InputError(
            msg(
                "This system has no desktop entries; make a shortcut to {program}",
                program=sys.argv[0],
            )
        )
    if sys.platform == "win32":
        _change_shortcut(remove=remove)
    else:
        _change_entry(remove=remove)


def _change_shortcut(*, remove: bool) -> None:
    """Links the Start menu to `jopw`, which opens no console."""
    from PySide6.QtCore import QFile, QStandardPaths

    menu = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.ApplicationsLocation)
    link, draft = Path(menu, "jop.lnk"), Path(menu, ".jop-new.lnk")
    schemes = (sysconfig.get_default_scheme(), sysconfig.get_preferred_scheme("user"))
    places = (Path(sysconfig.get_path("scripts", scheme), "jopw.exe") for scheme in schemes)
    with writing(link):
        if remove:
            link.unlink(missing_ok=True)
        elif (program := next(filter(Path.exists, places), None)) is None:
            raise InputError(
                msg("jopw.exe is not installed beside this Python; install jop with pip")
            )
        else:
            make_folder_for(link)
            draft.unlink(missing_ok=True)
            if not QFile.link(str(program), str(draft)):
                raise InputError.at(link, None, msg("cannot be written"))
            move(draft, link)
    say(_done(link, remove=remove))


def _change_entry(*, remove: bool) -> None:
    entry = (RESOURCES / "jop.desktop").read_text("utf-8")
    files = {
        "applications/jop.desktop": entry.replace("Exec=jop", f"Exec={_launcher()}"),
        "icons/hicolor/scalable/apps/jop.svg": (RESOURCES / "icons/jop.svg").read_text("utf-8"),
    }
    for name, text in files.items():
        path = user_data_path() / name
        if remove:
            with writing(path):
                path.unlink(missing_ok=True)
        else:
            make_folder_for(path)
            write_file(path, text.encode())
        say(_done(path, remove=remove))


def _done(file: Path, *, remove: bool) -> str:
    return msg("Removed {file}", file=file) if remove else msg("Installed {file}", file=file)


def _launcher() -> str:
    """The command that starts this installation, quoted as desktop entries ask.

    It does not rely on the menu's PATH, which may lack `jop`.
    """
    quoted = re.sub(r'(["`$\\])', r"\\\1", sys.executable)
    return f'"{quoted}" -P -m jop'.replace("\\", "\\\\").replace("%", "%%")
