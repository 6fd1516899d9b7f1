"""How each state looks: the colours and forms of JOP, with no geometry and no painting."""

from collections import defaultdict
from dataclasses import dataclass, field
from math import inf
from typing import Literal, TypeAlias, TypeVar

import msgspec

from jop.protocol.diagram import (
    CrossingShape,
    LineShape,
    OfficeShape,
    PointsShape,
    SectionShape,
    SignalShape,
)
from jop.protocol.states import (
    CauseKind,
    CrossingState,
    ElementState,
    LineState,
    NumberState,
    PointsState,
    SectionState,
    SignalState,
    State,
    StationState,
    TrainState,
)
from jop.protocol.terms import (
    Aspect,
    Barriers,
    CrossingSignal,
    Direction,
    Health,
    Lie,
    Lock,
    Occupancy,
    Position,
    Supply,
)
from jop.workstation import theme

Holder: TypeAlias = Literal["ours", "nobody", "other"]
Label: TypeAlias = TrainState | NumberState
"""A state that puts a train's number on the diagram."""
_S = TypeVar("_S", bound=ElementState)

_POSITIONS = {Lie.PLUS: Position.PLUS, Lie.MINUS: Position.MINUS}


def _lock_ink(lock: Lock) -> str:
    inks = {Lock.TRAIN: theme.TRAIN, Lock.SHUNT: theme.SHUNT, Lock.EMERGENCY: theme.EMERGENCY}
    return inks.get(lock, theme.REST)


def _selection_ground(lock: Lock) -> str:
    grounds = {Lock.SHUNT: theme.SELECTED_SHUNT, Lock.EMERGENCY: theme.SELECTED_EMERGENCY}
    return grounds.get(lock, theme.SELECTED_TRAIN)


def _aspect_ink(aspect: Aspect, at_stop: str) -> str:
    match aspect:
        case Aspect.PROCEED:
            return theme.TRAIN
        case Aspect.SHUNT | Aspect.CALLING_ON:
            return theme.SHUNT
        case Aspect.CLOSED | Aspect.CLOSED_FLASHING:
            return theme.CLOSED
    return at_stop


def _holder_ink(holder: Holder) -> str:
    inks = {"ours": theme.REST, "nobody": theme.UNCONTROLLED, "other": theme.CONTROLLED_ELSEWHERE}
    return inks[holder]


@dataclass
class Situation:
    """What the looks depend on: the states, the link, who has control, and the selection."""

    states: dict[str, State] = field(default_factory=dict)
    trains: dict[str, dict[str, Label]] = field(default_factory=lambda: defaultdict(dict))
    """The trains' numbers by section, then by id."""
    incidents: frozenset[str] = frozenset()
    """The elements that are marked as the place of an incident."""
    live: bool = True
    holder: Holder = "ours"
    selection: dict[str, Lock] = field(default_factory=dict)

    def state(self, element: str, kind: type[_S]) -> _S | None:
        """An element's state; None if it is missing, of another kind, or the link is down."""
        state = self.states.get(element)
        return state if self.live and isinstance(state, kind) else None

    def ground(self, state: ElementState) -> str | None:
        if state.id in self.selection:
            return _selection_ground(self.selection[state.id])
        return theme.POSSESSION if state.possession else theme.NOTE if state.note else None

    def position(self, points: str) -> Position | None:
        """The points' last known position, so that a lost link does not reshape the track."""
        state = self.states.get(points)
        return _POSITIONS.get(state.position) if isinstance(state, PointsState) else None


class Look(msgspec.Struct, frozen=True, kw_only=True):
    """The colours and forms in which an element is drawn. The defaults show it as unknown."""

    ink: str = msgspec.field(default_factory=lambda: theme.NO_LINK)
    name_ink: str = msgspec.field(default_factory=lambda: theme.NO_LINK)
    ground: str | None = None
    blinks: bool = False
    inverse: bool = False
    barred: bool = False
    """Locked, which a bar or a frame shows besides the colour."""
    fault: bool = False
    """Out of order, which is shown as black on red."""
    incident: bool = False

    @property
    def known(self) -> bool:
        return self.ink != theme.NO_LINK


class SectionLook(Look, frozen=True, kw_only=True):
    positions: dict[str, Position | None]
    trains: tuple[Label, ...] = ()


class PointsLook(Look, frozen=True, kw_only=True):
    position: Position | None
    blade_inks: tuple[str, ...]
    name_inverse: bool = False


class LineLook(Look, frozen=True, kw_only=True):
    direction: Direction | None = None
    question: bool = False


class CrossingLook(Look, frozen=True, kw_only=True):
    closed: bool = False
    by_hand: bool = False
    """Closed by UZ."""
    buttons: tuple[str, ...] = ()
    """The tags of the places where a button holds it closed."""
    opened: bool = False
    """Opened in an emergency."""
    volno: bool = False
    degraded: bool = False
    positive: bool = False
    annulled: bool = False
    excluded: tuple[str, ...] = ()
    barriers: Barriers | None = None


class OfficeLook(Look, frozen=True, kw_only=True):
    holder: Holder | None = None
    failed: bool = False
    supply: Supply = Supply.MAINS
    mode: str = ""
    """VZ or PV, whichever is in force."""
    queued: int = 0


