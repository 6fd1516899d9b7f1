"""The optional equipment: timers, the box, the panel's NUP, duty, messages, detector and key."""

import pytest
from tests.interlocking.bench import DONE, PENDING, REFUSED, after, changed, named
from tests.script.harness import Run, bundled

from jop.interlocking.core import Interlocking
from jop.journal.lines import lines_of
from jop.protocol import field
from jop.protocol.events import Indicated, Reported
from jop.protocol.incidents import Excuse, IncidentKind
from jop.protocol.inputs import Start
from jop.protocol.obstacles import Why
from jop.protocol.record import Entry
from jop.protocol.terms import STATION, BoxUse, KeyLock, Occupancy

STUJ = "expect VZPK signal stuj"
DARK = "expect VZPK signal none"


@pytest.fixture
def run():
    return Run("olsany")


def recorded(run):
    entries = (Entry(0, None, None, step) for step in run.steps)
    return [(line.kind, line.text) for entry in entries for line in lines_of(entry)]


def attached(name="olsany"):
    """An interlocking whose separate field has just been attached, and has said nothing more."""
    interlocking = Interlocking(bundled(name))
    interlocking.step(Start(0, simulated=False))
    interlocking.step(field.FieldStatus(connected=True))
    return interlocking


@pytest.mark.parametrize("timer", [1, 2])
def test_either_timer_measures_the_whole_pre_ring_time(run, timer):
    run(f"fail VZPK timer {timer}; expect VZPK health degraded; UZ VZPK")
    run(after(17, "VZPK barriers", "up", "moving"))


def test_with_both_timers_failed_the_barriers_stay_as_they_are(run):
    both = "fail VZPK timer 1; fail VZPK timer 2; expect VZPK health fault"
    run(f"{both}; UZ VZPK; wait 1m; expect VZPK barriers up; {STUJ}")
    run(f"repair VZPK timer 1; wait 6s; {both}; wait 1m; expect VZPK barriers down")


@pytest.mark.parametrize(("supply", "seconds"), [("repair", 6), ("fail", 10)])
def test_barriers_rise_more_slowly_on_the_battery(run, supply, seconds):
    run(f"{supply} mains; UZ VZPK; wait 23s; expect VZPK barriers down; ZUZ VZPK; confirm")
    run(after(seconds, "VZPK signal", "stuj", "none"))


def test_each_use_of_the_box_is_recorded(run):
    run("box VZPK close; box VZPK open; box VZPK let-go; box VZPK release; box VZPK test")
    told = [text for kind, text in recorded(run) if kind == "indication"]
    assert [text for text in told if text.startswith("box-button")] == [
        f"box-button button={button} pressed={pressed}"
        for button, pressed in [
            *(("close", "true"), ("open", "true"), ("open", "false"), ("close", "false")),
            ("test", "true"),
        ]
    ]
    assert recorded(run)[-1][1].endswith("box testing")


def test_the_boxs_opening_drops_signals_holds_them_and_gives_no_volno(run):
    run(f"VC S 1K; occupy CTK SK; UZ VZPK; box VZPK open; expect S aspect stop; {DARK}")
    run(f"transmitter VZPK; {DARK}; clear SK; DN S; wait 1m; expect S aspect stop")
    run("MP; DP; expect VZPK box opened; box VZPK let-go; expect S aspect proceed")


def test_the_boxs_closing_outlasts_zuz_and_t_ks(run):
    run(f"box VZPK close; ZUZ VZPK; confirm; fail interlocking; wait 10m; {STUJ}")
    run(f"box VZPK release; wait 6s; {DARK}")


def test_a_test_sounds_both_sources_and_ends_only_its_own_stuj(run):
    run("box VZPK test; request VZPK 1; " + after(14.43, "VZPK sources", "A1+B1", "A2+B2"))
    run(after(14.43, "VZPK box", "testing", "idle") + f"; wait 1m; {STUJ}")


def test_the_boxs_opening_is_let_go_with_the_field():
    interlocking = attached()
    interlocking.step(field.BoxButton("VZPK", "open", pressed=True))
    interlocking.step(field.BoxButton("VZPK", "test", pressed=False))
    assert interlocking.states["VZPK"].box is BoxUse.OPENED
    interlocking.step(field.FieldStatus(connected=False))
    assert interlocking.states["VZPK"].box is BoxUse.IDLE


def test_the_panels_nup_drops_the_signal_ends_requests_and_is_counted(run):
    run(f"request VZPK 1; UZ VZPK; VC S 1K; panel VZPK nup 1; expect S aspect stop; {STUJ}")
    assert [cause.kind for cause in run["VZPK"].causes] == ["uz"]
    run("fail interlocking; panel VZPK nup 1; expect VZPK panel-nup-count 2")
    run(f"panel VZPK nup 3; {REFUSED}; expect VZPK panel-nup-count 2")


def test_the_panel_has_a_nup_for_each_direction_between_platforms():
    run = Run(changed(crossings={"VZPK2": {"panel_nup": True}}))
    run("request VZPK2 2 L; panel VZPK2 nup 2 S; expect VZPK2 signal stuj")
    run("panel VZPK2 nup 2 L; expect VZPK2 signal none")


