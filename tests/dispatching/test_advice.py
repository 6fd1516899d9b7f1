"""The log advises only what can rightly be done, and says at once what has gone wrong."""

import pytest
from tests.dispatching.worked import Worked

from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import Duty, Stage
from jop.protocol.terms import MINUTE

FAST = "1,R,Olšany,8:10,1,8:12,Javorná,160"
FREIGHT = "2,Pn,Olšany,8:10,4,8:20,Javorná,380"


def worked(folder, *rows):
    return Worked(folder, *rows, station="lipova")


@pytest.mark.parametrize("bar", ["VYL 1K works", "fail 1K detection"])
def test_a_train_that_is_to_come_is_shown_on_the_track_that_it_will_get(tmp_path, bar):
    run = worked(tmp_path, FAST, "3,Os,Javorná,8:13,2,8:15,Olšany,80")(bar)
    early = run.row("1")
    assert (early.stage, early.diverted_by.element) == (Stage.PLANNED, "1K")
    assert early.bound_for not in ("", "1") and early.task.detail != "1K"
    assert run("auto on; wait 15m").row("1").track == early.bound_for


def test_with_no_track_the_task_is_stuck_and_skipping_stops_for_it_once(tmp_path):
    run = worked(tmp_path, FREIGHT)("VYL 4K works")
    assert run.row("2").task.waits_for == Obstacle(Why.POSSESSION, "4K", "works")
    row = run("skip; say understood; skip").row("2")
    assert (row.stage, row.task.is_stuck) == (Stage.APPROACHING, True)
    stopped = run.engine.now
    assert row.actual[0][0] == stopped
    assert run("skip").engine.now > stopped
    assert "entry" in run("VYL 4K").duties()


def test_a_train_with_no_track_is_not_sent_for(tmp_path):
    run = worked(tmp_path, FREIGHT)("VYL 4K works; skip; say wait 2; wait 10m")
    assert "send-for" not in run.duties()
    assert "send-for" in run("VYL 4K").duties()


def test_a_route_that_no_train_is_there_for_makes_a_task_stuck(tmp_path):
    task = worked(tmp_path, FAST)("PC S1 LK; wait 9m").row("1").task
    assert task.is_stuck and task.waits_for.detail == "S1"


def test_a_route_that_is_set_early_is_not_asked_for(tmp_path):
    run = worked(tmp_path, FAST, "3,Os,Olšany,8:30,1,8:32,Javorná,80")("VC L 1K; wait 10s")
    assert (run.row("1").task.duty, run.row("3").task.duty) == (Duty.DEPARTURE, Duty.ENTRY)


@pytest.mark.parametrize(
    ("script", "why"),
    [
        ("VC L 2K", Why.WRONG_TRACK),
        ("wait 9m; VC L 2K", Why.WRONG_TRACK),
        ("VYL 1K works; VC L 1K", Why.INTO_POSSESSION),
        ("VC L 1K; VC L1 HTK", Why.WRONG_LINE),
        ("VC L 1K", None),
        ("VYL 1K works; VC L 2K", None),
        ("VYL 1K works; wait 9m; VC L 2K; VYL 1K", None),
    ],
)
def test_a_wrong_route_is_named_at_once(tmp_path, script, why):
    wrong = worked(tmp_path, FAST)(script).row("1").misrouted
    assert (wrong and wrong.why) == why


def test_a_late_trains_departure_route_is_not_dated_before_its_arrival(tmp_path):
    run = worked(tmp_path, FAST)("wait 15m; say understood; say expected 1; VC L 1K")
    task = run.row("1").task
    assert task.duty is Duty.DEPARTURE and task.at >= 15 * MINUTE


def test_nuz_is_asked_for_only_where_rc_would_be_refused(tmp_path):
    run = worked(tmp_path)("VC L 5K; wait 1m; NUZ 5K; confirm")
    assert run.duties() == {"cancel"}
    assert not run("RC L; wait 4m").duties()
    assert run("VC L 5K; wait 1m; STUJ L; occupy LK; clear LK").duties() == {"release"}


@pytest.mark.parametrize(
    ("script", "way_out"),
    [
        ("VC L 1K; wait 10s; STUJ L", {"clear-again"}),
        ("VC L 2K; wait 10s; STUJ L", {"cancel"}),
        ("VC L 1K; wait 10s; STUJ L; RC L", set()),
        ("VC L 2K; wait 10s; STUJ L; RC L", set()),
        ("VYL 1K works; VC L 2K; wait 10s; STUJ L", {"clear-again"}),
    ],
)
def test_dn_is_advised_only_for_a_right_route_that_is_to_stay(tmp_path, script, way_out):
    run = worked(tmp_path, FAST)(f"wait 8m; {script}; wait 90s")
    assert run.duties() - {"answer", "announce"} == way_out
    assert bool(run.row("1").misrouted) == (way_out == {"cancel"})


def test_a_whole_route_at_stop_is_left_until_it_is_in_a_trains_way(tmp_path):
    run = worked(tmp_path, FAST)("PC S1 LK; wait 10s; STUJ S1; wait 10s")
    assert not run.duties() & {"cancel", "release"}
    assert "cancel" in run("wait 12m").duties()
