"""Keeps the date that the station's clock shows in step with the computer's, and with its zone.

The clock itself, on which all timers run, is never moved. Only its origin is.
"""

import time
from datetime import datetime, timedelta

from jop.dates import local
from jop.protocol.record import Entry
from jop.protocol.terms import Millis

TOLERANCE = timedelta(seconds=2)
_NONE = timedelta()


def date_at_start(shown: datetime, last: Entry | None, *, simulated: bool) -> datetime:
    """The date with which to carry on from the one `shown` last.

    It is the computer's. A simulation that has run ahead of that goes on from where it was, and is
    set back only as far as the computer's clock has been.
    """
    now = datetime.now().astimezone()
    lead = shown - now if simulated else _NONE
    if last and simulated and last.written - now >= TOLERANCE:
        lead = min(lead, last.time - last.written)
    date = now + max(lead, _NONE)
    return local(shown if _NONE < shown - date < TOLERANCE else date)


def origin_for(date: datetime, clock: Millis) -> datetime:
    """The origin at which the clock shows that date. It has the date's offset from UTC."""
    return date - timedelta(milliseconds=clock)


def spell_step(step: timedelta) -> str:
    whole = timedelta(seconds=round(abs(step).total_seconds()))
    days = f"{whole.days} d " if whole.days else ""
    return f"{'-' if step < _NONE else '+'}{days}{timedelta(seconds=whole.seconds)}"


class Calendar:
    def __init__(self, *, follows_computer: bool) -> None:
        self.follows_computer = follows_computer
        self._gap = _wall_less_monotonic()

    def take_step(self) -> timedelta:
        """How far the computer's clock has been set, or has slept, since the last such step."""
        step = timedelta(seconds=(gap := _wall_less_monotonic()) - self._gap)
        if abs(step) < TOLERANCE or not self.follows_computer:
            return _NONE
        self._gap = gap
        return step


def _wall_less_monotonic() -> float:
    """Reads both clocks, again if the process has been held up between the two."""
    while True:
        before, wall, after = time.monotonic(), time.time(), time.monotonic()
        if after - before < 0.1:
            return wall - after
