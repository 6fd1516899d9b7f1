"""Traces a finding to the command that caused it, for another try from before that.

A finding is charged when its harm shows: a train on the wrong track is charged as it enters, long
after its route was set. The harm of a slip is the slip itself, and an omission is charged from when
the thing could first have been done, so those need no tracing.
"""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from jop.protocol.actions import Order
from jop.protocol.calls import Say
from jop.protocol.events import Documented, Outcome, Step
from jop.protocol.field import PanelButton, PanelNup
from jop.protocol.terms import Millis, Result
from jop.protocol.training import Assessment, Category, Finding, Reason
from jop.script.statements import Act
from jop.training.exercises.format import Exercise
from jop.training.exercises.programs import HandOver
from jop.training.scoring.criterion import acts_of_people

RUN_UP = 10_000
"""How long before the cause another try begins."""

_CHARGED_LATER = {
    *(Reason.WRONG_LINE, Reason.WRONG_TRACK, Reason.TOO_LONG, Reason.NO_CAUTION),
    *(Reason.NOT_ACCEPTED, Reason.UNANNOUNCED, Reason.UNWARNED, Reason.SIGNAL_DROPPED),
    *(Reason.COLLISION, Reason.DERAILMENT, Reason.TRAILED, Reason.SHORT_WARNING),
    *(Reason.FALSE_VOLNO, Reason.INTO_POSSESSION),
}
_HARMLESS = {"UZ", "VO", "NOT<", "VOP<", "OP", "STIT", "CV>", "CV<", "DP", "MP", "VZ", "PV"}
"""Commands that send no train anywhere, and take no protection away."""
_LEADING_ON = {"VC", "PC", "PN", "PP", "V"}


class _Deed(NamedTuple):
    """Something that the trainee has done. A documented command lasts until it is answered."""

    began: Millis
    ended: Millis
    order: Order | None
    """None if it has had no effect on the interlocking."""
    crossing: str = ""
    """The one whose emergency panel was worked."""


class Causes:
    """Follows a run's steps. It knows nothing from before a run was resumed."""

    def __init__(self, exercise: Exercise) -> None:
        self._station = exercise.station
        self._deeds: list[_Deed] = []
        self._asked = 0
        statements = [each.statement for each in exercise.solution]
        actions = (a for each in statements if isinstance(each, Act) for a in each.actions)
        is_written = bool(statements) and not any(isinstance(s, HandOver) for s in statements)
        self._model = [each for each in actions if isinstance(each, Order)] if is_written else None
        """The model answer's orders, unless it leaves some to the simulated dispatcher."""

    def see(self, step: Step) -> None:
        at = step.at
        for acted in acts_of_people(step):
            match acted.action, acted.answer.result:
                case Order(), Result.PENDING:
                    self._asked = at
                case Order() as order, result:
                    self._deeds.append(_Deed(at, at, order if result is Result.DONE else None))
                case PanelButton(crossing, "open", True) | PanelNup(crossing), Result.DONE:
                    self._deeds.append(_Deed(at, at, None, crossing))
                case Say(), _:
                    self._deeds.append(_Deed(at, at, None))
        for event in step.events:
            if isinstance(event, Documented) and event.outcome is not Outcome.ASKED:
                is_done = event.outcome is Outcome.CONFIRMED
                self._deeds.append(_Deed(self._asked or at, at, event.order if is_done else None))

    def forget_after(self, time: Millis) -> None:
        self._deeds = [deed for deed in self._deeds if deed.ended <= time]

    def retries(self, result: Assessment, earliest: Millis) -> tuple[Millis | None, ...]:
        """For each finding, the moment to try again from; None if it is older than `earliest`."""
        return tuple(
            max(earliest, self._before(self._cause(each, result)))
            if earliest <= each.at and earliest < result.ended
            else None
            for each in result.findings
        )

    def _before(self, cause: Millis) -> Millis:
        """A little earlier, but so that what was done before the cause stays done."""
        return max([cause - RUN_UP, *(deed.ended for deed in self._deeds if deed.ended < cause)])

    def _cause(self, finding: Finding, result: Assessment) -> Millis:
        if finding.reason is Reason.GOAL_MISSED:
            return min(self._departures(result), default=0)
        latest = [deed for deed in reversed(self._deeds) if deed.began <= finding.at]
        suspects: Iterator[_Deed] = (deed for deed in latest if deed.ended >= finding.at)
        if finding.reason in _CHARGED_LATER:
            suspects = (deed for deed in latest if finding.element in self._reach(deed))
        elif finding.reason is Reason.PITFALL:
            suspects = chain(suspects, filter(self._is_astray, latest))
        return next((deed.began for deed in suspects), finding.at)

    def _departures(self, result: Assessment) -> Iterator[Millis]:
        """The moments from which the goals may have been lost, of which the first is the safest."""
        if reached := list(filter(None, result.goals[: result.goals.index(None)])):
            yield max(reached)
        yield from (deed.began for deed in self._deeds if self._is_astray(deed))
        for each in result.findings:
            if each.category in (Category.DELAY, Category.STUJ) or each.reason in _CHARGED_LATER:
                yield self._cause(each, result)

    def _is_astray(self, deed: _Deed) -> bool:
        """Whether it is an order that the model answer does not give."""
        if (order := deed.order) is None or order.name in _HARMLESS or self._model is None:
            return False
        return not any(
            (each.name, each.element, each.end) == (order.name, order.element, order.end)
            and each.track in (None, order.track)
            for each in self._model
        )

    def _reach(self, deed: _Deed) -> set[str]:
        """What a deed bears on: its element and all along its way, as findings name them."""
        station, order = self._station, deed.order
        if order is None or order.name in _HARMLESS:
            return {deed.crossing} - {""}
        names = {order.element, *order.more}
        routes = station.routes_from.get(order.element, ()) if order.name in _LEADING_ON else ()
        for route in (each for each in routes if order.end in (None, each.end)):
            names.update(route.sections, (need.points for need in route.needs))
            names.update(filter(None, [route.line, station.sections[route.end].label]))
            names.update(
                name
                for name, crossing in station.crossings.items()
                if any(track.section in route.sections for track in crossing.tracks.values())
            )
        return names
