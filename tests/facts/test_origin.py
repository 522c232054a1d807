"""Supplied figures feed estimates and are compared with the filed ones. They never stand in for them."""

import math

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.audits import review
from auditor.engine.rulebook import load_rulebook
from auditor.engine.stages import Reported
from auditor.facts.measures import MEASURES
from auditor.facts.tables import TYPED_FILE
from auditor.lookups.entries import entries_of
from auditor.lookups.holdings import Holdings
from auditor.readers.reading import Reading
from tests.examples import example_facts

SITE = {"category": "5.A.1.a", "year": [2000, 2001]}
FILED = SITE | {"emissions": [50, "NE"], "activity": ["C", 900], "flared": ["NO", "(blank)"], "mcf": [1, "NE"]}
PEOPLE = {"category": "5.D", "year": 2001, "population": 8000}
AMOUNTS = ("emissions", "activity", "flared", "recovered", "population")


def file_of(name, *rows, sheet="Parameters"):
    return example_facts(list(rows)).assign(file=name, sheet=sheet)


def joined(*files):
    return pd.concat(files, ignore_index=True).drop_duplicates(["year", "table", "category", "item", "measure", "gas"])


def stage_of(facts):
    return Reported.of(facts, load_rulebook().profile)


def as_shown(facts):
    stage, held = stage_of(facts), Holdings({"": facts}).tables[""]
    columns = ["year", "category", "measure", "amount", "keys", "text"]
    selected = stage.figures.select(*AMOUNTS, derived=True)[columns]
    [filing] = stage.filings
    return (
        selected.to_csv(index=False),
        sorted(repr((key, entries[0][1:])) for key, entries in filing.every(*AMOUNTS)),
        [repr(filing.entry(year, "5.A.1.a", "mcf")[1:]) for year in filing.years("5.A.1.a", "mcf")],
        stage.span(filing),
        [entries_of(held, "5.A", measure, MEASURES[measure].gas) for measure in AMOUNTS],
        entries_of(held, "5.A.1.a", "mcf", ""),
    )


supplied_rows = st.builds(
    lambda measure, amount, **place: place | {measure: amount},
    measure=st.sampled_from([*AMOUNTS, "mcf", "doc"]),
    amount=st.sampled_from([0, 0.5, 10, "NO"]),
    category=st.sampled_from(["5.A", "5.A.1.a", "5.A.2"]),
    year=st.sampled_from([None, 1990, 2000, 2001, 2005]),
)


@pytest.mark.parametrize("table", ["Table5.A", "flat"])
@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.lists(supplied_rows, min_size=1, max_size=6), st.sampled_from([TYPED_FILE, "parameters.xlsx"]))
def test_supplying_any_figure_changes_no_filed_figure_as_shown(table, rows, name):
    filed = file_of("submission", FILED | {"table": table}, PEOPLE | {"table": table}, sheet="Data")
    assert as_shown(joined(filed, *(file_of(name, row) for row in rows))) == as_shown(filed)


def test_a_typed_parameter_overrules_the_sheet_and_that_the_spreadsheet():
    filed = file_of("submission", FILED | {"table": "Table5.A"})
    spreadsheet = file_of("model.xls", {"year": [2000, 2001], "oxidation": 0.3, "model_emissions": 9})
    sheet = file_of("parameters.xlsx", {"year": None, "oxidation": 0.2})
    typed = file_of(TYPED_FILE, {"year": None, "oxidation": 0.1})
    for files, expected in (([spreadsheet], 0.3), ([spreadsheet, sheet], 0.2), ([spreadsheet, sheet, typed], 0.1)):
        figures = stage_of(pd.concat([filed, *files], ignore_index=True)).figures
        assert figures.select("oxidation")["amount"].tolist() == [expected] * 2


def test_a_supplied_parameter_is_judged_and_its_evidence_says_that_it_is_supplied():
    filed = file_of("submission", FILED | {"table": "Table5.A"})
    [audit] = review(Reading(joined(filed, file_of("parameters.xlsx", {"year": None, "doc": 15}))))
    [finding] = [each for each in audit.findings if each.measure == "doc"]
    assert finding.evidence[0].what.endswith("provided separately")


def test_a_typed_figure_for_all_the_waste_overrules_the_spreadsheets_by_material():
    deposits = {"year": [2000, 2001], "activity": {"food": 100}, "model_emissions": 9}
    model = file_of("model.xls", deposits, {"year": None, "k": {"food": 0.4}, "doc": {"food": 0.2}})
    filed, typed = (
        file_of("submission", FILED | {"table": "Table5.A"}),
        file_of(TYPED_FILE, {"year": None, "k": 0.1, "doc": 0.11}),
    )
    [audit] = review(Reading(joined(filed, model, typed)))
    assert audit.decay.half_life_years == pytest.approx(math.log(2) / 0.1)
    assert [row.most for row in audit.decay.parameters if row.name == "doc"] == pytest.approx([0.11])
