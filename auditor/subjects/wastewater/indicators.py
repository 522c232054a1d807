"""The organic load of wastewater, and the methane that it gives."""

import math
from collections.abc import Iterator

import numpy as np

from auditor.engine.columns import pointing_at, ratio, with_recovery
from auditor.engine.filing import Entry, counted, keys_of, recovery
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.facts.figures import ABSENT, is_under
from auditor.facts.keys import NOTHING
from auditor.facts.measures import RECOVERY
from auditor.methods.mass_balance import DAYS_A_YEAR
from auditor.reference import treatments as defaults
from auditor.subjects import population
from auditor.subjects.keys.reasons import reason_for_recovery
from auditor.subjects.treatments.tables import Tables, every_year
from auditor.subjects.wastewater import box, pathways
from auditor.subjects.wastewater.box import DOMESTIC


@indicator(needs="the organic product of domestic wastewater, and a population")
def organic_load_a_head(stage: Repaired) -> Measured:
    """The organic product of domestic wastewater, in g a person a day."""
    rows = stage.figures.select("activity", under=DOMESTIC, derived=True)
    rows = rows[rows["item"].eq("")]
    people = population.of_rows(population.best, stage, rows)
    return Measured(rows.assign(population=people), value=rows["amount"] * 1e6 / (people * DAYS_A_YEAR))


@indicator(needs="the organic product of domestic wastewater, a population and a region", starts_from=("activity",))
def organic_load_over_default(stage: Repaired) -> Measured:
    """The load a person, over the nearest that Table 6.4 gives the Party, with industrial discharge or without."""
    correction = defaults.wastewater(stage.profile.edition, "organics")["industrial share of sewers"].value

    def measured() -> Iterator[Measurement]:
        for tables in every_year(stage):
            loads, row = tables.numbers([DOMESTIC], "activity"), pathways.default_bod(tables.edition, tables.filing)
            if loads and row and loads[0].amount > 0 and (people := box.people(tables)) > 0:
                own = loads[0].amount * 1e6 / (people * DAYS_A_YEAR)
                low, high = row[1].low or 0.0, row[1].high or 0.0
                nearest = min(max(own, low), high * correction)
                emitted = counted(tables.filing.entry(tables.year, DOMESTIC, "emissions", gas="CH4"))
                fields = {"own": own, "place": row[0], "least": low, "most": high, "with_industry": high * correction}
                effect = emitted * (1 - nearest / own) * tables.filing.gwps.ch4
                yield Measurement(loads[0].id, own / nearest, fields, effect)

    figures = dict.fromkeys(("own", "least", "most", "with_industry"), math.nan)
    return gathered(stage, measured(), figures | {"place": ""}, directed=False)


@indicator(needs="wastewater CH4 and the total organic product")
def methane_per_organic_load(stage: Reported) -> Measured:
    """Wastewater CH4, recovery included, in kg for each kg of BOD or COD."""
    rows = stage.figures.select("emissions", gas="CH4", under="5.D")
    rows = with_recovery(stage, stage.figures.beside(rows, "load", "activity"))
    rows = rows[rows["load"] > 0]
    gross = rows["amount"] + rows["recovery"]
    return Measured(rows.assign(gross=gross), value=gross / rows["load"])


@indicator(needs="sludge removed and the total organic product", starts_from=("sludge_removed",))
def sludge_over_load(stage: Reported) -> Measured:
    """The organics removed as sludge, as a share of the total organic product."""
    rows = stage.figures.beside(stage.figures.select("sludge_removed", under="5.D"), "load", "activity")
    return Measured(rows, value=rows["amount"] / rows["load"].where(rows["load"] > 0))


@indicator(needs="wastewater CH4, the total organic product and sludge removed", starts_from=("sludge_removed",))
def methane_over_load_left(stage: Reported) -> Measured:
    """Wastewater CH4, recovery included, over the most that the load can give once the sludge is removed."""
    rows = stage.figures.beside(methane_per_organic_load(stage).rows, "sludge", "sludge_removed")
    rows = rows[(rows["sludge"] > 0) & (rows["sludge"] <= rows["load"]) & is_under(rows, *box.KINDS)]
    capacities = defaults.wastewater(stage.profile.edition, "capacity")
    capacity = np.where(is_under(rows, DOMESTIC), capacities["domestic"].value, capacities["industrial"].value)
    most = (rows["load"] - rows["sludge"]) * capacity
    return Measured(rows.assign(capacity=capacity, most=most), value=ratio(rows["gross"], most))


