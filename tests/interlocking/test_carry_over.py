"""The memory is fitted to a changed station file, and each loss is named."""

import pytest
from tests.script.harness import Run, bundled
from tests.station.edits import renamed

from jop.engine.carry_over import carried_over
from jop.loading import load_station


def carried(tmp_path, station, script, *pairs):
    rows = Run(station)(script).engine.snapshot().rows()
    new = load_station(renamed(tmp_path, station, *pairs), unchecked=True)
    rows, losses = carried_over(rows, bundled(station), new)
    return Run(new, rows), losses


SPLIT = (
    'LK = { km = [11.642, 12.000], path = "9,15 15,15" }',
    'LK = { km = [11.642, 11.800], path = "9,15 12,15" }\n'
    'LK2 = { km = [11.800, 12.000], path = "12,15 15,15" }',
)


def test_a_route_locks_the_section_that_it_has_gained_and_its_train_releases_all(tmp_path):
    run, losses = carried(tmp_path, "bukovina", "VC L 1K; train 1 from Adamov; wait 40s", SPLIT)
    assert losses == []
    run("expect LK lock train; expect LK2 lock train; wait 3m; expect 1K train 1")
    run("expect LK2 lock none; expect V1 lock none; expect simulation incident none")


def test_a_train_keeps_its_place_when_the_file_is_in_another_order(tmp_path):
    first = 'ATK = { km = [10.642, 11.642], path = "1,15 9,15", line = "Adamov" }\n'
    script = "VC L 2K; train 1 from Adamov length 200; wait 75s"
    run, _ = carried(tmp_path, "bukovina", script, (first, ""), ("\n[points]", f"{first}[points]"))
    unchanged = Run(memory=Run()(script).engine.snapshot().rows())
    assert run("wait 1s").engine.states == unchanged("wait 1s").engine.states
    assert run("wait 2m").engine.states == unchanged("wait 2m").engine.states


@pytest.mark.parametrize(
    ("station", "script", "pairs", "lost"),
    [
        (
            "bukovina",
            "VC L 1K",
            [("LK = { km = [11.642", "LX = { km = [11.642")],
            "lock of the route train L–1K on LK",
        ),
        (
            "bukovina",
            "VC L 1K",
            [("1K", "1X")],
            "the route train L–1K, with its locks on LK, V1, 1K",
        ),
        ("bukovina", "ZAV> 7", [("\n7 = {", "\n17 = {")], "ZAV> on 7"),
        ("bukovina", "ZAM> S1", [("S1 =", "S11 =")], "ZAM> on S1"),
        ("bukovina", "STIT S1 rusty", [("S1 =", "S11 =")], "the note on S1: rusty"),
        ("bukovina", "VOP> VZPK2 4; confirm", [("VZPK2", "V")], "VOP> at VZPK2, track 4"),
        ("bukovina", "PP Lc2 2aK; confirm", [("VZPK2", "V")], "after PP"),
        ("bukovina", "PN Lc2; confirm", [("Lc2", "Lc")], "after PN at Lc2"),
        ("bukovina", "PN Lc2; confirm", [("Lc2", "Lc")], "the way of PN at Lc2"),
        ("bukovina", "panel VZPK2 close", [("panel = true", "")], "Stůj at VZPK2"),
        ("bukovina", "train 1 on 1K L", [("1K", "1X")], "the simulated train 1 on 1K"),
        (
            "dolany",
            "request VZPK 2",
            [('"2"', '"3"'), ("\n2 = { section", "\n3 = { section")],
            "on track 2",
        ),
        ("dolany", "train 1 from Horky; wait 70s", [("approach_km = 6.950, ", "")], "on track 1"),
    ],
)
def test_each_kind_of_loss_is_named(tmp_path, station, script, pairs, lost):
    run, losses = carried(tmp_path, station, script, *pairs)
    assert [each for each in losses if lost in each]
    run("wait 10m")


def test_the_stuj_of_a_train_outlasts_a_change_of_its_approach(tmp_path):
    run, losses = carried(
        tmp_path, "dolany", "train 1 from Horky; wait 70s; hold 1", ("6.950, L_p", "6.150, L_p")
    )
    assert losses == []
    run("expect VZPK signal stuj")


def test_an_alarm_goes_with_the_equipment_that_would_end_it(tmp_path):
    detector = ("panel = true", "panel = true\nobstacle_detector = true")
    old = load_station(renamed(tmp_path, "bukovina", detector), unchecked=True)
    rows = Run(old)("obstacle VZPK2 on; fail VZPK2 lamp A1").engine.snapshot().rows()
    run = Run(memory=carried_over(rows, old, bundled("bukovina"))[0])
    assert [key for key in run.engine.states if "alarm" in key] == ["@alarm/VZPK2/degraded"]
