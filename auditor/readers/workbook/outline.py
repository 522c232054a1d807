"""Which category and item each row of a table is. The CRT prints whole codes, and the CRF a last step or only words."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from auditor.facts.categories import ITEM_SEPARATOR, NAMES, NATIONAL
from auditor.facts.measures import GASES
from auditor.readers.labels import cased, plain, squeezed

_STEP = r"(?:\d{1,2}|[ivx]{2,4}|[a-jv])"
_CODE = re.compile(rf"(?:{_STEP}\.(?: ?{_STEP}\.)*(?:{_STEP}(?= |$))?)?")
# As in 4(II).A and 4.G(I).1, where it names the table or its part.
_NUMERAL = re.compile(r"^([\w.]+)\([iv]+\)")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_NO_ROW = re.compile(r"\W*|(memo|information) items?\b.*|drop.?down list:?")
_OWN_OTHER = re.compile(r"other( ?\((?!.*specif).*)?")
_GASES = {squeezed(gas): gas for gas in GASES} | {"sox": "SO2"}
# The templates have spaces inside some names, as in "C 3F8".
ANY_GAS = "|".join(r"[ -]?".join(name) for name in sorted(_GASES, key=len, reverse=True))


def gas_named(text: str | None) -> str:
    return _GASES.get(squeezed(text or ""), "")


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


_NO_STEP = Step("")


class Place(NamedTuple):
    category: str
    item: str = ""
    gas: str = ""
    measure: str = ""
    year: int | None = None
    step: Step = _NO_STEP
    # A step that comes after the column's.
    last: str = ""


_NO_SECTION = Place("")


@lru_cache(maxsize=8192)
def split_code(label: str) -> tuple[tuple[str, ...], str]:
    """The steps of a plain label's code, and its words."""
    label = _NUMERAL.sub(r"\1", label)
    end = len(next(_CODE.finditer(label))[0])
    return tuple(re.findall(r"\w+", label[:end])), label[end:].strip()


@lru_cache(maxsize=8192)
def _stems(words: str) -> frozenset[str]:
    return frozenset(word[:4] for word in re.findall(r"\w+", re.sub(r"\(.*|\b(and|of|total)\b", "", words)))


def _likeness(category: str, words: str) -> float:
    ours, theirs = _stems(plain(NAMES[category])), _stems(words)
    return len(ours & theirs) / len(ours | theirs)


@cache
def _spellings(category: str) -> tuple[frozenset[str], ...]:
    """How each step of the code may be written. Below the main categories, the two eras count in different signs."""
    steps = category.lower().split(".")
    numbers = [
        int(step) if step.isdigit() else _ROMAN.index(step) + 1 if depth == 4 else ord(step) - ord("a") + 1
        for depth, step in enumerate(steps[2:], 2)
    ]
    deeper = ({str(number), chr(ord("a") + number - 1), _ROMAN[number - 1]} for number in numbers)
    return tuple(map(frozenset, (*({step} for step in steps[:2]), *deeper)))


@cache
def _ending_in(code: tuple[str, ...]) -> tuple[str, ...]:
    """The categories whose code may end like this."""
    fitting = _ending_in(code[1:]) if len(code) > 1 else NAMES
    return tuple(one for one in fitting if one.count(".") + 1 >= len(code) and code[0] in _spellings(one)[-len(code)])


def _whole(code: tuple[str, ...]) -> str:
    return next((category for category in _ending_in(code) if category.count(".") + 1 == len(code)), "")


def _above(category: str) -> str:
    return category.rpartition(".")[0]


def _holds(above: str, category: str) -> bool:
    return not above or f"{category}.".startswith(f"{above}.")


@cache
def _below(category: str) -> tuple[str, ...]:
    return tuple(other for other in NAMES if _above(other) == category)


@lru_cache(maxsize=8192)
def by_code(label: str, current: str, root: str = "") -> list[str]:
    """The categories that a label with a code may be, the likeliest first."""
    code, words = split_code(label)
    ranked = []
    for category in _ending_in(code) if code else ():
        likeness, is_whole = _likeness(category, words), len(code) > 1 and category.lower() == ".".join(code)
        is_next = _holds(".".join(category.split(".")[: -len(code)]), current)
        if _holds(root, category) and (is_whole or likeness >= (0.1 if is_next and len(code) < 4 else 0.5)):
            ranked.append(
                (is_whole and likeness > 0, is_next, likeness, category.endswith(code[-1]), len(category), category)
            )
    return [category for *_, category in sorted(ranked, reverse=True)]


@lru_cache(maxsize=8192)
def by_name(words: str, current: str, levels: int = 3) -> list[str]:
    """The categories of this very name below the current one, or below those above it."""
    named = [category for category in _below(current) if _likeness(category, words) == 1]
    return named + (by_name(words, _above(current), levels - 1) if levels > 1 and current else [])


