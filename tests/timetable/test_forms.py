"""Czech headings and times, trains that start or end here, and warnings of what is passed over."""

import re
from pathlib import Path

import pytest

from jop.errors import InputError
from jop.protocol.terms import DAY, HOUR, MINUTE
from jop.timetable.reading import check_timetable, read_timetable
from jop.timetable.takeovers import takeovers

HEAD = "vlak;druh;odkud;příjezd;kolej;odjezd;kam;délka\n"
ROW = "4701;Os;Adamov;8:03;2;8:06;Citice;50\n"
EIGHT = 8 * HOUR


@pytest.fixture
def check(tmp_path, bukovina):
    def check(text):
        (tmp_path / "day.csv").write_text(text, "utf-8")
        timetable, warnings = check_timetable(tmp_path / "day.csv", bukovina)
        return timetable, [f"{each.line}: {each.cause}" for each in warnings]

    return check


@pytest.mark.parametrize(
    "head",
    [
        "Číslo vlaku;Druh vlaku;Ze směru;Příj.;Kolej;Odj.;Směr;Délka vlaku\n",
        'Směr;Příj.;Odj.\n"Č.\nvlaku";Druh;Ze stanice;Čas příjezdu;Kol.;Odj;Do směru;Délka v m\n',
        f"Číslo vlaku;Druh vlaku;Ze směru;Příj.;Kolej;Odj.;Směr;Délka vlaku\n{HEAD}",
    ],
)
def test_czech_headings(check, head):
    assert check(head + ROW) == (check(HEAD + ROW)[0], [])
    with pytest.raises(InputError, match="600 m do not fit on 2K"):
        check(head + ROW.replace("50", "600"))


@pytest.mark.parametrize("time", ["8:03½", "8:03 ½", "8:03⁵", "8:03.5", "8:03,5", "0,335763889"])
def test_a_half_minute(check, time):
    assert check(HEAD + ROW.replace("8:03", time))[0][0].arrival == EIGHT + 3 * MINUTE + 30_000


@pytest.mark.parametrize(
    ("arrival", "departure", "times"),
    [
        ("23:58", "24:03", (DAY - 2 * MINUTE, DAY + 3 * MINUTE)),
        ("24:03", "24:05", (3 * MINUTE, 5 * MINUTE)),
        ("24:03", "0:05", (3 * MINUTE, 5 * MINUTE)),
        ("24:00", "24:05", (DAY, DAY + 5 * MINUTE)),
        ("", "24:03", (None, 3 * MINUTE)),
        ("–", "8:00", (None, EIGHT)),
        ("8:00", "-", (None, EIGHT)),
    ],
)
def test_midnight_and_passing(check, arrival, departure, times):
    (train,), _ = check(f"{HEAD}1;Os;Adamov;{arrival};2;{departure};Citice")
    assert (train.arrival, train.departure) == times


@pytest.mark.parametrize("cells", ["Os 4701;", "Os 4701;Os", "4 701;Os"])
def test_the_kind_may_stand_before_the_number(check, cells):
    assert check(HEAD + ROW.replace("4701;Os", cells)) == check(HEAD + ROW)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("Os 1;R;Adamov;8:03;2;8:06;Citice", "train 1 is both Os and R"),
        ("1;Os;Adamov;8:03;2;80:06;Citice", '"80:06" is not a time'),
        ("1;Os;;8:03;2;8:06;Citice", "the cell `from` is empty, so the train starts here"),
        ("1;Os;Adamov;8:03;2;8:06;", "the cell `to` is empty, so the train ends here"),
        ("1;Os;Adamov;;2;;", "the cell `arrival` is empty"),
        ("1;Os;;;2;8:06;Dubí", "no routes of Bukovina lead 2K – Dubí"),
        ("1;Os;;;2;8:06;Adamov;400", "400 m do not fit on 2K"),
    ],
)
def test_a_wrong_row_is_refused(check, row, words):
    with pytest.raises(InputError, match=f"day.csv:2: {words}"):
        check(HEAD + row)


def test_a_train_that_starts_takes_over_the_vehicles_of_the_last_to_end_there(check):
    timetable, warnings = check(
        f"{HEAD}1;Os;;;1;5:00;Adamov\n2;Os;Adamov;8:05;1;–;–;45\n3;Os;;;1;8:20;Citice\n"
        "4;Os;;;1;9:00;Citice\n5;Os;Citice;23:00;1;;;120\n6;Os;;;2;23:30;Adamov;30"
    )
    assert [each.length for each in timetable] == [120, 45, 45, 60, 120, 30]
    assert {n: each.number for n, each in takeovers(timetable).items()} == {"1": "5", "3": "2"}
    ending, starting = timetable[1:3]
    assert (ending.ends, ending.arrival, ending.departure) == (True, *[EIGHT + 5 * MINUTE] * 2)
    assert (starting.starts, starting.arrival, warnings) == (True, None, [])


@pytest.mark.parametrize(
    ("head", "rest", "words"),
    [
        (";Poznámka", ";denně", '1: the unknown column "Poznámka" is passed over'),
        (";Rychlost vlkau", ";40", "1: the unknown .* did you mean speed"),
        (";Směr", ";lichý", '1: the column "Směr" is passed over, since "kam" gives `to`'),
        (";", ";40", '2: column 9 has no heading; "40" is passed over'),
        *(
            ("", f"\n{error};Os;Citice;9:00;1;9:01;Adamov", f"3: the row is left out: .* {error}")
            for error in ("#ODKAZ!", "#REF!", "#N/A", "#DĚLENÍ_NULOU!", "#DIV/0!", "#####")
        ),
    ],
)
def test_what_is_passed_over_is_warned_of(check, head, rest, words):
    timetable, (warning,) = check(f"{HEAD.strip()}{head}\n{ROW.strip()}{rest}")
    assert re.match(words, warning)
    assert timetable == check(HEAD + ROW)[0]


def test_a_comment_is_not_warned_of(check):
    assert check(f"{HEAD}# Pozor!\n########\n#{ROW}{ROW}") == (check(HEAD + ROW)[0], [])


def test_loading_logs_a_lost_row(tmp_path, bukovina, caplog):
    (tmp_path / "day.csv").write_text(f"{HEAD}#REF!;Os\n{ROW}", "utf-8")
    assert len(read_timetable(tmp_path / "day.csv", bukovina)) == 1
    assert "day.csv:2: warning: the row is left out" in caplog.text


def test_the_manual_s_example_is_sound(check):
    manual = (Path(__file__).parents[2] / "docs" / "timetables.md").read_text("utf-8")
    timetable, warnings = check(re.findall(r"```csv\n(.*?)```", manual, re.DOTALL)[0])
    assert (len(timetable), timetable[-1].length, warnings) == (6, 50, [])
