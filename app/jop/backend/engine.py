"""A station at work: the interlocking, the simulated field if there is one, and their clock.

It does no I/O, so the server, scripts, training and tests all drive the same thing.
"""

from collections.abc import Mapping, Sequence

from jop.interlocking.core import Interlocking
from jop.protocol.actions import (
    Abort,
    Acknowledge,
    Action,
    Answer,
    Confirm,
    Operator,
    Order,
    refused,
)
from jop.protocol.events import Acted, Step
from jop.protocol.field import FieldStatus, Indication
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Millis
from jop.simulation.field import Field
from jop.simulation.source import Source
from jop.station.model import Station

SIMULATION = Operator("simulation", "@simulation")
"""Who is on record for the stimuli that come from sources."""

_CLOCK = "engine/clock"
_WORLD = "engine/world"


class Engine:
    def __init__(
        self,
        station: Station,
        *,
        simulated: bool = True,
        sources: Sequence[Source] = (),
        memory: Mapping[str, bytes] | None = None,
    ) -> None:
        """With `memory`, all that `take_memory` has given, it restarts with its signals at stop."""
        memory = memory or {}
        self.station = station
        self.simulated = simulated
        self.sources = list(sources)
        self.now: Millis = int(memory.get(_CLOCK, b"0"))
        self.field = Field(station, self.now, memory.get(_WORLD)) if simulated else None
        first = [FieldStatus(connected=simulated), *(self.field.report() if self.field else ())]
        self._interlocking = Interlocking(station, first, self.now, memory)
        self.states = self._interlocking.states
        self._steps: list[Step] = []
        self._saved: dict[str, bytes] = {}
        self._exchange()

    def act(self, action: Action, operator: Operator) -> Answer:
        if isinstance(action, Order | Confirm | Abort | Acknowledge):
            answer = self._interlocking.operate(action, operator)
        else:
            not_simulated = refused(Obstacle(Why.NOT_SIMULATED))
            answer = self.field.stimulate(action) if self.field else not_simulated
            self._steps.append(Step(self.now, (Acted(action, operator, answer),)))
        self._exchange()
        return answer

    def indicate(self, indication: Indication) -> None:
        """From a field that is not the engine's own."""
        self._interlocking.indicate(indication)
        self._exchange()

    def abandon(self, desk: str) -> None:
        self._interlocking.abandon(desk)
        self._exchange()

    def set_recording(self, works: bool) -> None:
        self._interlocking.set_recording(works)
        self._exchange()

    def next_due(self) -> Millis | None:
        parts = (self._interlocking, *([self.field] if self.field else ()), *self.sources)
        return min((due for part in parts if (due := part.next_due()) is not None), default=None)

    def advance(self, to: Millis) -> None:
        while (due := self.next_due()) is not None and due <= to:
            self._go_to(due)
            for source in list(self.sources):
                if (due := source.next_due()) is not None and due <= self.now:
                    for stimulus in source.take(self.now):
                        self.act(stimulus, SIMULATION)
        self._go_to(to)

    def take_steps(self) -> list[Step]:
        steps, self._steps = self._steps, []
        return steps

    def take_memory(self) -> dict[str, bytes]:
        """What has changed since the last call. An empty value marks an entry that is gone."""
        changed = self._interlocking.take_memory()
        own = {_CLOCK: b"%d" % self.now, _WORLD: self.field.save() if self.field else b""}
        changed |= {key: data for key, data in own.items() if data != self._saved.get(key)}
        self._saved = own
        return changed

    def _go_to(self, time: Millis) -> None:
        self.now = max(self.now, time)
        self._interlocking.advance(self.now)
        self._exchange()

    def _exchange(self) -> None:
        """Passes outputs and indications to and fro until both sides are quiet."""
        steps, field = self._interlocking.steps, self.field
        while True:
            self._steps += steps
            outputs = [output for step in steps for output in step.outputs]
            steps.clear()
            if field is None:
                return
            field.now = self.now  # Nothing of the field's was due earlier; `advance` sees to that.
            for output in outputs:
                field.apply(output)
            indications = field.take_indications()
            if not indications:
                field.advance(self.now)
                indications = field.take_indications()
            if not indications:
                return
            for indication in indications:
                self._interlocking.indicate(indication)
