"""STAV?: the window that puts an element's state into words, and what it says of each kind."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QDialog, QGridLayout, QLabel, QScrollArea, QWidget

from jop.protocol.states import (
    AlarmState,
    Cause,
    CauseKind,
    CrossingState,
    ElementState,
    LineState,
    PanelState,
    PointsState,
    SectionState,
    SignalState,
    StationState,
    TimerKind,
)
from jop.protocol.terms import BoxUse, CrossingSignal, Health, KeyLock, Lie, Lock, Occupancy, Supply
from jop.wording.naming import is_road_crossing, worded_for
from jop.wording.values import road_signals
from jop.workstation import wording
from jop.workstation.diagram.incidents import incidents_at
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.placing import present_beside
from jop.workstation.refusals import refusal_text
from jop.workstation.trains import journey, labels_on
from jop.workstation.widgets import button, column, fill, label, row, set_tone
from jop.workstation.wording import (
    control_text,
    duration_text,
    heading,
    remaining,
    target_text,
    time_of_day,
    track_text,
)

WIDTH = 720
MAX_HEIGHT = 600
LEAST_SIZE = QSize(300, 130)

_WITH_LIMIT = (CauseKind.REQUEST, CauseKind.BUTTON, CauseKind.APPROACH)


class Fact(NamedTuple):
    """One line of STAV?."""

    field: str
    """The line's name whatever the language; the script language's, where that has one."""
    caption: str
    text: str
    """The value in words. It is empty when there is nothing to say, which leaves the line out."""
    notable: bool = False


def facts_of(feed: Feed, element: str) -> list[Fact]:
    """The lines of an element's STAV?. Without a live link there is one, "not known"."""
    state = feed.states.get(element)
    if not feed.live or not isinstance(state, ElementState):
        return [Fact("unknown", tr("State"), tr("not known"), notable=True)]
    facts = _incidents(feed, element), *_own(feed, state), *_common(feed, state)
    return [fact for fact in facts if fact.text]


def _incidents(feed: Feed, element: str) -> Fact:
    lines = (
        f"{time_of_day(feed, each.at)} {wording.incident_text(feed, each)}"
        for each in incidents_at(feed, element)
    )
    return Fact("incident", tr("Incident"), "\n".join(lines), notable=True)


def _own(feed: Feed, state: ElementState) -> Iterator[Fact]:
    match state:
        case CrossingState():
            yield from crossing_facts(feed, state)
        case SectionState():
            yield from _section(feed, state)
        case PointsState():
            yield from _points(state)
        case SignalState():
            yield from _signal(feed, state)
        case LineState():
            yield from _line(state)
        case StationState():
            yield from _station(feed, state)


def _section(feed: Feed, state: SectionState) -> Iterator[Fact]:
    occupancy = wording.occupancies()[state.occupancy]
    yield Fact("occupancy", tr("Occupancy"), occupancy, state.occupancy is not Occupancy.FREE)
    yield Fact("lock", tr("Lock"), wording.locks()[state.lock])
    yield _flag("marked", tr("Marked for NUZ"), state.marked)
    if state.key is not None:
        key, is_locked = wording.key_locks()[state.key], state.key is KeyLock.LOCKED
        yield Fact("key", tr("Mechanical crossing's key"), key, not is_locked)
    trains = labels_on(feed, state.id)
    yield Fact("train", tr("Train"), ", ".join(train.number for train in trains))
    if any(lengths := list(map(wording.length_text, trains))):
        known = (length or tr("not known") for length in lengths)
        yield Fact("length", tr("Train's length"), ", ".join(known))
    journeys = (" · ".join(lines) for each in trains if (lines := journey(feed, each.number)[1:]))
    yield Fact("journey", tr("Train's journey"), "\n".join(journeys))


def _points(state: PointsState) -> Iterator[Fact]:
    yield Fact(
        "position", tr("Position"), wording.lies()[state.position], state.position is Lie.LOST
    )
    yield Fact("locked", tr("Locked in a route"), wording.answers()[state.locked])
    yield _flag("clamped", tr("Locked by ZAV"), state.clamped)


