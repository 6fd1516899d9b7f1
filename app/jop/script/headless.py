"""Runs a script straight on an engine, in virtual time, and keeps its journal."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from jop import throwaway
from jop.dispatching.attention import skip
from jop.engine.engine import Engine
from jop.protocol.actions import Action, Answer, Operator
from jop.protocol.events import Step
from jop.protocol.inputs import DeskCame
from jop.protocol.terms import Millis
from jop.script.fields import CALL, SIMULATION, read_call, read_field, read_simulation
from jop.script.pending import read_pending
from jop.script.responses import aborting, acknowledging, confirming, desk_sound

SCRIPT = Operator("script", "script")

_STRIDE = 3_600_000
"""A long wait is taken in such strides, so that its steps never pile up in memory."""


class HeadlessDriver:
    def __init__(
        self,
        engine: Engine,
        keep: Callable[[list[Step]], None] = lambda steps: None,
        operator: Operator = SCRIPT,
    ) -> None:
        """Comes as a desk that claims control. `keep` is given the steps after each statement."""
        self.engine = engine
        self._keep = keep
        self._operator = operator
        engine.step(DeskCame(operator, claims=True))

    def act(self, action: Action) -> Answer:
        answer = self.engine.act(action, self._operator)
        self._keep(self.engine.take_steps())
        return answer

    def confirm(self) -> Answer:
        return self.act(confirming(self.engine.states))

    def abort(self) -> Answer:
        return self.act(aborting(self.engine.states))

    def acknowledge(self) -> Answer:
        return self.act(acknowledging(self.engine.states))

    def wait(self, ms: Millis) -> None:
        end = self.engine.now + ms
        while self.engine.now < end:
            self.engine.advance(min(end, self.engine.now + _STRIDE))
            self._keep(self.engine.take_steps())

    def skip(self) -> Answer:
        answer = skip(self.engine)
        self._keep(self.engine.take_steps())
        return answer

    def pause(self, seconds: float) -> None:
        """Does nothing: there is nothing to look at or listen to."""

    def screenshot(self, path: Path) -> None:
        """Does nothing: there is no window."""

    def read(self, element: str, field: str) -> str:
        if (element, field) == ("desk", "sound"):
            return desk_sound(self.engine.states)
        if kind := self.engine.station.kinds.get(element):
            return read_field(kind, element, field, self.engine.states)
        if element == SIMULATION and self.engine.judge:
            return read_simulation(field, self.engine.judge.incidents)
        if element == CALL:
            return read_call(field, self.engine.papers())
        return read_pending(field, self.engine.states)

    def close(self) -> None:
        self._keep(self.engine.take_steps())


_BATCH = 500
"""Steps in one transaction. Nobody acts on a script's answers, so none need wait for the disk."""


@contextmanager
def journalling(
    folder: Path | None, station_file: Path, engine: Engine, origin: datetime
) -> Iterator[Callable[[list[Step]], None]]:
    """Gives a `keep` that writes a journal in the folder, if there is one.

    The steps are on record when the block ends. `origin` is the date of 0 on the station's clock.
    """
    if folder is None:
        yield lambda steps: None
        return
    from jop.journal.writer import Journal
    from jop.station.drawing import draw

    held: list[Step] = []

    def write() -> None:
        steps, held[:] = held[:], []
        journal.record(steps, engine.take_memory(), clock=engine.now)

    def keep(steps: list[Step]) -> None:
        held.extend(steps)
        if len(held) >= _BATCH:
            write()

    throwaway.keep(folder)
    with Journal(folder, station_file, origin, draw(engine.station)) as journal:
        try:
            yield keep
        finally:
            write()
