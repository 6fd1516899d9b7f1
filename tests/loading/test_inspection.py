import re
import unicodedata

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from tests.station.edits import edited, findings_in, text_of

from jop.errors import InputError
from jop.loading import find_station, load_station
from jop.loading.inspection import inspect_station
from jop.reading import fitting, toml_syntax
from jop.reading.findings import MAX_LISTED, Severity
from jop.reports.crossing_table.render import render
from jop.station.drawing import draw

SLIPS = [
    ("km = 12.345", "km = 12,345", "no decimal comma; write 12.345"),
    ("[11.642, 12.000]", "[11,642, 12,000]", "no decimal comma; write 11.642"),
    ("[10.642, 11.642]", "[10,642, 11,642]", "no decimal comma: write [10.642, 11.642]"),
    ("km = 12.345", 'km = "12,345"', "write 12.345"),
    ("km = 12.345", "km = nan", "not nan"),
    ("km = 12.345", "km = 12.345\ncolumn = -inf", "not -inf"),
    ("t_ks = 520", "t_ks = 520 s", "without its unit; write 520"),
    ("t_ks = 520", "t_ks = 1 520", "no spaces; write 1520"),
    ("t_ks = 520", "t_ks = 0520", "no leading zero; write 520"),
    ("t_ks = 520", "t_ks = -1", "a number from 0 to 1000000, not -1"),
    ("t_ks = 520", "t_ks = " + "9" * 400, "so huge a number"),
    ("radio = true", "radio = True", "lower case; write true"),
    ("radio = true", 'radio = "true"', "write true"),
    ('type = "KLI"', "type = KLI", 'text needs quotes; write "KLI"'),
    ('type = "KLI"', "type = „KLI“", 'straight quotes; write "KLI"'),
    ('type = "KLI"', 'type = "KLI', "close the quotes"),
    ('"4/5" = ', "4/5 = ", 'needs quotes; write "4/5"'),
    ('number = "1"', "number = 1", 'write "1"'),
    ('number = "1"', 'nubmer = "1"', "unknown key `nubmer`; did you mean `number`?"),
    ("t_L = 28.86", "t_l = 28.86", "did you mean `t_L`?"),
    ("t_L = 28.86", "t_L = 28.86\nxyzzy = 1", "the keys here are kind, type, km"),
    ('type = "entry"', 'type = "Entry"', 'write "entry"'),
    ('direction = "L", type', "type", "`direction` is missing from signals.L"),
    ("LK = {", 'LK = { km = [1, 2], path = "1,1 2,1" }\n"LK" = {', 'the name "LK" is repeated'),
    ('Se1 = { at = "15,15"', 'LK = { at = "15,15"', "the name LK is used in [sections] as well"),
    ('Se1 = { at = "15,15"', 'Se1 = { at = "15,16"', "is not on a track"),
    ('unless_at_stop = "Lc2"', 'unless_at_stop = "LC2"', "did you mean Lc2?"),
    ('area = "34,5 50,5"', 'area = "34,5"', "two opposite corners"),
    ('office = "44,1"', 'office = "44"', "is not a place"),
    ("[12.343, 12.347]", "[12,343]", "the edges do not lie on either side"),
    ("radio = true", 'masts = ["A", "A"]', '"A" is repeated'),
    ('name = "Bukovina"', 'name = " "', "needs a name"),
    ("format = 1", "format = 2", "newer than this jop's format 1; update jop"),
    ("radio = true", "radio = " + "[" * 10_000, "deeper than the limit of 16"),
    ("radio = true", "a." * 10_000 + "a = 1", "deeper than the limit of 16"),
]


@pytest.mark.parametrize(("old", "new", "words"), SLIPS, ids=[each[1][:30] for each in SLIPS])
def test_a_slip_is_refused_with_its_line_cause_and_fix(tmp_path, old, new, words):
    path = edited(tmp_path, "bukovina", (old, new))
    with pytest.raises(InputError, match=re.escape(words)):
        load_station(path)
    assert any(words in text and new.split("\n")[-1] in line for text, line in findings_in(path))