def test_the_limit_time_runs_only_while_nobody_is_on_duty(run):
    run(f"VDS<; {REFUSED}; request VZPK 1; wait 10m; VDS>; {PENDING}")
    assert named(run) == {(Why.STUJ_ON_TRACK, "VZPK")}
    run(f"confirm; wait 259s; VDS<; wait 10m; {STUJ}; VDS>; confirm; VDS>; {REFUSED}")
    run(after(260, "VZPK barriers", "down", "moving"))
    run("wait 1m; request VZPK 1; " + after(260, "VZPK barriers", "down", "moving"))


def test_a_station_without_the_keys_has_none_of_this():
    run = Run()
    for statement in (
        "VDS>",
        "box VZPK2 test",
        "panel VZPK2 nup 4",
        "obstacle VZPK2 on",
        "key LK out",
    ):
        run(f"{statement}; {REFUSED}")
        assert {why for why, _ in named(run)} == {Why.NOT_EQUIPPED}
    assert not [item for item in run[STATION].menu if item.name.startswith("VDS")]
    assert run("fail VZPK2 info; expect VZPK2 reported off").events(Reported) == []


@pytest.mark.parametrize(
    "indication",
    [
        field.BoxButton("VZPK2", "open", pressed=True),
        field.PanelNup("VZPK2", "4"),
        field.AreaDetected("VZPK2", Occupancy.OCCUPIED),
        field.KeyDetected("LK", KeyLock.OUT),
        field.KeyDetected("nowhere", KeyLock.OUT),
    ],
)
def test_a_field_is_not_believed_about_equipment_that_the_station_lacks(indication):
    step = attached("bukovina").step(indication)
    assert (step.events, step.states) == ((), ())


def test_the_infrastructure_dispatcher_gets_a_message_at_the_failure_and_the_repair(run):
    run("fail VZPK lamp A1; fail VZPK info")
    assert [each.report for each in run.steps[-1].outputs] == [True]
    run("repair VZPK info")
    assert [text for kind, text in recorded(run) if kind == "message"] == [
        "to DŽIN Brno: passenger information has failed",
        "to DŽIN Brno: passenger information works again",
    ]


@pytest.mark.parametrize("command", ["", "1", "2", "3", "4", "5", "6"])
def test_the_siding_is_announced_on_command_5_or_one_with_no_number(run, command):
    announced = "on" if command in ("", "5") else "off"
    run(f"transmitter VZPK {command}; expect VZPK announcement {announced}")
    run(after(120, "VZPK signal", "volno", "none"))
    assert run.events(Indicated)[-1].indication.command == (int(command) if command else None)


def test_another_command_neither_ends_nor_prolongs_the_announcement(run):
    run("transmitter VZPK 5; wait 1m; transmitter VZPK 2")
    run(after(60, "VZPK announcement", "on", "off") + "; expect VZPK signal volno")


@pytest.mark.parametrize(
    ("route", "lose", "regain", "condition"),
    [
        ("VC S 1K", "obstacle VZPK on", "obstacle VZPK off", "area-not-free VZPK"),
        ("VC S 1K", "fail VZPK detector", "repair VZPK detector", "area-not-free VZPK"),
        ("VC L 1K", "key LK out", "key LK in", "key-not-locked LK"),
        ("VC S1 BTK", "fail LK key", "repair LK key", "key-not-locked LK"),
    ],
)
def test_detector_and_key_hold_a_route_until_confirmed(run, route, lose, regain, condition):
    signal = route.split()[1]
    clear, stop = f"expect {signal} aspect proceed", f"expect {signal} aspect stop"
    run(f"{lose}; {route}; expect pending conditions {condition}; confirm; {clear}")
    run(f"{regain}; {lose}; {clear}; {regain}")
    run(f"STUJ {signal}; DN {signal}; {DONE}; {clear}; {lose}; {stop}")
    run(f"PN {signal}; expect pending {condition} listed")


def test_a_confirmed_obstacle_waives_neither_the_delay_nor_a_fault(run):
    run("occupy 1K; obstacle VZPK on; VC L1 CTK; confirm")
    run(after(28, "L1 aspect", "stop", "proceed"))
    run("fail VZPK barriers; expect L1 aspect stop")


def test_a_confirmed_fault_does_not_waive_an_obstacle(run):
    run("fail VZPK barriers; VC S 1K; confirm; obstacle VZPK on; expect S aspect stop")


def test_area_and_key_are_unknown_until_the_field_reports_them():
    interlocking = attached()
    states, unknown = interlocking.states, (Occupancy.UNKNOWN, KeyLock.UNKNOWN)
    assert (states["VZPK"].area, states["LK"].key) == unknown
    interlocking.step(field.AreaDetected("VZPK", Occupancy.FREE))
    interlocking.step(field.KeyDetected("LK", KeyLock.LOCKED))
    assert (states["VZPK"].area, states["LK"].key) == (Occupancy.FREE, KeyLock.LOCKED)
    interlocking.step(field.FieldStatus(connected=False))
    assert (states["VZPK"].area, states["LK"].key) == unknown


def test_the_judge_lays_the_boxs_opening_on_the_panel(run):
    run("VC S 1K; train 1 from Cerhov; wait 95s; box VZPK open; wait 1m")
    (incident,) = run.engine.judge.incidents
    assert (incident.kind, incident.excuse) == (IncidentKind.SHORT_WARNING, Excuse.PANEL)
