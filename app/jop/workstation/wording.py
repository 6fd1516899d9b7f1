"""The protocol's values as a live desk words them, together with the words of `jop.wording`."""

from collections.abc import Iterable
from math import ceil

from jop.protocol.commands import COMMANDS
from jop.protocol.diagram import CrossingShape
from jop.protocol.field import SIDING_COMMAND, TRANSMITTER_COMMANDS
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.states import NumberState, TrainState
from jop.protocol.terms import (
    Millis,
)
from jop.wording.naming import full_name as full_name
from jop.wording.naming import name_with_kind
from jop.wording.orders import condition_text
from jop.wording.orders import free_text as free_text
from jop.wording.orders import incident_text as incident_text
from jop.wording.orders import place_text as place_text
from jop.wording.orders import position_text as position_text
from jop.wording.orders import target_text as target_text
from jop.wording.orders import track_text as track_text
from jop.wording.values import aspects as aspects
from jop.wording.values import barriers as barriers
from jop.wording.values import box_uses as box_uses
from jop.wording.values import crossing_signals as crossing_signals
from jop.wording.values import directions as directions
from jop.wording.values import healths as healths
from jop.wording.values import informations as informations
from jop.wording.values import key_locks as key_locks
from jop.wording.values import lies as lies
from jop.wording.values import locks as locks
from jop.wording.values import occupancies as occupancies
from jop.wording.values import part as part
from jop.wording.values import supplies as supplies
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded


def duration_text(duration: Millis) -> str:
    """Minutes and seconds, rounded up so that a running time never reads 0:00."""
    minutes, seconds = divmod(max(0, ceil(duration / 1000)), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"


def time_of_day(feed: Feed, time: Millis) -> str:
    return f"{feed.date_of(time):%H:%M:%S}"


def remaining(feed: Feed, until: Millis) -> str:
    return tr("{time} left").format(time=duration_text(until - feed.clock.now))


def obstacle_text(feed: Feed, obstacle: Obstacle) -> str:
    text = condition_text(feed, obstacle)
    if obstacle.why is Why.STUJ_ON_TRACK and obstacle.effect is Effect.CONFIRM:
        return text
    return text if obstacle.until is None else f"{text} ({remaining(feed, obstacle.until)})"


def obstacles_text(feed: Feed, obstacles: Iterable[Obstacle], between: str = "\n") -> str:
    return between.join(obstacle_text(feed, obstacle) for obstacle in obstacles)


def length_text(train: TrainState | NumberState) -> str:
    """A train's length; empty if it is not known."""
    return f"{train.length:.0f} m" if isinstance(train, TrainState) and train.length else ""


def help_text(command: str) -> str:
    """What a command does; empty for one of another interlocking, which this desk does not know."""
    return worded(COMMANDS[command].help) if command in COMMANDS else ""


def control_text(feed: Feed) -> str:
    holder = feed.control.holder
    if feed.in_control:
        return tr("This desk is in control")
    if holder is None:
        return tr("Nobody is in control")
    if feed.control.present:
        return tr("{name} is in control at another desk").format(name=holder.name)
    return tr("{name} was in control and has gone").format(name=holder.name)


def heading(feed: Feed, element: str) -> str:
    """The header of an element's menu: its kind and name; a road crossing's km (TS 5.3)."""
    shape = feed.shape(element)
    return shape.header if isinstance(shape, CrossingShape) else name_with_kind(feed, element)


def answers() -> dict[bool, str]:
    return {True: tr("yes"), False: tr("no")}


def lamps() -> dict[bool, str]:
    return {True: tr("lit"), False: tr("dark")}


def transmitter_commands() -> list[tuple[str, int]]:
    """The commands of a blind user's transmitter with their numbers, that of TS 4.6 first."""
    numbers = sorted(TRANSMITTER_COMMANDS, key=lambda number: number != SIDING_COMMAND)
    return [(tr("command {number}").format(number=number), number) for number in numbers]
