"""A case for the UK's national model: its tables, each mix of the streams' variants, and the user's changes."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
from pydantic import Field, PlainValidator

from auditor.methods import landfill_gas
from auditor.methods.decay import Series
from auditor.methods.landfill_gas import Cover, dissimilable_carbon
from auditor.models import fields
from auditor.models.fields import Case, CaseError, GasChange, GivenCover, Name, Part, Positive, Share, setting
from auditor.models.result import Scenario, Setting, UkRun
from auditor.models.tables import Amounts, GivenTable, Shares, Table, Timeline, table_of
from auditor.reference.papers import UK, UK_SOURCE
from auditor.wording import listing, year_spans

RATES = ("rapid", "moderate", "slow")
HISTORY = "history"
_CONTENT = ("cellulose", "hemicellulose", "decomposition", "moisture")

# By stream and material: the dissimilable carbon that decays at each rate, as a share of wet weight.
Materials = dict[str, dict[str, Series]]


@dataclass(frozen=True)
class Stream:
    # By variant and material. A stream without variants has only its history.
    variants: dict[str, dict[str, Timeline]]
    carbon: dict[str, Series]

    @property
    def first_year(self) -> int:
        return min(line.first for variant in self.variants.values() for line in variant.values())

    def deposits(self, variant: str, years: Series) -> tuple[Series, Series]:
        """The waste of each year, and its carbon by decay rate and year."""
        lines = self.variants[variant]
        waste = np.array([line.over(years, before=0) for line in lines.values()])
        return waste.sum(axis=0), np.array([self.carbon[material] for material in lines]).T @ waste


def read_materials(table: Table) -> Materials:
    table.require(["stream", "material", *RATES, "inert", *_CONTENT], allowed=())
    materials: Materials = {}
    for row in table.rows:
        stream = materials.setdefault(row.text("stream"), {})
        if row.text("material") in stream:
            raise ValueError(f"{row.place}: {row.text('material')} is given twice. Remove one of the rows.")
        shares = {name: row.get(name, fields.as_share) for name in (*RATES, "inert")}
        shares = fields.whole(shares, f"{row.place}: The rapid, moderate, slow and inert shares")
        content = {name: row.get(name, fields.as_share) for name in _CONTENT}
        if content["cellulose"] + content["hemicellulose"] > 1 + 1e-9:
            raise ValueError(f"{row.place}: Cellulose and hemicellulose exceed the dry weight. Lower one of them.")
        stream[row.text("material")] = dissimilable_carbon(**content) * np.array([shares[rate] for rate in RATES])
    return materials


def read_stream(name: str, table: Table, materials: Materials) -> Stream:
    try:
        if name not in materials:
            raise ValueError(f"`materials` has no rows for this stream. {fields.choose(name, materials)}")
        table.require(["year"], allowed=["scenario", *materials[name]])
        return Stream(_variants(table), materials[name])
    except ValueError as error:
        raise CaseError(f"landfilled.{name}", str(error)) from None


def _variants(table: Table) -> dict[str, dict[str, Timeline]]:
    """Each variant follows the history until its own first year."""
    columns = [column for column in table.columns if column not in ("scenario", "year")]
    if not columns:
        raise ValueError(f"There is no waste in {table.name}. Add a column for each material.")
    given: dict[str, dict[int, dict[str, float]]] = {}
    for row in table.rows:
        years, year = given.setdefault(row.text("scenario") or HISTORY, {}), row.get("year", fields.as_year)
        if year in years:
            raise ValueError(f"{row.place}: {year} is given twice. Remove one of the rows.")
        years[year] = {column: row.get(column, fields.as_amount) for column in columns}
    history = given.pop(HISTORY, {})
    joined = {
        variant: {year: row for year, row in history.items() if year < min(own)} | own for variant, own in given.items()
    }
    return {
        variant: {column: Timeline({year: rows[year][column] for year in sorted(rows)}) for column in columns}
        for variant, rows in (joined or {HISTORY: history}).items()
    }


_KT_PER = {"t": 0.001, "kt": 1, "Mt": 1000}
_NONE = Timeline.constant(0)
_TABLE_3_1, _FLARES = f"{UK_SOURCE}, Table 3.1", f"{UK_SOURCE}, section 5.4.1"


class DecayRates(Part):
    rapid: Positive = setting(UK["decay_rates"]["rapid"], "Rapid decay rate", _TABLE_3_1, "a year")
    moderate: Positive = setting(UK["decay_rates"]["moderate"], "Moderate decay rate", _TABLE_3_1, "a year")
    slow: Positive = setting(UK["decay_rates"]["slow"], "Slow decay rate", _TABLE_3_1, "a year")


class GivenSite(Part):
    share: Shares = setting(..., "share of the waste", "", "%")
    mcf: Share = setting(UK["mcf"], "MCF", f"{UK_SOURCE}, section 3.2.2")
    methane_fraction: Share = setting(UK["methane_fraction"], "methane in the gas", f"{UK_SOURCE}, section 3.2.3", "%")
    collects_gas: bool = setting(True, "collects gas", f"{UK_SOURCE}, section 2.2, type 3")
    oxidation: fields.Oxidation = GivenCover()


class Recovery(Part):
    engines_thousand_m3_ch4_per_year: Amounts = setting(_NONE, "Engines", "none given", "thousand m³ CH4 a year")
    flares_m3_gas_per_hour: Amounts = setting(_NONE, "Flares", "none given", "m³ of gas an hour")
    flare_downtime: Share = setting(UK["flare_downtime"], "Flares down for maintenance", _FLARES, "%")
    flares_replaced: Share = setting(UK["flares_replaced"], "Flares that replace others", _FLARES, "%")
    methane_fraction: Share = setting(UK["methane_fraction"], "Methane in flared gas", f"{UK_SOURCE}, Table 5.1", "%")


class UkCase(Case):
    last_year: fields.Year
    materials: Annotated[Materials, PlainValidator(lambda entry, info: read_materials(table_of(entry, info)))]
    unit: Annotated[str, fields.one_of(_KT_PER)]
    landfilled: dict[Name, GivenTable] = Field(min_length=1)
    base: dict[Name, Name] = Field(default_factory=dict)
    variants: dict[Name, fields.Text] = Field(default_factory=dict)
    decay_rates: DecayRates = DecayRates()
    sites: dict[Name, GivenSite] = Field(min_length=1)
    recovery: Recovery = Recovery()
    scenarios: dict[Name, GasChange] = Field(default_factory=dict)
    compare_with: Amounts | None = None


def run(case: UkCase) -> UkRun:
    model = _Model(case)
    varied = {name: list(stream.variants) for name, stream in model.streams.items() if len(stream.variants) > 1}
    combinations = _combinations(varied)
    fields.refuse_names(case.scenarios, ["base", *combinations])
    for name in case.variants:
        if name not in (known := [variant for stream in model.streams.values() for variant in stream.variants]):
            raise CaseError(f"variants.{name}", f"No table has this scenario. {fields.choose(name, known)}")
    base = {name: _base_variant(case, name, stream) for name, stream in model.streams.items()}
    for name in case.base.keys() - base.keys():
        raise CaseError(f"base.{name}", f"There is no such stream. {fields.choose(name, base)}")
    scenarios = [
        model.scenario("base", listing(variant for variant in base.values() if variant != HISTORY), base, GasChange()),
        *(model.scenario(name, _described(change), base, change) for name, change in case.scenarios.items()),
        *(
            model.scenario(name, "", base | dict(zip(varied, chosen, strict=True)), GasChange())
            for name, chosen in combinations.items()
        ),
    ]
    compared = case.compare_with.points if case.compare_with else {}
    return UkRun(
        model="uk-national",
        years=model.years.astype(int).tolist(),
        scenarios=scenarios,
        settings=list(_settings(case)),
        notes=list(_notes(model, scenarios[0])),
        streams=varied,
        base_variants=[base[name] for name in varied],
        variants=case.variants,
        combinations=combinations,
        comparison={year: value for year, value in compared.items() if year in model.years},
    )


class _Model:
    def __init__(self, case: UkCase) -> None:
        self.streams = {name: read_stream(name, table, case.materials) for name, table in case.landfilled.items()}
        first = min(stream.first_year for stream in self.streams.values())
        if case.last_year < first:
            raise CaseError("last_year", f"It lies before the first waste. Enter {first} or later.")
        self.years = np.arange(first, case.last_year + 1.0)
        self.kt = _KT_PER[case.unit]
        self.k = np.array([getattr(case.decay_rates, rate) for rate in RATES])
        self.sites = _sites(case, self.years)
        plant = case.recovery
        if (idle := plant.flare_downtime + plant.flares_replaced) > 1:
            raise CaseError("recovery.flare_downtime", "With flares_replaced, it exceeds 100%. Lower one of them.")
        engines = 1000 * plant.engines_thousand_m3_ch4_per_year.over(self.years, before=0)
        flares = plant.flares_m3_gas_per_hour.over(self.years, before=0)
        self.capacity = landfill_gas.recovery_capacity(engines, flares, idle, plant.methane_fraction)

    def scenario(self, name: str, description: str, variants: dict[str, str], change: GasChange) -> Scenario:
        deposits = [self.streams[stream].deposits(variant, self.years) for stream, variant in variants.items()]
        waste, carbon = (self.kt * np.sum(parts, axis=0) for parts in zip(*deposits, strict=True))
        sites = [_with_oxidation(site, change.oxidation) for site in self.sites]
        cap = 1.0 if change.recovery_cap is None else change.recovery_cap
        methane = landfill_gas.national_methane(waste, carbon, self.k, sites, self.capacity, cap)
        totals = {quantity: by_site.sum(axis=0) for quantity, by_site in vars(methane).items()}
        found = fields.quantities("kt CH4", **totals, recovery_capacity=self.capacity)
        found |= fields.quantities("kt", landfilled=waste)
        return Scenario(name=name, description=description, quantities=found)


def _sites(case: UkCase, years: Series) -> list[landfill_gas.Site]:
    shares = np.array([site.share.over(years) for site in case.sites.values()])
    for year, column in zip(years, shares.T, strict=True):
        try:
            fields.whole(dict(zip(case.sites, column, strict=True)), f"In {year:.0f}, the sites' shares")
        except ValueError as error:
            raise CaseError("sites", str(error)) from None
    return [
        landfill_gas.Site(share, site.mcf, site.methane_fraction, site.collects_gas, _oxidation(site.oxidation))
        for site, share in zip(case.sites.values(), shares / shares.sum(axis=0), strict=True)
    ]


def _oxidation(given: GivenCover | float) -> Cover | float:
    return Cover(**given.model_dump()) if isinstance(given, GivenCover) else given


def _with_oxidation(site: landfill_gas.Site, change: GivenCover | float | None) -> landfill_gas.Site:
    """A scenario's cover changes only the keys that it names."""
    if change is None:
        return site
    if isinstance(change, GivenCover) and isinstance(site.oxidation, Cover):
        return replace(site, oxidation=replace(site.oxidation, **change.model_dump(exclude_unset=True)))
    return replace(site, oxidation=_oxidation(change))


