import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from click.testing import CliRunner

from jop.backend.users import add_user, read_users, remove_user, users_file
from jop.cli.user_command import command
from jop.errors import InputError
from jop.link.keys import load_credentials, server_key
from jop.protocol.terms import Role


def run(*args, typed=None):
    return CliRunner().invoke(command, list(map(str, args)), typed, catch_exceptions=False).stdout


def test_add_list_and_remove():
    run("add", "Jan Novák", "--role", "dispatcher")
    run("add", "host")
    assert [line.split()[:-1] for line in run("list").splitlines()] == [
        ["Jan", "Novák", "dispatcher"],
        ["host", "observer"],
    ]
    revoked = read_users()[0].key
    run("remove", "jan novak")
    assert "Novák" not in run("list")
    run("add", "Jan Novák")
    assert revoked not in run("list")


def test_a_passphrase_protects_the_secret(tmp_path):
    path = tmp_path / "a.key"
    run("add", "a", "--passphrase", "-o", path, typed="žluťoučký\n")
    credentials = load_credentials(path, lambda: "žluťoučký")
    assert credentials.secret not in path.read_text() + repr(credentials)
    assert (credentials.public, credentials.servers) == (
        read_users()[0].key,
        (server_key().public,),
    )
    with pytest.raises(InputError, match="passphrase is wrong"):
        load_credentials(path, lambda: "zlutoucky")


@pytest.mark.skipif(os.name != "posix", reason="file modes")
def test_key_files_are_private(jop_home):
    run("add", "a")
    assert {path.stat().st_mode & 0o077 for path in jop_home.rglob("*.*")} == {0}
    key = jop_home / "keys/users/a.key"
    key.chmod(0o644)
    with pytest.raises(InputError, match="chmod 600"):
        load_credentials(key, str)


@pytest.mark.parametrize("name", ["", "../x", "=1+1", "root@local", "a\nb", "x" * 41, "NOVAK"])
def test_unusable_names(name):
    run("add", "Novák")
    with pytest.raises(InputError):
        run("add", name)
    assert len(read_users()) == 1


def test_files_are_never_overwritten(tmp_path):
    (tmp_path / "a.key").write_text("mine")
    with pytest.raises(InputError, match="exists already"):
        run("add", "a", "-o", tmp_path / "a.key")
    with pytest.raises(InputError, match="is not a key file"):
        run("add", "a", "--key", tmp_path / "a.key")
    users_file().write_text("{")
    with pytest.raises(InputError, match="is not a list of users"):
        run("add", "a")
    assert ((tmp_path / "a.key").read_text(), users_file().read_text()) == ("mine", "{")


def test_removing_a_stranger():
    with pytest.raises(InputError, match="There is no user"):
        run("remove", "nobody")


def test_a_role_is_changed_by_adding_the_same_key_again(jop_home):
    run("add", "a")
    (before,) = read_users()
    run("remove", "a")
    run("add", "a", "--role", "dispatcher", "--key", jop_home / "keys/users/a.key")
    assert [(user.role, user.key) for user in read_users()] == [("dispatcher", before.key)]


def test_simultaneous_edits_lose_nothing():
    for name in "abcd":
        add_user(name, Role.OBSERVER, None, None)
    with ThreadPoolExecutor(8) as pool:
        edits = [pool.submit(remove_user, name) for name in "abcd"]
        edits += [pool.submit(add_user, name, Role.OBSERVER, None, None) for name in "wxyz"]
    assert [edit.exception() for edit in edits] == [None] * 8
    assert sorted(user.name for user in read_users()) == list("wxyz")


@pytest.mark.parametrize("typed", ["kůň\r\n".encode(), "kůň".encode("utf-8-sig")])
def test_a_czech_passphrase_from_a_pipe_opens_its_key(tmp_path, typed):
    run("add", "a", "--passphrase", "-o", tmp_path / "a.key", typed=typed)
    assert load_credentials(tmp_path / "a.key", lambda: "kůň").public == read_users()[0].key


def test_a_user_named_after_a_device_of_windows_gets_a_file():
    assert [add_user(name, Role.OBSERVER, None, None).name for name in ("CON", "com1.x")] == [
        "con_.key",
        "com1_.x.key",
    ]


def test_a_user_is_removed_while_the_file_is_open():
    run("add", "a")
    with users_file().open("rb"):
        remove_user("a")
    assert read_users() == []
