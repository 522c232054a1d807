"""The comparison as a workbook: every figure unrounded, a sheet for each subject."""

from collections.abc import Iterator, Sequence

from auditor.comparison.result import ComparedParty, Comparison, Estimates, Recovery, Regression
from auditor.comparison.view import tables
from auditor.comparison.view.headlines import headlines
from auditor.facts import categories
from auditor.facts.records import SEVERITIES, Record
from auditor.render.backups import sealed
from auditor.render.excel import Book, Column
from auditor.wording import year_spans

Rows = Iterator[Sequence[object]]


def comparison_workbook(result: Comparison) -> bytes:
    book = Book(f"Waste sector: comparison of Parties for {tables.period(result)}")
    book.table("Summary", [Column("Subject", 22), _prose("Result", 120)], _summary(result))
    for add in (_parties, _completeness, _emissions, _means, _methods, _landfills, _statistics, _trends, _treatment):
        add(book, result)
    _findings(book, result)
    return sealed(book.to_bytes())


def _amounts(*headers: str, number_format: str = "#,##0.00") -> list[Column]:
    return [Column(header, 13, number_format) for header in headers]


def _prose(header: str, width: int = 60) -> Column:
    return Column(header, width, wrap=True)


def _who_columns(result: Comparison) -> list[Column]:
    return [Column("Party", 8), Column("Name", 24), *([Column("Year", 8)] if result.latest_of_each else [])]


def _who(result: Comparison, party: ComparedParty) -> list[object]:
    return [party.party, party.party_name, *([party.year] if result.latest_of_each else [])]


def _fields(record: Record | None, names: str) -> list[object]:
    return [getattr(record, name) if record else None for name in names.split()]


def _summary(result: Comparison) -> Rows:
    yield ["Year", tables.when(result)]
    yield ["GWPs", f"CH4 {result.gwp_ch4:g} and N2O {result.gwp_n2o:g} for all Parties ({result.gwp_source})"]
    yield from ([subject, text] for _, subject, text in headlines(result))
    yield from (["Remark", remark] for remark in result.remarks)
    for each in result.left_out:
        yield [
            "Left out",
            f"{each.party_name} ({each.party}{f', {each.submission}' * bool(each.submission)}). {each.reason}",
        ]
    yield from ([f"Reading: {notice.severity}", str(notice)] for notice in result.notices)
    yield from (["Input", f"{file.file} (SHA-256 {file.sha256})"] for file in result.inputs)


def _parties(book: Book, result: Comparison) -> None:
    columns = [
        *_who_columns(result),
        Column("Submission"),
        Column("Profile"),
        *_amounts("Population, thousands"),
        Column("Source", 40),
    ]
    names = "submission profile population_thousands population_source"
    book.table("Parties", columns, (_who(result, party) + _fields(party, names) for party in result.parties))


def _completeness(book: Book, result: Comparison) -> None:
    columns = [*_who_columns(result), *(Column(f"{average.category} {average.gas}", 13) for average in result.averages)]
    rows = (
        [
            *_who(result, party),
            *(f"{each.status} ({each.keys})" if each.keys else each.status for each in party.emissions),
        ]
        for party in result.parties
    )
    book.table("Completeness", columns, rows).freeze_panes(1, 2)


def _emissions(book: Book, result: Comparison) -> None:
    amounts = _amounts("kt", "kg per person", "kg CO2 eq per person", number_format="#,##0.000")
    columns = [
        *_who_columns(result),
        Column("Category"),
        Column("Gas"),
        Column("Status"),
        Column("Keys"),
        *amounts,
        Column("Cell", 60),
    ]
    names = "category gas status keys kt kg_per_person kg_co2e_per_person"
    rows = (
        [*_who(result, party), *_fields(each, names), tables.place(each.cell)]
        for party in result.parties
        for each in party.emissions
    )
    book.table("Emissions", columns, rows)
    totals = (
        _who(result, party) + _fields(each, "category kt_co2e kg_co2e_per_person")
        for party in result.parties
        for each in party.totals
    )
    book.table(
        "Totals", [*_who_columns(result), Column("Category"), *_amounts("kt CO2 eq", "kg CO2 eq per person")], totals
    )


