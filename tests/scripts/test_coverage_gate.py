import re

import pytest
from scripts.coverage_gate import ROOT, TESTS, judge


@pytest.mark.parametrize(
    ("branches", "lines", "status"), [(970, 9700, 0), (969, 10_000, 1), (1000, 9699, 1)]
)
def test_branches_and_lines_must_each_reach_97_percent(branches, lines, status):
    totals = {"covered_branches": branches, "num_branches": 1000}
    assert judge(totals | {"covered_lines": lines, "num_statements": 10_000}) == status


def test_the_tests_that_count_leave_nothing_to_chance():
    chance = re.compile(
        r"^\s*(from|import) (hypothesis|random|secrets|time|tests\.properties)\b", re.M
    )
    files = list((ROOT / TESTS).rglob("*.py"))
    assert files and [file for file in files if chance.search(file.read_text("utf-8"))] == []
