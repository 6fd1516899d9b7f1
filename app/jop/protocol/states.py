"""What a desk is told about each element: states, never colours. Every state has a unique id."""

from collections.abc import Mapping
from functools import lru_cache
from typing import TypeAlias, TypeGuard, TypeVar

from jop.protocol.actions import Operator, Order
from jop.protocol.alarms import AlarmKind as AlarmKind
from jop.protocol.obstacles import Obstacle
from jop.protocol.terms import (
    AlarmStatus,
    Aspect,
    Barriers,
    BoxUse,
    CrossingSignal,
    Direction,
    Health,
    Information,
    KeyLock,
    Lie,
    Lock,
    Millis,
    Occupancy,
    Supply,
    Value,
    Worded,
)

PENDING = "@pending"


class MenuItem(Value, frozen=True):
    """A command that the backend offers on an element now."""

    name: str
    track: str | None = None
    direction: Direction | None = None


class TimerKind(Worded):
    CANCEL = "cancel", "Route release"
    NUZ = "nuz", "Emergency release"
    SIGNAL_DELAY = "signal-delay", "Signal delay"
    STOPPING = "stopping", "Time to stop"
    WALKING = "walking", "Walking time"
    CALLING_ON = "calling-on", "Calling-on aspect"
    OPEN_WAY = "open-way", "Way kept after PN"
    POSTPONEMENT = "postponement", "Stůj postponed"
    LIMIT = "limit", "Limit time"
    ANNULMENT = "annulment", "Annulment"
    AUTOMATIC_OPENING = "automatic-opening", "Automatic opening"
    BATTERY = "battery", "Battery"


class Timer(Value, frozen=True):
    kind: TimerKind
    start: Millis
    end: Millis


class ElementState(Value, frozen=True, kw_only=True):
    id: str
    note: str = ""
    possession: str = ""
    menu: tuple[MenuItem, ...] = ()
    timers: tuple[Timer, ...] = ()


class SectionState(ElementState, frozen=True, kw_only=True, tag="section"):
    occupancy: Occupancy
    lock: Lock = Lock.NONE
    marked: bool = False
    """For NUZ, whether or not its time is running yet."""
    key: KeyLock | None = None
    """That of its mechanical crossing, where it has one."""


class PointsState(ElementState, frozen=True, kw_only=True, tag="points"):
    position: Lie
    locked: bool = False
    clamped: bool = False
    """Locked by ZAV."""


class SignalState(ElementState, frozen=True, kw_only=True, tag="signal"):
    aspect: Aspect
    locked: bool = False
    route: Lock = Lock.NONE
    end: str | None = None
    """The destination of the route that is set from it."""
    waiting: tuple[Obstacle, ...] = ()
    """Why it has not cleared yet, or why it last dropped."""
    dark: bool = False
    dropped: bool = False
    """Whether its route is still locked, but only DN would clear it."""
    kept_until: Millis | None = None
    """The time before which RNZ releases nothing of its emergency route, while that is to come."""


class LineState(ElementState, frozen=True, kw_only=True, tag="line"):
    direction: Direction
    locked: bool = False
    asking: bool = False
    """We have asked for the direction."""
    asked: bool = False
    """The neighbour has."""
    worked: bool = False
    """Whether the direction changes only by ZTS and UTS."""
    failed: bool = False
    """Whether its block has failed, so that trains run by offer and acceptance."""


class CauseKind(Worded):
    """A cause of Stůj; the advice says what ends it."""

    TRAIN_ROUTE = (
        "train-route",
        "Train route from {element} with its approach occupied",
        "the passage, the route's release, or NUP with the approach free or a passage in doubt",
    )
    SHUNTING_ROUTE = (
        "shunting-route",
        "Shunting route from {element}",
        "the passage, the route's release, or NUP after a passage in doubt",
    )
    RUNAWAY = "runaway", "Section {element} is not free", "the section coming free, or VOP"
    COVER_LOST = (
        "cover-lost",
        "{element} is not in its protecting position",
        "its return to that position, or VOP",
    )
    CALLING_ON = (
        "calling-on",
        "Calling-on aspect at {element} with its approach occupied",
        "the passage with the approach free, or ZUZ or NUP once the aspect is out",
    )
    UZ = "uz", "Closed by UZ", "ZUZ"
    PANEL = "panel", "Closed on the emergency panel", "pulling out the button Uzavření"
    BOX = "box", "Closed at the local control box", "pulling out its button"
    TEST = "test", "Under test from the local control box", "the test's time"
    REQUEST = "request", "Requested for a departure", "the passage or NUP"
    BUTTON = "button", "Requested by the platform button", "the passage, its time or NUP"
    APPROACH = (
        "approach",
        "A train has entered section {element}",
        "the passage, or NUP once the approach is free",
    )
    FAILURE = "failure", "The interlocking has failed", "its repair, or automatic opening"
    BARRIERS = "barriers", "The barriers are not fully up", "their reaching the top"


class Cause(Value, frozen=True):
    kind: CauseKind
    since: Millis
    element: str = ""
    track: str | None = None
    direction: Direction | None = None
    postponed_until: Millis | None = None
    excluded: bool = False
    """By VOP: it bars Volno, but gives no Stůj."""
    indicator_dropped: bool = False
    """By NUP: it gives Stůj, but lets no crossing indicator show closed."""


