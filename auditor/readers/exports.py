"""The tables that the UNFCCC's website exports. They are not read, but named, so that none passes for a flat table."""

import re

from auditor.errors import AuditorError
from auditor.readers.grids.sheet import Sheet
from auditor.readers.labels import plain

_SIGNS = re.compile(r"query results for|last inventory year \(\d{4}\)|source: unfccc ghg data interface|time series - ")
_HEAD_ROWS, _FOOT_ROWS = 8, 20


def refuse_website_export(sheet: Sheet) -> None:
    """Call it for a sheet that holds no sound flat table."""
    cells = (*sheet.filled(0, _HEAD_ROWS), *sheet.filled(max(_HEAD_ROWS, len(sheet.rows) - _FOOT_ROWS)))
    if any(_SIGNS.match(plain(content)) for _, _, content in cells):
        raise AuditorError(
            "It is an export from the UNFCCC's website (GHG Data Interface), which is not read.",
            "Give the Party's workbooks or the Data Interface's bulk download, or put the figures into a flat table "
            'with the columns "party", "category", "measure", "gas" and "unit".',
        )
