import os
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from PySide6.QtGui import QImage
from tests.workstation.diagram.stage import colours_of

from jop.cli.render_command import command
from jop.errors import InputError
from jop.workstation import theme


def test_png_with_no_display(tmp_path):
    blind = {k: v for k, v in os.environ.items() if "DISPLAY" not in k and k != "QT_QPA_PLATFORM"}
    file = tmp_path / "plán stanice.PNG"
    render = [sys.executable, "-m", "jop", "render", "bukovina", "-o", file]
    assert subprocess.run(render, env=blind, capture_output=True, check=True).stderr == b""
    colours = colours_of(QImage(str(file)))
    assert {theme.GROUND, theme.REST, theme.PLATFORM} <= colours.keys()
    assert theme.NO_LINK not in colours


def test_svg_keeps_its_text(qapp, tmp_path):
    file = tmp_path / "plan.svg"
    assert CliRunner().invoke(command, ["bukovina", "-o", str(file)]).exit_code == 0
    texts = {element.text for element in ElementTree.parse(file).iterfind(".//{*}text")}
    assert {"Bukovina", "VZPK2", "Dubí", "Sc2a"} <= texts


@pytest.mark.parametrize(
    ("name", "cause"),
    [("plan.gif", "must end in .png or .svg"), ("no/plan.png", "cannot be written")],
)
def test_an_unusable_output_is_refused(qapp, tmp_path, name, cause):
    error = CliRunner().invoke(command, ["bukovina", "-o", str(tmp_path / name)]).exception
    assert isinstance(error, InputError)
    assert cause in str(error)
