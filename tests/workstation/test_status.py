"""STAV? tells why, since when, and what ends it."""

import pytest

from jop.protocol.actions import Fault, Occupy, Order
from jop.protocol.field import PanelButton
from jop.protocol.terms import STATION
from jop.workstation import wording
from jop.workstation.diagram.looks import Situation
from jop.workstation.diagram.scene import Scene
from jop.workstation.language import use_language


def status(gui, element):
    assert gui.input.choose(element, "STAV?")
    return gui.view.status.lines()


def test_a_crossing_gives_each_cause_and_stays_live(gui):
    gui.act(Order("UZ", "VZPK2"))
    gui.act(Occupy("B4I", True))
    gui.act(Fault("VZPK2", "lamp A1", True))
    gui.wait(65_000)
    lines = status(gui, "VZPK2")
    causes = f"{lines['cause-1']} {lines['cause-2']}"
    assert lines["since"].endswith("(1:05)")
    assert "Closed by UZ" in causes
    assert "Ended by ZUZ." in causes
    assert "Section B4I is not free (track 4; since" in causes
    assert "cause of Stůj" in lines["volno-bars"]
    assert (lines["health"], lines["failed"]) == ("degraded state", "lamp A1")

    gui.act(Occupy("B4I", False))
    assert "cause-2" not in gui.view.status.lines()


def test_a_crossing_tells_of_a_passage_in_doubt_and_of_a_repair(gui):
    gui.act(Order("VC", "S", "4K"))
    gui.wait(5000)
    for section in ("SK", "B4I", "4K"):
        gui.act(Occupy(section, True))
    gui.act(Occupy("B4I", False))
    for part, failed in (("lamp A1", True), ("lamp A2", True), ("lamp A1", False)):
        gui.act(Fault("VZPK2", part, failed))
    lines = status(gui, "VZPK2")
    assert lines["doubted"] == "4"
    assert "a passage in doubt" in lines["cause-1"]
    assert "repaired" in lines


def test_every_element_has_a_status_and_a_signal_says_why_it_waits(gui):
    for element in gui.view.feed.diagram.shapes:
        lines = status(gui, element)
        assert lines
        assert "unknown" not in lines
    assert status(gui, STATION)["control"] == "This desk is in control"
    gui.act(Occupy("2K", True))
    gui.act(Order("VC", "Lc2", "2aK"))
    assert "signal delay for VZPK2 has not run out" in status(gui, "Lc2")["waiting"]


@pytest.mark.parametrize("language", ["cs", "en"])
def test_every_value_has_a_word_of_its_own(quiet_desks, language):
    use_language(language)
    kinds = (wording.aspects, wording.locks, wording.occupancies, wording.lies, wording.directions)
    kinds += (wording.crossing_signals, wording.healths, wording.informations, wording.barriers)
    for kind in (*kinds, wording.supplies):
        table = kind()
        assert len(set(table.values())) == len(type(next(iter(table))))


def test_a_road_crossing_closed_from_the_panel_has_a_warning_and_its_own_tag(drive):
    gui = drive("lipova", "cs")
    gui.act(PanelButton("P4127", "close", True))
    assert status(gui, "P4127")["signal"] == "výstraha"
    assert gui.read("P4127", "signal") == "stuj"
    scene = Scene(gui.view.feed.diagram, Situation())
    scene.take_states(gui.view.feed.states.values())
    tags = {mark.text for mark in scene.marks_in(scene.diagram.bounds)}
    assert tags & {"DNO", "STŮJ"} == {"DNO"}
