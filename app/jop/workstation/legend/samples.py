"""The legend's samples: tiny diagrams with one symbol in one state, and their captions."""

from collections.abc import Iterable
from typing import Any, TypeAlias

from msgspec.structs import replace
from PySide6.QtCore import QObject

from jop.protocol.actions import Order
from jop.protocol.diagram import (
    LETTER,
    MODES_WIDTH,
    ROAD,
    BladeShape,
    Box,
    Caption,
    CrossingShape,
    Diagram,
    Fork,
    LineShape,
    OfficeShape,
    PlatformShape,
    PointsShape,
    Road,
    SectionShape,
    SignalShape,
    Stretch,
    road_name,
)
from jop.protocol.states import Cause, CauseKind, NumberState, TrainState
from jop.protocol.terms import (
    STATION,
    Aspect,
    Barriers,
    CrossingKind,
    CrossingSignal,
    Direction,
    Health,
    Lie,
    Lock,
    Occupancy,
    Position,
    SignalType,
    Supply,
)
from jop.workstation.diagram.looks import Holder, Label, Situation
from jop.workstation.diagram.marks import Mark
from jop.workstation.diagram.pointing import ring_marks, sleeve_marks
from jop.workstation.diagram.scene import Scene, rest_states

SUBJECT = "subject"
TRACK = "track"

_WIDE = Box(-5, -1, 5, 1)
_TALL = Box(-5, -1.6, 5, 1.6)
_LEFT, _MIDDLE, _RIGHT = (-4.0, 0.0), (0.0, 0.0), (4.0, 0.0)
_PLAIN = Stretch((_LEFT, _RIGHT))

Entries: TypeAlias = dict[str, Scene]


def _section(name: str, *stretches: Stretch, **traits: Any) -> tuple[SectionShape]:
    berth = Box.around(_MIDDLE, 6)
    return (SectionShape(id=name, label=name, stretches=stretches, berth=berth, **traits),)


def _track_diagram(*, number: str = "", detected: bool = True, buffer: bool = False) -> Diagram:
    stretch = replace(_PLAIN, buffers=(False, buffer))
    caption = Caption(number, _MIDDLE) if number else None
    return Diagram(
        "", _WIDE, sections=_section(SUBJECT, stretch, number=caption, detected=detected)
    )


def _points_diagram(*, self_restoring: bool = False) -> Diagram:
    shape = PointsShape(
        id=SUBJECT,
        label="1",
        captions=(Caption("1", (0, 1)),),
        blades=(BladeShape(_MIDDLE, TRACK, ((-0.5, 0), (0.5, 0), (0.5, -0.5))),),
        self_restoring=self_restoring,
    )
    section = _section(
        TRACK,
        Stretch((_MIDDLE, _LEFT), (Fork(SUBJECT), None)),
        Stretch((_MIDDLE, _RIGHT), (Fork(SUBJECT, Position.PLUS), None)),
        Stretch((_MIDDLE, (1, -1), (4, -1)), (Fork(SUBJECT, Position.MINUS), None)),
    )
    return Diagram("", _TALL, sections=section, points=(shape,))


def _derailer_diagram() -> Diagram:
    blade = BladeShape(_MIDDLE, TRACK, ((-0.5, 0), (0.5, 0)))
    shape = PointsShape(id=SUBJECT, label="Vk1", blades=(blade,), derailer=True)
    return Diagram("", _WIDE, sections=_section(TRACK, _PLAIN), points=(shape,))


def _signal_diagram(kind: SignalType = SignalType.MAIN) -> Diagram:
    main = kind is SignalType.MAIN
    shape = SignalShape(
        id=SUBJECT, label="L", at=_MIDDLE, direction=Direction.L, type=kind, main=main
    )
    return Diagram("", _WIDE, sections=_section(TRACK, _PLAIN), signals=(shape,))


def _crossing_diagram(kind: CrossingKind = CrossingKind.VZPK, *, ends: bool = False) -> Diagram:
    name = ("VZPK1",) if kind is CrossingKind.VZPK else road_name("P1", 1.5)
    left, rows = -1.25, (-2.35, -1.25)
    shape = CrossingShape(
        id=SUBJECT,
        label=name[0],
        captions=tuple(
            Caption(line, (left + len(line) * LETTER / 2, row))
            for line, row in zip(name, rows, strict=False)
        ),
        kind=kind,
        km=1.5,
        header=" ".join(name),
        road=Road(Box.around((-3.25, 0), ROAD, 5), {TRACK: 0}, ends),
        badges=tuple((left + 0.5 + n, -1 if len(name) == 1 else 1.1) for n in range(6)),
    )
    track = _section(TRACK, Stretch(((-5.5, 0), (5.5, 0))))
    return Diagram("", Box(-6, -3.05, 6, 3.05), sections=track, crossings=(shape,))


def _line_diagram() -> Diagram:
    shape = LineShape(id=SUBJECT, label=SUBJECT, arrow=_MIDDLE, outward=Direction.S)
    return Diagram("", _WIDE, lines=(shape,))


