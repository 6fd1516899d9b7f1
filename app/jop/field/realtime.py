"""The simulated field in real time, with its traffic and its safe state."""

from collections.abc import Callable, Iterable, Iterator

from jop.backend.clock import StationClock
from jop.protocol.field import Drive, Indication, Output, Show, TellNeighbour, Throw
from jop.protocol.terms import Aspect, CrossingSignal, Millis, millis
from jop.simulation.field import Field
from jop.simulation.world import World
from jop.station.model import Crossing, Station
from jop.traffic.trains import RegularTrains


def safe_outputs(station: Station, world: World) -> Iterator[Output]:
    """What equipment gives when nobody commands it: stop at every signal, Stůj everywhere.

    Barriers that are up wait for their pre-ring time (TS 2.11); `RealTimeField` lowers them then.
    """
    for signal in station.signals.values():
        yield Show(signal.id, Aspect.OPEN if signal.is_indicator else Aspect.STOP)
    for crossing in station.crossings.values():
        yield _stuj(crossing, barriers_down=world.booms[crossing.id].down)


def _stuj(crossing: Crossing, *, barriers_down: bool) -> Drive:
    sources = tuple(f"{mast}1" for mast in crossing.spec.masts)
    return Drive(crossing.id, True, CrossingSignal.STUJ, sources, barriers_down=barriers_down)


class RealTimeField:
    def __init__(self, station: Station, *, traffic: bool, trace: Callable[[Output], None]) -> None:
        """`trace` is told each output as the equipment gives it."""
        self.station = station
        self._field = Field(station)
        self._clock = StationClock(0)
        self._wants_traffic = traffic
        self._traffic: RegularTrains | None = None
        self._trace = trace
        self._lowering: dict[str, Millis] = {}
        """When the barriers of each crossing that nobody commands are to start down."""
        self.fall_safe()

    def due_in(self) -> float:
        times = [part.next_due() for part in (self._field, self._traffic) if part]
        times += self._lowering.values()
        return self._clock.seconds_until(min((t for t in times if t is not None), default=None))

    def catch_up(self) -> list[Indication]:
        """Runs to the present, and gives all indications since the last call."""
        field, traffic, now = self._field, self._traffic, self._clock.now()
        while traffic and (due := traffic.next_due()) is not None and due <= now:
            field.advance(due)
            for stimulus in traffic.stimuli(field.now):
                field.stimulate(stimulus)
        field.advance(now)
        due_down = [name for name, time in self._lowering.items() if time <= now]
        self.apply(_stuj(self.station.crossings[name], barriers_down=True) for name in due_down)
        return field.take_indications()

    def report(self) -> list[Indication]:
        """The full report. Traffic begins with the first, when neighbours learn their direction."""
        self.catch_up()
        if self._wants_traffic and self._traffic is None:
            self._traffic = RegularTrains(self.station)
            self._traffic.resume(self._field.now, {})
        return self._field.report()

    def has(self, output: Output) -> bool:
        station = self.station
        match output:
            case Show():
                return output.signal in station.signals
            case Drive():
                return output.crossing in station.crossings
            case Throw():
                return output.points in station.points
            case TellNeighbour():
                return output.line in station.lines

    def apply(self, outputs: Iterable[Output]) -> None:
        self._field.advance(self._clock.now())
        for output in outputs:
            if isinstance(output, Drive):
                self._lowering.pop(output.crossing, None)
            self._field.apply(output)
            self._trace(output)

    def fall_safe(self) -> None:
        """Gives the safe outputs. A driver who then cannot stop at a signal is not to blame."""
        self._field.advance(self._clock.now())
        self._field.expect_restart()
        world = self._field.world
        self.apply(safe_outputs(self.station, world))
        for name, crossing in self.station.crossings.items():
            if crossing.spec.barriers and not world.booms[name].down:
                self._lowering[name] = self._field.now + millis(crossing.spec.barriers.pre_ring)
