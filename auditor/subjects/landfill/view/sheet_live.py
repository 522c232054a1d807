"""Tier 1 as the parameter sheet computes it while it is being filled in. It follows ../mass_balance.py."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from auditor.facts import categories
from auditor.facts.measures import WASTES
from auditor.methods import mass_balance as method
from auditor.render.excel import SHARE, Book, Column, Formula, Table
from auditor.subjects.landfill.sheet import Figure, ParameterSheet, SheetYear
from auditor.subjects.landfill.view import tier1_formulas
from auditor.subjects.landfill.view.columns import GROUPS, columns
from auditor.subjects.landfill.view.sheet_lookup import MISSING, Finder, constant, either

Row = dict[str, object]
_FACTORS = ("activity", "mcf", "doc", "docf", "methane_fraction")
_OWN = Table("Tier 1", columns("party", "year", "site", *tier1_formulas.INPUTS, *tier1_formulas.RESULTS))
_WITH_DEFAULTS = Table("Tier 1 with defaults", _OWN.columns)
_COMPOSITION = Table(
    "Composition",
    {
        **columns("party", "year", "site", *GROUPS["mix"], group="mix"),
        **{f"share_{material}": Column(f"Share, {material}", 9, "0.0%") for material in WASTES},
        **{f"doc_{material}": Column(f"DOC, {material}", 9, SHARE) for material in WASTES},
        **{f"docf_{material}": Column(f"DOCf, {material}", 9, SHARE) for material in WASTES},
    },
)
_RESULT = Table("Result", columns("party", "year") | GROUPS["result"])
_CAPPED = "Recovery is capped. It may come from older deposits, which the mass balance leaves out."
_NAMES = {"activity": "tonnage", "mcf": "MCF", "doc": "DOC"}


@dataclass
class _Rows:
    result: list[Row] = field(default_factory=list)
    own: list[Row] = field(default_factory=list)
    with_defaults: list[Row] = field(default_factory=list)
    composition: list[Row] = field(default_factory=list)


def add_live_sheets(book: Book, sheets: Sequence[ParameterSheet]) -> None:
    rows = _Rows()
    for sheet in sheets:
        finder = Finder(sheet, with_party=len(sheets) > 1)
        for year in sheet.years:
            _Year(sheet, finder, year, first=len(rows.own)).add_to(rows)
    tables = (_RESULT, _OWN, _WITH_DEFAULTS, _COMPOSITION)
    for table, filled in zip(tables, (rows.result, rows.own, rows.with_defaults, rows.composition), strict=True):
        complete = [{name: _opened(cell) for name, cell in row.items()} for row in filled]
        table.write(book, complete, frozen=2)


def _opened(cell: object) -> object:
    return Formula(f"={cell.text}", cell.value) if isinstance(cell, Formula) else cell


def _numbers(cells: Mapping[str, Formula]) -> dict[str, float]:
    return {name: cell.value for name, cell in cells.items() if not isinstance(cell.value, str)}


@dataclass(frozen=True)
class _Year:
    sheet: ParameterSheet
    find: Finder
    layout: SheetYear
    # The position of its first row on the sheets that have a row for each type of site.
    first: int

    def add_to(self, rows: _Rows) -> None:
        sites = list(enumerate(self.layout.sites, self.first))
        mixes = [self._composition(site) for _, site in sites]
        given = [self._inputs(index, site, mix) for (index, site), mix in zip(sites, mixes, strict=True)]
        filled = [self._with_defaults(index, site, own) for (index, site), own in zip(sites, given, strict=True)]
        own, with_defaults = list(self._balance(_OWN, given)), list(self._balance(_WITH_DEFAULTS, filled))
        whose = {"party": self.sheet.party, "year": self.layout.year}
        for target, cells in ((rows.composition, mixes), (rows.own, own), (rows.with_defaults, with_defaults)):
            target += [
                {**whose, "site": categories.row_name(site), **row} for (_, site), row in zip(sites, cells, strict=True)
            ]
        rows.result.append(
            {
                **whose,
                "submitted": either(*self.find.at(self.layout.year, "emissions", ["5.A"]), constant("")),
                "calculated": self._total(_OWN, own),
                "screening": self._total(_WITH_DEFAULTS, with_defaults),
                "lacking": self._lacking(given),
                "capped": self._capped(with_defaults),
                "total": Formula(_COMPOSITION.cell("total", self.first), mixes[0]["total"].value),
            }
        )

    def _span(self, table: Table, column: str) -> str:
        return table.span(column, self.first, self.first + len(self.layout.sites) - 1)

    def _composition(self, site: str) -> dict[str, Formula]:
        year, find = self.layout.year, self.find
        code = next((code for code in categories.lineage(site) if find.holds(year, "composition", code)), "5.A")
        shares = {name: either(*find.at(year, "composition", [code], name), constant(0)) for name in WASTES}
        carbon = {
            name: either(*find.inherited(year, "doc", site, name), self._default(Figure("doc", item=name), 0))
            for name in WASTES
        }
        total, doc = sum(_numbers(shares).values()), method.degradable_carbon(_numbers(shares), _numbers(carbon))
        bulk = find.inherited(year, "docf", site)
        docf = {
            name: either(*find.inherited(year, "docf", site, name), *bulk, self._default(Figure("docf", item=name)))
            for name in WASTES
        }
        masses = {name: share * _numbers(carbon)[name] for name, share in _numbers(shares).items()}
        all_shares, all_carbon, all_docf = (
            f"{{{kind}_{WASTES[0]}}}:{{{kind}_{WASTES[-1]}}}" for kind in ("share", "doc", "docf")
        )
        otherwise = either(*bulk, self._default(Figure("docf")))
        return {
            "total": Formula(f"SUM({all_shares})", total),
            "doc": Formula(
                f'IF({{total}}>0,SUMPRODUCT({all_shares},{all_carbon}),"{MISSING}")', doc if total > 0 else MISSING
            ),
            "docf": Formula(
                f"IF(N({{doc}})>0,SUMPRODUCT({all_shares},{all_carbon},{all_docf})/{{doc}},{otherwise.text})",
                method.mean_docf(masses, _numbers(docf)) if total > 0 and doc > 0 else otherwise.value,
            ),
            **{f"docf_{name}": cell for name, cell in docf.items()},
            **{f"share_{name}": cell for name, cell in shares.items()},
            **{f"doc_{name}": cell for name, cell in carbon.items()},
        }

    def _default(self, figure: Figure, otherwise: float | str = MISSING) -> Formula:
        return constant(self.sheet.defaults.get(figure, otherwise))

    def _inputs(self, index: int, site: str, mix: dict[str, Formula]) -> dict[str, Formula]:
        def parameter(measure: str, otherwise: Formula) -> Formula:
            return either(*self.find.inherited(self.layout.year, measure, site), otherwise)

        doc = parameter("doc", Formula(_COMPOSITION.cell("doc", index), mix["doc"].value))

        def or_implied(measure: str, own: Formula) -> Formula:
            implied = self.layout.implied.get((site, measure))
            if implied is None or not isinstance(doc.value, str):
                return own
            return Formula(f"IF(ISNUMBER({doc.text}),{own.text},{implied!r})", implied)

        return {
            "activity": self._tonnage(site),
            "mcf": parameter("mcf", constant(MISSING)),
            "doc": or_implied("doc", doc),
            "docf": or_implied("docf", Formula(_COMPOSITION.cell("docf", index), mix["docf"].value)),
            "methane_fraction": parameter("methane_fraction", self._default(Figure("methane_fraction"))),
            "oxidation": parameter("oxidation", or_implied("oxidation", self._default(Figure("oxidation")))),
            "recovered": self._recovery("5.A" if self.layout.pooled_recovery else site),
            "limit": constant(self.sheet.recovery_limit if self.sheet.caps_calculated else 1.0),
        }

    def _tonnage(self, site: str) -> Formula:
        year, find = self.layout.year, self.find
        if len(self.layout.sites) > 1:
            return either(*find.at(year, "activity", [site]), constant(MISSING))
        people = either(*find.at(year, "population", ["5.A"]), *find.at(year, "urban_population", ["5.A"]))
        rate, share = (
            either(*find.at(year, name, ["5.A"])) for name in ("waste_generation_rate", "fraction_landfilled")
        )
        known = list(_numbers({"people": people, "rate": rate, "share": share}).values())
        amount = float(method.waste_generated(*known[:2])) * known[2] if len(known) == 3 else MISSING
        by_head = Formula(f"{people.text}*{rate.text}*365/1000*{share.text}", amount)
        return either(*find.at(year, "activity", dict.fromkeys((site, "5.A"))), by_head, constant(MISSING))

    def _recovery(self, code: str) -> Formula:
        """Flaring and energy recovery, else their total."""
        flared, used, total = (
            self.find.at(self.layout.year, measure, [code]) for measure in ("flared", "energy_recovery", "recovered")
        )
        parts = {"flared": either(*flared, constant(0)), "used": either(*used, constant(0))}
        together, printed = "+".join(part.text for part in parts.values()), either(*total, constant(0))
        return Formula(f"IF({together}<>0,{together},{printed.text})", sum(_numbers(parts).values()) or printed.value)

    def _with_defaults(self, index: int, site: str, given: dict[str, Formula]) -> dict[str, Formula]:
        cells = {name: Formula(_OWN.cell(name, index), cell.value) for name, cell in given.items()}
        for name, figure in (("mcf", Figure("mcf", site)), ("doc", Figure("doc"))):
            own, default = cells[name], self._default(figure)
            cells[name] = Formula(f"IF(ISNUMBER({own.text}),{own.text},{default.text})", either(own, default).value)
        return cells | {"recovered": given["recovered"], "limit": constant(self.sheet.recovery_limit)}

    def _balance(self, table: Table, sites: list[dict[str, Formula]]) -> Iterator[dict[str, Formula]]:
        numbers = list(map(_numbers, sites))
        generated = [tier1_formulas.generated(site) if site.keys() >= set(_FACTORS) else None for site in numbers]
        total = sum(filter(None, generated))
        for cells, site, amount in zip(sites, numbers, generated, strict=True):
            if self.layout.pooled_recovery:
                site["recovered"] *= (amount or 0) / total if total else 0
                share = f"{{generated}}/SUM({self._span(table, 'generated')})"
                cells = cells | {
                    "recovered": Formula(f"IFERROR({cells['recovered'].text}*{share},0)", site["recovered"])
                }
            results = {} if amount is None else tier1_formulas.results(site)
            formulas = {
                "generated": f'IF(COUNT({{activity}}:{{methane_fraction}})=5,{tier1_formulas.GENERATED},"{MISSING}")',
                "counted": f'IF(COUNT({{generated}},{{recovered}})=2,{tier1_formulas.COUNTED},"{MISSING}")',
                "emitted": f'IF(COUNT({{counted}},{{oxidation}})=2,{tier1_formulas.EMITTED},"{MISSING}")',
            }
            yield cells | {name: Formula(text, results.get(name, MISSING)) for name, text in formulas.items()}

    def _total(self, table: Table, sites: list[dict[str, Formula]]) -> Formula:
        span, amounts = self._span(table, "emitted"), [_numbers(site).get("emitted") for site in sites]
        total = MISSING if None in amounts else sum(filter(None, amounts))
        return Formula(f'IF(COUNT({span})={len(sites)},SUM({span}),"{MISSING}")', total)

    def _capped(self, sites: list[dict[str, Formula]]) -> Formula:
        reported, counted = (self._span(_WITH_DEFAULTS, name) for name in ("recovered", "counted"))
        is_capped = any(site["recovered"] > site.get("counted", math.inf) for site in map(_numbers, sites))
        return Formula(
            f'IF(SUMPRODUCT(ISNUMBER({counted})*({reported}>{counted})),"{_CAPPED}","")', _CAPPED * is_capped
        )

    def _lacking(self, sites: list[dict[str, Formula]]) -> Formula:
        tests = (f'IF(COUNT({self._span(_OWN, name)})<{len(sites)},", {word}","")' for name, word in _NAMES.items())
        words = [word for name, word in _NAMES.items() if any(name not in _numbers(site) for site in sites)]
        return Formula(f"MID({'&'.join(tests)},3,99)", ", ".join(words))
