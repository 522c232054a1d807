"""The tree of waste categories, in the codes of the CRT, and the paths of rows that a Party added."""

import re
from functools import cache
from pathlib import Path

from auditor.yaml_files import load_shipped

ITEM_SEPARATOR = " > "
# The category of the national total, which belongs to no sector.
NATIONAL = "total"

_TREE = load_shipped(Path(__file__).with_name("categories.yaml"))
SECTOR: str = _TREE["sector"]
NAMES: dict[str, str] = _TREE["names"]
MEMO, BIOGENIC, UNLIKE_ACTIVITY, METHANE_ONLY = (
    tuple(_TREE[name]) for name in ("memo", "biogenic", "unlike_activity", "methane_only")
)
MAIN = tuple(code for code in NAMES if code.rpartition(".")[0] == SECTOR)
_CRF_BURNING = re.compile(r"5\.C\.([12])\.([12])(?:\.([ab]))?")


def from_1996(code: str) -> str | None:
    """Today's code for one of the 1996 Guidelines, or None if it has no counterpart."""
    return _TREE["codes_of_1996"].get(code)


def from_crf(code: str) -> str:
    """The CRT's code for a CRF code; they differ only in 5.C, where 5.C.1.2.b became 5.C.1.b.ii."""
    match = _CRF_BURNING.fullmatch(code)
    if not match:
        return code
    practice, origin, waste = match.groups()
    return f"5.C.{practice}.{'ab'[int(origin) - 1]}" + {None: "", "a": ".i", "b": ".ii"}[waste]


def parent(code: str) -> str | None:
    """The category whose total includes this one. Memo items are in no total."""
    return None if code in MEMO else code.rpartition(".")[0] or None


@cache
def lineage(code: str) -> tuple[str, ...]:
    """The category and its ancestors, nearest first."""
    above = parent(code)
    return (code, *lineage(above)) if above else (code,)


@cache
def is_under(code: str, *ancestors: str) -> bool:
    """Whether the category is one of `ancestors` or lies below one."""
    return not set(ancestors).isdisjoint(lineage(code))


def are_related(first: str, second: str) -> bool:
    """Whether one category includes the other."""
    return is_under(first, second) or is_under(second, first)


@cache
def main_category(code: str) -> str:
    return ".".join(code.split(".")[:2])


@cache
def children(code: str) -> tuple[str, ...]:
    return tuple(other for other in NAMES if parent(other) == code)


@cache
def parent_row(category: str, item: str) -> tuple[str, str] | None:
    """The row that sums this one: an added row's parent path, else the parent category."""
    if item:
        return category, item.rpartition(ITEM_SEPARATOR)[0]
    above = parent(category)
    return (above, "") if above else None


@cache
def rows_above(category: str, item: str) -> tuple[tuple[str, str], ...]:
    """All the rows that sum this one, nearest first."""
    above = parent_row(category, item)
    return (above, *rows_above(*above)) if above else ()


def label(category: str, item: str = "") -> str:
    """A row as a sentence names it: "5.A.1.a (managed anaerobic sites)"."""
    name = NAMES.get(category, "")
    details = ": ".join(part for part in (name[:1].lower() + name[1:], item) if part)
    return f"{category} ({details})" if details else category
