"""Passes a separate field's indications on, so that no permission outlasts a break in the link."""

from jop.backend.engine import Engine
from jop.backend.panel import let_go
from jop.protocol.actions import Operator, Order
from jop.protocol.field import FieldStatus, Indication
from jop.protocol.states import SignalState
from jop.protocol.terms import Aspect, Lock

FIELD_LINK = Operator("field link", "@field")

_PERMISSIVE = (Aspect.PROCEED, Aspect.SHUNT, Aspect.CALLING_ON)


def take_in(engine: Engine, indication: Indication) -> None:
    if indication == FieldStatus(connected=True):
        _stop_the_rest(engine)
    engine.indicate(indication)
    if indication == FieldStatus(connected=False):
        _stop_the_rest(engine)
        let_go(engine)


def _stop_the_rest(engine: Engine) -> None:
    """Emergency aspects need no detection, and would light by themselves as the field returns."""
    signals = [state for state in engine.states.values() if isinstance(state, SignalState)]
    for signal in signals:
        if signal.aspect in _PERMISSIVE or signal.route is Lock.EMERGENCY:
            engine.act(Order("STUJ", signal.id), FIELD_LINK)
