"""Says how to take an action at the desk. A hint's text is made from its action, so they agree."""

from jop.protocol.actions import Abort, Acknowledge, Action, Confirm, Order
from jop.protocol.calls import Phrase, Say
from jop.protocol.commands import COMMANDS, Takes, train_named
from jop.protocol.field import PanelButton, PanelNup
from jop.protocol.terms import DAY, STATION, CrossingKind, ElementKind, Millis
from jop.protocol.training import Text
from jop.script.spelling import spell
from jop.station.model import Station
from jop.training.coach.advice import filled

_TRAIN_ROUTE = Text(
    "Klikněte na návěstidlo {signal} a potom na {end}.", "Click signal {signal}, then {end}."
)
_IN_MENU = Text("V menu {owner} zvolte {choice}.", "Choose {choice} from the menu of {owner}.")
_THEN_END = Text(
    "V menu {owner} zvolte {choice} a klikněte na {end}.",
    "Choose {choice} from the menu of {owner}, then click {end}.",
)
_THEN_ERASE = Text(
    "V menu {owner} zvolte {choice} a text smažte; dotaz potvrďte.",
    "Choose {choice} from the menu of {owner}, erase the text, and agree.",
)
_OWNERS = {
    ElementKind.SIGNAL: Text("návěstidla {name} (Ctrl+klik)", "signal {name} (Ctrl+click)"),
    ElementKind.SECTION: Text("úseku {name}", "section {name}"),
    ElementKind.POINTS: Text("výhybky {name}", "points {name}"),
    ElementKind.CROSSING: Text("přechodu {name}", "crossing {name}"),
    ElementKind.LINE: Text("trati {name}", "the line to {name}"),
    ElementKind.STATION: Text("stanice", "the station"),
}
_ROAD_CROSSING = Text("přejezdu {name}", "level crossing {name}")
_DERAILER = Text("výkolejky {name}", "derailer {name}")
_OF_TRACK = Text("koleje {name}", "track {name}")
_TRACK = Text("kolej {name}", "track {name}")
_SECTION = Text("úsek {name}", "section {name}")
_FOR_TRACK = Text("{name} pro kolej {track}", "{name} for track {track}")
_FOR_DIRECTION = Text("{choice} ve směru {direction}", "{choice} in direction {direction}")
_FOR_TRAIN = Text("{name} pro vlak {train}", "{name} for train {train}")
_STATEMENT = Text("Proveďte: {statement}.", "Do this: {statement}.")

_CONFIRM = Text(
    "Potvrďte povel: napište asdf a stiskněte Enter.", "Confirm it: type asdf and press Enter."
)
_ABORT = Text("Přerušte jej klávesou Esc.", "Abort it with Esc.")
_ACKNOWLEDGE = Text(
    "Přečtěte si je a potvrďte klávesou F5.", "Read it, and acknowledge it with F5."
)

_ON_PANEL = Text(
    "Na desce nouzových obsluh (v menu {owner}) {deed}.",
    "On the emergency panel (in the menu of {owner}), {deed}.",
)
_BUTTONS = {
    ("close", True): Text("stiskněte Uzavření", "push Uzavření in"),
    ("close", False): Text("vytáhněte Uzavření", "pull Uzavření out"),
    ("open", True): Text("podržte Nouzové otevření", "hold Nouzové otevření"),
    ("open", False): Text("pusťte Nouzové otevření", "let go of Nouzové otevření"),
}
_PULL_NUP = Text("vytáhněte NUP pro kolej {track}", "pull NUP for track {track}")

