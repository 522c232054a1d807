"""The emission factors that can be judged, each beside its reference values."""

import re
from collections import defaultdict

import numpy as np
import pandas as pd

from auditor.engine.fields import described
from auditor.engine.filing import Filing
from auditor.engine.stages import Reported, cached_per_stage
from auditor.engine.statements import stated
from auditor.facts import categories
from auditor.facts.equations import equation
from auditor.facts.figures import ABSENT, has_only_keys, tuples
from auditor.facts.inventory import audited
from auditor.facts.keys import NOTHING, UNDISCLOSED
from auditor.reference.parties import EUROPEAN_UNION
from auditor.reference.treatments import refinement
from auditor.reference.values import twin
from auditor.subjects.defaults.comparison import Compared, compare, is_for_wet_weight
from auditor.subjects.sums.factors import implied_factors

ROW = ["filing", "year", "category", "item"]
# Two factors this near are one default, rounded differently.
SAME = 0.005


class Factor(Compared):
    factor: float = described("The implied factor, in its table's unit.")
    printed: bool = described("Whether a table prints it.")
    base: float = described("The activity data.")
    compared: float = described("The factor on the terms of the default, such as net of recovery.")
    is_adjusted: bool = described("Whether that differs from the factor.")
    effluent_alone: bool = described("Whether the N2O of plants stands apart, and is left out of the factor.")
    dry: float = described("The default on the table's own basis.")
    wet: float = described("The default for wet weight, where the table asks for dry matter.")
    says_wet: bool = described("Whether the Party states that the amount is wet weight, so that its default applies.")
    factor_type: str = described("The factors that Summary 3 declares: default, partly default, own, or nothing.")


@cached_per_stage
def factors(stage: Reported) -> pd.DataFrame:
    """Those whose emissions and activity data cover the same things. `source` is the fact of those emissions."""
    rows, unlike, edition = implied_factors(stage), _unlike_rows(stage), stage.profile.edition
    rows = rows[np.array([place not in unlike for place in tuples(rows, *ROW, "gas")], bool)]
    apart, places = rows["plants"] > 0, tuples(rows, "category", "gas")
    own = rows["emitted"].mask(apart, rows["effluent"].fillna(rows["emitted"] - rows["plants"]))
    factor = rows["amount"].mask(apart, (own * rows["scale"] / rows["base"]).where((own > 0) & (rows["base"] > 0)))
    # A printed factor counts recovered methane, even where the default is for what escapes.
    is_net = np.array([not equation(category, gas).recovers for category, gas in places], bool)
    net = factor.mask(is_net & rows["gas"].eq("CH4") & (rows["recovery"] > 0), factor * own / (own + rows["recovery"]))
    looked_up = rows.assign(item=rows["item"].mask(apart, "effluent alone"))
    found = compare(edition, looked_up, net, is_for_wet_weight).assign(item=rows["item"])
    says_wet = found["other"].notna() & np.array(
        [bool(stated(stage, stage.filings[at], "wet-weight", code)) for at, code in tuples(rows, "filing", "category")],
        bool,
    )
    default = found["default"].mask(says_wet, found["other"])
    # The default for fossil carbon is that of the whole waste, which many Parties split between two rows.
    twins = stage.figures.find(rows, "activity", category=rows["category"].map(lambda code: twin(edition, code)))
    beside = np.where(rows["gas"].eq("CO2"), stage.figures.take("amount", twins, np.nan), np.nan)
    compared = net.mask((beside > 0) & (default > 0), default.clip(net * rows["base"] / (rows["base"] + beside), net))
    return found.assign(
        factor=factor,
        compared=compared,
        is_adjusted=compared < factor,
        default=default,
        distance=compared / default - 1,
        dry=found["default"],
        wet=found["other"],
        other_distance=np.fmin(found["other_distance"], (factor / found["other"] - 1).abs()),
        says_wet=says_wet,
        fits_refinement=(default < compared) & (compare(refinement(), looked_up, compared)["distance"].abs() <= SAME),
        factor_type=[
            _declared(stage.filings[at], *own) for at, *own in tuples(rows, "filing", "year", "category", "gas")
        ],
        effluent_alone=apart,
        own_emissions=own,
        source=rows["emitted_id"].mask(rows["effluent_id"].ne(ABSENT), rows["effluent_id"]),
        # The kt that each unit of the compared factor stands for.
        weight=rows["base"] / rows["scale"] * (net / compared).fillna(1.0),
    )


