"""Totals against their terms, within one table."""

from collections.abc import Iterator
from functools import cache
from itertools import islice

import numpy as np
import pandas as pd

from auditor.engine.columns import relative_gap
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.precision import half_unit
from auditor.engine.stages import Reported
from auditor.facts import categories, tables
from auditor.facts.equations import may_be_negative
from auditor.facts.figures import ABSENT, has_key, is_under, tuples
from auditor.facts.inventory import COMMON, audited
from auditor.facts.measures import N2O_PARTS, RECOVERY
from auditor.facts.resolve import ADDITIVE, counts_in_parent, is_material
from auditor.subjects.sums import tree
from auditor.subjects.sums.conventions import is_waste, worth_asking

# These may leave rows out, so only terms that exceed their total prove a fault, unless every term is there.
_PARTIAL = (tables.FLAT, tables.DATA_INTERFACE)
# The tables that repeat the sectoral tables, and their names in a sentence.
REPEATING = {
    "Table2(II)": "Table 2(II)",
    "Summary1": "Summary 1",
    tables.SUMMARY: "Summary 2",
    tables.TRENDS: "Table 10",
}
_SUMMED = ("emissions", "emissions_co2e", "activity", "recovered", "nitrogen_excreted")


class Sum(Fields):
    terms: float = described("The sum of the parts.")
    terms_as_typed: float = described("The same, with the sign in which the table prints it.")
    across: str = described("What the parts are, in words.")
    difference: float = described("The gap between the total and that sum.")
    may_lack_terms: bool = described("Whether a row that the table leaves out could explain the gap.")
    confidential: bool = described("Whether one of the parts is confidential.")


@indicator(needs="a total and at least one of its parts, in the same table", fields=Sum)
def sum_gap(stage: Reported) -> Measured:
    """The gap between a total and the sum of its terms, as a share of the larger."""
    down = [_down_the_rows(stage)] if is_waste() else list(_in_every_way(stage))
    rows = pd.concat([*down, _across_the_gases(stage)], ignore_index=True)
    rows = rows[rows["text"].eq("")]
    total = rows["amount"].fillna(0.0)
    rounding = half_unit(stage, rows["id"]) + rows["rounding"]
    gap = relative_gap(total, rows["terms"]).mask((total - rows["terms"]).abs() <= rounding, 0.0)
    may_lack_terms, looks_whole = np.zeros((2, len(rows)), bool)
    partial = rows[is_partial := rows["table"].isin(_PARTIAL)]
    is_signed = np.array([may_be_negative(*row) for row in tuples(partial, "category", "gas")], bool)
    may_lack_terms[is_partial] = ~partial["has_all_terms"] & (
        is_signed | (partial["amount"].abs() > partial["terms"].abs())
    )
    # Who types two terms, or all but one of a sector's, likely means them to be all.
    fewest = [len(categories.children(code)) - 1 if "." not in code else 2 for code in partial["category"]]
    looks_whole[is_partial] = partial["table"].eq(tables.FLAT) & (partial["count"] >= fewest)
    withheld = has_key(rows["keys"], "C") | (rows["amount"].isna() & is_partial)
    # Outside waste, many a total includes confidential parts.
    withheld |= rows["confidential"] & (not is_waste())
    gap = gap.mask((may_lack_terms & ~looks_whole) | withheld)
    in_co2e, is_subtotal = rows["measure"].eq("emissions_co2e"), rows["category"].str.count(r"\.") > 1
    return Measured(
        rows.assign(
            difference=(total - rows["terms"]).abs(),
            may_lack_terms=may_lack_terms,
            # The CRT prints recovery below zero.
            terms_as_typed=rows["terms"].mask(
                rows["measure"].isin(RECOVERY) & rows["typed"].str.startswith("-"), -rows["terms"]
            ),
        ),
        value=worth_asking(stage, "sums", rows, gap, rows["terms"]),
        # A wrong total of activity data changes no emission, and a subtotal in CO2 eq goes into no other total.
        expected=[(rows["id"], rows["terms"].where(rows["gas"].ne("") | (in_co2e & ~is_subtotal)))],
        size=(total - rows["terms"]).abs().where(in_co2e & is_subtotal),
        cites=rows["other_ids"],
        # Only a tonnage goes into an estimate.
        shortfall=(rows["amount"] - rows["terms"]).where(rows["measure"].eq("activity") & ~rows["confidential"]),
    )