def test_all_problems_are_reported_at_once(tmp_path):
    changes = [
        ('number = "1"', 'nubmer = "1"'),
        ('number = "2"', "number = 2"),
        ('path = "1,7 13,7"', 'path = "1,7 12,7"'),
        ("km = 12.345", "km = 12,345"),
        ("panel = true", "panel = true\npanel = false"),
        ("t_ks = 520", "t_ks = 100"),
    ]
    lines = "\n".join(line for _, line in findings_in(edited(tmp_path, "bukovina", *changes)))
    assert [new for _, new in changes if new.split("\n")[-1] not in lines] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('section = "SK"', 'section = "SKK"'),
        ('Se1 = { at = "15,15"', 'LK = { at = "15,15"'),
        ('Se1 = { at = "15,15"', 'Se1 = { at = "15,16"'),
        ('Lc2 = { at = "46,11", direction = "L" }', 'Lc2 = { at = "46,11" }'),
        ('"2", speed = 60', '"2", speed = 600'),
        ("[platforms]", '[signals.Se4]\nat = "66,4"\n[platforms]'),
    ],
)
def test_an_error_neither_hides_the_plans_slips_nor_invents_any(tmp_path, old, new):
    slips = [
        ("6K = {", 'X = { km = [1, 2], path = "1,20 9,20" }\n6K = {'),
        ("Se5 = {", 'Se9 = { at = "55,4", direction = "S", type = "shunt" }\nSe5 = {'),
        ("office", 'texts = [{ at = "20,11", text = "' + "long " * 20 + '" }]\noffice'),
    ]
    found = findings_in(edited(tmp_path, "bukovina", (old, new), *slips))
    (culprit,) = (line for text, line in found if ": error: " in text)
    assert new.split("\n")[0] in culprit
    for words in ("loose track: X", "Se9 faces nowhere", "would overlap"):
        assert any(words in text for text, _ in found)


@pytest.mark.parametrize(
    ("module", "limit"), [(fitting, "MAX_MISFITS"), (toml_syntax, "MAX_VALUES")]
)
def test_a_flood_of_values_is_refused(tmp_path, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 20)
    path = edited(tmp_path, "dolany", ("format", "texts = [" + "{}," * 30 + "]\nformat"))
    with pytest.raises(InputError, match="limit of 20"):
        load_station(path)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", " \t\r\n").encode("utf-16"),
        lambda text: text.encode("windows-1250"),
        lambda text: unicodedata.normalize("NFD", text).encode(),
        lambda text: re.sub(r'"([^"\n]+)"', r'" \1 "', text).encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, bukovina, save):
    path = tmp_path / "Žďár nad Sázavou.toml"
    path.write_bytes(save(text_of("bukovina")))
    assert load_station(path).spec == bukovina.spec


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", ":1: error: `format` is missing"),
        (b"\n\n\x01", ":3: error: the file holds a control character"),
        (b"#" * 9_000_000, ": error: the file is larger than the limit"),
        (b"format = " + b"9" * 5000, ":1: error: "),
    ],
    ids=["empty", "binary", "huge", "digits"],
)
def test_a_file_that_is_no_station_gives_a_finding(tmp_path, content, words):
    path = tmp_path / "a.toml"
    path.write_bytes(content)
    assert inspect_station(path).report(Severity.ERROR).startswith(f"{path}{words}")


def test_a_flood_of_findings_is_cut_short(tmp_path):
    keys = "".join(f"key{n} = 1\n" for n in range(MAX_LISTED + 7))
    report = inspect_station(edited(tmp_path, "dolany", ("format", keys + "format"))).report(
        *Severity
    )
    assert len(report.splitlines()) == MAX_LISTED + 1
    assert report.endswith("and 7 more")


@pytest.mark.parametrize("name", ["nowhere", "x" * 5000])
def test_an_unknown_station_names_the_bundled_ones(name):
    with pytest.raises(InputError, match="bukovina, dolany, lipova"):
        find_station(name)


_VALUE = re.compile(r'"[^"\n]*"|[\d.]+|true|\w+|[][{},=]')
_ODD = [
    '""',
    '" "',
    "0",
    "-1",
    "0.001",
    "1e308",
    "nan",
    "400",
    "[]",
    "{}",
    "false",
    '"1,1"',
    "'",
    "",
]


@st.composite
def mutants(draw):
    """A station with a few lines dropped or doubled, or words swapped for others or odd ones."""
    lines = text_of(draw(st.sampled_from(["bukovina", "dolany"]))).split("\n")
    words = _VALUE.findall("\n".join(lines))
    for _ in range(draw(st.integers(1, 3))):
        n = draw(st.integers(0, len(lines) - 1))
        found = list(_VALUE.finditer(lines[n]))
        if not found or draw(st.integers(0, 4)) == 0:
            lines[n : n + 1] = [lines[n]] * draw(st.sampled_from([0, 2]))
            continue
        old = draw(st.sampled_from(found))
        alike = [word for word in words if word[0] == old[0][0]] or _ODD
        new = draw(st.sampled_from(alike) | st.sampled_from(_ODD))
        lines[n] = lines[n][: old.start()] + new + lines[n][old.end() :]
    return "\n".join(lines)


@settings(
    max_examples=200, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
)
@given(text=mutants())
def test_a_mutated_file_gives_a_station_or_located_findings(tmp_path, text):
    path = tmp_path / "mutant.toml"
    path.write_text(text, encoding="utf-8")
    inspection = inspect_station(path)
    assert all(1 <= each.line <= text.count("\n") + 1 for each in inspection.findings)
    if not inspection.of(Severity.ERROR):
        assert draw(inspection.station).sections
        assert render(inspection, "csv", czech=True)
