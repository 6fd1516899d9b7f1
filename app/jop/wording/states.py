"""The states of elements and alarms in words, as the journal tells them."""

from jop.language import msg, worded
from jop.protocol.states import (
    AlarmState,
    CrossingState,
    LineState,
    PendingState,
    PointsState,
    SectionState,
    SignalState,
    State,
    StationState,
)
from jop.protocol.terms import (
    AlarmStatus,
    BoxUse,
    CrossingSignal,
    Health,
    Information,
    Lock,
    Occupancy,
)
from jop.wording import values
from jop.wording.naming import is_road_crossing, worded_for
from jop.wording.source import Source


def alarm_status_text(status: AlarmStatus) -> str:
    return {
        AlarmStatus.UNACKNOWLEDGED: msg("not acknowledged"),
        AlarmStatus.ACKNOWLEDGED: msg("acknowledged"),
        AlarmStatus.RETURNED: msg("over, not acknowledged"),
        AlarmStatus.NONE: msg("over"),
    }[status]


def alarm_text(alarm: AlarmState, source: Source | None = None) -> str:
    """With a `source`, it tells a derailer from points and a road crossing from a VZPK."""
    text = alarm.kind.text
    form = worded_for(source, alarm.element, text) if source else worded(text)
    return form.format(detail=alarm.detail)


def signal_text(state: CrossingState, source: Source | None = None) -> str:
    if source and is_road_crossing(source, state.id) and state.signal is not CrossingSignal.VOLNO:
        return msg("Warning") if state.signal is CrossingSignal.STUJ else msg("No warning")
    is_given = state.signal is not CrossingSignal.NONE
    return values.crossing_signals()[state.signal] if is_given else msg("No signal")


def crossing_text(source: Source, state: CrossingState, *, was_sound: bool = False) -> str:
    """A crossing's state, with what TS 3.20 asks to be recorded.

    That it is in order is left unsaid if it `was_sound` already.
    """
    told = [signal_text(state, source)]
    if state.health is not Health.OK or not was_sound:
        told.append(values.healths()[state.health])
    if state.info is not Information.OFF:
        told.append(f"{values.part('info')}: {values.informations()[state.info]}")
    if state.barriers:
        told.append(f"{values.part('barriers')} {values.barriers()[state.barriers]}")
    if state.box and state.box is not BoxUse.IDLE:
        told.append(msg("local control box: {state}", state=values.box_uses()[state.box]))
    if state.area and state.area is not Occupancy.FREE:
        told.append(area_text(state.area))
    told += [msg("emergency opening")] * state.opened
    told += [f"VOP {track}" for track in state.excluded]
    return ", ".join([*told, *map(_failed, state.failed)])


def causes_text(source: Source, state: CrossingState) -> str:
    """Each cause once, though it may hold for several tracks."""
    causes = (worded(each.kind.text, element=source.label(each.element)) for each in state.causes)
    return "; ".join(dict.fromkeys(causes))


def _failed(part: str) -> str:
    return msg("failed: {part}", part=values.part(part))


def area_text(area: Occupancy) -> str:
    return msg("obstacle detector's area: {state}", state=values.occupancies()[area])


def state_text(source: Source, state: State) -> str:
    """The gist of a state that only `jop journal --all` lists. Its JSON has the rest."""
    match state:
        case SectionState():
            return f"{values.occupancies()[state.occupancy]}, {values.locks()[state.lock]}"
        case PointsState():
            locks = [msg("locked")] * state.locked + ["ZAV"] * state.clamped
            return ", ".join((values.lies()[state.position], *locks))
        case SignalState():
            told = [values.aspects()[state.aspect]]
            if state.route is not Lock.NONE:
                told.append(f"{values.locks()[state.route]} → {source.label(state.end or '')}")
            return ", ".join([*told, *["ZAM"] * state.locked, *[msg("dark")] * state.dark])
        case LineState():
            direction = f"{msg('direction')} {values.directions()[state.direction]}"
            return ", ".join([direction, *[msg("locked")] * state.locked])
        case StationState():
            supply = msg("Supply: {state}", state=values.supplies()[state.supply])
            return ", ".join([supply, *[_failed("interlocking")] * state.failed])
        case PendingState():
            return msg("No. {number} awaits confirmation", number=state.number)
    return ""
