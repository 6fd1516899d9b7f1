"""Documented commands, and the routes that need one (TS 3.6, 3.22; LET 11)."""

import pytest
from tests.interlocking.bench import DARK, DONE, FAULT, PENDING, REFUSED, STUJ, after, named
from tests.script.harness import Run

from jop.protocol import states
from jop.protocol.actions import Abort, Confirm, Operator
from jop.protocol.commands import COMMANDS
from jop.protocol.events import Documented, Outcome
from jop.protocol.inputs import DeskCame, DeskLeft, JournalStatus
from jop.protocol.obstacles import Why
from jop.script.headless import SCRIPT

ORDERS = {
    "NUP": "request VZPK2 4; wait 30s | VZPK2 4",
    "ZUZ": "UZ VZPK2 | VZPK2",
    "VOP>": "occupy B4I | VZPK2 4",
    "VOP<": "VOP> VZPK2 4; confirm | VZPK2 4",
    "NOT>": "UZ VZPK2 | VZPK2",
    "PPN": "PN L; confirm; wait 1s | L",
    "RNZ": "PP Se1 1K; confirm | Se1",
    "NS+": "S- 1; wait 4s; occupy V1 | 1",
    "NS-": "occupy V1 | 1",
    "ZAV<": "ZAV> 1 | 1",
}
VOP = "VOP> VZPK2 2; confirm"


def test_which_commands_are_documented():
    documented = {name for name, command in COMMANDS.items() if command.documented}
    assert documented == {*ORDERS, "PN", "PP", "NUZ", "VDS>", "V", "OP"}


@pytest.mark.parametrize("name", ORDERS)
def test_nothing_changes_before_the_confirmation(name):
    before, target = ORDERS[name].split("|")
    run = Run()(before)
    old = dict(run.engine.states)
    run(f"{name} {target}; {PENDING}")
    assert run.engine.states == old | {states.PENDING: run[states.PENDING]}
    assert run("abort").engine.states == old
    assert run(f"{name} {target}; confirm; {DONE}").engine.states != old


def test_a_confirmation_counts_for_120_s_and_only_once():
    Run()(f"UZ VZPK2; ZUZ VZPK2; wait 120s; confirm; {DARK}; UZ VZPK2; confirm; {REFUSED}; {STUJ}")
    Run()(f"UZ VZPK2; ZUZ VZPK2; wait 120001ms; confirm; {REFUSED}; {STUJ}")


def test_a_list_that_has_changed_must_be_confirmed_anew():
    run = Run()("UZ VZPK2; ZUZ VZPK2")
    seen = run[states.PENDING]
    assert [each.element for each in run("occupy 2K")[states.PENDING].conditions] == ["2K"]
    answer = run.engine.act(Confirm(seen.number, seen.revision), SCRIPT)
    assert [each.why for each in answer.obstacles] == [Why.LIST_CHANGED]
    run(f"{STUJ}; confirm; {DARK}")


def test_the_confirmation_of_an_earlier_command_is_worthless():
    run = Run()("UZ VZPK2; ZUZ VZPK2")
    old = run[states.PENDING]
    run("abort; ZUZ VZPK2")
    assert run.engine.act(Confirm(old.number, old.revision), SCRIPT).result == "refused"
    run(STUJ)


def test_only_the_desk_that_asked_can_answer_and_the_question_dies_with_it():
    run = Run()("UZ VZPK2; ZUZ VZPK2")
    asked, other = run[states.PENDING], Operator(SCRIPT.name, "another")
    for answer in (Confirm(asked.number, asked.revision), Abort(asked.number)):
        assert run.engine.act(answer, other).result == "refused"
    run.engine.step(DeskLeft(SCRIPT))
    run.engine.step(DeskCame(SCRIPT))
    run(f"confirm; {REFUSED}; {STUJ}")


def test_what_blocks_by_the_time_of_the_confirmation_refuses_it():
    Run()(f"NOT> VZPK2; VC Lc2 2aK; confirm; {REFUSED}; occupy 2K; {STUJ}")
    Run()(f"{FAULT}; VC Lc2 2aK; occupy 2aK; confirm; {REFUSED}; expect B2I lock none")
    Run()(f"PN L; STUJ L; confirm; {REFUSED}; expect L aspect stop")


