"""Landfill parameters, recovery, and the Party's own Tier 1 arithmetic."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from auditor.engine.columns import UNBOUNDED, ratio, recovery_terms, with_recovery
from auditor.engine.effects import effects
from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing
from auditor.engine.indicators import AT_LIMIT, Measured, Measurement, indicator
from auditor.engine.stages import Repaired, Reported
from auditor.facts.figures import ABSENT, has_only_keys
from auditor.facts.keys import NOTHING
from auditor.facts.measures import FRACTION, MEASURES, RECOVERY
from auditor.methods.landfill_gas import methane_in_gas
from auditor.methods.mass_balance import implied_generation
from auditor.subjects.keys.rows import in_use
from auditor.subjects.landfill.mass_balance import mass_balance
from auditor.subjects.landfill.sites import uses_mass_balance

_FRACTIONS = [name for name, measure in MEASURES.items() if measure.unit == FRACTION and name != "composition"]
# No real value of these is as low as 1%, so a number up to 1 in a percent cell is a fraction.
_NEVER_TINY = ["doc", "docf", "mcf", "methane_fraction", "oxidation", "modern_plant_share"]
# Between 1 and this, a fraction is more likely just too high than a percentage.
_PERCENT_FROM = 2
_PLANT = {"flared": "flare_capacity", "energy_recovery": "engine_capacity"}


class Percent(Fields):
    asks_percent: bool = described("Whether the cell asks for a percentage.")


@indicator(needs="a number for a share or fraction", fields=Percent)
def percent_slip(stage: Reported) -> Measured:
    """1 for a percentage in a cell that asks for a fraction, or the reverse; otherwise 0."""
    rows = in_use(stage, stage.figures.select(*_FRACTIONS, numbers=True))
    typed = pd.to_numeric(rows["typed"].astype("str").str.replace(",", ".").str.rstrip("% "), errors="coerce")
    asks_percent = rows["typed_unit"].eq("%")
    in_fraction = asks_percent & (typed > 0) & (typed <= 1) & rows["measure"].isin(_NEVER_TINY)
    in_percent = ~asks_percent & (rows["amount"] >= _PERCENT_FROM)
    corrected = typed.where(in_fraction, (rows["amount"] / 100).where(rows["amount"] <= 100))
    # The share of modern plants weighs only a few grams of N2O per capita, so its unit changes no total.
    size = np.where(rows["measure"].eq("modern_plant_share"), 0.0, np.nan)
    value = (in_fraction | in_percent).astype(float)
    return Measured(rows.assign(asks_percent=asks_percent), value, corrected=corrected, size=size)


@indicator(needs="an MCF for a type of site that is in use", starts_from=("mcf",))
def site_mcf(stage: Reported) -> Measured:
    """The MCF, with the effect of raising it to 1."""
    rows = in_use(stage, stage.figures.select("mcf", under="5.A"))
    return Measured(rows, value=rows["amount"], expected=[(rows["id"], 1.0)])


class Recovered(Fields):
    recovery: float = described("The CH4 flared and used, in kt.")
    generated: float = described("The CH4 generated, in kt: the recovery, and the emissions before oxidation.")


@indicator(needs="landfill methane and its recovery", starts_from=RECOVERY, fields=Recovered)
def recovery_share(stage: Reported) -> Measured:
    """Methane recovered at landfills, as a share of the methane generated."""
    rows = stage.figures.select(*RECOVERY, under="5.A", derived=True, numbers=True)
    # The larger of flaring and energy recovery is the cell to look at.
    rows = rows.sort_values("amount", ascending=False, kind="stable")
    rows = rows.drop_duplicates(["filing", "year", "category", "item"])
    rows = with_recovery(stage, stage.figures.beside(rows, "emitted", "emissions", gas="CH4"))
    rows = stage.figures.beside(rows, "oxidation", "oxidation", inherit=True)
    oxidation = rows["oxidation"].where(rows["oxidation"].between(0, 1, inclusive="left"), 0.0)
    rows = rows.assign(oxidation=oxidation, generated=implied_generation(rows["emitted"], rows["recovery"], oxidation))
    rows = rows[rows["generated"] > 0]
    # What is in question is all the recovery, for the limit only screens.
    size = effects(stage, [(ids.to_numpy("int64"), np.zeros(len(rows))) for ids in recovery_terms(rows)])
    expected = [(ids, AT_LIMIT) for ids in recovery_terms(rows)]
    return Measured(rows, rows["recovery"] / rows["generated"], expected, conditional=True, size=size)


class Calculated(Fields):
    calculated: float = described("The kt CH4 that the mass balance gives on the Party's own figures.")
    capped: bool = described("Whether recovery was capped at its limit for that.")


@indicator(
    needs="a Party that names the mass balance as its method, and all inputs of the calculated value",
    starts_from=("method",),
    fields=Calculated,
)
def submitted_over_calculated(stage: Repaired, filing: Filing) -> Iterator[Measurement]:
    """Landfill methane as submitted, over the mass balance on the Party's own figures."""
    tolerance, column = (stage.rules["tier1-arithmetic"].high or 1.0) - 1, stage.figures.column
    for balance in mass_balance(stage, filing.number):
        year, calculated = balance.year, balance.calculated
        emitted = filing.entry(year, "5.A", "emissions", gas="CH4")
        if emitted and emitted.is_number and calculated is not None and uses_mass_balance(stage, filing, year):
            # Where the repaired inputs give the submitted figure, the arithmetic was right and they are the cause.
            is_right = balance.revised and abs(emitted.amount / balance.revised - 1) <= tolerance
            faulty = (at for at in stage.faults if (column("filing")[at], column("year")[at]) == (filing.number, year))
            value = emitted.amount / calculated if calculated else UNBOUNDED if emitted.amount else 1.0
            fields = Calculated(calculated=calculated, capped=balance.recovery_capped and balance.calculated_is_capped)
            cites = tuple(faulty) if is_right else ()
            yield Measurement(emitted.id, value, fields, cites=cites, expected={emitted.id: calculated})


