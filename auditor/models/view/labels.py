"""What the reports call things, and which scenarios and years they show."""

from collections.abc import Iterable

from auditor.models.result import ModelRun, Scenario, UkRun
from auditor.render.pages import decimals_for
from auditor.yaml_files import load_beside

# More lines than this cannot be told apart in one chart.
MOST_LINES = 12

_NAMES = load_beside(__file__)
RECYCLING, DISPOSAL, PLANT_OUTPUTS = _NAMES["recycling"], _NAMES["disposal"], _NAMES["plant_outputs"]
CARBON_FATES = _NAMES["carbon_fates"]


def named(run: ModelRun) -> list[Scenario]:
    """The base case and the scenarios that the user wrote, without the combinations that the model made."""
    made = run.combinations if isinstance(run, UkRun) else {}
    return [scenario for scenario in run.scenarios if scenario.name not in made]


def leading(run: ModelRun) -> list[Scenario]:
    return named(run)[:MOST_LINES]


def varying(run: UkRun, stream: str) -> dict[str, Scenario]:
    """Each variant of one stream, with the other streams as in the base case."""
    at = list(run.streams).index(stream)
    by_variants = {tuple(run.combinations[s.name]): s for s in run.scenarios if s.name in run.combinations}
    return {
        variant: by_variants[(*run.base_variants[:at], variant, *run.base_variants[at + 1 :])]
        for variant in run.streams[stream]
    }


def table_years(run: ModelRun, for_print: bool, *kept: int) -> list[tuple[int, int]]:
    """Positions and years. Print takes round years, the last, and those named."""
    known = [(at, year) for at, year in enumerate(run.years) if run.base["emitted"][at] is not None]
    step = 1 if not for_print or len(known) <= 15 else 5 if len(known) <= 90 else 10
    return [(at, year) for at, year in known if year % step == 0 or year in (*kept, known[0][1], known[-1][1])]


def decimals(run: ModelRun, names: Iterable[str]) -> dict[str, int]:
    """The same for all quantities of the base case that can be added up, such as kt CO2 and kt CO2 eq."""
    units = {name: run.base.quantities[name].unit.removesuffix(" eq") for name in names}
    return {
        name: decimals_for([value for other in units if units[other] == unit for value in run.base[other]])
        for name, unit in units.items()
    }


def change(value: float | None, base: float | None) -> str:
    if value is None or not base:
        return "–"
    return f"{(value - base) / abs(base):+z.1%}".replace("-", "−").replace("+0.0%", "0.0%")
