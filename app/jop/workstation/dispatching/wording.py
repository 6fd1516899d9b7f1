"""The papers in the desk's language, with the station's own names."""

from typing import NamedTuple

from msgspec.structs import replace

from jop.protocol.obstacles import Obstacle
from jop.protocol.papers import LogNote, LogRow, Remark, Stage, Task
from jop.protocol.terms import Millis
from jop.text import printable
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.wording import obstacle_text

_ON_A_TRACK = (Stage.ON_TRACK, Stage.ENDED)
"""The stages whose place is a track's number, which may look like another element's id."""


class LogCells(NamedTuple):
    """The texts of a train's row in the log, by column."""

    train: str
    origin: str
    destination: str
    length: str
    booked_track: str
    track: str
    expected: str
    booked_arrival: str
    arrived: str
    announced: str
    booked_departure: str
    departed: str
    delay: str
    where: str


def headings() -> LogCells:
    """The columns' short headings, for the screen and the page."""
    actual = tr("act.")
    train = tr("Train"), tr("From"), tr("To"), "m", tr("Track"), actual
    times = tr("Exp."), tr("Arr."), actual, tr("Told"), tr("Dep."), actual
    return LogCells(*train, *times, tr("Late"), tr("Where"))


def full_headings() -> LogCells:
    return LogCells(
        *(tr("Train"), tr("From"), tr("To"), tr("Length in metres")),
        *(tr("Booked track"), tr("Actual track")),
        tr("Departure expected or offered by the neighbour"),
        *(tr("Booked arrival"), tr("Actual arrival")),
        tr("Departure told or offered to the neighbour"),
        *(tr("Booked departure"), tr("Actual departure")),
        *(tr("Delay in minutes"), tr("Where")),
    )


def minute_text(feed: Feed, time: Millis | None) -> str:
    return "" if time is None else f"{feed.date_of(time):%H:%M}"


def train_text(row: LogRow) -> str:
    return printable(f"{row.kind} {row.number}".strip())


def cells_of(feed: Feed, row: LogRow) -> LogCells:
    end = "–" if row.booked else ""
    passes = row.booked and not row.stops and row.booked_arrival is None
    place = row.place if row.stage in _ON_A_TRACK else feed.label(row.place)
    return LogCells(
        train_text(row),
        feed.label(row.origin) if row.origin else end,
        feed.label(row.destination) if row.destination else end,
        f"{row.length:.0f}" if row.length else "",
        row.booked_track,
        row.track,
        minute_text(feed, row.expected),
        tr("pass") if passes else minute_text(feed, row.booked_arrival),
        minute_text(feed, row.arrived),
        minute_text(feed, row.announced),
        minute_text(feed, row.booked_departure),
        minute_text(feed, row.departed),
        f"{row.delay:+}" if row.delay else "",
        worded(row.stage.text).format(place=place),
    )


def summary_text(feed: Feed, row: LogRow) -> str:
    """Says in one line where a train is to go, and when."""
    cells = cells_of(feed, row)
    track = row.track if row.arrived is not None else row.booked_track
    way = (
        cells.origin if row.origin else "",
        tr("track {track}").format(track=track) if track else "",
        cells.destination if row.destination else "",
    )
    is_coming = row.booked_arrival is not None and row.arrived is None
    leaves = tr("dep. {time}") if row.stops else tr("passes {time}")
    parts = (
        f"{cells.train} {' → '.join(filter(None, way))}".strip(),
        tr("arr. {time}").format(time=cells.booked_arrival) if is_coming else "",
        leaves.format(time=cells.booked_departure) if cells.booked_departure else "",
        f"{cells.delay} min" if row.delay else "",
    )
    return ", ".join(filter(None, parts))


def task_text(feed: Feed, task: Task) -> str:
    """Words a task, with what stands in its way."""
    text = worded(task.duty.text).format(
        element=feed.label(task.element), detail=feed.label(task.detail)
    )
    return f"{text} ({reason_text(feed, task.waits_for)})" if task.waits_for else text


def reason_text(feed: Feed, obstacle: Obstacle) -> str:
    """Words an obstacle without the time that it has left, which a row would not count down."""
    return obstacle_text(feed, replace(obstacle, until=None))


def note_text(feed: Feed, note: LogNote) -> str:
    element, text = feed.label(note.element), note.text
    if note.incident:
        text = worded(note.incident.kind.text).format(train=note.train, element=element)
    slots = {"name": note.name, "element": element, "train": note.train, "number": note.number}
    words = worded(note.remark.text).format(text=text, **slots).strip()
    is_signed = note.name and note.remark is not Remark.DUTY
    return printable(f"{words} ({note.name})" if is_signed else words)
