"""The commands that an element's menu offers: their texts, their groups and their tracks."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from jop.protocol.actions import Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.diagram import CrossingShape, Diagram, PointsShape, SectionShape, SignalShape
from jop.protocol.states import ElementState, MenuItem, SectionState, SignalState
from jop.protocol.terms import STATION
from jop.wording.naming import worded_for
from jop.workstation.feed import Feed
from jop.workstation.interaction.modes import section_before
from jop.workstation.language import tr
from jop.workstation.wording import help_text, track_text

STACK = "stack"
_GROUPS = {
    "emergency": ("PN", "PPN", "PP", "RNZ", "NS+", "NS-"),
    "locking": ("ZAM>", "ZAM<", "ZAV>", "ZAV<"),
    "release": ("NUZ>", "NUZ<", "NUZ"),
    STACK: ("VZ", "PV", "ZZ"),
    "duty": ("VDS>", "VDS<"),
    "writing": ("V", "OP", "CV>", "CV<", "STIT", "VYL"),
}
"""The commands that stand together. A crossing's tracks each make a group too."""
_GROUP_OF = {name: group for group, names in _GROUPS.items() for name in names}
_ON_ITS_ROUTE = ("DN", "RC", "PPN", "RNZ")


class Offer(NamedTuple):
    """A command that an element's menu offers, with its texts."""

    order: Order
    takes: Takes
    """What must still be asked of the operator."""
    text: str
    help: str

    @property
    def group(self) -> str:
        order = self.order
        return f"track {order.track}" if order.track else _GROUP_OF.get(order.name, "")


def offers(feed: Feed, element: str) -> Iterator[Offer]:
    if not feed.commandable:
        return
    if element == STATION:
        yield _control(feed)
        yield from _release_of_marked(feed)
    state = feed.states.get(element)
    for item in state.menu if isinstance(state, ElementState) else ():
        if item.name in COMMANDS:
            yield from _offers_of(feed, element, item)


def item_text(order: Order) -> str:
    return f"{order.name} {track_text(order.track, order.direction)}".strip()


def without_route_text(command: str) -> str:
    return tr("{command} without a route").format(command=command)


def end_possession_text() -> str:
    return tr("End the possession")


def tracks_about(feed: Feed, order: Order) -> frozenset[str]:
    """The sections that an order is about, where its element alone does not show that."""
    shape, state = feed.shape(order.element), feed.states.get(order.element)
    if order.track and feed.diagram and isinstance(shape, CrossingShape):
        return frozenset(_sections_of(feed.diagram, shape, order.track))
    if order.name == "NUZ":
        return frozenset((order.element, *_marked(feed)))
    if order.name in _ON_ITS_ROUTE and isinstance(state, SignalState) and state.end:
        return frozenset([state.end])
    return frozenset()


def surroundings(feed: Feed, element: str) -> set[str]:
    """An element and the sections at it, which its menu and its forms leave in view."""
    match shape := feed.shape(element):
        case PointsShape():
            return {element, *(blade.section for blade in shape.blades)}
        case SignalShape() if feed.diagram and (before := section_before(feed.diagram, shape)):
            return {element, before}
    return {element}


def _sections_of(diagram: Diagram, crossing: CrossingShape, track: str) -> Iterator[str]:
    """The section in which a crossing lies on one of its tracks, and that of the track's number."""
    x, y = crossing.road.box.centre[0], crossing.road.rows.get(track)
    for section in diagram.sections:
        if (section.number and section.number.text == track) or _runs_through(section, x, y):
            yield section.id


def _runs_through(section: SectionShape, x: float, y: float | None) -> bool:
    pieces = (sorted(ends) for stretch in section.stretches for ends in pairwise(stretch.path))
    return any(left[0] <= x <= right[0] and y == left[1] == right[1] for left, right in pieces)


def _offers_of(feed: Feed, element: str, item: MenuItem) -> Iterator[Offer]:
    order = Order(item.name, element, track=item.track, direction=item.direction)
    takes, meaning = COMMANDS[item.name].takes, worded_for(feed, element, COMMANDS[item.name].help)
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


def _marked(feed: Feed) -> list[str]:
    """The sections that are marked for NUZ, and not yet being released."""
    sections = (state for state in feed.states.values() if isinstance(state, SectionState))
    return [each.id for each in sections if each.marked and MenuItem("NUZ") in each.menu]


def _release_of_marked(feed: Feed) -> Iterator[Offer]:
    if marked := _marked(feed):
        order = Order("NUZ", marked[0], more=tuple(marked[1:]))
        yield Offer(order, Takes.NOTHING, order.name, tr("Release the marked sections"))
