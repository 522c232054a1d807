"""What is particular to the factors of composting, digestion and burning, and incineration that is not reported."""

import numpy as np
import pandas as pd

from auditor.engine.columns import with_party_figure
from auditor.engine.effects import effects
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.precision import is_rounded_to_zero
from auditor.engine.stages import Reported
from auditor.facts import tables
from auditor.facts.figures import has_key, has_only_keys, is_under, tuples
from auditor.facts.keys import NOTHING
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY
from auditor.methods.treatments import fossil_co2_factor
from auditor.subjects.defaults.factors import ROW, SAME, Factor, at_factor, citing, national_factors, widest
from auditor.subjects.defaults.indicators import CITED, STARTS
from auditor.wording import higher_or_lower, listing, number


def _factors(stage: Reported, code: str) -> pd.DataFrame:
    rows = national_factors(stage)
    return rows[is_under(rows, code)]


class Composting(Fields):
    factors: str = described("The factors of both gases, in words.")
    dry: str = described("Their defaults for dry matter.")
    wet: str = described("Their defaults for wet weight.")
    below_range: bool = described("Whether a factor is below the IPCC's range for dry matter.")
    change_if_wet: str = described("How emissions would differ with the defaults for wet weight, in words.")
    says_wet: bool = described("Whether the Party states that the amount is wet weight.")
    factor_type: str = described("The factors that Summary 3 declares: default, partly default, own, or nothing.")


@indicator(needs="an emission factor for composting", starts_from=STARTS, fields=Composting)
def composting_over_default(stage: Reported) -> Measured:
    """The lower of composting's CH4 and N2O factors, as a share of its default for dry matter."""
    rows = _factors(stage, "5.B.1")
    rows = citing(widest(rows[rows["dry"].notna()]), *CITED).sort_values("gas", kind="stable")
    keys = [rows[name] for name in ROW]

    def of_both(texts: list[str]) -> pd.Series:
        return pd.Series(texts, rows.index, object).groupby(keys).transform(lambda own: listing(own.tolist()))

    if_wet = effects(stage, at_factor(stage, rows, rows["wet"], all_gases=True))
    both = rows.assign(
        gas="",
        factors=of_both([f"{number(factor, 3)} g {gas}" for factor, gas in tuples(rows, "factor", "gas")]),
        **{name: of_both(list(map(number, rows[name]))) for name in ("dry", "wet")},
        gases=rows["id"].groupby(keys).transform("size"),
        below_range=(rows["factor"] < rows["range_low"]).groupby(keys).transform("any"),
        if_wet=-if_wet,
        change_if_wet=list(map(higher_or_lower, if_wet)),
    )
    others = rows["id"].groupby(keys).transform("last")
    return Measured(
        both,
        (rows["factor"] / rows["dry"]).groupby(keys).transform("min").mask(rows.duplicated(ROW)),
        at_factor(stage, rows, rows["default"], all_gases=True),
        conditional=~rows["says_wet"],
        directed=rows["factor_type"].eq("default"),
        shows=[(other, *below) for other, below in zip(others.tolist(), rows["below"], strict=True)],
    )


class Burning(Factor):
    times: float = described("The default over the factor.")
    basis_of: str = described('The words " of dry matter", where the only default is for that.')


@indicator(needs="a factor for N2O from burning, or for CH4 from open burning", starts_from=STARTS, fields=Burning)
def burning_over_default(stage: Reported) -> Measured:
    """A factor of 5.C as a share of its default. The CH4 of incineration is left out, for its default may be 0."""
    rows = citing(_factors(stage, "5.C"), *CITED)
    rows = rows[rows["kind"].ne("") & rows["gas"].ne("CO2") & (rows["range_low"] > 0)]
    is_dry = rows["default_basis"].eq("dry")
    rows = rows.assign(times=rows["default"] / rows["factor"], basis_of=np.where(is_dry, " of dry matter", ""))
    return Measured(rows, 1 / rows["times"], at_factor(stage, rows, rows["default"].mask(is_dry)))


@indicator(needs="a CO2 factor for sludge that is burned", starts_from=STARTS, fields=Factor)
def carbon_in_sludge(stage: Reported) -> Measured:
    """The carbon that sludge must hold to give its CO2, as a share of its reported weight."""
    rows = citing(_factors(stage, "5.C"), *CITED)
    rows = rows[rows["kind"].eq("sludge") & rows["gas"].eq("CO2")]
    return Measured(rows, rows["factor"] / fossil_co2_factor(1.0, 1.0))


