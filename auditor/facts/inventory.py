"""The sectors of an inventory, from the data files in `sectors`, and which of them are audited."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from auditor.bundled import ALL_SECTORS, DEFAULT_SECTORS, SECTOR_NAMES
from auditor.errors import AuditorError
from auditor.yaml_files import load_shipped

# The sector of what concerns the inventory as a whole.
GENERAL = "general"


@dataclass(frozen=True)
class Sector:
    """Codes are those of the CRT. A code's parent is the code without its last step."""

    code: str
    names: Mapping[str, str]
    # The sectoral table, and the branches that each background table keeps.
    table: str
    background: Mapping[str, Sequence[str]]
    # By gas, the branches for which the Guidelines give a method.
    has_method: Mapping[str, Sequence[str]]
    # The activity data below these are of different kinds, and do not add up.
    unlike_activity: Sequence[str]
    has_fluorinated_gases: bool = False
    # The folders of `auditor.subjects` that know this sector alone, and the other sectors' tables that its rules need.
    subjects: Sequence[str] = ()
    also_reads: Sequence[str] = ()
    # The steps that the categories of two events must have in common to be asked about together.
    branch_depth: int = 2
    # The measures that are judged as series, besides the terms of the equation.
    other_series: Sequence[str] = ()
    # By category, another whose activity data show that a step in its own is real.
    moves_with: Mapping[str, str] = field(default_factory=dict)
    # The share of 2019 to which their activity may have fallen in the pandemic, to recover by 2023.
    pandemic_low: Mapping[str, float] = field(default_factory=dict)
    # Patterns for the gas, category and item of rows that have no Tier 1 method, although their branch has one.
    rows_without_method: Sequence[str] = ()
    # The parameters that a row with emissions must give.
    required_parameters: Sequence[str] = ()
    # The rows that ask the Party to specify what they hold.
    to_be_specified: Sequence[str] = ()
    # By name, the rows of the sources that nearly every Party has, or nearly every one in Annex I.
    usual_sources: dict[str, list[str]] = field(default_factory=dict)
    usual_in_annex_i: dict[str, list[str]] = field(default_factory=dict)
    # In no total.
    memo: Sequence[str] = ()
    # Their CO2 is shown, and left out of the totals above them.
    biogenic: Sequence[str] = ()
    # The ways in which a row is divided besides by subcategory, each with the last steps of its items.
    splits: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # The steps of items that are in no total, and of those whose CO2 is in none.
    information_items: Sequence[str] = ()
    biogenic_items: Sequence[str] = ()
    # The first steps of items that a sentence can leave out.
    implied_steps: Sequence[str] = ()
    # The steps of items whose factor is per area of the row above them.
    per_area_of_row: Sequence[str] = ()
    # Their CO2, and so their total in CO2 eq, may be below zero.
    signed: Sequence[str] = ()
    # Their total in CO2 eq is CH4, and at most a little CO2.
    methane_only: Sequence[str] = ()
    crf_factor_lacks_energy_recovery: Sequence[str] = ()
    # The categories that overviews show, with names that fit the panel of a chart.
    short_names: Mapping[str, str] = field(default_factory=dict)
    # By main category, or by that and a gas.
    factor_units: Mapping[str, str] = field(default_factory=dict)
    # The fields of `Equation`. The last entry that fits a row and gas counts.
    equations: Sequence[Mapping[str, Any]] = ()
    compared_with_peers: Sequence[Mapping[str, str]] = ()
    # The CRT's codes for those of the CRF that differ, and for those of the 1996 Guidelines that have a counterpart.
    crf_codes: Mapping[str, str] = field(default_factory=dict)
    codes_of_1996: Mapping[str, str] = field(default_factory=dict)

    @property
    def main(self) -> tuple[str, ...]:
        return tuple(code for code in self.names if code.rpartition(".")[0] == self.code)

    @property
    def gases(self) -> tuple[str, ...]:
        """Those that have a GWP."""
        return (*COMMON["main_gases"], *(COMMON["fluorinated_gases"] if self.has_fluorinated_gases else ()))


_DATA = Path(__file__).with_name("sectors")
COMMON = load_shipped(_DATA / "common.yaml")
SECTORS = {name: Sector(**load_shipped(_DATA / f"{name}.yaml")) for name in SECTOR_NAMES}
WASTE = SECTORS["waste"]
_AUDITED: ContextVar[tuple[str, ...]] = ContextVar("audited", default=DEFAULT_SECTORS)


def chosen_sectors(names: str | Iterable[str] | None) -> tuple[str, ...]:
    """The sectors that a user named, in the order of the inventory."""
    wanted = [str(name).lower() for name in ([names] if isinstance(names, str) else names or DEFAULT_SECTORS)]
    if unknown := [name for name in wanted if name not in (*SECTORS, ALL_SECTORS)]:
        raise AuditorError(f'There is no sector "{unknown[0]}".', f"Choose {', '.join(SECTORS)} or {ALL_SECTORS}.")
    return tuple(name for name in SECTORS if name in wanted or ALL_SECTORS in wanted)


def sector_of(category: str) -> str:
    code = category.partition(".")[0]
    return next((name for name, sector in SECTORS.items() if sector.code == code), GENERAL)


def is_in_depth() -> bool:
    """Whether the audited sector has checks of its own, and few enough rows that every one is worth judging."""
    return bool(audited("subjects"))


def audited_sectors() -> tuple[str, ...]:
    return _AUDITED.get()


@contextmanager
def auditing(*sectors: str) -> Iterator[None]:
    """Audit these sectors in place of waste."""
    token = _AUDITED.set(sectors)
    try:
        yield
    finally:
        _AUDITED.reset(token)


def audited(attribute: str) -> tuple[Any, ...]:
    """What the audited sectors have under one attribute of `Sector`, such as all their codes or their gases."""
    return _collected(attribute, _AUDITED.get())


def of_all_sectors(attribute: str) -> tuple[Any, ...]:
    return _collected(attribute, tuple(SECTORS))


@cache
def _collected(attribute: str, sectors: tuple[str, ...]) -> tuple[Any, ...]:
    found: list[Any] = []
    for entries in (getattr(SECTORS[name], attribute) for name in sectors):
        found += [entry for entry in ([entries] if isinstance(entries, str) else entries) if entry not in found]
    return tuple(found)


def merged(attribute: str) -> dict[str, Any]:
    """One of the mappings of `Sector`, over all sectors."""
    return {key: entry for sector in SECTORS.values() for key, entry in getattr(sector, attribute).items()}
