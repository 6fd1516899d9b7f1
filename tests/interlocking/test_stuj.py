"""The causes of Stůj that come from routes and from the track (TS 3.3, annex B; LET 2, 9, 10)."""

import pytest
from tests.interlocking.bench import DARK, FAULT, NEITHER, STUJ, VOLNO, ZUZ, after, changed
from tests.script.harness import Run

THROUGH = "VC L 2K; VC Lc2 2aK; wait 4s"
AROUND = "ATK LK V1 V4 DTK DLK V5 1K 2K 4K 2aK V7 V9 SK 1TK"


@pytest.mark.parametrize(
    ("setting", "signal", "approach"),
    [
        ("VC Lc2 2aK", "Lc2", "V4 2K"),
        ("S- 1; VC Lc2 2aK", "Lc2", "LK V1 V4 2K"),
        ("fail 1 detection; VC Lc2 2aK", "Lc2", "LK V1 V4 2K"),
        ("S- 1; S- 4/5; wait 4s; VC Lc2 2aK", "Lc2", "2K"),
        ("VC L 2K; VC Lc2 2aK", "Lc2", "LK V1 V4 2K"),
        ("PC Se1 2K; VC Lc2 2aK", "Lc2", "LK V1 V4 2K"),
        ("PN L 2K; confirm; VC Lc2 2aK", "Lc2", "LK V1 V4 2K"),
        ("VC L4 1TK", "L4", "DLK V5 4K"),
        ("S- 4/5; VC L4 1TK", "L4", "V4 V5 4K"),
        ("VC L 4K; VC L4 1TK", "L4", "LK V1 V4 V5 4K"),
        ("VC DL 4K; VC L4 1TK", "L4", "DLK V5 4K"),
        ("VC Sc2a 2K", "Sc2a", "2aK"),
        ("S- 7; VC Sc2a 2K", "Sc2a", "2aK V7 V9 SK"),
        ("VC S 4K", "S", "V9 SK"),
    ],
)
def test_the_approach_of_a_train_route(setting, signal, approach):
    run = Run()(f"{setting}; wait 4s; expect {signal} aspect proceed; {DARK}")
    track = "4" if signal in ("L4", "S") else "2 L" if signal == "Lc2" else "2 S"
    found = []
    for section in AROUND.split():
        run(f"occupy {section}; clear {section}")
        if run["VZPK2"].causes:
            found.append(section)
            run(f"NUP VZPK2 {track}; confirm")
    assert " ".join(found) == approach


def test_stuj_starts_once_the_route_is_locked():
    starts = after(4, "VZPK2 signal", "none", "stuj")
    Run()(f"occupy 4K; VC L4 1TK; {starts}; {after(28, 'L4 aspect', 'stop', 'proceed')}")
    Run()(f"PC Se5 4K; {starts}; {after(4, 'Se5 aspect', 'stop', 'shunt')}")


@pytest.mark.parametrize(
    ("routes", "start", "seconds"),
    [
        ("VC L 2K; VC Lc2 2aK", "LK", 13),
        ("VC L4 1TK; VC L 4K", "LK", 21),
        ("VC S 2aK; VC Sc2a 2K", "SK", 13),
        ("VC S 4K", "SK", 21),
    ],
)
def test_stuj_is_postponed_by_the_table_even_if_the_start_reads_free_again(routes, start, seconds):
    run = Run()(f"{routes}; wait 4s; occupy {start}; wait 1s; clear {start}; {NEITHER}")
    run(after(seconds - 1, "VZPK2 signal", "none", "stuj"))


@pytest.mark.parametrize(
    "script",
    [
        f"{THROUGH}; occupy LK; wait 1s; occupy V1",
        f"{THROUGH}; occupy LK; clear LK; occupy 2K; clear 2K",
        f"{THROUGH}; occupy V1; clear V1; occupy LK",
        "VC L 2K; wait 4s; occupy LK; VC Lc2 2aK",
        "VC L 2K; VC Lc2 2aK; wait 3s; occupy LK",
        "S- 1; wait 4s; VC Lc2 2aK; occupy LK",
        "PC Se1 2K; VC Lc2 2aK; wait 4s; occupy LK",
        "PN L 2K; confirm; VC Lc2 2aK; wait 4s; occupy LK",
        "VC DL 4K; VC L4 1TK; wait 4s; occupy DLK",
        "VC S 4K; occupy SK; wait 4s",
    ],
)
def test_in_every_other_case_stuj_starts_at_once(script):
    Run()(f"{script}; {STUJ}")


