"""What a Party's tables say of each kind of site, year by year: deposits, emissions and recovery."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.engine.filing import Entry, Filing, is_positive, keys_of, recovery
from auditor.engine.stages import Repaired, cached_per_stage
from auditor.facts import categories, tables
from auditor.facts.keys import NOTHING, WITHHELD
from auditor.facts.measures import MATERIALS, RECOVERY
from auditor.methods.decay import DEFAULT_DELAY_MONTHS, FROM_YEAR_OF_DEPOSIT, Series
from auditor.methods.decay_fit import Observed
from auditor.reference import landfill
from auditor.subjects.landfill.decay.history import History, history
from auditor.subjects.landfill.inputs import DECAY, DEFAULT, Inputs
from auditor.subjects.landfill.sites import KINDS, LANDFILLS, submitted, uses_mass_balance

# The default, the shortest that is good practice, and the form of the Good Practice Guidance of 2000.
_DELAYS = (DEFAULT_DELAY_MONTHS, 0.0, FROM_YEAR_OF_DEPOSIT)
_NOT_IN_THIS_ROW = WITHHELD | {"IE"}


@dataclass(frozen=True)
class SiteSeries:
    """One kind of site, or several that the tables do not keep apart. Arrays have an entry for each of `years`."""

    inputs: Inputs
    history: History
    site: str
    years: range

    def emission(self, year: int) -> Entry | None:
        return self.inputs.filing.entry(year, self.site, "emissions", gas="CH4")

    def recovery(self, year: int) -> list[Entry]:
        return recovery(self.inputs.filing, year, self.site)

    def deposit(self, year: int) -> list[Entry]:
        """The numbers for the tonnage and the MCF."""
        entry = self.inputs.filing.entry
        found = (entry(year, code, measure) for measure in ("activity", "mcf") for code in self._kinds)
        return [each for each in found if each and each.is_number]

    @cached_property
    def emitting(self) -> set[int]:
        """Also outside `years`."""
        return {year for year in self.inputs.filing.all_years if is_positive(self.emission(year))}

    @cached_property
    def withheld(self) -> dict[int, set[str]]:
        """The keys that stand in place of recovery, or of a part of it."""
        found = {}
        for year in self.years:
            # Beside a number, IE points at that number.
            hiding = WITHHELD if self.recovery(year) else _NOT_IN_THIS_ROW
            if keys := _recovery_keys(self.inputs.filing, year, self.site) & hiding:
                found[year] = keys
        return found

    @cached_property
    def recovered(self) -> Series:
        """NaN where it is not known. Silence means none, unless recovery had begun."""
        filing, amounts, begun = self.inputs.filing, [], False
        for year in self.years:
            numbers, emission = self.recovery(year), self.emission(year)
            total = sum(entry.amount for entry in numbers)
            is_silent = not numbers and not _recovery_keys(filing, year, self.site)
            unknown = is_silent and (begun or (emission is not None and emission.table == tables.TRENDS))
            amounts.append(np.nan if unknown or total < 0 or year in self.withheld else total)
            begun = begun or total > 0
        return np.array(amounts, dtype=float)

    @property
    def recovers(self) -> bool:
        return bool((self.recovered > 0).any())

    @cached_property
    def waste(self) -> Series:
        return np.asarray(self._of_history(self.history.waste).sum(axis=0))

    @cached_property
    def filled(self) -> np.ndarray:
        """The years whose deposit the Party does not give."""
        impossible = np.isin(self.years, self.history.impossible)
        return np.asarray(self._of_history(self.history.filled).any(axis=0) | impossible)

    @cached_property
    def mcf(self) -> float:
        """The mean over all the waste."""
        return float(self._effective_waste.sum() / self.waste.sum()) if self.waste.any() else np.nan

    @cached_property
    def stated_oxidation(self) -> Series | None:
        given = self._given(self.site, "oxidation")
        return given if given is not None and given.max() < 1 else None

    @cached_property
    def observed(self) -> Observed:
        stage, filing = self.inputs.stage, self.inputs.filing
        emitted = np.array([entry.amount if entry else np.nan for entry in map(self.emission, self.years)])
        by_decay = [not uses_mass_balance(stage, filing, year) for year in self.years]
        usable = (emitted > 0) & ~np.isnan(self.recovered) & by_decay
        if self.stated_oxidation is None:
            # Without recovery, oxidation only scales the series, and no fit can tell it.
            covered = landfill.parameter(stage.profile.edition, "oxidation_under_cover").value
            choices = [0.0, covered] if self.recovers else [0.0]
            oxidations = np.outer(choices, np.ones(len(self.years)))
        else:
            oxidations = self.stated_oxidation[None]
        delay, first = self._given(self.site, "delay_months"), self.emission(self.years[0])
        was_empty = first is not None and (first.amount == 0 or bool(first.keys and keys_of(first) <= NOTHING))
        return Observed(
            emitted=np.where(usable, emitted, np.nan),
            recovered=self.recovered,
            deposits=self._effective_waste * self._relative_carbon(),
            oxidations=oxidations,
            delays=_DELAYS if delay is None else (float(delay[-1]),),
            # Waste that lies in the site would give methane.
            has_stock=not (was_empty and not self.waste[0]),
        )

    @cached_property
    def _kinds(self) -> list[str]:
        return [code for code in self.history.sites if categories.is_under(code, self.site)]

    def _of_history(self, by_site: np.ndarray) -> np.ndarray:
        start = self.history.years.index(self.years[0])
        return by_site[[self.history.sites.index(code) for code in self._kinds], start : start + len(self.years)]

    @cached_property
    def _effective_waste(self) -> Series:
        total = np.zeros(len(self.years))
        for code, waste in zip(self._kinds, self._of_history(self.history.waste), strict=True):
            given, default = self._given(code, "mcf"), self.inputs.default(code, "mcf")
            total += waste * (given if given is not None and given.all() else default.value if default else 1.0)
        return total

    def _given(self, site: str, measure: str) -> Series | None:
        """The Party's figure for each year; an impossible one is bridged."""
        found = self.inputs.series(self.years, site, measure) or []
        return _bridged(self.years, {y: one.value for y, one in zip(self.years, found, strict=False) if one.possible})

    def _relative_carbon(self) -> Series | float:
        """Each year's DOC over its mean, where the Party gives DOC or the composition."""
        inputs = self.inputs
        if not (self.waste.any() and (inputs.has("doc") or inputs.has("composition", MATERIALS))):
            return 1.0
        found = {year: inputs.of(year, self.site, "doc") for year in self.years}
        own = {y: one.value for y, one in found.items() if one and one.origin != DEFAULT and one.possible}
        doc = _bridged(self.years, {year: value for year, value in own.items() if value > 0})
        return 1.0 if doc is None else doc / np.average(doc, weights=self.waste)


