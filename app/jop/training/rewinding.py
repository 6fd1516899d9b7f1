"""Takes an engine back in time: restores a snapshot, and gives it the inputs since then again."""

from typing import NamedTuple

from msgspec.structs import replace

from jop.engine.engine import Engine, EngineSnapshot
from jop.protocol.events import Step
from jop.protocol.inputs import Input, Tick
from jop.protocol.terms import MINUTE, Millis

SNAPSHOT_EVERY = 15 * MINUTE
INPUTS_A_SNAPSHOT = 500
MOST_SNAPSHOTS = 16
"""Kept under a `depth`, which alone would be no bound while the clock stands."""


class _Stretch(NamedTuple):
    snapshot: EngineSnapshot
    inputs: list[tuple[Millis, Input]]
    """Those that came from outside after it. The ports offer their own again by themselves."""


class Rewinder:
    def __init__(self, engine: Engine, depth: Millis | None = None) -> None:
        """Follows the engine from now on. What is older than `depth` is forgotten."""
        self._engine = engine
        self._depth = depth
        self._stretches = [_Stretch(engine.snapshot(), [])]
        engine.on_input = self._note

    @property
    def earliest(self) -> Millis:
        return self._stretches[0].snapshot.now

    def rewind(self, to: Millis) -> Step:
        """Goes back to just after all that happened at `to`, and forgets the rest.

        The step that it gives leads from the states before the rewind to those after it.
        """
        engine = self._engine
        to, before = max(self.earliest, min(to, engine.now)), set(engine.states)
        *kept, (snapshot, inputs) = (each for each in self._stretches if each.snapshot.now <= to)
        self._stretches = [*kept, _Stretch(snapshot, [])]
        engine.restore(snapshot)
        for at, given in inputs:
            if at <= to:
                engine.advance(at)
                engine.step(given)
        engine.advance(to)
        engine.take_steps()
        return replace(engine.restored_step(), gone=tuple(sorted(before - engine.states.keys())))

    def _note(self, given: Input) -> None:
        now, stretches = self._engine.now, self._stretches
        snapshot, inputs = stretches[-1]
        if not isinstance(given, Tick):
            inputs.append((now, given))
        if now >= snapshot.now + SNAPSHOT_EVERY or len(inputs) >= INPUTS_A_SNAPSHOT:
            stretches.append(_Stretch(self._engine.snapshot(), []))
            while self._depth and (
                stretches[1].snapshot.now <= now - self._depth or len(stretches) > MOST_SNAPSHOTS
            ):
                del stretches[0]
