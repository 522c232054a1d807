"""The passages of the report that bear on a finding. They are quoted, and change nothing else."""

import re
from collections.abc import Iterable, Sequence

from auditor.engine.result import Finding, Passage
from auditor.facts import categories, measures
from auditor.readers.report import Report, words
from auditor.readers.report.blocks import Block
from auditor.readers.report.index import any_of, category_word
from auditor.readers.report.tables import names_years

MOST = 3
_SHORTEST, _LONGEST, _MOST_ROWS, _MOST_WEIGHED = 60, 900, 3, 60
# A finding on so few years is about an event, which a passage on those years may explain.
_FEW_YEARS = 5


def cited(report: Report, block: int, line: int = 0, text: str = "") -> Passage:
    own = report.blocks[block]
    return Passage(
        file=report.file_of[block].name, page=own.lines[line].page, section=own.heading, text=text, block=block
    )


def quoted(report: Report, block: int, phrases: Iterable[str] = (), rows: Sequence[int] = ()) -> Passage:
    """A paragraph is quoted whole unless it is very long; a table by its caption, its header and the rows that fit.

    `rows` are the rows, or the sentences, to choose from.
    """
    own, wanted = report.blocks[block], [phrase.lower() for phrase in phrases if phrase]

    def fit(text: str) -> int:
        return sum(phrase in text.lower() for phrase in wanted)

    if own.kind == "table":
        body = range(1, len(own.lines)) or range(1)
        rows = sorted(rows) or sorted(sorted(body, key=lambda at: -fit(own.lines[at].text))[:_MOST_ROWS])
        header = next((at for at in range(rows[0], 0, -1) if names_years(own.lines[at])), 0)
        lines = [own.caption, *(own.lines[at].text for at in dict.fromkeys([header, *rows]))]
        return cited(report, block, rows[0], "\n".join(filter(None, lines))).model_copy(update={"rows": tuple(rows)})
    if len(own.text) <= _LONGEST:
        return cited(report, block, text=own.text)
    parts = words.sentences(own.text)
    first = max(rows or range(len(parts)), key=lambda at: fit(parts[at]))
    text = " ".join(parts[first : first + 3])[: 2 * _LONGEST]
    return in_text(report, block, text).model_copy(update={"text": _with_omissions(text, own.text)})


def _with_omissions(part: str, whole: str) -> str:
    return f"{'' if whole.startswith(part) else '… '}{part}{'' if whole.endswith(part) else ' …'}"


def in_text(report: Report, block: int, sentence: str) -> Passage:
    """With the page on which the sentence begins."""
    own, line = report.blocks[block], 0
    start = own.text.find(sentence)
    while (start := start - len(own.lines[line].text) - 1) >= 0:
        line += 1
    return cited(report, block, line, sentence)


def search(report: Report, asked: str, most: int) -> list[Passage]:
    """Every word must occur. Words in quotation marks must occur together."""
    phrases = [phrase.strip('"') for phrase in re.findall(r'"[^"]+"|\S+', asked) if re.search(r"[^\W_]", phrase)]
    query = " AND ".join(f"text: {any_of([phrase])}" for phrase in phrases)
    return [quoted(report, block, phrases) for block, _ in report.index.find(query, most)] if query else []


def passages_for(report: Report, finding: Finding) -> list[Passage]:
    about = next((name for name in words.WORDS["rules"] if name in finding.rule), None)
    quantity = words.WORDS["rules"].get(about) or words.WORDS["measures"].get(finding.measure, [])
    quantity = quantity if about else [measures.MEASURES[finding.measure].label, *quantity]
    query = f"category: {category_word(categories.main_category(finding.category))} AND text: {any_of(quantity)}"
    item, weighed = finding.item.rpartition(categories.ITEM_SEPARATOR)[2].lower(), {}
    for at, score in report.index.find(query, _MOST_WEIGHED):
        block = report.blocks[at]
        if block.kind == "heading" or len(block.text) < _SHORTEST or not _fits_years_and_gas(block, finding):
            continue
        in_section = categories.is_under(block.category, categories.main_category(finding.category))
        parts = [line.text for line in block.lines] if block.kind == "table" else words.sentences(block.text)
        named = [{code for _, code in words.categories_in(part, block.category)} for part in parts]
        own = [n for n, codes in enumerate(named) if any(_bears_on(code, finding.category) for code in codes)]
        telling = [n for n, part in enumerate(parts) if any(word.lower() in part.lower() for word in quantity)]
        if in_section and _bears_on(block.category, finding.category):
            # Here a sentence or row is about the section's category, unless it names another.
            chosen = [n for n in telling if n in own or not any("." in code for code in named[n])] or own
        else:
            is_in_caption = any(word.lower() in block.caption.lower() for word in quantity)
            chosen = [n for n in own if n in telling or is_in_caption]
        if chosen or (in_section and _bears_on(block.category, finding.category) and not any(named)):
            text = f"{block.caption} {block.text}".lower()
            is_dated = len(finding.years) <= _FEW_YEARS and any(str(year) in text for year in finding.years)
            is_exact = any(finding.category in codes for codes in (*named, {block.category}))
            signs = (in_section, is_dated, is_exact, block.kind == "paragraph", bool(item) and item in text)
            weighed[at] = sum(signs), score, chosen[:_MOST_ROWS]
    best = sorted(weighed, key=weighed.__getitem__, reverse=True)[:MOST]
    phrases = [*quantity, item, finding.gas, *map(str, finding.years[-3:])]
    return [quoted(report, at, phrases, weighed[at][2]) for at in best]


def _bears_on(code: str, category: str) -> bool:
    """A whole sector is too wide to bear on one of its categories."""
    return categories.are_related(code, category) and ("." in code or code == category)


def _fits_years_and_gas(block: Block, finding: Finding) -> bool:
    """A passage that names no year, or no gas, may hold for all."""
    text = f"{block.caption} {block.text}"
    years, gases = words.years_in(text), words.gases_in(text)
    return not (years and years.isdisjoint(finding.years)) and not (finding.gas and gases and finding.gas not in gases)
