"""Which desk controls the station: taking control, giving it up, and a holder who has gone."""

from jop.interlocking.interruptions import emergency_working, end_emergency_working, release_desk
from jop.interlocking.site import Site
from jop.protocol.actions import (
    DONE,
    ROUTE_SETTER,
    Action,
    Answer,
    Confirm,
    Control,
    Operator,
    Order,
    refused,
)
from jop.protocol.commands import COMMANDS, GIVE_UP_CONTROL, TAKE_CONTROL, right_needed
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.terms import STATION, Result, Right


def lacks_control(control: Control, action: Action, operator: Operator) -> bool:
    """Whether the action is one for the controlling desk, and the operator is not at it."""
    if control == Control(operator) or right_needed(action) is not Right.OPERATE:
        return False
    if operator == ROUTE_SETTER and not isinstance(action, Confirm):
        return False  # It works for whoever has control, and can confirm nothing.
    command = COMMANDS.get(action.name) if isinstance(action, Order) else None
    return command is None or command.needs_control


def desk_came(site: Site, operator: Operator, *, claims: bool) -> None:
    """Gives control to a desk that has it by rights, or that claims it while nobody has it.

    The holder's desk greets again when it has lost its picture, and with it what it was holding.
    An operator whose desk has gone may claim control at another.
    """
    control = site.control[STATION]
    holder = control.holder
    is_vacant = holder is None or (not control.present and holder.name == operator.name)
    if holder == operator or (claims and is_vacant):
        pass_control(site, Control(operator))


def desk_left(site: Site, operator: Operator) -> None:
    """Marks the holder as gone, so that another desk may take over by DP."""
    if site.control[STATION] == Control(operator):
        pass_control(site, Control(operator, present=False))


def pass_control(site: Site, control: Control) -> None:
    """Sets who has control. Nothing that a desk was holding outlasts that."""
    release_desk(site)
    if control.holder is None or not control.present:
        end_emergency_working(site)
    site.control.put(STATION, control)


def give(site: Site, order: Order, operator: Operator) -> Answer:
    """Carries out one of the `HANDOVERS`."""
    if order.element != STATION:
        return refused(Obstacle(Why.UNKNOWN_COMMAND, order.element, order.name))
    return HANDOVERS[order.name](site, operator)


def _take(site: Site, operator: Operator) -> Answer:
    control = site.control[STATION]
    if control == Control(operator):
        return refused(Obstacle(Why.NO_CHANGE, STATION))
    if control.holder and control.present:
        return refused(Obstacle(Why.CONTROL_HELD, STATION, str(control.holder)))
    pass_control(site, Control(operator))
    return DONE


def _give_up(site: Site, operator: Operator) -> Answer:
    """Gives up control, and tells the operator what has ended with it."""
    ending = emergency_working(site).items()
    warnings = tuple(Obstacle(why, order.element, effect=Effect.WARNS) for order, why in ending)
    pass_control(site, Control())
    return Answer(Result.DONE, warnings)


HANDOVERS = {TAKE_CONTROL: _take, GIVE_UP_CONTROL: _give_up}
