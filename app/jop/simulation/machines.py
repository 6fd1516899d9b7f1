"""The equipment by the track: detection, point machines, barriers and the power supply."""

from collections.abc import Callable, Iterator

from jop.protocol import field
from jop.protocol.actions import Fault
from jop.protocol.parts import DETECTOR, KEY
from jop.protocol.terms import STATION, Barriers, KeyLock, Millis, Occupancy, Supply, millis
from jop.simulation.world import Boom, PointMachine, World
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
        """The sections that have been reported occupied."""
        self._points_due: dict[str, Millis] = {}
        self._booms_due: dict[str, Millis] = {}
        self._is_flat = False

    def resume(self, now: Millis) -> None:
        """Builds its indexes again from the world. The trains' must be up to date."""
        world = self._world
        self._occupied = set(filter(self._reads_occupied, self._station.sections))
        self._points_due = {name: p.arrives for name, p in world.points.items() if p.arrives}
        self._booms_due = {name: b.arrives for name, b in world.booms.items() if b.arrives}
        self._is_flat = world.is_flat(now)

    def survey(self, now: Millis) -> Iterator[field.Indication]:
        """Reports each piece of equipment as it is now."""
        station, world = self._station, self._world
        yield from (self._detection(s.id) for s in station.sections.values() if s.spec.detected)
        yield from (
            self._key(s.id) for s in station.sections.values() if s.spec.mechanical_crossing
        )
        yield from map(self._points, station.points)
        for name, crossing in station.crossings.items():
            for part in crossing.parts:
                yield field.PartStatus(name, part, world.has_failed(name, part))
            yield field.BarriersDetected(name, world.booms[name].position)
            if crossing.spec.obstacle_detector:
                yield self._area(name)
        for name in (*station.signals, *station.lines):
            parts = (part for part in station.parts(name) if station.supervises(name, part))
            yield from (field.PartStatus(name, p, world.has_failed(name, p)) for p in parts)
        yield field.PartStatus(STATION, "interlocking", world.has_failed(STATION, "interlocking"))
        yield self._supply(now)

    def detect(self, section: str) -> None:
        """Reports the section's occupancy, if that has changed."""
        if self._reads_occupied(section) != (section in self._occupied):
            self._occupied ^= {section}
            if self._station.sections[section].spec.detected:
                self._report(self._detection(section))

    def throw(self, order: field.Throw, now: Millis) -> None:
        arrives = now + millis(self._station.points[order.points].throw)
        self._world.points.put(order.points, PointMachine(order.position, arrives))
        self._points_due[order.points] = arrives
        self._report(self._points(order.points))

    def drive(self, output: field.Drive, now: Millis) -> None:
        name, booms = output.crossing, self._world.booms
        if self._station.crossings[name].spec.barriers and booms[name].down != output.barriers_down:
            booms.change(name, down=output.barriers_down)
            self._start_boom(name, now)

    def set_false_occupancy(self, section: str, occupied: bool) -> None:
        self._world.defects.change(section, false_occupancy=occupied)
        self.detect(section)

    def set_obstacle(self, crossing: str, obstructed: bool) -> None:
        self._world.defects.change(crossing, obstacle=obstructed)
        self._report(self._area(crossing))

    def set_key(self, section: str, taken: bool) -> None:
        self._world.defects.change(section, key_taken=taken)
        self._report(self._key(section))

    def set_fault(self, fault: Fault, now: Millis) -> None:
        world, element, part = self._world, fault.element, fault.part
        if fault.failed == world.has_failed(element, part):
            return
        world.defects.change(element, parts=tuple(sorted({*world.defects[element].parts} ^ {part})))
        if part == KEY.name:
            self._report(self._key(element))
        elif element in self._station.sections:
            self.detect(element)
        elif element in self._station.points:
            self._report(self._points(element))
        elif part == "mains":
            flat_at = now + millis(self._station.spec.times.battery) if fault.failed else None
            world.battery.change(STATION, flat_at=flat_at)
            self._report(self._supply(now))
        elif self._station.supervises(element, part):
            self._report(field.PartStatus(element, part, fault.failed))
        if part == "barriers":
            self._start_boom(element, now)
        elif part == DETECTOR.name:
            self._report(self._area(element))

    def due_times(self) -> list[Millis]:
        """When points and barriers come to rest, and the battery runs out."""
        times = [*self._points_due.values(), *self._booms_due.values()]
        if not self._is_flat and (flat_at := self._world.flat_at) is not None:
            times.append(flat_at)
        return times

    def run_due(self, now: Millis) -> Iterator[str]:
        """Does what is due by now, and yields the points that have come to rest."""
        world = self._world
        for name in _take_due(self._points_due, now):
            world.points.change(name, arrives=None)
            self._report(self._points(name))
            yield name
        for name in _take_due(self._booms_due, now):
            position = _commanded(world.booms[name])
            world.booms.change(name, position=position, arrives=None)
            self._report(field.BarriersDetected(name, position))
        if not self._is_flat and world.is_flat(now):
            self._report(self._supply(now))

    def _start_boom(self, crossing: str, now: Millis) -> None:
        """Sets the barriers moving to where they are commanded. Failed ones stay where they are."""
        world, spec = self._world, self._station.crossings[crossing].spec.barriers
        boom = world.booms[crossing]
        if not spec or boom.position is _commanded(boom) or world.has_failed(crossing, "barriers"):
            world.booms.change(crossing, arrives=None)
            self._booms_due.pop(crossing, None)
            return
        raising = spec.raising_on_battery if world.flat_at is not None else None
        seconds = spec.lowering if boom.down else raising or spec.raising
        self._booms_due[crossing] = now + millis(seconds)
        world.booms.change(crossing, position=Barriers.MOVING, arrives=self._booms_due[crossing])
        self._report(field.BarriersDetected(crossing, Barriers.MOVING))

    def _reads_occupied(self, section: str) -> bool:
        """Whether it has a train or a false occupancy, or its detection has failed."""
        defects = self._world.defects[section]
        return defects.false_occupancy or "detection" in defects.parts or self._has_train(section)

    def _detection(self, section: str) -> field.Detected:
        is_occupied = section in self._occupied
        return field.Detected(section, Occupancy.OCCUPIED if is_occupied else Occupancy.FREE)

    def _area(self, crossing: str) -> field.AreaDetected:
        if self._world.has_failed(crossing, DETECTOR.name):
            return field.AreaDetected(crossing, Occupancy.UNKNOWN)
        is_obstructed = self._world.defects[crossing].obstacle
        return field.AreaDetected(crossing, Occupancy.OCCUPIED if is_obstructed else Occupancy.FREE)

    def _key(self, section: str) -> field.KeyDetected:
        if self._world.has_failed(section, KEY.name):
            return field.KeyDetected(section, KeyLock.UNKNOWN)
        is_taken = self._world.defects[section].key_taken
        return field.KeyDetected(section, KeyLock.OUT if is_taken else KeyLock.LOCKED)

    def _points(self, points: str) -> field.PointsDetected:
        is_lost = self._world.has_failed(points, "detection")
        return field.PointsDetected(points, None if is_lost else self._world.position(points))

    def _supply(self, now: Millis) -> field.SupplyStatus:
        self._is_flat = self._world.is_flat(now)
        if self._world.flat_at is None:
            return field.SupplyStatus(Supply.MAINS)
        return field.SupplyStatus(Supply.FLAT if self._is_flat else Supply.BATTERY)


def _commanded(boom: Boom) -> Barriers:
    return Barriers.DOWN if boom.down else Barriers.UP


def _take_due(times: dict[str, Millis], now: Millis) -> list[str]:
    """Removes the names whose time has come, and gives them in sorted order."""
    due = sorted(name for name, time in times.items() if time <= now) if times else []
    for name in due:
        del times[name]
    return due
