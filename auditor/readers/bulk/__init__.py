"""Bulk downloads: the UNFCCC Data Interface, the EEA's and Eurostat's tables, and the World Bank's population."""

from pathlib import PurePosixPath

from auditor.errors import AuditorError
from auditor.readers import limits as limits
from auditor.readers.archives import gunzip
from auditor.readers.bulk import data_interface, european, eurostat, world_bank
from auditor.readers.bulk.download import Download
from auditor.readers.grids import is_workbook
from auditor.readers.grids.decoding import encoding_notices
from auditor.readers.reading import NotInputError, Outcome

_KINDS = {"data-interface": data_interface, "emissions": european, "statistics": eurostat, "population": world_bank}


def read_download(data: bytes, name: str) -> Outcome | None:
    """Read a file, gzipped or not, if it is text with the header of a download; otherwise None."""
    if is_workbook(data := gunzip(data)):
        return None
    try:
        download = Download(data, name)
    except NotInputError:
        return None
    return next((_read(kind, download) for kind in _KINDS if _KINDS[kind].recognises(download)), None)


def read_as(kind: str, data: bytes, name: str, alone: bool) -> Outcome:
    """Read a file that the user gave as a download of this kind."""
    # The World Bank's archive holds two such files beside the figures.
    if not alone and PurePosixPath(name).name.startswith("Metadata_"):
        raise NotInputError("It describes the figures, and holds none.")
    if is_workbook(data := gunzip(data)):
        raise AuditorError("It is a workbook, and statistics are read as text.", "Give the download as CSV.")
    return _read(kind, Download(data, name))


def _read(kind: str, download: Download) -> Outcome:
    outcome = _KINDS[kind].read(download)
    outcome.notices += encoding_notices(download.encoding, download.name)
    return outcome
