"""A movement that turns back (LET 6), and annulment as a condition of a route (LET 11c, d)."""

import pytest
from tests.interlocking.bench import DONE, after, station_of
from tests.script.harness import Run

WARNS, OPEN = "expect P1 signal stuj", "expect P1 signal none"
ARRIVED = "occupy E; move E D C B A K"
LISTED = "expect pending conditions crossing-annulled P1"


def halt(holds=None):
    """Track K with signal X, then the line A to E, on which C has the crossing.

    The approach from the left is K, A and B, and none of them is a runaway section.
    """
    km = [0, 0.5, 1, 1.98, 2.02, 3, 4]
    sections = {
        name: {"km": km[n : n + 2], "path": f"{8 * n + 1},3 {8 * n + 9},3"}
        | ({"line": "Line"} if n else {})
        for n, name in enumerate("KABCDE")
    }
    approach = {"track": "1", "speed": 80, "t_ns": 0}
    crossing = {
        "kind": "road",
        "km": 2,
        "inputs": {"d_p": 9},
        "t_L": 30,
        "annulment_holds": holds,
        "tracks": {"1": {"section": "C"}},
        "approaches": [
            approach | {"direction": "L", "approach_km": 0},
            approach | {"direction": "S", "approach_km": 3},
        ],
    }
    tables = {"sections": sections, "signals": {"X": {"at": "9,3", "direction": "L"}}}
    return Run(station_of({"format": 1, "name": "Halt", "crossings": {"P1": crossing}} | tables))


def test_a_movement_that_enters_a_section_that_it_has_left_gives_stuj():
    run = halt()(f"{ARRIVED}; {OPEN}; move K A; {WARNS}; move A B C; {WARNS}")
    run(f"move C D; {OPEN}")


def test_a_movement_that_backs_out_of_a_section_gives_stuj():
    run = halt()(f"occupy K; move K A B C D; occupy E; {OPEN}; clear E; {WARNS}")
    run(f"move D E; {OPEN}")


def test_a_disturbed_annulment_gives_stuj_until_the_movement_has_left():
    halt()(f"occupy K; move K A B C D; occupy C; clear C; {WARNS}; move D E; {OPEN}")


def test_a_movement_that_has_come_from_the_crossing_gets_no_postponement_on_its_way_back():
    run = Run()("VC Sc2a 2K; occupy 2aK; wait 28s; move 2aK B2I 2K; expect VZPK2 signal none")
    run("VC Lc2 2aK; expect VZPK2 signal stuj; " + after(28, "Lc2 aspect", "stop", "proceed"))


@pytest.mark.parametrize("holds", ["any", "opposing"])
def test_annulment_towards_the_station_makes_a_departure_documented(holds):
    halt(holds)(f"{ARRIVED}; VC X A; {LISTED}; confirm; expect X aspect proceed")


def test_without_the_key_annulment_holds_no_route():
    halt()(f"{ARRIVED}; VC X A; {DONE}")


def test_annulment_that_has_ended_holds_no_route():
    halt("any")(f"{ARRIVED}; clear K; VC X A; {DONE}")


@pytest.mark.parametrize(("holds", "listed"), [("any", "listed"), ("opposing", "unlisted")])
def test_annulment_in_the_routes_own_direction_counts_only_for_any(holds, listed):
    halt(holds)(f"occupy K; move K A B C D; PN X; expect pending crossing-annulled P1 {listed}")


def test_a_routes_annulment_counts_too():
    run = Run("olsany")("occupy 1K; VC L1 CTK; wait 28s; move 1K B1 V1")
    run("PN L1; expect pending crossing-annulled VZPK listed")
