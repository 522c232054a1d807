"""The MCF, DOC and DOCf of each type of site over the years."""

import math
from typing import Any

import numpy as np
import pandas as pd

from auditor.engine.effects import effects
from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import tuples
from auditor.methods.decay import carbon_decomposed
from auditor.methods.mass_balance import mean_docf
from auditor.reference import decay, landfill
from auditor.reference.editions import edition
from auditor.subjects.defaults.comparison import Compared, compare
from auditor.subjects.keys.rows import in_use
from auditor.subjects.landfill.defaults import climate_zones
from auditor.subjects.landfill.inputs import AS_FILED, Inputs
from auditor.subjects.landfill.misplaced_doc import is_declared_doc
from auditor.subjects.landfill.sites import KINDS, sites_with_tonnage, uses_mass_balance

_ROW = ["filing", "category", "item", "measure"]
# The first known deposit stands in for this many years before it, unless the site opened then.
_EARLIER_YEARS = 40
_MCF_MARGIN = 0.02


def _parameters(stage: Reported, *measures: str) -> pd.DataFrame:
    rows = in_use(stage, stage.figures.select(*measures, numbers=True))
    return rows.sort_values("year", kind="stable").assign(edition=stage.profile.edition.name)


def _measured(stage: Reported, rows: pd.DataFrame, value: pd.Series, instead: pd.Series, **more: Any) -> Measured:
    """A parameter goes with the deposit, so another value acts on a year's methane only as those deposits decay."""
    acting = instead.where(rows["item"].eq("") & rows["amount"].between(0, 1, inclusive="right"))
    for _, own in rows.assign(other=acting.fillna(rows["amount"])).groupby(_ROW):
        filing, site, years = stage.filings[own["filing"].iloc[0]], own["category"].iloc[0], own["year"].tolist()
        values, others = own["amount"].to_numpy(), own["other"].to_numpy()
        if np.ptp(values) == 0 or (values == others).all() or uses_mass_balance(stage, filing, years[-1]):
            continue
        waste = [_tonnage(filing, year, site) if year - years[0] == at else np.nan for at, year in enumerate(years)]
        deposits = np.pad(np.array([others, values]) * waste, ((0, 0), (_EARLIER_YEARS, 0)), mode="edge")
        deposits[:, :_EARLIER_YEARS] *= _tonnage(filing, years[0] - 1, site) != 0
        k = decay.decay_rate(stage.profile.edition, decay.BULK, *climate_zones(filing)[0]).value
        changed, stated = carbon_decomposed(deposits, k)[:, _EARLIER_YEARS:]
        # The effect of a lone year lies wholly in later ones, which no finding covers. Its own 0 would mislead.
        is_lone = (changed == stated) & np.append(others[1:] == values[1:], True)
        acting[own.index] = np.where(is_lone | acting[own.index].isna(), np.nan, values * changed / stated)
    moved = effects(stage, [(rows["id"].to_numpy("int64"), acting.to_numpy(float))])
    return Measured(rows, value, expected=[(rows["id"], instead.where(acting.notna()))], moved=moved, **more)


def _tonnage(filing: Filing, year: int, site: str) -> float:
    entry = filing.entry(year, site, "activity")
    return 0.0 if entry and entry.keys == "NO" else entry.amount if entry else math.nan


class Mcf(Compared):
    edition: str = described("The edition of the IPCC's defaults that the profile follows.")
    usual_low: float = described("The lowest default of the types of site that the row can hold, less 0.02.")
    usual_high: float = described("The highest such default, plus 0.02.")


@indicator(needs="an MCF for a type of site that is in use", starts_from=("mcf",), fields=Mcf)
def mcf_at_site(stage: Reported) -> Measured:
    """The MCF, with the effect of the nearest default for that type of site."""
    rows, in_force = _parameters(stage, "mcf"), stage.profile.edition
    rows = rows[rows["category"].isin(KINDS)]
    spans = np.array([landfill.mcf_span(in_force, site) for site in rows["category"]]).reshape(-1, 2)
    rows = compare(in_force, rows, rows["amount"])
    rows = rows.assign(usual_low=spans[:, 0] - _MCF_MARGIN, usual_high=spans[:, 1] + _MCF_MARGIN)
    return _measured(stage, rows, rows["amount"], rows["default"])


@indicator(needs="a number for the DOC", starts_from=("doc", "docf"))
def doc_at_site(stage: Reported) -> Measured:
    """The DOC of mixed waste, also where it is declared in the cell for DOCf, with the nearest regional default."""
    rows, regional = _parameters(stage, "doc", "docf"), decay.doc_across_regions(stage.profile.edition)
    rows = rows[rows["measure"].eq("doc") | _declared(stage, rows)]
    nearest = rows["amount"].clip(regional.low, regional.high).where(rows["measure"].eq("doc"))
    return _measured(stage, rows.assign(measure="doc"), rows["amount"], nearest, directed=False)


def _declared(stage: Reported, rows: pd.DataFrame) -> np.ndarray:
    cells = tuples(rows, "filing", "category", "amount")
    return np.array([is_declared_doc(stage, stage.filings[number], *cell) for number, *cell in cells], bool)


