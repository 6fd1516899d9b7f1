import pytest
from click.testing import CliRunner
from tests.station.edits import edited

from jop.cli.main import jop_command
from jop.errors import InputError
from jop.training.exercises.load import find_exercise

CLASH = """train,from,arrival,track,departure,to
1,Adamov,8:00,1,8:10,Citice
2,Citice,8:05,1,8:06,Adamov
"""


def check(*words):
    return CliRunner().invoke(jop_command, ["check", *map(str, words)])


def written(file, text):
    file.write_text(text, "utf-8")
    return file


@pytest.mark.parametrize(
    ("old", "new", "status", "stream", "words"),
    [
        ("", "", 0, "stdout", "Bukovina may be started (safety: 0, warnings: 0)"),
        ('"KLI"', '"ALI"', 0, "stdout", "station.toml:63: warning: type ALI"),
        ("t_ks = 520", "t_ks = 5", 1, "stdout", "station.toml:70: safety: t_ks is 5 s"),
        ("t_ks = 520", "t_sk = 520", 2, "stderr", "station.toml:70: error: unknown key `t_sk`"),
    ],
)
def test_the_exit_status_tells_the_gravest_finding(tmp_path, old, new, status, stream, words):
    result = CliRunner().invoke(
        jop_command, ["check", str(edited(tmp_path, "bukovina", (old, new)))]
    )
    assert result.exit_code == status
    assert words in getattr(result, stream)


def test_a_timetable_s_station_is_named_or_beside_it_or_bundled(tmp_path):
    file = written(tmp_path / "station.csv", CLASH)
    assert "say whose timetable it is with --station" in str(check(file).exception)
    named = check(file, "--station", "bukovina")
    station = edited(tmp_path, "bukovina")
    for result in (
        named,
        check(file),
        check(station),
        check(written(tmp_path / "bukovina.csv", CLASH)),
    ):
        assert result.exit_code == 0
        assert ".csv:3: warning: trains 1 and 2 are both booked on 1K" in result.stdout
        assert ".csv may be used at Bukovina (trains: 2, warnings: 1)" in result.stdout


def test_a_broken_timetable_is_refused_but_leaves_its_station_s_status(tmp_path):
    file = written(tmp_path / "station.csv", CLASH.replace("8:05", "8:65"))
    result = check(edited(tmp_path, "bukovina"))
    assert result.exit_code == 0
    assert 'station.csv:3: "8:65" is not a time' in result.stdout
    assert "station.csv cannot be used" in result.stdout
    assert isinstance(error := check(file).exception, InputError) and error.line == 3


def test_a_file_of_another_kind_is_named(tmp_path):
    assert "is a PDF" in str(check(written(tmp_path / "day.pdf", "%PDF-1.7")).exception)


def test_an_exercise_is_checked_with_its_timetable(tmp_path):
    assert check("vop").stdout == "vop.toml may be played at Bukovina\n"
    text = 'timetable = "day.csv"\n' + find_exercise("vop").read_text("utf-8")
    written(tmp_path / "day.csv", CLASH)
    result = check(written(tmp_path / "own.toml", text))
    assert (result.exit_code, result.stdout.count("day.csv:3: warning")) == (0, 1)
    broken = written(tmp_path / "own.toml", text.replace("duration", "duraton"))
    assert "did you mean `duration`" in str(check(broken).exception)
