"""Lists what there is to do in a run, the most pressing first. Nothing here has been tried yet."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from msgspec.structs import replace

from jop.protocol.actions import Action, Order
from jop.protocol.calls import Phrase, Say
from jop.protocol.commands import PAPERWORK
from jop.protocol.field import PanelButton
from jop.protocol.papers import Duty, Task
from jop.protocol.training import Text
from jop.training.coach.advice import Advice, filled
from jop.training.coach.intent import Intent
from jop.training.coach.measures import Measures
from jop.training.coach.routes import Routes

if TYPE_CHECKING:
    from jop.training.exercise_run import ExerciseRun

_FOR_GOAL = Text("Zbývá cíl „{goal}“.", "The goal “{goal}” is still open.")
_REASONS = {
    Duty.ANSWER: Text("Hovor čeká na odpověď.", "A call is waiting for its answer."),
    Duty.ENTRY: Text("Postavte cestu pro vlak {train}.", "Set the route for train {train}."),
    Duty.DEPARTURE: Text(
        "Postavte odjezdovou cestu pro vlak {train}.", "Set the departure route for train {train}."
    ),
    Duty.SHUNT: Text(
        "Postavte posunovou cestu pro {train}.", "Set the shunting route for {train}."
    ),
    Duty.CLEAR_AGAIN: Text(
        "Vlak {train} má cestu, ale {element} je v poloze Stůj.",
        "Train {train} has its route, but {element} has dropped to stop.",
    ),
    Duty.CANCEL: Text(
        "Cestu od {element} žádný vlak nepotřebuje.", "No train needs the route from {element}."
    ),
    Duty.RELEASE: Text("Na {element} zůstal závěr.", "A lock is left on {element}."),
    Duty.THROW: Text(
        "Vlak {train} stojí před výhybkou {element}.", "Train {train} stands at points {element}."
    ),
    Duty.ASK_FOR_LINE: Text(
        "Vlak {train} potřebuje traťový souhlas.", "Train {train} needs the line direction."
    ),
    Duty.GIVE_LINE: Text(
        "Soused žádá o traťový souhlas.", "The neighbour asks for the line direction."
    ),
    Duty.OFFER: Text("Traťové zařízení má poruchu.", "The line block has failed."),
    Duty.ORDER_V: Text(
        "{element} vlaku {train} jízdu nedovolí.", "{element} will not clear for train {train}."
    ),
    Duty.ORDER_OP: Text(
        "Vlak {train} pojede přes přechod nebo přejezd, který nevaruje.",
        "Train {train} will run over a crossing that gives no warning.",
    ),
    Duty.END_STUJ: Text(
        "{element} dává Stůj, ač nic nejede.", "{element} gives Stůj, though nothing is coming."
    ),
}


class Steps:
    """What could be advised at one moment."""

    def __init__(self, run: "ExerciseRun", intent: Intent) -> None:
        self._run, self._intent = run, intent
        self._dispatching, self._facts = run.railway.dispatching, run.facts()
        self.tasks = [
            task for task in self._dispatching.tasks.all(run.engine.now) if self._is_owed(task)
        ]
        self.written = [hint for hint in run.exercise.hints if hint.when.holds(self._facts)]
        """The author's hints whose conditions hold."""

    def all(self) -> Iterator[Advice]:
        """The ways back from mistakes, then the author's steps, then the train log's tasks."""
        now, intent = self._run.engine.now, self._intent
        wrong = list(Routes(self._dispatching, intent, self.tasks, now).ways_back())
        measures = Measures(self._dispatching.station, intent).ways_back(self._facts)
        yield from sorted([*measures, *wrong], key=_can_wait)
        queued = self._dispatching.picture.whole.stack
        for hint in self.written:
            if hint.action and hint.action not in queued:
                yield Advice(hint.text, hint.action, mistake=hint.mistake)
        if not intent.is_spelt_out:
            yield from self._implied()
        for task in self.tasks:
            if task.at <= now and not task.waits_for and not self._is_astray(task, wrong):
                why = filled(
                    _REASONS.get(task.duty, Text()), train=task.train, element=task.element
                )
                yield Advice(why, task.action)
                if isinstance(task.action, Say) and task.action.phrase is Phrase.ACCEPT:
                    yield Advice(why, replace(task.action, phrase=Phrase.REFUSE))

    def _implied(self) -> Iterator[Advice]:
        """The order that the first hint awaits, and the actions that alone keep a goal open."""
        facts = self._facts
        for hint in [each for each in self.written if not each.when.is_about_pending][:1]:
            if len(awaited := hint.when.awaited_at(hint.element)) == 1:
                yield Advice(hint.text, awaited[0], mistake=hint.mistake, is_whole=True)
        for (when, goal), at in zip(self._run.exercise.goals, self._run.goals, strict=True):
            for terms in when.alternatives if at is None else ():
                unmet = [
                    t for t in terms if t.test(facts) != t.wanted and (t.is_lasting or t.train)
                ]
                if len(unmet) == 1 and unmet[0].wanted and _is_operators(action := unmet[0].action):
                    yield Advice(filled(_FOR_GOAL, goal=goal), action)

    def _is_owed(self, task: Task) -> bool:
        """A file of format 1 knows nothing of calls, and a queued route needs no second giving."""
        if isinstance(task.action, Say):
            return self._run.exercise.whole_job
        return task.action not in self._dispatching.picture.whole.stack

    @staticmethod
    def _is_astray(task: Task, wrong: list[Advice]) -> bool:
        """Whether the task would let a train onto a route that is to be cancelled."""
        cancelled = (each.action for each in wrong if not each.if_charged)
        return Order("RC", task.element) in cancelled


def _can_wait(way_back: Advice) -> bool:
    """A dropped signal cannot: its train may be too near to stop."""
    return not (isinstance(way_back.action, Order) and way_back.action.name == "DN")


def _is_operators(action: Action | None) -> bool:
    """Whether it is the trainee's to take, and the log has no task for it at the right time."""
    if isinstance(action, Order):
        return action.name not in PAPERWORK and action.name not in ("VC", "PC")
    return isinstance(action, PanelButton)