def _means(book: Book, result: Comparison) -> None:
    columns = [
        *(Column(header) for header in ("Category", "Gas", "Reported", "Zero", "No data")),
        *_amounts("Mean of non-zero, kg per person", "Median", "Mean, kg CO2 eq per person", number_format="#,##0.000"),
        Column("Share of the category", 13, "0.0%"),
    ]
    names = "category gas reported zero no_data kg_per_person median_kg_per_person kg_co2e_per_person share"
    book.table("Means", columns, (_fields(average, names) for average in result.averages))


def _methods(book: Book, result: Comparison) -> None:
    columns = [
        *_who_columns(result),
        Column("Group for landfills", 18),
        *(Column(category, 16) for category in categories.MAIN),
    ]
    rows = (
        [*_who(result, party), party.landfill.method_group, *map(party.methods.get, categories.MAIN)]
        for party in result.parties
    )
    book.table("Methods", columns, rows)
    means = _amounts(*(f"Mean, {unit}" for unit in tables.UNITS.values()))
    groups: list[list[object]] = [
        [group.name, len(group.parties), group.per_person, group.per_tonne, ", ".join(group.parties)]
        for group in result.method_groups
    ]
    groups.append(["p, analysis of variance", None, *result.method_p.values(), None])
    book.table("Method groups", [Column("Group", 24), Column("Parties"), *means, _prose("Which")], groups)


def _landfills(book: Book, result: Comparison) -> None:
    units = {"kt": "kt CH4", **tables.UNITS}
    estimates = [
        f"{name.replace('_', ' ').capitalize()}, {unit}" for unit in units.values() for name in Estimates.model_fields
    ]
    flags = [Column(header) for header in ("As published", "Tonnage from defaults", "Revised is a screening figure")]
    columns = [
        *_who_columns(result),
        *_amounts("Landfilled, kt", *estimates),
        *flags,
        Column("Calculated lacks", 30),
        Column("Caveat on Tier 1", 60),
        Column("Caveat on decay", 60),
        Column("Recovery is unknown, wholly or in part", 20),
    ]
    rows = (
        [
            *_who(result, party),
            party.landfill.landfilled_kt,
            *(value for basis in units for _, value in getattr(party.landfill, basis)),
            *_fields(party.landfill, "published default_tonnage screening"),
            "; ".join(party.landfill.missing),
            party.landfill.caveat,
            party.landfill.decay_caveat,
            tables.lacks_recovery(party),
        ]
        for party in result.parties
    )
    book.table("Landfill methane", columns, rows).freeze_panes(1, 2)
    columns = [
        *(
            *_who_columns(result),
            Column("Origin of DOC", 28),
            *_amounts("DOC", "DOC low", "DOC high", number_format="0.000"),
        ),
        *(Column("Loose fit"), *_amounts("Calculated low, kt CH4", "Calculated high, kt CH4"), _prose("Repairs")),
    ]
    rows = (
        [
            *_who(result, party),
            *reversed(carbon),
            *(party.landfill.doc_range or (None, None)),
            *_fields(party.landfill, "loose_fit calculated_low_kt calculated_high_kt"),
            tables.repairs(party.landfill),
        ]
        for party in result.parties
        if (carbon := tables.carbon(party.landfill))
    )
    book.table("Carbon and repairs", columns, rows)


