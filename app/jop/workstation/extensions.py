"""What is added to every main window, in the order of its menus' items.

An extension is a function of the window. It may use `add_action` and `add_dock`, `blinked` and
`retiring`, and for each station `views[feed]`: its `give` and `send`, its `diagram`, and its
`controller.extras` for entries in the elements' menus. It runs again, on a new window, when the
language changes, so it connects a feed's signals only to methods of the window's children.
"""

from collections.abc import Callable

from jop.workstation import actions
from jop.workstation.crossing_windows import add_crossing_windows
from jop.workstation.legend import add_legend
from jop.workstation.record.extension import add_record
from jop.workstation.training.extension import add_training
from jop.workstation.window import MainWindow

EXTENSIONS: tuple[Callable[[MainWindow], None], ...] = (
    actions.add_station_actions,
    add_crossing_windows,
    actions.add_view_actions,
    add_record,
    actions.add_simulation_actions,
    add_training,
    add_legend,
    actions.add_desk_actions,
)
