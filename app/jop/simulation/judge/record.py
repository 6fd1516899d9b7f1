"""The incidents that the judge has found."""

from jop.protocol.incidents import Incident
from jop.store import Table

LATEST = 50
"""How many are kept besides the very first, and the first that has no excuse."""


class Record:
    def __init__(self, table: Table[Incident]) -> None:
        self._table = table
        self._news: list[Incident] = []

    def take_news(self) -> list[Incident]:
        """Gives those that have been added since the last call."""
        news, self._news = self._news, []
        return news

    @property
    def count(self) -> int:
        """How many there have been, kept or not."""
        return max(map(int, self._table), default=0)

    def after(self, count: int) -> list[Incident]:
        """Lists those that have come since there were `count`, oldest first."""
        return [self._table[key] for key in sorted(self._table, key=int) if int(key) > count]

    def add(self, incident: Incident) -> None:
        table = self._table
        table.put(str(self.count + 1), incident)
        self._news.append(incident)
        keys = sorted(table, key=int)
        unexcused = next((key for key in keys if table[key].excuse is None), None)
        for key in keys[1:-LATEST]:
            if key != unexcused:
                table.put(key, None)
