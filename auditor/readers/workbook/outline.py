"""Which category and item each row of a table is, from its label and the rows above it."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from auditor.facts.categories import ITEM_SEPARATOR, NATIONAL
from auditor.readers.labels import cased, plain
from auditor.readers.workbook.category_labels import by_code, by_name, for_own_row, gas_named, split_code
from auditor.wording import capital

_NO_ROW = re.compile(r"\W*|(memo|information) items?\b.*|drop.?down list:?")
_OWN_OTHER = re.compile(r"other( ?\((?!.*specif).*)?")


def path(*steps: str) -> str:
    return ITEM_SEPARATOR.join(filter(None, steps))


@dataclass(frozen=True, eq=False)
class Step:
    """A row of the template that is not found by the name of its category."""

    # Fits the whole label, with or without its code. Its groups may be used in `item` and `measure`.
    label: str
    # Without one, the row stays in the category above it.
    category: str = ""
    item: str = ""
    # It applies only below the categories that start with this pattern, and belongs to the part that fits.
    under: str = ""
    # How many steps of the item above it come before its own.
    depth: int = 0
    # What all its columns hold, or what some hold in place of their own measure.
    measure: str = ""
    measures: Mapping[str, str] = field(default_factory=dict)
    gas: str = ""
    # By measure, in place of the column's.
    units: Mapping[str, str] = field(default_factory=dict)
    # Whether the Party's rows that follow are its parts.
    is_open: bool = False
    # Whether they may have two levels, which only show in that the lower one's names recur on the sheet.
    has_groups: bool = False
    is_heading: bool = False
    # Whether a label with a code is another row.
    is_unnumbered: bool = False
    # Whether the categories start again below it, all with its item and units.
    starts_section: bool = False


class Place(NamedTuple):
    category: str
    item: str = ""
    gas: str = ""
    measure: str = ""
    year: int | None = None
    step: Step = Step("")
    # A step that comes after the column's.
    last: str = ""


_NOWHERE = Place("")


@dataclass
class _Outline:
    root: str
    steps: Sequence[Step]
    is_coded: bool
    labels: Counter[str]
    category: str
    # An item is the section's, then that of a row of the Party's that others stand below, then the template's steps.
    section: Place = _NOWHERE
    group: str = ""
    parts: tuple[str, ...] = ()
    last: Step = _NOWHERE.step
    subgroup: str = ""
    seen: Counter[tuple[str, str]] = field(default_factory=Counter)

    def place(self, text: str, following: str) -> Place | None:
        label = plain(text)
        code, words = split_code(label)
        if _NO_ROW.fullmatch(words):
            return None
        if (found := self._step(label)) and not self._is_repeat(*found):
            return None if found[0].is_heading else self._enter(*found)
        if not self.seen and words.startswith("total") and len(code) < 3:
            return self._open(self.root or NATIONAL)
        candidates = by_code(label, self.category, self.root, self.is_coded)
        if code and self.is_coded:
            # Some versions of the CRT misprint a code.
            candidates = candidates + by_name(words, self.category, 1)
        if not code and not self.is_coded and not _OWN_OTHER.fullmatch(words):
            candidates = [one for one in by_name(words, self.category) if one.count(".") > 2]
        for category in candidates:
            # The main categories come in order, so an earlier one's code starts a row of the Party's.
            if not self.seen[category, ""] and (self.category == NATIONAL or category[:3] >= self.category[:3]):
                return self._open(category)
        return self._add(text, following) if self.category not in ("", NATIONAL) else None

    def _step(self, label: str) -> tuple[Step, re.Match[str], str] | None:
        code, words = split_code(label)
        for step in self.steps:
            match = re.fullmatch(step.label, words) or re.fullmatch(step.label, label)
            if match and (above := re.match(step.under or ".*", self.category)):
                return None if code and step.is_unnumbered else (step, match, step.category or above[0])
        return None

    def _parts(self, step: Step, match: re.Match[str]) -> tuple[str, ...]:
        item = match.expand(step.item).replace("{gas}", gas_named(match.groupdict().get("gas")))
        return (*self.parts[: step.depth], *item.split(ITEM_SEPARATOR))

    def _is_repeat(self, step: Step, match: re.Match[str], category: str) -> bool:
        item = path(self.group, *self._parts(step, match))
        return bool(step.item and not step.category and self.seen[category, item])

    def _open(self, category: str) -> Place:
        self.category, self.group, self.parts, self.last = category, "", (), _NOWHERE.step
        self.seen[category, ""] += 1
        return self.section._replace(category=category)

    def _enter(self, step: Step, match: re.Match[str], category: str) -> Place:
        if step.category or category != self.category:
            self._open(category)
        self.parts, self.last, self.subgroup = self._parts(step, match), step, ""
        item, named = path(self.group, *self.parts), match.groupdict()
        self.seen[category, item] += 1
        if step.starts_section:
            self.section, self.seen, self.parts = Place("", item, step=step), Counter({(category, ""): 1}), ()
            return self._open(category)
        if step.category and step.is_open:
            self.group, self.parts = item, ()
        gas, year = step.gas or gas_named(named.get("gas")), int(named["year"]) if "year" in named else None
        return Place(category, path(self.section.item, item), gas, match.expand(step.measure), year, step)

    def _add(self, text: str, following: str) -> Place:
        """A row of the Party's is a part of the open row above it, unless the template's rows start again below it."""
        name = cased(text).replace(ITEM_SEPARATOR, " › ")
        found = self._step(plain(following))
        is_part = self.last.is_open and not (found and self._is_repeat(*found))
        if not is_part and not self.is_coded:
            self.category = for_own_row(split_code(plain(text))[0], self.category, self.root, self.seen)
        above = path(self.group, *self.parts) if is_part else ""
        if is_part and self.last.has_groups and self.labels[text] > 1:
            above = self.subgroup or above
        item = path(above, capital(name))
        self.seen[self.category, item] += 1
        item += f" ({count})" if (count := self.seen[self.category, item]) > 1 else ""
        if not is_part:
            self.group, self.parts, self.last = item, (), _NOWHERE.step
        elif self.labels[text] == 1:
            self.subgroup = item
        return self.section._replace(category=self.category, item=path(self.section.item, item))


@lru_cache(maxsize=512)
def places(labels: tuple[str, ...], root: str, steps: tuple[Step, ...], is_coded: bool) -> list[Place | None]:
    """What each label is; None for a heading. `root` is the category that all rows lie under, if there is one."""
    outline = _Outline(root, steps, is_coded, Counter(labels), root)
    return [outline.place(text, following) for text, following in zip(labels, (*labels[1:], ""), strict=False)]
