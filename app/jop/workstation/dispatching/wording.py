"""The papers in the desk's language, with the station's own names."""

from typing import NamedTuple

from msgspec.structs import replace

from jop.protocol.actions import SIMULATION
from jop.protocol.diagram import PointsShape, SignalShape
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import Duty, FaultEntry, LogNote, LogRow, Remark, Stage, Task
from jop.protocol.training import OWN_USER
from jop.text import printable
from jop.wording.events import operator_text
from jop.wording.naming import name_with_kind, worded_for
from jop.workstation.dispatching.outlook import track_of
from jop.workstation.dispatching.places import shown_name
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.trains import minute_text, train_text
from jop.workstation.wording import full_name, obstacle_text, part, position_text

_ROUTES = (Duty.ENTRY, Duty.DEPARTURE, Duty.SHUNT)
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
    orders: str
    where: str


def headings() -> LogCells:
    """The columns' short headings, for the screen and the page."""
    actual = tr("act.")
    train = tr("Train"), tr("From"), tr("To"), "m", tr("Track"), actual
    times = tr("Exp."), tr("Arr."), actual, tr("Told"), tr("Dep."), actual
    return LogCells(*train, *times, tr("Late"), tr("Ord."), tr("Where"))


def full_headings() -> LogCells:
    return LogCells(
        *(tr("Train"), tr("From"), tr("To"), tr("Length in metres")),
        *(tr("Booked track"), tr("Actual track")),
        tr("Departure expected or offered by the neighbour"),
        *(tr("Booked arrival"), tr("Actual arrival")),
        tr("Departure told or offered to the neighbour"),
        *(tr("Booked departure"), tr("Actual departure")),
        *(tr("Delay in minutes"), tr("Written orders"), tr("Where")),
    )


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
        " ".join(sorted({_order_name(feed, element) for element in row.orders})),
        worded(row.stage.text).format(place=place),
    )


def longest_stage(feed: Feed) -> int:
    """How many letters it takes to say where a train is, at this station."""
    if (diagram := feed.diagram) is None:
        return 0
    places = {Stage.AT_SIGNAL: diagram.signals, Stage.STANDING: diagram.sections}
    return max(
        len(worded(stage.text).format(place=place))
        for stage in Stage
        for place in (
            ["000"]
            if stage in _ON_A_TRACK
            else ["", *(shape.label for shape in places.get(stage, diagram.lines))]
        )
    )


def orders_text(feed: Feed, row: LogRow) -> str:
    """The written orders that a train's driver has, each with its element."""
    orders = (f"{_order_name(feed, each)} {full_name(feed, each)}" for each in row.orders)
    return tr("Written orders: {orders}").format(orders=", ".join(orders)) if row.orders else ""


def _order_name(feed: Feed, element: str) -> str:
    return "V" if isinstance(feed.shape(element), SignalShape) else "Op"


def fault_headings() -> tuple[str, ...]:
    return tr("Found"), tr("Element"), tr("Reported"), tr("Repaired"), tr("What has failed")


def fault_cells(feed: Feed, entry: FaultEntry) -> tuple[str, ...]:
    is_owed = entry.repaired is None and entry.reported is None
    return (
        f"{feed.date_of(entry.found):%d.%m. %H:%M}",
        full_name(feed, entry.element),
        tr("not yet") if is_owed else minute_text(feed, entry.reported),
        minute_text(feed, entry.repaired),
        ", ".join(map(part, entry.parts)),
    )


