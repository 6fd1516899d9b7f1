"""Where the approach of PN or of a train route ends, and what leads up to it (TS 3.13, LET 2)."""

import pytest
from tests.interlocking.bench import DARK, FAULT, STUJ, after, changed, named
from tests.script.harness import Run

from jop.protocol.obstacles import Why


def approach(station, crossing, setting):
    """The sections whose occupation gives the crossing a cause of a route or of PN."""
    run = Run(station)(f"{setting}; wait 4s")
    assert run[crossing].causes == ()
    start, found = run.engine.snapshot(), set()
    for section in run.engine.station.sections:
        run(f"occupy {section}")
        if any(cause.direction for cause in run[crossing].causes):
            found.add(section)
        run.engine.restore(start)
    return found


@pytest.mark.parametrize(
    ("station", "crossing", "setting", "sections"),
    [
        ("bukovina", "VZPK2", "PN Lc2; confirm", "B2I 2K V4"),
        ("bukovina", "VZPK2", "S- 1; PN Lc2; confirm", "B2I 2K V4 V1"),
        ("bukovina", "VZPK2", "fail 1 detection; PN Lc2; confirm", "B2I 2K V4 V1"),
        ("bukovina", "VZPK2", "PC Se1 2K; PN Lc2; confirm", "B2I 2K V4 V1"),
        ("bukovina", "VZPK2", "PP Se1 2K; confirm; PN Lc2; confirm", "B2I 2K V4 V1"),
        ("bukovina", "VZPK2", "VC L 2K; PN Lc2; confirm", "B2I 2K V4 V1 LK"),
        ("bukovina", "VZPK2", "PN S 4K; confirm", "B4I V8 V9 SK"),
        ("bukovina", "VZPK2", "S- 4/5; PN DL; confirm; PN L4; confirm", "B4I 4K V5 DLK V4"),
        ("lipova", "VZPK3B", "VC L 3K; PN L3; confirm", "B3B 3K B3A V4 V2 V1 LK"),
        ("lipova", "VZPK3B", "VC S 5K", "B5B V6 V7 V13 V15"),
        ("lipova", "P4127", "VC L3 JTK", "SK V15 V13"),
        ("lipova", "P4127", "VC L4 JTK", "SK V15 V12"),
        ("lipova", "P4127", "PN L1 JTK; confirm", "SK V15 V12 V11 1K"),
    ],
)
def test_the_sections_of_an_approach(station, crossing, setting, sections):
    assert approach(station, crossing, setting) == set(sections.split())


@pytest.mark.parametrize(
    ("signal", "km", "sections"), [("S", 12.580, "B4I V8 V9 SK"), ("L4", 11.0, "B4I 4K V5 DLK DTK")]
)
def test_the_tables_start_lengthens_the_approach_of_pn_but_never_cuts_it_short(
    signal, km, sections
):
    row = {"kind": "calling-on", "from": signal, "speed": 40, "approach_km": km, "t_ns": 0}
    station = changed(crossings={"VZPK2": {"routes": [row]}})
    setting = f"S- 8; S- 9; PN {signal}; confirm"
    assert approach(station, "VZPK2", setting) == set(sections.split())


@pytest.mark.parametrize(
    ("station", "script", "crossing", "is_towards"),
    [
        ("lipova", "S- 14/15; wait 4s; PN HS", "VZPK3B", True),
        ("lipova", "PN L2", "P4127", True),
        ("lipova", "S- 11; wait 4s; PN L1", "P4127", True),
        ("lipova", "S- 12/13; wait 4s; PN L1", "P4127", False),
        ("lipova", "PN S", "VZPK3B", False),
    ],
)
def test_only_facing_points_that_lead_elsewhere_excuse_pn(station, script, crossing, is_towards):
    run = Run(station)(script)
    assert (Why.CALLING_ON in {each.why for each in run[crossing].volno_bars}) is is_towards


@pytest.mark.parametrize(("signal", "front"), [("S", "JTK"), ("HS", "HTK")])
def test_pn_acts_on_a_crossing_where_the_points_lead_into_a_siding(signal, front):
    points = "S- 14/15; S- 7; S- 6" if signal == "S" else "S- 7; S- 6"
    run = Run("lipova")(f"{points}; wait 4s; transmitter VZPK3B; expect VZPK3B signal volno")
    run(f"PN {signal}; expect VZPK3B signal none; occupy {front}; expect VZPK3B signal stuj")
    assert [(cause.track, cause.element) for cause in run["VZPK3B"].causes] == [("7", signal)]
    assert (Why.OCCUPIED, front) in named(run("abort; ZUZ VZPK3B"))


