"""The parameters of landfills that the report seems to give. They are proposed, and a person decides."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from itertools import pairwise

from auditor.engine.filing import Filing
from auditor.engine.result import Passage
from auditor.facts import categories
from auditor.facts.measures import MEASURES
from auditor.readers.report import Report, words
from auditor.readers.report.blocks import Block, Line
from auditor.readers.report.tables import head_of, is_entry, names_years, printed
from auditor.subjects.report.passages import in_text, quoted
from auditor.subjects.report.result import Proposal

_LANDFILLS = "5.A"
_PARAMETER = re.compile("|".join(f"(?P<{name}>{names})" for name, names in words.WORDS["parameters"].items()), re.I)
# Other categories have parameters of these names too.
_AMBIGUOUS = ("mcf", "oxidation", "methane_fraction", "composition", "half_life", "k")
_BY_MATERIAL = ("doc", "docf", "k", "composition")
# A number on its own, and so no part of a range, a code or a reference.
_NUMBER = re.compile(
    r"(?i)(?<![\w.,/–-])(?<!table )(?<!tier )(?<!equation )(?<!section )(?<!figure )(?<!volume )(?<!chapter )"
    r"(?<!\d to )(\d+(?:[.,]\d+)?)(?: ?(%|per ?cent))?(?![.,]?\w| ?[–/-] ?\d| to \d| ?%)"
)
_MOST_YEARS, _FARTHEST = 100, 120


def proposed_parameters(filing: Filing, report: Report) -> list[Proposal]:
    found: dict[tuple, Proposal] = {}
    for at, block in enumerate(report.blocks):
        named = report.index.categories[at]
        is_placed = any(categories.is_under(code, _LANDFILLS) for code in named)
        is_elsewhere = bool(block.category) and not categories.are_related(block.category, _LANDFILLS)
        if is_elsewhere or not _PARAMETER.search(_plain(f"{block.caption} {block.text}")):
            continue
        for each in (_in_table if block.kind == "table" else _in_text)(report, at, block):
            is_waste = each.measure == "composition" and each.item and "5" in {code[0] for code in named}
            if is_placed or is_waste or each.measure not in _AMBIGUOUS:
                found.setdefault((each.measure, each.category, each.item, each.year, each.value), each)
    return [each.model_copy(update={"accepted": _is_accepted(filing, each)}) for each in found.values()]


def _is_accepted(filing: Filing, proposal: Proposal) -> bool:
    year, given = proposal.year or filing.all_years[-1], filing.with_supplied
    entries = given.entries(year, proposal.category, proposal.measure, proposal.item)
    return any(entry.file == proposal.file and math.isclose(entry.amount, proposal.value) for entry in entries)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _named(patterns: Mapping[str, str], *texts: str) -> list[str]:
    """What the first of the texts names that names any."""
    each = ([name for name, pattern in patterns.items() if re.search(pattern, text, re.I)] for text in texts)
    return next(filter(None, each), [])


def _proposals(passage: Passage, name: str, value: float, in_percent: bool, *labels: str) -> Iterator[Proposal]:
    """`labels` may name the material, the kind of site and the year; the nearest comes first."""
    if name == "half_life":
        # 2006 IPCC Guidelines, volume 5, section 3.2.3.
        name, value = "k", round(math.log(2) / value, 4) if 1 <= value <= _MOST_YEARS and not in_percent else math.nan
    elif in_percent:
        value = round(value / 100, 10)
    items = _named(words.WORDS["materials"], *labels) if name in _BY_MATERIAL else []
    # A share of two materials together is the share of neither.
    is_of_no_material = name == "composition" and len(items) != 1
    if is_of_no_material or not (0 <= value <= 1 and (value or name in ("oxidation", "composition"))):
        return
    site = _named(words.WORDS["sites"], *labels)[:1] or [_LANDFILLS]
    year = next((int(label) for label in labels if words.YEAR.fullmatch(label)), None)
    for item in items or [""]:
        figure = {"measure": name, "category": site[0], "item": item, "year": year}
        yield Proposal(**vars(passage) | figure, value=value, unit=MEASURES[name].unit)


def _in_text(report: Report, at: int, block: Block) -> Iterator[Proposal]:
    for sentence in words.sentences(block.text):
        text = _plain(sentence)
        names = list(_PARAMETER.finditer(text))
        for name, end in zip(names, [*(each.start() for each in names[1:]), len(text)], strict=False):
            numbers = [each for each in _NUMBER.finditer(text, name.end(), end) if not words.YEAR.fullmatch(each[1])]
            starts = [0 if name is names[0] else name.start(), *(each.end() for each in numbers), end]
            around = [text[start:stop] for start, stop in pairwise(starts)]
            # Either "0.15 for food and 0.4 for paper", or "food 15% and paper 40%".
            follows = bool(numbers) and bool(re.match(r"(?: ?\S+)? (?:for|para|pour)\b", around[1]))
            follows |= not _named(words.WORDS["materials"] | words.WORDS["sites"], around[0])
            for place, number in enumerate(numbers):
                figure = printed(number[1], report.file_of[at].mark)
                if figure and number.start() - max(name.end(), starts[place]) < _FARTHEST:
                    label = re.split(r"\d|;", around[place + 1])[0] if follows else around[place]
                    passage = in_text(report, at, sentence)
                    yield from _proposals(passage, str(name.lastgroup), figure.value, bool(number[2]), label)


def _in_table(report: Report, at: int, block: Block) -> Iterator[Proposal]:
    """A number's parameter is named by its row, else by its column, a row above it, or the caption."""
    headers: list[Line] = []
    section, mark, in_body = "", report.file_of[at].mark_of(block), False
    for row, line in enumerate(block.lines):
        if names_years(line) or not any(map(is_entry, line.cells)):
            if len(line.cells) == 1:
                section = _plain(line.text)
            elif names_years(line) or not in_body:
                headers, in_body = [line] if in_body else [*headers, line], False
            continue
        in_body, year = True, [cell.text for cell in line.cells[:1] if words.YEAR.fullmatch(cell.text)]
        label = _plain(" ".join(cell.text for cell in line.cells if not is_entry(cell)))
        for cell in line.cells[len(year) :]:
            if not (figure := printed(cell.text, mark)):
                continue
            heads = [_plain(text) for header in headers[::-1] for text in head_of(cell, line.cells, header)]
            titles = [label, *heads, section, _plain(block.caption)]
            named = next(
                filter(None, ([each.lastgroup for each in _PARAMETER.finditer(title)] for title in titles)), []
            )
            is_aside = re.search(r"(?i)range|uncertain|incertid|\bdry\b|\b(kt|Gg|tonnes)\b(?!.*/)", " ".join(heads))
            if named and not is_aside and (len(set(named)) == 1 or _PARAMETER.search(label)):
                has_sign = "%" in cell.text or bool(re.search(r"(?i)%|per ?cent", " ".join(titles)))
                in_percent = "%" in cell.text or (has_sign and (figure.value > 1 or named[0] == "composition"))
                passage = quoted(report, at, rows=[row])
                yield from _proposals(passage, str(named[0]), figure.value, in_percent, *year, *titles[:-1])
