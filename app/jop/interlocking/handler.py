"""The form in which each command of the command table is implemented."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from msgspec.structs import replace

from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.obstacles import Effect, Obstacle, Why


def _nothing(site: Site, order: Order) -> None:
    return None


class Handler(NamedTuple):
    carry_out: Callable[[Site, Order], None]
    obstacles: Callable[[Site, Order], Iterable[Obstacle]] = lambda site, order: ()
    """Asked before the command, all the while it is pending, and again after its confirmation."""
    withheld: Callable[[Site, Order], Why | None] = _nothing
    """Why the element's menu does not offer the command now."""
    prepare: Callable[[Site, Order], None] = _nothing
    """What a documented command does at once, before its confirmation."""
    withdraw: Callable[[Site, Order], None] = _nothing
    """What is undone when the confirmation does not come."""


def listed(obstacles: Iterable[Obstacle]) -> list[Obstacle]:
    """The same obstacles as unmet conditions, which a confirmation overrides."""
    return [replace(obstacle, effect=Effect.CONFIRM) for obstacle in obstacles]


def unless(holds: object, why: Why) -> Why | None:
    return None if holds else why
