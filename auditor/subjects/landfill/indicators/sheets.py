"""The parameter sheet against the gap that it leaves, and the IPCC's spreadsheet against itself and the tables."""

import math
from collections.abc import Iterator

import numpy as np

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing, gap_between, recovery, says_none
from auditor.engine.indicators import Measured, Measurement, indicator
from auditor.engine.stages import Repaired, Reported
from auditor.facts import measures
from auditor.facts.measures import RECOVERY, WASTES
from auditor.subjects.landfill.decay.spreadsheet import Expected, expected
from auditor.subjects.landfill.gap.explain import gap_with_sheet, slip_entries
from auditor.subjects.landfill.inputs import from_sheet
from auditor.subjects.landfill.sites import LANDFILLS
from auditor.wording import year_spans

_NEEDS_SPREADSHEET = "the IPCC's waste spreadsheet"
_SAME = 0.001


@indicator(needs="the shares of the types of site, from the parameter sheet", starts_from=("site_share",))
def site_shares_total(stage: Reported) -> Measured:
    """The shares of the types of site, added up."""
    rows = stage.figures.select("site_share", numbers=True).sort_values("amount", ascending=False)
    groups = rows.groupby(["filing", "year", "item"])
    summed = groups.agg(total=("amount", "sum"), other_ids=("id", tuple))
    rows = groups.head(1).join(summed, on=["filing", "year", "item"]).assign(category=LANDFILLS)
    return Measured(rows, value=rows["total"], shows=rows["other_ids"])


class Copied(Fields):
    in_tables: float = described("The kt CH4 in the reporting tables.")
    in_spreadsheet: float = described("The kt CH4 in the spreadsheet.")
    is_mistaken: bool = described("Whether the tables hold another figure of the spreadsheet.")
    taken_from: str = described("Which figure that is.")


