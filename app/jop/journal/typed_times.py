"""Parses times as people type them."""

from contextlib import suppress
from datetime import datetime, timedelta

from jop.dates import local

DAY = timedelta(days=1)
_HOURS = ("%H:%M", "%H:%M:%S")
_DAYS = ("%Y-%m-%d", "%d.%m.%Y")


def read_moment(text: str, earliest: datetime) -> datetime | None:
    """The local time that a text gives, or None. It has a zone if `earliest` has.

    With no date, it lies in the 24 hours from `earliest`'s minute.
    """
    zone, earliest = earliest.tzinfo, earliest.replace(second=0, microsecond=0, tzinfo=None)
    placed = local if zone else lambda moment: moment
    for form in _HOURS:
        with suppress(ValueError):
            time = datetime.strptime(text.strip(), form).time()
            moment = datetime.combine(earliest.date(), time)
            return placed(moment if moment >= earliest else moment + DAY)
    for form in (*_DAYS, *(f"{day} {hour}" for day in _DAYS for hour in _HOURS)):
        with suppress(ValueError):
            return placed(datetime.strptime(text.strip(), form))
    return None
