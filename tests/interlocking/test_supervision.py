"""Alarms, the supervision of lamps and sound, and passenger information."""

import pytest
from tests.interlocking.bench import DARK, DONE, FAULT, ZUZ, after, changed
from tests.script.harness import Run

from jop.protocol.actions import Acknowledge
from jop.protocol.events import Acted, Indicated
from jop.protocol.field import PartStatus, Transmitter
from jop.protocol.states import AlarmKind, alarm_id
from jop.script.headless import SCRIPT

ALARM = after(300.001, "VZPK2 long-stuj", "none", "unacknowledged")


def test_the_alarm_comes_after_more_than_300_s_of_stuj_whatever_its_causes():
    run = Run()(f"UZ VZPK2; wait 200s; occupy B4I; {ZUZ}; wait 100s; expect desk sound off")
    run("wait 1ms; expect VZPK2 long-stuj unacknowledged; expect desk sound on")


@pytest.mark.parametrize(
    "start",
    [
        "occupy B2I; wait 299s; clear B2I; occupy B2I",
        "UZ VZPK2; wait 299s; panel VZPK2 open; panel VZPK2 let-go",
        "VC S 4K; wait 4s; occupy SK; wait 21s",
        "fail interlocking",
    ],
)
def test_the_300_s_count_from_when_stuj_was_last_started(start):
    Run()(f"{start}; {ALARM}")


def test_an_alarm_that_nobody_saw_stays_and_sounds():
    run = Run()(f"UZ VZPK2; {ALARM}; {ZUZ}; wait 1h; expect VZPK2 long-stuj returned")
    run("expect desk sound on; ack; expect VZPK2 long-stuj none; expect desk sound off")


def test_an_acknowledged_alarm_stays_quiet_until_it_recurs():
    run = Run()(f"UZ VZPK2; {ALARM}; ack; wait 1h; expect VZPK2 long-stuj acknowledged")
    run(f"expect desk sound off; {ZUZ}; UZ VZPK2; {ALARM}; expect desk sound on")


def test_an_acknowledgement_covers_only_the_occurrences_shown():
    run, key = Run()("fail VZPK2 info"), alarm_id("VZPK2", AlarmKind.INFORMATION)
    seen = Acknowledge((run[key].occurrence,))
    run("repair VZPK2 info; fail VZPK2 info; fail VZPK2 lamp B1")
    run.engine.act(seen, SCRIPT)
    run("expect VZPK2 info-failed unacknowledged; expect VZPK2 degraded unacknowledged")
    assert run[key].count == 2
    assert seen in [each.action for each in run(f"VC L 1K; {DONE}").events(Acted)]


@pytest.mark.parametrize(
    ("parts", "health"),
    [
        (["lamp B2"], "degraded"),
        (["sound A1"], "degraded"),
        (["receiver"], "degraded"),
        (["lamp A1", "lamp B2", "sound A2", "sound B1"], "degraded"),
        (["lamp B1", "lamp B2"], "fault"),
        (["sound A2", "sound A1"], "fault"),
    ],
)
def test_failures_give_a_state_and_an_alarm_until_they_are_repaired(parts, health):
    run = Run()(";".join(f"fail VZPK2 {part}" for part in parts))
    run(f"expect VZPK2 {health} unacknowledged; ack; wait 1h; expect VZPK2 health {health}")
    run(";".join(f"repair VZPK2 {part}" for part in parts))
    run(f"expect VZPK2 health ok; expect VZPK2 {health} none; expect desk sound off")


def test_a_fault_sounds_though_the_degraded_state_was_acknowledged():
    Run()(f"fail VZPK2 lamp A1; ack; {FAULT}; expect desk sound on; {DARK}")


def test_each_further_failure_sounds_again():
    Run()("fail VZPK2 lamp A1; ack; fail VZPK2 sound B1; expect desk sound on")


