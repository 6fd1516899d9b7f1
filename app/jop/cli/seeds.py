"""The option `--seed` of the commands that run an exam."""

from collections.abc import Callable
from secrets import randbelow
from typing import Any, TypeVar

import click

LARGEST = 2**53
"""That every client's JSON can hold."""

_Command = TypeVar("_Command", bound=Callable[..., Any])


def random_seed() -> int:
    """A seed that is short enough to be read out."""
    return randbelow(10_000)


def seed_option(help_text: str) -> Callable[[_Command], _Command]:
    return click.option("--seed", metavar="N|random", callback=_read, help=help_text)


def _read(context: click.Context, option: click.Parameter, text: str | None) -> int | None:
    if text is None:
        return None
    if text == "random":
        return random_seed()
    whole = click.INT.convert(text, option, context)
    return int(click.IntRange(0, LARGEST).convert(whole, option, context))
