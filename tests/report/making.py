"""Small reports, and an invented submission to hold them against."""

import io
import sys
from pathlib import Path

import docx

from auditor.audits import review
from auditor.readers.reading import Reading
from auditor.readers.report import read_report
from tests.examples import example_facts

sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))
from samples.report import pdf

__all__ = ["pdf"]

RULE = "report-differs-from-tables"
YEARS = list(range(2016, 2022))
LANDFILLS = [412.347, 398.112, 377.905, 361.441, 350.278, 331.016]
WASTEWATER = [21.4312, 22.9871, 22.1045, 23.6629, 24.0118, 25.3377]
SUBMISSION = [
    {"year": YEARS, "category": "5.A", "emissions": LANDFILLS},
    {"year": YEARS, "category": "5.D", "emissions": WASTEWATER},
]
HEADER = ["Category", *map(str, YEARS)]


def word(*parts):
    """A text that starts with # is a heading, and a list of rows is a table."""
    document = docx.Document()
    for part in parts:
        if isinstance(part, list):
            table = document.add_table(0, len(part[0]))
            for row in part:
                for cell, text in zip(table.add_row().cells, row, strict=True):
                    cell.text = text
        elif part.startswith("#"):
            document.add_heading(part.lstrip("# "), part.count("#"))
        else:
            document.add_paragraph(part)
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def report_of(folder, content, name="report.docx"):
    (path := folder / name).write_bytes(content)
    return read_report([path])


def audited(folder, content, name="report.docx", rows=SUBMISSION, previous=None, **options):
    earlier = previous and Reading(example_facts(previous))
    return review(Reading(example_facts(rows)), report=report_of(folder, content, name), previous=earlier, **options)[0]


def raised(audit):
    return [each for finding in audit.findings for each in (finding, *finding.consequences) if each.rule == RULE]
