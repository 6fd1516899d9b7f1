"""The items of the menu bar that belong to no extension."""

from functools import cache, partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Order
from jop.protocol.terms import STATION
from jop.workstation.interaction.popups import STATUS
from jop.workstation.language import LANGUAGES, tr
from jop.workstation.layout.shelf import Dock
from jop.workstation.panes.top_bar import SPEEDS
from jop.workstation.widgets import present
from jop.workstation.window import MainWindow, Menu
from jop.workstation.wording import help_text

ZOOM_STEP = 1.25


def add_desk_actions(window: MainWindow) -> None:
    add = partial(window.add_action, Menu.DESK)
    add(tr("Acknowledge the alarms"), window.board.acknowledge, "F5")
    window.menus[Menu.DESK].addSeparator()
    languages = QActionGroup(window)
    for code, name in LANGUAGES.items():
        action = languages.addAction(add(name, partial(window.language_chosen.emit, code)))
        action.setCheckable(True)
        action.setChecked(code == window.language)
    window.menus[Menu.DESK].addSeparator()
    add(tr("Quit"), window.close, "Ctrl+Q")


def add_station_actions(window: MainWindow) -> None:
    def give(name: str) -> None:
        window.current.give(Order(name, STATION))

    add = partial(window.add_action, Menu.STATION)
    for name in ("DP", "MP"):
        add(f"{name} – {help_text(name)}", partial(give, name))
    add(STATUS, lambda: window.current.show_status(STATION))


def add_view_actions(window: MainWindow) -> None:
    def toggle_full_screen() -> None:
        shown = window.current.window()
        if shown.isFullScreen():
            shown.showNormal()
        else:
            shown.showFullScreen()

    add, tabs = partial(window.add_action, Menu.VIEW), window.tabs
    add(tr("Zoom in"), lambda: window.current.diagram.zoom_by(ZOOM_STEP), "Ctrl++", "PgUp")
    add(tr("Zoom out"), lambda: window.current.diagram.zoom_by(1 / ZOOM_STEP), "Ctrl+-", "PgDown")
    add(tr("Fit the whole station"), lambda: window.current.diagram.fit(), "Home")
    add(tr("Full screen"), toggle_full_screen, "F11")
    if len(window.views) > 1:
        add(tr("Next station"), tabs.show_next, "F6")
        add(tr("Move the station to its own window"), lambda: tabs.float_view(tabs.current), "F7")
    _add_window_choices(window)
    add(tr("Restore the first layout"), window.workspace.reset)
    other = "standard" if window.palette_name == "colour-blind" else "colour-blind"
    colours = add(tr("Colours for the colour-blind"), partial(window.palette_chosen.emit, other))
    colours.setCheckable(True)
    colours.setChecked(other == "standard")
    window.menus[Menu.VIEW].addSeparator()


def _add_window_choices(window: MainWindow) -> None:
    """Adds the menu that sends each dock to a window of its own, for another monitor."""

    def list_docks() -> None:
        menu.clear()
        for dock in workspace.docks.values():
            action = menu.addAction(dock.title)
            action.setCheckable(True)
            action.setChecked(dock in workspace.floating)
            action.toggled.connect(partial(choose, dock))

    def choose(dock: Dock, _checked: bool = False) -> None:
        workspace.set_floating(dock, dock not in workspace.floating)
        if dock.claim.gives_way:
            dock.set_open(True)

    workspace, menu = window.workspace, window.menus[Menu.VIEW].addMenu(tr("In its own window"))
    menu.aboutToShow.connect(list_docks)


def add_help_actions(window: MainWindow) -> None:
    @cache
    def legend() -> QWidget:
        from jop.workstation.legend.window import Legend

        made = Legend(window, window.menus.values())
        window.blinked.connect(made.symbols.set_blink)
        return made

    window.add_action(Menu.HELP, tr("Legend of symbols and keys"), lambda: present(legend()), "F12")


def add_simulation_actions(window: MainWindow) -> None:
    def run_at(speed: int) -> None:
        window.current.top.speed_buttons.run_at(speed)

    add = partial(window.add_action, Menu.SIMULATION)
    add(
        tr("Pause or resume"),
        lambda: window.current.top.speed_buttons.toggle_pause(),
        "F8",
        "Pause",
    )
    for speed in SPEEDS:
        add(tr("Speed {speed}×").format(speed=speed), partial(run_at, speed))