def test_sound_sources_take_turns_and_stand_in_for_each_other():
    run = Run()(f"UZ VZPK2; expect VZPK2 sources A1+B1; {ZUZ}; expect VZPK2 sources none")
    run("transmitter VZPK2; expect VZPK2 sources A2+B2; wait 2m; transmitter VZPK2")
    run("expect VZPK2 sources A1+B1; fail VZPK2 sound B1; expect VZPK2 sources A1+B2")


@pytest.mark.parametrize(
    ("routes", "way"),
    [
        ("VC S 4K", "1TK SK V9 V8 B4I 4K"),
        ("VC L 2K; VC Lc2 2aK", "ATK LK V1 V4 2K B2I 2aK"),
        ("VC S 2aK; VC Sc2a 2K", "1TK SK V9 V7 2aK B2I 2K"),
    ],
)
def test_information_runs_from_the_line_section_to_the_passage(routes, way):
    *before, crossing, beyond = way.split()
    run = Run()(f"{routes}; wait 4s; expect VZPK2 info off; occupy {before[0]}; {DARK}")
    run(f"expect VZPK2 info visual; move {' '.join(before)} {crossing}; expect VZPK2 info visual")
    run(f"move {crossing} {beyond}; expect VZPK2 info off")


@pytest.mark.parametrize(
    "script",
    [
        "VC Lc2 2aK; occupy ATK",
        "VC L 2K; wait 4s; occupy ATK",
        "VC L 4K; VC L4 1TK; wait 4s; occupy ATK LK",
        "occupy 2K; PC Lc2 2aK",
    ],
)
def test_only_an_entry_over_the_crossing_is_announced(script):
    Run()(f"{script}; expect VZPK2 info off")


def test_a_standing_train_that_gets_an_entry_route_is_announced_too():
    Run()("occupy 2K; VC Lc2 2aK; expect VZPK2 info visual")


def test_information_lasts_until_the_routes_release():
    run = Run()("VC S 4K; wait 4s; occupy 1TK; clear 1TK; RC S")
    run(after(180, "VZPK2 info", "visual", "off"))


def test_information_is_spoken_for_20_minutes_after_a_transmitter_command():
    run = Run()("transmitter VZPK2; VC S 4K; wait 10m; occupy 1TK")
    run(after(600, "VZPK2 info", "audible", "visual"))


def test_failed_information_raises_an_alarm_and_leaves_the_crossing_healthy():
    run = Run()("VC S 4K; wait 4s; occupy 1TK; fail VZPK2 info; expect VZPK2 info off")
    run("expect VZPK2 info-failed unacknowledged; expect VZPK2 health ok")


def test_the_record_has_every_state_transmitter_command_and_information():
    run = Run()("transmitter VZPK2; VC S 4K; wait 4s; occupy 1TK SK; wait 21s; fail VZPK2 info")
    shown = [(s.signal, s.info) for step in run.steps for s in step.states if s.id == "VZPK2"]
    assert {("volno", "off"), ("none", "audible"), ("stuj", "audible")} <= set(shown)
    indications = {each.indication for each in run.events(Indicated)}
    assert {Transmitter("VZPK2"), PartStatus("VZPK2", "info", True)} <= indications


def test_a_masts_button_mutes_only_the_near_mast_of_the_neighbouring_crossing():
    run = Run("lipova")("UZ VZPK3A; mute VZPK1 A; expect VZPK3A health ok")
    run(after(2.5, "VZPK3A sources", "A1", "A1+B1"))
    far = {"mast": "A", "crossing": "VZPK3A", "its_mast": "B", "distance": 4}
    run = Run(changed("lipova", crossings={"VZPK1": {"neighbours": [far]}}))
    run("UZ VZPK3A; mute VZPK1 A; expect VZPK3A sources A1+B1")


def test_a_train_is_described_while_it_is_in_the_station_and_reported_if_it_passes_a_signal():
    run = Run()("VC L 1K; train 1 from Adamov passing; expect ATK train 1")
    run("wait 40s; STUJ L; wait 30s; expect L passed-at-stop unacknowledged")
    run("ack; expect L passed-at-stop none; remove 1; expect LK train none; expect V1 train none")
