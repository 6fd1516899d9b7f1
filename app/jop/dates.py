"""Local time. A date that has been counted on from another keeps the other's offset from UTC."""

from datetime import datetime, time, timedelta

MILLISECOND = timedelta(milliseconds=1)


def local(date: datetime) -> datetime:
    """The date as this computer's zone has it at that moment, summer time included."""
    try:
        return date.astimezone()
    except (OSError, OverflowError, ValueError):  # Windows knows no zone before 1970.
        return date if date.tzinfo else date.replace(tzinfo=datetime.now().astimezone().tzinfo)


def today_at(since_midnight: timedelta) -> datetime:
    """Today's date at that time of day by the wall clock, even on a day of 23 or 25 hours."""
    return local(datetime.combine(datetime.now(), time.min) + since_midnight)


def time_of_day_now() -> int:
    """In milliseconds since midnight, to the second."""
    now = datetime.now()
    return ((now.hour * 60 + now.minute) * 60 + now.second) * 1000
