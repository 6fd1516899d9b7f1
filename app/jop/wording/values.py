"""The words for the values of states.

Scripts read values back from these words, so no two values of one kind may share a word.
"""

from jop.language import msg
from jop.protocol.terms import (
    Aspect,
    Barriers,
    BoxUse,
    CrossingSignal,
    Direction,
    Health,
    Information,
    KeyLock,
    Lie,
    Lock,
    Occupancy,
    Supply,
)


def occupancies() -> dict[Occupancy, str]:
    return {
        Occupancy.FREE: msg("free"),
        Occupancy.OCCUPIED: msg("occupied"),
        Occupancy.UNKNOWN: msg("not known"),
    }


def locks() -> dict[Lock, str]:
    return {
        Lock.NONE: msg("not locked"),
        Lock.TRAIN: msg("train route"),
        Lock.SHUNT: msg("shunting route"),
        Lock.EMERGENCY: msg("emergency lock"),
    }


def lies() -> dict[Lie, str]:
    return {
        Lie.PLUS: msg("plus (+)"),
        Lie.MINUS: msg("minus (−)"),
        Lie.MOVING: msg("being thrown"),
        Lie.LOST: msg("not detected"),
    }


def aspects() -> dict[Aspect, str]:
    return {
        Aspect.STOP: msg("stop"),
        Aspect.PROCEED: msg("proceed"),
        Aspect.SHUNT: msg("shunting allowed"),
        Aspect.CALLING_ON: msg("calling-on"),
        Aspect.OPEN: msg("crossing open"),
        Aspect.CLOSED: msg("crossing closed"),
        Aspect.CLOSED_FLASHING: msg("crossing closed, white light flashing"),
    }


def directions() -> dict[Direction, str]:
    return {Direction.L: msg("L (to the right)"), Direction.S: msg("S (to the left)")}


def crossing_signals() -> dict[CrossingSignal, str]:
    return {
        CrossingSignal.STUJ: "Stůj",
        CrossingSignal.VOLNO: "Volno",
        CrossingSignal.NONE: msg("none given"),
    }


def road_signals() -> dict[CrossingSignal, str]:
    """A road crossing gives a warning where a VZPK gives Stůj."""
    return crossing_signals() | {CrossingSignal.STUJ: msg("warning given")}


def healths() -> dict[Health, str]:
    return {
        Health.OK: msg("in order"),
        Health.DEGRADED: msg("degraded state"),
        Health.FAULT: msg("fault state"),
    }


def informations() -> dict[Information, str]:
    return {
        Information.OFF: msg("not given"),
        Information.VISUAL: msg("shown"),
        Information.AUDIBLE: msg("shown and spoken"),
    }


def barriers() -> dict[Barriers, str]:
    return {Barriers.UP: msg("up"), Barriers.MOVING: msg("moving"), Barriers.DOWN: msg("down")}


def box_uses() -> dict[BoxUse, str]:
    return {
        BoxUse.IDLE: msg("not in use"),
        BoxUse.CLOSED: msg("holds the crossing closed"),
        BoxUse.OPENED: msg("holds the crossing open"),
        BoxUse.TESTING: msg("tests the signals"),
    }


def key_locks() -> dict[KeyLock, str]:
    return {
        KeyLock.LOCKED: msg("in its lock"),
        KeyLock.OUT: msg("taken out"),
        KeyLock.UNKNOWN: msg("not known"),
    }


def supplies() -> dict[Supply, str]:
    return {
        Supply.MAINS: msg("mains"),
        Supply.BATTERY: msg("battery"),
        Supply.FLAT: msg("battery flat"),
    }


def part(name: str) -> str:
    """The name of a part that can fail, such as `lamp A1`, in the desk's language."""
    kind, _, which = name.partition(" ")
    kinds = {
        "lamp": msg("lamp"),
        "sound": msg("sound source"),
        "receiver": msg("transmitter's receiver"),
        "info": msg("passenger information"),
        "barriers": msg("barriers"),
        "timer": msg("pre-ring timer"),
        "detector": msg("obstacle detector"),
        "key": msg("supervision of the key"),
        "positive": msg("positive signal"),
        "block": msg("line block"),
        "crossing": msg("crossing on the line"),
        "detection": msg("detection"),
        "mains": msg("mains supply"),
        "interlocking": msg("interlocking"),
    }
    return f"{kinds.get(kind, kind)} {which}".strip()
