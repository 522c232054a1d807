"""No effect is larger than what its category could emit."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import auditor
from auditor.engine.effects import effects
from auditor.engine.passes import stages
from tests.audits import audit_of, findings, flattened
from tests.examples import example_facts

CLEAN = Path(__file__).parents[2] / "sample_submissions" / "clean"
TYPED = ["emissions", "activity", "flared", "energy_recovery", "sludge_removed", "effluent_nitrogen", "mcf", "protein"]
CHANGES = ("activity-jump", "factor-jump", "year-on-year-jump", "base-year-drop", "recalculation")
# kt CO2 eq from a kt: waste that is half carbon and all turns to CH4; BOD at its capacity of 0.6; nitrogen all to N2O.
MOST_FROM_WASTE, MOST_FROM_LOAD, MOST_FROM_NITROGEN = 0.5 * 16 / 12 * 28, 0.6 * 28, 44 / 28 * 298


def ceilings(facts, audit, category):
    """The most that any table says the category emits and recovers, and the most that its activity data could give."""
    facts = facts[facts["category"].str.startswith(category[:3]) & facts["value"].notna()]
    gwps = {"CH4": audit.yardsticks.gwp_ch4, "N2O": audit.yardsticks.gwp_n2o, "CO2": 1}
    size = facts["value"].abs()

    def largest(*measures, by=("measure", "gas")):
        chosen = facts["measure"].isin(measures)
        return size[chosen].groupby([facts[name][chosen] for name in by]).max()

    masses = largest("emissions", "flared", "energy_recovery", "recovered")
    stated = sum(kt * gwps.get(gas, 0) for (_, gas), kt in masses.items())
    stated = max(stated, largest("emissions_co2e", "previous_co2e").sum())
    per_kt = MOST_FROM_LOAD if category.startswith("5.D") else MOST_FROM_WASTE
    return stated, largest("activity").sum() * per_kt + largest("effluent_nitrogen").sum() * MOST_FROM_NITROGEN


def too_large(facts, audit):
    found = []
    for finding in flattened(audit):
        effects = (finding.effect_kt_co2e, finding.effect_latest_kt_co2e, finding.effect_base_kt_co2e)
        if effect := max(each or 0 for each in effects):
            stated, possible = ceilings(facts, audit, finding.category)
            # Only what is missing can exceed what is there. A turned sign counts twice, and a sum has several terms.
            is_there = finding.direction == "overestimate" or finding.rule in CHANGES
            most = stated if is_there else stated + possible
            most *= 2 if finding.rule in ("negative-value", "sum-mismatch", "table-mismatch") else 1
            found += [(finding.rule, finding.category, effect, most)] * bool(effect > most * (1 + 1e-9))
    return found


@pytest.fixture(scope="module")
def clean():
    return auditor.read(CLEAN)


slip = st.tuples(st.integers(0, 10**6), st.sampled_from([1e-3, 0.1, 0.3, 0.6, 1.5, 4, 10, 60, 1e3]))


@settings(max_examples=3)
@given(st.lists(st.lists(slip, min_size=1, max_size=3), min_size=12, max_size=12, unique_by=str))
def test_whatever_is_mistyped(clean, copies):
    cells = clean.index[clean["measure"].isin(TYPED) & clean["table"].str.startswith("Table5.") & (clean["value"] > 0)]
    spoilt = {}
    for submission, slips in enumerate(copies, start=2030):
        facts = spoilt[submission] = clean.assign(submission=submission).astype(clean.dtypes.to_dict())
        for position, factor in slips:
            facts.loc[cells[position * 7919 % len(cells)], "value"] *= factor
    audits = auditor.audit(pd.concat(spoilt.values(), ignore_index=True)).audits
    assert any(finding.effect_kt_co2e for audit in audits for finding in audit.findings)
    assert [each for audit in audits for each in too_large(spoilt[audit.submission], audit)] == []


def test_on_real_submissions(real_audits, real_reading):
    assert {
        name: found for name, audit in real_audits.items() if (found := too_large(real_reading(name).facts, audit))
    } == {}


def test_nitrogen_moves_the_effluents_n2o_once_although_the_row_has_a_total_too():
    rows = [{"item": "effluent", "emissions": 0.11}, {"item": "plants", "emissions": 0.05}, {"emissions": 0.16}]
    facts = example_facts(
        [{"category": "5.D.1", "effluent_nitrogen": 14}, *({"category": "5.D.1", "gas": "N2O"} | row for row in rows)]
    )
    [(stage, _)] = stages(facts)
    nitrogen = stage.figures.select("effluent_nitrogen", under="5.D.1")["id"].to_numpy()
    assert effects(stage, [(nitrogen, np.array([7.0]))]) == pytest.approx([0.11 / 2 * 265])


def test_a_population_in_persons_gives_the_nitrogen_no_effect():
    row = {"party": "XEX", "category": "5.D.1", "population": 8_000_000, "protein": 35, "effluent_nitrogen": 60}
    [found] = findings(audit_of(row | {"emissions": 0.47, "gas": "N2O"}), "effluent-nitrogen-mismatch")
    assert found.effect_kt_co2e is None
