"""Messages in Czech: the catalogue, the choice of language, and what must not follow it."""

import ast
import json
import re
import subprocess
import sys
from string import Formatter
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from scripts import translate
from tests.design.test_checks import DOUBTFUL, UNSAFE
from tests.station.edits import edited

from jop.cli.main import jop_command
from jop.language import current_language, msg, speaking
from jop.loading.inspection import inspect_station
from jop.reading.findings import figure

CZECH = {"LC_ALL": "cs_CZ.UTF-8"}
ENGLISH_WORDS = re.compile(r"\b(?:the|is|has|with|add|use|set|train|shunt|warning|safety)\b")
WORDING = (
    "design",
    "importers",
    "loading",
    "reading",
    "station",
    "timetable",
    "training/exercises",
)
"""The packages whose every finding and error is about a user's file."""


def jop(*words, **environment):
    return CliRunner(env=environment).invoke(jop_command, list(map(str, words))).output


def fields(text):
    return {tuple(field) for _, *field in Formatter().parse(text) if field[0] and field[0].strip()}


def calls(*packages):
    for file in (file for each in packages for file in (translate.PACKAGE / each).rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Call):
                yield f"{file.name}:{node.lineno}", ast.unparse(node.func), node


def test_the_czech_has_the_fields_of_the_english():
    for message in ElementTree.parse(translate.CATALOGUES / "messages_cs.ts").iter("message"):
        source = message.findtext("source")
        assert fields(message.findtext("translation")) == fields(source), source


def test_a_message_is_a_literal_that_is_given_its_fields():
    for place, name, call in calls(""):
        if name == "msg":
            text, given = call.args[0], {each.arg for each in call.keywords}
            assert not isinstance(text, ast.JoinedStr | ast.BinOp), place
            if isinstance(text, ast.Constant) and given and None not in given:
                assert {name for name, *_ in fields(text.value)} == given, place


def test_no_finding_or_error_about_a_file_bypasses_the_catalogue():
    makers = ("Finding", "unsafe", "warning", "Unreadable", "InputError", "InputError.at")
    bare = [
        place
        for place, name, call in calls(*WORDING)
        for text in call.args
        if name in makers and isinstance(text, ast.Constant | ast.JoinedStr)
        if re.search(r"[a-z]{2} [a-z]{2}", re.sub(r"\{.*?\}", "", ast.unparse(text)))
    ]
    assert bare == []


def test_the_fixes_of_the_design_rules_are_czech_as_their_causes_are(tmp_path):
    for name, old, new, *_ in (*UNSAFE, *DOUBTFUL)[::8]:
        with speaking("cs"):
            findings = inspect_station(edited(tmp_path, name, (old, new))).findings
        texts = (f"{finding.cause}; {finding.fix}" for _, finding in findings)
        assert findings and not any(ENGLISH_WORDS.search(re.sub("`.*?`", "", t)) for t in texts)


def test_a_number_has_a_decimal_comma_unless_it_is_to_be_copied_into_toml():
    with speaking("cs"):
        assert msg("the barriers go up in {raising} s", raising=figure(7.5)).endswith(" 7,5 s")
        assert msg("set t_L = {needed}", needed=figure(7.5)) == "nastavte t_L = 7.5"
    assert current_language() == "en"


@pytest.mark.parametrize("name", ["{name}", "1.5", "error"])
def test_users_text_is_neither_translated_nor_filled_in(name):
    with speaking("cs"):
        assert msg("there is no signal {name}", name=name) == f"návěstidlo {name} neexistuje"


@pytest.mark.parametrize(
    ("words", "environment", "is_czech"),
    [
        ("check dolany", {}, False),
        ("check dolany --lang cs", {}, True),
        ("--lang cs check dolany", {}, True),
        ("--lang cs check dolany --lang en", {}, False),
        ("check dolany", CZECH, True),
        ("check dolany", {"LC_MESSAGES": "", "LC_ALL": "", "LANG": "cs_CZ"}, True),
        ("check dolany", {"LC_ALL": "C", "LANG": "cs_CZ"}, False),
        ("check dolany --lang en", CZECH, False),
    ],
)
def test_the_language_is_the_one_asked_for_or_else_the_locales(words, environment, is_czech):
    verdict = "Stanici Dolany lze spustit" if is_czech else "Dolany may be started"
    assert verdict in jop(*words.split(), **environment)


def test_json_does_not_change_with_the_language(tmp_path):
    name, old, new, *_ = DOUBTFUL[0]
    station = edited(tmp_path, name, (old, new))
    (tmp_path / "idle.jop").write_text("wait 1s", "utf-8")
    for words in (
        ("table", station, "--format", "json"),
        ("routes", station, "--json"),
        ("train", "first-route", "--play", tmp_path / "idle.jop", "--json"),
    ):
        assert json.loads(jop(*words, "--lang", "cs")) == json.loads(jop(*words)), words


def test_czech_needs_no_qt_and_english_reads_no_catalogue(tmp_path):
    (file := tmp_path / "broken.toml").write_text("name = Lhota", "utf-8")
    program = (
        "import sys, atexit; from jop.cli.main import main;"
        "from jop.language import _catalogue as c;"
        "atexit.register(lambda: print('PySide6' in sys.modules, c.cache_info().currsize));"
        "main()"
    )
    for language, told, loaded in (("cs", "chyba: Lhota: text patří", 1), ("en", "error: ", 0)):
        command = [sys.executable, "-c", program, "check", file, "--lang", language]
        result = subprocess.run(command, capture_output=True, encoding="utf-8")
        assert (result.returncode, result.stdout) == (2, f"False {loaded}\n")
        assert f"{file}:1: {told}" in result.stderr


@pytest.mark.parametrize(
    ("words", "environment", "czech"),
    [
        ("--help", CZECH, "Vypíše tuto nápovědu"),
        ("run --help --lang cs", {}, "Zapíše zprávu JUnit."),
        ("--lang cs user add --help", {}, "Kam nový klíč zapsat."),
        ("run --guj --lang=cs", {}, "Chyba: "),
        ("run", CZECH, "Chybí argument"),
    ],
)
def test_help_and_usage_errors_are_czech_and_then_english_again(words, environment, czech):
    output = jop(*words.split(), **environment)
    assert czech in output
    assert not re.search(r"Usage|Options|Error|Try|\bthe\b", output)
    assert "Show this message and exit." in jop("run", "--help", "--lang", "en", **environment)


def test_a_scripts_failures_are_czech(tmp_path):
    script = tmp_path / "a.jop"
    script.write_text("station bukovina\nexpect 1K occupancy occupied\nVC L 1K\nVC S 1K\n")
    output = jop("run", script, "--lang", "cs")
    assert "očekáváno 1K occupancy occupied, zjištěno free" in output
    assert "`VC S 1K` bylo odmítnuto: Úsek 1K" in output
