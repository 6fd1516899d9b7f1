import pytest
from click.testing import CliRunner
from tests.station.edits import edited

from jop.cli.main import jop_command


@pytest.mark.parametrize(
    ("old", "new", "status", "stream", "words"),
    [
        ("", "", 0, "stdout", "Bukovina may be started (safety: 0, warnings: 0)"),
        ('"KLI"', '"ALI"', 0, "stdout", "station.toml:57: warning: type ALI"),
        ("t_ks = 520", "t_ks = 5", 1, "stdout", "station.toml:64: safety: t_ks is 5 s"),
        ("t_ks = 520", "t_sk = 520", 2, "stderr", "station.toml:64: error: unknown key `t_sk`"),
    ],
)
def test_the_exit_status_tells_the_gravest_finding(tmp_path, old, new, status, stream, words):
    result = CliRunner().invoke(
        jop_command, ["check", str(edited(tmp_path, "bukovina", (old, new)))]
    )
    assert result.exit_code == status
    assert words in getattr(result, stream)