@cached_per_stage
def site_series(stage: Repaired, filing_number: int) -> list[SiteSeries]:
    """Together they hold all landfill methane. There are none without a deposit."""
    filing = stage.filings[filing_number]
    inputs, emitting = Inputs(stage, filing, DECAY), list(submitted(filing))
    deposits = history(inputs, max(emitting), as_filed=emitting) if emitting else None
    if deposits is None or emitting[-1] < deposits.years[0]:
        return []
    own = [year for year, origin in zip(deposits.years, deposits.origins, strict=True) if origin != "backfilled"]
    years = range(max(min(filing.years(LANDFILLS, "emissions", "CH4")), own[0]), emitting[-1] + 1)
    if not years:
        return []
    return [SiteSeries(inputs, deposits, site, years) for site in _apart(filing, deposits, years, LANDFILLS)]


def history_as_filed(series: SiteSeries) -> History | None:
    """The deposits without their repairs; None if no tonnage was repaired."""
    stage, filing, repaired = series.inputs.stage, series.inputs.filing, series.history
    tonnages = (filing.entry(year, code, "activity") for year in series.years for code in KINDS)
    if not any(entry and entry.id in stage.faults for entry in tonnages):
        return None
    found = history(Inputs(stage.repaired({}), filing, DECAY), repaired.years[-1], list(submitted(filing)))
    return found if found and (found.years, found.sites) == (repaired.years, repaired.sites) else None


def _apart(filing: Filing, deposits: History, years: range, site: str) -> list[str]:
    """The most detailed rows that have their own deposits, emissions and recovery."""

    def emitted(year: int, code: str) -> float:
        entry = filing.entry(year, code, "emissions", gas="CH4")
        return entry.amount if entry and is_positive(entry) else 0.0

    def is_shared(year: int, below: list[str]) -> bool:
        emitting = [code for code in below if emitted(year, code)]
        recovering = [code for code in below if any(map(is_positive, recovery(filing, year, code)))]
        if not emitting:
            return False
        if not recovering and any(map(is_positive, recovery(filing, year, site))):
            return True
        return any(
            keys_of(filing.entry(year, code, "activity")) & _NOT_IN_THIS_ROW
            or (code not in recovering and recovering and _recovery_keys(filing, year, code) == {"IE"})
            for code in emitting
        )

    below = [code for code in categories.children(site) if any(emitted(year, code) for year in years)]
    homeless = [code for code in deposits.sites if categories.is_under(code, site)]
    homeless = [code for code in homeless if not categories.is_under(code, *below)]
    # A kind of site whose emissions are IE sends them to another row.
    elsewhere = any(
        code == site or "IE" in keys_of(filing.entry(years[-1], code, "emissions", gas="CH4")) for code in homeless
    )
    if not below or elsewhere or sum(is_shared(year, below) for year in years) > len(years) / 10:
        return [site]
    return [part for code in KINDS if code in below for part in _apart(filing, deposits, years, code)]


def _recovery_keys(filing: Filing, year: int, site: str) -> set[str]:
    return {key for measure in RECOVERY for key in keys_of(filing.entry(year, site, measure, gas="CH4"))}


def _bridged(years: range, known: dict[int, float]) -> Series | None:
    return np.interp(years, list(known), list(known.values())) if known else None