def test_a_route_that_pn_takes_over_from_a_running_train_keeps_its_approach():
    taken_over = "VC L 2K; wait 4s; occupy ATK; STUJ L; PN L 2K; abort; PN Lc2; confirm"
    assert "LK" in approach("bukovina", "VZPK2", taken_over)
    rows = [
        {"kind": "train", "from": "S", "speed": 50, "approach_km": 13.048, "t_ns": 0},
        {"kind": "calling-on", "from": "S", "speed": 40, "approach_km": 12.623, "t_ns": 0},
    ]
    station = changed(crossings={"VZPK2": {"t_L": 25, "routes": rows}})
    assert "SK" not in approach(station, "VZPK2", "PN S 4K; confirm")
    taken_over = "VC S 4K; wait 4s; occupy 1TK; STUJ S; PN S 4K; abort"
    assert "SK" in approach(station, "VZPK2", taken_over)


def test_a_signal_that_leads_up_to_a_commanded_pn_waits_for_t_l_less_its_run():
    """328 m and 17 m at 40 km/h take 31.05 s of the 40 s."""
    station = changed(crossings={"VZPK2": {"t_L": 40}})
    run = Run(station)("S- 1; wait 4s; PN Lc2; confirm; occupy LK; PC Se1 2K")
    run(after(9, "Se1 aspect", "stop", "shunt"))
    run = Run(station)("S- 1; wait 4s; PN Lc2; confirm; occupy LK; PP Se1 2K")
    assert (Why.SIGNAL_DELAY, "VZPK2") in named(run)


def test_a_train_route_that_leads_up_to_pn_is_run_at_its_own_speed():
    """686 m at 60 km/h and 17 m at 40 km/h take 42.69 s of the 50 s."""
    run = Run(changed(crossings={"VZPK2": {"t_L": 50}}))
    run(f"S- 1; wait 4s; PN Lc2; confirm; occupy ATK; {DARK}; VC L 2K; {STUJ}")
    run(after(8, "L aspect", "stop", "proceed"))


@pytest.mark.parametrize("state", [FAULT, "VOP> VZPK2 2; confirm"])
def test_no_signal_waits_for_a_pn_over_a_fault_or_vop(state):
    run = Run(changed(crossings={"VZPK2": {"t_L": 40}}))(f"{state}; S- 1; wait 4s; PN Lc2; confirm")
    run("occupy LK; PC Se1 2K; expect Se1 aspect shunt")


@pytest.mark.parametrize("order", ["PN Lc2", "PN Lc2 2aK"])
def test_a_fault_puts_pn_out_unless_its_list_named_it(order):
    Run()(f"{order}; confirm; fail VZPK2 lamp A1; expect Lc2 aspect calling-on")
    Run()(f"{order}; confirm; {FAULT}; expect Lc2 aspect stop")
    run = Run()(f"{order}; {FAULT}; confirm; repair VZPK2 lamp A1; fail VZPK2 lamp A1")
    run("expect Lc2 aspect calling-on; repair VZPK2 lamp A1; PPN Lc2; confirm")
    run("fail VZPK2 lamp A1; expect Lc2 aspect stop")


def test_confirming_an_obstacle_for_pn_does_not_confirm_a_later_fault():
    run = Run(changed(crossings={"VZPK2": {"obstacle_detector": True}}))
    run("obstacle VZPK2 on; PN Lc2; confirm; expect Lc2 aspect calling-on")
    run(f"{FAULT}; expect Lc2 aspect stop")


def test_pn_goes_out_as_the_points_turn_towards_a_crossing_in_fault():
    run = Run()(f"{FAULT}; S- 8; PN S; confirm; wait 4s; expect S aspect calling-on")
    run("S- 9; expect S aspect stop")


@pytest.mark.parametrize("behind", ["occupy SK", "occupy JTK; move JTK SK"])
def test_a_locked_signal_holds_no_warning_off_for_a_train_that_is_past_it(behind):
    run = Run("lipova")("VC S 1K; ZAM> S; expect P4127 positive on")
    causes = run(behind)["P4127"].causes
    assert "train-route" in {cause.kind.value for cause in causes}
