"""Timetables in Excel workbooks, and files of other kinds."""

import random
from contextlib import suppress
from datetime import datetime, time, timedelta
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

from jop.errors import InputError
from jop.timetable.cells import time_text
from jop.timetable.reading import check_timetable, look_up, read_timetable

HEAD = ["Číslo vlaku", "Ze směru", "Příj.", "Kolej", "Odj.", "Směr", "Délka\nvlaku"]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(arrival="8:05", departure="8:06"):
    """A workbook with a title, and one train in row 4."""
    book = Workbook()
    train = [4701.0, "Adamov\u00a0", arrival, 2.0, departure, "Citice", 50.5]
    for row in (["Jízdní řád"], [], HEAD, train):
        book.active.append(row)
    return book


def saved(folder, book):
    book.save(folder / "day.xlsx")
    return folder / "day.xlsx"


def rewritten(file, change):
    with ZipFile(file) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, change(data) if name == SHEET else data)
    return file


@pytest.mark.parametrize(
    ("arrival", "departure", "form", "times"),
    [
        (time(8, 5), time(8, 5, 59, 999_000), None, "8:05 8:06"),
        (datetime(2025, 3, 1, 23, 58), datetime(2025, 3, 2), None, "23:58 24:00"),
        (timedelta(hours=23, minutes=58), timedelta(days=1, minutes=3), None, "23:58 24:03"),
        (1438 / 1440, 1443 / 1440, "h:mm", "23:58 24:03"),
        (0.25, 361 / 1440, None, "6:00 6:01"),
        (0.25, 2.05, None, "0:25 2:05"),
        (7, 7.1, "0.00", "7:00 7:10"),
        (time(0, 8, 3, 500_000), time(0, 8, 4, 500_000), "mm:ss.0", "8:03:30 8:04:30"),
    ],
)
def test_times_as_excel_stores_them(tmp_path, bukovina, arrival, departure, form, times):
    book = workbook(arrival, departure)
    if form:
        book.active["C4"].number_format = book.active["E4"].number_format = form
    (train,), warnings = check_timetable(saved(tmp_path, book), bukovina)
    assert f"{time_text(train.arrival)} {time_text(train.departure)}" == times
    assert (train.number, train.halts, train.length, warnings) == ("4701", ("2K",), 50.5, [])


@pytest.mark.parametrize(
    ("cell", "value", "words"),
    [
        ("C4", datetime(2025, 5, 7).date(), '4: "7. 5. 2025" is not a time'),
        ("C4", 7.5, '4: "7.5" could be 7:50 or 7:05'),
        ("C4", "#VALUE!", '4: "#VALUE!" is not a time'),
        ("C4", "=E4-1/1440", "4: the formula for `arrival` has no result"),
        ("A4", "#REF!", " has no trains\n.*:4: warning: the row is left out"),
        ("A1", "format 2", "1: format 2 is not"),
        ("D3", None, "3: the column track is missing"),
    ],
)
def test_a_wrong_cell_is_reported_with_its_row(tmp_path, bukovina, cell, value, words):
    book = workbook()
    book.active[cell] = value
    with pytest.raises(InputError, match=f"day.xlsx:{words}"):
        read_timetable(saved(tmp_path, book), bukovina)


def test_a_formula_counts_as_its_result(tmp_path, bukovina):
    def calculate(xml):
        return xml.replace(b"</f><v />", b"</f><v>0.25</v>").replace(b"<v></v>", b"<v>0.25</v>")

    file = rewritten(saved(tmp_path, workbook("=1/4")), calculate)
    assert time_text(read_timetable(file, bukovina)[0].arrival) == "6:00"


def test_a_merged_cell_holds_for_each_of_its_rows(tmp_path, bukovina):
    book = workbook()
    book.active.append([4703, None, None, 1, "9:00", "Citice"])
    book.active.merge_cells("B4:B5")
    assert read_timetable(saved(tmp_path, book), bukovina)[1].origin == "Adamov"


def test_the_sheet_with_the_headings_is_read_and_others_are_named(tmp_path, bukovina):
    book = workbook()
    book.create_sheet("Úvod", 0).append(["Platí od prosince"])
    book.create_sheet("Prázdný")
    timetable, (warning,) = check_timetable(saved(tmp_path, book), bukovina)
    assert (len(timetable), warning.cause) == (
        1,
        'the sheet "Úvod" is passed over; "Sheet" is read',
    )


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda xml: xml + b" " * 2**24, "unzips to more than the limit of 16 MiB"),
        (lambda xml: random.Random(1).randbytes(2**22), "is larger than the limit of 4 MiB"),
        (lambda xml: xml.replace(b'<row r="4"', b'<row r="999999999"'), "has more cells than"),
        (lambda xml: xml[:-200], "is a damaged Excel workbook"),
    ],
)
def test_a_huge_or_damaged_workbook_is_refused(tmp_path, bukovina, change, words):
    with pytest.raises(InputError, match=f"day.xlsx: {words}"):
        read_timetable(rewritten(saved(tmp_path, workbook()), change), bukovina)


def test_a_mutated_workbook_is_read_or_refused(tmp_path, bukovina):
    dice, sound = random.Random(1), 0

    def mutate(xml):
        at = dice.randrange(len(xml))
        return xml[:at] + dice.choice([b"", b"9", b"-", b"n", b"e"]) + xml[at + 1 :]

    for _ in range(60):
        with suppress(InputError):
            sound += len(read_timetable(rewritten(saved(tmp_path, workbook()), mutate), bukovina))
    assert 0 < sound < 60


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("day.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0", "an old Excel workbook"),
        ("day.xlsx", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0", "or one with a password"),
        ("day.csv", b"%PDF-1.7\n", "is a PDF"),
        ("day.bpnl", b"BR\x11\0\x01\x02", "a panel of hJOP"),
        ("day.xlsx", "content.xml", "an OpenDocument spreadsheet"),
        ("day.ods", "content.xml", "an OpenDocument spreadsheet"),
        ("day.zip", "day.csv", "a ZIP archive"),
    ],
)
def test_another_kind_of_file_is_named(tmp_path, bukovina, name, content, words):
    if isinstance(content, bytes):
        (tmp_path / name).write_bytes(content)
    else:
        with ZipFile(tmp_path / name, "w") as archive:
            archive.writestr(content, "")
    with pytest.raises(InputError, match=words):
        read_timetable(tmp_path / name, bukovina)


def test_what_lies_beside_a_station(tmp_path):
    def found():
        file, warnings = look_up(tmp_path / "day.toml")
        return file and file.name, "\n".join(map(str, warnings))

    (tmp_path / "day.ods").write_bytes(b"PK")
    assert found()[0] is None and "day.ods: warning: is an OpenDocument" in found()[1]
    saved(tmp_path, Workbook())
    assert found()[0] is None and "day.xlsx: warning: is not taken" in found()[1]
    saved(tmp_path, workbook())
    assert found() == ("day.xlsx", "")
    (tmp_path / "day.csv").touch()
    assert found()[0] == "day.csv" and "day.xlsx: warning: is passed over, since day" in found()[1]
