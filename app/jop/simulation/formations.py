"""Makes up trains in the station: puts one down, joins two, divides one, forms the next service."""

from msgspec.structs import replace

from jop.protocol.actions import LONGEST_TRAIN, SHORTEST_TRAIN, AddTrain, DivideTrain, JoinTrains
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Direction, Millis
from jop.simulation.lookout import STOP_SHORT
from jop.simulation.trains import Trains
from jop.simulation.turning import Turning
from jop.simulation.world import Train, World
from jop.station.model import Run, Station

COUPLING = 3 * STOP_SHORT
"""The widest gap, in metres, that a train closes up to couple."""
DRAWING_AHEAD = 0.1
"""Metres that the front of a divided train moves off the rear."""


class Formations:
    def __init__(self, station: Station, world: World, trains: Trains) -> None:
        self._station = station
        self._world = world
        self._trains = trains
        self._lookout = trains.lookout
        self._turning = Turning(station, world, trains.lookout)

    def place(self, plan: AddTrain, now: Millis) -> Obstacle | None:
        """Puts a train down at the far end of a free section, with no train running towards it."""
        section, way = self._station.sections[plan.origin], plan.direction or Direction.L
        last = max(
            (run for run in section.runs if run.direction is way),
            key=lambda run: run.shape[-1].x * (1 if way is Direction.L else -1),
        )
        signal = self._station.signals.get(last.signal or "")
        head = last.length - STOP_SHORT - (signal.spec.joint if signal else 0)
        runs, room = [last], head
        while room < plan.length and (behind := self._lookout.following(runs[0].back)):
            if behind.section != section.id:
                break
            runs.insert(0, behind.back)
            room += behind.length
        if room < plan.length or self._trains.is_on(section.id):
            return Obstacle(Why.TRAIN_DOES_NOT_FIT, plan.number, section.id)
        for other in self._trains.seeing(section.id):
            if other.is_moving:
                return Obstacle(Why.TRAIN_COMING, other.plan.number, section.id)
        self._trains.add(self._standing(plan, runs, head, now), now, put_down=True)
        return None

    def take_over(self, plan: AddTrain, now: Millis) -> Obstacle | None:
        """Forms a train of the vehicles of another, facing its own direction or line."""
        if isinstance(old := self._at_rest(plan.vehicles, now), Obstacle):
            return old
        runs, bound = self._runs(old), self._station.lines.get(plan.destination or "")
        new = self._standing(replace(plan, length=old.plan.length), runs, old.head, now)
        new.awaits = old.awaits
        if (plan.direction or (bound and bound.outward)) is runs[-1].direction.opposite:
            self._turning.reverse(new)
        new.awaits = new.awaits or self._turning.next_signal(new)
        self._trains.replace([old], [new], now)
        return None

    def divide(self, order: DivideTrain, now: Millis) -> Obstacle | None:
        """Leaves a train's rear where it is, until a signal clears for that."""
        if isinstance(old := self._at_rest(order.number, now), Obstacle):
            return old
        runs, length = self._runs(old), old.plan.length - order.length
        if length < SHORTEST_TRAIN:
            return Obstacle(Why.TRAIN_LENGTH, order.number)
        if old.head + DRAWING_AHEAD >= runs[-1].length:
            return Obstacle(Why.TRAIN_DOES_NOT_FIT, order.number, runs[-1].section)
        front = _altered(old, runs, old.head + DRAWING_AHEAD, length)
        head = old.head - length
        while head <= 0:
            runs.pop()
            head += runs[-1].length
        plan = replace(old.plan, number=order.rear, length=order.length, destination=None)
        rear = self._standing(plan, runs, head, now)
        rear.awaits = self._turning.next_signal(rear)
        rear.held = not rear.awaits
        self._trains.replace([old], [front, rear], now)
        return None

    def join(self, order: JoinTrains, now: Millis) -> Obstacle | None:
        """Closes a train up to the one before or behind it, and makes one of the two."""
        if isinstance(one := self._at_rest(order.number, now), Obstacle):
            return one
        if isinstance(other := self._at_rest(order.other, now), Obstacle):
            return other
        if (length := one.plan.length + other.plan.length) > LONGEST_TRAIN:
            return Obstacle(Why.TRAIN_LENGTH, order.number)
        for is_behind in (False, True) if one is not other else ():
            closing = replace(one, runs=list(one.runs))
            if is_behind:
                self._turning.reverse(closing)
            if reach := self._far_end(closing, other):
                joined = _altered(one, *reach, length)
                if is_behind:
                    self._turning.reverse(joined)
                    joined.shunting, joined.limit = one.shunting, one.limit
                joined.awaits = joined.awaits or self._turning.next_signal(joined)
                self._trains.replace([one, other], [joined], now)
                return None
        return Obstacle(Why.TRAINS_APART, order.number, order.other)

    def _far_end(self, train: Train, other: Train) -> tuple[list[Run], float] | None:
        """Gives the runs up to the far end of a train that stands close ahead, and its place."""
        turned = replace(other, runs=list(other.runs))
        self._turning.reverse(turned)
        runs, start = self._runs(train), -train.head
        while start < COUPLING + other.plan.length:
            for each in (other, turned):
                gap = start + each.head - other.plan.length
                if each.runs[-1] == runs[-1].id and -1 <= gap <= COUPLING:
                    return runs, each.head
            if (following := self._lookout.following(runs[-1])) is None:
                break
            start += runs[-1].length
            runs.append(following)
        return None

    def _at_rest(self, number: str, now: Millis) -> Train | Obstacle:
        train = self._trains.current(number, now)
        if train is None:
            return Obstacle(Why.NO_SUCH_TRAIN, number)
        if train.wrecked or train.is_moving:
            return Obstacle(Why.TRAIN_WRECKED if train.wrecked else Why.TRAIN_MOVING, number)
        return train

    def _standing(self, plan: AddTrain, runs: list[Run], head: float, now: Millis) -> Train:
        train = Train(plan, [run.id for run in runs], head, now, leaves_at=plan.departure)
        train.shunting = self._lookout.has_routes and not self._lookout.is_line(runs[-1])
        train.cautions = plan.cautions
        return train

    def _runs(self, train: Train) -> list[Run]:
        return [self._station.runs[run] for run in train.runs]


def _altered(train: Train, runs: list[Run], head: float, length: float) -> Train:
    """Gives the same train with another length, on as many of the last runs as that needs."""
    first, room = len(runs) - 1, head
    while room < length and first:
        first -= 1
        room += runs[first].length
    return replace(
        train,
        plan=replace(train.plan, length=length),
        runs=[run.id for run in runs[first:]],
        head=head,
        due=None,
        watching=(),
        described=None,
    )
