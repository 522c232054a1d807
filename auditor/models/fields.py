"""The kinds of entry in a case file. A ValueError here gives the cause and then the remedy, as sentences."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, Any

import numpy as np
import pydantic

from auditor.errors import AuditorError
from auditor.models.result import Quantity, Setting
from auditor.readers.labels import show
from auditor.readers.numbers import parse_number
from auditor.reference.papers import UK, UK_SOURCE
from auditor.wording import listing, nearest, number

FIRST_YEAR, LAST_YEAR = 1850, 2200
MOST_SCENARIOS = 500
FROM_CASE = "case file"
# Three rounded thirds miss 100% by this much.
_ROUNDING = 0.001 + 1e-9
# No mass, volume or sum of money comes near these, and products of numbers between them stay finite.
_SMALLEST, _LARGEST = 1e-15, 1e18


class CaseError(Exception):
    """A fault that shows only when fields are taken together."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(field, message)
        self.field, self.message = field, message


def choose(word: object, known: Iterable[str]) -> str:
    """The remedy for a name that is not among those known."""
    names = list(known)
    return f"{nearest(str(word), names)}Choose from: {', '.join(names)}."


def as_number(entry: object, mark: str = ".?") -> float:
    """A number, also if typed as text or as a percentage."""
    try:
        found = parse_number(entry, mark) if isinstance(entry, str) else entry
    except AuditorError as error:
        raise ValueError(str(error)) from None
    if entry is None or entry == "":
        raise ValueError("It is empty. Enter a number.")
    if isinstance(found, bool) or not isinstance(found, int | float) or found != found:
        raise ValueError(f'"{show(entry)[:40]}" is no number. Enter one without a unit, such as 12.5.')
    if found and not _SMALLEST <= abs(found) <= _LARGEST:
        raise ValueError("The number is too large or too small to be meant. Check its unit.")
    return found / 100 if _is_percentage(entry) else float(found)


def as_amount(entry: object, mark: str = ".?") -> float:
    if _is_percentage(entry):
        raise ValueError(f"{entry} is a percentage, where an amount belongs. Enter the amount.")
    if (found := as_number(entry, mark)) < 0:
        raise ValueError(f"{number(found)} is negative. Enter 0 or more.")
    return found


def as_positive(entry: object, mark: str = ".?") -> float:
    if not (found := as_amount(entry, mark)):
        raise ValueError("It cannot be 0. Enter a number above 0.")
    return found


def as_share(entry: object, mark: str = ".?") -> float:
    found = as_number(entry, mark)
    if 1 < found <= 100 and not _is_percentage(entry):
        raise ValueError(f"{found:g} is more than the whole. Write {found:g}% or {found / 100:g}.")
    if not 0 <= found <= 1:
        raise ValueError(f"{show(entry)} is no share. Enter one from 0% to 100%.")
    return found


def as_year(entry: object, mark: str = ".?") -> int:
    text = show(entry).strip()
    if not (text.isdecimal() and len(text) == 4 and FIRST_YEAR <= int(text) <= LAST_YEAR):
        raise ValueError(f'"{text[:40]}" is no year. Enter one from {FIRST_YEAR} to {LAST_YEAR}.')
    return int(text)


def _is_percentage(entry: object) -> bool:
    return isinstance(entry, str) and entry.rstrip().endswith("%")


def whole(shares: Mapping[str, float], what: str = "The shares") -> dict[str, float]:
    """The shares, with a rounding error spread over them so that no mass is lost."""
    total = math.fsum(shares.values())
    if abs(total - 1) > _ROUNDING:
        change = f"{'Add' if total < 1 else 'Take off'} {number(100 * abs(total - 1))} points"
        raise ValueError(f"{what} add up to {percent(total)}, not 100%. {change}.")
    return {name: share / total for name, share in shares.items()}


def percent(share: float) -> str:
    return f"{number(100 * share)}%"


def _as_text(entry: object) -> object:
    if isinstance(entry, bool):
        raise ValueError("YAML reads a bare yes, no, on or off as true or false. Put the word in quotes.")
    return str(entry) if isinstance(entry, int | float) else entry


Number = Annotated[float, pydantic.BeforeValidator(lambda entry: as_number(entry))]
Amount = Annotated[float, pydantic.BeforeValidator(lambda entry: as_amount(entry))]
Positive = Annotated[float, pydantic.BeforeValidator(lambda entry: as_positive(entry))]
Share = Annotated[float, pydantic.BeforeValidator(lambda entry: as_share(entry))]
Year = Annotated[int, pydantic.BeforeValidator(lambda entry: as_year(entry))]
Text = Annotated[str, pydantic.BeforeValidator(_as_text)]
Name = Annotated[str, pydantic.Field(min_length=1, max_length=60), pydantic.BeforeValidator(_as_text)]


