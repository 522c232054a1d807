"""report-tables.docx and .xlsx: the tables of an inventory document, in the outline of decision 5/CMA.3, annex V."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import partial

from auditor.bundled import PROGRAM
from auditor.facts import categories, scope
from auditor.facts.inventory import SECTORS
from auditor.render import findings_view, outline, style, word
from auditor.render.outline import Block, Explanation, Heading, Row, Table
from auditor.result import Audit
from auditor.review import form
from auditor.review.audiences import for_document
from auditor.subjects.key_categories import view as key_categories
from auditor.subjects.series import view as series

# Emissions by name and year.
Lines = Mapping[str, Mapping[int, float]]
_UNIT = "kt CO2 eq"
_METHODS = "As in Summary 3. T1 to T3: IPCC tiers. D: IPCC default. CS: country-specific. PS: plant-specific. M: model."


def report_tables(audit: Audit, earlier: bytes) -> dict[str, bytes]:
    """`earlier` is the Word file that is in the folder. What was typed into its places is carried over."""
    audit = for_document(audit, form.REPORT_TABLES_WORD)
    title, blocks = f"Tables for the inventory document: {findings_view.heading(audit)}", list(_outline(audit))
    return {
        form.REPORT_TABLES_WORD: outline.to_word(title, blocks, outline.typed_explanations(earlier)),
        form.REPORT_TABLES_EXCEL: outline.to_excel(title, blocks),
    }


def _outline(audit: Audit) -> Iterator[Block]:
    names = {SECTORS[sector].code: categories.NAMES[SECTORS[sector].code] for sector in audit.sectors}
    gwps = audit.yardsticks
    yield Heading("Tables for the inventory document", "Title")
    yield Heading(findings_view.heading(audit), "Subtitle")
    yield (
        f"{PROGRAM} made these tables from the submission, for {scope.in_words(audit.sectors)}. The "
        "sections have their numbers in the outline of decision 5/CMA.3, annex V. Type into the places headed “Your "
        "explanation”: each run renews the tables and carries that text over, without its formatting."
    )
    yield Heading("1. Cross-cutting information", word.HEADING)
    yield Heading("1.4. Key categories")
    yield key_categories.method(audit)
    yield Table("Key categories", key_categories.summary(audit))
    yield Explanation("key categories, and any that were added by qualitative criteria")
    yield Heading("1.6. Uncertainty")
    yield key_categories.uncertainty_in_words(audit)
    yield Explanation("the main sources of uncertainty")
    yield Heading("1.7. Completeness")
    yield from _completeness(audit)
    yield Heading("1.8. Metrics")
    yield f"The GWPs are {gwps.gwp_ch4:g} for CH4 and {gwps.gwp_n2o:g} for N2O ({gwps.gwp_source})."
    yield Heading("2. Trends in emissions and removals", word.HEADING)
    lines = {trend.category: {point.year: point.value for point in trend.points} for trend in audit.trends}
    trend_table = partial(_trend, shown=series.key_years(audit.trends))
    if len(names) > 1:
        by_sector = {f"{code}. {name}": lines[code] for code, name in names.items() if code in lines}
        yield trend_table("Emissions and removals by sector", "Sector", by_sector, _totals(audit, lines))
    by_gas = defaultdict(list)
    for gas, points in (entry for trend in audit.trends for entry in trend.by_gas.items()):
        by_gas[gas].append({point.year: point.value for point in points})
    title = f"Net emissions of {scope.in_words(audit.sectors)} by gas"
    yield trend_table(title, "Gas", {gas: _summed(parts) for gas, parts in by_gas.items()}, {})
    yield Explanation("the reasons for the trends")
    for code, name in names.items():
        yield Heading(f"{int(code) + 2}. {name} (CRT sector {code})", word.HEADING)
        parts = {categories.title(each): lines[each] for each in categories.children(code) if each in lines}
        yield trend_table(f"{name}: emissions by category", "Category", parts, {"Total": lines.get(code, {})})
        yield Explanation(f"the trends in sector {code}")
        yield Table(f"{name}: methods and emission factors in {audit.years[-1]}", _methods(audit, code), _METHODS)
        yield Explanation(f"the methods, activity data and emission factors of sector {code}")
    yield Heading("10. Recalculations and improvements", word.HEADING)
    yield from _recalculations(audit)
    yield Explanation("the reasons for the recalculations, and their effect on the trends")
    yield Explanation("planned improvements")
    if assessments := [Table(*each) for each in key_categories.assessments(audit)]:
        yield Heading("Annex I. Key categories", word.HEADING)
        yield from assessments
    yield Heading("Annex II. Uncertainty assessment", word.HEADING)
    yield key_categories.uncertainty_in_words(audit)
    yield Table(*key_categories.uncertainty_table(audit))
    yield Explanation("the sources of the uncertainties of activity data and emission factors")


def _summed(lines: Iterable[Mapping[int, float]]) -> dict[int, float]:
    total: dict[int, float] = defaultdict(float)
    for year, amount in (entry for line in lines for entry in line.items()):
        total[year] += amount
    return total


def _totals(audit: Audit, lines: Lines) -> Lines:
    def of(sectors: Iterable[str]) -> dict[int, float]:
        own = [lines[SECTORS[name].code] for name in sectors if SECTORS[name].code in lines]
        return {year: total for year, total in _summed(own).items() if all(year in line for line in own)}

    if len(audit.sectors) < len(SECTORS):
        return {"Total of these sectors": of(audit.sectors)}
    return {"Total without LULUCF": of(SECTORS.keys() - {"lulucf"}), "Total with LULUCF": of(SECTORS)}


def _trend(title: str, heading: str, lines: Lines, totals: Lines, shown: list[int]) -> Table:
    """Word has only the years that are `shown`."""
    years = sorted({year for line in lines.values() for year in line})
    rows: list[Row] = []
    for name, line in {**lines, **totals}.items():
        if line and years:
            first, last = line.get(years[0], 0), line.get(years[-1])
            change = 100 * (last - first) / abs(first) if first and last is not None and len(years) > 1 else None
            rows.append({heading: name, **{str(year): line.get(year) for year in years}, "Change (%)": change})
    note = "The change is from the first year to the last, as a share of the absolute amount in the first."
    hidden = [str(year) for year in years if year not in shown]
    return Table(f"{title} ({_UNIT})", rows, note, hidden, _chart(lines, years) if len(years) > 1 else b"")


@style.chart
def _chart(lines: Lines, years: list[int]) -> bytes:
    largest = sorted(lines, key=lambda name: -max(map(abs, lines[name].values())))[: len(style.SERIES)]
    axes = style.new_axes(
        _UNIT + (f", the {len(largest)} largest categories" if len(lines) > len(largest) else ""), 2.9
    )
    for name, look in zip(sorted(largest), style.SERIES, strict=False):
        style.plot_years(axes, lines[name], name, look)
    style.year_axis(axes, years)
    style.from_zero(axes)
    style.legend(axes, 2)
    return style.to_png(axes.figure)


def _methods(audit: Audit, sector: str) -> list[Row]:
    return [
        {"Category": f"{row.category} {row.name}", "Gas": row.gas, "Method": row.method, "Factor": row.factor_type}
        for row in audit.completeness
        if categories.is_under(row.category, sector) and row.method and row.value is not None
    ]


def _completeness(audit: Audit) -> Iterator[Block]:
    for key, meaning, question in (
        ("NE", "not estimated", "why these sources are not estimated, and the likely level of any insignificant ones"),
        ("IE", "included elsewhere", "where these sources are included, and why"),
    ):
        rows: list[Row] = [
            {"Category": row.name, "Gases": ", ".join(row.gases), "Reason in the tables": row.reason or "None given"}
            for row in audit.unreported
            if row.key == key
        ]
        if rows:
            yield from (Table(f"Sources and sinks {meaning} ({key}) in {audit.years[-1]}", rows), Explanation(question))
        else:
            yield f"No emissions of these sectors are reported as {meaning} ({key}) in {audit.years[-1]}."


def _recalculations(audit: Audit) -> Iterator[Block]:
    if not (compared := audit.recalculations):
        yield "The files have no figures of the previous submission. Give that submission too, or a filled Table 8."
        return
    figures = [each for each in compared.figures if categories.is_main(each.category)]
    years = sorted({each.year for each in figures})
    source = "reporting table 8" if compared.baseline == "Table 8" else "the previous submission"
    for year in dict.fromkeys(years[:1] + years[-1:]):
        rows: list[Row] = [
            {
                "Category": categories.title(each.category),
                "Gas": each.gas,
                "Previous": each.previous * (gwp := each.effect_kt_co2e / (each.latest - each.previous)),
                "Latest": each.latest * gwp,
                "Change": each.effect_kt_co2e,
                "Change (%)": 100 * (each.latest - each.previous) / abs(each.previous) if each.previous else None,
            }
            for each in figures
            if each.year == year and each.effect_kt_co2e
        ]
        note = f"The previous figures are those of {source}, in today's GWPs. A notation key counts as 0."
        title = f"Recalculations for {year} ({_UNIT})"
        yield Table(title, rows, note) if rows else f"No emissions of {year} were recalculated."
