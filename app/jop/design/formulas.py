"""The formulas of the crossing table, in exact arithmetic: floats turn 481 m into 482.

TS gives t_v and t_ks. The others were fitted to the worked example in its annex B.
"""

from fractions import Fraction
from functools import lru_cache
from math import ceil, floor

from msgspec.structs import replace

from jop.station.format import CriticalSpec, CrossingSpec, Inputs

TURN = 3
"""t_ZSP: seconds for each turn of more than 30° between barriers (TS B.3)."""
INTERLOCKING_MARGIN = 30
"""t_bpSZZ: the safety time in seconds when the interlocking fails (TS annex B)."""
ROUNDING = 0.01
"""Seconds by which a time printed to two places may differ from the exact one."""
LONG_CROSSING = 40
"""Metres of d_p above which a transmitter's command has a time of its own (TS3 2.14)."""
TRANSMITTER, TRANSMITTER_TOLERANCE = 120, 12
"""The "about 120 s" for which that command holds otherwise. The tolerance is ours."""


@lru_cache(maxsize=4096)
def exact(figure: float) -> Fraction:
    """Converts a float to the decimal number that was typed, not the binary one nearest to it."""
    return Fraction(f"{figure:.6f}")


def running_time(metres: Fraction, speed: float) -> Fraction:
    return metres * Fraction(18, 5) / exact(speed)


def seconds_for(metres: float, speed: float) -> float:
    """The running time in floats, for searches that add up many and allow for ROUNDING."""
    return metres * 3.6 / speed


def clearing_length(inputs: Inputs) -> Fraction:
    """d_T: the metres that a user must cover to clear the crossing."""
    return exact(inputs.d_p) + exact(inputs.d_s)


def clearing_time(inputs: Inputs) -> Fraction:
    """t_v: the time in which the slowest user clears the crossing (TS B.3)."""
    return running_time(clearing_length(inputs), inputs.V_s) + TURN * inputs.turns


@lru_cache
def warning_time(inputs: Inputs) -> Fraction:
    """t_L: for how long Stůj must be given before a vehicle reaches the crossing."""
    return exact(inputs.t_r) + clearing_time(inputs) + exact(inputs.t_b1) + exact(inputs.t_b2)


def owed_warning(crossing: CrossingSpec) -> Fraction:
    """The t_L that the rows must give: the approved one, if it is longer than the inputs give."""
    calculated, approved = warning_time(crossing.inputs), exact(crossing.t_L)
    return approved if approved - calculated >= exact(ROUNDING) else calculated


def is_long(inputs: Inputs) -> bool:
    return inputs.d_p > LONG_CROSSING


def transmitter_times(inputs: Inputs) -> tuple[int, int]:
    """The least and the most seconds for which a transmitter's command may hold (TS3 2.14).

    At a long crossing they are 60 and 120 s more than a pedestrian's t_L.
    """
    if not is_long(inputs):
        return TRANSMITTER - TRANSMITTER_TOLERANCE, TRANSMITTER + TRANSMITTER_TOLERANCE
    pedestrian = Inputs(d_p=inputs.d_p)
    walk = warning_time(replace(inputs, d_s=pedestrian.d_s, V_s=pedestrian.V_s))
    return ceil(walk + 60), floor(walk + 120)


def transmitter_time(inputs: Inputs) -> int:
    """The middle of those times."""
    return sum(transmitter_times(inputs)) // 2


def needed_approach(warning: Fraction, speed: int) -> int:
    """L_p: the metres that a vehicle covers at that speed in the warning time."""
    return ceil(warning / running_time(Fraction(1), speed))


def postponement(built: float, needed: int, speed: int) -> int:
    """t_zv: how long Stůj may be put off, from L_ps and L_p; negative for a short approach."""
    return floor(running_time(exact(built) - needed, speed))


def signal_delay(warning: Fraction, run: Fraction) -> int:
    """t_n: how long a signal must wait after Stůj, given the shortest run to the crossing."""
    return max(0, ceil(warning - run))


def slow_passage(inputs: Inputs, metres: float) -> Fraction:
    """The time in which the longest, slowest train clears the crossing from that far away."""
    return running_time(exact(metres) + exact(inputs.s_p) / 2 + exact(inputs.d_v), inputs.V_v)


def critical_time(inputs: Inputs, row: CriticalSpec) -> Fraction:
    """t_k: the critical time, in which the longest, slowest train passes over L_D."""
    return exact(row.t_r) + running_time(exact(row.L_D) + exact(inputs.d_v), inputs.V_v)


def opening_time(inputs: Inputs, longest_approach: float) -> int:
    """t_ks: when the crossing may open by itself after the interlocking has failed (TS 3.7)."""
    return ceil(exact(inputs.t_rc) + INTERLOCKING_MARGIN + slow_passage(inputs, longest_approach))
