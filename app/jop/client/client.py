"""The Python client: a desk without a window, whose calls wait for their answers."""

import selectors
import socket
import threading
import time
from abc import abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property
from os import PathLike, fspath
from pathlib import Path
from typing import Self, TypeVar

from jop.errors import InputError
from jop.link.connection import Connection
from jop.link.keys import load_credentials
from jop.loading import find_station, load_station
from jop.protocol.actions import Action, Answer, Order, Stimulus
from jop.protocol.diagram import Diagram
from jop.protocol.messages import (
    Advance,
    FromBackend,
    Reply,
    Save,
    SetClock,
    Skip,
    Snapshot,
    Trouble,
)
from jop.protocol.papers import Paper
from jop.protocol.states import PendingState, State
from jop.protocol.terms import STATION, Millis, Result, millis
from jop.reading.words import Unreadable, Words
from jop.script.driver import Driver, act_all
from jop.script.fields import (
    CALL,
    CALL_FIELDS,
    FIELDS,
    SIMULATION,
    SIMULATION_FIELDS,
    read_call,
    read_field,
    read_simulation,
)
from jop.script.grammar import read_lines
from jop.script.pending import KEYWORD, PendingGrammar, read_pending
from jop.script.responses import aborting, acknowledging, confirming, desk_sound, pending_in
from jop.script.runner import Failure, play, screenshots_of
from jop.script.statements import Act, Line
from jop.station.model import Station
from jop.text import fold

S = TypeVar("S", bound=State)
T = TypeVar("T")


class LinkError(ConnectionError):
    """There is no live picture, or the link broke before the answer came."""


_SOURCE = Path("<script>")


class ScriptError(AssertionError):
    """An `expect` failed, a command was refused unexpectedly, or the window could not be used.

    `screenshots` holds the pictures of the window at the failures, which the text names too.
    """

    def __init__(self, message: str = "", screenshots: Sequence[Path] = ()) -> None:
        super().__init__("\n".join([message, *(f"A screenshot is in {it}" for it in screenshots)]))
        self.screenshots = tuple(screenshots)


def checked_field(diagram: Diagram, element: str, field: str) -> tuple[str, str]:
    """Turns the arguments of `read` into what a driver takes. Raises InputError."""
    if (element, field) == ("desk", "sound"):
        return element, field
    element = STATION if element == "interlocking" else element
    if element in diagram.shapes:
        if field not in (fields := FIELDS[diagram.kind_of(element)]):
            raise InputError(f"{element} has no field {field}; it has {', '.join(fields)}")
        return element, field
    if own := {SIMULATION: SIMULATION_FIELDS, CALL: CALL_FIELDS}.get(element):
        if field not in own:
            raise InputError(f"{element} has no field {field}; it has {', '.join(own)}")
        return element, field
    if (element, field) == ("command", "result"):
        raise InputError("A command's result is not read; `do` returns it, in its answer")
    if element != KEYWORD:
        raise InputError(f"The station has no {element}")
    kinds = {each: diagram.kind_of(each) for each in diagram.shapes}
    try:
        field = PendingGrammar(diagram.name, kinds).field(words := Words(field))
        words.end()
    except Unreadable as error:
        raise InputError(f"{KEYWORD}: {error}") from None
    return element, field


class Scripted(Driver):
    """Adds `do` and `run`, which take script lines, to a driver."""

    @property
    @abstractmethod
    def station(self) -> Station:
        """The station that the names in script lines are checked against."""

    def do(self, command: Order | Stimulus | str) -> Answer:
        """Gives one command or event, as an object or a script line. A refusal is returned."""
        if not isinstance(command, str):
            return self.act(command)
        match self._read_lines(command):
            case [Line(statement=Act(actions))]:
                return act_all(self, actions)
        raise InputError(f"{command!r} is not one command or event; give it to run()")

    def run(self, script: str) -> None:
        """Plays script lines, without `station`. Raises ScriptError, listing the failures."""
        __tracebackhide__ = True
        if failures := self._play(_SOURCE, self._read_lines(script)):
            raise ScriptError("\n".join(map(str, failures)), screenshots_of(failures))

    def _play(self, source: Path, lines: Sequence[Line]) -> list[Failure]:
        return play(source, lines, self)

    def _read_lines(self, script: str) -> tuple[Line, ...]:
        return read_lines(_SOURCE, enumerate(script.split("\n"), 1), self.station)