class Capacity(Fields):
    burned: float = described("The kt CH4 that the plant is reported to burn.")
    plant: str = described("The plant: flares, engines, or both.")
    capacity: float = described("Its capacity, in m3 of landfill gas per hour.")
    most: float = described("The kt CH4 that it would burn in a year at full load.")


@indicator(
    needs="the capacity of the flares or engines, from the parameter sheet, and the methane recovered",
    starts_from=tuple(_PLANT.values()),
    fields=Capacity,
)
def recovery_over_capacity(stage: Reported) -> Measured:
    """Methane recovered at landfills, over what their flares and engines would burn in a year at full load."""
    figures = stage.figures
    rows = with_recovery(stage, figures.select(*RECOVERY, under="5.A", derived=True, numbers=True))
    for plant in _PLANT.values():
        rows = figures.beside(rows, plant, plant)
        rows[plant] = rows[plant].where(rows[plant] >= 0).mask(has_only_keys(rows[f"{plant}_keys"], NOTHING), 0.0)
    # With both capacities the total is judged, for a site may send its gas to either. With one, only its own kind.
    both = rows[list(_PLANT.values())].notna().all(axis=1)
    flares, engines = (both | rows["measure"].eq(kind) for kind in _PLANT)
    rows = rows.assign(
        burned=rows["recovery"].where(both, rows["amount"]),
        capacity=rows["flare_capacity"].where(flares, 0) + rows["engine_capacity"].where(engines, 0),
        plant=np.select([both, flares], ["flares and engines", "flares"], "engines"),
        **{f"{kind}_id": rows[f"{kind}_id"].where(both, ABSENT) for kind in RECOVERY},
    )
    rows = rows[flares | engines].dropna(subset="capacity")
    # The kind of recovery that is larger over all years is the cell to look at, so that the years make one finding.
    series = rows.groupby(["filing", "category", "item", "measure"])["amount"].transform("sum")
    rows = rows.loc[series.where(rows["amount"] > 0, 0).sort_values(ascending=False).index]
    rows = rows.drop_duplicates(["filing", "year", "category", "item"])
    for name in ("methane_fraction", "oxidation"):
        rows = figures.beside(rows, name, name, inherit=True)
    own = rows["methane_fraction"].between(0, 1, inclusive="right")
    fraction = rows["methane_fraction"].where(own, stage.profile.default("methane_fraction").value)
    most = methane_in_gas(rows["capacity"], fraction)
    return Measured(
        rows.drop(columns="oxidation_id").assign(most=most, methane_fraction=fraction),
        value=ratio(rows["burned"], most).mask(rows["burned"] == 0, 0.0),
        expected=[(ids, AT_LIMIT) for ids in (*recovery_terms(rows), rows["id"].mask(both, ABSENT))],
    )
