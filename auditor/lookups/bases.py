"""Figures of one name that are defined differently: the landfill factor, and amounts in CO2 eq."""

import math
from collections.abc import Mapping

import pandas as pd

from auditor.engine.filing import filings_of
from auditor.engine.rulebook import load_rulebook
from auditor.facts import categories, tables
from auditor.facts.figures import Figures
from auditor.facts.inventory import SECTORS, audited, auditing
from auditor.facts.keys import WITHHELD
from auditor.facts.measures import RECOVERY, factor_unit
from auditor.facts.resolve import UNNAMED
from auditor.lookups.entries import Entry, Place, entries_of
from auditor.lookups.query import Query
from auditor.wording import number

Filed = tuple[str, int]
IN_CO2E = ("emissions_co2e", "national_total")
WITH_ENERGY, WITHOUT_ENERGY, UNSTATED = "with energy recovery", "without energy recovery", "definition not stated"
_DEFINITIONS = {tables.CRT: WITH_ENERGY, tables.CRF: WITHOUT_ENERGY}
_LANDFILLS = "5.A"


def is_landfill_factor(query: Query) -> bool:
    return (query.measure, query.gas) == ("ief", "CH4") and categories.is_under(query.category, _LANDFILLS)


def on_one_basis(facts: pd.DataFrame, query: Query, found: Mapping[Place, Entry]) -> dict[Place, tuple[Entry, str]]:
    """Each entry with its basis."""
    if query.measure in IN_CO2E and query.gas != "CO2":
        with auditing(*SECTORS):
            used = _gwps(facts) if found else {}
        return {place: (entry, used.get(place[:2], "")) for place, entry in found.items()}
    if not is_landfill_factor(query):
        return {place: (entry, "") for place, entry in found.items()}
    stated = facts.loc[facts["measure"].eq("era"), ["party", "submission", "text"]].to_numpy().tolist()
    printed = {(party, submission): _DEFINITIONS.get(era, UNSTATED) for party, submission, era in stated}
    if query.as_printed:
        return {place: (entry, printed.get(place[:2], UNSTATED)) for place, entry in found.items()}
    terms = {name: entries_of(facts, query.category, name, "CH4") for name in ("emissions", *RECOVERY)}
    terms["activity"] = entries_of(facts, query.category, "activity", "")
    return {
        place: _with_energy(
            entry, printed.get(place[:2], UNSTATED), {name: own[place] for name, own in terms.items() if place in own}
        )
        for place, entry in found.items()
    }


def _with_energy(entry: Entry, basis: str, terms: dict[str, Entry]) -> tuple[Entry, str]:
    """The CRT's factor, (emitted + flared + recovered for energy) / waste. One that lacks a term is kept apart."""
    figure = entry.figure
    amounts = {name: term.figure.value for name, term in terms.items() if term.figure.value is not None}
    keys = ",".join(term.figure.keys for name, term in terms.items() if name in RECOVERY)
    if withheld := sorted(WITHHELD.intersection(keys.split(","))) if figure.value is not None else []:
        figure = figure.model_copy(
            update={"partial": True, "remark": f"It lacks the recovery that is {' or '.join(withheld)}."}
        )
    has_no_energy = "energy_recovery" in terms and not amounts.get("energy_recovery")
    if figure.value is None or basis == WITH_ENERGY or (basis == WITHOUT_ENERGY and has_no_energy):
        return entry._replace(figure=figure), WITH_ENERGY
    used = ["emissions", *([name for name in RECOVERY[:2] if name in amounts] or amounts.keys() & {"recovered"})]
    if "emissions" not in amounts or amounts.get("activity", 0) <= 0 or terms.keys().isdisjoint(RECOVERY[1:]):
        return entry._replace(figure=figure), basis
    value = math.fsum(amounts[name] for name in used) / amounts["activity"]
    sums = f"({' + '.join(number(amounts[name]) for name in used)}) / {number(amounts['activity'])}"
    changes = {
        "value": value,
        "printed": figure.value,
        "cells": [*figure.cells, *(cell for name in (*used, "activity") for cell in terms[name].figure.cells)],
        "remark": f"Printed as {number(figure.value)}; with energy recovery it is {sums}. {figure.remark}".strip(),
    }
    return Entry(figure.model_copy(update=changes), factor_unit(_LANDFILLS, "CH4")), WITH_ENERGY


def _gwps(facts: pd.DataFrame) -> dict[Filed, str]:
    """As the audit reads them off each submission's own figures."""
    at_the_top = facts["category"].isin([*audited("code"), *audited("main")]) & facts["item"].eq("")
    needed = facts[at_the_top & facts["measure"].isin(["emissions", "emissions_co2e", "era"])]
    if needed.empty:
        return {}
    used = {}
    for filing in filings_of(Figures(needed), load_rulebook().profile):
        name = f"GWP {number(filing.gwps.ch4)} and {number(filing.gwps.n2o)}"
        if "assumed" in filing.gwp_source:
            name += " (assumed)"
        used[filing.party.code, filing.submission or UNNAMED] = name
    return used
