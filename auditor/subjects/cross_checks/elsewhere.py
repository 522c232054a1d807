"""Follow each "included elsewhere" to the category that Table 9 names."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import pandas as pd

from auditor.engine.filing import Entry, Filing, is_positive, keys_of, shown
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories, measures, tables
from auditor.facts.figures import ABSENT, has_key, tuples
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY, WASTE_AS_BIOMASS, WASTE_AS_FOSSIL_FUEL
from auditor.subjects.cross_checks.pairs import Pair, Side, paired
from auditor.wording import listing

_FOSSIL, _BIOMASS = "other fossil fuels", "biomass"
_WORDS = ("allocation", "explanation")
_OF_RECOVERY = re.compile("flar|recover", re.IGNORECASE)
# "1.A.1.a", "1A1a", "5.C.1.2.b.2", "CRF 3.B". A step is never the start of a word.
_CODE = re.compile(
    r"(?<![\w.])([1-5])\.?(AA|[A-H])((?:\.?\d(?!\d)|(?:\.|(?<=\d)|(?<=\d[a-h]))(?:[ivx]+|[a-h])(?![a-z])"
    r"|(?<=\d)[a-h](?=[ivx]+\b))*)(?![A-Za-z])"
)
_STEP = re.compile(r"\d|[ivx]+|[a-h]")
_POINTS_AT = re.compile(r"\b(included|reported|allocated|accounted|aggregated|covered|counted)\b", re.IGNORECASE)
_SECTORS = {r"energy (sector|chapter)|(under|in) (the )?energy(?! recovery)|^(1\W*)?energy$": "1.A", "agricultur": "3"}
_WITH_MUNICIPAL = re.compile(r"\b(with|under|in) (the )?(municipal|MSW)", re.IGNORECASE)
_ALL_FOSSIL = re.compile(r"(100 ?%|entirely|wholly) (fossil|non.?biogenic)", re.IGNORECASE)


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


@paired(
    needs="an IE for which Table 9 names a category of waste or of fuel combustion",
    starts_from=("explanation", "allocation"),
    named="",
    stays_in_category=False,
    only_waste_item=False,
)
def nothing_at_destination(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """1 where none of the categories that Table 9 names for an IE holds a number; otherwise 0."""
    for year in filing.all_years:
        cells = [_Cell(*cell) for cell in _included_elsewhere(stage).get((filing.number, year), [])]
        entries = sorted(_table_9(stage).get((filing.number, year), ()), key=_most_detailed_first)
        followed: dict[int, Pair] = {}
        # An entry that speaks of recovery stands for the emissions too, but only if no other entry does.
        for is_last_resort, (category, item, gas) in product((False, True), entries):
            allocation, reason = (filing.entry(year, category, name, item, gas) for name in _WORDS)
            words = [entry for entry in (allocation, reason) if entry]
            named = destinations(*(entry.text if entry else "" for entry in (allocation, reason)))
            of_recovery = not is_last_resort and any(_OF_RECOVERY.search(entry.text) for entry in words)
            for cell in _cells_meant(cells, category, gas, of_recovery):
                if cell.id not in followed:
                    followed[cell.id] = _follow(filing, year, cell, named, words)
        yield from followed.values()


def _most_detailed_first(entry: tuple[str, str, str]) -> tuple[int, bool, bool]:
    category, _, gas = entry
    return -category.count("."), not gas, gas != "CO2"


@cached_per_stage
def _table_9(stage: Reported) -> dict[tuple[int, int], list[tuple[str, str, str]]]:
    rows = stage.figures.select(*_WORDS)
    rows = rows[rows["item"].str.startswith("IE")].drop_duplicates(["filing", "year", "category", "item", "gas"])
    return _by_period(rows, "category", "item", "gas")


@cached_per_stage
def _included_elsewhere(stage: Reported) -> dict[tuple[int, int], list[tuple]]:
    rows = stage.figures.select("emissions", *RECOVERY, gas=GREENHOUSE_GASES, under=categories.MAIN)
    return _by_period(rows[has_key(rows["keys"], "IE") & rows["table"].ne(tables.TRENDS)], *_Cell._fields)


def _by_period(rows: pd.DataFrame, *fields: str) -> dict[tuple[int, int], list]:
    found = defaultdict(list)
    for filing, year, *values in tuples(rows, "filing", "year", *fields):
        found[filing, year].append(tuple(values))
    return found


def _cells_meant(cells: list[_Cell], category: str, gas: str, of_recovery: bool) -> list[_Cell]:
    """The most detailed IE cells under an entry: those of recovery if it speaks of that, or if no emission is IE."""
    below = [cell for cell in cells if categories.is_under(cell.category, category) and gas in ("", cell.gas)]
    sums = {(categories.parent_row(cell.category, cell.item), cell.measure, cell.gas) for cell in below}
    below = [cell for cell in below if ((cell.category, cell.item), cell.measure, cell.gas) not in sums]
    emitted = [cell for cell in below if cell.measure == "emissions"]
    recovered = [cell for cell in below if cell.measure != "emissions"]
    return (recovered or emitted) if of_recovery else (emitted or recovered)


def _follow(filing: Filing, year: int, cell: _Cell, named: list[str], words: list[Entry]) -> Pair:
    entry = filing.entries(year, cell.category, cell.measure, cell.item, cell.gas)[0]
    what = f"{measures.label(cell.measure, cell.gas)}, {categories.label(cell.category, cell.item)}"
    claim = Side(what, entry.keys, (entry,))
    # Flaring and energy recovery are often given as one figure, in the same row.
    in_same_row = cell.measure in RECOVERY and any(_OF_RECOVERY.search(entry.text) for entry in words)
    codes = named or [cell.category] * in_same_row
    found = {code: _places(filing, year, cell, code) for code in codes}
    places = list(dict.fromkeys(place for each in found.values() for place in each))
    filled = [place for place in places if is_positive(place.entry)]
    if not filled:
        # The code may be stale where the words are right.
        worded = {code: _places(filing, year, cell, code) for code in _rows_in_words(cell.category, words)}
        if filled := [place for each in worded.values() for place in each if is_positive(place.entry)]:
            named = codes = list(worded)
    unread = [code for code, each in found.items() if not each]
    obstacle = ""
    if not filled and not named:
        obstacle = "Table 9 names no category."
    elif not filled and unread:
        obstacle = f"The audit does not read {listing(unread)}."
    elif not filled and any("C" in keys_of(place.entry) for place in places):
        obstacle = "The figure there is confidential."
    # Other fossil fuels need not be waste, so the information item decides where it is filled in.
    in_energy = bool(filled) and all(place.name.startswith("1.A") for place in filled)
    if waste := _waste_item(filing, year, cell) if in_energy else []:
        places, filled = waste, [place for place in waste if is_positive(place.entry)]
    places = filled[:1] or places
    check = Side(
        f"Table 9 points to {listing(codes)}" if named else "The same row" if places else "Table 9",
        "; ".join(f"{shown(place.entry, place.unit)} in {place.name}" for place in places),
        (*(place.entry for place in places), words[0]),
    )
    if obstacle:
        return Pair(year, claim, check, obstacle=obstacle)
    quoted = [entry.id for entry in words if entry.text != measures.BLANK]
    main = categories.main_category(cell.category)
    fields = {
        "named": listing(codes),
        "only_waste_item": in_energy and not filled,
        "stays_in_category": all(categories.is_under(code, main) for code in codes)
        and is_positive(filing.entry(year, main, "emissions", gas=cell.gas)),
    }
    return Pair(year, claim, check, float(not filled), fields=fields, explanation=quoted[-1] if quoted else ABSENT)


def _rows_in_words(category: str, words: list[Entry]) -> list[str]:
    """The rows of Table 5.C that an entry names without a code: municipal waste, or the same waste as non-biogenic."""
    if not categories.is_under(category, "5.C") or category.count(".") < 4:
        return []
    text, part = " ".join(entry.text for entry in words), category[: len("5.C.1.a")]
    rows = [f"{part}.i"] * bool(_WITH_MUNICIPAL.search(text))
    rows += [category.replace(".a.", ".b.")] * bool(_ALL_FOSSIL.search(text))
    return [row for row in rows if row != category]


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


def _waste_item(filing: Filing, year: int, cell: _Cell) -> list[_Place]:
    """The rows of the information item of Table 1.A(a) that could hold a cell of incineration."""
    if not categories.is_under(cell.category, "5.C.1"):
        return []
    # The CH4 and N2O of biogenic waste are often counted with the fossil part.
    items = [WASTE_AS_BIOMASS] * categories.is_under(cell.category, *categories.BIOGENIC) + [WASTE_AS_FOSSIL_FUEL]
    places = []
    for item in items:
        emitted, burned = (
            filing.entry(year, "1.A", "emissions", item, cell.gas),
            filing.entry(year, "1.A", "fuel_consumption", item),
        )
        if burned and not is_positive(emitted):
            places.append(_Place(f"the information item, {item}", burned, "TJ"))
        elif emitted:
            places.append(_Place(f"the information item, {item}", emitted))
    return [] if any(keys_of(place.entry) & {"IE", "C"} for place in places) else places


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
    """Each category in the text, in the codes of the CRT. Without a code, a sector that it names in words."""
    codes = [_code(match) for match in _CODE.finditer(text)]
    in_words = [code for words, code in _SECTORS.items() if re.search(words, text.strip(), re.IGNORECASE)]
    return list(dict.fromkeys(codes or in_words))


def destinations(allocation: str, explanation: str) -> list[str]:
    """From Table 9's column for the allocation; else from the explanation, whose subject is the source."""
    verb = _POINTS_AT.search(explanation)
    return named_categories(allocation) or named_categories(explanation[verb.end() :] if verb else explanation)


def _code(match: re.Match[str]) -> str:
    # The CRF's software calls the sectoral approach 1.AA.
    steps = [match[1], match[2][0], *_STEP.findall(match[3])]
    return ".".join([categories.from_crf(".".join(steps[:5])), *steps[5:]])
