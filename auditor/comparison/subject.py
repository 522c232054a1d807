"""Which year and submissions are compared, and each Party as the comparison sees it."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import pandas as pd

from auditor.comparison.result import LeftOut
from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Reported
from auditor.errors import AuditorError
from auditor.facts import categories, scope, tables
from auditor.facts.inventory import SECTORS, audited, audited_sectors, sector_of
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.facts.resolve import UNNAMED, is_loose, join_loose_rows
from auditor.reference import parties
from auditor.reference import population as un
from auditor.reference.gwp import Gwps
from auditor.result import Audit
from auditor.subjects import population
from auditor.subjects.landfill.result import MassBalanceYear
from auditor.wording import listing, year_spans

# An inventory is due two years after its last year, which dates a download against a workbook.
_YEARS_UNTIL_DUE = 2
# A year; "latest" for each Party's own latest; None for the latest that most report.
Year = int | Literal["latest"] | None


@dataclass(frozen=True)
class Candidate:
    party: str
    submission: int | None
    # Those with a number for some emission of the compared sectors.
    years: frozenset[int]

    @property
    def country(self) -> str:
        return parties.party(self.party).country or self.party

    @property
    def recency(self) -> tuple[int, bool, bool, str]:
        filed = self.submission or max(self.years) + _YEARS_UNTIL_DUE
        return filed, self.party == self.country, self.submission is not None, self.party

    def left_out(self, kind: Literal["no data", "other submission", "counted twice"], reason: str) -> LeftOut:
        name = parties.party(self.party).name
        return LeftOut(party=self.party, party_name=name, submission=self.submission, kind=kind, reason=reason)


@dataclass(frozen=True)
class Selection:
    # By Party.
    years: dict[str, int]
    chosen: list[Candidate]
    left_out: list[LeftOut]

    def facts_of(self, facts: pd.DataFrame) -> pd.DataFrame:
        """The facts of the chosen submissions, and the loose ones of their Parties."""
        wanted = facts["party"].map({each.party: each.submission or UNNAMED for each in self.chosen})
        return facts[
            wanted.eq(facts["submission"].fillna(UNNAMED).astype("int64")) | (wanted.notna() & is_loose(facts))
        ]


def select(facts: pd.DataFrame, year: Year) -> Selection:
    if isinstance(year, str) and year != "latest":
        raise AuditorError(f'"{year}" is no year.', 'Give a number such as 2021, or "latest".')
    candidates = _candidates(facts)
    reporting = Counter(year for _, year in {(each.country, year) for each in candidates for year in each.years})
    if not reporting:
        raise AuditorError(
            f"No Party has a number for its emissions from {scope.named(audited_sectors())}, "
            "so there is nothing to compare.",
            "Give CRT or CRF workbooks, a download of the UNFCCC Data Interface, or a flat table with emissions.",
        )
    year = _usual_year(candidates) if year is None else year
    if year != "latest" and year not in reporting:
        raise AuditorError(f"No Party reports emissions for {year}.", f"The input covers {year_spans(reporting)}.")
    years: dict[str, int] = {}
    for each in candidates:
        years[each.country] = max([years.get(each.country, 0), *each.years]) if year == "latest" else year
    chosen, left_out = _one_a_country(candidates, years)
    chosen, unions = _without_union(chosen)
    left_out = sorted([*left_out, *unions], key=lambda one: (one.party, one.submission or 0))
    return Selection({each.party: years[each.country] for each in chosen}, chosen, left_out)


def _candidates(facts: pd.DataFrame) -> list[Candidate]:
    own = facts[facts["table"].ne(tables.STATISTICS)]
    codes = [code for code in own["category"].unique() if categories.is_under(code, *audited("code"))]
    emits = own["measure"].isin(["emissions", "emissions_co2e"]) & own["category"].isin(codes) & own["value"].notna()
    # One row of each year stands for all others, so that loose rows join the same submissions as in an audit.
    rows = own[["party", "submission", "year", "table"]].assign(emits=emits).drop_duplicates()
    years: dict[tuple[str, int], set[int]] = {}
    for party, submission, year, _, has_number, *_ in join_loose_rows(rows)[list(rows)].to_numpy().tolist():
        years.setdefault((party, submission), set()).update([year] if has_number else [])
    years |= {(party, UNNAMED): set() for party in set(own["party"]) - {party for party, _ in years}}
    return [Candidate(party, submission or None, frozenset(own)) for (party, submission), own in sorted(years.items())]


def _usual_year(candidates: list[Candidate]) -> int:
    """The latest year that over half of the Parties report; failing that, the one that most do."""
    counted, _ = _without_union([each for each in candidates if each.years])
    reporting = Counter(year for _, year in {(each.country, year) for each in counted for year in each.years})
    majority = len({each.country for each in counted}) // 2 + 1
    return max(reporting, key=lambda year: (min(reporting[year], majority), year))


def _one_a_country(candidates: list[Candidate], years: dict[str, int]) -> tuple[list[Candidate], list[LeftOut]]:
    reporting = (each for each in candidates if years[each.country] in each.years)
    oldest_first = sorted(reporting, key=lambda each: each.recency)
    used = {each.country: each for each in oldest_first}
    chosen = [used[country] for country in dict.fromkeys(each.country for each in candidates) if country in used]
    others = (each for each in candidates if each not in chosen)
    return chosen, [_passed_over(each, used.get(each.country), years[each.country]) for each in others]


def _passed_over(candidate: Candidate, used: Candidate | None, year: int) -> LeftOut:
    if not year:
        return candidate.left_out("no data", "It reports no emissions for any year.")
    if used is None:
        others = f"only for {year_spans(candidate.years)}" if candidate.years else "nor for any other year"
        return candidate.left_out("no data", f"It reports no emissions for {year}, {others}.")
    if used.party != candidate.party:
        return candidate.left_out("counted twice", f"{used.party} stands for the same country.")
    name = f"The {used.submission} submission" if used.submission else "The table that names no submission"
    return candidate.left_out("other submission", f"{name} is the latest that reports {year}, and is used.")


def _without_union(candidates: list[Candidate]) -> tuple[list[Candidate], list[LeftOut]]:
    present = {each.country for each in candidates}
    kept, left_out = [], []
    for each in candidates:
        members = parties.european_union_members() + ["GBR"] * ("GBR" in parties.unions(each.submission)[0])
        if each.party in parties.EUROPEAN_UNION and (inside := sorted(present.intersection(members))):
            reason = f"It is the sum of its members, and would count {listing(inside)} twice."
            left_out.append(each.left_out("counted twice", reason))
        else:
            kept.append(each)
    return kept, left_out


OWN_POPULATION = "the Party's own"
# kt over thousands of people, or over kt of waste, to kg a person or a tonne.
_KG = 1000
LARGEST = 1e50
# A rest below this share of a total comes from rounding.
_ROUNDING = 1e-4
_ONLY_FLUORINATED = ("2.E", "2.F")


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
            return sum(terms) + (self.fluorinated(category, year) or 0.0)
        is_alike = self.audit.yardsticks.gwp_ch4 == self.gwps.ch4
        printed = amount_of(self.filing.entry(year, category, "emissions_co2e"))
        return printed if is_alike or self.fluorinated(category, year) else None

    def fluorinated(self, category: str, year: int) -> float | None:
        """What the printed total holds beyond CO2, CH4 and N2O. Mixes have no mass, so it keeps the Party's GWPs."""
        total = amount_of(self.filing.entry(year, category, "emissions_co2e"))
        if total is None or not SECTORS[sector_of(category)].has_fluorinated_gases:
            return None
        entries = {gas: self.filing.entry(year, category, "emissions", gas=gas) for gas in GREENHOUSE_GASES}
        if not any(entries.values()) and category not in _ONLY_FLUORINATED:
            return None
        rest = total - sum((amount_of(entry) or 0) * self.filing.gwps.of(gas) for gas, entry in entries.items())
        return rest if rest > _ROUNDING * total else None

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
        given = population.given_reference(self.stage, self.filing, self.year)
        source = given.file if given else un.SOURCE
        reference = self.reference_populations.get(self.year)
        return (reference, source) if reference else (None, "")

    @cached_property
    def own_populations(self) -> dict[int, float]:
        findings = [each for finding in self.audit.findings for each in (finding, *finding.consequences)]
        doubted = {year for finding in findings if finding.measure == "population" for year in finding.years}
        return {year: own for year, own in self._counts(population.as_filed).items() if year not in doubted}

    @cached_property
    def reference_populations(self) -> dict[int, float]:
        return self._counts(population.reference)

    def _counts(self, count: Callable[[Reported, Filing, int], float]) -> dict[int, float]:
        return {year: people for year in self.filing.all_years if (people := count(self.stage, self.filing, year)) > 0}


def amount_of(entry: Entry | None) -> float | None:
    return entry.amount if entry and entry.is_number else None


def in_kg(kt: float | None, thousands: float | None) -> float | None:
    """kg for each person, or for each tonne where the divisor is in kt."""
    return None if kt is None or thousands is None else quotient(_KG * kt, thousands)


def quotient(amount: float, divisor: float) -> float | None:
    """None without a positive divisor, or for a size that only a slip gives and whose square could overflow."""
    return amount / divisor if divisor > 0 and abs(amount / divisor) < LARGEST else None
