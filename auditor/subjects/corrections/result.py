"""Technical corrections, and what they come to."""

from typing import Literal

from pydantic import Field, InstanceOf
from pydantic.json_schema import SkipJsonSchema

from auditor.facts.records import Cell, Record
from auditor.subjects.corrections.workings import Workings

Method = Literal["", "direct", "party parameters", "fitted parameters"]


class CorrectedYear(Record):
    year: int
    original_kt_co2e: float
    """What the Party reports for the row, in the gases that the input bears on."""
    corrected_kt_co2e: float
    difference_kt_co2e: float
    """Corrected less original."""
    significant: bool | None
    """Whether the size of the difference exceeds that year's threshold; null without one."""
    threshold_kt_co2e: float | None = None


class Recomputed(Record):
    category: str
    years: list[CorrectedYear] = []
    """The years whose emissions were recomputed. A change to a landfill's deposits reaches all later years."""
    method: Method = ""
    """For a change that runs through decay, on whose parameters. Empty if nothing was computed."""
    notes: list[str] = []
    """How it was computed, and what was assumed or left out."""
    problem: str = ""
    """Why there are no years: the input that is missing, or what is impossible."""
    # The problem without its remedy, for a reader who does not run the program.
    cause: SkipJsonSchema[str] = Field("", exclude=True)
    workings: SkipJsonSchema[InstanceOf[Workings]] = Field(default_factory=Workings, exclude=True, repr=False)


class Correction(Recomputed):
    """One input changed, with all else as the Party has it."""

    number: str = ""
    """Such as C.1. It follows the order of the categories, so it may change when a correction is added."""
    id: str = ""
    """Of the finding that it belongs to; may be empty."""
    item: str = ""
    measure: str = ""
    gas: str = ""
    input_years: list[int] = []
    """The years for which the input is changed; empty for all."""
    value: float | None = None
    """In `unit`, which is that in which the measure is kept."""
    unit: str = ""
    reason: str = ""
    description: str = ""
    """The change in words, with the Party's own value."""
    cells: list[Cell] = []
    """The Party's emissions in the last year."""
    author: str = ""
    at: str = ""

    # For findings.xlsx and the app, and no part of the JSON.
    typed: SkipJsonSchema[dict[str, str | float]] = Field({}, exclude=True)
    entry: SkipJsonSchema[str] = Field("", exclude=True)
    is_impossible: SkipJsonSchema[bool] = Field(False, exclude=True)


class CorrectionsTogether(Recomputed):
    """Several corrections of one main category, applied at once. Their single differences need not add up to this."""

    numbers: list[str]
