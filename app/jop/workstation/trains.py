"""What the train log knows of a train, in words: for the log, and for whoever points at it."""

from collections.abc import Iterator

from jop.protocol.papers import OVER, LogRow
from jop.protocol.states import (
    NUMBER_PREFIX,
    TRAIN_PREFIX,
    NumberState,
    TrainState,
    is_label,
    whereabouts,
)
from jop.protocol.terms import Millis
from jop.text import printable
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.wording import length_text

_PREFIXES = TRAIN_PREFIX, NUMBER_PREFIX


def row_of(feed: Feed, number: str) -> LogRow | None:
    """Finds the train that a number means now: one that is not over, and then the nearest."""
    rows = (row for row in feed.papers.values() if isinstance(row, LogRow) and row.number == number)
    return min(
        rows, key=lambda row: (row.stage in OVER, abs(row.at - feed.clock.now)), default=None
    )


def labels_on(feed: Feed, section: str) -> list[TrainState | NumberState]:
    """The trains whose numbers the diagram shows on a section."""
    named = (feed.states[key] for key in feed.states if key.startswith(_PREFIXES))
    return [each for each in filter(is_label, named) if each.section == section]


def minute_text(feed: Feed, time: Millis | None) -> str:
    return "" if time is None else f"{feed.date_of(time):%H:%M}"


def train_text(row: LogRow) -> str:
    kind = tr("Shunt") if row.shunts else row.kind
    return printable(f"{kind} {row.number}".strip())


def journey(feed: Feed, number: str) -> list[str]:
    """Says in a few lines what a train is, where it is bound, and its booked track and times."""
    row, state = row_of(feed, number), whereabouts(feed.states, number)
    is_named = row and (row.kind or row.shunts)
    name = train_text(row) if row and is_named else tr("Train {train}").format(train=number)
    head = ", ".join(filter(None, [name, length_text(state) if state else ""]))
    return [head, *filter(None, _booking(feed, row) if row else ())]


def _booking(feed: Feed, row: LogRow) -> Iterator[str]:
    origin = feed.label(row.origin) if row.origin else feed.name
    if row.destination:
        yield f"{origin} → {feed.label(row.destination)}"
    elif row.booked and not row.shunts:
        yield tr("{origin} → ends here").format(origin=origin)
    elif row.origin:
        yield tr("from {origin}").format(origin=origin)
    taken = row.track or row.bound_for
    if row.booked_track and taken and taken not in row.booked_track.split():
        text = tr("booked track {booked}, now {track}")
        yield text.format(booked=row.booked_track, track=taken)
    elif row.booked_track:
        yield tr("booked track {booked}").format(booked=row.booked_track)
    leaves = tr("dep. {time}") if row.stops else tr("passes {time}")
    times = (tr("arr. {time}"), row.booked_arrival), (leaves, row.booked_departure)
    booked = [text.format(time=minute_text(feed, at)) for text, at in times if at is not None]
    yield ", ".join(booked + [f"{row.delay:+} min"] * bool(row.delay))
