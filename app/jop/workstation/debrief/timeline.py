"""The timeline: each crossing's Stůj and Volno, routes, alarms and commands."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

import pyqtgraph as pg  # type: ignore[import-untyped]
from PySide6.QtCore import Qt
from PySide6.QtGui import QCursor, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from jop.journal.traces import Moment, Span, SpanState
from jop.protocol.events import Acted, Documented
from jop.protocol.record import Notice
from jop.protocol.states import AlarmKind, AlarmState, CrossingState, SignalState
from jop.protocol.terms import AlarmStatus, CrossingSignal, Lock, Millis, Result
from jop.wording.events import (
    action_text,
    call_text,
    conditions_text,
    notice_text,
    operator_text,
    order_text,
    outcome_text,
    result_text,
)
from jop.wording.states import alarm_status_text, alarm_text, causes_text, signal_text
from jop.workstation import theme
from jop.workstation.debrief.fetching import RecentHistory
from jop.workstation.debrief.happenings import Happenings
from jop.workstation.debrief.plot import (
    AXIS_HEIGHT,
    MINUTE,
    REACH_PIXELS,
    Charts,
    Inks,
    Plot,
)
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.widgets import button, column, fill, label
from jop.workstation.wording import duration_text, incident_text, locks

LONG_STUJ = 5 * MINUTE
"""When a Stůj is due to raise its alarm (TS 3.18).

A crossing may have a limit of its own, which the desk learns of when the alarm comes.
"""
ROUTES, ALARMS, COMMANDS, MARKS = "@routes", "@alarms", "@commands", "@marks"
_LETTER_PIXELS = 7
_LETTER_HEIGHT = 12
_NAME_LETTERS = 14
_FULL_HEIGHT = 130
"""Of the plot. In a lower one, the routes give up some of their lane."""

_TRAIN_ROUTE, _ACKNOWLEDGED = "#30b050", "#b08a20"

FIRST_WIDTH = 30 * MINUTE
LOW = 155
"""The height of a live timeline below which its lanes need the caption's room."""


class _Bar(NamedTuple):
    """A span, placed in its lane."""

    span: Span
    end: Millis
    top: float
    height: float

    def distance(self, time: Millis) -> Millis:
        return max(self.span.start - time, time - self.end, 0)


class _Pin(NamedTuple):
    """A symbol at one moment in a lane, with the text that pointing at it shows."""

    at: Millis
    y: float
    text: str
    symbol: tuple[str, str, int]


