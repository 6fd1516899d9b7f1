import pytest
from click.testing import CliRunner
from tests.workstation.debrief.conftest import JANA

from jop.cli.main import jop_command
from jop.errors import InputError
from jop.protocol.actions import Order, refused
from jop.protocol.events import Acted, Step
from jop.protocol.obstacles import Obstacle, Why


def jop(*arguments):
    return CliRunner().invoke(jop_command, [*map(str, arguments)], catch_exceptions=False)


@pytest.mark.parametrize("stretch", [(), ("--from", "7:00:15", "--to", "7:06")])
def test_the_script_reproduces_the_run(recording, tmp_path, stretch):
    barred = Acted(Order("UZ", recording.crossing), JANA, refused(Obstacle(Why.NO_CONTROL)))
    recording.journal.record([Step(420_000, (barred,))])
    script = tmp_path / "run.jop"
    assert jop("script", recording.folder, *stretch, "-o", script).exit_code == 0
    assert "signal stuj" in script.read_text("utf-8")
    assert jop("run", script).exit_code == 0


def test_another_station_is_put_beside_the_script(recording, tmp_path, monkeypatch):
    monkeypatch.setattr("jop.cli.script_command.bundled_stations", dict)
    jop("script", recording.folder, "-o", tmp_path / "run.jop")
    assert jop("run", tmp_path / "run.jop").exit_code == 0
    (tmp_path / "run.toml").write_text("mine")
    with pytest.raises(InputError, match="is another station"):
        jop("script", recording.folder, "-o", tmp_path / "run.jop")
    assert (tmp_path / "run.toml").read_text() == "mine"


@pytest.mark.parametrize(
    ("options", "name", "cause"),
    [
        (("--from", "noon"), "run.jop", "is no time"),
        (("--from", "9:00"), "run.jop", "it runs from 2026-03-02 07:00:00"),
        ((), "journal/journal.sqlite", "must end in .jop"),
    ],
)
def test_bad_input_is_refused(recording, tmp_path, options, name, cause):
    with pytest.raises(InputError, match=cause):
        jop("script", recording.folder, *options, "-o", tmp_path / name)
