"""The statements of the dispatcher's other work give the same in the window as without it."""

import pytest

from jop.script.batch import run_file

SCRIPT = """\
station lipova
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
expect call last coming
skip
expect command result refused
wait 4m
expect call open standing
say understood 4701
expect call last understood
remove 4701
skip
expect call last no-fault
"""


@pytest.mark.parametrize("gui", [False, True])
def test_calls_notes_the_route_setter_and_skipping(qapp, tmp_path, gui):
    (script := tmp_path / "work.jop").write_text(SCRIPT, "utf-8")
    verdict = run_file(script, gui=gui)
    assert not verdict.error
    assert verdict.failures == []
