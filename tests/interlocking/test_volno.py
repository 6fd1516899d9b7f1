"""When blind users are given Volno (TS 3.8; TS3 2.14–2.16, 4.3)."""

import pytest
from tests.interlocking.bench import DARK, FAULT, NEITHER, STUJ, VOLNO, after, changed
from tests.script.harness import Run


def test_each_transmitter_command_gives_120_s():
    Run()(f"{DARK}; {VOLNO}; wait 100s; {VOLNO}; {after(120, 'VZPK2 signal', 'volno', 'none')}")


def test_a_long_crossing_has_its_own_time():
    run = Run(changed(crossings={"VZPK2": {"transmitter": 170}}))
    run(f"{VOLNO}; {after(170, 'VZPK2 signal', 'volno', 'none')}")


def test_every_change_is_heard_at_once():
    run = Run()("occupy B2I; transmitter VZPK2; expect VZPK2 beat stuj")
    run("clear B2I; expect VZPK2 beat volno; occupy V9; expect VZPK2 beat none")


def test_volno_is_a_sound_and_stuj_a_light_too():
    run = Run()
    drives = [run(script).steps[-1].outputs[-1] for script in ("transmitter VZPK2", "UZ VZPK2")]
    assert [(each.lights, each.beat) for each in drives] == [(False, "volno"), (True, "stuj")]


def test_vehicles_in_front_of_signals_at_stop_do_not_bar_volno():
    Run()(f"occupy 2K 2aK 4K SK 1K 6K V7 V4 V5; {VOLNO}")


def test_a_clear_signal_with_its_approach_free_does_not_bar_volno():
    Run()(f"VC L 2K; VC Lc2 2aK; VC S 4K; wait 4s; occupy ATK 1TK; {VOLNO}")


def test_a_vehicle_in_front_of_a_clear_signal_bars_volno():
    Run()(f"occupy SK; PC Se5 1K; {NEITHER}; STUJ Se5; {VOLNO}")


@pytest.mark.parametrize(
    ("script", "signal"),
    [
        ("occupy V8", "none"),
        ("occupy V9", "none"),
        ("ZAV> 9; occupy V9", "none"),
        ("occupy V9; PN S 1K; confirm", "none"),
        ("VC S 1K; occupy SK; move SK V9", "volno"),
        ("PN S 1K; confirm; occupy V9; STUJ S; RNZ S; confirm", "volno"),
        ("VC S 1K; occupy SK; move SK V9 V7; occupy V9", "none"),
        ("PC Se4 SK; wait 4s; occupy V8", "volno"),
        ("VC L4 1TK; wait 4s; occupy 4K; move 4K B4I V8; occupy V9 SK", "volno"),
    ],
)
def test_points_sections_are_excused_only_by_a_route(script, signal):
    Run()(f"{script}; transmitter VZPK2; expect VZPK2 signal {signal}")


def test_a_fault_bars_volno_and_the_degraded_state_does_not():
    run = Run()(f"fail VZPK2 sound A1; {VOLNO}; {FAULT}; {DARK}; UZ VZPK2; {STUJ}")
    run(f"ZUZ VZPK2; confirm; repair VZPK2 lamp A2; {VOLNO}")


def test_a_failed_receiver_hears_nothing():
    Run()(f"fail VZPK2 receiver; {NEITHER}; repair VZPK2 receiver; {DARK}; {VOLNO}")


def test_shunting_on_an_exempt_siding_bars_volno_and_gives_no_stuj():
    run = Run("lipova")("transmitter VZPK3A; expect VZPK3A signal volno")
    run("PC Se2 7aK; wait 5s; expect Se2 aspect shunt; expect VZPK3A signal none")
