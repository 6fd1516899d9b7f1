"""The equipment by the track: detection, point machines, barriers and the power supply."""

from collections.abc import Callable, Iterator

from jop.protocol import field
from jop.protocol.actions import Fault
from jop.protocol.terms import STATION, Barriers, Millis, Occupancy, Position, Supply, millis
from jop.simulation.world import Boom, Throwing, World
from jop.station.model import Station


class Machines:
    def __init__(
        self,
        station: Station,
        world: World,
        report: Callable[[field.Indication], None],
        has_train: Callable[[str], bool],
    ) -> None:
        self._station = station
        self._world = world
        self._report = report
        self._has_train = has_train
        self._occupied: set[str] = set()
        self._is_flat = False

    def survey(self, now: Millis) -> Iterator[field.Indication]:
        """Every indication afresh."""
        station, faults = self._station, self._world.faults
        yield from (self._detection(s.id) for s in station.sections.values() if s.spec.detected)
        yield from map(self._points, station.points)
        for name, crossing in station.crossings.items():
            yield from (
                field.PartStatus(name, part, (name, part) in faults) for part in crossing.parts
            )
            yield field.BarriersDetected(name, self._world.booms.get(name, Boom()).position)
        yield field.PartStatus(STATION, "interlocking", (STATION, "interlocking") in faults)
        yield self._supply(now)

    def detect(self, section: str) -> None:
        before, detection = section in self._occupied, self._detection(section)
        if before != (section in self._occupied) and self._station.sections[section].spec.detected:
            self._report(detection)

    def throw(self, order: field.Throw, now: Millis) -> None:
        arrives = now + millis(self._station.points[order.points].throw)
        self._world.throwing[order.points] = Throwing(order.position, arrives)
        self._report(self._points(order.points))

    def drive(self, output: field.Drive, now: Millis) -> None:
        if self._station.crossings[output.crossing].spec.barriers:
            boom = self._world.booms.get(output.crossing, Boom())
            if boom.down != output.barriers_down:
                self._world.booms[output.crossing] = boom
                boom.down = output.barriers_down
                self._start_boom(output.crossing, boom, now)

    def set_fault(self, fault: Fault, now: Millis) -> None:
        world, key = self._world, (fault.element, fault.part)
        if fault.failed == (key in world.faults):
            return
        world.faults ^= {key}
        if fault.element in self._station.sections:
            self.detect(fault.element)
        elif fault.element in self._station.points:
            self._report(self._points(fault.element))
        elif fault.part == "mains":
            world.flat_at = now + millis(self._station.spec.times.battery) if fault.failed else None
            self._report(self._supply(now))
        else:
            self._report(field.PartStatus(*key, fault.failed))
        if fault.part == "barriers" and (boom := world.booms.get(fault.element)):
            self._start_boom(fault.element, boom, now)

    def next_due(self) -> Millis | None:
        world = self._world
        times = (
            *(each.arrives for each in world.throwing.values()),
            *(each.arrives for each in world.booms.values()),
            None if self._is_flat else world.flat_at,
        )
        return min((time for time in times if time is not None), default=None)

    def run_due(self, now: Millis) -> Iterator[str]:
        """Yields the points that have come to rest."""
        world = self._world
        for name in [name for name, each in world.throwing.items() if each.arrives <= now]:
            if world.throwing.pop(name).to is Position.MINUS:
                world.at_minus.add(name)
            else:
                world.at_minus.discard(name)
            self._report(self._points(name))
            yield name
        for name, boom in list(world.booms.items()):
            if boom.arrives is not None and boom.arrives <= now:
                boom.position, boom.arrives = Barriers.DOWN if boom.down else Barriers.UP, None
                self._report(field.BarriersDetected(name, boom.position))
            if boom == Boom():
                del world.booms[name]
        if not self._is_flat and world.flat_at is not None and world.flat_at <= now:
            self._report(self._supply(now))

    def _start_boom(self, crossing: str, boom: Boom, now: Millis) -> None:
        """Failed barriers stay wherever they are."""
        spec, boom.arrives = self._station.crossings[crossing].spec.barriers, None
        is_there = boom.position is (Barriers.DOWN if boom.down else Barriers.UP)
        if spec and not is_there and (crossing, "barriers") not in self._world.faults:
            boom.position = Barriers.MOVING
            boom.arrives = now + millis(spec.lowering if boom.down else spec.raising)
            self._report(field.BarriersDetected(crossing, boom.position))

    def _detection(self, section: str) -> field.Detected:
        """Detection that has failed reads occupied."""
        world = self._world
        is_false = section in world.false_occupancy or (section, "detection") in world.faults
        if is_false or self._has_train(section):
            self._occupied.add(section)
            return field.Detected(section, Occupancy.OCCUPIED)
        self._occupied.discard(section)
        return field.Detected(section, Occupancy.FREE)

    def _points(self, points: str) -> field.PointsDetected:
        is_lost = (points, "detection") in self._world.faults
        return field.PointsDetected(points, None if is_lost else self._world.position(points))

    def _supply(self, now: Millis) -> field.SupplyStatus:
        flat_at = self._world.flat_at
        self._is_flat = flat_at is not None and flat_at <= now
        if flat_at is None:
            return field.SupplyStatus(Supply.MAINS)
        return field.SupplyStatus(Supply.FLAT if self._is_flat else Supply.BATTERY)
