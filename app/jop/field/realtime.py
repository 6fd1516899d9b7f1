"""The simulated field in real time, with its traffic and its safe state."""

from collections.abc import Callable, Iterable, Iterator

from jop.backend.clock import StationClock
from jop.protocol.field import Drive, Indication, Output, Show, TellNeighbour, Throw
from jop.protocol.terms import Aspect, CrossingSignal
from jop.simulation.field import Field
from jop.station.model import Station
from jop.traffic.trains import RegularTrains


def safe_outputs(station: Station) -> Iterator[Output]:
    """What equipment gives when nobody commands it: stop at every signal, Stůj everywhere."""
    for signal in station.signals.values():
        yield Show(signal.id, Aspect.OPEN if signal.is_indicator else Aspect.STOP)
    for crossing in station.crossings.values():
        sources = tuple(f"{mast}1" for mast in crossing.spec.masts)
        lowers = crossing.spec.barriers is not None
        yield Drive(crossing.id, True, CrossingSignal.STUJ, sources, barriers_down=lowers)


class RealTimeField:
    def __init__(self, station: Station, *, traffic: bool, trace: Callable[[Output], None]) -> None:
        """`trace` is told each output as the equipment gives it."""
        self.station = station
        self._field = Field(station)
        self._clock = StationClock(0)
        self._wants_traffic = traffic
        self._traffic: RegularTrains | None = None
        self._trace = trace
        self.fall_safe()

    def due_in(self) -> float:
        times = (part.next_due() for part in (self._field, self._traffic) if part)
        return self._clock.seconds_until(min((t for t in times if t is not None), default=None))

    def catch_up(self) -> list[Indication]:
        """Runs to the present, and gives all indications since the last call."""
        field, traffic, now = self._field, self._traffic, self._clock.now()
        while traffic and (due := traffic.next_due()) is not None and due <= now:
            field.advance(due)
            for stimulus in traffic.stimuli(field.now):
                field.stimulate(stimulus)
        field.advance(now)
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
            self._field.apply(output)
            self._trace(output)

    def fall_safe(self) -> None:
        """Gives the safe outputs. A driver who then cannot stop at a signal is not to blame."""
        self._field.advance(self._clock.now())
        self._field.expect_restart()
        self.apply(safe_outputs(self.station))
