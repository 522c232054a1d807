"""The recomputation of landfill methane in findings.xlsx, as live formulas with their results stored."""

from xlsxwriter.worksheet import Worksheet

from auditor.render.excel import KT, Book, Column, Formula, Table
from auditor.result import Audit
from auditor.subjects.landfill.result import Decay, MassBalanceYear
from auditor.subjects.landfill.view import decay_formulas, tier1_formulas
from auditor.subjects.landfill.view.mass_balance import LABELS
from auditor.wording import listing
from auditor.yaml_files import load_beside

_LINES: dict[str, dict[str, object]] = load_beside(__file__)


def add_recomputation(book: Book, audit: Audit) -> None:
    """The sheet "Landfill methane", which sums the sheets that follow it. A sheet that would be empty is left out."""
    if not audit.landfill_methane:
        return
    sheets = [
        (table, rows)
        for name, table in tier1_formulas.TABLES.items()
        if (rows := list(tier1_formulas.rows(audit, name)))
    ]
    sheets += decay_formulas.tables(audit.decay) if audit.decay else []
    written = {table.name for table, _ in sheets}
    sources = {
        name: table
        for name, table in (tier1_formulas.TABLES | {"decay": decay_formulas.EMISSIONS}).items()
        if table.name in written
    }
    _add_summary(book, audit, sources)
    for table, rows in sheets:
        table.write(book, rows)


def _add_summary(book: Book, audit: Audit, sources: dict[str, Table]) -> None:
    columns = {
        "year": Column("Year", 7, "0"),
        **{name: Column(f"{LABELS[name]} (kt CH₄)", 14, KT) for name in ("submitted", *sources)},
        **{
            f"{name}_change": Column(f"Your change to {LABELS[name]}", 15, "+#,##0.000;-#,##0.000;–")
            for name in sources
        },
        "note": Column("Note", 85, wrap=True),
    }
    notes = {year.year: _note(year, audit.decay) for year in audit.mass_balance}
    rows = []
    for year in audit.landfill_methane:
        row: dict[str, object] = {"year": year.year, "submitted": year.submitted}
        for name, source in sources.items():
            if (amount := getattr(year, name)) is not None:
                row[name] = Formula(source.sum_of_year("emitted"), amount)
                row[f"{name}_change"] = Formula(f"=ROUND({{{name}}}-({amount!r}),6)", 0)
        rows.append(row | {"note": notes.get(year.year)})
    summary = Table("Landfill methane", columns)
    _add_chart(book, summary.write(book, rows), summary, ["submitted", *sources], len(rows))


def _note(balance: MassBalanceYear, modelled: Decay | None) -> str:
    has_decay = modelled and any(row.year == balance.year and row.emitted is not None for row in modelled.years)
    on_defaults = {
        "revised": balance.revised is not None and balance.screening,
        "decay": has_decay and modelled and modelled.screening,
    }
    screening = "; ".join(LABELS[name] for name, rests in on_defaults.items() if rests)
    sentences = (
        screening and f"Screening only: {screening}.",
        balance.missing and f"{LABELS['calculated']} needs {listing(balance.missing)}.",
        balance.calculated_basis == "implied" and "DOC is implied by the tables, so Tier 1 cannot confirm the level.",
        balance.caveat,
    )
    return " ".join(str(sentence) for sentence in sentences if sentence)


def _add_chart(book: Book, sheet: Worksheet, summary: Table, estimates: list[str], years: int) -> None:
    chart = book.workbook.add_chart({"type": "line"})
    for name in estimates:
        marker = {"type": "circle", "size": 4, "fill": {"color": _LINES[name]["color"]}, "border": {"none": True}}
        years_of, amounts = (f"={summary.span(column, 0, years - 1)}" for column in ("year", name))
        series = {"name": LABELS[name], "categories": years_of, "values": amounts}
        chart.add_series(series | {"line": _LINES[name], "marker": marker})
    grid = {"visible": True, "line": {"color": "#E0E0E0"}}
    chart.set_y_axis({"name": "kt CH₄", "num_format": "General", "min": 0, "major_gridlines": grid})
    chart.set_title({"none": True})
    chart.set_legend({"position": "bottom"})
    chart.set_size({"width": 640, "height": 380})
    sheet.insert_chart(1, len(summary.columns), chart)
