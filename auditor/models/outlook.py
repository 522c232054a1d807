"""Run a case for the European outlook."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from auditor.methods import outlook
from auditor.methods.decay import Series
from auditor.methods.mass_balance import CH4_PER_CARBON
from auditor.models import fields
from auditor.models.fields import CaseError, percent, quantities
from auditor.models.outlook_case import DEGRADABLE, MATERIALS, Change, OutlookCase
from auditor.models.outlook_generation import HELD_OUT_YEARS, Projection
from auditor.models.result import OutlookRun, Quantity, Scenario, Setting
from auditor.models.timelines import Timeline
from auditor.reference.gwp import gwps
from auditor.reference.papers import OUTLOOK, OUTLOOK_SOURCE
from auditor.wording import year_spans

_REFERENCE_YEAR = OUTLOOK["reference_year"]


def run(case: OutlookCase) -> OutlookRun:
    fields.refuse_names(case.scenarios, ["base"])
    model = _Model(case)
    return OutlookRun(
        model="eu-outlook",
        title=case.title,
        description=case.description,
        years=model.years.astype(int).tolist(),
        scenarios=[model.scenario(name, change) for name, change in {"base": Change(), **case.scenarios}.items()],
        settings=list(_settings(case)),
        notes=list(_notes(case, model.years)),
        observed=case.generation.waste.points,
        fits=model.projection.fits(),
        held_out_years=HELD_OUT_YEARS,
        reference_year=_REFERENCE_YEAR,
        targets=model.targets,
    )


def _column(by_material: Mapping[str, float]) -> Series:
    return np.array([[by_material.get(name, 0.0)] for name in MATERIALS], dtype=float)


class _Model:
    def __init__(self, case: OutlookCase) -> None:
        if not case.first_year <= _REFERENCE_YEAR <= case.last_year:
            field = "first_year" if case.first_year > _REFERENCE_YEAR else "last_year"
            raise CaseError(field, f"The run must include {_REFERENCE_YEAR}, on which the targets rest. Widen it.")
        self.case, self.years = case, np.arange(case.first_year, case.last_year + 1.0)
        self.projection = Projection(case.generation, self.years)
        self.targets = {year + case.derogation_years: share for year, share in OUTLOOK["targets"].items()}
        self.degradable = _column(dict.fromkeys(DEGRADABLE, 1))
        self.fossil = _column({name: material.get("fossil", 0) for name, material in MATERIALS.items()})
        self.doc = _column(case.landfill.docs)
        # A DOC of the user's own may exceed the paper's total carbon, of which it is a part.
        self.carbon = np.maximum(
            self.doc, _column({name: m["dry_matter"] * m["carbon"] for name, m in MATERIALS.items()})
        )

    def scenario(self, name: str, change: Change) -> Scenario:
        waste = _column(self.case.composition) * self._generated(name, change)
        treated = outlook.treatment(waste, *self._shares(name, change))
        reference = float((waste * self.degradable)[:, self.years == _REFERENCE_YEAR].sum())
        limit = outlook.directive_limit(self.years, self.targets, reference)
        if change.meet_targets:
            ahead = self.years > self.case.generation.waste.last
            treated = outlook.within_limit(treated, self.degradable, np.where(ahead, limit, np.inf))
        biodegradable = (treated.landfilled * self.degradable).sum(axis=0)
        found = quantities(
            "kt",
            waste_generated=waste.sum(axis=0),
            **{route: by_material.sum(axis=0) for route, by_material in vars(treated).items()},
            biodegradable_landfilled=biodegradable,
            directive_limit=limit,
            distance_to_target=np.round(biodegradable - limit, 9),
        )
        found |= self._emissions(treated, self._landfill(name, change))
        return Scenario(name=name, description=_described(name, change), quantities=found)

    def _emissions(self, treated: outlook.Treatment, site: outlook.Landfill) -> dict[str, Quantity]:
        carbon = outlook.landfill_carbon(treated.landfilled, self.carbon, site)
        emitted = carbon.emitted_as_methane * CH4_PER_CARBON
        fossil, biogenic = (
            outlook.incineration_co2(treated.incinerated, self.carbon * part) for part in (self.fossil, 1 - self.fossil)
        )
        factors = np.array([material["recycling"] for material in MATERIALS.values()]).T[..., np.newaxis]
        co2, ch4, n2o = (outlook.recycling_emissions(treated.recycled, gas) for gas in factors)
        potentials = gwps(self.case.gwp)
        landfill, recycling = emitted * potentials.ch4, co2 + ch4 * potentials.ch4 + n2o * potentials.n2o
        total = landfill + fossil + recycling
        return (
            quantities(
                "kt CH4",
                generated=carbon.methane_generated,
                recovered=carbon.burned_after_recovery * CH4_PER_CARBON,
                oxidised=carbon.oxidised_in_cover * CH4_PER_CARBON,
                emitted=emitted,
                recycling_ch4=ch4,
            )
            | quantities("kt C", **{f"carbon_{fate}": series for fate, series in vars(carbon).items()})
            | quantities("kt CO2", landfill_biogenic_co2=carbon.co2, incineration_biogenic_co2=biogenic)
            | quantities("kt CO2", incineration_fossil_co2=fossil, recycling_co2=co2)
            | quantities("kt N2O", recycling_n2o=n2o)
            | quantities("kt CO2 eq", landfill_ghg=landfill, recycling_ghg=recycling, total_ghg=total)
            | quantities("kt CO2 eq", total_ghg_with_biogenic_co2=total + carbon.co2 + biogenic)
        )

    def _generated(self, name: str, change: Change) -> Series:
        if change.consumption is None:
            return self.projection.waste()
        if not self.projection.restrictions[self.projection.equation].needs_activity:
            cause = "The equation does not use consumption, so this would change nothing."
            raise CaseError(f"scenarios.{name}.consumption", f"{cause} Choose another equation, or remove it.")
        path = self._path(name, "consumption", self.projection.consumption, change.consumption)
        ahead = self.years > self.case.generation.waste.last
        return self.projection.waste(np.where(ahead, path.growing_over(self.years), self.projection.consumption))

    def _shares(self, name: str, change: Change) -> list[Series]:
        shares = [
            self._changed(name, route, getattr(self.case, route), getattr(change, route))
            for route in ("landfilled", "incinerated")
        ]
        if len(over := self.years[shares[0] + shares[1] > 1 + 1e-9].astype(int)):
            cause = f"With incinerated, it exceeds 100% in {year_spans(over.tolist())}. Lower one of the two."
            raise CaseError("landfilled" if name == "base" else f"scenarios.{name}.landfilled", cause)
        return shares

    def _landfill(self, name: str, change: Change) -> outlook.Landfill:
        given = self.case.landfill
        return outlook.Landfill(
            doc=self.doc,
            k=_column({material: math.log(2) / years for material, years in given.half_lives.items()}),
            docf=given.docf,
            mcf=given.mcf.over(self.years),
            methane_fraction=given.methane_fraction,
            delay_months=given.delay_months,
            oxidation=given.oxidation,
            recovery=self._changed(name, "recovery", given.recovery, change.recovery, before=0),
            recovery_cap=given.recovery_cap if change.recovery_cap is None else change.recovery_cap,
        )

    def _changed(
        self, name: str, key: str, base: Timeline, own: Timeline | None, before: float | None = None
    ) -> Series:
        series = base.over(self.years, before)
        if own is None:
            return series
        ahead = self.years > self.case.generation.waste.last
        return np.where(ahead, self._path(name, key, series, own).over(self.years), series)

    def _path(self, name: str, key: str, base: Series, own: Timeline) -> Timeline:
        """A scenario leaves the past alone, and sets out from the base case's figure of the last observed year."""
        last = self.case.generation.waste.last
        if own.is_constant:
            return own
        if own.first <= last:
            cause = f"A scenario cannot change the observed years. Start it in {last + 1} or later."
            raise CaseError(f"scenarios.{name}.{key}", cause)
        return Timeline({last: float(base[self.years == last][0])} | own.points)


