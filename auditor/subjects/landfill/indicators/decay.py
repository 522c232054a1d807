"""The parameters of first-order decay, and the submitted methane against its result."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from auditor.engine.columns import ratio
from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing
from auditor.engine.indicators import Measured, Measurement, indicator
from auditor.engine.stages import Repaired, cached_per_stage
from auditor.engine.statements import stated
from auditor.facts.figures import tuples
from auditor.methods.decay import half_life
from auditor.reference.decay import decay_rate
from auditor.subjects.defaults.comparison import Compared, compare
from auditor.subjects.keys.rows import in_use
from auditor.subjects.landfill.decay import decay
from auditor.subjects.landfill.decay.history import FIRST_YEAR
from auditor.subjects.landfill.defaults import climate_zones
from auditor.subjects.landfill.gap.explain import slip_entries
from auditor.subjects.landfill.inputs import REPORTED
from auditor.subjects.landfill.sites import LANDFILLS, uses_mass_balance
from auditor.yaml_files import load_beside

_DEPOSITS = ("activity", "waste_generation_rate")
_RECENT_YEARS = 5
# An oxidation factor that the tables do not show moves the implied potential by this much.
_NEAR = 1.1
_POTENTIALS: dict[str, str] = load_beside(__file__)
_NUMBERS = ["decay", "decay_low", "decay_high", "unmodelled", "filled_share", *_POTENTIALS]
_NEEDS_ESTIMATE = "a decay estimate for a year with its own tonnage and recovery, on enough of the deposit history"


class Rate(Fields):
    material: str = described("The material, or bulk waste.")
    climate: str = described("The climate that the range is for.")
    lowest: float = described("The lower end of the IPCC's range.")
    highest: float = described("Its upper end.")
    default_source: str = described("Where the range stands.")
    looks_like_half_life: bool = described("Whether the figure is within the range if it is read as a half-life.")


@indicator(needs="a decay rate k, from the parameter sheet", starts_from=("k",), fields=Rate)
def k_over_range(stage: Repaired) -> Iterator[Measurement]:
    """k over the nearest value in the IPCC's range for the climate and material; 1 within that range."""
    rows = in_use(stage, stage.figures.select("k", numbers=True))
    for fact, number, item, k in tuples(rows, "id", "filing", "item", "amount"):
        zones, climate = climate_zones(stage.filings[number])
        default = decay_rate(stage.profile.edition, item, *zones)
        low, high = default.low or default.value, default.high or default.value
        fields = Rate(
            material=item or "bulk waste", climate=climate, lowest=low, highest=high, default_source=default.source
        )
        fields.looks_like_half_life = bool(k > 1 and low <= half_life(k) <= high)
        yield Measurement(fact, k / min(max(k, low), high), fields)


@indicator(needs="DOC or DOCf by material, from the parameter sheet", starts_from=("doc", "docf"), fields=Compared)
def carbon_share_of_material(stage: Repaired) -> Measured:
    """The DOC or DOCf of one material."""
    rows = in_use(stage, stage.figures.select("doc", "docf"))
    rows = rows[rows["item"].ne("")]
    return Measured(compare(stage.profile.edition, rows, rows["amount"]), value=rows["amount"])


class Recomputed(Fields):
    decay: float = described("The kt CH4 that first-order decay gives.")
    decay_low: float = described("The lower end of its 95% range.")
    decay_high: float = described("The upper end.")
    screening: bool = described("Whether it rests on defaults or on filled years.")
    filled_share: float = described("The share of it that comes from deposits which were filled in.")
    potential: float = described("The kg CH4 per tonne of waste, over its life, that the submitted figure implies.")
    ipcc_low: float = described("The same with the lowest of the IPCC's regional values for DOC.")
    ipcc_high: float = described("The same with the highest.")
    usual_potential: bool = described("Whether the Party gives no DOC, and the potential fits that of some region.")


class OutsideRange(Recomputed):
    lasting: bool = described("Whether the figure is outside the range in half of all years, or of the last five.")
    says_dry: bool = described("Whether the submission states that the amount landfilled is dry matter.")


@indicator(needs=_NEEDS_ESTIMATE, starts_from=_DEPOSITS, fields=OutsideRange)
def submitted_over_decay_range(stage: Repaired) -> Measured:
    """Landfill methane as submitted, over the nearest value in the range of the decay estimate; 1 within it."""
    rows = _comparable(stage)
    nearest = rows["amount"].clip(rows["decay_low"], rows["decay_high"] + rows["unmodelled"])
    rows = rows.assign(
        says_dry=stage.of_filing(rows, lambda filing: bool(stated(stage, filing, "dry-weight", LANDFILLS)))
    )
    outside = rows["amount"].ne(nearest).astype(float).groupby(rows["filing"])
    return Measured(
        rows.assign(lasting=outside.transform(lambda own: max(own.mean(), own.tail(_RECENT_YEARS).mean())) >= 0.5),
        value=ratio(rows["amount"], nearest),
        # A screening figure is no estimate of the right emission.
        expected=[(rows["id"], nearest.mask(rows["screening"].astype(bool)))],
        size=(rows["amount"] - nearest) * stage.gwp(rows),
        cites=rows["other_ids"],
    )


