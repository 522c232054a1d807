"""What the Party says in documentation boxes, cell comments and Table 9, sentence by sentence."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.figures import tuples
from auditor.facts.inventory import audited
from auditor.facts.measures import BLANK, GASES
from auditor.readers.numbers import readings_of
from auditor.reference.files import load_yaml

_SOURCES = ("comment", "explanation", "allocation", "documentation")
_SENTENCE_END = re.compile(r"(?<!\be\.g)(?<!\bi\.e)(?<!\bal)(?<!\b[A-Z])(?<![Nn]o)[.!?]+[\"'”)]?\s+(?=[A-Z“\"])")
_ORIGIN = re.compile(r"(?:(non)\W?)?biogenic")
_GAS = re.compile(rf"\b({'|'.join(GASES)})\b")


@dataclass(frozen=True)
class Statement:
    """One sentence."""

    # The fact whose text holds it, and that fact's measure and year.
    fact: int
    source: str
    year: int
    text: str
    # The row that it stands under, and any others that it names.
    category: str
    named: tuple[str, ...]
    # Empty if it names none.
    gases: frozenset[str]

    def concerns(self, category: str, gas: str = "") -> bool:
        if gas and self.gases and gas not in self.gases:
            return False
        if categories.is_under(category, *categories.BIOGENIC) and set(_ORIGIN.findall(self.text.lower())) == {"non"}:
            return False
        # In the box of the whole sector, a sentence that names categories is about those alone.
        own = () if "." not in self.category and self.named else (self.category,)
        return not category or any(categories.are_related(code, category) for code in (*own, *self.named))

    def holds(self, phrases: Iterable[str]) -> bool:
        """A phrase is found at the start of a word, in any case. One such as "dry + weight" needs all its parts."""
        return any(all(_pattern(part).search(self.text) for part in phrase.split("+")) for phrase in phrases)


@cache
def _pattern(part: str) -> re.Pattern[str]:
    return re.compile(r"(?<!\w)" + r"[\s-]+".join(map(re.escape, part.split())), re.IGNORECASE)


@cached_per_stage
def statements(stage: Reported, filing: Filing) -> list[Statement]:
    """Each sentence once for each row that it stands under, from the latest year that has it."""
    rows = stage.figures.select(*_SOURCES)
    rows = rows[rows["filing"].eq(filing.number) & ~rows["text"].isin(["", BLANK])]
    rows = rows.sort_values("year", ascending=False, kind="stable").drop_duplicates(["category", "gas", "text"])
    found: dict[tuple, Statement] = {}
    # A table's own box first, so that it is the one cited.
    texts = tuples(rows, "id", "measure", "year", "category", "gas", "text")
    for row in sorted(texts, key=lambda row: "." not in row[3]):
        for each in _statements(*row):
            found.setdefault((each.category, each.gases, each.text), each)
    # The box of the whole sector repeats the others.
    placed = {each.text for each in found.values() if "." in each.category}
    return [each for each in found.values() if "." in each.category or each.text not in placed]


def said(stage: Reported, filing: Filing, phrases: Iterable[str], category: str = "", gas: str = "") -> list[Statement]:
    """The sentences on a category that hold one of the phrases, the nearest row and the latest year first."""
    phrases = list(phrases)
    found = [each for each in statements(stage, filing) if each.concerns(category, gas) and each.holds(phrases)]

    def distance(each: Statement) -> tuple[bool, int, int]:
        steps = abs(each.category.count(".") - category.count("."))
        return not categories.are_related(each.category, category), steps, -each.year

    return list({each.text: each for each in sorted(found, key=distance, reverse=True)}.values())[::-1]


@cached_per_stage
def stated(stage: Reported, filing: Filing, name: str, category: str) -> list[Statement]:
    """The sentences on a category that make one of the named statements of `statements.yaml`."""
    return [each for each in statements(stage, filing) if _matches(name, each.text) and each.concerns(category)]


def stated_level(text: str) -> float:
    """The kt CO2 eq that a text gives as the level of a source; NaN unless it can be read in just one way."""
    levels = set()
    for match in (match for sentence in _sentences(text) for match in _matches("level", sentence)):
        per_kt = 1e3 if match["unit"].lower().startswith("t") else 1
        levels |= {amount / per_kt for amount in readings_of(match["amount"]).values()} or {math.nan}
    return levels.pop() if len(levels) == 1 else math.nan


@cache
def _named(name: str) -> tuple[re.Pattern[str], ...]:
    entry = load_yaml("statements.yaml")[name]
    return tuple(re.compile(entry[part], re.IGNORECASE) for part in ("ignore", "pattern"))


def _matches(name: str, sentence: str) -> list[re.Match[str]]:
    ignore, pattern = _named(name)
    return list(pattern.finditer(ignore.sub("", sentence))) if pattern.search(sentence) else []


def _statements(fact: int, source: str, year: int, category: str, gas: str, text: str) -> Iterator[Statement]:
    sector = category.partition(".")[0]
    for line in map(str.strip, text.splitlines()):
        while source == "documentation" and (heading := _heading(audited("main"), sector).match(line)):
            category, line = next(iter(_codes(heading[0])), sector), line[heading.end() :]
        for sentence in _sentences(line):
            gases = frozenset(_GAS.findall(sentence) or filter(None, [gas]))
            yield Statement(fact, source, year, sentence, category, _codes(sentence), gases)


@cache
def _code(main: tuple[str, ...]) -> re.Pattern[str]:
    start = "|".join(re.escape(code).replace(r"\.", r"\.?") for code in main)
    return re.compile(rf"(?<![\w.])(?:{start})(?:\.?\d(?!\d)|\.(?:[a-h]|[ivx]+)\b)*(?![A-Za-z])")


@cache
def _heading(main: tuple[str, ...], sector: str) -> re.Pattern[str]:
    """The CRF heads a line with its table and year, or with the code and name of a row, and often with both."""
    return re.compile(rf"(?:{_code(main).pattern}[^:.]{{0,40}}\.?|{sector}\.)(?:/\d{{4}})?:\s*")


def _sentences(line: str) -> Iterator[str]:
    start = 0
    for end in (*(match.end() for match in _SENTENCE_END.finditer(line)), len(line)):
        if sentence := line[start:end].strip():
            yield sentence
        start = end


def _codes(text: str) -> tuple[str, ...]:
    steps = (re.findall(r"\d|[A-Z]|[ivx]+|[a-h]", code) for code in _code(audited("main")).findall(text))
    return tuple(categories.from_crf(".".join(each[:5])) for each in steps)
