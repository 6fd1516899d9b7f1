import sys
from configparser import ConfigParser

import pytest
from click.testing import CliRunner

from jop.cli.desktop_command import command
from jop.errors import InputError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are Linux's")


@pytest.fixture
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    return tmp_path


def test_the_entry_starts_this_installation_and_can_be_removed(data, monkeypatch):
    monkeypatch.setattr(sys, "executable", "/my $5 100%/python")
    assert CliRunner().invoke(command).exit_code == 0
    file = ConfigParser(interpolation=None)
    file.read(data / "applications" / "jop.desktop", "utf-8")
    entry = file["Desktop Entry"]
    assert entry["Exec"] == r'"/my \\$5 100%%/python" -P -m jop'
    assert (data / "icons/hicolor/scalable/apps" / f"{entry['Icon']}.svg").is_file()
    assert CliRunner().invoke(command, ["--remove"]).exit_code == 0
    assert not list(data.rglob("jop.*"))


def test_a_folder_that_cannot_be_written_is_named(data):
    (data / "applications").touch()
    error = CliRunner().invoke(command).exception
    assert isinstance(error, InputError)
    assert str(data / "applications") in str(error)
