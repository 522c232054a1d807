"""The lines of a report in Word. It has no fixed pages, so its lines have none."""

from auditor.errors import AuditorError
from auditor.readers import archives
from auditor.readers.report.blocks import Cell, Line
from auditor.readers.word import MERGED, PARTY_MARK, read_word
from auditor.wording import replace_control_characters


def word_lines(data: bytes) -> tuple[list[Line], bool]:
    """With whether the file is a letter of questions."""
    if data.startswith(archives.OFFICE_97_MAGIC):
        cause = "The report is locked with a password, or is in Word's old format (.doc)."
        raise AuditorError(cause, "Open it, and save a copy as PDF, or as .docx without a password.")
    if not (document := read_word(data)):
        raise AuditorError("It is no PDF or Word file (.docx), or it is damaged.", "Open it, and save it as one.")
    lines = []
    for line in document.lines:
        cells: list[Cell] = []
        for column, text in enumerate(line.cells or [line.labelled]):
            if text == MERGED and cells and cells[-1].right > column - 1:
                cells[-1] = cells[-1]._replace(right=column + 0.9)
            elif text.strip() and text != MERGED:
                cells.append(Cell(replace_control_characters(" ".join(text.split())), column, column + 0.9))
        if cells and not line.style.lower().startswith("toc"):
            lines.append(Line(tuple(cells), level=line.level))
    return lines, any(name.startswith(PARTY_MARK) for line in document.lines for name in line.bookmarks)