@cached_per_stage
def national_factors(stage: Reported) -> pd.DataFrame:
    """Those above zero. An average over the Union's members would meet or miss a default only by chance."""
    rows = factors(stage)
    return rows[(rows["factor"] > 0) & ~rows["party"].isin(EUROPEAN_UNION)]


def citing(rows: pd.DataFrame, *names: str) -> pd.DataFrame:
    """Of the figures that stand beside each row, cite only these."""
    return rows.drop(columns=[name for name in rows if name.endswith("_id") and name[:-3] not in names])


def widest(rows: pd.DataFrame) -> pd.DataFrame:
    """Without the rows that have a total with the same default. That total has their facts in `below`."""
    places = tuples(rows, *ROW, "gas", "kind")
    below: dict[tuple, list[int]] = {place: [] for place in places}
    for (filing, year, category, item, *rest), fact in zip(places, rows["id"].tolist(), strict=True):
        above = [
            total for row in categories.rows_above(category, item) if (total := (filing, year, *row, *rest)) in below
        ]
        if above:
            below[above[-1]].append(fact)
    details = [fact for facts in below.values() for fact in facts]
    return rows.assign(below=[tuple(below[place]) for place in places])[~rows["id"].isin(details)]


def at_factor(stage: Reported, rows: pd.DataFrame, factor: pd.Series, all_gases: bool = False) -> list[tuple]:
    """For `Measured.expected`: each row's emissions at another factor, of its own gas or of all that `rows` hold."""
    emitted = stage.figures.take("amount", rows["source"], np.nan)
    amounts = (emitted + (factor - rows["compared"]) * rows["weight"]).clip(lower=0.0)
    if not all_gases:
        return [(rows["source"].to_numpy(), amounts.to_numpy())]
    row = rows.groupby(ROW).ngroup().to_numpy()
    doubts = []
    for gas in rows["gas"].unique():
        own, facts, expected = rows["gas"].eq(gas).to_numpy(), np.full(len(rows), ABSENT), np.full(len(rows), np.nan)
        facts[row[own]], expected[row[own]] = rows["source"][own], amounts[own]
        doubts.append((facts[row], expected[row]))
    return doubts or [(row, amounts.to_numpy())]


def _declared(filing: Filing, year: int, category: str, gas: str) -> str:
    entries = (filing.entry(year, code, "factor_type", gas=gas) for code in categories.lineage(category)[:-1])
    text = next((entry.text for entry in entries if entry and entry.text), "")
    kinds = set(re.findall(r"\b(?:D|CS|PS|CR|M|OTH)\b", text.upper()))
    return "" if not kinds else "default" if kinds == {"D"} else "partly default" if "D" in kinds else "own"


def _unlike_rows(stage: Reported) -> set[tuple]:
    """The row and gas of the factors whose emissions and activity data cover different things."""
    rows = stage.figures.select("activity", "emissions", under=audited("main"))
    table: dict[tuple, dict[str, tuple[bool, str]]] = defaultdict(dict)
    for *row, gas, amount, keys in tuples(rows[~has_only_keys(rows["keys"], NOTHING)], *ROW, "gas", "amount", "keys"):
        table[tuple(row)][gas] = amount > 0, keys
    found, gases = set(), audited("gases")
    for (filing, year, category, item), cells in table.items():
        for gas in (gas for gas in gases if equation(category, gas).activity == "activity"):
            (is_active, activity_keys), (emits, keys) = (cells.get(name, (False, "")) for name in ("", gas))
            hidden = (UNDISCLOSED | {"IE"}).intersection(f"{activity_keys},{keys}".split(","))
            unlike = list(categories.rows_above(category, item)) if hidden or is_active != emits else []
            # Parties often give the gases of one waste, or its amount, in only one of its two rows.
            if "IE" in hidden and is_active != emits:
                other = twin(stage.profile.edition, category) or category, item
                unlike += [other, *categories.rows_above(*other)]
            found |= {(filing, year, *row, gas) for row in unlike}
    return found
