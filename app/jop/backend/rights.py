"""What a request needs: a right of the operator's role, control, or a simulated station."""

from jop.engine.engine import Engine
from jop.interlocking.control import lacks_control
from jop.protocol.actions import Action, Conduct, Control, Operator, WrittenOrder
from jop.protocol.commands import right_needed
from jop.protocol.messages import Retry, RunControl, Save, Skip
from jop.protocol.obstacles import Why
from jop.protocol.terms import Right, Role

RIGHTS = {
    Role.OBSERVER: (),
    Role.MAINTAINER: (Right.ANNOTATE,),
    Role.DISPATCHER: (Right.OPERATE, Right.ANNOTATE),
    Role.INSTRUCTOR: (Right.OPERATE, Right.ANNOTATE, Right.SIMULATE),
}

_IN_ROLE = (WrittenOrder, Conduct, Skip, Save, Retry)
"""What a simulation takes from the dispatcher in control as well as from an instructor."""


def forbids(
    engine: Engine, body: Action | RunControl, operator: Operator, rights: tuple[Right, ...]
) -> Why | None:
    """Why the operator may not make the request, if there is a reason."""
    right = right_needed(body) if isinstance(body, Action) else Right.SIMULATE
    is_on_duty = engine.control == Control(operator) and Right.OPERATE in rights
    if right not in rights and not (is_on_duty and isinstance(body, _IN_ROLE)):
        return Why.NO_RIGHT
    if right is Right.SIMULATE and not engine.simulated:
        return Why.NOT_SIMULATED
    if isinstance(body, Action) and lacks_control(engine.control, body, operator):
        return Why.NO_CONTROL
    return None
