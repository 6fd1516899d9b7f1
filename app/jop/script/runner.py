"""Plays a script's statements on a driver and collects the failures."""

from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from jop.protocol.actions import DONE, Answer, Order
from jop.protocol.terms import STATION, Result
from jop.script.driver import Driver, act_all
from jop.script.statements import Act, Expect, Line, Pause, Respond, Screenshot, Show, Wait
from jop.text import fold


class Failure(NamedTuple):
    file: Path
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


def play(
    file: Path, lines: Sequence[Line], driver: Driver, say: Callable[[str], None] = print
) -> list[Failure]:
    """A failed `expect` lets the script go on. An unexpected refusal ends it."""
    return list(_Player(file, driver, say).play(lines))


class _Player:
    def __init__(self, file: Path, driver: Driver, say: Callable[[str], None]) -> None:
        self._file = file
        self._driver = driver
        self._say = say
        self._result = "none"

    def play(self, lines: Sequence[Line]) -> Iterator[Failure]:
        for line, following in zip_longest(lines, lines[1:]):
            if isinstance(expect := line.statement, Expect):
                found = self._read(expect.element, expect.field)
                if fold(found) != fold(expect.value):
                    subject = f"{_written(expect.element)} {expect.field}"
                    message = f"expected {subject} {expect.value}, found {found}"
                    yield Failure(self._file, line.number, message)
                continue
            answer = self._carry_out(line)
            if answer.result is Result.REFUSED and not _asks_for_result(following):
                reasons = "; ".join(map(str, answer.obstacles)) or "it is not offered"
                yield Failure(self._file, line.number, f"`{line.text}` was refused: {reasons}")
                return

    def _carry_out(self, line: Line) -> Answer:
        driver = self._driver
        match line.statement:
            case Act(actions):
                answer = act_all(driver, actions)
                is_command = isinstance(actions[0], Order) or answer.result is Result.REFUSED
                return self._note(answer) if is_command else answer
            case Respond("ack"):
                return driver.acknowledge()
            case Respond(how):
                return self._note(driver.confirm() if how == "confirm" else driver.abort())
            case Wait(time):
                driver.wait(time)
            case Pause(seconds):
                driver.pause(seconds)
            case Screenshot(file):
                driver.screenshot(file)
            case Show(element, field):
                self._say(f"{_written(element)} {field} {self._read(element, field)}")
        return DONE

    def _note(self, answer: Answer) -> Answer:
        self._result = answer.result
        return answer

    def _read(self, element: str, field: str) -> str:
        return self._result if element == "command" else self._driver.read(element, field)


def _written(element: str) -> str:
    return "interlocking" if element == STATION else element


def _asks_for_result(line: Line | None) -> bool:
    statement = line.statement if line else None
    return isinstance(statement, Expect | Show) and statement.element == "command"
