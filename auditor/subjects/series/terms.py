"""Each emission as the method's equation has it: activity x factor - recovery."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from auditor.engine.filing import Entry, Filing, is_positive, recovery
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories, tables
from auditor.facts.measures import GREENHOUSE_GASES, N2O_PARTS, RECOVERY, factor_unit
from auditor.wording import number

# Category, item and gas.
Source = tuple[str, str, str]


@dataclass(frozen=True)
class Terms:
    """One source in one year, in kt."""

    emitted: Entry
    # The figure that the emission is in proportion to. Landfills have none, for they emit from old deposits.
    basis: Entry | None
    recovered: tuple[Entry, ...]

    @property
    def recovery(self) -> float:
        return sum(entry.amount for entry in self.recovered)

    @property
    def generated(self) -> float:
        return self.emitted.amount + self.recovery

    @property
    def factor(self) -> float:
        return self.generated / self.basis.amount if self.basis else math.nan

    @property
    def inputs(self) -> tuple[int, ...]:
        return tuple(entry.id for entry in (self.basis, *self.recovered) if entry)


@dataclass(frozen=True)
class Split:
    """A change of emissions in kt of gas, by what moved. The factor has the rest."""

    whole: float = 0.0
    activity: float = 0.0
    recovery: float = 0.0

    @property
    def factor(self) -> float:
        return self.whole - self.activity - self.recovery


def split(before: Terms, after: Terms) -> Split:
    """The activity's part is at the earlier factor, and so the factor's is at the later activity."""
    growth = after.basis.amount / before.basis.amount - 1 if before.basis and after.basis else 0.0
    return Split(
        after.emitted.amount - before.emitted.amount, before.generated * growth, before.recovery - after.recovery
    )


def basis_of(category: str, gas: str) -> str:
    if categories.is_under(category, "5.A"):
        return ""
    return "effluent_nitrogen" if gas == "N2O" and categories.is_under(category, "5.D") else "activity"


@cached_per_stage
def sources(stage: Reported, filing: Filing) -> dict[Source, dict[int, Terms]]:
    """The years in which each source emits and sums no other. Biogenic CO2 is in no total, and is left out."""
    emitting: dict[int, dict[Source, Entry]] = defaultdict(dict)
    for (year, category, item, _, gas), entries in filing.every("emissions", under=categories.MAIN):
        if entries[0].amount > 0 and entries[0].table != tables.TRENDS and _counts(category, gas):
            emitting[year][category, item, gas] = entries[0]
    found: dict[Source, dict[int, Terms]] = defaultdict(dict)
    for year, entries_of_year in sorted(emitting.items()):
        totals = {
            (*above, gas) for category, item, gas in entries_of_year if (above := categories.parent_row(category, item))
        }
        for source in sorted(entries_of_year.keys() - totals):
            found[source][year] = _terms(filing, year, source, entries_of_year[source])
    return dict(found)


def every_source(stage: Reported) -> Iterator[tuple[Filing, Source, dict[int, Terms]]]:
    return ((filing, *each) for filing in stage.filings for each in sources(stage, filing).items())


def from_to(source: Source, before: Entry, after: Entry) -> str:
    """Two printed factors, to follow their change in a sentence."""
    category, _, gas = source
    return f", from {number(before.amount, 3)} to {number(after.amount, 3)} {factor_unit(category, gas)}"


@cache
def _counts(category: str, gas: str) -> bool:
    biogenic = gas == "CO2" and categories.is_under(category, *categories.BIOGENIC)
    return gas in GREENHOUSE_GASES and categories.is_under(category, *categories.MAIN) and not biogenic


def _terms(filing: Filing, year: int, source: Source, emitted: Entry) -> Terms:
    category, item, gas = source
    # The CRT splits N2O into two columns of one row, and only the effluent's rests on the row's nitrogen.
    row, _, column = item.rpartition(categories.ITEM_SEPARATOR)
    basis = filing.entry(year, category, basis_of(category, gas), row if column == N2O_PARTS[1] else item)
    recovered = recovery(filing, year, category, item) if gas == "CH4" else []
    return Terms(emitted, basis if is_positive(basis) else None, tuple(filter(is_positive, recovered)))


def terms_of(filing: Filing, year: int, source: Source) -> Terms | None:
    """Of any row that emits, be it a total."""
    category, item, gas = source
    emitted = filing.entry(year, category, "emissions", item, gas)
    return _terms(filing, year, source, emitted) if emitted and emitted.amount > 0 and _counts(category, gas) else None


def at_stake(filing: Filing, year: int, category: str, item: str, measure: str, gas: str = "") -> float:
    """The kt CO2 eq that rest on each kt of a figure; NaN if the row says nothing of its emissions."""
    if measure == "emissions" or measure in RECOVERY:
        return filing.gwps.of(gas or "CH4") * _counts(category, gas or "CH4")
    if not any(filing.entry(year, category, "emissions", item, name) for name in GREENHOUSE_GASES):
        return math.nan
    rests_on = "activity" if measure == "sludge_removed" else measure
    basis, own = (filing.entry(year, category, name, item) for name in (rests_on, measure))
    # Sludge is taken off the load before the factor applies (2006 IPCC Guidelines, volume 5, equation 6.1).
    amount = basis.amount - own.amount * (rests_on != measure) if basis and own else math.nan
    resting = [
        (terms.generated if measure == "sludge_removed" else terms.emitted.amount) * filing.gwps.of(name)
        for name in GREENHOUSE_GASES
        if (basis_of(category, name) or "activity") == rests_on
        and (terms := terms_of(filing, year, (category, item, name)))
    ]
    return sum(resting) / amount if amount > 0 else math.nan


def _lies_in(source: Source, category: str, item: str) -> bool:
    """Whether a source is that row, or is summed in it."""
    if item:
        return source[0] == category and f"{source[1]}{categories.ITEM_SEPARATOR}".startswith(
            item + categories.ITEM_SEPARATOR
        )
    return categories.is_under(source[0], category)


@cached_per_stage
def sources_in(stage: Reported, filing: Filing, category: str, item: str) -> dict[Source, dict[int, Terms]]:
    return {source: years for source, years in sources(stage, filing).items() if _lies_in(source, category, item)}
