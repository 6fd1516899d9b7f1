"""The operators whom this machine's backends know."""

from contextlib import suppress
from pathlib import Path
from typing import Literal

from msgspec import Struct

from jop.errors import InputError
from jop.link.keys import Key, own_credentials, own_name, read_json, write_private
from jop.paths import user_data
from jop.protocol.terms import Role


class User(Struct, frozen=True, forbid_unknown_fields=True):
    name: str
    role: Role
    key: Key


class _UsersFile(Struct, frozen=True, forbid_unknown_fields=True):
    version: Literal[1]
    users: list[User]


def users_file() -> Path:
    return user_data() / "users.json"


def read_users() -> list[User]:
    path = users_file()
    try:
        path.stat()
    except FileNotFoundError:
        return []
    except OSError as error:
        raise InputError.at(path, None, f"cannot be read: {error.strerror}") from None
    return read_json(path, _UsersFile, "a list of users").users


def write_users(users: list[User]) -> None:
    write_private(users_file(), _UsersFile(1, users), replace=True)


class Roster:
    """Says who may connect. It follows the file, so that a removal reaches open connections."""

    def __init__(self, own_role: Role = Role.INSTRUCTOR) -> None:
        self.own = User(own_name(), own_role, own_credentials().public)
        self._path = users_file()
        self._stamp = self._look()
        self.added = {user.key: user for user in read_users()}

    def user(self, key: str) -> User | None:
        if key == self.own.key:
            return self.own
        if (stamp := self._look()) != self._stamp:
            # A file that cannot be read admits nobody.
            self._stamp, self.added = stamp, {}
            with suppress(InputError):
                self.added = {user.key: user for user in read_users()}
        return self.added.get(key)

    def _look(self) -> tuple[int, ...]:
        try:
            status = self._path.stat()
        except OSError:
            return ()
        return status.st_ino, status.st_mtime_ns, status.st_size
