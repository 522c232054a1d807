"""Emissions against the base year (Ackerman, Moomaw and Taylor, 2003, Table 3.1 and Figures 3.1 to 3.3)."""

from auditor.comparison.result import Change, Pattern
from auditor.comparison.subject import Subject, quotient
from auditor.engine.result import Point

PUBLISHED_TREND = "published_trend"
USUAL_BASE_YEAR = 1990
RAPID = 0.10
# Parties in transition may have a base year from 1985; a series that starts before that is a model's history.
_EARLIEST_BASE_YEAR = 1985


def trend_category(subjects: list[Subject]) -> str:
    """The sector, unless the input has landfills only."""
    return "5" if any(subject.co2e("5", subject.year) is not None for subject in subjects) else "5.A"


def change(subject: Subject, category: str) -> Change | None:
    """None without an earlier year to compare with."""
    if (published := subject.amount("5", PUBLISHED_TREND)) is not None:
        return Change(base_year=None, ratio_per_person=published)
    years = [year for year in subject.filing.all_years if year <= subject.year]
    series = {year: kt for year in years if (kt := subject.co2e(category, year)) is not None}
    earlier = [year for year, kt in series.items() if year < subject.year and kt > 0]
    if not earlier or subject.year not in series:
        return None
    base = _base_year(earlier)
    index = _index(subject, {year: kt for year, kt in series.items() if year >= base}, base)
    return Change(
        base_year=base,
        base_kt_co2e=series[base],
        kt_co2e=series[subject.year],
        ratio=quotient(series[subject.year], series[base]),
        ratio_per_person=index.get(subject.year),
        pattern=pattern(index) if index else None,
        index=[Point(year=year, value=value) for year, value in index.items()],
    )


def _base_year(years: list[int]) -> int:
    if years[0] >= _EARLIEST_BASE_YEAR:
        return years[0]
    return next((year for year in years if year >= USUAL_BASE_YEAR), years[-1])


def _index(subject: Subject, series: dict[int, float], base: int) -> dict[int, float]:
    """One source of population serves all years, for a change of source would show as a step."""
    for people in (subject.own_populations, subject.reference_populations):
        if series.keys() <= people.keys():
            break
    else:
        people = max(subject.reference_populations, subject.own_populations, key=lambda known: subject.year in known)
    if base not in people:
        return {}
    ratios = {
        year: quotient(series[year] * people[base], series[base] * people[year]) for year in series if year in people
    }
    return {year: ratio for year, ratio in ratios.items() if ratio is not None}


def pattern(index: dict[int, float]) -> Pattern:
    """Gradual means no step of 10% from one year to the next, which only an unbroken series can show."""
    steps = [value / index[year - 1] - 1 for year, value in index.items() if index.get(year - 1, 0) > 0]
    rises, falls = any(step >= RAPID for step in steps), any(step <= -RAPID for step in steps)
    if rises or falls:
        return "rapid rise and fall" if rises and falls else "rapid rise" if rises else "rapid fall"
    return "gradual" if len(index) == max(index) - min(index) + 1 else "scattered years"