def _combinations(varied: dict[str, list[str]]) -> dict[str, list[str]]:
    if (count := math.prod(map(len, varied.values()))) > fields.MOST_SCENARIOS:
        raise CaseError("landfilled", f"The streams' scenarios make {count:,} combinations. Split the case.")
    return {"-".join(chosen): list(chosen) for chosen in itertools.product(*varied.values()) if chosen}


def _base_variant(case: UkCase, name: str, stream: Stream) -> str:
    chosen = case.base.get(name, next(iter(stream.variants)) if len(stream.variants) == 1 else None)
    if chosen is None or chosen not in stream.variants:
        cause = "It must name the stream's scenario in the base case."
        raise CaseError(f"base.{name}", f"{cause} {fields.choose(chosen, stream.variants)}")
    return chosen


def _described(change: GasChange) -> str:
    changes = [] if change.oxidation is None else [fields.described(change.oxidation)]
    if change.recovery_cap is not None:
        changes.append(f"recovery is at most {fields.percent(change.recovery_cap)} of generation")
    return change.description or "; ".join(changes) or "no change"


def _settings(case: UkCase) -> Iterator[Setting]:
    yield from case.decay_rates.settings()
    yield from case.recovery.settings()
    for name, site in case.sites.items():
        if any(site.share.points.values()):
            yield from site.settings(f"{name}: ")
            if isinstance(site.oxidation, GivenCover):
                yield from site.oxidation.settings(f"{name}: ")
            else:
                yield Setting(name=f"{name}: oxidation", value=fields.percent(site.oxidation), origin=fields.FROM_CASE)


def _notes(model: _Model, base: Scenario) -> Iterator[str]:
    short = model.years[np.array(base["recovered"]) < model.capacity * (1 - 1e-9)].astype(int)
    if len(short):
        yield (
            f"In {year_spans(short.tolist())} the plant could burn more than the sites that collect gas generate, "
            "so the base case recovers all of their methane. No real gas system does that."
        )
