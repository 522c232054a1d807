"""The MCF, DOC and DOCf of each kind of site over the years, and what another value would do to its methane."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from auditor.engine.filing import Entry, Filing, recovery
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, cached_per_stage, thresholds
from auditor.engine.statements import said
from auditor.facts import categories
from auditor.facts.figures import tuples
from auditor.methods.decay import carbon_decomposed
from auditor.methods.mass_balance import implied_generation, mean_docf
from auditor.reference import decay, landfill
from auditor.reference.editions import edition
from auditor.subjects.landfill.defaults import climate_zones
from auditor.subjects.landfill.inputs import AS_FILED, Inputs
from auditor.subjects.landfill.mass_balance import uses_mass_balance
from auditor.subjects.landfill.sites import KINDS, is_unused, sites_with_tonnage

# The first known deposit stands in for this many years before it, unless the site opened then.
_EARLIER_YEARS = 40
_DOCF_BY_TYPE = "ipcc-2019"


@dataclass(frozen=True)
class Row:
    """One parameter of one kind of site, in the years in which the site is in use."""

    stage: Reported
    filing: Filing
    site: str
    item: str
    entries: dict[int, Entry]

    @property
    def values(self) -> list[float]:
        return [entry.amount for entry in self.entries.values()]

    def effects(self, instead: Callable[[float], float]) -> dict[int, float]:
        """By year, the kt CO2 eq that are reported above what the other values give, with the recovery as it is."""
        if self.item or not all(0 < value <= 1 for value in self.values):
            return {}
        others = list(map(instead, self.values))
        if others == self.values:
            return {}
        scales = zip(self.entries, self._scales(others), strict=True)
        # The effect of a lone year lies wholly in later ones, which no finding covers. Its own 0 would mislead.
        goes_on = [other != value for other, value in zip(others[1:], self.values[1:], strict=True)] + [False]
        return {
            year: self._excess(year, scale)
            for (year, scale), more in zip(scales, goes_on, strict=True)
            if more or scale != 1
        }

    def _scales(self, others: list[float]) -> list[float]:
        """Of each year's generation. A parameter goes with the deposit, so it acts as that deposit decays."""
        years, values = list(self.entries), self.values
        if len(set(values)) == 1 or uses_mass_balance(self.stage, self.filing, years[-1]):
            return [other / value for other, value in zip(others, values, strict=True)]
        waste = [_tonnage(self.filing, year, self.site) for year in years]
        if len(years) <= years[-1] - years[0] or not all(kt >= 0 for kt in waste):
            return [math.nan] * len(years)
        deposits = np.pad(np.array([others, values]) * waste, ((0, 0), (_EARLIER_YEARS, 0)), mode="edge")
        if _tonnage(self.filing, years[0] - 1, self.site) == 0:
            deposits[:, :_EARLIER_YEARS] = 0
        k = decay.decay_rate(self.stage.profile.edition, decay.BULK, *climate_zones(self.filing)[0]).value
        moved, own = carbon_decomposed(deposits, k)[:, _EARLIER_YEARS:]
        return list(moved / own)

    def _excess(self, year: int, scale: float) -> float:
        emitted = self.filing.entry(year, self.site, "emissions", gas="CH4")
        if emitted is None:
            return math.nan
        stated = (self.filing.entry(year, code, "oxidation") for code in categories.lineage(self.site))
        oxidation = next((entry.amount for entry in stated if entry and 0 <= entry.amount < 1), 0.0)
        recovered = sum(entry.amount for entry in recovery(self.filing, year, self.site))
        excess = implied_generation(emitted.amount, recovered, oxidation) * (1 - scale) * (1 - oxidation)
        return float(np.minimum(excess, emitted.amount)) * self.filing.gwps.ch4


@cached_per_stage
def _rows(stage: Reported, measure: str) -> list[Row]:
    stated = stage.figures.select(measure, numbers=True)
    found: dict[tuple[int, str, str], dict[int, Entry]] = defaultdict(dict)
    for year, number, site, item in sorted(tuples(stated, "year", "filing", "category", "item")):
        filing = stage.filings[number]
        if not is_unused(filing, year, site, item):
            found[number, site, item][year] = filing.entries(year, site, measure, item)[0]
    return [Row(stage, stage.filings[number], site, item, entries) for (number, site, item), entries in found.items()]


