"""Agreeing the direction of a line with the neighbour."""

from tests.interlocking.bench import REFUSED, after, changed, named
from tests.script.harness import Run

from jop.protocol.obstacles import Why

OURS = "ZTS Adamov; expect Adamov direction S"
ASKED = f"{OURS}; neighbour Adamov worked; train 1 from Adamov; expect Adamov direction S"


def test_a_neighbour_that_nobody_works_gives_a_free_line_at_once():
    run = Run()(f"expect Adamov direction L; {OURS}")
    assert not run["Adamov"].asking
    assert named(run(f"ZTS Adamov; {REFUSED}")) == {(Why.NO_CHANGE, "Adamov")}


def test_a_neighbour_that_nobody_works_takes_a_free_line_for_its_train():
    Run()(f"{OURS}; train 1 from Adamov; expect Adamov direction L; expect ATK train 1")


def test_a_worked_neighbour_answers_zts_in_its_own_time():
    run = Run()("neighbour Adamov worked; ZTS Adamov")
    assert run["Adamov"].asking
    assert not run(after(10, "Adamov direction", "L", "S"))["Adamov"].asking


def test_the_neighbours_answer_does_not_turn_a_line_that_has_become_occupied():
    run = Run()("neighbour Adamov worked; ZTS Adamov; occupy ATK; wait 1m")
    run("expect Adamov direction L; clear ATK; wait 10s; expect Adamov direction S")


def test_uts_gives_a_worked_neighbour_the_line_that_it_asks_for():
    run = Run()(ASKED)
    assert run["Adamov"].asked
    assert not run("UTS Adamov; expect Adamov direction L; expect ATK train 1")["Adamov"].asked


def test_uts_needs_a_request_and_a_free_line():
    assert named(Run()(f"{OURS}; UTS Adamov; {REFUSED}")) == {(Why.NOT_ASKED, "Adamov")}
    run = Run()(f"{ASKED}; VC S1 ATK; UTS Adamov; {REFUSED}")
    assert named(run) == {(Why.LINE_OCCUPIED, "Adamov")}


def test_ots_turns_the_request_down():
    assert not Run()(f"{ASKED}; OTS Adamov; expect Adamov direction S")["Adamov"].asked


def test_a_departure_needs_the_line_free_beyond_its_own_sections():
    far = {"km": [9.642, 10.642], "path": "-7,15 1,15", "line": "Adamov"}
    run = Run(changed(sections={"FAR": far}))(f"occupy FAR; VC S1 ATK; {REFUSED}")
    assert named(run) == {(Why.LINE_OCCUPIED, "Adamov")}
    run("clear FAR; VC S1 ATK; expect S1 aspect proceed; occupy FAR; expect S1 aspect stop")
