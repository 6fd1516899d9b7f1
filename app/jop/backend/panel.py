"""Nouzové otevření is sprung (DNO), so it must not outlast the hand that holds it."""

from jop.backend.engine import Engine
from jop.protocol.actions import Operator
from jop.protocol.field import PanelButton
from jop.protocol.states import CrossingState

_SPRING = Operator("spring", "@panel")


def let_go(engine: Engine) -> None:
    """For when its release could no longer be heard of."""
    for state in list(engine.states.values()):
        if isinstance(state, CrossingState) and state.panel and state.panel.opened:
            release = PanelButton(state.id, "open", pressed=False)
            if engine.simulated:
                # On record as an action, so that a rewind lets go at the same moment.
                engine.act(release, _SPRING)
            else:
                engine.indicate(release)
