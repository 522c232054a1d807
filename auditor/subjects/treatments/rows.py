"""What a row of Tables 5.B to 5.D holds, and whether its factor divides like by like."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.filing import Filing
from auditor.engine.indicators import Measurement
from auditor.engine.stages import Reported, cached_per_stage
from auditor.engine.statements import stated
from auditor.facts import categories
from auditor.facts.figures import has_only_keys, is_under, tuples
from auditor.facts.keys import NOTHING, UNDISCLOSED
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.methods.treatments import N2O_PER_NITROGEN
from auditor.reference.parties import EUROPEAN_UNION
from auditor.subjects.sums.factors import implied_factors

COMPOSTING, DIGESTION, INCINERATION, OPEN_BURNING = "5.B.1", "5.B.2", "5.C.1", "5.C.2"
MUNICIPAL, SLUDGE, OTHER = "municipal", "sludge", "other"
_BY_NUMBER = {"1": "industrial", "2": "hazardous", "3": "clinical", "4": SLUDGE}
_FOSSIL_LIQUID = "5.C.1.b.ii.5"
_FURTHER_WASTE = {"5.C.1.a.ii.5": "5.C.1.b.ii.6", "5.C.1.b.ii.6": "5.C.1.a.ii.5"}
_NOT_SHOWN = UNDISCLOSED | {"IE"}
# Category and item.
Row = tuple[str, str]
# What every measurement of a factor offers.
FACTOR_FIELDS = {"factor": math.nan, "factor_unit": "", "base": math.nan}


class Factor(NamedTuple):
    """A row's implied factor, in its table's unit. That of N2O in 5.D leaves out the plants, if they stand apart."""

    id: int
    filing: int
    year: int
    category: str
    item: str
    gas: str
    factor: float
    unit: str
    # The activity data, and the emissions that belong to the factor.
    base: float
    emitted: float
    recovery: float
    effluent_alone: bool
    waste: str
    cites: tuple[int, ...]

    def measured(self, value: float, effect: float, shows: tuple[int, ...] = (), **fields: object) -> Measurement:
        # A typed row's cell may be that of its emissions.
        own = {"measure": "ief", "factor": self.factor, "factor_unit": self.unit, "base": self.base}
        return Measurement(self.id, value, own | fields, effect, self.cites, shows)


@cache
def kind_of_waste(code: str, item: str = "") -> str:
    """That of a row of Table 5.C; empty for a total over several kinds."""
    if not categories.is_under(code, "5.C"):
        return ""
    if re.search(r"sludge", item, re.IGNORECASE):
        return SLUDGE
    if code == _FOSSIL_LIQUID:
        return "fossil liquid"
    if other := re.search(r"\.ii(?:\.(\d))?$", code):
        return _BY_NUMBER.get(other[1], OTHER)
    return MUNICIPAL if code.endswith(".i") else ""


def twin(row: Row) -> Row:
    """The biogenic row of a non-biogenic one, and the reverse."""
    code, item = row
    if not re.match(r"5\.C\.\d\.[ab]", code) or code == _FOSSIL_LIQUID:
        return row
    return _FURTHER_WASTE.get(code, f"{code[:6]}{'b' if code[6] == 'a' else 'a'}{code[7:]}"), item


def declared_factors(filing: Filing, year: int, category: str, gas: str) -> str:
    """What Summary 3 says of a factor: "default", "partly default", "own", or nothing."""
    entries = (filing.entry(year, code, "factor_type", gas=gas) for code in categories.lineage(category)[:-1])
    text = next((entry.text for entry in entries if entry and entry.text), "")
    kinds = set(re.findall(r"\b(?:D|CS|PS|CR|M|OTH)\b", text.upper()))
    return "" if not kinds else "default" if kinds == {"D"} else "partly default" if "D" in kinds else "own"


@cached_per_stage
def says_wet(stage: Reported, filing: Filing, category: str) -> bool:
    """Whether the Party says that a tonnage in Table 5.B is wet weight."""
    return bool(stated(stage, filing, "wet-weight", category))


@cached_per_stage
def comparable_factors(stage: Reported) -> pd.DataFrame:
    """The implied factors that say something of the waste, with `factor` as the figure to judge."""
    rows = implied_factors(stage)
    unlike = _unlike_rows(stage)
    places = tuples(rows, "filing", "year", "gas", "category", "item")
    # The sum of the members' rows keeps none of their keys.
    of_members = rows["party"].isin(EUROPEAN_UNION) & is_under(rows, "5.C")
    rows = rows[np.array([place not in unlike for place in places], dtype=bool) & ~of_members]
    apart = rows["plants"] > 0
    effluent = rows["effluent"].fillna(rows["emitted"] - rows["plants"])
    return rows.assign(
        factor=rows["amount"].mask(
            apart, (effluent / N2O_PER_NITROGEN / rows["base"]).where((effluent > 0) & (rows["base"] > 0))
        ),
        own_emissions=rows["emitted"].mask(apart, effluent),
        effluent_alone=apart,
        waste=[kind_of_waste(*row) for row in tuples(rows, "category", "item")],
    )


@cached_per_stage
def factors(stage: Reported) -> list[Factor]:
    """Those above zero in 5.B to 5.D. An average over members would meet or miss a default only by chance."""
    rows = comparable_factors(stage)
    rows = rows[(rows["factor"] > 0) & is_under(rows, "5.B", "5.C", "5.D") & ~rows["party"].isin(EUROPEAN_UNION)]
    names = [{"emitted": "own_emissions"}.get(name, name) for name in Factor._fields[:-1]]
    cited = tuples(rows, "emitted_id", "effluent_id", "base_id")
    return list(map(Factor._make, zip(*(rows[name].tolist() for name in names), cited, strict=True)))


def _unlike_rows(stage: Reported) -> set[tuple]:
    """Filing, year, gas, category and item of the factors whose emissions and tonnage cover different waste."""
    rows = stage.figures.select("activity", "emissions", under=("5.B", "5.C"))
    rows = rows[~has_only_keys(rows["keys"], NOTHING)]
    cells: dict[tuple[int, int], dict[Row, dict[str, tuple[float, str]]]] = defaultdict(lambda: defaultdict(dict))
    for filing, year, category, item, gas, amount, keys in tuples(
        rows, "filing", "year", "category", "item", "gas", "amount", "keys"
    ):
        cells[filing, year][category, item][gas] = amount, keys
    return {
        (*period, gas, *row)
        for period, table in cells.items()
        for gas in GREENHOUSE_GASES
        for row in _unlike_in_table(table, gas)
    }


def _unlike_in_table(table: dict[Row, dict[str, tuple[float, str]]], gas: str) -> Iterator[Row]:
    for row, cells in table.items():
        (tonnage, tonnage_keys), (emitted, emitted_keys) = (cells.get(name, (0.0, "")) for name in ("", gas))
        hidden = _NOT_SHOWN.intersection(f"{tonnage_keys},{emitted_keys}".split(","))
        if hidden or (tonnage > 0) != (emitted > 0):
            yield from categories.rows_above(*row)
        # Parties often give the CH4 and N2O of one waste, or its tonnage, in only one of its two rows.
        if "IE" in hidden and (tonnage > 0) != (emitted > 0):
            yield from (twin(row), *categories.rows_above(*twin(row)))
