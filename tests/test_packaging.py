"""jop as users get it: installed outside the checkout, from a wheel and from a git URL."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from importlib.metadata import distributions
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BUNDLED = "config", "docs", "resources"
OFFLINE = ("--no-build-isolation", "--no-deps", "--no-index", "--no-cache-dir")

SCRIPT = """station bukovina
UZ VZPK2
expect VZPK2 signal stuj
"""

FINDS = """
import json, wave
from PySide6.QtGui import QFontDatabase, QIcon, QTextDocument
from PySide6.QtWidgets import QApplication
from jop.paths import CONFIG, RESOURCES
from jop.workstation import language
from jop.workstation import theme
from jop.workstation.manual.pane import ManualPane
from jop.workstation.sound.sounds import Sound

application = QApplication([])
language.use_language("cs")
theme.font_family()
manual = ManualPane("cs")
manual.open_page("first-ten-minutes")
picture = manual.browser.document().resource(
    QTextDocument.ResourceType.ImageResource, "images/cs/first-desk.png"
)
print(json.dumps({
    "folders": [str(CONFIG), str(RESOURCES)],
    "font": QFontDatabase.applicationFontFamilies(0),
    "czech": application.translate("EmergencyPanel", "Emergency panel"),
    "sounds": all(wave.open(str(sound.file)).getnframes() for sound in Sound),
    "manual": [manual.browser.toPlainText().splitlines()[0], not picture.isNull()],
    "icon": not QIcon(str(RESOURCES / "icons" / "jop.svg")).pixmap(32).isNull(),
}))
"""


def run(*command, cwd):
    # A git hook's GIT_DIR would turn the temporary repository's commands on the checkout.
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("GIT_", "PYTHONPATH"))}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def files_in(root):
    found = (path for top in BUNDLED for path in (root / top).rglob("*"))
    return {path.relative_to(root) for path in found if path.is_file()}


@pytest.fixture
def source(tmp_path):
    """A repository of the working tree's files, committed or not."""
    source = tmp_path / "source"
    for folder in ("app", *BUNDLED):
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("*.pyc"))
    for file in filter(Path.is_file, ROOT.iterdir()):
        if file.name != ".git":
            shutil.copy(file, source)
    git = ("git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false")
    for step in ("init", "add .", "commit -m test"):
        run(*git, *step.split(), cwd=source)
    return source


def from_wheel(source):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", cwd=source)
    return next((source / "dist").glob("*.whl"))


def from_git(source):
    return f"git+{source.as_uri()}"


def install(requirement, home):
    """The new environment borrows the dependencies from this one, but not its editable jop."""
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    site, tools = Path(paths["purelib"]), Path(paths["scripts"])
    (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    options = (*OFFLINE, "--ignore-installed", "--no-compile")
    run(tools / "python", "-m", "pip", "install", *options, requirement, cwd=home)
    return site, tools


@pytest.mark.parametrize("requirement", [from_wheel, from_git])
def test_an_installed_jop_has_all_its_files_and_runs_a_script(requirement, source, tmp_path):
    home = tmp_path / "Příliš vzdálená složka"
    site, tools = install(requirement(source), home)
    bundled = site / "jop" / "bundled"
    assert files_in(bundled) == files_in(source)
    (package,) = distributions(path=[str(site)])
    assert package.metadata["License-Expression"].startswith("MIT ")
    assert "the jop authors" in package.read_text("licenses/LICENSE")
    assert "Bitstream" in package.read_text("licenses/resources/fonts/LICENSE")
    assert json.loads(run(tools / "python", "-c", FINDS, cwd=home)) == {
        "folders": [str(bundled / "config"), str(bundled / "resources")],
        "font": ["DejaVu Sans Mono"],
        "czech": "Deska nouzových obsluh",
        "sounds": True,
        "manual": ["Prvních deset minut", True],
        "icon": True,
    }
    (home / "closing.jop").write_text(SCRIPT)
    run(tools / "jop", "run", "closing.jop", cwd=home)
    run(tools / "jop", "run", "--gui", "closing.jop", cwd=home)
