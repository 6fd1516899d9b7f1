"""Reads the statements that bring a simulated train, or do something to one."""

from collections.abc import Callable
from typing import Any, TypeVar

import msgspec

from jop.language import msg, template
from jop.protocol import actions
from jop.protocol.terms import Direction, ElementKind
from jop.reading.fitting import first_misfit
from jop.reading.words import Names, Unreadable, Words
from jop.script.statements import Act, Statement

TRAIN_FIGURES = ("length", "speed", "acceleration", "braking")

_DIRECTIONS = Names(template("a direction"), Direction)
_OPTIONS = Names(
    template("an option of a train"),
    [*TRAIN_FIGURES, "to", "dwell", "departs", "passing", "shunting", "caution"],
)
_Stimulus = TypeVar("_Stimulus", actions.AddTrain, actions.DivideTrain)


def train_number(words: Words) -> str:
    return words.word(msg("the train's number"))


class TrainGrammar:
    def __init__(self, names_of: Callable[..., Names]) -> None:
        """`names_of` gives the station's elements of some kinds."""
        self._of = names_of
        self.readers: dict[str, Callable[[Words], Statement]] = {
            "train": self._train,
            "hold": lambda words: Act((actions.HoldTrain(train_number(words), True),)),
            "go": lambda words: Act((actions.HoldTrain(train_number(words), False),)),
            "reverse": lambda words: Act((actions.ReverseTrain(train_number(words)),)),
            "order": lambda words: Act((actions.WrittenOrder(train_number(words)),)),
            "remove": lambda words: Act((actions.RemoveTrain(train_number(words)),)),
            "join": _join,
            "divide": _divide,
        }

    def _train(self, words: Words) -> Act:
        plan: dict[str, Any] = {"number": train_number(words)}
        match words.one_of(msg("from, on or of"), ("from", "on", "of")):
            case "from":
                plan["origin"] = words.name(self._of(ElementKind.LINE))
            case "on":
                plan["origin"] = words.name(self._of(ElementKind.SECTION))
                plan["direction"] = words.name(_DIRECTIONS)
            case _:
                plan |= {"origin": "", "vehicles": train_number(words)}
                if words.next_is(_DIRECTIONS):
                    plan["direction"] = words.name(_DIRECTIONS)
        while words:
            plan.update(self._option(words, plan))
        return Act((_checked(plan, actions.AddTrain),))

    def _option(self, words: Words, plan: dict[str, Any]) -> dict[str, object]:
        match option := words.name(_OPTIONS):
            case "to":
                return {"destination": words.name(self._of(ElementKind.LINE))}
            case "dwell":
                return {"dwell": words.time()}
            case "departs":
                return {"departure": words.time()}
            case "passing":
                return {"stops": False}
            case "shunting":
                return {"shunts": True}
            case "caution":
                crossing = words.name(self._of(ElementKind.CROSSING))
                return {"cautions": (*plan.get("cautions", ()), crossing)}
        return {option: _figure(words, msg("the {option}", option=option))}


def _join(words: Words) -> Act:
    return Act(
        (actions.JoinTrains(train_number(words), words.word(msg("the other train's number"))),)
    )


def _divide(words: Words) -> Act:
    order = {
        "number": train_number(words),
        "rear": words.word(msg("a number for the rear part")),
        "length": _figure(words, msg("the length of the rear part")),
    }
    return Act((_checked(order, actions.DivideTrain),))


def _figure(words: Words, what: str) -> float:
    number = words.number(what)
    return int(number) if number.is_integer() else number


def _checked(fields: dict[str, Any], kind: type[_Stimulus]) -> _Stimulus:
    try:
        return msgspec.convert(fields, kind)
    except msgspec.ValidationError as error:
        raise Unreadable(
            msg("the train's {cause}", cause=first_misfit(fields, kind, error))
        ) from None
