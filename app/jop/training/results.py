"""Past results. One line of JSON each, so that a crash can spoil none but the last."""

from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

import msgspec

from jop.errors import InputError
from jop.files import sync, sync_folder
from jop.language import msg, reason_of
from jop.paths import user_data
from jop.protocol.training import Assessment, PastResult
from jop.text import fold

FORMAT = 1


def results_file() -> Path:
    return user_data() / "results.jsonl"


def save_result(
    trainee: str, assessment: Assessment, *, guided: bool = False, journal: Path | None = None
) -> PastResult:
    """Appends a result to the file. A second try is never kept as an exam.

    Raises InputError if the file cannot be written.
    """
    folder = str(journal.resolve()) if journal else ""
    guided |= assessment.second_try
    result = PastResult(FORMAT, trainee.strip(), datetime.now(UTC), assessment, guided, folder)
    path = results_file()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("ab") as file:
            # The line end comes first, so that a line cut short does not swallow this one.
            file.write(b"\n" + msgspec.json.encode(result))
            file.flush()
            sync(file.fileno())
        sync_folder(path.parent)
    except OSError as error:
        raise InputError.at(
            path, None, msg("cannot be written: {reason}", reason=reason_of(error))
        ) from None
    return result


def past_results(trainee: str | None = None) -> list[PastResult]:
    """One trainee's or everybody's, oldest first. Lines that this jop cannot read are left out."""
    path, results = results_file(), []
    try:
        lines = path.read_bytes().splitlines() if path.exists() else []
    except OSError as error:
        raise InputError.at(
            path, None, msg("cannot be read: {reason}", reason=reason_of(error))
        ) from None
    for line in lines:
        with suppress(msgspec.DecodeError, UnicodeDecodeError):
            results.append(msgspec.json.decode(line, type=PastResult))
    wanted = (r for r in results if trainee is None or fold(r.trainee) == fold(trainee.strip()))
    return [result for result in wanted if result.format == FORMAT]
