"""The threshold of significance is 50 kt CO2 eq throughout, and the GWP of CH4 is 28."""

import pytest

from tests.audits import findings, serious
from tests.batch import Batch

YEARS = list(range(1990, 2021))
DEFAULT_FACTOR = [0.01] * len(YEARS)
batch = Batch()


def series(start, growth=0.01, **changed):
    """Grows with a slight wobble. `y2005=...` replaces a year, and `from2005=2` doubles it and all later ones."""
    values = {
        year: round(start * (1 + growth) ** step * (1 + 0.002 * (step % 3)), 3) for step, year in enumerate(YEARS)
    }
    for name, change in changed.items():
        year = int(name[-4:])
        later = {other: value * change for other, value in values.items() if other >= year}
        values |= later if name.startswith("from") else {year: change}
    return list(values.values())


def case(*rows):
    return batch({"year": YEARS, "national_total": 100_000}, *({"year": YEARS} | row for row in rows))


def composted(waste, factor=DEFAULT_FACTOR, category="5.B.1.a", **more):
    emissions = [kt * each for kt, each in zip(waste, factor, strict=True)]
    return {"category": category, "activity": waste, "emissions": emissions} | more


def factors(**changed):
    return [each / series(1, 0)[at] / 100 for at, each in enumerate(series(1, 0, **changed))]


STEADY = series(1000)
steady = case(composted(STEADY))
more_waste = case(composted(series(1000, from2010=2.5)))
new_factor = case(composted(STEADY, factors(from2010=0.5)))
latest_factor = case(composted(series(200), factors(from2020=0.8)))
two_events = case(composted(series(1000, from2005=2.5, from2015=0.3)))
two_rows = case(composted(series(1000, from2005=3)), composted(series(1000, from2015=3), category="5.B.1.b"))
same_year = case(composted(series(1000, from2015=3)), composted(series(500, from2015=4), category="5.B.1.b"))
spike = case(composted(STEADY, activity=series(1000, y2010=61_000)))
REMOVED = series(100, 0, from2010=3)
EMITTED = [(1000 - kt) / 10 for kt in REMOVED]
sludge = case({"category": "5.D.1", "activity": 1000, "emissions": EMITTED, "sludge_removed": REMOVED})
stale = case({"flared": series(100, 0.05, y2020=series(100, 0.05)[-2]), "emissions": series(300)})
swapped = case(composted(series(5000), activity=series(5000, y2010=1625.2)))
SWINGS = [20, 90, 35, 150, 60, 11, 40, 180, 70, 25, 21, 200, 19, 80, 33, 140, 50, 12, 45, 170, 66] + [30, 75] * 5
swinging = case({"category": "5.A.3", "activity": SWINGS})
moved = case(
    {"category": "5.A.1.a", "activity": series(100, 0, from2010=9)},
    {"category": "5.A.2", "activity": series(900, 0, from2010=1 / 9)},
)
ramp = case(composted([70 + 900 * step for step in range(len(YEARS))]))
closed = case(
    {"category": "5.B.1.a", "emissions": [5] * 10 + ["NE"] * 21},
    {"category": "5.B", "documentation": "The plant closed in 1999. Home composting is negligible."},
)
old_and_new = case(
    composted(series(500, from2003=3)), composted(series(1000), factors(from2020=0.7), category="5.B.2.a")
)


def test_a_steady_series_raises_nothing():
    rules = ("activity-jump", "factor-jump", "year-on-year-jump", "year-out-of-line", "figure-repeated")
    assert [finding for rule in rules for finding in findings(steady(), rule)] == []
    assert {each.rule for each in steady().rules if each.figures_checked} >= set(rules)


def test_a_step_that_the_activity_explains_is_asked_about_once():
    [found] = findings(more_waste(), "activity-jump")
    before, after = series(1000, from2010=2.5)[19:21]
    assert (found.years, found.effect_kt_co2e) == ([2010], pytest.approx((after - before) * 0.01 * 28))
    assert not findings(more_waste(), "year-on-year-jump")


def test_a_step_in_emissions_is_split_into_its_terms():
    [found] = [finding for finding in new_factor().findings if finding.rule.endswith("-jump")]
    assert (found.rule, found.years) == ("factor-jump", [2010])
    [step] = [each for each in found.consequences if each.category == "5.B.1.a"]
    assert "mainly from the implied emission factor (-6." in step.message


def test_a_factor_that_moves_in_the_latest_year_is_a_note_below_the_threshold():
    [found] = findings(latest_factor(), "factor-jump")
    assert (found.severity, found.significant) == ("note", False)
    assert found.effect_latest_kt_co2e == pytest.approx(
        (series(200)[-2] * 0.01 - series(200)[-1] * 0.008) * 28, rel=1e-3
    )


@pytest.mark.parametrize("audit", [two_events, two_rows])
def test_events_that_lie_apart_are_findings_of_their_own(audit):
    found = [finding for finding in audit().findings if finding.rule == "activity-jump"]
    assert sorted(finding.years for finding in found) == [[2005], [2015]]
    assert len({finding.id for finding in found}) == 2


def test_one_event_in_two_rows_names_both_with_their_figures():
    [found] = [finding for finding in same_year().findings if finding.rule == "activity-jump"]
    assert "Similar cases: for 5.B.1.b, from 634.9 to 2,570 kt in 2015." in found.message
    assert found.question.endswith("applies to 5.B.1.b.")


def test_a_step_that_emissions_did_not_follow_claims_no_effect():
    [found] = findings(spike(), "activity-jump")
    assert (found.severity, found.effect_kt_co2e) == ("warning", None)


def test_sludge_is_sized_by_the_factor_of_the_load_that_is_left():
    [found] = findings(sludge(), "activity-jump")
    before, after = series(100, 0, from2010=3)[19:21]
    assert found.effect_kt_co2e == pytest.approx((after - before) / 10 * 28)


def test_last_years_figure_again():
    [found] = [finding for finding in serious(stale()) if finding.rule == "figure-repeated"]
    assert (found.measure, found.years) == ("flared", [2020])


def test_swapped_digits_are_named_in_the_cell_that_holds_them():
    [found] = findings(swapped(), "year-out-of-line")
    assert (found.measure, found.years) == ("activity", [2010])
    assert "because 6,125.2 kt would fit" in found.message


def test_a_tenfold_year_is_no_slip_in_a_series_that_swings_anyway():
    assert not [finding for finding in findings(swinging(), "activity-jump") if "decimal point" in finding.message]


def test_waste_that_only_moved_between_kinds_of_site_is_no_step():
    assert not findings(moved(), "activity-jump")


def test_the_latest_year_ranks_above_a_larger_step_that_is_over():
    steps = [finding for finding in old_and_new().findings if finding.rule.endswith("-jump")]
    assert [finding.years for finding in steps] == [[2020], [2003]]
    assert steps[0].effect_kt_co2e < steps[1].effect_kt_co2e
    assert steps[1].effect_latest_kt_co2e is None


def test_growth_by_the_same_amount_every_year_is_no_step():
    assert not findings(ramp(), "activity-jump")


def test_the_partys_words_on_a_closure_are_quoted_and_leave_the_effect():
    [found] = findings(closed(), "category-dropped")
    assert (found.effect_latest_kt_co2e, found.severity) == (5 * 28, "warning")
    assert "The plant closed in 1999." in [each.text for each in found.explanations]
