"""The parameters of first-order decay, and the submitted methane against its result."""

from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

from auditor.engine.columns import ratio
from auditor.engine.filing import Entry, Filing
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Repaired, cached_per_stage
from auditor.facts.figures import tuples
from auditor.methods.decay import half_life
from auditor.reference.decay import decay_rate, doc_across_regions
from auditor.subjects.landfill.decay import decay
from auditor.subjects.landfill.decay.history import FIRST_YEAR
from auditor.subjects.landfill.defaults import climate_zones
from auditor.subjects.landfill.fitted.result import Fitted
from auditor.subjects.landfill.fitted.summary import fitted
from auditor.subjects.landfill.gap.explain import slip_entries
from auditor.subjects.landfill.inputs import REPORTED
from auditor.subjects.landfill.mass_balance import uses_mass_balance
from auditor.subjects.landfill.result import Decay, DecayYear
from auditor.subjects.landfill.sites import LANDFILLS, in_use
from auditor.wording import number, span

_DEPOSITS = ("activity", "waste_generation_rate")
_RECENT_YEARS = 5
# An oxidation factor that the tables do not show moves the implied potential by this much.
_NEAR = 1.1
# By their names in the rules.
_POTENTIALS = {
    "potential": "implied",
    "modelled_potential": "modelled",
    "ipcc_low": "ipcc_low",
    "ipcc_high": "ipcc_high",
}
_NEEDS_ESTIMATE = (
    "a decay estimate for a year with its own tonnage and recovery, on a deposit history that is not too thin"
)


@indicator(needs="a decay rate k, from the parameter sheet", starts_from=("k",))
def k_over_range(stage: Repaired) -> Measured:
    """k over the nearest value in the IPCC's range for the climate and material; 1 within that range."""
    rows = in_use(stage, stage.figures.select("k", numbers=True))
    climates = {filing: climate_zones(stage.filings[filing]) for filing in rows["filing"].unique()}
    ranges = [
        decay_rate(stage.profile.edition, item, *climates[filing][0]) for filing, item in tuples(rows, "filing", "item")
    ]
    lowest, highest = (np.array([getattr(found, end) for found in ranges], dtype=float) for end in ("low", "high"))
    as_rate = pd.Series(half_life(rows["amount"].to_numpy()), rows.index)
    return Measured(
        rows.assign(
            default_source=[found.source for found in ranges],
            lowest=lowest,
            highest=highest,
            climate=[climates[filing][1] for filing in rows["filing"]],
            material=rows["item"].replace("", "bulk waste"),
            looks_like_half_life=as_rate.between(lowest, highest) & (rows["amount"] > 1),
        ),
        value=rows["amount"] / rows["amount"].clip(lowest, highest),
    )


@indicator(needs="DOC or DOCf by material, from the parameter sheet", starts_from=("doc", "docf"))
def carbon_share_of_material(stage: Repaired) -> Measured:
    """The DOC or DOCf of one material."""
    rows = in_use(stage, stage.figures.select("doc", "docf"))
    rows = rows[rows["item"].ne("")]
    return Measured(rows, value=rows["amount"])


@indicator(needs=_NEEDS_ESTIMATE, starts_from=_DEPOSITS)
def submitted_over_decay_range(stage: Repaired) -> Measured:
    """Landfill methane as submitted, over the nearest value in the range of the decay estimate; 1 within it."""
    rows = _comparable(stage)
    nearest = rows["amount"].clip(rows["decay_low"], rows["decay_high"] + rows["unmodelled"])
    gap = (rows["amount"] - nearest) * stage.gwp(rows)
    rounded = {f"rounded_{name}": [number(kt, 3) for kt in rows[name]] for name in ("decay", "decay_low", "decay_high")}
    by_the_fit = {filing: _by_the_fit(fitted(stage, filing)) for filing in rows["filing"].unique().tolist()}
    return Measured(
        rows.assign(
            **rounded,
            gap_over_threshold=(gap.abs() / stage.threshold(rows)).fillna(np.inf),
            lasting=gap.ne(0).groupby(rows["filing"]).transform(_lasts).astype(bool),
            by_the_fit=rows["filing"].map(by_the_fit),
            ipcc_edition=doc_across_regions(stage.profile.edition).edition,
        ),
        value=ratio(rows["amount"], nearest),
        # A screening figure is no estimate of the right emission.
        effect=gap.mask(rows["screening"].astype(bool)),
        cites=rows["other_ids"],
    )


@indicator(
    needs="a parameter sheet with the whole deposit history and every parameter of the model",
    starts_from=_DEPOSITS,
)
def submitted_over_own_decay(stage: Repaired) -> Measured:
    """Landfill methane as submitted, over first-order decay on the Party's own inputs alone."""
    rows = _comparable(stage)
    rows = rows[~rows["screening"].astype(bool)]
    expected = rows["decay"] + rows["unmodelled"]
    value = ratio(rows["amount"], expected)
    return Measured(
        rows.assign(gap=value - 1),
        value=value,
        effect=(rows["amount"] - expected) * stage.gwp(rows),
        cites=rows["other_ids"],
    )


