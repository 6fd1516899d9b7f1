"""What the timeline and the train graph share: a clock axis, a cursor, the mouse and a caption."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import pyqtgraph as pg  # type: ignore[import-untyped]
from PySide6.QtCore import QEvent, QPointF, QSize, Qt, Signal
from PySide6.QtGui import QFontMetrics, QImage, QMouseEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from jop.dates import MILLISECOND
from jop.journal.history import History
from jop.protocol.terms import Millis
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.widgets import column, fill, label, set_tone

MINUTE = 60_000
NARROWEST = MINUTE // 2
ZOOM_STEP = 1.4
REACH_PIXELS = 6
AXIS_HEIGHT = 22
_AXIS_WIDTH, _AXIS_GAP = 112, 12
_TICK_PIXELS = 95
_PRINT_SCALE = 3
_TICK_SECONDS = (5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400)


class Inks(NamedTuple):
    """The colours of a chart that depend on what it is drawn on."""

    ground: str
    text: str
    axis: str
    rule: str
    run: str
    plan: str
    outline: str | None = None
    """Of the bars, where a light one would fade into the ground."""
    weight: float = 1
    """The width of a thin line, in the device's pixels."""


PAPER = Inks(
    "#ffffff", "#000000", "#909090", "#a0a0a0", "#003c96", "#404040", "#505050", _PRINT_SCALE
)


def screen_inks() -> Inks:
    lines = theme.RULE, theme.DARK_GREY, theme.TURQUOISE, theme.DIM
    return Inks(theme.GROUND, theme.LIGHT_GREY, *lines)


