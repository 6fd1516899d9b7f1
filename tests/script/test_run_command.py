"""`jop run` as its users meet it: exit status, messages and reports."""

import codecs
import re
import subprocess
import sys
import unicodedata
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.script.harness import Run, bundled
from tests.station.edits import edited

from jop.cli.run_command import command
from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.journal.verify import verify
from jop.loading import find_station
from jop.script.fields import FIELDS
from jop.script.grammar import Grammar, read_lines

MANUAL = (Path(__file__).parents[2] / "docs" / "scripts.md").read_text(encoding="utf-8")
CLEAN = "station bukovina\nUZ VZPK2 # Stůj\nwait 1.5s\nshow VZPK2 signal\nshow Dubí direction\n"


@pytest.fixture
def run(tmp_path):
    def run(content, *options):
        file = tmp_path / "můj skript.jop"
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return CliRunner().invoke(command, [str(file), *map(str, options)])

    return run


@pytest.mark.parametrize("example", re.findall(r"```jop\n(.*?)```", MANUAL, re.DOTALL))
def test_the_manuals_examples_pass(run, example):
    assert run(example).exit_code == 0


@pytest.mark.parametrize("options", [(), ("--gui",)])
def test_unchecked_plays_on_an_unsafe_station_but_not_on_a_broken_one(run, tmp_path, options):
    script = "station station.toml\nUZ VZPK2\nexpect VZPK2 signal stuj\n"
    edited(tmp_path, "bukovina", ("t_ns = 28", "t_ns = 2"))
    assert run(script, *options).exit_code == 2
    assert run(script, "--unchecked", *options).exit_code == 0
    edited(tmp_path, "bukovina", ("t_ns = 28", "t_ns = -2"))
    refused = run(script, "--unchecked", *options)
    assert refused.exit_code == 2
    assert ": error: " in refused.output


def test_the_manual_has_every_statement_and_field(bukovina):
    statements = Grammar(bukovina)._readers
    fields = [name for of_kind in FIELDS.values() for name in of_kind]
    assert [name for name in (*statements, *fields) if f"`{name}" not in MANUAL] == []


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        codecs.BOM_UTF8 + CLEAN.encode(),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("cp1250"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(" ", "\t"),
        CLEAN.replace(" ", " \u00a0 ").replace("\n", "  \n  "),
        CLEAN.upper(),
        CLEAN.lower().replace("í", "i"),
        CLEAN.replace("1.5s", "1,5 s"),
        unicodedata.normalize("NFD", CLEAN),
    ],
)
def test_a_script_works_however_it_was_saved(run, content):
    result = run(content)
    assert (result.exit_code, result.stdout) == (0, "VZPK2 signal stuj\nDubí direction L\n")


def test_stuj_may_be_written_in_czech(run):
    script = "station bukovina\nStůj L\nUZ VZPK2\nexpect VZPK2 signal Stůj"
    assert run(script).exit_code == 0


def test_a_failure_names_file_line_expected_and_found(run):
    result = run("station bukovina\n\nexpect L aspect proceed\nshow L aspect")
    assert result.exit_code == 1
    assert "můj skript.jop:3: expected L aspect proceed, found stop" in result.stderr
    assert result.stdout == "L aspect stop\n"


def test_an_unexpected_refusal_gives_every_obstacle(run):
    result = run("station bukovina\noccupy V1 1K\nVC L 1K\nshow L aspect")
    assert (result.exit_code, result.stdout) == (1, "")
    assert ":3: `VC L 1K` was refused: Section V1 is occupied; Section 1K" in result.stderr


def test_a_refusal_may_be_shown(run):
    result = run("station bukovina\nRC L\nshow command result")
    assert (result.exit_code, result.stdout) == (0, "command result refused\n")


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("wiat 5s", "did you mean wait?"),
        ("wait 5", "is not a time"),
        ("wait -5s", "is not a time"),
        ("wait 9999h", "31 days"),
        ("pause 1h", "600 s at most"),
        ("UZ VZPK9", "did you mean VZPK2?"),
        ("UZ L", "is not a crossing of Bukovina"),
        ("VC L", "is missing"),
        ("RC L now", "more than the statement takes"),
        ("VOP> VZPK2 9", "use 2, 4"),
        ("request VZPK2 2", "needs a direction"),
        ("move LK", "two sections or more"),
        ("fail VZPK2 lamp C1", "is not a part of VZPK2"),
        ("expect L colour red", "is not a field of L"),
        ("expect L aspect green", "is not a value of aspect"),
        ("train 1 from Adamov length 5000", "`length` must be a number from 5 to 1000, not 5000"),
        ("station lipova", "only be the first"),
        ("STIT L " + "x" * 300, "longer than 200"),
        ("x" * 2000, "longer than 1000"),
    ],
)
def test_an_unusable_statement_is_located_and_nothing_runs(run, statement, cause):
    result = run(f"station bukovina\nshow L aspect\n{statement}\n")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "můj skript.jop:3: " in result.stderr
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("UZ VZPK2", ":1: a script begins with"),
        ("# first\nstation nowhere", ":2: "),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + b"\xff" * 99, "text file"),
    ],
)
def test_an_unusable_file(run, content, cause):
    result = run(content)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_a_station_is_found_beside_the_script(run, tmp_path):
    (tmp_path / "má stanice.toml").write_bytes(find_station("bukovina").read_bytes())
    assert run("station má stanice.toml\nVC L 1K").exit_code == 0


