"""A station under the judge's eye. A step is one input, or one event of the clock."""

from tests.properties.invariants import Invariants, require
from tests.script.harness import controlled

from jop.engine.engine import Engine
from jop.interlocking.core import Interlocking
from jop.protocol.actions import Abort, Acknowledge, Confirm, Operator, Order
from jop.protocol.states import PENDING, AlarmState
from jop.protocol.terms import Result

OPERATOR = Operator("dispatcher", "desk")


class Bench:
    def __init__(self, station, tally=None):
        self.station = station
        self.engine = controlled(Engine(station), OPERATOR)
        self.invariants = Invariants(station, tally)
        self.tally = self.invariants.tally
        self.log = []
        """Every input, as the name of one of these methods and its arguments."""
        self.steps = []
        self._memory = {}
        self._observe()

    @property
    def states(self):
        return self.engine.states

    @property
    def world(self):
        return self.engine.field.world

    @property
    def ground(self):
        return self.engine.judge.ground

    def act(self, action):
        self.log.append(("act", action))
        return self._act(action)

    def order(self, order):
        """Gives a command, and confirms it if that is asked for."""
        if self.act(order).result is Result.PENDING:
            self.confirm()

    def command(self, name, element, **arguments):
        self.order(Order(name, element, **arguments))

    def confirm(self):
        self.log.append(("confirm",))
        if pending := self.states.get(PENDING):
            self._act(Confirm(pending.number, pending.revision))

    def abort(self):
        self.log.append(("abort",))
        if pending := self.states.get(PENDING):
            self._act(Abort(pending.number))

    def acknowledge(self):
        self.log.append(("acknowledge",))
        alarms = (state for state in self.states.values() if isinstance(state, AlarmState))
        self._act(Acknowledge(tuple(sorted(alarm.occurrence for alarm in alarms))))

    def wait(self, span):
        self.log.append(("wait", span))
        engine, end = self.engine, self.engine.now + span
        self.tally["simulated ms"] += span
        while engine.now < end:
            due = engine.next_due()
            to = end if due is None else min(due, end)
            engine.advance(to)
            self._observe()

    def restart(self):
        self.log.append(("restart",))
        self.tally["restarts"] += 1
        self.engine = controlled(Engine(self.station, memory=self._memory), OPERATOR)
        self.invariants.states.clear()
        self._observe()

    def review(self):
        """Running every rule afresh must change nothing, or the scheduler has missed something."""
        self.log.append(("review",))
        self.tally["reviews"] += 1
        interlocking = Interlocking(self.station)
        interlocking.restore(self.engine.read(self._memory).interlocking)
        ours = self.engine.snapshot().interlocking
        require(interlocking.states == self.states, "scheduler", "it has missed a state")
        require(interlocking.store.copy() == ours.memory, "scheduler", "it has missed an entry")
        outputs = interlocking.snapshot().derived.outputs
        require(outputs == ours.derived.outputs, "scheduler", "it has missed an output")

    def _act(self, action):
        answer = self.engine.act(action, OPERATOR)
        self._observe()
        return answer

    def _observe(self):
        steps = self.engine.take_steps()
        self.steps += steps
        self._memory |= self.engine.take_memory()
        self.tally["steps"] += 1
        self.invariants.check(self.engine, steps)
