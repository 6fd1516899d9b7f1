"""Names what has gone wrong and cannot be taken back: an unsafe act, a lost goal, a fresh slip."""

from typing import TYPE_CHECKING

from jop.dispatching.entries import Entry
from jop.protocol.terms import RouteKind
from jop.protocol.training import FULL_SCORE, Category, Finding, Reason, Text
from jop.training.coach.advice import filled, joined
from jop.training.coach.intent import Intent
from jop.training.exercises.conditions import Facts, Term

if TYPE_CHECKING:
    from jop.training.exercise_run import ExerciseRun

FRESH = 20_000
"""For how long a slip is named."""

_FAILED = Text("Cvičení už nelze splnit.", "The exercise can no longer be passed.")
_TOO_FEW = Text("Ztráta bodů je příliš velká.", "Too many points have been lost.")
_LOST = Text("Cíl „{goal}“ už nelze splnit.", "The goal “{goal}” can no longer be reached.")
_AGAIN = Text(
    "Stiskněte Ukončit… a ve výsledku zvolte „Zkusit znovu před touto chybou“.",
    "Press Finish…, and in the result choose “Try again from before this”.",
)
_ACCIDENT = Text("Vlak {train} měl nehodu.", "Train {train} has had an accident.")
_UNWARNED = Text(
    "Vlak {train} jel přes {element} bez řádné výstrahy.",
    "Train {train} ran over {element} with no proper warning.",
)
_UNSAFE = {
    Reason.TRAIN_COMING: Text(
        "{detail} byl potvrzen před jedoucím vlakem {train}.",
        "{detail} was confirmed with train {train} coming.",
    ),
    Reason.PANEL_OPENED: Text(
        "{element} byl otevřen před jedoucím vlakem {train}.",
        "{element} was opened with train {train} coming.",
    ),
    Reason.DELAY_CUT: Text(
        "{detail} byl potvrzen dříve, než doběhlo zpoždění návěsti.",
        "{detail} was confirmed before the signal delay ran out.",
    ),
    Reason.ONTO_TRAIN: Text(
        "{detail} byl potvrzen, ač v cestě stál vlak {train}.",
        "{detail} was confirmed with train {train} in the way.",
    ),
    Reason.SIGNAL_DROPPED: Text(
        "Vlak {train} už před {element} nestačil zastavit.",
        "Train {train} could no longer stop at {element}.",
    ),
    Reason.NO_CAUTION: Text(
        "Vlak {train} jel přes {element} bez rozkazu Op.",
        "Train {train} ran over {element} with no order Op.",
    ),
    Reason.INTO_POSSESSION: Text(
        "Vlak {train} vjel do výluky.", "Train {train} has run into a possession."
    ),
    Reason.NOT_ACCEPTED: Text(
        "Vlak {train} odjel, aniž jej soused přijal.",
        "Train {train} left before the neighbour had accepted it.",
    ),
    Reason.FALSE_VOLNO: Text(
        "{element} dal Volno před vlakem {train}.", "{element} gave Volno with train {train} near."
    ),
    **dict.fromkeys((Reason.UNWARNED, Reason.SHORT_WARNING), _UNWARNED),
    **dict.fromkeys((Reason.COLLISION, Reason.DERAILMENT, Reason.TRAILED), _ACCIDENT),
}
_SLIPS = {
    Reason.REFUSED: Text("Povel {detail} byl odmítnut.", "{detail} was refused."),
    Reason.EXPIRED: Text("Povel {detail} propadl.", "{detail} was left to expire."),
    Reason.MISSPOKEN: Text("Ten hovor nebyl správně.", "That call was wrong."),
    Reason.WRONG_TRACK: Text(
        "Vlak {train} vjel na kolej {element} místo {detail}.",
        "Train {train} has come in on track {element} instead of {detail}.",
    ),
    Reason.WRONG_LINE: Text(
        "Vlak {train} odjel na nesprávnou trať.", "Train {train} has left by the wrong line."
    ),
    Reason.TOO_LONG: Text(
        "Vlak {train} se na kolej nevejde.", "Train {train} does not fit on its track."
    ),
    Reason.NEEDLESS_ORDER: Text(
        "Rozkaz V byl zbytečný: {element} by se rozsvítilo.",
        "Order V was needless: {element} would have cleared.",
    ),
}
_OWN_WORDS = Text("{detail}", "{detail}")


