"""Tells whether there was a need for a documented command, from the picture before it."""

from jop.dispatching.picture import Picture, is_out_of_order
from jop.protocol.commands import ORDER_OP
from jop.protocol.events import Documented
from jop.protocol.obstacles import Why
from jop.protocol.states import CauseKind, CrossingState
from jop.protocol.terms import Health

EMERGENCY_ROUTES = ("PN", "PP")
_AFTER_AN_EMERGENCY_ROUTE = ("PPN", "RNZ")
_KEEP_A_SIGNAL_AT_STOP = {
    *(Why.OCCUPIED, Why.UNDETECTED, Why.POINTS_LOST, Why.POINTS_OCCUPIED, Why.KEY_NOT_LOCKED),
    *(Why.SIGNAL_DARK, Why.LINE_OCCUPIED, Why.BLOCK_FAILED, Why.AREA_NOT_FREE),
    *(Why.CROSSING_FAULT, Why.CROSSING_EXCLUDED, Why.CROSSING_OPENED),
}
_OWN_CLOSURES = (CauseKind.UZ, CauseKind.PANEL)


def is_needed(event: Documented, picture: Picture, *, follows_a_needless: bool) -> bool:
    """`follows_a_needless` says whether the signal's last PN or PP was needless."""
    order, listed = event.order, {each.why for each in event.conditions}
    state = picture.states.get(order.element)
    if order.name in EMERGENCY_ROUTES:
        return not listed.isdisjoint(_KEEP_A_SIGNAL_AT_STOP)
    if order.name in _AFTER_AN_EMERGENCY_ROUTE:
        return not follows_a_needless
    if order.name == "NUZ":
        return Why.SIGNAL_CLEAR not in listed
    if not isinstance(state, CrossingState):
        return order.name != "VDS>"
    if order.name == ORDER_OP:
        return is_out_of_order(state)
    return order.name not in ("NOT>", "VOP>") or is_held_closed(picture, order.element)


def is_held_closed(picture: Picture, crossing: str) -> bool:
    """Whether a crossing has failed, or gives Stůj for a cause that is not the operator's own."""
    state = picture.crossing(crossing)
    is_caused = any(cause.kind not in _OWN_CLOSURES for cause in state.causes)
    return is_caused or state.health is Health.FAULT or picture.whole.failed
