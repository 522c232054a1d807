"""Printed factors and parameters against their reference values, on every row that has any."""

from functools import partial

import numpy as np
import pandas as pd

from auditor.engine.describe import reported
from auditor.engine.effects import emissions_resting_on
from auditor.engine.fields import described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories, tables
from auditor.facts.equations import activity_item
from auditor.facts.figures import ABSENT, for_each, period, tuples
from auditor.facts.inventory import COMMON, audited
from auditor.facts.measures import IN_CO2E
from auditor.reference.values import kind_of_row, reference, referenced_measures
from auditor.subjects.defaults.comparison import Compared, compare
from auditor.subjects.series.lines import emissions_of_row
from auditor.wording import number

NEEDS = "a factor or parameter for which the IPCC has a default"
_ROW = ["filing", "year", "category", "item"]
_FIGURE = ["category", "item", "filing", "measure", "gas"]
# Net over gross calorific value of gas; that of oil and coal is nearer 1 (2006 Guidelines, volume 2, section 1.4.1.2).
_NET_SHARE = 0.9
# The powers of ten that a wrong unit gives, and those of a misplaced decimal point.
_OF_UNITS, _OF_DIGITS = (1e3, 1e-3, 1e6, 1e-6), (10, 0.1, 100, 0.01)
# No national factor is so many times above or below all defaults.
_FAR = 30
# A source that would be a larger share of the national total could hardly have been missed.
_LARGE_SOURCE = 0.02
# Between defaults that lie further apart, a small power of ten would fit by chance.
_NARROW = 1.5


@cached_per_stage
def levels(stage: Reported) -> pd.DataFrame:
    """With the fields of `Compared`, and the facts of the row's `activity` and of what it `emitted`."""
    figures, edition = stage.figures, stage.profile.edition
    rows = figures.select(*referenced_measures(edition, *audited("code")), under=audited("code"), numbers=True)
    # The factor of a mix of gases is in CO2 eq.
    rows = rows[rows["amount"].ne(0) & ~rows["gas"].isin(IN_CO2E)]
    rows = rows.assign(unit=_units(stage, rows))
    known = for_each(rows, ("category", "measure", "gas", "item", "unit"), lambda *at: reference(edition, *at).is_known)
    rows = _most_detailed(stage, rows[known.astype(bool)])
    is_factor = rows["measure"].eq("ief")
    activity = figures.find(rows, "activity", item=for_each(rows, ("item",), activity_item))
    # The CRF gives the coal that is mined only on the row above.
    activity = np.where(
        (activity == ABSENT) & rows["item"].eq(""), figures.find(rows, "activity", inherit=True), activity
    )
    rows = figures.attach(rows, "activity", np.where(is_factor, activity, ABSENT))
    emitted = figures.find(rows, "emissions", gas=rows["gas"])
    rows = figures.attach(rows, "emitted", np.where(is_factor, emitted, ABSENT))
    recovered = figures.take("amount", figures.find(rows, "recovered", gas=rows["gas"]), np.nan)
    rows = rows.assign(generated=rows["emitted"] + np.nan_to_num(recovered))
    # A factor that its own row does not give is a fault of the sums, and says nothing of the level.
    scale = pd.Series(figures.take("unit", rows["id"], ""), rows.index).map(COMMON["factor_scales"]).astype(float)
    rows = rows[~(np.abs(np.log2(rows["generated"] * scale / rows["activity"] / rows["amount"])) > 1)]
    rows = compare(edition, rows, rows["amount"].abs())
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
    amounts = np.where(
        own["measure"].eq("ief"), figures.find(own, "activity"), figures.find(own, "apparent_consumption")
    )
    units = own["unit"].str.removesuffix("unit") + figures.take("unit", amounts, "")
    return units.reindex(rows.index).fillna(rows["unit"]).astype(object)


