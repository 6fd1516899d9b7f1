"""Carries over the arrangement that a release with Qt's own docks has left in the settings."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from jop.workstation.settings import Settings

_SUCCESSORS = {"timetable": "train log", "timeline": "timeline"}


def carry_docks_over(settings: Settings) -> None:
    """Opens the docks that were open, in the windows that they had, and drops Qt's record."""
    window = QMainWindow()
    docks = {name: QDockWidget(window) for name in _SUCCESSORS}
    for name, dock in docks.items():
        dock.setObjectName(name)
        window.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
        dock.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        dock.hide()
    if window.restoreState(settings.docks):
        for name, dock in docks.items():
            if not dock.isHidden():
                settings.open_docks[_SUCCESSORS[name]] = True
            if dock.isFloating() and not dock.isHidden():
                own = QWidget()
                own.setGeometry(dock.geometry())
                settings.dock_windows[_SUCCESSORS[name]] = bytes(own.saveGeometry().data())
    settings.docks = b""
