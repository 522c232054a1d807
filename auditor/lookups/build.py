"""Answer a query from all that is loaded."""

from collections import Counter, defaultdict
from collections.abc import Iterator

import pandas as pd

from auditor.errors import AuditorError
from auditor.facts import categories, measures, tables
from auditor.facts.measures import MEASURES, RECOVERY
from auditor.lookups import bases
from auditor.lookups.entries import Entry, Place, entries_of
from auditor.lookups.holdings import Holdings
from auditor.lookups.query import ALL_ITEMS, Query
from auditor.lookups.result import Figure, Lookup, Row
from auditor.wording import listing, year_spans
from auditor.yaml_files import load_beside

_ACTIVITY: dict[str, str] = load_beside(__file__)
_ON_THE_FACTOR = "The CRT's factor counts the methane recovered for energy, and the CRF's does not."


def look_up(holdings: Holdings, query: Query) -> Lookup:
    chosen = {
        role: facts[facts["party"].isin(query.parties)] if query.parties else facts
        for role, facts in holdings.tables.items()
    }
    found = {role: entries_of(facts, query.category, query.measure, query.gas) for role, facts in chosen.items()}
    places = [place for entries in found.values() for place in entries]
    items = _items(query, places)
    rows: list[Row] = []
    for role, facts in chosen.items():
        wanted = {
            place: entry
            for place, entry in found[role].items()
            if place.item in items and place.year in (query.years or [place.year])
        }
        rows += _told_apart(list(_rows(holdings, facts, query, wanted)), rows, role)
    if not rows:
        what = f"{measures.label(query.measure, query.gas)} for {query.category}"
        if places:
            years = year_spans(place.year for place in places if place.item in items)
            raise AuditorError(
                f"There is no entry of {what} in {year_spans(query.years)}.", f"There is one in {years}."
            )
        whose = listing(holdings.names[code] for code in sorted(query.parties)) or "any Party"
        raise AuditorError(f"There is no entry of {what} from {whose}.", "Choose other Parties, or another figure.")
    rows.sort(key=lambda row: (row.party_name.casefold(), row.party, -(row.submission or 0), row.item))
    notes = list(_notes(query, rows))
    if len({row.basis for row in rows}) == 1:
        rows = [row.model_copy(update={"basis": ""}) for row in rows]
    lacking = (query.parties or holdings.names.keys()) - {row.party for row in rows}
    return Lookup(
        category=query.category,
        measure=query.measure,
        gas=query.gas,
        unit=Counter(row.unit for row in rows).most_common(1)[0][0],
        years=sorted({figure.year for row in rows for figure in row.figures}),
        rows=rows,
        without=[name for code, name in holdings.names.items() if code in lacking],
        notes=notes,
    )


def _items(query: Query, places: list[Place]) -> set[str]:
    """The category's own row; where it has none, as for the composition, the rows below it."""
    held = {place.item for place in places}
    if query.item.casefold() == ALL_ITEMS or (not query.item and "" not in held):
        return held
    found = {item for item in held if query.item.casefold() == item.casefold()}
    found = found or {item for item in held if query.item.casefold() in item.casefold()}
    if places and not found:
        remedy = f"It has {listing(sorted(held - {''}))}." if held - {""} else "No Party has added a row to it."
        raise AuditorError(f"{query.category} has no row {query.item}.", remedy)
    return found


def _rows(holdings: Holdings, facts: pd.DataFrame, query: Query, entries: dict[Place, Entry]) -> Iterator[Row]:
    usual = MEASURES[query.measure].unit or measures.factor_unit(query.category, query.gas) * (query.measure == "ief")
    series: dict[tuple[str, int, str, str, str], list[Figure]] = defaultdict(list)
    downloads = set(facts.loc[facts["table"].eq(tables.DATA_INTERFACE), "party"].unique())
    # A notation key stays in the row of the numbers beside it.
    units = {(*place[:2], place.item): entry.unit for place, entry in entries.items() if entry.figure.value is not None}
    usual = next(iter(units.values()), "") or usual
    for place, (entry, basis) in bases.on_one_basis(facts, query, entries).items():
        unit = (units.get((*place[:2], place.item)) if entry.figure.value is None else entry.unit) or usual
        series[place.party, place.submission, place.item, unit, basis].append(entry.figure)
    for (party, submission, item, unit, basis), figures in series.items():
        unnamed = "Data Interface" if party in downloads else "no submission named"
        yield Row(
            party=party,
            party_name=holdings.names[party],
            submission=submission or None,
            source=f"{submission} submission" if submission else unnamed,
            item=item,
            unit=unit,
            basis=basis,
            figures=sorted(figures, key=lambda figure: figure.year),
        )


def _told_apart(rows: list[Row], earlier: list[Row], role: str) -> list[Row]:
    """A resubmission has the year of the one that it replaces. The very same files count once."""
    taken = {(row.party, row.source) for row in earlier}
    return [
        row.model_copy(update={"source": f"{row.source} ({role})"}) if (row.party, row.source) in taken else row
        for row in rows
        if row not in earlier
    ]


def _notes(query: Query, rows: list[Row]) -> Iterator[str]:
    used = sorted({row.basis for row in rows})
    if bases.is_landfill_factor(query) and query.as_printed:
        yield f"The factors are as printed: {listing(used)}. {_ON_THE_FACTOR}"
    elif bases.is_landfill_factor(query):
        yield (
            f"{_ON_THE_FACTOR} Here it is (emitted + flared + recovered for energy) / waste landfilled, as in the CRT."
            + " Years that lack one of these figures stay as printed, in a row of their own."
            * (used != [bases.WITH_ENERGY])
        )
    elif len(used) > 1:
        yield "The figures are as reported, in different GWPs for CH4 and N2O. To compare them, look up the gas."
    elif used[0]:
        yield f"All figures are at {used[0]} for CH4 and N2O."
    if query.measure == "previous_co2e":
        yield "Table 8 gives these figures in the GWPs of the previous submission."
    if query.measure in RECOVERY:
        yield "Recovery is shown as a positive amount. The CRT enters it with a minus sign."
    if query.measure == "activity" and (note := _ACTIVITY.get(categories.main_category(query.category))):
        yield note
    if len({row.unit for row in rows}) > 1:
        yield "The rows differ in their units."
