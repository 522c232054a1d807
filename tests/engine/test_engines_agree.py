"""Great Expectations and pandera flag the same rows."""

from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from auditor.engine.indicators import Measured
from auditor.engine.passes import run_rules, stages
from auditor.engine.rule import Rule
from auditor.engine.rule_rows import RuleRows, failures
from auditor.engine.rulebook import Rulebook, load_rulebook
from auditor.readers import read_paths

pytest.importorskip("great_expectations", reason="Great Expectations does not support this Python")


def flagged_by_both(facts):
    from auditor.engine.expectations import indicator_table, validate

    ((stage, rulebook),) = stages(facts)
    verdicts = run_rules(stage)
    # Not the value: against a limit that differs by row, Great Expectations is given the margin.
    figure = ["party", "year", "category", "item", "measure", "gas"]
    by_pandera = Counter(
        (trial.rule.name, *row)
        for trial, _, failed in verdicts.by_rule
        for row in zip(*(trial[name][failed] for name in figure), strict=True)
    )
    validation = validate([(rulebook, indicator_table(stage.figures, verdicts.judged()))])
    table = validation.indicators.set_index("row")
    table = table.assign(party=table["submission"].str[:3])[figure]
    by_expectations = Counter(
        (outcome.expectation_config.meta["rule"], *row)
        for outcome in validation.result.results
        for row in table.loc[[row["row"] for row in outcome.result["unexpected_index_list"]]].itertuples(index=False)
    )
    judged = sum(outcome.result["element_count"] for outcome in validation.result.results)
    assert judged == sum(map(len, verdicts.judged()))
    return by_pandera, by_expectations


def test_on_all_real_submissions(corpus, real_reading):
    names = sorted(folder.name for folder in (corpus / "submissions").iterdir())
    by_pandera, by_expectations = flagged_by_both(
        pd.concat([real_reading(name).facts for name in names], ignore_index=True)
    )
    assert by_expectations == by_pandera
    assert {("population-mismatch", "FRA"), ("recovery-above-limit", "TUR")} <= {row[:2] for row in by_pandera}


def test_under_the_tufts_profile():
    sample = Path(__file__).parents[2] / "sample_submissions" / "tufts_era.csv"
    by_pandera, by_expectations = flagged_by_both(read_paths([sample]).facts)
    assert by_expectations == by_pandera
    assert ("doc-out-of-range", "XTB") in {row[:2] for row in by_pandera}


@pytest.mark.parametrize(
    ("limits", "failing"),
    [
        ({"at_least": 0, "at_most": 1}, [0, 1, 6, 7]),
        ({"above": 0, "below": 1}, [0, 1, 2, 4, 5, 6, 7]),
        ({"at_most": 0}, [3, 4, 5, 6, 7]),
    ],
)
def test_at_the_limits(limits, failing):
    from auditor.engine import expectations

    values = [-np.inf, -0.001, 0, 0.5, 1, 1 + 1e-9, 1.001, np.inf]
    rule = Rule(name="edge", title="Edge", indicator="mcf", severity="note", message="", **limits)
    rows = pd.DataFrame({"row": range(len(values)), "check": "edge", "value": values, "place": ""})
    _, result = expectations.run(Rulebook(load_rulebook().profile, {"edge": rule}), rows)
    assert [row["row"] for row in result.results[0].result["unexpected_index_list"]] == failing
    trial = RuleRows(rule, rule, None, Measured(rows, value=values), np.arange(len(values)))
    assert np.flatnonzero(failures([trial])[0]).tolist() == failing
