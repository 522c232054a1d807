"""A series is generated from known inputs, one input or year is then changed, and the audit must say which."""

import math

import pytest

from tests.audits import audits_of, findings

YEARS = list(range(1980, 2011))
SHARES = {"food": 0.4, "paper": 0.25, "wood": 0.05, "other": 0.3}
DOC, K = {"food": 0.15, "paper": 0.4, "wood": 0.43}, {"food": 0.185, "paper": 0.06, "wood": 0.03}
WASTE = {
    "5.A.1.a": {year: 0 if year == 1980 else 300 + 25 * (year - 1980) for year in YEARS},
    "5.A.3": {year: 0 if year == 1980 else 600 - 15 * (year - 1980) for year in YEARS},
}
MCF = {"5.A.1.a": 1, "5.A.3": 0.6}


def emitted(site, year, k=K, mcf=MCF, oxidation=0.0):
    """The closed form of equations 3.2 to 3.6."""
    carbon = sum(
        WASTE[site][earlier]
        * SHARES[name]
        * DOC[name]
        * math.exp(-k[name] * (year - earlier - 1))
        * -math.expm1(-k[name])
        for earlier in range(YEARS[0], year)
        for name in DOC
    )
    return carbon * 0.5 * mcf[site] * 0.5 * 16 / 12 * (1 - oxidation)


def filing(doc=DOC, k=K, waste=WASTE, true=None, off=lambda year: 1, without=(), shares=None):
    """`true` holds what the Party computed with, where the sheet says otherwise."""
    constants = {"doc": doc, "k": k, "docf": 0.5, "methane_fraction": 0.5, "oxidation": 0, "delay_months": 6}
    rows = [{"year": None, **{name: value for name, value in constants.items() if name not in without}}]
    rows += shares or [{"year": None, "composition": SHARES}]
    for site, tonnages in waste.items():
        emissions = [emitted(site, year, **(true or {})) * off(year) if year >= 1990 else None for year in YEARS]
        rows.append({"category": site, "year": YEARS, "activity": list(tonnages.values()), "emissions": emissions})
        rows.append({"category": site, "year": None, "mcf": MCF[site]})
    return rows


@pytest.fixture(scope="module")
def audits():
    mistyped = WASTE | {"5.A.1.a": WASTE["5.A.1.a"] | {1988: 3500}}
    later = SHARES | {"food": 0.3, "other": 0.4}
    return audits_of(
        {
            "right": filing(),
            "paper": filing(doc=DOC | {"paper": 0.04}),
            "rate": filing(k=K | {"paper": 0.6}),
            "deposit": filing(waste=mistyped),
            "oxidised": filing(true={"oxidation": 0.1}),
            "site": filing(true={"mcf": MCF | {"5.A.3": 0.4}}),
            "year": filing(off=lambda year: 0.8 if year == 2003 else 1),
            "drift": filing(off=lambda year: 1 + (2002 - year) / 50),
            "unrelated": filing(doc=DOC | {"wood": 0.3}, off=lambda year: 0.7),
            "no delay": filing(without=["delay_months"]),
            "held": filing(shares=[{"year": 1980, "composition": SHARES}, {"year": 2009, "composition": later}]),
        }
    )


def closer(audit, name, material="", site=""):
    return next(one for one in audit.decay_gap.closers if (one.name, one.material, one.site) == (name, material, site))


def test_the_right_inputs_leave_no_gap(audits):
    audit = audits["right"]
    assert (audit.decay_gap.kind, audit.decay_gap.closers, audit.decay.exact) == ("none", [], True)
    assert audit.decay_gap.size < 1e-9


@pytest.mark.parametrize(
    ("case", "what", "right"),
    [
        ("paper", ("doc", "paper", None), 0.4),
        ("rate", ("k", "paper", None), 0.06),
        ("deposit", ("activity", "", 1988), 980),
    ],
)
def test_a_slip_in_the_sheet_is_named_and_explains_its_gap(audits, case, what, right):
    audit = audits[case]
    slip = audit.decay_gap.closers[0]
    assert ((slip.name, slip.material, slip.year), slip.is_slip) == (what, True)
    assert slip.needed == pytest.approx(right, rel=0.01)
    [finding] = findings(audit, "sheet-slip")
    assert finding.cells[0] == slip.cells[0]
    assert findings(audit, "decay-arithmetic")
    assert not {"decay-arithmetic", "decay-deviation"} & {each.rule for each in audit.findings}


def test_a_gap_of_level_names_the_inputs_that_would_close_it_and_blames_none(audits):
    audit = audits["oxidised"]
    assert (audit.decay_gap.kind, audit.decay_gap.level) == ("level", pytest.approx(0.9))
    assert closer(audit, "oxidation").needed == pytest.approx(0.1)
    assert closer(audit, "docf").needed == pytest.approx(0.45)
    assert "decay-arithmetic" in {each.rule for each in audit.findings}
    assert not findings(audit, "sheet-slip")


def test_the_kind_of_site_that_holds_the_gap(audits):
    gap = audits["site"].decay_gap
    assert {row.site: row.submitted / row.recomputed for row in gap.sites} == pytest.approx(
        {"5.A.1.a": 1, "5.A.3": 2 / 3}
    )
    assert (gap.closers[0].site, gap.closers[0].needed) == ("5.A.3", pytest.approx(0.4))


def test_one_year_and_a_trend_are_told_from_a_level(audits):
    assert (audits["year"].decay_gap.kind, audits["year"].decay_gap.odd_years) == ("single years", [2003])
    drift = audits["drift"].decay_gap
    assert (drift.kind, drift.first_ratio, drift.last_ratio) == ("trend", pytest.approx(1.24), pytest.approx(0.84))


def test_an_unusual_input_that_does_not_close_the_gap_does_not_hide_it(audits):
    assert {"material-doc-out-of-range", "decay-arithmetic"} <= {each.rule for each in audits["unrelated"].findings}


def test_only_a_recomputation_with_nothing_filled_in_is_exact(audits):
    assert (audits["no delay"].decay.exact, audits["no delay"].decay.filled_in) == (False, ["the delay"])
    held = audits["held"].decay
    assert (held.exact, held.screening) == (False, True)
    assert held.filled_in == ["the waste composition for 1981-2008, 2010 (taken from other years)"]
    # The composition of 1980 holds until 2009, whose own deposit first counts in 2010.
    by_year = {row.year: row.emitted for row in held.years}
    assert by_year[2009] == pytest.approx(sum(emitted(site, 2009) for site in WASTE))
    assert by_year[2010] < sum(emitted(site, 2010) for site in WASTE)
