"""Scripts in an exercise: the script language, `until CONDITION`, and who may do what."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Literal, TypeAlias

from msgspec import Struct

from jop.language import msg, template
from jop.protocol.actions import DeskWork, Order, WrittenOrder
from jop.protocol.field import PanelButton, PanelNup
from jop.reading.words import Names, Unreadable, Words, read_each
from jop.script.grammar import Grammar
from jop.script.statements import Act, Scripted, Statement, Wait
from jop.station.model import Station
from jop.training.exercises.conditions import Condition, ConditionReader

Author: TypeAlias = Literal["events", "solution", "trainee"]

_UNTIL = re.compile(r"\s*until\s+([^#]*)", re.IGNORECASE)
_AUTOPILOT = Names(template("the word autopilot"), ["autopilot"])


class Until(Struct, frozen=True):
    condition: Condition


class HandOver(Struct, frozen=True):
    """The simulated dispatcher works the timetable from here on."""


class Instruction(Struct, frozen=True):
    line: int
    statement: Statement | Until | HandOver


Program: TypeAlias = tuple[Instruction, ...]


def read_program(
    file: Path, lines: Iterable[tuple[int, str]], station: Station, author: Author
) -> Program:
    """Reads what that author may write. Raises InputError, naming each wrong statement."""
    grammar, conditions = Grammar(station), ConditionReader(station)

    def read(number: int, text: str) -> Instruction | None:
        if until := _UNTIL.match(text):
            return Instruction(number, Until(conditions.read(until[1], history=author != "events")))
        if author == "solution" and Words(text).next_is(_AUTOPILOT):
            return Instruction(number, HandOver())
        words = Words(text)
        return Instruction(number, _allowed(grammar.read(words), author)) if words else None

    return read_each(file, lines, read)


def actions_of(program: Program) -> list[Scripted]:
    statements = (instruction.statement for instruction in program)
    return [action for each in statements if isinstance(each, Act) for action in each.actions]


def _allowed(statement: Statement, author: Author) -> Statement:
    action = statement.actions[0] if isinstance(statement, Act) else None
    if author == "events":
        if isinstance(action, Order | DeskWork) or not isinstance(statement, Act | Wait):
            raise Unreadable(
                msg("an event takes only what happens in the field, `wait` and `until`")
            )
    elif action and not isinstance(
        action, Order | DeskWork | PanelButton | PanelNup | WrittenOrder
    ):
        raise Unreadable(msg("this happens in the field; only an operator's actions can be played"))
    return statement