def _most_detailed(stage: Reported, rows: pd.DataFrame) -> pd.DataFrame:
    """Without the totals of others of their kind. A total is diluted where a row below has its emissions elsewhere."""
    _, first, line = np.unique(stage.figures.series[rows["id"]], return_index=True, return_inverse=True)
    kind = partial(kind_of_row, stage.profile.edition)
    lines = {place: at for at, place in enumerate(tuples(rows.iloc[first], *_FIGURE))}
    years, column = np.unique(rows["year"], return_inverse=True)
    has_number, is_total = np.zeros((2, len(lines), len(years)), bool)
    has_number[line, column] = True
    for (category, item, *figure), at in lines.items():
        for row in categories.rows_including(category, item):
            if (*row, *figure) in lines and (row[1] or kind(*row) == kind(category, item)):
                is_total[lines[*row, *figure]] |= has_number[at]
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
    # Leaks from a stock that has only just begun can be any multiple of it.
    rows = rows[rows["default"].notna() & ~(rows["unit"].eq("%") & rows["measure"].eq("ief"))]
    figure, lowest, highest = rows["amount"].abs(), rows["lowest_fitting"], rows["highest_default"]
    is_far = ~(figure / rows["default"]).between(1 / _FAR, _FAR)
    whole_row = is_far.groupby([rows[name] for name in (*_ROW, "measure")]).transform("all") & (rows["activity"] > 0)
    is_outside = ~figure.between(rows["range_low"], rows["range_high"]) & ~rows["is_indicative"]
    of_unit = whole_row | (is_far & ~rows["is_indicative"])
    of_digit = is_outside & (highest <= _NARROW * lowest) & (rows["range_low"] * _NARROW >= lowest)
    fits = {
        power: suspect & (figure / power).between(lowest * (1 - near), highest * (1 + near))
        for powers, near, suspect in ((_OF_UNITS, 0.25, of_unit), (_OF_DIGITS, 0.05, of_digit))
        for power in powers
    }
    power = pd.Series(np.select(list(fits.values()), list(fits), 1.0), rows.index)
    emitted = np.nan_to_num(emissions_resting_on(stage, rows["emitted_id"]))
    national = stage.figures.take("amount", stage.figures.in_year(rows, "national_total"), np.nan)
    is_implausible = emitted / power > _LARGE_SOURCE * national
    blames_activity = power.isin(_OF_UNITS) & whole_row & ((power > 1) | is_implausible)
    off = rows.assign(power=power)[power != 1]
    words = pd.DataFrame([_in_words(stage, *row) for row in tuples(off, *_WORDED)], off.index, _WORDS, object)
    rows = rows.assign(**words.reindex(rows.index, fill_value=""), blames_activity=blames_activity, power_of_ten=power)
    # If the factor is too low, either the emissions are right or they are far too low. The size lies between the two.
    size, expected = emitted * np.maximum(power**-0.5, 1), (rows["emitted"] / power).mask(blames_activity)
    return Measured(rows, np.log10(power).abs(), [(rows["emitted_id"], expected)], conditional=True, size=size)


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
    expected = rows["emitted"] + (end / figure - 1) * rows["generated"]
    is_in_total = ~np.isnan(emissions_resting_on(stage, rows["emitted_id"])) | rows["emitted"].isna()
    is_in_total &= ~rows["table"].isin([tables.REFERENCE_APPROACH, tables.NON_ENERGY_USE])
    # No equation tells what a parameter does to emissions, so it is ranked as a conditional share of its row.
    share = (end / figure - 1).abs().clip(upper=1) * stage.profile.priority.conditional_weight
    of_row = share * emissions_of_row(stage, rows["id"].to_numpy())
    size = np.nan_to_num(np.where(rows["measure"].eq("ief"), (expected - rows["emitted"]) * stage.gwp(rows), of_row))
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
    return Measured(rows, rows["amount"] / rows["physical_limit"])


@indicator(needs="a percentage")
def largest_percentage(stage: Reported) -> Measured:
    """For each year, the largest entry of a column that asks for percentages."""
    rows = levels(stage)
    rows = rows[rows["physical_limit"].eq(100)].sort_values("amount", kind="stable")
    rows = rows[~rows.assign(period=period(rows)).duplicated(["period", "measure"], keep="last")]
    return Measured(rows, rows["amount"], size=0.0)
