"""What `expect pending` and `show pending` ask: the documented command and its unmet conditions.

A condition is written as its kind and its element, such as `occupied 2K`. Each such pair is a
field of its own, beside `command` and `conditions`.
"""

from collections.abc import Mapping

from jop.language import msg, template
from jop.protocol.commands import COMMANDS
from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING, PendingState, State
from jop.protocol.terms import ElementKind
from jop.reading.words import Names, Unreadable, Words, quoted
from jop.script.fields import with_article, written_name

KEYWORD = "pending"
"""It stands in an element's place, unless the station has an element of that name."""

_NONE = Names(template("the word none"), ["none"])
_COMMA = Names(template("a comma"), [","])
_COMMANDS = Names(template("a command or none"), [*COMMANDS, "none"])
_KINDS = Names(template("a kind of condition"), Why)
_FIELDS = Names(
    template("command, conditions or a kind of condition"), ["command", "conditions", *Why]
)
_LISTED = Names(template("listed or unlisted"), ["listed", "unlisted"])
_ABOUT: dict[str, ElementKind] = {
    **dict.fromkeys((Why.OCCUPIED, Why.UNDETECTED, Why.SECTION_LOCKED), ElementKind.SECTION),
    **dict.fromkeys((Why.POINTS_LOST, Why.POINTS_WRONG, Why.POINTS_OCCUPIED), ElementKind.POINTS),
    **dict.fromkeys((Why.POINTS_LOCKED, Why.POINTS_CLAMPED), ElementKind.POINTS),
    **dict.fromkeys((Why.LINE_OCCUPIED, Why.LINE_DIRECTION), ElementKind.LINE),
    Why.SIGNAL_DELAY: ElementKind.CROSSING,
}
"""The kind of element that a condition names. With another kind, `unlisted` could not fail."""


class PendingGrammar:
    """Reads the words that follow `pending`. Its methods raise Unreadable."""

    def __init__(self, station: str, kinds: Mapping[str, ElementKind]) -> None:
        self._kinds = {written_name(element): kind for element, kind in kinds.items()}
        self._elements = Names(msg("an element of {station}", station=station), self._kinds)

    def field(self, words: Words) -> str:
        name = words.name(_FIELDS)
        return _written(name, self._element(words, name)) if name in _KINDS else name

    def expectation(self, words: Words) -> tuple[str, str]:
        """Returns the field, and the value as `read_pending` would give it."""
        field = "command" if words.next_is(_COMMANDS) else self.field(words)
        if field == "command":
            return field, words.name(_COMMANDS)
        if field == "conditions":
            return field, words.name(_NONE) if words.next_is(_NONE) else self._list(words)
        return field, words.name(_LISTED) if words else "listed"

    def _list(self, words: Words) -> str:
        if not words:
            raise Unreadable(msg("the conditions are missing; write none, or such as occupied 2K"))
        conditions = []
        while words:
            kind = words.name(_KINDS)
            conditions.append(_written(kind, self._element(words, kind)))
            if words.next_is(_COMMA):
                words.name(_COMMA)
        return _joined(conditions)

    def _element(self, words: Words, kind: str) -> str:
        word = words.word(msg("the element of {kind}", kind=kind))
        element = self._elements.find(word if word in self._elements else word.removesuffix(","))
        found = self._kinds[element]
        if (needed := _ABOUT.get(kind, found)) is not found:
            raise Unreadable(
                msg(
                    "{kind} is said of {needed}, and {element} is {found}",
                    kind=kind,
                    needed=with_article(needed),
                    element=element,
                    found=with_article(found),
                )
            )
        return element


def read_pending(field: str, states: Mapping[str, State]) -> str:
    """Returns the value of a field that `PendingGrammar` has read."""
    state = states.get(PENDING)
    pending = state if isinstance(state, PendingState) else None
    if field == "command":
        return pending.order.name if pending else "none"
    obstacles = pending.conditions if pending else ()
    conditions = [_written(each.why, written_name(each.element)) for each in obstacles]
    if field == "conditions":
        return _joined(conditions)
    return "listed" if field in conditions else "unlisted"


def _written(kind: str, element: str) -> str:
    return f"{kind} {quoted(element)}"


def _joined(conditions: list[str]) -> str:
    """Writes a whole list. It is sorted, so that a script need not know the desk's order."""
    return ", ".join(sorted(conditions)) or "none"