class Setbacks:
    """Those of a run at one moment."""

    def __init__(self, run: "ExerciseRun", intent: Intent) -> None:
        self._run, self._intent = run, intent
        self._dispatching, self._assessment = run.railway.dispatching, run.assessment()

    def fatal(self) -> Text | None:
        """Says why the run can no longer be passed, if it cannot."""
        for finding in self._assessment.findings:
            if finding.category is Category.SAFETY:
                return joined(_worded(finding, _UNSAFE), _FAILED, _AGAIN)
        exercise, facts = self._run.exercise, self._run.facts()
        charged = (f.points for f in self._assessment.findings if f.category is not Category.GOAL)
        if FULL_SCORE - sum(charged) < exercise.pass_mark:
            return joined(self.slip() or Text(), _TOO_FEW, _FAILED, _AGAIN)
        for n, ((when, text), at) in enumerate(
            zip(exercise.goals, self._assessment.goals, strict=True)
        ):
            if at is not None:
                continue
            is_lost = n in exercise.lost and exercise.lost[n].holds(facts)
            if is_lost or all(
                any(self._never_holds(term, facts) for term in terms) for terms in when.alternatives
            ):
                return joined(filled(_LOST, goal=text), _AGAIN)
        return None

    def slip(self) -> Text | None:
        """Names the last slip that has cost points, while it is fresh."""
        for finding in reversed(self._assessment.findings):
            is_named = finding.reason in _SLIPS or finding.reason is Reason.PITFALL
            if is_named and self._run.engine.now < finding.at + FRESH:
                return _worded(finding, _SLIPS)
        return None

    def _never_holds(self, term: Term, facts: Facts) -> bool:
        if term.test(facts) == term.wanted:
            return False
        if not term.wanted:
            return term.is_lasting
        if not term.train or self._intent.comes_again(term.train):
            return False
        entry = self._dispatching.log.find(term.train)
        if entry is None or not entry.section:
            return term.train in facts.left
        return entry.in_accident or (bool(term.place) and not self._can_reach(entry, term.place))

    def _can_reach(self, entry: Entry, place: str) -> bool:
        """Whether a train can still get to a section or a line. In doubt, it can."""
        station, picture = self._dispatching.station, self._dispatching.picture
        if self._dispatching.log.is_leaving(entry):
            line = station.lines[picture.line_of(entry.section)]
            return place == line.id or place in line.sections
        if entry.shunts or not station.routes or entry.origin not in station.lines:
            return True
        course = self._dispatching.tasks.planner.course(entry)
        if not course.signal:
            return True
        if place in station.lines:
            mover = course.mover
            return place != entry.destination or bool(mover.legs or mover.is_end or course.routes)
        return place not in picture.tracks or place in {
            *course.sections,
            *self._past(course.signal),
        }

    def _past(self, signal: str) -> set[str]:
        """The sections to which train routes lead from a signal, one after another."""
        station, found, signals = self._dispatching.station, set[str](), [signal]
        for each in signals:
            for route in station.routes_from[each]:
                if route.kind is RouteKind.TRAIN:
                    found.update(route.sections)
                    signals += {route.runs[-1].signal or each}.difference(signals)
        return found


def _worded(finding: Finding, texts: dict[Reason, Text]) -> Text:
    text = texts.get(finding.reason, _OWN_WORDS)
    return filled(text, element=finding.element, train=finding.train, detail=finding.detail)
