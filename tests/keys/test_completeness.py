"""What the tables leave out, on typed figures."""

import pytest

from auditor.audits import review
from auditor.readers.reading import Reading
from tests.audits import findings
from tests.batch import Batch
from tests.examples import example_facts

case = Batch()
GWP_CH4 = 28
SUMMARY = {"table": "Summary3", "category": "5.B", "method": "T1"}


def severities(audit, rule):
    return [found.severity for found in findings(audit(), rule)]


FROM_ACTIVITY = case({"national_total": 20_000}, {"category": "5.B.1", "activity": 100, "emissions": "NE"})
FROM_BEFORE = case(
    {"year": [1999, 2000], "national_total": 20_000},
    {"category": "5.B.1", "year": [1999, 2000], "emissions": [2, "NE"]},
)
UNSIZED = case({"national_total": 56_000}, {"category": "5.B.2", "activity": "NE", "emissions": "NE"})


@pytest.mark.parametrize(("audit", "kt_ch4"), [(FROM_ACTIVITY, 100 * 10 / 1000), (FROM_BEFORE, 2)])
def test_the_likely_level_is_tier_1_or_the_partys_own(audit, kt_ch4):
    [found] = findings(audit(), "not-estimated")
    assert (found.effect_kt_co2e, found.direction) == (pytest.approx(kt_ch4 * GWP_CH4), "underestimate")


def test_without_a_level_there_is_no_effect():
    [found] = findings(UNSIZED(), "not-estimated")
    assert (found.effect_kt_co2e, found.severity) == (None, "warning")


def three_small_sources(total, *more):
    """8.4 kt CO2 eq each."""
    sources = {"category": ["5.B.1", "5.B.2", "5.C.2"], "activity": [30, 150, 300 / 6.5], "emissions": "NE"}
    return case({"national_total": total}, sources, *more)


@pytest.mark.parametrize(
    ("audit", "fires"),
    [
        (three_small_sources(25_000), True),
        (three_small_sources(26_000), False),
        (three_small_sources(25_000, {"category": "5.D.2", "emissions": "FX"}), False),
    ],
)
def test_insignificant_sources_must_stay_below_a_thousandth_together(audit, fires):
    assert ("not-estimated-total" in {found.rule for found in audit().findings}) == fires
    assert not any(found.significant for found in findings(audit(), "not-estimated"))


def included(*said):
    return case(SUMMARY, {"table": "Table5.B", "category": "5.B.2", "emissions": "IE"}, *said)


def box(category, text):
    return {"table": f"Table{category}", "category": category, "documentation": text}


@pytest.mark.parametrize(
    ("audit", "expected"),
    [
        (included({"table": "Table9", "category": "5.B.2", "item": "IE 1", "allocation": "With composting"}), []),
        (included(box("5.B", "5.B.2: Emissions from digestion are included under 5.B.1.a.")), ["warning"]),
        (included(box("5.B", "5.B.1: Home composting is included in the estimate.")), ["warning"]),
        (included(box("5.B", "See chapter 7.")), ["warning"]),
    ],
)
def test_an_entry_in_table_9_explains_an_ie_and_a_sentence_in_the_box_does_not(audit, expected):
    assert severities(audit, "key-unexplained") == expected


def site(activity, emissions):
    return case({"category": "5.A.1.a", "year": [1999, 2000], "activity": activity, "emissions": emissions})


@pytest.mark.parametrize(("audit", "years"), [(site(["NO", 90], "NO"), []), (site([80, 90], [1, "NO"]), [[2000]])])
def test_a_site_emits_nothing_in_its_first_year(audit, years):
    assert [found.years for found in findings(audit(), "key-contradiction")] == years


@pytest.mark.parametrize(
    ("audit", "measures"),
    [
        (case({"category": "5.A.2", "activity": "NA", "mcf": "IE", "emissions": 3}), ["mcf"]),
        (case({"category": "5.A.2", "activity": "NO", "mcf": 0.6, "emissions": 3}), []),
        (case({"category": "5.D.2", "activity": "C", "emissions": 3}), []),
        (
            case({"category": "5.D.2", "gas": "N2O", "activity": 9, "effluent_nitrogen": "NE", "emissions": 1}),
            ["effluent_nitrogen"],
        ),
    ],
)
def test_emissions_need_the_data_behind_them(audit, measures):
    assert [found.measure for found in findings(audit(), "activity-not-given")] == measures


def managed(annex_i, key, *more):
    return case(
        {"annex_i": annex_i}, {"category": "5.A.1", "emissions": 6, "flared": key, "energy_recovery": key}, *more
    )


@pytest.mark.parametrize(
    ("audit", "expected"),
    [
        (managed("yes", "NO"), ["note"]),
        (managed("false", "NO"), []),
        (managed("false", "NO", {"item": "gas biomass", "fuel_consumption": 80}), ["warning"]),
        (managed("yes", "NE"), ["warning"]),
        (managed("yes", "IE"), []),
    ],
)
def test_managed_landfills_without_recovery(audit, expected):
    assert severities(audit, "recovery-not-reported") == expected


UNBURNED = case(
    {"annex_i": "yes"},
    {"category": "5.C.1.b.ii", "activity": "NO", "emissions": "NO"},
    box("5.C", "Hazardous waste is not incinerated, but exported. See chapter 7."),
)


def test_a_sentence_on_an_absent_source_is_quoted_whole_and_the_question_asks_about_it():
    [found] = findings(UNBURNED(), "source-not-occurring")
    assert [each.text for each in found.explanations] == ["Hazardous waste is not incinerated, but exported."]
    assert found.question.endswith("Does the text quoted from the submission fully explain this?")
    assert "quoted" not in findings(UNSIZED(), "not-estimated")[0].question


@pytest.mark.parametrize(
    ("audit", "expected"),
    [
        (case({"table": "Table5.D", "category": "5.D.3", "activity": "(blank)", "emissions": "NO"}), []),
        (case({"table": "Table5.D", "category": "5.D.3", "activity": "(blank)", "emissions": 2}), ["warning"]),
        (case({"table": "Table5.A", "year": [1998, 1999, 2000], "flared": ["NO", "(blank)", "NO"]}), ["note"]),
    ],
)
def test_a_blank_weighs_by_what_it_could_hide(audit, expected):
    assert severities(audit, "cell-empty") == expected


def test_a_category_that_was_key_only_long_ago_needs_no_higher_tier():
    facts = example_facts({"year": [1999, 2000], "key_category": ["L", "unmarked"], "method": "T1"})
    [audit] = review(Reading(facts.assign(text=facts["text"].replace("unmarked", "no"))))
    assert not findings(audit, "key-category-tier-1")
