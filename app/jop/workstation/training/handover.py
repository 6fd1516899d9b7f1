"""The handover with which a shift begins: its trains, what is in force, and what to do."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QFrame, QLabel

from jop.protocol.actions import Conduct
from jop.protocol.messages import RequestBody, SetClock
from jop.protocol.papers import OVER, FaultEntry, LogRow, Stage
from jop.protocol.states import ElementState, whereabouts
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.panes.station_view import StationView
from jop.workstation.training.wording import hours_text
from jop.workstation.trains import train_text
from jop.workstation.widgets import SCROLL_BARS, column, fill, label, push_button, row, scroll_area
from jop.workstation.wording import part

NEXT_TRAINS = 4
MARGINS, GAP = (6, 4), 6
_SHEET = f"#handover {{ background: {theme.PANEL}; border: 2px solid {theme.ORANGE}; }}"


class Handover(QFrame):
    """A sheet under the calls. It takes no keys, so the desk can be worked meanwhile.

    It gives way to the first action.
    """

    def __init__(self, view: StationView) -> None:
        super().__init__()
        self._view, self._feed = view, view.feed
        self.setObjectName("handover")
        self.setStyleSheet(_SHEET)
        self.setAccessibleName(self.tr("Handover"))
        self.title = label(tone="strong", wrap=True)
        self.advice = label(self._advice(), "notable", wrap=True)
        self.here, self.coming, self.in_force = (label(wrap=True) for _ in range(3))
        self.take_over = push_button("", self._take_over)
        for each in (self.here, self.coming, self.in_force):
            each.setAlignment(Qt.AlignmentFlag.AlignTop)
            each.setFont(theme.font(12))
        self._lists = self.advice, self.in_force, self.here, self.coming
        self._body = scroll_area(self.tr("Handover"), *self._lists)
        if page := self._body.widget():
            page.installEventFilter(self)
        self._head = row(self.title, self.take_over, grow=0)
        fill(self, column(self._head, self._body, grow=1, gap=GAP), *MARGINS)
        for clickable in (self._body, self.take_over):
            clickable.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.hide()
        self._feed.ticked.connect(self._refresh)
        self._feed.requested.connect(self._on_request)

    def open(self) -> None:
        self.show()
        self._refresh()

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        """The height at which nothing has to be scrolled."""
        across, down = (2 * (margin + self.frameWidth()) for margin in MARGINS)
        inner = width - across - SCROLL_BARS.width()
        lists = sum(GAP + each.heightForWidth(inner) for each in self._lists)
        return down + self._head.heightForWidth(inner) + GAP + lists

    def eventFilter(self, _page: QObject, event: QEvent) -> bool:
        """Tells the shelf of a change in the lists, which their scroll area would keep from it."""
        if event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        return False

    def _on_request(self, body: RequestBody) -> None:
        """Gives way to any request but a pause, which may be for reading it."""
        if not (isinstance(body, SetClock) and body.paused):
            self.hide()

    def _advice(self) -> str:
        return self.tr(
            "Answer each call. The train log's column To do says what comes next, and when."
        )

    def _take_over(self) -> None:
        if (attempt := self._feed.attempt) and not attempt.begun:
            self._view.send(Conduct("begin"))
        self.hide()

    def _refresh(self) -> None:
        feed, attempt = self._feed, self._feed.attempt
        if self.isHidden():
            return
        if attempt is None or attempt.result:
            self.hide()
            return
        title = self.tr("Handover: {station}, shift {hours}")
        if not attempt.begun:
            title = self.tr("{station}, shift {hours}: paused")
        self.title.setText(title.format(station=feed.name, hours=hours_text(feed, attempt)))
        self.take_over.setText(self.tr("Take over") if attempt.begun else self.tr("Continue"))
        here, coming = _trains(feed)
        _list(self.coming, self.tr("Next trains:"), coming[:NEXT_TRAINS])
        _list(self.here, self.tr("Trains on the diagram:"), here)
        _list(self.in_force, self.tr("Faults and possessions:"), list(_in_force(feed)))


def _list(widget: QLabel, heading: str, lines: list[str]) -> None:
    widget.setText("\n".join([heading, *lines]) if lines else " ".join([heading, tr("none")]))


def _trains(feed: Feed) -> tuple[list[str], list[str]]:
    """The lines for the trains that are on the diagram, and for those that are to come."""
    rows = (paper for paper in feed.papers.values() if isinstance(paper, LogRow))
    here, coming = [], []
    for each in sorted(rows, key=lambda each: (each.at, each.id)):
        if each.stage in OVER or each.stage is Stage.LEAVING:
            continue
        if found := whereabouts(feed.states, each.number):
            now = tr("now on {section}").format(section=feed.label(found.section))
            here.append(f"{_line_of(feed, each)}, {now}")
        else:
            coming.append(_line_of(feed, each))
    return here, coming


def _line_of(feed: Feed, train: LogRow) -> str:
    name, track = train_text(train), train.track or train.booked_track
    stop = track and tr("track {track}").format(track=track)
    way = " → ".join(filter(None, [feed.label(train.origin), stop, feed.label(train.destination)]))
    late = tr("+{minutes} min").format(minutes=train.delay) if train.delay > 0 else ""
    return f"{feed.date_of(train.at):%H:%M} {name} {way} {late}".rstrip()


def _in_force(feed: Feed) -> Iterator[str]:
    for entry in feed.papers.values():
        if isinstance(entry, FaultEntry) and entry.repaired is None:
            is_reported = entry.reported is not None
            told = tr("reported") if is_reported else tr("not yet reported")
            parts = ", ".join(map(part, entry.parts))
            what = tr("fault of the {parts}").format(parts=parts) if parts else tr("fault")
            yield f"{feed.label(entry.element)}: {what} ({told})"
    for state in feed.states.values():
        if isinstance(state, ElementState) and state.possession:
            text = tr("{element}: possession, {text}")
            yield text.format(element=feed.label(state.id), text=state.possession)
