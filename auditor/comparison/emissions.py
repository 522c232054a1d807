"""Completeness and emissions per person (Ackerman, Moomaw and Taylor, 2003, Tables 1.1 to 1.12)."""

from collections import Counter
from statistics import fmean, median

from auditor.comparison.result import Average, Emission, Total
from auditor.comparison.subject import Subject, amount_of
from auditor.facts import categories
from auditor.facts.measures import BLANK, GASES, GREENHOUSE_GASES

Column = tuple[str, str]


def columns_in_use(subjects: list[Subject]) -> list[Column]:
    """Each category and gas for which some Party has a number or a key."""
    return [
        (category, gas)
        for category in ("5", *categories.MAIN)
        for gas in GASES
        if any(subject.entry(category, "emissions", gas) for subject in subjects)
    ]


def emission(subject: Subject, category: str, gas: str) -> Emission:
    entry = subject.entry(category, "emissions", gas)
    kt = amount_of(entry)
    per_person = subject.per_person(kt)
    has_gwp = per_person is not None and gas in GREENHOUSE_GASES
    return Emission(
        category=category,
        gas=gas,
        status="no data" if kt is None else "reported" if kt else "zero",
        keys=(entry.keys or entry.text) if entry and entry.text != BLANK else "",
        kt=kt,
        kg_per_person=per_person,
        kg_co2e_per_person=(per_person or 0) * subject.gwps.of(gas) if has_gwp else None,
        cell=entry.place if entry else None,
    )


def totals(subject: Subject) -> list[Total]:
    return [
        Total(category=category, kt_co2e=kt, kg_co2e_per_person=subject.per_person(kt))
        for category in ("5", *categories.MAIN)
        if (kt := subject.co2e(category, subject.year)) is not None
    ]


def averages(by_party: list[list[Emission]]) -> list[Average]:
    """The means over non-zero entries, and each gas's share of a Party that had the mean of every gas."""
    means = [_average(column) for column in zip(*by_party, strict=True)]
    totals: dict[str, float] = dict.fromkeys((mean.category for mean in means), 0.0)
    for mean in means:
        totals[mean.category] += mean.kg_co2e_per_person or 0
    return [
        mean.model_copy(update={"share": mean.kg_co2e_per_person / totals[mean.category]})
        if mean.kg_co2e_per_person is not None and totals[mean.category]
        else mean
        for mean in means
    ]


def _average(column: tuple[Emission, ...]) -> Average:
    statuses = Counter(each.status for each in column)
    masses = [each.kg_per_person for each in column if each.kg_per_person]
    in_co2e = [each.kg_co2e_per_person for each in column if each.kg_co2e_per_person]
    return Average(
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
