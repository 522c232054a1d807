"""Choose the pairs that a page shows."""

from collections import defaultdict

from auditor.result import Audit
from auditor.subjects.cross_checks.result import CrossCheck
from auditor.wording import counted, year_spans

_MOST_QUESTIONS = 3
HEADINGS = {
    "recovery-exceeds-biogas": "Methane recovered for energy, and biogas burned",
    "biogas-out-of-line": "Biogas burned, and the years beside it",
    "biogas-without-digestion": "Digestion, and biogas burned",
    "included-nowhere": "Included elsewhere",
    "trend-table-mismatch": "The trend tables",
    "waste-fuel-factor": "The CO2 and the energy of waste burned as fuel",
    "waste-fuel-split": "The fossil part of waste burned as fuel",
    "sludge-inconsistent": "Where sludge comes from",
    "sludge-without-destination": "Where sludge goes",
    "burning-overlap": "Open burning, and field burning",
    "carbon-stock-inconsistent": "Carbon stored in landfills",
    "stored-carbon-collapses": "Carbon stored, and the waste landfilled",
}


def by_rule(audit: Audit) -> dict[str, list[CrossCheck]]:
    grouped = defaultdict(list)
    for check in audit.cross_checks:
        grouped[check.rule].append(check)
    return grouped


def selection(checks: list[CrossCheck]) -> list[CrossCheck]:
    """The questions of the latest year that has any, and the latest pair of each other outcome."""
    # The pairs on stored carbon are each of another kind.
    agreeing = None if checks[0].rule == "carbon-stock-inconsistent" else 1
    shown = []
    for outcome, most in (("question", _MOST_QUESTIONS), ("no question", agreeing), ("not comparable", 1)):
        alike = [check for check in checks if check.outcome == outcome]
        last = max((check.year for check in alike), default=None)
        shown += [check for check in alike if check.year == last][:most]
    return shown


def summary(checks: list[CrossCheck]) -> str:
    asked = [check.year for check in checks if check.outcome == "question"]
    untested = sum(check.outcome == "not comparable" for check in checks)
    parts = [f"{counted(len(checks), 'pair')} for {year_spans(check.year for check in checks)}"]
    parts += [f"{len(asked)} in question"] * bool(asked) + [f"{untested} not comparable"] * bool(untested)
    return "; ".join(parts)
