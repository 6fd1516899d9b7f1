"""The engine: takes inputs, lets the ports answer them, and gives the steps. It does no I/O.

An input from outside goes to the interlocking, or if it is a stimulus to the simulated field, and
makes one step. Unless nothing came of it, each port sees that step. Then the ports that are due
offer inputs of their own, which are taken in the same way, until none is due. A `Tick` does that at
each time on its way at which a timer or a port is due, so a run does not depend on the strides
that its clock takes.

Between two inputs from outside nothing is half done, and the state is the time and the tables of
the interlocking and the ports. `snapshot` copies them; `take_memory` gives those that have changed
as rows for the journal. An engine that is made from such rows is that same state plus one input,
`Start`, whose rule puts the signals to stop.
"""

from collections.abc import Callable, Mapping, Sequence

from msgspec import Struct

from jop.engine.ports import FieldPort, Port
from jop.engine.upgrade import upgraded
from jop.interlocking.control import lacks_control
from jop.interlocking.core import Interlocking, InterlockingSnapshot, as_raw
from jop.protocol.actions import (
    SIMULATION,
    Action,
    AddTrain,
    Answer,
    Conduct,
    Control,
    DeskWork,
    Operator,
    SetFaultRates,
    Stimulus,
    refused,
)
from jop.protocol.calls import Call
from jop.protocol.events import Acted, Step
from jop.protocol.field import Indication
from jop.protocol.incidents import Happened
from jop.protocol.inputs import Input, Restored, Start, Submit, Tick
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import NO_PAPERS, Papers
from jop.protocol.states import SectionState
from jop.protocol.terms import Lock, Millis
from jop.simulation.field import Field
from jop.simulation.judge.judge import Judge
from jop.station.model import Station
from jop.store import Memory, Rows, Store, apply_rows, encode

_CLOCK = "engine/clock"


class EngineSnapshot(Struct, frozen=True):
    """An engine's whole state. It can be restored any number of times."""

    interlocking: InterlockingSnapshot
    ports: Memory

    @property
    def now(self) -> Millis:
        return self.interlocking.now

    def rows(self) -> Rows:
        """The same state as rows of JSON, which `Engine.read` takes."""
        return {_CLOCK: b"%d" % self.now, **encode(self.interlocking.memory), **encode(self.ports)}


