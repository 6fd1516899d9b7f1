"""The judge: each kind of incident, each excuse, and what is no excuse."""

import pytest
from msgspec.structs import replace
from tests.script.harness import Run

from jop.loading import find_station, load_station
from jop.protocol.actions import DONE, Operator, Order
from jop.protocol.events import Acted, Documented, Outcome, Step
from jop.protocol.field import Drive, Show, Throw
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Aspect, CrossingSignal, Position
from jop.simulation.judge import excuses
from jop.simulation.judge.record import LATEST

SOMEBODY = Operator("dispatcher", "desk")
MAST_A = "; ".join(f"fail VZPK2 {part}" for part in ("lamp A1", "lamp A2", "sound A1", "sound A2"))
INSIDE_ROUTE = "VC S 4K; train 1 from Citice; wait 65s; expect SK train 1"
HELD = f"{INSIDE_ROUTE}; hold 1"
PAST_INDICATOR = "train 1 from Horky; wait 87s; hold 1; wait 30s; expect HK train 1"


def found(run):
    return [(each.kind, each.element, each.excuse) for each in run.engine.judge.incidents]


def forge(run, *outputs, events=()):
    """Does what a broken interlocking might: the field and the judge get it, the real one not."""
    run.engine._ports[0].see(Step(run.engine.now, events, outputs=outputs))
    return run("wait 1ms")


def confirmed(name, element, *conditions):
    conditions = tuple(Obstacle(*each) for each in conditions)
    return (Documented(1, Order(name, element), SOMEBODY, conditions, Outcome.CONFIRMED),)


def edited(tmp_path, name, old, new):
    text = find_station(name).read_text("utf-8")
    assert old in text
    (file := tmp_path / "station.toml").write_text(text.replace(old, new), "utf-8")
    return load_station(file, unchecked=True)


def test_ordinary_work_has_no_incident():
    run = Run()("transmitter VZPK2; VC L 2K; VC Lc2 2aK; VC L2a 1TK; train 1 from Adamov; wait 5m")
    run("transmitter VZPK2; VC S 4K; train 2 from Citice; wait 3m; expect 4K train 2")
    run("expect simulation incident none; expect simulation excuse none")


def test_a_short_warning_is_measured_at_the_axis(tmp_path):
    run = Run(edited(tmp_path, "bukovina", "t_zvs = 21\nt_ns = 0", "t_zvs = 30\nt_ns = 0"))
    run("VC S 4K; train 1 from Citice; wait 3m; expect simulation unexcused short-warning")
    (incident,) = run.engine.judge.incidents
    assert (incident.element, incident.train) == ("VZPK2", "1")
    assert incident.warning == pytest.approx(703 / (50 / 3.6) * 1000 - 30_000, abs=50)


def test_what_it_finds_does_not_depend_on_the_strides_of_the_clock():
    script = f"{INSIDE_ROUTE}; panel VZPK2 open"
    whole, stepped = Run()(f"{script}; wait 70s"), Run()(script + "; wait 700ms" * 100)
    assert whole.engine.judge.incidents == stepped.engine.judge.incidents != []


@pytest.mark.parametrize(
    ("failed", "incidents"),
    [
        ("fail VZPK2 lamp A1; fail VZPK2 lamp A2", []),
        ("fail VZPK2 sound B1; fail VZPK2 sound B2", []),
        (MAST_A, [("short-warning", "VZPK2", "late-failure")]),
        (f"{MAST_A}; wait 20s; repair VZPK2 lamp A2", [("short-warning", "VZPK2", "late-failure")]),
    ],
)
def test_stuj_counts_while_it_can_be_seen_or_heard_at_every_mast(failed, incidents):
    assert found(Run()(f"{INSIDE_ROUTE}; {failed}; wait 2m")) == incidents


def test_a_failure_is_no_excuse_while_a_signal_could_stop_the_train():
    run = Run()(f"train 1 on 2K L; UZ VZPK2; wait 1m; {MAST_A}")
    assert found(forge(run, Show("Lc2", Aspect.PROCEED, 60))("wait 1m")) == [
        ("short-warning", "VZPK2", None)
    ]


