"""Every symbol and state of the picture, with what it means."""

from typing import Any, TypeAlias

from PySide6.QtCore import QObject

from jop.protocol.states import Cause, CauseKind
from jop.protocol.terms import (
    Aspect,
    Barriers,
    CrossingSignal,
    Health,
    Lie,
    Lock,
    Occupancy,
    SignalType,
    Supply,
)
from jop.workstation.diagram import samples
from jop.workstation.diagram.samples import TRACK, sample
from jop.workstation.diagram.scene import Scene

Entries: TypeAlias = dict[str, Scene]


class Catalogue(QObject):
    def groups(self) -> dict[str, Entries]:
        return {
            self.tr("Sections"): self._sections(),
            self.tr("Points and derailers"): self._points(),
            self.tr("Signals"): self._signals(),
            self.tr("Crossings"): self._crossings(),
            self.tr("Lines and the station"): self._places(),
            self.tr("Any element"): self._common(),
        }

    def _sections(self) -> Entries:
        track, occupied = samples.track(), Occupancy.OCCUPIED
        return {
            self.tr("Free, with its track number"): sample(samples.track(number="1")),
            self.tr("Occupied"): sample(track, occupancy=occupied),
            self.tr("Locked in a train route"): sample(track, lock=Lock.TRAIN),
            self.tr("Locked in a shunting route"): sample(track, lock=Lock.SHUNT),
            self.tr("Emergency lock"): sample(track, lock=Lock.EMERGENCY),
            self.tr("Marked for NUZ (blinks)"): sample(track, lock=Lock.TRAIN, marked=True),
            self.tr("Detection lost; counts as occupied"): sample(
                track, occupancy=Occupancy.UNKNOWN
            ),
            self.tr("No train detection"): sample(samples.track(detected=False)),
            self.tr("A moving train and its direction"): sample(
                track, [samples.train()], occupancy=occupied
            ),
            self.tr("A standing train"): sample(
                track, [samples.train(standing=True)], occupancy=occupied
            ),
            self.tr("Buffer stop"): sample(samples.track(buffer=True)),
            self.tr("Platform, with its number"): sample(samples.platform()),
        }

    def _points(self) -> Entries:
        points, derailer = samples.points(), samples.derailer()
        return {
            self.tr("Set straight"): sample(points),
            self.tr("Set diverging"): sample(points, position=Lie.MINUS),
            self.tr("Being thrown"): sample(points, position=Lie.MOVING),
            self.tr("Position not detected"): sample(points, position=Lie.LOST),
            self.tr("Locked by ZAV"): sample(points, clamped=True),
            self.tr("Self-restoring points"): sample(samples.points(self_restoring=True)),
            self.tr("Derailer on the rail"): sample(derailer),
            self.tr("Derailer off the rail"): sample(derailer, position=Lie.MINUS),
        }

    def _signals(self) -> Entries:
        main, shunt = samples.signal(), samples.signal(SignalType.SHUNT)
        indicator = samples.signal(SignalType.INDICATOR)
        return {
            self.tr("Main signal at stop"): sample(main),
            self.tr("Proceed"): sample(main, aspect=Aspect.PROCEED),
            self.tr("Main signal allows shunting"): sample(main, aspect=Aspect.SHUNT),
            self.tr("Calling-on aspect (blinks)"): sample(main, aspect=Aspect.CALLING_ON),
            self.tr("Main signal locked at stop"): sample(main, locked=True),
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
            self.tr("Repeating crossing indicator"): sample(samples.signal(SignalType.REPEATER)),
        }

    def _crossings(self) -> Entries:
        road, stuj = samples.crossing(), CrossingSignal.STUJ

        def closed(**state: Any) -> Scene:
            return sample(road, signal=stuj, warning_time_run=True, **state)

        return {
            self.tr("Open"): sample(road),
            self.tr("Stůj, until the approach time has run (blinks)"): sample(road, signal=stuj),
            self.tr("Stůj"): closed(),
            self.tr("Closed by UZ"): closed(causes=(Cause(CauseKind.UZ, 0),)),
            self.tr("Emergency opening"): sample(road, opened=True),
            self.tr("Degraded state"): sample(road, health=Health.DEGRADED),
            self.tr("Fault state"): sample(road, health=Health.FAULT),
            self.tr("Track excluded by VOP"): sample(road, excluded=(TRACK,)),
            self.tr("Volno is sounding"): sample(road, signal=CrossingSignal.VOLNO),
            self.tr("Annulment"): sample(road, annulled=(TRACK,)),
            self.tr("Positive signal of a road crossing"): sample(road, positive=True),
            self.tr("Barriers up"): sample(road, barriers=Barriers.UP),
            self.tr("Barriers moving (blinks)"): closed(barriers=Barriers.MOVING),
            self.tr("Barriers down"): closed(barriers=Barriers.DOWN),
            self.tr("Closed ends: another crossing follows"): sample(
                samples.crossing(closed_ends=True)
            ),
        }

    def _places(self) -> Entries:
        line, office = samples.line(), samples.office(self.tr("Station"))
        return {
            self.tr("Line direction"): sample(line),
            self.tr("Line direction locked"): sample(line, locked=True),
            self.tr("We ask for the direction (blinks)"): sample(line, asking=True),
            self.tr("The neighbour asks for the direction"): sample(line, asked=True),
            self.tr("This desk controls the station"): sample(office),
            self.tr("Nobody controls it"): sample(office, holder="nobody"),
            self.tr("Another desk controls it"): sample(office, holder="other"),
            self.tr("The interlocking has failed"): sample(office, failed=True),
            self.tr("Running on battery"): sample(office, supply=Supply.BATTERY),
            self.tr("The battery is flat"): sample(office, supply=Supply.FLAT),
        }

    def _common(self) -> Entries:
        return {
            self.tr("Note (STIT)"): sample(samples.track(), note="note"),
            self.tr("Possession (VYL)"): sample(samples.track(), possession="possession"),
            self.tr("No link: nothing shown is valid"): sample(samples.signal(), live=False),
        }
