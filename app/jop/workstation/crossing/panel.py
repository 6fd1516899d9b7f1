"""The emergency panel (deska nouzových obsluh) as a window, with a column for each crossing."""

from collections.abc import Mapping
from functools import partial
from itertools import product
from typing import Literal

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHideEvent,
    QLinearGradient,
    QMouseEvent,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractButton, QBoxLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from jop.protocol.diagram import CrossingShape, Diagram
from jop.protocol.field import PanelButton, PanelNup
from jop.protocol.states import CrossingState, PanelState
from jop.protocol.terms import CrossingKind
from jop.workstation import theme
from jop.workstation.crossing import painting
from jop.workstation.crossing.painting import Pen
from jop.workstation.widgets import SCROLL_BARS, column, fill, label, row
from jop.workstation.wording import track_text

FITTING_SIZE = 72
MIDDLE = FITTING_SIZE / 2
DIGITS = 4

ButtonName = Literal["close", "open"]

SCREW_INSET = 17

_ACROSS, _DOWN = QBoxLayout.Direction.LeftToRight, QBoxLayout.Direction.TopToBottom


class Plate(QLabel):
    """An engraved plate, which has a smaller form for a low window."""

    def __init__(self, text: str, pixels: int = 13, small_text: str = "") -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self._text, self._pixels, self._small_text = text, pixels, small_text or text
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.set_small(False)

    def set_small(self, small: bool) -> None:
        pixels = max(11, self._pixels - 6) if small else self._pixels
        self.setText(self._small_text if small else self._text)
        self.setStyleSheet(
            f"background: {painting.BAKELITE}; color: {theme.WHITE};"
            f"padding: {'0' if small else '4px 10px'};"
            f"border: 1px solid {painting.DARK_STEEL}; border-radius: 3px;"
            f"font: {pixels}px '{theme.font_family()}'"
        )


def _in_two_lines(caption: str) -> str:
    """A caption without its gloss in brackets, broken to the width of a fitting."""
    words = caption.partition("\n(")[0]
    first, _, second = words.partition("\n" if "\n" in words else " ")
    return f"{first}\n{second}"


def bezel(pen: Pen, radius: float) -> None:
    pen.disc(MIDDLE + 1, MIDDLE + 2, radius, painting.SHADOW)
    pen.dome(MIDDLE, MIDDLE, radius, painting.STEEL)
    pen.disc(MIDDLE, MIDDLE, radius - 5, theme.BLACK)


class Lamp(QWidget):
    """The white lamp that shows the crossing closed. `lit` is None while it is not known."""

    def __init__(self) -> None:
        super().__init__()
        self.lit: bool | None = None
        self.setFixedSize(FITTING_SIZE, FITTING_SIZE)

    def paintEvent(self, _event: QPaintEvent) -> None:
        with Pen(self) as pen:
            bezel(pen, 24)
            if self.lit:
                pen.glow(MIDDLE, MIDDLE, MIDDLE, theme.WHITE)
                pen.disc(MIDDLE, MIDDLE, 18, theme.WHITE)
            elif self.lit is None:
                pen.disc(MIDDLE, MIDDLE, 18, theme.NO_LINK)
            else:
                pen.dome(MIDDLE, MIDDLE, 18, painting.UNLIT_WHITE)


class Counter(QWidget):
    """A mechanical counter, which rolls over. `value` is None while it is not known."""

    def __init__(self) -> None:
        super().__init__()
        self.value: int | None = None
        self.setFixedSize(20 * DIGITS + 14, 38)

    def show_count(self, value: int | None) -> None:
        self.value = value
        self.setAccessibleDescription("" if value is None else str(value))

    def paintEvent(self, _event: QPaintEvent) -> None:
        known = self.value is not None
        digits = f"{self.value:0{DIGITS}}"[-DIGITS:] if known else "?" * DIGITS
        with Pen(self) as pen:
            pen.box(QRectF(self.rect()), painting.DARK_STEEL, 4)
            pen.box(QRectF(self.rect()).adjusted(2, 2, -2, -2), painting.STEEL, 3)
            for place, digit in enumerate(digits):
                wheel = QRectF(8 + 20 * place, 6, 18, 26)
                pen.box(wheel, theme.BLACK, 2)
                pen.text(wheel, digit, theme.WHITE if known else theme.NO_LINK, 19)


