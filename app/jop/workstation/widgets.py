"""Small helpers that keep the desk's widgets alike. `style.py` gives each `tone` its look."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QBoxLayout, QLabel, QLayout, QToolButton, QWidget

FRAME = QSize(16, 40)
"""Room for a title bar and borders, whose size is not known until the window is shown."""
SCROLL_BARS = QSize(16, 16)


def label(text: str = "", tone: str = "", *, wrap: bool = False) -> QLabel:
    """A label whose text stays text, even if it looks like HTML."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setProperty("tone", tone)
    return widget


def button(text: str, name: str = "") -> QToolButton:
    """A button that leaves the keyboard with the diagram when it is clicked."""
    widget = QToolButton()
    widget.setText(text)
    widget.setAccessibleName(name or text)
    widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return widget


def set_tone(widget: QWidget, tone: str) -> None:
    if widget.property("tone") != tone:
        widget.setProperty("tone", tone)
        # Qt looks at properties only when a style sheet is set, and an empty one does not count.
        widget.setStyleSheet(widget.styleSheet() or "/**/")


def present(window: QWidget) -> None:
    # Laid out first, so that the window opens at its final size.
    window.ensurePolished()
    if layout := window.layout():
        layout.activate()
    if window.isHidden():
        shrink_to_screen(window)
    window.show()
    window.activateWindow()


def shrink_to_screen(window: QWidget) -> None:
    size = window.size().boundedTo(window.screen().availableSize() - FRAME)
    if size != window.size():
        window.resize(size)


def row(*parts: QWidget | QLayout, grow: int | None = None, gap: int = 8) -> QBoxLayout:
    """The parts side by side; the one at index `grow` takes the spare room."""
    return _box(QBoxLayout.Direction.LeftToRight, parts, grow, gap)


def column(*parts: QWidget | QLayout, grow: int | None = None, gap: int = 0) -> QBoxLayout:
    return _box(QBoxLayout.Direction.TopToBottom, parts, grow, gap)


def fill(widget: QWidget, layout: QLayout, across: int = 0, down: int = 0) -> None:
    layout.setContentsMargins(across, down, across, down)
    widget.setLayout(layout)


def _box(
    direction: QBoxLayout.Direction,
    parts: tuple[QWidget | QLayout, ...],
    grow: int | None,
    gap: int,
) -> QBoxLayout:
    box = QBoxLayout(direction)
    box.setSpacing(gap)
    for index, part in enumerate(parts):
        if isinstance(part, QWidget):
            box.addWidget(part, int(index == grow))
        else:
            box.addLayout(part, int(index == grow))
    return box
