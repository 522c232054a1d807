"""Oxidation as a case states it: a plain factor, or the soil cover of the UK's model."""

from typing import Annotated, Any

from pydantic import ValidatorFunctionWrapHandler, WrapValidator

from auditor.models.fields import FROM_CASE, Amount, Part, Positive, Share, as_share, percent, setting
from auditor.reference.papers import UK, UK_SOURCE
from auditor.wording import listing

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


def _factor_or_cover(entry: object, as_cover: ValidatorFunctionWrapHandler) -> Any:
    if isinstance(entry, dict) or entry == "uk":
        return as_cover({} if entry == "uk" else entry)
    if isinstance(entry, str) and not any(character.isdigit() for character in entry):
        raise ValueError(f'"{entry[:40]}" is not known here. Write uk, a share such as 10%, or the keys of a cover.')
    return as_share(entry)


# A GivenCover or a float. Declared as the first alone, so that a fault is reported once, at its own key.
Oxidation = Annotated[GivenCover, WrapValidator(_factor_or_cover)]


def described(oxidation: GivenCover | float) -> str:
    if not isinstance(oxidation, GivenCover):
        return f"{percent(oxidation)} of the unrecovered methane is oxidised"
    own = [f"{entry.name} {entry.value}" for entry in oxidation.settings() if entry.origin == FROM_CASE]
    return "the UK's model of oxidation in the cover" + (f", with {listing(own)}" if own else "")
