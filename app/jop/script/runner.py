"""Plays a script's statements on a driver and collects the failures."""

from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from jop.errors import InputError
from jop.language import msg, speaking, worded
from jop.paths import user_data
from jop.protocol.actions import DONE, Answer, DeskWork, Order
from jop.protocol.terms import Result
from jop.script.driver import Driver, act_all
from jop.script.fields import written_name
from jop.script.statements import (
    Act,
    Expect,
    Line,
    Pause,
    Respond,
    Screenshot,
    Show,
    SkipAhead,
    Wait,
)
from jop.text import fold

MAX_SCREENSHOTS = 10
"""The failures of one script that get a screenshot. On a broken window each line may fail."""


class WindowError(Exception):
    """The window does not let a person see or do what a statement needs. The text says why."""


class Failure(NamedTuple):
    file: Path
    line: int
    message: str
    screenshot: Path | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


def play(
    file: Path,
    lines: Sequence[Line],
    driver: Driver,
    say: Callable[[str], None] = print,
    save_screenshot: Callable[[int], Path] | None = None,
    language: str = "en",
) -> list[Failure]:
    """Plays statements, and returns the failures. `say` gets what `show` prints.

    The script goes on after a failed `expect` or `show`. An unexpected refusal ends it, and so
    does a command that the window does not take. `save_screenshot` is called at the moment of a
    failure, with its line. Failures are worded in `language`, whatever the window's is.
    """
    failures: list[Failure] = []
    for line, message in _Player(driver, say, language).play(lines):
        failure = Failure(file, line.number, message)
        if save_screenshot and len(failures) < MAX_SCREENSHOTS:
            try:
                failure = failure._replace(screenshot=save_screenshot(line.number))
            except InputError as error:
                with speaking(language):
                    message = msg(
                        "{failure} (no screenshot: {error})", failure=message, error=error
                    )
                failure = failure._replace(message=message)
        failures.append(failure)
    return failures


def screenshot_folder() -> Path:
    """Returns where failures' screenshots go when there is no report to put them beside."""
    return user_data().absolute() / "screenshots"


def screenshots_of(failures: Sequence[Failure]) -> list[Path]:
    return [failure.screenshot for failure in failures if failure.screenshot]


class _Player:
    def __init__(self, driver: Driver, say: Callable[[str], None], language: str) -> None:
        self._driver = driver
        self._language = language
        self._say = say
        self._result = "none"

    def play(self, lines: Sequence[Line]) -> Iterator[tuple[Line, str]]:
        """Yields each line that fails, with the reason, before it plays the next."""
        for line, following in zip_longest(lines, lines[1:]):
            try:
                if isinstance(line.statement, Expect):
                    message = self._check(line.statement)
                else:
                    answer = self._carry_out(line)
                    with speaking(self._language):
                        message = _refusal(line, answer, following)
            except WindowError as error:
                with speaking(self._language):
                    message = msg("`{line}` failed: {error}", line=line.text, error=error)
            if message:
                yield line, message
                if not isinstance(line.statement, Expect | Show):
                    return

    def _check(self, expect: Expect) -> str | None:
        found = self._read(expect.element, expect.field)
        if fold(found) == fold(expect.value):
            return None
        subject = f"{written_name(expect.element)} {expect.field}"
        with speaking(self._language):
            return msg(
                "expected {subject} {value}, found {found}",
                subject=subject,
                value=expect.value,
                found=found,
            )

    def _carry_out(self, line: Line) -> Answer:
        driver = self._driver
        match line.statement:
            case Act(actions):
                answer = act_all(driver, actions)
                is_command = (
                    isinstance(actions[0], Order | DeskWork) or answer.result is Result.REFUSED
                )
                return self._note(answer) if is_command else answer
            case Respond("ack"):
                return driver.acknowledge()
            case Respond(how):
                return self._note(driver.confirm() if how == "confirm" else driver.abort())
            case Wait(time):
                driver.wait(time)
            case SkipAhead():
                return self._note(driver.skip())
            case Pause(seconds):
                driver.pause(seconds)
            case Screenshot(file):
                driver.screenshot(file)
            case Show(element, field):
                self._say(f"{written_name(element)} {field} {self._read(element, field)}")
        return DONE

    def _note(self, answer: Answer) -> Answer:
        self._result = answer.result
        return answer

    def _read(self, element: str, field: str) -> str:
        return self._result if element == "command" else self._driver.read(element, field)


def _refusal(line: Line, answer: Answer, following: Line | None) -> str | None:
    """Words a refusal as a failure, unless the next statement asks for the command's result."""
    after = following.statement if following else None
    is_expected = isinstance(after, Expect | Show) and after.element == "command"
    if answer.result is not Result.REFUSED or is_expected:
        return None
    reasons = "; ".join(
        worded(each.why.text, element=each.element, detail=each.detail) for each in answer.obstacles
    )
    return msg(
        "`{line}` was refused: {reasons}",
        line=line.text,
        reasons=reasons or msg("it is not offered"),
    )
