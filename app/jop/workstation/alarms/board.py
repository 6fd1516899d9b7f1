"""Which alarms there are: the backends' own, and the desk's for each link that it has lost."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial

from PySide6.QtCore import QObject, Signal

from jop.protocol.actions import Acknowledge
from jop.protocol.states import AlarmState, State
from jop.protocol.terms import AlarmStatus
from jop.workstation.feed import Feed

UNSEEN = (AlarmStatus.UNACKNOWLEDGED, AlarmStatus.RETURNED)


@dataclass(frozen=True)
class Alarm:
    feed: Feed
    raised: datetime
    status: AlarmStatus
    state: AlarmState | None = None
    """None for a lost link."""

    @property
    def stale(self) -> bool:
        """What a lost backend last reported is listed, but cannot be acknowledged and is silent."""
        return self.state is not None and not self.feed.live

    @property
    def unseen(self) -> bool:
        return self.status in UNSEEN and not self.stale


class AlarmBoard(QObject):
    changed = Signal()
    answered = Signal(object, object)
    """A feed, and its answer to an acknowledgement."""

    def __init__(self, feeds: Sequence[Feed]) -> None:
        super().__init__()
        self._reported: dict[Feed, dict[str, AlarmState]] = {feed: {} for feed in feeds}
        self._links: dict[Feed, Alarm] = {}
        for feed in feeds:
            feed.loaded.connect(partial(self._reload, feed))
            feed.changed.connect(partial(self._follow, feed))
            feed.standing_changed.connect(partial(self._follow_link, feed))
            self._reload(feed)

    @property
    def alarms(self) -> list[Alarm]:
        """The unseen first, and the newest first among them."""
        reported = [
            Alarm(feed, feed.date_of(state.raised), state.status, state)
            for feed, states in self._reported.items()
            for state in states.values()
        ]
        every = [*self._links.values(), *reported]
        return sorted(every, key=lambda each: (each.unseen, each.raised.timestamp()), reverse=True)

    @property
    def sounding(self) -> bool:
        return any(alarm.unseen and not alarm.feed.recorded for alarm in self.alarms)

    def acknowledge(self) -> None:
        """Names the occurrences now listed, so that one raised a moment later stays unseen."""
        for feed, states in self._reported.items():
            unseen = tuple(each.occurrence for each in states.values() if each.status in UNSEEN)
            if unseen and feed.commandable:
                feed.send(Acknowledge(unseen), partial(self.answered.emit, feed))
        self._links = {
            feed: replace(alarm, status=AlarmStatus.ACKNOWLEDGED)
            for feed, alarm in self._links.items()
            if not feed.live
        }
        self.changed.emit()

    def _reload(self, feed: Feed) -> None:
        self._follow(feed, feed.states.values(), list(self._reported[feed]))

    def _follow(self, feed: Feed, states: Iterable[State], gone: Iterable[str]) -> None:
        reported = self._reported[feed]
        ended = [reported.pop(each) for each in gone if each in reported]
        raised = {state.id: state for state in states if isinstance(state, AlarmState)}
        reported.update(raised)
        if ended or raised:
            self.changed.emit()

    def _follow_link(self, feed: Feed) -> None:
        alarm = self._links.get(feed)
        if feed.trouble and (alarm is None or alarm.status is AlarmStatus.RETURNED):
            raised = feed.date_of(feed.clock.now) if feed.snapshot else datetime.now()
            self._links[feed] = Alarm(feed, raised, AlarmStatus.UNACKNOWLEDGED)
        elif feed.live and alarm and alarm.status is AlarmStatus.ACKNOWLEDGED:
            del self._links[feed]
        elif feed.live and alarm:
            self._links[feed] = replace(alarm, status=AlarmStatus.RETURNED)
        self.changed.emit()
