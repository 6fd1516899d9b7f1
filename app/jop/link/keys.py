"""CURVE key files, an operator's and the machine's own two: JSON that its owner alone may read."""

import getpass
import os
import struct
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, TypeAlias, TypeVar

import msgspec
import zmq
from zmq.utils import z85

from jop.errors import InputError
from jop.files import ExistsError, make_folder_for, write_file
from jop.language import msg
from jop.paths import user_data
from jop.text import read_text

if TYPE_CHECKING:
    from nacl.secret import SecretBox

Key: TypeAlias = Annotated[
    str, msgspec.Meta(pattern=r"^[0-9a-zA-Z.\-:+=^!/*?&<>()\[\]{}@%$#]{40}$")
]

_ARGON_COST = 3, 256 * 1024 * 1024
"""libsodium's "moderate" cost of Argon2id. Version 2 of the file stands for these figures."""
_SCRYPT = {"n": 2**17, "r": 8, "p": 1, "maxmem": 2**28}

T = TypeVar("T")


class Credentials(msgspec.Struct, frozen=True):
    """A key pair, and the public keys of the servers that it trusts."""

    public: str
    secret: str
    servers: tuple[str, ...]

    def __repr__(self) -> str:
        return f"Credentials(public={self.public!r})"


class KeyFile(msgspec.Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """The content of a key file."""

    version: Literal[1, 2]
    public: Key
    secret: Key | None = None
    """In version 1. With a `salt` it is masked by a passphrase, which is no longer written."""
    salt: bytes | None = None
    servers: tuple[Key, ...] = ()
    sealed: bytes | None = None
    """In version 2: the secret in libsodium's secret box, under a passphrase and the `salt`."""


def new_key(passphrase: str | None = None) -> KeyFile:
    public, secret = (key.decode() for key in zmq.curve_keypair())
    if passphrase is None:
        return KeyFile(1, public, secret)
    salt = os.urandom(16)
    return KeyFile(
        2, public, salt=salt, sealed=bytes(_box(passphrase, salt).encrypt(secret.encode()))
    )


def read_key(path: Path) -> KeyFile:
    key = read_json(path, KeyFile, msg("a key file"))
    if os.name == "posix" and path.stat().st_mode & 0o077:
        raise InputError.at(
            path, None, msg("is open to other users; make it private with chmod 600")
        )
    return key


def load_credentials(path: Path, passphrase: Callable[[], str]) -> Credentials:
    """An operator's key. `passphrase` is called only if the file needs one."""
    key = read_key(path)
    if not key.servers:
        raise InputError.at(path, None, msg("names no server; enrol it with jop user add"))
    secret = _checked_secret(path, key, passphrase)
    return Credentials(key.public, secret, key.servers)


def server_key() -> Credentials:
    """The key by which this machine's backends are known."""
    return _machine_key("server.key")


def own_name() -> str:
    """The name on record for the machine's own user. No added user can have one like it."""
    try:
        return f"{getpass.getuser()}@local"
    except (ImportError, KeyError, OSError):
        return "user@local"


def own_credentials() -> Credentials:
    """The key with which this machine's user reaches its own backends."""
    key = _machine_key("own.key")
    return Credentials(key.public, key.secret, (server_key().public,))


def _machine_key(name: str) -> Credentials:
    path = user_data() / "keys" / name
    if not os.path.lexists(path):
        # A desk and its backend start together; the first to finish makes the key for both.
        with suppress(ExistsError):
            write_private(path, new_key(), replace=False)
    key = read_key(path)
    return Credentials(key.public, _checked_secret(path, key, str), ())


def _checked_secret(path: Path, key: KeyFile, passphrase: Callable[[], str]) -> str:
    with suppress(ValueError, zmq.ZMQError):
        secret = (key.secret or "") if key.salt is None else _unlocked(key, key.salt, passphrase())
        if zmq.curve_public(secret.encode()).decode() == key.public:
            return secret
    cause = msg("is damaged") if key.salt is None else msg("the passphrase is wrong")
    raise InputError.at(path, None, cause)


def _unlocked(key: KeyFile, salt: bytes, passphrase: str) -> str:
    """The secret of a protected key. With a wrong passphrase it is no key, or another."""
    if key.sealed is None:
        return _unmasked(key.secret or "", passphrase, salt)
    from nacl.exceptions import CryptoError

    try:
        return _box(passphrase, salt).decrypt(key.sealed).decode()
    except CryptoError as error:
        raise ValueError(error) from None


def _box(passphrase: str, salt: bytes) -> "SecretBox":
    from nacl.pwhash import argon2id  # Late, since most desks have no passphrase.
    from nacl.secret import SecretBox

    return SecretBox(argon2id.kdf(SecretBox.KEY_SIZE, _spelt(passphrase), salt, *_ARGON_COST))


def _spelt(passphrase: str) -> bytes:
    return unicodedata.normalize("NFC", passphrase).encode()


def _unmasked(secret: str, passphrase: str, salt: bytes) -> str:
    """Opens a file of version 1, whose secret is XORed with the output of scrypt."""
    import hashlib  # It loads OpenSSL, which a desk with no passphrase starts faster without.

    pad = hashlib.scrypt(_spelt(passphrase), salt=salt, dklen=32, **_SCRYPT)
    try:
        plain = z85.decode(secret)
    except struct.error as error:
        raise ValueError(error) from None
    return str(z85.encode(bytes(a ^ b for a, b in zip(plain, pad, strict=True))), "ascii")


def read_json(path: Path, kind: type[T], what: str) -> T:
    text = read_text(path)
    try:
        return msgspec.json.decode(text, type=kind)
    except (msgspec.DecodeError, RecursionError) as error:
        from jop.reading.fitting import explain_json  # Late, to keep the start quick.

        cause = msg("is not {what}: {cause}", what=what, cause=explain_json(text, kind, error))
        raise InputError.at(path, None, cause) from None


def write_private(path: Path, value: msgspec.Struct, *, replace: bool) -> None:
    """Writes a JSON file that only its owner may read.

    Without `replace`, it raises ExistsError where the file exists.
    """
    make_folder_for(path, 0o700)
    write_file(path, as_json(value), replace=replace, private=True)


def as_json(value: msgspec.Struct) -> bytes:
    return msgspec.json.format(msgspec.json.encode(value)) + b"\n"