class Timeline(Plot):
    """The plot with a lane for each crossing, and for routes, alarms and commands."""

    def __init__(self, feed: Feed, inks: Inks | None = None) -> None:
        super().__init__(feed, inks)
        self.marks: Sequence[tuple[Millis, str]] = ()
        self.lanes: dict[str, tuple[float, float]] = {}
        """The top and the height of each, by a crossing's id or one of the names above."""
        self._bars: list[_Bar] = []
        self._pins: list[_Pin] = []
        self._happenings = Happenings()
        self.box.invertY()
        self.setAccessibleName(self.tr("Timeline"))
        self.setMinimumHeight(_FULL_HEIGHT)

    def draw(self) -> None:
        spans = [span for span in self.history.traces.spans if self._is_in_view(span)]
        self._happenings.follow(self.history)
        self._lay_lanes(spans)
        self._bars = [self._bar(span) for span in spans]
        self._pins = [pin for pin in self._all_pins() if self.since <= pin.at <= self.until]
        self._draw_bars()
        self._draw_pins()

    def describe(self, time: Millis, height: float) -> str:
        reach = REACH_PIXELS * self.pixel
        pins = [p for p in self._pins if abs(p.at - time) <= reach and abs(p.y - height) <= 0.5]
        if pins:
            at = min(pins, key=lambda pin: abs(pin.at - time)).at
            return f"{self.clock(at)}  " + " · ".join(pin.text for pin in pins if pin.at == at)
        in_lane = (bar for bar in self._bars if bar.top <= height <= bar.top + bar.height)
        bar = min(in_lane, key=lambda bar: bar.distance(time), default=None)
        if bar is None or bar.distance(time) > reach:
            return ""
        when = f"{self.clock(bar.span.start)}–{self.clock(bar.end)}"
        text = span_text(self.feed, bar.span.state)
        return f"{when} ({duration_text(bar.end - bar.span.start)})  {text}"

    def _end_of(self, span: Span) -> Millis:
        return self.history.end if span.end is None else span.end

    def _is_in_view(self, span: Span) -> bool:
        return span.start <= self.until and self._end_of(span) >= self.since

    def _lay_lanes(self, spans: Sequence[Span]) -> None:
        crossings = self.feed.diagram.crossings if self.feed.diagram else ()
        names = {crossing.id: crossing.label for crossing in crossings}
        # An earlier or later station file may have had other crossings.
        names |= {
            s.state.id: self.feed.label(s.state.id)
            for s in spans
            if isinstance(s.state, CrossingState) and s.state.id not in names
        }
        names |= {ROUTES: self.tr("Routes"), ALARMS: self.tr("Alarms")}
        names |= {COMMANDS: self.tr("Commands")}
        names |= {MARKS: self.tr("Points lost")} if self.marks else {}
        self._levels = dict.fromkeys(names, 1) | {ROUTES: 2}
        for span in spans:
            lane = _lane_of(span)
            self._levels[lane] = max(self._levels.get(lane, 1), span.level + 1)
        routes_height = 1.5 if self.height() < _FULL_HEIGHT else 2.5
        self.lanes, top, ticks = {}, 0.0, []
        for lane, name in names.items():
            height = routes_height if lane == ROUTES else 1
            self.lanes[lane] = top, height
            ticks.append((top + height / 2, name[:_NAME_LETTERS]))
            top += height
            self.put(pg.InfiniteLine(top, angle=0, pen=self.inks.rule))
        self.left.setTicks([ticks])
        self.box.setYRange(0, top, padding=0)
        self._lane_pixels = (self.height() - AXIS_HEIGHT) / top
        self.left.setStyle(tickFont=theme.font(max(7, min(_LETTER_HEIGHT, int(self._lane_pixels)))))

    def _bar(self, span: Span) -> _Bar:
        lane = _lane_of(span)
        top, height = self.lanes[lane]
        height /= self._levels[lane]
        return _Bar(span, self._end_of(span), top + span.level * height, height)

    def _all_pins(self) -> Iterator[_Pin]:
        for moment in self.history.traces.moments:
            if self.since <= moment.at <= self.until:
                text = moment_text(self.feed, moment)
                yield self._pin(COMMANDS, moment.at, text, moment_symbol(moment))
        for call in self._happenings.calls:
            if self.since <= call.at <= self.until:
                symbol = "t1" if call.outgoing else "t", theme.GREEN, 7
                yield self._pin(COMMANDS, call.at, call_text(self.feed, call), symbol)
        for incident in self._happenings.incidents:
            text = incident_text(self.feed, incident)
            yield self._pin(ALARMS, incident.at, text, ("star", theme.RED, 20))
        for at, text in self.marks:
            yield self._pin(MARKS, at, text, ("t", theme.ORANGE, 12))
        for crossing, at, text in self._long_stuj_marks():
            if crossing in self.lanes:
                yield self._pin(crossing, at, text, ("t", theme.YELLOW, 13))

    def _long_stuj_marks(self) -> Iterator[tuple[str, Millis, str]]:
        """The crossing, time and text of each alarm of a long Stůj, whether raised or due."""
        states = (span.state for span in self.history.traces.spans)
        alarms = {
            (state.element, state.raised): state
            for state in states
            if isinstance(state, AlarmState) and state.kind is AlarmKind.LONG_STUJ
        }
        for (crossing, at), alarm in alarms.items():
            yield (
                crossing,
                at,
                f"{self.feed.label(crossing)}: {alarm_text(alarm, self.feed)}",
            )
        for span in (bar.span for bar in self._bars if bar.span.end is None):
            state, due = span.state, span.start + LONG_STUJ
            is_stuj = isinstance(state, CrossingState) and state.signal is CrossingSignal.STUJ
            raised = any(crossing == state.id and at >= span.start for crossing, at in alarms)
            if is_stuj and not raised and due >= self.history.end:
                text = self.tr("{name}: five minutes of Stůj")
                yield state.id, due, text.format(name=self.feed.label(state.id))

    def _pin(self, lane: str, at: Millis, text: str, symbol: tuple[str, str, int]) -> _Pin:
        return _Pin(at, self.lanes[lane][0] + 0.5, text, symbol)

    def _draw_bars(self) -> None:
        by_colour = defaultdict[str, list[_Bar]](list)
        for bar in self._bars:
            by_colour[span_colour(bar.span.state)].append(bar)
        for colour, bars in by_colour.items():
            sides = {
                "x0": [self._left_of(bar) for bar in bars],
                "x1": [min(bar.end, self.until) for bar in bars],
                "y0": [bar.top + 0.14 * bar.height for bar in bars],
                "y1": [bar.top + 0.86 * bar.height for bar in bars],
            }
            self.put(pg.BarGraphItem(**sides, brush=colour, pen=self.inks.outline or colour))
            for bar in bars:
                self._name_bar(bar, theme.WHITE if colour == theme.DARK_RED else theme.BLACK)

    def _left_of(self, bar: _Bar) -> float:
        """A bar's left edge. A wide bar starts a little late, to stand apart from the last."""
        is_wide = bar.end - bar.span.start > 8 * self.pixel
        return max(bar.span.start + is_wide * 2 * self.pixel, self.since)

    def _name_bar(self, bar: _Bar, colour: str) -> None:
        start, name = max(bar.span.start, self.since), span_name(self.feed, bar.span.state)
        is_wide = (min(bar.end, self.until) - start) / self.pixel > _LETTER_PIXELS * len(name) + 4
        if is_wide and bar.height * self._lane_pixels >= _LETTER_HEIGHT:
            self.put_text(name, colour, (start, bar.top + bar.height / 2), (0, 0.5))

    def _draw_pins(self) -> None:
        for symbol in sorted({pin.symbol for pin in self._pins}, key=lambda symbol: symbol[2]):
            shape, colour, size = symbol
            places = [(pin.at, pin.y) for pin in self._pins if pin.symbol == symbol]
            look = {"symbol": shape, "size": size, "brush": colour, "pen": theme.BLACK}
            self.put(pg.ScatterPlotItem(pos=places, **look))


