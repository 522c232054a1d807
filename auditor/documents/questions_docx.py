"""questions.docx: the letter with the questions that await an answer."""

from contextlib import suppress
from itertools import groupby
from typing import Any

from docx.oxml.ns import qn

from auditor.bundled import COMPILER, PROGRAM
from auditor.documents.threads import HEAD_OF_LETTER, awaiting, cells_of, detail, parameter_request, quotations, rounds
from auditor.engine.result import Finding
from auditor.errors import AuditorError
from auditor.facts import scope
from auditor.readers.word import read_word
from auditor.render import findings_view as view
from auditor.render import word
from auditor.render.word import Text, Writer, typeset
from auditor.result import Audit
from auditor.review import form, letters
from auditor.review.audiences import for_document
from auditor.wording import counted, subscripts

_FIGURE_COLUMNS = {"Cell": 2.8, "Year": 1.2, "Figure": 8.8, "Reported": 3.8}
_FIGURES_SHOWN = 8
_ENCLOSURE = "{file}. {request} Please fill in its yellow cells and send it back."


def check_template(template: bytes, name: str) -> None:
    remedy = "In Word, save the letterhead alone as a Word document (.docx) or template (.dotx), without a password."
    content = None
    # python-docx raises errors of many kinds for a file that it cannot use.
    with suppress(Exception):
        Writer(word.blank("", template=template)).table(_FIGURE_COLUMNS, [])
        content = read_word(template)
    if content is None:
        raise AuditorError("It cannot be used as a template: it is no Word file, or it is damaged.", remedy, name)
    if letters.party_of(content):
        raise AuditorError("It is a document of a review, whose text would go to the Party again.", remedy, name)
    if any(note.text for (kind, _), note in content.notes.items() if kind == "comment"):
        raise AuditorError("The template holds comments, which would go to the Party.", "Delete them in Word.", name)


def questions_document(audit: Audit, template: bytes = b"") -> bytes:
    audit = for_document(audit, form.LETTER_FILE)
    letter = _Letter(audit, template)
    asked = awaiting(audit)
    letter.add_opening(len(asked))
    if request := parameter_request(audit):
        letter.line(Text(_ENCLOSURE.format(file=form.SHEET_FILE, request=request), label="Enclosure: "))
    has_sectors = len({*audit.sectors, *(finding.sector for _, finding in asked)}) > 1

    def heading_of(entry: tuple[str, Finding]) -> str:
        if has_sectors:
            return scope.TITLES[entry[1].sector]
        return "Further questions" if entry[1].severity == "note" else "Main questions"

    for heading, entries in groupby(asked, heading_of):
        if has_sectors or heading_of(asked[0]) != heading_of(asked[-1]):
            letter.line(heading, word.HEADING)
        for number, finding in entries:
            letter.add_question(number, finding)
    if asked:
        letter.line(letters.LAST_LINE, word.SMALL)
    return word.to_bytes(letter.writer.document)


class _Letter:
    def __init__(self, audit: Audit, template: bytes) -> None:
        self.writer = Writer(word.blank(f"Questions: {view.heading(audit)}", template=template))
        self._audit, self._template = audit, read_word(template) if template else None

    def line(
        self,
        words: str | Text,
        style: str = "Normal",
        role: str = letters.GENERAL,
        finding: str = "",
        keep: bool = False,
    ) -> Any:
        element = self.writer.paragraph(words, style, keep=keep)
        self._mark(element, role, finding)
        return element

    def _mark(self, element: Any, role: str, finding: str) -> None:
        """So that what the Party types can be told from what stands here."""
        text, serial = "".join(each.text or "" for each in element.iter(qn("w:t"))), self.writer.bookmarks
        identity = letters.id_mark(finding, serial) if role in (letters.IDENTITY, letters.ANSWER) else ""
        self.writer.bookmark(element, letters.bookmark_name(role, finding, text, serial), identity)

    def add_opening(self, count: int) -> None:
        audit, template = self._audit, self._template
        letterhead = (
            {letters.template_mark(line.text) for line in template.lines + template.margins} if template else ()
        )
        self.writer.bookmark(self.line(f"Questions on {scope.in_words(audit.sectors)}", "Title"), *sorted(letterhead))
        self.writer.bookmark(self.line(view.heading(audit), "Subtitle"), letters.PARTY_MARK + audit.party[:20])
        for text in (detail(audit, name) for name in HEAD_OF_LETTER):
            self.line(text, "Letter Details", letters.BLANK if text.marked else letters.GENERAL)
        if not count:
            self.line("No question is open.")
            return
        self.line(
            f"The {'check' if audit.role == COMPILER else 'review'} of the reporting tables has raised "
            f"{counted(count, 'question')}. Please write {'each' if count > 1 else 'your'} answer in the shaded place "
            "below the question, and return this file by the deadline above. Tracked changes and comments are welcome."
        )
        self.line(
            f"The questions come from checks with {PROGRAM}, which is called “this tool” below. A limit that this tool "
            "sets serves only to select figures for review, and is not a reporting requirement. Each question keeps "
            "its number throughout the review, so the numbers may not be consecutive."
        )

    def add_question(self, number: str, finding: Finding) -> None:
        def line(words: str | Text, style: str = "Normal", role: str = letters.OTHER, keep: bool = False) -> None:
            self.line(words, style, role, finding.id, keep)

        heading, subject = letters.heading_lines(number, finding)
        line(heading, word.SUBHEADING, letters.IDENTITY, keep=True)
        for words, style in ((subject, word.SMALL), (finding.message, "Normal")):
            if words:
                line(words, style, keep=style == word.SMALL)
        if shown := finding.evidence[:_FIGURES_SHOWN]:
            rows = [(view.address(each.place), str(each.year or "all"), each.what, each.reported) for each in shown]
            table = self.writer.table(_FIGURE_COLUMNS, rows, numbers=1, keep=True)[0].getparent()
            for row in table.tr_lst:
                self._mark(row, letters.OTHER, finding.id)
        if cells := cells_of(self._audit, finding):
            line(Text(f"Cells: {cells}."), word.SMALL)
        if effect := view.effect(finding):
            line(Text(typeset(f"{effect}."), label="Effect: "))
        for quotation in quotations(finding):
            line(Text(quotation), "Quote")
        if finding.basis:
            line(f"Basis: {finding.basis}.", word.SMALL)
        said, question = rounds(self._audit, finding)
        for label, text in [("Raised again", finding.reopened), *said]:
            if text:
                line(Text(text if label.startswith("Answer") else typeset(text), label=subscripts(f"{label}: ")))
        if question:
            line(Text(typeset(question), label=f"{letters.QUESTION_LABEL}: "), "Question", letters.QUESTION, keep=True)
        line(Text(" ", label=f"{letters.ANSWER_LABEL}:"), "Answer", letters.ANSWER)
