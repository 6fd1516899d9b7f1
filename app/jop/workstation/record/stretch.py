"""A stretch of a run that is to be saved as a script."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple, TypeAlias

from jop.protocol.terms import Millis


class Stretch(NamedTuple):
    since: Millis
    until: Millis
    through: int | None = None
    """The last entry that counts, for an attempt that a rewind has undone."""


Scribe: TypeAlias = Callable[[Stretch, Path], None]
"""Writes the script, or raises InputError. It needs the interlocking, which a desk has not."""
