"""Works a station's view by mouse and keyboard, as an operator does.

Events go to the top-level window, so Qt's own hit testing and focus decide which widget gets them.
What is out of view is reached by the wheel or by dragging. Where a person could not go on, the
methods raise WindowError.
"""

from collections.abc import Callable
from math import ceil, log

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QMouseEvent, QWindow
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QListWidget,
    QWidget,
)

from jop.protocol.diagram import Box, CrossingShape, Point
from jop.script.fields import written_name
from jop.script.gui import screen
from jop.script.gui.mouse import MOST_MOVES, NOTCH, aim, require_unblocked, scroll_to, turn_wheel
from jop.script.gui.screen import Pixels
from jop.script.gui.text import read_item, read_label
from jop.script.runner import WindowError
from jop.workstation.diagram.spatial import HitTester
from jop.workstation.interaction.modes import Button, Modifier
from jop.workstation.panes.station_view import StationView

DIAGRAM = "the diagram"
LEGIBLE_CELL = 12
"""The width of a cell, in Qt's pixels, from which the symbols' details can be told apart."""
_CLICKABLE_CELL = 6
_PLAIN = Modifier.NoModifier


class WindowInput:
    """The mouse and the keyboard of one station's view."""

    def __init__(
        self,
        view: StationView,
        settle: Callable[[], None],
        blink: Callable[[bool], None] | None = None,
    ) -> None:
        """`settle` waits until the window shows what an input has brought about.

        `blink` sets the phase of the blink, so that a look at the diagram need not wait for it.
        """
        self.view, self._settle = view, settle
        self._blink = blink or view.diagram.set_blink
        self._hits = view.diagram.diagram, HitTester(view.diagram.diagram)
        self._zoomed = False
        self._held: set[QAbstractButton] = set()

    # The diagram

    def click(
        self, element: str, button: Button = Button.LeftButton, held: Modifier = _PLAIN
    ) -> None:
        """Clicks an element, which must be painted where it is clicked."""
        diagram, place, name = self.view.diagram, self.place_of(element), written_name(element)
        shape = diagram.diagram.shapes[element]
        # A crossing at Stůj is of one colour inside, so its edges must be seen too.
        width = shape.road.box.width + 1 if isinstance(shape, CrossingShape) else 1.6
        around = Box.around(place, width, 1.2)
        self.reveal(around, place, _CLICKABLE_CELL)
        for _ in range(4):
            if diagram.element_at(diagram.pos_of(place)) == element:
                break
            self.reveal(around, place, 2 * self._cell)
        else:
            raise WindowError(f"{name} lies under another element, and cannot be clicked")
        self.move_cursor_off(around)
        if screen.is_plain(self.look_at(around, name)[0]):
            raise WindowError(f"{name} is not painted in the diagram")
        self._click(diagram, diagram.pos_of(place), DIAGRAM, button, held)

    def choose(self, element: str, *texts: str) -> str | None:
        """Opens the element's menu and clicks the first of `texts` that it offers, if any."""
        self.click(element, held=Modifier.ControlModifier)
        return self.choose_in_open_menu(f"the menu of {written_name(element)}", *texts)

    def choose_in_open_menu(self, what: str, *texts: str) -> str | None:
        """Clicks the first of `texts` that the menu offers. If it has none, closes it."""
        items = self.view.controller.menu.items
        screen.require_shown(items, what)
        for text in texts:
            for item in items.findItems(text, Qt.MatchFlag.MatchExactly):
                return self.pick(items, items.row(item), what)
        for item in map(items.item, range(items.count())):
            if item.text():
                read_item(items, item, what)
        self.press(Qt.Key.Key_Escape)
        return None

    def pick(self, items: QListWidget, row: int, what: str) -> str:
        """Reads a row of a list and clicks it. Returns its text."""
        text = read_item(items, item := items.item(row), what)
        place = items.visualItemRect(item) & screen.unclipped(items.viewport())
        self._click(items.viewport(), place.center(), what)
        return text

    def place_of(self, element: str) -> Point:
        """Returns a place on the grid at which a click means the element."""
        if self._hits[0] is not (diagram := self.view.diagram.diagram):
            self._hits = diagram, HitTester(diagram)
        hits = self._hits[1]
        places = list(hits.places(element))
        return next((place for place in places if hits.element_at(place) == element), places[0])

    def reveal(self, box: Box, focus: Point, cell: float = LEGIBLE_CELL) -> None:
        """Zooms in until cells are that wide, and drags a box into view, or at least `focus`."""
        diagram = self.view.diagram
        screen.require_shown(diagram, DIAGRAM)
        if self._cell < cell:
            self._drag_into_view(Box.around(focus), focus)
            for _ in range(MOST_MOVES):
                notches = ceil(log(cell / (before := self._cell), 1.2))
                turn_wheel(diagram, diagram.pos_of(focus), QPoint(0, notches * NOTCH), DIAGRAM)
                if not before < self._cell < cell:
                    break
            self._zoomed = True
            if self._cell <= before:
                raise WindowError("the diagram is too small to be read, and does not zoom")
        self._drag_into_view(box, focus)

    def fit(self) -> None:
        """Brings the whole station back into view, if `reveal` has zoomed in."""
        if self._zoomed:
            self._zoomed = False
            self.press(Qt.Key.Key_Home)

    def look_at(self, box: Box, name: str, *, lit: bool = True) -> tuple[Pixels, QPoint]:
        """Returns what is in view of a box, as `screen.pixels_of` does, in a phase of the blink."""
        diagram = self.view.diagram
        self._blink(lit)
        try:
            area = self._area(box) & screen.unclipped(diagram)
            return screen.pixels_of(diagram, area, f"{name} in the diagram")
        finally:
            if not lit:
                self._blink(True)

    def move_cursor_off(self, box: Box) -> None:
        """Moves the mouse a little aside if the cursor's frame lies in a box."""
        diagram = self.view.diagram
        (x, y), (left, top, right, bottom) = diagram.cursor_cell, box.grown(0.8, 0.8)
        if left <= x <= right and top <= y <= bottom:
            beside = (x, top - 1), (x, bottom + 1), (left - 1, y), (right + 1, y)
            for place in filter(screen.unclipped(diagram).contains, map(diagram.pos_of, beside)):
                QTest.mouseMove(_handle(diagram), diagram.mapTo(diagram.window(), place))
                return

    @property
    def _cell(self) -> float:
        return self.view.diagram.scale.cell / self.view.diagram.devicePixelRatioF()

    def _area(self, box: Box) -> QRect:
        return QRect(self.view.diagram.pos_of(box[:2]), self.view.diagram.pos_of(box[2:]))

    def _drag_into_view(self, box: Box, focus: Point) -> None:
        diagram = self.view.diagram
        for _ in range(MOST_MOVES):
            room, area = screen.unclipped(diagram), self._area(box)
            if room.isEmpty() or room.contains(area):
                return
            fits = area.width() <= room.width() and area.height() <= room.height()
            before = diagram.pos_of(focus)
            way = room.center() - (area.center() if fits else before)
            half = (
                QPoint(_within(way.x(), room.width() - 8), _within(way.y(), room.height() - 8)) / 2
            )
            if 2 * half.manhattanLength() < QApplication.startDragDistance():
                return  # A shorter drag would be a click.
            window, start = aim(diagram, room.center() - half, DIAGRAM)
            self._move_with_buttons_up(window, start)
            QTest.mousePress(window, Button.LeftButton, _PLAIN, start)
            QTest.mouseMove(window, start + half * 2)
            QTest.mouseRelease(window, Button.LeftButton, _PLAIN, start + half * 2)
            if diagram.pos_of(focus) == before:
                return

    # Buttons and keys

    def push(self, button: QAbstractButton) -> None:
        what = _button_name(button)
        self._click(button, self._middle(button, what), what)

    def hold(self, button: QAbstractButton, down: bool) -> None:
        """Presses or releases a button that stays down while the mouse works elsewhere.

        It stands for a second person's hand. So the button is kept from the keyboard, on losing
        which Qt would release it, and the events bypass QTest, which tracks a single mouse.
        """
        what = _button_name(button)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        middle = self._middle(button, what)
        window, place = aim(button, middle, what)
        QApplication.sendEvent(window, _left_button(place, button.mapToGlobal(middle), down))
        if button.isDown() and not down:
            # A release belongs to the widget that took the press, which Qt has since forgotten.
            QApplication.sendEvent(button, _left_button(middle, button.mapToGlobal(middle), down))
        if button.isDown() != down:
            raise WindowError(f"{what} does not respond")
        self._held = self._held | {button} if down else self._held - {button}
        self._settle()

    def press(self, key: Qt.Key) -> None:
        QTest.keyClick(self._keyboard(), key)
        self._settle()

    def type(self, text: str) -> None:
        window = self._keyboard()
        for letter in text:
            key = Qt.Key(ord(letter.upper())) if " " <= letter <= "~" else Qt.Key.Key_unknown
            QTest.sendKeyEvent(QTest.KeyAction.Click, window, key, letter, _PLAIN)

    def fill_in(self, text: str) -> None:
        """Fills in the open form with a train's number and any other text, and submits it."""
        form = self.view.controller.form
        number, _, other = text.partition(" ") if form.other.isVisible() else (text, "", "")
        read_label(form.header, "the form")
        self.press(Qt.Key.Key_Delete)
        self.type(number)
        if other:
            self.press(Qt.Key.Key_Tab)
            self.type(other)
        self.push(form.submit)

    def _keyboard(self) -> QWindow:
        """Returns the view's window, made active, if the view has the keyboard in it."""
        window = self.view.window()
        screen.require_shown(self.view, "the station's view")
        require_unblocked(window, "the station's view")
        if not window.isActiveWindow():
            window.activateWindow()
            QTest.qWaitForWindowActive(window, 200)  # Only shortcuts depend on it.
        focus = QWidget.keyboardGrabber() or window.focusWidget()
        if not (
            focus and self.view.isAncestorOf(focus) and focus.isVisible() and focus.isEnabled()
        ):
            holder = screen.described(focus) if focus else "no widget"
            raise WindowError(f"keys do not reach the station's view: {holder} has the keyboard")
        return window.windowHandle()

    def _middle(self, button: QAbstractButton, what: str) -> QPoint:
        """Brings a button into view, and returns its middle if the button is painted."""
        screen.require_shown(button, what)
        scroll_to(button, button.rect, what)
        face = button.rect().adjusted(3, 3, -3, -3) & screen.unclipped(button)
        if screen.is_plain(screen.pixels_of(button, face, what)[0]) and button.isEnabled():
            raise WindowError(f"{what} is not painted")
        return face.center()

    def _click(
        self,
        widget: QWidget,
        place: QPoint,
        what: str,
        button: Button = Button.LeftButton,
        held: Modifier = _PLAIN,
    ) -> None:
        window, place = aim(widget, place, what)
        self._move_with_buttons_up(window, place)
        QTest.mousePress(window, button, held, place)
        deaf = isinstance(widget, QAbstractButton) and not widget.isDown()
        QTest.mouseRelease(window, button, held, place)
        if deaf:
            raise WindowError(f"{what} does not respond")
        self._settle()

    def _move_with_buttons_up(self, window: QWindow, place: QPoint) -> None:
        """Moves the mouse, and lets go of any button that another test has left down.

        QTest has one mouse for the whole process, and its double click on a widget never releases.
        """
        QTest.mouseMove(window, place)
        for button in (Button.LeftButton, Button.MiddleButton, Button.RightButton):
            if button in QApplication.mouseButtons() and not self._held:
                QTest.mouseRelease(window, button, _PLAIN, place)


def _handle(widget: QWidget) -> QWindow:
    return widget.window().windowHandle()


def _left_button(place: QPoint, on_screen: QPoint, down: bool) -> QMouseEvent:
    kind = QEvent.Type.MouseButtonPress if down else QEvent.Type.MouseButtonRelease
    held = Button.LeftButton if down else Button.NoButton
    return QMouseEvent(kind, QPointF(place), QPointF(on_screen), Button.LeftButton, held, _PLAIN)


def _button_name(button: QAbstractButton) -> str:
    return f'the button "{button.accessibleName() or button.text()}"'


def _within(length: int, limit: int) -> int:
    return max(-limit, min(length, limit))
