"""The statements of the dispatcher's other work give the same in the window as without it."""

import subprocess
import sys

import pytest

SCRIPT = """\
expect call last none
train 4701 from Olšany
wait 10s
note Zkouška <b>rozhlasu</b>
expect command result done
auto on 4701
auto off 4701
auto on 9
expect command result refused
auto on
auto off
say expected 4701 to Javorná at 2m
say fault VZPK1
say accept 4701
expect command result refused
wait 30s
expect call open none
expect call last no-fault
skip
expect call open standing
say understood 4701
expect call last understood
"""


@pytest.mark.parametrize("options", [[], ["--gui"]])
def test_calls_notes_the_route_setter_and_skipping(tmp_path, options):
    (script := tmp_path / "work.jop").write_text(SCRIPT, "utf-8")
    command = [sys.executable, "-m", "jop", "run", "lipova", str(script), *options]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert run.returncode == 0, run.stdout + run.stderr
