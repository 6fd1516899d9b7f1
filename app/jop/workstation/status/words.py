"""The words in which STAV? gives each value. No two values of one kind share a word."""

from jop.protocol.terms import (
    Aspect,
    Barriers,
    CrossingSignal,
    Direction,
    Health,
    Information,
    Lie,
    Lock,
    Occupancy,
    Supply,
)
from jop.workstation.language import tr


def answers() -> dict[bool, str]:
    return {True: tr("yes"), False: tr("no")}


def lamps() -> dict[bool, str]:
    return {True: tr("lit"), False: tr("dark")}


def occupancies() -> dict[Occupancy, str]:
    return {
        Occupancy.FREE: tr("free"),
        Occupancy.OCCUPIED: tr("occupied"),
        Occupancy.UNKNOWN: tr("not known"),
    }


def locks() -> dict[Lock, str]:
    return {
        Lock.NONE: tr("not locked"),
        Lock.TRAIN: tr("train route"),
        Lock.SHUNT: tr("shunting route"),
        Lock.EMERGENCY: tr("emergency lock"),
    }


def lies() -> dict[Lie, str]:
    return {
        Lie.PLUS: tr("plus (+)"),
        Lie.MINUS: tr("minus (−)"),
        Lie.MOVING: tr("being thrown"),
        Lie.LOST: tr("not detected"),
    }


def aspects() -> dict[Aspect, str]:
    return {
        Aspect.STOP: tr("stop"),
        Aspect.PROCEED: tr("proceed"),
        Aspect.SHUNT: tr("shunting allowed"),
        Aspect.CALLING_ON: tr("calling-on"),
        Aspect.OPEN: tr("crossing open"),
        Aspect.CLOSED: tr("crossing closed"),
        Aspect.CLOSED_FLASHING: tr("crossing closed, white light flashing"),
    }


def directions() -> dict[Direction, str]:
    return {Direction.L: tr("L (to the right)"), Direction.S: tr("S (to the left)")}


def crossing_signals() -> dict[CrossingSignal, str]:
    return {
        CrossingSignal.STUJ: "Stůj",
        CrossingSignal.VOLNO: "Volno",
        CrossingSignal.NONE: tr("none given"),
    }


def healths() -> dict[Health, str]:
    return {
        Health.OK: tr("in order"),
        Health.DEGRADED: tr("degraded state"),
        Health.FAULT: tr("fault state"),
    }


def informations() -> dict[Information, str]:
    return {
        Information.OFF: tr("not given"),
        Information.VISUAL: tr("shown"),
        Information.AUDIBLE: tr("shown and spoken"),
    }


def barriers() -> dict[Barriers, str]:
    return {Barriers.UP: tr("up"), Barriers.MOVING: tr("moving"), Barriers.DOWN: tr("down")}


def supplies() -> dict[Supply, str]:
    return {
        Supply.MAINS: tr("mains"),
        Supply.BATTERY: tr("battery"),
        Supply.FLAT: tr("battery flat"),
    }


def part(name: str) -> str:
    """A part that can fail, such as `lamp A1`."""
    kind, _, which = name.partition(" ")
    kinds = {
        "lamp": tr("lamp"),
        "sound": tr("sound source"),
        "receiver": tr("transmitter's receiver"),
        "info": tr("passenger information"),
        "barriers": tr("barriers"),
        "positive": tr("positive signal"),
    }
    return f"{kinds.get(kind, kind)} {which}".strip()