class PushButton(QAbstractButton):
    """A round button, checked when the equipment reports it pushed in and not by a click."""

    def __init__(self, colour: str, *, guarded: bool = False) -> None:
        super().__init__()
        self._colour = colour
        self._guarded = guarded
        self.setCheckable(True)
        self.setFixedSize(FITTING_SIZE, FITTING_SIZE)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def nextCheckState(self) -> None:
        """Does nothing, so that a click that is refused or lost does not leave the button in."""

    def hideEvent(self, event: QHideEvent) -> None:
        self._spring_back()
        super().hideEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        is_outside = not self.hitButton(event.position().toPoint())
        if is_outside and event.button() is Qt.MouseButton.LeftButton:
            self._spring_back()
        super().mouseReleaseEvent(event)
        event.accept()

    def _spring_back(self) -> None:
        """Comes up and says so, where Qt would stay down or come up in silence."""
        if self.isDown():
            self.setDown(False)
            self.released.emit()

    def paintEvent(self, _event: QPaintEvent) -> None:
        with Pen(self) as pen:
            if self.hasFocus():
                pen.disc(MIDDLE, MIDDLE, MIDDLE, theme.CURSOR)
            if self._guarded:
                pen.box(QRectF(5, 5, FITTING_SIZE - 10, FITTING_SIZE - 10), painting.DARK_STEEL, 10)
                pen.box(QRectF(7, 7, FITTING_SIZE - 14, FITTING_SIZE - 14), painting.SIGN_YELLOW, 8)
            bezel(pen, 27 if self._guarded else 31)
            radius = 22 if self._guarded else 26
            if self.isDown() or self.isChecked():
                pen.disc(MIDDLE, MIDDLE, radius - 3, theme.WHITE)
                pen.disc(MIDDLE, MIDDLE, radius - 6, QColor(self._colour).darker(130))
            else:
                pen.disc(MIDDLE + 3, MIDDLE + 4, radius, painting.SHADOW)
                pen.dome(MIDDLE - 1, MIDDLE - 2, radius, self._colour)


