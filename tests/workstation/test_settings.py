"""The settings file opens as it was saved, and one that cannot be read is never lost."""

import pytest

from jop.workstation.feed import Feed
from jop.workstation.settings import SettingsFile

VERSION_1 = """{
  "version": 1, "language": "en", "geometry": "AdnQyw==", "docks": "",
  "zoom": {"Lipová": 1.5}, "floating": {"tcp://127.0.0.1:7000": "AdnQyw=="}
}"""


def test_version_1_opens_whole_and_is_saved_alike(tmp_path):
    path = tmp_path / "settings.json"
    path.write_text(VERSION_1, "utf-16")
    settings = SettingsFile(path)
    assert (settings.problem, settings.values.language) == ("", "en")
    assert settings.values.zoom == {"Lipová": 1.5}
    assert settings.values.floating == {"tcp://127.0.0.1:7000": settings.values.geometry}
    settings.save()
    assert SettingsFile(path).values == settings.values


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b'{"version": 1, "lang',
        b'{"version": 1, "language": "de"}',
        b'{"version": 1, "zoom": {"A": -1}}',
        b'{"version": 1, "deep": ' + b"[" * 100_000,
        b"\x00\x01\x02\x03\x04",
        b" " * 300_000,
    ],
    ids=range(7),
)
def test_a_broken_file_is_reported_and_kept(tmp_path, content):
    path = tmp_path / "settings.json"
    for number in (1, 2):
        path.write_bytes(content)
        settings = SettingsFile(path)
        settings.save()
        assert str(path) in settings.problem
        assert (tmp_path / f"settings.broken-{number}.json").read_bytes() == content
    assert SettingsFile(path).problem == ""


def test_a_newer_file_is_left_alone_and_the_desk_says_so(jop_home, open_desk):
    path = jop_home / "settings.json"
    path.write_text('{"version": 2}')
    desk = open_desk(Feed("nothing"))
    assert "version 2 is newer" in desk.window.current.message.text.text()
    desk.close()
    assert path.read_text() == '{"version": 2}'
