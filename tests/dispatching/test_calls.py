"""Calls with the neighbours, the drivers and the maintainer, and their wording."""

import pytest
from tests.dispatching.worked import Worked

from jop.errors import InputError
from jop.paths import RESOURCES
from jop.phrasebook import phrasebook, read_book, usable_phrasebook
from jop.protocol.calls import Call, Party, Phrase, Place
from jop.protocol.papers import FaultEntry, Stage, Task
from jop.protocol.terms import MINUTE

ONE = "1,Os,Adamov,8:10,1,8:12,Citice,50"
REFUSED = "; expect command result refused"


def test_a_train_is_announced_five_minutes_ahead_and_that_is_no_alarm(tmp_path):
    run = Worked(tmp_path, ONE)("wait 2m; expect call open none; skip; expect call open expected")
    (call,) = run.papers(Call)
    assert (call.time - call.at, call.train, call.line) == (5 * MINUTE, "1", "Adamov")
    run("expect desk sound off; say understood; expect call open none; say understood" + REFUSED)
    assert phrasebook().words(call, "cs", lambda time: "8:08") == (
        "Vlak 1 odjede z Adamova v 8:08. Adamov."
    )


def test_a_neighbour_waits_when_asked(tmp_path):
    run = Worked(tmp_path, ONE)("wait 5m; say wait 1; wait 20m; expect ATK occupancy free")
    assert (run.row("1").stage, "send-for" in run.duties()) == (Stage.HELD, True)
    run("say send 1; wait 20s; expect ATK train 1")


@pytest.mark.parametrize(
    "words",
    ["say expected 1 to Dubí", "say expected 1 at 2h", "say wait 9 to Adamov", "say clearance 1"],
)
def test_a_call_with_a_wrong_slot_is_void(tmp_path, words):
    run = Worked(tmp_path, ONE)(f"wait 5m; {words}; expect call last say-again")
    assert run.row("1").announced is None
    run("expect call open expected")


def test_a_neighbour_sends_no_train_that_would_lock_another_in(tmp_path):
    back, next_one = "1,Os,Dubí,8:05,4,8:30,Dubí,28", "2,Os,Dubí,8:12,4,8:40,Citice,28"
    run = Worked(tmp_path, back, next_one)("VC DL 4K; wait 30m; expect DTK occupancy free")
    run("VC S4 DTK; wait 6m; expect DTK train 2")


def test_a_neighbour_gives_the_line_to_a_departure_that_waits(tmp_path):
    run = Worked(tmp_path, ONE, "2,Os,Citice,8:20,4,8:21,Adamov,50")("VC L 1K; wait 25m")
    run("expect 1TK occupancy free; VC L1 1TK; wait 5m; expect 1TK train 2")
    assert ("ready", "1") in run.heard()


def test_with_the_block_failed_trains_run_by_offer_and_clearance(tmp_path):
    run = Worked(tmp_path, ONE, "3,Os,Adamov,8:14,2,8:30,Citice,50")
    run("fail Adamov block; fail Citice block; wait 9m; expect call open offer")
    run("say refuse 1; say refuse 3" + REFUSED + "; say send 1; wait 20s; say accept 1; wait 20s")
    run("expect ATK train 1; VC L 1K; wait 6m; expect ATK occupancy free")
    assert {"clearance", "offer"} <= run.duties() and ("offer", "3") not in run.heard()
    run("say clearance 1; say offer 1; VC L1 1TK; wait 10s; V L1 1; confirm; wait 4m")
    assert {("accept", "1"), ("read-back-v", "1"), ("clearance", "1"), ("offer", "3")} <= set(
        run.heard()
    )


