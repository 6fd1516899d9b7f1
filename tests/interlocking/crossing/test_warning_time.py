"""Trains that run as fast as they may get t_L of Stůj, from every covering signal (TS 3.13)."""

from functools import cache

import pytest
from tests.interlocking.bench import changed
from tests.script.harness import Run, bundled

from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING, train_id
from jop.protocol.terms import RouteKind

BRISK = "passing speed 160 acceleration 2 braking 2"


@cache
def patient(name):
    """A bundled station whose PN stays lit for as long as a train takes to come."""
    return changed(name, times={"calling_on": 300})


def warning_times(run, crossings):
    """Runs train 1 over the crossings, and gives the seconds of Stůj that each had by then."""
    engine, found = run.engine, {}
    station = engine.station
    axes = {name: [t.axis for t in station.crossings[name].tracks.values()] for name in crossings}
    for _ in range(1000):
        engine.advance(engine.now + 250)
        train = engine.field.world.trains["1"]
        beyond = train.head_at(engine.now)
        for at, run_id in enumerate(reversed(train.runs)):
            piece = station.runs[run_id]
            beyond += piece.length if at else 0
            for name in set(axes) - set(found):
                offset = next((axis[piece] for axis in axes[name] if piece in axis), None)
                if offset is not None and beyond >= offset:
                    speed = train.speed + train.acceleration * train.moving_time(engine.now)
                    arrived = engine.now / 1000 - (beyond - offset) / speed
                    since = engine.states[name].since
                    found[name] = 0 if since is None else arrived - since / 1000
        if len(found) == len(axes):
            return found
    raise AssertionError(f"The train has passed only {found}")


def give(run, command, route):
    """Sets a route, or with "bare" gives PN along it. A listed delay is waited out."""
    if command == "bare":
        for need in route.needs:
            if run[need.points].position.value != need.position.value:
                run(f"S{need.position} {need.points}")
        run(f"wait 5s; PN {route.signal}")
    else:
        run(f"{command} {route.signal} {route.end} via {' '.join(route.sections)}; wait 5s")
    if PENDING in run.engine.states:
        while any(each.why is Why.SIGNAL_DELAY for each in run[PENDING].conditions):
            run("wait 1s")
        run("confirm")


def check_way(station, legs):
    """Sets the legs from the last to the first, for a train that stands or comes from a line."""
    run = Run(station)
    (first_command, first), *onward = legs
    front = station.signals[first.signal].front
    line = station.sections[front.section].spec.line
    for leg in reversed(onward):
        give(run, *leg)
    if not line:
        run(f"train 1 on {front.section} {front.direction} {BRISK} length 20 shunting")
    give(run, first_command, first)
    if line:
        run(f'train 1 from "{line}" {BRISK}')
    if any(command == "PP" for command, _ in legs):
        run("order 1")
    crossings = {p.crossing for _, route in legs for p in station.passings[route.id]}
    for crossing, seconds in warning_times(run, crossings).items():
        assert seconds >= station.crossings[crossing].spec.t_L - 0.01, crossing
    run("expect simulation incident none")


def ways(name):
    """Each train route over a crossing, and one from each signal after each way up to that."""
    station, tried = bundled(name), set()
    for route in station.routes.values():
        if route.kind is not RouteKind.TRAIN or not station.passings[route.id]:
            continue
        for command in ("VC", "PN", "bare"):
            yield [(command, route)]
        if route.signal in tried:
            continue
        tried.add(route.signal)
        for leading in leading_up_to(station, route):
            is_train = leading.kind is RouteKind.TRAIN
            # A train cannot be put down among points, so it starts one signal further back.
            front = station.signals[leading.signal].front.section
            has_points = any(front in points.sections for points in station.points.values())
            start = [("PC", leading_up_to(station, leading)[0])] if has_points else []
            for command in ("VC", "PN", "bare") if is_train else ("PC", "PP"):
                for last in ("PN", "VC"):
                    yield [*start, (command, leading), (last, route)]


def leading_up_to(station, route):
    return [each for each in station.routes.values() if each.next_signal == route.signal]


@pytest.mark.parametrize(
    ("name", "legs"),
    [
        pytest.param(name, legs, id=", ".join(f"{c} {r.signal} {r.end}" for c, r in legs))
        for name in ("bukovina", "lipova")
        for legs in ways(name)
    ],
)
def test_a_train_gets_t_l_of_stuj_whatever_leads_it_to_the_crossing(name, legs):
    check_way(patient(name), legs)


@pytest.mark.parametrize("section", ["LK", "V1", "V4", "2K"])
@pytest.mark.parametrize("commands", ["VC PN", "PN PN", "VC VC", "PN VC"])
def test_undetected_track_in_the_approach_does_not_shorten_the_warning(section, commands):
    station = changed(times={"calling_on": 300}, sections={section: {"detected": False}})
    routes = (station.routes_from["L"][1], station.routes_from["Lc2"][0])
    check_way(station, list(zip(commands.split(), routes, strict=True)))


@pytest.mark.parametrize("last", ["PN Lc2 2aK; confirm", "VC Lc2 2aK"])
def test_an_approach_that_starts_on_undetected_track_is_taken_as_occupied(last):
    run = Run(changed(sections={"LK": {"detected": False}}))
    run(f"{last}; expect VZPK2 signal none; VC L 2K; expect VZPK2 signal stuj")


def test_a_long_warning_time_takes_the_approach_of_pn_out_onto_the_line_at_its_speed():
    sections = {"ATK": {"km": [11.442, 11.642], "path": "5,15 9,15"}}
    sections["FAR"] = {"km": [10.642, 11.442], "path": "1,15 5,15", "line": "Adamov"}
    station = changed(sections=sections, crossings={"VZPK2": {"t_L": 55}})
    run = Run(station)("VC L 2K; PN Lc2 2aK; confirm; wait 4s; expect VZPK2 signal none")
    run(f"train 1 from Adamov {BRISK}")
    assert warning_times(run, ["VZPK2"])["VZPK2"] >= 55


def test_a_train_that_cannot_stop_at_a_pn_that_has_gone_out_has_had_its_stuj():
    run = Run()("VC L 2K; wait 4s; PN Lc2 2aK; confirm; train 1 from Adamov passing")
    while run[train_id("1")].section != "2K":
        run("wait 1s")
    run("wait 8s; STUJ Lc2")
    assert warning_times(run, ["VZPK2"])["VZPK2"] >= 28.86


def test_a_train_from_the_line_keeps_its_warning_through_nup_and_leaves_with_one():
    run = Run("dolany")("train 1 from Horky dwell 1s")
    while run[train_id("1")].section != "HK":
        run("wait 1s")
    run("NUP VZPK 1; confirm; expect X73 aspect open")
    assert warning_times(run, ["VZPK"])["VZPK"] >= 28.86
    run = Run("dolany")(f"train 1 on 2K S {BRISK}")
    assert warning_times(run, ["VZPK"])["VZPK"] >= 28.86
    run("wait 8s; expect V1 occupancy occupied; expect VZPK signal none")
