"""Warnings of meets that cannot work."""

import pytest
from tests.script.harness import bundled

from jop.loading import bundled_stations
from jop.timetable.reading import check_timetable, find_timetable


def warnings(folder, station, rows):
    text = "train,from,arrival,track,departure,to,length\n" + rows.replace(" ", "\n")
    (folder / "day.csv").write_text(text, "utf-8")
    found = check_timetable(folder / "day.csv", bundled(station)).warnings
    return [f"{each.line}: {each.cause}" for each in found]


@pytest.mark.parametrize("name", bundled_stations())
def test_a_bundled_timetable_has_none(name):
    assert check_timetable(find_timetable(bundled_stations()[name]), bundled(name)).warnings == []


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (
            "1,Adamov,8:00,1,8:10,Citice 2,Citice,8:05,1,8:06,Adamov",
            "3: trains 1 and 2 are both booked on 1K at 8:05",
        ),
        (
            "2,Adamov,,1,0:05,Citice 1,Adamov,23:50,1,0:10,Citice",
            "2: trains 1 and 2 are both booked on 1K at 0:05",
        ),
        (
            "1,Adamov,22:00,1,, 2,,,1,5:00,Adamov 3,Adamov,,1,2:00,Citice",
            "4: trains 1/2 and 3 are both booked on 1K at 2:00",
        ),
        (
            "1,Adamov,8:00,1,8:05,Citice 2,Citice,8:06,2,8:10,Adamov",
            "line to Citice: 1 leaves at 8:05, and 2 arrives from there at 8:06",
        ),
        (
            "1,,,1,23:59:30,Citice 2,Citice,0:01,2,,",
            "line to Citice: 1 leaves at 23:59:30, and 2 arrives from there at 0:01",
        ),
    ],
)
def test_two_trains_in_one_place(tmp_path, rows, words):
    (warning,) = warnings(tmp_path, "bukovina", rows)
    assert words in warning


@pytest.mark.parametrize("time", ["8:05", "8:06"])
def test_a_meet_in_which_neither_train_fits(tmp_path, time):
    (warning,) = warnings(
        tmp_path, "dolany", f"1,Horky,,1,8:05,Lhota,400 2,Lhota,,2,{time},Horky,400"
    )
    assert "neither fits its track: 400 m on " in warning


@pytest.mark.parametrize(
    "rows",
    [
        "1,Horky,,1,8:05,Lhota,400 2,Lhota,8:03,2,8:07,Horky,100",
        "1,Horky,,1,8:05,Lhota,400 2,Lhota,,2,8:20,Horky,400",
        "1,Horky,8:05,1,8:06,Lhota 2,Lhota,8:06,2,8:07,Horky",
        "1,Horky,8:05,1,, 2,,,1,8:05,Horky",
    ],
)
def test_a_meet_that_works(tmp_path, rows):
    assert warnings(tmp_path, "dolany", rows) == []
