"""Where another try begins: before the command that caused a finding, not before its charge."""

import pytest
from tests.training.playing import bundled, played, written

from jop.training.causes import RUN_UP, Causes
from jop.training.exercises.load import load_exercise

# What happens, what the trainee does, a finding, and the second of the command that caused it.
CASES = {
    "a route to the wrong line": (
        "train 2 from Citice to Dubí",
        "VC S 1K; wait 20s; VC S1 ATK; wait 15s; UZ VZPK2; ZUZ VZPK2; confirm",
        ("wrong-line", 20),
    ),
    "a documented command, from when it was asked for": (
        "train 5 on 1K L",
        "wait 30s; PN L 1K; wait 25s; confirm",
        ("onto-train", 30),
    ),
    "one that was left to expire": ("", "wait 30s; NOT> VZPK2", ("expired", 30)),
    "a route over a crossing that is out of action": (
        "train 2 from Citice",
        "VOP> VZPK2 4; confirm; wait 15s; VC S 4K; wait 5s; confirm",
        ("unwarned", 15),
    ),
    "a signal dropped in a train's face": (
        "train 1 from Adamov",
        "VC L 1K; wait 40s; STUJ L; wait 10s; ack",
        ("signal-dropped", 40),
    ),
    "an omission": ("wait 50s; fail VZPK2 lamp A1", "wait 3m; ack", ("slow-to-acknowledge", 50)),
}


def retries(exercise, script, earliest=0):
    run, causes = played(exercise, script), Causes(exercise)
    for step in run.steps:
        causes.see(step)
    result = run.assessment()
    moments = causes.retries(result, earliest)
    return {each.reason.value: to for each, to in zip(result.findings, moments, strict=True)}


@pytest.mark.parametrize("case", CASES)
def test_another_try_begins_shortly_before_the_cause(tmp_path, case):
    events, script, (reason, second) = CASES[case]
    assert retries(load_exercise(written(tmp_path, events)), script)[reason] == (
        second * 1000 - RUN_UP
    )


def test_what_was_done_just_before_the_cause_stays_done(tmp_path):
    exercise = load_exercise(written(tmp_path))
    assert retries(exercise, "wait 20s; VC L 1K; wait 3s; RC S")["refused"] == 20_000


def test_a_missed_goal_leads_to_where_the_run_left_the_model_answer():
    assert retries(bundled("first-route"), "wait 25s; VC L 2K")["goal-missed"] == 15_000


def test_or_else_to_the_last_goal_that_was_reached():
    exercise = bundled("first-route")
    reached = played(exercise, "VC L 1K").assessment().goals[0]
    assert retries(exercise, "VC L 1K")["goal-missed"] == reached - RUN_UP


def test_a_resumed_run_goes_back_as_far_as_its_past(tmp_path):
    exercise = load_exercise(written(tmp_path, "train 2 from Citice to Dubí"))
    found = retries(exercise, "RC L; VC S 1K; VC S1 ATK", earliest=30_000)
    assert (found["refused"], found["wrong-line"]) == (None, 30_000)