@pytest.mark.parametrize(
    ("station", "script", "excuse", "by_operator"),
    [
        ("bukovina", "train 1 on 2K L; PN Lc2 2aK; confirm", "confirmed", True),
        ("bukovina", "train 1 on 2K L; PP Lc2 2aK; confirm; order 1", "confirmed", True),
        ("bukovina", f"{INSIDE_ROUTE}; NOT> VZPK2; confirm", "confirmed", True),
        ("bukovina", f"{INSIDE_ROUTE}; panel VZPK2 open", "panel", True),
        ("bukovina", f"{HELD}; fail interlocking; wait 9m; go 1", "automatic-opening", False),
        ("bukovina", f"{HELD}; fail mains; wait 8h; go 1", "flat-battery", False),
        ("dolany", f"{PAST_INDICATOR}; wait 4m; go 1", "limit-time", False),
        ("lipova", "train 1 on 7aK L length 10; reverse 1", "exempt-siding", False),
        ("bukovina", "train 1 on 2K L; order 1", "no-authority", True),
        ("bukovina", "VC Lc2 2aK; wait 5s; train 1 on 2K L", "no-authority", False),
    ],
)
def test_the_excuses_of_a_short_warning(station, script, excuse, by_operator):
    run = Run(station)(f"{script}; wait 2m; expect simulation incident short-warning")
    run(f"expect simulation excuse {excuse}; expect simulation unexcused none")
    assert run.engine.judge.incidents[0].by_operator is by_operator


@pytest.mark.parametrize("seconds", [42, 50, 56])
def test_the_panel_answers_for_a_train_that_overruns_as_far_as_the_crossing(seconds):
    run = Run("lipova")(f"VC L 1K; train 1 from Olšany braking 0.2; wait {seconds}s")
    assert found(run("panel VZPK1 open; wait 2m")) == [("short-warning", "VZPK1", "panel")]


def test_pp_gives_a_train_no_authority_beyond_the_limit_of_shunting():
    run = Run("lipova")("train 1 on 5K S; train 2 from Olšany; PP S5 LK; wait 40s; confirm")
    run("order 1; wait 3m")
    assert found(run) == [("collision", "OTK", "no-authority")]
    assert run.engine.judge.incidents[0].by_operator


@pytest.mark.parametrize("before", [0, 60])
def test_lifting_zav_under_pn_with_no_route_names_that_pn(before):
    run = Run()("S- 9; wait 10s; ZAV> 9; PN S; confirm")
    run(f"train 1 from Citice length 20 speed 200 acceleration 2 braking 2; wait {before}s; ZAV< 9")
    run(
        f"expect pending conditions calling-on-way 9; confirm; wait {84.5 - before}s; S+ 9; wait 9s"
    )
    assert found(run) == [("derailment", "9", "confirmed")]


def test_an_exempt_siding_with_no_detection_excuses_volno_under_a_vehicle(tmp_path):
    run = Run(edited(tmp_path, "lipova", 'number = "7a",', 'number = "7a", detected = false,'))
    run("train 1 on 7aK L length 50; transmitter VZPK3A; expect VZPK3A signal volno")
    assert found(run) == [("false-volno", "VZPK3A", "exempt-siding")]


def test_opening_sooner_than_the_formula_allows_has_no_excuse(tmp_path):
    run = Run(edited(tmp_path, "bukovina", "t_ks = 520", "t_ks = 400"))
    run(f"{INSIDE_ROUTE}; hold 1; fail interlocking; wait 401s; go 1; wait 2m")
    assert found(run) == [("short-warning", "VZPK2", None)]


@pytest.mark.parametrize(
    ("events", "excuse"),
    [
        (confirmed("PN", "Lc2", (Why.SIGNAL_DELAY, "VZPK2")), "confirmed"),
        (confirmed("PN", "Lc2", (Why.WITHOUT_ROUTE, "Lc2"), (Why.OCCUPIED, "2aK")), None),
        (confirmed("PN", "L4", (Why.SIGNAL_DELAY, "VZPK2")), None),
        (confirmed("ZUZ", "VZPK2", (Why.OCCUPIED, "2K")), None),
        (
            (
                *confirmed("VC", "Lc2", (Why.CROSSING_FAULT, "VZPK2")),
                Acted(Order("DN", "Lc2"), SOMEBODY, DONE),
            ),
            None,
        ),
    ],
)
def test_a_list_counts_only_for_its_signal_and_the_danger_that_it_names(events, excuse):
    run = forge(Run()("train 1 on 2K L"), events=events)
    forge(run, Show("Lc2", Aspect.CALLING_ON, 40))("wait 1m")
    assert found(run) == [("short-warning", "VZPK2", excuse)]


