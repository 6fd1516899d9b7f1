"""The trains that a dispatcher has to think of: those on their way, and the next ones."""

from collections.abc import Iterator
from operator import attrgetter

from jop.engine.engine import Engine
from jop.protocol.actions import AddTrain
from jop.protocol.states import train_of
from jop.protocol.terms import DAY, HOUR, MINUTE, Millis
from jop.protocol.training import Booking
from jop.timetable.schedule import Schedule, Service

COMING = 12
_AHEAD = 6 * HOUR
_BEHIND = DAY // 2


class Board:
    """Lists the trains for a desk's timetable. It has no state but a cache."""

    def __init__(self, until: Millis | None = None) -> None:
        """The schedule's trains are offered before `until`."""
        self._until = until
        self._cached_for: tuple[Schedule, int] | None = None
        self._services: list[Service] = []

    def bookings(self, engine: Engine, schedule: Schedule) -> tuple[Booking, ...]:
        now, services = engine.now, self._services_around(schedule, engine.now)
        offered = {
            service.working.number: service for service in services if service.offered <= now
        }
        here = (
            _booking(offered[plan.number], now) if plan.number in offered else _unbooked(plan)
            for plan in _plans(engine)
            if not _has_left(engine, plan)
        )
        coming = [service for service in services if service.offered > now][:COMING]
        return *here, *(_booking(service, now) for service in coming)

    def _services_around(self, schedule: Schedule, now: Millis) -> list[Service]:
        if self._cached_for != (schedule, now // HOUR):
            self._cached_for = schedule, now // HOUR
            end = now + _AHEAD if self._until is None else min(now + _AHEAD, self._until)
            self._services = schedule.services(now // HOUR * HOUR - _BEHIND, end)
        return self._services


def _plans(engine: Engine) -> Iterator[AddTrain]:
    assert engine.field is not None
    world = engine.field.world
    yield from (train.plan for train in sorted(world.trains.values(), key=attrgetter("serial")))
    for line in engine.station.lines:
        yield from world.neighbours[line].waiting


def _has_left(engine: Engine, plan: AddTrain) -> bool:
    train = train_of(engine.states, plan.number)
    return train is not None and any(
        train.section in line.sections and train.direction is line.outward and not plan.shunts
        for line in engine.station.lines.values()
    )


def _booking(service: Service, now: Millis) -> Booking:
    working = service.working
    return Booking(
        number=working.number,
        origin=working.origin,
        destination=working.destination,
        kind=working.kind,
        track=" ".join(working.halts),
        arrival=None if working.arrival is None else service.midnight + working.arrival,
        departure=service.departure,
        late=max(service.late, now - service.departure) // MINUTE * MINUTE,
        offered=service.offered <= now,
    )


def _unbooked(plan: AddTrain) -> Booking:
    return Booking(plan.number, plan.origin, plan.destination or "", offered=True)
