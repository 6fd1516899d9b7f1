"""What a request needs: a right of the operator's role, control, or a simulated station."""

from typing import TypeAlias

from jop.protocol.actions import Action, Operation, Order
from jop.protocol.commands import COMMANDS
from jop.protocol.field import PanelButton
from jop.protocol.messages import Advance, SetClock
from jop.protocol.obstacles import Why
from jop.protocol.terms import Right

TAKE_CONTROL = "DP"
GIVE_UP_CONTROL = "MP"

Deed: TypeAlias = Action | SetClock | Advance
"""A request that changes something."""


def right_needed(deed: Deed) -> Right:
    if isinstance(deed, Order) and deed.name in COMMANDS:
        return COMMANDS[deed.name].right
    return Right.OPERATE if isinstance(deed, Operation | PanelButton) else Right.SIMULATE


def bar(deed: Deed, rights: tuple[Right, ...], *, in_control: bool, simulated: bool) -> Why | None:
    """Why the request may not be made, if it may not."""
    right = right_needed(deed)
    if right not in rights:
        return Why.NO_RIGHT
    if right is Right.SIMULATE and not simulated:
        return Why.NOT_SIMULATED
    takes_control = isinstance(deed, Order) and deed.name == TAKE_CONTROL
    if right is Right.OPERATE and not (in_control or takes_control):
        return Why.NO_CONTROL
    return None
