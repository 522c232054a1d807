"""The central estimate of first-order decay as formulas. It follows methods/decay.py."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.facts.categories import row_name
from auditor.methods import decay as method
from auditor.render.excel import KT, Column, Formula, Table, Typed
from auditor.subjects.landfill.result import Decay, Stream
from auditor.subjects.landfill.view.columns import columns

Row = dict[str, object]
_PARAMETERS = ("composition", "doc", "docf", "mcf", "k", "delay_months", "methane_fraction")
_RESULTS = ("deposited", "starts", "stock", "decomposed", "generated")
_BY_YEAR = "by year"

EMISSIONS = Table("Decay", columns("year", "generated", "recovered", "oxidation", "emitted", "caveat", group="decay"))
_INPUTS = Table("Decay inputs", columns("site", "material", *_PARAMETERS, "note", group="decay"))
_WORKINGS = Table("Decay workings", columns("year", "site", "material", "activity", *_PARAMETERS, *_RESULTS))
_ORIGINS = {"sheet": "the parameter sheet", "tables": "the reporting tables"}


def tables(decay: Decay) -> list[tuple[Table, list[Row]]]:
    """The sheets with their rows; none if there is no estimate."""
    emissions = list(_emissions(decay))
    if not emissions or not decay.streams:
        return []
    tonnages = {stream.site: stream.inputs["activity"] for stream in decay.streams}
    sites = {site: Column(f"{row_name(site)} (kt)", 20, KT) for site in tonnages}
    deposits = Table("Decay deposits", columns("year") | sites | columns("origin", group="decay"))
    landfilled: list[Row] = [
        {"year": deposit.year, "origin": _ORIGINS.get(deposit.origin, f"filled: {deposit.origin}")}
        | {site: Typed(amounts[index]) for site, amounts in tonnages.items()}
        for index, deposit in enumerate(decay.history)
    ]
    years = [deposit.year for deposit in decay.history]
    blocks = [_Block(stream, position, years, deposits) for position, stream in enumerate(decay.streams)]
    return [
        (EMISSIONS, emissions),
        (_INPUTS, [block.inputs() for block in blocks]),
        (deposits, landfilled),
        (_WORKINGS, [row for block in blocks for row in block.workings()]),
    ]


def _emissions(decay: Decay) -> Iterator[Row]:
    for year in decay.years:
        if year.emitted is not None and year.generated is not None:
            yield {
                "year": year.year,
                "generated": Formula(_WORKINGS.sum_of_year("generated"), year.generated),
                "recovered": Typed(year.recovered_before_cap),
                "oxidation": Typed(year.oxidation),
                "emitted": Formula("=MAX({generated}-{recovered},0)*(1-{oxidation})", year.emitted),
                "caveat": year.caveat,
            }


@dataclass(frozen=True)
class _Block:
    """One material at one type of site. An input that never changes stands once, so that one cell changes it."""

    stream: Stream
    position: int
    years: list[int]
    deposits: Table

    def inputs(self) -> Row:
        cells = {
            name: Typed(self.stream.inputs[name][0]) if name in self._constant else _BY_YEAR for name in _PARAMETERS
        }
        note = f'Change those "{_BY_YEAR}" on the sheet {_WORKINGS.name}.' if _BY_YEAR in cells.values() else ""
        return {**self._what(), **cells, "note": note}

    def workings(self) -> Iterator[Row]:
        inputs, stored = self.stream.inputs, self._results()
        first = self.position * len(self.years)
        for index, year in enumerate(self.years):
            deposited, starts = (_WORKINGS.local_span(name, first, first + index) for name in ("deposited", "starts"))
            starting = f"(INT({starts})={{year}})*{deposited}"
            before = f"{_WORKINGS.letter('stock')}{first + index + 1}" if index else "0"
            formulas = {
                "deposited": "={activity}*{composition}*{doc}*{docf}*{mcf}",
                "starts": "={year}+({delay_months}+6)/12",
                "stock": f"={before}*EXP(-{{k}})+SUMPRODUCT({starting}*EXP(-{{k}}*(INT({starts})+1-{starts})))",
                "decomposed": f"={before}+SUMPRODUCT({starting})-{{stock}}",
                "generated": "={decomposed}*{methane_fraction}*16/12",
            }
            yield {
                "year": year,
                **self._what(),
                "activity": Formula(f"={self.deposits.cell(self.stream.site, index)}", inputs["activity"][index]),
                **{name: self._parameter(name, index) for name in _PARAMETERS},
                **{name: Formula(text, float(stored[name][index])) for name, text in formulas.items()},
            }

    def _what(self) -> Row:
        return {"site": row_name(self.stream.site), "material": self.stream.material or "mixed"}

    @cached_property
    def _constant(self) -> set[str]:
        return {name for name, values in self.stream.inputs.items() if len(set(values)) == 1}

    def _parameter(self, name: str, index: int) -> Formula | Typed:
        value = self.stream.inputs[name][index]
        return Formula(f"={_INPUTS.cell(name, self.position)}", value) if name in self._constant else Typed(value)

    def _results(self) -> dict[str, method.Series]:
        given = {name: np.array(values) for name, values in self.stream.inputs.items()}
        years = np.array(self.years)
        waste = given["activity"] * given["composition"]
        deposited = method.decomposable_carbon(waste, given["doc"], given["docf"], given["mcf"])
        decomposed = method.carbon_decomposed(deposited, given["k"], given["delay_months"])
        starts = years + (given["delay_months"] - method.FROM_YEAR_OF_DEPOSIT) / 12
        started = (np.floor(starts) == years[:, None]) @ deposited
        return {
            "deposited": deposited,
            "starts": starts,
            "stock": method.carbon_accumulated(started, decomposed),
            "decomposed": decomposed,
            "generated": method.methane_generated(decomposed, given["methane_fraction"]),
        }
