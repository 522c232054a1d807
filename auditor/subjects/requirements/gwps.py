"""The GWPs behind the figures in CO2 eq (decision 18/CMA.1, annex, paragraph 37)."""

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.precision import half_unit
from auditor.engine.rule import TOLERANCE
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import tables
from auditor.facts.categories import NATIONAL, label
from auditor.facts.inventory import audited
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.reference.gwp import ALL_REPORTS, gwps
from auditor.subjects.requirements.years import is_under_paris_rules

_PRESCRIBED = "AR5"
_NEEDS = "the same emissions in kt of gas and in CO2 eq"


class Conversion(Fields):
    source: str = described("The category and gas.")
    implied: str = described("The GWPs that the figure follows, in words.")
    wanted: str = described("Those that it is held against.")
    converted: float = described("The kt CO2 eq that these give.")


@cached_per_stage
def _conversions(stage: Reported) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Each figure in CO2 eq with what each report makes of its masses, and whether that fits it."""
    figures = stage.figures
    rows = figures.select("emissions_co2e", gas=("CH4", "N2O", ""), under=audited("code"), numbers=True)
    # A download joins the communications of several decades.
    rows = rows[rows["table"].ne(tables.DATA_INTERFACE) & rows["item"].eq("") & rows["amount"].ne(0)]
    for gas in GREENHOUSE_GASES:
        ids = np.where(rows["gas"].isin([gas, ""]), figures.find(rows, "emissions", gas=gas), -1)
        rows = figures.attach(rows, gas, ids)
    rows = rows[(rows["CH4"] > 0) | (rows["N2O"] > 0)]
    factors = np.array([[gwps(report).of(gas) for report in ALL_REPORTS] for gas in GREENHOUSE_GASES])
    converted = rows[list(GREENHOUSE_GASES)].fillna(0.0).to_numpy() @ factors
    rounding = np.column_stack([half_unit(stage, rows[f"{gas}_id"]) for gas in GREENHOUSE_GASES]) @ factors
    amount, own = rows["amount"].to_numpy()[:, None], half_unit(stage, rows["id"])[:, None]
    fits = np.abs(converted - amount) <= rounding + own + TOLERANCE * np.abs(amount)
    rows = rows.assign(**dict(zip(ALL_REPORTS, converted.T, strict=True)))
    return rows, pd.DataFrame(fits, rows.index, list(ALL_REPORTS))


def _in_words(report: str, gas: str) -> str:
    values = " and ".join(f"{gwps(report).of(name):g} for {name}" for name in ([gas] if gas else ("CH4", "N2O")))
    return f"{values} ({gwps(report).source})"


def _against(rows: pd.DataFrame, fits: pd.DataFrame, wanted: pd.Series, fails: pd.Series) -> Measured:
    """The largest difference of a year speaks for the rest, for the choice of GWPs is one matter."""
    converted = np.choose(fits.columns.get_indexer(wanted), rows[list(ALL_REPORTS)].to_numpy().T)
    rows = rows.assign(converted=converted, fails=fails, gap=(rows["amount"] - converted).abs(), wanted=wanted)
    rows = rows.assign(follows=fits.idxmax(axis=1).where(fits.any(axis=1), ""))
    rows = rows.sort_values(["fails", "gap"], kind="stable").drop_duplicates(["filing", "year"], keep="last")
    rows = rows.assign(
        source=[f"{row.gas} emissions of {label(row.category)}".strip() for row in rows.itertuples()],
        implied=[
            _in_words(row.follows, row.gas)
            if row.follows
            else f"{row.amount / (row.CH4 if row.gas == 'CH4' else row.N2O):.4g}"
            for row in rows.itertuples()
        ],
        wanted=[_in_words(row.wanted, row.gas) for row in rows.itertuples()],
    )
    return Measured(rows.assign(category=NATIONAL, gas=""), rows["fails"], expected=[(rows["id"], rows["converted"])])


@indicator(needs=f"{_NEEDS}, filed under the Paris Agreement", starts_from=("emissions_co2e",), fields=Conversion)
def gwp_of_another_report(stage: Reported) -> Measured:
    """1 for a year in which a figure in CO2 eq follows another assessment report than the fifth; otherwise 0."""
    rows, fits = _conversions(stage)
    bound = stage.of_filing(rows, lambda filing: is_under_paris_rules(stage, filing)) & fits.any(axis=1)
    return _against(rows[bound], fits[bound], pd.Series(_PRESCRIBED, rows.index)[bound], ~fits[_PRESCRIBED][bound])


@indicator(needs=f"{_NEEDS}, in a flat table", starts_from=("emissions_co2e",), fields=Conversion)
def gwp_unlike_the_rest(stage: Reported) -> Measured:
    """1 for a year in which a gas in CO2 eq does not follow the GWPs that most figures follow; otherwise 0."""
    rows, fits = _conversions(stage)
    is_bound, follows = stage.of_filing(rows, lambda filing: is_under_paris_rules(stage, filing)), fits.any(axis=1)
    usual = fits.groupby(rows["filing"]).transform("sum").idxmax(axis=1).mask(is_bound.astype(bool), _PRESCRIBED)
    fails = pd.Series(~np.choose(fits.columns.get_indexer(usual), fits.to_numpy().T), rows.index)
    # The workbooks' own tables are compared cell by cell, and a total may hold further gases.
    own = rows["table"].eq(tables.FLAT) & rows["gas"].ne("") & ~(is_bound & follows & fails)
    return _against(rows[own], fits[own], usual[own], fails[own])
