"""Which of a review's questions the findings raise, and how the findings were labelled."""

import csv
from collections import Counter
from pathlib import Path

from auditor.engine.result import Finding
from auditor.facts.categories import is_under
from auditor.result import Audit
from benchmarks.planting.tables import markdown

# For each question, the rules, category and year of a finding that asks it. Model-labelled, as are the labels.
ANSWERS = Path(__file__).with_name("answers.tsv")
LABELS = Path(__file__).with_name("labels.tsv")
VERDICTS = ("worth sending", "noise", "false or misleading", "not labelled")
Row = dict[str, str]


def rows_of(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def asking(audit: Audit, answer: Row) -> Finding | None:
    """The finding that asks the question. One that lies folded under another rule's finding asks nothing."""
    for finding in audit.findings:
        for each in (finding, *(other for other in finding.consequences if other.rule == finding.rule)):
            same_place = is_under(each.category, answer["category"]) and answer["gas"] in ("", each.gas)
            if each.rule in answer["rules"].split() and same_place and int(answer["year"]) in each.years:
                return finding
    return None


def recall(audits: dict[str, Audit], questions: list[Row], answers: list[Row]) -> dict[str, Finding | None]:
    """By the id of the question."""
    mapped = {answer["id"]: answer for answer in answers if answer["rules"]}
    return {
        row["id"]: asking(audits[row["submission"]], mapped[row["id"]]) if row["id"] in mapped else None
        for row in questions
    }


def report(audits: dict[str, Audit], questions: list[Row], answers: list[Row], labels: list[Row]) -> str:
    raised = recall(audits, questions, answers)
    by_weight = []
    for weight in sorted({row["weight"] for row in questions}, reverse=True):
        found = {row["id"]: raised[row["id"]] for row in questions if row["weight"] == weight}
        hits = [finding for finding in found.values() if finding]
        left = ", ".join(name for name, finding in found.items() if not finding)
        by_weight.append(
            [weight, len(found), _share(len(hits), len(found)), sum(hit.severity != "note" for hit in hits), left]
        )
    verdicts = {(row["submission"], row["id"]): row["label"] for row in labels}
    counts = {
        name: Counter((each.severity != "note", verdicts.get((name, each.id), VERDICTS[-1])) for each in audit.findings)
        for name, audit in audits.items()
    }
    counts["All"] = sum(counts.values(), Counter())
    return "\n\n".join(
        [
            markdown(["Weight", "Questions", "Raised", "As an error or warning", "Not raised"], by_weight),
            markdown(
                [
                    "Submission",
                    "Findings",
                    "Errors and warnings",
                    "Of those, worth sending",
                    "Of all, false or misleading",
                    "Not labelled",
                ],
                ([name, *_precision(count)] for name, count in counts.items()),
            ),
        ]
    )


def _precision(count: Counter[tuple[bool, str]]) -> list[object]:
    serious = sum(count[True, verdict] for verdict in VERDICTS)
    others = (count[True, verdict] + count[False, verdict] for verdict in VERDICTS[2:])
    return [count.total(), serious, _share(count[True, VERDICTS[0]], serious), *others]


def _share(part: int, whole: int) -> str:
    return f"{part} ({part / whole:.0%})" if whole else "0"
