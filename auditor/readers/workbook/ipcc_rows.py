"""Which row of the CRT a label with a code of the 2006 Guidelines is."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from auditor.facts.categories import ITEM_SEPARATOR
from auditor.facts.codes_of_2006 import row_of
from auditor.readers.labels import cased
from auditor.readers.workbook.category_labels import gas_named
from auditor.readers.workbook.outline import Place, Step, path

# With dots, as the software writes it, or without, as the Guidelines do.
_CODE = re.compile(
    r"([1-5])(?:[. ]?([a-h])(?:[. ]?(\d\d?)(?:[. ]?([a-mx])(?:[. ]?([ivx]+)(?:[. ]?(\d))?)?)?)?)?\.?"
    r"(?: ?[-–:] ?| |$)(.*)",
    re.IGNORECASE,
)


def code_and_name(label: str) -> tuple[str, str]:
    """The code with dots, or "" if the label has none, and the rest."""
    text = cased(label).replace(ITEM_SEPARATOR, " › ").rstrip(" ,")
    if not (match := _CODE.fullmatch(text)):
        return "", text
    sector, letter, *deeper, name = match.groups("")
    return ".".join(filter(None, (sector, letter.upper(), *map(str.lower, deeper)))), name


def ipcc_places(labels: Sequence[str], steps: Sequence[Step]) -> Iterator[Place | None]:
    """What each label is; None for a heading. A row without a code is a part of the last row that had one."""
    above, seen = "", Counter[str]()
    for code, name in map(code_and_name, labels):
        fitting = ((step, re.fullmatch(step.label, name.casefold())) for step in steps)
        step, match = next(
            (pair for pair in fitting if pair[1] and re.match(pair[0].under, code or above)), (None, None)
        )
        above = code or above
        if step and match:
            item = step.item.replace("{gas}", gas_named(match.groupdict().get("gas")))
            above = "" if step.is_heading else above
            yield None if step.is_heading else Place(step.category, item)
        elif code:
            yield Place(*row_of(code, name))
        elif above:
            category, item = row_of(above)
            seen[own := f"{above} {name}"] += 1
            yield Place(category, path(item, f"{name} ({seen[own]})" if seen[own] > 1 else name))
        else:
            yield None