def test_the_junit_report_tells_failures_from_errors(tmp_path):
    scripts = {"good": "UZ VZPK2", "failing": "expect L aspect shunt", "broken": "<fly>"}
    for name, statement in scripts.items():
        (tmp_path / name).write_text(f"station bukovina\n{statement}")
    files = [str(tmp_path / name) for name in scripts]
    result = CliRunner().invoke(command, [*files, "--junit", str(tmp_path / "report.xml")])
    cases = ElementTree.parse(tmp_path / "report.xml").getroot()
    assert result.exit_code == 2
    assert [[child.tag for child in case] for case in cases] == [[], ["failure"], ["error"]]


def test_a_kept_journal_is_never_replaced(run, tmp_path):
    for _ in range(2):
        assert run(CLEAN, "--data", tmp_path / "data").exit_code == 0
    for folder in (tmp_path / "data", tmp_path / "data" / "můj skript"):
        with JournalReader(folder) as journal:
            assert "UZ" in repr(list(journal.entries()))


def test_the_journal_goes_into_a_folder_that_holds_other_files(run, tmp_path):
    assert run(CLEAN + "STUJ L\n" * 600 + "wait 1s", "--data", tmp_path).exit_code == 0
    with JournalReader(tmp_path) as journal:
        assert verify(journal).clock == 2500
        assert repr([e.step.events for e in journal.entries()]).count("Order(name='STUJ'") == 600


@pytest.mark.parametrize("name", ["můj skript.jop", "other.jop"])
def test_a_report_never_replaces_a_script(run, tmp_path, name):
    (tmp_path / name).write_bytes(CLEAN.encode())
    assert isinstance(run(CLEAN, "--junit", tmp_path / name).exception, InputError)
    assert (tmp_path / name).read_bytes() == CLEAN.encode()


def test_a_report_stays_xml_whatever_a_script_holds(run, tmp_path):
    run("station bukovina\n\uffff", "--junit", tmp_path / "new" / "report.xml")
    assert ElementTree.parse(tmp_path / "new" / "report.xml").getroot().get("errors") == "1"


def test_a_screenshot_gets_its_folder(qapp, run, tmp_path):
    picture = tmp_path / "nová složka" / "a b.png"
    assert run(f"station bukovina\nscreenshot {picture}", "--gui").exit_code == 0
    assert picture.read_bytes().startswith(b"\x89PNG")


def test_without_control_a_script_may_do_what_a_desk_may():
    Run()(
        "UZ VZPK2; panel VZPK2 open; MP; expect VZPK2 signal stuj; STIT 1K note;"
        "panel VZPK2 close; expect command result refused; ZUZ VZPK2; expect command result refused"
    )


def test_a_headless_run_imports_no_qt(tmp_path):
    (tmp_path / "a.jop").write_text(CLEAN, encoding="utf-8")
    arguments = [sys.executable, "-X", "importtime", "-m", "jop", "run", tmp_path / "a.jop"]
    result = subprocess.run(arguments, capture_output=True, check=True)
    assert b"PySide6" not in result.stderr


_WORDS = [*Grammar(bundled("bukovina")).keywords._exact, *bundled("bukovina").kinds]
_WORDS += [
    "2",
    "4",
    "L",
    "S",
    "5s",
    "1,5m",
    "from",
    "on",
    "via",
    "length",
    "aspect",
    "lamp",
    "A1",
    "detection",
    "command",
    "result",
]


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.lists(st.lists(st.sampled_from(_WORDS) | st.text(max_size=4), max_size=5), max_size=4))
def test_any_words_give_a_result_or_a_located_error(lines):
    run = Run()
    for words in lines:
        try:
            statements = read_lines(Path("f"), [(7, " ".join(words))], run.engine.station)
        except InputError as error:
            assert str(error).startswith("f:7: ")
        else:
            for line in statements:
                for action in getattr(line.statement, "actions", ()):
                    assert run.driver.act(action).result in ("done", "pending", "refused")


def test_a_missing_station_is_named_with_the_line_that_asks_for_it(run, tmp_path):
    result = run("# a comment\nstation nowhere.toml\n")
    assert result.exit_code == 2
    assert f".jop:2: {tmp_path / 'nowhere.toml'}: no such file" in result.stderr
