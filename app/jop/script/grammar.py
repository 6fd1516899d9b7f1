"""Reads scripts into statements, and checks their names against the station before they run."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Literal

from jop.errors import InputError
from jop.language import msg, template
from jop.loading import find_station, load_station
from jop.protocol import actions, field
from jop.protocol.actions import Occupy, Order, StackEntry, Stimulus
from jop.protocol.commands import COMMANDS, Command, Takes
from jop.protocol.terms import STATION, Direction, ElementKind
from jop.reading.words import Names, Unreadable, Words, read_each
from jop.script.desk_grammar import ELEMENTS, DeskGrammar, within_limit
from jop.script.fields import (
    CALL,
    CALL_FIELDS,
    FIELDS,
    ON_OFF,
    OWN_FIELDS,
    SIMULATION,
    SIMULATION_FIELDS,
    with_article,
)
from jop.script.pending import KEYWORD, PendingGrammar
from jop.script.statements import (
    Act,
    Expect,
    Line,
    Pause,
    Respond,
    Screenshot,
    Script,
    Show,
    SkipAhead,
    Statement,
    Wait,
)
from jop.script.train_grammar import TrainGrammar, train_number
from jop.station.addressing import misaddressed
from jop.station.model import Station
from jop.text import read_text

MAX_PAUSE = 600

PANEL: dict[str, tuple[Literal["close", "open"], bool]] = {
    "close": ("close", True),
    "release": ("close", False),
    "open": ("open", True),
    "let-go": ("open", False),
}
BOX: dict[str, tuple[Literal["close", "open", "test"], bool]] = {**PANEL, "test": ("test", True)}

_DIRECTIONS = Names(template("a direction"), Direction)
_OWN = Names(template("an element"), [*OWN_FIELDS, "interlocking"])
_STATION = Names("station", ["station"])
_TRANSMITTER_COMMANDS = Names(
    template("a transmitter's command"), map(str, field.TRANSMITTER_COMMANDS)
)
_OF = Names(template("the word of"), ["of"])
_QUEUED = Names(template("a command that goes into the stack"), ["VC", "PC"])
_VIA = Names(template("the word via"), ["via"])


class Grammar:
    """Reads the statements of one station, a line at a time."""

    def __init__(self, station: Station) -> None:
        self._station = station
        self._names: dict[tuple[ElementKind, ...], Names] = {}
        self._readers: dict[str, Callable[[Words], Statement]] = {
            "confirm": lambda words: Respond("confirm"),
            "abort": lambda words: Respond("abort"),
            "ack": lambda words: Respond("ack"),
            "occupy": lambda words: Act(tuple(Occupy(s, True) for s in self._sections(words))),
            "clear": lambda words: Act(tuple(Occupy(s, False) for s in self._sections(words))),
            "move": lambda words: Act(tuple(self._move(words))),
            "transmitter": self._transmitter,
            "request": lambda words: self._request(words, "radio"),
            "button": lambda words: self._request(words, "button"),
            "mute": self._mute,
            "panel": self._panel,
            "box": self._box,
            "obstacle": self._obstacle,
            "key": self._key,
            "fail": lambda words: self._fault(words, failed=True),
            "repair": lambda words: self._fault(words, failed=False),
            **TrainGrammar(self._of).readers,
            **DeskGrammar(self._of).readers,
            "neighbour": self._neighbour,
            "wait": lambda words: Wait(words.time()),
            "pause": _pause,
            "skip": lambda words: SkipAhead(),
            "expect": self._expect,
            "show": self._show,
            "screenshot": lambda words: Screenshot(words.path(msg("a file"))),
        }
        self.keywords = Names(msg("a statement or a command"), [*COMMANDS, *self._readers])

    def read(self, words: Words) -> Statement:
        """Reads a whole line as one statement. Raises Unreadable."""
        keyword = words.name(self.keywords)
        if keyword in COMMANDS:
            statement: Statement = _act(self._order(COMMANDS[keyword], words))
        else:
            statement = self._readers[keyword](words)
        words.end()
        return statement

    def _of(self, *kinds: ElementKind) -> Names:
        if kinds not in self._names:
            ids = (name for name, kind in self._station.kinds.items() if kind in kinds)
            what = msg(" or ").join(map(with_article, kinds))
            self._names[kinds] = Names(
                msg("{what} of {station}", what=what, station=self._station.name), ids
            )
        return self._names[kinds]

    def _crossing(self, words: Words) -> str:
        return words.name(self._of(ElementKind.CROSSING))

    def _sections(self, words: Words) -> tuple[str, ...]:
        return words.names(self._of(ElementKind.SECTION))

    def _order(self, command: Command, words: Words) -> Order:
        """Reads an order. It checks the names; whether the order is allowed is decided later."""
        name = command.name
        if command.takes is Takes.STACK_ENTRY:
            return Order(name, STATION, entry=self._stack_entry(words))
        if command.kinds == (ElementKind.STATION,):
            return Order(name, STATION)
        element = words.name(self._of(*command.kinds))
        match command.takes:
            case Takes.DESTINATION | Takes.OPTIONAL_DESTINATION if (
                words or command.takes is Takes.DESTINATION
            ):
                end = words.name(self._of(ElementKind.SECTION))
                return Order(name, element, end, self._via(words))
            case Takes.TRACK | Takes.TRACK_AND_DIRECTION:
                track, direction = self._track(words, element, command.takes is not Takes.TRACK)
                return Order(name, element, track=track, direction=direction)
            case Takes.MORE_SECTIONS if words:
                return Order(name, element, more=self._sections(words))
            case Takes.TEXT:
                return Order(name, element, text=within_limit(words.rest()))
            case Takes.TRAIN:
                return Order(name, element, text=train_number(words))
            case Takes.TRAIN_AND_TEXT:
                text = f"{train_number(words)} {words.rest()}".strip()
                return Order(name, element, text=within_limit(text))
        return Order(name, element)

    def _stack_entry(self, words: Words) -> StackEntry:
        """Reads `2 VC L 1K`, or `2 of 3 VC L 1K`."""
        place, among = _count(words, msg("the route's place in the stack")), None
        if words.next_is(_OF):
            words.name(_OF)
            among = _count(words, msg("the number of routes in the stack"))
        return StackEntry.of(self._order(COMMANDS[words.name(_QUEUED)], words), place, among)

    def _via(self, words: Words) -> tuple[str, ...]:
        if not words.next_is(_VIA):
            return ()
        words.name(_VIA)
        return words.names(self._of(ElementKind.SECTION, ElementKind.POINTS))

    def _track(self, words: Words, crossing: str, directed: bool) -> tuple[str, Direction | None]:
        track = words.one_of(
            msg("a track of {crossing}", crossing=crossing),
            self._station.crossings[crossing].tracks,
        )
        return track, Direction(words.name(_DIRECTIONS)) if directed and words else None

    def _move(self, words: Words) -> Iterator[Occupy]:
        sections = self._sections(words)
        if len(sections) < 2:
            raise Unreadable(msg("a move needs two sections or more"))
        for behind, ahead in pairwise(sections):
            yield from (Occupy(ahead, True), Occupy(behind, False))

    def _transmitter(self, words: Words) -> Act:
        crossing = self._crossing(words)
        command = int(words.name(_TRANSMITTER_COMMANDS)) if words else None
        return _act(field.Transmitter(crossing, command))

    def _request(self, words: Words, by: Literal["radio", "button"]) -> Act:
        crossing = self._crossing(words)
        return _act(field.DriverRequest(crossing, *self._way_over(words, crossing), by))

    def _way_over(self, words: Words, crossing: str) -> tuple[str, Direction | None]:
        """Reads a track, and the direction that it needs if platforms lie on both sides."""
        track, direction = self._track(words, crossing, directed=True)
        if wrong := misaddressed(self._station.crossings[crossing], track, direction):
            raise Unreadable(str(wrong))
        return track, direction

    def _mute(self, words: Words) -> Act:
        crossing = self._crossing(words)
        masts = self._station.crossings[crossing].spec.masts
        return _act(
            field.MastButton(
                crossing, words.one_of(msg("a mast of {crossing}", crossing=crossing), masts)
            )
        )

    def _panel(self, words: Words) -> Act:
        crossing = self._crossing(words)
        action = words.one_of(msg("a panel action"), [*PANEL, "nup"])
        if action == "nup":
            return _act(field.PanelNup(crossing, *self._way_over(words, crossing)))
        return _act(field.PanelButton(crossing, *PANEL[action]))

    def _box(self, words: Words) -> Act:
        crossing = self._crossing(words)
        return _act(field.BoxButton(crossing, *BOX[words.one_of(msg("an action at the box"), BOX)]))

    def _obstacle(self, words: Words) -> Act:
        crossing = self._crossing(words)
        return _act(actions.Obstruct(crossing, words.one_of(msg("on or off"), ON_OFF) == "on"))

    def _key(self, words: Words) -> Act:
        section = words.name(self._of(ElementKind.SECTION))
        return _act(
            actions.TakeKey(section, words.one_of(msg("out or in"), ("out", "in")) == "out")
        )

    def _fault(self, words: Words, *, failed: bool) -> Act:
        own = Names(msg("a part of the station"), self._station.parts(STATION))
        if words.next_is(own):
            return _act(actions.Fault(STATION, words.name(own), failed))
        element = words.name(self._of(*ELEMENTS))
        if not self._station.parts(element):
            raise Unreadable(
                msg(
                    "{element} has no part that can fail; of signals, only main ones do",
                    element=element,
                )
            )
        parts = Names(msg("a part of {element}", element=element), self._station.parts(element))
        return _act(actions.Fault(element, parts.find(words.rest()), failed))

    def _neighbour(self, words: Words) -> Act:
        line = words.name(self._of(ElementKind.LINE))
        mode = words.one_of(msg("worked or unworked"), ("worked", "unworked"))
        return _act(actions.WorkNeighbour(line, mode == "worked"))

    def _show(self, words: Words) -> Show:
        element = self._subject(words)
        if self._is_pending(element):
            return Show(element, self._pending.field(words))
        return Show(element, self._field(words, element)[0])

    def _expect(self, words: Words) -> Expect:
        element = self._subject(words)
        if self._is_pending(element):
            return Expect(element, *self._pending.expectation(words))
        name, values = self._field(words, element)
        what = msg("a value of {name}", name=name)
        return Expect(
            element, name, str(words.one_of(what, values) if values else words.word(what))
        )

    def _subject(self, words: Words) -> str:
        """Reads what `expect` or `show` asks about: an element's id, or a keyword."""
        if not words.next_is(_OWN):
            return words.name(self._subjects)
        keyword = words.name(_OWN)
        return keyword if keyword in OWN_FIELDS else STATION

    @cached_property
    def _subjects(self) -> Names:
        """The station's elements, and `pending`, `simulation` and `call` where they mean none."""
        elements = self._of(*ELEMENTS)
        ids = (name for name in self._station.kinds if name != STATION)
        return Names(
            elements.what, [*ids, *(it for it in (KEYWORD, SIMULATION, CALL) if it not in elements)]
        )

    def _is_pending(self, subject: str) -> bool:
        return subject == KEYWORD and subject not in self._station.kinds

    @cached_property
    def _pending(self) -> PendingGrammar:
        return PendingGrammar(self._station.name, self._station.kinds)

    def _field(self, words: Words, element: str) -> tuple[str, list[str]]:
        """Reads the name of a field, and returns it with the values that it can have."""
        fields = OWN_FIELDS.get(element, CALL_FIELDS if element == CALL else SIMULATION_FIELDS)
        if kind := self._station.kinds.get(element):
            fields = {name: each.values for name, each in FIELDS[kind].items()}
        name = words.one_of(msg("a field of {element}", element=element), fields)
        return str(name), list(fields[name])


