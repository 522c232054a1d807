"""Reading the records of the releases."""

import json
from pathlib import Path

import openpyxl

REVIEW = Path("reviews", "XEX-2025")


def stored(path):
    return json.loads(path.read_bytes())


def lines(path):
    return path.read_text(encoding="utf-8").splitlines()


def rows(path, sheet="Findings"):
    header, *body = openpyxl.load_workbook(path)[sheet].values
    return [dict(zip(header, row, strict=True)) for row in body]


def submission(release):
    """The files that the release audited."""
    return [*release.glob("facts.csv"), *sorted((release / REVIEW / "files").glob("*/*"))]


def every_finding(findings):
    for finding in findings:
        yield finding
        yield from every_finding(finding["consequences"])


def by_id(audit):
    """A finding that a later release drops, or groups under another, keeps what was typed among the unmatched."""
    entries = {entry["id"]: entry for entry in (*every_finding(audit["findings"]), *audit["unmatched_answers"])}
    return entries | {former: each for each in every_finding(audit["findings"]) for former in each["former_ids"]}
