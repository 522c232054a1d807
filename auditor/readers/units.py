"""From the unit that a cell asks for to the unit in which its measure is kept."""

import re
from decimal import Decimal
from functools import lru_cache

from auditor.facts.measures import EFFLUENT_FACTOR_UNIT, MEASURES, RECOVERY
from auditor.readers.labels import plain
from auditor.yaml_files import load_beside

PERCENT = "%"
# Headed "%", yet many Parties enter a fraction, and 1% or less is not credible for either.
_FRACTION_IF_SMALL = ("docf", "modern_plant_share")

_WORDS = load_beside(__file__)
_OF_WHAT, _YEARLY = _WORDS["parts"]["of_what"], _WORDS["parts"]["yearly"]


def _patterns(spellings: dict[str, str]) -> dict[str, str]:
    return {spelling.format(**_WORDS["parts"]): factor for spelling, factor in spellings.items()}


_MASSES = _patterns(_WORDS["masses"])
_SPELLINGS = {
    "kt": {f"(?:{mass}){_OF_WHAT}{_YEARLY}": factor for mass, factor in _MASSES.items()},
    "kt CO2 eq": {f"(?:{mass})(?:co2-?(?:e|eq|equivalents?))?{_YEARLY}": factor for mass, factor in _MASSES.items()},
    **{unit: _patterns(spellings) for unit, spellings in _WORDS["units"].items()},
}
# Americans write MT for the metric ton, a millionth of the Mt.
_METRIC_OR_MEGA = re.compile(r"\s*([Ii][Nn] )?(M\.?T|m\.?[tT])(?![oO])")
_AMBIGUOUS = r"(?:m?mts?|(?:short|long|us|metric|thousand|million)?tons?|lbs?|pounds?|g)"
_ANY_MASS = re.compile(
    rf"(?:{'|'.join(_MASSES)}|{_AMBIGUOUS})(?:of)?(?:{_OF_WHAT}|c|co2-?(?:e|eq|equivalents?)){_YEARLY}"
)
_POWERS_OF_A_KG = {"g": -3, "kg": 0, "t": 3, "tonne": 3, "kt": 6, "gg": 6}
_MASS = "|".join(sorted(_POWERS_OF_A_KG, key=len, reverse=True))
_WASTE = r"(?:(?:dry|wet)? ?(?:waste|matter|weight|msw)?(?: treated)?|dm|dc|bod|cod)"
_RATIO = re.compile(rf"({_MASS})s? ?(ch4|co2|n2o-n|n2o)? ?(?:/|per) ?({_MASS})s? ?(n|{_WASTE})")
_N2O_N_PER_N2O = Decimal(28) / 44


def _spelled(unit: str) -> str:
    return re.sub(r"^in |[\s.]", "", plain(unit))


@lru_cache(maxsize=1024)
def is_mass(unit: str) -> bool:
    """Whether it is a mass of any size, even one that is refused."""
    return bool(_ANY_MASS.fullmatch(_spelled(unit)))


def remedy(measure: str, unit: str) -> str:
    """What to do about a unit that `factor` does not accept."""
    if _METRIC_OR_MEGA.match(unit):
        return 'It is ambiguous: write "t" for metric tons, or "Mt" for megatonnes.'
    if re.match(r"tons?\b", plain(unit)):
        return 'It is ambiguous, as it may mean short tons: write "t" for metric tons.'
    return f"Give it in {MEASURES[measure].unit}."


@lru_cache(maxsize=256)
def factor_ratio(unit: str, printed: str) -> Decimal | None:
    """What an emission factor in `unit` is multiplied by to be in `printed`; None if it cannot be."""
    typed, wanted = (_RATIO.fullmatch(plain(one)) for one in (unit, printed))
    if not typed or not wanted or (typed[4] == "n") != (wanted[4] == "n"):
        return None
    ratio = _size(typed) / _size(wanted)
    if (typed[2] == "n2o-n") != (wanted[2] == "n2o-n") and typed[2]:
        ratio *= _N2O_N_PER_N2O if printed == EFFLUENT_FACTOR_UNIT else 1 / _N2O_N_PER_N2O
    return ratio


def _size(unit: re.Match[str]) -> Decimal:
    return Decimal(10) ** (_POWERS_OF_A_KG[unit[1]] - _POWERS_OF_A_KG[unit[3]])


@lru_cache(maxsize=1024)
def factor(measure: str, unit: str) -> Decimal | None:
    """What a number in `unit` is multiplied by; None if the measure cannot be given in that unit."""
    kept = MEASURES[measure].unit
    if not unit or not kept or unit == kept:
        return Decimal(1)
    if _METRIC_OR_MEGA.match(unit):
        return None
    spelled = _spelled(unit)
    for spelling, ratio in _SPELLINGS.get(kept, {}).items():
        if re.fullmatch(spelling, spelled):
            above, _, below = ratio.partition("/")
            return Decimal(above) / Decimal(below or 1)
    return None


def convert(number: float, measure: str, unit: str) -> float:
    """The number in its measure's unit. Decimal arithmetic makes 15% exactly 0.15."""
    ratio = 1 if unit == MEASURES[measure].unit else factor(measure, unit)
    if ratio is None:
        raise ValueError(f"{measure} cannot be given in {unit}")
    if ratio != 1 and not (measure in _FRACTION_IF_SMALL and number <= 1):
        number = float(Decimal(repr(number)) * ratio)
    return abs(number) if measure in RECOVERY else number
