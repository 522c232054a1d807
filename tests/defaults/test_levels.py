import random
import re
from functools import cache

import pytest

import auditor
from auditor.engine.rulebook import load_rulebook
from auditor.facts.measures import GREENHOUSE_GASES
from tests.audits import audit_of, findings, flattened
from tests.batch import Batch

case = Batch()
TOTAL = {"national_total": 400_000}
TABLE = {"table": "Table5.C"}
EFFLUENT = {"category": "5.D.1", "gas": "N2O"}
BOX = {
    "category": "5.D",
    "population": 8000,
    "protein": 40,
    "non_consumed_protein_factor": 1.25,
    "industrial_protein_factor": 1.25,
}


def on_factors(audit):
    return [found.rule for found in flattened(audit) if found.measure == "ief" and found.rule != "ief-mismatch"]


@pytest.mark.parametrize(
    ("audit", "rules"),
    [
        (
            case(
                TABLE | {"category": "5.C.1.b", "gas": "CO2", "activity": 20, "emissions": 120, "ief": 6000},
                TABLE | {"category": "5.C.1.b.i", "gas": "CO2", "activity": 20, "emissions": 20, "ief": 1000},
                TABLE | {"category": "5.C.1.b.ii.3", "gas": "CO2", "activity": key, "emissions": 100},
            ),
            [],
        )
        for key in ("IE", "C")
    ]
    + [
        (
            case(
                TABLE | {"category": "5.C.2.a.ii", "activity": 70, "emissions": key},
                TABLE | {"category": "5.C.2.b.ii", "activity": 5, "emissions": 0.4875, "ief": 97.5},
            ),
            rules,
        )
        for key, rules in (("IE", []), ("NE", ["ief-out-of-range"]))
    ],
)
def test_a_factor_is_judged_only_if_its_emissions_and_tonnage_cover_the_same_waste(audit, rules):
    assert on_factors(audit()) == rules


COMPOST = [{"category": "5.B.1", "activity": [1000, None], "gas": ["CH4", "N2O"], "emissions": [1.5, 0.1]}, TOTAL]


@pytest.mark.parametrize(
    ("audit", "effect"),
    [
        (case(*COMPOST), (10 - 1.5) * 28 + (0.6 - 0.1) * 265),
        (case(*COMPOST, {"category": "5.B", "documentation": "Given in wet weight."}), 2.5 * 28 + 0.14 * 265),
    ],
)
def test_low_composting_factors_are_one_finding_sized_against_the_defaults(audit, effect):
    [found] = [found for found in audit().findings if found.category == "5.B.1"]
    assert (found.rule, found.effect_kt_co2e) == ("composting-factors-low", pytest.approx(effect))


@pytest.mark.parametrize(
    ("audit", "severities"),
    [
        (case(TOTAL, {"category": "5.B.2", "activity": tonnage, "emissions": tonnage * 1.1e-3}, declared), severities)
        for tonnage, kind, severities in [
            # At the default, emissions would be 0.63, 0.06 or 6.3 thresholds higher, if the amount is dry matter.
            (5000, "D", ["note"]),
            (500, "D", []),
            (50_000, "D", ["warning"]),
            (50_000, "CS", ["note"]),
        ]
        for declared in [{"category": "5.B", "factor_type": kind}]
    ],
)
def test_a_factor_off_the_default_counts_by_its_effect_and_by_what_is_declared(audit, severities):
    assert [found.severity for found in findings(audit(), "factor-differs-from-default")] == severities


REFINED = [TOTAL, BOX, {"category": "5.D.1", "gas": "N2O", "effluent_nitrogen": 24, "emissions": 2.2}]
refined = case(*REFINED)


def test_what_the_refinement_allows_is_asked_by_its_name_and_not_at_all_under_its_profile():
    asked = [found for found in refined().findings if found.category == "5.D.1"]
    assert {found.rule for found in asked} == {"factor-differs-from-default", "effluent-nitrogen-mismatch"}
    assert all("2019 Refinement" in found.question and not found.direction for found in asked)
    assert not [found for found in audit_of(*REFINED, profile="ipcc-2019").findings if found.category == "5.D.1"]


