"""One figure in two places."""

import numpy as np
import pandas as pd

from auditor.engine.columns import added, relative_gap
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.precision import half_unit
from auditor.engine.series import EMISSIONS
from auditor.engine.stages import Reported
from auditor.facts import categories, tables
from auditor.facts.figures import ABSENT, has_key, is_under, tuples, values
from auditor.facts.inventory import audited, merged
from auditor.facts.measures import MEASURES, N2O_PARTS, NUMERIC
from auditor.facts.resolve import DERIVED, Origin
from auditor.subjects.sums import tree
from auditor.subjects.sums.conventions import is_waste, worth_asking
from auditor.subjects.sums.totals import REPEATING, summed
from auditor.wording import number

_SHEETS = (tables.FLAT, tables.SUPPLIED)
_BY_GAS = "Table2(II)"


def with_emissions(stage: Reported, rows: pd.DataFrame, name: str, table: tuple[str, ...]) -> pd.DataFrame:
    """Add each row's emissions of its gas as these tables print them: one cell, or the two columns of N2O."""
    rows = stage.figures.beside(rows, name, "emissions", gas=rows["gas"], table=table)
    prefix = rows["item"].mask(rows["item"].ne(""), rows["item"] + categories.ITEM_SEPARATOR)
    for part in N2O_PARTS:
        rows = stage.figures.beside(rows, part, "emissions", gas=rows["gas"], item=prefix + part, table=table)
    in_parts = rows[f"{name}_id"].eq(ABSENT)
    keys = (rows["plants_keys"] + "," + rows["effluent_keys"]).str.strip(",")
    return rows.assign(
        **{
            name: rows[name].mask(in_parts, added(*(rows[part] for part in N2O_PARTS))),
            f"{name}_keys": rows[f"{name}_keys"].mask(in_parts, keys),
        }
    )


class Repeat(Fields):
    other: float = described("The figure in the other table, in kt of gas.")
    other_shown: str = described("The same, or the keys in its place.")
    other_table: str = described("That table, in words.")
    difference: float = described("The gap between the two, in kt.")
    row_blank: bool = described("Whether the background table leaves the whole row empty.")


@indicator(needs="a sectoral table together with a background table or Summary 2", fields=Repeat)
def gap_between_tables(stage: Reported) -> Measured:
    """The gap between a sectoral table and a background table or Summary 2, as a share of the larger."""
    if not is_waste():
        return _repeats(stage)
    figures = stage.figures
    sectoral = figures.select("emissions", gas=audited("gases"), table=audited("table"))
    background = with_emissions(stage, sectoral, "other", audited("background"))
    background = background.assign(other_table="the background table")
    summary = figures.beside(sectoral, "other", "emissions_co2e", gas=sectoral["gas"], table=tables.SUMMARY)
    summary = summary.assign(other_table="Summary 2", other=summary["other"] / stage.gwp(summary))
    rows = pd.concat([background, summary], ignore_index=True)
    rows = rows.assign(row_blank=_row_left_blank(stage, rows))
    rows = rows[_comparable(rows) | rows["row_blank"]]
    here, there = rows["amount"].fillna(0.0), rows["other"].fillna(0.0)
    rounding = half_unit(stage, *(rows[f"{name}_id"].fillna(ABSENT) for name in ("other", *N2O_PARTS)))
    rounding = rounding / np.where(rows["other_table"].eq("Summary 2"), stage.gwp(rows), 1) + half_unit(
        stage, rows["id"]
    )
    shown = [
        keys or ("nothing" if np.isnan(kt) else f"{number(kt)} kt") for kt, keys in tuples(rows, "other", "other_keys")
    ]
    return Measured(
        rows.assign(difference=(here - there).abs(), other_shown=shown),
        value=relative_gap(here, there).mask((here - there).abs() <= rounding, 0.0),
        expected=[(rows["id"], there.mask(rows["row_blank"]))],
    )


