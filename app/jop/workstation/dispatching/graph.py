"""The live train graph: each train's plan, run and forecast, around the present."""

from collections.abc import Iterator
from datetime import datetime

import pyqtgraph as pg  # type: ignore[import-untyped]
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent, QShowEvent

from jop.journal.history import History
from jop.protocol.papers import OVER, LogRow, Trace
from jop.protocol.terms import HOUR, MINUTE, Millis
from jop.workstation import theme
from jop.workstation.debrief.plot import AXIS_HEIGHT, Plot
from jop.workstation.feed import Feed

FIRST_SPAN = HOUR
SPANS = 10 * MINUTE, 12 * HOUR
PAST = 0.3
"""The share of the width that lies before the present."""
REDRAW_MS = 500

_TEXT_HEIGHT = 15
_NAME_PIXELS = 40
_NAME_LETTERS = 20


class _FeedClock(History):
    """Gives a plot the feed's dates, where there is no journal to take them from."""

    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self._feed = feed

    def date_of(self, time: Millis) -> datetime:
        return self._feed.date_of(time)


class LiveGraph(Plot):
    """Plans are dashed, runs solid and forecasts dotted. It draws nothing while out of sight."""

    def __init__(self, feed: Feed) -> None:
        super().__init__(feed)
        self.history = _FeedClock(feed)
        self.rows: list[LogRow] = []
        """The trains that are in view."""
        self.places: dict[str, float] = {}
        """The km of the station and of its neighbours, by name."""
        self._span, self._ahead = FIRST_SPAN, 0
        self._drawn_at: Millis = 0
        self._redrawing = QTimer(self, singleShot=True, interval=REDRAW_MS)
        self._redrawing.timeout.connect(self._show_present)
        self.setAccessibleName(self.tr("Train graph"))
        self.setToolTip(self.tr("Dashed: plan. Solid: actual. Dotted: forecast."))
        for signal in (feed.loaded, feed.papers_changed, feed.link_or_control_changed):
            signal.connect(self._redraw_soon)
        feed.ticked.connect(self._tick)

    def draw(self) -> None:
        rows = [row for row in self.feed.papers.values() if isinstance(row, LogRow)]
        self.rows = [row for row in rows if not row.shunts and self._is_in_view(row)]
        self._lay_axis(rows)
        for colour, style, width, traces in (
            (theme.DIM, Qt.PenStyle.DashLine, 1, (row.plan for row in self.rows)),
            (theme.YELLOW, Qt.PenStyle.DotLine, 2, map(self._forecast, self.rows)),
            (theme.TURQUOISE, Qt.PenStyle.SolidLine, 2, map(self._run, self.rows)),
        ):
            pen = pg.mkPen(colour if self.feed.live else theme.NO_LINK, style=style, width=width)
            for trace in traces:
                if len(trace) > 1:
                    times, kms = map(list, zip(*trace, strict=True))
                    self.put(pg.PlotCurveItem(times, kms, pen=pen, antialias=True))
        self._number_trains()

    def describe(self, time: Millis, height: float) -> str:
        return ""

    def zoom(self, factor: float, around: Millis) -> None:
        self._span = min(max(round(self._span / factor), SPANS[0]), SPANS[1])
        self._show_present()

    def showEvent(self, _event: QShowEvent) -> None:
        self._ahead = 0
        self._show_present()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Left and Right pan, and Up and Down zoom."""
        ways = {Qt.Key.Key_Left.value: -1, Qt.Key.Key_Right.value: 1}
        factors = {Qt.Key.Key_Up.value: 1.5, Qt.Key.Key_Down.value: 1 / 1.5}
        if way := ways.get(event.key()):
            self._slide(self.since + way * self._span // 4, self._span)
        elif factor := factors.get(event.key()):
            self.zoom(factor, 0)
        else:
            super().keyPressEvent(event)

    def _slide(self, since: Millis, width: Millis) -> None:
        self._ahead += since - self.since
        self._show_present()

    def _tick(self) -> None:
        if abs(self.feed.clock.now - self._drawn_at) >= self.pixel:
            self._redraw_soon()

    def _redraw_soon(self) -> None:
        if self.isVisible() and not self._redrawing.isActive():
            self._redrawing.start()

    def _show_present(self) -> None:
        self._drawn_at = now = self.feed.clock.now
        since = now + self._ahead - round(PAST * self._span)
        self.show_range(since, since + self._span)
        self.show_cursor(now)

    def _run(self, row: LogRow) -> Trace:
        """A train's run so far. One that is still here has stayed where it was last seen."""
        if not row.actual or row.stage in OVER:
            return row.actual
        return *row.actual, (max(self.feed.clock.now, row.actual[-1][0]), row.actual[-1][1])

    def _forecast(self, row: LogRow) -> Trace:
        """What is still ahead of a train, from where its run has got to."""
        if not (run := self._run(row)):
            return row.forecast
        return run[-1], *(point for point in row.forecast if point[0] > run[-1][0])

    def _is_in_view(self, row: LogRow) -> bool:
        times = [at for trace in (row.plan, self._run(row), row.forecast) for at, _ in trace]
        return bool(times) and min(times) <= self.until and max(times) >= self.since

    def _lay_axis(self, rows: list[LogRow]) -> None:
        self.places = dict(sorted(self._places(rows), key=lambda place: place[0] != self.feed.name))
        kms = [*self.places.values(), *(km for row in self.rows for _, km in row.actual)] or [0]
        low, high = min(kms), max(*kms, min(kms) + 0.2)
        km_a_pixel = (high - low) / max(1, self.height() - AXIS_HEIGHT - 2 * _TEXT_HEIGHT)
        margin = _TEXT_HEIGHT * km_a_pixel
        self.box.setYRange(low - margin, high + margin, padding=0)
        ticks: dict[float, str] = {}
        for name, km in self.places.items():
            near = next((at for at in ticks if abs(at - km) < _TEXT_HEIGHT * km_a_pixel), km)
            ticks[near] = ", ".join(filter(None, [ticks.get(near), name[:_NAME_LETTERS]]))
        self.fit_axis(ticks.values())
        self.left.setTicks([list(ticks.items())])
        for km in ticks:
            self.put(pg.InfiniteLine(km, angle=0, pen=theme.DARK_GREY))

    def _places(self, rows: list[LogRow]) -> Iterator[tuple[str, float]]:
        """Finds the places' km from the ends and the halts of the trains' plans."""
        for row in (row for row in rows if len(row.plan) > 1):
            yield self.feed.name, row.plan[1 if row.origin else 0][1]
            for line, (_, km) in ((row.origin, row.plan[0]), (row.destination, row.plan[-1])):
                if line:
                    yield self.feed.label(line), km

    def _number_trains(self) -> None:
        """Writes each train's number where its line begins, or further on if there is no room."""
        taken: list[tuple[Millis, bool]] = []
        middle = self.places.get(self.feed.name, 0)
        for row in self.rows:
            points = (*row.actual[:1], *row.forecast, *row.actual[-1:]) or row.plan
            for at, km in (point for point in points if self.since <= point[0] <= self.until):
                is_high, room = km >= middle, _NAME_PIXELS * self.pixel
                if all(abs(at - other) > room for other, side in taken if side == is_high):
                    taken.append((at, is_high))
                    self.put_text(row.number, theme.WHITE, (at, km), (0.5, int(is_high)))
                    break
