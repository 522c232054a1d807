"""The sheet Parameters, and what the sheets of the materials take from elsewhere."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from auditor.errors import AuditorError
from auditor.facts.measures import INDUSTRIAL, MUNICIPAL
from auditor.readers.grids.sheet import LOST_RESULT, Sheet, address
from auditor.readers.labels import show, squeezed
from auditor.readers.waste_model.cells import LABELS, RESTORE, Number, content_at, find, labelled, number_at


class Waste(NamedTuple):
    # Matches its label in Parameters and its heading in the yearly tables.
    pattern: str
    sheet: str
    # Its row of DOCf in the spreadsheet of 2019, where the mixed wastes take that of food.
    decomposable: str


WASTES = {name: Waste(**entry) for name, entry in LABELS["wastes"].items()}
# The spreadsheet counts the month in which decay starts from January of the year of deposit, which arrives in July.
_MONTH_OF_DEPOSIT = 7
_CLIMATES = LABELS["climates"]


class Parameters:
    def __init__(self, sheets: Mapping[str, Sheet]) -> None:
        self._sheets, self.sheet = sheets, sheets["parameters"]
        self._labels = find(self.sheet, "startingyear", "Starting year")[1]
        for row in range(len(self.sheet.rows)):
            # Many labels are formulas.
            if show(content_at(self.sheet, row, self._labels)).endswith(LOST_RESULT):
                number_at(self.sheet, row, self._labels)
        self._values = find(self.sheet, "value", "Value")[1]
        self._doc = self._block("docdegradableorganiccarbon", "docf.*", "DOC (Degradable organic carbon)")
        self._k = self._block("methanegenerationrateconstantk?", "delaytime.*", "Methane generation rate constant")
        self.is_bulk = MUNICIPAL in self._doc
        by_material = [name for name in WASTES if name != MUNICIPAL]
        self.wastes = ["sludge", MUNICIPAL, INDUSTRIAL] if self.is_bulk else by_material
        for block, what in ((self._doc, "DOC"), (self._k, "k")):
            if lacking := [name for name in self.wastes if name not in block]:
                raise AuditorError(f"No row gives the {what} of {lacking[0]}.", RESTORE, sheet=self.sheet.name)
        self.is_of_2019 = bool(list(self._rows("highlydecomposable.*")))

    def country(self) -> tuple[str, str]:
        """What stands beside the label, and its cell."""
        row, column = find(self.sheet, "country", "Country")
        content = content_at(self.sheet, row, column + 1)
        return "" if content == 0 else show(content), address(row, column + 1)

    def single(self, pattern: str, label: str) -> Number:
        return self._value(self._row(pattern, label))

    def carbon_and_rate(self, waste: str) -> tuple[Number, Number]:
        return self._value(self._doc[waste]), self._value(self._k[waste])

    def docf(self, waste: str) -> Number:
        if not self.is_of_2019:
            return self.single("docf.*", "DOCf")
        kind = WASTES[waste].decomposable
        given = self.single(f"{kind}decomposable.*", f"{kind.capitalize()} decomposable waste")
        # Parameters has no row that these follow by name, so a team that minds types theirs into their own sheets.
        own = self._on_own_sheet(waste, "docf") if waste in ("sludge", MUNICIPAL, INDUSTRIAL) else None
        return own if own and not math.isclose(own.value, given.value) else given

    def delay_of_food(self) -> Number | None:
        """The IPCC typed this one into the sheet Food, where the other materials follow Parameters."""
        month = self._on_own_sheet("food", "m")
        return month and month._replace(value=month.value - _MONTH_OF_DEPOSIT)

    def climate(self) -> tuple[str, str, str] | None:
        """The zone that was chosen, with its sheet and cell. A team with its own rates has no need to choose."""
        default = next(labelled(self.sheet, "default"), None)
        rows = [self._k[waste] for waste in self.wastes]
        follow = [row for row in rows if default and self.sheet.at(row, default[1]) == self.sheet.at(row, self._values)]
        defaults = self._sheets.get("defaults")
        if defaults is None or len(follow) * 2 <= len(rows):
            return None
        for row, column in labelled(defaults, "selected"):
            for at, beside in labelled(defaults, "|".join(_CLIMATES)):
                if beside and defaults.at(at, beside - 1) == defaults.at(row + 1, column):
                    return _CLIMATES[squeezed(defaults.at(at, beside))], defaults.name, address(row + 1, column)
        return None

    def _on_own_sheet(self, waste: str, symbol: str) -> Number | None:
        if not (sheet := self._sheets.get(WASTES[waste].sheet)):
            return None
        for row, column in labelled(sheet, symbol):
            if isinstance(sheet.at(row, column + 1), float):
                return number_at(sheet, row, column + 1)
        return None

    def _value(self, row: int) -> Number:
        return number_at(self.sheet, row, self._values)

    def _rows(self, pattern: str, start: int = 0) -> Iterator[int]:
        rows = range(start, len(self.sheet.rows))
        return (row for row in rows if re.fullmatch(pattern, squeezed(self.sheet.at(row, self._labels))))

    def _row(self, pattern: str, label: str) -> int:
        if (row := next(self._rows(pattern), None)) is None:
            raise AuditorError(f'The label "{label}" was not found.', RESTORE, sheet=self.sheet.name)
        return row

    def _block(self, title: str, following: str, label: str) -> dict[str, int]:
        start = self._row(title, label)
        stop = next(self._rows(following, start + 1), len(self.sheet.rows))
        found = {name: next(self._rows(waste.pattern, start), stop) for name, waste in WASTES.items()}
        return {name: row for name, row in found.items() if row < stop}
