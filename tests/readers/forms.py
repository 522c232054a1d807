"""Saving grids in the forms that users bring, and looking up what was read."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter
import xlwt

from auditor.facts.fact import IDENTITY
from auditor.readers import read_paths


def cells(rows):
    return ((r, c, content) for r, row in enumerate(rows) for c, content in enumerate(row) if content != "")


def xlsx(sheets, finish=None):
    buffer = io.BytesIO()
    book = xlsxwriter.Workbook(buffer, {"in_memory": True})
    for name, rows in sheets.items():
        sheet = book.add_worksheet(name)
        for row, column, content in cells(rows):
            (sheet.write_string if isinstance(content, str) else sheet.write_number)(row, column, content)
    if finish:
        finish(book)
    book.close()
    return buffer.getvalue()


def xls(sheets, finish=None):
    book, buffer = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for row, column, content in cells(rows):
            sheet.write(row, column, content)
    if finish:
        finish(book)
    book.save(buffer)
    return buffer.getvalue()


def merged(form, sheets, ranges):
    """`ranges` gives each sheet's merged cells as (top, left, bottom, right)."""

    def merge(book):
        for index, (name, rows) in enumerate(sheets.items()):
            for top, left, bottom, right in ranges.get(name, ()):
                if form == "xls":
                    book.get_sheet(index).write_merge(top, bottom, left, right, rows[top][left])
                else:
                    book.worksheets()[index].merge_range(top, left, bottom, right, rows[top][left])

    return ods(sheets, ranges=ranges) if form == "ods" else {"xlsx": xlsx, "xls": xls}[form](sheets, merge)


def ods(sheets, raw_rows="", ranges=None):
    def cell(content, span):
        if not isinstance(content, str):
            return f'<table:table-cell{span} office:value-type="float" office:value="{content}"/>'
        text = f"<text:p>{escape(content)}</text:p>"
        return f'<table:table-cell{span} office:value-type="string">{text}</table:table-cell>'

    def table(name, rows):
        spanned = ' table:number-rows-spanned="{}" table:number-columns-spanned="{}"'
        spans = {(r, c): spanned.format(y - r + 1, x - c + 1) for r, c, y, x in (ranges or {}).get(name, ())}
        lines = ("".join(cell(one, spans.get((r, c), "")) for c, one in enumerate(row)) for r, row in enumerate(rows))
        body = "".join(f"<table:table-row>{line}</table:table-row>" for line in lines)
        return f"<table:table table:name={quoteattr(name)}>{body}{raw_rows}</table:table>"

    content = f"<document>{''.join(table(*sheet) for sheet in sheets.items())}</document>"
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def delimited(rows, delimiter=","):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter).writerows(rows)
    return buffer.getvalue()


def zipped(members, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return buffer.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def patched(data, member, old, new):
    members = unzipped(data)
    assert old in members[member]
    return zipped(members | {member: members[member].replace(old, new)})


def each_cell(sheets, change):
    return {name: [[change(content) for content in row] for row in rows] for name, rows in sheets.items()}


def save(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return [folder / name for name in files]


def read(folder, content, name="input.xlsx"):
    return read_paths(save(folder, {name: content}))


def meaning(reading):
    """What the facts say, without where they stand."""
    facts = reading.facts.astype(object).where(reading.facts.notna(), None)
    entries = facts[["value", "unit", "keys", "text"]].itertuples(index=False, name=None)
    return dict(zip(facts[IDENTITY].itertuples(index=False, name=None), entries, strict=True))


def select(reading, **where):
    facts = reading.facts
    for column, wanted in where.items():
        facts = facts[facts[column].eq(wanted).fillna(False)]
    return facts


def fact(reading, **where):
    (found,) = select(reading, **where).itertuples(index=False)
    return found


def problems(reading, *severities):
    return [str(notice) for notice in reading.notices if notice.severity in (severities or ("error", "warning"))]
