"""The exercises that a desk offers. The command line supplies them, and starts the chosen one."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from jop.protocol.shifts import SavedHead, Shift
from jop.protocol.training import Card, PastResult


class CatalogueEntry(NamedTuple):
    """An exercise's file, with its card if it could be loaded."""

    file: Path
    card: Card | None
    error: str = ""
    """Why the file could not be loaded."""
    exam_card: Card | None = None
    """What an exam shows in place of the card."""


class SavedEntry(NamedTuple):
    """A saved shift's or exercise's file, with its head if it could be read."""

    file: Path
    head: SavedHead | None
    error: str = ""


@dataclass
class ExerciseCatalogue:
    """The exercises and the past results, and the user's choice, which outlives the window."""

    exercises: Callable[[], list[CatalogueEntry]]
    results: Callable[[], list[PastResult]]
    """Reads all trainees' past results, oldest first. Raises InputError."""
    language: str | None = None
    stations: Callable[[], dict[str, Path]] = dict
    """Lists the bundled stations' files, by their names."""
    saves: Callable[[], list[SavedEntry]] = list
    """Lists what has been saved, the latest first."""
    following: Callable[[str], CatalogueEntry | None] = lambda name: None
    """Finds the exercise that is taught after the one of that name."""
    trainee: str = ""
    """The name to keep results under; empty for the one that was last given."""
    exam: bool = False
    seed: int | None = None
    """What the next exam is varied with; None for a new seed."""
    current: Path | None = None
    chosen: Path | None = None
    """The exercise to be started once the window has closed."""
    free: bool = False
    """Whether to open just the chosen exercise's station, in free running."""
    shift: Shift | None = None
    """With it, `chosen` is the station at which to work this shift."""
    resumes: bool = False
    """Whether `chosen` is a saved file."""