@dataclass
class _Outline:
    root: str
    steps: Sequence[Step]
    is_coded: bool
    labels: Counter[str]
    category: str
    # An item is the section's, then that of a row of the Party's that others stand below, then the template's steps.
    section: Place = _NO_SECTION
    group: str = ""
    parts: tuple[str, ...] = ()
    last: Step = _NO_STEP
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
        candidates = by_code(label, self.category, self.root)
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
            if (match := re.fullmatch(step.label, words) or re.fullmatch(step.label, label)) and (
                above := re.match(step.under or ".*", self.category)
            ):
                return None if code and step.is_unnumbered else (step, match, step.category or above[0])
        return None

    def _parts(self, step: Step, match: re.Match[str]) -> tuple[str, ...]:
        item = match.expand(step.item).replace("{gas}", gas_named(match.groupdict().get("gas")))
        return (*self.parts[: step.depth], *item.split(ITEM_SEPARATOR))

    def _is_repeat(self, step: Step, match: re.Match[str], category: str) -> bool:
        item = path(self.group, *self._parts(step, match))
        return bool(step.item and not step.category and self.seen[category, item])

    def _open(self, category: str) -> Place:
        self.category, self.group, self.parts, self.last = category, "", (), _NO_STEP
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
            self._move_for(split_code(plain(text))[0])
        above = path(self.group, *self.parts) if is_part else ""
        if is_part and self.last.has_groups and self.labels[text] > 1:
            above = self.subgroup or above
        item = path(above, name[:1].upper() + name[1:])
        self.seen[self.category, item] += 1
        item += f" ({count})" if (count := self.seen[self.category, item]) > 1 else ""
        if not is_part:
            self.group, self.parts, self.last = item, (), _NO_STEP
        elif self.labels[text] == 1:
            self.subgroup = item
        return self.section._replace(category=self.category, item=path(self.section.item, item))

    def _move_for(self, code: tuple[str, ...]) -> None:
        """The CRF lists a Party's rows among the named ones, where the CRT has a row "Other" above them."""
        if len(code) > 3 and not _whole(code) and (coded := _whole(code[:-1])) and _holds(self.root, coded):
            self.category = coded
        for above in (self.category, _above(self.category)):
            if NAMES.get(above) == "Other" and NAMES[_below(above)[-1] if _below(above) else above] == "Other":
                self.category = _below(above)[-1] if _below(above) else above
                return


@lru_cache(maxsize=512)
def places(labels: tuple[str, ...], root: str, steps: tuple[Step, ...], is_coded: bool) -> list[Place | None]:
    """What each label is; None for a heading. `root` is the category that all rows lie under, if there is one."""
    outline = _Outline(root, steps, is_coded, Counter(labels), root)
    return [outline.place(text, following) for text, following in zip(labels, (*labels[1:], ""), strict=False)]


# What a label of Table 7 says of the item.
_KEY_ITEMS = {
    r".*indirect co2.*": "indirect CO2",
    r"1\.a.* - ((?:liquid|solid|gaseous|other fossil) fuels|peat|biomass).*": r"\1",
    r"4\.[a-f].*": "carbon stock change",
    r"4\(i\).*": "nitrogen inputs",
    r"4\(ii\).*": "drainage and rewetting",
    r"4\(iii\).*": "mineralization",
    r"4\(i?v\).*burning.*": "biomass burning",
    r"4\(iv\).*": "indirect N2O",
}


@lru_cache(maxsize=1024)
def key_category_row(label: str) -> tuple[str, str] | None:
    """The category and item of a row of Table 7, whose labels have whole codes in both eras."""
    code = split_code(re.sub(r"^4\([iv]+\)\.?", "4. ", label))[0]
    category = _whole(code) if code else ""
    matches = ((re.fullmatch(pattern, label), item) for pattern, item in _KEY_ITEMS.items())
    return (category, next((match.expand(item) for match, item in matches if match), "")) if category else None


@lru_cache(maxsize=4096)
def explained_categories(sector: str, wording: str) -> list[str]:
    """The categories that an entry of Table 9 names. Each line is a path, with or without codes."""
    named = []
    for line in wording.splitlines():
        category = ""
        for step in map(plain, (sector, *re.split(r">|/(?=\S)", line))):
            words = split_code(step)[1]
            below = [one for one in NAMES if _holds(category, one) and one != category] if category else _below("")
            coded = [one for one in by_code(step, category, category) if _likeness(one, words)]
            alike = sorted((one for one in below if _likeness(one, words) > 0.6), key=lambda one: one.count("."))
            category = [*coded, *alike, category][0]
        named += [category] if category and category not in named else []
    return [one for one in named if not any(other != one and _holds(one, other) for other in named)]