def _tonnage(filing: Filing, year: int, site: str) -> float:
    entry = filing.entry(year, site, "activity")
    return 0.0 if entry and entry.keys == "NO" else entry.amount if entry else math.nan


@indicator(needs="an MCF for a kind of site that is in use", starts_from=("mcf",))
def mcf_at_site(stage: Reported) -> Measured:
    """The MCF, with the effect of the nearest default for that kind of site."""
    in_force = stage.profile.edition

    def measured(row: Row) -> Iterator[Measurement]:
        low, high = landfill.mcf_span(in_force, row.site)
        effects = row.effects(lambda value: min(max(value, low), high))
        default = f"{low:g}" if low == high else f"{low:g} to {high:g}"
        fields = {"default": default, "default_source": landfill.mcf(in_force, row.site).source}
        for year, entry in row.entries.items():
            yield Measurement(entry.id, entry.amount, fields, effects.get(year, math.nan))

    found = (each for row in _rows(stage, "mcf") if row.site in KINDS for each in measured(row))
    return gathered(stage, found, {"default": "", "default_source": "", "edition": in_force.name})


@indicator(needs="a number for the DOC", starts_from=("doc",))
def doc_at_site(stage: Reported) -> Measured:
    """The DOC of mixed waste, with the difference that the nearest regional default would make."""
    regional = decay.doc_across_regions(stage.profile.edition)

    def measured(row: Row) -> Iterator[Measurement]:
        effects = row.effects(lambda value: min(max(value, regional.low or 0), regional.high or 1))
        return (
            Measurement(entry.id, entry.amount, {}, effects.get(year, math.nan)) for year, entry in row.entries.items()
        )

    return gathered(stage, (each for row in _rows(stage, "doc") for each in measured(row)), {}, directed=False)


@indicator(needs="a DOCf for all the waste of a kind of site", starts_from=("docf",))
def docf_at_site(stage: Reported) -> Measured:
    """DOCf, with the difference that the default for bulk waste would make."""
    default, spread = stage.profile.default("docf"), decay.spread(stage.profile.edition, "docf")
    wood = landfill.parameter(edition(_DOCF_BY_TYPE), "docf", "wood").value

    def is_usual(value: float) -> bool:
        return abs(value / default.value - 1) <= spread + 1e-9

    def measured(row: Row) -> Iterator[Measurement]:
        effects = row.effects(lambda value: value if is_usual(value) else default.value)
        # A mean over the types of waste differs from year to year.
        weighted = len(set(filter(is_usual, row.values))) > 2
        # Sites for one kind of waste are reported in these rows.
        of_one_kind = categories.is_under(row.site, "5.A.2", "5.A.3") or said(stage, row.filing, ["wood"], row.site)
        for year, entry in row.entries.items():
            meant = _without_slip(stage, entry)
            # If so, it is not what the Party's model used, and has no effect.
            like_doc = _could_be_doc(stage, meant) and _is_of_mixed_waste(row, year, meant)
            fields = {"meant": meant, "like_doc": like_doc, "weighted": weighted, "highest": max(row.values)}
            fields["of_wood"] = of_wood = bool(of_one_kind) and math.isclose(meant, wood)
            effect = math.nan if like_doc or of_wood else effects.get(year, math.nan)
            yield Measurement(entry.id, entry.amount, fields, effect)

    found = (each for row in _rows(stage, "docf") if not row.item for each in measured(row))
    stated = {"default": default.value, "default_source": default.source, "edition": stage.profile.edition.name}
    marks = dict.fromkeys(("like_doc", "weighted", "of_wood"), False)
    return gathered(stage, found, stated | marks | {"meant": 0.0, "highest": 0.0}, False)


def _without_slip(stage: Reported, entry: Entry) -> float:
    if stage.figures.column("typed_unit")[entry.id] == "%":
        return entry.amount * 100 if entry.amount <= 0.01 else entry.amount
    return entry.amount / 100 if entry.amount >= 2 else entry.amount


def _could_be_doc(stage: Reported, value: float) -> bool:
    """That of mixed waste, which inert waste may thin out to any degree."""
    return 0 < value <= (decay.doc_across_regions(stage.profile.edition).high or 0)


