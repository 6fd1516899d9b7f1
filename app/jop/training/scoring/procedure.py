"""Slips in working the desk: refused and expired commands, and alarms left unseen."""

from collections.abc import Iterator

from msgspec import Struct

from jop.protocol.actions import Order
from jop.protocol.commands import GIVE_UP_CONTROL, TAKE_CONTROL
from jop.protocol.events import Acted, Outcome, Step
from jop.protocol.obstacles import Why
from jop.protocol.states import AlarmKind, AlarmState, States
from jop.protocol.terms import STATION, AlarmStatus, Millis, Result
from jop.protocol.training import Category, Finding, Reason
from jop.station.model import Station
from jop.training.scoring.criterion import acts_of_people, documented, overtime

REFUSED_POINTS = 2
REFUSALS_CHARGED = 5
EXPIRED_POINTS = 5


class _ProcedureMemory(Struct):
    refused: list[Finding] = []
    expired: list[Finding] = []


class Procedure:
    """Charges orders that the interlocking refused, and confirmations that were left to expire."""

    def __init__(self, station: Station) -> None:
        self._station_name = station.name
        self._with_points = {name for each in station.points.values() for name in each.sections}
        self.memory = _ProcedureMemory()

    def findings(self, now: Millis) -> Iterator[Finding]:
        return iter(self.memory.refused + self.memory.expired)

    def see(self, step: Step, before: States, after: States) -> None:
        for acted in acts_of_people(step):
            if self._is_misclick(acted):
                continue
            if len(self.memory.refused) < REFUSALS_CHARGED and (order := _refused_order(acted)):
                slip = self._slip(step, order, Reason.REFUSED, REFUSED_POINTS, "JOP practice")
                self.memory.refused.append(slip)
        for event in documented(step, Outcome.EXPIRED):
            slip = self._slip(step, event.order, Reason.EXPIRED, EXPIRED_POINTS, "TS 3.6")
            self.memory.expired.append(slip)

    def _is_misclick(self, acted: Acted) -> bool:
        """Whether a route was to end on points, whose number is easily taken for a track's."""
        found = (each for each in acted.answer.obstacles if each.why is Why.NO_SUCH_ROUTE)
        return any(each.detail in self._with_points for each in found)

    def _slip(self, step: Step, order: Order, reason: Reason, points: int, clause: str) -> Finding:
        element = self._station_name if order.element == STATION else order.element
        return Finding(
            step.at, reason, Category.PROCEDURE, points, clause, element, detail=order.name
        )


def _refused_order(acted: Acted) -> Order | None:
    """The order, if it was refused. Who has control is no part of an exercise."""
    order, answer = acted.action, acted.answer
    if not isinstance(order, Order) or answer.result is not Result.REFUSED:
        return None
    lacked_control = any(each.why is Why.NO_CONTROL for each in answer.obstacles)
    return None if lacked_control or order.name in (TAKE_CONTROL, GIVE_UP_CONTROL) else order


MOST_FOR_AN_ALARM = 10


class _AlarmsMemory(Struct):
    unseen: dict[str, AlarmState] = {}
    found: list[Finding] = []


class Alarms:
    """Charges the time for which alarms went unseen."""

    def __init__(self, station_name: str, allowance: Millis) -> None:
        self._station_name = station_name
        self._allowance = allowance
        self.memory = _AlarmsMemory()

    def findings(self, now: Millis) -> Iterator[Finding]:
        yield from self.memory.found
        for alarm in self.memory.unseen.values():
            yield from self._charge(alarm, now)

    def see(self, step: Step, before: States, after: States) -> None:
        seen = list(step.gone)
        for state in step.states:
            if isinstance(state, AlarmState) and state.status is AlarmStatus.ACKNOWLEDGED:
                seen.append(state.id)
            elif isinstance(state, AlarmState):
                self.memory.unseen.setdefault(state.id, state)
        for key in seen:
            if alarm := self.memory.unseen.pop(key, None):
                self.memory.found += self._charge(alarm, step.at)

    def _charge(self, alarm: AlarmState, until: Millis) -> Iterator[Finding]:
        if points := overtime(time := until - alarm.raised, self._allowance, MOST_FOR_AN_ALARM):
            yield Finding(
                alarm.raised,
                Reason.SLOW_TO_ACKNOWLEDGE,
                Category.ALARMS,
                points,
                "TS 3.18" if alarm.kind is AlarmKind.LONG_STUJ else "ISA-18.2",
                self._station_name if alarm.element == STATION else alarm.element,
                seconds=time // 1000,
            )
