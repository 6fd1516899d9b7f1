"""What a shift is set up with, and what a desk is told of a saved shift or exercise."""

from datetime import datetime
from typing import Annotated

from msgspec import Meta

from jop.protocol.terms import DAY, HOUR, MINUTE, Millis, Value, Worded
from jop.protocol.training import Card

USUAL_LENGTH = 2 * HOUR
SHORTEST, LONGEST = MINUTE, DAY


class Traffic(Worded):
    QUIET = "quiet", "Quiet"
    NORMAL = "normal", "As the timetable has it"
    BUSY = "busy", "Busy"


class Faults(Worded):
    NONE = "none", "No faults"
    FEW = "few", "A few faults"
    MANY = "many", "Many faults"


class Shift(Value, frozen=True):
    start: Annotated[Millis, Meta(ge=0, le=DAY)]
    """The time of day."""
    length: Annotated[Millis, Meta(ge=SHORTEST, le=LONGEST)] = USUAL_LENGTH
    traffic: Traffic = Traffic.NORMAL
    faults: Faults = Faults.NONE
    seed: int = 0
    opening: bool = False
    """Whether an extra train is announced at once, if the timetable has none just then."""


class SavedHead(Value, frozen=True):
    """What a saved run says of itself."""

    saved: datetime
    card: Card
    now: Millis
    """How far it has come."""
    trainee: str = ""
    exam: bool = False
