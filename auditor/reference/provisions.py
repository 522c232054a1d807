"""The provisions that a Party is held to, in the instrument of its filing."""

import re
from functools import cache
from typing import Any

from auditor.facts import tables
from auditor.reference.files import load_yaml
from auditor.wording import nearest

_NAME = re.compile(r"[a-z]+(-[a-z]+)*")
_LAST_CRF_SUBMISSION = 2023
_LATER_THAN_THE_TABLES = " (later provisions than these tables, which follow the 1996 Guidelines)"


@cache
def _provisions() -> dict[str, dict[str, Any]]:
    return load_yaml("provisions.yaml")


def _parts(basis: str) -> list[str]:
    return [part.strip() for part in basis.split(";") if part.strip()]


def checked(basis: str) -> str:
    """Refuse what looks like the name of a provision and is none."""
    for part in _parts(basis):
        if _NAME.fullmatch(part) and part not in _provisions():
            hint = nearest(part, _provisions())
            raise ValueError(f"there is no provision {part}. {hint}Write a citation, or {', '.join(_provisions())}")
    return basis


def worded(basis: str, era: str) -> str:
    """Each named provision as the CRT or the CRF has it, and free text as it stands."""
    cited = [each for part in _parts(basis) for each in _parts(_provisions().get(part, {}).get(era, part))]
    return "; ".join(dict.fromkeys(cited))


def is_mandatory(basis: str) -> bool | None:
    """Whether it names a "shall" provision; None if it names no provision."""
    named = [_provisions()[part] for part in _parts(basis) if part in _provisions()]
    return any(each.get("shall") for each in named) if named else None


def for_filing(basis: str, era: str, annex_i: bool, submission: int | None) -> str:
    """A flat table has no era. It gets today's provisions, unless it is an Annex I submission from the CRF's time."""
    if era == tables.CRF_1996:
        return worded(basis, tables.CRF) + _LATER_THAN_THE_TABLES * bool(basis)
    filed_as_crf = annex_i and submission is not None and submission <= _LAST_CRF_SUBMISSION
    return worded(basis, tables.CRF if era == tables.CRF or (filed_as_crf and era != tables.CRT) else tables.CRT)
