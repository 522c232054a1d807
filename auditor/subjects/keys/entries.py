"""What a single cell holds."""

from functools import partial

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing, says_none
from auditor.engine.indicators import AT_LIMIT, Indicator, Measured, indicator, register
from auditor.engine.precision import is_rounded_to_zero
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import tables
from auditor.facts.equations import may_be_negative
from auditor.facts.figures import has_key, is_under, tuples
from auditor.facts.inventory import audited, is_in_depth
from auditor.facts.measures import BLANK, NUMERIC, RECOVERY, TYPED_MEASURES
from auditor.reference.parties import EUROPEAN_UNION
from auditor.subjects.keys.rows import in_use, sector_tables

_NO_WORKBOOK = (tables.FLAT, tables.DATA_INTERFACE)
# Other rules judge the first two, and Table 1.C gives a difference among its amounts.
_SIGNED = ("k", "delay_months", "co2_amount")


@cached_per_stage
def _entries(stage: Reported) -> pd.DataFrame:
    """Outside waste the cells are too many to hold as rows. Those with text or FX are, and those of the last year."""
    ids = stage.figures.ids_in(NUMERIC, (*sector_tables(), *_NO_WORKBOOK))
    text, keys, year = (stage.figures.column(name)[ids] for name in ("text", "keys", "year"))
    is_kept = (text != "") | has_key(pd.Series(keys), "FX").to_numpy() | (year == year.max(initial=0)) | is_in_depth()
    return stage.figures.rows(ids[is_kept])


@indicator(needs="a number in the sectoral or background tables")
def signed_amount(stage: Reported) -> Measured:
    """Each number that cannot be below zero. The change in stored carbon can, and so can a total with removals."""
    rows = stage.figures.select(*NUMERIC, table=(*sector_tables(), *_NO_WORKBOOK, tables.SUPPLIED), numbers=True)
    rows = rows[is_under(rows, *audited("code"), *audited("memo")) & ~rows["measure"].isin(_SIGNED)]
    rows = rows.loc[[not may_be_negative(*row) for row in tuples(rows, "category", "gas")]]
    return Measured(rows, value=rows["amount"], expected=[(rows["id"], -rows["amount"].where(rows["amount"] < 0))])


class Sign(Fields):
    wanted: str = described("The sign that the tables ask for: positive or negative.")


@indicator(needs="methane recovery, in a workbook", starts_from=RECOVERY, fields=Sign)
def recovery_sign_slip(stage: Reported) -> Measured:
    """1 where recovery has the other era's sign: the CRF wants it positive and the CRT negative. Otherwise 0."""
    rows = stage.figures.select(*RECOVERY, table=audited("background"))
    rows = rows[rows["amount"] > 0]
    wants_negative = stage.of_filing(rows, lambda filing: filing.era) == tables.CRT
    is_negative = rows["typed"].astype("str").str.strip().str.startswith(("-", "−", "–", "("))
    wanted = np.where(wants_negative, "negative", "positive")
    return Measured(rows.assign(wanted=wanted), value=(is_negative != wants_negative).astype(float))


@indicator(needs="a cell in the sectoral or background tables")
def invalid_entry(stage: Reported) -> Measured:
    """1 where a cell holds text that is neither a number nor notation keys; otherwise 0."""
    rows = _entries(stage)
    return Measured(rows, value=(~rows["text"].isin(["", BLANK])).astype(float))


class Blank(Fields):
    row_absent: bool = described("Whether the activity data and the emissions of the row are all NO or NA.")
    absent_around: bool = described("Whether the cell is NO or NA in the years before and after.")


@indicator(needs="a workbook", fields=Blank)
def blank_entry(stage: Reported) -> Measured:
    """1 where a cell that the table requires is empty; otherwise 0."""
    rows = _entries(stage)
    rows = rows[rows["table"].isin(sector_tables())]
    parameters = rows["measure"].isin(["mcf", "docf"])
    # A sum of members has no parameters of its own.
    judged = in_use(stage, rows[parameters & ~rows["party"].isin(EUROPEAN_UNION)])
    rows = pd.concat([rows[~parameters], judged])
    blank = rows["text"].eq(BLANK)
    idle = np.zeros((len(rows), 2), dtype=bool)
    places = tuples(rows[blank], "filing", "year", "category", "item", "measure", "gas")
    for at, (number, *place) in zip(np.flatnonzero(blank), places, strict=True):
        idle[at] = _amid_nothing(stage.filings[number], *place)
    rows = rows.assign(row_absent=idle[:, 0], absent_around=idle[:, 1])
    return Measured(rows, value=blank.astype(float), size=np.where(idle[:, 1], 0.0, np.nan))


def _amid_nothing(filing: Filing, year: int, category: str, item: str, measure: str, gas: str) -> tuple[bool, bool]:
    """Whether a blank lies in a row that does not occur, and whether between years in which its cell is NO or NA."""
    figures = (("activity", ""), *(("emissions", name) for name in audited("gases")))
    in_row = [filing.entry(year, category, name, item, own) for name, own in figures]
    around = (filing.entry(other, category, measure, item, gas) for other in (year - 1, year + 1))
    row, years = ([says_none(each) for each in entries if each and each.text != BLANK] for entries in (in_row, around))
    return set(row) == {True}, set(years) == {True}


class Unplaced(Fields):
    cell_name: str = described("The sheet and the cell.")


@indicator(needs="a workbook", fields=Unplaced)
def unplaced_entry(stage: Reported) -> Measured:
    """1 for content of a table that belongs to no known row or column; 0 for each workbook that was read."""
    rows = stage.figures.select("unrecognised", "era", table=(*sector_tables(), *_NO_WORKBOOK))
    return Measured(
        rows.assign(cell_name=rows["item"], item=""), value=rows["measure"].eq("unrecognised").astype(float)
    )


def _as_reported(stage: Reported, measure: str) -> Measured:
    rows = in_use(stage, stage.figures.select(measure))
    # A DOCf that is out of range is usually DOC in the wrong cell, and then has no effect.
    return Measured(rows, value=rows["amount"], expected=[] if measure == "docf" else [(rows["id"], AT_LIMIT)])


for _name, _measure in TYPED_MEASURES.items():
    if not _measure.is_text:
        _meaning = f"The {_measure.label}, as reported" + (f" ({_measure.unit})." if _measure.unit else ".")
        _needs = f"a number for the {_measure.label}"
        register(Indicator(_name, partial(_as_reported, measure=_name), _meaning, _needs, starts_from=(_name,)))


@indicator(needs="a number for the emissions of CO2, CH4 or N2O")
def zero_emission(stage: Reported) -> Measured:
    """1 where emissions are exactly zero; otherwise 0."""
    rows = stage.figures.select("emissions", gas=audited("gases"), under=audited("code"), numbers=True)
    if stage.figures.has_any("model_emissions"):
        # The IPCC's spreadsheet has no keys, and its first year gives no methane.
        results = stage.figures.find(rows, "model_emissions", gas="CH4")
        rows = rows[stage.figures.take("file", results, "") != stage.figures.take("file", rows["id"], "")]
    return Measured(rows, value=rows["amount"].eq(0) & ~is_rounded_to_zero(stage, rows["id"]))


@indicator(needs="a cell in the sectoral or background tables")
def flexibility_key(stage: Reported) -> Measured:
    """1 where a cell holds the key FX; otherwise 0."""
    rows = _entries(stage)
    return Measured(rows, value=has_key(rows["keys"], "FX").astype(float))