@pytest.mark.parametrize(
    ("audit", "effects"),
    [
        (
            case(TOTAL, BOX, EFFLUENT | {"effluent_nitrogen": 120, "emissions": 120 * 0.005 * 44 / 28}),
            [(120 - 80) * 0.005 * 44 / 28 * 265],
        ),
        # Removal in plants could explain a shortfall, so it has no effect.
        (case(TOTAL, BOX, EFFLUENT | {"effluent_nitrogen": 50, "emissions": 2}), [None]),
        (case(TOTAL, BOX, {"effluent_nitrogen": 50, "nitrogen_applied": 25}), []),
    ],
)
def test_nitrogen_in_effluent_is_held_to_equation_6_8_less_sludge(audit, effects):
    assert [found.effect_kt_co2e for found in findings(audit(), "effluent-nitrogen-mismatch")] == pytest.approx(effects)


@pytest.mark.parametrize(
    "audit",
    [
        case({"category": category, "gas": gas, "ief": end})
        for category, gas, ends in [
            ("5.B.1", "CH4", (0.08, 20)),
            ("5.B.1", "N2O", (0.2, 1.6)),
            ("5.D.1", "CH4", (0.6,)),
            ("5.D.2", "CH4", (0.25,)),
            ("5.D.1", "N2O", (0.0005, 0.25)),
        ]
        for end in ends
    ],
)
def test_each_end_of_a_printed_range_is_a_bound(audit):
    assert "factor-at-bound" in on_factors(audit())
    assert "ief-out-of-range" not in on_factors(audit())


drifting, steady = (
    case({"year": [2000, 2001, 2002], "category": "5.C.1.a.ii.4", "gas": "N2O", "ief": factors})
    for factors in ([0.97, 0.99, 1.01], [0.99, 0.99, 0.99])
)


def test_a_factor_that_drifts_through_another_default_was_not_taken_from_it():
    assert (on_factors(drifting()), on_factors(steady())) == ([], ["factor-of-another-row"])


def test_any_figures_give_whole_sentences():
    draw, fuzzed = random.Random(1), Batch()

    def figure():
        return draw.choice([None, 0, -1, "IE", "NO", *(10 ** draw.uniform(-4, 4) for _ in range(6))])

    def rows():
        for code in ("5.B.1", "5.B.2", "5.C.1.a.ii.3", "5.C.1.b.ii.3", "5.C.1.a.ii.4", "5.C.2.b.i", "5.D.1", "5.D.2"):
            yield {"category": code} | {name: figure() for name in ("activity", "flared")}
            yield from (
                {"category": code, "gas": gas, "emissions": figure(), "ief": figure()} for gas in GREENHOUSE_GASES
            )
        yield {name: figure() for name in ("population", "protein", "sludge_removed", "effluent_nitrogen", "bod")}
        yield {
            "category": "5.D.1",
            "gas": "N2O",
            "emissions": {"plants": figure() or 0},
            "modern_plant_share": draw.random(),
        }
        yield {"pathway_share": draw.choice([None, {"aerobic plant": 1}, {"septic tank": figure() or 0}])}

    own = {
        name
        for name, rule in load_rulebook().rules.items()
        if rule.origin in ("defaults.yaml", "treatments.yaml", "wastewater.yaml")
    }
    audits = [fuzzed(*rows()) for _ in range(25)]
    asked = [found for audit in audits for found in flattened(audit()) if found.rule in own]
    assert len({found.rule for found in asked}) > 10
    assert [
        found.question for found in asked if re.search(r"\b(nan|inf|None)\b| – ", found.message + found.question)
    ] == []


