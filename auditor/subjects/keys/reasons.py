"""The Party's reasons for NE and IE: in Table 9, in a cell's comment, or in a documentation box."""

import re
from typing import NamedTuple

from auditor.engine.stages import Reported, kept
from auditor.engine.statements import said
from auditor.facts import categories, tables
from auditor.facts.figures import ABSENT
from auditor.facts.measures import BLANK
from auditor.subjects.keys.rows import Emission

_PHRASES = {
    "NE": ("not estimated", "not been estimated", "insignifican", "negligib", "no data", "not available", "no method"),
    "IE": tuple(
        f"{verb} + {place}"
        for verb in ("included", "reported", "allocated", "accounted", "captured")
        for place in ("under", "in the", "in sector", "together", "in 1", "in 3", "in 5")
    ),
}
_AMOUNT = re.compile(r"\d\s*(kt|Gg|t|tonnes|kilotonnes)\b\W*(of )?(CO|CH|N2|N₂)|\d\s*(%|per ?cent) of .{0,20}total")
_OF_RECOVERY = re.compile("flar|recover", re.IGNORECASE)
_OF_SIZE = re.compile("signific|negligib", re.IGNORECASE)


class Reason(NamedTuple):
    fact: int = ABSENT
    in_table_9: bool = False
    # It states a size.
    quantified: bool = False


class _Text(NamedTuple):
    id: int
    year: int
    table: str
    category: str
    item: str
    gas: str
    text: str


def reason_for(stage: Reported, cell: Emission) -> Reason:
    """Table 9's entry for the category or an ancestor, in any year; else the cell's comment; else a box's sentence."""
    key = "NE" if "NE" in cell.keys else "IE"
    if entries := _table_9(stage, cell.filing, cell.category, cell.gas, key):
        entry = max(entries, key=lambda entry: entry.year == cell.year)
        return Reason(entry.id, True, bool(_AMOUNT.search(entry.text)))
    place = (cell.filing, cell.year, *(stage.figures.column(name)[cell.id] for name in ("sheet", "cell")))
    if (comment := _comments(stage).get(place)) is not None:
        return Reason(comment, False, bool(_AMOUNT.search(stage.figures.column("text")[comment])))
    return _in_box(stage, cell.filing, cell.category, cell.gas, key)


@kept
def _table_9(stage: Reported, filing: int, category: str, gas: str, key: str) -> list[_Text]:
    """The entries that fit best, one or more a year."""

    def fit(entry: _Text) -> tuple:
        is_on_point = bool(_AMOUNT.search(entry.text) or _OF_SIZE.search(entry.text))
        return len(entry.category), entry.gas == gas, not _OF_RECOVERY.search(entry.text), is_on_point

    entries = [
        entry
        for entry in _entries(stage).get(filing, [])
        if entry.item.startswith(key)
        and categories.is_under(category, entry.category)
        # An entry that names only the sector may be about any row.
        and (entry.category != categories.SECTOR or entry.gas in ("", gas))
        # Why flaring is not estimated says nothing of another gas.
        and not (key == "NE" and entry.gas not in ("", gas) and _OF_RECOVERY.search(entry.text))
    ]
    fits = list(map(fit, entries))
    best = max(fits, default=None)
    return [entry for entry, own in zip(entries, fits, strict=True) if own == best]


@kept
def _entries(stage: Reported) -> dict[int, list[_Text]]:
    rows = stage.figures.select("explanation", "allocation")
    rows = rows[~rows["text"].isin(["", BLANK])]
    found: dict[int, list[_Text]] = {}
    for filing, *entry in rows[["filing", *_Text._fields]].to_numpy().tolist():
        found.setdefault(filing, []).append(_Text(*entry))
    return found


@kept
def _comments(stage: Reported) -> dict[tuple, int]:
    rows = stage.figures.select("comment", table=tables.WASTE_TABLES)
    sheets, cells = (stage.figures.take(name, rows["id"], "") for name in ("sheet", "cell"))
    return dict(zip(zip(rows["filing"], rows["year"], sheets, cells, strict=True), rows["id"].tolist(), strict=True))


@kept
def _in_box(stage: Reported, filing: int, category: str, gas: str, key: str) -> Reason:
    for each in said(stage, stage.filings[filing], _PHRASES[key], category, gas):
        # A sentence on the whole sector is no reason for one row.
        if each.source == "documentation" and (each.category != categories.SECTOR or each.named):
            return Reason(each.fact, False, bool(_AMOUNT.search(each.text)))
    return Reason()
