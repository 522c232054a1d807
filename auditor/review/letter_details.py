"""The date, sender, addressee and deadline of the letter, its Word template, and the team, as the record keeps them."""

import hashlib
import re
from collections.abc import Mapping
from datetime import date
from pathlib import Path

from auditor.engine.statuses import Entry
from auditor.errors import AuditorError
from auditor.result import Audit
from auditor.review.entries import new_entry
from auditor.review.state import fates

KIND, TEMPLATE, TEMPLATES = "letter", "template", "files"
LABELS = {"date": "Date", "sender": "From", "addressee": "To", "deadline": "Reply by", "team": "Review team"}
DATES = ("date", "deadline")


def _standing(audit: Audit) -> list[tuple[Entry, str]]:
    """Last year's review brings its own entries along, which do not count for this submission."""
    gone = set.union(*fates(audit.history))
    values = ((entry, entry.value) for entry in audit.history if entry.kind == KIND and entry.id not in gone)
    rows = ((entry, value) for entry, value in values if isinstance(value, dict))
    return [(entry, str(row.get("text", ""))) for entry, row in rows if row.get("submission") == audit.submission]


def details(audit: Audit) -> dict[str, str]:
    return {entry.name: text for entry, text in _standing(audit)}


def check_details(typed: Mapping[str, str]) -> None:
    days = []
    for text in filter(None, map(typed.get, DATES)):
        try:
            days.append(date.fromisoformat(text))
        except ValueError:
            raise AuditorError(f'"{text[:60]}" is not a date.', "Write a date like 2025-09-30.") from None
    if days != sorted(days):
        raise AuditorError(f"The deadline, {days[1]}, is before the date of the letter, {days[0]}.", "Change either.")


def detail_entries(audit: Audit, typed: Mapping[str, str], author: str | None = None) -> list[Entry]:
    """For those that differ from what stands. An empty text withdraws one."""
    now, entries = details(audit), []
    if changed := {name: text.strip() for name, text in typed.items() if text.strip() != now.get(name, "")}:
        check_details(now | changed)
    for name, text in changed.items():
        earlier = tuple(entry.id for entry, _ in _standing(audit) if entry.name == name)
        value = {"text": text, "submission": audit.submission}
        entries.append(new_entry(KIND, value, author, name=name, replaces=earlier))
    return entries


def template_name(template: bytes, name: str) -> str:
    """Of its copy in the folder TEMPLATES. Each version has its own, so that a change can be undone."""
    return f"{re.sub('[^A-Za-z0-9]+', '-', Path(name).stem)[:40]}-{hashlib.sha256(template).hexdigest()[:8]}.docx"
