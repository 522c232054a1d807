"""Which events of a series are warnings outside waste. The threshold of significance is 50 kt CO2 eq."""

import pytest

from tests.audits import audit_of, findings

YEARS = list(range(1990, 2010))
TOTAL = {"year": YEARS, "national_total": 100_000}
CLINKER = [5013.7 + 11.3 * step + 431.9 * (step * 7 % 5) for step in range(len(YEARS))]
EMITTED = [0.52 * amount for amount in CLINKER]


def repeating(series, year):
    return [series[at - 1] if own == year else series[at] for at, own in enumerate(YEARS)]


def cement(activity, emissions):
    row = {"year": YEARS, "category": "2.A.1", "gas": "CO2", "activity": activity, "emissions": emissions}
    return audit_of(row, TOTAL, sectors=["ippu"])


def test_an_old_figure_that_repeats_while_its_row_moves_on_is_a_warning():
    [finding] = findings(cement(CLINKER, repeating(EMITTED, 1993)), "figure-repeated")
    assert (finding.severity, finding.years) == ("warning", [1993])


@pytest.mark.parametrize(("year", "severity"), [(1993, "note"), (2009, "warning")])
def test_a_whole_row_that_repeats_is_a_warning_only_in_recent_years(year, severity):
    finding, *_ = findings(cement(repeating(CLINKER, year), repeating(EMITTED, year)), "figure-repeated")
    assert finding.severity == severity


def test_a_steady_factor_shows_that_a_repeat_hides_little():
    # Production moved by 0.2%, so the repeat hides about 6 kt.
    activity = [CLINKER[2] * 1.002 if year == 1993 else amount for year, amount in zip(YEARS, CLINKER, strict=True)]
    found = findings(cement(activity, repeating(EMITTED, 1993)), "figure-repeated")
    assert all(finding.severity == "note" for finding in found)


def test_a_year_far_above_all_others_is_questioned_in_a_series_that_swings():
    fires = [3.1, 40.2, 8.3, 1.4, 22.5] * 4
    fires[7] *= 1000
    row = {"year": YEARS, "category": "4.A.1", "item": "biomass burning > wildfires", "gas": "CO2", "emissions": fires}
    [finding] = findings(audit_of(row, TOTAL, sectors=["lulucf"]), "year-on-year-jump")
    assert (finding.severity, finding.years) == ("warning", [1997])


def test_the_coal_that_is_mined_is_not_held_against_abandoned_mines():
    coal = [amount if year < 2007 else amount / 50 for year, amount in zip(YEARS, CLINKER, strict=True)]
    mining, row = [0.012 * amount for amount in coal], {"year": YEARS, "gas": "CH4"}
    rows = (
        row | {"category": "1.B.1.a.i", "activity": coal, "emissions": [own + 200 for own in mining]},
        row | {"category": "1.B.1.a.i.1", "emissions": mining},
        row | {"category": "1.B.1.a.i.3", "emissions": 200},
    )
    audit = audit_of(*rows, TOTAL, sectors=["energy"])
    [step] = findings(audit, "activity-jump")
    # The methane of mining falls by the same 98%, at a GWP of 28.
    assert step.effect_kt_co2e == pytest.approx((mining[16] - mining[17]) * 28)
    assert step.severity == "note" and not findings(audit, "factor-jump")


def test_a_repeat_is_found_although_the_early_years_are_constant():
    activity, emissions = ([series[8]] * 8 + series[8:] for series in (CLINKER, EMITTED))
    finding, *_ = findings(cement(activity, repeating(emissions, 2009)), "figure-repeated")
    assert (finding.severity, finding.years) == ("warning", [2009])
