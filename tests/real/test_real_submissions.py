"""What fires on real submissions.

real_findings.csv counts them by rule, so that a change that adds or loses one fails here; benchmarks.changes shows the
details. To write the list anew: python -m tests.real.test_real_submissions
"""

import csv
import os
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest

from auditor.audits import review
from auditor.readers import read_paths
from tests.audits import findings, flattened, serious

RECORD = Path(__file__).with_name("real_findings.csv")
HEADER = ["submission", "rule", "severity", "count"]


def tally(audits):
    counts = Counter(
        (f"{audit.party}-{audit.submission}", finding.rule, finding.severity)
        for audit in audits
        for finding in audit.findings
    )
    return [[*key, str(count)] for key, count in sorted(counts.items())]


@pytest.fixture(scope="module")
def audits(real_audits):
    return list(real_audits.values())


def test_the_findings_are_the_recorded_ones(audits):
    with RECORD.open(encoding="utf-8", newline="") as file:
        assert [HEADER, *tally(audits)] == list(csv.reader(file))


def test_every_submission_is_audited_and_stays_readable(audits):
    assert len(audits) == 14
    assert max(len(serious(audit)) for audit in audits) <= 25
    assert max(len(audit.findings) for audit in audits) <= 40


def test_only_france_and_the_union_have_a_population_slip(audits):
    slips = {audit.party: finding.severity for audit in audits for finding in findings(audit, "population-mismatch")}
    assert slips == {"FRA": "error", "EUA": "error"}


@pytest.mark.parametrize(
    ("submission", "rule", "year", "sheet", "cell", "quoted"),
    [
        ("FRA-2023", "population-mismatch", 2021, "Table5.D", "B22", "68,328,651"),
        ("EUA-2023", "population-mismatch", 2021, "Table5.D", "B22", "69,439,789"),
        ("TUR-2023", "recovery-above-limit", 2021, "Table5.A", "I12", "84%"),
        ("TUR-2023", "docf-out-of-range", 2021, "Table5.A", "D12", "may have been entered in the cell for DOCf"),
        ("FRA-2023", "docf-out-of-range", 2021, "Table5.A", "D12", "14.92%"),
        ("SVN-2024", "docf-out-of-range", 2022, "Table5.A", "D12", "17.94%"),
        ("USA-2023", "fraction-as-percent", 2021, "Table5.A", "D12", "0.5"),
        ("NZL-2024", "fraction-as-percent", 2022, "Table5.D", "O12", "0.8781"),
        ("FRA-2023", "key-contradiction", 2021, "Table5.C", "H29", "1,132"),
        ("FRA-2023", "ief-impossible", 2021, "Table5.C", "C11", "4,302"),
        ("NZL-2024", "wet-weight-as-dry", 2022, "Table5.B", "D11", "4.01"),
        ("TUR-2023", "wet-weight-as-dry", 2021, "Table5.B", "C10", "4 g/kg"),
        ("USA-2023", "wet-weight-as-dry", 2021, "Table5.B", "C10", "4 g/kg"),
        ("FRA-2023", "methane-above-capacity", 2021, "Table5.D", "G11", "0.519"),
        ("FRA-2023", "protein-implausible", 2021, "Table5.D", "B23", "Grams per day"),
    ],
)
def test_a_known_fault_is_found_at_its_cell(real_audit, submission, rule, year, sheet, cell, quoted):
    [finding] = [finding for finding in real_audit(submission).findings if finding.rule == rule]
    assert year in finding.years
    assert (finding.cells[0].sheet, finding.cells[0].cell) == (sheet, cell)
    assert quoted in finding.message


def test_the_partys_own_words_stand_beside_the_finding(real_audit):
    finding = findings(real_audit("FRA-2023"), "docf-out-of-range")[0]
    assert "DOC is reported instead of DOCf" in finding.explanations[0].text


def test_the_gwps_are_read_off_summary_2(real_audit):
    assert [real_audit(name).yardsticks.gwp_ch4 for name in ("DEU-2022", "DEU-2023", "TUR-2023")] == [25, 28, 25]


def test_no_sentence_has_a_hole(audits):
    words = {
        word for audit in audits for found in flattened(audit) for word in f"{found.message} {found.question}".split()
    }
    assert not {word.strip(".,%()") for word in words} & {"nan", "None", "inf", "–"}


def test_an_audit_depends_neither_on_the_others_in_the_run_nor_on_the_order_of_the_facts(real_reading, real_audit):
    reading = real_reading("TUR-2023")
    [alone] = review(replace(reading, facts=reading.facts.sample(frac=1, random_state=1, ignore_index=True)))
    assert alone.model_dump() == real_audit("TUR-2023").model_dump()


if __name__ == "__main__":
    reviewed = tally(review(read_paths([Path(os.environ["AUDITOR_CORPUS"], "submissions")])))
    with RECORD.open("w", encoding="utf-8", newline="") as out:
        csv.writer(out, lineterminator="\n").writerows([HEADER, *reviewed])
