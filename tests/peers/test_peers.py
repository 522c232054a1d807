import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.audits import review
from auditor.engine.passes import stages
from auditor.readers.reading import Reading
from auditor.subjects.peers.standings import Observation, Standing, Yardstick, standings
from tests.audits import audit_of, findings
from tests.examples import example_facts

OUTSIDE_EU = ["CAN", "CHE", "ISL", "JPN", "NOR"]


def composting(ief, **more):
    return {"category": "5.B.1", "ief": ief, **more}


def peers_of(own, *rows, category="5.B.1"):
    [(stage, _)] = stages(example_facts(own), peers=example_facts(list(rows)))
    found = next(each for each in standings(stage.repaired({}), 0) if each.yardstick.category == category)
    return sorted((peer.party, peer.year, peer.value) for peer in found.peers)


def standing(own, others):
    own, *others = (Observation("", 2000, value, ()) for value in (own, *others))
    return Standing(Yardstick("per person", "5.A", "kg", gas="CH4"), own, others)


def test_the_score_is_the_distance_in_robust_deviations_of_the_logarithms():
    # The logarithms to base 2 are 0 to 4: median 2, median absolute deviation 1.
    found = standing(256, [1, 2, 4, 8, 16])
    assert (found.median, found.score) == pytest.approx((4, 6 / 1.4826))


AMOUNTS = st.floats(1e-3, 1e3)


@given(AMOUNTS, st.lists(AMOUNTS, min_size=5, max_size=9), AMOUNTS)
def test_the_score_does_not_depend_on_the_unit(own, others, unit):
    scaled = standing(own * unit, [value * unit for value in others])
    assert scaled.score == pytest.approx(standing(own, others).score, abs=1e-6)


def test_peers_that_share_a_default_do_not_make_every_other_figure_an_outlier():
    own = Reading(example_facts(composting([6, 9, 1.5], submission=[2021, 2022, 2023])))
    audits = review(own, peers=Reading(example_facts(composting(4, party=OUTSIDE_EU))))
    assert [bool(findings(audit, "peer-outlier")) for audit in audits] == [False, True, True]
    assert [audit.peers[0].outlier for audit in audits] == [False, True, True]


def test_too_few_peers_are_not_compared_and_the_audit_says_so():
    audit = audit_of(composting(15), peers=Reading(example_facts(composting(4, party=[*OUTSIDE_EU[:4], "AUT", "EUA"]))))
    assert "peer-outlier" in {entry.rule for entry in audit.not_run}
    assert audit.peers[0].median is None
    assert "Other Parties in --peers: 4" in audit.notices[0].cause


def test_a_party_counts_once_in_its_nearest_year_and_latest_submission():
    assert peers_of(
        composting(4),
        composting([1, 2], party="CAN", submission=[2022, 2023]),
        composting([3, 4, 5], party="CHE", year=[1995, 1999, 2003]),
        composting([6, 7], party=["FRA", "FRK"]),
        composting(8, party="JPN", year=2011),
        composting(["NO", 9], party="NOR", year=[2000, 1999]),
    ) == [("CAN", 2000, 2), ("CHE", 1999, 4), ("FRA", 2000, 6)]


@pytest.mark.parametrize(
    ("party", "offered", "used"),
    [
        ("NZL", ["EUA", "DEU", "CAN"], ["CAN", "DEU"]),
        ("NZL", ["EUA", "EUC", "CAN"], ["CAN", "EUA"]),
        ("AUT", ["EUA", "CAN"], ["CAN"]),
        ("EUA", ["EUC", "DEU", "CAN"], ["CAN"]),
    ],
)
def test_the_eu_never_stands_beside_a_member(party, offered, used):
    assert [code for code, _, _ in peers_of(composting(4, party=party), composting(4, party=offered))] == used


def test_landfills_are_compared_by_kind_of_site_and_with_their_recovery():
    site = {"category": "5.A.1.a", "activity": 1000, "emissions": 30}
    others = [site | {"party": "CAN", "flared": 5, "energy_recovery": 15}, site | {"party": "CHE", "category": "5.A.2"}]
    assert peers_of(site, *others, category="5.A.1.a") == [("CAN", 2000, 50)]


def test_a_peers_slip_in_its_population_does_not_enter():
    # Switzerland had 7.2 million people in 2000.
    slipped = {"party": "CHE", "emissions": 72, "population": 7_200_000}
    assert peers_of({"emissions": 100}, slipped, category="5.A") == [("CHE", 2000, pytest.approx(10, rel=0.02))]
