"""Which category or gas a label names. The CRT prints whole codes, and the CRF a last step or only words."""

import re
from collections.abc import Container
from functools import cache, lru_cache

from auditor.facts.categories import NAMES
from auditor.facts.measures import GASES
from auditor.readers.labels import plain, squeezed

_STEP = r"(?:\d{1,2}|[ivx]{2,4}|[a-jv])"
_CODE = re.compile(rf"(?:{_STEP}\.(?: ?{_STEP}\.)*(?:{_STEP}(?= |$))?)?")
# As in 4(II).A and 4.G(I).1, where it names the table or its part.
_NUMERAL = re.compile(r"^([\w.]+)\([iv]+\)")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_GASES = {squeezed(gas): gas for gas in GASES} | {"sox": "SO2"}
# The templates have spaces inside some names, as in "C 3F8".
ANY_GAS = "|".join(r"[ -]?".join(name) for name in sorted(_GASES, key=len, reverse=True))


@lru_cache(maxsize=1024)
def gas_named(text: str | None) -> str:
    return _GASES.get(squeezed(text or ""), "")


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
    return tuple(
        one for one in fitting if 0 < len(code) <= one.count(".") + 1 and code[0] in _spellings(one)[-len(code)]
    )


def by_whole_code(code: tuple[str, ...]) -> str:
    return next((category for category in _ending_in(code) if category.count(".") + 1 == len(code)), "")


def _holds(above: str, category: str) -> bool:
    return not above or f"{category}.".startswith(f"{above}.")


@cache
def _below(category: str) -> tuple[str, ...]:
    return tuple(other for other in NAMES if other.rpartition(".")[0] == category)


@lru_cache(maxsize=8192)
def by_code(label: str, current: str, root: str = "", is_coded: bool = True) -> list[str]:
    """The categories that a label with a code may be, the likeliest first. In the CRF, a long code may be a Party's."""
    code, words = split_code(label)
    ranks = {}
    for category in _ending_in(code):
        likeness, is_whole = _likeness(category, words), len(code) > 1 and category.lower() == ".".join(code)
        is_whole &= is_coded or len(code) < 4 or likeness > 0.3
        is_next = _holds(".".join(category.split(".")[: -len(code)]), current)
        if _holds(root, category) and (is_whole or likeness >= (0.1 if is_next and len(code) < 4 else 0.5)):
            is_spelled_so = category.lower().endswith(code[-1])
            ranks[category] = is_whole and likeness > 0, is_next, likeness, is_spelled_so, len(category)
    return sorted(ranks, key=ranks.__getitem__, reverse=True)


@lru_cache(maxsize=8192)
def by_name(words: str, current: str, levels: int = 3) -> list[str]:
    """The categories of this very name below the current one, or below those above it."""
    named = [category for category in _below(current) if _likeness(category, words) == 1]
    return named + (by_name(words, current.rpartition(".")[0], levels - 1) if levels > 1 and current else [])


def for_own_row(code: tuple[str, ...], current: str, root: str, met: Container[tuple[str, str]]) -> str:
    """Where a Party's row of the CRF belongs. It stands among named rows, where the CRT has a row "Other" above it."""
    if len(code) > 3 and not by_whole_code(code) and (coded := by_whole_code(code[:-1])) and _holds(root, coded):
        current = coded
    above = current.rpartition(".")[0]
    beside = [one for one in _below(above)[-1:] if (one, "") in met]
    others = [one for one in (current, above, *beside) if NAMES.get(one) == "Other"]
    return next((last for one in others if NAMES[last := (one, *_below(one))[-1]] == "Other"), current)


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
            # A name may hold slashes, as Agriculture/forestry/fishing does.
            if words not in NAMES.get(category, "").lower().split("/")[1:]:
                category = [*coded, *alike, category][0]
        named += [category] if category and category not in named else []
    return [one for one in named if not any(other != one and _holds(one, other) for other in named)]
