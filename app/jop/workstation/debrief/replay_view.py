"""The diagram at any past moment, over the timeline and the train graph. It takes no commands."""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from functools import partial

from PySide6.QtCore import QElapsedTimer, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QImage, QKeySequence, QResizeEvent, QShortcut, QShowEvent
from PySide6.QtWidgets import QFrame, QSplitter, QWidget

from jop.errors import InputError
from jop.journal.history import History, read_history
from jop.journal.reader import JournalReader
from jop.journal.search import search
from jop.protocol.actions import Control, Operator, refused
from jop.protocol.diagram import Diagram
from jop.protocol.messages import PROTOCOL, Change, Clock, Page, SetClock, Snapshot
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import LogNote, Remark
from jop.protocol.record import Query
from jop.protocol.terms import Millis, Role
from jop.protocol.training import TrainPath
from jop.workstation import theme
from jop.workstation.debrief.fetching import RecentHistory
from jop.workstation.debrief.happenings import Happenings
from jop.workstation.debrief.plot import MINUTE, PAPER, ZOOM_STEP, Charts, Plot
from jop.workstation.debrief.timeline import Timeline
from jop.workstation.debrief.train_graph import TrainGraph
from jop.workstation.feed import Feed, OnAnswer
from jop.workstation.panes.bottom_bars import BAR_HEIGHT, GAP
from jop.workstation.panes.station_view import StationView
from jop.workstation.panes.top_bar import SpeedButtons
from jop.workstation.widgets import Blinker, button, column, fill, label, row, set_tone

FRAME_MS = 100

PRINT_WIDTH, PRINT_LANE, PRINT_GRAPH = 860, 26, 480
"""On paper: the charts' width, the height of a lane of the timeline, and that of the graph."""
_OTHER_LANES = 7
ROOM_FOR_ALL_SPEEDS = 800
DIAGRAM_SHARE, CHARTS_SHARE = 1100, 1300


class ReplayFeed(Feed):
    """A feed that stands at one moment of a history."""

    def __init__(self, diagram: Diagram, reader: JournalReader | None = None) -> None:
        """With a `reader` it answers queries too."""
        super().__init__(diagram.name)
        self._reader, self._happenings = reader, Happenings()
        self.diagrams = {0: diagram}
        """Each plan of the station, by the number of the entry from which it holds."""
        self._draw(diagram)

    def _draw(self, diagram: Diagram) -> None:
        nobody = Operator("", "")
        self.load(
            Snapshot(PROTOCOL, 0, nobody, Role.OBSERVER, False, self.clock, Control(), diagram, ())
        )

    def show(self, history: History, time: Millis) -> None:
        number = history.number_at(time)
        diagram = self.diagrams[max(since for since in self.diagrams if since <= number)]
        if diagram is not self.diagram:
            self._draw(diagram)
        states = history.states_at(time)
        changed = tuple(each for each in states.values() if self.states.get(each.id) != each)
        self._happenings.follow(history)
        self.papers = {
            str(n): LogNote(id=str(n), at=each.at, remark=Remark.INCIDENT, incident=each)
            for n, each in enumerate(self._happenings.incidents)
            if each.at <= time
        }
        clock = Clock(time, history.origin_at(time), paused=True)
        self.apply(Change(0, clock, changed, tuple(self.states.keys() - states.keys())))

    def query(self, query: Query, then: Callable[[Page], None], otherwise: OnAnswer) -> None:
        if self._reader is None:
            super().query(query, then, otherwise)
            return
        try:
            page = search(self._reader, query)
        except InputError as error:
            otherwise(refused(Obstacle(Why.BAD_MESSAGE, detail=str(error))))
        else:
            then(page)


class PlaybackButtons(QWidget):
    """Play, pause and speed of a replay."""

    passed = Signal(object)
    """So much of the station's time has been played."""

    def __init__(self) -> None:
        super().__init__()
        self._speed = 1.0
        self._watch = QElapsedTimer()
        self._timer = QTimer(self, interval=FRAME_MS)
        self._timer.timeout.connect(self._tick)
        self.play = button(self.tr("Play"))
        self.play.setMinimumWidth(100)
        self.play.clicked.connect(self.toggle)
        self.speed_buttons = SpeedButtons()
        self.speed_buttons.pause.hide()
        self.speed_buttons.asked.connect(self._set_speed)
        fill(self, row(self.play, self.speed_buttons))
        self.set_playing(False)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def toggle(self) -> None:
        self.set_playing(not self.playing)

    def set_playing(self, playing: bool) -> None:
        if playing:
            self._watch.start()
            self._timer.start()
        else:
            self._timer.stop()
        self.play.setText(self.tr("Pause") if playing else self.tr("Play"))
        self.speed_buttons.show_clock(Clock(0, datetime.min, self._speed))

    def _set_speed(self, asked: SetClock) -> None:
        self._speed = asked.speed or self._speed
        self.set_playing(True)

    def _tick(self) -> None:
        self.passed.emit(round(self._watch.restart() * self._speed))