def _act(action: Order | Stimulus) -> Act:
    return Act((action,))


def _count(words: Words, what: str) -> int:
    number = words.number(what)
    if number < 1 or not number.is_integer():
        raise Unreadable(msg("{what} is a whole number from 1", what=what))
    return int(number)


def _pause(words: Words) -> Pause:
    seconds = words.time() / 1000
    if seconds > MAX_PAUSE:
        raise Unreadable(
            msg("a pause is real time, and may last {max_pause} s at most", max_pause=MAX_PAUSE)
        )
    return Pause(seconds)


def read_script(file: Path, station_file: Path | None = None, *, unchecked: bool = False) -> Script:
    """Reads a script file and loads its station. Raises InputError, which lists the bad lines.

    With `station_file`, the script need not begin with `station`. With `unchecked`, the station
    may have safety findings.
    """
    lines = [line for line in enumerate(read_text(file).split("\n"), 1) if line[1].strip()]
    for index, (number, text) in enumerate(lines):
        try:
            if not (words := Words(text)):
                continue
            if words.next_is(_STATION):
                station_file, lines = _station_named(words, file), lines[index + 1 :]
            elif station_file is None:
                raise Unreadable(msg("a script begins with `station NAME`"))
        except Unreadable as error:
            raise InputError.at(file, number, str(error)) from None
        except InputError as error:
            raise error.named_at(file, number) from None
        break
    if station_file is None:
        raise InputError.at(file, None, msg("is empty; a script begins with `station NAME`"))
    station = load_station(station_file, unchecked=unchecked)
    return Script(file, station_file, station, read_lines(file, lines, station))


def read_lines(file: Path, lines: Iterable[tuple[int, str]], station: Station) -> tuple[Line, ...]:
    """Reads numbered lines into statements. They may be part of another kind of file."""
    grammar = Grammar(station)

    def read(number: int, text: str) -> Line | None:
        words = Words(text)
        if words.next_is(_STATION):
            raise Unreadable(msg("`station` can only be the first statement"))
        return Line(number, text.strip(), grammar.read(words)) if words else None

    return read_each(file, lines, read)


def _station_named(words: Words, script: Path) -> Path:
    words.name(_STATION)
    if not words:
        raise Unreadable(msg("the station's name is missing"))
    return find_station(words.rest(), script.parent)
