"""A trainee who makes one wrong move, and otherwise does only what the hints say."""

from dataclasses import dataclass, field
from random import Random

from msgspec.structs import replace

from jop.protocol.actions import Abort, Confirm, Order, SwitchSetter
from jop.protocol.calls import ABOUT_A_TRAIN, ABOUT_EQUIPMENT, Phrase, Say
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.field import PanelButton
from jop.protocol.states import ElementState
from jop.protocol.terms import STATION, Result
from jop.protocol.training import Category
from jop.script.headless import HeadlessDriver
from jop.script.responses import pending_in
from jop.script.spelling import spell
from jop.training.exercise_run import ExerciseRun

MOST_IN_A_ROW = 40


@dataclass
class Trainee:
    exercise: object
    random: Random = field(default_factory=lambda: Random(0))
    story: list = field(default_factory=list)
    """Each hint as it first came, and each wrong move, to explain a failure."""

    def __post_init__(self):
        self.run = ExerciseRun(self.exercise)
        self.engine = self.run.engine
        self.driver = HeadlessDriver(self.engine)
        self.hints, self.moments = [], []

    def follow(self):
        """Looks at the hint every few seconds, obeys it, and requires that to work."""
        in_a_row = 0
        while not self.run.over:
            self.moments.append(self.engine.snapshot())
            action = self._read()
            in_a_row = in_a_row + 1 if action else 0
            assert in_a_row < MOST_IN_A_ROW, self.tell("the hints go round in circles")
            if action:
                answer = self.driver.act(action)
                assert answer.result is not Result.REFUSED, self.tell(f"refused: {answer}")
            self.driver.wait(self.random.randint(1000, 5000 if action else 15_000))
        return self.run.assessment()

    def blunder(self):
        """Gives any command of any menu, works the panel or makes a call, and perhaps confirms.

        One that would be refused, and so change nothing, is mostly drawn again.
        """
        kinds, trial = list(self._moves().values()), Trainee(self.exercise)
        while True:
            action = self.random.choice(self.random.choice(kinds))
            trial.engine.restore(self.engine.snapshot())
            if trial.driver.act(action).result is not Result.REFUSED or self.random.random() < 0.1:
                break
        result, how = self.driver.act(action).result, ""
        if result is Result.PENDING:
            how = self.random.choice(["confirm", "confirm", "leave", "abort"])
            if how != "leave":
                getattr(self.driver, how)()
        self.story.append(f"{self.engine.now / 1000:.0f} WRONG {spell(action)}: {result} {how}")

    def unsafe(self):
        found = self.run.assessment().findings
        return {(f.reason, f.element, f.train) for f in found if f.category is Category.SAFETY}

    def unsafe_if_left_alone(self, snapshot):
        """What the wrong move costs by itself, whatever the hints say."""
        alone = Trainee(self.exercise)
        alone.engine.restore(snapshot)
        alone.driver.wait(self.exercise.card.duration - snapshot.now)
        return alone.unsafe()

    def tell(self, what):
        return "\n".join([what, *self.story])

    def _read(self):
        hint, action = self.run.coach.guidance()
        assert hint == self.run.attempt().hint
        assert hint.text.cs.strip() and hint.text.en.strip(), self.tell("a blank hint")
        if hint not in self.hints[-1:]:
            self.hints.append(hint)
            self.story.append(f"{self.engine.now / 1000:.0f} {'!' * hint.mistake}{hint.text.en}")
        words = self._words_for(action) if self.exercise.whole_job else ()
        assert all(word in hint.text.en for word in words), self.tell(str(action))
        return action

    def _words_for(self, action):
        """What a hint must say, if that is what it advises."""
        match action:
            case Order(name, element, end, track=track):
                sections = self.exercise.station.sections
                names = (sections[n].label if n in sections else n for n in (element, end))
                return filter(
                    None, [name != "VC" and name, track, *(n for n in names if n != STATION)]
                )
            case Confirm() | Abort():
                return ["asdf" if isinstance(action, Confirm) else "Esc"]
        return []

    def _moves(self):
        """All that the desk offers now, by kind, so that a rare command is drawn as often."""
        station, moves = self.exercise.station, {}
        numbers = [entry.number for entry in self.run.railway.dispatching.log.live.values()]
        numbers.append("999")
        for state in self.engine.states.values():
            for item in state.menu if isinstance(state, ElementState) else ():
                order = Order(item.name, state.id, track=item.track, direction=item.direction)
                moves.setdefault(item.name, []).extend(self._completed(order, numbers))
        for name in ("VC", "PC"):  # A route is the likeliest mistake.
            moves |= {f"{name} {n}": moves.get(name) for n in range(6 if name == "VC" else 1)}
        panels = [name for name, each in station.crossings.items() if each.spec.panel]
        moves["panel"] = [
            PanelButton(name, button, pressed)
            for name in panels
            for button, pressed in (("close", True), ("close", False), ("open", True))
        ]
        moves["train"] = [Say(phrase, number) for phrase in ABOUT_A_TRAIN for number in numbers]
        moves["answer"] = [Say(each) for each in (Phrase.ACCEPT, Phrase.REFUSE, Phrase.UNDERSTOOD)]
        moves["report"] = [Say(p, name) for p in ABOUT_EQUIPMENT for name in station.crossings]
        moves["desk"] = [Order("MP", STATION), SwitchSetter(on=True)]
        if pending := pending_in(self.engine.states):
            moves["pending"] = [pending.order]
        return {kind: actions for kind, actions in moves.items() if actions}

    def _completed(self, order, numbers):
        takes = COMMANDS[order.name].takes
        if takes in (Takes.DESTINATION, Takes.OPTIONAL_DESTINATION):
            ends = [route.end for route in self.exercise.station.routes_from[order.element]]
            return [replace(order, end=end) for end in ends] + [order] * (order.name == "PN")
        if takes in (Takes.TRAIN, Takes.TRAIN_AND_TEXT):
            return [replace(order, text=number) for number in numbers]
        return [replace(order, text="x")] if takes is Takes.TEXT else [order]
