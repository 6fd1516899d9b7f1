"""What a script needs from whatever runs it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from jop.protocol.actions import Answer
from jop.protocol.terms import Millis, Result
from jop.script.statements import Scripted


class Driver(Protocol):
    def act(self, action: Scripted) -> Answer: ...

    def confirm(self) -> Answer: ...

    def abort(self) -> Answer: ...

    def acknowledge(self) -> Answer: ...

    def wait(self, ms: Millis) -> None: ...

    def skip(self) -> Answer: ...

    def pause(self, seconds: float) -> None: ...

    def screenshot(self, path: Path) -> None: ...

    def read(self, element: str, field: str) -> str: ...

    def close(self) -> None: ...


def act_all(driver: Driver, actions: Sequence[Scripted]) -> Answer:
    """Takes one statement's actions, and gives the first refusal, or else the last answer."""
    answers = [driver.act(action) for action in actions]
    return next((answer for answer in answers if answer.result is Result.REFUSED), answers[-1])
