"""Choose the pairs that a page shows."""

from auditor.subjects.cross_checks.result import CrossCheck
from auditor.wording import counted, year_spans

_MOST_QUESTIONS = 3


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
    parts = [f"{counted(len(checks), 'comparison')} for {year_spans(check.year for check in checks)}"]
    for outcome, words in (("question", "with a question"), ("not comparable", "not comparable")):
        if count := sum(check.outcome == outcome for check in checks):
            parts.append(f"{count} {words}")
    return "; ".join(parts)