def test_every_outcome_is_numbered_and_recorded():
    run = Run()("occupy 2K; ZUZ VZPK2; confirm; ZUZ VZPK2; abort; ZUZ VZPK2; wait 121s")
    records = run.events(Documented)
    ends = [(each.number, each.outcome) for each in records if each.outcome is not Outcome.ASKED]
    assert ends == [(1, "confirmed"), (2, "aborted"), (3, "expired")]
    assert {(each.operator, each.order.element) for each in records} == {(SCRIPT, "VZPK2")}
    assert {each.conditions[0].element for each in records} == {"2K"}


def test_with_no_record_there_is_no_documented_command():
    run = Run()("UZ VZPK2; ZUZ VZPK2")
    run.engine.step(JournalStatus(works=False))
    run(f"confirm; {REFUSED}; ZUZ VZPK2; {REFUSED}; {STUJ}; VC L 1K; {DONE}")


@pytest.mark.parametrize(("state", "signal"), [(FAULT, "stuj"), (VOP, "none")])
@pytest.mark.parametrize(("order", "aspect"), [("VC", "proceed"), ("PC", "shunt")])
def test_a_confirmed_route_over_a_fault_or_vop_clears_at_once(state, signal, order, aspect):
    run = Run()(f"{state}; occupy 2K; {order} Lc2 2aK; {PENDING}; expect B2I lock none; {DARK}")
    run(f"confirm; expect Lc2 aspect {aspect}; expect VZPK2 signal {signal}")


def test_a_state_that_comes_back_does_not_drop_a_confirmed_route():
    run = Run()(f"{FAULT}; VC Lc2 2aK; confirm; repair VZPK2 lamp A1; {FAULT}")
    run("expect Lc2 aspect proceed")
    Run()(f"{VOP}; VC Lc2 2aK; confirm; VOP< VZPK2 2; confirm; {FAULT}; expect Lc2 aspect proceed")


def test_a_fault_drops_a_signal_and_dn_must_then_be_confirmed():
    run = Run()(f"PC Lc2 2aK; wait 28s; {FAULT}; expect Lc2 aspect stop; DN Lc2; {PENDING}")
    run("expect Lc2 aspect stop; confirm; expect Lc2 aspect shunt")


def test_a_plain_dn_ends_the_waiver():
    run = Run()(f"{FAULT}; VC Lc2 2aK; confirm; repair VZPK2 lamp A1; STUJ Lc2; DN Lc2; {DONE}")
    run(f"{FAULT}; expect Lc2 aspect stop")


def test_a_fault_repaired_before_the_confirmation_waives_nothing():
    run = Run()(f"{FAULT}; occupy 2K; VC Lc2 2aK; repair VZPK2 lamp A1; confirm")
    run(after(28, "Lc2 aspect", "stop", "proceed"))


def test_other_routes_need_no_confirmation():
    Run()(f"fail VZPK2 lamp A1; VOP> VZPK2 4; confirm; VC Lc2 2aK; {DONE}")
    Run()(f"{FAULT}; VC L 2K; {DONE}; VC S 1K; {DONE}")


def test_failed_information_makes_entry_routes_documented():
    run = Run()("fail VZPK2 info")
    for order in ("VC S 4K", "VC Lc2 2aK", "VC Sc2a 2K"):
        assert named(run(f"{order}; {PENDING}")) == {(Why.INFORMATION_FAILED, "VZPK2")}
        run("abort")
    run(f"VC L4 1TK; {DONE}; PC Lc2 2aK; {DONE}; VC L 2K; {DONE}")


def test_failed_information_neither_waives_the_delay_nor_drops_a_signal():
    run = Run()("fail VZPK2 info; occupy 2K; VC Lc2 2aK; confirm")
    run(after(28, "Lc2 aspect", "stop", "proceed"))
    run(f"repair VZPK2 info; fail VZPK2 info; expect Lc2 aspect proceed; {FAULT}")
    run("expect Lc2 aspect stop")
