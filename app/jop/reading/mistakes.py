"""Reads on past a bad line, so that users get all their mistakes at once."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

from jop.errors import InputError
from jop.reading.words import Unreadable

MAX_ERRORS = 20

_Line = TypeVar("_Line")
_Read = TypeVar("_Read")


def read_each(
    file: Path, lines: Iterable[tuple[int, _Line]], read: Callable[[int, _Line], _Read | None]
) -> tuple[_Read, ...]:
    """What `read` makes of the numbered lines. Raises InputError, naming each Unreadable one."""
    found, errors = [], []
    for number, line in lines:
        try:
            if (item := read(number, line)) is not None:
                found.append(item)
        except Unreadable as error:
            errors.append(str(InputError.at(file, number, str(error))))
            if len(errors) == MAX_ERRORS:
                break
    if errors:
        raise InputError("\n".join(errors))
    return tuple(found)
