"""One cause, one finding; and what a finding says of its size."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.audits import review
from auditor.readers.reading import Reading
from tests.audits import audit_of, findings, flattened, serious
from tests.examples import example_facts

SITES = ["5.A.1", "5.A.1.a"]


def workbook(year=2000, emitted=60.0, flared=20.0, total=100_000):
    """A small CRT whose sums and factors hold."""
    landfill = {"activity": 1000, "emissions": emitted, "flared": -flared, "ief": (emitted + flared) / 1000}
    rows = [
        {"table": "Table5", "era": "CRT"},
        {"table": "Table5.A", "category": SITES, **landfill},
        {"table": "Table5.A", "category": "5.A.1.a", "mcf": 1},
        {"table": "Table5", "category": ["5", "5.A", "5.A.1"], "emissions": emitted},
        {"table": "Summary2", "category": ["5", "5.A"], "gas": "CH4", "emissions_co2e": emitted * 28},
        {"table": "Summary2", "national_total": total},
    ]
    return [row | {"year": year, "submission": 2025} for row in rows]


def audit_with(rows, change):
    facts = example_facts(rows)
    at = facts.query(change).index
    assert len(at) == 1
    facts.loc[at, "value"] *= 1.3
    [audit] = review(Reading(facts))
    return audit, facts.loc[at[0], "cell"]


def test_the_small_workbook_is_sound():
    assert serious(audit_of(*workbook())) == []


@pytest.mark.parametrize(
    "cell",
    [
        "table == 'Table5.A' and category == '5.A.1.a' and measure == 'emissions'",
        "table == 'Table5.A' and category == '5.A.1' and measure == 'emissions'",
        "table == 'Table5.A' and category == '5.A.1.a' and measure == 'activity'",
        "table == 'Table5.A' and category == '5.A.1.a' and measure == 'flared'",
        "table == 'Table5.A' and category == '5.A.1.a' and measure == 'ief'",
        "table == 'Table5' and category == '5.A' and measure == 'emissions'",
        "table == 'Summary2' and category == '5.A'",
    ],
)
def test_one_mistyped_cell_gives_one_finding_that_points_at_it(cell):
    audit, planted = audit_with(workbook(), cell)
    [finding] = serious(audit)
    assert (finding.severity, finding.cells[0].cell) == ("error", planted)
    assert len(finding.cells) > 1


def test_years_merge_and_the_site_speaks_for_its_parents():
    audit = audit_of(*workbook(2000, 10, 90), *workbook(2005, 5, 95))
    [finding] = [finding for finding in audit.findings if finding.rule == "recovery-above-limit"]
    assert (finding.category, finding.years) == ("5.A.1.a", [2000, 2005])
    assert {each.category for each in finding.consequences if each.rule == finding.rule} == {"5.A.1", "5.A"}
    # The worse year leads: 95 - 0.75 x 100 = 20 kt CH4 too much recovered, at a GWP of 28.
    assert "2005" in finding.message
    assert (finding.effect_kt_co2e, finding.direction) == (pytest.approx(560), "underestimate")


@pytest.mark.parametrize(
    ("total", "threshold", "significant"), [(100_000, 50, True), (900_000, 450, False), (5_000_000, 500, False)]
)
def test_the_threshold_is_the_lower_of_a_share_and_500_kt(total, threshold, significant):
    audit = audit_of(*workbook(emitted=10, flared=90, total=total))
    assert audit.yardsticks.threshold_kt_co2e == pytest.approx(threshold)
    assert findings(audit, "recovery-above-limit")[0].significant is significant  # 420 kt


def test_flexibility_doubles_the_threshold_of_a_developing_country():
    flexible = {"table": "Table5", "submission": 2025, "category": "5.E", "emissions": "FX"}
    developing = {"submission": 2025, "annex_i": "false"}
    assert audit_of(*workbook(), flexible, developing).yardsticks.threshold_kt_co2e == pytest.approx(100)


def test_the_id_survives_a_resubmission_and_the_fingerprint_follows_the_figures():
    def finding(rows):
        return findings(audit_of(*rows), "recovery-above-limit")[0]

    first = finding(workbook(emitted=10, flared=90))
    again = finding([row | {"submission": 2026} for row in reversed(workbook(emitted=10, flared=90))])
    changed = finding(workbook(emitted=11, flared=90))
    assert first.id == again.id == changed.id
    assert first.fingerprint == again.fingerprint != changed.fingerprint


def test_a_spike_is_one_finding_in_its_own_year():
    rows = [row for year in range(2000, 2005) for row in workbook(year, emitted=600 if year == 2002 else 60)]
    [finding] = [finding for finding in serious(audit_of(*rows)) if finding.rule == "year-on-year-jump"]
    assert (finding.category, finding.years) == ("5.A.1.a", [2002])


def test_an_explained_key_is_a_note_that_quotes_the_party():
    omitted = {"table": "Table5.B", "category": "5.B.1.a", "gas": ["CH4", "N2O"], "emissions": "NE"}
    reason = {"table": "Table9", "category": "5.B", "item": "NE 1", "explanation": "Under 1 kt."}
    elsewhere = reason | {"category": "5.C"}
    [bare] = serious(audit_of(omitted, elsewhere))
    assert bare.rule == "not-estimated"
    [explained] = [finding for finding in audit_of(omitted, reason).findings if finding.rule == "not-estimated"]
    assert (explained.severity, [quote.text for quote in explained.explanations]) == ("note", ["Under 1 kt."])


@settings(max_examples=10)
@given(st.lists(st.tuples(st.integers(0, 200), st.sampled_from([-1, 0, 0.1, 10, 1000])), min_size=1, max_size=6))
def test_whatever_is_mistyped_ids_are_unique_and_errors_come_first(slips):
    facts = example_facts([row for year in range(2000, 2004) for row in workbook(year)])
    numbers = facts.index[facts["value"].notna()]
    for position, factor in slips:
        facts.loc[numbers[position % len(numbers)], "value"] *= factor
    [audit] = review(Reading(facts))
    ids = [finding.id for finding in flattened(audit)]
    assert len(ids) == len(set(ids))
    severities = [("error", "warning", "note").index(finding.severity) for finding in audit.findings]
    assert severities == sorted(severities)


def test_a_wrong_total_does_not_swallow_a_question_on_another_category():
    compost = {"table": "Table5.B", "submission": 2025, "category": "5.B.1", "ief": 40}
    audit, _ = audit_with([*workbook(), compost], "table == 'Table5' and category == '5' and measure == 'emissions'")
    assert [finding.rule for finding in serious(audit)] == ["sum-mismatch", "ief-out-of-range"]


def test_right_arithmetic_on_a_mistyped_input_follows_from_that_input():
    row = {"method": "T1", "activity": 1000, "mcf": 1, "doc": 15, "emissions": 77}
    [finding] = serious(audit_of(row, profile="tufts-2003"))
    assert finding.rule == "fraction-as-percent"
    assert "tier1-arithmetic" in [consequence.rule for consequence in finding.consequences]


def test_a_doubt_that_the_sums_prove_is_an_error():
    facts = example_facts([row for year in range(2000, 2003) for row in workbook(year)])
    cell = facts.query("year == 2001 and table == 'Table5.A' and category == '5.A.1.a' and measure == 'emissions'")
    facts.loc[cell.index, "value"] *= 10
    [finding] = serious(review(Reading(facts))[0])
    assert (finding.severity, finding.cells[0].cell) == ("error", cell["cell"].item())


def test_gwps_of_no_prescribed_report_are_used_and_said():
    codes = {"category": ["5.A", "5.B", "5.D"], "gas": "CH4"}
    audit = audit_of(codes | {"table": "Table5", "emissions": 10}, codes | {"table": "Summary2", "emissions_co2e": 272})
    assert audit.yardsticks.gwp_ch4 == 27.2
    assert not findings(audit, "table-mismatch")


def test_a_parameter_sheet_that_joins_nothing_is_named():
    [notice] = audit_of(*workbook(), {"party": "BEL", "year": None, "doc": 0.1}).notices
    assert "rows for BEL were not used" in notice.cause
    assert "AUT-2025" in notice.cause


def test_a_slip_just_after_the_base_year_is_no_fall_from_it():
    years = {"year": [1990, 1991, 1992, 1993]}
    audit = audit_of(
        years | {"category": "5.D.2", "emissions": [30, 30, 3, 30]},
        years | {"category": "5.D", "emissions": [30, 30, 3, 30]},
    )
    [finding] = serious(audit)
    assert (finding.rule, finding.category, finding.years) == ("year-on-year-jump", "5.D.2", [1992])
    assert "base-year-drop" in {consequence.rule for consequence in finding.consequences}


def test_a_matter_that_another_rule_raises_in_other_years_is_one_finding():
    audit = audit_of({"year": [1998, 1999, 2000], "emissions": [45, 40, 20], "flared": [55, 60, 80]})
    [finding] = [each for each in audit.findings if each.rule.startswith("recovery-")]
    assert (finding.rule, finding.years) == ("recovery-above-limit", [2000])
    assert [each.years for each in finding.consequences if each.rule == "recovery-high"] == [[1998, 1999, 2000]]
