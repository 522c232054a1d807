"""Sources and memo items that nearly every Party has."""

import math
from collections.abc import Iterator
from itertools import permutations, product

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing, ids_of, is_positive, keys_of, recovery, says_none, shown
from auditor.engine.indicators import Measured, Measurement, indicator
from auditor.engine.stages import Reported, thresholds
from auditor.facts import categories
from auditor.facts.inventory import WASTE
from auditor.facts.keys import NOTHING, are_only

_EMIT_METHANE = ("5.A.1", "5.A.2", "5.B.1", "5.B.2", "5.C.1", "5.C.2", "5.D.1", "5.D.2")


class UsualSource(Fields):
    usual_source: str = described("The name of the source.")
    landfill_methane: str = described("For unmanaged landfills, the CH4 of the managed ones.")
    recovered_share: float = described("The share of the CH4 emitted and recovered there that is recovered.")


@indicator(needs="the rows of Tables 5.A to 5.D", fields=UsualSource)
def usual_source_absent(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """1 where a source that nearly every Party has is NO in all years; otherwise 0."""
    for name, rows in (WASTE.usual_sources | (WASTE.usual_in_annex_i if filing.party.annex_i else {})).items():
        years = stage.figures.own_years(filing.number)
        cells = {
            year: _cells(filing, year, rows) for year in filing.years(rows[0], "emissions", "CH4") if year in years
        }
        is_absent = all(says_none(entry) for entries in cells.values() for entry in entries)
        # Unmanaged sites are missed only beside managed ones.
        is_landfill = is_absent and categories.is_under(rows[0], "5.A")
        for year, (first, *others) in cells.items():
            managed = filing.positive(year, "5.A.1", "emissions", gas="CH4") if is_landfill else None
            if managed or not is_landfill:
                fields = UsualSource(usual_source=name, landfill_methane=shown(managed, "kt") if managed else "")
                if managed and "NE" not in keys_of(filing.entry(year, "5.A.1", "energy_recovery", gas="CH4")):
                    recovered = sum(entry.amount for entry in recovery(filing, year, "5.A.1"))
                    fields.recovered_share = recovered / (recovered + managed.amount)
                yield Measurement(first.id, float(is_absent), fields, cites=ids_of(*others), shows=ids_of(managed))


def _cells(filing: Filing, year: int, rows: list[str]) -> list[Entry]:
    figures = (("activity", ""), ("emissions", "CH4"), ("emissions", "CO2"))
    return [entry for row in rows for measure, gas in figures if (entry := filing.entry(year, row, measure, gas=gas))]


@indicator(needs="the rows of Tables 5.A to 5.D")
def source_all_not_applicable(stage: Reported) -> Measured:
    """1 where both the activity data and the CH4 of a source that emits methane are NA; otherwise 0."""
    rows = stage.figures.select("emissions", gas="CH4", derived=True)
    rows = rows[rows["category"].isin(_EMIT_METHANE) & rows["item"].eq("")]
    rows = stage.figures.beside(rows, "waste", "activity")
    return Measured(rows, value=rows["keys"].eq("NA") & rows["waste_keys"].eq("NA"))


@indicator(needs="landfill methane, and the memo items of Table 5")
def stored_carbon_absent(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """1 where landfills emit and a memo item on stored carbon is NE, NO or NA; otherwise 0."""
    for year, category in product(stage.figures.own_years(filing.number), categories.MEMO):
        memo = filing.entry(year, category, "emissions", gas="CO2")
        if memo and filing.positive(year, "5.A", "emissions", gas="CH4"):
            # A year without deposits adds nothing to the store.
            adds = category == "5.F.1" or filing.positive(year, "5.A", "activity")
            yield Measurement(memo.id, float(bool(adds) and are_only(memo.keys, NOTHING | {"NE"})))


class OtherPart(Fields):
    other: float = described("The kt of waste in the other part.")
    other_row: str = described("The category of that part.")


@indicator(needs="a tonnage of municipal waste in Table 5.C", starts_from=("activity",), fields=OtherPart)
def municipal_part_absent(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """1 where one part of burned municipal waste, biogenic or not, is a number and the other NO; otherwise 0."""
    for year, practice in product(stage.figures.own_years(filing.number), categories.children("5.C")):
        for codes in permutations((f"{practice}.a.i", f"{practice}.b.i")):
            own, other = (filing.entry(year, code, "activity") for code in codes)
            emitted, by_other = (filing.entry(year, code, "emissions", gas="CO2") for code in codes)
            if own and other and is_positive(other):
                absent, size = says_none(own) and not is_positive(emitted), by_other.amount if by_other else math.nan
                fields = OtherPart(other=other.amount, other_row=codes[1])
                yield Measurement(own.id, float(absent), fields, cites=(other.id,), size=size)


class BurnedInTheOpen(Fields):
    burned: float = described("The kt of non-biogenic waste burned.")
    emitted: float = described("Its kt of CO2.")


@indicator(
    needs="fossil CO2 from open burning, and a national total", starts_from=("activity",), fields=BurnedInTheOpen
)
def open_burning_without_biogenic(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """Where no biogenic waste is burned in the open, the fossil CO2 of open burning over the threshold; otherwise 0."""
    for year in stage.figures.own_years(filing.number):
        own, burned = (filing.entry(year, code, "activity") for code in ("5.C.2.a", "5.C.2.b"))
        emitted = filing.entry(year, "5.C.2.b", "emissions", gas="CO2")
        if own and burned and emitted and is_positive(burned) and is_positive(emitted):
            # Municipal waste is the matter of `municipal_part_absent`.
            absent = says_none(own) and not filing.positive(year, "5.C.2.b.i", "activity")
            value = (emitted.amount if absent else 0.0) / thresholds(stage, filing)[year]
            fields = BurnedInTheOpen(burned=burned.amount, emitted=emitted.amount)
            yield Measurement(own.id, value, fields, cites=(burned.id, emitted.id), size=emitted.amount)
