"""The cells that describe a point of someone's own: checking them, and making a finding of them."""

import re
from collections.abc import Mapping

from auditor.engine.result import Finding
from auditor.engine.statuses import OWN_RULE, OWN_TITLE
from auditor.errors import AuditorError
from auditor.facts.records import SEVERITIES, Cell, Severity
from auditor.readers.labels import plain, show
from auditor.readers.numbers import parse_number
from auditor.wording import listing

Cells = Mapping[str, str | float]
_SPAN = re.compile(r"((?:19|20)\d\d)(?:\s*(?:[-–—]|to)\s*((?:19|20)\d\d))?")
_BETWEEN_SPANS = re.compile(r"[\s,;]|and")
_PLACE = re.compile(r"(?:(\S+)[ !])?([A-Z]{1,3}\d+)(?: in (.+))?")


def check_point(cells: Cells) -> None:
    _severity(cells)
    _effect(cells)
    check_years(cells, "years")


def check_years(cells: Cells, column: str) -> None:
    if column in cells and not years_in(show(cells[column])):
        remedy = "Write years like 2021, or 1990-1995, 2003; or leave the cell empty."
        raise AuditorError(f'"{show(cells[column])[:60]}" in the column {column} is not a list of years.', remedy)


def point(name: str, cells: Cells, threshold: float | None) -> Finding:
    effect = _effect(cells)
    size = None if effect is None else abs(effect)
    text = {column: show(cells.get(column, "")) for column in ("category", "item", "gas", "message")}
    return Finding.model_validate(
        text
        | {
            "id": name,
            "fingerprint": "",
            "rule": OWN_RULE,
            "title": OWN_TITLE if cells.get("rule", OWN_RULE) == OWN_RULE else show(cells["rule"]),
            "severity": _severity(cells),
            "measure": "",
            "years": years_in(show(cells.get("years", ""))),
            "cells": _cells_in(show(cells.get("cells", ""))),
            "question": "",
            "effect_kt_co2e": size,
            "significant": None if size is None or threshold is None else size > threshold,
        }
    )


def _severity(cells: Cells) -> Severity:
    typed = cells.get("severity", "warning")
    for known in SEVERITIES:
        if plain(typed) == known:
            return known
    raise AuditorError(f'Unknown severity "{show(typed)[:60]}".', f"The severities are {listing(SEVERITIES)}.")


def _effect(cells: Cells) -> float | None:
    typed = cells.get("effect_kt_co2e")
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


def _cells_in(text: str) -> list[Cell]:
    """A cell for each line like "Table5.A F11 in FILE". Any other line is kept as it was typed."""
    cells = []
    for line in filter(None, map(str.strip, text.splitlines())):
        sheet, cell, file = found.groups("") if (found := _PLACE.fullmatch(line)) else ("", line, "")
        cells.append(Cell(file=file, sheet=sheet, cell=cell))
    return cells
