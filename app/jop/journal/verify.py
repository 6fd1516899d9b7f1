"""Checks the chain of hashes, and all the other tables against it."""

from collections.abc import Sequence
from itertools import pairwise

from jop.journal.reader import IncompleteError, JournalReader, decode_entry
from jop.journal.schema import (
    DamageError,
    Head,
    Link,
    chain,
    checksum,
    documented_number,
    reading,
    seal,
)
from jop.language import msg
from jop.protocol.record import Notice, NoticeKind, apply_step


def verify(reader: JournalReader) -> Head:
    """Checks every table. Raises DamageError at the first fault, or IncompleteError."""
    reader.require_its_log()
    while True:
        base = reader.head().base
        try:
            return _verify(reader)
        except DamageError:
            if reader.head().base == base:  # Else a backend has archived the entries meanwhile.
                raise


def verify_end(reader: JournalReader) -> None:
    """Checks what a restart relies on: the entries since the last keyframe, and the memory."""
    with reading(reader.path):
        head = _head_with_memory(reader)
        start = reader.keyframe_before(head.last.number)
        digest = reader.hash_of(start)
        _follow(reader, Link(start, digest) if digest else head.base, head)


def verify_sequence(readers: Sequence[JournalReader]) -> None:
    """Checks that journals, each of them sound, follow one another as parts of one."""
    for earlier, later in pairwise(readers):
        last = earlier.head().last
        if later.head().base != last:
            cause = msg(
                "does not follow {path}, which ends with entry {number}",
                path=earlier.path,
                number=last.number,
            )
            raise IncompleteError.at(later.path, None, cause)
        is_same = seal_of_archiving(earlier, last.number) == seal_of_archiving(later, last.number)
        _require(later, is_same, msg("the header has been altered"))
        is_same = earlier.states_after(last.number) == later.keyframe(last.number)
        _require(
            later,
            is_same,
            msg("the keyframe at entry {number} has been altered", number=last.number),
        )


def holds_hash(reader: JournalReader, digest: str) -> bool:
    base = reader.head().base
    return base.hash == digest or any(row[-1] == digest for row in reader.entry_rows(base.number))


def describe_cut(link: Link, keyframe: str) -> str:
    """What the notice of an archiving says. It vouches for the states that the rest starts from."""
    return f"{link.number} (hash {link.hash}, states {chain('', keyframe)})"


def seal_of_archiving(reader: JournalReader, through: int) -> str:
    """Vouches for the station files of the entries that go, as the chain no longer does."""
    plans = (text for number, text in reader.plans().items() if number <= through)
    return seal(reader.header_text, *plans)


def _verify(reader: JournalReader) -> Head:
    with reading(reader.path):
        for (finding,) in reader.rows("PRAGMA integrity_check(1)"):
            _require(reader, finding == "ok", finding)
        head = _head_with_memory(reader)
        if head.base.number == 0:
            intact = head.base.hash == chain("", reader.header_text)
            _require(reader, intact, msg("the header has been altered"))
        notices = _follow(reader, head.base, head)
        _check_start(reader, head, list(notices.values()))
        _check_plans(reader, head, notices)
        reader.receipts()
    return head


def _head_with_memory(reader: JournalReader) -> Head:
    """Reads the head, and checks against it what a backend changes in the same transaction."""
    with reader.frozen():
        head, memory = reader.head(), reader.memory()
        ((last,),) = reader.rows("SELECT max(number) FROM entries")
    ending = msg(
        "it ends at entry {last}, but its head names {number}", last=last, number=head.last.number
    )
    _require(reader, (last or 0) <= head.last.number, ending)
    _require(reader, checksum(memory) == head.memory, msg("the saved state has been altered"))
    return head


def _follow(reader: JournalReader, link: Link, head: Head) -> dict[int, Notice]:
    """Follows the chain from `link` to the head, and gives the notices that vouch for something."""
    notices = {}
    states = reader.keyframe(link.number)
    keyframes = {
        n for (n,) in reader.rows("SELECT number FROM keyframes WHERE number > ?", link.number)
    }
    for number, at, documented, body, digest in reader.entry_rows(link.number, head.last.number):
        _require(
            reader,
            number == link.number + 1,
            msg("entry {number} is missing", number=link.number + 1),
        )
        altered = msg("entry {number} has been altered or moved", number=number)
        _require(reader, isinstance(body, str) and chain(link.hash, body) == digest, altered)
        entry = decode_entry(body)
        columns = (entry.number, entry.step.at, documented_number(entry))
        _require(reader, columns == (number, at, documented), altered)
        apply_step(states, entry.step)
        if number in keyframes:
            agrees = reader.keyframe(number) == states
            _require(
                reader,
                agrees,
                msg("the keyframe at entry {number} has been altered", number=number),
            )
        if entry.notice and entry.notice.kind in (NoticeKind.ARCHIVED, NoticeKind.STATION_CHANGED):
            notices[number] = entry.notice
        link = Link(number, digest)
    ending = msg(
        "it ends at entry {last}, but its head names {number}",
        last=link.number,
        number=head.last.number,
    )
    _require(reader, link == head.last, ending)
    return notices


def _check_start(reader: JournalReader, head: Head, notices: list[Notice]) -> None:
    base = head.base.number
    if not head.trimming:
        for (number,) in reader.rows("SELECT number FROM entries WHERE number <= ? LIMIT 1", base):
            raise DamageError(
                reader.path, msg("entry {number} lies before the start of the chain", number=number)
            )
    sql = "SELECT number, states FROM keyframes WHERE number BETWEEN ? AND ?"
    keyframes = dict(reader.rows(sql, base if head.trimming else -1, base))
    expected = {base} if base else set()
    _require(
        reader,
        keyframes.keys() == expected,
        msg("the keyframe at entry {base} is wrong", base=base),
    )
    if base and not head.archive:
        cut = describe_cut(head.base, keyframes[base])
        seals = {n.seal for n in notices if (n.kind, n.detail) == (NoticeKind.ARCHIVED, cut)}
        _require(
            reader,
            bool(seals),
            msg("entries up to {base} are gone, and no archiving explains it", base=base),
        )
        # An archiving by version 1 has no seal.
        intact = seals <= {"", seal_of_archiving(reader, base)}
        _require(reader, intact, msg("the header has been altered"))


def _check_plans(reader: JournalReader, head: Head, notices: dict[int, Notice]) -> None:
    told = {n: each.seal for n, each in notices.items() if each.kind is NoticeKind.STATION_CHANGED}
    plans = reader.plans()
    last = head.last.number if reader.head().last != head.last else max(plans, default=0)
    kept = {n: seal(text) for n, text in plans.items() if head.base.number < n <= last}
    for number in told.keys() | kept.keys():
        agrees = told.get(number) == kept.get(number)
        _require(
            reader,
            agrees,
            msg("the station file of entry {number} has been altered", number=number),
        )


def _require(reader: JournalReader, holds: bool, fault: str) -> None:
    if not holds:
        raise DamageError(reader.path, fault)
