"""Commands, indications, calls and notices in words, as the journal tells them."""

from collections.abc import Iterable
from functools import partial

from msgspec.structs import replace

from jop.language import Figure, current_language, msg, template, worded
from jop.phrasebook import usable_phrasebook
from jop.protocol import actions, field
from jop.protocol.actions import ROUTE_SETTER, SIMULATION, STACK_DESK, Action, Operator, Order
from jop.protocol.calls import Call, Party, Say
from jop.protocol.diagram import SectionShape
from jop.protocol.events import Outcome, Reported
from jop.protocol.field import Indication, Word
from jop.protocol.obstacles import Obstacle
from jop.protocol.record import Notice, NoticeKind
from jop.protocol.terms import (
    Millis,
    Occupancy,
    Result,
)
from jop.wording import values
from jop.wording.orders import condition_text, free_text, removal_text, target_text, track_text
from jop.wording.source import Source
from jop.wording.states import area_text

_NOT_PEOPLE = {
    (SIMULATION.name, SIMULATION.desk): template("simulation"),
    (ROUTE_SETTER.name, ROUTE_SETTER.desk): template("route setter"),
    ("field link", "@field"): template("field link"),
    ("spring", "@panel"): template("spring"),
    ("nobody in control", "@control"): template("nobody in control"),
    ("script", "script"): template("script"),
}
"""The operators that the program puts on record for itself, by name and desk."""
_SIGNERS = ("script", ROUTE_SETTER.name)
"""Those of them that can sign a call."""


def operator_text(operator: Operator | None) -> tuple[str, str]:
    """Who has acted, and at which desk. A person's name is never translated."""
    if operator is None:
        return "", ""
    if own := _NOT_PEOPLE.get((operator.name, operator.desk)):
        return msg(own), ""
    return operator.name, msg("command stack") if operator.desk == STACK_DESK else operator.desk


def result_text(result: Result) -> str:
    return {
        Result.DONE: msg("carried out"),
        Result.PENDING: msg("awaits confirmation"),
        Result.REFUSED: msg("refused"),
    }[result]


def outcome_text(outcome: Outcome) -> str:
    return {
        Outcome.ASKED: msg("awaits confirmation"),
        Outcome.CONFIRMED: msg("confirmed"),
        Outcome.REFUSED: msg("refused"),
        Outcome.ABORTED: msg("aborted"),
        Outcome.EXPIRED: msg("not confirmed in time"),
    }[outcome]


def notice_text(notice: Notice) -> str:
    if notice.is_pause:
        return msg("Simulation paused")
    is_speed = notice.kind is NoticeKind.CLOCK
    return worded(notice.kind.text, detail=Figure(notice.detail) if is_speed else notice.detail)


def message_text(message: Reported) -> str:
    text = (
        msg("To {name}: passenger information has failed")
        if message.failed
        else msg("To {name}: passenger information works again")
    )
    return text.format(name=message.to)


def order_text(source: Source, order: Order) -> str:
    text = f"{order.name} {target_text(source, order)}"
    return ": ".join(filter(None, [text, free_text(order) or removal_text(order)]))


def call_text(source: Source, call: Call) -> str:
    if call.outgoing and call.name in _SIGNERS:
        call = replace(call, name=msg(call.name).capitalize())
    return usable_phrasebook().words(call, current_language(), partial(_minute, source))


def caller_text(source: Source, call: Call) -> str:
    """Who is at the other end of a call, and which way it went."""
    party = source.label(call.line) if call.party is Party.NEIGHBOUR else ""
    text = msg("to: {party}") if call.outgoing else msg("from: {party}")
    return text.format(party=party or worded(call.party.text))


def _minute(source: Source, time: Millis) -> str:
    date = source.date_of(time)
    return f"{date.hour}:{date.minute:02}"


def conditions_text(source: Source, conditions: Iterable[Obstacle]) -> str:
    return "; ".join(dict.fromkeys(condition_text(source, each) for each in conditions))


def action_text(source: Source, action: Action | Indication) -> str:
    match action:
        case Order():
            return order_text(source, action)
        case actions.Confirm(number):
            return msg("Confirmation of No. {number}", number=number)
        case actions.Abort(number):
            return msg("Abort of No. {number}", number=number)
        case actions.Acknowledge():
            return msg("Alarms acknowledged")
        case actions.Fault(element, part, failed) | field.PartStatus(element, part, failed):
            is_section = isinstance(source.shape(element), SectionShape) and part == "detection"
            name = msg("track detection") if is_section else values.part(part)
            return (
                msg("Failed: {part}", part=name) if failed else msg("In order: {part}", part=name)
            )
    told = _desk_text(source, action) or _formation_text(action) or _train_text(action)
    return told or _button_text(action) or _field_text(action)


