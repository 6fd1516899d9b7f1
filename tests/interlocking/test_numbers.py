"""Train numbers: stepped from detection, and entered, changed, moved and deleted by hand."""

from itertools import pairwise

import pytest
from tests.script.harness import Run

from jop.protocol.actions import Order
from jop.protocol.field import TrainAnnounced
from jop.protocol.obstacles import Why


def announced(run, line, *numbers):
    for number in numbers:
        run.engine.step(TrainAnnounced(line, number))
    return run


def test_announced_numbers_come_in_their_order_and_step_with_the_routes():
    run = announced(Run(), "Adamov", "1", "2", "2")("occupy ATK; expect ATK train 1; VC L 1K")
    for behind, ahead in pairwise(["ATK", "LK", "V1", "1K"]):
        run(f"occupy {ahead}; expect {ahead} train 1; expect {behind} train none; clear {behind}")
    run("occupy ATK; expect ATK train 2; VC L1 1TK; move 1K V7 V9 SK 1TK; expect 1TK train 1")
    run("clear 1TK; expect 1TK train none; clear ATK; occupy ATK; expect ATK train none")


def test_a_vehicle_that_leaves_with_no_number_does_not_take_an_announced_one():
    run = announced(Run(), "Adamov", "1")("occupy LK; move LK ATK; expect ATK train none")
    run("clear ATK; occupy ATK; expect ATK train 1")


def test_with_no_route_a_number_follows_the_points_and_comes_back():
    run = Run()("occupy V1; CV> V1 5; occupy V4; expect V1 train 5; clear V4")
    run("occupy 1K; expect 1K train 5; clear 1K; expect V1 train 5")
    run("clear V1; expect V1 train 5")


def test_the_fields_report_takes_the_place_of_a_stepped_number():
    run = announced(Run(), "Adamov", "1")("train 1 from Adamov; wait 1s; expect ATK train 1")
    assert "@number/1" not in run.engine.states


def test_a_reported_trains_number_is_changed_moved_deleted_and_given_back():
    run = Run()("train 1 on 1K L; CV> 1K 2; expect 1K train 2; CV> 4K 1; expect 4K train 1")
    run("CV< 1K; expect 1K train none; CV< 1K; expect command result refused")
    run("CV> 1K 1; expect 1K train 1; expect 4K train none")
    assert run.driver.act(Order("CV>", "2K", text="1")).obstacles[0].why is Why.TRAIN_ELSEWHERE


@pytest.mark.parametrize("text", ["", "1 2", "1" * 13, "1\u200b"])
def test_what_is_no_number_is_refused(text):
    assert Run().driver.act(Order("CV>", "1K", text=text)).obstacles[0].why is Why.BAD_NUMBER
