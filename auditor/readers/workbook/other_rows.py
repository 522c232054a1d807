"""Finding the few rows that an audit takes from the tables of other sectors."""

import re
from collections.abc import Iterable, Iterator

from auditor.facts.measures import WASTE_AS_BIOMASS, WASTE_AS_FOSSIL_FUEL
from auditor.readers.workbook.layout import Label, LabelledRow, Row

_FUEL_CODE = re.compile(r"1\.a((?:\.(?:\d|[ivx]+|[a-h]))*)(?=[.\s]|$)")
_FUEL_STEP = re.compile(r"(?:([a-h])|([ivx]+))\. ")
_ANY_FUEL = re.compile(r".*(fuels?|gasoline|oil|kerosene)( \(please specify\))?|biomass|peat")
_WASTE_FUELS = re.compile(r"(other fossil fuels|biomass)( \(please specify\))?")
_WASTE_ITEMS = (
    LabelledRow("biomass", "1.A", WASTE_AS_BIOMASS),
    LabelledRow("fossil fuels", "1.A", WASTE_AS_FOSSIL_FUEL),
)


def labelled_rows(labels: list[Label], wanted: Iterable[LabelledRow]) -> Iterator[Row]:
    for row in wanted:
        starts = re.compile(row.label).match
        if first := next((label for label in labels if starts(label.plain)), None):
            yield Row(first.row, row.category, row.item, row.measure)


def fuel_rows(labels: list[Label]) -> Iterator[Row]:
    """Each coded category of Table 1.A(a), those of its own fuels that may be waste, and the waste item."""
    category, seen = "", set()
    fuels: set[str] | None = None
    for at, (label, following) in enumerate(zip(labels, [*labels[1:], None], strict=False)):
        if label.plain.startswith("information item"):
            yield from labelled_rows(labels[at:], _WASTE_ITEMS)
            return
        if code := _fuel_category(label.plain, category):
            fuels = None
            if code not in seen:
                seen.add(category := code)
                yield Row(label.row, category)
                # Where a row that the Party added comes first, the fuels below are that row's.
                fuels = set() if following and _ANY_FUEL.fullmatch(following.plain) else None
        elif fuels is not None and (fuel := _WASTE_FUELS.fullmatch(label.plain)) and fuel[1] not in fuels:
            fuels.add(fuel[1])
            yield Row(label.row, category, fuel[1])


def _fuel_category(label: str, current: str) -> str:
    if code := _FUEL_CODE.match(label):
        return f"1.A{code[1]}"
    if current and (step := _FUEL_STEP.match(label)):
        return ".".join([*current.split(".")[: 3 if step[1] else 4], step[1] or step[2]])
    return ""
