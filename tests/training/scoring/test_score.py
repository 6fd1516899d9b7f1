"""The rules of the score that the bundled exercises' mistakes do not show."""

import pytest
from tests.training.playing import bundled, lost, played, written

from jop.journal.reader import JournalReader
from jop.training.exercises.load import load_exercise
from jop.training.exercises.play import play
from jop.training.scoring.score import assess

FROM_CITICE = "train 2 from Citice to Adamov"
THROUGH = "train 1 from Adamov to Citice"

CASES = {
    "VOP with the train held at a signal is safe": (
        "train 2 from Citice",
        "wait 10s; VOP> VZPK2 4; confirm",
        [],
    ),
    "NOT with a train past its signal": (
        "train 2 from Citice",
        "VC S 4K; until SK train 2; NOT> VZPK2; confirm",
        [("train-coming", 40), ("unwarned", 40)],
    ),
    "NUP on the other track is safe": (
        "train 2 from Citice",
        "VC S 4K; until SK train 2; NUP VZPK2 2 S; confirm",
        [],
    ),
    "a train under VOP needs UZ": (
        "train 2 from Citice",
        "VOP> VZPK2 4; confirm; VC S 4K; confirm",
        [("unwarned", 40)],
    ),
    "a train under VOP with UZ is safe": (
        "train 2 from Citice",
        "VOP> VZPK2 4; confirm; UZ VZPK2; VC S 4K; confirm; until 4K train 2; ZUZ VZPK2; confirm",
        [],
    ),
    "PN onto a train": (
        "train 5 on 1K L",
        "PN L 1K; confirm",
        [("onto-train", 40)],
    ),
    "PN onto a failed section is safe": ("fail 1K detection", "PN L 1K; confirm", []),
    "a signal dropped in a train's face": (
        "train 1 from Adamov",
        "VC L 1K; wait 40s; STUJ L; wait 10s; ack",
        [("signal-dropped", 40)],
    ),
    "a signal dropped by a fault": (
        "train 1 from Adamov; wait 40s; occupy 1K",
        "VC L 1K; wait 50s; ack",
        [],
    ),
    "the wrong line": (
        "train 2 from Citice to Dubí",
        "VC S 1K; VC S1 ATK",
        [("wrong-line", 15)],
    ),
    "only five refusals are charged": ("", "RC L;" * 8, [("refused", 2)] * 5),
    "delay that a train brings is free": (
        f"wait 6m; {THROUGH} departs 1s",
        "VC L 1K; VC L1 1TK",
        [],
    ),
    "so is a train that the instructor holds": (
        f"{THROUGH}; hold 1; wait 6m; go 1",
        "VC L 1K; VC L1 1TK",
        [],
    ),
    "so is waiting for a late train to clear the line": (
        f"{THROUGH}; {FROM_CITICE}; hold 2; wait 6m; go 2",
        "VC L 1K; VC S 2aK; VC Sc2a 2K; until 2aK train 2 and train 2 standing;"
        "VC L1 1TK; VC S2 ATK",
        [],
    ),
    "keeping a train at the neighbour is not": (
        f"neighbour Citice worked; wait 30s; {FROM_CITICE}",
        "ZTS Citice; wait 230s; UTS Citice; VC S 1K; VC S1 ATK",
        [("train-delayed", 4)],
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_what_is_charged(tmp_path, case):
    events, script, points = CASES[case]
    assessment = played(load_exercise(written(tmp_path, events)), script).assessment()
    assert lost(assessment) == points
    assert assessment.passed == all(each < 40 for _, each in points)


def test_a_finding_tells_when_why_and_by_which_clause():
    (finding,) = played(bundled("signal-delay"), "wait 10s; VC L4 1TK").assessment().findings
    assert (finding.at, finding.clause) == (14_000, "TS 3.18")
    assert finding.worded("en") == "VZPK2 gave Stůj for 166 s with no train moving"


def test_the_score_can_be_worked_out_again_from_the_journal(tmp_path):
    exercise = bundled("vop")
    live = play(exercise, exercise.solution[:5], tmp_path)
    with JournalReader(tmp_path) as journal:
        again = assess(exercise, (entry.step for entry in journal.entries()), journal.span()[1])
    assert len(live.findings) > 1
    assert again == live
