"""What the coach may say: a reason, and the action that follows from it."""

from typing import NamedTuple

from jop.protocol.actions import Action
from jop.protocol.training import Text


class Advice(NamedTuple):
    """A step to take, or with no action something to wait for."""

    why: Text
    action: Action | None = None
    element: str = ""
    """What to point at, if there is no action."""
    mistake: bool = False
    """Whether it is the way back from a wrong step."""
    if_charged: str = ""
    """A train. The advice holds only if that train's track would otherwise cost points."""
    is_whole: bool = False
    """Whether `why` says how to take the action too."""


def filled(text: Text, **slots: str | Text) -> Text:
    """Puts a value in for each `{name}`. One that is a text is put in in the same language."""

    def of(language: str) -> str:
        words = {k: v if isinstance(v, str) else v.of(language) for k, v in slots.items()}
        return text.of(language).format(**words)

    return Text(of("cs"), of("en"))


def joined(*texts: Text, by: str = " ") -> Text:
    return Text(*(by.join(filter(None, (t.of(each) for t in texts))) for each in ("cs", "en")))
