"""An InputError keeps the place and the cause of each mistake that it reports."""

import pickle

import pytest
from tests.station.edits import edited

from jop.errors import InputError, Mistake
from jop.loading import load_station
from jop.training.exercises.load import find_exercise, load_exercise


def refusal(read, file):
    with pytest.raises(InputError) as caught:
        read(file)
    return caught.value


@pytest.mark.parametrize(
    ("error", "text", "parts"),
    [
        (InputError("no: never"), "no: never", (None, None, "no: never")),
        (
            InputError.at("a.toml", None, "is empty"),
            "a.toml: is empty",
            ("a.toml", None, "is empty"),
        ),
        (InputError.at("C:a.toml", 3, "a: b"), "C:a.toml:3: a: b", ("C:a.toml", 3, "a: b")),
    ],
)
def test_one_mistake_is_kept_in_parts_even_between_processes(error, text, parts):
    for each in (error, pickle.loads(pickle.dumps(error))):
        assert (str(each), (each.file, each.line, each.cause)) == (text, parts)
        assert each.mistakes == (Mistake(*parts),)


def test_a_station_s_findings_are_kept_one_by_one(tmp_path):
    file = edited(tmp_path, "bukovina", ('number = "1"', "number = 1"), ("t_ks = 520", "t_ks = 9"))
    error, lines = refusal(load_station, file), file.read_text("utf-8").split("\n")
    first, second = error.mistakes
    assert (error.file, error.line, error.cause) == first[:3]
    assert (first.severity, second.severity) == ("error", "safety")
    assert "number = 1" in lines[first.line - 1]
    assert "t_ks = 9" in lines[second.line - 1]
    assert str(error).split("\n")[1] == f"{file}:{second.line}: safety: {second.cause}"


def test_the_bad_rows_of_an_exercise_s_timetable_are_kept_one_by_one(tmp_path):
    file, timetable = tmp_path / "own.toml", tmp_path / "own.csv"
    timetable.write_text("train,from,arrival,track,departure,to\n1,,,,,\n2,,,,,\n", "utf-8")
    file.write_text('timetable = "own.csv"\n' + find_exercise("vop").read_text("utf-8"), "utf-8")
    assert refusal(load_exercise, file).mistakes == (
        Mistake(file, 1, f"{timetable}:2: the cells `from` and `to` are both empty"),
        Mistake(timetable, 3, "the cells `from` and `to` are both empty"),
    )
