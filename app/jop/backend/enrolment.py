"""Adds and removes operators, with their key files."""

import re
import unicodedata
from pathlib import Path

from msgspec.structs import replace

from jop.backend.users import User, read_users, write_users
from jop.errors import InputError
from jop.link.keys import KeyFile, new_key, own_credentials, read_key, server_key
from jop.link.private import write_private
from jop.paths import user_data
from jop.protocol.terms import Role
from jop.text import fold

_NAME = re.compile(r"\w([\w .-]{0,38}\w)?")


def add_user(name: str, role: Role, path: Path | None, passphrase: str | None) -> Path:
    """Makes a new key, and gives the file that holds it."""
    name = _unused(name)
    path = path or _usual_place(name)
    key = _trusting_us(new_key(passphrase))
    try:
        write_private(path, key, replace=False)
    except FileExistsError:
        raise InputError.at(path, None, "exists already, and is never overwritten") from None
    write_users([*read_users(), User(name, role, key.public)])
    return path


def enrol_key(name: str, role: Role, path: Path) -> None:
    """Admits a key that was made on another machine, and notes this server in its file."""
    name, key, users = _unused(name), read_key(path), read_users()
    if key.public in (own_credentials().public, server_key().public):
        raise InputError.at(path, None, "is this machine's own key, not an operator's")
    if holder := next((user for user in users if user.key == key.public), None):
        raise InputError.at(path, None, f"is the key of {holder.name} already")
    write_private(path, _trusting_us(key), replace=True)
    write_users([*users, User(name, role, key.public)])


def remove_user(name: str) -> None:
    users = read_users()
    kept = [user for user in users if fold(user.name) != fold(name)]
    if kept == users:
        known = ", ".join(user.name for user in users) or "none"
        raise InputError(f"There is no user {name} (users: {known})")
    write_users(kept)
    _usual_place(name).unlink(missing_ok=True)


def _unused(name: str) -> str:
    name = unicodedata.normalize("NFC", name.strip())
    if not _NAME.fullmatch(name):
        rule = "up to 40 letters and digits, with spaces, dots or hyphens between them"
        raise InputError(f"{name!r} cannot be a user's name, which is {rule}")
    if any(fold(user.name) == fold(name) for user in read_users()):
        raise InputError(f"There is a user {name} already; remove that one first")
    return name


def _usual_place(name: str) -> Path:
    return user_data() / "keys" / "users" / f"{fold(name)}.key"


def _trusting_us(key: KeyFile) -> KeyFile:
    return replace(key, servers=tuple(dict.fromkeys((*key.servers, server_key().public))))
