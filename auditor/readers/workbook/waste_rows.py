"""Which category each row of a waste table is. The CRT prints codes; the CRF only words, which repeat."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache

from auditor.facts import categories, tables
from auditor.facts.categories import ITEM_SEPARATOR, MEMO, NAMES, children
from auditor.readers.labels import cased
from auditor.readers.workbook.layout import Label, Row
from auditor.yaml_files import load_beside

WORDING: dict[str, str] = load_beside(__file__)
_OTHER = WORDING["5.E"]
_CODE = re.compile(r"5(?:\. ?[a-f](?:\.(?:\d+|[ivx]+|[a-z]))*)?(?=[.\s]|$)\.?\s*")
_MARKER = re.compile(r"(?:([a-e]|\d)[.)]|(\d) |[-–])\s*")
_NO_ROW = re.compile(r"\W*|memo items?:?|drop.?down list:?")
_SECTOR = re.compile(r"([56])\.? ?(total )?waste")
_LETTER = re.compile(r"(?:(\d)\.)?([a-e])\.(?!\d)")
_NEXT_SECTOR = re.compile(r"[4-9]\. |memo item|total co2")


def known_category(code: str) -> str:
    """The CRT category for a CRT or CRF code in any case, or its nearest known ancestor."""
    sector, *steps = code.lower().replace(" ", "").split(".")
    steps[:1] = [step.upper() for step in steps[:1]]
    while (candidate := categories.from_crf(".".join([sector, *steps]))) not in NAMES and steps:
        steps.pop()
    return candidate


@lru_cache(maxsize=4096)
def fits(category: str, words: str) -> bool:
    return bool(re.fullmatch(WORDING[category], words))


def _split(label: str) -> tuple[str, str]:
    """The label's number or letter, and its words."""
    marker = _MARKER.match(label)
    return (marker[1] or marker[2] or "", label[marker.end() :]) if marker else ("", label)


@dataclass
class _Outline:
    root: str
    labels: list[Label]
    current: str = ""
    # An added row that itself says "please specify", under which the next added rows stand.
    group: str = ""
    seen: set[str] = field(default_factory=set)
    added: Counter[tuple[str, str]] = field(default_factory=Counter)

    def place(self, label: Label, coded: bool) -> Row | None:
        if category := self._by_code(label) if coded else self._by_words(label):
            self.current, self.group = category, ""
            self.seen.add(category)
            return Row(label.row, category)
        return self._add(label) if self.current and self.current not in MEMO else None

    def _by_code(self, label: Label) -> str | None:
        if not _CODE.match(label.plain):
            return next((other for other in self._open() if other in MEMO and fits(other, label.plain)), None)
        claim = code_and_fit(label)
        return claim[0] if claim and claim[0] not in self.seen and self._belongs(claim[0]) else None

    def _by_words(self, label: Label) -> str | None:
        marker, words = _split(label.plain)
        candidates = self._open()
        numbered = [category for category in candidates if marker and category.lower().endswith(f".{marker}")]
        for category in numbered + candidates:
            if fits(category, words) and (category in numbered or not self._comes_later(category, label)):
                return category
        # A reworded row is known by its number, unless its words are another row's.
        if any(fits(other, words) for other in WORDING if WORDING[other] != _OTHER and other.count(".") == 2):
            return None
        numbered = [one for one in numbered if one not in (*MEMO, self.root)]
        return next((one for one in numbered if one.count(".") < 3 and not self._comes_later(one, label)), None)

    def _comes_later(self, category: str, label: Label) -> bool:
        """Whether the category's own number and wording stand further down, so that this row only resembles it."""
        step = category.rpartition(".")[2].lower()
        later = (words for row, words in self._numbered.get(step, ()) if row > label.row)
        return category.count(".") < 3 and any(fits(category, words) for words in later)

    @cached_property
    def _numbered(self) -> dict[str, list[tuple[int, str]]]:
        standard: dict[str, list[tuple[int, str]]] = {}
        for label in self.labels:
            marker, words = _split(label.plain)
            if marker and any(fits(category, words) for category in WORDING):
                standard.setdefault(marker, []).append((label.row, words))
        return standard

    def _open(self) -> list[str]:
        """The categories that may come next, the deepest first."""
        parents = categories.lineage(self.current or self.root)
        candidates = [child for parent in parents for child in children(parent)] + [self.root, *MEMO]
        return [category for category in candidates if category not in self.seen and self._belongs(category)]

    def _belongs(self, category: str) -> bool:
        return f"{category}.".startswith(f"{self.root}.")

    def _add(self, label: Label) -> Row:
        name = " ".join(label.text.split()).replace(ITEM_SEPARATOR, " › ")
        opens_group = "please specify" in label.plain
        item = f"{self.group}{ITEM_SEPARATOR}{name}" if self.group and not opens_group else name
        unique = item
        while self.added[self.current, unique]:
            self.added[self.current, item] += 1
            unique = f"{item} ({self.added[self.current, item]})"
        self.added[self.current, unique] += 1
        if opens_group:
            self.group = unique
        return Row(label.row, self.current, unique)


