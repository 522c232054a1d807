"""questions.docx: the questions that await an answer, for the reviewer to edit and send to the Party."""

import textwrap
from typing import Any

from docx.document import Document
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt
from docx.text.paragraph import Paragraph

from auditor.bundled import COMPILER
from auditor.documents.threads import asks_for_parameters, awaiting, rounds
from auditor.engine.result import Finding
from auditor.engine.statuses import OWN_TITLE
from auditor.render import findings_view as view
from auditor.render import word
from auditor.result import Audit
from auditor.review import form, letters
from auditor.review.audiences import for_document
from auditor.wording import counted, replace_control_characters, subscripts, year_spans

_QUESTION, _SMALL = "List Number", word.SMALL
_FIGURE_COLUMNS = {"Cell": 3.6, "Year": 1.4, "Figure": 7.6, "Reported": 4.0}
_ENCLOSURE = (
    f"{form.SHEET_FILE}, the parameter sheet for the landfill model. Please fill in its yellow cells and send it back."
)
_FIGURES_SHOWN, _QUOTES_SHOWN, _LONGEST_QUOTE = 8, 2, 500


def questions_document(audit: Audit) -> bytes:
    audit = for_document(audit, form.LETTER_FILE)
    document = _blank(f"Questions: {view.heading(audit)}")
    document.add_heading("Questions on the waste sector", 0)
    _bookmark(_write(document, view.heading(audit), "Subtitle")._p, letters.PARTY_MARK + audit.party[:20], 0)
    asked = awaiting(audit)
    introduction = (
        f"The {'check' if audit.role == COMPILER else 'review'} of the reporting tables has raised "
        f"{counted(len(asked), 'question')}. Please answer under {'each' if asked[1:] else 'it'}, and "
        "send this file back. Tracked changes and comments are welcome."
    )
    _write(document, introduction if asked else "No question is open.")
    if asks_for_parameters(audit):
        _write(document, _ENCLOSURE, label="Enclosure")
    main = [entry for entry in asked if entry[1].severity != "note"]
    minor = [entry for entry in asked if entry[1].severity == "note"]
    roles: dict[object, tuple[str, str]] = {}
    for heading, entries in (("Main questions", main), ("Minor points", minor)):
        if entries and main and minor:
            document.add_heading(heading, 1)
        for number, finding in entries:
            # The body ends with the settings of its section.
            first = len(document.element.body) - 1
            said, question = rounds(audit, finding)
            _add_question(document, number, finding, said, question)
            roles |= _roles(document.element.body[first:-1], finding, question)
    if asked:
        _write(document, letters.LAST_LINE, _SMALL)
    _mark(document, roles)
    return word.to_bytes(document)


def _roles(elements: list[Any], finding: Finding, question: str) -> dict[object, tuple[str, str]]:
    roles = [letters.TITLE, letters.IDENTITY, *[letters.OTHER] * (len(elements) - 3), letters.ANSWER]
    if question:
        roles[-2] = letters.QUESTION
    return {element: (role, finding.id) for element, role in zip(elements, roles, strict=True)}


def _mark(document: Document, roles: dict[object, tuple[str, str]]) -> None:
    """So that what the Party types can be told from what stands here."""
    for serial, element in enumerate(document.element.body.xpath("w:p | w:tbl/w:tr"), start=1):
        text = "".join(each.text or "" for each in element.iter(qn("w:t")))
        role, finding = roles.get(element) or roles.get(element.getparent()) or (letters.GENERAL, "")
        _bookmark(next(element.iter(qn("w:p"))), letters.bookmark_name(role, finding, text, serial), serial)


def _bookmark(paragraph: Any, name: str, serial: int) -> None:
    """Around the paragraph's text, so that it moves with it. A name that starts with _ is hidden."""
    start = OxmlElement("w:bookmarkStart", {qn("w:id"): str(serial), qn("w:name"): name})
    paragraph.insert(paragraph.pPr is not None, start)
    paragraph.append(OxmlElement("w:bookmarkEnd", {qn("w:id"): str(serial)}))


