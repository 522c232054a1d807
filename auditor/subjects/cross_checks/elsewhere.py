"""Follow each "included elsewhere" to the category that Table 9 names."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from auditor.engine.fields import described
from auditor.engine.filing import Entry, Filing, is_positive, keys_of, shown
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories, measures, tables
from auditor.facts.figures import ABSENT, has_key, tuples
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY
from auditor.groups import by_key
from auditor.subjects.cross_checks.pairs import Pair, Side, Sides, pair, paired
from auditor.subjects.keys.rows import most_detailed
from auditor.wording import listing

_FOSSIL, _BIOMASS = "other fossil fuels", "biomass"
_WORDS = ("allocation", "explanation")
# "1.A.1.a", "1A1a", "5.C.1.2.b.2", "CRF 3.B". A step is never the start of a word.
_CODE = re.compile(
    r"(?<![\w.])([1-5])\.?(AA|[A-H])((?:\.?\d(?!\d)|(?:\.|(?<=\d)|(?<=\d[a-h]))(?:[ivx]+|[a-h])(?![a-z])"
    r"|(?<=\d)[a-h](?=[ivx]+\b))*)(?![A-Za-z])"
)
_STEP = re.compile(r"\d|[ivx]+|[a-h]")


class _Cell(NamedTuple):
    id: int
    category: str
    item: str
    measure: str
    gas: str


class _Place(NamedTuple):
    name: str
    entry: Entry
    unit: str = "kt"


class Destination(Sides):
    named: str = described("The categories that Table 9 names.")
    stays_in_category: bool = described("Whether they lie in the same main category, and that has a number.")


@paired(
    needs="an IE for which Table 9 names a category of waste or of fuel combustion",
    starts_from=("explanation", "allocation"),
    fields=Destination,
)
def nothing_at_destination(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """1 where none of the categories that Table 9 names for an IE holds a number; otherwise 0."""
    followed: dict[int, Pair] = {}
    rows = stage.figures.select(*_WORDS)
    rows = rows[rows["filing"].eq(filing.number) & rows["item"].str.startswith("IE")]
    entries = dict.fromkeys(tuples(rows, "year", "category", "gas", "item"))
    # In each year, the most detailed entry comes first.
    for year, category, gas, item in sorted(
        entries, key=lambda at: (at[0], -at[1].count("."), not at[2], at[2] != "CO2")
    ):
        words = [entry for name in _WORDS if (entry := filing.entry(year, category, name, item, gas))]
        cells = _included_elsewhere(stage).get((filing.number, year), [])
        below = [cell for cell in cells if categories.is_under(cell.category, category) and gas in ("", cell.gas)]
        # An entry stands for the recovery only if no emissions are IE.
        for cell in [cell for cell in below if cell.measure == "emissions"] or below:
            if cell.id not in followed:
                followed[cell.id] = _follow(filing, year, cell, words)
    yield from followed.values()


@cached_per_stage
def _included_elsewhere(stage: Reported) -> dict[tuple[int, int], list[_Cell]]:
    """By filing and year."""
    rows = stage.figures.select("emissions", *RECOVERY, gas=GREENHOUSE_GASES, under=categories.MAIN)
    rows = most_detailed(rows[has_key(rows["keys"], "IE") & rows["table"].ne(tables.TRENDS)])
    cells = tuples(rows, "filing", "year", *_Cell._fields)
    return by_key(((filing, year), _Cell(*cell)) for filing, year, *cell in cells)


def _follow(filing: Filing, year: int, cell: _Cell, words: list[Entry]) -> Pair:
    entry = filing.entries(year, cell.category, cell.measure, cell.item, cell.gas)[0]
    what = f"{measures.label(cell.measure, cell.gas)}, {categories.label(cell.category, cell.item)}"
    claim = Side(what, entry.keys, (entry,))
    named = destinations(cell.category, [entry.text for entry in words])
    # Flaring and energy recovery are often given as one figure, in the same row.
    codes = [cell.category] if cell.measure in RECOVERY and not named else named
    found = {code: _places(filing, year, cell, code) for code in codes}
    places = list(dict.fromkeys(place for each in found.values() for place in each))
    filled = [place for place in places if is_positive(place.entry)]
    unread = [code for code, each in found.items() if not each]
    obstacle = ""
    if not filled and not named:
        obstacle = "Table 9 names no category."
    elif not filled and unread:
        obstacle = f"This tool does not read {listing(unread)}."
    elif not filled and any("C" in keys_of(place.entry) for place in places):
        obstacle = "The figure there is confidential."
    places = filled[:1] or places
    check = Side(
        f"Table 9 points to {listing(codes)}" if named else "The same row" if places else "Table 9",
        "; ".join(f"{shown(place.entry, place.unit)} in {place.name}" for place in places),
        (*(place.entry for place in places), words[0]),
    )
    if obstacle:
        return pair(year, claim, check, math.nan, obstacle=obstacle)
    quoted = [entry.id for entry in words if entry.text != measures.BLANK]
    main = categories.main_category(cell.category)
    stays = all(categories.is_under(code, main) for code in codes)
    fields = Destination(
        named=listing(codes),
        stays_in_category=stays and is_positive(filing.entry(year, main, "emissions", gas=cell.gas)),
    )
    return pair(year, claim, check, float(not filled), fields, explanation=quoted[-1] if quoted else ABSENT)


def _places(filing: Filing, year: int, cell: _Cell, code: str) -> list[_Place]:
    """The cells at a destination in which the figure could stand; none if the audit does not read them."""
    if code.startswith("5"):
        return _in_waste(filing, year, cell, code)
    if not categories.is_under(code, "1.A"):
        return []
    fuels = [""]
    if categories.is_under(cell.category, "5.C"):
        fuels = [_FOSSIL, _BIOMASS] if categories.is_under(cell.category, *categories.BIOGENIC) else [_FOSSIL]
    elif cell.measure != "emissions":
        fuels = [_BIOMASS]
    for row in categories.lineage(code):
        places = [place for fuel in fuels if (place := _fuel_row(filing, year, row, fuel, cell.gas))]
        # A total without any of the fuel shows that its parts have none; a total with some shows nothing.
        if places and (row == code or not any(is_positive(place.entry) for place in places)):
            return places
        if places:
            break
    whole = filing.entry(year, code, "emissions", gas=cell.gas)
    return [_Place(code, whole)] if whole else []


def _fuel_row(filing: Filing, year: int, category: str, fuel: str, gas: str) -> _Place | None:
    """Its emission; where that was left blank, its consumption."""
    name = f"{category} {fuel}".strip()
    if emitted := filing.entry(year, category, "emissions", fuel, gas):
        return _Place(name, emitted)
    burned = filing.entry(year, category, "fuel_consumption", fuel)
    return _Place(name, burned, "TJ") if burned else None


def _in_waste(filing: Filing, year: int, cell: _Cell, code: str) -> list[_Place]:
    kinds = ("emissions",) if cell.measure == "emissions" else RECOVERY
    for row in categories.lineage(code)[:-1]:
        entries = {kind: filing.entry(year, row, kind, gas=cell.gas) for kind in kinds}
        if any(entries.values()):
            name = {kind: f"{row} {measures.label(kind)}" if kind in RECOVERY else row for kind in kinds}
            return [_Place(name[kind], entry) for kind, entry in entries.items() if entry]
    return []


def named_categories(text: str) -> list[str]:
    """Each category code in the text, as the CRT writes it."""
    return list(dict.fromkeys(map(_code, _CODE.finditer(text))))


def destinations(source: str, columns: list[str]) -> list[str]:
    """The codes in the first column of an entry that has any. The source's own code counts only if it is alone."""
    codes = next(filter(None, map(named_categories, columns)), [])
    return [code for code in codes if not categories.is_under(source, code)] or codes


def _code(match: re.Match[str]) -> str:
    # The CRF's software calls the sectoral approach 1.AA.
    steps = [match[1], match[2][0], *_STEP.findall(match[3])]
    return ".".join([categories.from_crf(".".join(steps[:5])), *steps[5:]])
