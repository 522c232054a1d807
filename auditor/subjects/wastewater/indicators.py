"""The organic load of wastewater."""

from auditor.engine.columns import with_recovery
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Repaired, Reported
from auditor.facts.measures import PROTEIN_FACTORS
from auditor.methods.mass_balance import DAYS_A_YEAR
from auditor.subjects import population


@indicator(needs="the organic product of domestic wastewater, and a population")
def organic_load_a_head(stage: Repaired) -> Measured:
    """The organic product of domestic wastewater, in g a person a day."""
    rows = stage.figures.select("activity", under="5.D.1", derived=True)
    rows = rows[rows["item"].eq("")]
    people = population.of_rows(population.best, stage, rows)
    return Measured(rows.assign(population=people), value=rows["amount"] * 1e6 / (people * DAYS_A_YEAR))


@indicator(needs="wastewater CH4 and the total organic product")
def methane_per_organic_load(stage: Reported) -> Measured:
    """Wastewater CH4, recovery included, in kg for each kg of BOD or COD."""
    rows = stage.figures.select("emissions", gas="CH4", under="5.D")
    rows = with_recovery(stage, stage.figures.beside(rows, "load", "activity"))
    rows = rows[rows["load"] > 0]
    gross = rows["amount"] + rows["recovery"]
    return Measured(rows.assign(gross=gross), value=gross / rows["load"])


@indicator(needs="a number in the box of Table 5.D", starts_from=PROTEIN_FACTORS)
def protein_factor(stage: Reported) -> Measured:
    """The nitrogen in protein, and the factors for non-consumed and for industrial protein, as reported."""
    rows = stage.figures.select(*PROTEIN_FACTORS)
    return Measured(rows, value=rows["amount"])
