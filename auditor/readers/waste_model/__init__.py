"""The IPCC's waste spreadsheet of 2006 or 2019, read as a parameter sheet that also holds its own results."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.fact import Fact
from auditor.facts.measures import INDUSTRIAL, MEASURES, MUNICIPAL
from auditor.facts.records import Notice, Severity
from auditor.readers.grids.sheet import Book, Sheet
from auditor.readers.labels import squeezed
from auditor.readers.reading import Outcome, Unnamed
from auditor.readers.waste_model.cells import RESTORE, Number, Yearly, content_at
from auditor.readers.waste_model.parameters import WASTES, Parameters
from auditor.readers.waste_model.sites import Sites

_NEEDED = ("Parameters", "MCF", "Amnt_Deposited", "Recovery_OX", "Results")
_HELPFUL = ("activity", "defaults", "food", "sludge", "msw", "industry")
_INERT = "other"
_ROUNDING = 0.005


def is_waste_model(book: Book) -> bool:
    names = set(map(squeezed, book.names))
    return len(names & {"amntdeposited", "recoveryox", "results", "storedc", "theory"}) >= 3


def read_waste_model(book: Book, file: str) -> Outcome:
    """Its facts name no Party yet: `merge` settles that, as it knows the workbooks beside it."""
    names = {squeezed(name): name for name in book.names}
    for name in _NEEDED:
        if squeezed(name) not in names:
            raise AuditorError(f"It is the IPCC's waste spreadsheet, but lacks the sheet {name}.", RESTORE)
    wanted = [names[name] for name in (*map(squeezed, _NEEDED), *_HELPFUL) if name in names]
    sheets = {squeezed(sheet.name): sheet for sheet in book.sheets(wanted)}
    for sheet in sheets.values():
        if sheet.fault:
            raise sheet.fault
    model = _Model(sheets, file)
    facts = model.facts()
    country, cell = model.parameters.country()
    unnamed = Unnamed(country, model.parameters.sheet.name, cell)
    return Outcome(file, facts=facts, notices=list(model.notices.values()), unnamed=unnamed)


class _Model:
    def __init__(self, sheets: Mapping[str, Sheet], file: str) -> None:
        self._file = file
        # By cause, so that each is said once.
        self.notices: dict[str, Notice] = {}
        self.parameters, self._sites = Parameters(sheets), Sites(sheets["mcf"])
        self._deposits, self._recovery, self._results = (
            Yearly.on(sheets[name]) for name in ("amntdeposited", "recoveryox", "results")
        )
        self._wastes = self.parameters.wastes
        self._deposited = {name: _column(self._deposits, WASTES[name].pattern, name) for name in self._wastes}
        self._all_msw = _column(self._deposits, WASTES[MUNICIPAL].pattern, "Deposited MSW")
        self._inert = self._deposits.column("inert")
        self._generated = {name: _column(self._results, WASTES[name].pattern, name) for name in self._wastes}
        self._emitted = _column(self._results, "methaneemissions?", "Methane emission")
        self._recovered = _column(self._recovery, "amountofmethanerecovered.*", "Amount of Methane Recovered")
        self._oxidised = _column(self._recovery, "methaneoxidi[sz]edox", "Methane oxidised (OX)")
        # The deposits follow from the sheet Activity, unless they were typed over. So it may be in any state.
        self._people, generated, shares = (
            _optional_column(sheets.get("activity"), heading) for heading in ("population", "totalmsw", "toswds")
        )
        self._from_activity = {year: generated[year].value * shares[year].value for year in generated if year in shares}

    def facts(self) -> list[Fact]:
        yearly: list[Fact] = []
        for year in self._results.rows:
            try:
                yearly += list(self._year(year))
            except AuditorError as error:
                if not yearly:
                    raise
                # Teams leave the years beyond their inventory in any state.
                cause = f"The years from {year} on were not read. {error.cause}"
                self._notify("warning", cause, error.remedy, Number(0, error.sheet, error.cell))
                break
        used = {fact.item for fact in yearly if fact.measure == "activity" and fact.value}
        yearly = [one for one in yearly if one.item in ("", *used) or (one.measure == "model_generated" and one.value)]
        return [*self._constants([name for name in self._wastes if name in used]), *self._condensed(yearly)]

    def _constants(self, wastes: list[str]) -> Iterator[Fact]:
        given = self.parameters
        delay = given.single("delaytime.*", "Delay time")
        yield self._fact(None, "delay_months", delay)
        yield self._fact(None, "methane_fraction", given.single("fractionofmethane.*", "Fraction of methane"))
        for waste in wastes:
            doc, k = given.carbon_and_rate(waste)
            yield from (self._fact(None, "doc", doc, waste), self._fact(None, "k", k, waste))
        yield from self._docf(wastes)
        if "food" in wastes and (own := given.delay_of_food()) and own.value != delay.value:
            yield self._fact(None, "delay_months", own, "food")
            cause = (
                f"Food waste decays after {own.value:g} months, not after the {delay.value:g} of Parameters: "
                "the IPCC typed a number into this cell. The audit follows the spreadsheet."
            )
            self._notify("warning", cause, "Enter the delay plus 7 here.", own)
        if climate := given.climate():
            zone, sheet, cell = climate
            fact = self._fact(None, "climate", Number(0, sheet, cell))
            yield fact._replace(value=None, text=zone, typed="")
        conversion = given.single("conversionfactor.*", "Conversion factor, C to CH4")
        if not math.isclose(conversion.value, 16 / 12):
            cause = f"The factor from carbon to methane is {conversion.value:g}. The audit takes 16/12."
            self._notify("warning", cause, "Enter =16/12.", conversion)

    def _docf(self, wastes: list[str]) -> Iterator[Fact]:
        given = self.parameters
        if not given.is_of_2019:
            yield self._fact(None, "docf", given.docf(MUNICIPAL))
            return
        general = given.single("docf.*", "DOCf")
        for waste in wastes:
            yield self._fact(None, "docf", docf := given.docf(waste), waste)
            if waste in (MUNICIPAL, INDUSTRIAL) and docf.sheet == general.sheet and docf.value != general.value:
                cause = (
                    f"The spreadsheet of 2019 gives mixed waste the DOCf of highly decomposable waste, {docf.value:g}, "
                    f"and not the {general.value:g} of {general.cell}. The audit follows the spreadsheet."
                )
                self._notify("warning", cause, "Enter the DOCf that you mean on the sheets MSW and Industry.", docf)

    def _year(self, year: int) -> Iterator[Fact]:
        deposits = {name: self._deposits.number(year, column) for name, column in self._deposited.items()}
        all_msw = self._deposits.number(year, self._all_msw)
        if not self.parameters.is_bulk and self._inert is not None:
            deposits[_INERT] = self._inert_waste(year, self._deposits.number(year, self._inert), all_msw, deposits)
        yield from (self._fact(year, "activity", number, name) for name, number in deposits.items())
        yield from self._kinds_of_site(year)
        municipal = sum(number.value for name, number in deposits.items() if name not in ("sludge", INDUSTRIAL))
        # Beside typed-over deposits, the sheet Activity still holds the example's population.
        people = self._people.get(year)
        if people and people.value and math.isclose(self._from_activity.get(year, math.nan), municipal):
            fact = self._fact(year, "population", people)
            yield fact._replace(value=people.value * 1000, typed_unit="millions")
        yield self._fact(year, "recovered", self._recovery.number(year, self._recovered))
        yield self._fact(year, "oxidation", self._recovery.number(year, self._oxidised))
        for name, column in self._generated.items():
            yield self._fact(year, "model_generated", self._results.number(year, column), name)
        yield self._fact(year, "model_emissions", self._results.number(year, self._emitted))

    def _inert_waste(self, year: int, inert: Number, all_msw: Number, deposits: dict[str, Number]) -> Number:
        """It gives no methane, so a team that types over the deposits may leave its column as it was."""
        degradable = sum(number.value for name, number in deposits.items() if name not in ("sludge", INDUSTRIAL))
        with_sludge = degradable + deposits["sludge"].value
        if any(
            math.isclose(part + inert.value, all_msw.value, rel_tol=_ROUNDING) for part in (degradable, with_sludge)
        ):
            return inert._replace(value=max(inert.value, 0.0))
        if all_msw.value >= degradable and not math.isclose(all_msw.value, self._from_activity.get(year, math.nan)):
            cause = 'The materials do not add up to "Deposited MSW". The inert waste was taken as the rest of it.'
            self._notify("note", cause, "", all_msw)
            return all_msw._replace(value=all_msw.value - degradable)
        cause = 'The materials do not add up to "Deposited MSW". Their sum was taken as the tonnage.'
        self._notify("note", cause, "", all_msw)
        return inert._replace(value=max(inert.value, 0.0))

    def _kinds_of_site(self, year: int) -> Iterator[Fact]:
        municipal, industrial = (self._sites.split(year, second) for second in (False, True))
        for item, split in (("", municipal), (INDUSTRIAL, industrial)):
            for code, site in split.sites.items():
                yield self._fact(year, "site_share", site.share, item, code)
                if not item or code not in municipal.sites or site.mcf.value != municipal.sites[code].mcf.value:
                    yield self._fact(year, "mcf", site.mcf, item, code)
            if split.short_average:
                cause = (
                    "The weighted MCF leaves out the poorly managed semi-aerobic sites and those with active aeration, "
                    "as the IPCC's formula does, so their waste gives no methane. The audit follows the spreadsheet."
                )
                self._notify("warning", cause, "Add their columns to the formula.", split.short_average)

    def _condensed(self, facts: list[Fact]) -> Iterator[Fact]:
        """An MCF that comes from one cell in every year holds for all years. Any other must be there in each."""
        years = {fact.year for fact in facts}
        series: dict[tuple[str, str], dict[int | None, Fact]] = defaultdict(dict)
        for fact in facts:
            if fact.measure == "mcf":
                series[fact.category, fact.item][fact.year] = fact
            else:
                yield fact
        for (code, _), own in series.items():
            whole = [own.get(year) or series[code, ""][year] for year in years]
            whole = [fact._replace(item=next(iter(own.values())).item) for fact in whole]
            is_constant = len({(fact.value, fact.cell) for fact in whole}) == 1
            yield from [whole[0]._replace(year=None)] if is_constant else whole

    def _fact(self, year: int | None, measure: str, number: Number, item: str = "", category: str = "5.A") -> Fact:
        kind = MEASURES[measure]
        return Fact(
            *("", None, year, tables.FLAT, category, item, measure, kind.gas, number.value, kind.unit, "", ""),
            *(self._file, number.sheet, number.cell, repr(number.value), kind.unit),
        )

    def _notify(self, severity: Severity, cause: str, remedy: str, at: Number) -> None:
        notice = Notice(severity=severity, cause=cause, remedy=remedy, file=self._file, sheet=at.sheet, cell=at.cell)
        self.notices.setdefault(cause, notice)


def _optional_column(sheet: Sheet | None, heading: str) -> dict[int, Number]:
    """By year, those numbers of a column that can be read."""
    numbers = {}
    with suppress(AuditorError):
        if sheet and (column := (table := Yearly.on(sheet)).column(heading)) is not None:
            for year, row in table.rows.items():
                if content_at(sheet, row, column) != "":
                    with suppress(AuditorError):
                        numbers[year] = table.number(year, column)
    return numbers


def _column(table: Yearly, pattern: str, label: str) -> int:
    if (column := table.column(pattern)) is None:
        raise AuditorError(f'No column is headed "{label}".', RESTORE, sheet=table.sheet.name)
    return column
