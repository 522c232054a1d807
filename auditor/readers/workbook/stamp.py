"""The Party, submission and year that a sheet is stamped with."""

import re
from dataclasses import dataclass

from auditor.readers.grids.sheet import Position, Sheet
from auditor.readers.labels import plain, show
from auditor.reference import parties

_YEAR = r"(19[5-9]\d|20\d\d)"
_SUBMISSION = r"(199\d|20\d\d)"
# A fourth letter, as in GBRJ, tells the filings of one Party apart.
_PARTY = r"([a-z]{3})[a-z]?"
_VERSION = r"(?:[ _-]*v ?(\d{1,4}(?:\.\d{1,4})*))?"
_INVENTORY = re.compile(rf"(?:inventory(?: year)?:? ?)?{_YEAR}(?:\.0)?")
_PERIOD = re.compile(rf"(?:inventory:? ?)?(?:{_YEAR} ?[-–] ?\d{{2,4}}|base year)")
_CRF = re.compile(rf"submission:? ?{_SUBMISSION}{_VERSION}")
_CRT = re.compile(rf"{_PARTY}-crt-{_SUBMISSION}{_VERSION}")
_FILE_NAMES = (
    re.compile(rf"{_PARTY}-crt-{_SUBMISSION}-v[\d.]+-{_YEAR}(?!\d)"),
    re.compile(rf"{_PARTY}[_-]{_SUBMISSION}[_-]{_YEAR}(?!\d)"),
)


@dataclass(frozen=True)
class Stamp:
    party: str | None = None
    submission: int | None = None
    year: int | None = None
    version: tuple[int, ...] = ()

    def contradicts(self, other: "Stamp") -> bool:
        pairs = ((self.party, other.party), (self.submission, other.submission), (self.year, other.year))
        return any(mine and theirs and mine != theirs for mine, theirs in pairs)

    def completed_by(self, other: "Stamp") -> "Stamp":
        return Stamp(
            self.party or other.party,
            self.submission or other.submission,
            self.year or other.year,
            self.version or other.version,
        )

    def __str__(self) -> str:
        parts = (self.party, self.submission and f"submission {self.submission}", self.year and f"year {self.year}")
        return ", ".join(part for part in parts if part)


def read_stamp(sheet: Sheet, header_row: int) -> Stamp:
    """Read what stands above the header. Placeholders such as "Year" and "Country" say nothing."""
    stamp, named = Stamp(), None
    for _, _, content in sheet.filled(0, header_row):
        text = plain(content)
        if match := _CRT.match(text):
            stamp = Stamp(match[1].upper(), int(match[2]), None, _version(match[3])).completed_by(stamp)
        elif match := _CRF.match(text):
            stamp = stamp.completed_by(Stamp(None, int(match[1]), None, _version(match[2])))
        elif match := _INVENTORY.fullmatch(text):
            stamp = stamp.completed_by(Stamp(year=int(match[1])))
        elif len(text) > 2 and not re.search(r"\d", text):
            named = named or parties.find(text.removesuffix("(convention)"))
    return stamp.completed_by(Stamp(named))


def stamped_period(sheet: Sheet, header_row: int) -> str | None:
    """The stamp of a workbook that is for a base period, as "Inventory 1985-1987", and not for a year."""
    return next(
        (show(content) for _, _, content in sheet.filled(0, header_row) if _PERIOD.fullmatch(plain(content))), None
    )


def stamped_name(sheet: Sheet, header_row: int) -> Position | None:
    """The cell with the Party's name, which stands below the submission."""
    for row, column, content in sheet.filled(0, max(0, header_row - 1)):
        if (_CRT.match(plain(content)) or _CRF.match(plain(content))) and sheet.at(row + 1, column) != "":
            return row + 1, column
    return None


def stamp_in_name(file: str) -> Stamp:
    """What the reporting tool's own file names say."""
    for pattern in _FILE_NAMES:
        if match := pattern.match(file.rpartition("/")[2].lower()):
            return Stamp(match[1].upper(), int(match[2]), int(match[3]))
    return Stamp()


def _version(text: str | None) -> tuple[int, ...]:
    return tuple(map(int, text.split("."))) if text else ()