def _office_diagram(name: str) -> Diagram:
    captions, box = (Caption(name, _MIDDLE),), Box.around(_MIDDLE, 9.25, 2)
    return Diagram("", _WIDE, OfficeShape(id=STATION, label=name, captions=captions, box=box))


def _modes_diagram() -> Diagram:
    """The modes alone; their office lies out of view."""
    modes = Box.around(_MIDDLE, MODES_WIDTH)
    office = OfficeShape(id=STATION, label=STATION, box=Box.around((0, -5), 4, 2), modes=modes)
    return Diagram("", modes.grown(0.3, 0.5), office)


def _platform_diagram() -> Diagram:
    bar = PlatformShape(Box.around(_MIDDLE, 8), Caption("1", _MIDDLE))
    return Diagram("", _WIDE, platforms=(bar,))


def _train(*, standing: bool = False) -> TrainState:
    return TrainState(
        id="train", number="4701", section=SUBJECT, direction=Direction.L, km=0, standing=standing
    )


def sample(
    diagram: Diagram,
    trains: Iterable[Label] = (),
    *,
    live: bool = True,
    holder: Holder = "ours",
    selected: Lock | None = None,
    incident: bool = False,
    **state: Any,
) -> Scene:
    """A diagram at rest, but for the given fields of its subject's state."""
    selection = {SUBJECT: selected} if selected else {}
    marked = frozenset([SUBJECT] * incident)
    scene = Scene(
        diagram, Situation(incidents=marked, live=live, holder=holder, selection=selection)
    )
    states = rest_states(diagram)
    subject = SUBJECT if SUBJECT in states else STATION
    states[subject] = replace(states[subject], **state)
    scene.take_states([*states.values(), *trains])
    return scene


def _pointed(diagram: Diagram, marks: Iterable[Mark]) -> Scene:
    scene = sample(diagram)
    scene.put("@pointers", marks)
    return scene