class Docf(Fields):
    edition: str = described("The edition of the IPCC's defaults that the profile follows.")
    default: float = described("The default for bulk waste.")
    default_source: str = described("Where the default stands.")
    meant: float = described("The figure, with a slip between percentage and fraction undone.")
    declared_doc: bool = described("Whether the Party's documentation declares that the cell holds DOC.")
    like_doc: bool = described("Whether it is as low as a DOC, for most of the waste, and that waste is not wood.")
    weighted: bool = described("Whether the row has several usual values in other years, as a weighted mean has.")


@indicator(needs="a DOCf for all the waste of a type of site", starts_from=("docf",), fields=Docf)
def docf_at_site(stage: Reported) -> Measured:
    """DOCf, with the difference that the default would make, unless the cell may hold DOC."""
    rows, default = _parameters(stage, "docf"), stage.profile.default("docf")
    rows = rows[rows["item"].eq("")]
    is_usual = (rows["amount"] / default.value - 1).abs() <= decay.spread(stage.profile.edition, "docf") + 1e-9
    rows = rows.assign(meant=[_meant(stage, fact) for fact in rows["id"]], usual=rows["amount"].where(is_usual))
    cells = tuples(rows, "filing", "year", "category", "meant")
    rows = rows.assign(
        default=default.value,
        default_source=default.source,
        declared_doc=_declared(stage, rows),
        like_doc=[_is_like_doc(stage, stage.filings[number], *cell) for number, *cell in cells],
        weighted=rows.groupby(_ROW)["usual"].transform("nunique") > 2,
        highest=rows.groupby(_ROW)["amount"].transform("max"),
    )
    may_hold_doc = rows["declared_doc"] | (rows["meant"] <= _most_doc(stage))
    return _measured(
        stage, rows, rows["amount"], rows["usual"].fillna(default.value).mask(may_hold_doc), directed=False
    )


def _meant(stage: Reported, fact: int) -> float:
    amount = float(stage.figures.column("amount")[fact])
    if stage.figures.column("typed_unit")[fact] == "%":
        return amount * 100 if amount <= 0.01 else amount
    return amount / 100 if amount >= 2 else amount


def _most_doc(stage: Reported) -> float:
    """Of mixed waste, which inert waste may thin out to any degree."""
    return decay.doc_across_regions(stage.profile.edition).high or 0


def _is_like_doc(stage: Reported, filing: Filing, year: int, site: str, docf: float) -> bool:
    by_type = edition("ipcc-2019")
    by_material = landfill.table(by_type, "docf_by_material").values()
    if not 0 < docf <= _most_doc(stage) or any(math.isclose(docf, each.value) for each in by_material):
        return False
    inputs = Inputs(stage.repaired({}), filing, AS_FILED)
    doc = inputs.given(year, site, "doc")
    if doc and (landfill.doc_by_material(by_type)["wood"].low or 0) <= doc.value <= 1:
        return False
    if composition := inputs.composition(year, site):
        carbon = {name: one.value * inputs.carbon(year, site, name).value for name, one in composition.shares.items()}
        defaults = {name: landfill.parameter(by_type, "docf", name).value for name in carbon}
        if docf >= mean_docf(carbon, defaults) * (1 - decay.spread(by_type, "docf")):
            return False

    def is_alike(other: str) -> bool:
        own = inputs.given(year, other, "docf")
        return categories.are_related(other, site) or bool(
            own and 0 < _meant(stage, own.entries[0].id) <= _most_doc(stage)
        )

    tonnages = {other: np.nan_to_num(_tonnage(filing, year, other)) for other in sites_with_tonnage(filing, year)}
    return bool(sum(kt if is_alike(other) else -kt for other, kt in tonnages.items()) >= 0)


class Drift(Fields):
    first: float = described("The value in the first year.")
    first_year: int = described("That year.")
    lowest: float = described("The lowest value of the series.")
    highest: float = described("Its highest value.")
    steadiness: float = described("The net change over the sum of the yearly changes; 1 if it moves only one way.")


@indicator(needs="an MCF or DOCf for several years", starts_from=("mcf", "docf"), fields=Drift)
def parameter_over_first_year(stage: Reported) -> Measured:
    """An MCF or DOCf over its value in the first year, with the difference that this value would make."""
    rows = _parameters(stage, "mcf", "docf")
    rows = rows[
        rows["category"].isin(KINDS) & rows["item"].eq("") & ~(_declared(stage, rows) & rows["measure"].eq("docf"))
    ]
    series = rows.assign(step=rows.groupby(_ROW)["amount"].diff().abs()).groupby(_ROW)
    first, last, lowest, highest = (series["amount"].transform(end) for end in ("first", "last", "min", "max"))
    steadiness = ((last - first).abs() / series["step"].transform("sum")).fillna(1.0)
    rows = rows.assign(first=first, first_year=series["year"].transform("min"), lowest=lowest, highest=highest)
    value = (rows["amount"] / first).where((first > 0) & (rows["year"] > rows["first_year"]))
    return _measured(stage, rows.assign(steadiness=steadiness), value, first, conditional=True, directed=False)
