"""The mass balance as formulas: a row for each estimate, year and type of site."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from auditor.facts.categories import row_name
from auditor.methods import mass_balance as method
from auditor.render import findings_view
from auditor.render.excel import Formula, Table, Typed
from auditor.result import Audit
from auditor.subjects.landfill.account import name_of
from auditor.subjects.landfill.result import MassBalanceYear, Parameter
from auditor.subjects.landfill.view.columns import columns

INPUTS = columns("activity", "mcf", "doc", "docf", "methane_fraction", "recovered", "limit", "oxidation")
RESULTS = columns("generated", "counted", "emitted")
GENERATED = "{activity}*{mcf}*{doc}*{docf}*{methane_fraction}*16/12"
COUNTED = "MIN({recovered},{limit}*{generated})"
EMITTED = "({generated}-{counted})*(1-{oxidation})"

_COLUMNS = columns("year", "site", *INPUTS, *RESULTS, "origin", group="tier1")
TABLES = {"calculated": Table("Tier 1 calculated", _COLUMNS), "revised": Table("Tier 1 revised inputs", _COLUMNS)}


def generated(inputs: Mapping[str, float]) -> float:
    factors = (inputs[name] for name in ("mcf", "doc", "docf", "methane_fraction"))
    return inputs["activity"] * float(method.methane_potential(*factors))


def results(inputs: Mapping[str, float]) -> dict[str, float]:
    """What the three formulas give, which is stored for programs that do not recalculate."""
    amount = generated(inputs)
    counted = float(method.capped_recovery(inputs["recovered"], amount, inputs["limit"]))
    emitted = float(method.methane_emitted(amount, counted, inputs["oxidation"]))
    return {"generated": amount, "counted": counted, "emitted": emitted}


def by_site(year: MassBalanceYear, estimate: str) -> dict[str, dict[str, float]]:
    """The inputs and the results of each type of site."""
    sites: dict[str, dict[str, float]] = defaultdict(dict)
    for parameter in getattr(year, f"{estimate}_inputs"):
        sites[parameter.category][parameter.name] = parameter.value
    for site, values in sites.items():
        limit = year.other_recovery_limits.get(site, year.recovery_limit)
        values["limit"] = limit if limit is not None and (estimate == "revised" or year.calculated_is_capped) else 1.0
        values |= results(values)
    return sites


def rows(audit: Audit, estimate: str) -> Iterator[dict[str, object]]:
    for year in audit.mass_balance:
        for site, values in by_site(year, estimate).items():
            parameters = getattr(year, f"{estimate}_inputs")
            yield {
                "year": year.year,
                "site": row_name(site),
                **{name: Typed(values[name]) for name in INPUTS},
                "generated": Formula(f"={GENERATED}", values["generated"]),
                "counted": Formula(f"={COUNTED}", values["counted"]),
                "emitted": Formula(f"={EMITTED}", values["emitted"]),
                "origin": _origins([each for each in parameters if each.category == site and each.name in INPUTS]),
            }


def _origins(parameters: list[Parameter]) -> str:
    names = defaultdict(list)
    for parameter in parameters:
        cells = ", ".join(map(findings_view.address, parameter.cells))
        source = cells if parameter.origin == "reported" else f"{parameter.origin} ({parameter.source})"
        names[source].append(name_of(parameter.name))
    return "; ".join(f"{', '.join(together)}: {source}" for source, together in names.items())
