import os
import subprocess
import sys
from pathlib import Path

import pytest


def jop(*args, stdout):
    command = [sys.executable, "-m", "jop", *args]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, text=True, check=False)


@pytest.mark.skipif(os.name != "posix", reason="pipes")
def test_a_closed_pipe_changes_neither_the_verdict_nor_the_report(tmp_path):
    script, report = tmp_path / "a.jop", tmp_path / "report.xml"
    script.write_text("station bukovina\nshow L aspect\nshow S aspect")
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer) as pipe:
        result = jop("run", script, "--junit", report, stdout=pipe)
    assert (result.returncode, result.stderr, report.exists()) == (0, f"{script}: ok\n", True)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_an_error():
    with Path("/dev/full").open("w") as full:
        result = jop("routes", "bukovina", stdout=full)
    assert result.returncode == 2
    assert result.stderr == "standard output: cannot be written: No space left on device\n"
