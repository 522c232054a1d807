"""The nitrogen in wastewater, and the N2O of its plants."""

import math
from collections.abc import Iterator
from dataclasses import replace

from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Repaired, Reported
from auditor.facts.figures import has_key
from auditor.facts.measures import MEASURES, PROTEIN_FACTORS
from auditor.methods.treatments import left_after_treatment, n2o_from_nitrogen
from auditor.reference import treatments as defaults
from auditor.subjects import population
from auditor.subjects.treatments.tables import Tables, every_year
from auditor.subjects.wastewater import box
from auditor.subjects.wastewater.box import DOMESTIC

# A factor this near the default is the default; one so many times off is more likely the trace of a wrong cell.
_NEAR, _FAR = 0.25, 8
_PROTEIN_RULE = "protein-implausible"


@indicator(needs="a number in the box of Table 5.D", starts_from=PROTEIN_FACTORS)
def protein_factor(stage: Reported) -> Measured:
    """The nitrogen in protein, and the factors for non-consumed and for industrial protein, as reported."""
    rows = stage.figures.select(*PROTEIN_FACTORS)
    return Measured(rows, value=rows["amount"])


def _in_sludge(tables: Tables) -> tuple[float, str]:
    """kt of nitrogen, and its source: that applied to soils, or that of the sludge removed, whichever is more."""
    sludge = defaults.wastewater(defaults.refinement(), "sludge")
    dry_mass = (tables.amount([DOMESTIC], "sludge_removed") or 0.0) / sludge["organics"].value
    applied = tables.amount([MEASURES["nitrogen_applied"].category], "nitrogen_applied") or 0.0
    removed = (dry_mass * sludge["nitrogen"].value, "the sludge removed and the contents in the 2019 Refinement")
    return max(removed, (applied, "the sludge applied to soils in Table 3.D"))


def _effluent_against_box(tables: Tables) -> Iterator[Measurement]:
    stated, nitrogen = tables.numbers([DOMESTIC], "effluent_nitrogen"), box.nitrogen(tables)
    if not stated or nitrogen is None or not stated[0].amount > 0:
        return
    # Protein in another unit has a finding of its own, and any figure from it would be wrong.
    low, high = tables.stage.limits(_PROTEIN_RULE, tables.filing, tables.year, DOMESTIC).passing_range()
    if not (low or 0) <= nitrogen.entries[0].amount <= (high or math.inf):
        return
    own, (sludge, sludge_source) = stated[0].amount, _in_sludge(tables)
    removal = defaults.wastewater(defaults.refinement(), "removal")["nitrogen in tertiary plants"].high or 0.0
    # As if all were treated, for the share of modern plants leaves out the others, and septic tanks.
    after_removal = left_after_treatment(nitrogen.least, 1.0, removal)
    counts_plants = any(entry.amount > 0 for entry in tables.numbers([DOMESTIC], "emissions", "N2O", "plants"))
    refined = tables.edition == defaults.refinement()
    least = after_removal if refined or counts_plants else max(nitrogen.least - sludge, after_removal)
    nearest = min(max(own, least), nitrogen.total)
    factor = defaults.wastewater(tables.edition, "n2o")["effluent"].value
    people = population.stated(tables.stage, tables.filing, "population").get(tables.year, [])[:1]
    effect = n2o_from_nitrogen(own - nearest, factor) * tables.filing.gwps.n2o
    times = (tables.amount([DOMESTIC], "ief", "N2O") or math.nan) / factor
    is_own_factor = not counts_plants and 1 / _FAR < times < _FAR and abs(times - 1) > _NEAR
    yield Measurement(
        stated[0].id,
        own / nearest - 1,
        {
            "expected": nitrogen.total,
            "sludge": sludge,
            "sludge_source": sludge_source,
            "fits_refinement": after_removal <= own < nearest,
            "at_own_factor": abs(effect) * times if is_own_factor else math.nan,
        },
        effect,
        tuple(entry.id for entry in nitrogen.entries),
        tuple(entry.id for entry in people),
    )


@indicator(needs="nitrogen in domestic effluent, and the protein eaten", starts_from=("protein",))
def effluent_nitrogen_gap(stage: Repaired) -> Measured:
    """How far nitrogen in effluent is above or below equation 6.8 on the table's own box, with sludge allowed for."""
    found = (each for tables in every_year(stage) for each in _effluent_against_box(tables))
    figures = dict.fromkeys(("expected", "sludge", "at_own_factor"), math.nan)
    result = gathered(stage, found, figures | {"fits_refinement": False, "sludge_source": ""})
    return replace(result, directed=~result.rows["fits_refinement"])


@indicator(needs="industrial N2O, and the factor for industrial protein", starts_from=("industrial_protein_factor",))
def industrial_nitrogen_left_out(stage: Reported) -> Measured:
    """1 where the N2O of industrial wastewater is IE, and the factor for industrial protein adds nothing; else 0."""
    rows = stage.figures.select("emissions", gas="N2O", under="5.D.2")
    rows = stage.figures.beside(rows[rows["item"].eq("")], "factor", "industrial_protein_factor", category="5.D")
    rows = rows[rows["factor"] > 0]
    return Measured(rows, value=has_key(rows["keys"], "IE") & (rows["factor"] <= 1))


@indicator(needs="the share of modern plants in Table 5.D", starts_from=("modern_plant_share",))
def modern_plants_absent(stage: Reported) -> Measured:
    """1 where the share of modern plants is NO or 0; otherwise 0."""
    rows = stage.figures.select("modern_plant_share")
    return Measured(rows, value=rows["keys"].eq("NO") | rows["amount"].eq(0))


@indicator(needs="N2O from domestic wastewater plants, and a population", starts_from=("emissions",))
def plant_n2o_a_head(stage: Repaired) -> Measured:
    """N2O from domestic wastewater plants, in g a year for each person that they serve."""

    def measured() -> Iterator[Measurement]:
        for tables in every_year(stage):
            for entry in tables.numbers([DOMESTIC], "emissions", "N2O", "plants"):
                share = box.share_in_plants(tables)
                served = box.people(tables) * (share or 1.0)
                if entry.amount > 0 and served > 0:
                    yield Measurement(entry.id, entry.amount * 1e6 / served, {"share_known": bool(share)})

    found = gathered(stage, measured(), {"share_known": False})
    return replace(found, proportional=found.rows["amount"] * stage.gwp(found.rows))
