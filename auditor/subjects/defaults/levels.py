"""Printed factors and parameters against their reference values, on every row that has any."""

import numpy as np
import pandas as pd

from auditor.engine.describe import reported
from auditor.engine.effects import emissions_resting_on
from auditor.engine.fields import described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.equations import activity_item
from auditor.facts.figures import ABSENT, for_each, period, tuples
from auditor.facts.inventory import audited
from auditor.reference.values import kind_of_row, reference, referenced_measures
from auditor.subjects.defaults.comparison import Compared, compare
from auditor.wording import number

NEEDS = "a factor or parameter for which the IPCC has a default"
_ROW = ["filing", "year", "category", "item"]
_FIGURE = ["filing", "category", "item", "measure", "gas"]
# Net over gross calorific value, for gas; for oil and coal it is nearer 1 (2006 IPCC Guidelines, volume 2, section 1.4.1.2).
_NET_SHARE = 0.9
# How near a figure must come to its defaults when it is divided by each power of ten.
_POWERS = {1e3: 0.25, 1e-3: 0.25, 1e6: 0.25, 1e-6: 0.25, 10: 0.05, 0.1: 0.05, 100: 0.05, 0.01: 0.05}
# Between defaults that lie further apart, a small power of ten would fit by chance.
_NARROW = 2


@cached_per_stage
def levels(stage: Reported) -> pd.DataFrame:
    """With the fields of `Compared`, and the facts of the row's `activity` and of what it `emitted`."""
    figures, edition = stage.figures, stage.profile.edition
    rows = figures.select(*referenced_measures(edition, *audited("code")), under=audited("code"), numbers=True)
    rows = rows[rows["amount"] != 0]
    rows = rows.assign(unit=_units(stage, rows))
    known = for_each(rows, ("category", "measure", "gas", "item", "unit"), lambda *at: reference(edition, *at).is_known)
    rows = _most_detailed(stage, rows[known.astype(bool)])
    rows = compare(edition, rows, rows["amount"].abs())
    is_factor = rows["measure"].eq("ief")
    activity = figures.find(rows, "activity", item=for_each(rows, ("item",), activity_item))
    rows = figures.attach(rows, "activity", np.where(is_factor, activity, ABSENT))
    emitted = figures.find(rows, "emissions", gas=rows["gas"])
    rows = figures.attach(rows, "emitted", np.where(is_factor, emitted, ABSENT))
    basis = figures.select("calorific_basis")
    is_gross = rows["filing"].isin(basis["filing"][basis["text"].eq("GCV")]) & rows["unit"].str.contains("TJ")
    is_energy = rows["unit"].str.startswith("TJ")
    return rows.assign(
        range_low=rows["range_low"].mask(is_gross & ~is_energy, rows["range_low"] * _NET_SHARE),
        range_high=rows["range_high"].mask(is_gross & is_energy, rows["range_high"] / _NET_SHARE),
        range_source=rows["range_source"].mask(is_gross, rows["range_source"] + ", widened for gross calorific values"),
        lowest_fitting=rows["lowest_default"].mask(is_gross & ~is_energy, rows["lowest_default"] * _NET_SHARE),
    )


def _units(stage: Reported, rows: pd.DataFrame) -> pd.Series:
    """Where a table lets the Party choose the unit of the amount, the factor is per that unit."""
    figures, own = stage.figures, rows[rows["unit"].isin(["t/unit", "TJ/unit"])]
    amounts = np.where(own["measure"].eq("ief"), figures.find(own, "activity"), figures.find(own, "apparent_consumption"))
    units = own["unit"].str.removesuffix("unit") + figures.take("unit", amounts, "")
    return units.reindex(rows.index).fillna(rows["unit"]).astype(object)


def _most_detailed(stage: Reported, rows: pd.DataFrame) -> pd.DataFrame:
    """Without the totals of others of their kind. A total is diluted where the emissions of a row below are elsewhere."""
    _, first, line = np.unique(stage.figures.series[rows["id"]], return_index=True, return_inverse=True)
    places, edition = tuples(rows.iloc[first], *_FIGURE), stage.profile.edition
    lines = {place: at for at, place in enumerate(places)}
    years, column = np.unique(rows["year"], return_inverse=True)
    has_number, is_total = (np.zeros((len(places), len(years)), bool) for _ in range(2))
    has_number[line, column] = True
    for at, (filing, category, item, *figure) in enumerate(places):
        steps = item.split(categories.ITEM_SEPARATOR)
        paths = {categories.ITEM_SEPARATOR.join(steps[start:end]) for end in range(len(steps) + 1) for start in (0, 1)}
        for code in categories.lineage(category):
            for path in paths:
                total = lines.get((filing, code, path, *figure), at)
                if total != at and (path or kind_of_row(edition, code) == kind_of_row(edition, category, item)):
                    is_total[total] |= has_number[at]
    return rows[~is_total[line, column]]


class Power(Compared):
    times: str = described("The figure against its default, in words.")
    defaults: str = described("The default, or the lowest and the highest.")
    blames_activity: bool = described("Whether the unit of the activity data is the likely cause.")
    entered: str = described("The activity data, as entered.")
    activity_error: str = described("How they would be wrong, in words.")


