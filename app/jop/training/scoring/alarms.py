"""How long alarms went unseen."""

from collections.abc import Iterator

from jop.protocol.events import Step
from jop.protocol.states import AlarmKind, AlarmState
from jop.protocol.terms import STATION, AlarmStatus, Millis
from jop.protocol.training import Category, Finding, Reason
from jop.training.picture import States
from jop.training.scoring.judge import overtime

MOST = 10


class Alarms:
    def __init__(self, station_name: str, allowance: Millis) -> None:
        self._station_name = station_name
        self._allowance = allowance
        self._unseen: dict[str, AlarmState] = {}
        self._found: list[Finding] = []

    def findings(self, now: Millis) -> Iterator[Finding]:
        yield from self._found
        for alarm in self._unseen.values():
            yield from self._charge(alarm, now)

    def see(self, step: Step, before: States, after: States) -> None:
        seen = list(step.gone)
        for state in step.states:
            if isinstance(state, AlarmState) and state.status is AlarmStatus.ACKNOWLEDGED:
                seen.append(state.id)
            elif isinstance(state, AlarmState):
                self._unseen.setdefault(state.id, state)
        for key in seen:
            if alarm := self._unseen.pop(key, None):
                self._found += self._charge(alarm, step.at)

    def _charge(self, alarm: AlarmState, until: Millis) -> Iterator[Finding]:
        if points := overtime(time := until - alarm.raised, self._allowance, MOST):
            yield Finding(
                alarm.raised,
                Reason.SLOW_TO_ACKNOWLEDGE,
                Category.ALARMS,
                points,
                "TS 3.18" if alarm.kind is AlarmKind.LONG_STUJ else "ISA-18.2",
                self._station_name if alarm.element == STATION else alarm.element,
                seconds=time // 1000,
            )
