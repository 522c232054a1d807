"""The inputs of the landfill estimate that a Party left out."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing
from auditor.engine.indicators import Measured, Measurement, indicator
from auditor.engine.stages import Reported
from auditor.facts import tables
from auditor.facts.figures import ABSENT, has_key, has_only_keys, period
from auditor.facts.keys import NOTHING_HERE
from auditor.facts.measures import BLANK, MEASURES, WASTES
from auditor.reference.parties import EUROPEAN_UNION
from auditor.subjects.landfill.inputs import BY_HEAD, CALCULATED, Inputs
from auditor.subjects.landfill.sites import LANDFILLS
from auditor.wording import listing
from auditor.yaml_files import load_beside

_INPUTS = ("activity", "mcf", "doc", "composition", *BY_HEAD)
_PARAMETERS: dict[str, list[str]] = load_beside(__file__)


class Missing(Fields):
    input: str = described("The name of what is missing.")
    emitted: float = described("The kt CH4 that rest on it.")
    essential: bool = described("Whether no other figure can stand in for it.")


@indicator(needs="landfills that Table 7 marks as a key category", starts_from=("key_category",), fields=Missing)
def parameters_absent(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """The number of the decay model's parameters that are neither stated nor supplied, if landfills are key."""
    year, inputs = stage.span(filing)[1], Inputs(stage.repaired({}), filing, CALCULATED)
    mark, emitted = (filing.entry(year, LANDFILLS, name, gas="CH4") for name in ("key_category", "emissions"))
    if mark and mark.text not in ("", "no", BLANK) and emitted and emitted.amount > 0:
        absent = [name for name, own in _PARAMETERS.items() if not any(inputs.has(one, ("", *WASTES)) for one in own)]
        fields = Missing(input=listing(absent), emitted=emitted.amount)
        yield Measurement(emitted.id, len(absent), fields, shows=(mark.id,))


@indicator(needs="landfill methane, in a workbook or a flat table", fields=Missing)
def input_absent(stage: Reported) -> Measured:
    """1 for each input of the mass balance that the Party gave no number for; otherwise 0."""
    figures = stage.figures
    emitting = figures.select("emissions", gas="CH4", under="5.A", derived=True)
    emitting = emitting[(emitting["amount"] > 0) & emitting["item"].eq("")]
    emitting = emitting[~emitting["table"].isin([tables.TRENDS, tables.DATA_INTERFACE])]
    # A study's table of results is not the Party's own account of its inputs.
    emitting = emitting[figures.in_year(emitting, "published_revised_per_person") == ABSENT]
    era = stage.of_filing(emitting, lambda filing: filing.era)
    in_workbook = np.isin(era, [tables.CRF, tables.CRT])
    found = [_absent_at_sites(stage, emitting[in_workbook]), _absent_in_year(stage, emitting[~in_workbook])]
    rows = pd.concat(found, ignore_index=True)
    return Measured(rows, value=rows["value"])


def _absent_at_sites(stage: Reported, emitting: pd.DataFrame) -> pd.DataFrame:
    """Today's tables ask each type of site for its tonnage and MCF only."""
    sites = emitting[emitting["category"].isin(["5.A.1.a", "5.A.1.b", "5.A.1.c", "5.A.2", "5.A.3"])]
    found = []
    for measure in ("activity", "mcf"):
        rows = stage.figures.beside(sites, "given", measure, inherit=measure == "mcf")
        tonnage_keys = pd.Series(stage.figures.take("keys", stage.figures.find(sites, "activity"), ""), sites.index)
        # Closed sites emit for decades, and a sum of members has no MCF.
        exempt = has_only_keys(tonnage_keys, NOTHING_HERE) | has_key(rows["given_keys"], "C")
        exempt |= (measure == "mcf") & rows["party"].isin(EUROPEAN_UNION)
        rows = _about(rows, measure, rows["given"].isna() & ~exempt, essential=True)
        found.append(
            rows.assign(emitted_id=rows["id"], id=rows["given_id"].where(rows["given_id"].ne(ABSENT), rows["id"]))
        )
    return pd.concat(found)


def _absent_in_year(stage: Reported, emitting: pd.DataFrame) -> pd.DataFrame:
    """Old and typed tables give inputs for some years only: judge those, and the latest."""
    rows = emitting[emitting["category"].eq("5.A")]
    if rows.empty:
        return rows
    numbers = stage.figures.select(*_INPUTS, "urban_population", numbers=True)
    numbers = numbers[numbers["measure"].ne("activity") | numbers["category"].str.startswith("5.A")]

    def has(*measures: str) -> pd.Series:
        return pd.Series(np.isin(period(rows), period(numbers[numbers["measure"].isin(measures)])), rows.index)

    judged = has("activity", "mcf", "doc", "composition") | rows["year"].eq(
        rows.groupby("filing")["year"].transform("max")
    )
    given = {measure: has(measure) for measure in _INPUTS} | {"population": has("population", "urban_population")}
    tonnage_keys = stage.figures.take("keys", stage.figures.find(rows, "activity"), "")
    judged &= ~has_only_keys(pd.Series(tonnage_keys, rows.index), ["NO"])  # Closed sites emit for decades.
    by_head = given["population"] & given["waste_generation_rate"] & given["fraction_landfilled"]
    # An input is essential where no other figure can stand in for it.
    essential = {"activity": ~by_head, "mcf": True, "doc": ~given["composition"]}
    return pd.concat([_about(rows, name, ~given[name], essential.get(name, False))[judged] for name in _INPUTS])


def _about(rows: pd.DataFrame, measure: str, absent: pd.Series, essential: pd.Series | bool) -> pd.DataFrame:
    name = "tonnage landfilled" if measure == "activity" else MEASURES[measure].label
    return rows.assign(
        value=absent.astype(float), emitted=rows["amount"], measure=measure, gas="", input=name, essential=essential
    )
