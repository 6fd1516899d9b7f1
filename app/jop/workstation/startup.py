"""What the command line needs before it loads Qt: the bundled defaults, and a display.

It imports nothing heavy: the backend waits for the default station's name, and Qt would abort
without a display.
"""

import os
import sys
import tomllib
from functools import cache
from typing import Literal

from jop.errors import InputError
from jop.language import msg, template
from jop.paths import CONFIG, RESOURCES
from jop.text import read_text

WITHOUT_A_DISPLAY = template(
    "These work without one: `jop run FILE` (scripts), `jop run --gui FILE` (off screen), "
    "`jop serve STATION` (the backend, for a desk elsewhere) and `jop check STATION`; "
    "`jop --help` has the rest."
)


@cache
def default(key: Literal["station", "language"]) -> str:
    return str(tomllib.loads(read_text(CONFIG / "settings.toml"))[key])


def platforms() -> list[str]:
    """The Qt platforms that may lead to a screen."""
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return chosen.split(";")
    if native := {"win32": "windows", "darwin": "cocoa"}.get(sys.platform):
        return [native]
    servers = {"wayland": "WAYLAND_DISPLAY", "xcb": "DISPLAY"}
    return [platform for platform, variable in servers.items() if os.environ.get(variable)]


def require_display() -> None:
    if not platforms():
        cause = msg("The desk needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set.")
        raise InputError(f"{cause}\n{msg(WITHOUT_A_DISPLAY)}")


def fall_back_to_offscreen() -> None:
    os.environ["QT_QPA_PLATFORM"] = ";".join(dict.fromkeys([*platforms(), "offscreen"]))
    if sys.platform == "win32":  # Off screen, Qt finds no fonts of the system there.
        os.environ.setdefault("QT_QPA_FONTDIR", str(RESOURCES / "fonts"))
