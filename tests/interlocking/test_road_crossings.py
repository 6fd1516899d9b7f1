"""Road crossings, in a station and on the open line, and barriers (LET 3–6; TS3 4.2–4.4)."""

import pytest
from tests.interlocking.bench import after, changed, station_of
from tests.script.harness import Run

from jop.design.checks import check_crossings

WARNS, OPEN = "expect P1 signal stuj", "expect P1 signal none"
BARRIERS = {"VZPK2": {"barriers": {"pre_ring": 17, "lowering": 5, "raising": 7}}}


def open_line(runaway=("A", "C"), kind="road"):
    """W, A, B, C and E in a row, with the crossing in B and its approaches A and C."""
    km = [0, 1, 1.98, 2.02, 3, 4]
    sections = {
        name: {"km": km[n : n + 2], "path": f"{8 * n + 1},3 {8 * n + 9},3", "line": "Line"}
        for n, name in enumerate("WABCE")
    }
    approach = {"track": "1", "speed": 80, "t_ns": 0}
    crossing = {
        "kind": kind,
        "km": 2,
        "inputs": {"d_p": 9},
        "t_L": 30,
        "t_A": 120,
        "positive_signal": True,
        "tracks": {"1": {"section": "B", "runaway": [{"section": name} for name in runaway]}},
        "volno": [{"section": "A"}, {"section": "C"}],
        "approaches": [
            approach | {"direction": "L", "approach_km": 1},
            approach | {"direction": "S", "approach_km": 3},
        ],
    }
    tables = {"format": 1, "name": "Open line", "sections": sections}
    return Run(station_of(tables | {"crossings": {"P1": crossing}}))


@pytest.mark.parametrize("runaway", [("A", "C"), ()])
@pytest.mark.parametrize("way", ["WABCE", "ECBAW"])
def test_a_train_on_the_line_warns_until_its_passage(way, runaway):
    far, near, over, beyond, gone = way
    run = open_line(runaway)(f"occupy {far}; expect P1 positive on; move {far} {near}; {WARNS}")
    run(f"expect P1 positive off; move {near} {over}; {WARNS}; move {over} {beyond}; {OPEN}")
    run(f"move {beyond} {gone}; {OPEN}; expect P1 positive on; move {gone} {beyond}; {WARNS}")


def test_a_vzpk_does_not_belong_on_the_open_line():
    findings = check_crossings(open_line(kind="vzpk").engine.station)
    assert "TS 2.3" in {finding.clause for finding in findings}


def test_annulment_has_a_limit():
    run = open_line()("occupy A; move A B C; expect P1 annulment on")
    run(f"{after(120, 'P1 signal', 'none', 'stuj')}; expect P1 annulment off; move C E; {OPEN}")


def test_annulment_has_a_limit_in_an_approach_that_is_no_runaway_section():
    open_line(())(f"occupy A; move A B C; {after(120, 'P1 signal', 'none', 'stuj')}")


def test_a_following_train_keeps_the_warning():
    open_line(())(f"occupy A; move A B; occupy A; move B C; {WARNS}")


def test_a_road_crossing_beats_only_when_a_transmitter_asks():
    run = open_line()("transmitter P1; expect P1 beat volno; occupy A; expect P1 beat stuj")
    run(f"{after(120, 'P1 beat', 'stuj', 'none')}; {WARNS}")


def test_a_road_crossings_failed_receiver_is_the_degraded_state():
    open_line()("fail P1 receiver; expect P1 health degraded; expect P1 positive on")


def test_the_positive_signal_needs_no_lock_on_a_derailer():
    station = changed("lipova", crossings={"VZPK3B": {"kind": "road", "positive_signal": True}})
    run = Run(station)("expect VZPK3B positive on; fail Vk2 detection")
    run("expect VZPK3B positive off")


def test_pn_with_no_route_puts_the_positive_signal_out():
    Run("lipova")("expect P4127 positive on; PN L1; confirm; expect P4127 positive off")


def test_barriers_come_down_after_the_pre_ring_and_stuj_lasts_until_they_are_up():
    run = Run(changed(crossings=BARRIERS))("UZ VZPK2")
    run(after(17, "VZPK2 barriers", "up", "moving"))
    run(after(5, "VZPK2 barriers", "moving", "down"))
    run(f"transmitter VZPK2; ZUZ VZPK2; confirm; {after(7, 'VZPK2 signal', 'stuj', 'volno')}")


@pytest.mark.parametrize("failure", ["fail interlocking", "occupy B2I; fail VZPK2 lamp A1"])
def test_no_failure_cuts_the_pre_ring_short(failure):
    Run(changed(crossings=BARRIERS))(f"{failure}; {after(17, 'VZPK2 barriers', 'up', 'moving')}")


def test_pn_with_no_route_puts_the_positive_signal_out_with_the_points_leading_elsewhere():
    run = Run("lipova")("S- 12/13; wait 10s; expect P4127 positive on; PN L1; confirm")
    run("expect P4127 positive off; STUJ L1; expect P4127 positive on")


def test_the_positive_signal_stays_on_through_a_postponement():
    run = Run("lipova")("VC S 1K; occupy JTK; wait 17s; expect P4127 positive on")
    assert [cause.postponed_until > 17_000 for cause in run["P4127"].causes] == [True]
    run("occupy SK; expect P4127 positive off")


def test_held_open_on_the_spot_a_road_crossing_minds_only_its_own_section():
    station = changed(crossings={"VZPK2": {"kind": "road"}})
    run = Run(station)("occupy V8; transmitter VZPK2; expect VZPK2 beat none")
    run("panel VZPK2 open; expect VZPK2 beat volno; occupy B4I; expect VZPK2 beat none")


def test_no_emergency_opening_lights_the_positive_signal():
    run = Run("lipova")("occupy V11; NOT> P4127; confirm; expect P4127 positive off")
    run("panel P4127 open; expect P4127 positive off; clear V11; expect P4127 positive on")
