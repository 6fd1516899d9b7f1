import pytest
from click.testing import CliRunner
from tests.importers.hjop.panels import horka

from jop.cli.import_command import command
from jop.cli.run_command import command as run_command
from jop.errors import InputError
from jop.loading import load_station


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "můj panel.opnl"
    path.write_text(horka(), encoding="utf-8")
    return path


def run(source, output, *flags):
    args = [str(source), "-o", str(output), *flags]
    return CliRunner().invoke(command, args, catch_exceptions=False).output


def test_it_writes_the_station_and_reports(source, tmp_path):
    report = run(source, tmp_path / "horka.toml")
    assert "Horka (sections 11, points 3, derailers 1, signals 9, crossings 1)" in report
    assert "assumed: crossings.400" in report
    assert load_station(tmp_path / "horka.toml").name == "Horka"


def test_an_existing_file_is_overwritten_only_when_asked(source, tmp_path):
    output = tmp_path / "mine.toml"
    output.write_text("mine")
    with pytest.raises(InputError, match="already exists; --force"):
        run(source, output)
    assert output.read_text() == "mine"
    assert set(tmp_path.iterdir()) == {source, output}
    run(source, output, "--force")
    assert load_station(output).name == "Horka"


def test_the_panel_itself_is_never_overwritten(source):
    with pytest.raises(InputError, match="is the panel itself"):
        run(source, source, "--force")
    assert source.read_text(encoding="utf-8") == horka()


def test_a_failure_leaves_nothing_behind(source, tmp_path):
    with pytest.raises(InputError, match="cannot be written"):
        run(source, tmp_path / "absent" / "horka.toml")
    source.write_text("[G]\nver=2.0\n[P]\n")
    with pytest.raises(InputError, match="the panel is empty"):
        run(source, tmp_path / "horka.toml")
    assert list(tmp_path.iterdir()) == [source]


def test_a_train_runs_through_the_imported_station(source, tmp_path):
    run(source, tmp_path / "horka.toml")
    script = tmp_path / "through.jop"
    script.write_text(
        """
        station horka.toml
        train 1 from Západ length 250
        VC 302 6
        wait 5m
        expect 6 train 1
        expect 4 lock none
        expect 400 signal none
        VC 301 9
        wait 5m
        expect 6 train none
        expect 9 lock none
        """,
        encoding="utf-8",
    )
    assert CliRunner().invoke(run_command, [str(script)]).output == f"{script}: ok\n"