class PanelColumn(QWidget):
    """One crossing's column: from the top, its name, lamp, two buttons and counter (DNO).

    Its buttons for NUP and their counter, if it has any, stand beside those (TS 3.6).
    """

    stimulated = Signal(object)

    def __init__(self, crossing: CrossingShape) -> None:
        super().__init__()
        self._crossing = crossing
        self._known = False
        self._release_owed = False
        self.lamp = Lamp()
        self.counter = Counter()
        self.closing = PushButton(painting.BAKELITE)
        self.opening = PushButton(theme.DARK_RED, guarded=True)
        self.nup_buttons = {way: PushButton(painting.STEEL) for way in crossing.nup_buttons}
        self.nup_counter = Counter() if self.nup_buttons else None
        for way, button in self.nup_buttons.items():
            button.clicked.connect(partial(self._pull, PanelNup(crossing.id, *way)))
        self.closing.clicked.connect(self._latch)
        self.opening.pressed.connect(self._hold)
        self.opening.released.connect(self._let_go)
        self._lay_out()

    def show_state(self, state: PanelState | None) -> None:
        """Shows the state. None means that it is not known, and disables the buttons."""
        self._known = state is not None
        self.setEnabled(self._known)
        self.lamp.lit = state.lamp if state else None
        self.counter.show_count(state.openings if state else None)
        if self.nup_counter:
            self.nup_counter.show_count(state.releases if state else None)
        self.lamp.setAccessibleDescription(self.tr("lit") if self.lamp.lit else self.tr("not lit"))
        self.update()
        if state:
            self.closing.setChecked(state.closed)
            self.opening.setChecked(state.opened)
            if self._release_owed:
                self._let_go()

    def _lay_out(self) -> None:
        vzpk = self._crossing.kind is CrossingKind.VZPK
        captions = {
            self.lamp: self.tr("VZPK closed") if vzpk else self.tr("Crossing closed"),
            self.closing: self.tr("Uzavření\n(close)"),
            self.opening: self.tr("Nouzové otevření\n(emergency opening)"),
            self.counter: self.tr("Openings"),
        }
        stacks = [self._stack(captions)]
        if self.nup_counter:
            nup: dict[QWidget, str] = {
                each: f"NUP\n{track_text(*way)}" for way, each in self.nup_buttons.items()
            }
            stacks.append(self._stack({**nup, self.nup_counter: self.tr("Uses of NUP")}))
            stacks[-1].insertStretch(0)
        self._stacks = stacks
        self._whole = column(Plate(self._crossing.label, 20), row(*stacks), gap=4)
        self.setLayout(self._whole)

    def lay_flat(self, flat: bool) -> None:
        """Sets the fittings side by side under the name, in the same order, or upright again."""
        for box in self._stacks:
            box.setDirection(_ACROSS if flat else _DOWN)
            box.setSpacing(2 if flat else 14)
        for each in self.findChildren(Plate):
            each.set_small(flat)
        self._whole.setSpacing(0 if flat else 4)
        self._whole.setContentsMargins(*[0 if flat else 9] * 4)

    def _stack(self, captions: Mapping[QWidget, str]) -> QVBoxLayout:
        """Lays out fittings one below the other, each with its caption under it (DNO)."""
        layout = QVBoxLayout()
        for fitting, caption in captions.items():
            fitting.setAccessibleName(" ".join([self._crossing.label, *caption.split()]))
            captioned = column(fitting, Plate(caption, small_text=_in_two_lines(caption)), gap=2)
            captioned.setAlignment(fitting, Qt.AlignmentFlag.AlignCenter)
            captioned.setStretch(0, 1)
            layout.addLayout(captioned)
        return layout

    def _pull(self, button: PanelNup, *_: object) -> None:
        self.stimulated.emit(button)

    def _latch(self) -> None:
        self._send("close", not self.closing.isChecked())

    def _hold(self) -> None:
        self._send("open", True)

    def _let_go(self) -> None:
        """Reports the release of Nouzové otevření.

        Without a link the report waits until the link is back, or Stůj would stay suspended.
        """
        self._release_owed = not self._known
        if self._known:
            self._send("open", False)

    def _send(self, button: ButtonName, pressed: bool) -> None:
        self.stimulated.emit(PanelButton(self._crossing.id, button, pressed))