def _desk_text(source: Source, action: Action | Indication) -> str:
    match action:
        case Say(phrase, subject, line, time):
            slots = (
                source.label(subject),
                source.label(line),
                "" if time is None else _minute(source, time),
            )
            return msg("Call: {what}", what=", ".join(filter(None, [worded(phrase.text), *slots])))
        case actions.SetFaultRates():
            return msg("The rates of random faults are set")
        case actions.Conduct("begin"):
            return msg("The exercise begins")
        case actions.Conduct():
            return msg("The exercise is ended")
        case actions.WriteNote(text):
            return msg("Note in the train log: {text}", text=text)
        case actions.SwitchSetter(on, ""):
            return msg("Automatic route setting on") if on else msg("Automatic route setting off")
        case actions.SwitchSetter(on, train):
            switched = _desk_text(source, actions.SwitchSetter(on))
            return msg("{what} for train {number}", what=switched, number=train)
    return ""


def _formation_text(action: Action | Indication) -> str:
    match action:
        case actions.AddTrain(number, vehicles=other) if other:
            return msg(
                "Train {number} is formed of the vehicles of train {other}",
                number=number,
                other=other,
            )
        case actions.JoinTrains(number, other):
            return msg("Train {other} is coupled to train {number}", number=number, other=other)
        case actions.DivideTrain(number, rear, length):
            return msg(
                "Train {number} leaves its last {length} m behind as train {other}",
                number=number,
                length=round(length),
                other=rear,
            )
    return ""


def _train_text(action: Action | Indication) -> str:
    match action:
        case actions.AddTrain(shunts=True):
            text = msg("Shunting move {number} enters the simulation")
        case actions.AddTrain():
            text = msg("Train {number} enters the simulation")
        case field.TrainAnnounced():
            text = msg("The neighbour announces train {number}")
        case actions.HoldTrain(_, held):
            text = msg("{number}: is held") if held else msg("{number}: may go on")
        case actions.ReverseTrain():
            text = msg("{number}: reverses")
        case actions.WrittenOrder():
            text = msg("Written order for train {number}")
        case actions.RemoveTrain():
            text = msg("Train {number} is removed")
        case _:
            return ""
    return text.format(number=action.number)


def _button_text(action: Action | Indication) -> str:
    match action:
        case field.Transmitter(_, command) if command:
            return msg("Command {number} from a blind user's transmitter", number=command)
        case field.Transmitter():
            return msg("Command from a blind user's transmitter")
        case field.DriverRequest(_, track, direction, by):
            how = (
                msg("Request by radio") if by == "radio" else msg("Request by the platform button")
            )
            return f"{how}, {track_text(track, direction)}"
        case field.PanelButton(_, button, pressed):
            text = msg("Button {name} pressed") if pressed else msg("Button {name} released")
            return text.format(name="Uzavření" if button == "close" else "Nouzové otevření")
        case field.PanelNup(_, track, direction):
            return msg("Button NUP pulled, {track}", track=track_text(track, direction))
        case field.BoxButton(_, which, pressed):
            text = msg("Button {name} pressed") if pressed else msg("Button {name} released")
            names = {"close": "Uzavření", "open": "Nouzové otevření", "test": "Zkouška"}
            state = text.format(name=names[which])
            return msg("local control box: {state}", state=state)
        case field.MastButton(_, mast):
            return msg("Button on mast {mast}", mast=mast)
    return ""


def _field_text(action: Action | Indication) -> str:
    match action:
        case actions.Occupy(_, occupied):
            return msg("Made occupied") if occupied else msg("Made free")
        case field.Detected(_, occupancy):
            return {
                Occupancy.FREE: msg("Cleared"),
                Occupancy.OCCUPIED: msg("Occupied"),
                Occupancy.UNKNOWN: msg("Not known to be free"),
            }[occupancy]
        case field.BarriersDetected(_, barriers):
            return f"{values.part('barriers')} {values.barriers()[barriers]}"
        case actions.Obstruct(_, obstructed):
            return msg("An obstacle is left") if obstructed else msg("The obstacle is cleared")
        case field.AreaDetected(_, area):
            return area_text(area)
        case actions.TakeKey(_, taken):
            return msg("The key is taken") if taken else msg("The key is returned")
        case field.KeyDetected(_, key):
            return msg("Mechanical crossing's key: {state}", state=values.key_locks()[key])
        case field.SupplyStatus(supply):
            return msg("Supply: {state}", state=values.supplies()[supply])
        case field.FieldStatus(connected):
            return msg("The field is connected") if connected else msg("The field is lost")
        case actions.WorkNeighbour(_, worked):
            return _neighbour_text(Word.WORKED if worked else Word.UNWORKED)
        case field.NeighbourSays(_, word):
            return _neighbour_text(word)
    return ""


def _neighbour_text(word: Word) -> str:
    return {
        Word.ASKS: msg("The neighbour asks for the line direction"),
        Word.WITHDRAWS: msg("The neighbour withdraws its request"),
        Word.GIVES: msg("The neighbour gives the line direction"),
        Word.WORKED: msg("The neighbouring station is worked"),
        Word.UNWORKED: msg("The neighbouring station is not worked"),
    }[word]
