"""questions.xlsx: the questions of questions.docx, for a Party that would rather answer in Excel. Nothing private."""

from auditor.documents.findings_xlsx import add_about, add_record, columns_of, typed_into
from auditor.documents.threads import HEAD_OF_LETTER, awaiting, cells_of, detail, quotations, rounds
from auditor.engine.result import Finding
from auditor.engine.statuses import entry_digest
from auditor.render import findings_view as view
from auditor.render.excel import Book, finished, put
from auditor.result import Audit
from auditor.review import form
from auditor.review.audiences import for_document
from auditor.review.state import as_text
from auditor.wording import year_spans

_HOW_TO = (("answer", "Please write each answer into this column, and send the file back by the deadline."),)


def questions_workbook(audit: Audit) -> bytes:
    audit = for_document(audit, form.FORM_FILE)
    book = Book(f"Questions: {view.heading(audit)}")
    asked = awaiting(audit)
    rows = [_row(audit, number, finding) for number, finding in asked]
    sheet = book.table(form.QUESTIONS_SHEET, columns_of(form.QUESTION_COLUMNS), rows)
    answer = form.QUESTION_COLUMNS.index("answer")
    for row in range(1, len(rows) + 1):
        put(sheet, row, 0, rows[row - 1][0], book.format(valign="top", align="center"))
        put(sheet, row, answer, "", typed_into(book))
    sheet.print_area(0, 0, len(rows), answer)
    hidden = ("id",) if any(rounds(audit, finding)[0] for _, finding in asked) else ("id", "so_far")
    for column in map(form.QUESTION_COLUMNS.index, hidden):
        sheet.set_column(column, column, None, None, {"hidden": True})
    head = (detail(audit, name) for name in HEAD_OF_LETTER)
    add_about(book, audit, [*((text.label.rstrip(":\t"), text.words) for text in head), *_HOW_TO])
    digests = (" ".join(entry_digest(as_text(cell)) for cell in row) for row in rows)
    add_record(book, audit, [(form.ASKED_LABEL, each.id, row) for (_, each), row in zip(asked, digests, strict=True)])
    return finished(book)


def _row(audit: Audit, number: str, finding: Finding) -> list[str | float]:
    said, question = rounds(audit, finding)
    so_far = "\n".join(f"{label}: {text}" for label, text in said)
    years, message = year_spans(finding.years), "\n".join([finding.message, *quotations(finding)])
    return [number, finding.id, finding.category, years, message, so_far, question, "", cells_of(audit, finding)]
