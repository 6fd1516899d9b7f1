"""Sections that overlap across a crossing (TS 3.12, LET 14)."""

import pytest
from tests.interlocking.bench import changed
from tests.script.harness import Run

STUJ, DARK = "expect VZPK signal stuj", "expect VZPK signal none"
ENTERED = "occupy 1K; VC L1 CTK; wait 28s; occupy B1"


def olsany(overlap=25):
    return Run(
        changed(
            "olsany", signals={"L1": {"overlap": overlap}}, crossings={"VZPK": {"barriers": None}}
        )
    )


def test_the_passage_is_taken_when_the_rear_section_is_freed():
    run = olsany()(f"{ENTERED}; {STUJ}; clear 1K; {DARK}; transmitter VZPK; {DARK}")
    run("move B1 V1; expect VZPK signal volno; expect B1 lock none")


@pytest.mark.parametrize(("overlap", "signal"), [(0, STUJ), (18.9, STUJ), (19, DARK)])
def test_the_overlap_must_reach_the_far_edge(overlap, signal):
    olsany(overlap)(f"{ENTERED}; clear 1K; {signal}")


def test_stuj_returns_with_a_vehicle_in_the_rear_section():
    olsany()(f"{ENTERED}; clear 1K; {DARK}; occupy 1K; {STUJ}")


def test_the_crossings_section_is_annulled_only_once():
    olsany()(f"{ENTERED}; clear 1K; clear B1; {DARK}; occupy B1; {STUJ}")


@pytest.mark.parametrize(
    "entered",
    [
        "occupy 1K B1",
        "occupy 1K; PN L1 CTK; confirm; occupy B1",
        f"{ENTERED}; fail interlocking; clear 1K; repair interlocking",
    ],
)
def test_only_an_ordinary_route_makes_that_passage(entered):
    olsany()(f"{entered}; clear 1K; {STUJ}")


@pytest.mark.parametrize(
    ("start", "order", "gap"),
    [
        ("train 1 on 1K L length 40 speed 18 acceleration 2; VC L1 CTK", "+B1 -1K", 13),
        ("VC S 1K; train 1 from Cerhov length 40 speed 18", "+1K -B1", 13),
    ],
)
def test_a_train_occupies_both_sections_over_the_overlap_and_its_own_length(start, order, gap):
    run = olsany()(f"{start}; wait 10m; expect simulation incident none")
    times = {
        ("+" if state.occupancy == "occupied" else "-") + state.id: step.at
        for step in run.steps
        for state in step.states
        if state.id == getattr(step.input, "section", None) and hasattr(step.input, "occupancy")
    }
    first, second = order.split()
    # 65 m at 5 m/s; a train that starts at its signal takes a little longer.
    assert gap * 1000 - 5 <= times[second] - times[first] <= gap * 1000 + 100


def test_a_train_that_is_taken_off_the_overlap_frees_both_sections():
    run = olsany()("train 1 on 1K L length 10 speed 5; VC L1 CTK; wait 44s; hold 1; wait 5s")
    run("expect B1 train 1; expect 1K occupancy occupied; remove 1; expect 1K occupancy free")
