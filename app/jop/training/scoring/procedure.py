"""Slips in working the desk."""

from collections.abc import Iterator

from jop.protocol.actions import Order
from jop.protocol.events import Outcome, Step
from jop.protocol.terms import STATION, Millis, Result
from jop.protocol.training import Category, Finding, Reason
from jop.training.picture import States
from jop.training.scoring.judge import deeds, documented

REFUSED_POINTS = 2
REFUSALS_CHARGED = 5
EXPIRED_POINTS = 5


class Procedure:
    def __init__(self, station_name: str) -> None:
        self._station_name = station_name
        self._refused: list[Finding] = []
        self._expired: list[Finding] = []

    def findings(self, now: Millis) -> Iterator[Finding]:
        return iter(self._refused + self._expired)

    def see(self, step: Step, before: States, after: States) -> None:
        for deed in deeds(step):
            is_charged = len(self._refused) < REFUSALS_CHARGED
            if (
                is_charged
                and isinstance(deed.action, Order)
                and deed.answer.result is Result.REFUSED
            ):
                slip = self._slip(step, deed.action, Reason.REFUSED, REFUSED_POINTS, "JOP practice")
                self._refused.append(slip)
        for event in documented(step, Outcome.EXPIRED):
            slip = self._slip(step, event.order, Reason.EXPIRED, EXPIRED_POINTS, "TS 3.6")
            self._expired.append(slip)

    def _slip(self, step: Step, order: Order, reason: Reason, points: int, clause: str) -> Finding:
        element = self._station_name if order.element == STATION else order.element
        return Finding(
            step.at, reason, Category.PROCEDURE, points, clause, element, detail=order.name
        )
