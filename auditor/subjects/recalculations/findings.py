"""Which findings are new since the previous submission, which are still there, and which are gone."""

from collections.abc import Iterable, Iterator
from typing import Literal

from auditor.engine.result import Finding
from auditor.facts.inventory import audited
from auditor.result import Audit
from auditor.subjects.recalculations.result import FindingChange
from auditor.wording import year_spans

# These are about a comparison, which the two audits do not share.
_COMPARISONS = ("recalculation", "baseline-differs", "peer-outlier")
_Status = Literal["new", "still there", "gone"]


def with_finding_changes(audit: Audit, previous_audits: Iterable[Audit]) -> Audit:
    """`previous_audits` are those of everything in --previous; the one that the audit compared with is used."""
    compared = audit.recalculations
    if compared is None or compared.baseline != "filing":
        return audit
    for earlier in previous_audits:
        if (earlier.party, earlier.submission) == (audit.party, compared.previous_submission):
            compared = compared.model_copy(update={"findings": finding_changes(audit, earlier)})
    return audit.model_copy(update={"recalculations": compared})


def finding_changes(audit: Audit, earlier: Audit) -> list[FindingChange]:
    now, then = ([each for each in one.findings if each.rule not in _COMPARISONS] for one in (audit, earlier))
    new = [finding for finding in now if not _recurs(finding, then)]
    gone = [finding for finding in then if not _recurs(finding, now)]
    return [
        *(_change(finding, "new", _caveat(finding, earlier, "the previous submission")) for finding in new),
        *(_change(finding, "still there") for finding in now if finding not in new),
        *(_change(finding, "gone", _caveat(finding, audit, "this submission")) for finding in gone),
    ]


def _subjects(finding: Finding) -> Iterator[tuple[str, ...]]:
    """With those of its like, and without a row's name: both the speaker and the name may change between filings."""
    for each in (finding, *finding.consequences):
        yield each.rule, each.category, each.measure, each.gas


def _recurs(finding: Finding, others: list[Finding]) -> bool:
    own = {subject for subject in _subjects(finding) if subject[0] == finding.rule}
    return any(not own.isdisjoint(_subjects(other)) for other in others)


def _caveat(finding: Finding, other: Audit, name: str) -> str:
    """A finding that the other input could not have shown is neither a new fault nor a mended one."""
    if any(entry.rule == finding.rule for entry in other.not_run):
        return f"The rule could not run on {name}."
    years = set(other.years)
    # The trend tables hold the emissions of the main categories, and nothing else.
    if finding.measure == "emissions" and finding.category in (*audited("main"), *audited("code")):
        years |= {point.year for trend in other.trends for point in trend.points}
    if years.isdisjoint(finding.years):
        return f"The input has no tables of {name} for {year_spans(finding.years)}."
    return ""


def _change(finding: Finding, status: _Status, caveat: str = "") -> FindingChange:
    shared = finding.model_dump(include={"id", "rule", "title", "severity", "category", "item", "gas", "years"})
    return FindingChange(status=status, caveat=caveat, **shared)
