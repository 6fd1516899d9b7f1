"""Finds inputs that no real crossing has, and mandatory times that are set otherwise."""

from collections.abc import Callable, Iterator

from jop.design import formulas
from jop.language import msg, template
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

_ANNEX = template("TS annex B")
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
            cause = msg(
                "{name} is {value}, but no such crossing has less than {bound}",
                name=name,
                value=figure(value),
                bound=figure(bound),
            )
            yield warning((*key, name), _ANNEX, cause, msg("give the real {name}", name=name))
    for name, bound in most.items():
        if (value := getattr(spec.inputs, name)) > bound:
            cause = msg(
                "{name} is {value}, but the slowest moves at {bound} km/h at most",
                name=name,
                value=figure(value),
                bound=bound,
            )
            yield warning((*key, name), _ANNEX, cause, msg("give the real {name}", name=name))


def check_road_users(spec: StationSpec, is_written: Callable[[Key], bool]) -> Iterator[Finding]:
    """TS annex B: the default user is a pedestrian, which a road crossing must not take unasked."""
    pedestrian = Inputs(d_p=0)
    for name, crossing in spec.crossings.items():
        key = ("crossings", name, "inputs")
        if crossing.kind is CrossingKind.ROAD and not is_written((*key, "d_s")):
            cause = msg(
                "road crossing {name} states no vehicle, so it is calculated for a "
                "pedestrian of {d_s} m at {v_s} km/h",
                name=name,
                d_s=figure(pedestrian.d_s),
                v_s=figure(crossing.inputs.V_s),
            )
            yield warning(key, _ANNEX, cause, msg("give `d_s` and `V_s`: 22 and 5 for a lorry"))


def check_mandatory_times(crossing: Crossing) -> Iterator[Finding]:
    spec, key = crossing.spec, ("crossings", crossing.id)
    is_vzpk = spec.kind is CrossingKind.VZPK
    least, most = formulas.transmitter_times(spec.inputs)
    if not least <= spec.transmitter <= most:
        clause = "TS 3.8" if is_vzpk and not formulas.is_long(spec.inputs) else "TS3 2.14"
        time = figure(spec.transmitter)
        cause = msg(
            "a transmitter's command holds for {time} s, not {least} to {most} s",
            time=time,
            least=least,
            most=most,
        )
        fix = msg(
            "set transmitter = {transmitter_time}",
            transmitter_time=formulas.transmitter_time(spec.inputs),
        )
        yield warning((*key, "transmitter"), clause, cause, fix)
    if spec.long_stuj > LONG_STUJ or (is_vzpk and spec.long_stuj < LONG_STUJ):
        cause = msg(
            "long Stůj is reported after {long_stuj} s, not after 5 minutes",
            long_stuj=figure(spec.long_stuj),
        )
        yield warning(
            (*key, "long_stuj"),
            "TS 3.18",
            cause,
            msg("set long_stuj = {long_stuj}", long_stuj=LONG_STUJ),
        )


def check_battery(station: Station) -> Iterator[Finding]:
    """TS 3.21: the crossings work for eight hours with no mains."""
    if station.crossings and (time := station.spec.times.battery) < BATTERY:
        cause = msg("the battery lasts {time} s, less than 8 hours", time=figure(time))
        yield warning(
            ("times", "battery"), "TS 3.21", cause, msg("set battery = {battery}", battery=BATTERY)
        )