def one_of(known: Iterable[str]) -> pydantic.BeforeValidator:
    """Annotates a text that must be one of these."""
    names = list(known)

    def check(entry: object) -> str:
        if str(entry) not in names:
            raise ValueError(f'"{str(entry)[:60]}" is not known here. {choose(entry, names)}')
        return str(entry)

    return pydantic.BeforeValidator(check)


Whole = pydantic.AfterValidator(lambda shares: whole(shares))


def setting(default: Any, name: str, source: str, unit: str = "", **bounds: Any) -> Any:
    """A field that the report lists, with `source` unless the case file sets it. The unit "%" marks a share."""
    return pydantic.Field(default, title=name, description=source, json_schema_extra={"unit": unit}, **bounds)


class Part(pydantic.BaseModel):
    model_config = pydantic.ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @pydantic.model_validator(mode="before")
    @classmethod
    def _empty_is_default(cls, stated: object) -> object:
        return {} if stated is None else stated

    def settings(self, prefix: str = "") -> Iterator[Setting]:
        for name, field in type(self).model_fields.items():
            value = getattr(self, name)
            if isinstance(field.json_schema_extra, dict) and field.title and value is not None:
                origin = FROM_CASE if name in self.model_fields_set else field.description or ""
                text = shown(value, str(field.json_schema_extra["unit"]))
                yield Setting(name=f"{prefix}{field.title}", value=text, origin=origin)


def shown(value: Any, unit: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return percent(value) if unit == "%" else f"{number(value)} {unit}".strip()
    if isinstance(value, Mapping):
        return ", ".join(f"{name.replace('_', ' ')} {shown(entry, unit)}" for name, entry in value.items())
    return value if isinstance(value, str) else str(value.shown(unit))


class Case(Part):
    title: Text
    description: Text = ""


def refuse_names(scenarios: Iterable[str], taken: Iterable[str]) -> None:
    names, used = list(scenarios), set(taken)
    for name in used.intersection(names):
        raise CaseError(f"scenarios.{name}", "The model makes a scenario of this name itself. Choose another name.")
    if len(names) + len(used) > MOST_SCENARIOS:
        raise CaseError("scenarios", f"There are more than {MOST_SCENARIOS} scenarios. Split the case.")


def quantities(unit: str, **series: Any) -> dict[str, Quantity]:
    """Arrays over the years, or single numbers, as quantities. NaN and infinity mean that there is no figure."""
    return {
        name: Quantity(unit=unit, values=[x if math.isfinite(x) else None for x in np.atleast_1d(values).tolist()])
        for name, values in series.items()
    }


_TYPE_3 = UK["cover"]
_SOURCE = f"{UK_SOURCE}, Table 3.5, type 3"


class GivenCover(Part):
    soil_capacity: Amount = setting(_TYPE_3["soil_capacity"], "soil's oxidising capacity", _SOURCE, "m³ CH4/m²/h")
    field_efficiency: Share = setting(_TYPE_3["field_efficiency"], "field efficiency", _SOURCE, "%")
    fissures: Share = setting(_TYPE_3["fissures"], "loss through fissures", _SOURCE, "%")
    soil_depth: Amount = setting(_TYPE_3["soil_depth"], "depth of soil", _SOURCE, "m")
    barrier: bool = setting(_TYPE_3["barrier"], "engineered barrier", f"{UK_SOURCE}, section 3.2.6")
    site_depth: Positive = setting(_TYPE_3["site_depth"], "depth of waste", _SOURCE, "m")
    waste_density: Positive = setting(_TYPE_3["waste_density"], "density of waste", _SOURCE, "t/m³")


def _factor_or_cover(entry: object, as_cover: pydantic.ValidatorFunctionWrapHandler) -> Any:
    if isinstance(entry, dict) or entry == "uk":
        return as_cover({} if entry == "uk" else entry)
    if isinstance(entry, str) and not any(character.isdigit() for character in entry):
        raise ValueError(f'"{entry[:40]}" is not known here. Write uk, a share such as 10%, or the keys of a cover.')
    return as_share(entry)


# A GivenCover or a float. Declared as the first alone, so that a fault is reported once, at its own key.
Oxidation = Annotated[GivenCover, pydantic.WrapValidator(_factor_or_cover)]


class GasChange(Part):
    """What a scenario may change of the landfills' gas."""

    description: Text = ""
    oxidation: Oxidation | None = None
    recovery_cap: Share | None = None


def described(oxidation: GivenCover | float) -> str:
    if not isinstance(oxidation, GivenCover):
        return f"{percent(oxidation)} of the unrecovered methane is oxidised"
    own = [f"{entry.name} {entry.value}" for entry in oxidation.settings() if entry.origin == FROM_CASE]
    return "the UK's model of oxidation in the cover" + (f", with {listing(own)}" if own else "")
