"""The life of an alarm, after ISA-18.2: raised, acknowledged, returned."""

from collections.abc import Collection

from jop.interlocking.site import Site
from jop.protocol.states import AlarmKind, AlarmState, alarm_id
from jop.protocol.terms import STATION, AlarmStatus

_MOMENTARY = {AlarmKind.PASSED_AT_STOP, AlarmKind.INTRUSION, AlarmKind.GAP}
"""These report an event, not a state, and so are over once they have been seen."""


def set_alarm(site: Site, element: str, kind: AlarmKind, active: bool, detail: str = "") -> None:
    """Keeps an alarm in step with its cause. One that nobody has seen stays, as `returned`."""
    key = alarm_id(element, kind)
    alarm = site.alarms.get(key)
    if (active or alarm) and site.whole[STATION].awaits_report:
        return
    if active and (alarm is None or alarm.status is AlarmStatus.RETURNED):
        raise_alarm(site, element, kind, detail)
    elif alarm and not active:
        if alarm.status is AlarmStatus.ACKNOWLEDGED:
            site.alarms.put(key, None)
        else:
            site.alarms.change(key, status=AlarmStatus.RETURNED)


def raise_alarm(site: Site, element: str, kind: AlarmKind, detail: str = "") -> None:
    """Raises a new occurrence of an alarm, counting on from one that is still listed."""
    key = alarm_id(element, kind)
    unseen = site.alarms.get(key)
    alarm = AlarmState(
        id=key,
        kind=kind,
        element=element,
        status=AlarmStatus.UNACKNOWLEDGED,
        occurrence=site.next_number("alarm"),
        raised=site.now,
        count=unseen.count + 1 if unseen else 1,
        detail=detail,
    )
    site.alarms.put(key, alarm)


def acknowledge(site: Site, occurrences: Collection[int]) -> None:
    """Acknowledges the occurrences that the operator was shown. It clears no cause."""
    for key in site.alarms:
        alarm = site.alarms[key]
        if alarm.occurrence not in occurrences:
            continue
        if alarm.status is AlarmStatus.RETURNED or alarm.kind in _MOMENTARY:
            site.alarms.put(key, None)
        else:
            site.alarms.change(key, status=AlarmStatus.ACKNOWLEDGED)