def _signal(feed: Feed, state: SignalState) -> Iterator[Fact]:
    yield Fact("aspect", tr("Aspect"), wording.aspects()[state.aspect])
    yield _flag("dark", tr("The signal is dark"), state.dark)
    if state.route is not Lock.NONE:
        route = [wording.locks()[state.route], feed.label(state.end or "")]
        yield Fact("route", tr("Route"), " → ".join(filter(None, route)))
    yield _flag("locked", tr("Locked by ZAM"), state.locked)
    has_dropped = any(item.name == "DN" for item in state.menu)
    caption = tr("Why it went to stop") if has_dropped else tr("Why it is at stop")
    yield Fact("waiting", caption, refusal_text(feed, state.waiting, "\n"), notable=True)
    if state.kept_until is not None:
        until = f"{time_of_day(feed, state.kept_until)} ({remaining(feed, state.kept_until)})"
        yield Fact("kept-until", tr("RNZ waits until"), until, notable=True)
    if has_dropped:
        advice = tr("It will not clear by itself. DN clears it again, and RC cancels the route.")
        yield Fact("advice", tr("What to do"), advice)


def _line(state: LineState) -> Iterator[Fact]:
    yield Fact("direction", tr("Line direction"), wording.directions()[state.direction])
    yield Fact("locked", tr("Direction locked"), wording.answers()[state.locked])
    yield _flag("failed", tr("The line block has failed"), state.failed)
    yield _flag("asking", tr("We ask for the direction"), state.asking)
    yield _flag("asked", tr("The neighbour asks for it"), state.asked)


def _station(feed: Feed, state: StationState) -> Iterator[Fact]:
    yield Fact("control", tr("Control"), control_text(feed), not feed.in_control)
    working = tr("has failed") if state.failed else tr("in order")
    yield Fact("interlocking", tr("Interlocking"), working, state.failed)
    supply = wording.supplies()[state.supply]
    yield Fact("supply", tr("Power supply"), supply, state.supply is not Supply.MAINS)
    yield _flag("off-duty", tr("Nobody is on duty"), bool(state.off_duty))
    yield _flag("queueing", tr("Routes go to the command stack"), state.queueing)
    queued = "\n".join(f"{order.name} {target_text(feed, order)}" for order in state.stack)
    yield Fact("stack", tr("Command stack"), queued)
    waiting = refusal_text(feed, state.waiting, "\n")
    yield Fact("waiting", tr("The stack waits"), waiting, notable=True)
    yield Fact("source", tr("Source"), feed.source)


def _common(feed: Feed, state: ElementState) -> Iterator[Fact]:
    for timer in state.timers:
        caption = worded_for(feed, state.id, timer.kind.text)
        yield Fact(f"timer-{timer.kind}", caption, remaining(feed, timer.end))
    for alarm in feed.states.values():
        if isinstance(alarm, AlarmState) and alarm.element == state.id:
            text = worded_for(feed, state.id, alarm.kind.text).format(detail=alarm.detail)
            text += f". {worded_for(feed, state.id, alarm.kind.advice)}"
            yield Fact(f"alarm-{alarm.kind}", tr("Alarm"), text, notable=True)
    yield Fact("note", tr("Note"), state.note, notable=True)
    yield Fact("possession", tr("Possession"), state.possession, notable=True)


def _flag(field: str, caption: str, raised: bool) -> Fact:
    return Fact(field, caption, wording.answers()[True] if raised else "", notable=True)


def crossing_facts(feed: Feed, state: CrossingState) -> Iterator[Fact]:
    yield from _stuj(feed, state)
    yield Fact("volno-bars", tr("Volno is barred"), wording.obstacles_text(feed, state.volno_bars))
    yield from _exceptions(feed, state)
    yield from _equipment(feed, state)
    if state.panel:
        yield from _panel(state.panel)


def _signals(feed: Feed, state: CrossingState) -> dict[CrossingSignal, str]:
    return road_signals() if is_road_crossing(feed, state.id) else wording.crossing_signals()


