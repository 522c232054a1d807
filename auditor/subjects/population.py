"""The population, against the UN's or the user's figures."""

import numpy as np
import pandas as pd

from auditor.engine.columns import pointing_at, power_of_ten, ratio, with_party_figure
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts.figures import ABSENT
from auditor.methods.mass_balance import waste_generated
from auditor.reference import population as un

_SLIP_TOLERANCE = 0.12
_SAME = 0.02


@indicator(needs="a population, and a reference figure for the Party (see --population)", starts_from=("population",))
def population_ratio(stage: Reported) -> Measured:
    """The reported population over the nearest total that the reference allows."""
    rows = with_party_figure(
        stage, stage.figures.select("population").dropna(subset="amount"), "given", "reference_population"
    )
    nearest = [_nearest_reference(*row) for row in rows[["party", "year", "submission", "amount"]].to_numpy().tolist()]
    is_given = rows["given"] > 0
    reference = rows["given"].where(is_given, pd.Series(nearest, rows.index, dtype=float))
    within_rounding = ~is_given & ((rows["amount"] - reference).abs() <= un.ROUNDING)
    value = ratio(rows["amount"], reference).mask(within_rounding, 1.0)
    slip = power_of_ten(value, _SLIP_TOLERANCE)
    return Measured(
        rows.assign(
            reference=reference,
            reference_name=np.where(is_given, "the reference figure", "the UN figure"),
            gap=value - 1,
            factor=np.maximum(value, 1 / value),
            slip=slip,
            projected=~is_given & (rows["year"] > un.LAST_ESTIMATED_YEAR),
            # The size of a member whose persons, summed as thousands, would give this excess.
            member=(rows["amount"] - reference) / 999,
        ),
        value=value,
        corrected=rows["amount"] / slip,
    )


def _nearest_reference(party: str, year: int, submission: int, amount: float) -> float:
    accepted = un.accepted_populations(party, year, submission or None)
    if not accepted or amount <= 0:
        return accepted[0] if accepted else np.nan
    # Nearest in its digits, whatever the power of ten.
    return min(accepted, key=lambda total: abs(np.log10(amount / total) - round(np.log10(amount / total))))


@indicator(needs="an urban population, from an Annex I Party", starts_from=("urban_population",))
def counted_population_share(stage: Reported) -> Measured:
    """The share of the people whose waste is counted, where an urban population is given."""
    rows = stage.figures.select("urban_population").dropna(subset="amount")
    for name in ("population", "waste_generation_rate", "fraction_landfilled"):
        rows = with_party_figure(stage, rows, name, name)
    rows = stage.figures.beside(rows, "tonnage", "activity", category="5.A", item="")
    reference = pd.Series(stage.reference_population(rows), rows.index)
    urban_waste = waste_generated(rows["amount"], rows["waste_generation_rate"]) * rows["fraction_landfilled"]
    stands_for_all = (rows["population"] / rows["amount"] - 1).abs() <= _SAME
    only_urban = rows["population"].isna() | stands_for_all | ((rows["tonnage"] / urban_waste - 1).abs() <= _SAME)
    everyone = rows["population"].mask(rows["population"].isna() | stands_for_all, reference)
    # Without any total, the urban figure is all that there is: nobody else is counted.
    share = (rows["amount"] / everyone).mask(everyone.isna() & rows["population"].isna(), 0.0)
    rows = rows.assign(urban=rows["amount"], everyone=everyone, urban_id=rows["id"])
    rows = rows.drop(columns=["waste_generation_rate_id", "fraction_landfilled_id", "tonnage_id"])
    rows = pointing_at(
        stage, rows, rows["population_id"].where(stands_for_all & rows["population_id"].ne(ABSENT), rows["id"])
    )
    return Measured(rows, value=share.where(only_urban, 1.0))
