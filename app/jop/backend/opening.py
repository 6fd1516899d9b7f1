"""Opens a station's journal for a backend, and settles how it carries on from what is there."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import msgspec

from jop.backend import log as logs
from jop.backend.calendar import TOLERANCE, date_at_start, origin_for, spell_step
from jop.backend.log import log
from jop.dates import MILLISECOND, local
from jop.engine.carry_over import carried_over, is_same_station
from jop.errors import InputError
from jop.journal.folder import GAP, LOCK, own_files, remove
from jop.journal.reader import JournalReader
from jop.journal.schema import DamageError, Header
from jop.journal.writer import Appender, Opening, is_same_file
from jop.language import msg, translated
from jop.loading import station_from_text
from jop.protocol.record import NoticeKind
from jop.station.model import Station
from jop.text import printable

ACCEPT = "--accept-loss"
_LOSSES = (NoticeKind.GAP, NoticeKind.LOSS_ACCEPTED)


@contextmanager
def opened(
    folder: Path, station: Station, header: Header, *, simulated: bool, accept_loss: bool
) -> Iterator[Appender]:
    """Begins or carries on the folder's journal. A start that fails leaves no new one behind."""
    continuation = _Continuation(station, header, simulated, accept_loss)
    had_folder, journal = folder.exists(), None
    try:
        with Appender(folder, header, continuation.prepare) as journal:
            if not journal.is_new:
                journal.origin = continuation.origin
            yield journal
    finally:
        if journal and journal.is_new and journal.head.last.number == 0:
            remove(*own_files(folder), folder / LOCK, folder / logs.FILE)
        if not had_folder:
            with suppress(OSError):
                folder.rmdir()


@contextmanager
def recovering(journal: Path) -> Iterator[None]:
    """Within it, a journal's saved rows are taken up. Rows that do not fit count as damage."""
    try:
        yield
    except (msgspec.DecodeError, KeyError, IndexError) as error:
        raise DamageError(
            journal, msg("its saved state cannot be used: {error}", error=error)
        ) from None


def tell_of_opening(journal: Appender) -> None:
    """Logs how the last run ended, and what is about to go on record."""
    if journal.had_crashed:
        log.debug("The last run did not stop in order")
    if _is_restored(journal.reader):
        log.warning("The journal has been restored from a backup")
    opening = journal.opening or Opening({})
    changed = [(NoticeKind.STATION_CHANGED, opening.plan.station_file)] if opening.plan else []
    for kind, detail in (*changed, *opening.notices):
        log.warning("%s", kind.text.format(detail=detail))


def _is_restored(reader: JournalReader) -> bool:
    """Whether a backup has been put back since the last run. An archiving may have followed."""
    latest = reader.entries(after=reader.head().last.number - 2)
    kinds = [entry.notice and entry.notice.kind for entry in latest]
    return NoticeKind.RESTORED in kinds and NoticeKind.STARTED not in kinds


class _Continuation:
    def __init__(self, station: Station, header: Header, simulated: bool, accepts: bool) -> None:
        self._station, self._header = station, header
        self._simulated, self._accepts = simulated, accepts
        self.origin = header.origin

    def prepare(self, reader: JournalReader) -> Opening:
        opening = self._for_station(reader)
        notices = (*opening.notices, *self._gaps(reader), *self._follow_clock(reader))
        has_gap = _is_restored(reader) or any(kind in _LOSSES for kind, _ in notices)
        return opening._replace(notices=notices, has_gap=has_gap)

    def _for_station(self, reader: JournalReader) -> Opening:
        recorded = reader.latest_header()
        if is_same_file(recorded, self._header):
            return Opening(reader.memory())
        with recovering(reader.path):
            old = station_from_text(recorded.station_text)
            if not is_same_station(old, self._station):
                cause = msg(
                    "is the journal of another station, {station}, and was recorded with a "
                    "different station file ({station_file}); name another folder",
                    station=old.name,
                    station_file=recorded.station_file,
                )
                raise InputError.at(reader.path, None, cause)
            memory, losses = carried_over(reader.memory(), old, self._station)
        if losses and not self._accepts:
            cause = msg(
                "{station_file} has changed, and has no place for what is in force:",
                station_file=self._header.station_file,
            )
            advice = msg(
                "End that under the former file, or start with {flag} to drop it.", flag=ACCEPT
            )
            lines = (cause, *(f"  {printable(translated(each))}" for each in losses), advice)
            raise InputError.at(reader.path, None, "\n".join(lines))
        return Opening(
            memory, tuple((NoticeKind.LOSS_ACCEPTED, str(each)) for each in losses), self._header
        )

    def _gaps(self, reader: JournalReader) -> Iterator[tuple[NoticeKind, str]]:
        if not self._accepts:
            reader.require_its_log(
                msg("restore a backup, or start with {flag} to do without them", flag=ACCEPT)
            )
        if reader.lacks_its_log() or reader.path.with_name(GAP).exists():
            last = reader.last_entry()
            yield NoticeKind.GAP, f"{local(last.time if last else reader.origin):%Y-%m-%d %H:%M:%S}"

    def _follow_clock(self, reader: JournalReader) -> Iterator[tuple[NoticeKind, str]]:
        """Dates the clock anew. It carries on from the journal: time spent down does not count."""
        head = reader.head()
        shown = local(head.origin) + head.clock * MILLISECOND
        date = date_at_start(shown, reader.last_entry(), simulated=self._simulated)
        self.origin = origin_for(date, head.clock)
        if shown - date >= TOLERANCE and head.last.number:
            yield NoticeKind.DATE_STEPPED, spell_step(date - shown)
