"""Announces what raises no alarm and comes with no call, yet must not pass unnoticed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from PySide6.QtCore import QObject

from jop.protocol.diagram import Diagram, Point
from jop.protocol.obstacles import Why
from jop.protocol.papers import FaultEntry, Paper
from jop.protocol.states import (
    CrossingState,
    LineState,
    SectionState,
    SignalState,
    State,
    StationState,
    Timer,
    TimerKind,
    is_label,
)
from jop.protocol.terms import STATION, Aspect, Millis, Occupancy
from jop.wording.naming import name_with_kind
from jop.workstation.language import tr
from jop.workstation.panes.station_view import StationView
from jop.workstation.refusals import refusal_text
from jop.workstation.sound.player import Player
from jop.workstation.wording import full_name

REMINDER: Millis = 15_000
"""A lit PN chimes this often, counted back from its end. The last time it also says so."""

_CLEAR = (Aspect.PROCEED, Aspect.SHUNT)


class Announcer(QObject):
    """Chimes and writes on the message line. A chime is no alarm, and needs no acknowledging."""

    def __init__(self, view: StationView, player: Player) -> None:
        super().__init__(view)
        self._feed, self._message, self._player = view.feed, view.message, player
        self._states: dict[str, State] = {}
        self._failed: set[str] = set()
        """The sections that the fault book has as failed."""
        self._reminders: dict[Timer, tuple[str, int]] = {}
        """Of each lit PN: its signal, and how many reminders are still to come."""
        self._feed.loaded.connect(self._reload)
        self._feed.changed.connect(self._follow)
        self._feed.papers_changed.connect(self._follow_faults)
        self._feed.ticked.connect(self._remind)
        self._reload()

    def _reload(self) -> None:
        self._states = dict(self._feed.states)
        self._failed = self._failed_sections()
        self._note_calling_on()

    def _follow(self, states: Iterable[State], gone: Iterable[str]) -> None:
        news = [text for state in states for text in self._news(self._states.get(state.id), state)]
        self._states.update((state.id, state) for state in states)
        for key in gone:
            self._states.pop(key, None)
        if any(isinstance(state, SignalState) for state in states):
            self._note_calling_on()
        self._announce(news)

    def _follow_faults(self, papers: Iterable[Paper], _gone: Iterable[str]) -> None:
        if not any(isinstance(paper, FaultEntry) for paper in papers):
            return
        before, self._failed = self._failed, self._failed_sections()
        failed = tr("{section}: detection has failed. Report it to the maintainer.")
        repaired = tr("{section}: detection works again.")
        self._announce(
            (failed if name in self._failed else repaired).format(
                section=name_with_kind(self._feed, name)
            )
            for name in sorted(before ^ self._failed)
        )

    def _failed_sections(self) -> set[str]:
        entries = (paper for paper in self._feed.papers.values() if isinstance(paper, FaultEntry))
        lasting = (entry.element for entry in entries if entry.repaired is None)
        return {name for name in lasting if isinstance(self._feed.states.get(name), SectionState)}

    def _news(self, old: State | None, new: State) -> Iterator[str]:
        match old, new:
            case SectionState() as old, SectionState() if old.occupancy is not new.occupancy:
                yield from self._of_section(old, new)
            case SignalState() as old, SignalState() if old.aspect is not new.aspect:
                yield from self._of_signal(old, new)
            case SignalState() as old, SignalState() if old.waiting != new.waiting:
                stopped = (o for o in new.waiting if o.why is Why.CANCEL_STOPPED)
                text = tr("{signal}: {reason}. The route stays locked.")
                if reason := refusal_text(self._feed, (o for o in stopped if o not in old.waiting)):
                    yield text.format(signal=self._feed.label(new.id), reason=reason)
            case LineState(asked=False), LineState(asked=True):
                text = tr("{line} asks for the line direction: answer with UTS or OTS")
                yield text.format(line=self._feed.label(new.id))
            case CrossingState() as old, CrossingState():
                text = tr("{crossing}: the passage on track {track} is in doubt. See STAV?.")
                for track in (each for each in new.doubted if each not in old.doubted):
                    yield text.format(crossing=full_name(self._feed, new.id), track=track)

    def _of_section(self, old: SectionState, new: SectionState) -> Iterator[str]:
        name = name_with_kind(self._feed, new.id)
        has_turned = (old.occupancy, new.occupancy) == (Occupancy.FREE, Occupancy.OCCUPIED)
        if new.occupancy is Occupancy.UNKNOWN and not self._is_all_unknown():
            yield tr("{section}: it is not known whether it is free.").format(section=name)
        elif has_turned and self._is_out_of_reach(new.id):
            yield tr("{section}: occupied, with no movement near.").format(section=name)

    def _is_all_unknown(self) -> bool:
        """Whether the interlocking or the link to the field has failed, which has its alarm."""
        states = self._feed.states
        station = states.get(STATION)
        sections = (state for state in states.values() if isinstance(state, SectionState))
        is_failed = isinstance(station, StationState) and station.failed
        return is_failed or all(each.occupancy is Occupancy.UNKNOWN for each in sections)

    def _is_out_of_reach(self, section: str) -> bool:
        """Whether no vehicle can have run into a section, and no train has been put down on it."""
        feed = self._feed
        if feed.diagram is None or any(section in line.sections for line in feed.diagram.lines):
            return False
        around = _around(feed.diagram, section)
        states = (known.get(name) for name in around for known in (self._states, feed.states))
        return (
            all(each.detected for each in feed.diagram.sections if each.id in around)
            and all(isinstance(s, SectionState) and s.occupancy is Occupancy.FREE for s in states)
            and not any(each.section == section for each in filter(is_label, feed.states.values()))
        )

    def _of_signal(self, old: SignalState, new: SignalState) -> Iterator[str]:
        feed, name = self._feed, self._feed.label(new.id)
        if new.aspect is Aspect.CALLING_ON:
            yield tr("PN is lit at {signal}.").format(signal=name)
        elif timer := _calling_on(old):
            has_run = timer.end <= feed.clock.now
            text = tr("PN at {signal} has run out.") if has_run else tr("PN at {signal} is out.")
            yield text.format(signal=name)
        elif old.aspect in _CLEAR and new.waiting:
            text = tr("{signal} has gone to stop: {reason}")
            yield text.format(signal=name, reason=refusal_text(feed, new.waiting))

    def _note_calling_on(self) -> None:
        signals = (state for state in self._states.values() if isinstance(state, SignalState))
        self._reminders = {
            timer: self._reminders.get(timer) or (signal.id, self._reminders_left(timer))
            for signal in signals
            if (timer := _calling_on(signal))
        }

    def _reminders_left(self, timer: Timer) -> int:
        return max(0, timer.end - self._feed.clock.now - 1) // REMINDER

    def _remind(self) -> None:
        for timer, (signal, before) in self._reminders.items():
            self._reminders[timer] = signal, (left := self._reminders_left(timer))
            if left == 0 < before:
                text = tr("PN at {signal} is about to run out: PPN extends it")
                self._announce([text.format(signal=self._feed.label(signal))])
            elif left < before and self._feed.commandable:
                self._player.chime()

    def _announce(self, news: Iterable[str]) -> None:
        if (text := " · ".join(news)) and self._feed.commandable:
            self._message.remark(text)
            self._player.chime()


def _calling_on(signal: SignalState) -> Timer | None:
    return next((timer for timer in signal.timers if timer.kind is TimerKind.CALLING_ON), None)


def _around(diagram: Diagram, section: str) -> set[str]:
    """The sections whose drawn track meets that of a section."""
    meeting: dict[Point, set[str]] = defaultdict(set)
    for each in diagram.sections:
        for stretch in each.stretches:
            for end in (stretch.path[0], stretch.path[-1]):
                meeting[end].add(each.id)
    return {name for names in meeting.values() if section in names for name in names} - {section}
