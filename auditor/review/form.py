"""The format of findings.xlsx and questions.xlsx. Files in use hold these names: add, never rename."""

from collections.abc import Mapping
from typing import NamedTuple

from auditor.engine.statuses import entry_digest

VERSION = 2
FINDINGS_FILE, LETTER_FILE, FORM_FILE = "findings.xlsx", "questions.docx", "questions.xlsx"
FINDINGS_SHEET, OTHER_SHEET, HISTORY_SHEET = "Findings", "Other answers", "History (private)"
SHEET_FILE, PROPOSALS_FILE = "landfill-parameters.xlsx", "from-the-report.xlsx"
TABLE_FILE, QAQC_FILE = "review-findings.docx", "qaqc-record.docx"
REPORT_TABLES_WORD, REPORT_TABLES_EXCEL = "report-tables.docx", "report-tables.xlsx"
UNCERTAINTY_FILE = "uncertainties.xlsx"
QUESTIONS_SHEET, ABOUT_SHEET, RECORD_SHEET = "Questions", "About", "Record"
# In the sheet About.
VERSION_LABEL, PARTY_LABEL, SUBMISSION_LABEL = "format version", "party", "submission"
# In the sheet Record.
STAMP_LABEL, FILE_LABEL, STATE_LABEL, LISTED_LABEL, ASKED_LABEL = "row", "answers file", "state", "listed", "asked"

# Not "sector", which a team may have added to a file of an earlier release.
SECTOR = "inventory_sector"
COLUMNS = (
    *("number", "id", "severity", SECTOR, "category", "years", "message", "question", "status", "answer", "follow_up"),
    *("action", "private_remark", "thread", "auditor_remark", "draft_number", "draft_recommendation"),
    *("recommendation", "issue_type", "review_number"),
    *("effect_kt_co2e", "significant", "cells", "report_passages", "rule", "item", "gas", "also_explains"),
    *("rule_basis", "party", "fingerprint"),
)
# In a file of format 1, such a header is that of a column which someone added.
SINCE_2 = (
    *("follow_up", "private_remark", "thread", "recommendation", "issue_type", "review_number"),
    *("action", "draft_number", "draft_recommendation"),
)
# The columns that people type into, and the kind of entry that each makes.
KINDS = {
    **{"status": "status", "question": "question", "answer": "answer", "follow_up": "follow_up"},
    **{"private_remark": "remark", "recommendation": "recommendation", "issue_type": "issue_type"},
    **{"review_number": "review_number", "action": "action"},
}
# What else describes a point of one's own.
POINT_COLUMNS = ("severity", "category", "years", "message", "effect_kt_co2e", "cells", "rule", "item", "gas")
HISTORY_COLUMNS = ("number", "when", "who", "finding", "kind", "text", "file", "state", "details")
# An entry that is too long for a cell goes on in further columns of the history, which bear this name and a number.
CONTINUED = "continued"
# A cell of Excel holds 32,767 characters, and counts some twice. An edit leaves the rest of a longer text as it is.
LONGEST_CELL, REST = 15_000, " [… The text goes on. The app and the reports show all of it.]"
QUESTION_COLUMNS = ("number", "id", "category", "years", "message", "so_far", "question", "answer", "cells")


class Listed(NamedTuple):
    """A sheet whose rows have no key. Each row is one entry, with the row's cells as its value."""

    sheet: str
    kind: str
    typed: tuple[str, ...]
    computed: tuple[str, ...] = ()

    def digest(self, cells: Mapping[str, object]) -> str:
        texts = (cells.get(column) for column in self.typed)
        return entry_digest(",".join(entry_digest(text if isinstance(text, str | float) else "") for text in texts))

    def words(self, cells: Mapping[str, object]) -> str:
        return " ".join(str(cells[column])[:40] for column in self.typed if column in cells)


EARLIER = Listed(
    "Earlier recommendations",
    "earlier",
    ("review_number", "category", "gas", "years", "recommendation", "raised_in", "id", "verdict"),
    ("standing", "reviews", "reason", "then", "now", "recalculation"),
)
UNPLACED = Listed("Unplaced text", "unplaced", ("text",), ("file", "who", "when"))
CORRECTIONS = Listed(
    "Corrections", "correction", ("id", "category", "item", "measure", "gas", "years", "value", "unit", "reason")
)
LISTED = (EARLIER, UNPLACED, CORRECTIONS)
VERDICTS = ("resolved", "persisting", "changed")


def slot_of(column: str) -> str:
    return KINDS.get(column) or (f"point:{column}" if column in POINT_COLUMNS else f"column:{column}")
