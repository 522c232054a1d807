"""What the Word files share: the page, the styles, and tables. Text stays text."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple
from xml.sax.saxutils import escape

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Cm, Pt, RGBColor

from auditor.bundled import PROGRAM
from auditor.render.backups import sealed
from auditor.wording import replace_control_characters, subscripts

NAVY, _GREY = RGBColor(0x17, 0x40, 0x5C), RGBColor(0x59, 0x59, 0x59)
SMALL, FIGURE = "Detail", "Figure"
_TWIPS_A_CM = 567
_MARKED = '<w:shd w:val="clear" w:color="auto" w:fill="FFF3C4"/>'
_BREAKS = {"\n": "<w:br/>", "\t": "<w:tab/>"}


class Text(NamedTuple):
    """A paragraph in a cell."""

    words: str
    bold: bool = False
    small: bool = False
    marked: bool = False
    bookmark: str = ""


Content = str | Text | Sequence[str | Text]


def blank(title: str, landscape: bool = False) -> Document:
    document = docx.Document()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = replace_control_characters(title)[:250], "", ""
    properties.created = properties.modified = datetime(2000, 1, 1)
    page = document.sections[0]
    page.page_width, page.page_height = (Cm(29.7), Cm(21)) if landscape else (Cm(21), Cm(29.7))
    page.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Cm(1.8 if landscape else 2.2)
    _set_styles(document, {SMALL: 7.5, FIGURE: 8.5} if landscape else {SMALL: 9, FIGURE: 9})
    footer = page.footer.paragraphs[0]
    footer.style = document.styles[SMALL]
    footer.add_run(replace_control_characters(f"{title} · {PROGRAM} · page "))
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    return document


def _set_styles(document: Document, sizes: Mapping[str, float]) -> None:
    normal = document.styles["Normal"]
    normal.font.name, normal.font.size = "Calibri", Pt(11)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(5), 1.05
    for name, points in sizes.items():
        style = document.styles.add_style(name, normal.type)
        style.base_style, style.font.size = normal, Pt(points)
        style.paragraph_format.space_before = style.paragraph_format.space_after = Pt(2)
    document.styles[SMALL].font.color.rgb = _GREY


def to_bytes(document: Document) -> bytes:
    packed = io.BytesIO()
    document.save(packed)
    return sealed(packed.getvalue())


class Writer:
    """Appends to a document as XML, which is many times quicker than python-docx's cells and styles by name."""

    def __init__(self, document: Document) -> None:
        self.document, self._bookmarks = document, 0

    def paragraph(self, words: str | Text, style: str = "Normal", keep: bool = False, new_page: bool = False) -> None:
        """`style` is a style's id, such as Heading1. With `keep`, it stays on the page of what follows."""
        settings = _switches(keepNext=keep, pageBreakBefore=new_page)
        self._append(self._paragraph(Text(subscripts(words)) if isinstance(words, str) else words, style, settings))

    def table(
        self, widths: Mapping[str, float], rows: Iterable[Sequence[Content]], numbers: int = 0, height: float = 0
    ) -> None:
        """`widths` are in cm, by heading. The last `numbers` columns align right. Rows of a `height` stay together."""
        twips = [round(width * _TWIPS_A_CM) for width in widths.values()]

        def row(cells: Sequence[Content], is_head: bool = False) -> str:
            shade = '<w:shd w:val="clear" w:color="auto" w:fill="DDE6EC"/>' if is_head else ""
            keep = _switches(keepNext=is_head or bool(height))
            tall = f'<w:trHeight w:val="{round(height * _TWIPS_A_CM)}"/>' if height and not is_head else ""
            parts = [f"<w:tr><w:trPr><w:cantSplit/>{tall}{_switches(tblHeader=is_head)}</w:trPr>"]
            for at, (cell, width) in enumerate(zip(cells, twips, strict=True)):
                settings = keep + ('<w:jc w:val="right"/>' if at >= len(twips) - numbers else "")
                texts = [self._paragraph(text, SMALL if text.small else FIGURE, settings) for text in paragraphs(cell)]
                parts += [f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shade}</w:tcPr>', *texts, "</w:tc>"]
            return "".join([*parts, "</w:tr>"])

        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
        look = f'<w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(twips)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        body = row([Text(subscripts(head), bold=True) for head in widths], True) + "".join(map(row, rows))
        self._append(f"<w:tbl><w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>")
        self.paragraph("", SMALL)

    def _paragraph(self, text: Text, style: str, settings: str) -> str:
        words = escape(replace_control_characters(text.words))
        for sign, element in _BREAKS.items():
            words = words.replace(sign, f'</w:t>{element}<w:t xml:space="preserve">')
        look = _switches(b=text.bold) + (_MARKED if text.marked else "")
        run = f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{words}</w:t></w:r>'
        if text.bookmark:
            self._bookmarks += 1
            serial, name = self._bookmarks, escape(replace_control_characters(text.bookmark), {'"': "&quot;"})
            run = f'<w:bookmarkStart w:id="{serial}" w:name="{name}"/>{run}<w:bookmarkEnd w:id="{serial}"/>'
        return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{settings}</w:pPr>{run}</w:p>'

    def _append(self, xml: str) -> None:
        # The body ends with the settings of its section.
        self.document.element.body[-1].addprevious(parse_xml(f"<w:body {nsdecls('w')}>{xml}</w:body>")[0])


def _switches(**settings: bool) -> str:
    return "".join(f"<w:{name}/>" for name, is_on in settings.items() if is_on)


def with_minus_signs(text: str) -> str:
    """Word ends a line after a hyphen, which leaves a fall looking like a rise."""
    return re.sub(r"(?<![^\s(])-(?=\d)", "\N{MINUS SIGN}", text)


def paragraphs(cell: Content) -> list[Text]:
    parts = [cell] if isinstance(cell, str | Text) else cell
    texts = (Text(subscripts(part)) if isinstance(part, str) else part for part in parts)
    return [text for text in texts if text.words] or [Text("")]
