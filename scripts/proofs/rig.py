"""What the proofs share: a backend of their own on loopback, desks on it, and the findings."""

import os
import selectors
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from secrets import token_hex

from jop.backend.users import add_user
from jop.journal.reader import JournalReader
from jop.link.connection import Connection
from jop.link.keys import Credentials, load_credentials
from jop.link.launch import BackendProcess
from jop.protocol.actions import Answer
from jop.protocol.events import Acted
from jop.protocol.messages import Reply, RequestBody
from jop.protocol.obstacles import Why
from jop.protocol.states import ElementState
from jop.protocol.terms import Millis, Role

STATION = "bukovina"
PATIENCE_SECONDS = 60


@dataclass
class Findings:
    figures: dict[str, float] = field(default_factory=lambda: defaultdict(int))
    faults: list[str] = field(default_factory=list)

    def require(self, holds: object, fault: str) -> None:
        if not holds and fault not in self.faults:
            self.faults.append(fault)

    def note_most(self, figure: str, value: float) -> None:
        self.figures[figure] = max(self.figures[figure], round(value, 3))


class Desk(Connection):
    """A connection that keeps its answers."""

    def __init__(self, endpoint: str, credentials: Credentials | None) -> None:
        super().__init__(endpoint, credentials)
        self.answers: dict[str, Answer] = {}

    def listen(self) -> None:
        self.answers |= {each.id: each.answer for each in self.poll() if isinstance(each, Reply)}

    def note_on(self, element: str) -> str:
        state = self.states.get(element)
        return state.note if isinstance(state, ElementState) else ""


class Rig(ExitStack):
    """All that it starts is ended when it is closed."""

    def __init__(self, folder: Path, seed: int = 0) -> None:
        super().__init__()
        self.data = folder / "journal"
        self.random = Random(seed)
        self.findings = Findings()
        self._desks: list[Desk] = []
        self._selector = self.enter_context(selectors.DefaultSelector())

    def launch(self, *, virtual: bool, traffic: bool = False) -> BackendProcess:
        backend = BackendProcess(STATION, data=self.data, virtual=virtual, traffic=traffic)
        return self.enter_context(backend)

    def key(self, name: str, role: Role) -> Credentials:
        return load_credentials(add_user(name, role, None, None), str)

    def dial(self, endpoint: str, credentials: Credentials | None = None) -> Desk:
        desk = self.enter_context(closing(Desk(endpoint, credentials)))
        self._desks.append(desk)
        for descriptor in desk.descriptors():
            self._selector.register(descriptor, selectors.EVENT_READ)
        return desk

    def hang_up(self, desk: Desk) -> None:
        self._desks.remove(desk)
        for descriptor in desk.descriptors():
            self._selector.unregister(descriptor)
        desk.close()

    def listen(self) -> None:
        for desk in self._desks:
            desk.listen()

    def until(self, condition: Callable[[], object]) -> None:
        """Keeps every desk's link alive meanwhile."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            self.listen()
            if condition():
                return
            if time.monotonic() > deadline:
                raise TimeoutError(f"Waited {PATIENCE_SECONDS} s in vain")
            self._selector.select(min(desk.due_in() for desk in self._desks))

    def ask(self, desk: Desk, body: RequestBody) -> Answer:
        """Asks again, under the same id, where a loaded machine has cost the link."""
        request = token_hex(8)
        while True:
            self.until(lambda: desk.send(body, request))
            self.until(lambda: request in desk.answers or not desk.live)
            if (answer := desk.answers.pop(request, None)) and not is_turned_back(answer):
                return answer

    def acts(self) -> Iterator[tuple[Millis, Acted]]:
        """All that the journal has of operators' actions."""
        with JournalReader(self.data) as journal:
            for entry in journal.entries():
                acts = (event for event in entry.step.events if isinstance(event, Acted))
                yield from ((entry.step.at, acted) for acted in acts)


def is_turned_back(answer: Answer) -> bool:
    """Whether the request never reached the interlocking, and so may be made again."""
    return any(each.why in (Why.TOO_LATE, Why.NO_CONTROL) for each in answer.obstacles)


def resident_mib(pid: int) -> float:
    """From /proc, so on Linux only."""
    pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    return round(pages * os.sysconf("SC_PAGE_SIZE") / 2**20, 1)
