"""The widget that shows a station and says what the mouse points at."""

from collections.abc import Iterable, Mapping, Sequence
from math import ceil

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QSizePolicy, QWidget

from jop.protocol.diagram import Box, Diagram, Point, SectionShape
from jop.protocol.states import State
from jop.protocol.terms import STATION, Lock
from jop.workstation import theme
from jop.workstation.diagram.batches import batches_of
from jop.workstation.diagram.camera import LEAST_ZOOM, Camera, Scale, nearest
from jop.workstation.diagram.looks import Holder, Look, Situation
from jop.workstation.diagram.marks import Mark, outline
from jop.workstation.diagram.painter import BLEED, Canvas, paint_batches
from jop.workstation.diagram.pointing import edge_arrow, ring_marks, sleeve_marks
from jop.workstation.diagram.scene import Scene
from jop.workstation.diagram.spatial import HitTester

_ZOOM_PER_NOTCH = 1.2
_NOTCH = 120


class DiagramView(QWidget):
    """The track diagram, with zoom, panning and the yellow cursor."""

    clicked = Signal(str, object, object, bool)
    """The element ("" for empty ground), the button, the modifiers, and whether it is double."""
    cursor_word = ""
    """Whichever of VZ, PV and EZ is under the cursor."""

    office_clicked = Signal(str)
    """A left click on "VZ", "PV" or "EZ" by the office. It comes in place of `clicked`."""
    hovered = Signal(str)
    cursor_moved = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAccessibleName(self.tr("Track diagram"))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setMinimumSize(240, 120)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._situation = Situation()
        self._camera = Camera()
        self._lit = True
        self._cursor: Point | None = None
        self._pointer: Box | None = None
        self._marked: frozenset[str] = frozenset()
        self._hovered = ""
        self._pressed_at: QPointF | None = None
        self._dragging = False
        self._show(Diagram(""))

    # What is shown

    @property
    def diagram(self) -> Diagram:
        return self._scene.diagram

    @property
    def live(self) -> bool:
        return self._situation.live

    def set_diagram(self, diagram: Diagram, *, stay: bool = False) -> None:
        """Shows a diagram. With `stay`, the same part of the grid remains in view."""
        if diagram != self.diagram:
            self._show(diagram, stay=stay)

    def set_states(self, states: Mapping[str, State]) -> None:
        self.update_states(states.values(), self._situation.states.keys() - states.keys())

    def update_states(self, changed: Iterable[State], gone: Iterable[str] = ()) -> None:
        self._repaint(self._scene.take_states(changed, gone))

    def set_live(self, live: bool) -> None:
        if live != self._situation.live:
            self._situation.live = live
            self._repaint(self._scene.refresh_all())
            self._draw_pointers()

    def set_blink(self, on: bool) -> None:
        if on != self._lit:
            self._lit = on
            self._repaint(self._scene.blinking())

    def set_control(self, holder: Holder) -> None:
        self._situation.holder = holder
        self._repaint(self._scene.refresh([STATION]))

    def set_selection(
        self, signal: str | None, lock: Lock = Lock.NONE, via: Sequence[str] = ()
    ) -> None:
        before = self._situation.selection
        self._situation.selection = dict.fromkeys((signal, *via) if signal else (), lock)
        self._repaint(self._scene.refresh(before | self._situation.selection))

    def set_incidents(self, elements: frozenset[str]) -> None:
        """Marks the places of incidents, and no others."""
        before, self._situation.incidents = self._situation.incidents, elements
        self._repaint(self._scene.refresh(before ^ elements))

    def set_pointer(self, element: str | None) -> None:
        """Rings the element that a hint is about. If it is out of view, an arrow shows the way."""
        is_drawn = element in self.diagram.shapes
        self._ring(self._focus(element) if element and is_drawn else None)

    def set_marked(self, elements: frozenset[str]) -> None:
        """Marks the tracks that a menu's row is about, and no others."""
        if elements != self._marked:
            self._marked = elements
            self._draw_pointers()

    def point_at(self, place: Point | None) -> None:
        """Rings a place that the user has asked for, and scrolls it into view."""
        self._ring(Box.around(place, 1.5) if place else None)
        if place:
            self._reveal(place)

    def look_of(self, element: str) -> Look | None:
        """The colours and forms in which an element is painted."""
        return self._scene.looks.get(element)

    def _ring(self, box: Box | None) -> None:
        if box != self._pointer:
            self._pointer = box
            self._draw_pointers()

    def _draw_pointers(self) -> None:
        """Puts the ring and the marks into the scene. What is not a section is marked by a ring."""
        diagram, live = self.diagram, self._situation.live
        marked = [diagram.shapes[each] for each in sorted(self._marked & diagram.shapes.keys())]
        marks = list(sleeve_marks(diagram, (s for s in marked if isinstance(s, SectionShape))))
        boxes = [self._focus(each.id) for each in marked if not isinstance(each, SectionShape)]
        for box in filter(None, (*boxes, self._pointer)):
            marks += ring_marks(diagram, box)
        self._canvas.damage(self._scene.put("@pointers", marks if live else ()))
        self.update()

    def _show(self, diagram: Diagram, *, stay: bool = False) -> None:
        self._scene = Scene(diagram, self._situation)
        self._canvas = Canvas(self._scene)
        self._targets = HitTester(diagram)
        self._camera.frame(diagram.bounds, stay=stay)
        self._cursor = self._pointer = None
        self._marked, self._hovered = frozenset(), ""
        self.update()

    # Zoom and places

    @property
    def zoom(self) -> float:
        """The magnification; 1 fits the whole station."""
        return self._camera.zoom

    @zoom.setter
    def zoom(self, zoom: float) -> None:
        self._camera.zoom = max(LEAST_ZOOM, zoom)
        self.update()

    def zoom_by(self, factor: float) -> None:
        self._framed().zoom_by(factor, self._cursor)
        self.update()

    def fit(self) -> None:
        self.zoom = 1.0

    def element_at(self, pos: QPoint) -> str | None:
        return self._targets.element_at(self._point(QPointF(pos)))

    def train_at(self, pos: QPoint) -> str | None:
        """The number of the train that is written at a place in the widget."""
        return self._scene.train_at(self._point(QPointF(pos)))

    def point_of(self, element: str) -> QPoint:
        """Where a click hits an element, once it has been scrolled, or even zoomed, into view."""
        place = self._place_of(element)
        self._reveal(place)
        for _ in range(8):
            if self.element_at(self.pos_of(place)) == element:
                break
            self._framed().zoom_by(2, place)
            self.update()
        return self.pos_of(place)

    def pos_of(self, point: Point) -> QPoint:
        """Where a place on the grid is in the widget."""
        return (QPointF(*self.scale.pixel(point)) / self.devicePixelRatioF()).toPoint()

    def rect_of(self, element: str) -> QRect:
        """Where an element lies in the widget, with its name. It scrolls nothing."""
        box = self._targets.bounds(element)
        return QRect(self.pos_of(box[:2]), self.pos_of(box[2:]))

    def office_rect(self, word: str) -> QRect:
        """Where "VZ", "PV" or "EZ" lies in the widget; an empty rectangle if it is not drawn."""
        box = self._mode_boxes().get(word)
        return QRect(self.pos_of(box[:2]), self.pos_of(box[2:])) if box else QRect()

    def move_cursor(self, dx: int, dy: int) -> None:
        x, y = self.cursor_cell
        target = nearest(self.diagram.bounds.grown(-0.5, -0.5), (x + dx, y + dy))
        self._reveal(target)
        self._put_cursor((round(target[0]), round(target[1])))

    def cursor_element(self) -> str | None:
        return self._hovered or None

    def cursor_point(self) -> QPoint:
        return self.pos_of(self._cursor or self.cursor_cell)

    @property
    def cursor_cell(self) -> Point:
        x, y = self._cursor or self.diagram.bounds.centre
        return round(x), round(y)

    @property
    def scale(self) -> Scale:
        """Where the grid lies among the device's pixels."""
        return self._framed().scale

    @property
    def _device_size(self) -> QSize:
        ratio = self.devicePixelRatioF()
        return QSize(ceil(self.width() * ratio), ceil(self.height() * ratio))

    def _framed(self) -> Camera:
        size = self._device_size
        self._camera.resize(size.width(), size.height(), self.devicePixelRatioF())
        return self._camera

    def _point(self, pos: QPointF) -> Point:
        pixel = pos * self.devicePixelRatioF()
        return self.scale.point(pixel.x(), pixel.y())

    def _place_of(self, element: str) -> Point:
        places = list(self._targets.places(element))
        return next((p for p in places if self._targets.element_at(p) == element), places[0])

    def _focus(self, element: str) -> Box:
        return self._targets.focus(element, self._place_of(element))

    def _mode_boxes(self) -> dict[str, Box]:
        captions = self.diagram.office.mode_captions if self.diagram.office else ()
        return {caption.text: caption.box.grown(0.5, 0.4) for caption in captions}

    def _reveal(self, place: Point) -> None:
        before = self.scale
        self._camera.reveal(place)
        if self.scale != before:
            self.update()

    def _put_cursor(self, point: Point) -> None:
        if point == self._cursor:
            return
        before = self._cursor and self.cursor_cell
        self._cursor = point
        if before != self.cursor_cell:
            self._update(Box.around(cell, 1.5, 1.5) for cell in (before, self.cursor_cell) if cell)
        element = self._targets.element_at(point) or ""
        word = next((word for word, box in self._mode_boxes().items() if box.holds(point)), "")
        if (element, word) != (self._hovered, self.cursor_word):
            self._hovered, self.cursor_word = element, word
            self.hovered.emit(element)
        self.cursor_moved.emit()

    # Painting

    def _repaint(self, boxes: list[Box]) -> None:
        if boxes:
            self._canvas.damage(boxes)
            self._update(boxes)

    def _update(self, boxes: Iterable[Box]) -> None:
        scale, ratio = self.scale, self.devicePixelRatioF()
        area = QRect()
        for box in boxes:
            area |= scale.rect(box, BLEED + 2)
        self.update(QRect(area.topLeft() / ratio, area.size() / ratio))

    def _overlay(self) -> Iterable[Mark]:
        live = self._situation.live
        if self._pointer and live:
            yield from edge_arrow(self.scale.box(QRect(QPoint(), self._device_size)), self._pointer)
        if self._cursor:
            cell = Box.around(self.cursor_cell, 1.2, 1.1)
            yield outline(cell.corners, theme.CURSOR if live else theme.NO_LINK)

    def paintEvent(self, event: QPaintEvent) -> None:
        scale, ratio = self.scale, self.devicePixelRatioF()
        picture = self._canvas.picture(self._device_size, scale, self._lit)
        with QPainter(self) as painter:
            painter.scale(1 / ratio, 1 / ratio)
            painter.drawPixmap(0, 0, picture)
            paint_batches(painter, batches_of(self._overlay()), scale)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.LanguageChange:
            self.setAccessibleName(self.tr("Track diagram"))
        super().changeEvent(event)

    # The mouse

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at, self._dragging = event.position(), False
        self._put_cursor(self._point(event.position()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed_at is not None and event.buttons():
            moved = event.position() - self._pressed_at
            if self._dragging or moved.manhattanLength() >= QApplication.startDragDistance():
                self._pressed_at, self._dragging = event.position(), True
                moved *= self.devicePixelRatioF()
                self._framed().pan(moved.x(), moved.y())
                self.update()
        self._put_cursor(self._point(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at is not None and not self._dragging:
            self._click(pressed_at, event, double=False)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = None
        self._click(event.position(), event, double=True)

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches, sideways = event.angleDelta().y() / _NOTCH, event.angleDelta().x()
        self._framed().zoom_by(_ZOOM_PER_NOTCH**notches, self._point(event.position()))
        self._camera.pan(sideways * self.devicePixelRatioF() / 2, 0)
        self._put_cursor(self._point(event.position()))
        self.update()

    def _click(self, pos: QPointF, event: QMouseEvent, *, double: bool) -> None:
        self._put_cursor(self._point(pos))
        if not self.cursor_word or event.button() != Qt.MouseButton.LeftButton:
            self.clicked.emit(self._hovered, event.button(), event.modifiers(), double)
        elif not double:
            self.office_clicked.emit(self.cursor_word)
