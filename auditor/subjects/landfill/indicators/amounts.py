"""How much waste there is, and where it goes."""

import pandas as pd

from auditor.engine.columns import pointing_at, power_of_ten, ratio, with_party_figure
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts.figures import ABSENT, has_key, has_only_keys, period
from auditor.facts.keys import NOTHING
from auditor.methods.mass_balance import DAYS_A_YEAR, waste_generated
from auditor.subjects import population
from auditor.subjects.landfill.sites import KINDS, LANDFILLS, methane_at_stake

_SHARES = ("landfilled", "incinerated", "recycled")
_SHARE_MEASURES = tuple(f"fraction_{share}" for share in _SHARES)
# A daily rate a head that is this high can only be a yearly one.
_YEARLY_FROM_KG = 30


@indicator(needs="a waste generation rate, from the parameter sheet", starts_from=("waste_generation_rate",))
def daily_waste_a_head(stage: Reported) -> Measured:
    """Municipal waste generated, in kg per capita per day."""
    rows = stage.figures.select("waste_generation_rate")
    looks_annual = rows["amount"] >= _YEARLY_FROM_KG
    return Measured(rows, value=rows["amount"], corrected=(rows["amount"] / DAYS_A_YEAR).where(looks_annual))


@indicator(
    needs="the shares landfilled, incinerated or recycled, from the parameter sheet", starts_from=_SHARE_MEASURES
)
def disposal_share_sum(stage: Reported) -> Measured:
    """The shares landfilled, incinerated and recycled, added up."""
    rows = stage.figures.select(*_SHARE_MEASURES, numbers=True)
    rows = _with_shares(stage, rows.drop_duplicates(["filing", "year"]))
    total = rows[list(_SHARES)].sum(axis=1)
    rest = 1 - total + rows["landfilled"]
    return Measured(rows, value=total, corrected=rest.where(rest.between(0, 1)))


def _with_shares(stage: Reported, rows: pd.DataFrame) -> pd.DataFrame:
    for share in _SHARES:
        rows = with_party_figure(stage, rows, share, f"fraction_{share}")
    return rows


class Tonnage(Fields):
    tonnage: float = described("The tonnage landfilled, in kt.")
    expected: float = described("Population x generation rate x share landfilled, in kt.")
    slip: float = described("The power of ten by which the two differ, if they do.")
    share_slipped: bool = described("Whether the share landfilled is the likely cause of that.")


@indicator(
    needs="the tonnage landfilled, the population, the waste generation rate and the share landfilled",
    starts_from=("waste_generation_rate",),
    fields=Tonnage,
)
def landfilled_over_expected(stage: Reported) -> Measured:
    """The tonnage landfilled over population x generation rate x share landfilled."""
    rows = stage.figures.select("activity", under="5.A", derived=True)
    rows = _with_shares(stage, rows[rows["category"].eq("5.A") & rows["item"].eq("")])
    for name in ("population", "urban_population", "waste_generation_rate"):
        rows = with_party_figure(stage, rows, name, name)
    generated = waste_generated(rows["population"].fillna(rows["urban_population"]), rows["waste_generation_rate"])
    expected = generated * rows["landfilled"]
    value = ratio(rows["amount"], expected)
    slip = power_of_ten(value, 0.1)
    # A tonnage ten times too high would exceed all the waste there is; if it does not, the share is a tenth too low.
    others = rows[["incinerated", "recycled"]].sum(axis=1)
    share_slipped = (slip > 1) & (rows["landfilled"] * slip + others <= 1.05)
    rows = rows.assign(
        gap=value - 1,
        tonnage=rows["amount"],
        tonnage_id=rows["id"],
        expected=expected,
        slip=slip,
        share_slipped=share_slipped,
        urban_population_id=rows["urban_population_id"].where(rows["population"].isna(), ABSENT),
    ).drop(columns=["incinerated_id", "recycled_id"])
    return Measured(
        pointing_at(stage, rows, rows["landfilled_id"].where(share_slipped, rows["id"])),
        value=value,
        corrected=(rows["landfilled"] * slip).where(share_slipped, (rows["amount"] / slip).fillna(expected)),
        size=methane_at_stake(stage, rows) * (1 - 1 / value),
    )


@indicator(needs="the tonnage landfilled, and a reference population", starts_from=("activity",))
def landfilled_per_person(stage: Reported) -> Measured:
    """Waste landfilled, in tonnes per capita of the reference population."""
    rows = stage.figures.select("activity", under="5.A")
    people = population.of_rows(population.reference, stage, rows)
    return Measured(rows, value=rows["amount"] / people, corrected=rows["amount"] / 1000)


class Statistics(Fields):
    statistics: float = described("The municipal waste landfilled according to the statistics, in kt.")
    shortfall: float = described("The kt by which the reported tonnage is below that.")


@indicator(needs="the tonnage landfilled, and Eurostat's figure for that year (see --statistics)", fields=Statistics)
def landfilled_over_statistics(stage: Reported) -> Measured:
    """The waste landfilled at all types of site, over the municipal waste landfilled by the statistics."""
    figures = stage.figures
    tonnages = figures.select("activity", under=LANDFILLS, derived=True)
    tonnages = tonnages[tonnages["category"].isin(KINDS)]
    rows = tonnages[tonnages["category"].eq(LANDFILLS) & tonnages["item"].eq("")]
    rows = figures.beside(rows, "statistics", "landfilled_statistics")
    # A total that leaves out a confidential site is too small for a known reason.
    withheld = pd.Series(period(rows), rows.index).isin(period(tonnages[has_key(tonnages["keys"], "C")]))
    rows = rows[rows["statistics_id"].ne(ABSENT) & (rows["statistics"] > 0) & ~withheld]
    none = has_only_keys(rows["keys"], NOTHING)
    landfilled = rows["amount"].mask(none, 0.0)
    rows = rows.assign(shortfall=rows["statistics"] - landfilled, none=none)
    return Measured(rows, value=landfilled / rows["statistics"], expected=[(rows["id"], rows["statistics"])])
