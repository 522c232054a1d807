"""A Party's emissions, as Ackerman, Moomaw and Taylor (2003) review them.

Completeness and emissions per person are their Tables 1.1 to 1.12, the trend is Table 3.1 and Figures 3.1 to 3.3,
and whether incineration is reported under waste or under energy is section I.B.
"""

import re
from collections import Counter, defaultdict
from statistics import fmean, median

from auditor.comparison import result
from auditor.comparison.subject import Subject, amount_of, quotient
from auditor.engine.result import Point
from auditor.facts import categories
from auditor.facts.equations import may_be_negative
from auditor.facts.inventory import SECTORS, Sector, audited_sectors
from auditor.facts.keys import WITHHELD
from auditor.facts.measures import BLANK, F_GASES, GREENHOUSE_GASES, PRECURSORS

Column = tuple[str, str]


def _categories() -> list[str]:
    """Each compared sector, and the categories that overviews show."""

    def shown(sector: Sector) -> list[str]:
        return list(sector.main if sector.subjects else sector.short_names)

    return [code for name in audited_sectors() for code in (SECTORS[name].code, *shown(SECTORS[name]))]


def columns_in_use(subjects: list[Subject]) -> list[Column]:
    """Each category and gas for which some Party has a number or a key."""
    return [
        (category, gas)
        for category in _categories()
        for gas in (*GREENHOUSE_GASES, F_GASES, *PRECURSORS)
        if any(
            each.fluorinated(category, each.year) if gas == F_GASES else each.entry(category, "emissions", gas)
            for each in subjects
        )
    ]


def emission(subject: Subject, category: str, gas: str) -> result.Emission:
    entry = subject.entry(category, "emissions", gas)
    kt = subject.fluorinated(category, subject.year) if gas == F_GASES else amount_of(entry)
    per_person, gwp = subject.per_person(kt), 1.0 if gas == F_GASES else subject.gwps.of(gas)
    return result.Emission(
        category=category,
        gas=gas,
        status="no data" if kt is None else "reported" if kt else "zero",
        keys=(entry.keys or entry.text) if entry and entry.text != BLANK else "",
        kt=kt,
        kg_per_person=per_person,
        kg_co2e_per_person=None if per_person is None or gas in PRECURSORS else per_person * gwp,
        cell=entry.place if entry else None,
    )


def totals(subject: Subject) -> list[result.Total]:
    return [
        result.Total(category=category, kt_co2e=kt, kg_co2e_per_person=subject.per_person(kt))
        for category in _categories()
        if (kt := subject.co2e(category, subject.year)) is not None
    ]


def factors(subject: Subject, codes: list[str]) -> list[result.ImpliedFactor]:
    found, units = [], subject.stage.figures.column("unit")
    for (year, category, item, _, gas), (entry, *_) in subject.filing.every("ief", under=codes) if codes else ():
        if year == subject.year and entry.is_number:
            emitted = amount_of(subject.filing.entry(year, category, "emissions", item, gas))
            is_counted = emitted is not None and categories.is_in_total(item, gas) and subject.gwps.of(gas) > 0
            kt = (emitted or 0) * subject.gwps.of(gas) if is_counted else None
            row = {"category": category, "item": item, "gas": gas, "unit": units[entry.id]}
            found.append(result.ImpliedFactor(**row, value=entry.amount, kt_co2e=kt, cell=entry.place))
    return sorted(found, key=lambda each: (each.category, each.item, each.gas))


def averages(by_party: list[list[result.Emission]]) -> list[result.Average]:
    """The means over non-zero entries, and each gas's share of a Party that had the mean of every gas."""
    means = [_average(column) for column in zip(*by_party, strict=True)]
    totals: dict[str, float] = defaultdict(float)
    for mean in means:
        totals[mean.category] += mean.kg_co2e_per_person or 0
    return [
        mean.model_copy(update={"share": mean.kg_co2e_per_person / totals[mean.category]})
        if mean.kg_co2e_per_person is not None and totals[mean.category] and not may_be_negative(mean.category)
        else mean
        for mean in means
    ]


def _average(column: tuple[result.Emission, ...]) -> result.Average:
    statuses = Counter(each.status for each in column)
    masses = [each.kg_per_person for each in column if each.kg_per_person]
    in_co2e = [each.kg_co2e_per_person for each in column if each.kg_co2e_per_person]
    return result.Average(
        category=column[0].category,
        gas=column[0].gas,
        reported=statuses["reported"],
        zero=statuses["zero"],
        no_data=statuses["no data"],
        kg_per_person=fmean(masses) if masses else None,
        median_kg_per_person=median(masses) if masses else None,
        kg_co2e_per_person=fmean(in_co2e) if in_co2e else None,
        share=None,
    )


PUBLISHED_TREND = "published_trend"
USUAL_BASE_YEAR = 1990
RAPID = 0.10
# Parties in transition may have a base year from 1985; a series that starts before that is a model's history.
_EARLIEST_BASE_YEAR = 1985


def trend_category(subjects: list[Subject]) -> str:
    """Waste, unless the input has landfills only. Without waste, the first sector."""
    if "waste" not in audited_sectors():
        return _categories()[0]
    return "5" if any(subject.co2e("5", subject.year) is not None for subject in subjects) else "5.A"


