"""Finds inputs that no real crossing has, and mandatory times that are set otherwise."""

from collections.abc import Callable, Iterator

from jop.design import formulas
from jop.protocol.terms import CrossingKind
from jop.reading.findings import Finding, Key, figure, warning
from jop.station.format import Inputs, StationSpec
from jop.station.model import SHUNTING_SPEED, Crossing, Station

LONG_STUJ = 300
"""Seconds of Stůj after which the operator is told (TS 3.18)."""
BATTERY = 8 * 3600
"""The least seconds of work with no mains (TS 3.21)."""
DANGER_ZONE, TRACK_SPACING = 5, 4
"""Ours: the least metres of a crossing over one track, and for each further one."""

_ANNEX = "TS annex B"
_LEAST = {"d_s": 3, "s_p": 1.5, "t_r": 1, "t_b1": 6, "t_b2": 3, "d_v": 20}
"""Ours: the user and the safety times of annex B, and the least that can be built or run."""
_FASTEST_USER = {CrossingKind.VZPK: 3, CrossingKind.ROAD: 5}


def least_length(tracks: int) -> int:
    """The least d_p of a crossing over that many tracks."""
    return DANGER_ZONE + TRACK_SPACING * (tracks - 1)


def check_inputs(crossing: Crossing) -> Iterator[Finding]:
    """TS annex B: the inputs are those of a real crossing, since every time follows from them."""
    spec, key = crossing.spec, ("crossings", crossing.id, "inputs")
    least = {"d_p": least_length(len(spec.tracks)), **_LEAST}
    most = {"V_s": _FASTEST_USER[spec.kind], "V_v": SHUNTING_SPEED}
    for name, bound in least.items():
        if (value := getattr(spec.inputs, name)) < bound:
            cause = f"{name} is {figure(value)}, but no such crossing has less than {figure(bound)}"
            yield warning((*key, name), _ANNEX, cause, f"give the real {name}")
    for name, bound in most.items():
        if (value := getattr(spec.inputs, name)) > bound:
            cause = f"{name} is {figure(value)}, but the slowest moves at {bound} km/h at most"
            yield warning((*key, name), _ANNEX, cause, f"give the real {name}")


def check_road_users(spec: StationSpec, is_written: Callable[[Key], bool]) -> Iterator[Finding]:
    """TS annex B: the default user is a pedestrian, which a road crossing must not take unasked."""
    pedestrian = Inputs(d_p=0)
    for name, crossing in spec.crossings.items():
        key = ("crossings", name, "inputs")
        if crossing.kind is CrossingKind.ROAD and not is_written((*key, "d_s")):
            cause = (
                f"road crossing {name} states no vehicle, so it is calculated for a pedestrian "
                f"of {figure(pedestrian.d_s)} m at {figure(crossing.inputs.V_s)} km/h"
            )
            yield warning(key, _ANNEX, cause, "give `d_s` and `V_s`: 22 and 5 for a lorry")


def check_mandatory_times(crossing: Crossing) -> Iterator[Finding]:
    spec, key = crossing.spec, ("crossings", crossing.id)
    is_vzpk = spec.kind is CrossingKind.VZPK
    least, most = formulas.transmitter_times(spec.inputs)
    if not least <= spec.transmitter <= most:
        clause = "TS 3.8" if is_vzpk and not formulas.is_long(spec.inputs) else "TS3 2.14"
        time = figure(spec.transmitter)
        cause = f"a transmitter's command holds for {time} s, not {least} to {most} s"
        fix = f"set transmitter = {formulas.transmitter_time(spec.inputs)}"
        yield warning((*key, "transmitter"), clause, cause, fix)
    if spec.long_stuj > LONG_STUJ or (is_vzpk and spec.long_stuj < LONG_STUJ):
        cause = f"long Stůj is reported after {figure(spec.long_stuj)} s, not after 5 minutes"
        yield warning((*key, "long_stuj"), "TS 3.18", cause, f"set long_stuj = {LONG_STUJ}")


def check_battery(station: Station) -> Iterator[Finding]:
    """TS 3.21: the crossings work for eight hours with no mains."""
    if station.crossings and (time := station.spec.times.battery) < BATTERY:
        cause = f"the battery lasts {figure(time)} s, less than 8 hours"
        yield warning(("times", "battery"), "TS 3.21", cause, f"set battery = {BATTERY}")
