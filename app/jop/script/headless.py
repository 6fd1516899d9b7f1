"""Runs a script straight on an engine, in virtual time."""

from collections.abc import Callable
from pathlib import Path

from jop.backend.engine import Engine
from jop.backend.panel import let_go
from jop.backend.rights import GIVE_UP_CONTROL, TAKE_CONTROL, right_needed
from jop.protocol.actions import DONE, Action, Answer, Operator, Order, Stimulus, refused
from jop.protocol.events import Step
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Millis, Right
from jop.script.fields import read_field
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
        """`keep` is given the engine's steps after each statement."""
        self.engine = engine
        self._keep = keep
        self._operator = operator
        self._in_control = True

    def act(self, action: Order | Stimulus) -> Answer:
        if isinstance(action, Order) and action.name in (TAKE_CONTROL, GIVE_UP_CONTROL):
            return self._set_control(action)
        return self._act(action)

    def confirm(self) -> Answer:
        return self._act(confirming(self.engine.states))

    def abort(self) -> Answer:
        return self._act(aborting(self.engine.states))

    def acknowledge(self) -> Answer:
        return self._act(acknowledging(self.engine.states))

    def wait(self, ms: Millis) -> None:
        end = self.engine.now + ms
        while self.engine.now < end:
            self.engine.advance(min(end, self.engine.now + _STRIDE))
            self._keep(self.engine.take_steps())

    def pause(self, seconds: float) -> None:
        """There is nothing to look at or listen to."""

    def screenshot(self, path: Path) -> None:
        """There is no window."""

    def read(self, element: str, field: str) -> str:
        if (element, field) == ("desk", "sound"):
            return desk_sound(self.engine.states)
        if element not in self.engine.station.kinds:
            return read_pending(field, self.engine.states)
        return read_field(self.engine.station.kinds[element], element, field, self.engine.states)

    def close(self) -> None:
        self._keep(self.engine.take_steps())

    def _act(self, action: Action) -> Answer:
        if not self._in_control and right_needed(action) is Right.OPERATE:
            return refused(Obstacle(Why.NO_CONTROL))
        answer = self.engine.act(action, self._operator)
        self._keep(self.engine.take_steps())
        return answer

    def _set_control(self, order: Order) -> Answer:
        """The script is the only desk, so control is its own to give up and to take back."""
        if self._in_control == (order.name == TAKE_CONTROL):
            return refused(Obstacle(Why.NO_CHANGE, self.engine.station.name))
        self._in_control = not self._in_control
        self.engine.abandon(self._operator.desk)
        let_go(self.engine)
        return DONE
