"""Automatic route setting, and the trains that start, end and turn here."""

import pytest
from tests.dispatching.worked import Worked

from jop.protocol.actions import ROUTE_SETTER, Confirm
from jop.protocol.events import Documented, Outcome
from jop.protocol.obstacles import Why
from jop.protocol.papers import Stage

ONE, TWO = "1,Os,Adamov,8:10,2,8:12,Citice,50", "2,Os,Citice,8:10,1,8:12,Adamov,50"


def outcome(run, *numbers):
    return [(run.row(n).stage, run.row(n).track, run.row(n).delay) for n in numbers]


def test_it_works_a_meet_by_the_timetable(tmp_path):
    run = Worked(tmp_path, ONE, TWO)("auto on; wait 20m; expect simulation incident none")
    assert outcome(run, "1", "2") == [(Stage.GONE, "2", 0), (Stage.GONE, "1", 0)]


def test_it_is_switched_for_one_train_even_before_that_is_announced(tmp_path):
    run = Worked(tmp_path, ONE, TWO)("auto on 2; wait 11m; expect ATK train 1; expect 1K train 2")
    run("auto on 9; expect command result refused")


def test_it_takes_over_trains_that_are_there(tmp_path):
    run = Worked(tmp_path, ONE)("train 7 on 4K S to Dubí; wait 1h; auto on; wait 15m")
    assert [run.row(number).stage for number in ("1", "7")] == [Stage.GONE, Stage.GONE]


@pytest.mark.parametrize("hindrance", ["VYL 2K works", "occupy 2K", "train 9 on 2K L"])
def test_it_takes_another_platform(tmp_path, hindrance):
    run = Worked(tmp_path, ONE)(f"{hindrance}; auto on; wait 20m")
    assert run.row("1").stage is Stage.GONE and run.row("1").track in ("1", "4")


@pytest.mark.parametrize("fault", ["VZPK2 lamp A1; fail VZPK2 lamp A2", "L2a lamp", "VZPK2 info"])
def test_it_confirms_nothing_and_hands_the_train_over(tmp_path, fault):
    from_citice = "1,Os,Citice,8:10,4,8:12,Adamov,50"
    run = Worked(tmp_path, from_citice if "info" in fault else ONE)
    run(f"fail {fault}; auto on; wait 30m; expect pending command none")
    row = run.row("1")
    assert (row.automatic, row.handed_over.why) == (False, Why.NEEDS_DISPATCHER)
    assert row.stage is not Stage.GONE
    assert Outcome.CONFIRMED not in {event.outcome for event in run.events(Documented)}
    assert run.engine.act(Confirm(1, 1), ROUTE_SETTER).obstacles[0].why is Why.NO_CONTROL


def test_it_does_not_undo_the_dispatchers_cancelling(tmp_path):
    run = Worked(tmp_path, ONE)("auto on; wait 510s; expect L aspect proceed; RC L; wait 10m")
    run("expect L aspect stop; expect 2K lock none")
    assert run.row("1").handed_over.why is Why.OVERRULED
    row = run("VC L 2K; wait 10m; expect 2K train 1").row("1")
    assert (row.handed_over, row.automatic) == (None, False)


def test_it_takes_a_train_back_once_the_dispatcher_has_done_what_it_may_not(tmp_path):
    run = Worked(tmp_path, ONE)("fail L lamp; auto on; wait 12m; V L 1; confirm; wait 15m")
    assert (run.row("1").stage, run.row("1").handed_over) == (Stage.GONE, None)


def test_two_trains_too_long_for_any_loop_get_past_each_other(tmp_path):
    rows = "1,Nex,Olšany,,1,8:10,Javorná,520", "2,Nex,Javorná,,1,8:10,Olšany,520"
    run = Worked(tmp_path, *rows, station="lipova")("auto on; wait 30m")
    assert [run.row(number).stage for number in "12"] == [Stage.GONE, Stage.GONE]


def test_at_a_passing_place_one_of_two_long_trains_waits_at_the_neighbour(tmp_path):
    rows = "1,Pn,Horky,,1,8:10,Lhota,400", "2,Pn,Lhota,,2,8:10,Horky,400"
    run = Worked(tmp_path, *rows, station="dolany")("wait 40m; expect simulation incident none")
    assert [run.row(number).stage for number in "12"] == [Stage.GONE, Stage.GONE]


def test_a_train_ends_and_its_vehicles_form_the_next_even_when_it_is_late(tmp_path):
    run = Worked(tmp_path, "1,Os,Adamov,8:10,1,,,70", "2,Os,,,1,8:20,Adamov,")("wait 30m")
    run("expect 1K occupancy free; auto on; wait 15m")
    assert [run.row(number).stage for number in "12"] == [Stage.ENDED, Stage.GONE]
    assert run.row("2").length == 70


def test_a_long_train_is_divided_for_two_services(tmp_path):
    rows = "1,Os,Adamov,8:10,1,,,100", "2,Os,,,1,8:20,Citice,50", "3,Os,,,1,8:40,Adamov,50"
    run = Worked(tmp_path, *rows)("auto on; wait 28m; expect 1K train 1; wait 25m")
    run("expect 1K occupancy free; expect simulation incident none")
    assert outcome(run, "2", "3") == [(Stage.GONE, "1", 0)] * 2


def test_vehicles_stay_until_their_track_is_needed(tmp_path):
    run = Worked(tmp_path, "1,Os,Dubí,8:10,4,,,28", "2,Os,Dubí,10:00,4,10:02,Citice,28")
    run("auto on; wait 110m; expect 4K train 1; wait 20m")
    assert run.row("2").stage is Stage.GONE and ("put-away", "1") in run.heard()


def test_a_train_reverses_onto_another_line(tmp_path):
    run = Worked(tmp_path, "1,Os,Dubí,8:10,4,8:15,Adamov,28")("auto on; wait 25m")
    assert (run.row("1").stage, run.row("1").place, run.row("1").delay) == (Stage.GONE, "Adamov", 0)
