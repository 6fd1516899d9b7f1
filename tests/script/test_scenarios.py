from pathlib import Path

import pytest

from jop.script.batch import run_file

SCENARIOS = Path(__file__).parents[1] / "scenarios"


@pytest.mark.parametrize(
    "file", sorted(SCENARIOS.glob("*/*.jop")), ids=lambda file: f"{file.parent.name}/{file.stem}"
)
def test_scenario(file):
    verdict = run_file(file)
    assert (verdict.error, verdict.failures) == ("", [])