@pytest.mark.parametrize(("named", "excuse"), [("SK", "confirmed"), ("B4I", None)])
def test_a_crossings_list_must_name_the_section_that_the_train_is_on(named, excuse):
    run = Run()(f"{INSIDE_ROUTE}; wait 10s")
    forge(run, Drive("VZPK2"), events=confirmed("NUP", "VZPK2", (Why.OCCUPIED, named)))
    assert found(run("wait 1m")) == [("short-warning", "VZPK2", excuse)]


def test_a_list_serves_one_train():
    run = Run()("train 1 on 2K L; PN Lc2 2aK; confirm; wait 2m; remove 1; RNZ Lc2; confirm")
    forge(run("train 2 on 2K L"), Show("Lc2", Aspect.CALLING_ON, 40))("wait 1m")
    assert [each.excuse for each in run.engine.judge.incidents] == ["confirmed", None]


def test_volno_is_false_from_the_moment_that_the_train_is_within_the_warning_time():
    run = forge(
        Run(), *(Throw(name, Position.MINUS) for name in "89"), Show("S", Aspect.PROCEED, 50)
    )
    forge(run, Drive("VZPK2", beat=CrossingSignal.VOLNO))("train 1 from Citice; wait 2m")
    first, second = run.engine.judge.incidents
    assert (first.kind, first.excuse, second.kind) == ("false-volno", None, "short-warning")
    assert second.at - first.at == pytest.approx(28_860, abs=100)


def test_volno_is_right_with_a_train_at_a_signal_at_stop_and_false_once_that_clears():
    run = Run()("train 1 on 2K L; hold 1; transmitter VZPK2; wait 1m; expect VZPK2 signal volno")
    assert found(run) == []
    assert found(forge(run, Show("Lc2", Aspect.SHUNT, 40))) == []
    assert found(forge(run, Show("Lc2", Aspect.PROCEED, 60))) == [("false-volno", "VZPK2", None)]


def test_the_positive_signal_under_a_vehicle_has_no_excuse():
    run = Run("lipova")("VC S 1K; train 1 from Javorná length 400; wait 62s; hold 1; wait 1m")
    assert found(forge(run, Drive("P4127", positive=True))) == [("false-volno", "P4127", None)]


def test_points_that_move_under_a_vehicle_derail_it():
    script = "VC L 1K; train 1 from Adamov length 500; wait 60s; hold 1; wait 1m"
    run = forge(Run()(f"{script}; expect V1 occupancy occupied"), Throw("1", Position.MINUS))
    assert found(run) == [("derailment", "1", None)]
    run = Run()(f"{script}; NUZ V1 1K; confirm; wait 3m; NS- 1; confirm")
    assert found(run) == [("derailment", "1", "confirmed")]


def test_facing_points_between_positions_derail_a_train_that_cannot_stop():
    run = Run()("VC L 1K; train 1 from Adamov; wait 60s")
    assert found(forge(run, Throw("1", Position.MINUS))("wait 10s")) == [("derailment", "1", None)]


def test_trailed_points_stay_lost_until_they_are_repaired():
    run = Run()("VC L 1K; VC L1 1TK; train 1 from Adamov passing; wait 80s")
    forge(run, Throw("9", Position.MINUS))("wait 1m; expect 9 position lost")
    assert found(run) == [("trailed", "9", None)]
    run("repair 9 detection; expect 9 position -")


def test_a_driver_who_can_stop_for_points_does_and_self_restoring_ones_are_not_trailed():
    assert found(Run()("S- 9; train 1 on 1K L; order 1; wait 3m; expect V9 train 1")) == []
    assert found(Run("dolany")("train 1 from Horky; wait 10m; expect 1K occupancy free")) == []


def test_a_train_that_runs_into_another_collides_once():
    run = Run()("train 2 on 1K S; train 1 from Adamov braking 0.3 passing; wait 3m")
    run("order 2; order 1; wait 3m")
    assert found(run)[0][::2] == ("collision", "no-authority")
    assert [each.kind for each in run.engine.judge.incidents].count("collision") == 1


def test_drawing_up_to_a_standing_vehicle_is_no_collision():
    run = Run()("train 2 on 1K L; train 1 from Adamov; PN L 1K; confirm; wait 5m")
    assert found(run("expect 1K occupancy occupied; expect V1 occupancy free")) == []


def test_two_that_meet_on_the_open_line_collide_though_they_stop_on_sight():
    run = Run()("train 2 on 1K L; train 1 from Citice; wait 2m")
    forge(run, Show("L1", Aspect.PROCEED, 80))("wait 3m")
    assert found(run) == [("collision", "1TK", None)]


