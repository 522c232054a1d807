"""The fields that an indicator offers to the conditions and sentences of rules, each with its type and meaning."""

import math
from dataclasses import dataclass, field, fields
from functools import cache
from inspect import get_annotations
from pathlib import Path
from typing import Any, NamedTuple, dataclass_transform

from auditor.yaml_files import load_shipped

_EMPTY: dict[type, object] = {float: math.nan, int: 0, bool: False, str: ""}


def described(meaning: str) -> Any:
    """A field of `Fields`. Unless it is set, it is NaN, 0, false or empty, as its type has it."""
    return field(default=None, metadata={"meaning": meaning})


class Field(NamedTuple):
    kind: type
    meaning: str


@dataclass_transform(kw_only_default=True, eq_default=False)
@dataclass(eq=False)
class Fields:
    """A subclass lists an indicator's fields, as in `before: float = described("The figure of the year before.")`."""

    def __init_subclass__(cls) -> None:
        for name, kind in get_annotations(cls).items():
            getattr(cls, name).default = _EMPTY[kind]
        dataclass(cls, kw_only=True, repr=False, eq=False)

    @classmethod
    @cache
    def declared(cls) -> dict[str, Field]:
        return {each.name: Field(type(each.default), each.metadata["meaning"]) for each in fields(cls)}


class CommonFields(Fields):
    """Those of every indicator."""

    party: str = described("The Party's code.")
    submission: int = described("The year of the submission; 0 if it is not known.")
    annex_i: bool = described("Whether the Party is in Annex I.")
    is_european_union: bool = described("Whether the submission is the sum of the Union's members.")
    era: str = described("The reporting tables: CRT, CRF or CRF-1996; empty for a flat table.")
    year: int = described("The inventory year.")
    in_latest_year: bool = described("Whether that is the latest year.")
    in_base_year: bool = described("Whether that is the base year.")
    years_ago: int = described("The years before the latest.")
    table: str = described("The table that holds the figure.")
    category: str = described("The category's code in the CRT.")
    item: str = described("The name of a row that the Party added.")
    measure: str = described("What the figure measures.")
    gas: str = described("The gas.")
    amount: float = described("The figure.")
    unit: str = described("Its unit.")
    keys: str = described("The notation keys in its place.")
    text: str = described("Any other text in its place.")
    value: float = described("What the rule's limits judge.")
    corrected: float = described("The right figure, where it is known.")
    effect: float = described("The kt CO2 eq that are reported too much, or too little if negative.")
    effect_conditional: bool = described("Whether the effect rests on an assumption.")
    threshold: float = described("The threshold of significance, in kt CO2 eq.")
    significant: bool = described("Whether the effect exceeds it; neither true nor false if either is unknown.")
    effect_over_threshold: float = described("The effect in thresholds; infinite if either is unknown.")
    size_over_threshold: float = described("The same for the size by which the finding is ranked.")


class Released(NamedTuple):
    """The fields that an indicator offered in an earlier release, and no longer declares."""

    # The name under which each is found today.
    renamed: dict[str, str]
    # The value that each now always has.
    retired: dict[str, object]


@cache
def _released_table() -> dict[str, dict[str, Any]]:
    return dict(load_shipped(Path(__file__).with_name("released_fields.yaml")))


@cache
def released(indicator: str) -> Released:
    table = _released_table()
    entries = [table["all"], table[indicator]] if indicator in table else []
    renamed = {name: name for entry in entries for name in entry.get("undocumented", ())}
    renamed |= {old: new for entry in entries for old, new in entry.get("renamed", {}).items()}
    return Released(renamed, {name: value for entry in entries for name, value in entry.get("retired", {}).items()})
