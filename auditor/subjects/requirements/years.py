"""The years that a submission must cover, and the flexibility that it applies (decision 18/CMA.1, annex)."""

from collections.abc import Iterator

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing, keys_of
from auditor.engine.indicators import Measurement, indicator
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories, tables
from auditor.facts.figures import has_key
from auditor.wording import listing, year_spans

# Paragraphs 57 and 58, without and with flexibility.
_FIRST_YEAR, _FLEXIBLE_FIRST_YEAR, _LAG, _FLEXIBLE_LAG = 1990, 2020, 2, 3
# A developing country could still file a biennial update report in that year.
_FIRST_SUBMISSION = 2024
_WHOLE = {"category": categories.NATIONAL, "item": "", "gas": "", "measure": "emissions"}


def is_under_paris_rules(stage: Reported, filing: Filing) -> bool:
    """By its tables, else by the year in which it was filed, or can at the earliest have been."""
    if filing.era:
        return filing.era == tables.CRT
    return (filing.submission or stage.span(filing)[1] + _LAG) >= _FIRST_SUBMISSION + (not filing.party.annex_i)


@cached_per_stage
def _series(stage: Reported, filing: Filing) -> tuple[dict[int, int], bool]:
    """A fact of each year that has emissions or FX, and whether the input shows that the series ends with them.

    It is empty if the input may be an extract. A trend table shows all years up to its workbook's own.
    """
    figures, own = stage.figures, stage.figures.own_years(filing.number)
    if not (filing.era or filing.submission) or not is_under_paris_rules(stage, filing):
        return {}, False
    rows = figures.select("emissions", "emissions_co2e", "national_total")
    rows = rows[rows["filing"].eq(filing.number) & ((rows["amount"].abs() > 0) | has_key(rows["keys"], "FX"))]
    rows = rows.sort_values(["year", "category"], kind="stable").drop_duplicates("year")
    years = dict(zip(rows["year"].tolist(), rows["id"].tolist(), strict=True))
    in_trends = figures.ids_in(["emissions", "emissions_co2e"], [tables.TRENDS])
    if filing.number in figures.column("filing")[in_trends]:
        return years, len(own) > 1 and set(years) <= set(own) and own[-1] >= _FLEXIBLE_FIRST_YEAR
    is_typed = rows["table"].eq(tables.FLAT).all() and not filing.party.annex_i
    return (years, True) if is_typed else ({}, False)


class Years(Fields):
    missing: str = described("The required years that are missing.")
    required: str = described("All the years that are required, as far as the input shows.")


@indicator(needs="a submission under the Paris Agreement, with its trend tables or all its years", fields=Years)
def required_years_absent(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """The number of required years that have neither emissions nor FX."""
    years, is_whole = _series(stage, filing)
    if years:
        first, lag = (_FIRST_YEAR, _LAG) if filing.party.annex_i else (_FLEXIBLE_FIRST_YEAR, _FLEXIBLE_LAG)
        required = range(first, max(*years, (filing.submission or 0) - lag if is_whole else 0, first * is_whole) + 1)
        missing = set(required) - set(years)
        fields = Years(missing=year_spans(missing), required=year_spans(required))
        yield Measurement(years[max(years)], len(missing), fields, place=_WHOLE)


class Flexibility(Fields):
    applied: str = described("The signs of flexibility, in words.")


@indicator(needs="a developing country's submission under the Paris Agreement", fields=Flexibility)
def flexibility_signs(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """The number of ways in which a developing country's submission shows that it applies flexibility."""
    if filing.party.annex_i or not (filing.era or filing.submission) or not is_under_paris_rules(stage, filing):
        return
    (years, is_whole), signs = _series(stage, filing), {}
    marked = [
        (key, entries[0])
        for key, entries in filing.every("emissions", "emissions_co2e", "activity")
        if "FX" in keys_of(entries[0])
    ]
    if marked:
        signs[f"FX is entered for {year_spans(key[0] for key, _ in marked)}"] = marked[0][1].id
    if years and (left_out := set(range(_FIRST_YEAR, min(max(years), _FLEXIBLE_FIRST_YEAR))) - set(years)):
        signs[f"the time series leaves out {year_spans(left_out)} (paragraph 57)"] = years[min(years)]
    if years and is_whole and filing.submission == max(years) + _FLEXIBLE_LAG:
        signs["the latest year is three years before the submission (paragraph 58)"] = years[max(years)]
    stated = filing.entry(stage.span(filing)[1], categories.NATIONAL, "key_category_threshold")
    if stated and (share := stated.amount / (100 if stated.amount > 1 else 1)) < 0.95:
        signs[f"key categories are identified with a threshold of {share:.0%} (paragraph 25)"] = stated.id
    for fact in [*signs.values(), *years.values()][:1]:
        yield Measurement(fact, len(signs), Flexibility(applied=listing(signs)), place=_WHOLE)
