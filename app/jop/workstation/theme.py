"""The desk's look: the diagram's colours, the font, and the style sheet of the widgets.

Read a colour as `theme.NAME` at the time of use, since `use_palette` changes them.
"""

import re
from functools import cache

from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

from jop.paths import RESOURCES

BLACK = "#000000"
DARK_GREY = "#404040"
MID_GREY = "#808080"
GREY = "#b2b2b2"
LIGHT_GREY = "#d4d4d4"
WHITE = "#ffffff"
RED = "#ff0000"
DARK_RED = "#c00000"
GREEN = "#00ff00"
DARK_GREEN = "#008000"
BLUE = "#3c64ff"
DARK_BLUE = "#0000c8"
YELLOW = "#ffff00"
ORANGE = "#ff9900"
TURQUOISE = "#00ffff"
TEAL = "#008080"
BROWN = "#804000"
MAGENTA = "#ff00ff"

# The diagram's foreground tells the state.
GROUND = BLACK
REST = GREY
OCCUPIED = RED
TRAIN = GREEN
SHUNT = WHITE
EMERGENCY = TURQUOISE
MAIN_LOCKED = RED
LOCKED = BLUE
CLAMPED = TURQUOISE
CLOSED = WHITE
OPENED = RED
DEGRADED = YELLOW
FAULT = RED
VOLNO = GREEN
POSITIVE = WHITE
EXCLUDED = "#e08030"
ANNULLED = TURQUOISE
REQUEST = YELLOW
UNCONTROLLED = WHITE
CONTROLLED_ELSEWHERE = RED
NO_LINK = MAGENTA
BLINK_OFF = DARK_GREY
NUMBER = WHITE
NAME = GREY
MINOR_NAME = "#8c8c8c"
POINTS_NUMBER = "#d0a060"
PLATFORM = "#1a2850"
PLATFORM_NUMBER = "#8cacff"
CURSOR = YELLOW
POINTER = ORANGE

# Its background tells of a note, a possession or a selection.
NOTE = TEAL
POSSESSION = BROWN
SELECTED_TRAIN = DARK_GREEN
SELECTED_SHUNT = WHITE
SELECTED_EMERGENCY = TURQUOISE

# Menus.
MENU = LIGHT_GREY
MENU_TEXT = BLACK
MENU_HEADER = DARK_BLUE
DOCUMENTED = DARK_RED

# The widgets around the diagram.
PANEL = "#1b1d21"
RAISED = "#2b2e34"
RULE = "#444851"
DIM = "#9aa0aa"
ACCENT = "#27508f"
PRIMARIES = (RED, GREEN, BLUE)
"""The mark that proves the monitor's three colours, which is the same in every palette."""

