"""The waste generated in each year of an outlook: as observed, carried back before that, and projected after."""

from dataclasses import replace

import numpy as np

from auditor.methods import waste_projection
from auditor.methods.decay import Series
from auditor.methods.waste_projection import EQUATIONS, CannotFit, Drivers, Fit, Restriction
from auditor.models.fields import CaseError
from auditor.models.outlook_case import Coefficients, Generation
from auditor.models.result import EquationFit
from auditor.models.timelines import Timeline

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

    def fits(self) -> list[EquationFit]:
        return [self._summary(name) for name in self.restrictions]

    def _summary(self, name: str) -> EquationFit:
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
        return waste_projection.fit(self.observed[chosen], self.drivers.at(chosen), restriction)

    def _project(self, found: Fit, drivers: Drivers) -> Series:
        with np.errstate(over="ignore"):
            waste = waste_projection.project(found, drivers, self.given.trend_years, self.given.from_last_observation)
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
        return waste_projection.category_consumption(shares, years, total, self.years)
