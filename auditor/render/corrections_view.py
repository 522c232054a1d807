"""How the reports and Word files word corrections."""

from auditor.result import Audit
from auditor.subjects.corrections.result import CorrectedYear, Correction, CorrectionsTogether, Recomputed
from auditor.wording import listing, number, year_spans

HEADS = ("Year", "Original", "Corrected", "Difference", "Threshold", "Significant")
SIGNIFICANT = {True: "yes", False: "no", None: "not known"}
INTRODUCTION = (
    "Each correction starts from the submitted figure and changes only the input that it names. The difference is "
    "the corrected minus the original figure, in kt CO2 eq. The findings show the submitted figures."
)
_MOST_YEARS = 10


def every(audit: Audit) -> list[Correction | CorrectionsTogether]:
    return [*audit.corrections, *audit.corrections_together]


def name(found: Correction | CorrectionsTogether) -> str:
    return found.number if isinstance(found, Correction) else " + ".join(found.numbers)


def title(found: Correction | CorrectionsTogether) -> str:
    if isinstance(found, Correction):
        return f"{found.number} {found.description or f'{found.measure} of {found.category}'}"
    return f"{listing(found.numbers)} together, in {found.category}"


def outcome(found: Recomputed) -> str:
    """The latest year, and the years that are significant."""
    if not found.years:
        return found.problem
    last = found.years[-1]
    what = "net removals" if last.original_kt_co2e < 0 else "emissions"
    move = "rise" if (last.difference_kt_co2e > 0) == (what == "emissions") else "fall"
    change = (
        f"{move} by {number(abs(last.difference_kt_co2e))} kt CO2 eq, from" if last.difference_kt_co2e else "stay at"
    )
    to = f" to {number(last.corrected_kt_co2e)}" if last.difference_kt_co2e else ""
    significant = year_spans(year.year for year in found.years if year.significant)
    verdict = f"exceeds the threshold in {significant}" if significant else "does not exceed the threshold in any year"
    weighed = "There is no threshold, because the input has no national total."
    weighed = weighed if last.significant is None else f"The difference {verdict}."
    return f"For {last.year}, {what} {change} {number(last.original_kt_co2e)}{to}. {weighed}"


def remarks(found: Correction | CorrectionsTogether) -> list[str]:
    if isinstance(found, Correction) or not found.years:
        return found.notes
    return [
        "They are applied together, so nothing is counted twice. Use this in place of the sum of their differences."
    ]


def shown(found: Recomputed) -> list[CorrectedYear]:
    """For print: the first and the last years, each fifth, and that of the largest difference."""
    if len(found.years) <= _MOST_YEARS:
        return found.years
    largest = max(found.years, key=lambda year: abs(year.difference_kt_co2e))
    return [year for year in found.years if year.year % 5 == 0 or year in (found.years[0], *found.years[-2:], largest)]
