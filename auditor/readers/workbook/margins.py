"""All that a waste sheet holds besides its figures: the documentation box, comments, and what has no place."""

import re

from auditor.errors import AuditorError
from auditor.facts.keys import parse_keys
from auditor.readers.grids.sheet import Position, address
from auditor.readers.labels import plain, show
from auditor.readers.workbook.layout import Frame, is_figure
from auditor.readers.workbook.page import Meaning, Page
from auditor.readers.workbook.waste_rows import is_heading
from auditor.yaml_files import load_beside

_BOX = "documentation box"
_PATTERNS = {name: "|".join(patterns) for name, patterns in load_beside(__file__).items()}
_NOTE = re.compile(_PATTERNS["notes"], re.IGNORECASE)
# How the lines of the template's instructions start; the CRT breaks them over several rows.
_INSTRUCTION = re.compile(rf"\W*({_PATTERNS['instructions']})")
# The other sectors' templates have many more.
_ANY_INSTRUCTION = re.compile(
    rf"{_INSTRUCTION.pattern}|•|\([a-c]\) |references should point|use this documentation box|if any additional"
)
# The CRF repeats the box's name in each of its rows, and lists the codes of categories on which nothing is said.
_NOTHING_SAID = re.compile(r"(?m)^(\d\.[^:\n]{0,40}:|Documena?t?ion box)\s*$\n?")


def read_margins(page: Page, frame: Frame, category: str) -> None:
    cells = {(row, column): content for row, column, content in page.sheet.filled() if (row, column) not in page.placed}
    cells = {cell: text for cell, text in cells.items() if cell[0] not in page.passed_over or cell[1] >= frame.right}
    _read_documentation(page, cells, frame, category)
    template = {(label.row, frame.left) for label in frame.labels if is_heading(label)}
    for cell, content in cells.items():
        if cell in template or _is_template(page, cell, content, frame, template):
            template.add(cell)
        else:
            page.say(cell, Meaning(category, f"{page.sheet.name}!{address(*cell)}", "unrecognised"), show(content))
    read_comments(page, category)


def read_box(page: Page, frame: Frame, category: str, whole_template: bool = False) -> None:
    """The documentation box alone, for a table of another sector."""
    cells: dict[Position, object] = {(row, column): text for row, column, text in page.sheet.filled(frame.bottom)}
    if whole_template:
        cells = {
            cell: _NOTHING_SAID.sub("", show(text))
            for cell, text in cells.items()
            if cell[1] < frame.right and not is_figure(text)
        }
    _read_documentation(page, cells, frame, category, _ANY_INSTRUCTION if whole_template else _INSTRUCTION)


def read_comments(page: Page, category: str) -> None:
    try:
        comments = page.sheet.comments()
    except AuditorError as error:
        page.notify("warning", f"The sheet's comments were not read. {error.cause}", error.remedy)
        return
    if unplaced := {address(*cell): cell for cell in comments if cell not in page.placed}:
        page.placed |= {unplaced[fact.cell]: Meaning._make(fact[4:8]) for fact in page.facts if fact.cell in unplaced}
    for cell, text in comments.items():
        about = page.placed.get(cell, Meaning(category))
        item = f"{page.sheet.name}!{address(*cell)} {about.measure}".strip()
        page.say(cell, Meaning(about.category, item, "comment", about.gas), text)


def _is_template(page: Page, cell: Position, content: object, frame: Frame, template: set[Position]) -> bool:
    row, column = cell
    if is_figure(content):
        return row < frame.top and show(content).removesuffix(".0") in (
            str(page.edition.year),
            str(page.edition.submission),
        )
    if row < frame.top or (row < frame.first_row and column < frame.right):
        return True
    if row < frame.bottom and column < frame.right:
        return False
    # A footnote may run on in the next row.
    runs_on = (row - 1, column) in template and len(show(page.sheet.at(row - 1, column))) > 60
    return runs_on or bool(_NOTE.match(show(content)))


def _read_documentation(
    page: Page, cells: dict[Position, object], frame: Frame, category: str, instruction: re.Pattern[str] = _INSTRUCTION
) -> None:
    """Take the box out of `cells`. What is not the template's instruction is the Party's."""
    start = next(
        (cell for cell, text in cells.items() if cell[0] >= frame.bottom and plain(text).startswith(_BOX)), None
    )
    if start is None:
        return
    own: dict[Position, str] = {}
    unfinished = None
    for cell in [cell for cell in cells if cell[0] >= start[0] and start[1] <= cell[1] < frame.right]:
        if is_figure(cells[cell]) and not parse_keys(show(cells[cell])):
            continue
        content = cells.pop(cell)
        text = re.sub(rf"^{_BOX}\s*:?\s*", "", show(content), flags=re.IGNORECASE)
        if instruction.match(plain(text)) or unfinished == (cell[0] - 1, cell[1]):
            runs_on = not text.endswith((".", ":", ";", ")"))
            unfinished = cell if runs_on else None
        elif text:
            own[cell] = text
    if own:
        page.say(next(iter(own)), Meaning(category, "", "documentation"), "\n".join(dict.fromkeys(own.values())))
