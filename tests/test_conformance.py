"""The conformance page has a row for every clause, and every test that it names exists."""

import re
from pathlib import Path

TESTS = Path(__file__).parent
PAGE = (TESTS.parent / "docs" / "conformance.md").read_text(encoding="utf-8")
LAST_CLAUSES = {
    **{"TS 1.": 4, "TS 2.": 33, "TS 3.": 23, "TS 4.": 6, "TS 5.": 4, "TS 6.": 2},
    **{"TS A.": 4, "TS B.": 3, "TS E.": 3},
    **{"TS3 1.": 6, "TS3 2.": 18, "TS3 3.": 6, "TS3 4.": 4, "TS3 5.": 4},
    **{"LET ": 14, "DNO ": 8},
}
PROVEN = {"Implemented", "Partly", "Checked"}
UNPROVEN = {"Outside", "Left out"}
ROWS = re.findall(r"^\| ((?:TS3?|LET|DNO) [\w.]+) \| ([^|]+) \| ([^|]+) \|(.*)\|$", PAGE, re.M)


def named_in(text):
    return re.findall(r"`([^`]*(?:\.py|\.jop|test_)[^`]*)`", text)


def exists(name):
    file, _, test = name.partition("::")
    path = TESTS / file
    if path.suffix == ".jop":
        return path.is_file()
    return path.is_file() and f"\ndef {test}(" in path.read_text(encoding="utf-8")


def test_every_clause_has_one_row():
    clauses = [f"{part}{n}" for part, last in LAST_CLAUSES.items() for n in range(1, last + 1)]
    assert [clause for clause, *_ in ROWS] == clauses


def test_a_row_names_a_test_exactly_if_it_claims_something():
    for clause, status, _, tests in ROWS:
        assert status in (PROVEN if named_in(tests) else UNPROVEN), clause


def test_every_test_and_scenario_named_exists():
    assert [name for name in named_in(PAGE) if not exists(name)] == []


def test_a_wrong_name_is_noticed():
    wrong = ["scenarios/no.jop", "no.py::test_it", "conftest.py::test_it", "conftest.py", "test_it"]
    assert [name for name in named_in(f"`{'` `'.join(wrong)}`") if not exists(name)] == wrong
