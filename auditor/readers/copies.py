"""Sheets that someone copied within a workbook. The original counts, and a notice says how the copy differs."""

import re
from collections.abc import Sequence

from auditor.facts.fact import IDENTITY, Fact
from auditor.facts.records import Notice

# As Excel, LibreOffice and Google Sheets name a copy, and as people rename it.
_COPY = re.compile(
    r"(?:(?:copy of|copie de|copia de|kopie von) )*(.+?)"
    r"(?: ?\(\d+\)|_\d{1,2}|[ _-]+\(?(?:copy|copie|copia|kopie|old|new|backup|draft|test|v\d+)\)?(?: ?\d+)?)*",
    re.IGNORECASE | re.DOTALL,
)


def original_name(name: str) -> str:
    """The name of the sheet that this one may be a copy of; otherwise its own."""
    match = _COPY.fullmatch(name[:100])
    return match[1] if match else name


def copy_notice(original: Sequence[Fact], copy: Sequence[Fact], file: str, sheet: str) -> Notice:
    ours, theirs = (
        {fact[: len(IDENTITY)]: fact for fact in facts if fact.measure not in ("comment", "unrecognised", "party_name")}
        for facts in (original, copy)
    )
    changed = [fact for key, fact in theirs.items() if key not in ours or ours[key].content != fact.content]
    count = len(changed) + len(ours.keys() - theirs.keys())
    cause = f'Passed over. It is a copy of the sheet "{original[0].sheet}", which was read'
    return Notice(
        severity="warning" if count else "note",
        cause=f"{cause}, and differs from it in {count} {'entry' if count == 1 else 'entries'}."
        if count
        else f"{cause}.",
        remedy="If the copy is the one that counts, delete the original." if count else "",
        file=file,
        sheet=sheet,
        cell=changed[0].cell if changed else "",
    )
