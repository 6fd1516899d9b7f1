"""The simulated field as a whole: outputs and stimuli go in, indications come out."""

import msgspec

from jop.protocol import actions, field
from jop.protocol.actions import DONE, Answer, Stimulus, refused
from jop.protocol.field import Indication, Output
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Millis
from jop.simulation.admission import objection
from jop.simulation.machines import Machines
from jop.simulation.neighbours import Neighbours
from jop.simulation.trains import Trains
from jop.simulation.world import World
from jop.station.model import Station

_TrainOrder = actions.HoldTrain | actions.ReverseTrain | actions.WrittenOrder | actions.RemoveTrain


class Field:
    def __init__(self, station: Station, now: Millis = 0, saved: bytes | None = None) -> None:
        self.station = station
        self.now = now
        self.world = world = msgspec.json.decode(saved, type=World) if saved else World()
        self._indications: list[Indication] = []
        self._aspects: dict[str, field.Show] = {}
        report = self._indications.append
        self._machines = Machines(station, world, report, self._has_train)
        self._trains = Trains(station, world, self._aspects, report, self._machines.detect)
        self._neighbours = Neighbours(station, world, self._trains, report)

    def save(self) -> bytes:
        return msgspec.json.encode(self.world, order="deterministic")

    def report(self) -> list[Indication]:
        """Every indication afresh."""
        return [*self._machines.survey(self.now), *self._trains.descriptions()]

    def take_indications(self) -> list[Indication]:
        taken = self._indications[:]
        self._indications.clear()
        return taken

    def apply(self, output: Output) -> None:
        """What it sets off for trains happens at the next `advance`, even to the same time."""
        match output:
            case field.Throw():
                self._machines.throw(output, self.now)
                self._trains.notice(output.points, self.now)
            case field.Show():
                self._aspects[output.signal] = output
                self._trains.notice(output.signal, self.now)
            case field.Drive():
                self._machines.drive(output, self.now)
            case field.TellNeighbour():
                self._neighbours.hear(output, self.now)

    def next_due(self) -> Millis | None:
        parts = self._machines.next_due(), self._trains.next_due()
        times = (*parts, self._neighbours.next_due(self.now))
        return min((time for time in times if time is not None), default=None)

    def advance(self, to: Millis) -> None:
        while (due := self.next_due()) is not None and due <= to:
            self.now = max(self.now, due)
            for points in self._machines.run_due(self.now):
                self._trains.notice(points, self.now)
            self._trains.run_due(self.now)
        self.now = max(self.now, to)
        self._neighbours.run(self.now)

    def stimulate(self, stimulus: Stimulus) -> Answer:
        obstacle = objection(self.station, stimulus) or self._carry_out(stimulus)
        return refused(obstacle) if obstacle else DONE

    def _carry_out(self, stimulus: Stimulus) -> Obstacle | None:
        match stimulus:
            case actions.Occupy(section, occupied):
                sections = self.world.false_occupancy
                (sections.add if occupied else sections.discard)(section)
                self._machines.detect(section)
            case actions.Fault():
                self._machines.set_fault(stimulus, self.now)
            case actions.WorkNeighbour(line, worked):
                self._neighbours.work(line, worked)
            case actions.AddTrain():
                return self._add_train(stimulus)
            case (
                field.Transmitter()
                | field.DriverRequest()
                | field.PanelButton()
                | field.MastButton()
            ):
                self._indications.append(stimulus)
            case _:
                return self._order_train(stimulus)
        return None

    def _add_train(self, plan: actions.AddTrain) -> Obstacle | None:
        if plan.number in self.world.trains or self._neighbours.has_waiting(plan.number):
            return Obstacle(Why.TRAIN_EXISTS, plan.number)
        if plan.origin in self.station.lines:
            fits = self._neighbours.expect(plan)
        else:
            fits = self._trains.place(plan, self.now)
        return None if fits else Obstacle(Why.TRAIN_DOES_NOT_FIT, plan.number, plan.origin)

    def _order_train(self, order: _TrainOrder) -> Obstacle | None:
        if train := self.world.trains.get(order.number):
            self._trains.drive(train, self.now)
        if train is None or order.number not in self.world.trains:
            return Obstacle(Why.NO_SUCH_TRAIN, order.number)
        match order:
            case actions.HoldTrain(_, held):
                train.held = held
            case actions.WrittenOrder():
                train.written_order, train.held = True, False
            case actions.ReverseTrain() if train.speed:
                return Obstacle(Why.TRAIN_MOVING, order.number)
            case actions.ReverseTrain():
                self._trains.reverse(train, self.now)
            case actions.RemoveTrain():
                self._trains.remove(train, self.now)
        train.due = self.now
        return None

    def _has_train(self, section: str) -> bool:
        return self._trains.on_section[section] > 0