def _section_ink(state: SectionState | None, detected: bool) -> str:
    """A section's colour. Track with no detection is not red, as its dashes say unknown."""
    if not state:
        return theme.NO_LINK
    is_red = detected and state.occupancy is not Occupancy.FREE
    return theme.OCCUPIED if is_red else _lock_ink(state.lock)


def section_look(shape: SectionShape, now: Situation) -> SectionLook:
    forks = (fork for stretch in shape.stretches for fork in stretch.forks if fork)
    positions = {fork.points: now.position(fork.points) for fork in forks}
    state = now.state(shape.id, SectionState)
    if not state:
        return SectionLook(positions=positions)
    return SectionLook(
        ink=_section_ink(state, shape.detected),
        name_ink=theme.MINOR_NAME,
        ground=now.ground(state),
        blinks=state.marked,
        inverse=shape.detected and state.occupancy is Occupancy.UNKNOWN,
        positions=positions,
        trains=tuple(sorted(now.trains[shape.id].values(), key=_along_the_track)),
    )


def _along_the_track(label: Label) -> tuple[float, str]:
    """Orders numbers by their trains' km. One that has none comes last."""
    return label.km if isinstance(label, TrainState) else inf, label.number


def points_look(shape: PointsShape, now: Situation) -> PointsLook:
    position, state = now.position(shape.id), now.state(shape.id, PointsState)
    if not state:
        inks = (theme.NO_LINK,) * len(shape.blades)
        return PointsLook(position=position, blade_inks=inks, inverse=position is None)
    return PointsLook(
        ink=theme.REST,
        name_ink=theme.CLAMPED if state.clamped else theme.POINTS_NUMBER,
        ground=now.ground(state),
        inverse=position is None,
        barred=state.clamped,
        position=position,
        blade_inks=tuple(
            _section_ink(now.state(b.section, SectionState), b.detected) for b in shape.blades
        ),
        name_inverse=state.position is Lie.LOST,
    )


def signal_look(shape: SignalShape, now: Situation) -> Look:
    state = now.state(shape.id, SignalState)
    if not state:
        return Look()
    locked = theme.MAIN_LOCKED if shape.main else theme.LOCKED
    at_stop = theme.GROUND if state.dark else locked if state.locked else theme.REST
    return Look(
        ink=_aspect_ink(state.aspect, at_stop),
        name_ink=theme.NAME,
        ground=now.ground(state),
        blinks=state.aspect in (Aspect.CALLING_ON, Aspect.CLOSED_FLASHING),
        barred=state.locked,
        fault=state.dark,
    )


def line_look(shape: LineShape, now: Situation) -> LineLook:
    state = now.state(shape.id, LineState)
    if not state:
        return LineLook()
    return LineLook(
        ink=theme.LOCKED if state.locked else theme.REQUEST if state.asked else theme.REST,
        name_ink=theme.NAME,
        ground=now.ground(state),
        blinks=state.asking or state.asked,
        barred=state.locked,
        fault=state.failed,
        direction=state.direction,
        question=state.asked,
    )


_BUTTONS = {CauseKind.PANEL: "DNO", CauseKind.BOX: "MO"}
"""Deska nouzových obsluh, and místní obsluha."""


def crossing_look(shape: CrossingShape, now: Situation) -> CrossingLook:
    """A crossing's look. A VZPK is shown as a road crossing is (TS 5.3)."""
    state = now.state(shape.id, CrossingState)
    if not state:
        return CrossingLook()
    closed = state.signal is CrossingSignal.STUJ
    by_hand = any(cause.kind is CauseKind.UZ for cause in state.causes)
    return CrossingLook(
        ink=_road_ink(state, by_hand),
        name_ink=theme.NUMBER,
        ground=now.ground(state),
        blinks=closed and not state.warning_time_run,
        fault=state.health is Health.FAULT,
        closed=closed,
        by_hand=by_hand,
        buttons=tuple(_BUTTONS[cause.kind] for cause in state.causes if cause.kind in _BUTTONS),
        opened=state.opened,
        volno=state.signal is CrossingSignal.VOLNO,
        degraded=state.health is Health.DEGRADED,
        positive=bool(state.positive),
        annulled=bool(state.annulled),
        excluded=state.excluded,
        barriers=state.barriers,
    )


def _road_ink(state: CrossingState, by_hand: bool) -> str:
    if state.health is Health.FAULT:
        return theme.GROUND
    if state.opened:
        return theme.OPENED
    if state.health is Health.DEGRADED:
        return theme.DEGRADED
    return theme.CLOSED if by_hand else theme.REST


def office_look(shape: OfficeShape, now: Situation) -> OfficeLook:
    state = now.state(shape.id, StationState)
    if not state:
        return OfficeLook()
    return OfficeLook(
        ink=_holder_ink(now.holder),
        name_ink=_holder_ink(now.holder),
        ground=now.ground(state),
        holder=now.holder,
        failed=state.failed,
        supply=state.supply,
        mode="VZ" if state.queueing else "PV",
        queued=len(state.stack),
    )