def _in_every_way(stage: Reported) -> Iterator[pd.DataFrame]:
    """A row may be the sum of its subcategories, and also of its fuels, pools or other kinds."""
    names = (*audited("table"), *audited("background"), *REPEATING, *_PARTIAL)
    found = tree.links(stage, _SUMMED, names)
    is_audited = is_under(
        pd.DataFrame({"category": stage.figures.column("category")[found["total"]]}), *audited("code"), *audited("memo")
    )
    for way in sorted(set(found["way"])):
        own = (found["way"] == way) & is_audited.to_numpy()
        rows = summed(stage, found["total"][own], found["term"][own], np.ones(own.sum()))
        expected = rows["category"].map(lambda code: len(categories.children(code))).astype(int)
        has_all_terms = (rows["count"] >= expected) & (expected > 0) & (way == tree.BY_ROWS)
        yield rows.assign(
            has_all_terms=has_all_terms, against=way, across="the rows below it" if way == tree.BY_ROWS else "its parts"
        )


def _down_the_rows(stage: Reported) -> pd.DataFrame:
    figures = stage.figures
    names = (*audited("table"), *audited("background"), tables.SUMMARY, tables.TRENDS, *_PARTIAL, tables.SUPPLIED)
    terms = figures.select(*ADDITIVE, "emissions_co2e", under=audited("code"), table=names)
    above = [_total_row(*kind) for kind in tuples(terms, "category", "item", "measure", "gas")]
    category, item = np.array(above, object).reshape(-1, 2).T
    total_ids = figures.same_figure(terms, own_table=True, category=category, item=item)
    # A flat table may give a main category and the rows two steps below it, with none between.
    skips = (total_ids == ABSENT) & terms["table"].eq(tables.FLAT) & (terms["category"].str.count(r"\.") == 3)
    skips &= terms["item"].eq("") & (category != "")
    if skips.any():
        main = terms.loc[skips, "category"].map(categories.main_category)
        total_ids[skips] = figures.same_figure(terms[skips], own_table=True, category=main)
    terms = terms.assign(total=total_ids)[total_ids != ABSENT]
    # The waste by material is the waste by kind of site over again.
    if (materials := is_material(terms)).any():
        by_site = terms["total"].isin(terms.loc[~materials, "total"])
        # Inert waste may be left out.
        with_inert = terms["total"].isin(terms.loc[materials & terms["item"].eq("other"), "total"])
        too_much = terms.groupby("total")["amount"].transform("sum") > figures.take("amount", terms["total"], np.nan)
        terms = terms[~materials | (~by_site & (with_inert | too_much))]
    rows = summed(stage, terms["total"].to_numpy(), terms["id"].to_numpy(), np.ones(len(terms)))
    expected = rows["category"].map(lambda code: len(categories.children(code))).astype(int)
    has_all_terms = (rows["count"] >= expected) & (expected > 0) & ~rows["id"].isin(total_ids[skips])
    return rows.assign(has_all_terms=has_all_terms, across="the rows below it")


@cache
def _total_row(category: str, item: str, measure: str, gas: str) -> tuple[str, str]:
    """The row that sums this one, in the same column of N2O; a row of no category if there is none."""
    path, _, last = item.rpartition(categories.ITEM_SEPARATOR)
    row, column = (path, last) if last in N2O_PARTS else (item, "")
    above = categories.parent_row(category, row)
    if above is None or not counts_in_parent(category, row, measure, gas):
        return "", ""
    return above[0], categories.ITEM_SEPARATOR.join(filter(None, (above[1], column)))


def _across_the_gases(stage: Reported) -> pd.DataFrame:
    figures, found = stage.figures, []
    gases, under = (*audited("gases"), *COMMON["groups_of_gases"]), (*audited("code"), *audited("memo"))
    for table in (*audited("table"), tables.SUMMARY):
        terms = figures.select("emissions", "emissions_co2e", gas=gases, under=under, table=table)
        totals = figures.find(terms, "emissions_co2e", table=table)
        there = totals != ABSENT
        found.append(summed(stage, totals[there], terms["id"].to_numpy()[there], stage.in_co2e(terms)[there]))
    return pd.concat(found).assign(has_all_terms=True, against="gas", across="the individual gases")


def summed(stage: Reported, total_ids: np.ndarray, term_ids: np.ndarray, weights: np.ndarray) -> pd.DataFrame:
    """A row for each total that has a number among its terms."""
    amounts = stage.figures.take("amount", term_ids, np.nan) * weights
    totals, positions, counts = np.unique(total_ids, return_inverse=True, return_counts=True)
    terms = iter(term_ids[np.argsort(positions, kind="stable")].tolist())
    confidential = has_key(pd.Series(stage.figures.take("keys", term_ids, "")), "C")
    rows = stage.figures.rows(totals).assign(
        terms=np.bincount(positions, np.nan_to_num(amounts)),
        rounding=np.bincount(positions, np.nan_to_num(half_unit(stage, term_ids) * weights)),
        count=counts,
        confidential=np.bincount(positions, confidential) > 0,
        other_ids=[tuple(islice(terms, count)) for count in counts],
    )
    return rows[np.bincount(positions, ~np.isnan(amounts)) > 0]
