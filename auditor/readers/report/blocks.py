"""A report as headings, paragraphs and tables, each with its heading and its category."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from auditor.facts import categories
from auditor.facts.records import Record
from auditor.readers.numbers import decimal_mark
from auditor.readers.report import words

CAPTION = re.compile(r"(?i)(ta[bv]\w*|cuadro|quadro|таблица|fig\w*)\.? ?[A-Z]{0,3}[-. ]?\d")
_ENDS_SENTENCE = re.compile(r"[.:;!?。][)\"”]?$")
# A line of a table of contents, or a lone number, as on the axis of a chart.
_NO_CONTENT = re.compile(r"(?:[._…] ?){5}[\s|]*\d|^[-\d.,% ]+$")
_LONGEST_LABEL = 70


class Cell(NamedTuple):
    text: str
    # Its extent across the page; in a Word file, its column.
    left: float = 0.0
    right: float = 0.0


class Line(NamedTuple):
    """A heading, a row of a table, or as much of a paragraph as stands on one page."""

    cells: tuple[Cell, ...]
    page: int | None = None
    # The characters of its page that it covers.
    span: tuple[int, int] = (0, 0)
    # Of a heading: the lower, the higher it stands. 0 for any other line.
    level: float = 0.0

    @property
    def text(self) -> str:
        return " | ".join(cell.text for cell in self.cells)


@dataclass
class Block:
    kind: Literal["heading", "paragraph", "table"]
    lines: list[Line]
    heading: str = ""
    caption: str = ""
    # That of its section, or a narrower one that its caption names; empty if neither is known.
    category: str = ""

    @property
    def text(self) -> str:
        return ("\n" if self.kind == "table" else " ").join(line.text for line in self.lines)


class ReportFile(Record):
    name: str
    sha256: str
    pages: int | None
    # Whether it is a letter of questions that this program wrote.
    is_letter: bool
    blocks: list[Block]

    def __hash__(self) -> int:
        return hash(self.sha256)

    @cached_property
    def mark(self) -> str:
        """The decimal mark that most of its numbers show."""
        numbers = (number for block in self.blocks for number in re.findall(r"\d+([.,])\d\d?(?![\d.,])", block.text))
        return next(iter(Counter(numbers).most_common(1)), (".",))[0]

    def mark_of(self, block: Block) -> str:
        cells = (cell.text for line in block.lines for cell in line.cells[1:])
        return decimal_mark(cells) or self.mark


def blocks_of(lines: list[Line]) -> list[Block]:
    lines = [line for line in lines if not _NO_CONTENT.search(line.text)]
    blocks: list[Block] = []
    # The open headings, each with its level, its text and its category.
    above: list[tuple[float, str, str]] = [(0.0, "", "")]
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        last = blocks[-1] if blocks else Block("heading", [line])
        if line.level:
            above = [each for each in above if each[0] < line.level]
            above.append((line.level, line.text, _category(line.text, above[-1][2])))
            blocks.append(Block("heading", [line], line.text, category=above[-1][2]))
        elif _continues(last, line, following):
            last.lines.append(line)
        elif len(line.cells) > 1:
            caption = _caption([each.text if each.kind == "paragraph" else "" for each in (*blocks[-2:-1], last)])
            blocks.append(Block("table", [line], above[-1][1], caption, _category(caption, above[-1][2])))
        else:
            blocks.append(Block("paragraph", [line], above[-1][1], category=above[-1][2]))
    return blocks


def _caption(above: list[str]) -> str:
    """From the two paragraphs above a table. A line with the unit may stand between a caption and its table."""
    if CAPTION.match(above[-1]):
        return above[-1]
    if len(above[-1]) > 2 * _LONGEST_LABEL:
        return ""
    return " ".join(above).strip() if CAPTION.match(above[0]) else above[-1]


def _continues(block: Block, line: Line, following: Line | None) -> bool:
    if block.kind == "paragraph":
        # A page's end, or a wide spacing of the lines, has cut it.
        is_cut = line.page is not None and not _ENDS_SENTENCE.search(before := block.lines[-1].text)
        is_prose = is_cut and len(before) > _LONGEST_LABEL and not (CAPTION.match(before) or CAPTION.match(line.text))
        return is_cut and len(line.cells) == 1 and (line.text[0].islower() or (is_prose and line.text[0].isalnum()))
    if block.kind == "table" and len(line.cells) == 1:
        # A row that has only a label.
        is_short = len(line.text) < _LONGEST_LABEL and not CAPTION.match(line.text)
        return is_short and following is not None and len(following.cells) > 1
    return block.kind == "table"


def _category(title: str, inherited: str) -> str:
    """The narrowest category that includes all that a heading or a caption names."""
    named = [code for _, code in words.categories_in(title, inherited, is_title=True)]
    narrowest = [code for code in named if not any(code in categories.lineage(other)[1:] for other in named)]
    shared = (code for first in narrowest[:1] for code in categories.lineage(first))
    found = next((code for code in shared if all(categories.is_under(other, code) for other in narrowest)), inherited)
    return inherited if categories.is_under(inherited, found) else found