def summary_text(feed: Feed, row: LogRow) -> str:
    """Says in one line where a train is to go, and when."""
    cells = cells_of(feed, row)
    track, booked = track_of(row), row.booked_track
    is_other = booked and not row.shunts and track not in booked.split()
    form = tr("track {track} (not {booked})") if is_other else tr("track {track}")
    way = (
        cells.origin if row.origin else "",
        form.format(track=track, booked=booked) if track else "",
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


def advice_text(feed: Feed, row: LogRow) -> str:
    """Words a row's task, after what is wrong with its route or why its track is another."""
    task = row.task
    if wrong := row.misrouted:
        is_running = row.stage in (Stage.APPROACHING, Stage.MOVING)
        form = (
            tr("{wrong}: RC if the train can still stop") if is_running else tr("{wrong}: give RC")
        )
        return form.format(wrong=_misrouting_text(feed, row, wrong))
    if task is None:
        return ""
    can_wait = row.stage in (Stage.PLANNED, Stage.ANNOUNCED) and task.duty is Duty.ENTRY
    text = task_text(feed, task, can_wait=can_wait)
    if row.diverted_by is None or task.duty is not Duty.ENTRY:
        return text
    forms = {
        Why.POSSESSION: tr("{place}: possession"),
        Why.OCCUPIED: tr("{place}: occupied"),
        Why.NO_WAY: tr("track {track} is needed for another train"),
    }
    form = forms.get(row.diverted_by.why) or tr("track {track} cannot be reached")
    reason = form.format(place=shown_name(feed, row.diverted_by.element), track=row.booked_track)
    return _with_condition(feed, task, f"{_duty_text(feed, task)} ({reason})")


def _misrouting_text(feed: Feed, row: LogRow, wrong: Obstacle) -> str:
    if wrong.why is not Why.WRONG_TRACK:
        return reason_text(feed, wrong)
    form = tr("The route from {signal} leads to track {track} instead of {booked}")
    return form.format(
        signal=feed.label(wrong.element), track=row.bound_for, booked=row.booked_track
    )


def task_text(feed: Feed, task: Task, *, can_wait: bool = False) -> str:
    """Words a task, with what stands in its way. `can_wait` is for a train at the neighbour's."""
    obstacle = task.waits_for
    if obstacle is None or obstacle.why is not Why.POSSESSION or task.duty not in _ROUTES:
        return _with_condition(feed, task, _duty_text(feed, task))
    form = tr("No way ({place}: possession). End it by VYL")
    if can_wait:
        form = tr("No way ({place}: possession). End it, or have the neighbour wait")
    return form.format(place=_with_kind(feed, obstacle.element))


def _with_kind(feed: Feed, element: str) -> str:
    if isinstance(feed.shape(element), PointsShape):
        return name_with_kind(feed, element)
    return shown_name(feed, element)


def _duty_text(feed: Feed, task: Task) -> str:
    is_throw = task.duty is Duty.THROW
    detail = position_text(task.detail) if is_throw else shown_name(feed, task.detail)
    form = worded_for(feed, task.element, task.duty.text)
    return form.format(element=shown_name(feed, task.element), detail=detail)


def _with_condition(feed: Feed, task: Task, text: str) -> str:
    if (obstacle := task.waits_for) is None:
        return text
    form = _conditions().get(obstacle.why) or tr("{task}. It waits: {reason}")
    if (task.duty, obstacle.why) == (Duty.ENTRY, Why.NOT_HERE):
        form = tr("{task}, once the train is on its way")
    element, reason = _with_kind(feed, obstacle.element), reason_text(feed, obstacle)
    return form.format(
        task=text, element=element, reason=reason, signal=feed.label(obstacle.detail)
    )


def _conditions() -> dict[Why, str]:
    """The usual obstacles of a task, as the moment at which to do it."""
    in_the_way = tr("{task}, once you have cancelled the route from {signal}")
    return {
        Why.SECTION_LOCKED: in_the_way,
        Why.POINTS_LOCKED: in_the_way,
        Why.TRAIN_MOVING: tr("{task}, once the train has stopped"),
        Why.NOT_HERE: tr("{task}, once the train is here"),
        Why.NO_WAY: tr("{task}, once there is room for the train"),
        Why.OCCUPIED: tr("{task}, once {element} is free"),
        Why.STILL_LOCKED: tr("{task}, once {element} is released"),
        Why.LINE_OCCUPIED: tr("{task}, once the line is free"),
        Why.LINE_DIRECTION: tr("{task}, once you have the line direction"),
    }


def reason_text(feed: Feed, obstacle: Obstacle) -> str:
    """Words an obstacle without the time that it has left, which a row would not count down."""
    return obstacle_text(feed, replace(obstacle, until=None))


def note_text(feed: Feed, note: LogNote) -> str:
    element, text = shown_name(feed, note.element), note.text
    if note.incident:
        text = worded(note.incident.kind.text).format(train=note.train, element=element)
    name = _signature(feed, note.name)
    slots = {"name": name, "element": element, "train": note.train, "number": note.number}
    words = worded(note.remark.text).format(text=text, **slots).strip()
    is_signed = note.name and note.remark is not Remark.DUTY
    return printable(f"{words} ({name})" if is_signed else words)


def _signature(feed: Feed, name: str) -> str:
    """Who has written in the log: a trainee by name, and the simulation in the desk's language."""
    if name.endswith(OWN_USER):
        return (feed.attempt.trainee_name if feed.attempt else "") or name.removesuffix(OWN_USER)
    return operator_text(SIMULATION)[0] if name == SIMULATION.name else name
