"""The sounds that there are, and what the player and its speaker process say to each other."""

from enum import StrEnum
from pathlib import Path

from jop.paths import RESOURCES

READY = "ready"
"""The speaker's one line of output: it has a device, and every sound is loaded."""


class Sound(StrEnum):
    """A sound of the desk. Its file holds one period, which is played in a loop."""

    ALARM = "alarm"
    PROMPT = "prompt"
    CHIME = "chime"
    STUJ = "stuj"
    VOLNO = "volno"

    @property
    def file(self) -> Path:
        return RESOURCES / "sounds" / f"{self}.wav"
