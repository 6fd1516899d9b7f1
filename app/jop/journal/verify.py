"""Checks the chain of hashes, and the keyframes and saved state against it."""

from jop.journal.reader import JournalReader, decode_entry
from jop.journal.schema import (
    DamageError,
    Head,
    Link,
    chain,
    checksum,
    documented_number,
    reading,
)
from jop.protocol.record import NoticeKind, apply_step


def verify(reader: JournalReader) -> Head:
    """Checks the entries, keyframes and saved state. Raises DamageError at the first fault.

    The header is checked while the chain starts from it, which ends with the first archiving.
    """
    with reader.frozen(), reading(reader.path):
        for (finding,) in reader.rows("PRAGMA integrity_check(1)"):
            _require(reader, finding == "ok", finding)
        head = reader.head()
        if head.base.number == 0:
            intact = head.base.hash == chain("", reader.header_text)
            _require(reader, intact, "the header has been altered")
        _check_start(reader, head, _follow(reader, head.base, head))
    return head


def verify_end(reader: JournalReader) -> None:
    """Checks what a restart relies on: the entries since the last keyframe, and the memory."""
    with reading(reader.path):
        head = reader.head()
        start = reader.keyframe_before(head.last.number)
        known = list(reader.rows("SELECT number, hash FROM entries WHERE number = ?", start))
        _follow(reader, Link(*known[0]) if known else head.base, head)


def holds_hash(reader: JournalReader, digest: str) -> bool:
    found = list(reader.rows("SELECT 1 FROM entries WHERE hash = ?", digest))
    return bool(found) or reader.head().base.hash == digest


def describe_cut(link: Link, keyframe: str) -> str:
    """What the notice of an archiving says. It vouches for the states that the rest starts from."""
    return f"{link.number} (hash {link.hash}, states {chain('', keyframe)})"


def _follow(reader: JournalReader, link: Link, head: Head) -> set[str]:
    """Follows the chain from `link` to the head, and gives the archivings met on the way."""
    archivings = set()
    states = reader.keyframe(link.number)
    keyframes = {
        n for (n,) in reader.rows("SELECT number FROM keyframes WHERE number > ?", link.number)
    }
    sql = "SELECT number, at, documented, body, hash FROM entries WHERE number > ? ORDER BY number"
    for number, at, documented, body, digest in reader.rows(sql, link.number):
        _require(reader, number == link.number + 1, f"entry {link.number + 1} is missing")
        altered = f"entry {number} has been altered or moved"
        _require(reader, isinstance(body, str) and chain(link.hash, body) == digest, altered)
        entry = decode_entry(body)
        columns = (entry.number, entry.step.at, documented_number(entry))
        _require(reader, columns == (number, at, documented), altered)
        apply_step(states, entry.step)
        if number in keyframes:
            agrees = reader.keyframe(number) == states
            _require(reader, agrees, f"the keyframe at entry {number} has been altered")
        if entry.notice and entry.notice.kind is NoticeKind.ARCHIVED:
            archivings.add(entry.notice.detail)
        link = Link(number, digest)
    ending = f"it ends at entry {link.number}, but its head names {head.last.number}"
    _require(reader, link == head.last, ending)
    _require(reader, checksum(reader.memory()) == head.memory, "the saved state has been altered")
    return archivings


def _check_start(reader: JournalReader, head: Head, archivings: set[str]) -> None:
    base = head.base.number
    for (number,) in reader.rows("SELECT number FROM entries WHERE number <= ?", base):
        raise DamageError(reader.path, f"entry {number} lies before the start of the chain")
    keyframes = dict(reader.rows("SELECT number, states FROM keyframes WHERE number <= ?", base))
    expected = {base} if base else set()
    _require(reader, keyframes.keys() == expected, f"the keyframe at entry {base} is wrong")
    if base and not head.archive:
        archived = describe_cut(head.base, keyframes[base]) in archivings
        _require(reader, archived, f"entries up to {base} are gone, and no archiving explains it")


def _require(reader: JournalReader, holds: bool, fault: str) -> None:
    if not holds:
        raise DamageError(reader.path, fault)
