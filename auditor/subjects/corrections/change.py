"""From a row of the sheet Corrections to the change that it asks for."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from auditor.errors import AuditorError
from auditor.facts import categories
from auditor.facts.equations import activity_item, may_be_negative
from auditor.facts.inventory import of_all_sectors, sector_of
from auditor.facts.measures import FRACTION, GREENHOUSE_GASES, MEASURES, PROTEIN_FACTORS, RECOVERY, factor_unit
from auditor.readers import units
from auditor.readers.flat import fields, names
from auditor.readers.labels import plain, show, squeezed
from auditor.readers.numbers import parse_number
from auditor.wording import listing, nearest
from auditor.yaml_files import load_shipped

if TYPE_CHECKING:
    from auditor.subjects.corrections.submitted import Submitted

Cells = Mapping[str, str | float]
Row = tuple[str, str]

LANDFILLS, WASTEWATER, DOMESTIC = "5.A", "5.D", "5.D.1"
SHARE, CAP, TIMES = "recovery_share", "recovery_cap", "times the Party's"
OF_RECOVERY = (*RECOVERY, SHARE, CAP)
THROUGH_DECAY = ("activity", "doc", "docf", "mcf", "k")
OF_THE_BOX = ("protein", "population", *PROTEIN_FACTORS)
EVERYWHERE = ("activity", "ief", "emissions")
_ACCEPTED = load_shipped(Path(__file__).with_name("inputs.yaml"))
# What can be corrected, by main category.
INPUTS: dict[str, tuple[str, ...]] = {
    main: (*EVERYWHERE, *_ACCEPTED["inputs"].get(main, ())) for main in of_all_sectors("main")
}
ALL_INPUTS = tuple(dict.fromkeys(measure for inputs in INPUTS.values() for measure in inputs))
LABELS: dict[str, str] = {name: MEASURES[name].label for name in ALL_INPUTS if name in MEASURES} | _ACCEPTED["labels"]
_MEASURES = {
    squeezed(spelling): name
    for name in ALL_INPUTS
    for spelling in (name, LABELS[name], *_ACCEPTED["other_names"].get(name, ()))
}
_RELATIVE = {plain(name): (own["ratio"], own["offset"]) for own in _ACCEPTED["relative_units"] for name in own["names"]}
# Far above any input, and far below what the arithmetic can hold.
_LARGEST = 1e15


class ImpossibleError(AuditorError):
    """A correction that cannot be right."""


class MissingInputError(AuditorError):
    """A correction that could be computed if the input held more."""

    def __init__(self, lacking: str, remedy: str = "") -> None:
        super().__init__(f"It cannot be computed without {lacking}.", remedy)


@dataclass(frozen=True)
class InputChange:
    row: Row
    measure: str
    gas: str
    # Empty for all years.
    years: frozenset[int]
    # The number in the cell, and how it becomes one in `unit`.
    typed: float
    ratio: float
    offset: float
    unit: str

    @property
    def value(self) -> float:
        return self.typed * self.ratio + self.offset

    @property
    def main(self) -> str:
        return categories.main_category(self.row[0])

    @property
    def is_of_waste(self) -> bool:
        return sector_of(self.row[0]) == "waste"

    @property
    def is_relative(self) -> bool:
        return self.unit == TIMES

    @property
    def runs_through_decay(self) -> bool:
        return self.main == LANDFILLS and self.measure in THROUGH_DECAY

    def holds_in(self, year: int) -> bool:
        return not self.years or year in self.years


def change_of(cells: Cells, years: list[int], submitted: "Submitted") -> InputChange:
    """Raises AuditorError for what cannot be right."""
    text = {name: show(cells.get(name, "")) for name in ("category", "item", "measure", "gas", "unit")}
    category = fields.category(text["category"])[0]
    main = categories.main_category(category)
    if main not in INPUTS:
        raise ImpossibleError("It does not name a category of a sector's total.", "Give one such as 3.A.1 or 5.D.1.")
    submitted, item = submitted.near(category), " ".join(text["item"].split())
    is_of_waste = sector_of(category) == "waste"
    if not is_of_waste and not any(categories.is_under(code, main) for code, _ in submitted.rows):
        raise MissingInputError(f"the Party's figures for {category}", "Check the code, and audit its sector too.")
    measure = _measure(text["measure"], main)
    typed, is_percent = _number(cells.get("value", ""))
    unit = text["unit"] or "%" * is_percent
    if measure in RECOVERY and unit and units.factor("mcf", unit):
        measure = SHARE
    row = submitted.spelled((category, item))
    emitted = tuple(key[3] for key in submitted.units if key[:3] == (*row, "emissions") and key[3] in submitted.gwps)
    gas = _gas(fields.gas(text["gas"]), measure, main, unit, emitted or tuple(submitted.gwps))
    kept = unit_of(submitted, row, measure, gas)
    if not is_of_waste and row in submitted.rows and plain(unit) not in _RELATIVE and not (unit and kept):
        # The tables print many units, and not always the one in which a figure is kept.
        lack = f"It names no unit for the {LABELS[measure]}." if kept else f"That row has no {LABELS[measure]}."
        raise ImpossibleError(lack, f'Give {kept}, "times" or "% change".' if kept else "Correct its emissions.")
    if plain(unit) in _RELATIVE and measure not in (SHARE, CAP):
        (ratio, offset), kept = _RELATIVE[plain(unit)], TIMES
    else:
        ratio, offset = _ratio(measure, unit, kept), 0.0
    if is_percent and kept != "%":
        if abs(ratio) != 0.01 and kept not in (TIMES, FRACTION):
            raise ImpossibleError(f'The value is a percentage, but its unit is "{unit}".', "Keep one of the two.")
        # A spreadsheet holds 75% as 0.75.
        typed, ratio = typed / 100, math.copysign(1.0, ratio)
    item = (names.material(item) if main == LANDFILLS and measure in ("doc", "docf", "k") else "") or row[1]
    if measure in OF_THE_BOX:
        if not categories.are_related(category, DOMESTIC):
            raise ImpossibleError(f"The {LABELS[measure]} applies only to {DOMESTIC}.", "Name that category.")
        category = DOMESTIC
    change = InputChange((category, item), measure, gas, frozenset(years), typed, ratio, offset, kept)
    _check_range(change)
    return change


def unit_of(submitted: "Submitted", row: Row, measure: str, gas: str) -> str:
    """Outside waste it is that of the Party's own figure, and empty without one."""
    if sector_of(row[0]) != "waste" and measure != "emissions":
        figure = (activity_item(row[1]), measure, "") if measure == "activity" else (row[1], measure, gas)
        return submitted.units.get((row[0], *figure), "")
    if measure == "ief":
        return factor_unit(row[0], gas)
    return MEASURES[measure].unit if measure in MEASURES else FRACTION


