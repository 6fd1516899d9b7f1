"""Praise follows from what has happened, and none is given where a finding casts doubt."""

from tests.training.playing import bundled, played, written

from jop.protocol.training import Merits
from jop.training.exercises.load import load_exercise


def merits(tmp_path, events, script):
    return played(load_exercise(written(tmp_path, events)), script).assessment().merits


def test_a_model_answer_is_praised_for_what_it_has_done():
    assert played(bundled("nup")).assessment().merits == Merits(
        trains=("861",), routes=3, documented={"NUP": 1}, crossings=("VZPK2",), safe=True
    )


def test_doing_nothing_earns_nothing():
    assert played(bundled("first-route"), "wait 1s").assessment().merits == Merits()


def test_alarms_count_only_if_all_were_seen_in_time(tmp_path):
    lamp = "fail VZPK2 lamp A1"
    assert merits(tmp_path, lamp, "wait 12s; ack") == Merits(alarms=1, slowest=12_000)
    assert merits(tmp_path, f"{lamp}; wait 1m; fail L lamp", "wait 12s; ack") == Merits()


def test_no_command_and_no_train_of_a_finding_is_praised(tmp_path):
    assert merits(tmp_path, "train 5 on 1K L", "VC S 4K; PN L 1K; confirm") == Merits()
    astray = merits(tmp_path, "train 2 from Citice to Dubí", "VC S 1K; VC S1 ATK")
    assert astray == Merits(safe=True)


def test_a_needless_command_is_not_praised_but_told_as_is_an_emergency_opening(tmp_path):
    script = (
        "PN S 1K; confirm; wait 3m; RNZ S; confirm; wait 4m; VC S 1K; wait 1m; NUZ 1K; confirm;"
        "panel VZPK2 close; panel VZPK2 open"
    )
    result = played(load_exercise(written(tmp_path, goal="time 9m")), script).assessment()
    assert result.merits.safe and not result.merits.documented
    told = [(each.command, each.needed) for each in result.measures]
    assert told == [("PN", False), ("RNZ", False), ("NUZ", False), ("", False)]


def test_calling_on_past_a_false_occupancy_is_praised(tmp_path):
    assert merits(tmp_path, "occupy 1K", "wait 1s; ack; PN S 1K; confirm").documented == {"PN": 1}