@indicator(needs="CH4 from domestic wastewater, and its total organic product")
def domestic_mcf_with_recovery(stage: Reported) -> Measured:
    """The mean MCF that domestic wastewater implies: CH4 with its recovery, over Bo x the load net of sludge."""
    rows = stage.figures.beside(methane_per_organic_load(stage).rows, "sludge", "sludge_removed")
    rows = rows.assign(left=rows["load"] - rows["sludge"].fillna(0.0))
    rows = rows[rows["category"].eq(DOMESTIC) & (rows["left"] > 0)]
    capacity = defaults.wastewater(stage.profile.edition, "capacity")["domestic"].value
    return Measured(rows, value=rows["gross"] / (rows["left"] * capacity))


@indicator(needs="CH4 emitted and recovered in wastewater or digestion", starts_from=RECOVERY)
def treatment_recovery_share(stage: Reported) -> Measured:
    """The share of the methane generated in wastewater or digestion that is flared or used."""
    rows = with_recovery(stage, stage.figures.select("emissions", gas="CH4", under=("5.B.2", "5.D")))
    rows = rows[(rows["recovery"] > 0) & (rows["amount"] >= 0)]
    kinds = [rows["flared"] > rows["energy_recovery"].fillna(0.0), rows["energy_recovery"] > 0]
    larger = np.select(kinds, [rows["flared_id"], rows["energy_recovery_id"]], rows["recovered_id"])
    recovered, gross = rows["recovery"] * stage.gwp(rows), rows["amount"] + rows["recovery"]
    emitted_over_threshold = (rows["amount"] * stage.gwp(rows) / stage.threshold(rows)).fillna(math.inf)
    # The other kind of wastewater may give its recovery as IE, and then this row likely holds it.
    sibling = rows["category"].map({"5.D.1": "5.D.2", "5.D.2": "5.D.1"}).fillna("")
    keys = (
        stage.figures.take("keys", stage.figures.find(rows, kind, category=sibling, gas="CH4"), "") for kind in RECOVERY
    )
    beside = stage.figures.find(rows, "emissions", category=sibling, gas="CH4")
    holds_sibling = np.array(["IE" in ",".join(each) for each in zip(*keys, strict=True)], dtype=bool)
    places = zip(rows["filing"], sibling, holds_sibling, strict=True)
    reasons = [reason_for_recovery(stage, filing, code, "IE") if holds else ABSENT for filing, code, holds in places]
    rows = rows.assign(
        joint_share=rows["recovery"] / (gross + np.nan_to_num(stage.figures.take("amount", beside, np.nan)).clip(0)),
        emitted=rows["amount"],
        emitted_id=rows["id"],
        gross=gross,
        emitted_over_threshold=emitted_over_threshold,
        sibling=sibling,
        holds_sibling=holds_sibling,
    )
    return Measured(
        pointing_at(stage, rows, larger).assign(measure="recovered", matters=~(recovered <= stage.threshold(rows))),
        value=rows["recovery"] / gross,
        proportional=recovered.where(is_under(rows, "5.D")),
        explanation=reasons,
        directed=False,
    )


@cached_per_stage
def _domestic_methane(stage: Repaired) -> list[tuple[Tables, Entry]]:
    """The years with an emission, or with a key which says that there is none, and no shares that account for it."""
    entries = ((each, each.filing.entry(each.year, DOMESTIC, "emissions", gas="CH4")) for each in every_year(stage))
    return [
        (tables, entry)
        for tables, entry in entries
        if entry
        and (entry.amount > 0 or (entry.keys and keys_of(entry) <= NOTHING))
        and not (pathways.given_shares(tables, DOMESTIC) or tables.numbers([DOMESTIC], "mcf"))
    ]


