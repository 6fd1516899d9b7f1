"""The operators whom this machine's backends know: who may connect, and adding and removing."""

import re
import sys
import time
import unicodedata
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from jop.backend.log import log, warn_seldom
from jop.errors import InputError
from jop.files import make_folder_for, numbered, sync, writing
from jop.language import msg, reason_of
from jop.link.keys import (
    Key,
    KeyFile,
    as_json,
    new_key,
    own_credentials,
    own_name,
    read_json,
    read_key,
    server_key,
    write_private,
)
from jop.paths import user_data
from jop.protocol.terms import Role
from jop.text import fold

RETRY_SECONDS = 0.25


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
        raise InputError.at(
            path, None, msg("cannot be read: {reason}", reason=reason_of(error))
        ) from None
    return read_json(path, _UsersFile, msg("a list of users")).users


def write_users(users: list[User]) -> None:
    """Replaces the file. Windows refuses that while it is open, and then it is overwritten."""
    content = _UsersFile(1, users)
    try:
        write_private(users_file(), content, replace=True)
    except InputError:
        if sys.platform != "win32" or not users_file().is_file():
            raise
        with writing(users_file()), users_file().open("r+b") as file:
            # Spaces are valid JSON, so one write does it, and the file is never empty.
            file.write(as_json(content).ljust(users_file().stat().st_size))
            file.flush()
            sync(file.fileno())


class Roster:
    """Says who may connect. It follows the file, so that a removal reaches open connections."""

    def __init__(self, own_role: Role = Role.INSTRUCTOR) -> None:
        self.own = User(own_name(), own_role, own_credentials().public)
        self._path = users_file()
        self._stamp = self._look()
        self.added = {user.key: user for user in read_users()}
        self._told = list(self.added.values())
        self._retry_at: float | None = None

    def user(self, key: str) -> User | None:
        if key == self.own.key:
            return self.own
        self.refresh()
        return self.added.get(key)

    def refresh(self) -> None:
        """Reads the file if it has changed. One that cannot be read admits nobody until it can."""
        stamp, now = self._look(), time.monotonic()
        if stamp == self._stamp and (self._retry_at is None or now < self._retry_at):
            return
        self._stamp = stamp
        try:
            self.added = {user.key: user for user in read_users()}
        except InputError as error:
            warn_seldom(f"No added user is admitted for now: {error}")
            self.added, self._retry_at = {}, now + RETRY_SECONDS
            return
        if self._retry_at is not None:
            log.info("%s can be read again", self._path)
        after = list(self.added.values())
        for users, others, verb in ((self._told, after, "removed"), (after, self._told, "added")):
            for user in (each for each in users if each not in others):
                log.info(
                    "The user %s has been %s (%s, key %s)", user.name, verb, user.role, user.key
                )
        self._told, self._retry_at = after, None

    def _look(self) -> tuple[int, ...]:
        try:
            status = self._path.stat()
        except OSError:
            return ()
        return status.st_ino, status.st_mtime_ns, status.st_size


PATIENCE_SECONDS = 30

_NAME = re.compile(r"\w([\w .-]{0,38}\w)?")


def add_user(name: str, role: Role, path: Path | None, passphrase: str | None) -> Path:
    """Makes a new key, and gives the file that holds it."""
    key = _trusting_us(new_key(passphrase))
    with _editing() as users:
        name = unused_name(name, users)
        path = path or numbered(user_data() / "keys" / "users", fold(name), ".key")
        write_private(path, key, replace=False)
        users.append(User(name, role, key.public))
    return path


def enrol_key(name: str, role: Role, path: Path) -> None:
    """Admits a key that was made on another machine, and notes this server in its file."""
    with _editing() as users:
        name, key = unused_name(name, users), read_key(path)
        if key.public in (own_credentials().public, server_key().public):
            raise InputError.at(path, None, msg("is this machine's own key, not an operator's"))
        if holder := next((user for user in users if user.key == key.public), None):
            raise InputError.at(
                path, None, msg("is the key of {holder} already", holder=holder.name)
            )
        write_private(path, _trusting_us(key), replace=True)
        users.append(User(name, role, key.public))


def remove_user(name: str) -> None:
    """Revokes a user. The key file stays, as other machines may know it."""
    with _editing() as users:
        kept = [user for user in users if fold(user.name) != fold(name.strip())]
        if kept == users:
            known = ", ".join(user.name for user in users) or msg("none")
            raise InputError(
                msg("There is no user {name} (users: {known})", name=name, known=known)
            )
        users[:] = kept


def unused_name(name: str, users: list[User]) -> str:
    """The name as it will be on record. Raises InputError if it cannot be a new user's."""
    name = unicodedata.normalize("NFC", name.strip())
    if not _NAME.fullmatch(name):
        rule = msg("up to 40 letters and digits, with spaces, dots or hyphens between them")
        raise InputError(
            msg("{name!r} cannot be a user's name, which is {rule}", name=name, rule=rule)
        )
    if any(fold(user.name) == fold(name) for user in users):
        raise InputError(msg("There is a user {name} already; remove that one first", name=name))
    return name


@contextmanager
def _editing() -> Iterator[list[User]]:
    """Gives the users to change in place, under a lock, so that no edit undoes another."""
    import filelock  # Late, since a desk has no use for it.

    make_folder_for(file := users_file().with_suffix(".lock"), 0o700)
    with writing(file), ExitStack() as stack:
        try:
            stack.enter_context(filelock.FileLock(file, PATIENCE_SECONDS, 0o600))
        except filelock.Timeout:
            cause = msg("is being changed by another jop; try again")
            raise InputError.at(users_file(), None, cause) from None
        users = read_users()
        yield users
        write_users(users)


def _trusting_us(key: KeyFile) -> KeyFile:
    return replace(key, servers=tuple(dict.fromkeys((*key.servers, server_key().public))))
