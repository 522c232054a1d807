"""The key categories, arranged for the tables of the report, Word and Excel."""

from auditor.result import Audit
from auditor.subjects.key_categories.result import Criterion, KeyCategory

Row = dict[str, str | float | None]
_LETTERS = {"level": "L", "trend": "T", "base-year level": "B"}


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
        "The rows are those of Table 7."
        if analysis.has_rows_of_table_7
        else "The files give some rows of Table 7 only as totals, so the finest rows that they have were used.",
    ]
    return " ".join(sentences)
