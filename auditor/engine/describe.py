"""Put a flag into words, with the cells that it rests on."""

import math
from contextlib import suppress
from typing import Any

from auditor.bundled import REVIEWER
from auditor.engine import rule
from auditor.engine.flags import Flag
from auditor.engine.result import Evidence, Explanation
from auditor.engine.stages import Reported, cached_per_stage
from auditor.engine.statements import Statement, said, statements
from auditor.facts import categories, measures
from auditor.facts.equations import may_be_negative
from auditor.facts.figures import ABSENT, Figures
from auditor.facts.inventory import is_in_depth
from auditor.facts.measures import BLANK, FRACTION
from auditor.facts.records import Cell
from auditor.reference.roles import ROLE_WORDS
from auditor.wording import capital, higher_or_lower, number, unit_in_words, years_in_words
from auditor.yaml_files import load_beside

_UNITS_IN_A_SENTENCE = {"1000s": "(in thousands)", "thousands": "(in thousands)", FRACTION: "", "factor": ""}
_UNITS_IN_A_SENTENCE |= {"no unit": "", "kg/person/yr": "kg per capita per year"}
# The phrases by which a sentence of the Party's names a measure.
_NAMED_AS = load_beside(__file__)["named_as"]
_MOST_QUOTED = 2
_OF_A_SERIES = ("amount", "before", "after", "other", "usual_step")


def place(figures: Figures, fact: int) -> Cell:
    return Cell(**{name: figures.column(name)[fact] for name in ("file", "sheet", "cell")})


def reported(figures: Figures, fact: int) -> str:
    """What the cell holds, as it was typed: "68,328 (in thousands)", "14.92%", "NE"."""
    amount, unit, keys, text, typed, typed_unit = (
        figures.column(name)[fact] for name in ("amount", "unit", "keys", "text", "typed", "typed_unit")
    )
    if math.isnan(amount):
        return keys or ("blank" if text == BLANK else f'"{text}"')
    # A derived total, or a number typed with a decimal comma, is shown as it was parsed.
    with suppress(ValueError):
        if typed_unit == "%" and float(typed) == amount != 0 and unit != "%":
            prints_unit = figures.column("measure")[fact] != "modern_plant_share"
            return number(amount) + " (in a cell for %)" * prints_unit
        amount, unit = float(typed), typed_unit or unit
    unit = _UNITS_IN_A_SENTENCE.get(unit, unit).replace("Gg", "kt").replace("/person/", " per capita per ")
    return f"{number(amount)}{'' if unit in ('%', '') else ' '}{unit}"


def what(figures: Figures, fact: int) -> str:
    category, item, measure, gas = (figures.column(name)[fact] for name in ("category", "item", "measure", "gas"))
    name = measures.label(measure, gas, figures.column("typed_unit")[fact], category)
    return f"{name}, {categories.label(category, item)}"


def figure(flag: Flag) -> str:
    if flag.measure == "emissions" and flag.amount < 0 and may_be_negative(flag.category, flag.gas):
        return "net CO2 removals"
    return measures.label(flag.measure, flag.gas, flag.unit, flag.category)


def cited(stage: Reported, flag: Flag) -> list[tuple[Figures, int]]:
    """The facts behind a flag, the likely one first, each with the figures that hold it."""
    own = dict.fromkeys(flag.facts if flag.suspect is None else [flag.suspect, *flag.facts])
    own |= dict.fromkeys(term for fact in flag.shows if fact != ABSENT for term in stage.figures.printed(fact))
    facts = [(stage.figures, fact) for fact in own]
    if stage.previous and flag.earlier != ABSENT:
        earlier = stage.previous.figures
        facts += [(earlier, term) for term in earlier.printed(flag.earlier)]
    return facts


def evidence(stage: Reported, figures: Figures, fact: int) -> Evidence:
    year = None if figures.column("for_all_years")[fact] else int(figures.column("year")[fact])
    # The same cell of two submissions would otherwise read as one figure with two values.
    name = what(figures, fact) + ("" if figures is stage.figures else ", previous submission")
    if figures.column("supplied")[fact]:
        name += ", provided separately"
    return Evidence(place=place(figures, fact), year=year, what=name, reported=reported(figures, fact))


def message(figures: Figures, flag: Flag, years: list[int], role: str = REVIEWER) -> str:
    values = _values(figures, flag, years) | ROLE_WORDS[role]
    sentences = [rule.render(text, values) for text in (flag.rule.message, *flag.remarks)]
    if flag.asked_with and abs(flag.amount) > 0 and figures.column("typed_unit")[flag.figure] == "kt C":
        sentences.append(f"The table gives this as a carbon stock change of {reported(figures, flag.figure)}.")
    if figures.column("supplied")[flag.figure]:
        sentences.append("This figure was provided separately, and is not part of the submission.")
    if flag.suspect is not None:
        cell = place(figures, flag.suspect)
        sentences.append(
            f"The other sums and factors suggest that the error is in {f'{cell.sheet} {cell.cell}'.strip()}: "
            f"{what(figures, flag.suspect)}, {reported(figures, flag.suspect)}."
        )
    return " ".join(capital(sentence.rstrip()) for sentence in sentences)


