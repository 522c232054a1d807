"""New entries for a record, with their author and time."""

import getpass
import secrets
from datetime import UTC, datetime
from typing import Any

from auditor.engine.statuses import Entry, Value


def timestamp(moment: datetime | None = None) -> str:
    return f"{(moment or datetime.now(UTC)).astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"


def user_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return ""


def new_entry(kind: str, value: Value, author: str | None = None, **fields: Any) -> Entry:
    """Written here and now, as opposed to read from a file."""
    author = user_name() if author is None else author
    return Entry(id=secrets.token_hex(8), at=timestamp(), author=author, kind=kind, value=value, **fields)
