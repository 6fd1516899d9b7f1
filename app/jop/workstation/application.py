"""The Qt application, from its start to the closing of the desk."""

import os
import signal
import sys
from collections.abc import Sequence

from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from jop.paths import RESOURCES
from jop.workstation.desk import Desk
from jop.workstation.display import WITHOUT_A_DISPLAY
from jop.workstation.feed import Feed
from jop.workstation.settings import SettingsFile
from jop.workstation.style import dress


def application() -> QApplication:
    """The one application of this process, made on first use."""
    app = QApplication.instance()
    if not isinstance(app, QApplication):
        app = _open_display()
    if not app.styleSheet():
        app.setApplicationName("jop")
        app.setDesktopFileName("jop")
        app.setWindowIcon(QIcon(str(RESOURCES / "icons" / "jop.svg")))
        dress(app)
    return app


def run_desk(feeds: Sequence[Feed], language: str | None) -> None:
    """Shows a desk until its window is closed or the process is asked to end."""
    settings = SettingsFile()
    desk = Desk(feeds, language, settings)
    desk.closed.connect(application().exit)
    try:
        run_until_ended()
    finally:
        desk.close()
    if settings.problem:
        print(settings.problem, file=sys.stderr)


def run_until_ended() -> None:
    """Python sees a signal only when it next runs, which any window's own timer brings about."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: application().exit())
    application().exec()


def _open_display() -> QApplication:
    """Qt aborts the process when it finds no screen; this ends it in words instead."""
    said: list[str] = []

    def listen(kind: QtMsgType, _context: QMessageLogContext, message: str) -> None:
        if kind != QtMsgType.QtFatalMsg:
            said.append(f"  {message}")
            return
        lines = ["The desk cannot open the display. Qt says:", *said, WITHOUT_A_DISPLAY]
        print(*lines, sep="\n", file=sys.stderr, flush=True)
        os._exit(2)

    previous = qInstallMessageHandler(listen)
    try:
        return QApplication([*sys.argv[:1], "-style", "Fusion"])
    finally:
        qInstallMessageHandler(previous)
