"""Training's part of the backend: carries out its requests, and says what desks are to know."""

from msgspec.structs import replace

from jop.backend.coach import Coach
from jop.backend.panel import let_go
from jop.backend.runner import Runner
from jop.protocol.actions import DONE, Answer, Operator, refused
from jop.protocol.messages import Conduct, Rewind, SetFaultRates
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import PENDING, PendingState
from jop.protocol.terms import STATION
from jop.protocol.training import Backstage, Training


class Classroom:
    def __init__(self, runner: Runner, coach: Coach) -> None:
        self._runner, self._coach = runner, coach
        self.training, self.backstage = coach.report(), self._look_backstage()

    def carry_out(self, deed: Conduct | Rewind | SetFaultRates, operator: Operator) -> Answer:
        match deed:
            case Rewind(to):
                self._rewind(to, operator)
                done = True
            case SetFaultRates(rates):
                self._coach.history.set_fault_rates(rates)
                done = True
            case Conduct(step):
                done = self.begin(operator) if step == "begin" else self._coach.finish()
        return DONE if done else refused(Obstacle(Why.NO_CHANGE, STATION))

    def begin(self, operator: Operator) -> bool:
        """Only an exercise that waits is started, so a trainee cannot end an instructor's pause."""
        if waited := self._coach.begin():
            self._runner.set_pace(operator, None, paused=False)
        return waited

    def review(self, trainee: Operator | None) -> None:
        """The clock stops where an exercise ends."""
        if self._coach.review(trainee.name if trainee else ""):
            self._runner.set_pace(None, None, paused=True)

    def take_news(self) -> tuple[Training | None, Backstage | None]:
        """Each of the two that has changed since the last call."""
        training, backstage = self._coach.report(), self._look_backstage()
        is_news = _settled(training) != _settled(self.training)
        news = training if is_news else None, backstage if backstage != self.backstage else None
        self.training, self.backstage = news[0] or self.training, backstage
        return news

    def _rewind(self, to: int, operator: Operator) -> None:
        """It pauses, so that the trainee can look round. No hand holds anything from back then."""
        self._runner.rewind(to, operator)
        engine = self._runner.engine
        if isinstance(pending := engine.states.get(PENDING), PendingState):
            engine.abandon(pending.operator.desk)
        let_go(engine)
        self._runner.set_pace(operator, None, paused=True)

    def _look_backstage(self) -> Backstage:
        history, field = self._coach.history, self._runner.engine.field
        assert field is not None
        world = field.world
        return Backstage(
            earliest=history.earliest,
            rates=dict(history.fault_rates),
            faults=tuple(sorted(world.faults)),
            occupied=tuple(sorted(world.false_occupancy)),
            held=tuple(number for number, train in world.trains.items() if train.held),
            worked=tuple(line for line, each in world.neighbours.items() if each.worked),
        )


def _settled(training: Training) -> Training:
    """Without the times that grow all the while that somebody waits."""
    people = tuple(replace(each, total=0, longest=0) for each in training.pedestrians)
    return replace(training, pedestrians=people)
