"""Every scenario holds on the real window, too."""

from pathlib import Path

import pytest

from jop.script.batch import run_file

SCENARIOS = Path(__file__).parents[2] / "scenarios"


@pytest.fixture(autouse=True)
def silence(qapp, monkeypatch):
    monkeypatch.setenv("JOP_SOUND", "off")


@pytest.mark.parametrize(
    "script", sorted(SCENARIOS.rglob("*.jop")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_scenario(script):
    verdict = run_file(script, gui=True)
    assert not verdict.error
    assert verdict.failures == []


def test_the_window_tells_of_failures_and_can_be_pictured(tmp_path):
    script, picture = tmp_path / "wrong.jop", tmp_path / "desk.png"
    lines = ["station bukovina", "expect L aspect proceed", f"screenshot {picture}", "RC L"]
    script.write_text("\n".join(lines))
    expected, refused = run_file(script, gui=True, lang="en").failures
    assert expected.endswith("2: expected L aspect proceed, found stop")
    assert "4: `RC L` was refused" in refused
    assert picture.read_bytes().startswith(b"\x89PNG")


def test_a_button_stays_held_while_other_windows_are_worked(tmp_path):
    script = tmp_path / "held.jop"
    lines = ["station bukovina", "panel VZPK2 open", "expect VZPK2 info off", "UZ VZPK2"]
    lines += ["expect VZPK2 panel-count 1", "expect VZPK2 signal none"]
    script.write_text("\n".join([*lines, "panel VZPK2 let-go", "expect VZPK2 signal stuj"]))
    verdict = run_file(script, gui=True)
    assert not verdict.error
    assert verdict.failures == []