def test_two_that_move_face_to_face_on_a_track_collide():
    run = Run()("train 2 on SK S shunting; VC L 1K; train 1 from Adamov speed 20; wait 4m")
    forge(run, Show("Se5", Aspect.SHUNT, 40))("wait 3m")
    assert found(run) == [("collision", "1K", None)]


def test_a_vehicle_just_short_of_points_is_hit_in_the_flank():
    run = Run()("train 1 on 2aK L length 20; order 1; wait 1m; expect V7 train 1; hold 1")
    run("train 2 on 1K L; PN L1; confirm; wait 1m")
    assert found(run)[0] == ("collision", "V7", "confirmed")


def test_a_train_sent_into_a_siding_too_late_to_stop_hits_the_buffers():
    run = Run()("train 1 on 6K L length 20 shunting; reverse 1; wait 12s")
    train = run.engine.field.world.trains.edit("1")
    train.plan = replace(train.plan, braking=0.1)
    assert found(run("wait 1m")) == [("collision", "6K", "no-authority")]


def test_the_first_incident_and_the_first_unexcused_outlast_a_flood_and_a_restart():
    order = "train 1 on 2K L; order 1; wait 1m; remove 1;"
    run = forge(Run()(f"{order} train 2 on 2K L"), Show("Lc2", Aspect.PROCEED, 60))
    forge(run("wait 1m; remove 2"), Show("Lc2", Aspect.STOP))(order * (LATEST + 5))
    again = Run(memory=run.engine.take_memory())
    again("expect simulation excuse no-authority; expect simulation unexcused short-warning")
    assert (len(again.engine.judge.incidents), again.engine.judge.record.count) == (
        LATEST + 2,
        LATEST + 7,
    )


def test_a_stations_own_element_named_simulation_wins(tmp_path):
    Run(edited(tmp_path, "bukovina", "\n6K = ", "\nsimulation = "))("expect simulation lock none")


@pytest.mark.parametrize("again", ["DN Lc2", "wait 2s; STUJ Lc2; DN Lc2"])
def test_a_list_stands_while_its_signal_is_clear_or_too_near_to_stop_at(again):
    run = Run()("train 1 on 2K L acceleration 2 braking 0.3 passing; VOP> VZPK2 2; confirm")
    run(f"VC Lc2 2aK; confirm; VOP< VZPK2 2; confirm; {again}; wait 1m")
    assert found(run) == [("short-warning", "VZPK2", "confirmed")]


PAST_PN = "train 1 from Citice speed 40; wait 3m; PN S; expect pending way-lapses 1K; confirm"


def test_a_train_that_outstays_its_way_collides_by_the_list_of_pn():
    run = Run()(f"{PAST_PN}; wait 15s; hold 1; train 2 on 2aK L shunting")
    run("wait 140s; PC L2a SK; expect command result refused; wait 40s; go 1; PC L2a SK; wait 2m")
    assert [(kind, excuse) for kind, _, excuse in found(run)] == [("collision", "confirmed")]


@pytest.mark.parametrize("waited", ["15s; hold 1; wait 20s", "4m"])
def test_that_list_excuses_nothing_within_its_time_or_once_the_train_has_arrived(waited):
    run = Run()(f"{PAST_PN}; wait {waited}")
    (train,) = run.engine.field.world.trains.values()
    journey = run.engine.judge.journey(train)
    assert excuses.collision(journey, ["SK"], run.engine.now, is_moving=False).excuse is None


def test_a_list_stands_while_its_pn_stays_lit_behind_a_train():
    run = Run()("occupy SK; train 1 from Citice; wait 3m; PN S; confirm; wait 15s")
    run("expect SK train 1; expect S aspect calling-on")
    assert "SK" in run.engine.judge.tables["judge.lists"]["S"].sections


@pytest.mark.parametrize(("waited", "excuse"), [("20s", "no-authority"), ("6s", None)])
def test_no_signal_is_cleared_for_a_train_that_sets_back_from_wrong_points(waited, excuse):
    run = Run()("VC L 4K; train 1 on 2K S length 45 acceleration 0.4 braking 2 passing; PN S2")
    run(f"transmitter VZPK2; confirm; wait {waited}; hold 1; wait 2s; reverse 1; VC Lc2 2aK")
    run("go 1; wait 2m; expect simulation unexcused none")
    assert {each for *_, each in found(run)} == ({excuse} if excuse else set())