@indicator(
    needs=f"{_NEEDS_SPREADSHEET}, together with the reporting tables", starts_from=("model_emissions",), fields=Copied
)
def gap_to_spreadsheet(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """The gap between the tables' landfill emissions or recovery and the spreadsheet's, as a share of the larger."""
    for year in filing.years(LANDFILLS, "model_emissions", "CH4"):
        yield from _copied(stage, filing, year)


def _copied(stage: Reported, filing: Filing, year: int) -> Iterator[Measurement]:
    result, emitted = _result(filing, year), filing.entry(year, LANDFILLS, "emissions", gas="CH4")
    if not (result and emitted and emitted.is_number) or emitted.place == result.place:
        return
    near = {other: _result(filing, other) for other in (year - 1, year + 1)}
    mistaken = {f"figure for {other}": entry.amount for other, entry in near.items() if entry}
    generated, own = sum(entry.amount for entry in _generated(filing, year).values()), _recovered(stage, filing, year)
    mistaken["methane generated, before recovery and oxidation"] = generated
    mistaken["methane before oxidation"] = generated - (own.amount if own else 0.0)
    taken_from = next((what for what, kt in mistaken.items() if math.isclose(kt, emitted.amount, rel_tol=1e-4)), "")
    fields = Copied(
        in_tables=emitted.amount, in_spreadsheet=result.amount, taken_from=taken_from, is_mistaken=bool(taken_from)
    )
    gap = gap_between(emitted.amount, result.amount)
    yield Measurement(emitted.id, gap, fields, expected={emitted.id: result.amount}, cites=(result.id,))
    printed = [entry for name in RECOVERY if (entry := filing.entry(year, LANDFILLS, name, gas="CH4"))]
    printed = [entry for entry in printed if not from_sheet(stage, entry)]
    if own and printed and all(entry.is_number or says_none(entry) for entry in printed):
        total = sum(entry.amount for entry in recovery(filing, year, LANDFILLS) if entry in printed)
        fields = Copied(in_tables=total, in_spreadsheet=own.amount)
        largest = max(printed, key=lambda entry: entry.amount if entry.is_number else -1)
        yield Measurement(
            largest.id, gap_between(total, own.amount), fields, cites=(own.id,), place={"measure": "recovered"}
        )


class Formula(Fields):
    column: str = described("The column of the spreadsheet that is furthest off.")
    recomputed: float = described("The kt CH4 that the spreadsheet's inputs give for it.")
    long_delay: bool = described("Whether the delay exceeds the six months for which the formulas hold.")


@indicator(needs=_NEEDS_SPREADSHEET, starts_from=("model_emissions",), fields=Formula)
def spreadsheet_gap_to_inputs(stage: Repaired, filing: Filing) -> Iterator[Measurement]:
    """The gap between the spreadsheet's emission and first-order decay on its inputs, as a share of generation."""
    for year, right in expected(stage, filing).items():
        if result := _result(filing, year):
            yield _recomputed(stage, filing, year, result, right)


def _recomputed(stage: Repaired, filing: Filing, year: int, result: Entry, right: Expected) -> Measurement:
    difference = result.amount - right.emitted
    scale = max(sum(right.by_material.values()), abs(result.amount), 1e-9)
    columns = [
        (abs(one.amount - right.by_material.get(name, 0.0)), name, one)
        for name, one in _generated(filing, year).items()
        if name
    ]
    apart, name, column = max(columns, key=lambda each: each[0], default=(0.0, "", result))
    is_column = apart > max(abs(difference), _SAME * scale) / 4
    delays = filing.entries(year, LANDFILLS, "delay_months")
    fields = Formula(
        column=f"the methane generated by {name} waste" if is_column else "the methane emission",
        recomputed=right.by_material.get(name, 0.0) if is_column else right.emitted,
        long_delay=any(delay.amount > stage.profile.default("delay_months").value for delay in delays),
    )
    # Only a result that reached the inventory has an effect on it.
    emitted = filing.entry(year, LANDFILLS, "emissions", gas="CH4")
    is_reported = emitted and math.isclose(emitted.amount, result.amount, rel_tol=_SAME)
    amounts = {emitted.id: emitted.amount - difference} if emitted and is_reported else {}
    return Measurement((column if is_column else result).id, abs(difference) / scale, fields, expected=amounts)


class Slip(Fields):
    input: str = described("The name of the input.")
    used: float = described("Its value in the parameter sheet.")
    needed: float = described("The value that closes most of the gap.")
    lowest: float = described("The lower end of its usual range.")
    highest: float = described("The upper end.")
    compared: str = described("The years over which the gap is measured.")
    gap: float = described("The gap to decay, as a share of the submitted methane.")
    remaining: float = described("The same with the value that is needed.")


@indicator(needs="a parameter sheet, and a year in which first-order decay can be compared", fields=Slip)
def gap_closed_by_slip(stage: Repaired, filing: Filing) -> Iterator[Measurement]:
    """The share of the submitted methane by which the gap to decay shrinks if one unusual input is changed."""
    if (found := gap_with_sheet(stage, filing.number)) is None:
        return
    if not (entries := slip_entries(stage, filing.number)):
        yield Measurement(filing.entries(found.years[-1], LANDFILLS, "emissions", gas="CH4")[0].id, 0.0)
        return
    slip = found.closers[0]
    name = "tonnage landfilled" if slip.year else measures.label(slip.name)
    owner = slip.material or slip.site
    name += f" in {slip.year}" if slip.year else f" of {owner}" if owner else ""
    fields = Slip(input=name, gap=found.size, compared=year_spans(found.years), remaining=slip.remaining)
    fields.used, fields.needed, fields.lowest, fields.highest = np.array(
        [slip.used, slip.needed, slip.low, slip.high], float
    )
    yield from (Measurement(entry.id, found.size - slip.remaining, fields) for entry in entries.values())


def _result(filing: Filing, year: int) -> Entry | None:
    entry = filing.entry(year, LANDFILLS, "model_emissions", gas="CH4")
    return entry if entry and entry.is_number else None


def _generated(filing: Filing, year: int) -> dict[str, Entry]:
    entries = {name: filing.entry(year, LANDFILLS, "model_generated", name, "CH4") for name in ("", *WASTES)}
    return {name: entry for name, entry in entries.items() if entry and entry.is_number}


def _recovered(stage: Reported, filing: Filing, year: int) -> Entry | None:
    entries = filing.with_supplied.entries(year, LANDFILLS, "recovered", gas="CH4")
    return next((entry for entry in entries if entry.is_number and from_sheet(stage, entry)), None)
