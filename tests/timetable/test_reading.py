"""Timetables as people save them."""

import random
from contextlib import suppress

import pytest

from jop.errors import InputError
from jop.loading import find_station
from jop.protocol.terms import DAY, HOUR, MINUTE
from jop.timetable.reading import find_timetable, read_timetable

CLEAN = """\
train,kind,from,arrival,track,departure,to,length,speed
4701,Os,Adamov,7:05,2,7:06,Citice,50.5,80
14701,Os,Dubí,23:58,4,0:04,Dubí,,
P1,shunt,6,,SK 4 SK,9:42,6,,
"""
EXCEL = """\
Jízdní řád Bukovina;;;;;;;;;
;;;;;;;;;
Vlak;Druh;Odkud;Příjezd;Kolej;Odjezd;Kam;Délka [m];Rychlost (km/h);Poznámka
4701;Os;ADAMOV ;7.05;2;07:06:00;Citice;50,5;80;"jede denně; i v zimě"
;;;;;;;;;
14701;Os;Dubi;23:58;4;0.04;Dubí;;;
P1;shunt;6;;SK 4 SK;9,42;6
"""


@pytest.fixture
def read(tmp_path, bukovina):
    def read(text, encoding="utf-8"):
        (tmp_path / "day.csv").write_bytes(text.encode(encoding))
        return read_timetable(tmp_path / "day.csv", bukovina)

    return read


def test_a_clean_timetable(read):
    stopping, shuttle, shunt = read(CLEAN)
    assert (stopping.halts, stopping.arrival) == (("2K",), 7 * HOUR + 5 * MINUTE)
    assert (shuttle.turns_back, shuttle.departure) == (True, DAY + 4 * MINUTE)
    assert (shunt.origin, shunt.halts) == ("6K", ("SK", "4K", "SK"))


@pytest.mark.parametrize("encoding", ["windows-1250", "utf-8-sig", "utf-16"])
def test_as_czech_excel_saves_it(read, encoding):
    assert read(EXCEL.replace("\n", "\r\n"), encoding) == read(CLEAN)


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("train,", "Plan, format 2\ntrain,", "1: format 2 is not"),
        ("speed", "sped", '1: unknown column "sped"'),
        ("track,", "", "1: the column track is missing"),
        ("7:05", "7.5", '2: "7.5" could be 7:50 or 7:05'),
        ("7:05", "7:65", '2: "7:65" is not a time'),
        ("7:05", "7:15", "2: the departure 7:06 is before"),
        ("Adamov", "Adamof", "2: .* did you mean Adamov"),
        ("Adamov", "Dubí", "2: no routes of Bukovina lead Dubí – 2K – Citice"),
        ("50.5", "500", "2: 500 m do not fit on 2K"),
        ("50.5", "#N/A", '2: "#N/A" is not a number for the length'),
        ("50.5", "50,5", "2: more cells than headings"),
        ("14701", "4701", "3: train 4701 is repeated"),
        ("23:58", "", "3: a train that turns back needs an arrival"),
        ("SK 4 SK", "4", "4: no routes"),
    ],
)
def test_a_broken_one_is_refused_with_its_line_and_cause(read, right, wrong, message):
    with pytest.raises(InputError, match=f"day.csv:{message}"):
        read(CLEAN.replace(right, wrong, 1))


def test_a_number_in_a_spreadsheet_s_scientific_format(read):
    assert read(EXCEL.replace("50,5", "5,05E+01")) == read(CLEAN)


def test_a_mutated_one_is_read_or_refused(read):
    dice, sound = random.Random(1), 0
    for _ in range(300):
        at = dice.randrange(len(EXCEL))
        mutant = EXCEL[:at] + dice.choice(["", *';"\n#,.9 ']) + EXCEL[at + dice.randrange(3) :]
        with suppress(InputError):
            sound += bool(read(mutant))
    assert 0 < sound < 300


def test_a_station_of_one_s_own_has_its_timetable_beside_it(tmp_path):
    station_file = tmp_path / "bukovina.toml"
    assert find_timetable(station_file) is None
    (tmp_path / "bukovina.csv").write_text(CLEAN, "utf-8")
    assert find_timetable(station_file) == tmp_path / "bukovina.csv"
    assert find_timetable(find_station("bukovina")).parent.name == "timetables"
