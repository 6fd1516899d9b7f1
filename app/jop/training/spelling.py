"""Writes an action as the statement that the script language has for it."""

from jop.protocol import actions, field
from jop.protocol.actions import AddTrain, Order, Stimulus
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.terms import STATION, Millis
from jop.reading.words import quoted
from jop.script.grammar import PANEL, TRAIN_FIGURES

_PANEL_WORDS = {button: word for word, button in PANEL.items()}


def spell(action: Order | Stimulus) -> str:
    return " ".join(quoted(word) for word in _words(action) if word)


def spell_time(time: Millis) -> str:
    return f"{time / 1000:.3f}".rstrip("0").removesuffix(".") + "s"


def _words(action: Order | Stimulus) -> list[str | None]:
    match action:
        case Order():
            return _order(action)
        case AddTrain():
            return _train(action)
        case actions.Occupy(section, occupied):
            return ["occupy" if occupied else "clear", section]
        case actions.Fault(element, part, failed):
            return ["fail" if failed else "repair", _unless_station(element), *part.split()]
        case actions.HoldTrain(number, held):
            return ["hold" if held else "go", number]
        case actions.ReverseTrain(number):
            return ["reverse", number]
        case actions.WrittenOrder(number):
            return ["order", number]
        case actions.RemoveTrain(number):
            return ["remove", number]
        case actions.WorkNeighbour(line, worked):
            return ["neighbour", line, "worked" if worked else "unworked"]
        case field.Transmitter(crossing):
            return ["transmitter", crossing]
        case field.DriverRequest(crossing, track, direction, by):
            return ["request" if by == "radio" else "button", crossing, track, direction]
        case field.PanelButton(crossing, button, pressed):
            return ["panel", crossing, _PANEL_WORDS[button, pressed]]
        case field.MastButton(crossing, mast):
            return ["mute", crossing, mast]


def _order(order: Order) -> list[str | None]:
    words = [order.name, _unless_station(order.element)]
    match COMMANDS[order.name].takes if order.name in COMMANDS else None:
        case Takes.DESTINATION | Takes.OPTIONAL_DESTINATION:
            words += order.end, "via" if order.via else None, *order.via
        case Takes.TRACK:
            words.append(order.track)
        case Takes.TRACK_AND_DIRECTION:
            words += order.track, order.direction
        case Takes.MORE_SECTIONS:
            words += order.more
        case Takes.TEXT:
            words += order.text.split()
    return words


def _train(plan: AddTrain) -> list[str | None]:
    usual = AddTrain(plan.number, plan.origin)
    place = ["on", plan.origin, plan.direction] if plan.direction else ["from", plan.origin]
    words: list[str | None] = ["train", plan.number, *place]
    if plan.destination:
        words += "to", plan.destination
    for figure in TRAIN_FIGURES:
        if (value := getattr(plan, figure)) != getattr(usual, figure):
            words += figure, str(value).removesuffix(".0")
    if plan.dwell != usual.dwell:
        words += "dwell", spell_time(plan.dwell)
    if plan.departure > 0:
        words += "departs", spell_time(plan.departure)
    return [*words, None if plan.stops else "passing", "shunting" if plan.shunts else None]


def _unless_station(element: str) -> str | None:
    return None if element == STATION else element
