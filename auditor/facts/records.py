"""What all parts of the result share."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from auditor.errors import describe

Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")
Principle = Literal["transparency", "accuracy", "completeness", "consistency", "comparability"]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, use_attribute_docstrings=True)


class Cell(Record):
    file: str
    sheet: str
    cell: str


class InputFile(Record):
    file: str
    sha256: str


class Notice(Record):
    """Something about a file, not about the inventory: it could not be read, was passed over, or has a twin."""

    severity: Severity
    """An error means that input was not read, and gives exit status 2."""
    cause: str
    remedy: str = ""
    file: str = ""
    sheet: str = ""
    cell: str = ""
    party: str = ""
    """The Party that it concerns; empty if that is not known."""

    def __str__(self) -> str:
        return describe(self.cause, self.remedy, self.file, self.sheet, self.cell)
