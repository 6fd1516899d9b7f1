"""The form in which a command of the command table is implemented.

A module that has commands lists their handlers in its `HANDLERS`, and `orders.py` joins those
lists. Whatever sets one command apart from the rest is a field here, so that the code that takes
orders needs to know no command by its name.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple, TypeAlias

from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Obstacle, Why

Withheld: TypeAlias = Callable[[Site, Order], Why | None]


def _nothing(site: Site, order: Order) -> None:
    return None


class Handler(NamedTuple):
    carry_out: Callable[[Site, Order], None]
    """Does what the command is for; for a documented command, once it is confirmed."""
    obstacles: Callable[[Site, Order], Iterable[Obstacle]] = lambda site, order: ()
    """Lists what blocks the command, needs confirming or deserves a warning.

    It is asked when the command is given, and again while it awaits its confirmation.
    """
    withheld: Withheld = _nothing
    """Says why the element's menu does not offer the command now."""
    prepare: Callable[[Site, Order], None] = _nothing
    """Does what a documented command does at once, before its confirmation."""
    withdraw: Callable[[Site, Order], None] = _nothing
    """Undoes what must not stay when the confirmation does not come."""
    has_lapsed: Callable[[Site, Order], bool] = lambda site, order: False
    """Says whether something else has undone `prepare`, which aborts the pending command."""
    survives_failure: bool = False
    """Whether the command is offered even while the interlocking has failed."""
    can_queue: bool = False
    """Whether the command goes into the command stack after VZ."""


def unless(holds: object, why: Why) -> Why | None:
    """Gives `why` as the reason to withhold a command, unless the condition holds."""
    return None if holds else why
