"""The composition of the waste, and its degradable carbon."""

import numpy as np
import pandas as pd

from auditor.engine.columns import ratio
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported, cached_per_stage
from auditor.subjects.keys.rows import in_use
from auditor.subjects.landfill.inputs import CALCULATED, Inputs

_COMPOSITION = ["filing", "year", "category"]
_NEEDS_COMPOSITION = "the waste composition, from the parameter sheet"


@cached_per_stage
def _shares(stage: Reported) -> pd.DataFrame:
    """Each material's share, with its composition's `total` and the `scale` that undoes a slip of percent."""
    rows = stage.figures.select("composition", numbers=True)
    total = rows.groupby(_COMPOSITION)["amount"].transform("sum")
    in_percent = total.between(20, 105)
    in_fractions = rows["typed_unit"].eq("%") & total.between(0.002, 0.0105)
    return rows.assign(total=total, scale=np.select([in_percent, in_fractions], [0.01, 100.0], 1.0))


@cached_per_stage
def _compositions(stage: Reported) -> pd.DataFrame:
    """A row for each composition, at its largest share, with the DOC that it gives."""
    shares = _shares(stage)
    inputs = [Inputs(stage.repaired({}), filing, CALCULATED) for filing in stage.filings]
    places = shares[[*_COMPOSITION, "item"]].itertuples(index=False)
    carbon = np.array([inputs[number].carbon(*place).value for number, *place in places], dtype=float)
    shares = shares.assign(carbon=carbon, carbon_keys="", doc=shares["amount"] * shares["scale"] * carbon)
    shares = shares.sort_values("amount", ascending=False, kind="stable")
    groups = shares.groupby(_COMPOSITION)
    summed = groups.agg(doc=("doc", "sum"), other_ids=("id", tuple), amounts=("amount", tuple))
    return groups.head(1).drop(columns="doc").join(summed, on=_COMPOSITION).assign(item="")


class Total(Fields):
    slip: str = described("What the shares look like, if not what the cells ask for: percent or fractions.")


@indicator(needs=_NEEDS_COMPOSITION, starts_from=("composition",), fields=Total)
def composition_total(stage: Reported) -> Measured:
    """The shares of the materials, added up."""
    rows = _compositions(stage)
    slip = np.select([rows["scale"] < 1, rows["scale"] > 1], ["percent", "fractions"], "")
    # Only a slip can be undone; any other faulty composition is set aside.
    rows = rows.assign(slip=slip, scale=rows["scale"].where(slip != ""))
    return Measured(rows, value=rows["total"], cites=rows["other_ids"], rescale=rows["scale"])


class Regional(Fields):
    regional: float = described("The default share for the region.")
    region: str = described("The region.")
    default_source: str = described("Where the default stands.")


@indicator(
    needs="the shares of food or paper, and the country's IPCC region", starts_from=("composition",), fields=Regional
)
def share_over_regional(stage: Reported) -> Measured:
    """A material's share over the IPCC's default for the region."""
    rows = _shares(stage)
    regions = [stage.filings[number].region for number in rows["filing"]]
    typical = [region and region.composition.get(item) for region, item in zip(regions, rows["item"], strict=True)]
    regional = pd.Series(typical, rows.index, dtype=float)
    share = rows["amount"] * rows["scale"]
    names = [region.name if region else "" for region in regions]
    sources = [region.composition_source if region else "" for region in regions]
    rows = rows.assign(share=share, regional=regional, region=names, default_source=sources)
    return Measured(rows, value=share / regional.where(regional > 0))


def _with_composition(stage: Reported, rows: pd.DataFrame) -> pd.DataFrame:
    """Add the DOC of the row's own composition, else of that for all landfills."""
    known = _compositions(stage).set_index(_COMPOSITION)[["doc", "other_ids"]]
    own, general = (
        known.reindex(pd.MultiIndex.from_frame(keys[_COMPOSITION])).set_axis(rows.index)
        for keys in (rows, rows.assign(category="5.A"))
    )
    found = own.where(own["doc"].notna(), general, axis=0)
    return rows.assign(composed=found["doc"].astype(float), other_ids=found["other_ids"], borrowed=own["doc"].isna())


class Composed(Fields):
    expected: float = described("What the other figures give.")
    borrowed: bool = described("Whether the composition is that for all landfills, as the row has none of its own.")


@indicator(needs=f"both DOC and {_NEEDS_COMPOSITION}", starts_from=("composition",), fields=Composed)
def doc_over_composition(stage: Reported) -> Measured:
    """The reported DOC over the DOC that the composition gives."""
    rows = in_use(stage, stage.figures.select("doc"))
    rows = _with_composition(stage, rows[rows["item"].eq("")])
    value = ratio(rows["amount"], rows["composed"])
    rows = rows.assign(gap=value - 1, expected=rows["composed"])
    return Measured(rows, value, expected=[(rows["id"], rows["composed"])], cites=rows["other_ids"])


@indicator(
    needs="the mass of DOC landfilled, the tonnage, and DOC or the composition",
    starts_from=("doc_quantity",),
    fields=Composed,
)
def doc_mass_over_expected(stage: Reported) -> Measured:
    """The reported mass of DOC over tonnage x DOC."""
    rows = _with_composition(stage, stage.figures.select("doc_quantity"))
    rows = stage.figures.beside(rows, "tonnage", "activity")
    rows = stage.figures.beside(rows, "doc", "doc", inherit=True)
    expected = rows["tonnage"] * rows["doc"].fillna(rows["composed"])
    return Measured(rows.assign(expected=expected), value=ratio(rows["amount"], expected), cites=rows["other_ids"])
