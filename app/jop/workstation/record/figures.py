"""The colour and the words of each thing on the timeline."""

from jop.protocol.events import Acted, Documented
from jop.protocol.record import Notice
from jop.protocol.states import AlarmState, CrossingState, SignalState
from jop.protocol.terms import AlarmStatus, CrossingSignal, Lock, Result
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.record import words
from jop.workstation.record.traces import Lasting, Moment
from jop.workstation.status.words import locks

_ROUTES = {Lock.TRAIN: "#30b050", Lock.SHUNT: theme.LIGHT_GREY, Lock.EMERGENCY: theme.EMERGENCY}
_ALARMS = {AlarmStatus.UNACKNOWLEDGED: theme.YELLOW, AlarmStatus.ACKNOWLEDGED: "#b08a20"}


def span_colour(state: Lasting) -> str:
    match state:
        case CrossingState():
            return theme.DARK_RED if state.signal is CrossingSignal.STUJ else theme.VOLNO
        case SignalState():
            return _ROUTES[state.route]
        case AlarmState():
            return _ALARMS.get(state.status, theme.MID_GREY)


def span_name(feed: Feed, state: Lasting) -> str:
    """Short enough to be written on its bar."""
    match state:
        case CrossingState():
            return words.signal_text(state)
        case SignalState():
            return "→".join(feed.label(part) for part in (state.id, state.end) if part)
        case AlarmState():
            return feed.label(state.element)


def span_text(feed: Feed, state: Lasting) -> str:
    name = span_name(feed, state)
    match state:
        case CrossingState():
            causes = words.causes_text(feed, state)
            return f"{feed.label(state.id)}: {name}" + (f" – {causes}" if causes else "")
        case SignalState():
            return f"{name}: {locks()[state.route]}"
        case AlarmState():
            return f"{name}: {words.alarm_text(state)} – {words.alarm_status_text(state.status)}"


def moment_symbol(moment: Moment) -> tuple[str, str, int]:
    """pyqtgraph's name of the shape, its colour and its size."""
    match moment.what:
        case Documented():
            return "d", theme.RED, 15
        case Notice():
            return "s", theme.BLUE, 9
        case Acted(answer=answer) if answer.result is Result.REFUSED:
            return "x", theme.YELLOW, 10
    return "o", theme.LIGHT_GREY, 6


def moment_text(feed: Feed, moment: Moment) -> str:
    match moment.what:
        case Documented(number, order, operator, _, outcome):
            name = tr("Documented command No. {number}").format(number=number)
            deed = f"{words.order_text(feed, order)} – {words.outcome_text(outcome)}"
            return f"{name}: {deed} ({operator.name})"
        case Acted(action, operator, answer):
            deed = f"{words.deed_text(feed, action)} – {words.result_text(answer.result)}"
            return f"{deed} ({operator.name}) {words.conditions_text(feed, answer.obstacles)}"
        case notice:
            return words.notice_text(notice)
