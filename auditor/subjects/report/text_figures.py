"""Emissions in running text, set beside the tables'. A sentence is easily misread, so none of these is a finding."""

import math
import re
import unicodedata
from collections.abc import Iterator

from auditor.engine import describe
from auditor.engine.filing import Filing
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.inventory import GENERAL, audited_sectors, sector_of
from auditor.facts.measures import FROM_THE_REPORT, MEASURES
from auditor.readers.report import Report, words
from auditor.readers.report.tables import Printed, printed
from auditor.subjects.report.filed import Figure, filed
from auditor.subjects.report.matching import DIFFERENT
from auditor.subjects.report.passages import in_text
from auditor.subjects.report.result import TextFigure

_NUMBER = r"(?<![\w.,])[-−]?\d+(?:[.,'’]\d+| \d{3}(?!\d))*"
_MASSES = {re.compile(pattern, re.IGNORECASE): size for pattern, size in words.WORDS["masses"].items()}
# One number or a list of them, their unit, and what they are a mass of.
_AMOUNTS = re.compile(
    rf"(?P<numbers>{_NUMBER}(?:(?:,| and| y| to) {_NUMBER}){{0,9}}) ?(?P<mass>{'|'.join(words.WORDS['masses'])})"
    r"(?: ?(?:of |de )?(?:(?P<co2e>(?:CO ?2|carbon dioxide)[ -]{0,3}[eé](?:q\w*)?)|(?P<gas>CO2|CH4|N2O)))?"
    r"(?![\w/]| per (?!year|annum))",
    re.IGNORECASE,
)
_CHANGE = re.compile(r"(?i)(?:\bby|(?:crease|reduction|fall|rise|drop|change|difference) of)(?: [a-z]+)? \(?$")
_EMISSIONS = re.compile(r"(?i)[eé]mi[st]|removal")


def text_figures(stage: Reported, filing: Filing, report: Report) -> Iterator[TextFigure]:
    now, judged = filed(stage, filing), (*audited_sectors(), GENERAL)
    for block, sentence, year, figures, amount in _statements(report):
        gaps = {figure: abs(now.at(figure, year)[0] - amount.value) / amount.step for figure in figures}
        known = [figure for figure in figures if not math.isnan(gaps[figure])]
        # It agrees if any reading of the sentence does. Otherwise the likeliest is shown.
        figure = next((figure for figure in known if gaps[figure] <= DIFFERENT), figures[0])
        if figure in known and sector_of(figure.category) in judged:
            in_tables, facts = now.at(figure, year)
            measure = FROM_THE_REPORT.get(figure.measure, FROM_THE_REPORT["emissions_co2e"])
            entry = filing.entry(year, figure.category, measure, "", figure.gas)
            yield TextFigure(
                **vars(in_text(report, block, sentence)) | figure._replace(measure=measure)._asdict(),
                year=year,
                value=amount.value,
                unit=MEASURES[measure].unit,
                in_tables=in_tables,
                cell=describe.place(stage.figures, stage.figures.printed(facts[0])[0]),
                agrees=gaps[figure] <= DIFFERENT,
                accepted=bool(entry and math.isclose(entry.amount, amount.value)),
            )


def _statements(report: Report) -> Iterator[tuple[int, str, int, list[Figure], Printed]]:
    """Each amount in kt, with its block, sentence and year, and the figures that it may be, the likeliest first."""
    for at, block in enumerate(report.blocks):
        if block.kind != "paragraph" or not _EMISSIONS.search(block.text):
            continue
        years: list[int] = []
        for sentence in words.sentences(block.text):
            text = unicodedata.normalize("NFKC", sentence)
            # A sentence without years goes on with those of the one before.
            years = list(dict.fromkeys(map(int, words.YEAR.findall(_without_amounts(text))))) or years
            found = [
                (match, number)
                for match in _AMOUNTS.finditer(text)
                if (match["co2e"] or match["gas"] or _EMISSIONS.search(text))
                and not _CHANGE.search(text[: match.start()])
                for number in _numbers(match)
            ]
            named = words.categories_in(text, block.category) if found else []
            for place, (match, number) in enumerate(found):
                year = _year(text, match, years, place, len(found))
                before = [code for start, code in named if start < match.start()][::-1]
                codes = before + [code for _, code in named] or [block.category]
                if year and codes[0] and (amount := printed(number, report.file_of[at].mark)):
                    size = next(size for pattern, size in _MASSES.items() if pattern.fullmatch(match["mass"]))
                    in_kt = amount._replace(value=float(f"{amount.value * size:.12g}"), step=_step(amount) * size)
                    yield at, sentence, year, _readings(match, codes, words.gases_in(text[: match.start()])), in_kt


def _without_amounts(text: str) -> str:
    return _AMOUNTS.sub(lambda match: " ".join(re.findall(_NUMBER, match["numbers"])[:-1]), text)


def _numbers(match: re.Match[str]) -> list[str]:
    """In "In 2019, 500 kt were emitted", the year is not one of the list."""
    *others, last = re.findall(_NUMBER, match["numbers"])
    return [*(number for number in others if not words.YEAR.fullmatch(number)), last]


def _step(amount: Printed) -> float:
    """Prose rounds: 26,700 is given to a hundred."""
    whole = f"{amount.value:.0f}"
    zeros = len(whole) - len(whole.rstrip("0"))
    return 10.0**zeros if amount.step > 0.9 and zeros > 1 else amount.step


def _year(text: str, match: re.Match[str], years: list[int], place: int, count: int) -> int:
    """0 if the sentence does not tell."""
    if len(years) in (1, count):
        return years[place % len(years)]
    after = re.match(rf"\.?\)? \(?(?:in|for|en)(?: the year| el año)? {words.YEAR.pattern}", text[match.end() :])
    return int(after[1]) if after else 0


def _readings(match: re.Match[str], codes: list[str], gases: list[str]) -> list[Figure]:
    gas = (match["gas"] or "").upper() or (gases[0] if len(gases) == 1 else "")
    kinds = [("emissions", gas)] if gas and not match["co2e"] else []
    kinds += [("emissions_co2e", each) for each in (gas, "", *words.WORDS["gases"])]
    return [
        Figure(code, "", "national_total", "") if code == categories.NATIONAL else Figure(code, "", *kind)
        for code in codes
        for kind in kinds
    ]
