"""Works out by how much passenger information leads Stůj, and where it must start (TS 4.1)."""

from fractions import Fraction
from typing import NamedTuple

from jop.design.ways import Way


class StujStart(NamedTuple):
    """Where and when the fastest train of a row starts Stůj."""

    metres: float
    """From the crossing's axis to the start of the approach."""
    t_zvs: float
    speed: int


def lead(way: Way, section: str, stuj: StujStart) -> Fraction | None:
    """The seconds from a train's entering the section until Stůj; None if it is off the way."""
    if (border := way.borders.get(section)) is None:
        return None
    run = way.time_from(border, stuj.speed) - way.time_from(stuj.metres, stuj.speed)
    return run + Fraction(stuj.t_zvs)


def early_enough(way: Way, stuj: StujStart, walking_time: float) -> str | None:
    """The nearest section whose occupation leads Stůj by the walking time, if there is one.

    No train runs in from beyond a buffer stop, so the section before one is early enough.
    """
    sections = (name for name, border in way.borders.items() if border >= stuj.metres)
    found = next((s for s in sections if (lead(way, s, stuj) or 0) >= walking_time), None)
    return found or (None if way.from_line else next(reversed(way.borders), None))
