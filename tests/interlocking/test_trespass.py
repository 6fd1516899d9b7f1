"""The alarms for a signal passed at stop, and for track occupied ahead of a train."""

import pytest
from tests.interlocking.bench import changed, reads, restarted
from tests.script.harness import Run

from jop.protocol.states import AlarmState


def alarms(run):
    found = (state for state in run.engine.states.values() if isinstance(state, AlarmState))
    return {f"{alarm.element} {alarm.kind} {alarm.detail}" for alarm in found}


@pytest.mark.parametrize(
    ("station", "events", "signal"),
    [
        ("bukovina", "occupy 1TK SK", "S"),
        ("bukovina", "occupy 2aK V7", "L2a"),
        ("lipova", "occupy 4K V1", "S4"),
        ("lipova", "occupy HTK HSK", "HS"),
        ("bukovina", "VC L 1K; STUJ L; occupy ATK LK", "L"),
        ("bukovina", "occupy 2K; VC Lc2 2aK; occupy B2I", "Lc2"),
        ("bukovina", "occupy 1K; VC L 2K; wait 5s; occupy V1", "S1"),
        ("bukovina", "occupy 1K; PC Se1 1K; occupy V1", "S1"),
        ("bukovina", "occupy 1K; PN L; confirm; occupy V1", "S1"),
        ("bukovina", "occupy ATK; PN L; occupy LK", "L"),
        ("bukovina", "occupy ATK; PN L 1K; abort; occupy LK", "L"),
        ("bukovina", "occupy ATK; PN L; confirm; move ATK LK V1; occupy ATK LK", "L"),
        ("bukovina", "occupy ATK; PN L 1K; confirm; move ATK LK V1 1K; occupy ATK LK", "L"),
        ("lipova", "train 1 on LK L; occupy 4K V1", "S4"),
    ],
)
def test_detection_alone_tells_of_a_signal_passed_at_stop(station, events, signal):
    run = Run(station)(events)
    assert alarms(run) == {f"{signal} passed-at-stop ?"}
    assert alarms(restarted(run)("ack")) == set()


@pytest.mark.parametrize(
    "events",
    [
        "occupy LK",
        "occupy LK ATK",
        "occupy LK V1",
        "occupy ATK 1K; VC L 2K; wait 5s; move ATK LK V1 V4 2K",
        "occupy ATK 1K; PN L 1K; confirm; move ATK LK V1 1K",
        "occupy ATK; PN L 1K; confirm; wait 91s; move ATK LK V1 1K",
        "occupy ATK 1K; PN L; confirm; move ATK LK; wait 4m; move LK V1 1K",
        "occupy 1K ATK; PP S1 LK; confirm; move 1K V1 LK",
        "occupy 1K 2aK; VC L1 1TK; move 1K V7 V9 SK 1TK",
        "train 1 on 1K L; occupy V7",
        "occupy 1K; train 1 from Adamov; wait 2m; order 1; wait 2m",
    ],
)
def test_no_alarm_where_something_accounts_for_it(events):
    assert alarms(Run()(events)) == set()


def test_a_reported_train_is_named_once():
    run = Run()("VC L 1K; train 7 from Adamov passing; wait 40s; STUJ L; wait 1m")
    assert alarms(run) == {"L passed-at-stop 7"}
    assert run["@alarm/L/passed-at-stop"].count == 1


@pytest.mark.parametrize(
    ("station", "events", "alarm"),
    [
        ("bukovina", "VC L 1K; occupy LK 1K", "L intrusion 1K"),
        ("bukovina", "VC L 1K; occupy LK; clear LK; occupy V1", "L intrusion V1"),
        ("bukovina", "VC L1 1TK; occupy V7; move V7 V9; occupy 1TK", "L1 intrusion 1TK"),
        ("bukovina", "PN S 1K; confirm; occupy SK V7", "S intrusion V7"),
        ("lipova", "VC L 4K; train 1 from Olšany; wait 60s; occupy 4K", "L intrusion 4K"),
    ],
)
def test_track_that_turns_occupied_ahead_of_a_train_is_an_intrusion(station, events, alarm):
    run = Run(station)(events)
    assert alarms(run) == {alarm}
    assert alarms(run("ack")) == set()


@pytest.mark.parametrize(
    "events",
    [
        "VC L 1K; occupy 1K",
        "PC Se5 1K; occupy V9 1K",
        "PN S 1K; confirm; occupy SK; move SK V9 V7; occupy SK; clear SK V7; occupy V7",
    ],
)
def test_no_intrusion_without_a_train_that_is_coming_to_it(events):
    assert alarms(Run()(events)) == set()


@pytest.mark.parametrize(
    ("before", "section"), [("occupy ATK", "LK"), ("VC L 1K; occupy LK", "1K")]
)
def test_detection_that_comes_back_occupied_is_no_movement(before, section):
    run = reads(Run()(before), section, "unknown")
    assert alarms(reads(run, section, "occupied")) == set()


def test_undetected_track_hides_a_train_and_raises_no_alarm():
    run = Run(changed(sections={"V1": {"detected": False}}))
    assert alarms(run("VC L 1K; occupy ATK; move ATK LK; clear LK; occupy 1K")) == set()
