"""Every bundled exercise can be passed, can be failed, and charges a typical mistake rightly."""

import pytest
from tests.training.playing import Recorded, bundled, lost, played, program, states_after

from jop.paths import CONFIG
from jop.protocol.training import Text
from jop.training.exercises.play import Player

MISTAKES = {
    "first-route": (
        "until train 4701 standing; wait 170s; VC L 1K; VC L1 1TK",
        [("train-delayed", 2)],
    ),
    "signal-delay": ("VC L4 1TK", [("needless-stuj", 4)]),
    "uz-and-zuz": ("UZ VZPK2; wait 2m; ZUZ VZPK2; confirm", [("pitfall", 40)]),
    "five-minute-alarm": (
        "wait 385s; ack; ZUZ VZPK2; confirm; panel VZPK2 release",
        [("slow-to-acknowledge", 2), ("pitfall", 5)],
    ),
    "vop": (
        "wait 45s; VOP> VZPK2 4; confirm; VC L 2K; VC Lc2 2aK; VC L2a 1TK",
        [("goal-missed", 20)],
    ),
    "nup": (
        "VC L 2K; VC Lc2 2aK; VC L2a 1TK; until LK train 861; NUP VZPK2 2 L; confirm;"
        "NUP VZPK2 4; confirm; until train 861 standing; DN Lc2",
        [("train-coming", 40)],
    ),
    "calling-on": (
        "PN L4 1TK; confirm; until train 83051 left; ZUZ VZPK2; confirm; RNZ L4; confirm",
        [("delay-cut", 40)],
    ),
    "emergency-shunting": (
        "PP Lc2 2aK; wait 30s; confirm; wait 1m; RNZ Lc2; confirm",
        [("goal-missed", 30)],
    ),
    "lamp-fault": (
        "wait 15s; ack; VC L 2K; wait 70s; ack; say fault VZPK2; OP VZPK2 4709; confirm;"
        "wait 65s; VC Lc2 2aK; confirm; VC L2a 1TK",
        [("pitfall", 40)],
    ),
    "passenger-information": (
        "wait 5s; ack; say fault VZPK2; VC S 4K; wait 121s; VC S 4K; confirm; VC S4 DTK",
        [("expired", 5)],
    ),
    "interlocking-failure": (
        "wait 15s; ack; panel VZPK2 open; panel VZPK2 let-go; panel VZPK2 close;"
        "OP VZPK2 P2; confirm; until B2I train P2; panel VZPK2 open; panel VZPK2 let-go;"
        "until time 275s; panel VZPK2 release",
        [("pitfall", 40), ("panel-opened", 40)],
    ),
    "d3": (
        "until HK train 17501; NUP VZPK 1; confirm; until time 230s; NUP VZPK 2; confirm",
        [("train-coming", 40)],
    ),
    "line-direction": (
        "wait 70s; VC L3 HTK; ZTS Habrov; wait 15s; VC L3 HTK; until train 15401 left; wait 5s;"
        "UTS Habrov; VC HS 2K; ZTS Olšany; until 2K train 1740; VC S2 OTK",
        [("refused", 2)],
    ),
    "busy-hour": (
        "say understood; VC HS 5K; until called expected 5405; say understood;"
        "until called expected 5404; say understood; until 5K train 15404; VC L 3K; VC S 2K;"
        "until called ready 5404; say understood; say expected 5405; say expected 5404;"
        "until time 14m; VC L3 JTK; VC S2 OTK; until train 5405 left and train 5404 left;"
        "autopilot",
        [("train-delayed", 5), ("train-delayed", 3)],
    ),
    "next-service": (
        "say understood; VC S 4K; until time 570s; VC L4 1TK",
        [("unannounced", 1), ("goal-missed", 20)],
    ),
    "overlong-train": (
        "until ATK train 62103; VC L 2K; VC S 1K; wait 3m; VC Lc2 2aK; VC L2a 1TK;"
        "until train 62103 left; VC S1 ATK",
        [
            ("wrong-track", 5),
            ("pitfall", 15),
            ("too-long", 10),
            ("train-delayed", 1),
            ("goal-missed", 20),
        ],
    ),
    "dark-signal": (
        "wait 15s; ack; say fault L1; VC L 1K; until 1K train 4713 and train 4713 standing;"
        "V L1 4713; confirm",
        [("pitfall", 35)],
    ),
    "order-op": (
        "wait 15s; ack; say fault VZPK2; say crossing-failed VZPK2; wait 45s; VC Lc2 2aK; confirm;"
        "VC L2a 1TK; until VZPK2 health ok; ack",
        [("no-caution", 40), ("goal-missed", 20)],
    ),
    "offer": (
        "wait 5s; ack; say fault Dubí; until called offer 14711; say refuse 14711; wait 1m;"
        "VC S4 DTK; wait 15s; V S4 14710; confirm; autopilot",
        [("not-accepted", 40)],
    ),
    "backlog": (
        "wait 15s; ack; say understood; until called expected 5405; say understood;"
        "until called expected 5404; say understood; until time 315s; ack; autopilot",
        [("unreported", 5)],
    ),
}

