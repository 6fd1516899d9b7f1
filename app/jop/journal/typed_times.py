"""Parses times as people type them."""

from contextlib import suppress
from datetime import datetime, timedelta

DAY = timedelta(days=1)
_HOURS = ("%H:%M", "%H:%M:%S")
_DAYS = ("%Y-%m-%d", "%d.%m.%Y")


def read_moment(text: str, earliest: datetime) -> datetime | None:
    """The time that a text gives, or None.

    With no date, it lies in the 24 hours from `earliest`'s minute.
    """
    earliest = earliest.replace(second=0, microsecond=0)
    for form in _HOURS:
        with suppress(ValueError):
            time = datetime.strptime(text.strip(), form).time()
            moment = datetime.combine(earliest.date(), time, earliest.tzinfo)
            return moment if moment >= earliest else moment + DAY
    for form in (*_DAYS, *(f"{day} {hour}" for day in _DAYS for hour in _HOURS)):
        with suppress(ValueError):
            return datetime.strptime(text.strip(), form).replace(tzinfo=earliest.tzinfo)
    return None