@indicator(needs=NEEDS, fields=Power)
def powers_from_default(stage: Reported) -> Measured:
    """By how many powers of ten a figure would have to be moved to fit its defaults; 0 if by none."""
    rows = levels(stage)
    rows = rows[rows["default"].notna()]
    figure, lowest, highest = rows["amount"].abs(), rows["lowest_fitting"], rows["highest_default"]
    is_narrow = (highest <= _NARROW * lowest) & ~rows["is_indicative"]
    is_far = (figure / rows["default"]).between(1 / 30, 30, "neither").eq(False)
    is_outside = ~figure.between(rows["range_low"], rows["range_high"])
    fits = [
        (figure / power).between(lowest * (1 - near), highest * (1 + near))
        & (is_far if abs(np.log10(power)) > 2.5 else is_narrow & is_outside)
        for power, near in _POWERS.items()
    ]
    power = pd.Series(np.select(fits, list(_POWERS), 1.0), rows.index)
    steps = np.log10(power).abs()
    by_row = is_far.groupby([rows[name] for name in (*_ROW, "measure")])
    blames_activity = (steps > 2.5) & by_row.transform("all") & (rows["activity"] > 0)
    off = rows.assign(power=power)[power != 1]
    words = pd.DataFrame([_in_words(stage, *row) for row in tuples(off, *_WORDED)], off.index, _WORDS, object)
    rows = rows.assign(**words.reindex(rows.index, fill_value=""), blames_activity=blames_activity, power_of_ten=power)
    # If the factor is too low, either the emissions are right or they are far too low. The size lies between the two.
    size = np.nan_to_num(emissions_resting_on(stage, rows["emitted_id"])) * np.maximum(power**-0.5, 1)
    return Measured(rows, steps, size=size)


_WORDED = ("power", "lowest_default", "highest_default", "activity_id")
_WORDS = ["times", "defaults", "entered", "activity_error"]


def _in_words(stage: Reported, power: float, lowest: float, highest: float, activity: int) -> tuple[str, ...]:
    times = f"{max(power, 1 / power):,.0f}"
    return (
        f"{times} times" if power > 1 else f"1/{times} of",
        " to ".join(dict.fromkeys(map(number, (lowest, highest)))),
        "" if activity == ABSENT else reported(stage.figures, activity),
        f"{times} times too {'small' if power > 1 else 'large'}",
    )


class Outside(Compared):
    nearest_end: float = described("The nearer end of the range.")
    margin: float = described("How many times above the range, or below it, the figure may be.")
    is_in_total: bool = described("Whether its emissions count in the national total.")


@indicator(needs="a factor or parameter for which the IPCC has a range", fields=Outside)
def times_outside_range(stage: Reported) -> Measured:
    """How many times a figure is above the upper end of its range, or below the lower end; 1 within the range."""
    rows = levels(stage)
    rows = rows[rows["range_high"].notna()]
    figure = rows["amount"].abs()
    end = figure.clip(rows["range_low"].mask(rows["is_indicative"], 0.0), rows["range_high"])
    recovered = stage.figures.take("amount", stage.figures.find(rows, "recovered", gas=rows["gas"]), np.nan)
    expected = rows["emitted"] + (end / figure - 1) * (rows["emitted"] + np.nan_to_num(recovered))
    is_in_total = ~np.isnan(emissions_resting_on(stage, rows["emitted_id"])) | rows["emitted"].isna()
    size = np.nan_to_num((expected - rows["emitted"]) * stage.gwp(rows))
    rows = rows.assign(nearest_end=end, margin=np.where(rows["is_indicative"], 10, 1.02), is_in_total=is_in_total)
    times = np.maximum(figure / end, end / figure)
    return Measured(rows, times, [(rows["emitted_id"], expected)], conditional=True, size=size)


@indicator(needs="a factor for which the IPCC has defaults for special cases", fields=Compared)
def distance_from_special_default(stage: Reported) -> Measured:
    """How far a factor is from a default that holds only in a special case, as a share of that default."""
    rows = levels(stage)
    rows = rows[rows["other"].notna() & (rows["emitted"] > 0)]
    # A factor that drifts meets a default by chance, so the year before or after counts too.
    around = (stage.figures.same_figure(rows, year=rows["year"] + step) for step in (-1, 1))
    beside = np.fmin(*(np.abs(stage.figures.take("amount", ids, np.nan) / rows["other"] - 1) for ids in around))
    expected = rows["emitted"] * rows["usual_default"] / rows["amount"]
    return Measured(rows, np.fmax(rows["other_distance"], beside), [(rows["emitted_id"], expected)], conditional=True)


@indicator(needs="a fraction or a percentage", fields=Compared)
def share_of_whole(stage: Reported) -> Measured:
    """A fraction or a percentage, over the most that it can be."""
    rows = levels(stage)
    return Measured(rows, rows["amount"] / rows["physical_limit"], size=0.0)


@indicator(needs="a percentage")
def largest_percentage(stage: Reported) -> Measured:
    """For each year, the largest entry of a column that asks for percentages."""
    rows = levels(stage)
    rows = rows[rows["physical_limit"].eq(100)].sort_values("amount", kind="stable")
    rows = rows[~rows.assign(period=period(rows)).duplicated(["period", "measure"], keep="last")]
    return Measured(rows, rows["amount"], size=0.0)
