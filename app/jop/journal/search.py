"""Answers a query with one page, for which it examines a bounded number of entries."""

from collections.abc import Iterator

from jop.journal.lines import Sieve
from jop.journal.reader import LATEST, JournalReader, decode_entry
from jop.journal.schema import reading
from jop.protocol.messages import Page
from jop.protocol.record import Entry, Query

MAX_EXAMINED = 1000
MAX_PAGE_BYTES = 256 * 1024
_BATCH = 100


def search(reader: JournalReader, query: Query, request_id: str = "") -> Page:
    before = 0 if query.since is None else reader.number_at(query.since - 1)
    first = max(before, reader.head().base.number) + 1
    last = LATEST if query.until is None else reader.number_at(query.until)
    entries, cursor = _page(reader, query, first, last)
    if query.newest_first and entries:
        first = entries[-1].number
    opening = query.states and (query.cursor is None or query.newest_first)
    states = tuple(reader.states_after(first - 1).values()) if opening else ()
    return Page(request_id, tuple(entries), cursor, states)


def _page(
    reader: JournalReader, query: Query, first: int, last: int
) -> tuple[list[Entry], int | None]:
    sieve = Sieve(query.element, query.operator, query.text, minor=query.states)
    everything = sieve == Sieve(minor=True)
    entries: list[Entry] = []
    size = 0
    for examined, body in enumerate(_candidates(reader, query, first, last), 1):
        with reading(reader.path):
            entry = decode_entry(body)
        if everything or sieve.lines(entry):
            entries.append(entry)
            size += len(body)
        if len(entries) == query.limit or size >= MAX_PAGE_BYTES or examined == MAX_EXAMINED:
            return entries, entry.number
    return entries, None


def _candidates(reader: JournalReader, query: Query, first: int, last: int) -> Iterator[str]:
    if query.cursor is not None and query.newest_first:
        last = min(last, query.cursor - 1)
    elif query.cursor is not None:
        first = max(first, query.cursor + 1)
    documented = query.documented or query.number is not None
    sql = f"""
        SELECT number, body FROM entries
        WHERE number BETWEEN ?1 AND ?2 AND (?3 IS NULL OR documented = ?3)
        {"AND documented IS NOT NULL" if documented else ""}
        ORDER BY number {"DESC" if query.newest_first else "ASC"} LIMIT {_BATCH}
    """
    while batch := reader.rows(sql, first, last, query.number):
        yield from (body for _, body in batch)
        first, last = (first, batch[-1][0] - 1) if query.newest_first else (batch[-1][0] + 1, last)
