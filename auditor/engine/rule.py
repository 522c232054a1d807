"""Message templates: plain names in braces, with a number format at most. Nothing in one can reach an object."""

import math
import re
from collections.abc import Mapping
from numbers import Real
from string import Formatter
from typing import Annotated, Any, Literal

import pydantic

from auditor.facts.records import Principle, Severity
from auditor.reference import provisions
from auditor.reference.priority import Likelihood
from auditor.wording import number

_NAME = re.compile(r"[a-z][a-z0-9_]*")
_NUMBER_FORMAT = re.compile(r"(\+?,?(\.\d)?[%fge])?")


def fields(template: str) -> list[str]:
    return [name for _, name, _, _ in Formatter().parse(template) if name is not None]


def checked_template(template: str) -> str:
    for _, name, number_format, conversion in Formatter().parse(template):
        if name is None:
            continue
        if conversion or not _NAME.fullmatch(name):
            raise ValueError(f"braces may hold only a plain name, such as {{value}}, and not {{{name}}}")
        if not _NUMBER_FORMAT.fullmatch(number_format or ""):
            raise ValueError(f"'{number_format}' is no number format; use one like .0%, .2f or ,.0f")
    return template


def render(template: str, values: Mapping[str, object]) -> str:
    return "".join(
        literal + ("" if name is None else _shown(values[name], number_format or ""))
        for literal, name, number_format, _ in Formatter().parse(template)
    )


def _shown(value: object, number_format: str) -> str:
    if value is None:
        return number(None)
    if isinstance(value, bool) or not isinstance(value, Real):
        return str(value)
    if number_format and math.isfinite(value):
        if -1 < float(value) < -0.995:
            # Something is left, so the fall is not 100%.
            number_format = number_format.replace(".0%", ".2%")
        if float(value) < -1 and re.fullmatch(r"\+.*%", number_format):
            return "more than 100%, to the opposite sign"
        # With z, a tiny fall is not written as -0%.
        return format(value, re.sub(r"^\+?", r"\g<0>z", number_format)).replace("+0%", "less than 1%")
    # Whole numbers are years and counts.
    return str(value) if isinstance(value, int) else number(float(value))


Template = Annotated[str, pydantic.AfterValidator(checked_template)]
Basis = Annotated[str, pydantic.AfterValidator(provisions.checked)]
Phrase = Annotated[str, pydantic.Field(pattern=r"^[^+]*\w[^+]*(\+[^+]*\w[^+]*)*$")]
_NUMBER: pydantic.TypeAdapter[float] = pydantic.TypeAdapter(Annotated[float, pydantic.Field(allow_inf_nan=False)])


def _checked_limit(limit: object) -> float | str:
    return limit if isinstance(limit, str) and _NAME.fullmatch(limit) else _NUMBER.validate_python(limit)


# A number, or the field of the indicator that holds each row's own limit.
Limit = Annotated[float | str, pydantic.PlainValidator(_checked_limit)]
# What a sentence may name besides the indicator's fields.
IN_SENTENCES = (
    *("reported", "what", "where", "row", "years", "limit", "low", "high"),
    *("higher_or_lower", "the_party", "party_s"),
)
BOUNDS = ("at_least", "above", "at_most", "below")
# Real filings hold their sums and factors to this share.
TOLERANCE = 1e-6
_USUAL_SEVERITY: dict[Likelihood, Severity] = {"certain": "error", "unlikely": "note", "remote": "note"}


class Bounds(pydantic.BaseModel):
    """What passes. `above` and `below` exclude the limit itself."""

    model_config = pydantic.ConfigDict(frozen=True, extra="forbid")

    at_least: Limit | None = None
    above: Limit | None = None
    at_most: Limit | None = None
    below: Limit | None = None

    @pydantic.model_validator(mode="after")
    def _leave_room(self) -> "Bounds":
        if self.low is not None and self.high is not None and self.low > self.high:
            raise ValueError("at_least (or above) is higher than at_most (or below), so nothing could pass")
        return self

    @property
    def low(self) -> float | None:
        limit = self.at_least if self.above is None else self.above
        return None if isinstance(limit, str) else limit

    @property
    def high(self) -> float | None:
        limit = self.at_most if self.below is None else self.below
        return None if isinstance(limit, str) else limit

    @property
    def stated_limits(self) -> dict[str, float | str]:
        return {name: limit for name in BOUNDS if (limit := getattr(self, name)) is not None}

    @property
    def named_limits(self) -> dict[str, str]:
        """Those that name a field. `low` and `high` do not know them until the rows are split by their limits."""
        return {name: limit for name, limit in self.stated_limits.items() if isinstance(limit, str)}

    @property
    def has_limits(self) -> bool:
        return bool(self.stated_limits)

    def passing_range(self) -> tuple[float | None, float | None]:
        """The closed range that passes, moved by the tolerance so that rounding never decides."""

        def moved(limit: float | None, outwards: int, strict: bool) -> float | None:
            if limit is None:
                return None
            return limit + (-outwards if strict else outwards) * max(abs(limit) * TOLERANCE, 1e-12)

        return moved(self.low, -1, self.above is not None), moved(self.high, 1, self.below is not None)


Scalar = pydantic.StrictBool | float | str
# A column of the indicator, and the value, values or range that it must have. `under` names branches of categories.
Condition = dict[str, Scalar | list[Scalar] | Bounds]


