"""Nouzové otevření is sprung (DNO), so it must not outlast the hand that holds it."""

from jop.backend.engine import Engine
from jop.protocol.field import PanelButton
from jop.protocol.states import CrossingState


def let_go(engine: Engine) -> None:
    """For when its release could no longer be heard of."""
    for state in list(engine.states.values()):
        if isinstance(state, CrossingState) and state.panel and state.panel.opened:
            engine.indicate(PanelButton(state.id, "open", pressed=False))
