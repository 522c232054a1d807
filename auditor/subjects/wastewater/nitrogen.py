"""The nitrogen in wastewater, and the N2O of its plants."""

import math
from collections.abc import Iterator

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import AT_LIMIT, Measured, Measurement, indicator
from auditor.engine.stages import Repaired, Reported
from auditor.facts.figures import has_key
from auditor.facts.measures import MEASURES, PROTEIN_FACTORS
from auditor.methods.treatments import left_after_treatment, n2o_from_nitrogen
from auditor.reference import treatments as defaults
from auditor.subjects import population
from auditor.subjects.defaults.comparison import Compared, compare
from auditor.subjects.treatments.tables import Tables, every_year
from auditor.subjects.wastewater import box
from auditor.subjects.wastewater.box import DOMESTIC


@indicator(needs="a number in the additional information of Table 5.D", starts_from=PROTEIN_FACTORS, fields=Compared)
def protein_factor(stage: Reported) -> Measured:
    """The nitrogen in protein, and the factors for non-consumed and for industrial protein, as reported."""
    rows = stage.figures.select(*PROTEIN_FACTORS)
    return Measured(compare(stage.profile.edition, rows, rows["amount"]), value=rows["amount"])


def _in_sludge(tables: Tables) -> tuple[float, str]:
    """kt of nitrogen, and its source: that applied to soils, or that of the sludge removed, whichever is more."""
    sludge = defaults.wastewater(defaults.refinement(), "sludge")
    dry_mass = (tables.amount([DOMESTIC], "sludge_removed") or 0.0) / sludge["organics"].value
    applied = tables.amount([MEASURES["nitrogen_applied"].category], "nitrogen_applied") or 0.0
    removed = (dry_mass * sludge["nitrogen"].value, "the sludge removed and the defaults of the 2019 Refinement")
    return max(removed, (applied, "the sludge applied to soils in Table 3.D"))


class Effluent(Fields):
    expected: float = described("The kt of nitrogen that the population, protein and factors give.")
    sludge: float = described("The kt of nitrogen that sludge may take out.")
    sludge_source: str = described("What that is derived from.")
    fits_refinement: bool = described("Whether removal in plants, as in the 2019 Refinement, could explain the gap.")


@indicator(
    needs="nitrogen in domestic effluent, and the protein consumption", starts_from=("protein",), fields=Effluent
)
def effluent_nitrogen_gap(stage: Repaired) -> Iterator[Measurement]:
    """How far nitrogen in effluent is above or below equation 6.8 on the table's own box, with sludge allowed for."""
    removal = defaults.wastewater(defaults.refinement(), "removal")["nitrogen in tertiary plants"].high or 0.0
    for tables in every_year(stage):
        stated, nitrogen = tables.numbers([DOMESTIC], "effluent_nitrogen"), box.nitrogen(tables)
        if not stated or nitrogen is None or not stated[0].amount > 0:
            continue
        own, (sludge, source) = stated[0].amount, _in_sludge(tables)
        # As if all were treated, for the share of modern plants leaves out the others, and septic tanks.
        after_removal = left_after_treatment(nitrogen.least, 1.0, removal)
        counts_plants = any(entry.amount > 0 for entry in tables.numbers([DOMESTIC], "emissions", "N2O", "plants"))
        deducts_removal = counts_plants or tables.edition == defaults.refinement()
        least = after_removal if deducts_removal else max(nitrogen.least - sludge, after_removal)
        nearest = min(max(own, least), nitrogen.total)
        fits = after_removal <= own < nearest
        n2o = n2o_from_nitrogen(nearest - own, defaults.wastewater(tables.edition, "n2o")["effluent"].value)
        people = population.stated(stage, tables.filing, "population").get(tables.year, [])[:1]
        yield Measurement(
            stated[0].id,
            own / nearest - 1,
            Effluent(expected=nitrogen.total, sludge=sludge, sludge_source=source, fits_refinement=fits),
            cites=tuple(entry.id for entry in nitrogen.entries),
            shows=tuple(entry.id for entry in people),
            # Neither removal in plants nor a wrong unit in an input, as a tenfold gap suggests, makes emissions wrong.
            expected={stated[0].id: nearest} if nearest < 10 * own and not fits else {},
            size=n2o * tables.filing.gwps.n2o if fits else math.nan,
        )


class Industrial(Fields):
    factor: float = described("The factor for industrial protein.")


@indicator(needs="industrial N2O, and the factor for industrial protein", fields=Industrial)
def industrial_nitrogen_left_out(stage: Reported) -> Measured:
    """1 where the N2O of industrial wastewater is IE, and the factor for industrial protein adds nothing; else 0."""
    rows = stage.figures.select("emissions", gas="N2O", under="5.D.2")
    rows = stage.figures.beside(rows[rows["item"].eq("")], "factor", "industrial_protein_factor", category="5.D")
    rows = rows[rows["factor"] > 0]
    return Measured(rows, value=has_key(rows["keys"], "IE") & (rows["factor"] <= 1))


@indicator(needs="the share of modern plants in Table 5.D", starts_from=("modern_plant_share",))
def modern_plants_absent(stage: Reported) -> Measured:
    """1 where the share of modern plants is NO or 0 in the latest year; otherwise 0."""
    rows = stage.figures.select("modern_plant_share")
    rows = rows[rows["year"] == stage.of_filing(rows, lambda filing: stage.span(filing)[1])]
    return Measured(rows, value=rows["keys"].eq("NO") | rows["amount"].eq(0))


class Plants(Fields):
    share_known: bool = described("Whether the share of the people served is given. If not, all count as served.")


@indicator(needs="N2O from domestic wastewater plants, and a population", starts_from=("emissions",), fields=Plants)
def plant_n2o_a_head(stage: Repaired) -> Iterator[Measurement]:
    """N2O from domestic wastewater plants, in g per year for each person that they serve."""
    for tables in every_year(stage):
        for entry in tables.numbers([DOMESTIC], "emissions", "N2O", "plants"):
            share = box.share_in_plants(tables)
            if entry.amount > 0 and (served := box.people(tables) * (share or 1.0)) > 0:
                grams, fields = entry.amount * 1e6 / served, Plants(share_known=bool(share))
                yield Measurement(entry.id, grams, fields, expected={entry.id: AT_LIMIT}, conditional=True)