class Plot(QWidget):
    """A chart over the station's time.

    The left button picks a time, the other buttons pan, and the wheel zooms.
    """

    picked = Signal(object)
    ranged = Signal(object, object)
    """The user has zoomed or panned."""
    pointed = Signal(str)
    """What lies under the mouse, in words."""

    def __init__(self, feed: Feed, inks: Inks | None = None) -> None:
        """`feed` gives the elements' names."""
        super().__init__()
        self.feed, self.history, self.inks = feed, History(), inks or screen_inks()
        self.since, self.until = 0, MINUTE
        self._grip, self._axis_width = 0, _AXIS_WIDTH
        self._drawn: list[Any] = []
        self._canvas = pg.PlotWidget(background=self.inks.ground, enableMenu=False)
        self._canvas.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._canvas.hideButtons()
        self.box = self._canvas.getViewBox()
        self.box.disableAutoRange()
        self.left, self._bottom = self._canvas.getAxis("left"), self._canvas.getAxis("bottom")
        for axis in (self.left, self._bottom):
            axis.setStyle(tickFont=theme.font(12))
            axis.setPen(self.inks.axis, width=self.inks.weight)
            axis.setTextPen(self.inks.text)
            axis.setZValue(-1000)
        self.left.setWidth(_AXIS_WIDTH)
        self._bottom.setGrid(110)
        self._bottom.setHeight(AXIS_HEIGHT)
        self._cursor = pg.InfiniteLine(pen=pg.mkPen(theme.ORANGE, width=2))
        self._excerpt = pg.LinearRegionItem(movable=False, brush=f"{theme.ACCENT}70", pen=None)
        for item, depth in ((self._cursor, 10), (self._excerpt, -10)):
            item.setZValue(depth)
            item.hide()
            self.box.addItem(item)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        fill(self, column(self._canvas))

    def show_range(self, since: Millis, until: Millis) -> None:
        self.since, self.until = since, max(until, since + NARROWEST)
        self.box.setXRange(self.since, self.until, padding=0)
        self.redraw()

    def show_cursor(self, time: Millis) -> None:
        self._cursor.setPos(time)
        self._cursor.show()

    def show_excerpt(self, since: Millis, until: Millis) -> None:
        self._excerpt.setRegion((since, until))
        self._excerpt.show()

    def redraw(self) -> None:
        while self._drawn:
            self.box.removeItem(self._drawn.pop())
        self._bottom.setTicks([self._ticks()])
        self.draw()

    def draw(self) -> None:
        """Adds, by `put`, all that lies between `since` and `until`."""
        raise NotImplementedError

    def describe(self, time: Millis, height: float) -> str:
        raise NotImplementedError

    def fit_axis(self, names: Iterable[str]) -> None:
        """Widens the left axis, if its names need that."""
        widths = map(QFontMetrics(theme.font(12)).horizontalAdvance, names)
        self._axis_width = max(_AXIS_WIDTH, max(widths, default=0) + _AXIS_GAP)
        self.left.setWidth(self._axis_width)

    def put(self, item: Any) -> None:
        self._drawn.append(item)
        self.box.addItem(item, ignoreBounds=True)

    def put_text(
        self, text: str, colour: str, place: tuple[float, float], anchor: Sequence[float]
    ) -> None:
        item = pg.TextItem(text, colour, anchor=anchor)
        item.setFont(theme.font(11))
        item.textItem.document().setDocumentMargin(2)
        item.setPos(*place)
        self.put(item)

    def clock(self, time: Millis) -> str:
        return f"{self.history.date_of(time):%H:%M:%S}"

    @property
    def pixel(self) -> float:
        """The time that one pixel stands for."""
        return (self.until - self.since) / max(1, self.width() - self._axis_width)

    def point_of(self, time: Millis, height: float) -> QPointF:
        return QPointF(self._canvas.mapFromScene(self.box.mapViewToScene(QPointF(time, height))))

    def zoom(self, factor: float, around: Millis) -> None:
        widest = 1.1 * max(self.history.end - self.history.start, 10 * MINUTE)
        width = self.until - self.since
        scale = min(max(width / factor, NARROWEST), widest) / width
        self._slide(round(around - (around - self.since) * scale), round(width * scale))

    def picture(self, history: History, since: Millis, until: Millis, size: QSize) -> QImage:
        """Draws a plot that is in no window, finely enough to be printed."""
        self.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        self.resize(size)
        self.show()
        self.history = history
        self.show_range(since, until)
        image = QImage(size * _PRINT_SCALE, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_PRINT_SCALE)
        image.fill(self.inks.ground)
        self.render(image)
        image.setDevicePixelRatio(1)
        self.close()
        return image

    def sizeHint(self) -> QSize:
        """Asks for the least height, since pyqtgraph's own hint would take the diagram's room."""
        return QSize(600, self.minimumHeight())

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.redraw()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grip = self._place(event.position())[0]
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        time, height = self._place(event.position())
        if event.buttons() & Qt.MouseButton.LeftButton:
            self.picked.emit(min(max(time, self.since), self.until))
        elif event.buttons():
            self._slide(self.since + self._grip - time, self.until - self.since)
        self.pointed.emit(self.describe(time, height))

    def leaveEvent(self, _event: QEvent) -> None:
        self.pointed.emit("")

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(ZOOM_STEP ** (event.angleDelta().y() / 120), self._place(event.position())[0])

    def _slide(self, since: Millis, width: Millis) -> None:
        margin = width // 30
        since = max(self.history.start - margin, min(since, self.history.end + margin - width))
        self.ranged.emit(since, since + width)

    def _place(self, position: QPointF) -> tuple[Millis, float]:
        point = self.box.mapSceneToView(self._canvas.mapToScene(position.toPoint()))
        return round(point.x()), point.y()

    def _ticks(self) -> list[tuple[Millis, str]]:
        """The axis's ticks, at round times of the station's clock, which jumps at a restart."""
        least = _TICK_PIXELS * self.pixel / 1000
        day = _TICK_SECONDS[-1]
        step = 1000 * next((s for s in _TICK_SECONDS if s >= least), day * int(least // day + 1))
        ticks, time = [], self.since
        while time <= self.until:
            date = self.history.date_of(time)
            of_day = (date - date.replace(hour=0, minute=0, second=0, microsecond=0)) // MILLISECOND
            if early := -of_day % min(step, day * 1000):
                time += early
                continue
            form = "%H:%M:%S" if step < MINUTE else "%H:%M" if of_day else "%d.%m."
            ticks.append((time, f"{date:{form}}"))
            time += step
        return ticks


class Charts(QWidget):
    """Plots over one range of time, with a line that says what the mouse points at."""

    picked = Signal(object)
    resized = Signal()

    def __init__(self, advice: str, *plots: Plot) -> None:
        super().__init__()
        self.plots, self._advice = plots, advice
        self.caption = label(advice, "dim")
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.caption.setMargin(3)
        layout = column(*plots, self.caption)
        for index, plot in enumerate(plots):
            layout.setStretch(index, 1)
            plot.picked.connect(self.picked)
            plot.ranged.connect(self.show_range)
            plot.pointed.connect(self._say)
        fill(self, layout)

    @property
    def range(self) -> tuple[Millis, Millis]:
        return self.plots[0].since, self.plots[0].until

    def show_history(self, history: History, since: Millis, until: Millis) -> None:
        for plot in self.plots:
            plot.history = history
        self.show_range(since, until)

    def show_range(self, since: Millis, until: Millis) -> None:
        for plot in self.plots:
            plot.show_range(since, until)

    def show_cursor(self, time: Millis) -> None:
        """Moves the cursor, and scrolls the plots if it has left the range in view."""
        since, until = self.range
        if not since <= time <= until:
            half = (until - since) // 2
            self.show_range(time - half, time - half + until - since)
        for plot in self.plots:
            plot.show_cursor(time)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.resized.emit()

    def _say(self, text: str) -> None:
        self.caption.setText(text or self._advice)
        set_tone(self.caption, "strong" if text else "dim")