@pytest.mark.parametrize(
    ("script", "signal", "aspect", "seconds"),
    [
        ("occupy 2aK; VC Sc2a 2K", "Sc2a", "proceed", 28),
        ("occupy V4; VC Lc2 2aK", "Lc2", "proceed", 18),
        ("occupy V5; VC L4 1TK; wait 4s", "L4", "proceed", 18),
        ("occupy V4; VC Lc2 2aK; wait 17s; move V4 2K", "Lc2", "proceed", 11),
        ("occupy 2K; VC Lc2 2aK; clear 2K", "Lc2", "proceed", 18),
        ("UZ VZPK2; wait 20s; occupy 2K; VC Lc2 2aK", "Lc2", "proceed", 8),
        ("request VZPK2 4; wait 20s; PC Sc2a 2K", "Sc2a", "shunt", 8),
        (f"UZ VZPK2; wait 1m; {ZUZ}; occupy 2K; VC Lc2 2aK", "Lc2", "proceed", 28),
        ("PC Lc2 2aK; wait 20s; NOT> VZPK2; confirm; NOT< VZPK2", "Lc2", "shunt", 28),
        ("PC L4 SK; wait 4s", "L4", "shunt", 28),
        ("VC Lc2 2aK; STUJ Lc2; occupy 2K; wait 8s; DN Lc2", "Lc2", "proceed", 20),
    ],
)
def test_the_signal_delay_counts_unbroken_stuj(script, signal, aspect, seconds):
    Run()(f"{script}; {after(seconds, f'{signal} aspect', 'stop', aspect)}")


def test_each_of_four_delays_holds_while_its_sections_are_free():
    shorter = [(18, ["2K"]), (12, ["2K", "V4"]), (8, ["2K", "V4", "V1"])]
    row = {"kind": "train", "from": "Lc2", "speed": 60, "approach_km": 11.642, "t_ns": 28}
    row["shorter"] = [{"t_ns": t_ns, "free": free} for t_ns, free in shorter]
    station = changed(crossings={"VZPK2": {"routes": [row]}})
    for section, seconds in {"2K": 28, "V4": 18, "V1": 12, "LK": 8}.items():
        run = Run(station)(f"S- 1; wait 4s; occupy {section}; VC Lc2 2aK")
        run(after(seconds, "Lc2 aspect", "stop", "proceed"))


def test_a_delay_never_drops_a_clear_signal():
    Run()(f"VC Lc2 2aK; occupy 2K; {STUJ}; expect Lc2 aspect proceed")


def test_a_signal_that_leads_up_to_a_clear_one_waits_for_t_l_less_its_run():
    """93 m at 40 km/h and 185 m at 60 km/h take 19.5 s of the 28.86 s."""
    run = Run()(f"S- 7; wait 4s; VC Sc2a 2K; occupy SK; PC Se5 2aK; {STUJ}")
    run(after(10, "Se5 aspect", "stop", "shunt"))
    Run()("S- 7; wait 4s; VC Sc2a 2K; PC Se5 2aK; expect Se5 aspect shunt")
    Run()("S- 7; wait 4s; occupy SK; PC Se5 2aK; expect Se5 aspect shunt")


@pytest.mark.parametrize(
    ("start", "signal"), [({}, "none"), ({"siding": True}, "stuj"), ({"detected": False}, "stuj")]
)
def test_shunting_up_to_a_train_route_from_a_siding_or_undetected_track(start, signal):
    row = {"kind": "train", "from": "L4", "speed": 50, "approach_km": 11.942, "t_ns": 28}
    station = changed(sections={"DLK": start}, crossings={"VZPK2": {"routes": [row]}})
    run = Run(station)(f"VC L4 1TK; wait 4s; {DARK}")
    run(f"PC Se2 4K; {ZUZ}; expect VZPK2 signal {signal}; RC Se2; wait 60s; {DARK}")


