"""A lookup as a workbook: the table unrounded, the cell behind each figure, and the notes."""

from auditor.lookups.result import Figure, Lookup
from auditor.lookups.view import table
from auditor.render.backups import sealed
from auditor.render.excel import Book, Column, add_notes

_WHO = [
    Column("Party", 24),
    Column("Code", 7),
    Column("Source", 18),
    Column("Row"),
    Column("Unit"),
    Column("Basis", 22),
]


def lookup_workbook(result: Lookup) -> bytes:
    book = Book(table.title(result))
    who = [[row.party_name, row.party, row.source, row.item, row.unit, row.basis] for row in result.rows]
    pairs = list(zip(who, result.rows, strict=True))
    rows = ([*own, *(_entry(table.by_year(row).get(year)) for year in result.years)] for own, row in pairs)
    book.table("Lookup", [*_WHO, *(Column(str(year), 10) for year in result.years)], rows).freeze_panes(1, 1)
    columns = [Column(name) for name in ("Year", "Figure", "As printed", "Lacks a term")]
    columns += [Column("File", 40), Column("Sheet"), Column("Cell"), Column("Further cells", 40), Column("Remark", 60)]
    cells = (
        [
            *(*own, each.year, _entry(each), each.printed, each.partial),
            *(each.cells[0].file, each.cells[0].sheet, each.cells[0].cell),
            table.cells(each.model_copy(update={"cells": each.cells[1:]})),
            each.remark,
        ]
        for own, row in pairs
        for each in row.figures
    )
    book.table("Cells", [*_WHO, *columns], cells)
    notes = [("Note", note) for note in table.footnotes(result, marks=False)]
    notes += [(notice.severity.capitalize(), str(notice)) for notice in result.notices if notice.severity != "note"]
    add_notes(book, "Notes", table.title(result), [("Unit", result.unit or "None"), *notes])
    return sealed(book.to_bytes())


def _entry(figure: Figure | None) -> float | str | None:
    return (figure.keys or figure.text or figure.value) if figure else None
