"""A Word file as its reader sees it: paragraphs and rows of tables in order, with tracked changes accepted."""

import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from xml.etree.ElementTree import Element

from auditor.errors import AuditorError
from auditor.readers import archives, limits, markup, rich_text
from auditor.readers.package import Package, Relation
from auditor.readers.rich_text import Format, Run, format_of, formatted, is_on, link_suffix, plain_text, scripted

_NOTES = ("comment", "footnote", "endnote")
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_NOT_COPIED = {
    **{"object": "an embedded object", "chart": "a chart", "relIds": "a diagram", "altChunk": "an inserted document"},
    **{"blip": "a picture", "imagedata": "a picture", "contentPart": "handwriting"},
}
_UNSEEN = ("del", "moveFrom", "Fallback", "rPr", "pPr", "sdtPr")
_LINK_FIELD = re.compile(r'\s*HYPERLINK\s+"?([^"\\\s][^"]*)')
_PROMPT = re.compile(r"\s*(Click (or tap )?(here )?to enter (text|a date)|Choose an item)\.\s*")
MERGED = "(merged)"
# The bookmark by which a letter of questions names its Party.
PARTY_MARK = "_party_"
_MOST_COLUMNS = 63  # Word's own limit.
_ROMAN = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")


@dataclass
class Line:
    """A paragraph, or a row of a table."""

    text: str = ""
    style: str = ""
    label: str = ""
    """Its number or bullet in a list."""
    level: int = 0
    """Of a heading, from 1."""
    cells: list[str] = field(default_factory=list)
    table: int = 0
    """The rows of one table share this number."""
    inserted: str = ""
    """What was inserted as a tracked change, by `author`."""
    author: str = ""
    at: str = ""
    bookmarks: list[str] = field(default_factory=list)
    notes: list[tuple[str, str]] = field(default_factory=list)
    """The keys of its comments, footnotes and endnotes."""

    @property
    def labelled(self) -> str:
        return f"{self.label} {self.text}" if self.label and self.text else self.text


@dataclass
class Document:
    lines: list[Line]
    notes: dict[tuple[str, str], Line]
    """By kind and id."""
    margins: list[Line]
    """Of the headers and footers."""


def read_word(data: bytes) -> Document | None:
    """None if it is no Word file."""
    package = None
    with suppress(AuditorError):
        package = Package(archives.open_zip(io.BytesIO(data)), limits.FILE_BYTES, "Split it.")
    if not package or not package.main or not re.search(rb"<(\w+:)?document[\s>]", package.read(package.main)):
        return None

    definitions = Element("definitions")
    definitions.extend(each for root in package.trees(package.main, "styles", "numbering") for each in root)

    def part(path: str) -> tuple[_Reader, Element]:
        return _Reader(package.related(path), definitions), markup.tree(package.read(path))

    with markup.damage_reported():
        notes = {}
        for reader, root in map(part, package.parts(package.main, *(f"{kind}s" for kind in _NOTES))):
            for note in root:
                text = "\n".join(line.labelled for line in reader.lines(note)).strip()
                notes[note.tag, note.get("id", "")] = Line(text, author=note.get("author", ""), at=note.get("date", ""))
        parts = map(part, [package.main, *package.parts(package.main, "header", "footer")])
        body, *margins = (list(reader.lines(root)) for reader, root in parts)
    return Document(body, notes, [line for margin in margins for line in margin])


def _value(element: Element | None, path: str, default: str = "") -> str:
    found = None if element is None else element.find(path)
    return default if found is None else found.get("val", "1")


def _within(element: Element, tag: str) -> Iterator[Element]:
    """Rows and cells may be wrapped, as in a content control."""
    for child in element:
        yield from [child] if child.tag == tag else _within(child, tag)


@dataclass
class _Field:
    start: int
    code: str = ""
    shows_result: bool = False


