"""From the bytes of a file to its sheets. The format is told from the content, never from the name."""

import io
import zipfile

from auditor.errors import AuditorError
from auditor.readers import archives, limits
from auditor.readers.grids.decoding import as_utf8
from auditor.readers.grids.delimited import DelimitedBook
from auditor.readers.grids.ods import OdsBook
from auditor.readers.grids.sheet import Book
from auditor.readers.grids.xlsx import XlsxBook
from auditor.readers.package import Package
from auditor.readers.reading import NotInputError

_SAVE_AS = "Open it in Excel and save it as .xlsx."
_UNPACK = "Unpack it, and give the files or a zip archive."
_OTHER_FORMATS = {
    b"%PDF": (
        "It is a PDF, whose tables cannot be read reliably.",
        "Give the Excel workbooks, and a report with --report.",
    ),
    b"7z\xbc\xaf": ("It is a 7-Zip archive.", _UNPACK),
    b"Rar!": ("It is a RAR archive.", _UNPACK),
}


def is_workbook(data: bytes) -> bool:
    return data.startswith((archives.ZIP_MAGIC, archives.OFFICE_97_MAGIC))


def open_book(data: bytes) -> Book:
    if data.startswith(archives.ZIP_MAGIC):
        return _open_package(archives.open_zip(io.BytesIO(data)))
    if data.startswith(archives.OFFICE_97_MAGIC):
        from auditor.readers.grids.xls import XlsBook

        return XlsBook(data)
    for magic, (cause, remedy) in _OTHER_FORMATS.items():
        if data.startswith(magic):
            raise NotInputError(cause, remedy)
    text, encoding = as_utf8(data)
    _refuse_other_text(text)
    return DelimitedBook(text, encoding)


def _open_package(archive: zipfile.ZipFile) -> Book:
    package = Package(archive, limits.WORKBOOK_BYTES, "Keep only the needed sheets.")
    main = "xl/workbook.xml" if "xl/workbook.xml" in package else package.main
    if "xl/workbook.bin" in package:
        raise AuditorError("It is a binary workbook (.xlsb), which is not read.", _SAVE_AS)
    if main == "xl/workbook.xml" or (main and package.parts(main, "worksheet")):
        return XlsxBook(package, main)
    if "mimetype" in archive.namelist():
        kind = archives.read_member(archive, archive.getinfo("mimetype"), at_most=100)
        if b"spreadsheet" in kind:
            return OdsBook(archive)
    raise NotInputError("It is a zip file or a document, but no workbook.", "If it is an archive, unpack it.")


def _refuse_other_text(text: bytes) -> None:
    start = text[:1000].lstrip()[:1]
    if not start:
        raise NotInputError("The file is empty.", archives.FETCH_AGAIN)
    if start == b"{" and b'"values"' in text and b'"inventory_year"' in text:
        raise AuditorError(
            "It is the JSON export of the ETF reporting tool, which is not read.",
            "In the tool, export the reporting tables (CRT) as Excel, and give those files.",
        )
    if start == b"{":
        raise NotInputError("It is JSON, not a workbook or a table.", "Give the Excel workbooks.")
    if start == b"<":
        raise NotInputError("It is a web page or XML, not a workbook.", "If a download failed, repeat it.")