def is_coded(labels: list[Label]) -> bool:
    """Whether the rows carry their full codes, as only the CRT's do."""
    return sum(bool(re.match(r"5\. ?[a-f]\b", label.plain)) for label in labels[:6]) >= min(2, len(labels))


def is_numbered(label: Label) -> bool:
    return bool(_split(label.plain)[0])


def is_heading(label: Label) -> bool:
    return bool(_NO_ROW.fullmatch(label.plain))


def outline_rows(root: str, labels: list[Label]) -> Iterator[Row]:
    """The rows of the table for `root`. A row that is no standard one is an item of the category above it."""
    outline, coded = _Outline(root, labels), is_coded(labels)
    for label in labels:
        if not is_heading(label) and (row := outline.place(label, coded)):
            yield row


@lru_cache(maxsize=1024)
def code_and_fit(label: Label) -> tuple[str, bool] | None:
    """The category whose very code starts the label, and whether the template's words follow."""
    if not (code := _CODE.match(label.plain)):
        return None
    category = known_category(code[0].strip(". "))
    is_exact = category.count(".") == code[0].strip(". ").count(".")
    return (category, fits(category, label.plain[code.end() :])) if is_exact and category in WORDING else None


def takes_added_rows(category: str, era: str, has_lists: bool) -> bool:
    """Whether a Party may put rows of its own below the category's. The CRT offers them in drop-down lists."""
    is_other = WORDING.get(category) == _OTHER or category in ("5.C.1.a.ii", "5.C.1.b.ii")
    return is_other or has_lists or era == tables.CRF_1996


@cache
def printed_rows(root: str, era: str) -> list[str]:
    """The rows that every workbook of the era prints in the table for `root`."""
    deepest = 2 if root == "5" else 4
    standard = [code for code in NAMES if code.count(".") <= deepest and f"{code}.".startswith(f"{root}.")]
    absent = ("5.A.2.a", "5.A.2.b", *(() if era == tables.CRT else ("5.A.1.c",)), *(() if root == "5" else (root,)))
    return [code for code in standard if code not in absent]


def main_rows(era: str) -> list[str]:
    """The waste sector's rows in a table of all sectors."""
    return [] if era == tables.CRF_1996 else [categories.SECTOR, *categories.MAIN]


def sector_rows(labels: list[Label]) -> Iterator[Row]:
    """The waste sector and its main categories in a table of all sectors, in any era."""
    sector = ""
    claims: dict[str, list[tuple[bool, int]]] = {}
    for label in labels:
        if start := _SECTOR.fullmatch(label.plain):
            # Table 10 gives the sector's total again, in a summary below.
            if claims and not sector:
                break
            sector, code, words = start[1], start[1], "waste"
        elif step := _LETTER.match(label.plain):
            # Where the sector's own row is gone, its code in the labels or its first category shows where it starts.
            words = label.plain[step.end() :].strip()
            sector = sector or ("5" if not claims and (step[1] == "5" or words == "solid waste disposal") else "")
            if not sector or step[1] not in (None, sector):
                continue
            code = f"{sector}.{step[2].upper()}"
        else:
            sector = "" if _NEXT_SECTOR.match(label.plain) else sector
            continue
        if category := categories.from_1996(code) if sector == "6" else code:
            claims.setdefault(category, []).append((not fits(category, words), label.row))
    for category, rivals in claims.items():
        for rank, (_, row) in enumerate(sorted(rivals)):
            yield Row(row, category, is_second=rank > 0)


def landfill_rows_of_1996(labels: list[Label]) -> Iterator[Row]:
    """The rows of Table 6.A, which are those of Table 5.A under other numbers."""
    code = re.compile(r"^6\. ?a\.(\d\.(?=[ab]\b))?([\dab])\b\.?")
    return outline_rows("5.A", [label._replace(plain=code.sub(r"\2.", label.plain)) for label in labels])


def rows_of_1996(labels: list[Label]) -> Iterator[Row]:
    """The rows of Table 6, whose letters and numbers are those of the 1996 Guidelines."""
    letter = ""
    standard: dict[str, Row] = {}
    for label in labels:
        marker, words = _split(re.sub(r"^6\. ?(?:[a-d]\.(?=\d))?", "", label.plain))
        letter = marker.upper() if marker.isalpha() else letter
        code = "6" if fits("5", words) else f"6.{letter}" + (f".{marker}" if marker.isdigit() else "")
        if (marker or code == "6") and (category := categories.from_1996(code)):
            standard.setdefault(category, Row(label.row, category))
    return rows_with_items(standard.values(), labels)


def rows_with_items(standard: Iterable[Row], labels: list[Label]) -> Iterator[Row]:
    """Any other row is an item of the standard row above it. A lettered row is a part of the item above it."""
    by_row = {row.row: row for row in standard}
    category, group, seen = "", "", set()
    for label in labels:
        if row := by_row.get(label.row):
            category, group = row.category, ""
            yield row
        elif category and not is_heading(label):
            item = cased(label.text).replace(ITEM_SEPARATOR, " › ")
            if not is_numbered(label):
                group = item
            elif group:
                item = f"{group}{ITEM_SEPARATOR}{item}"
            if (category, item) not in seen:
                seen.add((category, item))
                yield Row(label.row, category, item)
