"""A Party's population in thousands, for all who need it, and its check against the UN's or the user's figures."""

import math
from collections.abc import Callable
from typing import TypeVar

import numpy as np
import pandas as pd

from auditor.engine.columns import pointing_at, power_of_ten, ratio, with_party_figure
from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.facts.figures import ABSENT, tuples
from auditor.methods.mass_balance import waste_generated
from auditor.reference import population as un

_SLIP_TOLERANCE = 0.12
_SAME = 0.02
_Stage = TypeVar("_Stage", bound=Reported)


@cached_per_stage
def stated(stage: Reported, filing: Filing, measure: str) -> dict[int, list[Entry]]:
    """By year, the numbers for the whole Party, under whatever category. The one that counts comes first."""
    by_year: dict[int, list[Entry]] = {}
    for (year, *_), entries in filing.every(measure):
        by_year.setdefault(year, []).extend(entry for entry in entries if entry.is_number)
    rank = stage.figures.column("rank")
    return {
        year: sorted(entries, key=lambda entry: (rank[entry.id], entry.id))
        for year, entries in sorted(by_year.items())
        if entries
    }


def given_reference(stage: Reported, filing: Filing, year: int) -> Entry | None:
    entries = stated(stage, filing, "reference_population").get(year)
    return entries[0] if entries and entries[0].amount > 0 else None


def reference(stage: Reported, filing: Filing, year: int) -> float:
    """The user's figure where one was given, else the UN's; NaN without either."""
    given = given_reference(stage, filing, year)
    return given.amount if given else un.population(filing.party.code, year, filing.submission) or math.nan


def as_filed(stage: Reported, filing: Filing, year: int) -> float:
    """The Party's own figure; NaN without one above zero."""
    entries = stated(stage, filing, "population").get(year)
    return entries[0].amount if entries and entries[0].amount > 0 else math.nan


def sound(stage: Repaired, filing: Filing, year: int) -> float:
    """The Party's own figure, with a unit slip undone; NaN if it is absent or otherwise faulty."""
    entries = stated(stage, filing, "population").get(year)
    fault = stage.faults.get(entries[0].id) if entries else None
    if fault is None:
        return as_filed(stage, filing, year)
    return fault.corrected if fault.corrected > 0 else math.nan


def best(stage: Repaired, filing: Filing, year: int) -> float:
    """The Party's own figure if it is sound, else the reference."""
    own = sound(stage, filing, year)
    return own if own > 0 else reference(stage, filing, year)


def of_rows(count: Callable[[_Stage, Filing, int], float], stage: _Stage, rows: pd.DataFrame) -> np.ndarray:
    """One of the counts above, for each row's filing and year."""
    periods = tuples(rows, "filing", "year")
    counts = {(number, year): count(stage, stage.filings[number], year) for number, year in set(periods)}
    return np.array([counts[period] for period in periods], dtype=float)


def trend(stage: Repaired, filing: Filing, years: range) -> tuple[np.ndarray, str]:
    """A series for all the years from one source, and that source. Only its ratios count."""
    given, own = (
        {year: stage.as_meant(first) for year, (first, *_) in stated(stage, filing, name).items() if first.amount > 0}
        for name in ("reference_population", "population")
    )
    covers = len(set(given.values())) > 1 and min(given) <= years[0] and max(given) >= years[-1]
    shipped = [un.population(filing.party.code, year, filing.submission) for year in years]
    if all(shipped) and not covers:
        return np.array(shipped, dtype=float), f"population ({un.SOURCE})"
    for known, source in ((given, "the reference population that was given"), (own, "the reported population")):
        if known and min(known) < years[-1]:
            held = f", held constant before {min(known)}" if min(known) > years[0] else ""
            return np.interp(years, list(known), list(known.values())), source + held
    return np.ones(len(years)), f"a constant population, for lack of a reference_population from {years[0]} on"


class Population(Fields):
    reference: float = described("The reference population, in thousands.")
    reference_name: str = described("Its source, in words.")
    gap: float = described("The difference, as a share of the reference.")
    factor: float = described("The larger of the two over the smaller.")
    slip: float = described("The power of ten that the ratio is close to, if there is one.")


@indicator(
    needs="a population, and a reference figure for the country (see --population)",
    starts_from=("population",),
    fields=Population,
)
def population_ratio(stage: Reported) -> Measured:
    """The reported population over the nearest total that the reference allows."""
    rows = with_party_figure(stage, stage.figures.select("population", numbers=True), "given", "reference_population")
    nearest = [_nearest_reference(*row) for row in tuples(rows, "party", "year", "submission", "amount")]
    is_given = rows["given"] > 0
    reference = rows["given"].where(is_given, pd.Series(nearest, rows.index, dtype=float))
    within_rounding = ~is_given & ((rows["amount"] - reference).abs() <= un.ROUNDING)
    value = ratio(rows["amount"], reference).mask(within_rounding, 1.0)
    slip = power_of_ten(value, _SLIP_TOLERANCE)
    projected = ~is_given & (rows["year"] > un.LAST_ESTIMATED_YEAR)
    return Measured(
        rows.assign(
            reference=reference,
            reference_name=np.select(
                [is_given, projected], ["the reference figure", "the UN projection"], "the UN figure"
            ),
            gap=value - 1,
            factor=np.maximum(value, 1 / value),
            slip=slip,
            projected=projected,
        ),
        value=value,
        corrected=rows["amount"] / slip,
    )


def _nearest_reference(party: str, year: int, submission: int, amount: float) -> float:
    accepted = un.accepted_populations(party, year, submission or None)
    if not accepted or amount <= 0:
        return accepted[0] if accepted else np.nan
    # Nearest in its digits, whatever the power of ten.
    return min(accepted, key=lambda total: abs(np.log10(amount / total) - np.round(np.log10(amount / total))))


class Urban(Fields):
    urban: float = described("The urban population, in thousands.")
    everyone: float = described("The whole population, in thousands.")


@indicator(needs="an urban population, from an Annex I Party", starts_from=("urban_population",), fields=Urban)
def counted_population_share(stage: Reported) -> Measured:
    """The share of the people whose waste is counted, where an urban population is given."""
    rows = stage.figures.select("urban_population", numbers=True)
    for name in ("population", "waste_generation_rate", "fraction_landfilled"):
        rows = with_party_figure(stage, rows, name, name)
    rows = stage.figures.beside(rows, "tonnage", "activity", category="5.A", item="")
    counted = pd.Series(of_rows(reference, stage, rows), rows.index)
    urban_waste = waste_generated(rows["amount"], rows["waste_generation_rate"]) * rows["fraction_landfilled"]
    stands_for_all = (rows["population"] / rows["amount"] - 1).abs() <= _SAME
    only_urban = rows["population"].isna() | stands_for_all | ((rows["tonnage"] / urban_waste - 1).abs() <= _SAME)
    everyone = rows["population"].mask(rows["population"].isna() | stands_for_all, counted)
    # Without any total, the urban figure is all that there is: nobody else is counted.
    share = (rows["amount"] / everyone).mask(everyone.isna() & rows["population"].isna(), 0.0)
    rows = rows.assign(urban=rows["amount"], everyone=everyone, urban_id=rows["id"])
    rows = rows.drop(columns=["waste_generation_rate_id", "fraction_landfilled_id", "tonnage_id"])
    rows = pointing_at(
        stage, rows, rows["population_id"].where(stands_for_all & rows["population_id"].ne(ABSENT), rows["id"])
    )
    return Measured(rows, value=share.where(only_urban, 1.0))
