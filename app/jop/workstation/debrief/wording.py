"""What the journal holds, in the desk's language."""

from collections.abc import Iterable
from functools import partial

from msgspec.structs import replace

from jop.phrasebook import usable_phrasebook
from jop.protocol import actions, field
from jop.protocol.actions import Action, Order
from jop.protocol.calls import Call, Party, Say
from jop.protocol.events import Outcome, Reported
from jop.protocol.field import Indication, Word
from jop.protocol.incidents import Incident
from jop.protocol.obstacles import Obstacle
from jop.protocol.record import Notice
from jop.protocol.states import AlarmState, CrossingState, NumberState
from jop.protocol.terms import (
    AlarmStatus,
    BoxUse,
    CrossingSignal,
    Information,
    Lie,
    Millis,
    Occupancy,
    Result,
)
from jop.workstation import wording
from jop.workstation.feed import Feed
from jop.workstation.language import language_in_use, tr, worded
from jop.workstation.wording import free_text, obstacles_text, target_text, track_text


def result_text(result: Result) -> str:
    return {
        Result.DONE: tr("carried out"),
        Result.PENDING: tr("awaits confirmation"),
        Result.REFUSED: tr("refused"),
    }[result]


def outcome_text(outcome: Outcome) -> str:
    return {
        Outcome.ASKED: tr("awaits confirmation"),
        Outcome.CONFIRMED: tr("confirmed"),
        Outcome.REFUSED: tr("refused"),
        Outcome.ABORTED: tr("aborted"),
        Outcome.EXPIRED: tr("not confirmed in time"),
    }[outcome]


def alarm_status_text(status: AlarmStatus) -> str:
    return {
        AlarmStatus.UNACKNOWLEDGED: tr("not acknowledged"),
        AlarmStatus.ACKNOWLEDGED: tr("acknowledged"),
        AlarmStatus.RETURNED: tr("over, not acknowledged"),
        AlarmStatus.NONE: tr("over"),
    }[status]


def alarm_text(alarm: AlarmState) -> str:
    return worded(alarm.kind.text).format(detail=alarm.detail)


def notice_text(notice: Notice) -> str:
    if notice.is_pause:
        return tr("Simulation paused")
    return worded(notice.kind.text).format(detail=notice.detail)


def message_text(message: Reported) -> str:
    text = (
        tr("To {name}: passenger information has failed")
        if message.failed
        else tr("To {name}: passenger information works again")
    )
    return text.format(name=message.to)


def order_text(feed: Feed, order: Order) -> str:
    text = f"{order.name} {target_text(feed, order)}"
    return f"{text}: {free_text(order)}" if free_text(order) else text


def call_text(feed: Feed, call: Call) -> str:
    return usable_phrasebook().words(call, language_in_use(), partial(_minute, feed))


def caller_text(feed: Feed, call: Call) -> str:
    """Who is at the other end of a call, and which way it went."""
    party = feed.label(call.line) if call.party is Party.NEIGHBOUR else ""
    text = tr("to: {party}") if call.outgoing else tr("from: {party}")
    return text.format(party=party or worded(call.party.text))


def excuse_text(incident: Incident) -> str:
    return worded(incident.excuse.text) if incident.excuse else ""


def number_text(state: NumberState) -> str:
    return tr("The number of train {number} is on this section").format(number=state.number)


def _minute(feed: Feed, time: Millis) -> str:
    date = feed.date_of(time)
    return f"{date.hour}:{date.minute:02}"


def crossing_text(state: CrossingState) -> str:
    """A crossing's state, with what TS 3.20 asks to be recorded."""
    signal = tr("No signal") if state.signal is CrossingSignal.NONE else signal_text(state)
    told = [signal, wording.healths()[state.health]]
    if state.info is not Information.OFF:
        told.append(f"{wording.part('info')}: {wording.informations()[state.info]}")
    if state.barriers:
        told.append(f"{wording.part('barriers')}: {wording.barriers()[state.barriers]}")
    if state.box and state.box is not BoxUse.IDLE:
        told.append(tr("local control box: {state}").format(state=wording.box_uses()[state.box]))
    if state.area and state.area is not Occupancy.FREE:
        told.append(_area_text(state.area))
    told += [tr("emergency opening")] * state.opened
    told += [f"VOP {track}" for track in state.excluded]
    return ", ".join([*told, *(_part_text(part, failed=True) for part in state.failed)])


def signal_text(state: CrossingState) -> str:
    return wording.crossing_signals()[state.signal]


def causes_text(feed: Feed, state: CrossingState) -> str:
    causes = (worded(c.kind.text).format(element=feed.label(c.element)) for c in state.causes)
    return "; ".join(causes)


def conditions_text(feed: Feed, conditions: Iterable[Obstacle]) -> str:
    """Past conditions in words, without the countdown that would run from the present."""
    return obstacles_text(feed, (replace(each, until=None) for each in conditions), "; ")


def action_text(feed: Feed, action: Action | Indication) -> str:
    match action:
        case Order():
            return order_text(feed, action)
        case actions.Confirm(number):
            return tr("Confirmation of No. {number}").format(number=number)
        case actions.Abort(number):
            return tr("Abort of No. {number}").format(number=number)
        case actions.Acknowledge():
            return tr("Alarms acknowledged")
        case actions.Fault(_, part, failed) | field.PartStatus(_, part, failed):
            return _part_text(part, failed=failed)
    told = _desk_text(feed, action) or _formation_text(action) or _train_text(action)
    return told or _button_text(action) or _field_text(action)


