"""Every catalogue is complete, and compiled from what the source says now."""

import ast
import re
import shutil
from xml.etree import ElementTree

import pytest
from scripts import translate


@pytest.mark.parametrize("area", translate.areas())
def test_the_catalogue_is_complete_and_current(area, tmp_path):
    committed = {path.name: path for path in translate.CATALOGUES.glob(f"{area}_cs.*")}
    for path in committed.values():
        shutil.copy(path, tmp_path)
    assert translate.update(area, tmp_path) == []
    for fresh in tmp_path.glob("*.qm"):
        assert fresh.name in committed
        assert fresh.read_bytes() == committed[fresh.name].read_bytes(), "run scripts/translate.py"


def test_translations_keep_their_fields_and_call_no_vzpk_a_road_crossing():
    for catalogue in translate.CATALOGUES.glob("*.ts"):
        for message in ElementTree.parse(catalogue).iter("message"):
            source, czech = message.findtext("source"), message.findtext("translation")
            assert set(re.findall(r"{\w*}", czech)) == set(re.findall(r"{\w*}", source)), source
            assert "VZPK" not in source or "PZS" in source or "přejezd" not in czech.lower()


def test_no_text_is_hidden_from_the_catalogues_inside_an_f_string():
    hidden = [
        f"{file.name}:{call.lineno}"
        for file in translate.WORKSTATION.rglob("*.py")
        for text in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(text, ast.JoinedStr)
        for call in ast.walk(text)
        if isinstance(call, ast.Call) and ast.unparse(call.func) in ("tr", "self.tr")
    ]
    assert hidden == []