class EmergencyPanel(QScrollArea):
    """The panel's window. It scrolls where the screen is too small for its crossings.

    Where it is too low for a column, as under the diagram, each crossing's fittings lie in a row.
    """

    stimulated = Signal(object)

    def __init__(self, diagram: Diagram, parent: QWidget | None = None) -> None:
        super().__init__(parent, widgetResizable=True)
        self.setWindowFlag(Qt.WindowType.Window)
        self._face = _Face()
        self._is_flat: bool | None = None
        self._states: dict[str, PanelState | None] = {}
        self._columns = {shape.id: PanelColumn(shape) for shape in diagram.crossings if shape.panel}
        self._hint = label()
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._hint.setStyleSheet(f"color: {theme.BLACK}; background: none; font-size: 12px")
        title = self.tr("Emergency panel")
        self.setWindowTitle(f"{title} – {diagram.name}")
        self.setAccessibleName(title)
        self._heading = Plate(f"{title.upper()}\n{diagram.name}", 15)
        self._crossings = row(*self._columns.values())
        self._whole = column(self._heading, self._crossings, self._hint)
        fill(self._face, self._whole)
        self.setWidget(self._face)
        # No button has the keyboard's focus at first, so that a stray space presses none.
        self.setFocus()
        for panel_column in self._columns.values():
            panel_column.stimulated.connect(self.stimulated)
        self.set_live(True)
        self.ensurePolished()
        self._lay_flat(False)
        self._upright = self._face.sizeHint() + SCROLL_BARS
        self._lay_flat(True)
        flat = self._face.sizeHint() + SCROLL_BARS
        self._lay_flat(False)
        self.setMaximumSize(self._upright.expandedTo(flat))
        self.setMinimumHeight(flat.height() - SCROLL_BARS.height())
        self.resize(max(self._upright.width(), flat.width()), self._upright.height())

    def scroll_to(self, crossing: str) -> None:
        if crossing in self._columns:
            self._face.adjustSize()
            self.ensureWidgetVisible(self._columns[crossing], 0, 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_flat(self.height() < self._upright.height() * 3 // 4)
        super().resizeEvent(event)

    def _lay_flat(self, flat: bool) -> None:
        if flat == self._is_flat:
            return
        self._is_flat, self._face.has_screws = flat, not flat
        self._heading.setVisible(not flat)
        self._hint.setText(self._hint_text())
        self._crossings.setSpacing(12 if flat else 6)
        self._whole.setSpacing(0 if flat else 10)
        self._whole.setContentsMargins(*(8, 6) * 2 if flat else (32, 12) * 2)
        for each in self._columns.values():
            each.lay_flat(flat)
            each.updateGeometry()
        for layout in self._face.findChildren(QBoxLayout):
            layout.invalidate()  # Qt would forget their sizes only at the next event.

    def button(self, crossing: str, name: ButtonName) -> QAbstractButton:
        panel_column = self._columns[crossing]
        return panel_column.closing if name == "close" else panel_column.opening

    def column_of(self, crossing: str) -> PanelColumn:
        return self._columns[crossing]

    def lamp_lit(self, crossing: str) -> bool:
        return bool(self._columns[crossing].lamp.lit)

    def counter(self, crossing: str) -> int:
        return self._columns[crossing].counter.value or 0

    def show_state(self, state: CrossingState) -> None:
        if state.id in self._columns:
            self._states[state.id] = state.panel
            self._show(state.id)

    def set_live(self, live: bool) -> None:
        self._face.live = live
        self._hint.setText(self._hint_text())
        for crossing in self._columns:
            self._show(crossing)

    def set_blink(self, on: bool) -> None:
        """Does nothing, since the white lamp's light is steady (DNO)."""

    def _show(self, crossing: str) -> None:
        self._columns[crossing].show_state(self._states.get(crossing) if self._face.live else None)
        self._face.update()

    def _hint_text(self) -> str:
        return self._advice().replace("\n", " " if self._is_flat else "\n")

    def _advice(self) -> str:
        if not self._columns:
            return self.tr("No crossing of this station\nhas an emergency panel.")
        if not self._face.live:
            return self.tr("No link to the station:\nthe buttons do nothing.")
        return self.tr("The black button stays in;\nthe red one works while held.")


class _Face(QWidget):
    """The enamelled plate, with its screws."""

    live = has_screws = True

    def paintEvent(self, _event: QPaintEvent) -> None:
        enamel = QLinearGradient(0, 0, self.width() / 3, self.height())
        enamel.setColorAt(0, QColor(painting.ENAMEL_TOP))
        enamel.setColorAt(1, QColor(painting.ENAMEL_BOTTOM))
        across = (SCREW_INSET, self.width() - SCREW_INSET)
        down = (SCREW_INSET, self.height() - SCREW_INSET)
        with Pen(self) as pen:
            pen.box(QRectF(self.rect()), painting.DARK_STEEL if self.live else theme.NO_LINK)
            pen.box(QRectF(self.rect()).adjusted(4, 4, -4, -4), enamel, 6)
            for number, (x, y) in enumerate(product(across, down) if self.has_screws else ()):
                pen.disc(x, y, 7, painting.DARK_STEEL)
                pen.dome(x, y, 6, painting.STEEL)
                with pen.at(x, y, turn=25 + 50 * number):
                    pen.line([(-4.5, 0), (4.5, 0)], painting.BAKELITE, 1.5)