@indicator(
    needs="a deposit history that is not too thin, and DOC or a region for its default",
    starts_from=_DEPOSITS,
)
def released_over_ceiling(stage: Repaired) -> Measured:
    """All methane reported as emitted or recovered, over what all carbon deposited could give, in the worst year."""

    def worst(filing: Filing, found: Decay) -> Iterator[tuple]:
        years = [
            row for row in found.years if row.ceiling and row.released_so_far and not row.submitted_without_deposits
        ]
        if years:
            row = max(years, key=lambda row: (row.released_so_far or 0) / (row.ceiling or 1))
            # One slip in an early year lifts every later sum, so the largest figure is the cell to look at.
            peak = max((other for other in found.years if other.year <= row.year), key=_released)
            own_history = not any(other.filled_share for other in found.years)
            yield _emission(filing, peak.year).id, row.year, row.released_so_far, row.ceiling, own_history

    rows = _rows(stage, worst, ["until", "released", "ceiling", "own_history"])
    return Measured(rows, value=rows["released"].astype(float) / rows["ceiling"].astype(float))


@indicator(needs="deposits for two years or more, from the parameter sheet", starts_from=_DEPOSITS)
def history_in_half_lives(stage: Repaired) -> Measured:
    """The years from the first deposit that the Party gives to each reported year, over the half-life of its waste."""

    def spans(filing: Filing, found: Decay) -> Iterator[tuple]:
        if sum(deposit.origin == "sheet" for deposit in found.history) < 2 or not found.half_life_years:
            return
        first = next(deposit for deposit in found.history if deposit.origin != "backfilled")
        whole = first.year <= FIRST_YEAR or not first.landfilled_kt
        own_k = any(row.name == "k" and row.origin != "default" for row in found.parameters)
        start = filing.entry(first.year, LANDFILLS, "activity")
        for row in found.years:
            if row.submitted is not None and not uses_mass_balance(stage, filing, row.year):
                details = (first.year, row.year - first.year, found.half_life_years, whole, own_k)
                yield _emission(filing, row.year).id, (start.id,) if start else (), *details

    rows = _rows(stage, spans, ["other_ids", "first_year", "span", "half_life", "whole_history", "own_k"])
    return Measured(rows, value=rows["span"].astype(float) / rows["half_life"].astype(float), cites=rows["other_ids"])


@cached_per_stage
def _comparable(stage: Repaired) -> pd.DataFrame:
    doubted = _doubted_inputs(stage)

    def years(filing: Filing, found: Decay) -> Iterator[tuple]:
        own_carbon = any(row.name in ("doc", "composition") and row.origin == REPORTED for row in found.parameters)
        slip = slip_entries(stage, filing.number)
        for row in found.years:
            if row.comparable and row.submitted is not None and not uses_mass_balance(stage, filing, row.year):
                numbers = (row.emitted, row.low, row.high, row.submitted_without_deposits, row.filled_share)
                doubts = {key: fact for year, key, fact in doubted[filing.number] if year < row.year}
                # A slip in the parameter sheet is the cause of the gap in the years after it.
                if since := [year for year in slip if year < row.year]:
                    doubts["slip",] = slip[max(since)].id
                potentials = [getattr(row.potential, name, np.nan) for name in _POTENTIALS.values()]
                usual = not own_carbon and potentials[2] / _NEAR <= potentials[0] <= potentials[3] * _NEAR
                cell = _emission(filing, row.year).id
                yield cell, tuple(doubts.values()), found.screening, usual, *numbers, *potentials

    numbers = ["decay", "decay_low", "decay_high", "unmodelled", "filled_share", *_POTENTIALS]
    rows = _rows(stage, years, ["other_ids", "screening", "usual_potential", *numbers])
    return rows.astype(dict.fromkeys(numbers, float))


def _lasts(outside: pd.Series) -> bool:
    """In half of all years, or of the last few. One odd year is a slip, and says nothing of the level."""
    return bool(max(outside.mean(), outside.tail(_RECENT_YEARS).mean()) >= 0.5)


def _by_the_fit(found: Fitted) -> str:
    """What the shape of the series says of the kind of site that generates most, if a model fits it."""
    models = {site.site: site.model for site in found.sites if site.model}
    site = max(models, key=lambda code: models[code].years[-1].generated, default=None)
    if site is None or not (model := models[site]).fits or model.potential is None:
        return ""
    potential, k, default = (span(each.low, each.high, 2) for each in (model.potential, model.k, model.ipcc_k))
    doubt = "" if model.told_apart else ", and cannot tell a high yield with slow decay from a low one with fast decay"
    return f"The series of {site} itself fits {potential} kg at a decay rate of {k} (2006 IPCC: {default}){doubt}."


def _doubted_inputs(stage: Repaired) -> dict[int, list[tuple[int, tuple, int]]]:
    """By filing: the year, subject and id of each figure that a rule questions and the model uses all the same.

    A finding cites them, and so becomes a consequence of any that is wrong for certain.
    """
    rows = stage.figures.select("activity", "doc", "mcf", "composition", under=LANDFILLS).sort_values("year")
    doubted = defaultdict(list)
    for row in rows[rows["id"].isin(list(stage.faults))].to_dict("records"):
        if np.isnan(stage.faults[row["id"]].corrected):
            doubted[row["filing"]].append((row["year"], (row["category"], row["item"], row["measure"]), row["id"]))
    return doubted


def _rows(stage: Repaired, of_filing: Callable[[Filing, Decay], Iterator[tuple]], columns: list[str]) -> pd.DataFrame:
    """Each tuple holds the id of a fact, and then the values of `columns`."""
    found = [row for filing in stage.filings for row in of_filing(filing, decay(stage, filing.number))]
    table = pd.DataFrame(found, columns=["id", *columns])
    return stage.figures.rows(table["id"].to_numpy("int64")).join(table[columns])


def _emission(filing: Filing, year: int) -> Entry:
    return filing.entries(year, LANDFILLS, "emissions", gas="CH4")[0]


def _released(row: DecayYear) -> float:
    return (row.submitted or 0) + (row.recovered_before_cap or 0)