class Client(Scripted):
    """Works a running station over its link.

    A call that reads or sends first waits up to `timeout` for a live picture, so as not to
    answer from a stale one.
    """

    def __init__(
        self,
        endpoint: str,
        *,
        station: str | PathLike[str] | None = None,
        key: str | PathLike[str] | None = None,
        passphrase: str = "",
        claim: bool = True,
        timeout: float = 30,
    ) -> None:
        """Connects. `station` is needed for script lines at a station that is not bundled."""
        credentials = load_credentials(Path(key), lambda: passphrase) if key else None
        self.timeout = timeout
        self._station_name = station
        self._answers: dict[str, Answer | None] = {}
        self._link = Connection(endpoint, credentials, claim=claim)
        self._pump = Pump(self._link, self._hear)
        try:
            self._look(lambda: None)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._pump.close()

    @cached_property
    def station(self) -> Station:
        name = self._snapshot.diagram.name
        station = load_station(find_station(fspath(self._station_name or fold(name))))
        if station.name != name:
            raise InputError(f"{self._link.endpoint} runs {name}, not {station.name}")
        return station

    @property
    def states(self) -> dict[str, State]:
        """A copy of all states, by id."""
        return self._look(lambda: dict(self._link.states))

    @property
    def papers(self) -> dict[str, Paper]:
        """A copy of the train log, the calls, the fault book and the tasks, by id."""
        return self._look(lambda: dict(self._link.papers))

    @property
    def now(self) -> Millis:
        """The station's clock, as last heard."""
        return self._look(lambda: self._link.clock.now)

    @property
    def in_control(self) -> bool:
        return self._look(lambda: self._link.in_control)

    @property
    def pending(self) -> PendingState | None:
        return pending_in(self.states)

    def state(self, element: str, kind: type[S]) -> S:
        state = self.states.get(element)
        if not isinstance(state, kind):
            raise InputError(f"The station has no {kind.__name__} {element}")
        return state

    def read(self, element: str, field: str) -> str:
        """Returns a field of the script language, such as `read("L", "aspect")`."""
        diagram, states = self._snapshot.diagram, self.states
        element, field = checked_field(diagram, element, field)
        if (element, field) == ("desk", "sound"):
            return desk_sound(states)
        if element in diagram.shapes:
            return read_field(diagram.kind_of(element), element, field, states)
        if element == CALL:
            return read_call(field, self.papers)
        if element != SIMULATION:
            return read_pending(field, states)
        if backstage := self._look(lambda: self._link.backstage):
            return read_simulation(field, backstage.incidents)
        raise InputError("Only a client that may drive a simulated station is told its incidents")

    def act(self, action: Action | SetClock | Advance | Skip | Save) -> Answer:
        """Sends an action once, and returns its answer when its changes are in the states."""
        link = self._link
        with self._pump.news:
            picture = self._snapshot
            if (request := link.send(action)) is None:
                raise LinkError(f"{link.endpoint}: the request could not be sent")
            self._answers[request] = None
            self._pump.poll()
            self._pump.news.wait_for(
                lambda: self._answers[request] or not link.live or link.snapshot is not picture
            )
            if answer := self._answers.pop(request):
                return answer
        raise LinkError(f"{link.endpoint}: the link broke, and the request may or may not be done")

    def confirm(self) -> Answer:
        return self.act(confirming(self.states))

    def abort(self) -> Answer:
        return self.act(aborting(self.states))

    def acknowledge(self) -> Answer:
        return self.act(acknowledging(self.states))

    def advance(self, seconds: float) -> None:
        """Moves a simulated station's clock on at once."""
        self.wait(millis(seconds))

    def wait(self, ms: Millis) -> None:
        answer = self.act(Advance(ms))
        if answer.result is Result.REFUSED:
            raise InputError(f"The clock cannot be advanced: {answer.obstacles[0]}")

    def skip(self) -> Answer:
        """Moves a simulated clock on to the next thing that the dispatcher has to do."""
        return self.act(Skip())

    def wait_until(self, condition: Callable[[], object], timeout: float | None = None) -> None:
        """Waits in real time, trying the condition as changes come in. Raises TimeoutError."""
        seconds = self.timeout if timeout is None else timeout
        with self._pump.news:
            if not self._pump.news.wait_for(condition, seconds):
                raise TimeoutError(f"The condition has not been met in {seconds:g} s")

    def advance_until(
        self, condition: Callable[[], object], limit: float = 600, step: float = 1
    ) -> float:
        """Advances the clock until the condition holds, and returns the seconds that took.

        Raises TimeoutError after `limit` seconds of station time.
        """
        passed = 0
        while not condition():
            if passed >= millis(limit):
                raise TimeoutError(f"The condition has not been met in {limit:g} s of station time")
            self.wait(stride := max(1, millis(step)))
            passed += stride
        return passed / 1000

    def pause(self, seconds: float) -> None:
        time.sleep(seconds)

    def screenshot(self, path: Path) -> None:
        """Does nothing, since a client has no window."""

    @property
    def _snapshot(self) -> Snapshot:
        snapshot = self._look(lambda: self._link.snapshot)
        assert snapshot
        return snapshot

    def _look(self, look: Callable[[], T]) -> T:
        with self._pump.news:
            if self._pump.news.wait_for(lambda: self._link.live, self.timeout):
                return look()
            trouble = self._link.trouble or Trouble.SILENT
        raise LinkError(f"{self._link.endpoint}: {trouble.text}. {trouble.advice}")

    def _hear(self, message: FromBackend) -> None:
        if isinstance(message, Reply) and message.id in self._answers:
            self._answers[message.id] = message.answer


class Pump:
    """Polls a connection from a thread, so that the link lives between the client's calls.

    Hold `news` to touch the connection. It is notified after each poll.
    """

    def __init__(self, connection: Connection, hear: Callable[[FromBackend], None]) -> None:
        self.news = threading.Condition()
        self._connection = connection
        self._hear = hear
        self._bell, self._bell_push = socket.socketpair()
        self._thread = threading.Thread(target=self._run, name="jop-client", daemon=True)
        self._thread.start()

    def poll(self) -> float:
        """Takes in what has arrived, and returns the seconds until the next poll is due."""
        with self.news:
            for message in self._connection.poll():
                self._hear(message)
            self.news.notify_all()
            return self._connection.due_in()

    def close(self) -> None:
        self._bell_push.close()
        self._thread.join()
        with self.news:
            self._connection.close()
            self.news.notify_all()

    def _run(self) -> None:
        with self._bell, selectors.DefaultSelector() as selector:
            with self.news:
                for source in (self._bell.fileno(), *self._connection.descriptors()):
                    selector.register(source, selectors.EVENT_READ)
            while all(key.fd != self._bell.fileno() for key, _ in selector.select(self.poll())):
                pass
