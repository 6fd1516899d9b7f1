"""The neighbouring dispatchers: they announce and send the timetable's trains, and answer calls."""

from collections.abc import Iterator

from msgspec import Struct
from msgspec.structs import replace

from jop.dispatching.entries import Entry
from jop.dispatching.phone import place_of
from jop.dispatching.port import Dispatching
from jop.protocol.actions import AddTrain, Fault, Stimulus
from jop.protocol.calls import Call, Party, Phrase
from jop.protocol.parts import LINE_CROSSING
from jop.protocol.states import LineState
from jop.protocol.terms import MINUTE, Millis

GAP = MINUTE
"""That a neighbour leaves after the line has come free."""
GIVES_WAY = MINUTE
"""A departure that is due within this time gets the line first."""
OFFERS_AGAIN = 5 * MINUTE
CROSSING_REPAIR = 20 * MINUTE
"""That the neighbour's maintainer takes for a crossing on the line."""

_ANSWERED = (Phrase.EXPECTED, Phrase.WAIT, Phrase.SEND, Phrase.CROSSING_FAILED)


class SendingMemory(Struct):
    free_since: dict[str, Millis | None] = {}
    """For each line that has been in use; None while it is."""
    refused: dict[str, Millis] = {}
    """When each train's offer was refused, by its number."""
    crossings: dict[str, Millis] = {}
    """When the failed crossing on each line will work again."""


class Sending:
    def __init__(self, dispatching: Dispatching, *, prudent: bool) -> None:
        """Unless they are `prudent`, they send each train at its time, come what may."""
        self._dispatching, self._log = dispatching, dispatching.log
        self._picture, self._station = dispatching.picture, dispatching.station
        self._prudent = prudent
        self.memory = SendingMemory()

    def announce(self, entry: Entry) -> Iterator[Call]:
        if not self._picture.line(entry.origin).failed:
            call = self._call(Phrase.EXPECTED, entry.origin, entry.number, entry.due)
            yield replace(call, answers=(Phrase.UNDERSTOOD,))

    def see_line(self, state: LineState, now: Millis) -> None:
        since = self.memory.free_since
        if state.locked:
            since[state.id] = None
        elif since.get(state.id, 0) is None:
            since[state.id] = now

    def see_fault(self, fault: Fault, now: Millis) -> Iterator[Call]:
        line, known = fault.element, self._dispatching.phone.memory.line_crossings
        if fault.part != LINE_CROSSING.name or fault.failed == (line in known):
            return
        self.memory.crossings.pop(line, None)
        if fault.failed and self._prudent:
            self.memory.crossings[line] = now + CROSSING_REPAIR
        phrase = Phrase.LINE_CROSSING_FAILED if fault.failed else Phrase.LINE_CROSSING_WORKS
        yield replace(self._call(phrase, line), element=line, answers=(Phrase.UNDERSTOOD,))

    def see_gone(self, number: str) -> Iterator[Call]:
        """Gives the clearance of a train that the neighbour had accepted."""
        entry = self._log.latest(number)
        if entry and entry.accepted and entry.closed and self._log.is_leaving(entry):
            call = self._call(Phrase.CLEARANCE, self._picture.line_of(entry.section), number)
            yield replace(call, answers=(Phrase.UNDERSTOOD,))

    def answer(self, call: Call, now: Millis) -> Iterator[Call]:
        """Answers what the dispatcher has said."""
        reply = replace(call, outgoing=False, name=call.line)
        if call.phrase is Phrase.OFFER:
            sections = self._station.lines[call.line].sections
            coming = (e for e in self._from(call.line) if e.permitted and not e.section)
            is_free = all(map(self._picture.is_free, sections)) and not any(coming)
            yield replace(reply, phrase=Phrase.ACCEPT if is_free else Phrase.REFUSE)
        elif call.phrase is Phrase.CLEARANCE:
            yield replace(reply, phrase=Phrase.CLEARANCE_REPEATED)
        elif call.phrase is Phrase.REFUSE:
            self.memory.refused[call.train] = now
        elif call.phrase in _ANSWERED:
            self.memory.refused.pop(call.train, None)
            yield replace(reply, phrase=Phrase.UNDERSTOOD)

    def due_times(self) -> Iterator[Millis]:
        yield from self.memory.crossings.values()
        yield from (at + OFFERS_AGAIN for at in self.memory.refused.values())

    def work(self, now: Millis) -> Iterator[Stimulus]:
        """Lets refusals lapse, and has the crossings on the lines repaired."""
        for number, at in list(self.memory.refused.items()):
            if at + OFFERS_AGAIN <= now:
                del self.memory.refused[number]
                if entry := self._log.find(number):
                    self._log.edit(entry).waits = False
        for line, at in list(self.memory.crossings.items()):
            if at <= now:
                del self.memory.crossings[line]
                yield Fault(line, LINE_CROSSING.name, False)

    def send(self, entry: Entry, plan: AddTrain, now: Millis) -> AddTrain | Call | None:
        """Sends a train that is ready, or offers it, or keeps it for now."""
        line = entry.origin
        if not self._station.routes and not self._can_meet(entry):
            return None
        if self._picture.line(line).failed:
            if not self._is_lines_turn(entry):
                return None
            if not entry.permitted:
                offer = self._call(Phrase.OFFER, line, entry.number, now + MINUTE)
                return replace(offer, answers=(Phrase.ACCEPT, Phrase.REFUSE))
        elif self._prudent and not self._is_sensible(entry, now):
            return None
        warned = self._dispatching.phone.memory.warned
        return replace(plan, cautions=tuple(name for name, told in warned if told == line))

    def _is_lines_turn(self, entry: Entry) -> bool:
        """Whether the line is free, and each train before has been answered for by telephone."""
        line, phone = entry.origin, self._dispatching.phone
        if not self._picture.is_line_clear(line):
            return False
        if any(call.phrase is Phrase.OFFER and call.line == line for call in phone.open):
            return False
        for other in self._log.live.values():
            is_owed = other.origin == line and other.permitted and not other.cleared
            if other is not entry and (is_owed or (other.destination == line and other.accepted)):
                return False
        return True

    def _is_sensible(self, entry: Entry, now: Millis) -> bool:
        line = entry.origin
        since = self.memory.free_since.get(line, -GAP)
        if since is None or now < since + GAP or not self._picture.is_line_clear(line):
            return False
        if any(other.sent and not other.section for other in self._from(line)):
            return False
        if not self._station.routes:
            return True
        planner = self._dispatching.tasks.planner
        courses = planner.courses()
        for other in self._log.here():
            is_due = (other.booked_departure or 0) <= now + GIVES_WAY
            is_ready = is_due and not (other.stalled or other.ended) and other.destination == line
            if is_ready and (courses[other.id].mover.legs or other.departed is not None):
                return False
        return planner.admits(entry, courses.values())

    def _can_meet(self, entry: Entry) -> bool:
        """At a station with no routes: whether the train and those here all fit in its loops."""
        log, sections = self._log, self._station.sections
        others = [e for e in log.live.values() if e.is_under_way and not log.is_leaving(e)]
        room = min((sections[track].room for track in self._picture.tracks), default=0)
        return not others or all(each.length <= room for each in (entry, *others))

    def _from(self, line: str) -> Iterator[Entry]:
        return (entry for entry in self._log.live.values() if entry.origin == line)

    def _call(self, phrase: Phrase, line: str, train: str = "", time: Millis | None = None) -> Call:
        place = place_of(self._station, line)
        return Call(
            phrase, Party.NEIGHBOUR, line=line, train=train, place=place, time=time, name=line
        )
