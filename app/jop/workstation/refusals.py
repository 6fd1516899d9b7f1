"""Words what stands in a command's way: each cause once, with what removes it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from msgspec.structs import replace

from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.states import ElementState, SectionState, SignalState, TimerKind
from jop.protocol.terms import Aspect, Lock
from jop.wording.naming import is_derailer
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.wording import obstacle_text, remaining

_NOT_FREE = (Why.OCCUPIED, Why.UNDETECTED)
_LOCKED = (Why.SECTION_LOCKED, Why.POINTS_LOCKED)

_COMMANDS = {
    Why.NO_CONTROL: "DP",
    Why.STACK_FULL: "EZ",
    Why.ROUTE_ENTERED: "NUZ",
    Why.POINTS_CLAMPED: "ZAV< {element}",
    Why.POINTS_UNLOCKED: "ZAV> {element}",
    Why.SIGNAL_LOCKED: "ZAM< {element}",
    Why.SIGNAL_CLEAR: "STUJ {element}",
    Why.CALLING_ON: "STUJ {element}",
    Why.NO_CALLING_ON: "PN {element}",
    Why.LINE_DIRECTION: "ZTS {element}",
    Why.CROSSING_EXCLUDED: "VOP< {element}",
    Why.AFTER_EMERGENCY_SHUNT: "ZUZ {element}",
    Why.NO_WARNING: "UZ {element}",
}
"""The obstacles that one command removes."""


def refusal_text(feed: Feed, obstacles: Iterable[Obstacle], between: str = "; ") -> str:
    """Words obstacles as the station stands now. A list to be confirmed is never worded so."""
    return between.join(_line(feed, alike) for alike in _by_cause(feed, list(obstacles)))


def _by_cause(feed: Feed, obstacles: Sequence[Obstacle]) -> Iterable[list[Obstacle]]:
    groups: dict[Obstacle, list[Obstacle]] = defaultdict(list)
    plurals = _plurals()
    for each in dict.fromkeys(_not_implied(obstacles)):
        can_merge = each.why in plurals and not is_derailer(feed, each.element)
        groups[replace(each, element="") if can_merge else each].append(each)
    return groups.values()


def _not_implied(obstacles: Sequence[Obstacle]) -> Iterator[Obstacle]:
    """Leaves out the points and the PN that go with a route or a section which is named anyway."""
    routes = {each.detail for each in obstacles if each.why is Why.SECTION_LOCKED}
    sections = {each.element for each in obstacles if each.why in _NOT_FREE}
    implied = {Why.POINTS_LOCKED: routes, Why.POINTS_OCCUPIED: sections}
    for each in obstacles:
        is_its_pn = each.why is Why.CALLING_ON and each.element in routes
        if not is_its_pn and each.detail not in implied.get(each.why, ()):
            yield each


def _plurals() -> dict[Why, str]:
    return {
        Why.OCCUPIED: tr("Sections {elements} are occupied"),
        Why.UNDETECTED: tr("It is not known whether sections {elements} are free"),
        Why.SECTION_LOCKED: tr("Sections {elements} are locked in the route from {detail}"),
        Why.SECTION_NOT_LOCKED: tr("Sections {elements} are not locked"),
        Why.ROUTE_RELEASING: tr("{elements} are being released"),
        Why.EMERGENCY_LOCK: tr("{elements} have an emergency lock, which only RNZ releases"),
        Why.CALLING_ON_WAY: tr("{elements} are kept for the movement on PN from {detail}"),
        Why.POINTS_LOCKED: tr("Points {elements} are locked in the route from {detail}"),
        Why.POINTS_UNLOCKED: tr("Points {elements} are not locked"),
        Why.POINTS_CLAMPED: tr("Points {elements} are locked by ZAV"),
        Why.POINTS_OCCUPIED: tr("Points {elements} lie in occupied section {detail}"),
        Why.POINTS_LOST: tr("Points {elements} are not detected"),
    }


def _line(feed: Feed, alike: Sequence[Obstacle]) -> str:
    first, names = alike[0], ", ".join(feed.label(each.element) for each in alike)
    if len(alike) == 1:
        text = obstacle_text(feed, first)
    else:
        text = _plurals()[first.why].format(elements=names, detail=feed.label(first.detail))
    remedy = "" if first.effect is Effect.WARNS else _remedy(feed, first)
    remedy = remedy.format(element=names, signal=feed.label(first.detail))
    return tr("{cause} – remedy: {remedy}").format(cause=text, remedy=remedy) if remedy else text


def _remedy(feed: Feed, obstacle: Obstacle) -> str:
    """What removes an obstacle, with fields for its `element` and for its route's `signal`."""
    if obstacle.why in _LOCKED:
        return _release(feed, obstacle.detail, obstacle.element)
    if obstacle.why is Why.ROUTE_SET:
        return _release(feed, obstacle.element, obstacle.detail).replace("{signal}", "{element}")
    if obstacle.why is Why.CALLING_ON_WAY:
        return "STUJ {signal}" if _is_lit(feed, obstacle.detail) else _wait(feed, obstacle.detail)
    if obstacle.why is Why.ROUTE_RELEASING:
        return _wait(feed, obstacle.element)
    return _COMMANDS.get(obstacle.why) or _actions().get(obstacle.why, "")


def _actions() -> dict[Why, str]:
    maintainer = tr("call the maintainer")
    return {
        Why.ANOTHER_PENDING: tr("confirm or abort it"),
        Why.POINTS_LOST: tr("throw again, or call the maintainer"),
        Why.POINTS_WRONG: tr("S+ or S-"),
        Why.POINTS_OCCUPIED: tr("NS+ or NS-, if nothing stands there"),
        Why.SIGNAL_DARK: tr("order V"),
        Why.BLOCK_FAILED: tr("offer the train, then order V or PN"),
        Why.CROSSING_OPENED: tr("NOT< {element}, or let go of its button"),
        Why.CANCEL_STOPPED: tr("RC again, or NUZ"),
        Why.KEY_NOT_LOCKED: tr("have it locked"),
        Why.AREA_NOT_FREE: tr("have it cleared"),
        Why.NO_RECORD: tr("free some disk space"),
        Why.INTERLOCKING_FAILED: maintainer,
        Why.CROSSING_FAULT: maintainer,
        Why.INFORMATION_FAILED: tr("announce the train yourself"),
    }


def _release(feed: Feed, signal: str, held: str) -> str:
    """What gives back something that the route from a signal holds."""
    state, section = feed.states.get(signal), feed.states.get(held)
    if waiting := _wait(feed, held) or _wait(feed, signal):
        return waiting
    if not isinstance(state, SignalState):
        return ""
    if Lock.EMERGENCY is (section.lock if isinstance(section, SectionState) else state.route):
        return tr("STUJ, then RNZ {signal}") if _is_lit(feed, signal) else "RNZ {signal}"
    if state.dropped or state.route is Lock.NONE:
        return tr("the passage, RC {signal} or NUZ")
    return tr("the passage, or RC {signal}")


def _wait(feed: Feed, element: str) -> str:
    """How long a release that is under way at an element has left to run."""
    state = feed.states.get(element)
    releases = (TimerKind.CANCEL, TimerKind.NUZ, TimerKind.OPEN_WAY)
    timers = state.timers if isinstance(state, ElementState) else ()
    end = next((timer.end for timer in timers if timer.kind in releases), None)
    return "" if end is None else tr("wait ({left})").format(left=remaining(feed, end))


def _is_lit(feed: Feed, signal: str) -> bool:
    state = feed.states.get(signal)
    return isinstance(state, SignalState) and state.aspect is Aspect.CALLING_ON
