"""The legend: the mouse and the keys, the symbols, and the commands."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QScrollArea, QTabWidget, QWidget

from jop.protocol.commands import COMMANDS
from jop.workstation.language import tr
from jop.workstation.widgets import column, fill, label, present
from jop.workstation.window import MainWindow, Menu
from jop.workstation.wording import help_text


class Legend(QDialog):
    def __init__(self, window: MainWindow) -> None:
        from jop.workstation.diagram.legend import SymbolLegend

        super().__init__(window)
        symbols = SymbolLegend()
        window.blinked.connect(symbols.set_blink)
        self.pages = QTabWidget()
        self._add(self.tr("Symbols"), symbols)
        self._add(self.tr("Mouse and keys"), _sheet(_inputs()))
        self._add(self.tr("Commands"), _sheet(_commands()))
        fill(self, column(self.pages), 6, 6)
        self.setWindowTitle(self.tr("Legend"))
        self.pages.tabBar().setAccessibleName(self.windowTitle())
        self.setMinimumSize(480, 320)
        self.resize(1040, 640)

    def _add(self, title: str, page: QWidget) -> None:
        scroll = QScrollArea(widgetResizable=True)
        scroll.setAccessibleName(title)
        scroll.setWidget(page)
        self.pages.addTab(scroll, title)


def add_legend(window: MainWindow) -> None:
    legend = cache(lambda: Legend(window))
    window.add_action(Menu.HELP, tr("Legend of symbols and keys"), lambda: present(legend()), "F12")


def _inputs() -> dict[str, str]:
    return {
        tr("Left click, Enter"): tr(
            "On a signal, starts a route; on a track, ends it there. Otherwise opens the menu."
        ),
        tr("Shift+click, middle click, F1"): tr(
            "Starts a shunting route. While a route is being chosen, sets a via point."
        ),
        tr("Ctrl+click, middle double click, F2"): tr("Opens any element's menu."),
        tr("Right click, Esc"): tr("Cancels. Esc also aborts a documented command."),
        tr("Arrows"): tr("Move the yellow cursor (faster with Shift), or the line in a menu."),
        "asdf, Enter": tr("Confirms a documented command, once you have read its list."),
        "F5": tr("Acknowledges the alarms."),
        tr("Wheel, PgUp, PgDown"): tr("Zoom. Dragging moves the picture; Home fits it again."),
        "F6, F7": tr("With several stations: the next one; this one to its own window."),
        "F8": tr("Pauses or resumes the simulation."),
        "F9": tr("Shows or hides the timetable."),
        "Ctrl+E, Ctrl+I": tr("The exercises; the instructor's desk."),
        "Ctrl+T": tr("Shows or hides the timeline."),
        "Ctrl+R": tr("Replays the past in a window of its own."),
        "Ctrl+J": tr("Opens the journal."),
        "F11, Ctrl+Q": tr("Full screen; quit."),
    }


def _commands() -> dict[str, str]:
    documented = tr("(documented)")
    return {
        name: f"{help_text(name)} {documented * command.documented}".strip()
        for name, command in COMMANDS.items()
    }


def _sheet(lines: dict[str, str]) -> QWidget:
    form = QFormLayout(horizontalSpacing=24, verticalSpacing=8)
    form.setLabelAlignment(Qt.AlignmentFlag.AlignLeft)
    for term, meaning in lines.items():
        form.addRow(label(term, "strong"), label(meaning, wrap=True))
    sheet = QWidget()
    fill(sheet, form, 14, 12)
    return sheet
