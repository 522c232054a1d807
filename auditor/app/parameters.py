"""Parameters that are typed or pasted into the app. They go to the readers as a flat table, like any other."""

import re
from collections.abc import Collection
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from itertools import count

from auditor.errors import AuditorError, describe
from auditor.facts.fact import IDENTITY, Fact
from auditor.facts.tables import PASTED_FILE, REPORT_ENDINGS, TYPED_FILE
from auditor.readers import read_source
from auditor.readers.flat.header import PAGE, REPORT
from auditor.readers.labels import plain
from auditor.readers.reading import Outcome
from auditor.readers.sources import Source
from auditor.render.output import csv_bytes

_COLUMNS = ("party", "category", "measure", "item", "value")
_AMBIGUOUS = re.compile(r"([+\-−]?[1-9]\d{0,2})([,.])(\d{3})(\s*%?)")
_PASTED = re.compile(rf"{PASTED_FILE}[\d-]{{10}} [\d.]{{8}}\.csv")


def key_of(party: str, category: str, measure: str, item: str) -> str:
    return "|".join((party, category, measure, item))


def pasted_name(taken: Collection[str]) -> str:
    """A file of the same name would be replaced whole."""
    names = (f"{PASTED_FILE}{datetime.now() + timedelta(seconds=later):%Y-%m-%d %H.%M.%S}.csv" for later in count())
    return next(name for name in names if name not in taken)


def is_pasted(file: str) -> bool:
    return bool(_PASTED.fullmatch(file))


def entered_table(outcomes: list[Outcome]) -> bytes:
    """All that was typed or pasted, as one flat table for the command line. Empty if there is nothing."""
    entered = (each for each in outcomes if each.file == TYPED_FILE or is_pasted(each.file))
    columns = [name for name in IDENTITY if name != "table"]
    rows = []
    for fact in (fact for each in entered for fact in each.facts):
        content = (fact.keys or fact.text) if fact.value is None else fact.value
        place = [fact.file, fact.sheet] if _is_from_report(fact) else []
        rows.append([*(getattr(fact, name) for name in columns), content, fact.unit, *place])
    header = [*columns, "value", "unit", REPORT, PAGE][: max(map(len, rows), default=0)]
    return csv_bytes([header, *(row + [""] * (len(header) - len(row)) for row in rows)]) if rows else b""


def _is_from_report(fact: Fact) -> bool:
    return fact.file.lower().endswith(REPORT_ENDINGS)


def _latest_pasted(outcomes: list[Outcome]) -> list[Outcome]:
    """A figure that is pasted again is meant as a correction."""
    pastes = [each for each in outcomes if is_pasted(each.file)]
    latest = {fact[: len(IDENTITY)]: each.file for each in pastes for fact in each.facts}
    accepted = {fact[: len(IDENTITY)] for each in pastes for fact in each.facts if _is_from_report(fact)}

    def stays(fact: Fact, file: str) -> bool:
        """One that is accepted from the inventory report also takes the place of a sheet's."""
        return latest[fact[: len(IDENTITY)]] == file if is_pasted(file) else fact[: len(IDENTITY)] not in accepted

    return [
        replace(each, facts=[fact for fact in each.facts if stays(fact, each.file)])
        if pastes and not each.edition
        else each
        for each in outcomes
    ]


def with_typed(outcomes: list[Outcome], parameters: dict[str, str]) -> list[Outcome]:
    """What was typed takes the place of a sheet's value for all years."""
    outcomes = _latest_pasted(outcomes)

    def without_typed(outcome: Outcome) -> Outcome:
        keys = ((fact, key_of(fact.party, fact.category, fact.measure, fact.item)) for fact in outcome.facts)
        return replace(outcome, facts=[fact for fact, key in keys if fact.year or key not in parameters])

    if not parameters:
        return outcomes
    return [*(each if each.edition else without_typed(each) for each in outcomes), _typed(parameters)]


def _typed(parameters: dict[str, str]) -> Outcome:
    return _read(csv_bytes([_COLUMNS, *([*key.split("|"), value] for key, value in sorted(parameters.items()))]))


def as_printed(text: str) -> str:
    """A number that could be read in two ways is meant as the app prints numbers: 1,628 is over a thousand."""
    found = _AMBIGUOUS.fullmatch(text.strip())
    return found.expand(r"\1\3\4" if found[2] == "," else r"\1.\g<3>0\4") if found else text.strip()


def checked(key: str, text: str) -> str:
    """The value as the readers take it, so that 15% and 0,15 are both kept as 0.15."""
    if not text.strip():
        return ""
    outcome = _typed({key: as_printed(text)})
    _refuse_faults(outcome, with_cells=False)
    fact = outcome.facts[0]
    if fact.value is None and fact.measure not in ("climate", "region", "annex_i"):
        raise AuditorError(f'"{text.strip()[:40]}" is not a number.', "Write it like 0.15, or empty the field.")
    return fact.text if fact.value is None else f"{fact.value:.12g}"


def pasted(text: str, party: str) -> bytes:
    """Cells copied from a spreadsheet, as a flat table of the Party."""
    lines = [line for line in text.splitlines() if line.strip()]
    if len(lines) < 2:
        raise AuditorError("A table needs a row of headings, and figures below it.", "Copy both from your spreadsheet.")
    mark = next((mark for mark in "\t;," if mark in lines[0]), "\t")
    rows = [line.split(mark) for line in lines]
    if "party" not in map(plain, rows[0]):
        # A second row without a first cell holds units.
        first = ["party", party if rows[1][0].strip() else "", *[party] * len(rows)]
        lines = [f"{cell}{mark}{line}" for cell, line in zip(first, lines, strict=False)]
    _refuse_faults(_read(table := "\n".join(lines).encode("utf-8-sig")), with_cells=True)
    return table


def _read(table: bytes) -> Outcome:
    return read_source(Source(TYPED_FILE, partial(bytes, table), named=True))


def _refuse_faults(outcome: Outcome, with_cells: bool) -> None:
    faults = [each for each in outcome.notices if each.severity == "error" or not outcome.facts]
    if faults or not outcome.facts:
        rows = (each.cell.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ") * with_cells for each in faults)
        told = [describe(each.cause, each.remedy, row and f"Row {row}") for each, row in zip(faults, rows, strict=True)]
        raise AuditorError("\n".join(told[:4]) or "It holds no figure.")
