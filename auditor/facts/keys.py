"""Notation keys. A key is never zero, and NA is never "missing"."""

import re
from collections.abc import Iterable

from auditor.yaml_files import load_beside

MEANINGS: dict[str, str] = load_beside(__file__)
# There is an amount, and the cell does not give it.
WITHHELD = frozenset({"C", "FX", "NE"})
# Of those, the keys whose amount may still be in the totals.
UNDISCLOSED = frozenset({"C", "FX"})
# There is no amount.
NOTHING = frozenset({"NA", "NO"})
# The row adds nothing to its total.
NOTHING_HERE = NOTHING | {"IE"}


def parse_keys(text: str) -> str:
    """The keys in `text`, sorted and joined by commas; empty if it holds anything else."""
    words = {word for word in re.split(r"[\s,;/]+", text.upper().replace(".", "")) if word}
    return ",".join(sorted(words)) if words <= MEANINGS.keys() else ""


def are_only(keys: str, allowed: Iterable[str]) -> bool:
    """Whether there are keys, and all are among these."""
    return bool(keys) and set(keys.split(",")) <= set(allowed)


def means_nothing_here(keys: str) -> bool:
    """Whether the keys say that this row adds nothing, as opposed to an amount that is withheld or unknown."""
    return are_only(keys, NOTHING_HERE)