def _stuj(feed: Feed, state: CrossingState) -> Iterator[Fact]:
    signal, is_road = _signals(feed, state)[state.signal], is_road_crossing(feed, state.id)
    yield Fact("signal", tr("Signal"), signal, state.signal is CrossingSignal.STUJ)
    if state.since is not None:
        lasted = duration_text(feed.clock.now - state.since)
        caption = tr("Warning since") if is_road else tr("Stůj since")
        yield Fact("since", caption, f"{time_of_day(feed, state.since)} ({lasted})")
        run = wording.answers()[state.warning_time_run]
        yield Fact("warning-time", tr("Approach time has run"), run)
    if state.repaired_at is not None:
        repaired = time_of_day(feed, state.repaired_at)
        yield Fact("repaired", tr("Delays count from the repair at"), repaired)
    for number, cause in enumerate(state.causes, 1):
        caption = tr("Cause {number}").format(number=number)
        yield Fact(f"cause-{number}", caption, _cause_text(feed, state, cause), notable=True)


def _cause_text(feed: Feed, state: CrossingState, cause: Cause) -> str:
    what = worded(cause.kind.text).format(element=feed.label(cause.element))
    circumstances = [
        track_text(cause.track, cause.direction),
        tr("since {time}").format(time=time_of_day(feed, cause.since)),
    ]
    if cause.postponed_until is not None:
        left = remaining(feed, cause.postponed_until)
        circumstances.append(tr("postponed, {left}").format(left=left))
    if cause.excluded:
        circumstances.append(tr("gives no Stůj under VOP"))
    if cause.indicator_dropped:
        circumstances.append(tr("NUP has dropped its indicator"))
    ending = tr("Ended by {advice}.").format(advice=worded(cause.kind.advice))
    limits = (t.end for t in state.timers if (t.kind, t.start) == (TimerKind.LIMIT, cause.since))
    if cause.kind in _WITH_LIMIT and (end := min(limits, default=None)) is not None:
        limit = tr("Otherwise the limit time ends it ({left}).")
        ending += f" {limit.format(left=remaining(feed, end))}"
    return f"{what} ({'; '.join(filter(None, circumstances))}).\n{ending}"


def _exceptions(feed: Feed, state: CrossingState) -> Iterator[Fact]:
    if state.opened:
        is_road = is_road_crossing(feed, state.id)
        suspended = tr("The warning is suspended") if is_road else tr("Stůj is suspended")
        is_overruled = state.panel and state.panel.closed and not state.panel.opened
        effect = tr("No signal clears, but Uzavření gives Stůj") if is_overruled else suspended
        yield Fact("opened", tr("Emergency opening"), effect, notable=True)
    yield Fact(
        "doubted", tr("Tracks with a passage in doubt"), ", ".join(state.doubted), notable=True
    )
    yield Fact("excluded", tr("Tracks under VOP"), ", ".join(state.excluded), notable=True)
    yield Fact("annulment", tr("Annulled sections"), ", ".join(map(feed.label, state.annulled)))


def _equipment(feed: Feed, state: CrossingState) -> Iterator[Fact]:
    health = wording.healths()[state.health]
    yield Fact("health", tr("Equipment"), health, state.health is not Health.OK)
    yield Fact(
        "failed", tr("Failed parts"), ", ".join(map(wording.part, state.failed)), notable=True
    )
    if state.barriers is not None:
        yield Fact("barriers", tr("Barriers"), wording.barriers()[state.barriers])
    if state.positive is not None:
        yield Fact("positive", tr("Positive signal"), wording.lamps()[state.positive])
    yield Fact("beat", tr("Acoustic signal"), _signals(feed, state)[state.beat])
    yield Fact("sources", tr("Sound sources"), ", ".join(state.sources))
    yield Fact("info", tr("Passenger information"), wording.informations()[state.info])
    yield Fact("reported", tr("Its failure is reported to"), state.reported_to, notable=True)
    if state.announcement:
        yield Fact("announcement", tr("Announcement of the siding"), wording.answers()[True])
    if state.area is not None:
        area, is_free = wording.occupancies()[state.area], state.area is Occupancy.FREE
        yield Fact("area", tr("Obstacle detector's area"), area, not is_free)
    if state.box is not None:
        use = wording.box_uses()[state.box]
        yield Fact("box", tr("Local control box"), use, state.box is not BoxUse.IDLE)


