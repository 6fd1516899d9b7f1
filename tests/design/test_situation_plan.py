"""The situation plan, the heading of a draft, and the Czech notes."""

import re
from collections import Counter
from itertools import pairwise

import pytest
from PySide6.QtGui import QColor, QImage, QPainter
from tests.design.test_checks import DOUBTFUL, UNSAFE
from tests.station.edits import edited, text_of

from jop.language import msg, speaking
from jop.loading import find_station
from jop.loading.inspection import inspect_station
from jop.reports.crossing_table.render import proposal_text, render, situation_plans
from jop.reports.situation_plan import sheet
from jop.reports.situation_plan.figures import Source
from jop.reports.situation_plan.pen import STYLES
from jop.reports.situation_plan.shapes import Kind
from jop.reports.situation_plan.sheet import WIDTH, Sheet


def plans(name):
    return situation_plans(inspect_station(find_station(name)))


def czech(path):
    return render(inspect_station(path), "text", czech=True).decode()


def test_the_plan_has_all_that_the_clause_lists():
    kinds = Counter(shape.kind for shape in plans("lipova")[1].shapes)
    assert set(kinds) == set(Kind) - {Kind.ROAD, Kind.DERAILER}
    assert (kinds[Kind.LIGHT], kinds[Kind.BEAM], kinds[Kind.BARRIER]) == (2, 4, 2)


def test_things_stand_where_the_file_and_the_clauses_put_them():
    (plan,) = plans("bukovina")
    places = {shape.label: shape.points[0] for shape in plan.shapes if shape.label}
    assert plan.tracks == pytest.approx({"4": -2.375, "2": 2.375})
    assert places["Lc2"] == pytest.approx((-17, 2.375))
    assert places["Se5"][0] == pytest.approx(278)
    # Whoever walks down from platform 1 has lower km on the right.
    assert plan.ends == ("1", "2")
    assert max(places["A"]) < 0 < min(places["B"])
    sights = {abs(s.points[0][0]) for s in plan.shapes if s.kind is Kind.SIGHT}
    assert list(sights) == pytest.approx([16.86 * 10 / 3.6])


def test_each_figure_says_where_it_comes_from(tmp_path):
    no_edges = ("edges = [12.343, 12.347]", "")

    def width(*changes):
        (plan,) = situation_plans(inspect_station(edited(tmp_path, "bukovina", *changes)))
        return round(plan.figures.width.value, 3), plan.figures.width.source

    assert width() == (4, Source.FILE)
    assert width(no_edges) == (3, Source.FILE)
    assert width(no_edges, ("s_p = 3", "")) == (3, Source.DEFAULT)


def test_the_sheet_is_painted_to_its_scale_and_in_czech(qapp, monkeypatch):
    picture, said = QImage(4 * WIDTH, 4 * 273, QImage.Format.Format_RGB32), []
    picture.fill(QColor("white"))
    with QPainter(picture) as painter:
        painter.scale(4, 4)
        monkeypatch.setattr(sheet, "msg", lambda words: said.append(words) or words)
        Sheet(plans("bukovina")[0], "", comma=True)(painter)
    strip = QColor(STYLES[Kind.WARNING_STRIP].fill)
    rows = [y for y in range(450) if picture.pixelColor(2 * WIDTH + 20, y) == strip]
    gap = max(lower - upper for upper, lower in pairwise(rows))
    assert gap / 4 == pytest.approx(11.05 * 1000 / 200, abs=1.5)
    with speaking("cs"):
        assert [words for words in {*said, *Kind, *Source} if msg(words) == words] == []


@pytest.mark.parametrize("length", [0, 11.05, 100_000])
def test_the_pdf_has_a_page_for_the_plan_whatever_the_figures(qapp, tmp_path, length):
    path = edited(tmp_path, "dolany", ("d_p = 11.05", f"d_p = {length}"))
    assert len(re.findall(rb"/Type /Page\b", render(inspect_station(path), "pdf", czech=True))) == 2


def test_a_table_is_a_draft_until_it_is_approved(tmp_path):
    assert "NÁVRH" not in czech(find_station("dolany"))
    path, proposal = tmp_path / "s.toml", proposal_text(inspect_station(find_station("dolany")))
    plan = text_of("dolany").partition("[crossings.")[0]
    path.write_text(plan + proposal, encoding="utf-8")
    assert czech(path).startswith("NÁVRH – TABULKA PŘECHODU KOLEJÍ VZPK\n")
    approved = plan + proposal.replace("approved = false", 'approved = "Ing. Nová"')
    path.write_text(approved, encoding="utf-8")
    assert "Schváleno: Ing. Nová" in czech(path)
    assert "NÁVRH" not in czech(path)
    path.write_text(approved.replace("t_ns = 28", "t_ns = 2"), encoding="utf-8")
    assert czech(path).startswith("NÁVRH")


def test_a_proposed_table_is_a_draft_with_czech_notes(tmp_path):
    crossing = '[crossings.VZPK]\nkm = 7.68\ninputs.d_p = 6\ntracks.1.section = "B1"'
    path = tmp_path / "s.toml"
    path.write_text(text_of("dolany").partition("[crossings.")[0] + crossing, encoding="utf-8")
    assert czech(path).startswith("NÁVRH")
    assert "varování: VZPK nemá schválenou tabulku" in czech(path)


def test_every_finding_is_noted_in_czech(tmp_path):
    for name, old, new, *_ in (*UNSAFE, *DOUBTFUL):
        text = czech(edited(tmp_path, name, (old, new)))
        assert not re.search(r"\b(the|is|from|train|shunt|warning|safety)\b", text), new
