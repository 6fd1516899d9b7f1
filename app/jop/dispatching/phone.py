"""The list of calls: puts the dispatcher's words into a call, and notes what each call settles."""

from collections.abc import Callable, Iterator

from msgspec import Struct
from msgspec.structs import replace

from jop.dispatching.entries import Entry
from jop.dispatching.fault_book import FaultBook
from jop.dispatching.picture import Picture
from jop.dispatching.train_log import TrainLog
from jop.protocol.calls import DISPATCHERS_PHRASES, Call, Party, Phrase, Place, Say
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.parts import BLOCK
from jop.protocol.terms import MINUTE, Millis
from jop.station.model import Station
from jop.store import Record, Table

MOST_CALLS = 100
"""That are listed. The journal has them all."""
LEEWAY = 5 * MINUTE
"""By which a departure that the dispatcher names may differ from the booked one, or from now."""

_ANSWERS = (Phrase.UNDERSTOOD, Phrase.ACCEPT, Phrase.REFUSE)


class _PhoneMemory(Struct):
    count: int = 0
    warned: list[tuple[str, str]] = []
    """Each crossing that is out of order, with a neighbour who has been told."""
    informed: list[str] = []
    """The crossings whose failed information has been reported."""
    line_crossings: list[str] = []
    """The lines on which a crossing has failed."""


def place_of(station: Station, name: str) -> Place:
    forms = station.spec.places.get(name)
    return Place(name, forms.from_, forms.at, forms.to) if forms else Place(name)