class ReplayView(QFrame):
    """A station's view at a chosen moment, with the charts and the buttons that choose it.

    The source is a journal on disk, or a running station. A running station's feed must have its
    diagram already, and its journal is fetched while this view is shown.
    """

    moved = Signal(object)

    def __init__(
        self, source: JournalReader | Feed | RecentHistory | None, *, diagram: Diagram | None = None
    ) -> None:
        """`diagram` is for a journal that holds none. With no source, call `show_history`."""
        super().__init__()
        self.recent = (
            RecentHistory(source, self) if isinstance(source, Feed) else _recent_or_none(source)
        )
        reader = source if isinstance(source, JournalReader) else None
        holder = source.feed if isinstance(source, RecentHistory) else source
        diagram = diagram or (holder.diagram if holder else None)
        if diagram is None:
            raise ValueError("a replay needs the station's diagram")
        self.feed = ReplayFeed(diagram, reader)
        if reader:
            self.feed.diagrams |= {p.number: p.diagram for p in reader.periods()[1:] if p.diagram}
        self.feed.setParent(self)
        self.time: Millis = 0
        self._wanted: Millis = 0
        self._whole: tuple[Millis, Millis] | None = None
        self.view, self.playback = StationView(self.feed, {}), PlaybackButtons()
        self.timeline, self.graph = Timeline(self.feed), TrainGraph(self.feed)
        advice = self.tr("Drag or ← → to move in time · wheel to zoom · right button to pan")
        self.charts = Charts(advice, self.timeline, self.graph)
        self.notice = label(tone="notice", wrap=True)
        self.notice.hide()
        self._blinker = Blinker(self)
        self._lay_out()
        self._connect()
        self.history = History()
        if reader:
            self.show_history(read_history(reader))
        self._follow_recent()

    def set_plan(self, paths: Iterable[TrainPath]) -> None:
        self.graph.plan = list(paths)
        self.graph.redraw()

    def set_marks(self, marks: Iterable[tuple[Millis, str]]) -> None:
        """Marks on the timeline where points were lost: each is a time and its reason."""
        self.timeline.marks = list(marks)
        self.timeline.redraw()

    def go_to(self, time: Millis) -> None:
        """Shows that moment. One that has not been fetched yet is shown once it has."""
        self._wanted = time
        self._place_cursor()
        self.charts.show_cursor(self.time)

    def show_history(self, history: History) -> None:
        """Shows a new or longer history: the whole of it, unless the user has zoomed in."""
        self.history = history
        is_whole = self._whole in (None, self.charts.range)
        self.charts.show_history(history, *(self._extent() if is_whole else self.charts.range))
        if is_whole:
            self._whole = self.charts.range
        self._place_cursor()

    def show_whole(self) -> None:
        self._whole = None
        self.show_history(self.history)

    def show_charts(self, plots: Sequence[Plot]) -> None:
        """Gives the charts' room to these."""
        for plot, switch in self.chart_buttons.items():
            plot.setVisible(plot in plots)
            set_tone(switch, "chosen" if plot in plots else "")
        self.setFocusProxy(plots[0])

    def printed_charts(self) -> tuple[QImage, QImage]:
        """The timeline and the graph of the whole run for paper, whatever the window's size is."""
        timeline, graph = Timeline(self.feed, PAPER), TrainGraph(self.feed, PAPER)
        timeline.marks, graph.plan = self.timeline.marks, self.graph.plan
        lanes = _OTHER_LANES + len(self.feed.diagram.crossings if self.feed.diagram else ())
        whole = self.history, *self._extent()
        return (
            timeline.picture(*whole, QSize(PRINT_WIDTH, min(PRINT_LANE * lanes, PRINT_GRAPH))),
            graph.picture(*whole, QSize(PRINT_WIDTH, PRINT_GRAPH)),
        )

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.playback.speed_buttons.set_compact(self.width() < ROOM_FOR_ALL_SPEEDS)

    def showEvent(self, _event: QShowEvent) -> None:
        self._blinker.start()

    def hideEvent(self, _event: QHideEvent) -> None:
        self._blinker.stop()
        self.playback.set_playing(False)

    def _lay_out(self) -> None:
        self.setObjectName("debrief")
        self.setStyleSheet(f"#debrief {{ border: 3px solid {theme.ORANGE}; }}")
        # Of the bars, a replay needs only the first row: the timers and the stack.
        self.view.bars.setFixedHeight(BAR_HEIGHT + 2 * GAP)
        self.view.message.hide()
        # A confirmation lies over the foot of the charts, so that the diagram holds still.
        self.view.pane.setParent(self.charts)
        self.view.pane.setStyleSheet(f"#confirmation {{ background: {theme.PANEL}; }}")
        self.view.top.mark.hide()
        whole = button(self.tr("Whole run"))
        whole.clicked.connect(self.show_whole)
        names = {self.timeline: self.tr("Timeline"), self.graph: self.tr("Train graph")}
        self.chart_buttons = {plot: button(name) for plot, name in names.items()}
        for plot, switch in self.chart_buttons.items():
            switch.clicked.connect(partial(self._switch_chart, plot))
        charts = row(*self.chart_buttons.values(), gap=2)
        self.tools = row(self.playback, whole, QWidget(), charts, grow=2)
        """A window may add its own buttons here."""
        self.tools.setContentsMargins(4, 3, 4, 3)
        lower = QWidget()
        fill(lower, column(self.tools, self.charts, grow=1))
        self.splitter = splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.view)
        splitter.addWidget(lower)
        splitter.setSizes([DIAGRAM_SHARE, CHARTS_SHARE])
        fill(self, column(self.notice, splitter, grow=1))
        self.show_charts(self.charts.plots)

    def _switch_chart(self, plot: Plot, *_: object) -> None:
        """Gives one chart all the room or, if it has that already, shows both again."""
        is_alone = [each for each in self.charts.plots if not each.isHidden()] == [plot]
        self.show_charts(self.charts.plots if is_alone else [plot])

    def _connect(self) -> None:
        self.charts.picked.connect(self.go_to)
        self.charts.resized.connect(self._place_confirmation)
        for plot in self.charts.plots:
            self.feed.loaded.connect(plot.redraw)
        self.playback.passed.connect(self._play_on)
        self._blinker.blinked.connect(self.view.set_blink)
        if self.recent:
            self.recent.fetcher.watch(self)
            self.recent.grown.connect(self._follow_recent)
        keys: dict[str, Callable[[], None]] = {
            "Left": lambda: self.go_to(self.time - 1000),
            "Right": lambda: self.go_to(self.time + 1000),
            "Shift+Left": lambda: self.go_to(self.time - MINUTE),
            "Shift+Right": lambda: self.go_to(self.time + MINUTE),
            "Ctrl+Left": lambda: self.go_to(self.history.previous_change(self.time)),
            "Ctrl+Right": lambda: self.go_to(self.history.next_change(self.time)),
            "Up": lambda: self.timeline.zoom(ZOOM_STEP, self.time),
            "Down": lambda: self.timeline.zoom(1 / ZOOM_STEP, self.time),
            "Space": self.playback.toggle,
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
        self._tell_if_too_early()
        self._wanted = min(self._wanted, self.recent.feed.clock.now) if self.recent else self.time
        self.feed.show(self.history, self.time)
        for plot in self.charts.plots:
            plot.show_cursor(self.time)
        self._place_confirmation()
        self.moved.emit(self.time)

    def _place_confirmation(self) -> None:
        pane, charts = self.view.pane, self.charts
        if not pane.isHidden():
            height = min(pane.heightForWidth(charts.width()), charts.height())
            pane.setGeometry(0, charts.height() - height, charts.width(), height)
            pane.raise_()

    def _tell_if_too_early(self) -> None:
        """Says so if the moment lies before the journal's first, as in a run that was resumed."""
        history = self.history
        is_early = bool(self.recent and history.entries) and 0 <= self._wanted < history.start
        if is_early:
            text = self.tr(
                "{wanted} cannot be shown: the record begins at {start}, and a resumed run has none"
                " from before it was saved. This is its first moment."
            )
            wanted, start = map(self.timeline.clock, (self._wanted, history.start))
            self.notice.setText(text.format(wanted=wanted, start=start))
        self.notice.setVisible(is_early)

    def _follow_recent(self) -> None:
        if self.recent:
            self.show_history(self.recent.history)

    def _play_on(self, passed: Millis) -> None:
        self.go_to(self.time + passed)
        if self.time >= self.history.end:
            self.playback.set_playing(False)


def _recent_or_none(source: JournalReader | RecentHistory | None) -> RecentHistory | None:
    return source if isinstance(source, RecentHistory) else None
