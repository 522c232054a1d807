"""One year's figures, and the row of results that all treatments share."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from auditor.engine.filing import Entry, Filing, recovery
from auditor.engine.stages import Repaired
from auditor.reference.editions import Default, Edition
from auditor.subjects.treatments.result import Treatment


@dataclass(frozen=True)
class Tables:
    stage: Repaired
    filing: Filing
    year: int

    @property
    def edition(self) -> Edition:
        return self.stage.profile.edition

    def numbers(self, codes: Iterable[str], measure: str, gas: str = "", item: str = "") -> list[Entry]:
        entries = (self.filing.entry(self.year, code, measure, item, gas) for code in codes)
        return [entry for entry in entries if entry and entry.is_number]

    def amount(self, codes: Iterable[str], measure: str, gas: str = "") -> float | None:
        """The sum, with unit slips undone; None without a number, or with a negative one."""
        amounts = [self.stage.as_meant(entry) for entry in self.numbers(codes, measure, gas)]
        return sum(amounts) if amounts and min(amounts) >= 0 else None

    def recovered(self, code: str) -> float:
        return sum(max(entry.amount, 0.0) for entry in recovery(self.filing, self.year, code))

    def row(self, category: str, gas: str, codes: Iterable[str], activity: str = "activity") -> Treatment:
        """What was submitted for the rows `codes`, as yet without an estimate."""
        emissions = self.numbers(codes, "emissions", gas)
        return Treatment(
            year=self.year,
            category=category,
            gas=gas,
            submitted=sum(entry.amount for entry in emissions) if emissions else None,
            activity_kt=self.amount(codes, activity),
            cells=[entry.place for entry in self.numbers(codes, activity)],
        )


def every_year(stage: Repaired) -> Iterator[Tables]:
    return (Tables(stage, filing, year) for filing in stage.filings for year in stage.figures.own_years(filing.number))


def changed(row: Treatment, **fields: object) -> Treatment:
    return row.model_copy(update=fields)


def estimated(
    row: Treatment, factor: Default, unit: str, emission: Callable[[float, float], float], activity: str
) -> Treatment:
    """`emission` takes the activity and the factor. `activity` names the first for when it is missing."""
    row = changed(row, factor=factor.value, factor_unit=unit, source=factor.source)
    if row.activity_kt is None:
        return changed(row, missing=[activity])
    estimate, low, high = (emission(row.activity_kt, end or 0.0) for end in (factor.value, factor.low, factor.high))
    return changed(row, estimate=estimate, low=low, high=high)


def scaled(factor: Default, by: float) -> Default:
    return replace(factor, value=factor.value * by, low=(factor.low or 0) * by, high=(factor.high or 0) * by)