def _described(name: str, change: Change) -> str:
    units = {"consumption": "", "landfilled": "%", "incinerated": "%", "recovery": "%", "recovery_cap": "%"}
    changes = [
        f"{key.replace('_', ' ')} {fields.shown(getattr(change, key), unit)}"
        for key, unit in units.items()
        if getattr(change, key) is not None
    ]
    if change.meet_targets:
        changes.append("biodegradable waste above the Directive's limit goes to material recovery")
    return change.description or "; ".join(changes) or ("the case as stated" if name == "base" else "no change")


def _settings(case: OutlookCase) -> Iterator[Setting]:
    site = case.landfill
    yield from (*case.generation.settings(), *case.settings(), *site.settings())
    for name, values, unit, own, place in (
        ("DOC", site.docs, "", site.doc, "Annex I"),
        ("Half-life in years", site.half_lives, "", site.half_life, "Figure 5.3; textiles as paper"),
    ):
        changed = f"; {', '.join(own)}: {fields.FROM_CASE}" if own else ""
        yield Setting(name=name, value=fields.shown(values, unit), origin=f"{OUTLOOK_SOURCE}, {place}{changed}")


def _notes(case: OutlookCase, years: Series) -> Iterator[str]:
    given, site = case.generation, case.landfill
    if given.waste.first > case.first_year:
        held = f", and the population is held at that of {given.population.first}"
        yield (
            f"Waste before {given.waste.first} is an estimate: per person it grows by "
            f"{percent(given.earlier_growth)} a year up to the first observation"
            f"{held if given.population.first > case.first_year else ''}."
        )
    if len(capped := years[site.recovery.over(years, before=0) > site.recovery_cap + 1e-9].astype(int)):
        cap = percent(site.recovery_cap)
        yield f"The base case's recovery is cut to the cap of {cap} in {year_spans(capped.tolist())}."
    landfilled, needed = case.landfilled.over(np.array([_REFERENCE_YEAR]))[0], OUTLOOK["derogation"]["landfilled_above"]
    if case.derogation_years and landfilled <= needed:
        yield (
            f"The derogation is open to those that landfilled more than {percent(needed)} in {_REFERENCE_YEAR}, "
            f"and this case landfilled {percent(landfilled)}."
        )
