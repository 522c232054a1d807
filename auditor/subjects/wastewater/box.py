"""The population, protein and plants of Table 5.D's box."""

import math
from typing import NamedTuple

from auditor.engine.filing import Entry
from auditor.facts.measures import PROTEIN_FACTORS
from auditor.methods.treatments import wastewater_nitrogen
from auditor.reference.treatments import wastewater
from auditor.subjects import population
from auditor.subjects.treatments.tables import Tables

DOMESTIC = "5.D.1"
KINDS = {DOMESTIC: "domestic", "5.D.2": "industrial"}


class Nitrogen(NamedTuple):
    """That in domestic wastewater before any is removed, in kt."""

    total: float
    # With 1 for the factors that the Party does not give, which can only add.
    least: float
    people: float
    # The protein, and the factors that are given.
    entries: list[Entry]


def given(tables: Tables, measure: str) -> Entry | None:
    return next((entry for entry in tables.numbers(("5.D", DOMESTIC), measure) if entry.amount > 0), None)


def people(tables: Tables) -> float:
    return population.best(tables.stage, tables.filing, tables.year)


def share_in_plants(tables: Tables) -> float | None:
    entries = tables.numbers(("5.D", DOMESTIC), "modern_plant_share")
    entries = entries or tables.numbers([DOMESTIC], "pathway_share", item="aerobic plant")
    share = tables.stage.as_meant(entries[0]) if entries else math.nan
    return share if 0 <= share <= 1 else None


def nitrogen(tables: Tables) -> Nitrogen | None:
    protein = given(tables, "protein")
    if protein is None or not (count := people(tables)) > 0:
        return None
    own = {measure: entry for measure in PROTEIN_FACTORS if (entry := given(tables, measure))}
    factors = {name: default.value for name, default in wastewater(tables.edition, "protein").items()}
    known = factors | {measure: tables.stage.as_meant(entry) for measure, entry in own.items()}
    assumed = math.prod(value for name, value in factors.items() if name not in own and value > 1)
    total = wastewater_nitrogen(count, protein.amount, math.prod(known.values()))
    return Nitrogen(total, total / assumed, count, [protein, *own.values()])
