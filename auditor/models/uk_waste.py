"""The tables of the UK's model: what each material holds, and how much of it each variant of a stream landfills."""

from dataclasses import dataclass

import numpy as np

from auditor.methods.decay import Series
from auditor.methods.uk_national import dissimilable_carbon
from auditor.models.fields import CaseError, as_amount, as_share, as_year, choose, whole
from auditor.models.tables import Table
from auditor.models.timelines import Timeline

RATES = ("rapid", "moderate", "slow")
HISTORY = "history"
_CONTENT = ("cellulose", "hemicellulose", "decomposition", "moisture")

# By stream and material: the dissimilable carbon that decays at each rate, as a share of wet weight.
Materials = dict[str, dict[str, Series]]


@dataclass(frozen=True)
class Stream:
    # By variant and material. A stream without variants has only its history.
    variants: dict[str, dict[str, Timeline]]
    carbon: dict[str, Series]

    @property
    def first_year(self) -> int:
        return min(line.first for variant in self.variants.values() for line in variant.values())

    def deposits(self, variant: str, years: Series) -> tuple[Series, Series]:
        """The waste of each year, and its carbon by decay rate and year."""
        lines = self.variants[variant]
        waste = np.array([line.over(years, before=0) for line in lines.values()])
        return waste.sum(axis=0), np.array([self.carbon[material] for material in lines]).T @ waste


def read_materials(table: Table) -> Materials:
    table.require(["stream", "material", *RATES, "inert", *_CONTENT], allowed=())
    materials: Materials = {}
    for row in table.rows:
        stream = materials.setdefault(row.text("stream"), {})
        if row.text("material") in stream:
            raise ValueError(f"{row.place}: {row.text('material')} is given twice. Remove one of the rows.")
        shares = {name: row.get(name, as_share) for name in (*RATES, "inert")}
        shares = whole(shares, f"{row.place}: The rapid, moderate, slow and inert shares")
        content = {name: row.get(name, as_share) for name in _CONTENT}
        if content["cellulose"] + content["hemicellulose"] > 1 + 1e-9:
            raise ValueError(f"{row.place}: Cellulose and hemicellulose exceed the dry weight. Lower one of them.")
        stream[row.text("material")] = dissimilable_carbon(**content) * np.array([shares[rate] for rate in RATES])
    return materials


def read_stream(name: str, table: Table, materials: Materials) -> Stream:
    if name not in materials:
        raise CaseError(f"landfilled.{name}", f"`materials` has no rows for this stream. {choose(name, materials)}")
    try:
        table.require(["year"], allowed=["scenario", *materials[name]])
        return Stream(_variants(table), materials[name])
    except ValueError as error:
        raise CaseError(f"landfilled.{name}", str(error)) from None


def _variants(table: Table) -> dict[str, dict[str, Timeline]]:
    """Each variant follows the history until its own first year."""
    columns = [column for column in table.columns if column not in ("scenario", "year")]
    if not columns:
        raise ValueError(f"There is no waste in {table.name}. Add a column for each material.")
    given: dict[str, dict[int, dict[str, float]]] = {}
    for row in table.rows:
        years, year = given.setdefault(row.text("scenario") or HISTORY, {}), row.get("year", as_year)
        if year in years:
            raise ValueError(f"{row.place}: {year} is given twice. Remove one of the rows.")
        years[year] = {column: row.get(column, as_amount) for column in columns}
    history = given.pop(HISTORY, {})
    joined = {
        variant: {year: row for year, row in history.items() if year < min(own)} | own for variant, own in given.items()
    }
    return {
        variant: {column: Timeline({year: rows[year][column] for year in sorted(rows)}) for column in columns}
        for variant, rows in (joined or {HISTORY: history}).items()
    }
