import pytest
from msgspec.structs import replace
from tests.journal.sample import MINUTE, busy_steps, note, write

from jop.journal.reader import JournalReader
from jop.journal.search import MAX_EXAMINED, search
from jop.protocol.record import Query, apply_step


def pages(reader, query):
    page = search(reader, query)
    yield page
    while page.cursor is not None:
        yield (page := search(reader, replace(query, cursor=page.cursor)))


@pytest.mark.parametrize(
    ("query", "numbers"),
    [
        (Query(), [1, 2, 3, 5, 6]),
        (Query(states=True), [1, 2, 3, 4, 5, 6]),
        (Query(newest_first=True, limit=2), [6, 5, 3, 2, 1]),
        (Query(since=MINUTE, until=2 * MINUTE, limit=1), [2, 3]),
        (Query(element="1k"), [3]),
        (Query(operator="novak"), [2, 5, 6]),
        (Query(text="PRAZCU"), [3]),
        (Query(text="%' OR 1"), []),
        (Query(documented=True), [5, 6]),
        (Query(number=1, newest_first=True), [6, 5]),
        (Query(number=2), []),
    ],
)
def test_filters(tmp_path, query, numbers):
    with JournalReader(write(tmp_path)) as reader:
        assert [entry.number for page in pages(reader, query) for entry in page.entries] == numbers


def test_a_page_examines_only_so_much(tmp_path):
    steps = [*busy_steps(MAX_EXAMINED + 10), note(10**7, "needle")]
    with JournalReader(write(tmp_path, steps)) as reader:
        assert [len(page.entries) for page in pages(reader, Query(text="needle"))] == [0, 1]


def test_a_timeline_starts_from_the_states_before_it(tmp_path):
    with JournalReader(write(tmp_path, busy_steps(50))) as reader:
        page = search(reader, Query(since=20_000, until=21_000, states=True))
        states = {state.id: state for state in page.states}
        assert states == reader.states_at(19_999)
        for entry in page.entries:
            apply_step(states, entry.step)
        assert states == reader.states_at(21_000)