@indicator(needs="CH4 from domestic wastewater, and a population", starts_from=("emissions",))
def domestic_methane_a_head(stage: Repaired) -> Measured:
    """CH4 emitted from domestic wastewater, in kg a person a year."""

    def measured(tables: Tables, entry: Entry) -> Measurement:
        beside = [*tables.numbers([DOMESTIC], "ief", "CH4"), *tables.numbers([DOMESTIC], "activity")]
        fields = {"mcf": _implied_mcf(tables, entry)}
        a_head = entry.amount * 1e3 / box.people(tables)
        return Measurement(entry.id, a_head, fields, shows=tuple(each.id for each in beside))

    return gathered(stage, (measured(*each) for each in _domestic_methane(stage)), {"mcf": math.nan})


def _most_methane(tables: Tables) -> float:
    """What the domestic load would give at an MCF of 1; NaN without a load."""
    left = (tables.amount([DOMESTIC], "activity") or 0.0) - (tables.amount([DOMESTIC], "sludge_removed") or 0.0)
    return left * defaults.wastewater(tables.edition, "capacity")["domestic"].value if left > 0 else math.nan


def _implied_mcf(tables: Tables, emitted: Entry) -> float:
    return (counted(emitted) + tables.recovered(DOMESTIC)) / _most_methane(tables)


@indicator(needs="CH4 from domestic wastewater, and its organic product", starts_from=("activity",))
def domestic_mcf_over_least(stage: Repaired) -> Measured:
    """The mean MCF that the figures imply, over that of aerobic plants (2019) with the rest discharged untreated."""
    plants = defaults.wastewater(defaults.refinement(), "domestic_mcf")["aerobic plant"].value
    untreated = defaults.wastewater(stage.profile.edition, "domestic_mcf")["discharge"].value

    def measured(tables: Tables, entry: Entry) -> Measurement:
        share, mcf = box.share_in_plants(tables), _implied_mcf(tables, entry)
        least = plants if share is None else share * plants + (1 - share) * untreated
        cited = [*tables.numbers([DOMESTIC], "activity"), *recovery(tables.filing, tables.year, DOMESTIC)]
        fields = {"mcf": mcf, "least": least, "share": math.nan if share is None else share}
        fields["load"] = tables.amount([DOMESTIC], "activity") or math.nan
        effect = (mcf - least) * _most_methane(tables) * tables.filing.gwps.ch4
        return Measurement(entry.id, mcf / least, fields, effect, tuple(each.id for each in cited))

    found = (measured(*each) for each in _domestic_methane(stage))
    return gathered(stage, found, dict.fromkeys(("mcf", "least", "share", "load"), math.nan), directed=False)


@indicator(needs="the shares of the wastewater pathways, from the parameter sheet", starts_from=("pathway_share",))
def pathway_total(stage: Repaired) -> Measured:
    """The shares of the wastewater pathways, added up."""
    given = (list(pathways.given_shares(tables, code).values()) for tables in every_year(stage) for code in box.KINDS)
    found = (
        Measurement(
            shares[0].id, sum(map(stage.as_meant, shares)), {"item": ""}, cites=tuple(each.id for each in shares)
        )
        for shares in given
        if shares
    )
    return gathered(stage, found, {})


@indicator(
    needs="wastewater CH4, and the shares of its pathways from the parameter sheet", starts_from=("pathway_share",)
)
def methane_outside_pathway_range(stage: Repaired) -> Measured:
    """The kt by which wastewater CH4 lies outside the range that its pathways give at Tier 1; 0 within it."""

    def measured() -> Iterator[Measurement]:
        for tables in every_year(stage):
            for code in box.KINDS:
                shares, row = pathways.given_shares(tables, code), pathways.methane(tables, code)
                if not shares or row.submitted is None or row.estimate is None:
                    continue
                outside = max((row.low or 0.0) - row.submitted, row.submitted - (row.high or 0.0), 0.0)
                yield Measurement(
                    tables.numbers([code], "emissions", "CH4")[0].id,
                    outside,
                    {"estimate": row.estimate, "least": row.low, "most": row.high},
                    (row.submitted - row.estimate) * tables.filing.gwps.ch4,
                    tuple(each.id for each in shares.values()),
                )

    return gathered(stage, measured(), dict.fromkeys(("estimate", "least", "most"), math.nan))