def _measure(text: str, main: str) -> str:
    choices = f"In {main} you can correct {listing(INPUTS[main])}."
    if (measure := _MEASURES.get(squeezed(text))) is None:
        cause = f'"{text[:60]}" is not an input that can be corrected.' if text else "It names no measure."
        raise ImpossibleError(cause, nearest(plain(text), INPUTS[main]) + choices)
    if measure not in INPUTS[main]:
        raise ImpossibleError(f"The {LABELS[measure]} is not an input of {main}.", choices)
    return measure


def _number(content: str | float) -> tuple[float, bool]:
    if not isinstance(content, str) and math.isfinite(content):
        return float(content), False
    if (amount := parse_number(text := show(content), "")) is None:
        cause = f'The value "{text[:60]}" is not a number.' if text else "It has no value."
        raise ImpossibleError(cause, "Write a number, and its unit in the column unit.")
    return amount, text.rstrip().endswith("%")


def _gas(gas: str, measure: str, main: str, unit: str, emitted: tuple[str, ...]) -> str:
    """Empty for activity data that bear on every gas of the row."""
    if sector_of(main) != "waste":
        possible = (gas,) if gas and measure == "emissions" else emitted
    elif measure in (*OF_THE_BOX, "effluent_nitrogen"):
        possible = ("N2O",)
    elif measure == "oxidation" and main != LANDFILLS:
        possible = ("CO2",)
    elif measure not in EVERYWHERE or (main in (LANDFILLS, WASTEWATER) and measure == "activity"):
        possible = ("CH4",)
    else:
        possible = {"5.B": ("CH4", "N2O"), WASTEWATER: ("CH4", "N2O")}.get(main, GREENHOUSE_GASES)
        gas = gas or (names.gas_in(unit) if measure == "ief" else "") or "CH4" * (main == LANDFILLS)
    if gas and gas not in possible:
        raise ImpossibleError(f"The {LABELS[measure]} of {main} does not affect {gas}.", f"Give {_or(possible)}.")
    if not gas and len(possible) > 1 and measure != "activity":
        raise ImpossibleError("It names no gas.", f"Give {_or(possible)}.")
    return gas or (possible[0] if len(possible) == 1 else "")


def _or(words: tuple[str, ...]) -> str:
    return listing(words).replace(" and ", " or ")


def _ratio(measure: str, unit: str, kept: str) -> float:
    if not unit or unit == kept or (not kept and measure in EVERYWHERE):
        return 1.0
    like = measure if measure in MEASURES else "mcf"
    # Activity data outside waste may be no mass.
    is_usual = measure != "ief" and kept.removesuffix(" N").removesuffix(" dm") == MEASURES[like].unit
    ratio = units.factor(like, unit) if is_usual else units.factor_ratio(unit, kept)
    if ratio is None:
        relative = 'For a change against each year\'s own figure, write "% change" or "times".'
        remedy = units.remedy(like, unit) if is_usual else f"Give it in {kept}."
        raise ImpossibleError(f'The {LABELS[measure]} cannot be given in "{unit[:40]}".', f"{remedy} {relative}")
    return float(ratio)


def _check_range(change: InputChange) -> None:
    label, value = LABELS[change.measure], change.value
    is_signed = may_be_negative(change.row[0], change.gas) and change.measure != "activity" and not change.is_relative
    if value < 0 and not is_signed:
        raise ImpossibleError(f"The {label} cannot be negative.", "Give the corrected value itself, not the change.")
    if abs(value) > _LARGEST:
        raise ImpossibleError(f"The {label} cannot be as large as {value:g}.", "Check the value and its unit.")
    if change.unit == FRACTION and value > 1:
        remedy = "Write a fraction such as 0.75, or 75 with the unit %."
        raise ImpossibleError(f"The {label} cannot be {value:g}, which is above 100%.", remedy)
    if change.measure == "k" and not value:
        raise ImpossibleError("The decay rate k cannot be 0.", "Give it per year, such as 0.09.")
