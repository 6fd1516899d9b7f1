"""Every colour of the JOP-style desk, and its font."""

from functools import cache

from PySide6.QtGui import QFont, QFontDatabase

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
ANNULLED = TURQUOISE
REQUEST = YELLOW
UNCONTROLLED = WHITE
CONTROLLED_ELSEWHERE = RED
NO_LINK = MAGENTA
BLINK_OFF = DARK_GREY
NUMBER = WHITE
NAME = GREY
MINOR_NAME = MID_GREY
PLATFORM = BLUE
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
