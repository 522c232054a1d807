"""Facts that were edited, in Python or in an extract, are quoted as they were edited."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import auditor
from auditor import api
from auditor.documents.facts_file import as_csv, as_excel
from auditor.readers import read_paths
from tests.readers.exampleland import crf, crf_1996, crt
from tests.readers.forms import save, xlsx

CLEAN = Path(__file__).parents[2] / "sample_submissions" / "clean"
TYPED = 'party,category,gas,ief (kg/t),DOC (%),annex_i,flared (t)\nXAA,5.A,CH4,"40,5",15%,y,-3'


@pytest.fixture(scope="module")
def facts(tmp_path_factory):
    files = {"a.xlsx": xlsx(crf()), "b.xlsx": xlsx(crt()), "c.xlsx": xlsx(crf_1996()), "d.csv": TYPED}
    return read_paths(save(tmp_path_factory.mktemp("in"), files)).facts


@pytest.fixture(params=["table", "csv", "xlsx"])
def entered(request, tmp_path):
    def enter(table):
        if request.param == "table":
            return api.gather([table]).own.facts
        content = (as_csv if request.param == "csv" else as_excel)(table)
        return read_paths(save(tmp_path, {f"facts.{request.param}": content})).facts

    return enter


def test_what_nobody_edited_stays(facts, entered):
    pd.testing.assert_frame_equal(entered(facts), facts, check_exact=True)


def test_each_kind_of_edit_is_quoted_as_edited(facts, entered):
    number, key, recovery = facts["value"] > 0, facts["keys"].ne(""), facts["measure"].eq("flared")
    in_crf, in_crt = (facts["file"].eq(name) for name in ("a.xlsx", "b.xlsx"))
    to_value = {"value": 7.5, "keys": "", "text": ""}
    cases = [
        (number & facts["measure"].eq("mcf"), {"value": 1.7}, ("1.7", "fraction")),
        (number & facts["measure"].eq("docf") & facts["typed_unit"].eq("%"), {"value": 0.61}, ("0.61", "fraction")),
        (number & recovery & in_crt, to_value, ("-7.5", "kt")),
        (key & recovery & in_crt, to_value, ("-7.5", "kt")),
        (number & recovery & in_crf, to_value, ("7.5", "kt")),
        (number & facts["measure"].eq("emissions"), {"value": np.nan, "keys": "NE"}, ("NE", "kt")),
        (number & in_crf & facts["measure"].eq("activity"), {"value": np.nan, "text": "see NIR"}, ("see NIR", "kt")),
        (key & facts["measure"].eq("emissions"), {"keys": "C,IE"}, ("C,IE", "kt")),
        (facts["measure"].eq("annex_i"), {"text": "no"}, ("no", "")),
    ]
    edited, rows = facts.copy(), [facts.index[chosen][0] for chosen, _, _ in cases]
    for row, (_, changes, _) in zip(rows, cases, strict=True):
        edited.loc[row, list(changes)] = list(changes.values())
    after = entered(edited)
    assert list(after.loc[rows, ["typed", "typed_unit"]].itertuples(index=False)) == [case[2] for case in cases]
    assert after["value"].equals(edited["value"])


def test_a_message_quotes_the_edited_value_and_recovery_keeps_its_sign():
    facts = auditor.read(CLEAN)
    facts.loc[facts["measure"].eq("mcf") & facts["category"].eq("5.A.1.a"), "value"] = 1.7
    facts.loc[facts["measure"].eq("flared"), "value"] *= 1.001
    (audit,) = auditor.audit(facts).audits
    findings = {each.rule: each for head in audit.findings for each in (head, *head.consequences)}
    assert "is 1.7, outside" in findings["mcf-out-of-range"].message
    assert "recovery-sign" not in findings
    assert "recovery-sign" in {rule.rule for rule in audit.rules if rule.figures_checked}
