"""The report's figures against the tables."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts.categories import NATIONAL
from auditor.facts.measures import FROM_THE_REPORT, MEASURES
from auditor.readers.report.tables import printed
from auditor.subjects.report.filed import Figure, filed, filed_before
from auditor.subjects.report.matching import DIFFERENT, EQUAL, matches
from auditor.subjects.report.passages import cited
from auditor.wording import number

# By the factor that turns the report's unit into kt.
_MASSES = {1e3: "Mt", 1e-3: "t", 1e-6: "kg"}
_LONGEST_LABEL = 80


class InReport(Fields):
    statement: str = described("Where the report gives which figure, as the start of a sentence.")
    place: str = described("The file and its page, or its section.")
    stated: str = described("The report's figure, as it is printed.")
    filed: str = described("The tables' figure, in the report's unit where that has a name.")
    report_amount: float = described("The report's figure, in the tables' unit.")
    table_amount: float = described("The tables' figure.")
    equal_years: int = described("The years in which the row equals the tables; 0 for a figure in running text.")
    compared_years: int = described("The years of the row for which the tables have a number.")
    as_before: bool = described("Whether the report's figure equals that of the previous submission.")


@indicator(needs="an inventory report with a table of figures by year that are in the tables", fields=InReport)
def report_gap(stage: Reported) -> Measured:
    """The gap between a figure of the inventory report and the tables, in steps of its last printed digit."""
    found = [row for filing in stage.filings for row in (*_of_tables(stage, filing), *_confirmed(stage, filing))]
    kinds = {name: kind for name, (kind, _) in InReport.declared().items()} | dict.fromkeys(Figure._fields, str)
    columns: dict[str, np.ndarray] = {
        name: np.array([row[name] for row in found], object if kind is str else kind)
        for name, kind in (kinds | {"unit": str}).items()
    }
    rows = stage.figures.rows(np.array([row["facts"][0] for row in found], "int64"), **columns)
    weight = np.select(
        [rows["measure"].isin(["emissions_co2e", "national_total"]), rows["measure"].eq("emissions")],
        [1.0, stage.gwp(rows)],
        np.nan,
    )
    return Measured(
        rows,
        value=[row["value"] for row in found],
        # Either of the two may be wrong, so there is no effect.
        size=weight * (rows["report_amount"] - rows["table_amount"]),
        cites=[tuple(row["facts"][1:]) for row in found],
    )


def _of_tables(stage: Reported, filing: Filing) -> Iterator[dict[str, Any]]:
    for match in matches(stage, filing):
        assert stage.report
        now, label, differing = filed(stage, filing), match.row.label[:_LONGEST_LABEL], match.differing
        for year, gap in match.gaps.items():
            (amount, facts), figure = now.at(match.figure, year), match.row.figures[year]
            unit = MEASURES[match.figure.measure].unit or stage.figures.column("unit")[facts[0]]
            place = cited(stage.report, match.row.block, figure.line).place if gap > DIFFERENT else ""
            source = f'the entry "{label}"' if label else "a table"
            yield match.figure._asdict() | {
                "facts": facts,
                "value": gap,
                "unit": unit,
                "statement": f"In the report ({place}), {source} gives {figure.text} for {year}",
                "place": place,
                "stated": figure.text,
                "filed": _as_printed(amount, unit, match.scale, figure.step) if place else "",
                "report_amount": figure.value * match.scale,
                "table_amount": amount,
                "equal_years": len(match.gaps) - len(differing),
                "compared_years": len(match.gaps),
                "as_before": year in match.as_before,
            }


def _as_printed(amount: float, unit: str, scale: float, step: float) -> str:
    if unit.startswith("kt") and scale in _MASSES:
        amount, unit, scale = amount / scale, _MASSES[scale] + unit.removeprefix("kt"), 1.0
    return f"{amount:,.{max(0, -round(np.log10(step * abs(scale))))}f} {unit}"


def _confirmed(stage: Reported, filing: Filing) -> Iterator[dict[str, Any]]:
    """The figures in running text that a person has confirmed."""
    for measure, own in FROM_THE_REPORT.items():
        for (year, category, item, _, gas), [entry, *_] in filing.every(own):
            figure, unit = Figure(category, item, measure, gas), MEASURES[measure].unit
            before = filed_before(stage, filing)
            if category == NATIONAL:
                figure = Figure(category, "", "national_total", "")
            amount, facts = filed(stage, filing).at(figure, year)
            if (stated := printed(number(entry.amount, 12), ".")) and facts:
                place, text = f"{entry.file}, {entry.sheet}".strip(", "), f"{stated.text} {unit}"
                earlier = before.at(figure, year)[0] if before else np.nan
                yield figure._asdict() | {
                    "facts": [*facts, entry.id],
                    "value": abs(amount - entry.amount) / stated.step,
                    "unit": unit,
                    "statement": f"The text of the report ({place}) gives {text} for {year}",
                    "place": place,
                    "stated": text,
                    "filed": _as_printed(amount, unit, 1.0, stated.step),
                    "report_amount": entry.amount,
                    "table_amount": amount,
                    "equal_years": 0,
                    "compared_years": 0,
                    "as_before": abs(earlier - entry.amount) <= EQUAL * stated.step,
                }
