import math
import re

import numpy as np
import pytest

import auditor
from auditor.errors import AuditorError

FIRST = 1000 * 0.5 * 0.15 * 0.5 * (1 - math.exp(-0.2)) * 0.5 * 16 / 12
# Food is the only waste that decays, from one deposit in 2000.
SHEET = """party,year,category,measure,item,value
XEX,,5.A,composition,food,0.5
XEX,,5.A,composition,other,0.5
XEX,,5.A,k,,0.2
XEX,,5.A,mcf,,1
XEX,,5.A,oxidation,,0.1
XEX,1999,5.A.1.a,activity,,0
XEX,2000,5.A.1.a,activity,,1000
XEX,2001,5.A.1.a,activity,,0
XEX,2001,5.A.1.a,emissions,,4.5
XEX,2001,5.A.1.a,flared,,2
"""
CASE = {"model": "submission", "submission": "sheet.csv"}
FATES = ("generated", "recovered", "oxidised", "emitted")


def fates(scenario):
    return [scenario.last(name) for name in FATES]


def test_without_a_change_the_sample_gives_the_audits_decay(sample, pytestconfig):
    run, scenarios = sample("what-if")
    [audit] = auditor.audit(pytestconfig.rootpath / "sample_submissions" / "clean").audits
    emitted = run.by_year(run.base, "emitted")
    assert {row.year: emitted[row.year] for row in audit.landfill_methane} == pytest.approx(
        {row.year: row.decay for row in audit.landfill_methane}
    )
    diverted = run.by_year(scenarios["half-the-food"], "emitted")
    assert diverted[2010] == emitted[2010]
    assert diverted[2011] < emitted[2011]
    for each in run.scenarios:
        assert np.sum([each[name] for name in FATES[1:]], axis=0) == pytest.approx(each["generated"])


def test_each_what_if_by_hand(run_stated):
    scenarios = {
        "cap": {"recovery_cap": "20%"},
        "food": {"divert": {"food": "50%"}},
        "uk": {"oxidation": "uk"},
        "shallow": {"oxidation": {"site_depth": 1}},
        "later": {"oxidation": 0, "recovery_cap": 0, "from_year": 2002},
    }
    run = run_stated(CASE | {"last_year": 2002, "scenarios": scenarios}, {"sheet.csv": SHEET})
    base, cap, food, uk, shallow, later = ([each[name][0] for name in FATES] for each in run.scenarios)
    left, cover = FIRST - 2, 0.75 * 0.00379 * 8760 * 40_000 * 16 / 0.02241 / 1e9
    assert run.years == [2001, 2002]
    assert base == later == pytest.approx([FIRST, 2, 0.1 * left, 0.9 * left])
    assert cap == pytest.approx(FIRST * np.array([1, 0.2, 0.08, 0.72]))
    assert food == pytest.approx(np.array(base) / 2)
    assert uk == pytest.approx([FIRST, 2, cover, left - cover])
    assert shallow == pytest.approx([FIRST, 2, 0.9 * left, 0.1 * left])
    assert fates(run.base) == pytest.approx(np.array(base) * math.exp(-0.2))
    assert run.scenarios[-1].last("emitted") == pytest.approx(FIRST * math.exp(-0.2))
    assert "start_from: submitted" in run.notes[-1]


def test_a_case_can_start_from_the_submitted_emission(run_stated):
    own = {"start_from": "submitted", "scenarios": {"cap": {"recovery_cap": 0.2}}}
    base, cap = run_stated(CASE | own, {"sheet.csv": SHEET}).scenarios
    assert fates(base) == pytest.approx([7, 2, 0.5, 4.5])
    assert cap.last("emitted") == pytest.approx(7 * 0.8 * 0.9)


# Managed sites recover 0.9 of the 1.1 kt that their figures imply, and all sites together far less than 75%.
TWO_KINDS = SHEET.replace("emissions,,4.5", "emissions,,0.18").replace("flared,,2", "flared,,0.9") + (
    "XEX,1999,5.A.2,activity,,0\nXEX,2000,5.A.2,activity,,1000\nXEX,2001,5.A.2,activity,,0\n"
    "XEX,2001,5.A.2,emissions,,4\nXEX,2001,5.A.2,flared,,0.5\n"
)


def added_by_cap(run_stated, own, files=None):
    base, cap = run_stated(CASE | own | {"scenarios": {"cap": {"recovery_cap": "75%"}}}, files or {}).scenarios
    return cap.last("emitted") - base.last("emitted")


@pytest.mark.parametrize("start", ["decay", "submitted"])
def test_the_cap_holds_for_each_kind_of_site_as_the_party_reports_it(run_stated, start):
    added = added_by_cap(run_stated, {"start_from": start}, {"sheet.csv": TWO_KINDS})
    assert added == pytest.approx((0.9 - 0.75 * 1.1) * 0.9)


def test_the_cap_adds_what_the_audits_finding_says(run_stated, corpus):
    # Table 5.A of 2021, managed anaerobic sites: 396.246987 kt recovered and 73.569987 kt emitted.
    added = added_by_cap(run_stated, {"submission": str(corpus / "submissions" / "TUR-2023")})
    assert added == pytest.approx(396.246987 - 0.75 * (396.246987 + 73.569987))
    assert round(added * 25) == 1097


@pytest.mark.parametrize(
    ("own", "sheet", "message"),
    [
        ({"scenarios": {"a": {"divert": {"wood": 1}}}}, SHEET, r"scenarios\.a\.divert\.wood: .*only food"),
        ({}, SHEET + "XEY,2001,5.A,emissions,,1\n", "field party: .*XEX, XEY"),
        (
            {"party": "XEY"},
            SHEET + "XEY,2001,5.A,emissions,,1\n",
            "no decay estimate for XEY.*amount of waste.*parameter sheet",
        ),
        ({}, "no table", "field submission: .*sheet.csv"),
    ],
    ids=["material", "two parties", "no estimate", "unreadable"],
)
def test_what_a_submission_cannot_answer(run_stated, own, sheet, message):
    with pytest.raises(AuditorError) as raised:
        run_stated(CASE | own, {"sheet.csv": sheet})
    assert re.search(message, str(raised.value))


def test_a_real_submission_gives_the_audits_decay(run_stated, corpus, real_audit):
    name = "SVN-2024"
    run = run_stated(CASE | {"submission": str(corpus / "submissions" / name)})
    expected = {row.year: row.decay for row in real_audit(name).landfill_methane if row.decay is not None}
    assert expected
    assert {year: kt for year, kt in run.by_year(run.base, "emitted").items() if kt is not None} == pytest.approx(
        expected
    )