def _desk_text(feed: Feed, action: Action | Indication) -> str:
    match action:
        case Say(phrase, subject, line, time):
            slots = (
                feed.label(subject),
                feed.label(line),
                "" if time is None else _minute(feed, time),
            )
            text = tr("Call: {what}")
            return text.format(what=", ".join(filter(None, [worded(phrase.text), *slots])))
        case actions.WriteNote(text):
            return tr("Note in the train log: {text}").format(text=text)
        case actions.SwitchSetter(on, ""):
            return tr("Automatic route setting on") if on else tr("Automatic route setting off")
        case actions.SwitchSetter(on, train):
            switched = _desk_text(feed, actions.SwitchSetter(on))
            return tr("{what} for train {number}").format(what=switched, number=train)
    return ""


def _formation_text(action: Action | Indication) -> str:
    match action:
        case actions.AddTrain(number, vehicles=other) if other:
            text = tr("Train {number} is formed of the vehicles of train {other}")
            return text.format(number=number, other=other)
        case actions.JoinTrains(number, other):
            return tr("Train {other} is coupled to train {number}").format(
                number=number, other=other
            )
        case actions.DivideTrain(number, rear, length):
            text = tr("Train {number} leaves its last {length} m behind as train {other}")
            return text.format(number=number, length=round(length), other=rear)
    return ""


def _part_text(part: str, *, failed: bool) -> str:
    text = tr("failed: {part}") if failed else tr("in order: {part}")
    return text.format(part=wording.part(part))


def _area_text(area: Occupancy) -> str:
    return tr("obstacle detector's area: {state}").format(state=wording.occupancies()[area])


def _train_text(action: Action | Indication) -> str:
    match action:
        case actions.AddTrain():
            text = tr("Train {number} is offered")
        case field.TrainAnnounced():
            text = tr("The neighbour announces train {number}")
        case actions.HoldTrain(_, held):
            text = tr("Train {number} is held") if held else tr("Train {number} may go on")
        case actions.ReverseTrain():
            text = tr("Train {number} reverses")
        case actions.WrittenOrder():
            text = tr("Written order for train {number}")
        case actions.RemoveTrain():
            text = tr("Train {number} is removed")
        case _:
            return ""
    return text.format(number=action.number)


def _button_text(action: Action | Indication) -> str:
    match action:
        case field.Transmitter(_, command) if command:
            return tr("Command {number} from a blind user's transmitter").format(number=command)
        case field.Transmitter():
            return tr("Command from a blind user's transmitter")
        case field.DriverRequest(_, track, direction, by):
            how = tr("Request by radio") if by == "radio" else tr("Request by the platform button")
            return f"{how}, {track_text(track, direction)}"
        case field.PanelButton(_, button, pressed):
            text = tr("Button {name} pressed") if pressed else tr("Button {name} released")
            return text.format(name="Uzavření" if button == "close" else "Nouzové otevření")
        case field.PanelNup(_, track, direction):
            return tr("Button NUP pulled, {track}").format(track=track_text(track, direction))
        case field.BoxButton(_, which, pressed):
            text = tr("Button {name} pressed") if pressed else tr("Button {name} released")
            names = {"close": "Uzavření", "open": "Nouzové otevření", "test": "Zkouška"}
            state = text.format(name=names[which])
            return tr("local control box: {state}").format(state=state)
        case field.MastButton(_, mast):
            return tr("Button on mast {mast}").format(mast=mast)
    return ""


def _field_text(action: Action | Indication) -> str:
    match action:
        case actions.Occupy(_, occupied):
            return tr("Made occupied") if occupied else tr("Made free")
        case field.Detected(_, occupancy):
            return tr("Section: {state}").format(state=wording.occupancies()[occupancy])
        case field.PointsDetected(_, position):
            lie = Lie(position) if position else Lie.LOST
            return tr("Points: {state}").format(state=wording.lies()[lie])
        case field.BarriersDetected(_, barriers):
            return f"{wording.part('barriers')}: {wording.barriers()[barriers]}"
        case actions.Obstruct(_, obstructed):
            return tr("An obstacle is left") if obstructed else tr("The obstacle is cleared")
        case field.AreaDetected(_, area):
            return _area_text(area)
        case actions.TakeKey(_, taken):
            return tr("The key is taken") if taken else tr("The key is returned")
        case field.KeyDetected(_, key):
            return tr("Mechanical crossing's key: {state}").format(state=wording.key_locks()[key])
        case field.SupplyStatus(supply):
            return tr("Supply: {state}").format(state=wording.supplies()[supply])
        case field.FieldStatus(connected):
            return tr("The field is connected") if connected else tr("The field is lost")
        case actions.WorkNeighbour(_, worked):
            return _neighbour_text(Word.WORKED if worked else Word.UNWORKED)
        case field.NeighbourSays(_, word):
            return _neighbour_text(word)
    return ""


def _neighbour_text(word: Word) -> str:
    return {
        Word.ASKS: tr("The neighbour asks for the line direction"),
        Word.WITHDRAWS: tr("The neighbour withdraws its request"),
        Word.GIVES: tr("The neighbour gives the line direction"),
        Word.WORKED: tr("The neighbouring station is worked"),
        Word.UNWORKED: tr("The neighbouring station is not worked"),
    }[word]