_CALLS = {
    Phrase.UNDERSTOOD: Text("Odpovězte", "Answer it"),
    Phrase.ACCEPT: Text("Nabídku vlaku {subject} přijměte", "Accept the offer of train {subject}"),
    Phrase.REFUSE: Text("Nabídku vlaku {subject} odmítněte", "Refuse the offer of train {subject}"),
    Phrase.EXPECTED: Text(
        "Ohlaste sousedovi předvídaný odjezd vlaku {subject}",
        "Give the neighbour the expected departure of train {subject}",
    ),
    Phrase.OFFER: Text(
        "Nabídněte sousedovi vlak {subject}",
        "Offer train {subject} to the neighbour",
    ),
    Phrase.WAIT: Text(
        "Požádejte souseda, ať s vlakem {subject} počká",
        "Ask the neighbour to hold train {subject}",
    ),
    Phrase.SEND: Text(
        "Řekněte sousedovi, ať vlak {subject} pošle",
        "Tell the neighbour to send train {subject}",
    ),
    Phrase.CLEARANCE: Text(
        "Dejte sousedovi odhlášku za vlakem {subject}",
        "Give the neighbour the clearance of train {subject}",
    ),
    Phrase.FAULT: Text(
        "Ohlaste poruchu {subject} udržujícímu",
        "Report the fault of {subject} to the maintainer",
    ),
    Phrase.CROSSING_FAILED: Text(
        "Zpravte sousedy, že {subject} nefunguje",
        "Tell the neighbours that {subject} is out of order",
    ),
    Phrase.INFORMATION_FAILED: Text(
        "Ohlaste poruchu informačního zařízení u {subject} dispečerovi infrastruktury",
        "Tell the infrastructure dispatcher that information at {subject} has failed",
    ),
}
_BY_BUTTON = Text(
    "{call}: mezi hovory stiskněte tlačítko {button}.", "{call}: press {button} among the calls."
)
_CALL_BUTTONS = {
    Phrase.UNDERSTOOD: Text("Rozuměl (F3)", "Understood (F3)"),
    Phrase.ACCEPT: Text("Přijmout (F3)", "Accept (F3)"),
    Phrase.REFUSE: Text("Odmítnout (Shift+F3)", "Refuse (Shift+F3)"),
    Phrase.WAIT: Text("Ať počká (Shift+F3)", "Ask to wait (Shift+F3)"),
}
_TASK_BUTTON = Text("Zavolat (F3)", "Call (F3)")
_FORM_BUTTON = Text("Volat… (F4)", "Call… (F4)")
_INTERLOCKING = Text("stavědla", "the interlocking")


def instruction(station: Station, action: Action, *, is_listed: bool) -> Text:
    """`is_listed` tells whether a call has a button of its own, or needs the form."""
    match action:
        case Order():
            return _order(station, action)
        case Confirm():
            return _CONFIRM
        case Abort():
            return _ABORT
        case Acknowledge():
            return _ACKNOWLEDGE
        case Say(phrase, subject) if phrase in _CALLS:
            call = filled(_CALLS[phrase], subject=_INTERLOCKING if subject == STATION else subject)
            button = _CALL_BUTTONS.get(phrase, _TASK_BUTTON) if is_listed else _FORM_BUTTON
            return filled(_BY_BUTTON, call=call, button=button)
        case PanelButton(crossing, button, pressed):
            return filled(_ON_PANEL, owner=owner(station, crossing), deed=_BUTTONS[button, pressed])
        case PanelNup(crossing, track):
            deed = filled(_PULL_NUP, track=track)
            return filled(_ON_PANEL, owner=owner(station, crossing), deed=deed)
    return filled(_STATEMENT, statement=spell(action))


def places(action: Action) -> tuple[str, str]:
    """The elements to click for an action: the first, and a route's destination."""
    if isinstance(action, Order):
        return action.element, action.end or ""
    return action.crossing if isinstance(action, PanelButton | PanelNup) else "", ""


def choice(order: Order) -> Text:
    """An order as its menu offers it, such as "NUP for track 4"."""
    if COMMANDS[order.name].takes in (Takes.TRAIN, Takes.TRAIN_AND_TEXT):
        return filled(_FOR_TRAIN, name=order.name, train=train_named(order))
    if order.track is None:
        return Text(order.name, order.name)
    text = filled(_FOR_TRACK, name=order.name, track=order.track)
    if order.direction:
        return filled(_FOR_DIRECTION, choice=text, direction=order.direction)
    return text


def owner(station: Station, element: str) -> Text:
    """An element with its kind, as it follows "the menu of"."""
    kind = station.kinds[element]
    if kind is ElementKind.SECTION and (number := station.sections[element].spec.number):
        return filled(_OF_TRACK, name=number)
    if kind is ElementKind.CROSSING and station.crossings[element].spec.kind is CrossingKind.ROAD:
        return filled(_ROAD_CROSSING, name=element)
    if kind is ElementKind.POINTS and station.points[element].derailer:
        return filled(_DERAILER, name=element)
    return filled(_OWNERS[kind], name=element)


def track(station: Station, section: str) -> Text:
    """A section as a route's end: a track by its number, and any other by its name."""
    number = station.sections[section].spec.number
    return filled(_TRACK, name=number) if number else filled(_SECTION, name=section)


def clock(time: Millis) -> str:
    """A time of day, with its seconds if it has any."""
    minutes, seconds = divmod(time % DAY // 1000, 60)
    return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")


def _order(station: Station, order: Order) -> Text:
    slots = {"owner": owner(station, order.element), "choice": choice(order)}
    if order.end and order.name == "VC":
        return filled(_TRAIN_ROUTE, signal=order.element, end=track(station, order.end))
    if order.end:
        return filled(_THEN_END, end=track(station, order.end), **slots)
    is_erasing = COMMANDS[order.name].takes is Takes.TEXT and not order.text
    return filled(_THEN_ERASE if is_erasing else _IN_MENU, **slots)