def _panel(panel: PanelState) -> Iterator[Fact]:
    buttons = {
        tr("Uzavření is pushed in"): panel.closed,
        tr("Nouzové otevření is held"): panel.opened,
    }
    pressed = "\n".join(text for text, down in buttons.items() if down)
    yield Fact("panel-lamp", tr("Emergency panel's lamp"), wording.lamps()[panel.lamp])
    yield Fact("panel-buttons", tr("Emergency panel"), pressed, notable=True)
    yield Fact("panel-count", tr("Emergency openings counted"), str(panel.openings))
    if panel.releases is not None:
        yield Fact("panel-nup-count", tr("Uses of NUP counted"), str(panel.releases))


class StatusWindow(QDialog):
    """The STAV? window. It stays live while it is open, and the diagram stays workable."""

    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent)
        self._feed = feed
        self._element = ""
        self._lines: list[tuple[QLabel, QLabel]] = []
        self.header = label(tone="header")
        self._sheet = QWidget()
        self._grid = QGridLayout()
        self._grid.setHorizontalSpacing(18)
        self._grid.setVerticalSpacing(2)
        self._grid.setColumnStretch(1, 1)
        fill(self._sheet, column(self._grid, QWidget(), grow=1), 12, 4)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setWidget(self._sheet)
        scroll.setAccessibleName(self.tr("State of the element"))
        self.close_button = button(self.tr("Close (Esc)"))
        self.close_button.clicked.connect(self.close)
        fill(self, column(row(self.header, self.close_button, grow=0, gap=0), scroll, grow=1))
        self.setMinimumSize(LEAST_SIZE)
        self.resize(WIDTH, MAX_HEIGHT)
        feed.ticked.connect(self._refresh)
        feed.link_or_control_changed.connect(self._refresh)

    def open_on(self, element: str) -> None:
        self._element = element
        self.header.setText(heading(self._feed, element))
        self.setWindowTitle(f"STAV? {self.header.text()} – {self._feed.name}")
        self._show(facts_of(self._feed, element))
        height = self._grid.totalHeightForWidth(WIDTH - 30) + self.header.sizeHint().height()
        present_beside(self, QSize(WIDTH, min(MAX_HEIGHT, height + 20)))

    def resizeEvent(self, _event: QResizeEvent) -> None:
        for caption, _ in self._lines:
            caption.setWordWrap(self._is_narrow)

    @property
    def _is_narrow(self) -> bool:
        return self.width() < 2 * LEAST_SIZE.width()

    def lines(self) -> dict[str, str]:
        """The texts on show, by their facts' fields."""
        return {text.objectName(): text.text() for _, text in self._lines if not text.isHidden()}

    def _refresh(self) -> None:
        if self.isVisible():
            self._show(facts_of(self._feed, self._element))

    def _show(self, facts: list[Fact]) -> None:
        while len(self._lines) < len(facts):
            self._add_line()
        for (caption, text), fact in zip(self._lines, facts, strict=False):
            caption.setText(fact.caption)
            text.setText(fact.text)
            text.setObjectName(fact.field)
            set_tone(text, "notable" if fact.notable else "")
        for index, line in enumerate(self._lines):
            for widget in line:
                widget.setVisible(index < len(facts))

    def _add_line(self) -> None:
        line = label(tone="dim", wrap=self._is_narrow), label(wrap=True)
        for place, widget in enumerate(line):
            widget.setAlignment(Qt.AlignmentFlag.AlignTop)
            self._grid.addWidget(widget, len(self._lines), place)
        self._lines.append(line)