class PanelState(Value, frozen=True):
    lamp: bool = False
    closed: bool = False
    opened: bool = False
    openings: int = 0
    releases: int | None = None
    """How often a button for NUP has been pulled, where there are any."""


class CrossingState(ElementState, frozen=True, kw_only=True, tag="crossing"):
    signal: CrossingSignal
    health: Health
    since: Millis | None = None
    """When the present Stůj began."""
    warning_time_run: bool = False
    """Whether it has lasted for the approach time t_L, with no fault."""
    causes: tuple[Cause, ...] = ()
    volno_bars: tuple[Obstacle, ...] = ()
    opened: bool = False
    """By NOT, from the panel or the box, or by itself after a failure of the interlocking."""
    excluded: tuple[str, ...] = ()
    """The tracks under VOP."""
    annulled: tuple[str, ...] = ()
    """The occupied sections that a leaving movement excuses."""
    failed: tuple[str, ...] = ()
    info: Information = Information.OFF
    panel: PanelState | None = None
    barriers: Barriers | None = None
    positive: bool | None = None
    """A road crossing's white light, where it has one."""
    beat: CrossingSignal = CrossingSignal.NONE
    sources: tuple[str, ...] = ()
    """The sound sources that give the beat; a muted mast has none."""
    announcement: bool = False
    """Blind users are told that the crossing leads over a guarded siding (TS 4.6)."""
    repaired_at: Millis | None = None
    """When a fault during the present Stůj ended. Delays count from then."""
    doubted: tuple[str, ...] = ()
    """The tracks on which a route's passage is in doubt, and awaits NUP."""
    box: BoxUse | None = None
    """What is being done at its local control box, where it has one (TS 3.23)."""
    area: Occupancy | None = None
    """What its obstacle detector reports, where it has one (LET 11e)."""
    reported_to: str = ""
    """The infrastructure dispatcher, while told that the information has failed (TS 4.3)."""


class StationState(ElementState, frozen=True, kw_only=True, tag="station"):
    failed: bool = False
    supply: Supply = Supply.MAINS
    queueing: bool = False
    """Whether VC and PC go into the command stack."""
    stack: tuple[Order, ...] = ()
    waiting: tuple[Obstacle, ...] = ()
    """What the first route of the stack waits for."""
    off_duty: bool | None = None
    """Whether nobody is on duty now, at a station that has such times (TS 3.6)."""


class AlarmState(Value, frozen=True, kw_only=True, tag="alarm"):
    """An alarm that is active or not yet seen. Any other is gone from the states."""

    id: str
    kind: AlarmKind
    element: str
    status: AlarmStatus
    occurrence: int
    """What an acknowledgement names; a new one each time that the alarm is raised."""
    raised: Millis
    count: int = 1
    """How often it has been raised without being acknowledged."""
    detail: str = ""


class PendingState(Value, frozen=True, kw_only=True, tag="pending"):
    """The documented command that awaits confirmation. Its id is `PENDING`."""

    id: str
    number: int
    revision: int
    order: Order
    operator: Operator
    conditions: tuple[Obstacle, ...]
    asked: Millis
    expires: Millis


class TrainState(Value, frozen=True, kw_only=True, tag="train"):
    id: str
    number: str
    section: str
    direction: Direction
    km: float
    standing: bool = False
    length: float = 0
    """In metres; 0 if the field does not say."""
    unlabelled: bool = False
    """Whether the operator has taken its number off the diagram."""


class NumberState(Value, frozen=True, kw_only=True, tag="number"):
    """A train's number that the interlocking steps itself, as the field reports no such train."""

    id: str
    number: str
    section: str
    direction: Direction | None = None
    """Of its last step."""


State: TypeAlias = (
    SectionState
    | PointsState
    | SignalState
    | LineState
    | CrossingState
    | StationState
    | AlarmState
    | PendingState
    | TrainState
    | NumberState
)


States: TypeAlias = Mapping[str, State]
"""A station's states, by id."""

ALARM_PREFIX = "@alarm/"
TRAIN_PREFIX = "@train/"
NUMBER_PREFIX = "@number/"

_State = TypeVar("_State", bound=State)


@lru_cache(maxsize=4096)
def alarm_id(element: str, kind: AlarmKind) -> str:
    return f"{ALARM_PREFIX}{element}/{kind}"


def train_id(number: str) -> str:
    return f"{TRAIN_PREFIX}{number}"


def number_id(number: str) -> str:
    return f"{NUMBER_PREFIX}{number}"


def state_of(states: States, element: str, kind: type[_State]) -> _State:
    """The state of an element that is known to be of that kind."""
    state = states[element]
    assert isinstance(state, kind)
    return state


def train_of(states: States, number: str) -> TrainState | None:
    state = states.get(train_id(number))
    return state if isinstance(state, TrainState) else None


def whereabouts(states: States, number: str) -> TrainState | NumberState | None:
    """Finds a train by the field's report, or else by its number on the diagram."""
    state = states.get(train_id(number)) or states.get(number_id(number))
    return state if isinstance(state, TrainState | NumberState) else None


def is_label(state: State | None) -> TypeGuard[TrainState | NumberState]:
    """Whether the state puts a train's number on the diagram."""
    is_reported = isinstance(state, TrainState) and not state.unlabelled
    return is_reported or isinstance(state, NumberState)
