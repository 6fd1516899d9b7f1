"""What a desk needs to offer exercises. Whoever opens the desk gives it, and starts the choice."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from jop.protocol.training import Card, PastResult


class CatalogueEntry(NamedTuple):
    file: Path
    card: Card | None
    error: str = ""
    """Why it has no card."""


@dataclass
class ExerciseCatalogue:
    exercises: Callable[[], list[CatalogueEntry]]
    results: Callable[[], list[PastResult]]
    """Everybody's, oldest first. Raises InputError."""
    language: str | None = None
    trainee: str = ""
    """Empty for the machine's own user."""
    exam: bool = False
    current: Path | None = None
    chosen: Path | None = None
    """The exercise to be started once the window has closed."""
    free: bool = False
    """Whether only its station is wanted, in free running."""
