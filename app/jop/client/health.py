"""Asks a backend how its station is. It looks on as a desk would, and never takes control."""

import select
import time
from contextlib import closing
from datetime import datetime
from typing import Literal

from msgspec import Struct

from jop.dates import MILLISECOND, local
from jop.language import worded
from jop.link.connection import Connection
from jop.link.keys import Credentials
from jop.protocol.messages import Snapshot, Trouble
from jop.protocol.states import AlarmKind, AlarmState
from jop.protocol.terms import STATION, AlarmStatus, Millis

_FINAL = (Trouble.UNKNOWN_KEY, Trouble.PROTOCOL_VERSION, Trouble.FULL)


class Alarm(Struct):
    kind: AlarmKind
    element: str
    text: str
    status: AlarmStatus
    raised: datetime


class Health(Struct, kw_only=True):
    """What `jop status --json` prints. Fields may be added, but never renamed."""

    format: int = 1
    endpoint: str
    status: Literal["ok", "alarm", "unreachable"]
    trouble: Trouble | None = None
    station: str | None = None
    time: datetime | None = None
    journal: Literal["ok", "failing"] | None = None
    field: Literal["simulated", "attached", "lost"] | None = None
    control: str | None = None
    """The operator whose desk has control, and is there."""
    alarms: list[Alarm] = []
    """Those whose cause lasts, acknowledged or not."""


def health_of(endpoint: str, credentials: Credentials | None, timeout: float) -> Health:
    deadline = time.monotonic() + timeout
    with closing(Connection(endpoint, credentials, claim=False)) as link:
        while True:
            link.poll()
            if link.live and link.snapshot:
                return _read(link, link.snapshot)
            if (left := deadline - time.monotonic()) <= 0 or link.trouble in _FINAL:
                trouble = link.trouble or Trouble.NOBODY_THERE
                return Health(endpoint=link.endpoint, status="unreachable", trouble=trouble)
            select.select(link.descriptors(), [], [], min(left, link.due_in()))


def _read(link: Connection, snapshot: Snapshot) -> Health:
    def date_of(at: Millis) -> datetime:
        return local(link.clock.origin + at * MILLISECOND).replace(microsecond=0)

    alarms = [
        Alarm(
            each.kind,
            "" if each.element == STATION else each.element,
            worded(each.kind.text, detail=each.detail),
            each.status,
            date_of(each.raised),
        )
        for each in link.states.values()
        if isinstance(each, AlarmState) and each.status is not AlarmStatus.RETURNED
    ]
    kinds, holder = {alarm.kind for alarm in alarms}, link.control.holder
    is_lost = AlarmKind.FIELD in kinds
    return Health(
        endpoint=link.endpoint,
        status="alarm" if alarms else "ok",
        station=snapshot.diagram.name,
        time=date_of(link.clock.now),
        journal="failing" if AlarmKind.JOURNAL in kinds else "ok",
        field="simulated" if snapshot.simulated else "lost" if is_lost else "attached",
        control=holder.name if holder and link.control.present else None,
        alarms=alarms,
    )