def question(figures: Figures, flag: Flag, years: list[int]) -> str:
    return capital(rule.render(flag.question, _values(figures, flag, years)).rstrip())


def brief(figures: Figures, flag: Flag) -> str:
    return sentence(figures, flag, flag.rule.brief)


def sentence(figures: Figures, flag: Flag, template: str) -> str:
    return rule.render(template, _values(figures, flag, [flag.year])) if template else ""


def row(flag: Flag) -> str:
    """The code of the category, with the name of the Party's own row if it has one."""
    item = categories.item_in_words(flag.category, flag.item)
    return item if item and "." not in flag.category else f"{flag.category} ({item})" if item else flag.category


def _values(figures: Figures, flag: Flag, years: list[int]) -> dict[str, Any]:
    low, high = flag.bounds.low, flag.bounds.high
    too_low = low is not None and (high is None or flag.value < (low + high) / 2)
    return flag.fields | {
        **ROLE_WORDS[REVIEWER],
        "reported": reported(figures, flag.figure),
        **(_in_one_unit(figures, flag) if flag.asked_with and flag.measure != "ief" else {}),
        "what": figure(flag),
        "where": categories.label(flag.category, flag.item),
        "row": row(flag),
        "years": years_in_words(years),
        "higher_or_lower": higher_or_lower(flag.effect),
        "limit": low if too_low else high,
        "low": low,
        "high": high,
    }


def _in_one_unit(figures: Figures, flag: Flag) -> dict[str, Any]:
    """The figures of a series: F-gases in the tonnes of their tables, and changes of carbon stocks as CO2."""
    in_tonnes = flag.unit == "kt" and figures.column("typed_unit")[flag.figure] == "t"
    scale, unit = (1000, "t") if in_tonnes else (1, unit_in_words(flag.unit))
    shown = {name: flag.fields[name] * scale for name in _OF_A_SERIES if isinstance(flag.fields.get(name), float)}
    if not math.isnan(flag.amount):
        shown["reported"] = f"{number(flag.amount * scale)} {unit}"
    return shown | {"unit": unit}


def explanations(stage: Reported, flag: Flag) -> list[Explanation]:
    """Table 9's entry, the comment on the cell, and the sentences that bear on the finding."""
    figures, texts = stage.figures, stage.figures.column("text")
    whole = [flag.explanation, *(comment_on(stage, fact) for fact in (flag.facts[0], flag.suspect) if fact is not None)]
    # A box covers a whole table, so it is never quoted whole.
    quoted = [
        (fact, texts[fact]) for fact in whole if fact != ABSENT and figures.column("measure")[fact] != "documentation"
    ]
    phrases = _NAMED_AS.get(flag.measure, []) if flag.rule.quotes is None else flag.rule.quotes
    bearing = said(stage, stage.filings[flag.filing], phrases, flag.category, flag.gas) if phrases else []
    if flag.rule.quotes is None:
        # The name of a measure is common, so the sentence must also stand under the row, and be there in its year.
        bearing = [each for each in bearing if each.source == "documentation" and _stands_with(each, flag)]
    if not is_in_depth():
        # A sector has many tables, and one word means something else in each.
        table = figures.column("table")
        every = statements(stage, stage.filings[flag.filing]) if flag.category.count(".") > 1 else []
        on_row = [each for each in every if each.source == "documentation" and each.category == flag.category]
        bearing = [each for each in on_row if each.concerns("", flag.gas)] + bearing
        bearing = [each for each in bearing if each.source != "comment" and table[each.fact] in table[flag.facts]]
    if flag.explanation != ABSENT and figures.column("measure")[flag.explanation] == "explanation":
        # The row has its own entry in Table 9, so those of the rows above it are about other waste.
        own = figures.column("category")[flag.explanation]
        bearing = [each for each in bearing if each.source != "explanation" or categories.is_under(each.category, own)]
    for sentence in (*flag.heard, *bearing[:_MOST_QUOTED]):
        if not any(sentence.text.rstrip(".") in text for _, text in quoted):
            quoted.append((sentence.fact, sentence.text))
    first = {text: fact for fact, text in reversed(quoted)}
    return [
        Explanation(place=place(figures, first[text]), text=text)
        for text in dict.fromkeys(text for _, text in quoted)
        if text
    ]


def about_quotations(quoted: list[Explanation]) -> str:
    """What a question adds where the Party's words are quoted. Only a reader can tell what they mean."""
    return " Does the text quoted from the submission fully explain this?" if quoted else ""


def _stands_with(sentence: Statement, flag: Flag) -> bool:
    is_general = flag.measure == "activity" and flag.category not in (sentence.category, *sentence.named)
    return not (is_general or flag.rule.events or sentence.year < flag.year)


def comment_on(stage: Reported, fact: int) -> int:
    """The fact that holds the comment on a figure's cell, or ABSENT."""
    return _comments(stage).get(_address(stage.figures, fact), ABSENT)


def _address(figures: Figures, fact: int) -> tuple:
    return tuple(figures.column(name)[fact] for name in ("filing", "year", "sheet", "cell"))


@cached_per_stage
def _comments(stage: Reported) -> dict[tuple, int]:
    return {_address(stage.figures, fact): fact for fact in stage.figures.select("comment")["id"].tolist()}
