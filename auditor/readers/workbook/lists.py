"""Tables 7 and 9 and the second sheet of Table 6.B, which list entries instead of filling a grid."""

import re
from collections.abc import Iterator
from functools import lru_cache

from auditor.facts.categories import MEMO, NATIONAL, children, is_under
from auditor.facts.measures import FRACTION, GASES
from auditor.readers.grids.sheet import address
from auditor.readers.labels import mended, plain, show, tidy
from auditor.readers.workbook.category_labels import by_whole_code, explained_categories, gas_named, split_code
from auditor.readers.workbook.layout import Frame, Label, is_figure
from auditor.readers.workbook.margins import read_comments
from auditor.readers.workbook.page import Meaning, Page, quoted
from auditor.readers.workbook.sector_layouts import described
from auditor.readers.workbook.waste_rows import fits, known_category
from auditor.wording import listing
from auditor.yaml_files import load_beside

_CRITERIA = {"l": "L", "t": "T"}
_MARKS = re.compile(r"\b[lt]$|^key category (ex|in)cluding( lulucf)?$")
_SCOPES = (("including", "with"), ("excluding", "without"))
_SECTOR_ALONE = r"(\d\.? )?(energy|industrial processes.{0,20}|ippu|agriculture|lulucf|land use, .{0,40})"
_MARKED, _LONGEST_MARK = ("x", "yes", "true", "1"), 5
_UNMARKED = ("", "no", "-", "–", "0", "false", "na")
_WASTE_CODE = re.compile(r"(?<![\w.])5\.?([A-F])(?![A-Za-z])((?:\.?\d)?(?:\.?(?:\d|[ivx]+|[a-c])(?![a-z]))*)")
_SECTIONS = {"sources and sinks not estimated": "NE", "sources and sinks reported elsewhere": "IE"}
_HEADINGS: dict[str, str] = load_beside(__file__)


def read_key_categories(page: Page, frame: Frame, of_waste: bool = True) -> None:
    headings = {column: texts[-1] for column, texts in frame.headings.items()}
    gas_column = next((column for column, text in headings.items() if text == "gas"), frame.left + 1)
    known = (column for column, texts in frame.headings.items() if _MARKS.search(" ".join(texts)))
    # Of a column and its copy, the first.
    marks = sorted({" ".join(frame.headings[column][-2:]): column for column in sorted(known, reverse=True)}.values())
    if missing := [name for name in ("Gas", "L", "T") if name.lower() not in headings.values()]:
        page.changed(f"No column was found for {listing(missing)}.")

    def marked(row: int) -> list[int]:
        entries = {column: plain(page.sheet.at(row, column)) for column in marks}
        for column, text in entries.items():
            if text not in _UNMARKED and text not in _MARKED:
                cell, reading = (row, column), "read as a mark" if len(text) <= _LONGEST_MARK else "passed over"
                page.changed(f"{address(*cell)} ({quoted(page.sheet.at(*cell))}) was {reading}.", cell, "note")
        return [column for column, text in entries.items() if text not in _UNMARKED and len(text) <= _LONGEST_MARK]

    if not any(marked(label.row) for label in frame.labels):
        return
    seen = set()
    scopes = {column: word for column in marks for sign, word in _SCOPES if sign in " ".join(frame.headings[column])}
    for label in frame.labels:
        category, item = _key_category(label, of_waste)
        # A label with nothing beside it is a note.
        if category and any(_shown(page, label.row, at) for at in frame.columns):
            columns, named = marked(label.row), _shown(page, label.row, gas_column)
            criteria = [_CRITERIA[headings[column]] for column in columns if headings[column] in _CRITERIA]
            scope = " and ".join(sorted(scopes[column] for column in columns if column in scopes))
            for gas in _gases(named) if of_waste or not gas_named(named) else [gas_named(named)]:
                meaning = Meaning(category, item, "key_category", gas)
                if meaning not in seen:
                    seen.add(meaning)
                    cell = (label.row, (columns or marks)[0])
                    text = ",".join(criteria) or ("yes" if columns else "no")
                    page.say(cell, meaning, text, typed=show(page.sheet.at(*cell)))
                    if scope and not of_waste:
                        meaning = meaning._replace(measure="key_category_scope")
                        page.say((label.row, columns[-1]), meaning, f"{scope} LULUCF")
    for row, column, text in page.sheet.filled(0, frame.top):
        if not of_waste and plain(text).startswith("threshold"):
            page.read((row, column + 1), Meaning(NATIONAL, "", "key_category_threshold"), FRACTION)


@lru_cache(maxsize=1024)
def _key_category(label: Label, of_waste: bool) -> tuple[str, str]:
    if of_waste:
        return _category(code) if (code := _WASTE_CODE.match(label.text)) else "", ""
    matches = ((re.match(pattern, label.plain), item) for pattern, item in described()["key_category_items"].items())
    category = by_whole_code(split_code(re.sub(r"^4\([iv]+\)\.?", "4. ", label.plain))[0])
    return category, next((match.expand(item) for match, item in matches if match), "")


