"""What the train log keeps of each train. Journals store it, so no field may be renamed."""

from msgspec import Struct

from jop.protocol.obstacles import Obstacle
from jop.protocol.papers import Stage
from jop.protocol.terms import MINUTE, Direction, Millis
from jop.timetable.model import Working
from jop.timetable.schedule import Schedule, Service, planned_path


class Entry(Struct, omit_defaults=True):
    """A train or a shunting move, from when it is announced. Times are on the station's clock."""

    id: str
    number: str
    at: Millis

    # The plan
    kind: str = ""
    origin: str = ""
    destination: str = ""
    halts: tuple[str, ...] = ()
    length: float = 0
    shunts: bool = False
    stops: bool = True
    booked: bool = False
    ends: bool = False
    onward: str = ""
    """The destination of the train that is to be formed of its vehicles."""
    booked_arrival: Millis | None = None
    booked_departure: Millis | None = None
    plan: tuple[tuple[Millis, float], ...] = ()
    late: Millis = 0
    """The delay that it brings with it."""

    # With the neighbour that it comes from
    due: Millis | None = None
    """When it is ready to leave there, or to be put on its track here."""
    expected: Millis | None = None
    waits: bool = False
    """Whether the dispatcher has asked that it wait, or has refused it."""
    permitted: bool = False
    """Whether the dispatcher has accepted its offer, and so owes the clearance."""
    cleared: bool = False
    sent: bool = False

    # With the neighbour that it goes to
    announced: Millis | None = None
    offered_at: Millis | None = None
    accepted: bool = False

    # Here
    section: str = ""
    """Where its head is, or was last; empty until it has come."""
    direction: Direction | None = None
    standing_since: Millis | None = None
    turns: int = 0
    track: str = ""
    has_called: bool = False
    """Whether it has stopped on a track."""
    moved_off: Millis | None = None
    arrived: Millis | None = None
    departed: Millis | None = None
    actual: tuple[tuple[Millis, float], ...] = ()
    ended: bool = False
    """Whether its run is over, and only its vehicles stand here."""
    stalled: bool = False
    """Whether its driver is held, or has had an accident."""
    in_accident: bool = False
    closed: Stage | None = None
    closed_at: Millis = 0
    orders: tuple[str, ...] = ()
    ordered_past: str = ""
    """The signal for which it has an order V that it has yet to use."""
    overran: str = ""
    """The signal that it has passed at stop, while it awaits the order to go on."""
    handed_over: Obstacle | None = None
    diverted_by: Obstacle | None = None
    """What kept it from its booked track when its route was set."""

    @property
    def is_standing(self) -> bool:
        return self.standing_since is not None

    @property
    def is_under_way(self) -> bool:
        """Whether it has been sent or is here, so that it needs room."""
        return self.sent or bool(self.section)

    @property
    def working(self) -> Working:
        """A shunting move's plan, as the timetable has it."""
        places = self.origin, self.halts, self.destination
        return Working(self.number, self.kind, *places, None, self.at, self.length, 0)

    def delay(self, now: Millis) -> int:
        """In whole minutes: as it left or ended, or else the least that it can now be."""
        if self.booked_departure is None:
            return 0
        if (last := self.arrived if self.ends else self.departed) is not None:
            return max(last - self.booked_departure, 0) // MINUTE
        now = self.closed_at if self.closed else now
        late = now - self.booked_departure
        if self.arrived is None:
            left = self.actual[0][0] if self.actual else max(now, self.due or 0)
            on_the_way = 0 if self.due is None else left - (self.due - self.late)
            late = max(late, on_the_way, now - (self.booked_arrival or self.booked_departure))
        return max(late, 0) // MINUTE


def entry_id(schedule: Schedule, service: Service) -> str:
    return f"train/{schedule.day_of(service)}/{service.working.number}"


def booked_entry(schedule: Schedule, service: Service) -> Entry:
    """Makes the entry of one of the timetable's trains, before anything is known of its run."""
    working, station = service.working, schedule.station
    arrival = None if working.arrival is None else service.midnight + working.arrival
    return Entry(
        entry_id(schedule, service),
        working.number,
        service.booked,
        kind=working.kind,
        origin=working.origin,
        destination=working.destination,
        halts=working.halts,
        length=working.length,
        shunts=working.shunts,
        stops=working.stops,
        booked=True,
        ends=working.ends,
        onward=schedule.onward.get(working.number, ""),
        booked_arrival=arrival,
        booked_departure=service.departure,
        plan=() if working.shunts else planned_path(station, service).points,
        late=service.late,
        due=service.offered,
    )