def _add_question(
    document: Document, number: int, finding: Finding, said: list[tuple[str, str]], question: str
) -> None:
    subject = view.row_name(finding.category, finding.item)
    title = f"Question on {subject or 'the submission'}" if finding.title == OWN_TITLE else finding.title
    first = len(document.paragraphs)
    _number(document, _write(document, title, _QUESTION))
    facts = (subject, finding.gas, year_spans(finding.years), f"finding {number}", f"id {finding.id}")
    _write(document, " · ".join(filter(None, facts)), _SMALL)
    if finding.message:
        _write(document, word.with_minus_signs(finding.message))
    _add_figures(document, finding)
    if effect := view.effect(finding):
        _write(document, f"{effect}.", label="Effect")
    for quote in finding.explanations[:_QUOTES_SHOWN]:
        words = textwrap.shorten(quote.text, _LONGEST_QUOTE, placeholder=" …")
        _write(document, f"The submission says in {view.address(quote.place)}: “{words}”", _SMALL)
    if finding.basis:
        _write(document, f"Basis: {finding.basis}.", _SMALL)
    if finding.reopened:
        _write(document, finding.reopened, label="Raised again")
    for label, text in said:
        _write(document, text, label=label)
    if question:
        _write(document, question, label=letters.QUESTION_LABEL)
    for paragraph in document.paragraphs[first:]:
        paragraph.paragraph_format.keep_with_next = True
    _write(document, "", label=letters.ANSWER_LABEL).paragraph_format.space_after = Pt(14)


def _add_figures(document: Document, finding: Finding) -> None:
    shown = finding.evidence[:_FIGURES_SHOWN]
    if shown:
        table = document.add_table(0, len(_FIGURE_COLUMNS), "Table Grid")
        table.autofit = False
        for column, width in zip(table.columns, _FIGURE_COLUMNS.values(), strict=True):
            column.width = Cm(width)
        rows = [(view.address(each.place), str(each.year or "all"), each.what, each.reported) for each in shown]
        for index, texts in enumerate([tuple(_FIGURE_COLUMNS), *rows]):
            for cell, text in zip(table.add_row().cells, texts, strict=True):
                paragraph = cell.paragraphs[0]
                # By its id, for python-docx would search all styles for each cell.
                paragraph._p.style = word.FIGURE
                paragraph.add_run(subscripts(replace_control_characters(text))).bold = index == 0
    cited = view.by_file([*finding.cells[:1], *(each.place for each in finding.evidence)] if shown else finding.cells)
    places = "; ".join(" in ".join(filter(None, (cells, file))) for file, cells in cited.items())
    others = len({cell.file for cell in finding.cells} - cited.keys())
    if places:
        more = f", and likewise in {counted(others, 'more file')}" if others else ""
        _write(document, f"Cells: {places}{more}.", _SMALL, verbatim=True)


def _write(
    document: Document, text: str, style: str | None = None, label: str = "", verbatim: bool = False
) -> Paragraph:
    paragraph = document.add_paragraph(style=style)
    if label:
        paragraph.add_run(replace_control_characters(subscripts(f"{label}:"))).bold = True
        text = f" {text}"
    paragraph.add_run(replace_control_characters(text if verbatim else subscripts(text)))
    return paragraph


def _number(document: Document, paragraph: Paragraph) -> None:
    """Word's own numbering, which follows when the reviewer deletes or moves a question."""
    numbering = document.styles[_QUESTION].element.pPr.numPr.numId.val
    paragraph._p.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = numbering


def _blank(title: str) -> Document:
    document = word.blank(title)
    styles = document.styles
    styles[word.FIGURE].paragraph_format.keep_with_next = True
    question = styles[_QUESTION]
    question.font.bold, question.font.size, question.font.color.rgb = True, Pt(12), word.NAVY
    question.paragraph_format.space_before, question.paragraph_format.space_after = Pt(12), Pt(0)
    question.paragraph_format.keep_with_next = True
    # Room for a number of two digits.
    question.paragraph_format.left_indent, question.paragraph_format.first_line_indent = Cm(0.9), Cm(-0.9)
    return document
