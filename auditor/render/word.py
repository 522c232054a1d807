"""What the Word files share: the page, the styles, and tables. Text stays text."""

import io
import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple
from xml.sax.saxutils import escape, quoteattr

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Cm

from auditor.bundled import PROGRAM
from auditor.render.backups import sealed
from auditor.wording import replace_control_characters, subscripts

SMALL, HEADING, SUBHEADING = "Detail", "heading 1", "heading 2"
_STYLES = Path(__file__).with_name("word_styles.xml")
_MARKED = '<w:shd w:val="clear" w:color="auto" w:fill="FFF3C4"/>'
_BREAKS = {"\n": "<w:br/>", "\t": "<w:tab/>"}


class Text(NamedTuple):
    """A paragraph whose words stay exactly as they are. A plain string gets subscripts and minus signs."""

    words: str
    bold: bool = False
    small: bool = False
    marked: bool = False
    label: str = ""
    """What stands before the words, in bold."""


Content = str | Text | Sequence[str | Text]


def blank(title: str, landscape: bool = False, template: bytes = b"") -> Document:
    """A template keeps its page, its text, its headers and footers, and its styles."""
    document = docx.Document(_as_document(template) if template else None)
    properties, styles = document.core_properties, document.styles.element
    properties.title, properties.author, properties.comments = replace_control_characters(title)[:250], "", ""
    properties.created = properties.modified = datetime(2000, 1, 1)
    properties.last_modified_by = ""
    present = {(style.name_val or "").lower(): style for style in styles.style_lst}
    for style in parse_xml(_STYLES.read_bytes()).style_lst:
        if (own := present.setdefault(style.name_val.lower(), style)) is style:
            # In another language, the same style has another id.
            style.basedOn_val = style.basedOn_val and present["normal"].styleId
            styles.append(style)
        elif not template:
            styles.replace(own, style)
    if not template:
        page = document.sections[0]
        page.page_width, page.page_height = (Cm(29.7), Cm(21)) if landscape else (Cm(21), Cm(29.7))
        page.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
        page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Cm(1.8 if landscape else 2.2)
        footer = page.footer.paragraphs[0]
        footer.style = document.styles[SMALL]
        footer.add_run(replace_control_characters(f"{title} · {PROGRAM} · page "))
        footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    return document


def _as_document(template: bytes) -> io.BytesIO:
    """A .dotx differs from a .docx only in the type that it states."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(template)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"ml.template.main+xml", b"ml.document.main+xml"))
    return packed


def to_bytes(document: Document) -> bytes:
    packed = io.BytesIO()
    document.save(packed)
    return sealed(packed.getvalue())


class Writer:
    """Appends to a document as XML, which is many times quicker than python-docx's cells and styles by name."""

    def __init__(self, document: Document) -> None:
        self.document, self._body = document, document.element.body
        self._body.get_or_add_sectPr()
        self._styles = {(each.name_val or "").lower(): each.styleId for each in document.styles.element.style_lst}
        self.bookmarks = max(map(int, self._body.xpath("//w:bookmarkStart/@w:id")), default=0)

    def paragraph(self, words: str | Text, style: str = "Normal", keep: bool = False, new_page: bool = False) -> Any:
        """`style` is a style's name. With `keep`, it stays on the page of what follows."""
        settings = _switches(keepNext=keep, pageBreakBefore=new_page)
        return self._append(self._paragraph(Text(typeset(words)) if isinstance(words, str) else words, style, settings))

    def table(
        self,
        widths: Mapping[str, float],
        rows: Iterable[Sequence[Content]],
        numbers: int = 0,
        height: float = 0,
        keep: bool = False,
    ) -> list[Any]:
        """Returns the rows below the headings. `widths` are shares of the page; the last `numbers` columns align right.

        With `keep`, the table stays on one page with what follows. `height` is that of a row, in cm.
        """
        page = self.document._block_width.twips
        twips = [round(width * page / sum(widths.values())) for width in widths.values()]

        def row(cells: Sequence[Content], is_head: bool = False) -> str:
            tall = f'<w:trHeight w:val="{Cm(height).twips}"/>' if height and not is_head else ""
            parts = [f"<w:tr><w:trPr><w:cantSplit/>{tall}{_switches(tblHeader=is_head)}</w:trPr>"]
            for at, (cell, width) in enumerate(zip(cells, twips, strict=True)):
                settings = _switches(keepNext=is_head or keep)
                settings += '<w:jc w:val="right"/>' if at >= len(twips) - numbers else ""
                texts = [self._paragraph(t, SMALL if t.small else "Table Text", settings) for t in paragraphs(cell)]
                parts += [f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>', *texts, "</w:tc>"]
            return "".join([*parts, "</w:tr>"])

        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
        look = f'<w:tblStyle {self._style("Review Table")}/><w:tblW w:w="{sum(twips)}" w:type="dxa"/>'
        look += '<w:tblLayout w:type="fixed"/><w:tblLook w:val="0020" w:firstRow="1"/>'
        body = row([Text(subscripts(head), bold=True) for head in widths], True) + "".join(map(row, rows))
        return self._append(f"<w:tbl><w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>").tr_lst[1:]

    def bookmark(self, element: Any, *names: str) -> None:
        """Around the text of its first paragraph, so that they move with it. A name that starts with _ is hidden."""
        paragraph = next(element.iter(qn("w:p")))
        for name in filter(None, names):
            self.bookmarks += 1
            serial, named = {qn("w:id"): str(self.bookmarks)}, {qn("w:name"): replace_control_characters(name)}
            paragraph.insert(1, OxmlElement("w:bookmarkStart", serial | named))
            paragraph.append(OxmlElement("w:bookmarkEnd", serial))

    def _style(self, name: str) -> str:
        return f"w:val={quoteattr(self._styles[name.lower()])}"

    def _paragraph(self, text: Text, style: str, settings: str) -> str:
        strong = f"<w:rStyle {self._style('Strong')}/>"
        look = (strong if text.bold else "") + (_MARKED if text.marked else "")
        runs = (_run(text.label, strong) if text.label else "") + _run(text.words, look)
        return f"<w:p><w:pPr><w:pStyle {self._style(style)}/>{settings}</w:pPr>{runs}</w:p>"

    def _append(self, xml: str) -> Any:
        # The body ends with the settings of its section.
        self._body[-1].addprevious(element := parse_xml(f"<w:body {nsdecls('w')}>{xml}</w:body>")[0])
        return element


def _run(text: str, look: str) -> str:
    words = escape(replace_control_characters(text))
    for sign, element in _BREAKS.items():
        words = words.replace(sign, f'</w:t>{element}<w:t xml:space="preserve">')
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{words}</w:t></w:r>'


def _switches(**settings: bool) -> str:
    return "".join(f"<w:{name}/>" for name, is_on in settings.items() if is_on)


def typeset(text: str) -> str:
    """With subscripts and minus signs. Word ends a line after a hyphen, which leaves a fall looking like a rise."""
    return re.sub(r"(?<![^\s(])-(?=\d)", "\N{MINUS SIGN}", subscripts(text))


def paragraphs(cell: Content) -> list[Text]:
    parts = [cell] if isinstance(cell, str | Text) else cell
    texts = (Text(typeset(part)) if isinstance(part, str) else part for part in parts)
    return [text for text in texts if text.words] or [Text("")]