class Engine:
    def __init__(
        self,
        station: Station,
        ports: Sequence[Port] = (),
        *,
        simulated: bool = True,
        memory: Mapping[str, bytes] | None = None,
        watched: bool = True,
        report: Sequence[Indication] = (),
    ) -> None:
        """Starts the station, or with the rows in `memory` restarts it.

        Ports that are due together act in the order given. A run that no desk or journal
        sees need not be `watched`. `report` is that of a real field which is attached
        already. Raises msgspec.DecodeError if the rows cannot be used.
        """
        self.station = station
        self.field = Field(station) if simulated else None
        self.judge = Judge(self.field) if self.field else None
        self.on_input: Callable[[Input], None] = lambda given: None
        """Called with each input from outside, once the ports have answered it."""
        self._interlocking = Interlocking(station, watched=watched)
        self.states = self._interlocking.states
        self._ports = list(ports)
        if self.field and self.judge:
            self._ports.insert(0, FieldPort(self.field, self.judge))
        self._store = Store({n: table for port in self._ports for n, table in port.tables.items()})
        self._steps: list[Step] = []
        self._given_rows = dict(memory or {})
        self._was_restored = True
        self._start(self.read(self._given_rows), attached=bool(report))
        for indication in report:
            self.step(indication)

    @property
    def now(self) -> Millis:
        return self._interlocking.now

    @property
    def simulated(self) -> bool:
        return self.field is not None

    @property
    def control(self) -> Control:
        return self._interlocking.control

    def step(self, given: Input) -> Step:
        """Takes an input, and gives its own step. `take_steps` has that and what followed."""
        if isinstance(given, Tick):
            while (due := self.next_due()) is not None and due < given.to:
                self._take(Tick(due))
                self._serve(self._ports)
        step = self._take(given)
        self._serve(self._ports)
        self.on_input(given)
        return step

    def act(self, action: Action, operator: Operator) -> Answer:
        """Short for a `Submit`, which gives its answer."""
        acted = self.step(Submit(action, operator)).events[0]
        assert isinstance(acted, Acted)
        return acted.answer

    def advance(self, to: Millis) -> None:
        """Short for a `Tick`."""
        self.step(Tick(to))

    def next_due(self) -> Millis | None:
        """When something next happens by itself, if ever."""
        first = self._interlocking.next_due()
        for port in self._ports:
            if (due := port.next_due()) is not None and (first is None or due < first):
                first = due
        return first

    def papers(self) -> Papers:
        """The dispatcher's papers as they are now, if one of the ports keeps them."""
        return next(filter(None, (port.papers(self.now) for port in self._ports)), NO_PAPERS)

    def take_steps(self) -> list[Step]:
        """The steps since the last call, but for those of inputs that have changed nothing."""
        steps, self._steps = self._steps, []
        return steps

    def take_memory(self) -> Rows:
        """The rows that have changed since the last call. An empty one is gone."""
        rows = self._interlocking.store.take_changed() | self._store.take_changed()
        rows[_CLOCK] = b"%d" % self.now
        if self._was_restored:
            rows = dict.fromkeys(self._given_rows, b"") | self.snapshot().rows()
            self._was_restored = False
        changed = {
            row: data for row, data in rows.items() if data != self._given_rows.get(row, b"")
        }
        apply_rows(self._given_rows, changed)
        return changed

    def snapshot(self) -> EngineSnapshot:
        return EngineSnapshot(self._interlocking.snapshot(), self._store.copy())

    def memory(self) -> Memory:
        """A copy of all tables, which is quicker to make than a snapshot."""
        return self._interlocking.store.copy() | self._store.copy()

    def read(self, rows: Mapping[str, bytes]) -> EngineSnapshot:
        """The snapshot that rows of this or an earlier release hold for this engine's ports."""
        rows = upgraded(rows)
        memory = self._interlocking.store.decode(rows)
        return EngineSnapshot(
            InterlockingSnapshot(int(rows.get(_CLOCK, 0)), memory), self._store.decode(rows)
        )

    def restore(self, snapshot: EngineSnapshot) -> None:
        """Becomes exactly the engine of the snapshot, which had the same station and ports.

        It makes no step, and drops those not yet taken. `restored_step` tells others of it.
        """
        self._interlocking.restore(snapshot.interlocking)
        self._resume_ports(snapshot)
        self._steps, self._was_restored = [], True

    def restored_step(self) -> Step:
        """A step with all states, from which a journal's inputs can be executed again."""
        memory = as_raw(self._interlocking.store.rows())
        return Step(self.now, states=tuple(self.states.values()), input=Restored(self.now, memory))

    def _resume_ports(self, snapshot: EngineSnapshot) -> None:
        self._store.restore(snapshot.ports)
        for port in self._ports:
            port.resume(snapshot.now, self.states)

    def _start(self, saved: EngineSnapshot, *, attached: bool) -> None:
        self._resume_ports(saved)
        report = tuple(self.field.report()) if self.field else ()
        memory = as_raw(encode(saved.interlocking.memory))
        self._take(Start(saved.now, self.simulated, report, memory, attached))
        self._serve(self._ports)

    def _serve(self, ports: Sequence[Port]) -> None:
        """Takes the inputs of the ports that are due. Earlier ports answer those of later ones."""
        now = self.now
        for index, port in enumerate(ports):
            while (due := port.next_due()) is not None and due <= now:
                for given in port.take(now):
                    self._take(given)
                    if index:
                        self._serve(ports[:index])

    def _take(self, given: Input) -> Step:
        match given:
            case Submit(action, operator) if isinstance(action, Stimulus):
                acted = Acted(action, operator, self._stimulate(action, operator))
                step = Step(self.now, (acted,), input=given)
            case Submit(action, operator) if isinstance(action, DeskWork):
                acted = Acted(action, operator, self._work(action, operator))
                step = Step(self.now, (acted,), input=given)
            case Call() | Happened():
                step = Step(self.now, (given,), input=given)
            case _:
                step = self._interlocking.step(given)
        has_effect = step.events or step.states or step.gone or step.outputs or step.control
        if has_effect or isinstance(given, Conduct | SetFaultRates):
            self._steps.append(step)
            for port in self._ports:
                port.see(step)
        return step

    def _work(self, work: DeskWork, operator: Operator) -> Answer:
        if lacks_control(self.control, work, operator):
            return refused(Obstacle(Why.NO_CONTROL))
        answers = (port.carry_out(work, operator, self.now) for port in self._ports)
        return next(filter(None, answers), refused(Obstacle(Why.NOT_EQUIPPED, self.station.name)))

    def _stimulate(self, stimulus: Stimulus, operator: Operator) -> Answer:
        if self.field is None:
            return refused(Obstacle(Why.NOT_SIMULATED))
        if operator != SIMULATION and lacks_control(self.control, stimulus, operator):
            return refused(Obstacle(Why.NO_CONTROL))
        if isinstance(stimulus, AddTrain) and not stimulus.vehicles:
            track = self.states.get(stimulus.origin)
            if isinstance(track, SectionState) and track.lock is not Lock.NONE:
                return refused(Obstacle(Why.TRAIN_DOES_NOT_FIT, stimulus.number, track.id))
        self.field.now = self.now
        return self.field.stimulate(stimulus)
