import errno
import os
from pathlib import Path

import pytest

from jop import files
from jop.errors import InputError
from jop.files import ExistsError, write_file


def failing(code):
    def fail(*args):
        raise OSError(code, os.strerror(code))

    return fail


def test_a_full_disk_leaves_the_old_file(tmp_path, monkeypatch):
    write_file(tmp_path / "a", b"old")
    monkeypatch.setattr(os, "fsync", failing(errno.ENOSPC))
    with pytest.raises(InputError, match="a: cannot be written: No space"):
        write_file(tmp_path / "a", b"new")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize("links", [True, False])
def test_a_file_is_created_only_once(tmp_path, monkeypatch, links):
    if not links:
        monkeypatch.setattr(Path, "hardlink_to", failing(errno.EPERM))
    write_file(tmp_path / "a", b"first", replace=False)
    with pytest.raises(ExistsError):
        write_file(tmp_path / "a", b"second", replace=False)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"first"]


@pytest.mark.skipif(os.name != "posix", reason="file modes and links")
def test_a_replaced_file_keeps_its_mode_and_the_links_to_it(tmp_path):
    file, link = tmp_path / "a", tmp_path / "link"
    file.touch()
    file.chmod(0o640)
    link.symlink_to(file)
    write_file(link, b"new")
    assert (file.read_bytes(), file.stat().st_mode & 0o777) == (b"new", 0o640)


@pytest.mark.skipif(os.name == "nt", reason="Windows syncs no folder")
def test_the_folder_is_synced_once_the_file_has_its_name(tmp_path, monkeypatch):
    synced = []

    def note(descriptor):
        synced.append((os.fstat(descriptor).st_ino, [each.name for each in tmp_path.iterdir()]))

    monkeypatch.setattr(files, "sync", note)
    write_file(tmp_path / "a", b"new")
    assert synced[-1] == (tmp_path.stat().st_ino, ["a"])
