"""Put a flag into words, with the cells that it rests on."""

import math
import re
from contextlib import suppress
from typing import Any

import pandas as pd

from auditor.engine import rule
from auditor.engine.flags import Flag
from auditor.engine.result import Evidence, Explanation
from auditor.engine.stages import Reported, kept
from auditor.facts import categories, measures
from auditor.facts.figures import ABSENT, Figures
from auditor.facts.measures import BLANK, FRACTION
from auditor.facts.records import Cell
from auditor.wording import number, year_spans

_UNITS_IN_A_SENTENCE = {"1000s": "thousand", "thousands": "thousand", FRACTION: "", "factor": "", "no unit": ""}
# A documentation box covers a whole table, so only the lines that name the figure are quoted.
_NAMED_AS = {
    "activity": r"activity data|\bAD\b|tonnage",
    "doc": r"\bDOC",
    "docf": r"\bDOC",
    "energy_recovery": r"recover",
    "flared": r"flar|recover",
    "ief": r"\bIEFs?\b|emission factor",
    "mcf": r"\bMCF",
    "population": r"population",
    "protein": r"protein",
    "sludge_removed": r"sludge",
}
# The CRF starts each line with its table and year: a code, a slash, four digits and a colon.
_MAIN = "|".join(map(re.escape, categories.MAIN))
_BOX_PREFIX = re.compile(rf"^({_MAIN}|{categories.SECTOR}\.)/\d{{4}}:")
_CODE = re.compile(rf"\b(?:{_MAIN})(?:\.\w{{1,2}}\b)*")
_GAS = re.compile(r"\b(CO2|CH4|N2O|NMVOC|NOx)\b")


def place(figures: Figures, fact: int) -> Cell:
    return Cell(**{name: figures.column(name)[fact] for name in ("file", "sheet", "cell")})


def reported(figures: Figures, fact: int) -> str:
    """What the cell holds, as it was typed: "68,328,651 thousand", "14.92%", "NE"."""
    amount, unit, keys, text, typed, typed_unit = (
        figures.column(name)[fact] for name in ("amount", "unit", "keys", "text", "typed", "typed_unit")
    )
    if math.isnan(amount):
        return keys or ("blank" if text == BLANK else f'"{text}"')
    # A derived total, or a number typed with a decimal comma, is shown as it was parsed.
    with suppress(ValueError):
        if typed_unit == "%" and float(typed) == amount != 0:
            return f"{number(amount)} (in a cell for %)"
        amount, unit = float(typed), typed_unit or unit
    unit = _UNITS_IN_A_SENTENCE.get(unit, unit).replace("Gg", "kt")
    return f"{number(amount)}{'' if unit in ('%', '') else ' '}{unit}"


def what(figures: Figures, fact: int) -> str:
    category, item, measure, gas = (figures.column(name)[fact] for name in ("category", "item", "measure", "gas"))
    return f"{measures.label(measure, gas)}, {categories.label(category, item)}"


def cited(stage: Reported, flag: Flag) -> list[tuple[Figures, int]]:
    """The facts behind a flag, the likely one first, each with the figures that hold it."""
    own = dict.fromkeys(flag.facts if flag.suspect is None else [flag.suspect, *flag.facts])
    facts = [(stage.figures, fact) for fact in own]
    if stage.previous and flag.earlier != ABSENT:
        earlier = stage.previous.figures
        facts += [(earlier, term) for term in earlier.printed(flag.earlier)]
    return facts


def evidence(figures: Figures, fact: int) -> Evidence:
    year = None if figures.column("for_all_years")[fact] else int(figures.column("year")[fact])
    return Evidence(place=place(figures, fact), year=year, what=what(figures, fact), reported=reported(figures, fact))


def message(figures: Figures, flag: Flag, years: list[int]) -> str:
    values = _values(figures, flag, years)
    sentences = [rule.render(text, values) for text in (flag.rule.message, *flag.remarks)]
    if flag.suspect is not None:
        cell = place(figures, flag.suspect)
        sentences.append(
            f"The sums and factors that hold and fail point at {' '.join(filter(None, (cell.sheet, cell.cell)))}: "
            f"{what(figures, flag.suspect)}, {reported(figures, flag.suspect)}."
        )
    return " ".join(map(_capitalised, sentences))


def question(figures: Figures, flag: Flag, years: list[int]) -> str:
    return _capitalised(rule.render(flag.rule.question, _values(figures, flag, years)))


def _capitalised(sentence: str) -> str:
    return sentence[:1].upper() + sentence[1:].rstrip()


def _values(figures: Figures, flag: Flag, years: list[int]) -> dict[str, Any]:
    low, high = flag.bounds.low, flag.bounds.high
    too_low = low is not None and (high is None or flag.value < (low + high) / 2)
    return flag.fields | {
        "reported": reported(figures, flag.figure),
        "what": measures.label(flag.measure, flag.gas),
        "where": categories.label(flag.category, flag.item),
        "years": year_spans(years),
        "limit": low if too_low else high,
        "low": low,
        "high": high,
    }


def explanations(stage: Reported, flag: Flag) -> list[Explanation]:
    figures = stage.figures
    remarks = _remarks(stage).get(flag.period, [])
    cells = {place(figures, fact) for fact in flag.facts[:1] + ([] if flag.suspect is None else [flag.suspect])}
    quoted = {}
    for fact, measure, category, text in remarks:
        if measure == "comment" and place(figures, fact) in cells:
            quoted[fact] = text
        elif measure == "documentation" and category == categories.main_category(flag.category):
            quoted[fact] = _lines_about(text, flag)
    if (fact := flag.explanation) != ABSENT:
        quoted = {fact: figures.column("text")[fact]} | {other: quoted[other] for other in quoted if other != fact}
    return [Explanation(place=place(figures, fact), text=text) for fact, text in quoted.items() if text]


def _lines_about(text: str, flag: Flag) -> str:
    return "\n".join(line for line in dict.fromkeys(map(str.strip, text.splitlines())) if _is_about(line, flag))


def _is_about(line: str, flag: Flag) -> bool:
    """It names the figure, and no other gas or category. Most lines speak of emissions, so those need the code."""
    words = _BOX_PREFIX.sub("", line)
    codes = [categories.from_crf(code) for code in _CODE.findall(words)]
    in_category = any(categories.are_related(code, flag.category) for code in codes)
    if flag.gas and flag.gas not in (_GAS.findall(words) or [flag.gas]):
        return False
    if flag.measure not in _NAMED_AS:
        return in_category and flag.measure == "emissions"
    return bool(re.search(_NAMED_AS[flag.measure], words, re.IGNORECASE)) and (in_category or not codes)


@kept
def _remarks(stage: Reported) -> dict[tuple[int, int], list[tuple[int, str, str, str]]]:
    rows: pd.DataFrame = stage.figures.select("comment", "documentation")
    remarks: dict[tuple[int, int], list[tuple[int, str, str, str]]] = {}
    for filing, year, *remark in rows[["filing", "year", "id", "measure", "category", "text"]].to_numpy().tolist():
        remarks.setdefault((filing, year), []).append(tuple(remark))
    return remarks
