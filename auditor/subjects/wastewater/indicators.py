"""The organic load of wastewater, and the methane that it gives."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from auditor.engine.columns import largest_recovery, pointing_at, ratio, recovery_terms, with_recovery
from auditor.engine.effects import emissions_resting_on
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import AT_LIMIT, Measured, Measurement, indicator
from auditor.engine.series import series_of
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.facts.figures import has_key, has_only_keys, is_under, period, tuples
from auditor.facts.keys import NOTHING
from auditor.facts.measures import RECOVERY
from auditor.methods.mass_balance import DAYS_A_YEAR
from auditor.reference import treatments as defaults
from auditor.reference.values import reference
from auditor.subjects import population
from auditor.subjects.defaults.factors import citing
from auditor.subjects.treatments.tables import Tables, every_year
from auditor.subjects.wastewater import box, pathways
from auditor.subjects.wastewater.box import DOMESTIC


@indicator(needs="the organic product of domestic wastewater, and a population")
def organic_load_a_head(stage: Repaired) -> Measured:
    """The organic product of domestic wastewater, in g per capita per day."""
    rows = stage.figures.select("activity", under=DOMESTIC, derived=True)
    rows = rows[rows["item"].eq("")]
    people = population.of_rows(population.best, stage, rows)
    return Measured(rows.assign(population=people), value=rows["amount"] * 1e6 / (people * DAYS_A_YEAR))


class Load(Fields):
    own: float = described("The load, in g per capita per day.")
    place: str = described("The country or region of Table 6.4 that covers the Party.")
    least: float = described("The lower end of its range.")
    most: float = described("The upper end.")
    with_industry: float = described("The upper end with industrial discharge to sewers.")


@indicator(needs="the organic product of domestic wastewater, a population and a region", fields=Load)
def organic_load_over_default(stage: Repaired) -> Iterator[Measurement]:
    """The load per capita, over the nearest that Table 6.4 gives the Party, with industrial discharge or without."""
    edition, loads = stage.profile.edition, organic_load_a_head(stage)
    correction = defaults.wastewater(edition, "organics")["industrial share of sewers"].value
    rows = with_recovery(stage, loads.rows.assign(own=loads.value))
    for fact, filing, amount, own, recovery in tuples(rows, "id", "filing", "amount", "own", "recovery"):
        if own > 0 and (row := pathways.default_bod(edition, stage.filings[filing])):
            low, high = row[1].low or 0.0, row[1].high or 0.0
            times = own / min(max(own, low), high * correction)
            fields = Load(own=own, place=row[0], least=low, most=high, with_industry=high * correction)
            # Recovery would change with the load, by an amount that is not known.
            yield Measurement(fact, times, fields, expected={} if recovery else {fact: amount / times}, directed=False)


class Methane(Fields):
    load: float = described("The total organic product, in kt.")
    sludge: float = described("The kt of it that are removed as sludge.")
    left: float = described("The kt that remain.")
    gross: float = described("The kt of CH4 emitted and recovered.")
    capacity: float = described("The most CH4 that a kg of the organic product can give, in kg.")
    most: float = described("The kt of CH4 that what remains gives at an MCF of 1.")
    mcf: float = described("The mean MCF that these figures imply.")


@cached_per_stage
def _methane(stage: Reported) -> pd.DataFrame:
    """The CH4 of each row with the fields of `Methane`. A key which says that there is none counts as 0."""
    figures, series = stage.figures, series_of(stage)
    rows = with_recovery(stage, figures.beside(figures.select("emissions", gas="CH4", under="5.D"), "load", "activity"))
    rows = figures.beside(rows, "sludge", "sludge_removed")
    gross = rows["amount"].mask(has_only_keys(rows["keys"], NOTHING), 0.0) + rows["recovery"]
    capacity = np.array([reference(stage.profile.edition, code, gas="CH4").high for code in rows["category"]], float)
    left = series.net_activity[series.locate(rows)]
    return rows.assign(gross=gross, left=left, capacity=capacity, most=left * capacity, mcf=gross / (left * capacity))


@indicator(needs="wastewater CH4 and the total organic product", fields=Methane)
def methane_per_organic_load(stage: Reported) -> Measured:
    """Wastewater CH4, recovery included, in kg for each kg of BOD or COD."""
    rows = citing(_methane(stage), "load", *RECOVERY)
    return Measured(rows, value=rows["gross"] / rows["load"].where(rows["load"] > 0))


class Sludge(Fields):
    load: float = described("The total organic product, in kt.")


@indicator(needs="sludge removed and the total organic product", starts_from=("sludge_removed",), fields=Sludge)
def sludge_over_load(stage: Reported) -> Measured:
    """The organics removed as sludge, as a share of the total organic product."""
    rows = stage.figures.beside(stage.figures.select("sludge_removed", under="5.D"), "load", "activity")
    return Measured(rows, value=rows["amount"] / rows["load"].where(rows["load"] > 0))


@indicator(needs="wastewater CH4, the total organic product and sludge removed", fields=Methane)
def methane_over_load_left(stage: Reported) -> Measured:
    """Wastewater CH4, recovery included, over the most that the load can give once the sludge is removed."""
    rows = _methane(stage).fillna({"most": 0.0})
    rows = rows[(rows["sludge"] > 0) & (rows["sludge"] <= rows["load"]) & is_under(rows, *box.KINDS)]
    return Measured(rows, value=ratio(rows["gross"], rows["most"]))


@indicator(needs="CH4 from domestic wastewater, and its total organic product", fields=Methane)
def domestic_mcf_with_recovery(stage: Reported) -> Measured:
    """The mean MCF that domestic wastewater implies: CH4 with its recovery, over Bo x the load net of sludge."""
    rows = _methane(stage)
    return Measured(
        rows, rows["mcf"].where(rows["category"].eq(DOMESTIC)), size=emissions_resting_on(stage, rows["id"])
    )


def _without_pathways(stage: Reported) -> pd.DataFrame:
    """Domestic CH4 in the years that have no shares of pathways or mean MCF to account for it."""
    rows, given = _methane(stage), stage.figures.select("pathway_share", "mcf", under=DOMESTIC, numbers=True)
    rows = rows[rows["category"].eq(DOMESTIC) & rows["item"].eq("") & ~np.isin(period(rows), period(given))]
    return rows[(rows["amount"] > 0) | has_only_keys(rows["keys"], NOTHING)]


@indicator(needs="CH4 from domestic wastewater, and a population", starts_from=("emissions",), fields=Methane)
def domestic_methane_a_head(stage: Repaired) -> Measured:
    """CH4 emitted from domestic wastewater, in kg per capita per year."""
    rows = _without_pathways(stage)
    return Measured(
        citing(rows),
        rows["amount"] * 1e3 / population.of_rows(population.best, stage, rows),
        [(rows["id"], AT_LIMIT)],
        conditional=True,
        directed=False,
        shows=tuples(rows.assign(ief=stage.figures.find(rows, "ief", gas="CH4")), "ief", "load_id"),
    )


class LeastMcf(Methane):
    share: float = described("The share of the people that modern plants serve.")
    least: float = described("The mean MCF of aerobic plants by the 2019 Refinement, with the rest left untreated.")


@indicator(needs="CH4 from domestic wastewater, and its organic product", starts_from=("activity",), fields=LeastMcf)
def domestic_mcf_over_least(stage: Repaired) -> Measured:
    """The mean MCF that the figures imply, over that of aerobic plants (2019) with the rest discharged untreated."""
    plants = defaults.wastewater(defaults.refinement(), "domestic_mcf")["aerobic plant"].value
    untreated = defaults.wastewater(stage.profile.edition, "domestic_mcf")["discharge"].value
    rows = _without_pathways(stage)
    years = (Tables(stage, stage.filings[filing], year) for filing, year in tuples(rows, "filing", "year"))
    share = np.array([box.share_in_plants(tables) for tables in years], float)
    least = np.where(np.isnan(share), plants, share * plants + (1 - share) * untreated)
    return Measured(
        citing(rows, "load").assign(share=share, least=least),
        rows["mcf"] / least,
        [(rows["id"], least * rows["most"] - rows["recovery"])],
        conditional=True,
        directed=False,
        cites=list(zip(*recovery_terms(rows), strict=True)),
    )


class Recovery(Fields):
    emitted: float = described("The kt of CH4 emitted.")
    flared: float = described("The kt flared.")
    energy_recovery: float = described("The kt used for energy.")
    recovery: float = described("The kt recovered in all.")
    gross: float = described("The kt emitted and recovered.")
    sibling: str = described("The category of the other kind of wastewater.")
    holds_sibling: bool = described("Whether recovery is IE there, so that this row probably holds it.")


@indicator(needs="CH4 emitted and recovered in wastewater or digestion", starts_from=RECOVERY, fields=Recovery)
def treatment_recovery_share(stage: Reported) -> Measured:
    """The share of the methane generated in wastewater or digestion that is flared or used."""
    figures = stage.figures
    rows = with_recovery(stage, figures.select("emissions", gas="CH4", under=("5.B.2", "5.D")))
    rows = rows[(rows["recovery"] > 0) & (rows["amount"] >= 0)]
    gross = rows["amount"] + rows["recovery"]
    sibling = rows["category"].map({"5.D.1": "5.D.2", "5.D.2": "5.D.1"}).fillna("")
    theirs = (figures.find(rows, name, category=sibling, gas="CH4") for name in RECOVERY)
    holds_sibling = np.any([has_key(pd.Series(figures.take("keys", ids, "")), "IE") for ids in theirs], axis=0)
    rows = rows.assign(emitted=rows["amount"], emitted_id=rows["id"], gross=gross)
    rows = rows.assign(sibling=sibling, holds_sibling=holds_sibling)
    return Measured(
        pointing_at(stage, rows, largest_recovery(rows)).assign(measure="recovered"),
        rows["recovery"] / gross,
        [(ids, np.where(holds_sibling, np.nan, AT_LIMIT)) for ids in recovery_terms(rows)],
        conditional=True,
        size=rows["recovery"] * stage.gwp(rows),
        directed=False,
    )


@indicator(needs="the shares of the wastewater pathways, from the parameter sheet", starts_from=("pathway_share",))
def pathway_total(stage: Repaired) -> Iterator[Measurement]:
    """The shares of the wastewater pathways, added up."""
    for given in (pathways.given_shares(tables, code) for tables in every_year(stage) for code in box.KINDS):
        if facts := tuple(each.id for each in given.values()):
            yield Measurement(facts[0], sum(map(stage.as_meant, given.values())), cites=facts, place={"item": ""})


class ByPathways(Fields):
    estimate: float = described("The kt of CH4 that the pathways give at Tier 1.")
    least: float = described("The same with every default at the lower end of its range.")
    most: float = described("The same at the upper end.")


@indicator(needs="wastewater CH4, and the shares of its pathways", starts_from=("pathway_share",), fields=ByPathways)
def methane_outside_pathway_range(stage: Repaired) -> Iterator[Measurement]:
    """The kt by which wastewater CH4 lies outside the range that its pathways give at Tier 1; 0 within it."""
    for tables, code in ((tables, code) for tables in every_year(stage) for code in box.KINDS):
        shares, row = pathways.given_shares(tables, code), pathways.methane(tables, code)
        if shares and row.submitted is not None and row.estimate is not None:
            fact, low, high = tables.numbers([code], "emissions", "CH4")[0].id, row.low or 0.0, row.high or 0.0
            yield Measurement(
                fact,
                max(low - row.submitted, row.submitted - high, 0.0),
                ByPathways(estimate=row.estimate, least=low, most=high),
                cites=tuple(each.id for each in shares.values()),
                expected={fact: row.estimate},
            )
