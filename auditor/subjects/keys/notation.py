"""Notation keys: whether they fit their row, and whether the Party explained them."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from auditor.engine.columns import is_biogenic_co2
from auditor.engine.effects import emissions_resting_on
from auditor.engine.fields import Fields, described
from auditor.engine.filing import keys_of
from auditor.engine.indicators import Measured, Measurement, indicator
from auditor.engine.stages import Reported
from auditor.facts import measures, tables
from auditor.facts.equations import counts_in_total, equation
from auditor.facts.figures import ABSENT, has_key, has_only_keys
from auditor.facts.inventory import audited, is_in_depth, of_all_sectors
from auditor.facts.measures import RECOVERY
from auditor.reference.parties import EUROPEAN_UNION
from auditor.subjects.keys import rows as key_rows
from auditor.subjects.keys.reasons import reason_for
from auditor.subjects.keys.rows import detailed_emissions, has_method, is_delayed, listed, sector_tables

# The keys for emissions that cannot stand beside a key for the activity.
_CLASHES = {"NE": {"NO"}, "IE": {"NO"}, "C": {"NO"}, "NO": {"NE"}}


def _has_own_activity(rows: pd.DataFrame) -> pd.Series:
    """Whether the gas has another measure of activity than the rest of its row."""
    return pd.Series([cell.activity_measure != "activity" for cell in listed(rows)], rows.index, bool)


class Contradiction(Fields):
    activity: float = described("The activity data of the row.")
    activity_unit: str = described("Their unit.")
    has_activity: bool = described("Whether the activity data are the number, and the emissions the key.")
    biogenic: bool = described("Whether it is biogenic CO2.")
    likely: float = described("The kt CO2 eq that the activity data give at the default factor.")


@indicator(needs="a row with both activity data and emissions", fields=Contradiction)
def key_against_number(stage: Reported) -> Measured:
    """1 where a row has activity and its emissions are NO or NA, or emissions and its activity is NO; otherwise 0."""
    figures, rows = stage.figures, detailed_emissions(stage)
    rows = rows[~_has_own_activity(rows)]
    # Two tables may have a row of one name, each with its own activity data.
    own = figures.same_figure(rows, own_table=True, measure="activity", gas="")
    rows = figures.attach(rows, "activity", np.where(own == ABSENT, figures.find(rows, "activity"), own))
    rows = rows[rows["activity_id"].ne(ABSENT)]
    delayed, biogenic = is_delayed(rows), is_biogenic_co2(rows)
    denied = has_only_keys(rows["keys"], ["NO"]) & (has_method(rows) | biogenic)
    emits_nothing = (rows["activity"] > 0) & (denied | (has_only_keys(rows["keys"], ["NA"]) & has_method(rows)))
    # Delayed emissions start in the year after the activity, and go on after its end.
    before = figures.take("keys", figures.find(rows, "activity", year=rows["year"] - 1), "")
    emits_nothing &= ~(delayed & np.isin(before, ["NO", "NA", "NA,NO"]))
    from_nothing = (rows["amount"] > 0) & has_only_keys(rows["activity_keys"], ["NO"]) & ~delayed & ~biogenic
    cells = listed(rows[emits_nothing & ~biogenic])
    expected = rows["id"].map({cell.id: key_rows.at_default_factor(stage, cell) for cell in cells}).astype(float)
    # Outside waste many a factor may be zero, as for a carbon pool or for manure in a lagoon.
    emits_nothing &= (expected > 0) | is_in_depth()
    unit = figures.take("unit", rows["activity_id"], "")
    return Measured(
        rows.assign(
            has_activity=emits_nothing, biogenic=biogenic, likely=expected * stage.gwp(rows), activity_unit=unit
        ),
        value=(emits_nothing | from_nothing).astype(float),
        expected=[(rows["id"], expected)],
        conditional=not is_in_depth(),
        size=rows["amount"] * stage.gwp(rows),
    )


@indicator(needs="methane recovery, in a row with activity data and emissions", starts_from=RECOVERY)
def recovery_from_nothing(stage: Reported) -> Measured:
    """1 where methane is recovered in a row whose activity data and CH4 emissions are both NO; otherwise 0."""
    figures = stage.figures
    rows = figures.select(*RECOVERY, under=audited("main"))
    rows = figures.beside(rows[rows["amount"] > 0], "activity", "activity")
    rows = figures.beside(rows, "emitted", "emissions", gas="CH4")
    rows = rows[rows["activity_id"].ne(ABSENT) & rows["emitted_id"].ne(ABSENT)]
    absent = has_only_keys(rows["activity_keys"], ["NO"]) & has_only_keys(rows["emitted_keys"], ["NO"])
    return Measured(rows, value=absent.astype(float), size=rows["amount"] * stage.gwp(rows))


class Behind(Fields):
    emitted: float = described("The kt of the gas that weighs most in the row.")
    emitted_gas: str = described("That gas.")


@indicator(needs="a number for emissions, in a row with activity data or an MCF", fields=Behind)
def key_behind_emissions(stage: Reported) -> list[Measurement]:
    """1 where emissions are a number, and their activity data or MCF is NE, NA or IE; otherwise 0."""
    rows = detailed_emissions(stage)
    rows = rows[(rows["amount"] > 0) & ~rows["table"].isin(audited("table")) & (has_method(rows) | ~is_delayed(rows))]
    rows = rows.assign(size=emissions_resting_on(stage, rows["id"])).sort_values("size", kind="stable")
    found = {}
    # The gas that weighs most comes last, and speaks for its row.
    for cell, size in zip(listed(rows), rows["size"].tolist(), strict=True):
        filing, own = stage.filings[cell.filing], equation(cell.category, cell.gas)
        # Delayed emissions need no activity in their own year, and NO elsewhere is a plain contradiction.
        wanted = {cell.activity_measure: {"NE"} if own.delayed else {"NE", "NA", "IE"}}
        if filing.party.code not in EUROPEAN_UNION:
            wanted |= {
                name: {"NE", "NA", "IE", "NO"}
                for name in of_all_sectors("required_parameters")
                if name in own.parameters
            }
        for measure, keys in wanted.items():
            entry = cell.beside(filing, measure)
            if entry is None or not counts_in_total(cell.category, cell.gas):
                continue
            is_lacking = bool(keys_of(entry) & keys) and "C" not in keys_of(entry)
            fields = Behind(emitted=cell.amount, emitted_gas=cell.gas)
            found[entry.id] = Measurement(entry.id, float(is_lacking), fields, cites=(cell.id,), size=size)
    return list(found.values())


class OtherKey(Fields):
    other: str = described("The figure whose key does not fit.")
    other_keys: str = described("Its keys.")


@indicator(needs="a row whose activity data and emissions are both keys", fields=OtherKey)
def key_against_key(stage: Reported) -> Iterator[Measurement]:
    """1 where the key of emissions does not fit that of the activity; otherwise 0."""
    rows = detailed_emissions(stage)
    rows = rows[rows["keys"].isin(["NO", "NE"])]
    # A gas without a method may rightly be absent from a source that occurs.
    for cell in listed(rows[(has_method(rows) | _has_own_activity(rows)) & ~is_delayed(rows)]):
        activity = cell.beside(stage.filings[cell.filing])
        if activity and activity.keys:
            fields = OtherKey(
                other=f"the entry for the {measures.label(cell.activity_measure)}", other_keys=activity.keys
            )
            clashes = cell.keys in _CLASHES.get(activity.keys, ())
            yield Measurement(cell.id, float(clashes), fields, cites=(activity.id,))


class Unexplained(Fields):
    explained: bool = described("Whether Table 9 has an entry for the row, or the cell has a comment.")
    has_method: bool = described("Whether the IPCC gives a method for the row and gas.")
    left_out: bool = described("Whether the key is NE.")


@indicator(needs="an NE or IE for emissions, in a workbook that has Table 9", fields=Unexplained)
def unexplained_key(stage: Reported) -> Measured:
    """1 where NE has no entry in Table 9, or IE has neither an entry nor a comment on its cell; otherwise 0."""
    rows = detailed_emissions(stage)
    rows = rows[has_key(rows["keys"], "NE", "IE") & ~is_biogenic_co2(rows) & (has_method(rows) | is_in_depth())]
    # Table 9 may be empty and give no fact; a workbook that has the other summary tables has it too.
    whole = stage.figures.has_table(rows, tables.EXPLANATIONS, tables.METHODS, tables.KEY_CATEGORIES)
    rows = rows[whole & rows["table"].isin(sector_tables())]
    reasons = [reason_for(stage, cell) for cell in listed(rows)]
    facts = np.array([reason.fact for reason in reasons], dtype="int64")
    left_out = has_key(rows["keys"], "NE")
    answered = np.where(left_out, np.array([reason.in_table_9 for reason in reasons], dtype=bool), facts != ABSENT)
    return Measured(
        rows.assign(explained=facts != ABSENT, has_method=has_method(rows), left_out=left_out),
        value=~answered,
        explanation=facts,
    )
