"""Work in a findings.xlsx as a person would. The figures are invented, for the fictional Party XEX."""

import io
import zipfile
from contextlib import contextmanager
from pathlib import Path

import openpyxl
from click.testing import CliRunner

from auditor import api
from auditor.cli import main
from auditor.documents.findings_xlsx import findings_workbook
from auditor.render.backups import is_sealed
from auditor.render.output import write_files
from auditor.review.answer_files import read_answers
from auditor.review.folder import FolderSnapshot

FILES = Path(__file__).with_name("files")
SOUND = {"activity": 1000, "mcf": 1, "doc": 0.15, "emissions": 40, "flared": 10}
MCF, RECOVERY = "mcf-out-of-range", "recovery-above-limit"
# An error and a warning in each year.
FAULTY = {"mcf": 1.7, "flared": 400}


def submission(path, years, party="XEX", filed=2023):
    """`years` holds, for each year, what differs from the sound figures."""
    rows = [
        f"{party},{filed},{year},5.A.1.a,{measure},{value}\n"
        for year, changes in years.items()
        for measure, value in (SOUND | changes).items()
    ]
    head = f"party,submission,year,category,measure,value\n{party},,,,region,Western Europe\n"
    path.write_text(head + "".join(rows), encoding="utf-8")
    return path


def audited(table, *answers):
    return api.run([table], answers=answers).document.audits[0]


def saved(audit, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(findings_workbook(audit))
    return path


def rerun(audit, working, *given):
    """What `auditor audit` does to a folder's record and findings.xlsx, without the seconds that the reports take."""
    snapshot = FolderSnapshot(working.parent, is_sealed)
    result, notices = snapshot.join(audit, [read_answers(path) for path in given])
    files = {working.name: findings_workbook(result)}
    assert snapshot.commit(result, {}, lambda: write_files(working.parent, files) is not None)
    return result, notices


def by_rule(audit, rule):
    [found] = [finding for finding in audit.findings if finding.rule == rule]
    return found


def run(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments])


def rows_of(sheet):
    header, *rows = sheet.iter_rows(values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows]


def set_cells(sheet, row, cells):
    """A column that is not there yet is added."""
    for name, value in cells.items():
        header = [cell.value for cell in sheet[1]]
        column = header.index(name) + 1 if name in header else len(header) + 1
        sheet.cell(1, column).value, sheet.cell(row, column).value = name, value


@contextmanager
def opened(path, sheet="Findings", save_as=None):
    book = openpyxl.load_workbook(path)
    yield book[sheet]
    book.save(save_as or path)


def type_into(path, rule, /, save_as=None, **cells):
    """Into the row of that rule; into a new row if `rule` is None. Returns the row's number."""
    with opened(path, save_as=save_as) as sheet:
        row = [each["rule"] for each in rows_of(sheet)].index(rule) + 2 if rule else sheet.max_row + 1
        set_cells(sheet, row, cells)
    return row


def texts(finding, kind):
    """What stands in its thread."""
    return [post.text for post in finding.thread if post.kind == kind and not post.replaced]


def every_word(data):
    """All the markup of an Excel or Word file, hidden parts too."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return "".join(archive.read(name).decode("utf-8", "replace") for name in archive.namelist())


def year_cell(sheet, year, heading):
    """A cell of one of the parameter sheet's tables with the years down."""
    [column] = [cell.column for cell in sheet[4] if " ".join(str(cell.value).split()) == heading]
    [row] = [cell.row for cell in sheet["A"] if cell.value == year]
    return sheet.cell(row, column)
