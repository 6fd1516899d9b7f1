"""The journal's entries as rows of a table, in the desk's language."""

from collections.abc import Iterator
from typing import NamedTuple

from jop.journal.lines import Line, lines_of
from jop.protocol.actions import Operation
from jop.protocol.diagram import CrossingShape
from jop.protocol.events import Acted, Documented, Indicated, Outcome
from jop.protocol.record import Entry, Notice
from jop.protocol.states import AlarmKind, AlarmState, CrossingState
from jop.protocol.terms import AlarmStatus, CrossingKind, Result
from jop.text import fold
from jop.workstation import style, theme
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.record import words

DOCUMENTED = "#ff7070"


class Cells(NamedTuple):
    number: str
    time: str
    kind: str
    element: str
    text: str
    result: str
    operator: str
    desk: str
    conditions: str


class Row(NamedTuple):
    entry: int
    cells: Cells
    colour: str


class Wanted(NamedTuple):
    """In any letter case, with or without accents."""

    text: str = ""
    element: str = ""
    operator: str = ""

    def __call__(self, cells: Cells) -> bool:
        everything = fold(" ".join(cells))
        return (
            all(word in everything for word in fold(self.text).split())
            and fold(self.element.strip()) in ("", fold(cells.element))
            and fold(self.operator.strip()) in fold(cells.operator)
        )


def headings() -> Cells:
    first = tr("No."), tr("Time"), tr("Kind"), tr("Element"), tr("What happened"), tr("Result")
    return Cells(*first, tr("Operator"), tr("Desk"), tr("Conditions and causes"))


def rows_of(feed: Feed, entry: Entry, *, documented: bool) -> Iterator[Row]:
    """With `documented`, one row for each such command, once it has an outcome."""
    for line in lines_of(entry):
        is_outcome = isinstance(line.data, Documented) and line.data.outcome is not Outcome.ASKED
        if is_outcome if documented else not line.minor:
            told, operator = _tell(feed, line), line.operator
            cells = Cells(
                number="" if line.number is None else str(line.number),
                time=f"{entry.time:%d.%m.%Y %H:%M:%S}",
                kind=told.kind,
                element=feed.label(line.element),
                text=told.text,
                result=told.result,
                operator=operator.name if operator else "",
                desk=operator.desk if operator else "",
                conditions=told.conditions,
            )
            yield Row(entry.number, cells, theme.LIGHT_GREY if documented else told.colour)


class _Told(NamedTuple):
    kind: str
    colour: str
    text: str
    result: str = ""
    conditions: str = ""


def _tell(feed: Feed, line: Line) -> _Told:
    match line.data:
        case Acted() as acted:
            return _acted(feed, acted)
        case Documented(_, order, _, conditions, outcome):
            text, result = words.order_text(feed, order), words.outcome_text(outcome)
            shown = words.conditions_text(feed, conditions)
            return _Told(tr("documented"), DOCUMENTED, text, result, shown)
        case Indicated(indication):
            return _Told(tr("indication"), style.DIM, words.deed_text(feed, indication))
        case CrossingState() as state:
            text, causes = words.crossing_text(state), words.causes_text(feed, state)
            shape = feed.shape(state.id)
            is_road = isinstance(shape, CrossingShape) and shape.kind is CrossingKind.ROAD
            return _Told(
                tr("road crossing") if is_road else "VZPK",
                theme.LIGHT_GREY,
                text,
                conditions=causes,
            )
        case AlarmState() as alarm:
            status = words.alarm_status_text(alarm.status)
            return _Told(tr("alarm"), theme.YELLOW, words.alarm_text(alarm), status)
        case Notice() as notice:
            shown = words.conditions_text(feed, notice.pending.conditions if notice.pending else ())
            return _Told(tr("notice"), theme.TURQUOISE, words.notice_text(notice), conditions=shown)
    # An alarm that has gone has left only its kind behind.
    text = worded(AlarmKind(line.text).text).format(detail="…")
    return _Told(tr("alarm"), theme.YELLOW, text, words.alarm_status_text(AlarmStatus.NONE))


def _acted(feed: Feed, acted: Acted) -> _Told:
    answer, is_command = acted.answer, isinstance(acted.action, Operation)
    kind, colour = (tr("command"), theme.WHITE) if is_command else (tr("simulation"), style.DIM)
    colour = theme.ORANGE if answer.result is Result.REFUSED else colour
    text, result = words.deed_text(feed, acted.action), words.result_text(answer.result)
    return _Told(kind, colour, text, result, words.conditions_text(feed, answer.obstacles))
