"""The past of a simulation, kept so that it can be taken up again at any moment."""

from collections.abc import Iterable, Mapping
from typing import Generic, NamedTuple, Protocol, TypeVar

from jop.backend.engine import SIMULATION, Engine
from jop.protocol.events import Acted, Step
from jop.protocol.terms import MINUTE, Millis
from jop.training.copies import Copier
from jop.training.inputs import Abandoned, Input, Recording, inputs_of
from jop.training.traffic.faults import RandomFaults, Rates

COPY_EVERY = 15 * MINUTE
"""A rewind runs no more than this again, while steps are fed at least so often."""
STEPS_A_COPY = 500
MOST_STEPS = 4 * STEPS_A_COPY
"""Kept under a `depth`, which alone would be no bound while the clock stands."""


class Run(Protocol):
    """All that goes back together."""

    @property
    def engine(self) -> Engine: ...

    @property
    def faults(self) -> RandomFaults: ...

    def see(self, step: Step) -> None: ...


_Run = TypeVar("_Run", bound=Run)


class _Copy(NamedTuple):
    at: Millis
    steps: int
    frozen: bytes
    memory: dict[str, bytes]


class History(Generic[_Run]):
    def __init__(
        self,
        run: _Run,
        constants: Iterable[object],
        memory: Mapping[str, bytes] | None = None,
        depth: Millis | None = None,
    ) -> None:
        """`memory` is what the engine was made from. What is older than `depth` is forgotten."""
        self.run = run
        """Another one after each `rewind`."""
        self.steps: list[Step] = []
        self.memory = dict(memory or {})
        """All that the engine's `take_memory` has given: a copy will not give it again."""
        self._depth = depth
        self._copier = Copier[_Run](run.engine.station, constants)
        self._forgotten = 0
        self._copies = [self._copy()]

    @property
    def earliest(self) -> Millis:
        return self._copies[0].at

    @property
    def fault_rates(self) -> Rates:
        return self.run.faults.rates[-1][1]

    def set_fault_rates(self, rates: Rates) -> None:
        """From now on. Faults that are there already are still repaired."""
        self.run.faults.rates.append((self.run.engine.now, dict(rates)))

    def feed(self, steps: Iterable[Step]) -> None:
        """Takes all that the engine's `take_steps` has just given."""
        for step in steps:
            self.steps.append(step)
            self.run.see(step)
        last = self._copies[-1]
        is_crowded = self._depth and self._steps_since(last) >= STEPS_A_COPY
        if is_crowded or self.run.engine.now >= last.at + COPY_EVERY:
            self._copies.append(self._copy())
            self._forget()

    def remember(self, changed: Mapping[str, bytes]) -> None:
        for key, value in changed.items():
            self.memory[key] = value
            if not value:
                del self.memory[key]

    def rewind(self, to: Millis) -> None:
        """Goes back to just after all that happened at `to`, and forgets the rest.

        The engine is then a new one with no steps to take, and `steps` ends at `to`.
        """
        to = max(self.earliest, min(to, self.run.engine.now))
        rates = [change for change in self.run.faults.rates if change[0] <= to]
        self._copies = [copy for copy in self._copies if copy.at <= to]
        copy = self._copies[-1]
        kept = copy.steps - self._forgotten
        again = [step for step in self.steps[kept:] if step.at <= to]
        del self.steps[kept:]
        self.run, self.memory = self._copier.thaw(copy.frozen), dict(copy.memory)
        self.run.faults.rates = rates
        for step in again:
            for each in inputs_of(step):
                self._repeat(each, step.at)
        self.run.engine.advance(to)
        self.feed(self.run.engine.take_steps())

    def _copy(self) -> _Copy:
        steps, frozen = self._forgotten + len(self.steps), self._copier.freeze(self.run)
        return _Copy(self.run.engine.now, steps, frozen, dict(self.memory))

    def _steps_since(self, copy: _Copy) -> int:
        return self._forgotten + len(self.steps) - copy.steps

    def _forget(self) -> None:
        while self._depth and (
            self._copies[1].at <= self.run.engine.now - self._depth
            or self._steps_since(self._copies[1]) >= MOST_STEPS
        ):
            del self._copies[0]
        del self.steps[: self._copies[0].steps - self._forgotten]
        self._forgotten = self._copies[0].steps

    def _repeat(self, what: Input, at: Millis) -> None:
        """The sources give their own stimuli again by themselves."""
        if isinstance(what, Acted) and what.operator == SIMULATION:
            return
        engine = self.run.engine
        engine.advance(at)
        match what:
            case Acted(action, operator):
                engine.act(action, operator)
            case Abandoned(desk):
                engine.abandon(desk)
            case Recording(works):
                engine.set_recording(works)
        self.feed(engine.take_steps())
