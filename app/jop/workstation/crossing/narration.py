"""What a pedestrian sees and hears, in words: colour and sound are never the only cues."""

from jop.protocol.states import CrossingState
from jop.protocol.terms import Barriers, CrossingSignal, Information
from jop.workstation.language import tr
from jop.workstation.status.words import part


def beat_of(state: CrossingState | None) -> CrossingSignal:
    """What can be heard, which is nothing while no source sounds or the state is not known."""
    return state.beat if state and state.sources else CrossingSignal.NONE


def headline(state: CrossingState | None) -> str:
    if state is None:
        return tr("No link: the state is not known")
    if state.signal is CrossingSignal.STUJ:
        return tr("Stůj: do not cross")
    if state.signal is CrossingSignal.VOLNO:
        return tr("Volno: you may cross")
    return tr("Positive signal: no train is near") if state.positive else tr("No signal is given")


def details(state: CrossingState) -> list[str]:
    beats = {
        CrossingSignal.STUJ: tr("Slow beat (Stůj) from {sources}."),
        CrossingSignal.VOLNO: tr("Fast beat (Volno) from {sources}."),
        CrossingSignal.NONE: tr("No beat."),
    }
    barriers = {
        Barriers.UP: tr("The barriers are up."),
        Barriers.MOVING: tr("The barriers are moving."),
        Barriers.DOWN: tr("The barriers are down."),
    }
    lines = [beats[beat_of(state)].format(sources=", ".join(state.sources))]
    if state.barriers:
        lines.append(barriers[state.barriers])
    if state.info is Information.AUDIBLE and "info" not in state.failed:
        lines.append(tr("Spoken: “A train is arriving.”"))
    if state.announcement:
        lines.append(tr("Spoken: “This crossing leads over a siding, under supervision.”"))
    if state.failed:
        lines.append(tr("Failed: {parts}.").format(parts=", ".join(map(part, state.failed))))
    return lines
