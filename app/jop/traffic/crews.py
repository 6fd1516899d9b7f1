"""The timetable's crews in the station: they form trains, change ends, and put vehicles away."""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.dispatching.entries import Entry
from jop.dispatching.port import Dispatching
from jop.protocol import actions
from jop.protocol.actions import SHORTEST_TRAIN, AddTrain, Stimulus
from jop.protocol.calls import WAY_DASH, Call, Party, Phrase
from jop.protocol.terms import HOUR, MINUTE, Millis

CHANGING_ENDS = 10_000
"""A booked move's crew is ready for it, and takes no longer than this."""
PATIENCE = 10 * MINUTE
"""When a train has waited this long, vehicles that nobody is to take are put away."""


class Crews:
    def __init__(self, dispatching: Dispatching, *, prudent: bool) -> None:
        """Unless they are `prudent`, a shunting move comes at its time, and vanishes at its end."""
        self._dispatching, self._log = dispatching, dispatching.log
        self._station = dispatching.station
        self._prudent = prudent

    def due_times(self) -> Iterator[Millis]:
        for entry in self._log.here():
            if entry.booked and entry.standing_since is not None and not entry.stalled:
                if entry.ended or self._is_to_turn(entry):
                    yield entry.standing_since + CHANGING_ENDS
            elif entry.booked and entry.ended:
                yield from self._needed_at(entry)

    def work(self, now: Millis) -> Iterator[Stimulus | Call]:
        for entry in [entry for entry in self._log.here() if entry.booked]:
            number, since = entry.number, entry.standing_since
            if since is None or now < since + CHANGING_ENDS:
                continue
            if entry.ended and any(at <= now for at in self._needed_at(entry)):
                yield from self._put_away(entry)
            elif entry.stalled:
                continue
            elif self._is_to_turn(entry):
                yield actions.ReverseTrain(number)
            elif entry.ended and entry.shunts:
                yield _shunter(Phrase.SHUNT_DONE, entry)
                stays = actions.HoldTrain(number, True)
                yield stays if self._prudent else actions.RemoveTrain(number)
            elif entry.ended:
                yield actions.HoldTrain(number, True)

    def form(self, entry: Entry, plan: AddTrain, now: Millis) -> Iterator[Stimulus | Call]:
        """Makes up a train that starts here, or a shunting move, once its vehicles have come."""
        if self._awaits_feeder(entry, now):
            return
        vehicles = self._vehicles_for(entry)
        if entry.shunts and vehicles and vehicles[0].length != entry.length:
            yield from self._put_away(vehicles.pop(0))
        if self._prudent and not (vehicles and not entry.shunts) and not self._has_room(entry):
            return
        if not vehicles:
            yield plan
        else:
            yield from self._take_over(plan, vehicles)
        if entry.shunts and entry.section:
            yield replace(_shunter(Phrase.SHUNT, entry), answers=(Phrase.UNDERSTOOD,))

    def _take_over(self, plan: AddTrain, vehicles: list[Entry]) -> Iterator[Stimulus]:
        """Takes all that is needed of the vehicles, and leaves the rest under its old number."""
        first, *more = vehicles
        for other in more:
            if first.length < plan.length:
                yield actions.JoinTrains(first.number, other.number)
        rest = first.length - plan.length
        yield replace(plan, origin="", vehicles=first.number)
        if first.closed and rest >= SHORTEST_TRAIN:
            yield actions.DivideTrain(plan.number, first.number, rest)

    def _awaits_feeder(self, entry: Entry, now: Millis) -> bool:
        schedule = self._log.schedule()
        if (feeder := schedule.feeders.get(entry.number)) is None:
            return False
        if known := self._log.find(feeder.number):
            return not known.ended and known.at <= entry.at
        late = schedule.services(now, now + HOUR)
        return any(each.working is feeder and each.departure <= entry.at for each in late)

    def _vehicles_for(self, entry: Entry) -> list[Entry]:
        """Lists its feeder, wherever that has ended, and then whatever else is on its track."""
        feeder = self._log.schedule().feeders.get(entry.number)
        track = entry.origin if entry.shunts else entry.halts[0]
        ended = [each for each in self._log.here() if each.ended]
        own = [each for each in ended if feeder and each.number == feeder.number]
        track = own[0].section if own else track
        return own + [each for each in ended if each.section == track and each not in own]

    def _has_room(self, entry: Entry) -> bool:
        if not self._station.routes:
            return not any(each.is_under_way for each in self._log.live.values())
        planner, own = self._dispatching.tasks.planner, {e.id for e in self._vehicles_for(entry)}
        return planner.admits(entry, [c for key, c in planner.courses().items() if key not in own])

    def _is_to_turn(self, entry: Entry) -> bool:
        if entry.shunts:
            return entry.section in entry.halts[entry.turns : entry.turns + 1]
        line = self._station.lines.get(entry.destination)
        is_there = entry.has_called and entry.section == entry.track and not entry.turns
        return is_there and line is not None and entry.direction is not line.outward

    def _needed_at(self, vehicles: Entry) -> Iterator[Millis]:
        """Lists when other trains will need the track on which vehicles have been left."""
        for other in self._log.live.values():
            if other.ended or other.due is None or other.departed is not None:
                continue
            is_made_here = other.shunts or not other.origin
            if is_made_here and not other.section and vehicles in self._vehicles_for(other):
                continue
            tracks = (*other.halts, other.destination)
            if not self._station.routes or (vehicles.section in tracks and not other.has_called):
                yield other.due
            elif not vehicles.onward and not other.is_under_way:
                yield other.due + PATIENCE
            elif not vehicles.onward and other.standing_since is not None:
                yield max(other.standing_since, other.booked_departure or 0) + PATIENCE

    def _put_away(self, vehicles: Entry) -> Iterator[Stimulus | Call]:
        yield actions.RemoveTrain(vehicles.number)
        yield _shunter(Phrase.PUT_AWAY, vehicles)


def _shunter(phrase: Phrase, entry: Entry) -> Call:
    way = WAY_DASH.join((*entry.halts, entry.destination))
    return Call(phrase, Party.SHUNTER, train=entry.number, element=entry.section, detail=way)