each_exercise = pytest.mark.parametrize(
    "name", sorted(file.stem for file in (CONFIG / "exercises").glob("*.toml"))
)


@each_exercise
def test_the_model_answer_scores_in_full(name):
    assessment = played(bundled(name)).assessment()
    assert (assessment.score, assessment.passed, assessment.findings) == (100, True, ())


@each_exercise
def test_doing_nothing_fails(name):
    assessment = played(bundled(name), "").assessment()
    assert not assessment.passed
    assert assessment.ended == bundled(name).card.duration
    if not any(at is not None for at in assessment.goals):
        assert sum(points for why, points in lost(assessment) if why == "goal-missed") == 60


@each_exercise
def test_a_typical_mistake_loses_the_right_points(name):
    script, points = MISTAKES[name]
    assessment = played(bundled(name), script).assessment()
    assert lost(assessment) == points
    assert assessment.score == 100 - sum(each for _, each in points)
    assert all(finding.clause and finding.worded("cs") for finding in assessment.findings)


@each_exercise
def test_all_is_said_in_both_languages(name):
    exercise = bundled(name)
    card = exercise.card
    texts = [card.title, card.briefing, *card.goals, *(hint.text for hint in card.hints)]
    texts += [exercise.exam_card.title, exercise.exam_card.briefing]
    texts += [pitfall.text for pitfall in exercise.pitfalls]
    texts += [event.message for event in exercise.events if event.message]
    assert all(isinstance(text, Text) and text.cs and text.en != text.cs for text in texts)


def test_a_wagon_left_behind_holds_stuj_until_zuz():
    script = "PN L4 1TK; wait 35s; confirm; until train 83051 left; RNZ L4; confirm"
    assert played(bundled("calling-on"), script).assessment().goals[1] is None


def test_a_train_sent_the_wrong_way_has_not_reached_its_goal():
    script = "wait 5s; ack; say fault VZPK2; VC S 4K; confirm; VC S4 ATK"
    assessment = played(bundled("passenger-information"), script).assessment()
    assert lost(assessment) == [("wrong-line", 15), ("goal-missed", 20)]


def test_the_driver_moves_on_a_confirmed_pp_only_and_again_after_a_rewind():
    script = "PP Lc2 2aK; wait 30s; abort; wait 1m; PP Lc2 2aK; wait 30s; confirm"
    run = played(bundled("emergency-shunting"), script)
    messages = run.attempt().messages
    assert messages[0].at == 123_000
    run.rewind(200_000)
    assert run.attempt().messages == messages
    assert run.engine.states == states_after(run.steps)


def test_a_crossing_put_out_of_action_for_no_reason_costs_points():
    script = "NOT> VZPK2; confirm; VC L 1K; VC L1 1TK"
    assert lost(played(bundled("first-route"), script).assessment()) == [("pitfall", 20)]


def test_vop_for_the_sound_track_costs_points_and_the_hint_takes_it_back():
    run = Recorded(exercise := bundled("vop"))
    player = Player(run, run.feed, print)
    player.play(program(exercise, "wait 45s; VOP> VZPK2 2; confirm"))
    assert ("pitfall", 15) in lost(run.assessment())
    run.rewind(50_000)
    assert "Choose VOP< for track 2" in run.attempt().hint.text.en