class Phone:
    def __init__(self, picture: Picture, log: TrainLog, book: FaultBook) -> None:
        self._picture, self._station = picture, picture.station
        self._log, self._book = log, book
        self.calls = Table(Call)
        self.memory = _PhoneMemory()
        self.record = Record(self.memory)
        self.open: list[Call] = []
        """The calls that await an answer, oldest first."""

    def resume(self) -> None:
        """Lists the open calls again, without those of a neighbour that the station has lost."""
        for call in list(self.calls.values()):
            if call.answers and call.line and call.line not in self._station.lines:
                self.calls.change(call.id, answers=())
        self.open = sorted((c for c in self.calls.values() if c.answers), key=lambda c: c.id)

    def compose(self, say: Say, name: str, now: Millis) -> list[Call] | Obstacle:
        """Makes the dispatcher's calls, or says why nobody can be called."""
        if say.phrase not in DISPATCHERS_PHRASES:
            return Obstacle(Why.NO_SUCH_CALL)
        if say.line and say.line not in self._station.lines:
            return Obstacle(Why.UNKNOWN_ELEMENT, say.line)
        call = Call(say.phrase, Party.NEIGHBOUR, outgoing=True, line=say.line, name=name)
        if say.phrase in _ANSWERS:
            return self._answer(say, call)
        if say.phrase in (Phrase.FAULT, Phrase.INFORMATION_FAILED, Phrase.CROSSING_FAILED):
            return self._about_equipment(say, call)
        return self._about_train(say, call, now)

    def hear(self, call: Call, now: Millis) -> None:
        """Lists a call, and notes what it settles."""
        self.memory.count += 1
        call = replace(call, id=_key(self.memory.count), at=now)
        if not call.mistaken and call.phrase is not Phrase.SAY_AGAIN:
            about = call.party, call.subject, call.line
            self._close(lambda each: (each.party, each.subject, each.line) == about)
            (self._said if call.outgoing else self._told)(call, now)
        self.calls.put(call.id, call)
        self.calls.put(oldest := _key(self.memory.count - MOST_CALLS), None)
        self.open = [each for each in self.open if each.id != oldest] + [call] * bool(call.answers)

    def moved(self, number: str) -> None:
        """Lets the calls about a train lapse, now that it has come or has moved on."""
        if self.open:
            self._close(lambda call: call.train == number)

    def _close(self, is_over: Callable[[Call], bool]) -> None:
        for call in filter(is_over, self.open):
            self.calls.change(call.id, answers=())
        self.open = [call for call in self.open if not is_over(call)]

    def _answer(self, say: Say, call: Call) -> list[Call] | Obstacle:
        fitting = [each for each in self.open if say.phrase in each.answers]
        named = [each for each in fitting if say.subject in ("", each.subject, each.line)]
        if not (asked := next(iter(named or fitting), None)):
            return Obstacle(Why.NO_SUCH_CALL)
        is_timely = say.time is None or asked.time is None or abs(say.time - asked.time) < MINUTE
        is_right = bool(named) and is_timely and say.line in ("", asked.line)
        is_clearance = asked.phrase is Phrase.CLEARANCE
        answer = replace(
            asked,
            phrase=Phrase.CLEARANCE_REPEATED if is_clearance else say.phrase,
            outgoing=True,
            name=call.name,
            train=asked.train if named else say.subject,
            time=asked.time if say.time is None else say.time,
            mistaken=not is_right,
            answers=(),
        )
        return [answer]

    def _about_equipment(self, say: Say, call: Call) -> list[Call] | Obstacle:
        station = self._station
        if say.subject not in (station.kinds if say.phrase is Phrase.FAULT else station.crossings):
            return Obstacle(Why.UNKNOWN_ELEMENT, say.subject)
        call = replace(call, element=say.subject, place=place_of(station, station.name))
        if say.phrase is Phrase.CROSSING_FAILED:
            lines = [say.line] if say.line else station.lines
            calls = [replace(call, line=line) for line in lines]
            return calls or Obstacle(Why.NO_NEIGHBOUR, say.subject)
        party = Party.MAINTAINER if say.phrase is Phrase.FAULT else Party.INFRASTRUCTURE
        detail = BLOCK.name if say.subject in station.lines else ""
        return [replace(call, party=party, line="", detail=detail)]

    def _about_train(self, say: Say, call: Call, now: Millis) -> list[Call] | Obstacle:
        log, station = self._log, self._station
        entry = (log.latest if say.phrase is Phrase.CLEARANCE else log.find)(say.subject)
        is_departure = say.phrase in (Phrase.EXPECTED, Phrase.OFFER)
        usual = entry and (entry.destination if is_departure else entry.origin)
        line = say.line or usual or ""
        if line not in station.lines:
            return Obstacle(Why.NO_NEIGHBOUR if entry else Why.NO_SUCH_TRAIN, say.subject)
        due = departure_of(entry, now) if entry and is_departure else None
        time = due if say.time is None or not is_departure else say.time
        is_timely = due is None or abs((time or 0) - due) <= LEEWAY
        is_right = entry is not None and usual in ("", line) and self._is_apt(say.phrase, entry)
        is_here = is_departure or say.phrase is Phrase.CLEARANCE
        place = place_of(station, station.name if is_here else line)
        call = replace(call, line=line, train=say.subject, place=place, time=time)
        return [replace(call, mistaken=not (is_right and is_timely))]

    def _is_apt(self, phrase: Phrase, entry: Entry) -> bool:
        if phrase is Phrase.CLEARANCE:
            return self.has_cleared_line(entry)
        if phrase in (Phrase.WAIT, Phrase.SEND):
            return not entry.is_under_way
        return not (entry.shunts or entry.ends or self._log.is_leaving(entry))

    def has_cleared_line(self, entry: Entry) -> bool:
        """Whether a train that came from a neighbour is wholly off that line."""
        line = self._station.lines.get(entry.origin)
        if line is None or not entry.section:
            return False
        is_free = all(map(self._picture.is_free, line.sections))
        return is_free or entry.has_called or entry.closed is not None

    def _said(self, call: Call, now: Millis) -> None:
        memory = self.memory
        match call.phrase:
            case Phrase.FAULT:
                self._book.reported(call.element, now)
            case Phrase.CROSSING_FAILED if (call.element, call.line) not in memory.warned:
                memory.warned.append((call.element, call.line))
            case Phrase.INFORMATION_FAILED if call.element not in memory.informed:
                memory.informed.append(call.element)
        for entry in self._about(call):
            match call.phrase:
                case Phrase.EXPECTED:
                    entry.announced = call.time
                case Phrase.OFFER:
                    entry.announced, entry.offered_at, entry.accepted = call.time, now, False
                case Phrase.WAIT | Phrase.REFUSE | Phrase.SEND:
                    entry.waits = call.phrase is not Phrase.SEND
                case Phrase.ACCEPT:
                    entry.permitted, entry.waits = True, False
                case Phrase.CLEARANCE:
                    entry.cleared = True

    def _told(self, call: Call, now: Millis) -> None:
        lines = self.memory.line_crossings
        match call.phrase:
            case Phrase.EXPECTED | Phrase.OFFER:
                self._log.expect(call.train, call.line, call.time or now, now)
            case Phrase.ACCEPT:
                for entry in self._log.live.values():
                    if entry.destination == call.line and not entry.shunts:
                        self._log.edit(entry).accepted = entry.number == call.train
            case Phrase.LINE_CROSSING_FAILED if call.line not in lines:
                lines.append(call.line)
            case Phrase.LINE_CROSSING_WORKS if call.line in lines:
                lines.remove(call.line)

    def _about(self, call: Call) -> Iterator[Entry]:
        if call.train and call.party is Party.NEIGHBOUR and (entry := self._log.latest(call.train)):
            yield self._log.edit(entry)


def departure_of(entry: Entry, now: Millis) -> Millis:
    """When a train can be expected to leave here."""
    if entry.booked_departure is None:
        return now + MINUTE
    there = entry.at + entry.delay(now) * MINUTE if entry.arrived is None else 0
    return max(entry.booked_departure, there, now + MINUTE // 2)


def _key(count: int) -> str:
    return f"call/{count:09}"
