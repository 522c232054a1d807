"""The tree of categories, in the codes of the CRT, and the paths of rows that a Party added."""

from functools import cache
from itertools import combinations

from auditor.facts.inventory import COMMON, SECTORS, WASTE, merged, of_all_sectors, sector_of

ITEM_SEPARATOR = " > "
# The category of the national total, which belongs to no sector.
NATIONAL = "total"

NAMES: dict[str, str] = merged("names") | COMMON["names"]
BIOGENIC, UNLIKE_ACTIVITY, _IN_NO_TOTAL = map(of_all_sectors, ("biogenic", "unlike_activity", "memo"))
_OF_THE_CRF, _OF_1996 = merged("crf_codes"), merged("codes_of_1996")
_SPLITS = merged("splits") | {"gas": [*COMMON["fluorinated_gases"], *COMMON["groups_of_gases"]]}
# For the code that knows waste alone.
SECTOR, MAIN, MEMO = WASTE.code, WASTE.main, tuple(WASTE.memo)


def from_1996(code: str) -> str | None:
    """Today's code for one of the 1996 Guidelines, or None if it has no counterpart."""
    return _OF_1996.get(code)


def from_crf(code: str) -> str:
    """The CRT's code for a CRF code."""
    return str(_OF_THE_CRF.get(code, code))


def is_main(code: str) -> bool:
    """Whether it lies directly below its sector."""
    return code.count(".") == 1


def parent(code: str) -> str | None:
    """The category whose total includes this one. Memo items are in no total."""
    return None if code in _IN_NO_TOTAL else code.rpartition(".")[0] or None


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
def branch(code: str) -> str:
    """The category that one expert answers for: the main category, or in energy and industry the one below it."""
    sector = SECTORS.get(sector_of(code))
    return ".".join(code.split(".")[: sector.branch_depth if sector else 2])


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


@cache
def split_of(item: str) -> str:
    """The division of a row that its last step is a part of, such as "fuel". A row is the sum of each of them.

    It is empty for a Party's own row, which adds up together with the subcategories.
    """
    step = item.rpartition(ITEM_SEPARATOR)[2]
    return next((name for name, steps in _SPLITS.items() if step in steps), "")


@cache
def is_in_total(item: str, gas: str) -> bool:
    """Whether the item counts in its category's total. Information items and the CO2 of biomass do not."""
    apart = of_all_sectors("information_items") + (of_all_sectors("biogenic_items") if gas == "CO2" else ())
    return set(apart).isdisjoint(item.split(ITEM_SEPARATOR))


@cache
def rows_including(category: str, item: str) -> tuple[tuple[str, str], ...]:
    """Those rows, and the totals of other divisions: a subcategory's gas is also a part of its category's gas."""
    steps = item.split(ITEM_SEPARATOR) if item else []
    items = [ITEM_SEPARATOR.join(kept) for count in range(len(steps) + 1) for kept in combinations(steps, count)]
    return tuple({(code, each) for code in lineage(category) for each in items} - {(category, item)})


def item_in_words(category: str, item: str) -> str:
    """Outside waste most rows have a path, whose first step may go without saying."""
    if sector_of(category) == "waste":
        return item
    first, *below = item.split(ITEM_SEPARATOR)
    return ", ".join(below if below and first in of_all_sectors("implied_steps") else [first, *below])


def label(category: str, item: str = "") -> str:
    """A row as a sentence names it: "5.A.1.a (managed anaerobic sites)"."""
    name = NAMES.get(category, "")
    name = name if name[:2].isupper() else name[:1].lower() + name[1:]
    details = ": ".join(part for part in (name, item_in_words(category, item)) if part)
    return f"{category} ({details})" if details else category


def row_name(category: str, item: str = "") -> str:
    """A row as a heading names it: "5.A.1 Managed sites", and the name of a row that the Party added."""
    name = "National total" if category == NATIONAL else f"{category} {NAMES.get(category, '')}"
    return ": ".join(part for part in (name.strip(), item) if part)