def _lane_of(span: Span) -> str:
    if isinstance(span.state, CrossingState):
        return span.state.id
    return ROUTES if isinstance(span.state, SignalState) else ALARMS


def span_colour(state: SpanState) -> str:
    match state:
        case CrossingState():
            return theme.DARK_RED if state.signal is CrossingSignal.STUJ else theme.VOLNO
        case SignalState():
            others = {Lock.SHUNT: theme.LIGHT_GREY, Lock.EMERGENCY: theme.EMERGENCY}
            return others.get(state.route, _TRAIN_ROUTE)
        case AlarmState(status=AlarmStatus.UNACKNOWLEDGED):
            return theme.YELLOW
        case AlarmState():
            return _ACKNOWLEDGED if state.status is AlarmStatus.ACKNOWLEDGED else theme.MID_GREY


def span_name(feed: Feed, state: SpanState) -> str:
    """A span's name, short enough to be written on its bar."""
    match state:
        case CrossingState():
            return signal_text(state, feed)
        case SignalState():
            return "→".join(feed.label(part) for part in (state.id, state.end) if part)
        case AlarmState():
            return feed.label(state.element)


def span_text(feed: Feed, state: SpanState) -> str:
    name = span_name(feed, state)
    match state:
        case CrossingState():
            causes = causes_text(feed, state)
            return f"{feed.label(state.id)}: {name}" + (f" – {causes}" if causes else "")
        case SignalState():
            return f"{name}: {locks()[state.route]}"
        case AlarmState():
            status = alarm_status_text(state.status)
            return f"{name}: {alarm_text(state, feed)} – {status}"