class Case(Bounds):
    """Where `when` holds, its limits and likelihood replace the rule's, and its remark ends the message."""

    when: Condition = {}
    # It holds only if a sentence of the Party's on the category has one of these phrases, and that one is quoted.
    says: list[Phrase] = []
    # Such rows pass, unless a later case gives them limits.
    skip: pydantic.StrictBool = False
    likelihood: Likelihood | None = None
    severity: Severity | None = None
    remark: Template = ""
    basis: Basis = ""
    question: Template = ""
    remedy: str = ""
    # False where the indicator's effect cannot be true, so that the finding has none.
    sized: pydantic.StrictBool = True
    repair: pydantic.StrictBool | None = None
    spoils_cell: pydantic.StrictBool | None = None
    quota: str = ""
    # In addition to the rule's.
    explains: list[str] = []

    @pydantic.model_validator(mode="after")
    def _hides_nothing(self) -> "Case":
        if self.says and (self.has_limits or self.skip):
            raise ValueError("a case with `says` cannot have limits or skip, for words must never hide a finding")
        if self.skip and self.has_limits:
            raise ValueError("a case with `skip` cannot have limits, for its rows are not judged")
        if not self.says and "when" not in self.model_fields_set:
            raise ValueError("a case needs `when` or `says`")
        return self


class Charted(pydantic.BaseModel):
    """What is drawn under a finding, in fields of the indicator."""

    model_config = pydantic.ConfigDict(frozen=True, extra="forbid")

    # The bars, in place of the reported figure. A share is drawn in percent if the unit is "%".
    of: str = ""
    title: Template = ""
    unit: Template = ""
    # What the bars are held against, in the same unit.
    beside: str = ""
    beside_title: str = "Expected"

    @pydantic.model_validator(mode="after")
    def _is_named(self) -> "Charted":
        if self.of and not self.title:
            raise ValueError("a chart with `of` needs a `title`, to say what it shows")
        return self


class Rule(Bounds):
    name: str
    title: str
    # What it checks, in neutral words, for the lists of checks. The title stands in if it is left out.
    checks: str = ""
    indicator: str
    # By default all that its indicator knows.
    sectors: list[Literal["energy", "ippu", "agriculture", "lulucf", "waste", "general"]] = []
    where: Condition = {}
    cases: list[Case] = []
    # How likely it is that a figure which fails is an error. The profile's table of priority does the rest.
    likelihood: Likelihood | None = None
    # In place of the one that the table gives.
    severity: Severity | None = None
    principle: Principle = "accuracy"
    # What a Party is held to: named provisions and free citations, joined by semicolons.
    basis: Basis = ""
    why: str = ""
    remedy: str = ""
    source: str = ""
    message: Template
    question: Template = "Please explain this figure for {years}."
    enabled: pydantic.StrictBool = True
    # Replaces the indicator's reason when the rule finds nothing to judge.
    needs: str = ""
    # The revised estimate replaces the figure.
    repair: pydantic.StrictBool = False
    # The cell is wrong for certain, so other findings that rest on it are its consequences.
    spoils_cell: pydantic.StrictBool = False
    # It cites a cell only to say where, so a fault in that cell does not explain it.
    stands_alone: pydantic.StrictBool = False
    # An identity between cells: the checks that hold and fail together point at the wrong one.
    arithmetic: pydantic.StrictBool = False
    # Rules whose findings in the same year and branch of categories follow from this one's.
    explains: list[str] = []
    # Rules that ask about the same matter, so that their findings in the same main category follow, whatever the year.
    explains_in_any_year: list[str] = []
    # One finding speaks for its like in other gases, measures, or rows of the same main category; or for all notes.
    # Outside waste, `tables` makes one finding of all in the same table, and `sector` of all the sector's notes.
    once_for: list[Literal["gases", "measures", "rows", "notes", "tables", "sector"]] = []
    # It finds events, not states: years that lie apart make findings of their own.
    events: pydantic.StrictBool = False
    # Outside waste, the quota in the profile's table of priority for which its findings compete.
    quota: str = ""
    # A few words with the figures of one row and year, by which a finding names the others that it speaks for.
    brief: Template = ""
    chart: Charted | None = None
    # The Party's sentences with one of these phrases bear on the finding. By default, those that name the measure.
    quotes: list[Phrase] | None = None
    fails: dict[str, Any] | list[dict[str, Any]] | None = None
    passes: dict[str, Any] | list[dict[str, Any]] | None = None
    # The file that last set it, for messages.
    origin: str = ""

    @pydantic.model_validator(mode="after")
    def _can_fail(self) -> "Rule":
        if not self.has_limits and not any(case.has_limits for case in self.cases):
            raise ValueError("at_least, at_most, above or below is missing, so the rule could never fire")
        if not (self.severity or self.likelihood):
            raise ValueError("severity or likelihood is missing")
        return self

    def named_fields(self) -> list[tuple[str, str]]:
        """Each field of the indicator that the rule names, after the part of the rule that names it."""
        conditions = {"where": self.where}
        texts = {"message": self.message, "question": self.question, "brief": self.brief}
        for position, case in enumerate(self.cases, start=1):
            conditions[f"cases.{position}.when"] = case.when
            texts |= {f"cases.{position}.remark": case.remark, f"cases.{position}.question": case.question}
        named = [(part, name) for part, condition in conditions.items() for name in condition if name != "under"]
        if chart := self.chart:
            texts |= {"chart.title": chart.title, "chart.unit": chart.unit}
            named += [("chart", name) for name in (chart.of, chart.beside) if name]
        return named + [
            (part, name) for part, text in texts.items() for name in fields(text) if name not in IN_SENTENCES
        ]

    def usual_severity(self, case: Bounds | None = None) -> Severity:
        """That of a significant finding in the latest year."""
        graded = case if isinstance(case, Case) and (case.severity or case.likelihood) else self
        return graded.severity or _USUAL_SEVERITY.get(graded.likelihood or "possible", "warning")
