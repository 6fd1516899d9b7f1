"""The journal's words that the charts use. They are made in `jop.wording`."""

from jop.wording.events import (
    action_text,
    call_text,
    conditions_text,
    notice_text,
    order_text,
    outcome_text,
    result_text,
)
from jop.wording.states import alarm_status_text, alarm_text, causes_text, signal_text

__all__ = [
    "action_text",
    "alarm_status_text",
    "alarm_text",
    "call_text",
    "causes_text",
    "conditions_text",
    "notice_text",
    "order_text",
    "outcome_text",
    "result_text",
    "signal_text",
]