def _statistics(book: Book, result: Comparison) -> None:
    columns = [
        Column("Unit", 28),
        Column("Estimate"),
        Column("Parties"),
        *_amounts("Mean", "Median", "Standard deviation"),
    ]
    names = "estimate parties mean median standard_deviation"
    book.table(
        "Landfill means", columns, ([tables.UNITS[each.basis], *_fields(each, names)] for each in result.spreads)
    )
    fit = _amounts("Slope", "Intercept", "r squared", "Adjusted r squared", "p", number_format="0.000")
    agreeing = _prose(f"Within {result.agreement_tolerance:.0%}")
    rows = (
        [
            *(tables.UNITS[each.basis], each.y, each.x, len(each.parties)),
            *_fields(each.regression, " ".join(Regression.model_fields)),
            ", ".join(each.agreeing),
        ]
        for each in result.agreements
    )
    book.table("Agreement", [Column("Unit", 28), Column("y"), Column("x"), Column("Parties"), *fit, agreeing], rows)


def _trends(book: Book, result: Comparison) -> None:
    indexes = [
        {point.year: point.value for point in party.trend.index} if party.trend else {} for party in result.parties
    ]
    years = sorted({year for index in indexes for year in index})
    columns = [
        *(*_who_columns(result), Column("Base year")),
        *_amounts("Base year, kt CO2 eq", f"{tables.when(result)}, kt CO2 eq", "Ratio", "Ratio per person"),
        Column("Pattern", 18),
        *(Column(f"Index {year}", 8, "0.000") for year in years),
    ]
    names = "base_year base_kt_co2e kt_co2e ratio ratio_per_person pattern"
    rows = (
        [*_who(result, party), *_fields(party.trend, names), *map(index.get, years)]
        for party, index in zip(result.parties, indexes, strict=True)
    )
    book.table("Trends", columns, rows).freeze_panes(1, 2)


def _recovery(own: Recovery | None) -> list[object]:
    """A blank would count as zero in Excel, so what is not known is said in words."""
    if own is None:
        return [*[None] * 5, "no data"]
    totals = ["unknown"] * 2 if own.status == "unknown" else [own.recovered_kt, own.share]
    return [own.flared_keys or own.flared_kt, own.energy_keys or own.energy_kt, *totals, own.keys, own.status]


def _treatment(book: Book, result: Comparison) -> None:
    amounts = _amounts("Flared, kt CH4", "For energy, kt CH4", "Recovered, kt CH4")
    columns = [
        *_who_columns(result),
        *amounts,
        Column("Share of generation", 13, "0.0%"),
        Column("Keys"),
        Column("Status", 14),
    ]
    book.table("Recovery", columns, (_who(result, party) + _recovery(party.recovery) for party in result.parties))
    columns = [
        *(
            *_who_columns(result),
            Column("Reported", 16),
            Column("Partly elsewhere"),
            Column("Municipal waste"),
            Column("Table 9", 30),
        ),
        *_amounts("Burned, kt", "kg CO2 eq per person"),
    ]
    names = "partly_elsewhere municipal_keys allocation burned_kt kg_co2e_per_person"
    rows = (
        [*_who(result, party), tables.burning(party), *_fields(party.incineration, names)] for party in result.parties
    )
    book.table("Incineration", columns, rows)


def _findings(book: Book, result: Comparison) -> None:
    columns = [*_who_columns(result), *(Column(tally.rule, 14) for tally in result.rules)]
    verdicts = (
        [*_who(result, party), *(tables.verdict(party, tally) for tally in result.rules)] for party in result.parties
    )
    book.table("Parties by rule", columns, verdicts).freeze_panes(1, 2)
    columns = [
        *(*_who_columns(result), Column("Severity"), Column("Rule", 28), Column("Category"), _prose("Years", 14)),
        *(
            _prose("Message", 70),
            _prose("Question", 50),
            *_amounts("Effect, kt CO2 eq"),
            _prose("Cell", 40),
            Column("Id", 14),
        ),
    ]
    rows = (
        [
            *_who(result, party),
            *_fields(each, "severity rule category"),
            year_spans(each.years),
            *_fields(each, "message question effect_kt_co2e"),
            tables.place(each.cell),
            each.id,
        ]
        for party, each in tables.findings(result, *SEVERITIES)
    )
    book.table("Findings", columns, rows)
