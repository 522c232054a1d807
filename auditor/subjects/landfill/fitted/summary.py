"""The fits as plain data, with what they imply beside the IPCC's defaults."""

import math

import numpy as np

from auditor.engine.stages import Repaired, cached_per_stage
from auditor.methods.decay import Series
from auditor.methods.decay_fit import mean_rate
from auditor.methods.mass_balance import methane_potential
from auditor.reference.decay import BULK, decay_rate, doc_across_regions
from auditor.reference.editions import Default
from auditor.subjects.landfill.fitted.result import Fitted, FittedModel, FittedPart, FittedSite, FittedYear, Span
from auditor.subjects.landfill.fitted.series import site_series
from auditor.subjects.landfill.fitted.site_fits import SiteFit, site_fits, why_not

_KG_A_TONNE = 1000
# Where models that fit alike differ by more than this factor in potential or in rate, the series settles neither.
_TOLD_APART = 2.5


@cached_per_stage
def fitted(stage: Repaired, filing_number: int) -> Fitted:
    fits = site_fits(stage, filing_number)
    sites = [
        FittedSite(
            site=series.site,
            emitting=sorted(series.emitting),
            model=_model(fits[series.site]) if series.site in fits else None,
            reason=why_not(series),
        )
        for series in site_series(stage, filing_number)
    ]
    return Fitted(sites=sites, reason="" if sites else "A fit needs annual data on waste landfilled and on methane.")


def _model(fit: SiteFit) -> FittedModel:
    series, found = fit.series, fit.explained.fit
    model, profile = found.model, series.inputs.stage.profile
    k = _span(float(mean_rate(model.rates, model.potentials, model.stocks)), found.rivals[:, 1])
    potential = ipcc_potential = None
    regional = doc_across_regions(profile.edition)
    if series.waste[:-1].any():
        potential = _span(float(model.potentials.sum()), found.rivals[:, 0], _KG_A_TONNE * series.mcf)
        docf, fraction = (profile.default(name).value for name in ("docf", "methane_fraction"))
        of_pure_carbon = float(methane_potential(series.mcf, 1.0, docf, fraction))
        ipcc_potential = _of_default(regional, _KG_A_TONNE * of_pure_carbon)
    return FittedModel(
        error=fit.error,
        error_of_rest=found.error,
        fits=fit.fits,
        parts=[
            FittedPart(k=rate, potential=_KG_A_TONNE * share, stock=stock)
            for rate, share, stock in zip(model.rates, model.potentials, model.stocks, strict=True)
        ],
        delay_months=model.delay_months,
        oxidation_origin="reported"
        if series.stated_oxidation is not None
        else "fitted"
        if series.recovers
        else "default",
        mcf=series.mcf if potential else None,
        potential=potential,
        ipcc_edition=regional.edition,
        ipcc_potential=ipcc_potential,
        k=k,
        ipcc_k=_of_default(decay_rate(profile.edition, BULK, *series.inputs.defaults.climate[0])),
        told_apart=all(span.high <= _TOLD_APART * span.low for span in (potential, k) if span),
        years=_years(fit),
    )


def _years(fit: SiteFit) -> list[FittedYear]:
    series, explained = fit.series, fit.explained
    submitted = np.array([entry.amount if entry else np.nan for entry in map(series.emission, series.years)])
    columns = {
        "deposit": explained.observed.deposits,
        "submitted": submitted,
        "recovered": series.recovered,
        "oxidation": fit.oxidation,
        "generated": explained.modelled,
        "emitted": fit.emitted,
        "residual": fit.residuals,
        "set_aside": (explained.levels != 0) & ~np.isnan(series.observed.emitted),
    }
    listed = {name: [None if math.isnan(each) else each for each in own.tolist()] for name, own in columns.items()}
    return [
        FittedYear.model_validate({"year": year} | {name: own[at] for name, own in listed.items()})
        for at, year in enumerate(series.years)
    ]


def _span(value: float, rivals: Series, scale: float = 1.0) -> Span:
    return Span(value=scale * value, low=scale * rivals.min(initial=value), high=scale * rivals.max(initial=value))


def _of_default(default: Default, scale: float = 1.0) -> Span:
    return _span(default.value, np.array([default.low or default.value, default.high or default.value]), scale)
