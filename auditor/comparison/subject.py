"""One Party as the comparison sees it: its audit, and its figures in the year."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Reported, kept
from auditor.facts.categories import NATIONAL
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.reference import population as un
from auditor.reference.gwp import Gwps
from auditor.result import Audit
from auditor.subjects.landfill.result import MassBalanceYear

OWN_POPULATION = "the Party's own"
# kt over thousands of people, or over kt of waste, to kg a person or a tonne.
_KG = 1000
LARGEST = 1e50


@dataclass(frozen=True)
class Subject:
    audit: Audit
    stage: Reported
    filing: Filing
    year: int
    # One set for all Parties, whatever each used itself.
    gwps: Gwps

    def entry(self, category: str, measure: str, gas: str = "") -> Entry | None:
        return self.filing.entry(self.year, category, measure, gas=gas)

    def amount(self, category: str, measure: str, gas: str = "") -> float | None:
        return amount_of(self.entry(category, measure, gas))

    def co2e(self, category: str, year: int) -> float | None:
        """In kt. A printed total stands in for the gases only if it has the common GWPs."""
        masses = {gas: amount_of(self.filing.entry(year, category, "emissions", gas=gas)) for gas in GREENHOUSE_GASES}
        if terms := [mass * self.gwps.of(gas) for gas, mass in masses.items() if mass is not None]:
            return sum(terms)
        is_alike = self.audit.yardsticks.gwp_ch4 == self.gwps.ch4
        return amount_of(self.filing.entry(year, category, "emissions_co2e")) if is_alike else None

    def per_person(self, kt: float | None) -> float | None:
        return in_kg(kt, self.population[0])

    @cached_property
    def balance(self) -> MassBalanceYear | None:
        return next((each for each in self.audit.mass_balance if each.year == self.year), None)

    @cached_property
    def population(self) -> tuple[float | None, str]:
        """In thousands, and its source: the Party's own unless the audit questions it, else the reference."""
        if own := self.own_populations.get(self.year):
            return own, OWN_POPULATION
        given = self.entry(NATIONAL, "reference_population")
        source = given.file if given and given.amount > 0 else un.SOURCE
        reference = self.reference_populations.get(self.year)
        return (reference, source) if reference else (None, "")

    @cached_property
    def own_populations(self) -> dict[int, float]:
        findings = [each for finding in self.audit.findings for each in (finding, *finding.consequences)]
        doubted = {year for finding in findings if finding.measure == "population" for year in finding.years}
        given = _populations(self.stage)[self.filing.number]
        return {year: own for year, (own, _) in given.items() if own > 0 and year not in doubted}

    @cached_property
    def reference_populations(self) -> dict[int, float]:
        given = _populations(self.stage)[self.filing.number]
        return {year: reference for year, (_, reference) in given.items() if reference > 0}


@kept
def _populations(stage: Reported) -> dict[int, dict[int, tuple[float, float]]]:
    """The Party's own and the reference, by filing and year; NaN where there is none."""
    rows = stage.figures.all[["filing", "year"]].drop_duplicates()
    own = stage.figures.take("amount", stage.figures.in_year(rows, "population"), math.nan)
    both = zip(own.tolist(), stage.reference_population(rows).tolist(), strict=True)
    populations: dict[int, dict[int, tuple[float, float]]] = defaultdict(dict)
    for (filing, year), pair in zip(rows.to_numpy().tolist(), both, strict=True):
        populations[filing][year] = pair
    return populations


def amount_of(entry: Entry | None) -> float | None:
    return entry.amount if entry and entry.is_number else None


def in_kg(kt: float | None, thousands: float | None) -> float | None:
    """kg for each person, or for each tonne where the divisor is in kt."""
    return None if kt is None or thousands is None else quotient(_KG * kt, thousands)


def quotient(amount: float, divisor: float) -> float | None:
    """None without a positive divisor, or for a size that only a slip gives and whose square could overflow."""
    return amount / divisor if divisor > 0 and abs(amount / divisor) < LARGEST else None
