"""What `confirm`, `abort` and `ack` send, for a driver that has the states but no window."""

from collections.abc import Mapping

from jop.protocol.actions import Abort, Acknowledge, Confirm
from jop.protocol.states import PENDING, AlarmState, PendingState, State
from jop.protocol.terms import AlarmStatus


def pending_in(states: Mapping[str, State]) -> PendingState | None:
    pending = states.get(PENDING)
    return pending if isinstance(pending, PendingState) else None


def confirming(states: Mapping[str, State]) -> Confirm:
    """The confirmation of what is pending. With nothing pending, one that will be refused."""
    pending = pending_in(states)
    return Confirm(pending.number, pending.revision) if pending else Confirm(0, 0)


def aborting(states: Mapping[str, State]) -> Abort:
    pending = pending_in(states)
    return Abort(pending.number if pending else 0)


def acknowledging(states: Mapping[str, State]) -> Acknowledge:
    return Acknowledge(tuple(alarm.occurrence for alarm in _unseen(states)))


def desk_sound(states: Mapping[str, State]) -> str:
    return "on" if _unseen(states) else "off"


def _unseen(states: Mapping[str, State]) -> list[AlarmState]:
    alarms = [state for state in states.values() if type(state) is AlarmState]
    return [alarm for alarm in alarms if alarm.status is not AlarmStatus.ACKNOWLEDGED]