def test_undetected_track_in_front_of_the_signal_counts_as_an_occupied_approach():
    run = Run(changed(sections={"2K": {"detected": False}}))(f"VC Lc2 2aK; {STUJ}")
    run("expect Lc2 aspect stop")


def test_undetected_track_in_front_of_the_signal_gets_the_whole_delay():
    run = Run(changed(sections={"2K": {"detected": False}}))
    run(f"VC Lc2 2aK; {after(28, 'Lc2 aspect', 'stop', 'proceed')}")


@pytest.mark.parametrize("route", ["VC Lc2 2aK; occupy 2K; clear 2K", "PC Lc2 2aK; wait 28s"])
def test_the_stuj_of_a_route_outlasts_all_but_its_release(route):
    run = Run()(f"{route}; STUJ Lc2; {ZUZ}; wait 1h; {STUJ}; NUZ B2I 2aK; confirm")
    run(after(180, "VZPK2 signal", "stuj", "none"))


def test_after_rc_stuj_lasts_until_the_release():
    Run()(f"VC Lc2 2aK; occupy 2K; RC Lc2; {after(180, 'VZPK2 signal', 'stuj', 'none')}")


def test_the_passage_ends_stuj_with_the_approach_still_occupied():
    Run()(f"VC L4 1TK; wait 4s; occupy 4K B4I V8; {STUJ}; clear B4I; {VOLNO}")


@pytest.mark.parametrize("movement", ["occupy B2I; clear B2I", "move 2K B2I 2K", "occupy 2aK"])
def test_what_is_no_passage_ends_nothing(movement):
    Run()(f"VC Lc2 2aK; occupy 2K; {movement}; {STUJ}")


def test_ending_one_cause_ends_no_other():
    run = Run()(f"UZ VZPK2; VC Lc2 2aK; request VZPK2 4; occupy 2K; move 2K B2I 2aK; {STUJ}")
    run(f"{ZUZ}; {STUJ}; panel VZPK2 close; NUP VZPK2 4; confirm; {STUJ}")
    run(f"{ZUZ}; {STUJ}; panel VZPK2 release; {DARK}")


@pytest.mark.parametrize(
    ("before", "section", "signal"),
    [
        ("", "B2I", "stuj"),
        ("", "B4I", "stuj"),
        ("S- 9", "V8", "none"),
        ("S- 8", "V8", "stuj"),
        ("S- 8", "V9", "none"),
        ("fail 8 detection", "V8", "stuj"),
        ("PC Se4 SK", "V9", "stuj"),
    ],
)
def test_a_runaway_section_gives_stuj_while_it_is_occupied(before, section, signal):
    run = Run()(f"{before}; wait 4s; occupy {section}; {ZUZ}; expect VZPK2 signal {signal}")
    run(f"clear {section}; {DARK}")


def test_only_a_movement_that_has_made_its_passage_is_annulled():
    Run()(f"VC L4 1TK; wait 4s; occupy V8; {STUJ}; clear V8; {DARK}")
    run = Run()(f"PC L4 SK; wait 4s; occupy 4K; move 4K B4I V8; {DARK}; expect VZPK2 annulment on")
    run(f"move V8 V9; {DARK}; occupy V8; {STUJ}")


def test_annulment_ends_with_the_lock():
    run = Run()("VC L4 1TK; wait 4s; occupy 4K; move 4K B4I V8; NUZ V8; confirm")
    run(after(180, "VZPK2 signal", "none", "stuj"))


def test_a_movement_that_turns_back_is_not_annulled():
    run = Run()(f"occupy 4K; PP L4 SK; confirm; wait 4s; move 4K B4I V8 V9 SK; {DARK}")
    run(f"move SK V9; {STUJ}")


def test_a_signal_does_not_wait_for_a_crossing_whose_fault_the_next_route_has_waived():
    run = Run()(f"S- 7; wait 4s; {FAULT}; VC Sc2a 2K; confirm; occupy SK; PC Se5 2aK; {STUJ}")
    run("expect Se5 aspect shunt")
