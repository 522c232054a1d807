"""The points that a reviewer typed below the program's findings."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from auditor.errors import AuditorError
from auditor.facts.records import SEVERITIES, Cell, Severity
from auditor.readers.labels import plain, show
from auditor.readers.numbers import parse_number
from auditor.wording import listing

if TYPE_CHECKING:
    from auditor.review.rows import Row

_SPAN = re.compile(r"((?:19|20)\d\d)(?:\s*(?:[-–—]|to)\s*((?:19|20)\d\d))?")
_BETWEEN_SPANS = re.compile(r"[\s,;]|and")
_PLACE = re.compile(r"(?:(\S+)[ !])?([A-Z]{1,3}\d+)(?: in (.+))?")


def check(entries: Mapping[str, str | float]) -> None:
    severity(entries)
    effect(entries)
    if "years" in entries and not years_in(show(entries["years"])):
        remedy = "Write years like 2021, or 1990-1995, 2003; or leave the cell empty."
        raise AuditorError(f'"{show(entries["years"])[:60]}" in the column years is not a list of years.', remedy)


def named(rows: Iterable["Row"], taken: set[str]) -> Iterator["Row"]:
    """Give each row an id from its words, so that a file that is brought back twice adds its points once."""
    for row in rows:
        words = "\x1f".join(row.text(column) for column in ("category", "years", "message", "question"))
        while (name := f"own-{hashlib.sha256(words.encode()).hexdigest()[:8]}") in taken:
            words += "\x1f"
        taken.add(name)
        yield replace(row, id=name)


def severity(entries: Mapping[str, str | float]) -> Severity:
    typed = entries.get("severity", "warning")
    for known in SEVERITIES:
        if plain(typed) == known:
            return known
    raise AuditorError(f'Unknown severity "{show(typed)[:60]}".', f"The severities are {listing(SEVERITIES)}.")


def effect(entries: Mapping[str, str | float]) -> float | None:
    typed = entries.get("effect_kt_co2e")
    if not isinstance(typed, str):
        return typed
    if (amount := parse_number(typed, "")) is None or "%" in typed:
        remedy = "Write the effect in kt CO2 eq without its unit, or leave the cell empty."
        raise AuditorError(f'"{typed[:60]}" in the column effect_kt_co2e is not a number.', remedy)
    return amount


def years_in(text: str) -> list[int]:
    """The years of "1990-1993, 2005"; none if the text holds anything else."""
    spans = [(int(first), int(last or first)) for first, last in _SPAN.findall(text)]
    if _BETWEEN_SPANS.sub("", _SPAN.sub("", text)) or any(first > last for first, last in spans):
        return []
    return sorted({year for first, last in spans for year in range(first, last + 1)})


def cells_in(text: str) -> list[Cell]:
    """A cell for each line like "Table5.A F11 in FILE". Any other line is kept as it was typed."""
    cells = []
    for line in filter(None, map(str.strip, text.splitlines())):
        sheet, cell, file = found.groups("") if (found := _PLACE.fullmatch(line)) else ("", line, "")
        cells.append(Cell(file=file, sheet=sheet, cell=cell))
    return cells
