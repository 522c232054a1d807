"""Whatever valid facts it is given, the review gives a document: no traceback, and no number that JSON cannot hold."""

import json
from pathlib import Path

import numpy as np
import pytest

from auditor.audits import review
from auditor.readers import read_paths
from auditor.readers.reading import Reading

SAMPLES = Path(__file__).parents[2] / "sample_submissions"


def damaged(facts, seed):
    """Drop whole measures, tables and years and single facts, then put zeros, keys and wild numbers in."""
    random = np.random.default_rng(seed)
    for column in ("measure", "table", "year"):
        kinds = facts[column].dropna().unique()
        kept = kinds[random.random(len(kinds)) < random.choice([0.3, 0.8, 1, 1])]
        facts = facts[facts[column].isin(kept) | facts[column].isna()]
    facts = facts[random.random(len(facts)) < random.choice([0.2, 0.9, 1])].reset_index(drop=True)
    hit = facts["value"].notna() & (random.random(len(facts)) < random.choice([0, 0.02, 0.5]))
    facts.loc[hit, "value"] *= random.choice([0, -1, 1e-9, 1e12, 100, 1], hit.sum())
    keyed = hit & (random.random(len(facts)) < 0.3)
    facts.loc[keyed, "value"] = np.nan
    facts.loc[keyed, "keys"] = random.choice(["NO", "NE", "IE", "C", "NA,NO", "FX"])
    return facts


def assert_audits(facts, profile):
    for audit in review(Reading(facts), profile=profile) if facts["year"].notna().any() else ():
        json.dumps(audit.model_dump(), allow_nan=False)
        assert all(finding.cells and finding.message for finding in audit.findings)


@pytest.fixture(scope="module")
def sample():
    return read_paths([SAMPLES / "faulty", SAMPLES / "tufts_era.csv"]).facts


@pytest.mark.parametrize("seed", range(6))
def test_damaged_facts_are_audited(sample, seed):
    assert_audits(damaged(sample, seed), [None, "tufts-2003"][seed % 2])