def test_a_fault_lasts_until_it_has_been_reported(tmp_path):
    run = Worked(tmp_path)("fail VZPK2 lamp A1; fail 1K detection; wait 3h")
    run("expect VZPK2 health degraded; say fault VZPK2; expect call last coming; wait 12m")
    run("expect VZPK2 health ok; expect call last repaired; expect 1K occupancy occupied")
    run("say fault L1; wait 12m; expect call last no-fault")
    book = {entry.element: entry for entry in run.papers(FaultEntry)}
    assert book["VZPK2"].found < book["VZPK2"].reported < book["VZPK2"].repaired
    assert (book["1K"].reported, run.duties()) == (None, {"report-fault"})


def test_a_neighbour_who_is_told_of_a_failed_crossing_gives_op(tmp_path):
    run = Worked(tmp_path, ONE)("fail VZPK2 lamp A1; fail VZPK2 lamp A2")
    assert "warn-neighbour" in run.duties()
    run("say crossing-failed VZPK2; wait 9m")
    assert "warn-neighbour" not in run.duties() and run.row("1").orders == ("VZPK2",)


def test_a_failed_crossing_on_the_line_calls_for_op(tmp_path):
    run = Worked(tmp_path, ONE)("fail Citice crossing; say understood Citice; wait 9m")
    assert "order-op" in run.duties()
    assert "order-op" not in run("OP Citice 1; confirm").duties()


def test_a_driver_speaks_up_at_a_signal_and_when_wrongly_routed(tmp_path):
    run = Worked(tmp_path)("train 1 from Citice to Adamov; wait 6m; expect call open standing")
    run("VC S 4K; wait 3m; VC S4 DTK; wait 10s; expect call last wrong-route")


def test_every_phrase_is_worded_in_both_languages():
    for phrase in Phrase:
        call = Call(phrase, Party.DRIVER, train="1", element="L", place=Place("Lhota"), time=0)
        czech, english = (phrasebook().words(call, language) for language in ("cs", "en"))
        assert czech != english and "Strojvedoucí vlaku 1" in czech and "{" not in czech + english


def test_a_school_has_its_own_wordings_and_a_broken_book_is_named(tmp_path, monkeypatch):
    call = Call(Phrase.REFUSE, Party.NEIGHBOUR, name="{train}")
    for name, text in (("good", "Ne. {name}."), ("bad", "{vlak}")):
        (tmp_path / name).mkdir()
        book = f'format = 1\n[phrases.refuse]\ncs = "{text}"\n'
        (tmp_path / name / "phrases.toml").write_text(book, "utf-8")
    monkeypatch.setenv("JOP_HOME", str(tmp_path / "good"))
    assert [phrasebook().words(call, each) for each in ("cs", "en")] == [
        "Ne. {train}.",
        "No, wait. {train}.",
    ]
    monkeypatch.setenv("JOP_HOME", str(tmp_path / "bad"))
    with pytest.raises(InputError, match=r"phrases.toml:2: .*no slot \{vlak\}"):
        phrasebook()
    assert usable_phrasebook().words(call, "cs").startswith("Nikoliv")


def test_a_driver_who_has_stopped_at_points_says_so_and_the_log_says_what_to_do(tmp_path):
    run = Worked(tmp_path)("train 1 on 2K S to Adamov; V S2 1; confirm; wait 6m")
    (task,) = (task for task in run.papers(Task) if task.duty == "throw")
    assert ("at-points", "1") in run.heard() and task.action.element == "1"


def test_nothing_is_skipped_that_is_due(tmp_path):
    run = Worked(tmp_path, ONE)(f"skip; skip{REFUSED}; say understood; skip; expect ATK train 1")
    assert run.duties() == {"entry", "announce"}


def test_the_bundled_phrase_book_passes_the_checks_of_a_school_s_own():
    assert read_book(RESOURCES / "phrases.toml").phrases.keys() == set(Phrase)


def test_the_maintainer_does_not_come_for_a_fault_that_has_been_repaired_meanwhile(tmp_path):
    run = Worked(tmp_path)("fail 1K detection; say fault 1K; wait 1m; repair 1K detection; wait 9s")
    assert run.heard() == [("coming", "1K"), ("repaired", "1K")]
    assert len(run("wait 15m").heard()) == 2
