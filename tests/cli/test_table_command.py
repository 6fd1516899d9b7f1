import csv
import io
import json
import os
import re
import subprocess
import sys
import tomllib

import pytest
from click.testing import CliRunner
from PySide6.QtGui import QTextDocumentFragment
from tests.station.edits import edited

from jop.cli.main import jop_command
from jop.errors import InputError
from jop.reports.crossing_table.layout import Block, Printout
from jop.reports.crossing_table.pdf import markup


def table(*args):
    result = CliRunner().invoke(jop_command, ["table", *map(str, args)], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result


def test_json_is_keyed_by_crossing_and_symbol():
    vzpk = json.loads(table("bukovina", "--format", "json").stdout)["VZPK2"]
    assert (vzpk["t_v"], vzpk["t_L"], vzpk["t_ks"]) == (16.86, 28.86, 520)
    pairs = {(row["L_p"], row["t_zv"]) for row in vzpk["routes"]}
    assert pairs == {(481, 13), (401, 21), (401, 0), (321, 0)}
    assert vzpk["routes"][1]["shorter"] == [{"free": ["4K"], "t_n": 17, "t_ns": 18}]


def test_text_has_the_rows_of_annex_b_and_marks_disagreement():
    text = re.sub(" +", " ", table("bukovina").stdout)
    assert "A1 L4–1TK (+L–4K) 4/5- 50 401 401 703 11.642 21 21 28 28\n 17 18 4K differs\n" in text
    assert "4 B4I, V8 unless 8+, V9 unless 9+\n" in text
    assert "UNSAFE" not in text


def test_every_kind_of_crossing_has_its_figures_printed():
    lipova, dolany = table("lipova").stdout, table("dolany", "--lang", "cs").stdout
    assert re.search(r"LEVEL CROSSING TABLE P4127.*pre-ring time \(s\) +23", lipova, re.S)
    assert re.search(r"7a +guarded by the crew.*Vk2\+", lipova, re.S)
    assert re.search(r"2\. část \(s\) +140.*kolej 1, lichý \(X73\) .* 6,950", dolany, re.S)


def test_an_unsafe_station_still_gets_its_table(tmp_path):
    result = table(edited(tmp_path, "bukovina", ("approach_km = 13.048", "approach_km = 12.826")))
    assert re.search(r"Sc2a–2K .* 481 +12.826 +0 +13 .*UNSAFE", result.stdout)
    assert "13 s too late" in result.stderr


def test_csv_suits_czech_excel_and_holds_no_formula(tmp_path):
    changes = ('"Adamov – Citice"', '"=1+1;\\n@x"'), ('label = "A1"', 'label = "-2+3"')
    table(edited(tmp_path, "bukovina", *changes), "-o", tmp_path / "t.csv")
    data = (tmp_path / "t.csv").read_bytes()
    assert data.startswith("\ufeffTABULKA PŘECHODU KOLEJÍ VZPK2\r\n".encode())
    rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig")), delimiter=";"))
    assert ["t_L (s)", "28,86", "28,86", ""] in rows
    assert {"'=1+1; @x", "'-2+3"} <= {cell for row in rows for cell in row}


def test_pdf_is_written_with_no_display(tmp_path):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    env = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-m", "jop", "table", "lipova", "-o", tmp_path / "t.pdf"]
    subprocess.run(command, env=env, check=True)
    data = (tmp_path / "t.pdf").read_bytes()
    assert data.startswith(b"%PDF") and b"/FontFile" in data
    assert len(re.findall(rb"/Type /Page\b", data)) >= 4


def test_pdf_keeps_the_text_of_users_as_text(qapp):
    odd = "<b>A &amp; B</b>"
    html = markup([Printout(odd, [Block("", ["x"], [[odd], [28.86]])], [odd])], comma=True)
    text = QTextDocumentFragment.fromHtml(html).toPlainText()
    assert text.count(odd) == 3
    assert "28,86" in text


def test_a_table_is_proposed_even_when_the_old_rows_are_stale(tmp_path):
    station = edited(tmp_path, "bukovina", ("\nLc2 = ", "\nLc9 = "))
    rows = tomllib.loads(table(station, "--propose").stdout)["crossings"]["VZPK2"]["routes"]
    assert "Lc9" in {row["from"] for row in rows}


@pytest.mark.parametrize(("output", "words"), [("station.toml", "itself"), ("no/t.csv", "written")])
def test_an_unusable_output_is_refused_and_the_station_kept(tmp_path, output, words):
    station = edited(tmp_path, "bukovina")
    before = station.read_bytes()
    with pytest.raises(InputError, match=words):
        table(station, "--propose", "-o", tmp_path / output)
    assert station.read_bytes() == before
