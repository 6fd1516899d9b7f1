"""Whether there is a screen to open a window on. Asked before Qt is loaded, which would abort."""

import os
import sys

from jop.errors import InputError

WITHOUT_A_DISPLAY = (
    "These work without one: `jop run FILE` (scripts), `jop run --gui FILE` (off screen), "
    "`jop serve STATION` (the backend, for a desk elsewhere) and `jop check STATION`; "
    "`jop --help` has the rest."
)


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
        cause = "The desk needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set."
        raise InputError(f"{cause}\n{WITHOUT_A_DISPLAY}")


def fall_back_to_offscreen() -> None:
    os.environ["QT_QPA_PLATFORM"] = ";".join(dict.fromkeys([*platforms(), "offscreen"]))
