"""The station's office: who controls it, and whether and how each request is carried out."""

from jop.backend.classroom import Classroom
from jop.backend.panel import let_go
from jop.backend.rights import GIVE_UP_CONTROL, TAKE_CONTROL, bar
from jop.backend.runner import Runner
from jop.protocol.actions import DONE, Action, Answer, Operator, Order, refused
from jop.protocol.messages import Advance, Conduct, Control, Deed, Rewind, SetClock, SetFaultRates
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.record import NoticeKind
from jop.protocol.terms import STATION, Right


class Office:
    def __init__(self, runner: Runner) -> None:
        self._runner = runner
        self.control = Control()
        self.classroom = Classroom(runner, runner.coach) if runner.coach else None

    def bar(self, deed: Deed, operator: Operator, rights: tuple[Right, ...]) -> Why | None:
        in_control = self.control == Control(operator)
        return bar(deed, rights, in_control=in_control, simulated=self._runner.engine.simulated)

    def refuse(self, deed: Deed, operator: Operator, obstacle: Obstacle) -> Answer:
        if isinstance(deed, Action):
            self._runner.note_answer(deed, operator, refused(obstacle))
        return refused(obstacle)

    def carry_out(self, deed: Deed, operator: Operator) -> Answer:
        """For a request that nothing bars."""
        match deed:
            case SetClock(speed, paused):
                self._runner.set_pace(operator, speed, paused)
                return DONE
            case Advance(by):
                self._runner.clock.jump(by)
                return DONE
            case Order(name) if name in (TAKE_CONTROL, GIVE_UP_CONTROL):
                return self._hand_over(deed, operator)
            case Conduct() | Rewind() | SetFaultRates():
                if self.classroom is None:
                    return refused(Obstacle(Why.NOT_SIMULATED))
                return self.classroom.carry_out(deed, operator)
            case _:
                # A trainee who starts working has begun, whether or not they have said so.
                if self.classroom and isinstance(deed, Order):
                    self.classroom.begin(operator)
                return self._runner.act(deed, operator)

    def arrive(self, operator: Operator, *, claims: bool) -> None:
        """A desk that greets again has lost its picture, and with it all that it was holding."""
        holder = self.control.holder
        if holder == operator:
            self._abandon(operator)
            if not self.control.present:
                self._set(Control(operator), NoticeKind.HOLDER_BACK, operator)
        elif claims and (not holder or (not self.control.present and holder.name == operator.name)):
            self._take(operator)

    def leave(self, operator: Operator) -> None:
        if self.control == Control(operator):
            self._set(Control(operator, present=False), NoticeKind.HOLDER_GONE, operator)

    def _hand_over(self, order: Order, operator: Operator) -> Answer:
        if obstacle := self._against(order, operator):
            return self.refuse(order, operator, obstacle)
        self._runner.note_answer(order, operator, DONE)
        if order.name == TAKE_CONTROL:
            self._take(operator)
        else:
            self._set(Control(), NoticeKind.CONTROL_GIVEN_UP, operator)
        return DONE

    def _against(self, order: Order, operator: Operator) -> Obstacle | None:
        holder = self.control.holder
        if order.element != STATION:
            return Obstacle(Why.UNKNOWN_COMMAND, order.element, order.name)
        if order.name == GIVE_UP_CONTROL or not holder or not self.control.present:
            return None
        if holder == operator:
            return Obstacle(Why.NO_CHANGE, STATION)
        return Obstacle(Why.CONTROL_HELD, STATION, _named(holder))

    def _take(self, operator: Operator) -> None:
        if holder := self.control.holder:
            self._set(Control(operator), NoticeKind.TAKEN_OVER, operator, _named(holder))
        else:
            self._set(Control(operator), NoticeKind.CONTROL_TAKEN, operator)

    def _set(
        self, control: Control, kind: NoticeKind, operator: Operator, detail: str = ""
    ) -> None:
        self._runner.note(kind, operator, detail)
        if self.control.holder:
            self._abandon(self.control.holder)
        self.control = control

    def _abandon(self, holder: Operator) -> None:
        engine = self._runner.engine
        engine.abandon(holder.desk)
        # Only a simulated station has its emergency panel at the desk.
        if engine.simulated:
            let_go(engine)


def _named(operator: Operator) -> str:
    return f"{operator.name} ({operator.desk})"
