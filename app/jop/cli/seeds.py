"""The option `--seed` of the commands that run an exam."""

from collections.abc import Callable
from secrets import randbelow
from typing import Any, TypeVar

import click

from jop.language import msg

MOST_DIGITS = 15
"""So that every client's JSON can hold a seed."""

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
    if not (text.isascii() and text.isdigit() and len(text) <= MOST_DIGITS):
        raise click.BadParameter(
            msg(
                "write a whole number of up to {most_digits} digits, or random",
                most_digits=MOST_DIGITS,
            )
        )
    return int(text)