class _Reader:
    """Of one part of the file."""

    def __init__(self, links: dict[str, Relation], definitions: Element) -> None:
        self.links, self.definitions = links, definitions
        self.styles = {style.get("styleId"): style for style in self.definitions.findall("style")}
        self.counters: dict[str, dict[int, int]] = {}
        self.fields: list[_Field] = []
        self.tables = 0

    def lines(self, element: Element) -> Iterator[Line]:
        bookmarks: list[str] = []
        for child in element:
            if child.tag in ("p", "tr", "altChunk") and child.find("trPr/del") is None:
                line, bookmarks = Line(bookmarks=bookmarks), []
                yield self._row(child, line) if child.tag == "tr" else self._paragraph(child, line)
            elif child.tag == "bookmarkStart":
                bookmarks.append(child.get("name", ""))
            elif child.tag != "tr" and _is_seen(child):
                self.tables += child.tag == "tbl"
                yield from self.lines(child)

    def _row(self, row: Element, line: Line) -> Line:
        line.table = table = self.tables
        line.cells = [""] * min(int(_value(row, "trPr/gridBefore", "0")), _MOST_COLUMNS)
        for cell in _within(row, "tc"):
            span = min(int(_value(cell, "tcPr/gridSpan", "1")), _MOST_COLUMNS)
            text = self._nested(cell, line)
            is_continued = text == "" and _value(cell, "tcPr/vMerge", "restart") != "restart"
            line.cells += [MERGED if is_continued else text, *[MERGED] * (span - 1)]
        self.tables = table  # A table within a cell has no rows of its own in the result.
        if set(line.cells) - {"", MERGED}:
            in_one_line = (re.sub(r"\s*\n\s*", "; ", text) for text in line.cells)
            line.text = " | ".join(in_one_line).strip() if line.cells[1:] else line.cells[0]
        return line

    def _nested(self, element: Element, line: Line) -> str:
        """The text of a cell or a text box, whose marks count for the line that holds it."""
        inner = list(self.lines(element))
        for each in inner:
            line.bookmarks += each.bookmarks
            line.notes += each.notes
            line.inserted += each.inserted
            line.author, line.at = each.author or line.author, each.at or line.at
        return "\n".join(each.labelled for each in inner).strip()

    def _lineage(self, name: str) -> list[Element]:
        """A style, and then those that it is based on."""
        found: list[Element] = []
        while (style := self.styles.get(name)) is not None and style not in found:
            found.append(style)
            name = _value(style, "basedOn")
        return found

    def _format(self, name: str) -> dict[str, str]:
        return {k: v for style in reversed(self._lineage(name)) for k, v in format_of(style.find("rPr")).items()}

    def _paragraph(self, paragraph: Element, line: Line) -> Line:
        line.style = _value(paragraph, "pPr/pStyle")
        runs: list[Run] = []
        self._add(paragraph, line, self._format(line.style), runs)
        line.text = plain_text(runs).strip()
        # The code of a field that is never closed must not swallow the rest of the file.
        self.fields = [replace(each, start=0) for each in self.fields if each.shows_result]
        formats = (paragraph, *self._lineage(line.style))
        # Word gives body text the level 9.
        line.level = (int(next(filter(None, (_value(each, "pPr/outlineLvl") for each in formats)), 9)) + 1) % 10
        numbered = (each.find("pPr/numPr") for each in formats)
        numbering = next((each for each in numbered if each is not None), None)
        if numbering is not None and paragraph.find("pPr/rPr/del") is None:
            line.label = self._label(int(_value(numbering, "numId", "0")), int(_value(numbering, "ilvl", "0")))
        return line

    def _label(self, numbering: int, depth: int) -> str:
        instance = self.definitions.find(f"num[@numId='{numbering}']")
        abstract = int(_value(instance, "abstractNumId", "-1"))
        found = self.definitions.findall(f"abstractNum[@abstractNumId='{abstract}']/lvl")
        levels = {int(level.get("ilvl", 0)): level for level in found}
        if depth not in levels or _value(levels[depth], "numFmt") == "bullet":
            return "•" if depth in levels else ""
        start = _value(instance, f"lvlOverride[@ilvl='{depth}']/startOverride") or _value(levels[depth], "start", "1")
        counts = {level: count for level, count in self.counters.get(str(numbering), {}).items() if level <= depth}
        self.counters[str(numbering)] = counts = counts | {depth: counts.get(depth, int(start) - 1) + 1}

        def numeral(level: int) -> str:
            count, kind = counts.get(level, 1), _value(levels.get(level), "numFmt")
            if kind.endswith("Letter") and 0 < count <= 26:
                text = chr(ord("a") + count - 1)
            else:
                text = "x" * (count // 10) + _ROMAN[count % 10] if kind.endswith("Roman") and count < 40 else str(count)
            return text.upper() if kind.startswith("upper") else text

        return re.sub(r"%(\d)", lambda level: numeral(int(level[1]) - 1), _value(levels[depth], "lvlText"))

    def _add(self, element: Element, line: Line, style: Format, runs: list[Run]) -> None:
        """Append the runs of an element of a paragraph."""
        tag, start = element.tag, len(runs)
        if tag == "r":
            style = {**style, **self._format(_value(element, "rPr/rStyle"))}
            style |= {k: v for properties in element.findall("rPr") for k, v in format_of(properties).items()}
        if tag == "bookmarkStart":
            line.bookmarks.append(element.get("name", ""))
        elif tag.removesuffix("Reference") in _NOTES:
            line.notes.append((tag.removesuffix("Reference"), element.get("id", "")))
        elif tag in ("fldChar", "instrText"):
            self._field(element, runs)
        elif (run := self._run(element, line, style)) is not None:
            if tag == "oMath" and plain_text(runs)[-1:].isdigit():
                runs.append(Run(" "))
            if all(each.shows_result for each in self.fields):
                runs.append(run)
        elif _is_seen(element):
            for child in element:
                self._add(child, line, style, runs)
        if tag in ("ins", "moveTo"):
            line.inserted += plain_text(runs[start:])
            line.author, line.at = element.get("author", ""), element.get("date", "")
        elif tag == "hyperlink" and (link := self.links.get(element.get("id", ""))):
            address = "#".join(filter(None, (link.target, element.get("anchor"))))
            runs.append(Run(link_suffix(plain_text(runs[start:]), address)))
        elif tag == "fldSimple":
            runs += _link_of(_Field(start, element.get("instr", "")), runs)

    def _run(self, element: Element, line: Line, style: Format) -> Run | None:
        """What an element shows, unless that lies in its children."""
        tag, whole = element.tag, {**style, "font": "", "vertAlign": "", "position": ""}
        if tag == "t":
            return formatted(element.text or "", style)
        if tag == "sym":
            return formatted(chr(int(element.get("char", "20"), 16)), {**style, "font": element.get("font", "")})
        if tag in _SIGNS:
            return formatted(_SIGNS[tag], style)
        if tag in _NOT_COPIED:
            return formatted(rich_text.not_copied(_NOT_COPIED[tag]), whole)
        if tag == "txbxContent":
            return formatted(f"\n{self._nested(element, line)}\n", whole)
        return Run(self._equation(element, line)) if tag == "oMath" else None

    def _field(self, element: Element, runs: list[Run]) -> None:
        """A field has a code, which is not shown, and then its result. A form's field holds its state instead."""
        stage = element.get("fldCharType")
        if stage == "begin":
            self.fields.append(_Field(len(runs)))
            if (box := element.find("ffData/checkBox")) is not None:
                runs.append(Run("☒" if is_on(_value(box, "checked", _value(box, "default", "0"))) else "☐"))
            if choices := element.findall("ffData/ddList/listEntry"):
                runs.append(Run(choices[int(_value(element, "ffData/ddList/result", "0"))].get("val", "")))
        elif self.fields and stage == "end":
            runs += _link_of(self.fields.pop(), runs)
        elif self.fields:
            self.fields[-1].code += element.text or ""
            self.fields[-1].shows_result |= stage == "separate"

    def _equation(self, element: Element, line: Line) -> str:
        """In one line, as it would be typed: (a+b)/c."""

        def each(name: str) -> list[str]:
            return [self._equation(child, line) for child in element.findall(name)]

        def part(name: str) -> str:
            return "".join(each(name))

        def grouped(name: str) -> str:
            text = part(name)
            return text if re.fullmatch(r"[\w.,]*|\([^()]*\)", text) else f"({text})"

        tag = element.tag
        if tag == "r":
            self._add(element, line, {}, runs := list[Run]())
            return plain_text(runs)
        if tag in ("sSub", "sSup", "sSubSup", "sPre", "nary", "limLow"):
            scripts = scripted(part("sub") + part("lim"), rich_text.LOWERED) + scripted(part("sup"), rich_text.RAISED)
            if tag == "nary":
                return f"{_value(element, 'naryPr/chr', '∫')}{scripts} {grouped('e')}"
            return scripts + grouped("e") if tag == "sPre" else grouped("e") + scripts
        if tag == "f":
            return f"{grouped('num')}/{grouped('den')}"
        if tag == "rad":
            return f"{scripted(part('deg'), rich_text.RAISED)}√{grouped('e')}"
        if tag == "d":
            inside = _value(element, "dPr/sepChr", "|").join(each("e"))
            return _value(element, "dPr/begChr", "(") + inside + _value(element, "dPr/endChr", ")")
        if tag in ("acc", "bar"):
            return grouped("e") + _value(element, "accPr/chr", "\u0302" if tag == "acc" else "\u0305")
        children = [child for child in element if _is_seen(child) and not child.tag.endswith("Pr")]
        texts = [self._equation(child, line) for child in children]
        if children[1:]:
            texts = [f"({text})" if child.tag == "f" else text for child, text in zip(children, texts, strict=True)]
        return {"func": " ", "eqArr": "; ", "m": "; ", "mr": ", "}.get(tag, "").join(texts)


def _is_seen(element: Element) -> bool:
    if element.tag != "sdt":
        return element.tag not in _UNSEEN
    # An empty content control shows a prompt. LibreOffice keeps the words, and forgets that they are one.
    return not (is_on(_value(element, "sdtPr/showingPlcHdr", "0")) or _PROMPT.fullmatch("".join(element.itertext())))


def _link_of(ended: _Field, runs: list[Run]) -> list[Run]:
    link = _LINK_FIELD.match(ended.code)
    return [Run(link_suffix(plain_text(runs[ended.start :]), link[1].strip()))] if link else []
