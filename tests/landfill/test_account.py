"""The carbon content that the tables imply, and the account of the gap. Expected figures are worked by hand."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from benchmarks.implied import holds, trials
from tests.audits import audit_of, audits_of, findings
from tests.batch import Batch

YEARS = list(range(2001, 2021))
TONNAGE = [round(1000 + 15 * step + 200 * math.sin(step / 2.5)) for step in range(len(YEARS))]
SITE = {"category": "5.A.1.a", "activity": 1000, "mcf": 1, "emissions": 50}
CLASSES = {"Less decomposable wastes": 200, "Moderately decomposable wastes": 300, "Highly decomposable waste": 500}


def series(potential=0.06, **columns):
    """Decay at k = 0.09. A potential of 0.06 is a DOC of 0.18 on the default DOCf and F."""
    stock, emitted = 400, []
    for deposit in TONNAGE:
        emitted.append(stock * (1 - math.exp(-0.09)))
        stock = stock * math.exp(-0.09) + potential * deposit
    return SITE | {"year": YEARS, "activity": TONNAGE, "emissions": emitted, "flared": "NO"} | columns


def classes(**changed):
    masses = CLASSES | {name: kt for name in CLASSES for word, kt in changed.items() if name.lower().startswith(word)}
    return [{"category": "5.A.1.a", "item": name, "activity": kt} for name, kt in masses.items()]


def stored(kt, **columns):
    return {"category": "5.F.2", "gas": "CO2", "emissions": kt} | columns


def steps(balance):
    return [(step.kind, approx(step.kt_ch4, rel=1e-5, abs=1e-6)) for step in balance.account]


case = Batch()
FITTED = case(series())
STATED_FIRST = case(SITE | {"doc": 0.12}, *classes(), stored(75))
CLASSES_NEXT = case(SITE | {"method": "mass balance"}, *classes(), stored(75))
STORED_NEXT = case(series(), stored([0.075 * kt for kt in TONNAGE], year=YEARS))
STORED = case(SITE | {"method": "mass balance", "emissions": 20}, stored(75))
DOUBTFUL = {
    "as CO2": case(SITE, stored(275)),
    "negative in one year": case(SITE | {"year": [2018, 2019, 2020]}, stored([-5, 75, 75], year=[2018, 2019, 2020])),
    "a class is withheld": case(SITE, *classes(less="C")),
    "the classes exceed their total": case(SITE, *classes(highly=5000)),
}
TOO_RICH = case(series(0.3))
FAULTY_DOC = case(SITE | {"doc": 0.9}, stored(75))
DOC_AS_DOCF = case(series(docf=0.15))
CAPPED = case(SITE | {"mcf": 0.5, "doc": 0.18, "flared": 50, "oxidation": 0.1})


def test_the_fit_recovers_a_known_doc():
    balance, row = FITTED().mass_balance[-1], FITTED().landfill_methane[-1]
    assert (balance.calculated_carbon.origin, balance.calculated_carbon.doc) == ("fit", approx(0.18, rel=0.01))
    assert row.calculated_basis == "implied" and not balance.loose_fit and not balance.screening
    assert row.calculated_low < row.calculated == row.revised == approx(0.06 * TONNAGE[-1], rel=0.01)
    assert row.calculated_high > row.calculated


def test_the_best_source_comes_first():
    [row] = STATED_FIRST().landfill_methane
    assert row.calculated_basis == "stated"
    assert row.calculated_low == row.calculated == row.calculated_high == approx(1000 * 0.12 / 3)
    [balance] = CLASSES_NEXT().mass_balance
    assert balance.calculated_carbon.origin == "decomposability"
    assert balance.calculated == approx((200 * 0.43 * 0.1 + 300 * 0.4 * 0.5 + 500 * 0.15 * 0.7) * 2 / 3)
    # 0.075 kt C is stored per kt, which is half of the DOC.
    carbon = STORED_NEXT().mass_balance[-1].calculated_carbon
    assert (carbon.origin, carbon.doc) == ("stored carbon", approx(0.15))


@pytest.mark.parametrize("doubt", DOUBTFUL)
def test_a_doubtful_source_is_not_used(doubt):
    balance = DOUBTFUL[doubt]().mass_balance[-1]
    assert (balance.calculated, balance.calculated_basis, balance.revised_carbon.origin) == (None, None, "default")
    assert balance.missing == ["DOC or the waste composition"]


def test_an_implied_value_tests_neither_the_arithmetic_nor_its_own_source():
    for audit in (STORED(), CLASSES_NEXT()):
        assert audit.mass_balance[0].calculated > 1.5 * audit.landfill_methane[0].submitted
        assert "tier1-arithmetic" in {each.rule for each in audit.not_run}
        assert not findings(audit, "tier1-arithmetic")


def test_revised_takes_a_default_only_where_nothing_of_the_partys_can_be_right():
    balance = TOO_RICH().mass_balance[-1]
    assert (balance.calculated_carbon.doc, balance.revised_carbon.origin) == (approx(0.9, rel=0.02), "default")
    assert [repair.why for repair in balance.repairs] == ["The implied DOC is not plausible"]
    [balance] = FAULTY_DOC().mass_balance
    assert (balance.calculated_basis, balance.revised_carbon.origin) == ("stated", "stored carbon")
    assert (balance.calculated, balance.revised) == approx((300, 50))


def test_a_docf_that_looks_like_doc_does_not_inflate_the_implied_doc():
    balance = DOC_AS_DOCF().mass_balance[-1]
    assert (balance.calculated_carbon.doc, balance.revised_carbon.doc) == approx((0.18, 0.15), rel=0.01)
    effects = {repair.measure: repair.effect_kt_ch4 for repair in balance.repairs}
    assert effects == approx({"doc": -0.01 * TONNAGE[-1], "docf": 0}, rel=0.05)


def test_the_tufts_profile_implies_nothing_and_caps_both_values():
    assert audit_of(series(), profile="tufts-2003").mass_balance[-1].calculated is None
    # 1000 x 0.15 x 0.77 x 2/3 = 77, of which a quarter is left.
    [balance] = audit_of(SITE | {"doc": 0.15, "flared": 70}, profile="tufts-2003").mass_balance
    assert (balance.calculated, balance.revised, balance.repairs) == (approx(19.25), approx(19.25), [])


def test_the_cap_on_recovery_is_the_last_repair():
    # As filed, all the 30 kt are recovered. An MCF of 1 gives 60, and the cap then counts 45 of the 50.
    assert steps(CAPPED().mass_balance[0]) == [
        *(("submitted", 50), ("method", -50), ("calculated", 0)),
        *(("repair", (60 - 50) * 0.9), ("repair", (50 - 45) * 0.9), ("revised", (60 - 45) * 0.9)),
    ]


def sites(code):
    values = {
        "activity": st.floats(1, 1e5),
        "emissions": st.floats(0.1, 1e3),
        "mcf": st.sampled_from([None, 0.1, 0.6, 1, 80]),
        "doc": st.sampled_from([None, 0, 0.15, 0.9, 15]),
        "docf": st.sampled_from([None, 0.12, 0.5, 55]),
        "oxidation": st.sampled_from([None, 0.1, 10]),
        "flared": st.none() | st.floats(0, 500),
    }
    return st.fixed_dictionaries(values).map(
        lambda row: {"category": code} | {name: value for name, value in row.items() if value is not None}
    )


@settings(max_examples=4, deadline=None, derandomize=True)
@given(st.lists(st.tuples(sites("5.A.1.a"), sites("5.A.2"), st.floats(1, 5e3).map(stored)), min_size=12, max_size=12))
def test_the_steps_add_up(cases):
    for audit in audits_of(dict(enumerate(cases))).values():
        [row], [balance] = audit.landfill_methane, audit.mass_balance
        level, largest = row.submitted, max(abs(step.kt_ch4) for step in balance.account)
        for step in balance.account:
            if step.kind in ("method", "repair"):
                level += step.kt_ch4
            else:
                assert level == approx(step.kt_ch4, abs=1e-12 * largest)
                assert step.kt_ch4 == getattr(balance if step.kind == "baseline" else row, step.kind)
        assert balance.account[-1].kind == "revised"


def test_the_range_holds_the_true_value_in_seeded_trials():
    found = trials(20, seed=5)
    assert sum(holds(country, rows[-1]) for country, rows in found) >= 18
    # A range that held everything would pass too.
    assert sum(rows[-1].calculated_high < 3 * country.truth[rows[-1].year] for country, rows in found) >= 16


def test_australia_by_hand(real_audit):
    # Table5.A of 2022: the three classes in C13 to C15, and the methane emitted, flared and used in row 11.
    generated = (10515.366095 * 0.43 * 0.1 + 1918.206845 * 0.40 * 0.5 + 6837.925839 * 0.15 * 0.7) * 0.5 * 16 / 12
    value = generated - 309.554
    expected = [("submitted", 376.842), ("method", value - 376.842), ("calculated", value), ("revised", value)]
    assert steps(real_audit("AUS-2024").mass_balance[-1]) == expected


def test_new_zealand_by_hand(real_audit):
    # Table5.A of 2022 has two types of site in use. Table5 gives the carbon stored in that year, as 5.F.2.
    waste = 3601.298 * 1 + 5542.611 * 0.4216233
    doc = 333.8253 / (waste * (1 - 0.5))
    value = waste * doc * 0.5 * 0.5 * 16 / 12 - 60.68495
    expected = [("submitted", 101.451), ("method", value - 101.451), ("calculated", value), ("revised", value)]
    assert steps(real_audit("NZL-2024").mass_balance[-1]) == expected


def test_turkey_by_hand(real_audit):
    # Table5.A of 2021. The DOCf cells hold 0.1328568, which looks like DOC, and four workbooks allow no fit.
    def emitted(waste, mcf, docf, recovered):
        generated = waste * mcf * 0.1328568 * docf * 0.5 * 16 / 12
        return generated - min(recovered, generated)

    managed, unmanaged = (
        [emitted(waste, mcf, docf, recovered) for docf in (0.1328568, 0.5)]
        for waste, mcf, recovered in ((22977.93, 1, 396.247), (5718.089, 0.6, 1.603483))
    )
    start = managed[0] + unmanaged[0]
    assert steps(real_audit("TUR-2023").mass_balance[-1]) == [
        *(("submitted", 373.506), ("method", start - 373.506), ("baseline", start)),
        *(("repair", managed[1] - managed[0]), ("repair", unmanaged[1] - unmanaged[0])),
        ("revised", managed[1] + unmanaged[1]),
    ]


def test_every_whole_submission_has_a_calculated_value(real_audit, reviewed_audit):
    audits = [reviewed_audit(name) for name in ("CAN-2023", "GBR-2023", "JPN-2023", "MLT-2024", "RUS-2023")]
    audits += [real_audit("NZL-2024"), real_audit("SVN-2024")]
    for row in (row for audit in audits for row in audit.landfill_methane):
        assert row.calculated_basis == "implied" and 0 <= row.calculated_low <= row.calculated <= row.calculated_high
    latest = {audit.party: audit.mass_balance[-1] for audit in audits}
    assert {party for party, balance in latest.items() if balance.loose_fit} == {"GBR", "MLT", "SVN"}
    assert {party for party, balance in latest.items() if balance.calculated_carbon.origin != "fit"} == {"NZL"}
    docs = {party: next(p for p in each.calculated_inputs if p.name == "doc") for party, each in latest.items()}
    width = {party: doc.high / doc.low for party, doc in docs.items()}
    assert min(width["GBR"], width["SVN"]) > max(width["CAN"], width["RUS"])
