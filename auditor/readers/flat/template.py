"""What sets the parameter sheet that `auditor template` writes apart from other flat tables."""

import math
from collections.abc import Iterable, Iterator

from auditor.facts.fact import Fact
from auditor.readers.flat import fields
from auditor.readers.grids.sheet import Book, Sheet
from auditor.readers.labels import show, squeezed

# The sheets with the years down, and the one that lists the figures which were copied into them.
YEARLY = ("Deposits", "Materials", "Sites", "Methane", "Population")
COPIED = "Copied"
_CALCULATED = ("Result", "Tier 1", "Tier 1 with defaults", "Composition", "About", "Lookup")
_WHICH = ("party", "year", "category", "item", "measure")


def without_inputs(book: Book) -> set[str]:
    """The sheets of a template that only calculate or explain."""
    is_template = len(set(_CALCULATED).intersection(book.names)) >= 3
    return {*(_CALCULATED if is_template else ("About",)), COPIED}


def is_help(name: str) -> bool:
    """Its figures are examples."""
    return squeezed(name) in ("help", "example", "examples", "instructions", "readme", "notes")


def only_party(sheet: Sheet) -> str:
    """The Party of the sheet Parameters, if it names just one. It holds for the other sheets too."""
    column = next((at for _, at, content in sheet.filled(0, 1) if squeezed(content) == "party"), None)
    named = {show(sheet.at(row, column)) for row in range(1, len(sheet.rows))} if column is not None else set()
    codes = {fields.party(text) if fields.is_party(text) else "" for text in named - {""}}
    return codes.pop() if len(codes) == 1 else ""


def typed_only(facts: Iterable[Fact], book: Book) -> Iterator[Fact]:
    """Without the figures that still are as they were copied."""
    copied: dict[tuple[str, ...], object] = {}
    for sheet in book.sheets([name for name in book.names if name == COPIED]):
        columns = {squeezed(content): at for _, at, content in sheet.filled(0, 1)}
        if not columns.keys() >= {*_WHICH, "prefilled"}:
            continue
        for row in range(1, len(sheet.rows)):
            copied[tuple(show(sheet.at(row, columns[name])) for name in _WHICH)] = sheet.at(row, columns["prefilled"])
    for fact in facts:
        before = copied.get(tuple(str(getattr(fact, name)) for name in _WHICH)) if copied else None
        if isinstance(before, float) and fact.value is not None:
            # Spreadsheet programs save 15 digits.
            if not math.isclose(fact.value, before, rel_tol=1e-12):
                yield fact
        elif before != (fact.keys or fact.text):
            yield fact