def _is_of_mixed_waste(row: Row, year: int, docf: float) -> bool:
    """Whether most of the year's waste has so low a DOCf, and nothing shows that waste to be wood."""
    filing, by_type = row.filing, edition(_DOCF_BY_TYPE)
    if any(math.isclose(docf, found.value) for found in landfill.table(by_type, "docf_by_material").values()):
        return False
    inputs = Inputs(row.stage.repaired({}), filing, AS_FILED)
    doc = inputs.given(year, row.site, "doc")
    if doc and (landfill.doc_by_material(by_type)["wood"].low or 0) <= doc.value <= 1:
        return False
    if composition := inputs.composition(year, row.site):
        carbon = {
            name: one.value * inputs.carbon(year, row.site, name).value for name, one in composition.shares.items()
        }
        defaults = {name: landfill.parameter(by_type, "docf", name).value for name in carbon}
        if docf >= mean_docf(carbon, defaults) * (1 - decay.spread(by_type, "docf")):
            return False
    alike = others = 0.0
    for site in sites_with_tonnage(filing, year):
        own, kt = inputs.given(year, site, "docf"), float(np.nan_to_num(_tonnage(filing, year, site)))
        if categories.are_related(site, row.site) or (
            own and _could_be_doc(row.stage, _without_slip(row.stage, own.entries[0]))
        ):
            alike += kt
        else:
            others += kt
    return alike >= others


@indicator(needs="an MCF or DOCf for several years", starts_from=("mcf", "docf"))
def parameter_over_first_year(stage: Reported) -> Measured:
    """An MCF or DOCf over its value in the first year, with the difference that this value would make."""

    def measured(row: Row) -> Iterator[Measurement]:
        values = row.values
        first, travelled = values[0], sum(abs(after - before) for before, after in pairwise(values))
        effects = row.effects(lambda _: first)
        fields = {
            "first": first,
            "first_year": min(row.entries),
            "lowest": min(values),
            "highest": max(values),
            # 1 if it moves only one way.
            "steadiness": abs(values[-1] - first) / travelled if travelled else 1.0,
        }
        for year, entry in list(row.entries.items())[1:] if first > 0 else ():
            yield Measurement(entry.id, entry.amount / first, fields, effects.get(year, math.nan))

    rows = (row for measure in ("mcf", "docf") for row in _rows(stage, measure) if row.site in KINDS and not row.item)
    fields = {"first": 0.0, "first_year": 0, "lowest": 0.0, "highest": 0.0, "steadiness": 0.0}
    return gathered(stage, (each for row in rows for each in measured(row)), fields, directed=False)


@indicator(needs="the tonnage, MCF and methane of a kind of site", starts_from=("mcf",))
def tonnage_share_of_site(stage: Reported) -> Measured:
    """The share of the year's landfilled waste that goes to one kind of site, in the base and the latest year."""

    def measured(row: Row) -> Iterator[Measurement]:
        filing = row.filing
        for year in sorted(set(stage.span(filing)) & set(row.entries)):
            waste, total = filing.entry(year, row.site, "activity"), _tonnage(filing, year, "5.A")
            emitted = filing.entry(year, row.site, "emissions", gas="CH4")
            if waste and emitted and 0 < waste.amount <= total and emitted.amount > 0:
                fields = {
                    "mcf": row.entries[year].amount,
                    "emitted": emitted.amount,
                    "matters": emitted.amount * filing.gwps.ch4 > thresholds(stage, filing)[year],
                }
                yield Measurement(waste.id, waste.amount / total, fields, cites=(row.entries[year].id, emitted.id))

    found = (each for row in _rows(stage, "mcf") if row.site in KINDS and not row.item for each in measured(row))
    return gathered(stage, found, {"mcf": 0.0, "emitted": 0.0, "matters": False})


@indicator(needs="landfill methane that is flared in the base year", starts_from=("flared",))
def flared_in_base_year(stage: Reported) -> Measured:
    """The base year's flaring at managed landfills, as a share of the methane emitted and recovered there."""

    def measured(filing: Filing) -> Iterator[Measurement]:
        year = stage.span(filing)[0]
        flared, emitted = (filing.entry(year, "5.A.1", name, gas="CH4") for name in ("flared", "emissions"))
        if flared and emitted and flared.amount > 0 and emitted.amount > 0:
            released = emitted.amount + sum(entry.amount for entry in recovery(filing, year, "5.A.1"))
            yield Measurement(flared.id, flared.amount / released, {"released": released}, cites=(emitted.id,))

    return gathered(stage, (each for filing in stage.filings for each in measured(filing)), {"released": 0.0})
