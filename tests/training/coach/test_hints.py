"""What the hint says in particular states."""

import pytest
from tests.training.following import Trainee
from tests.training.playing import bundled, lost, program, written

from jop.protocol.actions import Abort, Confirm, Order
from jop.script.spelling import spell
from jop.script.statements import Act, Respond, Wait
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises.load import load_exercise


def after(exercise, script):
    """A trainee who has done that, and has not let the exercise run on."""
    trainee = Trainee(bundled(exercise) if isinstance(exercise, str) else exercise)
    for instruction in program(trainee.exercise, script):
        match instruction.statement:
            case Act(actions):
                trainee.driver.act(actions[0])
            case Respond(how):
                getattr(trainee.driver, "acknowledge" if how == "ack" else how)()
            case Wait(time):
                trainee.driver.wait(time)
    return trainee


@pytest.mark.parametrize(
    ("name", "script", "named", "way_back"),
    [
        ("first-route", "wait 15s; VC L 2K", "train 4701 belongs on track 1", "RC L"),
        ("first-route", "wait 15s; VC S 1K", "No train needs", "RC S"),
        ("first-route", "wait 15s; VC L 1K; wait 9s; STUJ L", "its route is right", "DN L"),
        ("first-route", "wait 15s; VC L 1K; wait 9s; RC L", "its route is right", "DN L"),
        ("first-route", "UZ VZPK2", "closed for no reason", "ZUZ VZPK2"),
        ("first-route", "NOT> VZPK2; confirm", "would not warn", "NOT< VZPK2"),
        ("first-route", "panel VZPK2 close", "closed for no reason", "panel VZPK2 release"),
        ("first-route", "PN S1; confirm", "not called for", "STUJ S1"),
        ("first-route", "PN L 2K; abort", "emergency lock is left", "RNZ L"),
        ("first-route", "PN L4; abort", "gives no Volno", "NUP VZPK2 4"),
        ("first-route", "VYL 1K work", "possession", "VYL 1K"),
        ("first-route", "ZAV> 1", "no reason to lock", "ZAV< 1"),
        ("first-route", "ZAM> L", "will not clear", "ZAM< L"),
        ("first-route", "VZ", "into the stack", "PV"),
        ("first-route", "MP", "Nobody is in control", "DP"),
        ("vop", "wait 45s; VOP> VZPK2 2; confirm", "Track 2 is excluded", "VOP< VZPK2 2"),
        ("dark-signal", "wait 35s; VC L 4K", "belongs on track 1", "RC L"),
        ("line-direction", "VC L3 JTK", "is bound for Habrov", "RC L3"),
        ("signal-delay", "PC L4 SK", "needs a train route", "RC L4"),
    ],
)
def test_a_mistake_is_named_at_once_with_its_way_back(name, script, named, way_back):
    hint, action = after(name, script).run.coach.guidance()
    assert hint.mistake and named in hint.text.en
    assert spell(action) == way_back


@pytest.mark.parametrize(
    ("script", "answer"),
    [
        ("wait 20s; NUP VZPK2 4", Abort),
        ("wait 65s; NUP VZPK2 2 L", Abort),
        ("wait 65s; ZUZ VZPK2", Abort),
        ("wait 65s; NUP VZPK2 4", Confirm),
    ],
)
def test_only_the_right_command_at_the_right_time_is_to_be_confirmed(script, answer):
    hint, action = after("nup", script).run.coach.guidance()
    assert isinstance(action, answer) and hint.mistake == (answer is Abort)


def test_a_signal_delay_on_the_list_is_waited_for():
    hint, action = after("calling-on", "PN L4 1TK; wait 5s").run.coach.guidance()
    assert action is None and not hint.mistake and "signal delay" in hint.text.en


def test_a_route_is_not_cancelled_in_the_face_of_its_train():
    trainee = after("first-route", "VC L 2K; wait 45s")
    hint, action = trainee.run.coach.guidance()
    assert action is None and "cannot safely be taken back" in hint.text.en
    assert lost(trainee.follow()) == [("wrong-track", 5), ("goal-missed", 30)]
    assert "“Receive train 4701 on track 1” can no longer be reached" in trainee.hints[-1].text.en


