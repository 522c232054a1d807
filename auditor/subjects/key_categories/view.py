"""The key categories, arranged for the tables of the report, Word and Excel."""

import math
from collections.abc import Iterator
from typing import get_args

from auditor.facts import scope
from auditor.result import Audit
from auditor.subjects.key_categories.result import Criterion, KeyCategory
from auditor.wording import listing

Row = dict[str, str | float | None]
_LETTERS = {"level": "L", "trend": "T", "base-year level": "B"}
_UNCERTAINTY = {
    **{"base_kt_co2e": "Base year", "latest_kt_co2e": "Latest year"},
    **{"activity": "AD (±%)", "factor": "EF (±%)", "combined": "Both (±%)"},
    **{"sensitivity_a": "Type A sensitivity", "sensitivity_b": "Type B sensitivity"},
    **{"trend_from_factor": "In the trend, from the factor", "trend_from_activity": "In the trend, from the activity"},
    **{"variance": "In total (%²)", "trend_variance": "In trend (%²)"},
}


def key_rows(audit: Audit) -> list[KeyCategory]:
    """The largest first."""
    return sorted((row for row in audit.key_categories if row.is_key), key=lambda row: -abs(row.latest_kt_co2e))


def summary(audit: Audit) -> list[Row]:
    """A row for each key category, by heading (2006 IPCC Guidelines, volume 1, table 4.4)."""
    rows: list[Row] = []
    for row in key_rows(audit):
        cells: Row = {"Category": row.name, "Gas": row.gas}
        if row.shares:
            cells["With LULUCF"], cells["Without LULUCF"] = _marks(row, ""), _marks(row, " without LULUCF")
        if any(other.table_7 for other in audit.key_categories):
            cells["Table 7"] = (row.table_7 or "no such row").replace(",", ", ")
        cells["Emissions (kt CO2 eq)"] = row.latest_kt_co2e
        if row.shares:
            cells["Level (%)"], cells["Trend (%)"] = percent(row, "level"), percent(row, "trend")
        rows.append(cells)
    return rows


def percent(row: KeyCategory, criterion: Criterion) -> float | None:
    return 100 * row.shares[criterion] if criterion in row.shares else None


def _marks(row: KeyCategory, scope: str) -> str:
    return ", ".join(letter for name, letter in _LETTERS.items() if name + scope in row.criteria)


def method(audit: Audit) -> str:
    """How the key categories were identified, to stand above their table."""
    if not (analysis := audit.key_category_analysis):
        return "No key categories are given, because that needs all sectors of the inventory, or its Table 7."
    if analysis.basis == "Table 7":
        return (
            f"These are the categories that Table 7 marks as key in {analysis.year}, by level (L) or by trend (T). "
            "They were not recalculated, because that needs all sectors of the inventory."
        )
    sentences = [
        f"The key categories of {analysis.year} were identified by Approach 1 of the 2006 IPCC Guidelines (volume 1, "
        f"chapter 4), with a threshold of {analysis.threshold:.0%}.",
        f"L marks the level, T the trend since {analysis.base_year}, and B the level in that year."
        if analysis.base_year
        else "L marks the level. The trend was not assessed, because the files have no base year.",
        f"For the {listing(analysis.coarser)}, the files give some rows of Table 7 only as totals, so the finest rows "
        "that they have were used."
        if analysis.coarser
        else "The rows are those of Table 7.",
    ]
    return " ".join(sentences)


def assessments(audit: Audit) -> Iterator[tuple[str, list[Row]]]:
    """Tables 4.2 and 4.3 of the Guidelines, each with its title. The rows that are not key are summed."""
    for criterion in get_args(Criterion):
        rows = [row for row in audit.key_categories if criterion in row.shares]
        if not (rows and (analysis := audit.key_category_analysis)):
            continue
        rows.sort(key=lambda row: -row.shares[criterion])
        kind, _, without = criterion.partition(" without ")
        groups = [(row.name, row.gas, [row]) for row in rows if criterion in row.criteria]
        groups += [("All other categories", "", rows[len(groups) :]), ("Total", "", rows)]
        table, reached = [], 0.0
        for name, gas, own in groups:
            reached += (share := 100 * sum(row.shares[criterion] for row in own))
            cells: Row = {"Category": name, "Gas": gas}
            if kind != "level":
                cells["Base year (kt CO2 eq)"] = math.fsum(row.base_kt_co2e or 0 for row in own)
            if kind != "base-year level":
                cells["Latest year (kt CO2 eq)"] = math.fsum(row.latest_kt_co2e for row in own)
            table.append(cells | {"Contribution (%)": share, "Cumulative (%)": None if own is rows else reached})
        title = {
            "level": f"Level assessment for {analysis.year}",
            "trend": f"Trend assessment from {analysis.base_year} to {analysis.year}",
            "base-year level": f"Level assessment for {analysis.base_year}",
        }[kind]
        yield f"{title}, {'without' if without else 'with'} LULUCF", table


def uncertainty_in_words(audit: Audit) -> str:
    if not (found := audit.uncertainty):
        return "The files have no emissions, so no uncertainty was calculated."
    if found.total_percent is None:
        return (
            f"No total uncertainty is given, because {found.missing} of the {len(found.rows)} rows lack an "
            "uncertainty. Enter them in uncertainties.xlsx, and give that file beside the submission."
            if found.missing
            else "The net emissions are zero, so their uncertainty cannot be given as a percentage."
        )
    subject = f"the net emissions of {scope.in_words(audit.sectors)}"
    words = f"By Approach 1, {subject} are uncertain by ±{found.total_percent:.1f}% in {found.year}."
    if found.trend_points is None:
        return f"{words} The trend was not assessed, because the files have no base year."
    return (
        f"{words} With the same uncertainties, those of {found.base_year} are uncertain by "
        f"±{found.base_year_percent:.1f}%. The trend is uncertain by ±{found.trend_points:.1f} percentage points."
    )


def uncertainty_table(audit: Audit) -> tuple[str, list[Row], str, list[str]]:
    """Table 3.2 of the Guidelines: its title, rows and note, and the steps that table 3.3 leaves out."""
    rows: list[Row] = [
        {"Category": row.name, "Gas": row.gas} | {heading: getattr(row, name) for name, heading in _UNCERTAINTY.items()}
        for row in (audit.uncertainty.rows if audit.uncertainty else ())
    ]
    note = (
        "2006 IPCC Guidelines, volume 1, tables 3.2 and 3.3. Emissions are in kt CO2 eq. A dash marks what is missing. "
        "The errors of activity data (AD) are taken as independent between the years, and those of emission factors "
        "(EF) as the same. The last two columns are the contributions to the variance of the total and of the trend."
    )
    return "Uncertainty by Approach 1", rows, note, list(_UNCERTAINTY.values())[5:-2]
