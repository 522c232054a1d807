"""The carbon content that a Party's own tables imply, where it states neither DOC nor a composition."""

import math
import re
from dataclasses import replace
from functools import cached_property
from statistics import median
from typing import NamedTuple

import numpy as np

from auditor.facts import categories
from auditor.methods.mass_balance import methane_potential
from auditor.reference import editions, landfill
from auditor.reference.decay import doc_across_regions, spread
from auditor.subjects.landfill.fitted.site_fits import SiteFit, site_fits
from auditor.subjects.landfill.inputs import DERIVED, IMPLIED, Input, Inputs
from auditor.subjects.landfill.result import CarbonOrigin
from auditor.subjects.landfill.sites import sites_with_tonnage
from auditor.wording import year_spans

# The least and the most that any waste holds (2006 IPCC Guidelines, volume 5, tables 2.5 and 2.4).
_LEAST_DOC, MOST_DOC = 0.01, 0.54
# The materials of each class in table 3.0 of the 2019 Refinement, volume 5. The first stands for its class.
_CLASSES = {"less": ("wood",), "moderately": ("paper", "textile", "nappies"), "highly": ("food", "garden")}
_CLASS_ROW = re.compile(rf"({'|'.join(_CLASSES)})\W*decomposable", re.IGNORECASE)
_STORED = "5.F.2"
# Each 1% of a fit's error widens its range by about 10% at both ends. Set by this tool.
_WIDENING = 10
# Sites with no fit of their own may borrow that of the largest, up to this share of the year's waste.
_MINOR_SHARE = 0.05


class Implied(NamedTuple):
    origin: CarbonOrigin
    # By measure: DOC with its range, and the other inputs on which it was derived.
    inputs: dict[str, Input]
    loose: bool = False


