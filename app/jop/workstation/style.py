"""The look of everything around the diagram."""

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from jop.workstation import theme

PANEL = "#1b1d21"
RAISED = "#2b2e34"
RULE = "#444851"
DIM = "#9aa0aa"
ACCENT = "#27508f"

SHEET = f"""
QMainWindow::separator {{ background: {RULE}; height: 2px; width: 2px; }}
QScrollArea, QTableWidget {{ border: none; }}
QTableWidget::item {{ padding: 0 3px; }}
QHeaderView::section {{ background: {RAISED}; color: {DIM}; border: none; padding: 2px 6px; }}
QTabBar::tab {{ background: {PANEL}; color: {DIM}; padding: 4px 16px; }}
QTabBar::tab:selected {{ background: {RAISED}; color: {theme.WHITE}; }}
#edge {{ background: {RAISED}; }}
#ground {{ background: {theme.GROUND}; }}
#confirmation {{ border: 2px solid {theme.RED}; }}
#confirmation QScrollArea, #confirmation QScrollArea QLabel {{ background: {theme.GROUND}; }}
QProgressBar {{
    background: {PANEL}; color: {theme.WHITE}; border: 1px solid {RULE}; text-align: center;
}}
QProgressBar::chunk {{ background: {ACCENT}; }}

QToolButton {{ background: {PANEL}; border: 1px solid {RULE}; padding: 2px 0; }}
QToolButton:hover, QToolButton:focus {{ border-color: {theme.WHITE}; }}
QToolButton[tone="chosen"] {{ background: {ACCENT}; color: {theme.WHITE}; }}
QToolButton[tone="urgent"] {{ background: {theme.YELLOW}; color: {theme.BLACK}; }}

[tone="dim"] {{ color: {DIM}; }}
[tone="good"] {{ color: {theme.GREEN}; }}
[tone="notable"] {{ color: {theme.YELLOW}; }}
[tone="strong"] {{ color: {theme.WHITE}; font-weight: bold; }}
[tone="title"] {{ color: {theme.WHITE}; font-size: 17px; font-weight: bold; }}
[tone="clock"] {{ color: {theme.WHITE}; font-size: 16px; }}
[tone="stale-clock"] {{ color: {theme.NO_LINK}; font-size: 16px; }}
[tone="placeholder"] {{
    color: {theme.NO_LINK}; border: 3px solid {theme.NO_LINK}; font-size: 18px;
    qproperty-alignment: AlignCenter;
}}
[tone="hint"] {{ background: {RAISED}; padding: 0 6px; }}
[tone="typed"] {{
    background: {theme.GROUND}; color: {theme.WHITE}; border: 1px solid {theme.WHITE};
    font-size: 16px; padding: 1px 4px;
}}
[tone="notice"], [tone="lost"], [tone="done"], [tone="pending"], [tone="refused"],
[tone="documented"] {{ color: {theme.BLACK}; font-weight: bold; padding: 2px 6px; }}
[tone="notice"] {{ background: {theme.ORANGE}; }}
[tone="lost"] {{ background: {theme.NO_LINK}; padding: 0 6px; }}
[tone="pending"] {{ background: {theme.YELLOW}; }}
[tone="done"] {{ background: {theme.DARK_GREEN}; color: {theme.WHITE}; }}
[tone="refused"], [tone="documented"] {{ background: {theme.DARK_RED}; color: {theme.WHITE}; }}

[tone="header"] {{
    background: {theme.MENU_HEADER}; color: {theme.WHITE}; font-size: 15px; font-weight: bold;
    padding: 3px; qproperty-alignment: AlignCenter;
}}
#popup {{ background: {theme.MENU}; border: 1px solid {theme.WHITE}; }}
#popup QListWidget {{ background: {theme.MENU}; border: none; font-size: 14px; }}
#popup QListWidget::item {{ padding: 1px 6px; }}
#popup QListWidget::item:selected {{ background: {ACCENT}; color: {theme.WHITE}; }}
#popup QListWidget[tone="red-line"]::item:selected {{ background: {theme.DOCUMENTED}; }}
#popup QLineEdit {{ background: {theme.WHITE}; color: {theme.MENU_TEXT}; padding: 4px; }}
[tone="help"] {{
    color: {theme.MENU_TEXT}; border-top: 1px solid {theme.MID_GREY}; font-size: 12px;
    padding: 3px 5px;
}}
"""


def dress(app: QApplication) -> None:
    """Dark, and in the bundled font, whatever the system's own look is."""
    app.setFont(theme.font(13))
    palette, role = QPalette(QColor(RAISED), QColor(PANEL)), QPalette.ColorRole
    for text in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(text, theme.LIGHT_GREY)
        palette.setColor(QPalette.ColorGroup.Disabled, text, theme.MID_GREY)
    palette.setColor(role.Base, theme.GROUND)
    palette.setColor(role.Highlight, ACCENT)
    palette.setColor(role.HighlightedText, theme.WHITE)
    app.setPalette(palette)
    app.setStyleSheet(SHEET)