def read_explanations(page: Page, frame: Frame, of_waste: bool = True) -> None:
    counts = dict.fromkeys(_SECTIONS.values(), 0)
    for key, row, columns, gases in _entries(page, frame, of_waste):
        texts = {name: _shown(page, row, column) for name, column in columns.items()}
        wording = texts["category"]
        in_waste_sector = "waste" in texts.get("sector", "").lower()
        # Some Parties put the sector where the IE section asks for the category, and the category next to it.
        if re.fullmatch(r"(5\.? )?waste", plain(wording)):
            in_waste_sector = True
            if key == "IE":
                wording = show(page.sheet.at(row, columns["category"] + 1)) or wording
        named = _categories(wording) or (["5"] if in_waste_sector else [])
        if not of_waste:
            if key == "IE" and re.fullmatch(_SECTOR_ALONE, plain(wording)):
                wording = show(page.sheet.at(row, columns["category"] + 1)) or wording
            named = [] if named else explained_categories(texts.get("sector", ""), wording)
            gases = [gas_named(_shown(page, row, frame.left))] if gases == [""] else gases
        counts[key] += bool(named)
        for category in named:
            for gas in gases:
                meaning = Meaning(category, f"{key} {counts[key]}", "explanation", gas)
                page.say((row, columns["reason"]), meaning, texts["reason"], typed=tidy(mended(wording)))
                if texts.get("allocation"):
                    page.say((row, columns["allocation"]), meaning._replace(measure="allocation"), texts["allocation"])


def read_additional_information(page: Page, frame: Frame) -> None:
    """No rule uses these entries, so each is kept as text, under its label and the heading above it."""
    headings: dict[int, str] = {}
    for row, column, content in page.sheet.filled(frame.top):
        text = " ".join(show(content).split())
        if is_figure(content):
            item = f"{address(row, column)} {show(page.sheet.at(row, frame.left))} {headings.get(column, '')}"
            page.say((row, column), Meaning("5.D", item.strip(), "additional_information"), text)
        else:
            headings[column] = f"{headings.get(column, '')} {text}" if text.startswith("(") else text
    read_comments(page, "5.D")


def _entries(page: Page, frame: Frame, of_waste: bool) -> Iterator[tuple[str, int, dict[str, int], list[str]]]:
    """Each row of the two sections, with its section's key and columns. A gas holds until the next is named."""
    key, gases = "", [""]
    columns: dict[str, int] = {}
    for row in range(frame.top, frame.bottom):
        first = plain(page.sheet.at(row, frame.left))
        if section := next((key for start, key in _SECTIONS.items() if first.startswith(start)), None):
            key, columns, gases = section, {}, [""]
        elif first == _HEADINGS["gas"]:
            columns = _columns(page, row, key)
        elif {"category", "reason"} <= columns.keys():
            gases = _gases(first) if first and any(page.sheet.rows[row][frame.left + 1 :]) else gases
            if _may_be_waste(page.sheet.rows[row]) or not of_waste:
                yield key, row, columns, gases
        elif not columns and _WASTE_CODE.search(" ".join(map(show, page.sheet.rows[row][frame.left + 1 :]))):
            page.changed(f'The {key} entries were not read, as no header with "GHG" stands above them.', gap_in="5")


def _columns(page: Page, row: int, key: str) -> dict[str, int]:
    """Of the headings that start alike, the template's is the shortest, and stands left of its copy."""
    texts = sorted(enumerate(map(plain, page.sheet.rows[row])), key=lambda cell: (len(cell[1]), cell[0]), reverse=True)
    columns = {name: at for name, start in _HEADINGS.items() for at, text in texts if text.startswith(start)}
    needed = ("category", "reason", *(["allocation"] if key == "IE" else []))
    if missing := [f'"{_HEADINGS[name]}"' for name in needed if name not in columns]:
        page.changed(f"The {key} entries have no column {listing(missing)}.", (row, columns["gas"]), gap_in="5")
    return columns


def _shown(page: Page, row: int, column: int) -> str:
    """The cell's text, or that of the cell above that is merged over it."""
    if (content := page.sheet.at(row, column)) == "":
        tops = (rows.start for rows, columns in page.sheet.merged() if row in rows and column == columns.start)
        content = page.sheet.at(next(tops, row), column)
    return show(content)


def _may_be_waste(contents: list[object]) -> bool:
    return any(isinstance(text, str) and ("5" in text or "aste" in text.lower()) for text in contents)


def _gases(content: object) -> list[str]:
    words = re.findall(r"\w+", plain(content))
    return [gas for gas in GASES if gas.lower() in words] or [""]


def _category(code: re.Match[str]) -> str:
    return known_category(".".join(["5", code[1], *re.findall(r"\d|[ivx]+|[a-c]", code[2])]))


def _categories(wording: str) -> list[str]:
    """The deepest categories that an entry names. The CRF writes a path, whose last steps may lack a code."""
    named = []
    for line in wording.splitlines():
        if re.match(r"\s*[1-46](\.|\(|[A-H]\d)", line):
            continue
        named += _by_wording(line)
        for code in _WASTE_CODE.finditer(line):
            category = _category(code)
            for step in line[code.end() :].split("/")[1:2]:
                category = next((child for child in children(category) if fits(child, plain(step))), category)
            named.append(category)
    named = list(dict.fromkeys(named))
    return [one for one in named if not any(other != one and is_under(other, one) for other in named)]


def _by_wording(line: str) -> list[str]:
    """The CRT of 2025 writes a path with no codes: "Sectors/Totals > Waste > Solid waste disposal"."""
    steps = [step for step in map(plain, line.split(">")) if step not in ("sectors/totals", "memo items")]
    if len(steps) < 2 or not fits("5", steps[0]):
        return []
    category = "5"
    for step in steps[1:]:
        below = (*children(category), *(MEMO if category == "5" else ()))
        if not (child := next((code for code in below if fits(code, step)), None)):
            break
        category = child
    return [category]
