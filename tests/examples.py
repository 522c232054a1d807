"""Turn a rule's failing or passing example into facts.

An example is one row, or a list of rows, of measures and their amounts: `{emissions: 10, flared: 40}`. A row may also
set party, submission, year, table, category, item, gas and unit (as typed). Lists run in step, as in
`{year: [1990, 1991], emissions: [10, 20]}`, and `composition: {food: 0.3}` gives items. Rows marked `previous: true`
or `peer: true` belong to the previous submission or to the peers.
"""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from auditor.facts import tables
from auditor.facts.fact import Fact
from auditor.facts.keys import parse_keys
from auditor.facts.measures import MEASURES, RECOVERY
from auditor.facts.schema import to_frame, validate

Example = dict[str, Any] | list[dict[str, Any]]
_PLACE = ("party", "submission", "year", "table", "category", "item", "gas", "unit", "previous", "peer")
# Any Annex I Party with a UN population would do.
_PARTY, _YEAR = "AUT", 2000


def example_facts(example: Example, role: str = "") -> pd.DataFrame:
    """The facts of the audited submission, or of the rows marked with `role`."""
    rows = [single for row in (example if isinstance(example, list) else [example]) for single in _unrolled(row)]
    return validate(
        to_frame(
            fact
            for number, row in enumerate(rows, start=1)
            if role == next((mark for mark in ("previous", "peer") if row.get(mark)), "")
            for fact in _facts(row, number)
        )
    )


def _unrolled(row: dict[str, Any]) -> list[dict[str, Any]]:
    length = max((len(entry) for entry in row.values() if isinstance(entry, list)), default=1)
    return [
        {name: entry[step] if isinstance(entry, list) else entry for name, entry in row.items()}
        for step in range(length)
    ]


def _facts(row: dict[str, Any], number: int) -> Iterator[Fact]:
    for measure, entries in row.items():
        if measure in _PLACE or entries is None:
            continue
        kind = MEASURES[measure]
        for item, entry in (entries if isinstance(entries, dict) else {row.get("item", ""): entries}).items():
            is_text = isinstance(entry, str)
            keys = parse_keys(entry) if is_text else ""
            amount = None if is_text else float(entry) / (100 if row.get("unit") == "%" else 1)
            yield Fact(
                party=row.get("party", _PARTY),
                submission=row.get("submission"),
                year=row.get("year", _YEAR),
                table=row.get("table", tables.FLAT),
                category=str(row.get("category", kind.category)),
                item=item,
                measure=measure,
                gas=row.get("gas", kind.gas) if kind.gas or measure in ("emissions_co2e", "explanation") else "",
                value=abs(amount) if amount and measure in RECOVERY else amount,
                unit=kind.unit or row.get("unit", ""),
                keys=keys,
                text=entry if is_text and not keys else "",
                file="example",
                cell=f"row {number}, {measure} {item}".strip(),
                typed=str(entry),
                typed_unit=row.get("unit", ""),
            )
