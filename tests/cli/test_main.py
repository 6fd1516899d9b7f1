import signal
import subprocess
import sys

import pytest
from click.testing import CliRunner

import jop.cli.run_command
from jop.cli.main import jop_command
from jop.script.batch import Verdict


def test_the_language_may_stand_before_the_subcommand(monkeypatch):
    seen = []
    monkeypatch.setattr(
        jop.cli.run_command,
        "run_file",
        lambda file, lang, **_: seen.append(lang) or Verdict(file),
    )
    CliRunner().invoke(jop_command, ["--lang", "en", "run", "a.jop"])
    CliRunner().invoke(jop_command, ["--lang", "en", "run", "--lang", "cs", "a.jop"])
    assert seen == ["en", "cs"]


def test_a_station_before_a_subcommand_is_refused_and_not_ignored():
    result = CliRunner().invoke(jop_command, ["--station", "dolany", "routes", "lipova"])
    assert (result.exit_code, result.stdout) == (2, "")


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_an_interrupted_run_does_not_read_as_a_failed_check(tmp_path):
    script = tmp_path / "long.jop"
    script.write_text("station bukovina\n" + "show L aspect\n" * 20_000)
    with subprocess.Popen(
        [sys.executable, "-m", "jop", "run", script],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()  # It then fills the pipe, and so cannot finish.
        process.send_signal(signal.SIGINT)
        errors = process.communicate()[1]
    assert (process.returncode, b"Traceback" in errors) == (130, False)
