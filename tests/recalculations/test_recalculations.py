import pytest

from tests.audits import audit_of, findings
from tests.batch import Batch

case = Batch()


def now(**figures):
    return {"submission": 2024, **figures}


def before(**figures):
    return {"submission": 2023, "previous": True, **figures}


def table_8(previous, latest, category="5.A"):
    return now(table="Table8", category=category, gas="CH4", previous_co2e=previous, emissions_co2e=latest)


def messages(audit):
    return [found.message for found in findings(audit(), "recalculation")]


# The threshold of significance is 50 kt CO2 eq, or 1.786 kt CH4.
TOTAL = now(national_total=100_000)


@pytest.mark.parametrize(
    ("audit", "severities"),
    [
        (case(now(emissions=emitted), before(emissions=earlier), TOTAL), severities)
        # The last is a rise of 8%, and of about a tenth of the threshold.
        for earlier, emitted, severities in [
            (1000, 1019, []),
            (1000, 979, ["note"]),
            (1000, 940, ["warning"]),
            (2.5, 2.7, ["note"]),
        ]
    ],
)
def test_a_change_above_two_percent_is_raised_by_its_size(audit, severities):
    assert [found.severity for found in findings(audit(), "recalculation")] == severities


def methane(gwp):
    return {"emissions": 500, "gas": "CH4", "emissions_co2e": 500 * gwp}


@pytest.mark.parametrize("audit", [case(now(**methane(28)), before(**methane(gwp)), TOTAL) for gwp in (21, 25)])
def test_new_gwps_alone_change_nothing(audit):
    assert [figure.effect_kt_co2e for figure in audit().recalculations.figures] == [0]


OLDER_GWPS = case(
    now(category=["5.A", "5.D"], emissions=[100, 40]), table_8(120 * 25, 100 * 28), table_8(40 * 25, 40 * 28, "5.D")
)


def test_table_8_in_older_gwps_is_told_by_its_unchanged_rows():
    [message] = messages(OLDER_GWPS)
    assert "from 120 to 100 kt" in message
    assert OLDER_GWPS().recalculations.table_8_gwps == "AR4"


@pytest.mark.parametrize("audit", [case(now(emissions=100), table_8(previous, 2800)) for previous in ("NA", "NO", 0)])
def test_a_year_that_the_previous_submission_lacked_is_no_recalculation(audit):
    assert audit().recalculations is None


TWO_BASELINES = case(now(emissions=100), table_8(150 * 28, 2800), before(emissions=100))


def test_the_previous_filing_decides_and_table_8_is_shown_beside_it():
    assert not messages(TWO_BASELINES)
    assert [found.severity for found in findings(TWO_BASELINES(), "baseline-differs")] == ["note"]
    [figure] = TWO_BASELINES().recalculations.figures
    assert (figure.previous, figure.previous_in_table_8) == (100, pytest.approx(150))


@pytest.mark.parametrize(
    ("audit", "used"),
    [
        (case(now(emissions=100), before(submission=offered, emissions=90)), used)
        for offered, used in [([2021, 2023, 2024, 2025], 2023), ([2024, 2025], 2024)]
    ],
)
def test_the_latest_earlier_submission_is_used(audit, used):
    assert audit().recalculations.previous_submission == used


@pytest.mark.parametrize(
    ("audit", "words"),
    [
        (case(now(emissions=100), table_8(150 * 28, 2800), before(emissions=70, **place)), words)
        for place, words in [
            ({"party": "BEL"}, "contains no data for"),
            ({"submission": 2025}, "only a later submission"),
            ({"year": 1990}, "has no year"),
        ]
    ],
)
def test_a_previous_that_cannot_be_used_is_named_and_table_8_stands_in(audit, words):
    [notice] = audit().notices
    assert words in notice.cause
    assert "Table 8 instead" in notice.cause
    assert "from 150 to 100 kt" in messages(audit)[0]


def landfill(activity, emissions, flared):
    # 100 kt were generated, and a tenth of what was not recovered oxidised.
    return case(
        now(activity=activity, emissions=emissions, flared=flared), before(activity=1000, emissions=72, flared=20)
    )


@pytest.mark.parametrize(
    ("audit", "moved"),
    [
        (landfill(1200, 90, 20), " changed the amount landfilled (+20%), but not"),
        (landfill(1000, 90, 20), "changed the methane generated per tonne (+20%), but not"),
        (landfill(1000, 54, 40), "changed recovery (+100%), but not"),
    ],
)
def test_it_says_what_moved(audit, moved):
    [message] = messages(audit)
    assert moved in message


WASTEWATER = ["5.D.1", "5.D.2"]
SHIFTED = case(now(category=WASTEWATER, emissions=[30, 20]), before(category=WASTEWATER, emissions=[10, 40]), TOTAL)


def test_a_shift_between_rows_shows_although_the_total_stays():
    assert sorted(found.category for found in findings(SHIFTED(), "recalculation")) == WASTEWATER


ONCE_NOT_ESTIMATED, ONCE_WITHHELD = (case(now(emissions=40), before(emissions=key), TOTAL) for key in ("NE", "C"))


def test_a_key_is_quoted_and_a_withheld_figure_is_not_compared():
    assert "from NE to 40 kt compared with" in messages(ONCE_NOT_ESTIMATED)[0]
    assert not messages(ONCE_WITHHELD)


SITE = {"category": "5.A.1.a", "emissions": 10, "activity": 500, "mcf": 1, "docf": 0.1}
RESUBMITTED = case(
    before(**SITE, oxidation=0.4),
    before(year=1995, methane_fraction=0.9),
    now(**SITE, oxidation=0.1, methane_fraction=0.5, flared=90),
)


def test_findings_are_new_still_there_or_gone():
    changes = {change.rule: (change.status, change.caveat) for change in RESUBMITTED().recalculations.findings}
    assert changes["recovery-above-limit"][0] == "new"
    assert changes["docf-out-of-range"] == ("still there", "")
    assert changes["oxidation-out-of-range"] == ("gone", "")
    assert changes["methane-fraction-out-of-range"] == ("gone", "The input has no tables of this submission for 1995.")


@pytest.mark.parametrize(("gwp", "count"), [(25, 1), (28, 0)])
def test_a_group_of_gases_is_not_compared_where_a_crf_has_changed_its_gwps(gwp, count):
    # HFC-23 went from a GWP of 14,800 in the Fourth Assessment Report to 12,400 in the Fifth.
    group = now(table="Table8", category="2.B.9", gas="HFCs", previous_co2e=14_800, emissions_co2e=12_400)
    methane = now(category="2.B", gas="CH4", emissions=1.2345, emissions_co2e=1.2345 * gwp, era="CRF")
    assert len(findings(audit_of(TOTAL, group, methane, sectors=["ippu"]), "recalculation")) == count
