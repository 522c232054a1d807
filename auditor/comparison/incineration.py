"""Whether a Party reports incineration under waste or under energy (Ackerman, Moomaw and Taylor, 2003, I.B)."""

import re

from auditor.comparison.result import Burning, Incineration
from auditor.comparison.subject import Subject
from auditor.facts import categories
from auditor.facts.measures import GREENHOUSE_GASES

_MUNICIPAL = "5.C.1.b.i"
_ENERGY = re.compile(r"\b1\.? ?A|\benergy\b", re.IGNORECASE)
_ROWS = [code for code in categories.NAMES if categories.is_under(code, "5.C.1")]


def incineration(subject: Subject) -> Incineration:
    # Old tables and trend tables have one row for all burning.
    category = "5.C.1" if any(subject.entry("5.C.1", "emissions", gas) for gas in GREENHOUSE_GASES) else "5.C"
    entries = [entry for gas in GREENHOUSE_GASES if (entry := subject.entry(category, "emissions", gas))]
    numbers = [entry.amount for entry in entries if entry.is_number]
    keys = _keys(subject, [category, *_ROWS])
    allocation = _allocation(subject)
    municipal = subject.entry(_MUNICIPAL, "emissions", "CO2")
    return Incineration(
        reported=_where(numbers, keys, allocation),
        partly_elsewhere=any(numbers) and "IE" in keys and (bool(allocation) or not _allocations(subject)),
        municipal_keys=municipal.keys if municipal else "",
        allocation=allocation,
        burned_kt=subject.amount(category, "activity"),
        kg_co2e_per_person=subject.per_person(subject.co2e(category, subject.year)),
    )


def _where(numbers: list[float], keys: set[str], allocation: str) -> Burning:
    if any(numbers):
        return "here"
    if "IE" in keys:
        return "under energy" if _ENERGY.search(allocation) else "elsewhere"
    if "NE" in keys:
        return "not estimated"
    if numbers:
        return "zero"
    return "not occurring" if keys and keys <= {"NO", "NA"} else "no data"


def _keys(subject: Subject, rows: list[str]) -> set[str]:
    entries = (subject.entry(row, "emissions", gas) for row in rows for gas in GREENHOUSE_GASES)
    return {key for entry in entries if entry for key in entry.keys.split(",") if key}


def _allocation(subject: Subject) -> str:
    """Where Table 9 puts incineration, unless that is another row of 5.C."""
    return "; ".join(text for text in _allocations(subject) if not re.match(r"5\.? ?C", text))


def _allocations(subject: Subject) -> list[str]:
    """From the nearest year that has any, as Parties fill in Table 9 for some years only."""
    found = [
        (abs(year - subject.year), entries[0].text)
        for (year, category, _, measure, _), entries in subject.filing.index.items()
        if measure == "allocation" and (category == "5.C" or category in _ROWS) and entries[0].text
    ]
    return list(dict.fromkeys(text for distance, text in found if distance == min(found)[0]))
