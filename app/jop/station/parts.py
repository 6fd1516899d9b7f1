"""Which parts of a station's elements can fail."""

from jop.protocol import parts
from jop.protocol.parts import Part, PartKind
from jop.protocol.terms import ElementKind, SignalType
from jop.station.format import CrossingSpec, StationSpec


def parts_of(spec: StationSpec, element: str, kind: ElementKind | None) -> tuple[Part, ...]:
    """Those of any element but a crossing."""
    match kind:
        case ElementKind.SECTION if spec.sections[element].mechanical_crossing:
            return parts.DETECTION, parts.KEY
        case ElementKind.POINTS | ElementKind.SECTION:
            return (parts.DETECTION,)
        case ElementKind.SIGNAL if spec.signals[element].type in (
            SignalType.ENTRY,
            SignalType.MAIN,
        ):
            return (parts.SIGNAL_LAMP,)
        case ElementKind.LINE if spec.working in ("staffed", "unstaffed"):
            return parts.BLOCK, parts.LINE_CROSSING
        case ElementKind.LINE:
            return (parts.LINE_CROSSING,)
        case ElementKind.STATION:
            return parts.INTERLOCKING, parts.MAINS
    return ()


def parts_of_crossing(spec: CrossingSpec) -> tuple[Part, ...]:
    doubled = (
        Part(kind, mast, channel)
        for kind in (PartKind.LAMP, PartKind.SOUND)
        for mast in spec.masts
        for channel in parts.CHANNELS
    )
    fitted = {
        parts.RECEIVER: True,
        parts.INFORMATION: spec.information,
        parts.BARRIERS: spec.barriers,
        **dict.fromkeys(parts.TIMERS, spec.barriers and spec.barriers.two_timers),
        parts.DETECTOR: spec.obstacle_detector,
    }
    return (*doubled, *(part for part, present in fitted.items() if present))
