"""The command table. It feeds the menus, the script language, the rights and the manual."""

from enum import StrEnum

from jop.protocol.actions import Action, Order, Stimulus, WriteNote
from jop.protocol.field import PanelButton, PanelNup
from jop.protocol.terms import ElementKind, Right, Value


class Takes(StrEnum):
    """What a command needs besides its element."""

    NOTHING = "nothing"
    DESTINATION = "destination"
    OPTIONAL_DESTINATION = "optional-destination"
    TRACK = "track"
    TRACK_AND_DIRECTION = "track-and-direction"
    MORE_SECTIONS = "more-sections"
    TEXT = "text"
    TRAIN = "train"
    """A train's number, in the order's `text`."""
    TRAIN_AND_TEXT = "train-and-text"
    """A train's number, and after a space any other text."""
    STACK_ENTRY = "stack-entry"
    """A queued route, in the order's `entry`. It is given in the stack's editor, not in a menu."""


class Command(Value, frozen=True):
    name: str
    kinds: tuple[ElementKind, ...]
    help: str
    takes: Takes = Takes.NOTHING
    documented: bool = False
    right: Right = Right.OPERATE
    needs_control: bool = True
    """Of a command with the right to operate: whether only the controlling desk may give it."""


_SECTION = (ElementKind.SECTION,)
_POINTS = (ElementKind.POINTS,)
_SIGNAL = (ElementKind.SIGNAL,)
_CROSSING = (ElementKind.CROSSING,)
_LINE = (ElementKind.LINE,)
_STATION = (ElementKind.STATION,)
_TRACKWORK = _SECTION + _POINTS

_TABLE = (
    Command("VC", _SIGNAL, "Set a train route", Takes.DESTINATION),
    Command("PC", _SIGNAL, "Set a shunting route", Takes.DESTINATION),
    Command("STUJ", _SIGNAL, "Put the signal to stop", needs_control=False),
    Command("DN", _SIGNAL, "Clear the signal again"),
    Command("RC", _SIGNAL, "Cancel the route"),
    Command("PN", _SIGNAL, "Light the calling-on aspect", Takes.OPTIONAL_DESTINATION, True),
    Command("PPN", _SIGNAL, "Extend the calling-on aspect", documented=True),
    Command("PP", _SIGNAL, "Set an emergency shunting route", Takes.DESTINATION, True),
    Command("RNZ", _SIGNAL, "Release the emergency locks", documented=True),
    Command("ZAM>", _SIGNAL, "Lock the signal at stop"),
    Command("ZAM<", _SIGNAL, "Unlock the signal"),
    Command("S+", _POINTS, "Throw to plus"),
    Command("S-", _POINTS, "Throw to minus"),
    Command("NS+", _POINTS, "Throw occupied points to plus", documented=True),
    Command("NS-", _POINTS, "Throw occupied points to minus", documented=True),
    Command("ZAV>", _POINTS, "Lock the points"),
    Command("ZAV<", _POINTS, "Unlock the points", documented=True),
    Command("NUZ>", _SECTION, "Mark the section for emergency release"),
    Command("NUZ<", _SECTION, "Take back the mark for emergency release"),
    Command("NUZ", _SECTION, "Release this and the marked sections", Takes.MORE_SECTIONS, True),
    Command("UZ", _CROSSING, "Close: give Stůj until ZUZ", needs_control=False),
    Command("ZUZ", _CROSSING, "Cancel the closure", documented=True),
    Command("NOT>", _CROSSING, "Emergency opening: suspend Stůj", documented=True),
    Command("NOT<", _CROSSING, "End the emergency opening"),
    Command("VO", _CROSSING, "Give Stůj for a departure", Takes.TRACK_AND_DIRECTION),
    Command("NUP", _CROSSING, "Emergency release of a track", Takes.TRACK_AND_DIRECTION, True),
    Command("VOP>", _CROSSING, "Exclude a track from control", Takes.TRACK, True),
    Command("VOP<", _CROSSING, "Return a track to control", Takes.TRACK, True),
    Command("ZTS", _LINE, "Ask the neighbour for the line direction"),
    Command("UTS", _LINE, "Give the neighbour the line direction"),
    Command("OTS", _LINE, "Withdraw or turn down the request for the line direction"),
    Command("V", _SIGNAL, "Written order V: pass this signal at stop", Takes.TRAIN_AND_TEXT, True),
    Command("OP", _CROSSING + _LINE, "Written order Op: approach with caution", Takes.TRAIN, True),
    Command("CV>", _SECTION, "Enter, change or move a train number", Takes.TRAIN),
    Command("CV<", _SECTION, "Delete the train number"),
    Command("VZ", _STATION, "Queue the routes that follow in the command stack"),
    Command("PV", _STATION, "Set the routes that follow directly"),
    Command("ZZ", _STATION, "Remove the last route from the command stack"),
    Command("EZ-", _STATION, "Remove this route from the command stack", Takes.STACK_ENTRY),
    Command("EZ+", _STATION, "Move this route one place up the command stack", Takes.STACK_ENTRY),
    Command("VDS>", _STATION, "Begin the time with nobody on duty", documented=True),
    Command("VDS<", _STATION, "End the time with nobody on duty"),
    Command("DP", _STATION, "Take control of the station at this desk", needs_control=False),
    Command("MP", _STATION, "Give up control of the station"),
    Command(
        "STIT",
        _TRACKWORK + _SIGNAL + _CROSSING + _LINE,
        "Write or remove a note",
        Takes.TEXT,
        right=Right.ANNOTATE,
    ),
    Command("VYL", _TRACKWORK, "Enter or end a possession", Takes.TEXT, right=Right.ANNOTATE),
)

COMMANDS = {command.name: command for command in _TABLE}

TAKE_CONTROL = "DP"
GIVE_UP_CONTROL = "MP"
REMOVE_QUEUED = "EZ-"
ADVANCE_QUEUED = "EZ+"
ORDER_V = "V"
ORDER_OP = "OP"
PAPERWORK = (ORDER_V, ORDER_OP, "CV>", "CV<")
"""The commands that throw, lock and clear nothing."""


def train_named(order: Order) -> str:
    """The number of the train that a written order, or CV>, is for."""
    return next(iter(order.text.split()), "")


def right_needed(action: Action) -> Right:
    """The right that an action takes. The emergency panel is worked by the dispatcher."""
    if isinstance(action, Order):
        return COMMANDS[action.name].right if action.name in COMMANDS else Right.OPERATE
    if isinstance(action, WriteNote):
        return Right.ANNOTATE
    is_simulated = isinstance(action, Stimulus) and not isinstance(action, PanelButton | PanelNup)
    return Right.SIMULATE if is_simulated else Right.OPERATE
