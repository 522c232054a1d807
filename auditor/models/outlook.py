"""Run a case for the European outlook: the waste generated in each year, its treatment and its carbon."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from auditor.methods import outlook
from auditor.methods.decay import Series
from auditor.methods.mass_balance import CH4_PER_CARBON
from auditor.methods.outlook import EQUATIONS, CannotFit, Drivers, Fit, Restriction
from auditor.models import fields
from auditor.models.fields import CaseError, percent, quantities
from auditor.models.outlook_case import DEGRADABLE, MATERIALS, Coefficients, Generation, OutlookCase, OutlookScenario
from auditor.models.result import EquationFit, OutlookRun, Quantity, Scenario, Setting
from auditor.models.tables import Timeline
from auditor.reference.gwp import gwps
from auditor.reference.papers import OUTLOOK, OUTLOOK_SOURCE
from auditor.wording import year_spans

HELD_OUT_YEARS = 3
GIVEN = "given"
# A projection beyond this multiple of the last observation, or below its inverse, has run away.
_RUNAWAY = 100


class Projection:
    def __init__(self, given: Generation, years: Series) -> None:
        if given.waste.is_constant:
            raise CaseError("generation.waste", "One number cannot be fitted. Give the kt generated in each year.")
        if not years[0] <= given.waste.first <= given.waste.last <= years[-1]:
            field = "first_year" if years[0] > given.waste.first else "last_year"
            raise CaseError(
                field, f"The run must span the observed years, {given.waste.first}-{given.waste.last}. Widen it."
            )
        self.given, self.years = given, years
        self.observed = given.waste.growing_over(years)
        self.fitted = np.isin(years, list(given.waste.points)) & (years >= (given.fit_from or 0))
        if not self.fitted.any():
            raise CaseError("generation.fit_from", f"No waste is given from then on. Enter {given.waste.last} or less.")
        for year in set(given.dummy_years) - set(years[self.fitted]):
            if year <= given.waste.last:
                raise CaseError("generation.dummy_years", f"{year} is not among the years fitted. Remove it.")
        self.consumption = self._driver("consumption", given.consumption)
        self.drivers = Drivers(
            years,
            self._driver("population", given.population),
            self._category(self.consumption),
            self._driver("value_added", given.value_added),
            np.isin(years, given.dummy_years).astype(float),
        )
        self.restrictions = dict(EQUATIONS)
        self.equation = str(given.equation)
        if isinstance(given.equation, Coefficients):
            self.equation, self.restrictions[GIVEN] = GIVEN, Restriction(**given.equation.model_dump())

    def waste(self, consumption: Series | None = None) -> Series:
        """With a scenario's total consumption in place of the case's."""
        drivers = self.drivers
        if consumption is not None:
            drivers = replace(drivers, consumption=drivers.consumption * consumption / self.consumption)
        try:
            projected = self._project(self._fit(self.equation, self.fitted), drivers)
        except CannotFit as error:
            remedy = "Choose an equation with fewer free coefficients, such as 6-population, or add the data."
            raise CaseError("generation.equation", f"The equation cannot be used: {error}. {remedy}") from None
        first, people = self.given.waste.first, self.drivers.population
        per_person = self.given.waste.points[first] / people[self.years == first]
        earlier = people * per_person * (1 + self.given.earlier_growth) ** np.minimum(self.years - first, 0)
        return np.select([self.years < first, self.years > self.given.waste.last], [earlier, projected], self.observed)

    def summary(self, name: str) -> EquationFit:
        try:
            found = self._fit(name, self.fitted)
            projected = self._project(found, self.drivers)[-1]
        except CannotFit as error:
            return EquationFit(equation=name, chosen=name == self.equation, problem=str(error))
        return EquationFit(
            equation=name,
            chosen=name == self.equation,
            coefficients={key: getattr(found, key) for key in ("a0", "a1", "a2", "a3", "s", "d")},
            r_squared=found.r_squared,
            durbin_watson=found.durbin_watson,
            held_out_error=self._held_out_error(name),
            projected=projected,
        )

    def _held_out_error(self, name: str) -> float | None:
        held_out = np.isin(self.years, self.years[self.fitted][-HELD_OUT_YEARS:])
        try:
            projected = self._project(self._fit(name, self.fitted & ~held_out), self.drivers)
        except CannotFit:
            return None
        return float(np.mean(np.abs(projected[held_out] / self.observed[held_out] - 1)))

    def _fit(self, name: str, chosen: np.ndarray) -> Fit:
        restriction = self.restrictions[name]
        if restriction.needs_activity and self.given.consumption is None:
            raise CannotFit("it needs consumption")
        if restriction.s is None and self.given.value_added is None:
            raise CannotFit("it needs value_added")
        return outlook.fit(self.observed[chosen], self.drivers.at(chosen), restriction)

    def _project(self, found: Fit, drivers: Drivers) -> Series:
        with np.errstate(over="ignore"):
            waste = outlook.project(found, drivers, self.given.trend_years, self.given.from_last_observation)
        growth = waste[self.years > found.last_year] / self.observed[-1]
        if not np.all((growth < _RUNAWAY) & (growth > 1 / _RUNAWAY)):
            raise CannotFit(f"its projection runs away, by a factor of more than {_RUNAWAY}")
        return waste

    def _driver(self, name: str, line: Timeline | None) -> Series:
        if line is None:
            return np.ones(len(self.years))
        first, last = int(self.years[self.fitted][0]), int(self.years[-1])
        if not line.is_constant and (line.first > first or line.last < last):
            cause = f"It covers {line.first}-{line.last}, and the fit and projection need {first}-{last}."
            raise CaseError(f"generation.{name}", f"{cause} Add the missing years, or shorten the run.")
        return line.growing_over(self.years)

    def _category(self, total: Series) -> Series:
        category = self.given.category_consumption
        if category is None:
            return total
        if self.given.consumption is None or category.is_constant or category.first > self.years[self.fitted][0]:
            remedy = "Give it by year from the first year fitted, and give the total as consumption."
            raise CaseError("generation.category_consumption", f"Its share of the total is not known. {remedy}")
        years = np.array(list(category.points), dtype=float)
        shares = category.over(years) / self.given.consumption.growing_over(years)
        if shares.max() > 1 + 1e-9:
            raise CaseError("generation.category_consumption", "It exceeds the total. Give both in the same unit.")
        return outlook.category_consumption(shares, years, total, self.years)


_REFERENCE_YEAR = OUTLOOK["reference_year"]


def run(case: OutlookCase) -> OutlookRun:
    fields.refuse_names(case.scenarios, ["base"])
    model = _Model(case)
    return OutlookRun(
        model="eu-outlook",
        years=model.years.astype(int).tolist(),
        scenarios=[
            model.scenario(name, change) for name, change in {"base": OutlookScenario(), **case.scenarios}.items()
        ],
        settings=list(_settings(case)),
        notes=list(_notes(case, model.years)),
        observed=case.generation.waste.points,
        fits=[model.projection.summary(name) for name in model.projection.restrictions],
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
        self.ahead = self.years > case.generation.waste.last
        self.projection = Projection(case.generation, self.years)
        self.targets = {year + case.derogation_years: share for year, share in OUTLOOK["targets"].items()}
        self.degradable = _column(dict.fromkeys(DEGRADABLE, 1))
        self.fossil = _column({name: material.get("fossil", 0) for name, material in MATERIALS.items()})
        self.doc = _column(case.landfill.docs)
        # A DOC of the user's own may exceed the paper's total carbon, of which it is a part.
        self.carbon = np.maximum(
            self.doc, _column({name: m["dry_matter"] * m["carbon"] for name, m in MATERIALS.items()})
        )

    def scenario(self, name: str, change: OutlookScenario) -> Scenario:
        waste = _column(self.case.composition) * self._generated(name, change)
        treated = outlook.treatment(waste, *self._shares(name, change))
        reference = float((waste * self.degradable)[:, self.years == _REFERENCE_YEAR].sum())
        limit = outlook.directive_limit(self.years, self.targets, reference)
        if change.meet_targets:
            treated = outlook.within_limit(treated, self.degradable, np.where(self.ahead, limit, np.inf))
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

    def _generated(self, name: str, change: OutlookScenario) -> Series:
        if change.consumption is None:
            return self.projection.waste()
        if not self.projection.restrictions[self.projection.equation].needs_activity:
            cause = "The equation does not use consumption, so this would change nothing."
            raise CaseError(f"scenarios.{name}.consumption", f"{cause} Choose another equation, or remove it.")
        path = self._path(name, "consumption", self.projection.consumption, change.consumption)
        return self.projection.waste(np.where(self.ahead, path.growing_over(self.years), self.projection.consumption))

    def _shares(self, name: str, change: OutlookScenario) -> list[Series]:
        shares = [
            self._changed(name, route, getattr(self.case, route), getattr(change, route))
            for route in ("landfilled", "incinerated")
        ]
        if len(over := self.years[shares[0] + shares[1] > 1 + 1e-9].astype(int)):
            cause = f"With incinerated, it exceeds 100% in {year_spans(over.tolist())}. Lower one of the two."
            raise CaseError("landfilled" if name == "base" else f"scenarios.{name}.landfilled", cause)
        return shares

    def _landfill(self, name: str, change: OutlookScenario) -> outlook.Landfill:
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
        return np.where(self.ahead, self._path(name, key, series, own).over(self.years), series)

    def _path(self, name: str, key: str, base: Series, own: Timeline) -> Timeline:
        """A scenario leaves the past alone, and sets out from the base case's figure of the last observed year."""
        last = self.case.generation.waste.last
        if own.is_constant:
            return own
        if own.first <= last:
            cause = f"A scenario cannot change the observed years. Start it in {last + 1} or later."
            raise CaseError(f"scenarios.{name}.{key}", cause)
        return Timeline({last: float(base[self.years == last][0])} | own.points)


def _described(name: str, change: OutlookScenario) -> str:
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
            f"Waste before {given.waste.first} is an estimate: per capita it grows by "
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
