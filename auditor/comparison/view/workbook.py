"""The comparison as a workbook: every figure unrounded, a sheet for each subject. The data file has the columns."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from auditor.comparison.result import ComparedParty, Comparison, Recovery
from auditor.comparison.view import tables
from auditor.comparison.view.headlines import headlines
from auditor.facts import categories, scope
from auditor.facts.records import SEVERITIES
from auditor.render.backups import sealed
from auditor.render.excel import Book, Column
from auditor.wording import year_spans
from auditor.yaml_files import load_beside

# The values by field. Under "more" are those of the columns that depend on the input, by header.
Row = dict[str, Any]


def comparison_workbook(result: Comparison) -> bytes:
    book = Book(f"{tables.subject(result)}: comparison of Parties for {tables.period(result)}")
    who = {"Party": ("party", {"width": 8}), "Name": ("party_name", {"width": 24})}
    if result.latest_of_each:
        who["Year"] = ("year", {"width": 8})
    words = {"year": "Latest year" if result.latest_of_each else result.year, "tolerance": result.agreement_tolerance}
    rows: dict[str, list[Row]] = defaultdict(list)
    for name, row in _rows(result):
        rows[name].append(row | row.get("more", {}))
    for name, sheet in load_beside(__file__)["sheets"].items():
        if ("waste" not in result.sectors and sheet.get("of_waste")) or (sheet.get("if_filled") and not rows[name]):
            continue
        first = (who if sheet.get("by_party", True) else {}) | sheet["columns"]
        fields = {header.format(**words): column for header, column in first.items()}
        fields |= {header: (header, sheet["more"]) for row in rows[name] for header in row.get("more", ())}
        fields |= sheet.get("last_columns", {})
        columns = [Column(header, **look) for header, (_, look) in fields.items()]
        table = book.table(name, columns, ([row.get(field) for field, _ in fields.values()] for row in rows[name]))
        if "more" in sheet:
            table.freeze_panes(1, 2)
    return sealed(book.to_bytes())


def _rows(result: Comparison) -> Iterator[tuple[str, Row]]:
    """Each row, with the name of its sheet."""
    yield from (("Summary", {"subject": subject, "text": text}) for subject, text in _summary(result))
    yield from (("Means", dict(average)) for average in result.averages)
    for group in result.method_groups:
        yield "Method groups", dict(group, count=len(group.parties), parties=tables.listed(result, group.parties))
    yield "Method groups", dict(result.method_p.items(), name="p, analysis of variance")
    yield from (("Landfill means", dict(vars(each), unit=tables.UNITS[each.basis])) for each in result.spreads)
    for each in result.agreements:
        row = dict(vars(each), unit=tables.UNITS[each.basis], count=len(each.parties), **dict(each.regression or ()))
        yield "Agreement", row | {"agreeing": tables.listed(result, each.agreeing)}
    years = sorted({point.year for party in result.parties if party.trend for point in party.trend.index})
    for party in result.parties:
        yield from ((name, dict(party, **row)) for name, row in _rows_of_party(result, party, years))
    for party, finding in tables.findings(result, *SEVERITIES):
        row = dict(finding, years=year_spans(finding.years), cell=tables.place(finding.cell))
        yield "Findings", dict(party, **row)


def _summary(result: Comparison) -> Iterator[tuple[str, str]]:
    yield "Year", tables.when(result)
    yield "GWPs", f"CH4 {result.gwp_ch4:g} and N2O {result.gwp_n2o:g} for all Parties ({result.gwp_source})"
    yield from ((subject, text) for _, subject, text in headlines(result))
    yield from (("Remark", remark) for remark in result.remarks)
    for each in result.left_out:
        which = f"{each.party}, {each.submission}" if each.submission else each.party
        yield "Left out", f"{each.party_name} ({which}). {each.reason}"
    yield from ((f"Reading: {notice.severity}", str(notice)) for notice in result.notices)
    yield from (("Input", f"{file.file} (SHA-256 {file.sha256})") for file in result.inputs)


def _rows_of_party(result: Comparison, party: ComparedParty, years: list[int]) -> Iterator[tuple[str, Row]]:
    landfill = party.landfill
    yield "Parties", {}
    statuses = {
        f"{each.category} {each.gas}": f"{each.status} ({each.keys})" if each.keys else each.status
        for each in party.emissions
    }
    yield "Completeness", {"more": statuses}
    yield from (("Emissions", dict(vars(each), cell=tables.place(each.cell))) for each in party.emissions)
    yield from (("Totals", vars(each)) for each in party.totals)
    yield "Methods", dict(landfill, more={category: party.methods.get(category) for category in categories.MAIN})
    estimates = {
        f"{name.replace('_', ' ').capitalize()}, {unit}": value
        for basis, unit in {"kt": "kt CH4", **tables.UNITS}.items()
        for name, value in getattr(landfill, basis)
    }
    row = dict(landfill, more=estimates, missing="; ".join(landfill.missing))
    yield "Landfill methane", row | {"lacks_recovery": tables.lacks_recovery(party)}
    if carbon := tables.carbon(landfill):
        low, high = landfill.doc_range or (None, None)
        row = dict(landfill, doc=carbon[0], origin=carbon[1], low=low, high=high, repairs=tables.repairs(landfill))
        yield "Carbon and repairs", row
    index = {point.year: point.value for point in party.trend.index} if party.trend else {}
    yield "Trends", dict(party.trend or (), more={f"Index {year}": index.get(year) for year in years})
    for name, each in party.sector_trends.items():
        yield "Sector trends", dict(each, sector=scope.TITLES[name])
    yield from (("Implied factors", dict(each, cell=tables.place(each.cell))) for each in party.factors)
    yield "Recovery", _recovery(party.recovery)
    yield "Incineration", dict(vars(party.incineration), reported=tables.burning(party))
    yield "Parties by rule", {"more": {tally.rule: tables.verdict(party, tally) for tally in result.rules}}


def _recovery(own: Recovery | None) -> Row:
    """A blank would count as zero in Excel, so what is not known is said in words."""
    if own is None:
        return {"status": "no data"}
    row = dict(vars(own), flared_kt=own.flared_keys or own.flared_kt, energy_kt=own.energy_keys or own.energy_kt)
    return row | {"recovered_kt": "unknown", "share": "unknown"} if own.status == "unknown" else row
