"""The pieces of equipment that can fail, and the names by which messages and files know them."""

from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

CHANNELS = (1, 2)
"""A mast's light has two channels (TS 2.23), and a mast has two sound sources (TS 2.25)."""


class PartKind(StrEnum):
    LAMP = "lamp"
    SOUND = "sound"
    RECEIVER = "receiver"
    INFORMATION = "info"
    BARRIERS = "barriers"
    TIMER = "timer"
    DETECTOR = "detector"
    KEY = "key"
    DETECTION = "detection"
    INTERLOCKING = "interlocking"
    MAINS = "mains"
    BLOCK = "block"
    CROSSING = "crossing"


class Part(NamedTuple):
    """One part of an element. A doubled one has a channel, and one on a mast names that too."""

    kind: PartKind
    mast: str = ""
    channel: int | None = None

    @property
    def place(self) -> str:
        """The mast and the channel, as in `A1`; empty for a part that is not doubled."""
        return "" if self.channel is None else f"{self.mast}{self.channel}"

    @property
    def name(self) -> str:
        """The stored and transmitted form, such as `lamp A1` or `info`."""
        return f"{self.kind} {self.place}" if self.place else self.kind.value

    @property
    def twin(self) -> "Part | None":
        """The other channel, on the same mast if any, which stands in for this one."""
        if self.channel is None:
            return None
        return self._replace(channel=next(each for each in CHANNELS if each != self.channel))


@lru_cache(maxsize=1024)
def part_named(name: str) -> Part:
    """Reads a `Part.name` back. Check a name from outside against the station's parts first."""
    kind, _, place = name.partition(" ")
    return Part(PartKind(kind), place[:-1], int(place[-1]) if place else None)


RECEIVER = Part(PartKind.RECEIVER)
INFORMATION = Part(PartKind.INFORMATION)
BARRIERS = Part(PartKind.BARRIERS)
TIMERS = tuple(Part(PartKind.TIMER, channel=channel) for channel in CHANNELS)
"""The two independent timers of the pre-ring time (TS 2.11)."""
DETECTOR = Part(PartKind.DETECTOR)
KEY = Part(PartKind.KEY)
DETECTION = Part(PartKind.DETECTION)
INTERLOCKING = Part(PartKind.INTERLOCKING)
MAINS = Part(PartKind.MAINS)
SIGNAL_LAMP = Part(PartKind.LAMP)
"""With it failed the signal is dark, which means stop."""
BLOCK = Part(PartKind.BLOCK)
LINE_CROSSING = Part(PartKind.CROSSING)
"""A crossing out on the line. The neighbour supervises it, and tells of it by telephone."""
