"""What a request needs: a right of the operator's role, control, or a simulated station."""

from jop.protocol.actions import Operation, Order, WrittenOrder
from jop.protocol.commands import COMMANDS
from jop.protocol.field import PanelButton
from jop.protocol.messages import Conduct, Deed
from jop.protocol.obstacles import Why
from jop.protocol.terms import Right

TAKE_CONTROL = "DP"
GIVE_UP_CONTROL = "MP"

_IN_ROLE = (WrittenOrder, Conduct)
"""What a simulation takes from the dispatcher in control as well as from an instructor."""


def right_needed(deed: Deed) -> Right:
    if isinstance(deed, Order) and deed.name in COMMANDS:
        return COMMANDS[deed.name].right
    return Right.OPERATE if isinstance(deed, Operation | PanelButton) else Right.SIMULATE


def bar(deed: Deed, rights: tuple[Right, ...], *, in_control: bool, simulated: bool) -> Why | None:
    """Why the request may not be made, if it may not."""
    right = right_needed(deed)
    in_role = isinstance(deed, _IN_ROLE) and in_control and Right.OPERATE in rights
    if right not in rights and not in_role:
        return Why.NO_RIGHT
    if right is Right.SIMULATE and not simulated:
        return Why.NOT_SIMULATED
    takes_control = isinstance(deed, Order) and deed.name == TAKE_CONTROL
    if right is Right.OPERATE and not (in_control or takes_control):
        return Why.NO_CONTROL
    return None
