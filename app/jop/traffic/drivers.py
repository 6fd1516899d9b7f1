"""What the drivers say on the radio."""

from collections.abc import Iterator

from msgspec import Struct
from msgspec.structs import replace

from jop.dispatching.entries import Entry
from jop.dispatching.port import Dispatching
from jop.protocol.calls import Call, Party, Phrase
from jop.protocol.commands import ORDER_V, train_named
from jop.protocol.events import Documented
from jop.protocol.incidents import ACCIDENTS, Incident
from jop.protocol.states import train_of
from jop.protocol.terms import HOUR, MINUTE, Aspect, Millis, RouteKind
from jop.station.model import Route

AT_SIGNAL = 3 * MINUTE
"""How long a driver stands at a signal before calling."""
AT_PLATFORM = 90_000
"""Likewise, on a track and past the time of departure."""
CALLS_AGAIN = 10 * MINUTE
GIVES_UP = HOUR


class DriversMemory(Struct):
    called: dict[str, Millis] = {}
    """When each driver last thought of calling, by the id of the train's entry."""


class Drivers:
    def __init__(self, dispatching: Dispatching) -> None:
        self._dispatching, self._log = dispatching, dispatching.log
        self._picture, self._planner = dispatching.picture, dispatching.tasks.planner
        self.memory = DriversMemory()

    def due_times(self) -> Iterator[Millis]:
        return (at for at in map(self._calls_at, self._log.here()) if at is not None)

    def work(self, now: Millis) -> Iterator[Call]:
        """Lets each driver call who has been kept at a signal."""
        for entry in list(self._log.here()):
            if (at := self._calls_at(entry)) is None or at > now:
                continue
            still = {key: at for key, at in self.memory.called.items() if key in self._log.live}
            self.memory.called = {**still, entry.id: now}
            signal = self._planner.course(entry).signal
            if setting := self._planner.points_against(entry):
                yield _radio(Phrase.AT_POINTS, entry.number, setting.points)
            elif signal and self._picture.signal(signal).aspect in (Aspect.STOP, Aspect.OPEN):
                is_ready = entry.has_called and entry.stops and entry.section == entry.track
                yield _radio(Phrase.READY if is_ready else Phrase.STANDING, entry.number, signal)

    def read_back(self, event: Documented) -> Iterator[Call]:
        order, number = event.order, train_named(event.order)
        if train_of(self._picture.states, number):
            phrase = Phrase.READ_BACK_V if order.name == ORDER_V else Phrase.READ_BACK_OP
            call = _radio(phrase, number, order.element)
            yield replace(call, detail=str(event.number), answers=())

    def see_incident(self, incident: Incident) -> Iterator[Call]:
        if incident.kind in ACCIDENTS:
            yield _radio(Phrase.ACCIDENT, incident.train, incident.element)

    def see_clear(self, signal: str) -> Iterator[Call]:
        """Lets a driver speak up whose signal has cleared for a way that is not the train's."""
        route = self._picture.route_from(signal)
        if route is None or route.kind is not RouteKind.TRAIN:
            return
        for entry in self._log.here():
            if self._is_wrong(entry, route) and route in self._planner.course(entry).routes:
                yield _radio(Phrase.WRONG_ROUTE, entry.number, signal)

    def _is_wrong(self, entry: Entry, route: Route) -> bool:
        station = self._dispatching.station
        if line := station.lines.get(route.line or ""):
            is_out = route.runs[-1].direction is line.outward
            return is_out and (entry.ends or entry.destination not in ("", line.id))
        track = station.sections[route.end]
        is_booked_at_platform = any(station.sections[halt].platform for halt in entry.halts)
        is_unfit = entry.length > track.room or (is_booked_at_platform and not track.platform)
        return entry.stops and not (entry.has_called or entry.shunts) and is_unfit

    def _calls_at(self, entry: Entry) -> Millis | None:
        since = entry.standing_since
        if since is None or entry.stalled or entry.ended or (entry.shunts and not entry.booked):
            return None
        if entry.has_called and entry.stops and entry.section == entry.track:
            at = max(since, entry.booked_departure or since + AT_SIGNAL) + AT_PLATFORM
        else:
            at = since + AT_SIGNAL
        last = self.memory.called.get(entry.id)
        if last is None or last < at:
            return at
        return last + CALLS_AGAIN if last < at + GIVES_UP else None


def _radio(phrase: Phrase, train: str, element: str) -> Call:
    return Call(phrase, Party.DRIVER, train=train, element=element, answers=(Phrase.UNDERSTOOD,))
