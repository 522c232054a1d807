"""The sheet MCF: the kinds of site with their MCF and yearly shares, for municipal and for industrial waste."""

import math
import re
from typing import NamedTuple

from auditor.errors import AuditorError
from auditor.readers.grids.sheet import Sheet
from auditor.readers.labels import squeezed
from auditor.readers.waste_model.cells import LABELS, RESTORE, Number, Yearly, find, labelled, number_at

_KINDS = LABELS["sites"]
# The columns that were added in 2019. The IPCC's formula for the weighted average was not extended to them.
_ADDED = "managedpoorlysemiaerobic|managed(well|poorly)activeaeration"


class Site(NamedTuple):
    share: Number
    mcf: Number


class Split(NamedTuple):
    """One year's municipal or industrial waste."""

    sites: dict[str, Site]
    # The weighted average, where it leaves out a kind of site that has a share.
    short_average: Number | None


class Sites:
    def __init__(self, sheet: Sheet) -> None:
        self._table = Yearly.on(sheet)
        self._mcf_row = find(sheet, "countryspecificvalues?", "Country-specific value")[0]
        row = find(sheet, "|".join(_KINDS), "Managed")[0]
        self._headings = {column: squeezed(content) for _, column, content in sheet.filled(row, row + 1)}
        second = find(sheet, "industrial(waste)?", "Industrial")[1]
        self._columns: dict[bool, dict[int, str]] = {False: {}, True: {}}
        for column, heading in self._headings.items():
            if code := next((code for kind, code in _KINDS.items() if re.fullmatch(kind, heading)), None):
                self._columns[column >= second][column] = code
            elif isinstance(sheet.at(self._mcf_row, column), float):
                cell = number_at(sheet, self._mcf_row, column).cell
                raise AuditorError("This MCF stands under no known type of site.", RESTORE, "", sheet.name, cell)
        self._averages = {
            industrial: next((column for _, column in labelled(sheet, f"weightedaveragemcffor{name}.*")), None)
            for industrial, name in ((False, "msw"), (True, "industrial"))
        }

    def split(self, year: int, industrial: bool) -> Split:
        sheet, codes = self._table.sheet, self._columns[industrial]
        columns = {at: Site(self._table.number(year, at), number_at(sheet, self._mcf_row, at)) for at in codes}
        added = [at for at, site in columns.items() if site.share.value and re.fullmatch(_ADDED, self._headings[at])]
        short = None
        if added and (column := self._averages[industrial]) is not None:
            average = self._table.number(year, column)
            others = sum(site.share.value * site.mcf.value for at, site in columns.items() if at not in added)
            if math.isclose(average.value, others, abs_tol=1e-9):
                short = average
                columns |= {at: columns[at]._replace(mcf=average._replace(value=0.0)) for at in added}
        by_code = {code: [columns[at] for at in codes if codes[at] == code] for code in codes.values()}
        return Split({code: _joined(sites) for code, sites in by_code.items()}, short)


def _joined(sites: list[Site]) -> Site:
    """The tables have one row for well and poorly managed sites of a kind."""
    used = [site for site in sites if site.share.value] or sites[:1]
    share = sum(site.share.value for site in used)
    if len(used) == 1 or not share:
        return used[0]
    mcf = sum(site.share.value * site.mcf.value for site in used) / share
    return Site(used[0].share._replace(value=share), used[0].mcf._replace(value=mcf))
