"""An alarm in words."""

from typing import NamedTuple

from jop.protocol.terms import AlarmStatus
from jop.workstation.alarms.board import Alarm
from jop.workstation.language import tr, worded


class Cells(NamedTuple):
    time: str
    station: str
    element: str
    text: str
    status: str
    advice: str


def headings() -> Cells:
    return Cells(
        tr("Time"), tr("Station"), tr("Element"), tr("Alarm"), tr("State"), tr("What to do")
    )


def statuses() -> dict[AlarmStatus, str]:
    return {
        AlarmStatus.UNACKNOWLEDGED: tr("NEW"),
        AlarmStatus.ACKNOWLEDGED: tr("seen, lasts"),
        AlarmStatus.RETURNED: tr("OVER, unseen"),
    }


def cells_of(alarm: Alarm) -> Cells:
    feed, state = alarm.feed, alarm.state
    if state is None:
        element, text = "–", tr("No link to the interlocking")
        advice = tr("Check the picture: it may have changed meanwhile.")
        if feed.trouble:
            text, advice = f"{text}. {worded(feed.trouble.text)}", worded(feed.trouble.advice)
    else:
        element, advice = feed.label(state.element), worded(state.kind.advice)
        text = worded(state.kind.text).format(detail=state.detail)
        if state.count > 1:
            text = f"{text} ({state.count}×)"
    status = tr("not known") if alarm.stale else statuses().get(alarm.status, "")
    return Cells(f"{alarm.raised:%H:%M:%S}", feed.name, element, text, status, advice)
