"""Makes the Qt application, gives it the desk's look, and runs its event loop."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import (
    QMessageLogContext,
    QMetaObject,
    Qt,
    QTimer,
    QtMsgType,
    qInstallMessageHandler,
)
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from jop.language import msg
from jop.paths import RESOURCES
from jop.stopping import on_stop
from jop.workstation import theme
from jop.workstation.startup import WITHOUT_A_DISPLAY


def application() -> QApplication:
    """The one application of this process, made on first use."""
    app = QApplication.instance()
    if not isinstance(app, QApplication):
        app = _open_display()
    if not app.styleSheet():
        app.setApplicationName("jop")
        app.setDesktopFileName("jop")
        app.setWindowIcon(QIcon(str(RESOURCES / "icons" / "jop.svg")))
        _apply_theme(app)
    return app


@contextmanager
def style_put_off() -> Iterator[None]:
    """Takes the style sheet off while the first window is built, which is then styled only once.

    With a sheet, Qt styles a widget and its children anew each time that it gets a parent.
    """
    app = application()
    if app.allWidgets():
        yield
        return
    app.setStyleSheet("")
    try:
        yield
    finally:
        app.setStyleSheet(theme.SHEET)


def run_until_ended() -> None:
    """Runs the event loop until the application exits, or the system asks it to stop.

    Python handles a signal only when Python code next runs, which the windows' timers ensure.
    """
    app, ending = application(), QTimer(singleShot=True, interval=0)
    ending.timeout.connect(app.exit)
    on_stop(lambda: QMetaObject.invokeMethod(ending, "start", Qt.ConnectionType.QueuedConnection))
    app.exec()


def _apply_theme(app: QApplication) -> None:
    """Sets the dark palette and the bundled font, whatever the system's own look is."""
    app.setFont(theme.font(13))
    palette, role = QPalette(QColor(theme.RAISED), QColor(theme.PANEL)), QPalette.ColorRole
    for text in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(text, theme.LIGHT_GREY)
        palette.setColor(QPalette.ColorGroup.Disabled, text, theme.MID_GREY)
    palette.setColor(role.Base, theme.GROUND)
    palette.setColor(role.Highlight, theme.ACCENT)
    palette.setColor(role.HighlightedText, theme.WHITE)
    app.setPalette(palette)
    app.setStyleSheet(theme.SHEET)


def _open_display() -> QApplication:
    """Makes the QApplication. With no screen, it exits with a message where Qt would abort."""
    said: list[str] = []

    def listen(kind: QtMsgType, _context: QMessageLogContext, message: str) -> None:
        if kind != QtMsgType.QtFatalMsg:
            said.append(f"  {message}")
            return
        lines = [msg("The desk cannot open the display. Qt says:"), *said, msg(WITHOUT_A_DISPLAY)]
        print(*lines, sep="\n", file=sys.stderr, flush=True)
        os._exit(2)

    previous = qInstallMessageHandler(listen)
    try:
        return QApplication([*sys.argv[:1], "-style", "Fusion"])
    finally:
        qInstallMessageHandler(previous)
