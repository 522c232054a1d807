"""What a sheet of an .xlsx file shows besides its values: formatted text, links, comments and drawings."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from auditor.readers import markup
from auditor.readers.grids.sheet import Position, position
from auditor.readers.labels import tidy
from auditor.readers.package import Package
from auditor.readers.rich_text import Format, Run, format_of, formatted, not_copied, plain_text

_ESCAPE = re.compile(r"_x(00[01][0-9A-Fa-f])_")
_MAY_BE_FORMATTED = re.compile(rb'vertAlign|strike|Symbol|ings\b| vm="')
_LINK_FORMULA = re.compile(r'HYPERLINK\("([^"#][^"]*)"')
# For older versions of Excel, a threaded comment is also stored as a note, after a paragraph that ends in this address.
_THREAD_PREFACE = re.compile(r".*linkid=870924\s*", re.DOTALL)
_DRAWN = {"blip": "a picture", "chart": "a chart", "relIds": "a diagram"}


@markup.damage_reported()
def runs(package: Package, workbook: str, sheet: str) -> dict[Position, list[Run]]:
    paths = [sheet, *package.parts(workbook, "styles", "sharedStrings")]
    if not any(_MAY_BE_FORMATTED.search(package.read(path)) for path in paths):
        return {}
    strings = [string for root in package.trees(workbook, "sharedStrings") for string in root]
    cell_fonts: dict[str, Format] = {}
    for styles in package.trees(workbook, "styles"):
        fonts = {str(index): format_of(font) for index, font in enumerate(styles.findall("fonts/font"))}
        cell_fonts = {str(i): fonts.get(xf.get("fontId", "0"), {}) for i, xf in enumerate(styles.findall("cellXfs/xf"))}
    found = {}
    for cell in markup.tree(package.read(sheet)).iterfind("sheetData/row/c[@r]"):
        font, value = cell_fonts.get(cell.get("s", "0"), {}), cell.findtext("v", "")
        string = strings[int(value)] if cell.get("t") == "s" and value else cell.find("is")
        shown = [formatted(value, font)] if string is None else list(_runs_of(string, font))
        if cell.get("vm") and cell.get("t") == "e":
            shown = [Run(not_copied("a picture"))]
        if plain_text(shown) != (value if string is None else _unescaped("".join(each for each, _ in _texts(string)))):
            found[position(cell.attrib["r"])] = shown
    return found


def _texts(string: Element) -> Iterator[tuple[str, Element | None]]:
    yield string.findtext("t", ""), None
    yield from ((run.findtext("t", ""), run.find("rPr")) for run in string.findall("r"))


def _runs_of(string: Element, font: Format) -> Iterator[Run]:
    """A run with properties of its own inherits nothing from the font of its cell."""
    return (formatted(_unescaped(text), font if own is None else format_of(own)) for text, own in _texts(string))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)


def _first_cell(element: Element) -> Position:
    return position(element.attrib["ref"].partition(":")[0])


@markup.damage_reported()
def links(package: Package, sheet: str) -> dict[Position, str]:
    if not re.search(rb"hyperlink|HYPERLINK", xml := package.read(sheet)):
        return {}
    root, related = markup.tree(xml), package.related(sheet)
    formulas = ((cell, _LINK_FORMULA.search(cell.findtext("f", ""))) for cell in root.iterfind("sheetData/row/c[@r]"))
    found = {position(cell.attrib["r"]): link[1] for cell, link in formulas if link}
    return found | {_first_cell(link): related[link.attrib["id"]].target for link in root.iterfind("*/hyperlink[@id]")}


@markup.damage_reported()
def comments(package: Package, sheet: str) -> dict[Position, str]:
    notes, threads = {}, dict[Position, str]()
    for note in (each for root in package.trees(sheet, "comments") for each in root.iter("comment")):
        text = plain_text(run for string in note.findall("text") for run in _runs_of(string, {}))
        notes[_first_cell(note)] = _THREAD_PREFACE.sub("", text, count=1) if "linkid=" in text else text
    for post in (each for root in package.trees(sheet, "threadedComment") for each in root.iter("threadedComment")):
        threads[_first_cell(post)] = f"{threads.get(_first_cell(post), '')}\n{post.findtext('text', '')}"
    return {cell: tidy(text) for cell, text in (notes | threads).items() if tidy(text)}


@markup.damage_reported()
def drawings(package: Package, sheet: str) -> list[tuple[Position, str]]:
    found = []
    for anchor in (each for root in package.trees(sheet, "drawing") for each in root):
        lines = ["".join(text.text or "" for text in paragraph.iter("t")) for paragraph in anchor.iter("p")]
        lines += [not_copied(_DRAWN[each.tag]) for each in anchor.iter() if each.tag in _DRAWN]
        found.append((anchor, "\n".join(dict.fromkeys(lines)).strip()))
    if package.parts(sheet, "oleObject", "package"):
        embedded = markup.tree(package.read(sheet)).iter("oleObject")
        # Excel lists each object twice, once without its place.
        placed = {each.get("shapeId"): each for each in reversed(list(embedded))}
        found += [(each, not_copied("an embedded object")) for each in placed.values()]
    corners = ((each.findtext(".//from/row", "0"), each.findtext(".//from/col", "0"), text) for each, text in found)
    return [((int(row), int(column)), text) for row, column, text in corners if text]
