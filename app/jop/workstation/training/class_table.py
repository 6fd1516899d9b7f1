"""The class in one table: a row for each station at which somebody trains."""

from collections.abc import Sequence

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QColor

from jop.protocol.states import AlarmState
from jop.protocol.training import Attempt
from jop.workstation import theme
from jop.workstation.alarms import UNSEEN
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.training import wording
from jop.workstation.widgets import TextTable
from jop.workstation.wording import duration_text

GATHER_MS = 200
"""The stations' news is gathered for this long, so that a large class costs no more to show."""
UNKNOWN = "–"

_Row = tuple[int | str, Sequence[str], QColor | None]


class ClassTable(TextTable):
    """It shows a score only where the backend sends one, which is to an instructor's key."""

    asked = Signal(object)
    """The feed of the row that has been clicked, or chosen by Enter."""

    def __init__(self, feeds: Sequence[Feed], language: str) -> None:
        who = tr("Trainee"), tr("Exercise"), tr("Time left"), tr("Goals"), tr("Points")
        trouble = tr("Incidents"), tr("Alarms"), tr("Link")
        super().__init__(tr("Class"), (*who, *trouble), grow=1)
        self._feeds, self._language = feeds, language
        self._rows: list[_Row] = []
        self._timer = QTimer(self, singleShot=True, interval=GATHER_MS)
        self._timer.timeout.connect(self._show)
        for feed in feeds:
            feed.ticked.connect(self._show_soon)
            feed.link_or_control_changed.connect(self._show_soon)
        for signal in (self.clicked, self.activated):
            signal.connect(lambda at: self.asked.emit(feeds[at.row()]))
        self._show()

    def _show_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _show(self) -> None:
        rows = [(n, self._cells(feed), _colour(feed)) for n, feed in enumerate(self._feeds)]
        if len(rows) != len(self._rows):
            self.show_rows(rows)
        else:  # In place, so that a click or the keyboard's row is not lost to the clock.
            for line, (_, cells, colour) in enumerate(rows):
                for place, text in enumerate(cells if rows[line] != self._rows[line] else ()):
                    if item := self.item(line, place):
                        item.setText(text)
                        item.setForeground(colour)
        self._rows = list(rows)

    def _cells(self, feed: Feed) -> tuple[str, ...]:
        attempt, standing = feed.attempt, feed.backstage and feed.backstage.standing
        if attempt is None:
            return UNKNOWN, feed.name, *[UNKNOWN] * 4, _alarms_text(feed), _link_text(feed)
        title, mode = attempt.card.title.of(self._language), wording.attempt_mode_text(attempt)
        reached = sum(at is not None for at in attempt.goals)
        return (
            attempt.trainee_name or UNKNOWN,
            f"{title} ({mode})" if mode else title,
            _time_text(feed, attempt),
            f"{reached}/{len(attempt.goals)}" if attempt.goals else UNKNOWN,
            _score_text(feed, attempt),
            str(standing.incidents) if standing else UNKNOWN,
            _alarms_text(feed),
            _link_text(feed),
        )


def _time_text(feed: Feed, attempt: Attempt) -> str:
    left = duration_text(attempt.card.duration - feed.clock.now)
    if attempt.result:
        return tr("ended")
    if not attempt.begun:
        return tr("{time}, waits").format(time=left)
    return tr("{time}, paused").format(time=left) if feed.clock.paused else left


def _score_text(feed: Feed, attempt: Attempt) -> str:
    standing = feed.backstage.standing if feed.backstage else None
    if attempt.result:
        text = wording.verdict_text(attempt.result)
    elif standing is None:
        text = UNKNOWN
    else:
        form = tr("{score}, unsafe act") if standing.unsafe else "{score}"
        text = form.format(score=standing.score)
    if exam := attempt.exam_result:
        text = tr("{now} (exam: {score})").format(now=text, score=exam.score)
    return text


def _alarms(feed: Feed) -> tuple[int, int]:
    """How many there are, and how many of them are not acknowledged."""
    alarms = [each for each in feed.states.values() if isinstance(each, AlarmState)]
    return len(alarms), sum(each.status in UNSEEN for each in alarms)


def _alarms_text(feed: Feed) -> str:
    count, unseen = _alarms(feed)
    if not feed.live:
        return UNKNOWN
    return (
        tr("{count}, unseen {unseen}").format(count=count, unseen=unseen) if unseen else f"{count}"
    )


def _link_text(feed: Feed) -> str:
    if not feed.live:
        return tr("NO LINK")
    is_there = feed.control.holder is not None and feed.control.present
    return tr("at the desk") if is_there else tr("nobody at the desk")


def _colour(feed: Feed) -> QColor:
    """The row's colour, by what most wants the instructor's attention."""
    result = feed.attempt.result if feed.attempt else None
    standing = feed.backstage.standing if feed.backstage else None
    if not feed.live:
        return QColor(theme.NO_LINK)
    if result:
        return QColor(theme.GREEN if result.passed else theme.ORANGE)
    if standing and standing.unsafe:
        return QColor(theme.ORANGE)
    return QColor(theme.YELLOW if _alarms(feed)[1] else theme.LIGHT_GREY)
