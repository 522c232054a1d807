"""The result of each year, with what the Party's own figures imply and what a reader must know."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.facts import categories
from auditor.methods import uncertainty
from auditor.methods.decay import Series
from auditor.methods.mass_balance import implied_generation, methane_potential
from auditor.reference.decay import doc_across_regions
from auditor.subjects.landfill import sites
from auditor.subjects.landfill.decay.model import UNCERTAIN, Model
from auditor.subjects.landfill.inputs import Inputs
from auditor.subjects.landfill.recovery import Recovery
from auditor.subjects.landfill.result import DecayYear, ImpliedPotential
from auditor.wording import listing, number
from auditor.yaml_files import load_beside

# Above this share of generation from filled years, the estimate says more about the filling than about the Party.
THIN_ABOVE = 0.8
_KG_A_TONNE = 1000
_RECOVERY_CAVEATS: dict[str, str] = load_beside(__file__)


@dataclass(frozen=True)
class Years:
    inputs: Inputs
    model: Model
    materials: list[str]
    submitted: dict[int, float]
    recovery: dict[int, Recovery]
    ruled_out: dict[int, str]

    def row(self, year: int) -> DecayYear:
        submitted, recovery = self.submitted.get(year), self.recovery[year]
        if year in self.ruled_out or recovery.total < 0:
            caveat = self.ruled_out.get(year, "No estimate is made, because the recovery is negative.")
            return DecayYear(year=year, submitted=submitted, recovery=recovery.origin, caveat=caveat)
        model, at = self.model, self.model.years.index(year)
        by_material = model.central.by_material[0, :, at]
        generated, filled_share = float(by_material.sum()), float(model.filled_share[at])
        # In a fast-decaying waste, one year's own deposit can pass the limit and yet be no history.
        lone_year = filled_share > 0 and (~model.history.filled).any(axis=0).sum() < 2
        thin, left_out = bool(filled_share > THIN_ABOVE or lone_year), self._without_deposits(year)
        own_deposit = not model.history.filled[:, model.history.years.index(year)].all()
        return DecayYear(
            year=year,
            submitted=submitted,
            generated=generated,
            generated_by_material={
                name or "bulk": kt for name, kt in zip(self.materials, by_material.tolist(), strict=True)
            },
            recovery=recovery.origin,
            filled_share=filled_share,
            thin=thin,
            comparable=recovery.is_known and own_deposit and not thin,
            caveat=_caveat(recovery, generated, thin, list(left_out)),
            submitted_without_deposits=sum(left_out.values()),
            carbon_stored_kt=float(model.carbon_stored[at]),
            potential=self._potential(at, submitted, recovery, generated),
            released_so_far=None if submitted is None else float(self._released[at]),
            ceiling=None if thin else float(model.ceiling[at]),
            **({} if recovery.origin == "unknown" else self._fate(at, recovery)),
        )

    def _fate(self, at: int, recovery: Recovery) -> dict[str, float]:
        central, (low, high) = self.model.central, self._range
        emitted = float(central.emitted[0, at])
        return {
            "emitted": emitted,
            "low": min(float(low[at]), emitted),
            "high": max(float(high[at]), emitted),
            "oxidised": float(central.oxidised[0, at]),
            "recovered": float(central.recovered[0, at]),
            "recovered_before_cap": recovery.total,
            "oxidation": float(central.oxidation[0, at]),
        }

    @cached_property
    def _range(self) -> tuple[Series, Series]:
        return uncertainty.interval(self.model.run(uncertainty.latin_hypercube(len(UNCERTAIN))).emitted)

    @cached_property
    def _released(self) -> Series:
        """Only what the Party states, so the true amount is no smaller."""
        recovered = [found.total if found.is_known else 0.0 for found in self.recovery.values()]
        return np.cumsum([self.submitted.get(year, 0.0) for year in self.recovery]) + np.cumsum(recovered)

    def _potential(
        self, at: int, submitted: float | None, recovery: Recovery, generated: float
    ) -> ImpliedPotential | None:
        waste, mcf = (float(values[at]) for values in self.model.waste_decayed)
        oxidation, profile = float(self.model.central.oxidation[0, at]), self.inputs.stage.profile
        if submitted is None or not recovery.is_known or min(waste, mcf, 1 - oxidation) <= 0:
            return None
        reported = float(implied_generation(submitted, recovery.total, oxidation))
        docf, fraction = (profile.default(name).value for name in ("docf", "methane_fraction"))
        for_pure_carbon = _KG_A_TONNE * float(methane_potential(mcf, 1.0, docf, fraction))
        implied, regions = _KG_A_TONNE * reported / waste, doc_across_regions(profile.edition)
        return ImpliedPotential(
            reported_generation=reported,
            implied=implied,
            modelled=_KG_A_TONNE * generated / waste,
            ipcc_low=for_pure_carbon * (regions.low or 0),
            ipcc_high=for_pure_carbon * (regions.high or 0),
            ipcc_edition=regions.edition,
            implied_doc=implied / for_pure_carbon,
        )

    def _without_deposits(self, year: int) -> dict[str, float]:
        """The emissions of kinds of site that closed before the first workbook, or whose tonnage is withheld."""
        return {
            code: entry.amount
            for code in self._unmodelled_sites
            if (entry := self.inputs.filing.entry(year, code, "emissions", gas="CH4")) and entry.amount > 0
        }

    @cached_property
    def _unmodelled_sites(self) -> list[str]:
        modelled = self.model.history.sites
        apart = [code for code in sites.KINDS if not any(categories.are_related(code, site) for site in modelled)]
        return [code for code in apart if categories.parent(code) not in apart]


def _caveat(recovery: Recovery, generated: float, thin: bool, left_out: list[str]) -> str:
    sentences = [_RECOVERY_CAVEATS.get(recovery.origin, "")]
    if thin:
        sentences.append("No finding is based on this estimate, because it relies mostly on gap-filled waste data.")
    if recovery.total > generated:
        sentences.append(
            f"Recovery of {number(recovery.total)} kt exceeds the {number(generated)} kt that the model generates, "
            "so emissions are set to 0."
        )
    if left_out:
        sentences.append(f"The estimate excludes {listing(left_out)}, for which no amount of waste is known.")
    return " ".join(filter(None, sentences))
