"""The journal and the replay tell of calls, of trains re-formed, and of incidents."""

from jop.journal.telling import Teller
from jop.protocol import actions, field
from jop.protocol.actions import AddTrain, Order
from jop.protocol.calls import Phrase, Say
from jop.protocol.terms import MINUTE, Direction
from jop.wording.events import action_text
from jop.workstation.debrief.journal_model import rows_of
from jop.workstation.debrief.replay_view import ReplayView
from jop.workstation.feed import Feed
from jop.workstation.language import use_language

ACTIONS = [
    Say(Phrase.OFFER, "4701", "Adamov", 0),
    actions.WriteNote("4701"),
    actions.SwitchSetter(True, "4701"),
    actions.SwitchSetter(False, "4701"),
    actions.JoinTrains("4701", "2"),
    actions.DivideTrain("4701", "2", 30),
    AddTrain("4701", ""),
    AddTrain("4701", "", vehicles="2"),
    field.TrainAnnounced("Adamov", "4701"),
]


def test_each_action_has_words_of_its_own_in_both_languages(quiet_desks):
    texts = []
    for language in ("en", "cs"):
        use_language(language)
        texts += (action_text(Feed(""), each) for each in ACTIONS)
    assert len(set(texts)) == len(texts) and all("4701" in text for text in texts)


def test_calls_numbers_and_incidents_are_listed_and_replayed(drive, qtbot):
    gui = drive(lang="cs")
    gui.act(Order("CV>", "1K", text="88001"))
    gui.act(AddTrain("3", "2K", Direction.L))
    gui.act(Order("V", "Lc2", text="3 Pomalu"))
    gui.confirm()
    gui.wait(2 * MINUTE)
    qtbot.addWidget(replay := ReplayView(gui.view.feed))
    replay.show()
    qtbot.waitUntil(lambda: replay.recent.complete, timeout=30_000)
    entries = replay.history.entries
    teller = Teller(replay.feed)
    rows = [row.cells for e in entries for row in rows_of(teller, e, documented=False)]
    told = {(row.kind, row.element, row.text) for row in rows}
    assert ("číslo vlaku", "Kolej 1", "Číslo vlaku 88001 je na tomto úseku") in told
    assert any(text == "V Lc2, vlak 3: Pomalu" for _, _, text in told)
    assert any(kind == "hovor" and "Rozkaz V číslo 1" in text for kind, _, text in told)
    assert ("mimořádná událost", "VZPK2") in {(kind, element) for kind, element, _ in told}
    for time, is_marked in ((2 * MINUTE, True), (0, False)):
        replay.go_to(time)
        assert replay.view.diagram.look_of("VZPK2").incident is is_marked
