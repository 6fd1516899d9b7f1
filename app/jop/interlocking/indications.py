"""Takes in what the field reports."""

from jop.interlocking import lines, numbers, points, signals, trespass
from jop.interlocking.alarms import raise_alarm, set_alarm
from jop.interlocking.crossing import commands as crossing_commands
from jop.interlocking.crossing import conditions, equipment
from jop.interlocking.site import Site
from jop.protocol import field
from jop.protocol.parts import part_named
from jop.protocol.states import AlarmKind
from jop.protocol.terms import STATION, KeyLock, Occupancy, Supply
from jop.station.addressing import lacks_button, misaddressed
from jop.station.model import Station


def is_about(station: Station, indication: field.Indication) -> bool:
    """Whether the station has what the indication names."""
    match indication:
        case field.Detected(section):
            return section in station.sections
        case field.PointsDetected(name):
            return name in station.points
        case field.PartStatus(element, part):
            return station.supervises(element, part)
        case field.NeighbourSays(line) | field.TrainAnnounced(line):
            return line in station.lines
        case field.TrainSeen(section=section, passed_at_stop=signal):
            is_placed = section is None or section in station.sections
            return is_placed and (signal is None or signal in station.signals)
        case field.DriverRequest(name, track, direction):
            crossing = station.crossings.get(name)
            return crossing is not None and not misaddressed(crossing, track, direction)
        case field.PanelNup(name) | field.BoxButton(name):
            return name in station.crossings and not lacks_button(
                station.crossings[name], indication
            )
        case field.AreaDetected(name):
            return name in station.crossings and station.crossings[name].spec.obstacle_detector
        case field.KeyDetected(name):
            return name in station.sections and bool(
                station.sections[name].spec.mechanical_crossing
            )
        case field.SupplyStatus() | field.FieldStatus():
            return True
        case _:
            return indication.crossing in station.crossings


def take(site: Site, indication: field.Indication) -> None:
    match indication:
        case field.Detected(section, occupancy):
            _detect(site, section, occupancy)
        case field.PointsDetected():
            points.detect(site, indication)
        case field.PartStatus(element, _, failed) if element == STATION:
            site.whole.change(STATION, broken=failed)
        case field.PartStatus(element, _, failed) if element in site.station.signals:
            signals.set_dark(site, element, failed)
        case field.PartStatus(element, _, failed) if element in site.station.lines:
            site.lines.change(element, failed=failed)
            set_alarm(site, element, AlarmKind.BLOCK, failed)
        case field.PartStatus(element, part, failed):
            equipment.set_part(site, element, part_named(part), failed)
        case field.BarriersDetected(crossing, position):
            site.equipment.change(crossing, barriers=position)
        case field.AreaDetected(crossing, area):
            conditions.set_area(site, crossing, area)
        case field.KeyDetected(section, key):
            conditions.set_key(site, section, key)
        case field.SupplyStatus(supply):
            site.whole.change(STATION, supply=supply)
        case field.FieldStatus(connected):
            _set_field(site, connected)
        case field.NeighbourSays():
            lines.hear(site, indication)
        case field.TrainSeen():
            numbers.describe(site, indication)
            if indication.passed_at_stop:
                signal, number = indication.passed_at_stop, indication.number
                raise_alarm(site, signal, AlarmKind.PASSED_AT_STOP, number)
        case field.TrainAnnounced():
            numbers.announce(site, indication)
        case _:
            _press(site, indication)


def _press(site: Site, button: field.CrossingButton) -> None:
    match button:
        case field.Transmitter():
            equipment.receive_transmitter(site, button)
        case field.DriverRequest():
            crossing_commands.request(site, button)
        case field.PanelButton():
            crossing_commands.press_panel(site, button)
        case field.PanelNup():
            crossing_commands.pull_nup(site, button)
        case field.BoxButton():
            crossing_commands.press_box(site, button)
        case field.MastButton(crossing, mast):
            equipment.mute_neighbour(site, site.station.crossings[crossing], mast)


def supervise_station(site: Site, station: str) -> None:
    """Follows the power supply and the interlocking's health, and raises their alarms.

    TS 3.21: on the battery the station works on. With it flat, the interlocking has failed.
    """
    whole = site.whole[station]
    failed = whole.broken or whole.supply is Supply.FLAT
    on_battery = whole.supply is not Supply.MAINS
    if failed != (whole.failed_since is not None):
        site.whole.change(station, failed_since=site.now if failed else None)
    if on_battery != (whole.battery_since is not None):
        site.whole.change(station, battery_since=site.now if on_battery else None)
    set_alarm(site, station, AlarmKind.INTERLOCKING, failed)
    set_alarm(site, station, AlarmKind.MAINS, on_battery)
    set_alarm(site, station, AlarmKind.FIELD, whole.field_lost)


def _detect(site: Site, section: str, occupancy: Occupancy) -> None:
    before = site.sections[section].occupancy
    if occupancy is not before and site.is_detected(section):
        site.turned = (section, before)
        site.sections.change(section, occupancy=occupancy)
        if occupancy is Occupancy.FREE:
            site.sections.change(section, arrival=None)
        elif (before, occupancy) == (Occupancy.FREE, Occupancy.OCCUPIED):
            trespass.check(site, section)
        numbers.step(site, section)


def _set_field(site: Site, connected: bool) -> None:
    site.whole.change(STATION, field_lost=not connected, awaits_report=False)
    if not connected:
        for section in site.sections:
            site.sections.change(section, occupancy=Occupancy.UNKNOWN, key_lock=KeyLock.UNKNOWN)
        for name in site.equipment:
            site.equipment.change(name, area=Occupancy.UNKNOWN)
        for name in site.points:
            site.points.change(name, detected=None, thrown=None, reported=False)
        for train in site.trains:
            site.trains.put(train, None)
