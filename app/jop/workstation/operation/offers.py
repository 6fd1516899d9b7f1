"""What an element's menu holds: the backend's offer, and the desk's own items."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from jop.protocol.actions import Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.states import ElementState, MenuItem
from jop.protocol.terms import STATION
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.wording import help_text, track_text

STATUS = "STAV?"


class Entry(NamedTuple):
    """A line of a menu."""

    text: str
    help: str
    choose: Callable[[], None]
    documented: bool = False


class Offer(NamedTuple):
    order: Order
    takes: Takes
    """What must still be asked of the operator."""
    text: str
    help: str


def offers(feed: Feed, element: str) -> Iterator[Offer]:
    if not feed.commandable:
        return
    if element == STATION:
        yield _control(feed)
    state = feed.states.get(element)
    for item in state.menu if isinstance(state, ElementState) else ():
        if item.name in COMMANDS:
            yield from _offers_of(element, item)


def item_text(order: Order) -> str:
    return f"{order.name} {track_text(order.track, order.direction)}".strip()


def without_route_text(command: str) -> str:
    return tr("{command} without a route").format(command=command)


def _offers_of(element: str, item: MenuItem) -> Iterator[Offer]:
    order = Order(item.name, element, track=item.track, direction=item.direction)
    takes, meaning = COMMANDS[item.name].takes, help_text(item.name)
    if takes is Takes.OPTIONAL_DESTINATION:
        routed = tr("{command}, over an emergency route").format(command=meaning)
        bare = tr("{command}, with no route locked").format(command=meaning)
        yield Offer(order, Takes.DESTINATION, item.name, routed)
        yield Offer(order, Takes.NOTHING, without_route_text(item.name), bare)
    else:
        yield Offer(order, takes, item_text(order), meaning)


def _control(feed: Feed) -> Offer:
    name = "MP" if feed.in_control else "DP"
    abandoned = name == "DP" and feed.control.holder and not feed.control.present
    meaning = tr("Take over from the desk that has gone") if abandoned else help_text(name)
    return Offer(Order(name, STATION), Takes.NOTHING, name, meaning)
