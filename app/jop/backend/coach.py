"""What a simulated station's backend needs from training, which lies in a layer above it."""

from collections.abc import Iterable, Mapping
from typing import Protocol

from jop.backend.engine import Engine
from jop.protocol.events import Step
from jop.protocol.terms import Millis
from jop.protocol.training import FaultFamily, Training


class Run(Protocol):
    @property
    def engine(self) -> Engine: ...


class Past(Protocol):
    """Hears all that is taken from the engine, so that it can go back."""

    memory: dict[str, bytes]

    @property
    def run(self) -> Run: ...

    @property
    def earliest(self) -> Millis: ...

    @property
    def fault_rates(self) -> Mapping[FaultFamily, float]: ...

    def set_fault_rates(self, rates: Mapping[FaultFamily, float]) -> None: ...

    def feed(self, steps: Iterable[Step]) -> None: ...

    def remember(self, changed: Mapping[str, bytes]) -> None: ...


class Coach(Protocol):
    @property
    def history(self) -> Past: ...

    def report(self) -> Training: ...

    def begin(self) -> bool:
        """Whether an exercise was waiting for this."""

    def finish(self) -> bool:
        """Whether there is an exercise to end. The next review ends it."""

    def review(self, trainee: str) -> bool:
        """Whether an exercise has ended just now. `trainee` is empty while nobody is in control."""

    def rewind(self, to: Millis) -> None: ...