def change(subject: Subject, category: str) -> result.EmissionChange | None:
    """None without an earlier year to compare with."""
    if (published := subject.amount(category.partition(".")[0], PUBLISHED_TREND)) is not None:
        return result.EmissionChange(base_year=None, ratio_per_person=published)
    years = [year for year in subject.filing.all_years if year <= subject.year]
    series = {year: kt for year in years if (kt := subject.co2e(category, year)) is not None}
    earlier = [year for year, kt in series.items() if year < subject.year and (kt > 0 or may_be_negative(category))]
    if not earlier or subject.year not in series:
        return None
    base = _base_year(earlier)
    if may_be_negative(category):
        return result.EmissionChange(base_year=base, base_kt_co2e=series[base], kt_co2e=series[subject.year])
    index = _index(subject, {year: kt for year, kt in series.items() if year >= base}, base)
    return result.EmissionChange(
        base_year=base,
        base_kt_co2e=series[base],
        kt_co2e=series[subject.year],
        ratio=quotient(series[subject.year], series[base]),
        ratio_per_person=index.get(subject.year),
        pattern=pattern(index) if index else None,
        index=[Point(year=year, value=value) for year, value in index.items()],
    )


def _base_year(years: list[int]) -> int:
    if years[0] >= _EARLIEST_BASE_YEAR:
        return years[0]
    return next((year for year in years if year >= USUAL_BASE_YEAR), years[-1])


def _index(subject: Subject, series: dict[int, float], base: int) -> dict[int, float]:
    """One source of population serves all years, for a change of source would show as a step."""
    for people in (subject.own_populations, subject.reference_populations):
        if series.keys() <= people.keys():
            break
    else:
        people = max(subject.reference_populations, subject.own_populations, key=lambda known: subject.year in known)
    if base not in people:
        return {}
    ratios = {
        year: quotient(series[year] * people[base], series[base] * people[year]) for year in series if year in people
    }
    return {year: ratio for year, ratio in ratios.items() if ratio is not None}


def pattern(index: dict[int, float]) -> result.Pattern:
    """Gradual means no step of 10% from one year to the next, which only an unbroken series can show."""
    steps = [value / index[year - 1] - 1 for year, value in index.items() if index.get(year - 1, 0) > 0]
    rises, falls = any(step >= RAPID for step in steps), any(step <= -RAPID for step in steps)
    if rises or falls:
        return "rapid rise and fall" if rises and falls else "rapid rise" if rises else "rapid fall"
    return "gradual" if len(index) == max(index) - min(index) + 1 else "scattered years"


_MUNICIPAL = "5.C.1.b.i"
_ENERGY = re.compile(r"\b1\.? ?A|\benergy\b", re.IGNORECASE)
_ROWS = [code for code in categories.NAMES if categories.is_under(code, "5.C.1")]


def incineration(subject: Subject) -> result.Incineration:
    # Old tables and trend tables have one row for all burning.
    category = "5.C.1" if any(subject.entry("5.C.1", "emissions", gas) for gas in GREENHOUSE_GASES) else "5.C"
    entries = [entry for gas in GREENHOUSE_GASES if (entry := subject.entry(category, "emissions", gas))]
    numbers = [entry.amount for entry in entries if entry.is_number]
    in_rows = (subject.entry(row, "emissions", gas) for row in (category, *_ROWS) for gas in GREENHOUSE_GASES)
    keys = {key for entry in in_rows if entry for key in entry.keys.split(",") if key}
    allocations = _allocations(subject)
    # Where Table 9 puts incineration, unless that is another row of 5.C.
    allocation = "; ".join(text for text in allocations if not re.match(r"5\.? ?C", text))
    municipal = subject.entry(_MUNICIPAL, "emissions", "CO2")
    return result.Incineration(
        reported=_where(numbers, keys, allocation),
        partly_elsewhere=any(numbers) and "IE" in keys and (bool(allocation) or not allocations),
        municipal_keys=municipal.keys if municipal else "",
        keys=",".join(sorted(keys)),
        allocation=allocation,
        burned_kt=subject.amount(category, "activity"),
        kg_co2e_per_person=subject.per_person(subject.co2e(category, subject.year)),
    )


def _where(numbers: list[float], keys: set[str], allocation: str) -> result.Burning:
    if any(numbers):
        return "here"
    if "IE" in keys:
        return "under energy" if _ENERGY.search(allocation) else "elsewhere"
    if "NE" in keys:
        return "not estimated"
    if numbers and keys.isdisjoint(WITHHELD):
        return "zero"
    return "not occurring" if keys and keys <= {"NO", "NA"} else "no data"


def _allocations(subject: Subject) -> list[str]:
    """From the nearest year that has any, as Parties fill in Table 9 for some years only."""
    found = [
        (abs(year - subject.year), entries[0].text)
        for (year, category, *_), entries in subject.filing.every("allocation")
        if (category == "5.C" or category in _ROWS) and entries[0].text
    ]
    return list(dict.fromkeys(text for distance, text in found if distance == min(found)[0]))
