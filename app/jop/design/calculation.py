"""Calculates a crossing's table from its inputs, for comparison with the approved one."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from msgspec.structs import replace

from jop.design import formulas
from jop.design.ways import Way, Ways
from jop.protocol.terms import RouteKind
from jop.reading.findings import Key
from jop.station.crossings import approach_length, longest_approach
from jop.station.format import ApproachSpec, RouteRowSpec
from jop.station.model import SHUNTING_SPEED, Crossing, Passing


class Figures(NamedTuple):
    """What one row of the table for Stůj should say, for the worst movement that it serves."""

    key: Key
    approved: RouteRowSpec | ApproachSpec
    passings: tuple[Passing, ...]
    ways: tuple[Way, ...]
    speed: int
    """The highest speed that a movement may have."""
    L_p: int
    L_ps: float | None
    t_zv: int
    """The postponement of Stůj; negative where even Stůj given at once comes too late."""
    t_n: int
    shorter: tuple[int, ...] = ()


class Calculation(NamedTuple):
    """What a crossing's table should say, under the symbols of TS annex B."""

    crossing: Crossing
    d_T: Fraction
    t_v: Fraction
    t_L: Fraction
    L_z: float
    t_ks: int
    """At least that for L_z, and enough for a train inside any approach and past its signal."""
    t_ks_from_signals: int
    """At least `t_ks`, and enough for a train anywhere past a covering signal too."""
    t_k: tuple[Fraction, ...]
    routes: tuple[Figures, ...]
    approaches: tuple[Figures, ...]


def calculate(ways: Ways, crossing: Crossing) -> Calculation:
    spec, inputs = crossing.spec, crossing.spec.inputs
    served: dict[int, list[Passing]] = defaultdict(list)
    for passing in crossing.passings.values():
        for row in filter(None, (*passing.rows, passing.calling_on)):
            served[row.index].append(passing)
    approaches = tuple(_approach_row(ways, crossing, n) for n in range(len(spec.approaches)))
    t_ks = max(
        (
            formulas.opening_time(inputs, longest_approach(spec)),
            *_opening_times(ways, crossing, approaches),
        )
    )
    guarded = (p for p in crossing.passings.values() if not p.track.exempt)
    return Calculation(
        crossing=crossing,
        d_T=formulas.clearing_length(inputs),
        t_v=formulas.clearing_time(inputs),
        t_L=formulas.warning_time(inputs),
        L_z=longest_approach(spec),
        t_ks=t_ks,
        t_ks_from_signals=max((t_ks, *(_opening_time(crossing, p, p.distance) for p in guarded))),
        t_k=tuple(formulas.critical_time(inputs, row) for row in spec.critical),
        routes=tuple(_route_row(ways, crossing, n, served[n]) for n in range(len(spec.routes))),
        approaches=approaches,
    )


def _opening_times(ways: Ways, crossing: Crossing, approaches: Sequence[Figures]) -> Iterator[int]:
    """TS 3.7: t_ks for each train that has started Stůj, and that no failed signal will stop."""
    for passing in crossing.passings.values():
        if passing.rows and passing.route.kind is RouteKind.TRAIN and not passing.track.exempt:
            start = ways.at_sight(passing).first_outside(passing.zone)
            yield _opening_time(crossing, passing, min(start, passing.distance))
    for row in approaches:
        yield formulas.opening_time(crossing.spec.inputs, row.L_ps or 0)


def _opening_time(crossing: Crossing, passing: Passing, metres: float) -> int:
    inputs = crossing.spec.inputs
    return formulas.opening_time(replace(inputs, V_v=min(inputs.V_v, passing.route.speed)), metres)


def _route_row(ways: Ways, crossing: Crossing, index: int, passings: list[Passing]) -> Figures:
    row, warning = crossing.spec.routes[index], formulas.owed_warning(crossing.spec)
    speed = max(passing.route.speed for passing in passings)
    if row.kind == "train":
        served = [(p, way) for p in passings for way in ways.of_train(p, row.after)]
    else:
        served = [(p, ways.at_sight(p)) for p in passings]
        speed = speed if row.kind == "shunt" else min(speed, SHUNTING_SPEED)
    built, spare = None, 0
    if row.approach_km is not None:
        built = approach_length(crossing.spec, row.approach_km)
        spare = min(way.spare_time(built, row.speed, warning) for _, way in served)
        # Only a train route's Stůj is ever postponed.
        spare = spare if row.kind == "train" else min(spare, 0)
    elif row.kind == "train":
        spare = min(
            0, *(w.spare_time(w.first_outside(p.zone), row.speed, warning) for p, w in served)
        )

    def delay(free: list[str]) -> int:
        return max(
            w.delay_from(w.first_outside(free, p.distance), row.speed, warning) for p, w in served
        )

    return Figures(
        key=("crossings", crossing.id, "routes", index),
        approved=row,
        passings=tuple(passings),
        ways=tuple(way for _, way in served),
        speed=speed,
        L_p=formulas.needed_approach(warning, row.speed),
        L_ps=built,
        t_zv=spare,
        t_n=delay([]),
        shorter=tuple(delay(each.free) for each in row.shorter),
    )


def _approach_row(ways: Ways, crossing: Crossing, index: int) -> Figures:
    row, warning = crossing.spec.approaches[index], formulas.owed_warning(crossing.spec)
    way = ways.without_route(crossing.tracks[row.track], row.direction)
    built = None if row.approach_km is None else approach_length(crossing.spec, row.approach_km)
    # An indicator off the normal way is taken to stand at the crossing itself.
    places = [way.distance_of(indicator) or 0 for indicator in row.indicators]
    return Figures(
        key=("crossings", crossing.id, "approaches", index),
        approved=row,
        passings=(),
        ways=(way,),
        speed=way.segments[0].speed,
        L_p=formulas.needed_approach(warning, row.speed),
        L_ps=built,
        t_zv=0 if built is None else way.spare_time(built, row.speed, warning),
        t_n=max((way.delay_from(at, row.speed, warning) for at in places), default=0),
    )
