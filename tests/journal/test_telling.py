"""The journal reads as a dispatcher would tell it, in both languages."""

import csv
import io
import re
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from jop.cli.main import jop_command
from jop.journal.reader import JournalReader
from jop.journal.search import search
from jop.journal.telling import Teller, told_journal
from jop.protocol.record import Query
from jop.wording.source import DiagramSource

SCRIPT = """
station lipova
train 4701 from Olšany
VC L 3K
wait 4m
VC L3 JTK
wait 4m
train P1 on 6K L shunting
S- Vk3
wait 10s
fail 7 detection
wait 10s
repair 7 detection
CV> 1K 88001
"""


def jop(*words, **environment):
    result = CliRunner(env=environment).invoke(jop_command, list(map(str, words)))
    assert result.exit_code == 0, result.output
    return result.stdout


@pytest.fixture(scope="module")
def journal(tmp_path_factory):
    folder = tmp_path_factory.mktemp("told")
    (folder / "run.jop").write_text(SCRIPT, "utf-8")
    jop("run", folder / "run.jop", "--data", folder / "journal")
    return folder / "journal"


def told(journal, *options):
    """The element and the text of each line."""
    text = jop("journal", journal, "--format", "csv", "--lang", "cs", *options)
    rows = csv.DictReader(io.StringIO(text.removeprefix("\ufeff")), delimiter=";")
    return [(row["Prvek"], row["Událost"]) for row in rows]


def test_a_trains_number_finds_its_arrival_and_departure(journal):
    assert [text for _, text in told(journal, "--text", "4701")] == [
        "Vlak 4701 vstupuje do simulace",
        "4701: blíží se ze směru Olšany",
        "4701: vjíždí na kolej 3",
        "4701: příjezd na kolej 3",
        "4701: odjezd z koleje 3",
        "4701: odjíždí na trať směr Javorná",
    ]
    assert "4701: arrival on track 3" in jop("journal", journal, "--text", "4701")


def test_a_throw_is_a_throw_and_only_a_loss_is_a_loss(journal):
    assert ("Výkolejka Vk3", "Přestavena do polohy minus") in told(journal, "--element", "vk3")
    lines = told(journal, "--text", "dohled")
    assert {element for element, _ in lines} == {"Výhybka 7"}
    assert {"Ztráta dohledu", "Dohled v poloze plus"} <= {text for _, text in lines}


def test_elements_are_called_and_found_by_their_names(journal):
    assert told(journal, "--element", "kolej 3") == told(journal, "--element", "3K") != []
    crossing = told(journal, "--element", "P4127")
    assert ("P4127 km 25,670", "Výstraha, závory sklopené") in crossing
    assert ("Kolej 6", "Posun P1 vstupuje do simulace") in told(journal)


def test_no_english_is_left_even_in_the_details(journal, tmp_path):
    released = Path(__file__).parent.parent / "released"
    olds = [file.parent for file in sorted(released.glob("*/**/journal.sqlite"))]
    assert olds
    copies = (shutil.copytree(old, tmp_path / str(n)) for n, old in enumerate(olds))
    for folder in (journal, *copies):
        text = jop("journal", folder, "--all", LC_ALL="cs_CZ.UTF-8")
        assert re.findall(r".*(?:\b(?:the|is|shunt|simulation|script|done|free)\b|=).*", text) == []


@pytest.mark.parametrize("form", ["json", "csv"])
def test_what_programs_read_does_not_follow_the_locale(journal, form):
    words = "journal", journal, "--all", "--format", form
    assert jop(*words, LC_ALL="cs_CZ.UTF-8") == jop(*words)


def test_pages_read_from_the_newest_tell_what_the_whole_does(journal):
    """The window reads backwards, so each page has to bring the states before it."""
    with JournalReader(journal) as reader:
        source, lines, cursor = DiagramSource(reader.diagram, reader.origin), [], None
        while cursor is not None or not lines:
            page = search(reader, Query(states=True, newest_first=True, cursor=cursor, limit=7))
            teller, cursor = Teller(source, page.states), page.cursor
            lines[:0] = (each for entry in page.entries[::-1] for each in teller.tell(entry))
        assert lines == [each for _, each in told_journal(reader)]