class ImpliedCarbon:
    """It works on the repaired inputs, so that a slip in one of them does not pass into the DOC."""

    def __init__(self, repaired: Inputs) -> None:
        self._inputs, self._filing, self._edition = repaired, repaired.filing, repaired.stage.profile.edition
        self._means: dict[tuple[str, str], Input] = {}

    def of(self, year: int, site: str) -> Implied | None:
        """From the best source that the Party has."""
        if not self._inputs.stage.profile.implies_carbon:
            return None
        return self._of_classes(year, site) or self._of_stored_carbon(year, site) or self._of_fit(year, site)

    def _input(self, year: int, site: str, measure: str) -> Input:
        return self._inputs.of(year, site, measure) or Input(math.nan, "", "")

    def _of_classes(self, year: int, site: str) -> Implied | None:
        inputs, refinement = self._inputs, editions.edition("ipcc-2019")
        rows = {found[1].lower(): item for item in inputs.items("activity") if (found := _CLASS_ROW.search(item))}
        masses = {name: mass for name, item in rows.items() if (mass := inputs.given(year, site, "activity", item))}
        if len(masses) < 2 or min(mass.value for mass in masses.values()) < 0:
            return None
        whole, total = self._input(year, site, "activity").value, sum(mass.value for mass in masses.values())
        if not (total and math.isclose(total, whole, rel_tol=0.01)):
            return None
        carbon = decomposing = low = high = 0.0
        for name, mass in masses.items():
            members = [inputs.defaults.carbon[material] for material in _CLASSES[name]]
            own = inputs.given(year, site, "docf", rows[name]) or inputs.given(year, site, "docf")
            share, docf = mass.value / whole, (own or landfill.parameter(refinement, "docf", _CLASSES[name][0])).value
            carbon += share * members[0].value
            decomposing += share * members[0].value * docf
            # The tables have no row for inert waste, so Parties put it with the less decomposable.
            low += 0 if name == "less" else share * docf * min(each.low or each.value for each in members)
            high += share * docf * max(each.high or each.value for each in members)
        docf, margin = decomposing / carbon, spread(self._edition, "docf")
        parts = ", ".join(f"{mass.value / whole:.1%} as {_CLASSES[name][0]}" for name, mass in masses.items())
        source = f"the waste by decomposability ({parts}), with the IPCC default DOC and DOCf for these materials"
        cells = tuple(entry for mass in masses.values() for entry in mass.entries)
        doc = Input(carbon, IMPLIED, source, cells, span=(low * (1 - margin) / docf, high * (1 + margin) / docf))
        return Implied("decomposability", {"doc": doc, "docf": replace(doc, value=docf, span=None)})

    @cached_property
    def _stored(self) -> dict[int, Input]:
        """DOC by year, from equation 3A1.19 of the 2006 IPCC Guidelines, volume 5, if the memo item is in carbon."""
        found = {}
        for year in self._filing.years(_STORED, "emissions", "CO2"):
            entry, storing = self._filing.entry(year, _STORED, "emissions", gas="CO2"), 0.0
            for site in sites_with_tonnage(self._filing, year):
                waste, mcf, docf = (self._input(year, site, name).value for name in ("activity", "mcf", "docf"))
                storing += waste * mcf * (1 - docf)
            if entry and entry.is_number and storing > 0:
                source = f"the carbon stored in the year ({_STORED}), divided by waste x MCF x (1 - DOCf) of all sites"
                found[year] = Input(entry.amount / storing, IMPLIED, source, (entry,))
        # Parties enter either carbon or CO2. The regions' DOC spans less than 44/12, so only one reading can fit it.
        values, usual = [doc.value for doc in found.values()], doc_across_regions(self._edition)
        is_possible = values and all(_LEAST_DOC <= doc <= MOST_DOC for doc in values)
        return found if is_possible and (usual.low or 0) <= median(values) <= (usual.high or 0) else {}

    def _of_stored_carbon(self, year: int, site: str) -> Implied | None:
        doc, docf, margin = self._stored.get(year), self._input(year, site, "docf"), spread(self._edition, "docf")
        if doc is None or docf.value * (1 + margin) >= 1:
            return None
        # Another DOCf changes both the DOC that the stored carbon implies and the share of it that decomposes.
        ends = [doc.value * (1 - docf.value) * times / (1 - docf.value * times) for times in (1 - margin, 1 + margin)]
        if fitted := self._of_fit(year, site):
            ends.append(fitted.inputs["doc"].value * fitted.inputs["docf"].value / docf.value)
        return Implied("stored carbon", {"doc": replace(doc, span=(min(ends), max(ends))), "docf": docf})

    def _own_fit(self, year: int, site: str) -> SiteFit | None:
        for code, fit in site_fits(self._inputs.stage, self._filing.number).items():
            has_potential = fit.series.waste[:-1].any() and fit.explained.fit.model.potentials.any()
            if categories.is_under(site, code) and year in fit.series.years and has_potential:
                return fit
        return None

    def _borrowed_fit(self, year: int, site: str) -> SiteFit | None:
        waste = {code: self._input(year, code, "activity").value for code in sites_with_tonnage(self._filing, year)}
        if site not in waste:
            return None
        is_minor = waste[site] <= _MINOR_SHARE * sum(waste.values())
        return self._own_fit(year, max(waste, key=waste.__getitem__)) if is_minor else None

    def _of_fit(self, year: int, site: str) -> Implied | None:
        fit = self._own_fit(year, site) or self._borrowed_fit(year, site)
        if fit is None:
            return None
        found, series = fit.explained.fit, fit.series
        potential = float(found.model.potentials.sum())
        # The fit holds the potential constant, so DOCf and F are constant too, and DOC is what remains.
        inputs = {name: self._mean(site, name, fit) for name in ("docf", "methane_fraction")}
        of_pure_carbon = float(methane_potential(1.0, 1.0, inputs["docf"].value, inputs["methane_fraction"].value))
        # Where they are constant anyway, each year cites its own cell.
        inputs |= {name: own for name in inputs if (own := self._input(year, site, name)).value == inputs[name].value}
        if not of_pure_carbon > 0:
            return None
        widening = (1 + spread(self._edition, "doc")) * math.exp(_WIDENING * found.error)
        # A DOCf far from its mean shows that the year's waste is not the usual one.
        unusual = self._input(year, site, "docf").value / inputs["docf"].value
        low = float(found.rivals[:, 0].min(initial=potential)) / of_pure_carbon / widening * min(unusual, 1)
        high = float(found.rivals[:, 0].max(initial=potential)) / of_pure_carbon * widening * max(unusual, 1)
        source = (
            f"a decay model fitted to {series.site}: {1000 * potential:.4g} kg CH4 per tonne at an MCF of 1, "
            "divided by DOCf x F x 16/12"
        )
        doc = potential / of_pure_carbon
        inputs["doc"] = Input(doc, IMPLIED, source, span=(low, min(high, max(MOST_DOC, doc))))
        if series.stated_oxidation is None and series.recovers:
            inputs["oxidation"] = Input(float(fit.oxidation[0]), IMPLIED, "the better fit of the values 0 and 0.1")
        return Implied("fit", inputs, loose=not fit.fits)

    def _mean(self, site: str, measure: str, fit: SiteFit) -> Input:
        """Over the years of a fit, weighted by their waste."""
        if (site, measure) not in self._means:
            deposits = {year: kt for year, kt in zip(fit.series.years, fit.series.waste, strict=True) if kt}
            found = [self._input(year, site, measure) for year in deposits]
            mean = float(np.average([each.value for each in found], weights=list(deposits.values())))
            source = f"the mean of {year_spans(deposits)}, weighted by the amount of waste, as in the fitted model"
            is_constant = all(each.value == found[0].value for each in found)
            self._means[site, measure] = found[-1] if is_constant else Input(mean, DERIVED, source)
        return self._means[site, measure]
