"""The national total in CO2 eq, for tables that give it only by gas and with land use."""

import pandas as pd

from auditor.facts.categories import NATIONAL, is_main
from auditor.facts.inventory import COMMON, SECTORS
from auditor.facts.tables import IPCC
from auditor.reference.gwp import gwps

_YEAR = ["party", "submission", "year"]


def with_national_totals(facts: pd.DataFrame) -> pd.DataFrame:
    """The total of each gas less land use, with the GWPs that 18/CMA.1 prescribes. It cites the total of CO2."""
    eras = facts[facts["measure"].eq("era")]
    if not len(parties := eras.loc[eras["text"].eq(IPCC), "party"]):
        return facts
    own = facts[facts["party"].isin(parties) & facts["value"].notna()]
    potentials = own["gas"].map({gas: gwps("AR5").of(gas) for gas in COMMON["main_gases"]})
    own = own.assign(value=own["value"] * potentials.where(own["measure"].eq("emissions"), 1.0))
    own = own[own["measure"].isin(["emissions", "emissions_co2e"]) & own["gas"].ne("")].dropna(subset="value")
    totals = own[own["category"].eq(NATIONAL) & own["item"].eq("with LULUCF")]
    land = own[own["category"].str.startswith(SECTORS["lulucf"].code) & own["category"].map(is_main)]
    land = land.drop_duplicates([*_YEAR, "category", "item", "gas"])
    terms = pd.concat([totals, land.assign(value=-land["value"])])
    sums = terms.groupby(_YEAR, dropna=False)["value"].transform("sum")[totals.index]
    added = totals.assign(value=sums).drop_duplicates(_YEAR)
    added = added.assign(item="", measure="national_total", gas="", unit="kt CO2 eq", typed="")
    return pd.concat([facts, added.astype(facts.dtypes.to_dict())], ignore_index=True)
