"""How much input is accepted. docs/limits.md sets each limit beside what real files need."""

from auditor.errors import AuditorError

MB = 1_000_000

FILE_BYTES = 100 * MB
# A gzipped download, once unpacked. The waste rows of 28 Parties take 38 MB.
DOWNLOAD_BYTES = 300 * MB
ARCHIVE_BYTES = 2_000 * MB
MEMBERS = 5_000
NESTING = 4
# What is unpacked from one workbook, and the text that its cells hold once shared strings are spelled out.
WORKBOOK_BYTES = 150 * MB
ROWS = 320_000
CELLS = 5_500_000
# Filled cells in one reporting table, and facts from one flat table.
TABLE_CELLS = 50_000
FACTS = 300_000
# A cell of Excel holds 32,767 characters.
TEXT_LENGTH = 32_000


class LimitError(AuditorError):
    """Input that is too large to be a submission."""


def check(amount: int, limit: int, what: str, remedy: str) -> None:
    if amount > limit:
        raise LimitError(f"It has more {what} than the limit of {limit:,}.", remedy)


def check_bytes(amount: int, limit: int, remedy: str) -> None:
    if amount > limit:
        raise LimitError(f"It holds {amount / MB:,.0f} MB, more than the limit of {limit // MB:,} MB.", remedy)


def check_extent(rows: int, columns: int) -> None:
    """Judge the rectangle from A1 to the last filled row and column, which is what a sheet costs in memory."""
    remedy = "Delete stray entries far below or beside the table, or split it."
    check(rows, ROWS, "rows", remedy)
    check(rows * columns, CELLS, "cells", remedy)