def moment_symbol(moment: Moment) -> tuple[str, str, int]:
    """A moment's symbol: pyqtgraph's name for the shape, its colour and its size."""
    match moment.what:
        case Documented():
            return "d", theme.RED, 15
        case Notice():
            return "s", theme.BLUE, 9
        case Acted(answer=answer) if answer.result is Result.REFUSED:
            return "x", theme.YELLOW, 10
    return "o", theme.LIGHT_GREY, 6


def moment_text(feed: Feed, moment: Moment) -> str:
    match moment.what:
        case Documented(number, order, operator, _, outcome):
            name = tr("Documented command No. {number}").format(number=number)
            action = f"{order_text(feed, order)} – {outcome_text(outcome)}"
            return f"{name}: {action} ({operator_text(operator)[0]})"
        case Acted(action, operator, answer):
            action = f"{action_text(feed, action)} – {result_text(answer.result)}"
            conditions = conditions_text(feed, answer.obstacles)
            return f"{action} ({operator_text(operator)[0]}) {conditions}"
        case notice:
            return notice_text(notice)


class LiveTimeline(QWidget):
    """The timeline of a running station, which follows the present while that is in view.

    It has no cursor, since the past opens in a window of its own.
    """

    def __init__(self, recent: RecentHistory) -> None:
        super().__init__()
        self._recent, self._end = recent, 0
        self.timeline = Timeline(recent.feed)
        self.timeline.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.timeline.setMinimumHeight(2 * AXIS_HEIGHT)
        advice = self.tr("Click to replay that moment in a window of its own · wheel to zoom")
        self.charts = Charts(advice, self.timeline)
        self.charts.show_range(0, FIRST_WIDTH)
        self.lost = label(self.tr("No link: the timeline stands still"), "lost")
        fill(self, column(self.lost, self.charts, grow=1))
        self.close_button = button(self.tr("✕ Close"), self.tr("Close the timeline"))
        self.close_button.setParent(self)
        self.close_button.setStyleSheet("padding: 0 6px; font-size: 12px")
        self.close_button.setFixedHeight(AXIS_HEIGHT - 4)
        self.timeline.pointed.connect(self._show_tip)
        recent.fetcher.watch(self)
        recent.grown.connect(self._follow)
        recent.feed.link_or_control_changed.connect(self._show_link)
        self._show_link()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        """Keeps the button in the empty corner between the axes."""
        is_low, caption = self.height() < LOW, self.charts.caption
        caption.setHidden(is_low)
        foot = self.height() - (0 if is_low else caption.sizeHint().height())
        self.close_button.adjustSize()
        self.close_button.move(2, foot - self.close_button.height() - 1)

    def _show_tip(self, text: str) -> None:
        """Says what the mouse points at, while the caption has no room to."""
        if self.charts.caption.isHidden():
            QToolTip.showText(QCursor.pos(), text and f"<p>{escape(text)}</p>", self)

    def _follow(self) -> None:
        history, (since, until) = self._recent.history, self.charts.range
        if not self._recent.complete or not self.isVisible():
            return
        if until >= self._end or since > history.end:
            width = until - since
            since = max(history.start - width // 60, history.end + width // 30 - width)
            until = since + width
        self._end = history.end
        self.charts.show_history(history, since, until)

    def _show_link(self) -> None:
        self.lost.setVisible(not self._recent.feed.live)