@indicator(
    needs="a parameter sheet with all deposits and parameters of the model", starts_from=_DEPOSITS, fields=Recomputed
)
def submitted_over_own_decay(stage: Repaired) -> Measured:
    """Landfill methane as submitted, over first-order decay on the Party's own inputs alone."""
    rows = _comparable(stage)
    rows = rows[~rows["screening"].astype(bool)]
    expected = rows["decay"] + rows["unmodelled"]
    value = ratio(rows["amount"], expected)
    return Measured(rows.assign(gap=value - 1), value, expected=[(rows["id"], expected)], cites=rows["other_ids"])


class Ceiling(Fields):
    until: int = described("The year up to which the methane is added up.")
    released: float = described("The kt CH4 emitted and recovered until then.")
    ceiling: float = described("The kt CH4 that all carbon deposited until then could give.")
    own_history: bool = described("Whether no year of the deposit history was filled in.")


@indicator(
    needs="enough of the deposit history, and DOC or a region for its default", starts_from=_DEPOSITS, fields=Ceiling
)
def released_over_ceiling(stage: Repaired, filing: Filing) -> Iterator[Measurement]:
    """All methane reported as emitted or recovered, over what all carbon deposited could give, in the worst year."""
    years = decay(stage, filing.number).years
    totals = [
        (row.released_so_far / row.ceiling, row.year, row.released_so_far, row.ceiling)
        for row in years
        if row.ceiling and row.released_so_far and not row.submitted_without_deposits
    ]
    if totals:
        value, until, released, ceiling = max(totals)
        # One slip in an early year lifts every later sum, so the largest figure is the cell to look at.
        earlier = (row for row in years if row.year <= until)
        peak = max(earlier, key=lambda row: (row.submitted or 0) + (row.recovered_before_cap or 0))
        own_history = not any(row.filled_share for row in years)
        fields = Ceiling(until=until, released=released, ceiling=ceiling, own_history=own_history)
        yield Measurement(_emission(filing, peak.year), value, fields)


class History(Fields):
    first_year: int = described("The year of the first deposit that the Party gives.")
    half_life: float = described("The half-life of the waste, in years.")
    whole_history: bool = described("Whether the history starts by 1950, or in a year without deposits.")
    own_k: bool = described("Whether the decay rate is the Party's own.")


@indicator(needs="deposits for two years or more, from the parameter sheet", starts_from=_DEPOSITS, fields=History)
def history_in_half_lives(stage: Repaired, filing: Filing) -> Iterator[Measurement]:
    """The years from the first deposit that the Party gives to each reported year, over the half-life of its waste."""
    found = decay(stage, filing.number)
    if sum(deposit.origin == "sheet" for deposit in found.history) < 2 or not found.half_life_years:
        return
    first = next(deposit for deposit in found.history if deposit.origin != "backfilled")
    whole = first.year <= FIRST_YEAR or not first.landfilled_kt
    own_k = any(row.name == "k" and row.origin != "default" for row in found.parameters)
    fields = History(first_year=first.year, half_life=found.half_life_years, whole_history=whole, own_k=own_k)
    start = filing.entry(first.year, LANDFILLS, "activity")
    for row in found.years:
        if row.submitted is not None and not uses_mass_balance(stage, filing, row.year):
            value = (row.year - first.year) / found.half_life_years
            yield Measurement(_emission(filing, row.year), value, fields, cites=(start.id,) if start else ())


@cached_per_stage
def _comparable(stage: Repaired) -> pd.DataFrame:
    found = []
    for filing in stage.filings:
        model, slip = decay(stage, filing.number), slip_entries(stage, filing.number)
        doubted = _doubted_inputs(stage, filing)
        own_carbon = any(row.name in ("doc", "composition") and row.origin == REPORTED for row in model.parameters)
        for row in model.years:
            if row.comparable and row.submitted is not None and not uses_mass_balance(stage, filing, row.year):
                numbers = (row.emitted, row.low, row.high, row.submitted_without_deposits, row.filled_share)
                doubts = {tuple(subject): fact for fact, year, *subject in doubted if year < row.year}
                # A slip in the parameter sheet is the cause of the gap in the years after it.
                if since := [year for year in slip if year < row.year]:
                    doubts["slip",] = slip[max(since)].id
                potentials = [getattr(row.potential, name, np.nan) for name in _POTENTIALS.values()]
                usual = not own_carbon and potentials[2] / _NEAR <= potentials[0] <= potentials[3] * _NEAR
                found.append(
                    (_emission(filing, row.year), tuple(doubts.values()), model.screening, usual, *numbers, *potentials)
                )
    table = pd.DataFrame(found, columns=["id", "other_ids", "screening", "usual_potential", *_NUMBERS])
    return stage.figures.rows(table.pop("id").to_numpy("int64")).join(table).astype(dict.fromkeys(_NUMBERS, float))


def _doubted_inputs(stage: Repaired, filing: Filing) -> list[tuple]:
    """The id, year and subject of each figure that a rule questions and the model uses all the same.

    A finding cites them, and so becomes a consequence of any that is wrong for certain.
    """
    rows = stage.figures.select("activity", "doc", "mcf", "composition", under=LANDFILLS).sort_values("year")
    unmended = [fact for fact, fault in stage.faults.items() if np.isnan(fault.corrected)]
    rows = rows[rows["id"].isin(unmended) & rows["filing"].eq(filing.number)]
    return tuples(rows, "id", "year", "category", "item", "measure")


def _emission(filing: Filing, year: int) -> int:
    return filing.entries(year, LANDFILLS, "emissions", gas="CH4")[0].id