@pytest.mark.parametrize(
    ("name", "script"),
    [
        ("first-route", "VC L 2K; wait 12s; STUJ L"),
        ("first-route", "VC L 2K; wait 12s; STUJ L; RC L; wait 80s"),
        ("nup", "VC L 2K; wait 3s; STUJ L"),
    ],
)
def test_the_log_calls_for_no_other_order_than_the_hint(name, script):
    run = after(name, script).run
    due = (t.action for t in run.railway.dispatching.tasks.all(run.engine.now) if not t.waits_for)
    assert {each for each in due if isinstance(each, Order)} <= {run.coach.guidance().action}


@pytest.mark.parametrize(
    ("name", "script", "button"),
    [
        ("vop", "wait 15s; ack", "press Call (F3)"),
        ("next-service", "wait 1s", "press Understood (F3)"),
        ("offer", "wait 150s; ack", "press Refuse (Shift+F3)"),
    ],
)
def test_a_call_is_a_step_that_names_its_button_and_rings_nothing(name, script, button):
    hint, action = after(name, script).run.coach.guidance()
    assert button in hint.text.en
    assert (hint.element, hint.call, hint.waits) == ("", action, False)


def test_a_hint_waits_just_when_there_is_nothing_to_do():
    assert not after("nup", "wait 65s; NUP VZPK2 4").run.attempt().hint.waits
    hint = after("vop", "wait 15s; ack; say fault B4I").run.attempt().hint
    assert hint.waits and hint.element == "B4I"


def test_a_route_points_at_its_signal_and_then_at_its_end():
    hint = after("first-route", "").run.attempt().hint
    assert (hint.element, hint.then, hint.mistake) == ("L", "1K", False)
    assert hint.text.cs.endswith("Klikněte na návěstidlo L a potom na kolej 1.")


@pytest.mark.parametrize(
    ("name", "script", "said"),
    [
        ("nup", "wait 20s; NUP VZPK2 4; confirm", "before the driver had confirmed"),
        ("dark-signal", "wait 31s; V L1 4713; confirm", "Too many points"),
        ("uz-and-zuz", "wait 91s", "gave no Stůj while the vehicle"),
        ("offer", "wait 150s; say accept 14711", "for which there was no track"),
    ],
)
def test_what_cannot_be_taken_back_points_to_trying_again(name, script, said):
    hint = after(name, script).run.attempt().hint
    assert hint.mistake and said in hint.text.en and "Try again from before this" in hint.text.en


@pytest.mark.parametrize(
    ("name", "script"),
    [("vop", "VC L 1K; wait 4m"), ("dark-signal", "VC L 4K; wait 3m"), ("nup", "VC L 1K; wait 3m")],
)
def test_the_wrong_track_is_charged_with_no_timetable(name, script):
    assert ("wrong-track", 5) in lost(after(name, script).run.assessment())


def test_a_route_that_is_ended_on_points_costs_nothing():
    assert ("refused", 2) not in lost(after("first-route", "VC L V1").run.assessment())
    assert ("refused", 2) in lost(after("first-route", "VC L 6K").run.assessment())


def test_a_timetabled_train_still_comes_after_its_number_was_typed_by_mistake():
    trainee = after("next-service", "say understood; CV> SK 4711")
    assert trainee.follow().passed, trainee.tell("")


def test_an_exercise_with_no_hints_is_coached_from_its_trains_and_goals(tmp_path):
    goal = "train 7 left for Citice and done UZ VZPK2"
    trainee = Trainee(load_exercise(written(tmp_path, "train 7 from Adamov to Citice", goal)))
    assert trainee.follow().passed, trainee.tell("")


def test_asking_for_hints_leaves_the_run_as_it_was():
    asked, left = (after("nup", "wait 20s; VC L 2K; NUP VZPK2 4") for _ in range(2))
    asked.run.attempt()
    for each in (asked, left):
        each.driver.wait(60_000)
        each.run.assessment()
    assert asked.engine.snapshot().rows() == left.engine.snapshot().rows()


def test_an_exam_has_no_hint():
    assert ExerciseRun(bundled("nup"), exam=True).attempt().hint is None
