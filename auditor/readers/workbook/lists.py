"""Tables 7 and 9, which list entries instead of filling a grid."""

import re
from collections.abc import Iterator

from auditor.facts.categories import MEMO, children, is_under
from auditor.facts.measures import GASES
from auditor.readers.labels import mended, plain, show, tidy
from auditor.readers.workbook.layout import Frame
from auditor.readers.workbook.parser import Meaning, Page
from auditor.readers.workbook.waste_rows import fits, known_category

KEY_CATEGORIES_CORNER = "key categories of emissions"
EXPLANATIONS_CORNER = "sources and sinks not estimated"
_CRITERIA = {"l": "L", "t": "T"}
_UNMARKED = ("", "no", "-", "–", "0", "false", "na")
_WASTE_CODE = re.compile(r"(?<![\w.])5\.?([A-F])(?![A-Za-z])((?:\.?\d)?(?:\.?(?:\d|[ivx]+|[a-c])(?![a-z]))*)")
_SECTIONS = {EXPLANATIONS_CORNER: "NE", "sources and sinks reported elsewhere": "IE"}
_HEADINGS = {
    "gas": "ghg",
    "sector": "sector",
    "category": "source/sink category",
    "allocation": "allocation used",
    "reason": "explanation",
}


def read_key_categories(page: Page, frame: Frame) -> None:
    headings = {column: texts[-1] for column, texts in frame.headings.items()}
    gas_column = next((column for column, text in headings.items() if text == "gas"), frame.left + 1)
    marks = [column for column in headings if column > gas_column]

    def marked(row: int) -> list[int]:
        return [column for column in marks if plain(page.sheet.at(row, column)) not in _UNMARKED]

    if not any(marked(label.row) for label in frame.labels):
        return
    seen = set()
    for label in frame.labels:
        if code := _WASTE_CODE.match(label.text):
            columns = marked(label.row)
            criteria = [_CRITERIA[headings[column]] for column in columns if headings[column] in _CRITERIA]
            for gas in _gases(page.sheet.at(label.row, gas_column)):
                meaning = Meaning(_category(code), "", "key_category", gas)
                if meaning not in seen:
                    seen.add(meaning)
                    cell = (label.row, (columns or marks)[0])
                    text = ",".join(criteria) or ("yes" if columns else "no")
                    page.say(cell, meaning, text, typed=show(page.sheet.at(*cell)))


def read_explanations(page: Page, frame: Frame) -> None:
    counts = dict.fromkeys(_SECTIONS.values(), 0)
    for key, row, columns, gases in _entries(page, frame):
        texts = {name: show(page.sheet.at(row, column)) for name, column in columns.items()}
        wording = texts["category"]
        in_waste_sector = "waste" in texts.get("sector", "").lower()
        # Some Parties put the sector where the IE section asks for the category, and the category next to it.
        if re.fullmatch(r"(5\.? )?waste", plain(wording)):
            in_waste_sector = True
            if key == "IE":
                wording = show(page.sheet.at(row, columns["category"] + 1)) or wording
        named = _categories(wording) or (["5"] if in_waste_sector else [])
        counts[key] += bool(named)
        for category in named:
            for gas in gases:
                meaning = Meaning(category, f"{key} {counts[key]}", "explanation", gas)
                page.say((row, columns["reason"]), meaning, texts["reason"], typed=tidy(mended(wording)))
                if texts.get("allocation"):
                    page.say((row, columns["allocation"]), meaning._replace(measure="allocation"), texts["allocation"])


def _entries(page: Page, frame: Frame) -> Iterator[tuple[str, int, dict[str, int], list[str]]]:
    """Each row of the two sections, with its section's key and columns. A gas holds until the next is named."""
    key, gases = "", [""]
    columns: dict[str, int] = {}
    for row in range(frame.top, frame.bottom):
        first = plain(page.sheet.at(row, frame.left))
        if section := next((key for start, key in _SECTIONS.items() if first.startswith(start)), None):
            key, columns, gases = section, {}, [""]
        elif first == _HEADINGS["gas"]:
            texts = list(enumerate(map(plain, page.sheet.rows[row])))[::-1]
            columns = {name: at for name, start in _HEADINGS.items() for at, text in texts if text.startswith(start)}
        elif {"category", "reason"} <= columns.keys():
            gases = _gases(first) if first else gases
            if _may_be_waste(page.sheet.rows[row]):
                yield key, row, columns, gases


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
