"""The diagram at any past moment, over the timeline and the train graph. It takes no commands."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QHideEvent, QImage, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QFrame, QSplitter, QWidget

from jop.journal.reader import JournalReader
from jop.protocol.diagram import Diagram
from jop.protocol.terms import Millis
from jop.protocol.training import TrainPath
from jop.workstation import theme
from jop.workstation.blinker import Blinker
from jop.workstation.feed import Feed
from jop.workstation.panes.station_view import StationView
from jop.workstation.record.charts import Charts
from jop.workstation.record.graph import TrainGraph
from jop.workstation.record.history import History
from jop.workstation.record.plot import MINUTE, ZOOM_STEP
from jop.workstation.record.reading import read_history
from jop.workstation.record.replay_feed import ReplayFeed
from jop.workstation.record.tail import Tail
from jop.workstation.record.timeline import Timeline
from jop.workstation.record.transport import Transport
from jop.workstation.widgets import button, column, fill, row

IMAGE_SIZE = 1100, 440


class Debrief(QFrame):
    """A live feed must have its picture already, and is read only while this is shown."""

    moved = Signal(object)

    def __init__(
        self, source: JournalReader | Feed | Tail, *, diagram: Diagram | None = None
    ) -> None:
        """`diagram` is for a journal that holds none."""
        super().__init__()
        self.tail = Tail(source, self) if isinstance(source, Feed) else _only_tail(source)
        reader = source if isinstance(source, JournalReader) else None
        diagram = diagram or (source.feed if isinstance(source, Tail) else source).diagram
        if diagram is None:
            raise ValueError("a debrief needs the station's diagram")
        self.feed = ReplayFeed(diagram, reader)
        self.feed.setParent(self)
        self.time: Millis = 0
        self._wanted: Millis = 0
        self._whole: tuple[Millis, Millis] | None = None
        self.view, self.transport = StationView(self.feed, {}), Transport()
        self.timeline, self.graph = Timeline(self.feed), TrainGraph(self.feed)
        advice = self.tr("Drag or ← → to move in time · wheel to zoom · right button to pan")
        self.charts = Charts(advice, self.timeline, self.graph)
        self._blinker = Blinker(self)
        self._lay_out()
        self._connect()
        self.history = History()
        if reader:
            self.show_history(read_history(reader))
        self._follow_tail()

    def set_plan(self, paths: Iterable[TrainPath]) -> None:
        self.graph.plan = list(paths)
        self.graph.redraw()

    def set_marks(self, marks: Iterable[tuple[Millis, str]]) -> None:
        """Where points were lost, and why."""
        self.timeline.marks = list(marks)
        self.timeline.redraw()

    def go_to(self, time: Millis) -> None:
        """A time that has not come over the link yet is shown once it has."""
        self._wanted = time
        self._place_cursor()
        self.charts.show_cursor(self.time)

    def show_history(self, history: History) -> None:
        """The plots go on showing the whole run until the user zooms in."""
        self.history = history
        is_whole = self._whole in (None, self.charts.range)
        self.charts.show_history(history, *(self._extent() if is_whole else self.charts.range))
        if is_whole:
            self._whole = self.charts.range
        self._place_cursor()

    def show_whole(self) -> None:
        self._whole = None
        self.show_history(self.history)

    def timeline_image(self) -> QImage:
        """The timeline and the graph of the whole run, at one size whatever the window's is."""
        timeline, graph = Timeline(self.feed), TrainGraph(self.feed)
        timeline.marks, graph.plan = self.timeline.marks, self.graph.plan
        charts = Charts("", timeline, graph)
        charts.caption.hide()
        charts.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        charts.resize(*IMAGE_SIZE)
        charts.show()
        charts.show_history(self.history, *self._extent())
        image = charts.grab().toImage()
        charts.close()
        charts.deleteLater()
        return image

    def showEvent(self, _event: QShowEvent) -> None:
        self._blinker.start()

    def hideEvent(self, _event: QHideEvent) -> None:
        self._blinker.stop()
        self.transport.set_playing(False)

    def _lay_out(self) -> None:
        self.setObjectName("debrief")
        self.setStyleSheet(f"#debrief {{ border: 3px solid {theme.ORANGE}; }}")
        self.view.message.hide()
        self.view.top.mark.hide()
        whole = button(self.tr("Whole run"))
        whole.clicked.connect(self.show_whole)
        self.tools = row(self.transport, whole, QWidget(), grow=2)
        """A window may add its own buttons here."""
        self.tools.setContentsMargins(4, 3, 4, 3)
        lower = QWidget()
        fill(lower, column(self.tools, self.charts, grow=1))
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.view)
        splitter.addWidget(lower)
        splitter.setSizes([1200, 800])
        fill(self, column(splitter))
        self.setFocusProxy(self.timeline)

    def _connect(self) -> None:
        self.charts.picked.connect(self.go_to)
        self.transport.passed.connect(self._play_on)
        self._blinker.blinked.connect(self.view.set_blink)
        if self.tail:
            self.tail.asker.watch(self)
            self.tail.grown.connect(self._follow_tail)
        keys: dict[str, Callable[[], None]] = {
            "Left": lambda: self.go_to(self.time - 1000),
            "Right": lambda: self.go_to(self.time + 1000),
            "Shift+Left": lambda: self.go_to(self.time - MINUTE),
            "Shift+Right": lambda: self.go_to(self.time + MINUTE),
            "Ctrl+Left": lambda: self.go_to(self.history.previous_change(self.time)),
            "Ctrl+Right": lambda: self.go_to(self.history.next_change(self.time)),
            "Up": lambda: self.timeline.zoom(ZOOM_STEP, self.time),
            "Down": lambda: self.timeline.zoom(1 / ZOOM_STEP, self.time),
            "Space": self.transport.toggle,
        }
        for key, act in keys.items():
            shortcut = QShortcut(QKeySequence(key), self)
            shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            shortcut.activated.connect(act)

    def _extent(self) -> tuple[Millis, Millis]:
        margin = max(self.history.end - self.history.start, MINUTE) // 60
        return self.history.start - margin, self.history.end + margin

    def _place_cursor(self) -> None:
        self.time = min(max(self._wanted, self.history.start), self.history.end)
        self._wanted = min(self._wanted, self.tail.feed.clock.now) if self.tail else self.time
        self.feed.show(self.history, self.time)
        for plot in self.charts.plots:
            plot.show_cursor(self.time)
        self.moved.emit(self.time)

    def _follow_tail(self) -> None:
        if self.tail:
            self.show_history(self.tail.history)

    def _play_on(self, passed: Millis) -> None:
        self.go_to(self.time + passed)
        if self.time >= self.history.end:
            self.transport.set_playing(False)


def _only_tail(source: JournalReader | Tail) -> Tail | None:
    return source if isinstance(source, Tail) else None
