"""Writes an action as the statement that gives it."""

import unicodedata

from jop.protocol import actions, field
from jop.protocol.actions import AddTrain, Order
from jop.protocol.calls import Say
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.terms import STATION, Millis
from jop.reading.words import quoted
from jop.script.fields import written_name
from jop.script.grammar import BOX
from jop.script.statements import Scripted
from jop.script.train_grammar import TRAIN_FIGURES

_BUTTON_WORDS = {button: word for word, button in BOX.items()}


def spell(action: Scripted) -> str:
    return " ".join(quoted(word) for word in _words(action) if word)


def spell_time(time: Millis) -> str:
    return f"{time / 1000:.3f}".rstrip("0").removesuffix(".") + "s"


def _words(action: Scripted) -> list[str | None]:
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
        case actions.JoinTrains(number, other):
            return ["join", number, other]
        case actions.DivideTrain(number, rear, length):
            return ["divide", number, rear, str(length).removesuffix(".0")]
        case Say(phrase, subject, line, time):
            slots = ["to", line] * bool(line) + ([] if time is None else ["at", spell_time(time)])
            return ["say", phrase, written_name(subject), *slots]
        case actions.WriteNote(text):
            return ["note", *_plain(text).split()]
        case actions.SwitchSetter(on, train):
            return ["auto", "on" if on else "off", train]
        case actions.WorkNeighbour(line, worked):
            return ["neighbour", line, "worked" if worked else "unworked"]
        case actions.Obstruct(crossing, obstructed):
            return ["obstacle", crossing, "on" if obstructed else "off"]
        case actions.TakeKey(section, taken):
            return ["key", section, "out" if taken else "in"]
        case _:
            return _button(action)


def _button(button: field.CrossingButton) -> list[str | None]:
    match button:
        case field.Transmitter(crossing, command):
            return ["transmitter", crossing, str(command or "")]
        case field.DriverRequest(crossing, track, direction, by):
            return ["request" if by == "radio" else "button", crossing, track, direction]
        case field.PanelButton(crossing, which, pressed):
            return ["panel", crossing, _BUTTON_WORDS[which, pressed]]
        case field.PanelNup(crossing, track, direction):
            return ["panel", crossing, "nup", track, direction]
        case field.BoxButton(crossing, which, pressed):
            # Letting go of the test button does nothing, and so has no statement.
            return ["box", crossing, _BUTTON_WORDS.get((which, pressed))]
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
        case Takes.STACK_ENTRY if entry := order.entry:
            among = () if entry.among is None else ("of", str(entry.among))
            words += str(entry.place), *among, *_order(entry.route)
        case Takes.TEXT | Takes.TRAIN | Takes.TRAIN_AND_TEXT:
            words += _plain(order.text).split()
    return words


def _plain(text: str) -> str:
    """A note's text without what a script file cannot hold, and still a note if it was one."""
    letters = "".join(each if each.isprintable() else " " for each in text)
    composed = unicodedata.normalize("NFC", letters)
    plain = "".join(each for each in composed if not unicodedata.category(each).startswith("M"))
    plain = plain.replace("„", '"').replace("“", '"') if '"' in plain else plain
    return plain if plain.strip() or not text.strip() else "?"


def _train(plan: AddTrain) -> list[str | None]:
    usual = AddTrain(plan.number, plan.origin)
    place = ["on", plan.origin, plan.direction] if plan.direction else ["from", plan.origin]
    words: list[str | None] = ["train", plan.number]
    words += ["of", plan.vehicles, plan.direction] if plan.vehicles else place
    words += (word for crossing in plan.cautions for word in ("caution", crossing))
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