def _repeats(stage: Reported) -> Measured:
    """A figure of a sectoral table may be the sum of several in the background tables."""
    figures, own = stage.figures, (*audited("table"), _BY_GAS)
    found = tree.links(stage, EMISSIONS, audited("background"))
    parts = figures.rows(found["part"], category=found["category"])
    parts = parts[parts["gas"].ne("")]
    pairs = {"the background table": (figures.same_figure(parts, table=own, item=""), parts)}
    for table, name in REPEATING.items():
        repeats = figures.select(*EMISSIONS, table=table)
        ids = figures.same_figure(repeats, table=audited("table"))
        in_mass = figures.find(repeats, "emissions", gas=repeats["gas"], table=audited("table"))
        pairs[name] = np.where((ids == ABSENT) & (table == tables.SUMMARY), in_mass, ids), repeats
    compared = []
    for name, (ids, terms) in pairs.items():
        ids, terms = ids[ids != ABSENT], terms[ids != ABSENT]
        weights = np.where(figures.column("measure")[ids] == values(terms["measure"]), 1.0, 1 / stage.gwp(terms))
        compared.append(summed(stage, ids, terms["id"].to_numpy(), weights).assign(other_table=name, against=name))
    rows = pd.concat(compared, ignore_index=True)
    rows = rows[rows["text"].eq("") & ~has_key(rows["keys"], "C") & ~rows["confidential"]]
    here, there = rows["amount"].fillna(0.0), rows["terms"]
    gap = relative_gap(here, there).mask((here - there).abs() <= rows["rounding"] + half_unit(stage, rows["id"]), 0.0)
    gap = worth_asking(stage, "repeats", rows, gap, there)
    in_tonnes = figures.take("typed_unit", rows["id"], "") == "t"
    shown = [
        "" if not differs else f"{number(kt * 1000)} t" if tonnes else f"{number(kt)} kt"
        for kt, tonnes, differs in zip(there, in_tonnes, gap > 0, strict=True)
    ]
    rows = rows.assign(other=there, other_shown=shown, difference=(here - there).abs(), row_blank=False)
    return Measured(rows, value=gap, expected=[(rows["id"], there)], cites=rows["other_ids"])


def _row_left_blank(stage: Reported, rows: pd.DataFrame) -> pd.Series:
    """The sectoral table has a number for a row that its background table, which was read, leaves wholly empty."""
    in_background = rows["other_table"].ne("Summary 2") & rows["category"].str.count(r"\.").eq(2) & rows["item"].eq("")
    was_read = pd.Series(False, rows.index)
    for table in audited("background"):
        was_read |= is_under(rows, *merged("background")[table]) & stage.figures.has_table(rows, table)
    absent = rows[["other_id", "plants_id", "effluent_id"]].eq(ABSENT).all(axis=1)
    return in_background & was_read & absent & (rows["amount"] > 0)


def _comparable(rows: pd.DataFrame) -> pd.Series:
    """One side has a number, and the other a number or a key that does not withhold one."""

    def states(amounts: pd.Series, keys: pd.Series) -> pd.Series:
        return amounts.notna() | (keys.ne("") & ~has_key(keys, "C"))

    both = states(rows["amount"], rows["keys"]) & states(rows["other"], rows["other_keys"])
    return both & (rows["amount"].notna() | rows["other"].notna())


class Supplied(Fields):
    sheet: float = described("The supplied figure.")


@indicator(needs="a figure that both the parameter sheet and a workbook give", fields=Supplied)
def gap_to_parameter_sheet(stage: Reported) -> Measured:
    """The gap between a workbook's figure and the parameter sheet's, as a share of the larger."""
    figures = stage.figures
    # Without a sheet nothing is compared, and selecting every number is slow.
    measures = NUMERIC if figures.column("origin").any() else ()
    rows = figures.select(*measures, derived=True, numbers=True)
    rows = rows[
        (figures.column("origin")[rows["id"]] == Origin.TABLES)
        & rows["table"].isin([*audited("table"), *audited("background"), DERIVED])
    ]
    rows = rows[figures.has_table(rows, *_SHEETS)]
    ids = figures.same_figure(rows, table=_SHEETS)
    # The sheet may give one DOCf for all landfills, and files the population under them.
    docf, mcf = (figures.find(rows, name, table=_SHEETS, inherit=True) for name in ("docf", "mcf"))
    inherited = np.where(rows["measure"].eq("docf"), docf, mcf)
    under_landfills = figures.same_figure(rows, table=_SHEETS, category=MEASURES["population"].category)
    # One MCF for all landfills is an average, unless there is only one kind of site.
    only_site = rows["measure"].eq("mcf") & rows.groupby(["filing", "year", "measure"])["id"].transform("size").eq(1)
    general = [rows["measure"].eq("docf") | only_site, rows["measure"].eq("population")]
    elsewhere = np.select(general, [inherited, under_landfills], ABSENT)
    rows = figures.attach(rows, "sheet", np.where(ids == ABSENT, elsewhere, ids))
    return Measured(rows, value=relative_gap(rows["amount"], rows["sheet"]), expected=[(rows["id"], rows["sheet"])])
