"""The simulated field as a whole: outputs and stimuli go in, indications come out."""

from jop.protocol import actions, field
from jop.protocol.actions import DONE, Answer, Stimulus, refused
from jop.protocol.commands import ORDER_OP, ORDER_V, train_named
from jop.protocol.field import Indication, Output
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Millis
from jop.simulation.formations import Formations
from jop.simulation.machines import Machines
from jop.simulation.neighbours import Neighbours
from jop.simulation.trains import Trains
from jop.simulation.world import World
from jop.station.addressing import lacks_button
from jop.station.model import Station


class Field:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.now: Millis = 0
        self.world = world = World()
        self._indications: list[Indication] = []
        report = self._indications.append
        self._machines = Machines(station, world, report, self._has_train)
        self.trains = Trains(station, world, report, self._machines)
        self._formations = Formations(station, world, self.trains)
        self._neighbours = Neighbours(station, world, self.trains, report)

    @property
    def has_indications(self) -> bool:
        return bool(self._indications)

    def resume(self, now: Millis) -> None:
        """Carries on from what the world's tables have been restored to."""
        self.now = now
        self._indications.clear()
        self.trains.resume()
        self._machines.resume(now)
        self._neighbours.resume()

    def expect_restart(self) -> None:
        """Call it before a restart's outputs: a driver who then cannot stop is not to blame."""
        self.trains.keep_authority(self.now)

    def report(self) -> list[Indication]:
        """The full report: each piece of equipment and each train, as it is now."""
        return [*self._machines.survey(self.now), *self.trains.descriptions()]

    def take_indications(self) -> list[Indication]:
        taken = self._indications[:]
        self._indications.clear()
        return taken

    def apply(self, output: Output) -> None:
        """Obeys an output. Drivers react to it at the next `advance`, even to the same time."""
        match output:
            case field.Throw():
                self._machines.throw(output, self.now)
                self.trains.notice(output.points, self.now)
            case field.Show():
                self.trains.show(output, self.now)
            case field.Drive():
                self._machines.drive(output, self.now)
            case field.TellNeighbour():
                self._neighbours.hear(output, self.now)

    def hand_over(self, order: actions.Order) -> None:
        """Gives a driver the written order that a confirmed command is, if it is one."""
        number = train_named(order)
        if order.name == ORDER_V:
            self.trains.obey(actions.WrittenOrder(number), self.now, signal=order.element)
        elif order.name == ORDER_OP:
            self.trains.caution(number, order.element, self.now)

    def next_due(self) -> Millis | None:
        times = self._machines.due_times() + self._neighbours.due_times(self.now)
        if (due := self.trains.next_due()) is not None:
            times.append(due)
        return min(times, default=None)

    def advance(self, to: Millis) -> None:
        while (due := self.next_due()) is not None and due <= to:
            self.now = max(self.now, due)
            for points in self._machines.run_due(self.now):
                self.trains.notice(points, self.now)
            self.trains.run_due(self.now)
        self.now = max(self.now, to)
        self._neighbours.run(self.now)

    def stimulate(self, stimulus: Stimulus) -> Answer:
        obstacle = _objection(self.station, stimulus) or self._carry_out(stimulus)
        return refused(obstacle) if obstacle else DONE

    def _carry_out(self, stimulus: Stimulus) -> Obstacle | None:
        match stimulus:
            case actions.Occupy(section, occupied):
                self._machines.set_false_occupancy(section, occupied)
            case actions.Fault():
                self._machines.set_fault(stimulus, self.now)
            case actions.WorkNeighbour(line, worked):
                self._neighbours.work(line, worked)
            case actions.AddTrain():
                return self._add_train(stimulus)
            case actions.Obstruct(crossing, obstructed):
                self._machines.set_obstacle(crossing, obstructed)
            case actions.TakeKey(section, taken):
                self._machines.set_key(section, taken)
            case _ if isinstance(stimulus, field.CrossingButton):
                self._indications.append(stimulus)
            case actions.JoinTrains():
                return self._formations.join(stimulus, self.now)
            case actions.DivideTrain(rear=rear):
                return self._is_taken(rear) or self._formations.divide(stimulus, self.now)
            case _:
                return self.trains.obey(stimulus, self.now)
        return None

    def _add_train(self, plan: actions.AddTrain) -> Obstacle | None:
        if plan.number != plan.vehicles and (taken := self._is_taken(plan.number)):
            return taken
        if plan.vehicles:
            return self._formations.take_over(plan, self.now)
        if plan.origin not in self.station.lines:
            return self._formations.place(plan, self.now)
        fits = self._neighbours.expect(plan)
        return None if fits else Obstacle(Why.TRAIN_DOES_NOT_FIT, plan.number, plan.origin)

    def _is_taken(self, number: str) -> Obstacle | None:
        is_taken = number in self.world.trains or self._neighbours.has_waiting(number)
        return Obstacle(Why.TRAIN_EXISTS, number) if is_taken else None

    def _has_train(self, section: str) -> bool:
        return self.trains.is_on(section) or self.trains.overlaps.has_train(section)


def _objection(station: Station, stimulus: actions.Stimulus) -> Obstacle | None:
    """What the station lacks for the stimulus, if anything."""
    match stimulus:
        case actions.Occupy(section) | actions.TakeKey(section) if section not in station.sections:
            return Obstacle(Why.UNKNOWN_ELEMENT, section)
        case actions.TakeKey(section) if not station.sections[section].spec.mechanical_crossing:
            return Obstacle(Why.NOT_EQUIPPED, section)
        case actions.Fault(element, part) if part not in station.parts(element):
            return Obstacle(Why.UNKNOWN_ELEMENT, f"{element} {part}")
        case actions.WorkNeighbour(line) if line not in station.lines:
            return Obstacle(Why.UNKNOWN_ELEMENT, line)
        case actions.AddTrain(origin=origin, destination=destination, vehicles=vehicles):
            if not (vehicles or origin in station.lines or origin in station.sections):
                return Obstacle(Why.UNKNOWN_ELEMENT, origin)
            if destination is not None and destination not in station.lines:
                return Obstacle(Why.UNKNOWN_ELEMENT, destination)
        case _ if isinstance(stimulus, field.CrossingButton | actions.Obstruct):
            if stimulus.crossing not in station.crossings:
                return Obstacle(Why.UNKNOWN_ELEMENT, stimulus.crossing)
            crossing = station.crossings[stimulus.crossing]
            if not isinstance(stimulus, actions.Obstruct):
                return lacks_button(crossing, stimulus)
            if not crossing.spec.obstacle_detector:
                return Obstacle(Why.NOT_EQUIPPED, crossing.id)
    return None