class Digestion(Factor):
    emitted: float = described("The kt of CH4 emitted.")
    recovery: float = described("The kt of CH4 flared or used.")


@indicator(needs="a CH4 factor and recovery for digestion", starts_from=STARTS, fields=Digestion)
def gross_from_digestion_default(stage: Reported) -> Measured:
    """How far digestion's CH4 before recovery is from a default, which is for after it, as a share of that default."""
    rows = _factors(stage, "5.B.2")
    # Recovery too small to tell the two factors apart shows nothing.
    rows = rows[rows["compared"] < rows["factor"] * (1 - 2 * SAME)]
    dry, wet = ((rows["factor"] / rows[basis] - 1).abs() for basis in ("dry", "wet"))
    return Measured(
        citing(rows, *CITED).assign(default=rows["dry"].where(dry < wet, rows["wet"])),
        np.fmin(dry, wet),
        [(rows["source"], rows["emitted"] + rows["recovery"])],
        shows=tuples(rows, *(f"{kind}_id" for kind in RECOVERY)),
    )


class Incineration(Fields):
    burned: float = described("The kt of waste in the row.")
    share: float = described("The share of the waste that is incinerated.")
    burns: bool = described("Whether either shows that waste other than biogenic waste is incinerated.")
    elsewhere: bool = described("Whether an emission of the row is IE.")
    is_explained: bool = described("Whether Table 9 has an entry for 5.C.")
    own_row: bool = described("Whether the tables have a row for incineration or for all burning.")


@indicator(needs="the incineration rows, the sector's total, or the share incinerated", fields=Incineration)
def incineration_absent(stage: Reported) -> Measured:
    """1 where waste is or may be incinerated and no emission from it is reported under waste; otherwise 0."""
    figures = stage.figures
    emissions = figures.select("emissions", gas=GREENHOUSE_GASES, under="5", derived=True)
    emissions = emissions[emissions["table"].ne(tables.TRENDS) & emissions["item"].eq("")]
    # The row to ask about, best first; the last two only show that the table covers the sector or the burning.
    co2_first = emissions.iloc[np.argsort(emissions["gas"].ne("CO2").to_numpy(), kind="stable")]
    anchors = [co2_first[co2_first["category"].eq(code)] for code in ("5.C.1", "5.C")]
    anchors += [
        figures.select("fraction_incinerated", numbers=True),
        # A download leaves out every row that is empty.
        emissions[emissions["category"].eq("5") & emissions["table"].ne(tables.DATA_INTERFACE)],
    ]
    rows = pd.concat(anchors).drop_duplicates(["filing", "year"])
    rows = rows[rows["keys"].ne("FX")].reset_index(drop=True)
    own_row = rows["category"].isin(["5.C.1", "5.C"]) & rows["measure"].eq("emissions")
    rows = with_party_figure(
        stage, rows.assign(category=rows["category"].where(own_row, "5.C")), "share", "fraction_incinerated"
    )
    rows = figures.beside(rows, "burned", "activity")
    by_gas = [figures.find(rows, "emissions", gas=gas) for gas in GREENHOUSE_GASES]
    reports = np.any(
        [(figures.take("amount", ids, np.nan) > 0) | is_rounded_to_zero(stage, ids) for ids in by_gas], axis=0
    )
    keys = [pd.Series(figures.take("keys", ids, ""), rows.index) for ids in by_gas]
    # Biogenic waste alone, as in cremation, gives no CO2 that counts.
    biogenic = figures.take("amount", figures.find(rows, "activity", category="5.C.1.a"), 0.0)
    burns = (rows["share"] > 0) | (rows["burned"] > np.nan_to_num(biogenic) * (1 + 1e-6))
    elsewhere = has_key(keys[0] + "," + keys[1] + "," + keys[2], "IE")
    not_occurring = has_only_keys(rows["keys"], NOTHING) | rows["share"].eq(0)
    absent = ~reports & (burns | elsewhere | ~not_occurring)
    is_explained = rows["filing"].isin(figures.select("allocation", "explanation", under="5.C")["filing"])
    rows = rows.assign(is_explained=is_explained, burns=burns, elsewhere=elsewhere, own_row=own_row)
    return Measured(rows.assign(measure="emissions", gas=""), absent.astype(float))
