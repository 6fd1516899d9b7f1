"""A failed interlocking (TS 3.7), a flat battery, a lost field, and a restart from memory."""

import pytest
from tests.interlocking.bench import (
    DARK,
    FAULT,
    NEITHER,
    REFUSED,
    STUJ,
    VOLNO,
    ZUZ,
    after,
    changed,
)
from tests.script.harness import Run

from jop.engine.engine import Engine
from jop.protocol.events import Documented
from jop.protocol.field import FieldStatus


def restarted(run):
    return Run(run.engine.station, run.engine.take_memory())


def lose_field(run):
    run.engine.step(FieldStatus(connected=False))
    return run


def regain_field(run):
    for indication in (FieldStatus(connected=True), *run.engine.field.report()):
        run.engine.step(indication)
    return run


def test_a_failure_drops_every_signal_for_good():
    run = Run()(f"{FAULT}; VC Lc2 2aK; confirm; VC L 1K; PC Se2 4K; PN S; confirm")
    for script in ("fail interlocking", "repair interlocking; wait 1m"):
        assert {run(script)[name].aspect for name in ("Lc2", "L", "Se2", "S")} == {"stop"}
    run("expect V1 lock train; expect V5 lock shunt; DN L; expect L aspect proceed")


def test_the_crossing_opens_by_itself_after_t_ks_with_no_volno():
    run = Run()("UZ VZPK2; occupy B4I; wait 1m; fail interlocking; expect VZPK2 health fault")
    run(f"{after(520, 'VZPK2 signal', 'stuj', 'none')}; clear B4I; {NEITHER}")
    run(f"repair interlocking; expect VZPK2 health ok; {STUJ}; {ZUZ}; {VOLNO}")


def test_the_owner_sets_t_ks():
    run = Run(changed(crossings={"VZPK2": {"t_ks": 600}}))
    run(f"fail interlocking; {after(600, 'VZPK2 signal', 'stuj', 'none')}")


def test_a_second_failure_starts_t_ks_again():
    run = Run()("fail interlocking; wait 500s; repair interlocking; fail interlocking")
    run(after(520, "VZPK2 signal", "stuj", "none"))


def test_the_panel_keeps_the_crossing_closed_or_closes_it_again():
    run = Run()(f"panel VZPK2 close; fail interlocking; wait 1h; {STUJ}")
    run(f"expect VZPK2 panel-lamp off; panel VZPK2 release; {DARK}; panel VZPK2 close; {STUJ}")


def test_a_failure_gives_stuj_under_vop_and_not():
    run = Run()("VOP> VZPK2 2; confirm; VOP> VZPK2 4; confirm; NOT> VZPK2; confirm")
    run(f"fail interlocking; {STUJ}; repair interlocking; UZ VZPK2; {DARK}")


def test_a_failed_interlocking_follows_no_movement_and_forgets_the_pending_command():
    run = Run()("VC Lc2 2aK; occupy 2K; ZUZ VZPK2; fail interlocking; move 2K B2I 2aK")
    run(f"repair interlocking; confirm; {REFUSED}; expect B2I lock train; {STUJ}")


def test_all_works_for_eight_hours_on_the_battery():
    run = Run()(f"fail mains; expect interlocking mains-failed unacknowledged; VC L 1K; {VOLNO}")
    run(f"{after(8 * 3600, 'L aspect', 'proceed', 'stop')}; expect VZPK2 health fault")
    run(f"repair mains; expect V1 lock train; expect L aspect stop; {VOLNO}")


def test_a_restart_keeps_locks_and_causes_and_leaves_signals_at_stop():
    run = Run()("VC Lc2 2aK; occupy 2K; clear 2K; PN L 1K; confirm; ZAV> 8; STIT 4K wagons")
    run = restarted(run("VOP> VZPK2 4; confirm; panel VZPK2 open; panel VZPK2 let-go; DN Lc2"))
    run(f"wait 1m; expect Lc2 aspect stop; expect L aspect stop; {STUJ}; expect B2I lock train")
    run(f"expect V1 lock emergency; S- 8; {REFUSED}; expect VZPK2 panel-count 1")
    assert (run["4K"].note, run["VZPK2"].excluded) == ("wagons", ("4",))


def test_a_restart_keeps_running_times_and_alarms():
    run = restarted(Run()("fail VZPK2 lamp A1; UZ VZPK2; VC L 1K; occupy ATK; RC L; wait 100s"))
    run(f"expect VZPK2 degraded unacknowledged; {after(80, 'V1 lock', 'train', 'none')}")
    run(after(120.001, "VZPK2 long-stuj", "none", "unacknowledged"))


@pytest.mark.parametrize("script", ["PN Lc2; confirm", "PP Lc2 2aK; confirm; RNZ Lc2; confirm"])
def test_a_restart_keeps_the_bars_on_volno(script):
    restarted(Run()(script))(f"wait 599s; {NEITHER}")


def test_a_restart_aborts_the_pending_command_and_goes_on_numbering():
    run = restarted(Run()("UZ VZPK2; ZUZ VZPK2"))(f"confirm; {REFUSED}; {STUJ}; ZUZ VZPK2")
    assert [(e.number, e.outcome) for e in run.events(Documented)] == [(1, "aborted"), (2, "asked")]


def test_a_station_that_has_heard_nothing_from_its_field_gives_stuj(bukovina):
    states = Engine(bukovina, simulated=False).states
    assert (states["1K"].occupancy, states["VZPK2"].signal) == ("unknown", "stuj")


def test_losing_the_field_makes_all_unknown_and_permits_nothing():
    run = lose_field(Run()(f"VC L 1K; {VOLNO}"))
    run(f"expect L aspect stop; expect 1K occupancy unknown; expect 1 position lost; {STUJ}")
    run(f"expect desk sound on; VC DL 4K; {REFUSED}; S- 8; {REFUSED}")
    regain_field(run)(f"expect L aspect stop; {VOLNO}; DN L; expect L aspect proceed")


def test_a_movement_that_nobody_saw_releases_nothing():
    run = lose_field(Run()("VC Lc2 2aK; occupy 2K; move 2K B2I; occupy 2aK"))("clear B2I")
    regain_field(run)(f"expect B2I lock train; {STUJ}")


def test_rc_does_not_release_while_the_field_is_lost():
    lose_field(Run()("VC S 4K; wait 4s; occupy 1TK; RC S"))("wait 181s; expect B4I lock train")


def test_no_train_is_shown_while_the_field_is_lost():
    run = Run()("train 1 on 1K L; hold 1; expect 1K train 1")
    lose_field(run)("expect 1K train none")
