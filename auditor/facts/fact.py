"""One row of the facts table. Free of pandas, so that reading a workbook needs none."""

from typing import NamedTuple


class Fact(NamedTuple):
    party: str
    submission: int | None
    year: int | None
    table: str
    category: str
    item: str
    measure: str
    gas: str = ""
    value: float | None = None
    unit: str = ""
    keys: str = ""
    text: str = ""
    file: str = ""
    sheet: str = ""
    cell: str = ""
    # The entry as it stands in the cell, before any change of unit or sign, and the unit that the cell asks for.
    typed: str = ""
    typed_unit: str = ""

    @property
    def content(self) -> tuple[float | None, str, str]:
        return self.value, self.keys, self.text


COLUMNS = list(Fact._fields)
IDENTITY = COLUMNS[: COLUMNS.index("gas") + 1]
