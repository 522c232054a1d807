"""An event in a series is found whatever its years, keeps its id, and claims no more than emissions moved."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import auditor
from auditor.engine.rulebook import load_rulebook
from auditor.subjects.series.detector import Detector
from tests.audits import audit_of, audits_of, findings, flattened

DATA = Path(__file__).with_name("data")
YEARS = list(range(2000, 2021))
EVENT_RULES = {name for name, rule in load_rulebook().rules.items() if rule.origin == "series.yaml"}


def audit_file(name):
    [audit] = auditor.audit(DATA / f"{name}.csv").audits
    return audit


def test_load_and_sludge_that_step_together_are_one_finding_with_the_change_of_emissions():
    [found] = [each for each in audit_file("sludge-and-load").findings if each.rule in EVENT_RULES]
    assert {each.measure for each in (found, *found.consequences)} == {"activity", "sludge_removed"}
    # The load without sludge grows from 310 to 322 kt, and emissions from 46.0 to 48.2 kt.
    assert found.effect_kt_co2e == pytest.approx(12 * 48.2 / 322 * 28)


def test_more_digestion_moves_only_what_escapes():
    [found] = findings(audit_file("digestion-step"), "activity-jump")
    assert (found.measure, found.effect_kt_co2e) == ("activity", pytest.approx((1.792 - 0.98) * 28))


def test_the_word_closed_does_not_take_the_effect_away():
    [found] = findings(audit_file("closed-vessels"), "category-dropped")
    assert found.effect_kt_co2e == 50 * 28


@pytest.mark.parametrize("name", ["slip-control", "slip-in-lone-year", "slip-in-last-year"])
def test_a_power_of_ten_is_found_where_years_are_missing(name):
    found = [each for each in audit_file(name).findings if "power of ten" in each.message]
    assert {each.category for each in found if each.severity != "note"} == {"5.A", "5.D.1"}


def stepping(*years):
    tonnage = [(1000 + 3 * (year % 4)) * 3 ** sum(year >= step for step in years) for year in YEARS]
    return {"year": YEARS, "category": "5.B.1", "activity": tonnage, "emissions": [kt / 100 for kt in tonnage]}


@pytest.mark.parametrize("others", [[2003], [2019], [2003, 2009]])
def test_an_event_keeps_its_id_when_others_appear(others):
    [alone] = findings(audit_of(stepping(2015)), "activity-jump")
    among = {each.years[0]: each.id for each in findings(audit_of(stepping(2015, *others)), "activity-jump")}
    assert among[2015] == alone.id
    assert len(set(among.values())) == len(others) + 1


def most_moved(facts, audit, finding):
    """The largest difference between two years of the row's emissions, the finding's among them, in kt CO2 eq."""
    gwps = {"CO2": 1, "CH4": audit.yardsticks.gwp_ch4, "N2O": audit.yardsticks.gwp_n2o}
    rows = facts[facts["measure"].eq("emissions") & facts["gas"].isin([finding.gas] if finding.gas else list(gwps))]
    rows = rows[rows["category"].str.startswith(finding.category) & rows["item"].str.startswith(finding.item)]
    for by_row in (rows[rows["category"].eq(finding.category) & rows["item"].eq(finding.item)], rows):
        if len(by_row):
            break
    kt = by_row.assign(kt=by_row["value"].fillna(0) * by_row["gas"].map(gwps))
    table = kt.groupby(["year", "category", "item", "gas"])["kt"].max().unstack("year").fillna(0)
    # A step is measured from the years beside it, and anything else from any year.
    reach = 1 if finding.rule.endswith(("-jump", "-line")) else 100
    pairs = [(year, other) for year in finding.years for other in table.columns if 0 < abs(year - other) <= reach]
    return max(
        (table[year] - table[other]).abs().sum() for year, other in pairs or [(table.columns[0], table.columns[-1])]
    )


def too_large(facts, audit):
    return [
        (each.rule, each.category, each.years, each.effect_kt_co2e, most)
        for each in flattened(audit)
        if each.rule in EVENT_RULES and each.effect_kt_co2e
        if each.effect_kt_co2e > (most := most_moved(facts, audit, each)) * (1 + 1e-9)
    ]


TERMS = ["activity", "sludge_removed", "factor", "flared", "energy_recovery"]
events = st.lists(
    st.tuples(
        st.sampled_from(TERMS),
        st.sampled_from(YEARS),
        st.sampled_from([0.01, 0.3, 0.7, 1.5, 4, 10]),
        st.booleans(),
        st.booleans(),
    ),
    min_size=1,
    max_size=4,
)


def wastewater(changes):
    """Equation 6.1. A change lasts or not, and is carried into the emissions or is only typed into its cell."""
    years = np.array(YEARS)
    start = dict(zip(TERMS, (2000, 1500, 0.2, 20, 40), strict=True))
    true = {term: amount * (1 + (years * (at + 3) % 7) / 300) for at, (term, amount) in enumerate(start.items())}
    typed = dict(true)
    for term, year, times, lasts, is_carried in changes:
        factor = np.where(years >= year if lasts else years == year, times, 1)
        typed[term] = typed[term] * factor
        true[term] = true[term] * (factor if is_carried else 1)
    generated = (true["activity"] - true["sludge_removed"]) * true["factor"]
    emissions = np.maximum(generated - true["flared"] - true["energy_recovery"], 1.0)
    cells = {term: amounts.tolist() for term, amounts in typed.items() if term != "factor"}
    return {"year": YEARS, "category": "5.D.1", "emissions": emissions.tolist(), **cells}


@settings(max_examples=3)
@given(st.lists(events, min_size=25, max_size=25, unique_by=str))
def test_no_effect_exceeds_what_the_emissions_of_generated_series_moved(cases):
    rows = {number: wastewater(changes) for number, changes in enumerate(cases)}
    audits = audits_of({number: [row] for number, row in rows.items()})
    assert any(
        each.effect_kt_co2e for audit in audits.values() for each in flattened(audit) if each.rule in EVENT_RULES
    )
    for number, row in rows.items():
        facts = pd.DataFrame({"year": YEARS, "value": row["emissions"]})
        facts = facts.assign(category="5.D.1", item="", measure="emissions", gas="CH4")
        for code in ("5.D", "5"):
            facts = pd.concat([facts, facts[facts["category"].eq("5.D.1")].assign(category=code)])
        assert too_large(facts, audits[number]) == []


def test_no_effect_exceeds_what_the_emissions_of_real_submissions_moved(real_audits, real_reading):
    found = {name: too_large(real_reading(name).facts, audit) for name, audit in real_audits.items()}
    assert {name: excesses for name, excesses in found.items() if excesses} == {}


def detector(values, years=None):
    values = np.array([values], float)
    years = np.array(years or range(2000, 2000 + values.shape[1]))
    with np.errstate(all="ignore"):
        found = Detector(values, years, np.array([[0.005]]), np.zeros(values.shape, bool))
        return found.steps[0], found.times_usual[0], found.slips[0]


def test_a_series_of_removals_is_judged_with_its_sign():
    _, times, _ = detector([-582.1, -583.4, -581.9, -584.2, -582.6, -583.1, 120.5, 121.3, 119.2])
    assert np.flatnonzero(times > 3).tolist() == [6]
    _, _, slips = detector([-582.1, -583.4, -581_900, -584.2])
    assert np.flatnonzero(slips == 1000).tolist() == [2]


def test_a_change_across_missing_years_counts_per_year():
    steps, _, _ = detector([100, 100 * 1.05**10, 100 * 1.05**15], [2000, 2010, 2015])
    assert np.exp(steps[1:]) == pytest.approx([1.05, 1.05])


def test_one_unit_of_the_last_digit_is_no_step():
    _, times, _ = detector([0.07, 0.07, 0.07, 0.07, 0.08, 0.08, 0.08])
    assert not np.any(times > 0)


def test_a_slip_in_supplied_deposits_is_found_and_named_as_supplied(tmp_path):
    head = "party,year,table,category,measure,gas,value\n"
    filed = "XEX,2020,Table5.A,5.A.1.a,emissions,CH4,40\nXEX,2020,Table5.A,5.A.1.a,activity,,1030\n"
    history = "".join(
        f"XEX,{year},,5.A.1.a,activity,,{10_090 if year == 1999 else year - 990}\n" for year in range(1990, 2020)
    )
    for name, rows in (("tables.csv", filed), ("history.csv", history)):
        (tmp_path / name).write_text(head + rows, encoding="utf-8")
    [found] = findings(auditor.audit(tmp_path).audits[0], "activity-jump")
    assert found.years == [1999]
    assert "provided separately" in found.message
