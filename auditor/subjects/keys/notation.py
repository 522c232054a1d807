"""Notation keys: whether they fit their row, and whether the Party explained them."""

from collections.abc import Iterator

import numpy as np

from auditor.engine.columns import is_biogenic_co2
from auditor.engine.filing import Entry, is_positive, keys_of
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories, measures, tables
from auditor.facts.figures import ABSENT, has_key, has_only_keys, is_under, tuples
from auditor.facts.measures import RECOVERY
from auditor.reference.treatments import solid
from auditor.subjects.keys.not_estimated import tier_1_factor
from auditor.subjects.keys.reasons import reason_for
from auditor.subjects.keys.rows import Emission, detailed_emissions, has_method, listed

# The keys for emissions that cannot stand beside a key for the activity.
_CLASHES = {"NE": {"NO"}, "IE": {"NO"}, "C": {"NO"}, "NO": {"NE"}}
# The totals of the background tables whose keys only repeat those below them.
_TOTALS = ("5.A.1", "5.B.1", "5.B.2")


@indicator(needs="a row with both activity data and emissions")
def key_against_number(stage: Reported) -> Measured:
    """1 where a row has activity and its emissions are NO or NA, or emissions and its activity is NO; otherwise 0."""
    figures, rows = stage.figures, detailed_emissions(stage)
    rows = rows[~(is_under(rows, "5.A") & rows["gas"].eq("CO2"))]
    rows = rows[~(is_under(rows, "5.B.2", "5.D") & rows["gas"].eq("N2O"))]
    rows = figures.beside(rows, "activity", "activity")
    rows = rows[rows["activity_id"].ne(ABSENT)]
    landfills, biogenic = is_under(rows, "5.A"), is_biogenic_co2(rows)
    not_applicable = has_only_keys(rows["keys"], ["NA"]) & has_method(rows)
    emits_nothing = (rows["activity"] > 0) & (has_only_keys(rows["keys"], ["NO"]) | not_applicable)
    # Waste starts to decay in the year after it is deposited.
    before = figures.take("keys", figures.find(rows, "activity", year=rows["year"] - 1), "")
    emits_nothing &= ~(landfills & np.isin(before, ["NO", "NA", "NA,NO"]))
    # Closed landfills emit for decades.
    from_nothing = (rows["amount"] > 0) & has_only_keys(rows["activity_keys"], ["NO"]) & ~landfills & ~biogenic
    cells = listed(rows[emits_nothing & has_method(rows)])
    likely = rows["id"].map({cell.id: _at_default(stage, cell) for cell in cells}).astype(float) * rows["activity"]
    return Measured(
        rows.assign(has_activity=emits_nothing, biogenic=biogenic, likely=likely),
        value=(emits_nothing | from_nothing).astype(float),
    )


def _at_default(stage: Reported, cell: Emission) -> float:
    """kt CO2 eq for each kt of activity. Open burning has an N2O factor only for dry matter, which gives the most."""
    edition = stage.profile.edition
    per_kt = tier_1_factor(edition, cell, cell.gas).value
    if (cell.source, cell.gas) == ("5.C.2", "N2O") and not per_kt > 0:
        per_kt = solid(edition, "burning_dry")["open burning N2O"].value / 1e6
    return per_kt * stage.filings[cell.filing].gwps.of(cell.gas)


@indicator(needs="methane recovery, in a row with activity data and emissions", starts_from=RECOVERY)
def recovery_from_nothing(stage: Reported) -> Measured:
    """1 where methane is recovered in a row whose activity data and CH4 emissions are both NO; otherwise 0."""
    figures = stage.figures
    rows = figures.select(*RECOVERY, under=categories.MAIN)
    rows = figures.beside(rows[rows["amount"] > 0], "activity", "activity")
    rows = figures.beside(rows, "emitted", "emissions", gas="CH4")
    rows = rows[rows["activity_id"].ne(ABSENT) & rows["emitted_id"].ne(ABSENT)]
    absent = has_only_keys(rows["activity_keys"], ["NO"]) & has_only_keys(rows["emitted_keys"], ["NO"])
    return Measured(rows, value=absent.astype(float))


@indicator(needs="a row whose activity data and emissions are both keys")
def key_against_key(stage: Reported) -> Measured:
    """1 where the key of emissions does not fit that of the activity, or a total's key is in no row below it."""
    return gathered(stage, (*_within_rows(stage), *_within_totals(stage)), {"other": "", "other_keys": ""})


def _within_rows(stage: Reported) -> Iterator[Measurement]:
    rows = detailed_emissions(stage)
    # These gases may rightly be absent from a source that occurs.
    spared = is_biogenic_co2(rows) | is_under(rows, "5.A") | (is_under(rows, "5.B.2", "5.D.3") & rows["gas"].eq("N2O"))
    seen = set()
    for cell in listed(rows[rows["keys"].isin(["NO", "NE"]) & ~spared]):
        activity = cell.activity(stage.filings[cell.filing])
        if activity is None or not activity.keys:
            continue
        if cell.keys in _CLASHES.get(activity.keys, ()):
            fields = {"other": f"its {measures.label(cell.activity_measure)}", "other_keys": activity.keys}
            yield Measurement(cell.id, 1.0, fields, cites=(activity.id,))
        # One row that passes shows that the year was judged.
        elif (cell.filing, cell.year) not in seen:
            seen.add((cell.filing, cell.year))
            yield Measurement(cell.id, 0.0)


def _within_totals(stage: Reported) -> Iterator[Measurement]:
    rows = stage.figures.select("emissions", *RECOVERY, gas="CH4", table=tables.BACKGROUND)
    rows = rows[rows["category"].isin(_TOTALS) & rows["item"].eq("") & has_key(rows["keys"], "IE", "NE")]
    for fact, number, year, category, measure, keys in tuples(
        rows, "id", "filing", "year", "category", "measure", "keys"
    ):
        found = [stage.filings[number].entry(year, code, measure, gas="CH4") for code in categories.children(category)]
        below: list[Entry] = [entry for entry in found if entry and entry.keys]
        held = set().union(*map(keys_of, below))
        if len(below) >= 2 and not any(map(is_positive, found)):
            fields = {"other": "each row below it", "other_keys": " or ".join(sorted(held))}
            unsupported = ({"IE", "NE"} & set(keys.split(","))) - held
            yield Measurement(fact, float(bool(unsupported)), fields, cites=tuple(entry.id for entry in below))


@indicator(needs="an NE or IE for emissions, in a workbook that has Table 9")
def unexplained_key(stage: Reported) -> Measured:
    """1 where NE has no reason in Table 9, or IE none anywhere; otherwise 0."""
    rows = detailed_emissions(stage)
    rows = rows[has_key(rows["keys"], "NE", "IE") & ~is_biogenic_co2(rows)]
    # Table 9 may be empty and give no fact; a workbook that has the other summary tables has it too.
    whole = stage.figures.has_table(rows, tables.EXPLANATIONS, tables.METHODS, tables.KEY_CATEGORIES)
    rows = rows[whole & rows["table"].isin(tables.WASTE_TABLES)]
    reasons = [reason_for(stage, cell) for cell in listed(rows)]
    facts = np.array([reason.fact for reason in reasons], dtype="int64")
    left_out = has_key(rows["keys"], "NE")
    answered = np.where(left_out, np.array([reason.in_table_9 for reason in reasons], dtype=bool), facts != ABSENT)
    return Measured(
        rows.assign(explained=facts != ABSENT, has_method=has_method(rows), left_out=left_out),
        value=~answered,
        explanation=facts,
    )