def test_a_users_number_replaces_one_end_of_the_range_and_moves_no_other_rule(tmp_path):
    rules = tmp_path / "own.yaml"
    rules.write_text("ief-out-of-range: {at_most: 12}", encoding="utf-8")
    audit = audit_of({"year": [2000, 2001, 2002], "category": "5.B.1", "ief": [0.05, 12, 13]}, rule_files=[rules])
    assert sorted(year for found in findings(audit, "ief-out-of-range") for year in found.years) == [2000, 2002]
    assert not findings(audit, "factor-at-bound")


def test_an_effect_that_depends_on_the_basis_is_conditional_and_gives_both_figures():
    [found] = findings(audit_of(*COMPOST), "composting-factors-low")
    assert found.effect_conditional
    assert "370 kt CO2 eq higher if the amount is dry matter, or 107 kt CO2 eq higher if it is wet" in found.message


def test_the_default_for_wet_weight_is_one_finding_whatever_the_other_gas():
    rows = {"category": "5.B.1", "activity": [5000, None], "gas": ["CH4", "N2O"], "emissions": [20, 1.5]}
    [found] = [found for found in audit_of(rows, TOTAL).findings if found.category == "5.B.1"]
    assert (found.rule, found.effect_kt_co2e) == ("wet-weight-as-dry", pytest.approx(30 * 28 + 1.5 * 265))


@pytest.fixture(scope="module")
def reviewed_audit(corpus):
    """A level shows in one year's workbook, which is far quicker to read than the series."""

    @cache
    def of_year(submission, year):
        [workbook] = (corpus / "reviewed" / submission).glob(f"*[-_]{year}[-_]*.xlsx")
        return auditor.audit(workbook).audits[0]

    return of_year


@pytest.mark.parametrize(
    ("submission", "rule", "year", "sheet", "cell"),
    [
        ("CAN-2023", "factor-differs-from-default", 2021, "Table5.D", "F10"),
        ("CAN-2023", "effluent-nitrogen-mismatch", 2021, "Table5.D", "D10"),
        ("CAN-2023", "wastewater-recovery-high", 2021, "Table5.D", "H10"),
        ("CAN-2023", "composting-factors-low", 2021, "Table5.B", "C10"),
        ("CAN-2023", "sludge-looks-dry", 2021, "Table5.C", "C13"),
        ("GBR-2023", "wastewater-recovery-high", 2021, "Table5.D", "I10"),
        ("GBR-2023", "factor-differs-from-default", 2021, "Table5.B", "C13"),
        ("JPN-2023", "composting-factors-low", 2021, "Table5.B", "C9"),
        ("MLT-2024", "wet-weight-as-dry", 2022, "Table5.B", "D14"),
        ("MLT-2024", "burning-factor-far-below", 2022, "Table5.C", "F19"),
        ("MLT-2024", "wastewater-methane-low", 2012, "Table5.D", "H10"),
        ("MLT-2024", "factor-differs-from-default", 2022, "Table5.D", "G10"),
        ("MLT-2024", "load-differs-from-default", 2022, "Table5.D", "C10"),
        ("MLT-2024", "effluent-nitrogen-mismatch", 1990, "Table5.D", "E10"),
        ("RUS-2023", "wastewater-methane-high", 2021, "Table5.D", "E10"),
    ],
)
def test_a_reviewers_question_on_a_level_is_raised_at_its_cell(reviewed_audit, submission, rule, year, sheet, cell):
    raised = [found for found in reviewed_audit(submission, year).findings if found.rule == rule]
    assert (sheet, cell) in {(place.sheet, place.cell) for found in raised for place in found.cells}


@pytest.mark.parametrize(("rate", "is_raised"), [(11, True), (6.5, False)])
def test_a_parameter_outside_its_range_is_ranked_by_its_row(rate, is_raised):
    # Table 10.12 of volume 4 gives 6.5% +- 1% for dairy cattle.
    row = {"category": "3.A.1.a", "gas": "CH4", "activity": 1000, "emissions": 120, "methane_conversion_rate": rate}
    audit = audit_of(row, {"national_total": 100_000}, sectors=["agriculture"])
    assert bool(findings(audit, "factor-outside-range")) == is_raised
