"""The layouts of the reporting tables, from the data file beside this module."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from auditor.facts.measures import GREENHOUSE_GASES
from auditor.readers.workbook import waste_rows
from auditor.readers.workbook.layout import Column, Field, Label, LabelledRow, Layout, Requirement, Row, always, never
from auditor.readers.workbook.other_rows import fuel_rows, labelled_rows
from auditor.readers.workbook.waste_rows import main_rows, outline_rows, printed_rows, rows_with_items
from auditor.yaml_files import load_beside

_REQUIREMENTS: dict[str, Requirement] = {
    "never": never,
    "always": always,
    "kinds of site": lambda row, era: row.category not in ("5.A", "5.A.1"),
    "standard rows": lambda row, era: not row.item,
}
_ROWS = {
    "sector": waste_rows.sector_rows,
    "fuels": fuel_rows,
    "sector of 1996": waste_rows.rows_of_1996,
    "landfills of 1996": waste_rows.landfill_rows_of_1996,
}


def _columns(heading: str, required: str = "never", **given: Any) -> list[Column]:
    """A heading with "{gas}" describes a column for each greenhouse gas."""
    given = {key: tuple(value) if isinstance(value, list) else value for key, value in given.items()}
    column = partial(Column, required=_REQUIREMENTS[required], **given)
    if "{gas}" in heading:
        return [column(heading=heading.replace("{gas}", gas.lower()), gas=gas) for gas in GREENHOUSE_GASES]
    return [column(heading=heading)]


def _layout(rows: str = "", **given: Any) -> Layout:
    """`rows` is "outline" for a waste table, "with items" for labelled rows and those below them, or in `_ROWS`."""
    given["columns"] = tuple(column for entry in given.get("columns", ()) for column in _columns(**entry))
    given["fields"] = tuple(Field(**entry) for entry in given.get("fields", ()))
    if rows == "outline":
        category = given["category"]
        return Layout(rows=partial(outline_rows, category), printed_rows=partial(printed_rows, category), **given)
    labelled = [LabelledRow(**entry) for entry in given.pop("labelled_rows", ())]
    if rows == "with items":
        return Layout(rows=lambda labels: rows_with_items(labelled_rows(labels, labelled), labels), **given)

    def find(labels: list[Label]) -> Iterator[Row]:
        if rows:
            yield from _ROWS[rows](labels)
        yield from labelled_rows(labels, labelled)

    def printed(era: str) -> list[str]:
        return [*(main_rows(era) if rows == "sector" else ()), *(row.category for row in labelled if row.is_printed)]

    return Layout(rows=find, printed_rows=printed, **given)


_LAYOUTS = {group: tuple(_layout(**entry) for entry in entries) for group, entries in load_beside(__file__).items()}
WASTE, SUMMARIES, OTHERS = _LAYOUTS["waste"], _LAYOUTS["summaries"], _LAYOUTS["others"]
WASTE_OF_1996, OTHERS_OF_1996 = _LAYOUTS["waste_of_1996"], _LAYOUTS["others_of_1996"]
