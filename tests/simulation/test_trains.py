import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from tests.script.harness import Run
from tests.simulation.watching import sample, trace, trains

from jop.protocol.actions import AddTrain, Operator

METRE = 0.001


def test_a_train_brakes_for_a_signal_at_stop_and_stands_five_metres_short(run):
    run("train 1 from Adamov speed 72 braking 0.5")
    *_, braking, standing, _ = trace(run, "1", 100)
    assert (braking.km, braking.speed) == (approx(11.637 - 0.400, abs=METRE / 4), 72)
    assert (standing.km, standing.speed) == (approx(11.637, abs=METRE / 10), 0)
    assert standing.seconds - braking.seconds == approx(40, abs=0.05)
    assert run.engine.next_due() is None


def test_a_train_starts_at_its_own_rate_when_the_signal_clears(run):
    run("train 1 from Adamov acceleration 0.5; wait 2m; VC L 1K; wait 10s")
    assert sample(run, "1")[1:] == ("LK", approx(11.637 + 0.025, abs=METRE / 10), 18)


@pytest.mark.parametrize(("track", "limit"), [("1K", 80), ("2K", 60), ("4K", 50)])
def test_a_train_keeps_to_the_speed_of_its_route(run, track, limit):
    run(f"VC L {track}; wait 5s; train 1 from Adamov speed 120 braking 1")
    samples = trace(run, "1", 150)
    assert max(each.speed for each in samples) == approx(80)
    assert max(each.speed for each in samples if each.section != "ATK") == approx(limit, abs=0.1)
    assert samples[-1].section == track


def test_a_stopping_train_dwells_at_its_platform_though_the_signal_is_clear(run):
    run("VC L 1K; VC L1 1TK; train 1 from Adamov dwell 45s")
    stopped, started = (each for each in trace(run, "1", 400) if each.speed == 0)
    assert (stopped.section, started.seconds - stopped.seconds) == ("1K", approx(45))
    assert trains(run) == {}
    run("expect 1K lock none; expect 1TK occupancy free")


def test_a_train_does_not_leave_before_its_time(run):
    run("VC L 1K; VC L1 1TK; train 1 from Adamov departs 10m; wait 10m")
    assert sample(run, "1").speed == 0
    assert sample(run("wait 1s"), "1").speed > 0


def test_a_passing_train_never_slows_down(run):
    run("VC L 1K; VC L1 1TK; train 1 from Adamov passing")
    samples = trace(run, "1", 400)
    assert {round(each.speed) for each in samples} == {80}
    assert run.engine.now / 1000 == approx((14.048 - 10.642 + 0.060) * 3600 / 80, abs=0.05)


def test_a_long_train_occupies_every_section_under_it(run):
    run("VC L 2K; train 1 from Adamov length 300; wait 3m")
    occupied = [name for name in run.engine.station.sections if run[name].occupancy == "occupied"]
    assert occupied == ["V1", "V4", "2K"]


@pytest.mark.parametrize("authority", ["PN L 1K; confirm", "order 1"])
def test_a_train_passes_a_signal_slowly_on_calling_on_or_a_written_order(run, authority):
    run(f"train 1 from Adamov passing; wait 2m; {authority}")
    samples = trace(run, "1", 300)
    assert max(each.speed for each in samples) == approx(40, abs=0.1)
    assert (samples[-1].section, samples[-1].speed) == ("1K", 0)
    run("expect L passed-at-stop none")


def test_a_signal_dropped_in_the_face_of_a_train_is_passed_and_raises_the_alarm(run):
    run("VC L 1K; train 1 from Adamov; wait 42s; STUJ L; wait 2m")
    run("expect L passed-at-stop unacknowledged; expect LK train 1")
    assert sample(run, "1").speed == 0
    run("go 1; wait 3m; expect 1K train 1")


def test_a_signal_dropped_in_good_time_is_obeyed(run):
    run("VC L 1K; train 1 from Adamov; wait 20s; STUJ L; wait 2m")
    run("expect L passed-at-stop none; expect ATK train 1")


def test_a_held_train_stops_and_goes_on(run):
    run("VC L 1K; train 1 from Adamov speed 36 braking 1; wait 10s; hold 1; wait 5m")
    assert sample(run, "1")[2:] == (approx(10.642 + 0.150, abs=METRE), 0)
    run("go 1; wait 5m; expect 1K train 1")


@pytest.mark.parametrize(("facing", "near_end"), [("L", 12.465), ("S", 12.075)])
def test_a_train_called_onto_an_occupied_track_stops_short_of_the_other(run, facing, near_end):
    run(f"train 2 on 1K {facing}; train 1 from Adamov; wait 2m; PN L 1K; confirm; wait 5m")
    assert sample(run, "1")[2:] == (approx(near_end - 0.005, abs=METRE), 0)


def test_a_reversed_train_waits_for_the_signal_at_its_new_front(run):
    run("VC L 1K; train 1 from Adamov; wait 3m; reverse 1; wait 3m")
    assert sample(run, "1")[1:] == ("1K", approx(12.075, abs=METRE), 0)
    run("VC S1 ATK; wait 5m")
    assert trains(run) == {}


def test_a_moving_train_cannot_be_reversed(run):
    run("train 1 from Adamov; wait 5s; reverse 1; expect command result refused")


@pytest.mark.parametrize(("option", "ends_on"), [("", "1K"), ("shunting", "SK")])
def test_only_shunting_moves_on_the_shunting_aspect_and_it_stays_off_the_line(run, option, ends_on):
    run(f"train 1 on 1K L {option}; PC L1 SK; wait 5m; expect {ends_on} train 1")
    assert sample(run, "1").speed == 0


def test_a_train_stops_short_of_points_that_lie_against_it(run):
    run("train 1 on 2aK L; order 1; wait 5m; expect V7 train 1")
    run("NS- 7; confirm; wait 30s; expect SK train 1")


def test_a_train_is_put_down_only_where_it_fits(run):
    run("train 1 on 2K L length 200; expect command result refused")
    run("train 1 on 2K L; train 2 on 2K S; expect command result refused")
    run("remove 1; expect 2K occupancy free")


def test_a_driver_kept_at_a_crossing_indicator_asks_for_stuj_and_leaves():
    run = Run("dolany")("train 1 on 2K S; expect VZPK signal stuj; wait 27s; expect 2K train 1")
    run("wait 5m; expect VZPK signal none")
    assert trains(run) == {}


@settings(derandomize=True, deadline=None, max_examples=40)
@given(
    length=st.floats(5, 1000),
    speed=st.floats(5, 200),
    acceleration=st.floats(0.05, 2),
    braking=st.floats(0.1, 2),
    stops=st.booleans(),
)
def test_any_train_runs_through_at_the_cost_of_a_few_events(**traits):
    run = Run()("VC L 2K; VC Lc2 2aK; VC L2a 1TK; wait 5s")
    run.engine.act(AddTrain("1", "Adamov", **traits), Operator("instructor", "desk"))
    assert len(trace(run, "1", 7200)) < 70
    assert trains(run) == {}
    assert run["2K"].lock == "none"