SHEET = f"""
QScrollArea, QTableWidget {{ border: none; }}
QTableWidget::item {{ padding: 0 3px; }}
QHeaderView::section {{ background: {RAISED}; color: {DIM}; border: none; padding: 2px 6px; }}
QTabBar::tab {{ background: {PANEL}; color: {DIM}; padding: 4px 16px; }}
QTabBar::tab:selected {{ background: {RAISED}; color: {WHITE}; }}
#papers::tab {{ padding: 3px 8px; }}
QMenu {{ background: {RAISED}; border: 1px solid {DIM}; }}
QMenu::item:selected {{ background: {ACCENT}; }}
QMenu::item:disabled {{ color: {MID_GREY}; }}
#edge {{ background: {RAISED}; }}
#ground {{ background: {GROUND}; }}
#confirmation {{ border: 2px solid {RED}; }}
#confirmation QScrollArea, #confirmation QScrollArea QLabel {{ background: {GROUND}; }}
QProgressBar {{
    background: {PANEL}; color: {WHITE}; border: 1px solid {RULE}; text-align: center;
}}
QProgressBar::chunk {{ background: {ACCENT}; }}

QToolButton {{ background: {PANEL}; border: 1px solid {RULE}; padding: 2px 0; }}
QToolButton:hover, QToolButton:focus {{ border-color: {WHITE}; }}
QToolButton[tone="chosen"] {{ background: {ACCENT}; color: {WHITE}; }}
QToolButton[tone="urgent"] {{ background: {YELLOW}; color: {BLACK}; }}

[tone="dim"] {{ color: {DIM}; }}
[tone="stale"] {{ color: {NO_LINK}; }}
[tone="good"] {{ color: {GREEN}; }}
[tone="notable"] {{ color: {YELLOW}; }}
[tone="strong"] {{ color: {WHITE}; font-weight: bold; }}
[tone="title"] {{ color: {WHITE}; font-size: 17px; font-weight: bold; }}
[tone="clock"] {{ color: {WHITE}; font-size: 16px; }}
[tone="stale-clock"] {{ color: {NO_LINK}; font-size: 16px; }}
[tone="placeholder"] {{
    color: {NO_LINK}; border: 3px solid {NO_LINK}; font-size: 18px;
    qproperty-alignment: AlignCenter;
}}
[tone="hint"] {{ background: {RAISED}; padding: 0 6px; }}
[tone="typed"] {{
    background: {GROUND}; color: {WHITE}; border: 1px solid {WHITE};
    font-size: 16px; padding: 1px 4px;
}}
[tone="notice"], [tone="lost"], [tone="done"], [tone="pending"], [tone="refused"],
[tone="documented"] {{ color: {BLACK}; font-weight: bold; padding: 2px 6px; }}
[tone="notice"] {{ background: {ORANGE}; }}
[tone="lost"] {{ background: {NO_LINK}; padding: 0 6px; }}
[tone="pending"] {{ background: {YELLOW}; }}
[tone="done"] {{ background: {DARK_GREEN}; color: {WHITE}; }}
[tone="refused"], [tone="documented"] {{ background: {DARK_RED}; color: {WHITE}; }}

[tone="header"] {{
    background: {MENU_HEADER}; color: {WHITE}; font-size: 15px; font-weight: bold;
    padding: 3px; qproperty-alignment: AlignCenter;
}}
#popup {{ background: {MENU}; border: 1px solid {WHITE}; }}
#popup QListWidget {{ background: {MENU}; border: none; font-size: 14px; }}
#popup QListWidget::item {{ padding: 1px 6px; }}
#popup QListWidget::item:selected {{ background: {ACCENT}; color: {WHITE}; }}
#popup QListWidget[tone="red-line"]::item:selected {{ background: {DOCUMENTED}; }}
#popup QLineEdit {{ background: {WHITE}; color: {MENU_TEXT}; padding: 4px; }}
[tone="help"] {{
    color: {MENU_TEXT}; border-top: 1px solid {MID_GREY}; font-size: 12px;
    padding: 3px 5px;
}}
"""

PALETTES: dict[str, dict[str, str]] = {
    "standard": {},
    # Without red or green cones, what is left is lightness and the axis from blue to yellow.
    "colour-blind": {
        RED: "#ff5000",
        DARK_RED: "#b83c00",
        GREEN: "#58b8ff",
        DARK_GREEN: "#0060c0",
        GREY: "#a0a0a0",
        TURQUOISE: "#f0e878",
        TEAL: "#404878",
        MAGENTA: "#a030ff",
    },
}
"""For each palette, the colours that it puts in place of the standard ones."""

_COLOUR = re.compile(r"#[0-9a-f]{6}\b")
_STANDARD = {
    name: value for name, value in globals().items() if name.isupper() and isinstance(value, str)
}


def use_palette(name: str) -> None:
    """Changes this module's colours and the style sheet. Windows must be built again after it.

    A name that is not in `PALETTES`, as from a later release's settings, gives the standard one.
    """
    swaps, before = PALETTES.get(name, {}), SHEET
    for constant, value in _STANDARD.items():
        globals()[constant] = _COLOUR.sub(lambda found: swaps.get(found[0], found[0]), value)
    app = QApplication.instance()
    if isinstance(app, QApplication) and app.styleSheet() and before != SHEET:
        app.setStyleSheet(SHEET)


@cache
def font_family() -> str:
    """Loads the bundled font, which needs a QGuiApplication; failing that, names the system's."""
    handle = QFontDatabase.addApplicationFont(str(RESOURCES / "fonts" / "DejaVuSansMono.ttf"))
    if families := QFontDatabase.applicationFontFamilies(handle):
        return families[0]
    return QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()


def font(pixels: int = 14, *, bold: bool = False) -> QFont:
    """The desk's monospace font."""
    result = QFont(font_family())
    result.setStyleHint(QFont.StyleHint.Monospace)
    result.setPixelSize(pixels)
    result.setBold(bold)
    return result
