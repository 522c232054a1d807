"""The Party's reasons for NE and IE: in Table 9, in a cell's comment, or in a documentation box."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from auditor.engine.stages import Reported, cached_per_stage
from auditor.engine.statements import said
from auditor.facts import categories, tables
from auditor.facts.figures import ABSENT, tuples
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
# A number with a comma may be in either convention, and is not read.
_LEVEL = re.compile(r"(?<![\d.,])(?<!\d[.,] )(\d+(?:\.\d+)?)\s*(kt|Gg|kilotonnes|t|tonnes)\b\W*(?:of )?CO[2₂]")
_OF_A_LIMIT = re.compile(r"(threshold|limit|%|per ?cent)[^.]*$", re.IGNORECASE)
_CAP_KT = 500
_DENIES = re.compile(r"\b(does|do) not (take place|occur|exist)|\bnot practi[cs]ed", re.IGNORECASE)
_ENDED = re.compile(r"\b(closed|closure|stopped|ceased|shut down|decommissioned)\b", re.IGNORECASE)


class Reason(NamedTuple):
    fact: int = ABSENT
    in_table_9: bool = False
    # It states a size.
    quantified: bool = False
    # That size in kt CO2 eq, where it is plain.
    stated: float = math.nan
    # It says that the source does not occur, or that a plant has closed.
    denied: bool = False
    ended: bool = False


def stated_level(text: str) -> float:
    """The one amount of CO2 eq in a text that is not the threshold itself, in kt; else NaN."""
    found = (match for match in _LEVEL.finditer(text) if not _OF_A_LIMIT.search(text[: match.start()]))
    levels = {float(match[1]) / (1e3 if match[2].startswith("t") else 1) for match in found} - {_CAP_KT}
    return levels.pop() if len(levels) == 1 else math.nan


@lru_cache(maxsize=1024)
def _reason(fact: int, in_table_9: bool, text: str) -> Reason:
    quantified, denied, ended = (bool(pattern.search(text)) for pattern in (_AMOUNT, _DENIES, _ENDED))
    return Reason(fact, in_table_9, quantified, stated_level(text), denied, ended)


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
        return _reason(entry.id, True, entry.text)
    place = (cell.filing, cell.year, *(stage.figures.column(name)[cell.id] for name in ("sheet", "cell")))
    if (comment := _comments(stage).get(place)) is not None:
        return _reason(comment, False, stage.figures.column("text")[comment])
    return _in_box(stage, cell.filing, cell.category, cell.gas, key)


@cached_per_stage
def reason_for_recovery(stage: Reported, filing: int, category: str, key: str) -> int:
    """The fact of Table 9's entry on the flaring or recovery of a row whose CH4 is a number, or ABSENT."""
    entries = (
        entry
        for entry in _entries(stage).get(filing, [])
        if entry.item.startswith(key) and categories.is_under(category, entry.category)
        if entry.category != categories.SECTOR
        # An entry for the row's own methane can be about nothing else.
        if _OF_RECOVERY.search(entry.text) or (entry.category, entry.gas) == (category, "CH4")
    )
    ranked = ((bool(_OF_RECOVERY.search(each.text)), len(each.category), each.year, each.id) for each in entries)
    return max(ranked, default=(ABSENT,))[-1]


@cached_per_stage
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


@cached_per_stage
def _entries(stage: Reported) -> dict[int, list[_Text]]:
    rows = stage.figures.select("explanation", "allocation")
    rows = rows[~rows["text"].isin(["", BLANK])]
    found: dict[int, list[_Text]] = {}
    for filing, *entry in tuples(rows, "filing", *_Text._fields):
        found.setdefault(filing, []).append(_Text(*entry))
    return found


def left_out_as_small(stage: Reported, filing: int, year: int) -> list[_Text]:
    """The year's entries of Table 9 for emissions that are NE because they are small."""
    return [
        entry
        for entry in _entries(stage).get(filing, [])
        if entry.year == year
        and entry.item.startswith("NE")
        and (_AMOUNT.search(entry.text) or _OF_SIZE.search(entry.text))
        and not _OF_RECOVERY.search(entry.text)
    ]


@cached_per_stage
def _comments(stage: Reported) -> dict[tuple, int]:
    rows = stage.figures.select("comment", table=tables.WASTE_TABLES)
    sheets, cells = (stage.figures.take(name, rows["id"], "") for name in ("sheet", "cell"))
    return dict(zip(zip(rows["filing"], rows["year"], sheets, cells, strict=True), rows["id"].tolist(), strict=True))


@cached_per_stage
def _in_box(stage: Reported, filing: int, category: str, gas: str, key: str) -> Reason:
    for each in said(stage, stage.filings[filing], _PHRASES[key], category, gas):
        # A sentence on the whole sector is no reason for one row.
        if each.source == "documentation" and (each.category != categories.SECTOR or each.named):
            return _reason(each.fact, False, each.text)
    return Reason()
