"""Orders V and Op with their lists, dark signals, a failed line block, and long trains."""

from tests.script.harness import Run

from jop.protocol.actions import Order
from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING

REFUSED = "; expect command result refused"


def listed(run):
    return {(each.why, each.element) for each in run[PENDING].conditions}


def test_order_v_holds_for_its_signal_alone():
    run = Run()("train 1 from Adamov passing; wait 3m; V L1 1")
    assert (Why.TRAIN_ELSEWHERE, "1") in listed(run)
    run("confirm; wait 2m; expect ATK train 1; V L 1")
    assert (Why.WITHOUT_ROUTE, "L") in listed(run)
    run("confirm; wait 4m; expect 1K train 1; expect L passed-at-stop none")


def test_an_order_needs_a_known_train_and_an_aborted_one_moves_nothing():
    run = Run()(f"V L1 7{REFUSED}; OP VZPK2 7{REFUSED}; train 7 on 1K L; V L1 7; abort; wait 2m")
    run("expect 1K train 7")


def test_a_dark_signal_locks_its_route_and_shows_nothing():
    run = Run()("VC L1 1TK; fail L1 lamp; expect L1 aspect stop; expect L1 dark on")
    run(f"expect L1 signal-dark unacknowledged; PN L1{REFUSED}; repair L1 lamp")
    run("expect L1 aspect stop; DN L1; expect L1 aspect proceed")


def test_no_signal_clears_onto_a_line_whose_block_has_failed():
    run = Run()("VC L1 1TK; fail Citice block; expect L1 aspect stop; DN L1; wait 1m")
    run("expect L1 aspect stop; train 1 on 1K L; V L1 1")
    assert listed(run) == {(Why.BLOCK_FAILED, "Citice")}


def test_a_train_that_has_overrun_goes_on_by_order_and_still_obeys_the_next_signal():
    run = Run()("VC L 1K; train 1 from Adamov passing")
    while (
        run["@train/1"].section == "ATK"
        and run.engine.field.world.trains["1"].head_at(run.engine.now) < 950
    ):
        run("wait 0.5s")
    run("STUJ L; wait 1m; expect L passed-at-stop unacknowledged; V L 1")
    assert listed(run) == {(Why.ROUTE_ENTERED, "L")}
    run("confirm; wait 5m; expect 1K train 1; expect L1 passed-at-stop none")


def test_a_route_to_a_short_track_warns_of_a_long_train():
    run = Run()("train 1 from Adamov length 380; wait 1s; VC L 2K")
    warnings = [each for step in run.steps for e in step.events for each in _obstacles(e)]
    assert [(each.why, each.element, each.detail) for each in warnings] == [
        (Why.TRAIN_TOO_LONG, "1", "2K")
    ]


def _obstacles(event):
    return event.answer.obstacles if hasattr(event, "answer") else ()


def test_order_v_lists_the_crossings_that_no_route_will_close():
    run = Run()("train 1 on 2K L; V Lc2 1")
    assert (Why.NO_WARNING, "VZPK2") in listed(run)
    assert (Why.NO_WARNING, "VZPK2") not in listed(run("abort; UZ VZPK2; wait 1m; V Lc2 1"))


def test_orders_can_be_given_while_the_interlocking_has_failed():
    run = Run()("train 1 on 2K L; fail interlocking; V Lc2 1; wait 5s")
    assert (Why.INTERLOCKING_FAILED, "") in listed(run)
    assert (Why.CROSSING_FAULT, "VZPK2") in listed(run("abort; OP VZPK2 1"))


def test_order_v_is_refused_at_a_clear_signal_and_with_no_number():
    run = Run()(f"train 1 on 1K L; hold 1; VC L1 1TK; V L1 1{REFUSED}")
    assert run.driver.act(Order("OP", "Citice")).obstacles[0].why is Why.BAD_NUMBER


def test_order_op_lists_what_is_wrong_at_its_crossing():
    run = Run()("train 1 on 1K L; VOP> VZPK2 4; confirm; NOT> VZPK2; confirm; OP VZPK2 1")
    assert listed(run) == {(Why.CROSSING_EXCLUDED, "VZPK2"), (Why.CROSSING_OPENED, "VZPK2")}
    assert listed(run("abort; OP Citice 1")) == set()


def test_the_list_after_an_overrun_names_what_is_wrong_with_the_rest_of_the_route():
    run = Run()("train 1 on 2K L; hold 1; VC Lc2 2aK; wait 1m; go 1; wait 5s; hold 1; wait 1m")
    run(f"NUZ {run['@train/1'].section}; confirm; occupy 2aK; V Lc2 1")
    assert {Why.ROUTE_ENTERED, Why.SECTION_NOT_LOCKED, Why.OCCUPIED} <= {w for w, _ in listed(run)}