class SymbolSamples(QObject):
    """The samples by group and caption. It is a QObject so that its texts are translated."""

    def groups(self) -> dict[str, Entries]:
        return {
            self.tr("Sections"): self._sections(),
            self.tr("Points and derailers"): self._points(),
            self.tr("Signals"): self._signals(),
            self.tr("Crossings"): self.crossings(),
            self.tr("Lines and the station"): self._places(),
            self.tr("The command stack"): self._stack(),
            self.tr("Any element"): self._common(),
        }

    def _sections(self) -> Entries:
        track, occupied = _track_diagram(), Occupancy.OCCUPIED
        return {
            self.tr("Free, with its track number"): sample(_track_diagram(number="1")),
            self.tr("Occupied"): sample(track, occupancy=occupied),
            self.tr("Locked in a train route"): sample(track, lock=Lock.TRAIN),
            self.tr("Locked in a shunting route"): sample(track, lock=Lock.SHUNT),
            self.tr("Emergency lock"): sample(track, lock=Lock.EMERGENCY),
            self.tr("Marked for NUZ (blinks)"): sample(track, lock=Lock.TRAIN, marked=True),
            self.tr("Detection lost; counts as occupied"): sample(
                track, occupancy=Occupancy.UNKNOWN
            ),
            self.tr("No train detection"): sample(_track_diagram(detected=False)),
            self.tr("A moving train and its direction"): sample(
                track, [_train()], occupancy=occupied
            ),
            self.tr("A standing train"): sample(track, [_train(standing=True)], occupancy=occupied),
            self.tr("A train's number with no known direction"): sample(
                track,
                [NumberState(id="number", number="4701", section=SUBJECT)],
                occupancy=occupied,
            ),
            self.tr("Buffer stop"): sample(_track_diagram(buffer=True)),
            self.tr("Platform, with its number"): sample(_platform_diagram()),
        }

    def _points(self) -> Entries:
        points, derailer = _points_diagram(), _derailer_diagram()
        return {
            self.tr("Set straight, with its number"): sample(points),
            self.tr("Set diverging"): sample(points, position=Lie.MINUS),
            self.tr("Being thrown"): sample(points, position=Lie.MOVING),
            self.tr("Position not detected"): sample(points, position=Lie.LOST),
            self.tr("Locked by ZAV"): sample(points, clamped=True),
            self.tr("Self-restoring points"): sample(_points_diagram(self_restoring=True)),
            self.tr("Derailer on the rail"): sample(derailer),
            self.tr("Derailer off the rail"): sample(derailer, position=Lie.MINUS),
        }

    def _signals(self) -> Entries:
        main, shunt = _signal_diagram(), _signal_diagram(SignalType.SHUNT)
        indicator = _signal_diagram(SignalType.INDICATOR)
        return {
            self.tr("Main signal at stop"): sample(main),
            self.tr("Proceed"): sample(main, aspect=Aspect.PROCEED),
            self.tr("Main signal allows shunting"): sample(main, aspect=Aspect.SHUNT),
            self.tr("Calling-on aspect (blinks)"): sample(main, aspect=Aspect.CALLING_ON),
            self.tr("Main signal locked at stop"): sample(main, locked=True),
            self.tr("The signal is dark"): sample(main, dark=True),
            self.tr("Shunting signal at stop"): sample(shunt),
            self.tr("Shunting signal allows shunting"): sample(shunt, aspect=Aspect.SHUNT),
            self.tr("Shunting signal locked"): sample(shunt, locked=True),
            self.tr("Selected for a train route"): sample(main, selected=Lock.TRAIN),
            self.tr("Selected for a shunting route"): sample(main, selected=Lock.SHUNT),
            self.tr("Selected for an emergency route"): sample(main, selected=Lock.EMERGENCY),
            self.tr("Crossing indicator shows open"): sample(indicator, aspect=Aspect.OPEN),
            self.tr("Crossing indicator shows closed"): sample(indicator, aspect=Aspect.CLOSED),
            self.tr("Crossing indicator shows closed, flashing"): sample(
                indicator, aspect=Aspect.CLOSED_FLASHING
            ),
            self.tr("Repeating crossing indicator"): sample(_signal_diagram(SignalType.REPEATER)),
        }

    def crossings(self) -> Entries:
        vzpk, road = _crossing_diagram(), _crossing_diagram(CrossingKind.ROAD)
        stuj, degraded, fault = CrossingSignal.STUJ, Health.DEGRADED, Health.FAULT

        def closed(**state: Any) -> Scene:
            return sample(vzpk, signal=stuj, warning_time_run=True, **state)

        return {
            self.tr("Open"): sample(vzpk),
            self.tr("Volno is sounding"): sample(vzpk, signal=CrossingSignal.VOLNO),
            self.tr("Stůj, until the approach time has run (blinks)"): sample(vzpk, signal=stuj),
            self.tr("Stůj"): closed(),
            self.tr("Closed by UZ"): closed(causes=(Cause(CauseKind.UZ, 0),)),
            self.tr("Closed on the emergency panel"): closed(causes=(Cause(CauseKind.PANEL, 0),)),
            self.tr("Closed at the local control box"): closed(causes=(Cause(CauseKind.BOX, 0),)),
            self.tr("Emergency opening"): sample(vzpk, opened=True),
            self.tr("Degraded state"): sample(vzpk, health=degraded),
            self.tr("Stůj in the degraded state"): closed(health=degraded),
            self.tr("Fault state"): sample(vzpk, health=fault),
            self.tr("Stůj in the fault state"): sample(vzpk, signal=stuj, health=fault),
            self.tr("State unknown: no link"): sample(vzpk, live=False),
            self.tr("Track excluded by VOP"): sample(vzpk, excluded=(TRACK,)),
            self.tr("Annulment: a leaving train gives no Stůj"): sample(vzpk, annulled=(TRACK,)),
            self.tr("Barriers up"): sample(vzpk, barriers=Barriers.UP),
            self.tr("Barriers moving (blinks)"): closed(barriers=Barriers.MOVING),
            self.tr("Barriers down"): closed(barriers=Barriers.DOWN),
            self.tr("Closed ends: another crossing follows"): sample(_crossing_diagram(ends=True)),
            self.tr("Positive signal of a road crossing"): sample(road, positive=True),
        }

    def _stack(self) -> Entries:
        modes, routes = _modes_diagram(), (Order("VC", SUBJECT),) * 2
        return {
            self.tr("PV: routes are set directly. L is the odd direction."): sample(modes),
            self.tr("VZ: routes are queued; two are waiting. EZ edits them."): sample(
                modes, queueing=True, stack=routes
            ),
        }

    def _places(self) -> Entries:
        line, office = _line_diagram(), _office_diagram(self.tr("Station"))
        return {
            self.tr("Line direction"): sample(line),
            self.tr("Line direction locked"): sample(line, locked=True),
            self.tr("We ask for the direction (blinks)"): sample(line, asking=True),
            self.tr("The neighbour asks for the direction"): sample(line, asked=True),
            self.tr("The line block has failed"): sample(line, failed=True),
            self.tr("This desk controls the station"): sample(office),
            self.tr("Nobody controls it"): sample(office, holder="nobody"),
            self.tr("Another desk controls it"): sample(office, holder="other"),
            self.tr("The interlocking has failed"): sample(office, failed=True),
            self.tr("Running on battery"): sample(office, supply=Supply.BATTERY),
            self.tr("The battery is flat"): sample(office, supply=Supply.FLAT),
        }

    def _common(self) -> Entries:
        signal, track = replace(_signal_diagram(), bounds=_TALL), _track_diagram()
        return {
            self.tr("The guide points here"): _pointed(
                signal, ring_marks(signal, Box.around(_MIDDLE))
            ),
            self.tr("The track that a menu's row is about"): _pointed(
                track, sleeve_marks(track, track.sections)
            ),
            self.tr("Note (STIT)"): sample(_track_diagram(), note="note"),
            self.tr("Possession (VYL)"): sample(_track_diagram(), possession="possession"),
            self.tr("The place of an incident (blinks)"): sample(
                replace(_derailer_diagram(), bounds=Box(-5, -2.1, 5, 2.1)), incident=True
            ),
            self.tr("No link: nothing shown is valid"): sample(_signal_diagram(), live=False),
        }
