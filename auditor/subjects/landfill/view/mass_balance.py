"""The landfill estimates and the account of the gap, arranged for tables."""

from collections import defaultdict
from typing import NamedTuple

from auditor.groups import by_key
from auditor.result import Audit
from auditor.subjects.landfill.fitted.result import FittedSite
from auditor.subjects.landfill.result import LandfillYear, MassBalanceYear, Parameter, Repair, Step
from auditor.subjects.landfill.view import tier1_formulas
from auditor.wording import listing
from auditor.yaml_files import load_beside

LABELS: dict[str, str] = load_beside(__file__)
_PRINTED_YEARS = 10


def accounts(audit: Audit) -> list[MassBalanceYear]:
    """The years that have a Tier 1 value."""
    return [row for row in audit.mass_balance if len(row.account) > 1]


def selected(audit: Audit, for_print: bool) -> list[LandfillYear]:
    """The years with any estimate. On paper, a long series shows its ends, every fifth year and its own workbooks."""
    estimates = ("calculated", "revised", "decay", "fitted", "spreadsheet")
    rows = [row for row in audit.landfill_methane if any(getattr(row, name) is not None for name in estimates)]
    if not for_print or len(rows) <= _PRINTED_YEARS:
        return rows
    kept = {rows[0].year, rows[-1].year, *(audit.years if len(audit.years) <= _PRINTED_YEARS else ())}
    return [row for row in rows if row.year in kept or row.year % 5 == 0]


def gaps(audit: Audit) -> dict[tuple[str, str], list[int]]:
    """For each estimate that is null and the inputs that it lacks, the years."""
    grouped = defaultdict(list)
    for row in reversed(audit.mass_balance):
        if row.missing and row.missing == row.missing_for_revised:
            grouped["Tier 1", _lacks(row.missing)].append(row.year)
            continue
        for name, missing in (("Calculated", row.missing), ("Revised", row.missing_for_revised)):
            if missing:
                grouped[name, _lacks(missing)].append(row.year)
    return dict(grouped)


def _lacks(missing: list[str]) -> str:
    """An entry may itself be a list of alternatives."""
    return "; and ".join(missing) if any(" or " in entry for entry in missing) else listing(missing)


def unfitted(audit: Audit) -> dict[str, str]:
    """Each reason for fitting nothing, with its types of site."""
    sites: list[FittedSite] = audit.fitted.sites if audit.fitted else []
    distinct = dict.fromkeys(site.reason for site in sites if site.reason)
    return {reason: listing(site.site for site in sites if site.reason == reason) for reason in distinct}


def repairs(audit: Audit) -> list[tuple[Repair, list[int]]]:
    """The latest instance of each repair that changes a value, with the years in which it is made."""
    made = [(repair, row.year) for row in audit.mass_balance for repair in row.repairs if repair.before is not None]
    alike = by_key(((repair.measure, repair.why), (repair, year)) for repair, year in made)
    return [(group[-1][0], sorted({year for _, year in group})) for group in alike.values()]


class Line(NamedTuple):
    """A line of the workings. Each type of site has one value, or two if the repairs change it."""

    label: str
    values: dict[str, list[float]]
    parameters: list[Parameter]


def workings(balance: MassBalanceYear) -> list[Line]:
    """Every input, and then the results that follow from them."""
    estimates = ("baseline" if balance.calculated is None else "calculated", "revised")
    parameters = [each for estimate in estimates for each in getattr(balance, f"{estimate}_inputs")]
    sides = [tier1_formulas.by_site(balance, estimate) for estimate in estimates]
    lines = []
    for name, column in (tier1_formulas.INPUTS | tier1_formulas.RESULTS).items():
        values: dict[str, list[float]] = defaultdict(list)
        for site, found in (pair for side in sides for pair in side.items()):
            if found[name] not in values[site]:
                values[site].append(found[name])
        if name != "limit":
            lines.append(Line(column.header, values, [each for each in parameters if each.name == name]))
    return lines


class Bar(NamedTuple):
    """A bar of the waterfall, in percent of the chart's width. A change floats between the levels around it."""

    step: Step
    start: float
    end: float
    is_change: bool
    span: list[float]


def waterfall(balance: MassBalanceYear) -> list[Bar]:
    ends = [end for end in (balance.calculated_low, balance.calculated_high) if end is not None]
    bars, level = [], 0.0
    for step in balance.account:
        is_change = step.kind in ("method", "repair")
        start = level if is_change else 0.0
        level = start + step.kt_ch4
        has_range = step.kind == "calculated" and balance.calculated_basis == "implied"
        bars.append(Bar(step, start, level, is_change, ends if has_range else []))
    levels = [0.0, *ends, *(bar.end for bar in bars)]

    def at(kt: float) -> float:
        return round(1 + 98 * (kt - min(levels)) / ((max(levels) - min(levels)) or 1), 2)

    return [bar._replace(start=at(bar.start), end=at(bar.end), span=list(map(at, bar.span))) for bar in bars]
