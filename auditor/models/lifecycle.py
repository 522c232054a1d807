"""Run a case for the life-cycle calculator. Its quantities are named after the routes: `mass_mbt`, `credit_paper`."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from auditor.methods import lifecycle
from auditor.methods.decay import Series
from auditor.methods.lifecycle import Outcome, Waste
from auditor.methods.treatments import CO2_PER_CARBON
from auditor.models import fields
from auditor.models.fields import CaseError, percent, quantities
from auditor.models.lifecycle_case import DRY, MATERIALS, ORGANIC, ROUTES, WATER_CONTENTS, LifecycleCase, Strategy
from auditor.models.result import ModelRun, Quantity, Scenario, Setting
from auditor.reference.gwp import gwps
from auditor.reference.papers import LIFECYCLE, LIFECYCLE_SOURCE
from auditor.wording import number

STATUS_QUO = "status_quo"
_SORTING = ("mbt", "mbs")


def run(case: LifecycleCase) -> ModelRun:
    fields.refuse_names(case.scenarios, [STATUS_QUO])
    model = _Model(case)
    status_quo = model.scenario(STATUS_QUO, case.status_quo)
    others = [_against(model.scenario(name, strategy), status_quo) for name, strategy in case.scenarios.items()]
    return ModelRun(
        model="lifecycle",
        years=[case.year],
        scenarios=[status_quo, *others],
        settings=list(model.settings()),
        notes=model.notes,
    )


def _by_material(values: Mapping[str, float]) -> Series:
    return np.array([values.get(name, 0.0) for name in MATERIALS])


def _fuel_factor(mix: Mapping[str, float]) -> float:
    """t CO2 per GJ."""
    return sum(share * LIFECYCLE["fuel_carbon"][fuel] for fuel, share in mix.items()) * CO2_PER_CARBON / 1000


class _Model:
    def __init__(self, case: LifecycleCase) -> None:
        self.case, self.tonnes = case, case.waste.tonnes * _by_material(case.composition)
        self.costs = LIFECYCLE["costs"] | case.costs
        self.notes: list[str] = []
        metal_debit, metal_credit = np.array(LIFECYCLE["recycling"]["ferrous_metal"]) / 1000
        self.factors = lifecycle.Factors(
            methane_gwp=gwps(case.gwp).ch4,
            docf=case.docf,
            methane_fraction=case.methane_fraction,
            gas_engine_efficiency=LIFECYCLE["gas_engine_efficiency"],
            electricity=case.electricity_g_co2_per_kwh / 1e6 / lifecycle.GJ_PER_KWH,
            heat=_fuel_factor(LIFECYCLE["heat_fuels"]),
            diesel=_fuel_factor({"gas_oil": 1}),
            kiln_fuel=_fuel_factor(LIFECYCLE["kiln_fuels"]),
            metal_debit=metal_debit,
            metal_credit=metal_credit,
        )

    def scenario(self, name: str, strategy: Strategy) -> Scenario:
        taken = self.tonnes * _by_material(strategy.recycling)
        total, recycled, residual = (self._waste(tonnes) for tonnes in (self.tonnes, taken, self.tonnes - taken))
        separate = dict(zip(MATERIALS, taken, strict=True))
        masses = {material: separate[material] for material in DRY}
        masses |= {way: share * sum(separate[each] for each in ORGANIC) for way, share in strategy.organic.items()}
        recycling = {
            way: Outcome(*(t * np.array(LIFECYCLE["recycling"][way]) / 1000)) for way, t in masses.items() if t
        }
        shares = {route: strategy.disposal[route] for route in ROUTES if strategy.disposal.get(route) and residual.mass}
        disposal = {}
        for route, share in shares.items():
            waste, demand = residual.part(share), lifecycle.Demand(**LIFECYCLE["demand"].get(route, {}))
            energy = lifecycle.energy_use(waste, demand, self.factors)
            disposal[route] = energy + self._treated(name, route, waste, strategy)
        masses = {way: masses[way] for way in recycling} | {route: residual.mass * s for route, s in shares.items()}
        found = quantities("t", waste=total.mass, recycled=recycled.mass, residual=residual.mass)
        found |= _properties("", total) | _properties("residual_", residual)
        found |= quantities("t", **{f"mass_{way}": tonnes for way, tonnes in masses.items()})
        for route in (route for route in _SORTING if route in shares):
            outputs = getattr(self.case.plants, route).outputs
            found |= quantities("t", **{f"{route}_{part}": masses[route] * share for part, share in outputs.items()})
        found |= _balance(recycling, disposal) | _carbon(total, recycled, disposal) | self._costs(masses)
        return Scenario(name=name, description=strategy.description or _described(strategy), quantities=found)

    def _waste(self, tonnes: Series) -> Waste:
        water = WATER_CONTENTS.index(self.case.water_content)
        table = [(each["carbon"], each["fossil"], each["calorific"][water]) for each in MATERIALS.values()]
        carbon, fossil, calorific = np.array(table).T
        return lifecycle.mixed(tonnes, carbon, fossil, calorific, _by_material({"ferrous_metal": 1, "aluminium": 1}))

    def _treated(self, name: str, route: str, waste: Waste, strategy: Strategy) -> Outcome:
        factors, oxidation = self.factors, self.case.oxidation
        if route == "scattered":
            return lifecycle.scattered(waste)
        if route == "open_burning":
            return lifecycle.burned(waste)
        if route in ("wild_dump", "controlled_dump"):
            return lifecycle.landfilled(waste, 0, lifecycle.Gas(), factors)
        if route == "sanitary_landfill" and (gas := strategy.landfill_gas):
            system = lifecycle.Gas(gas.collected, gas.treatment.get("flared", 0), gas.treatment.get("electricity", 0))
            return lifecycle.landfilled(waste, oxidation, system, factors)
        if route == "incineration":
            self._note_poor_fuel(name, waste)
            return lifecycle.incinerated(waste, factors=factors, **strategy.incinerator.model_dump())
        if not (given := getattr(self.case.plants, route)):
            keys = {"stabilisation": "methane_reduction", "mbt": "outputs and methane_reduction", "mbs": "outputs"}
            cause = f"{name} uses this plant, whose figures the calculator's manual does not print."
            raise CaseError(f"plants.{route}", f"{cause} Give its {keys[route]}, from the supplier's data.")
        if route == "stabilisation":
            return lifecycle.stabilised_and_landfilled(waste, given.methane_reduction, oxidation, factors)
        # In MBS and MPS plants all that degrades becomes fuel.
        plant = _plant(given.outputs, given.methane_reduction if route == "mbt" else 1.0)
        self._note_limits(name, route, waste, plant)
        return lifecycle.sorted_and_treated(waste, plant, oxidation, factors)

    def _note_poor_fuel(self, name: str, waste: Waste) -> None:
        if (calorific := waste.energy / waste.mass) < LIFECYCLE["self_sustaining"]:
            self.notes.append(
                f"{name} incinerates waste of {calorific:.1f} MJ/kg. Below {LIFECYCLE['self_sustaining']} MJ/kg it "
                "hardly burns without other fuel, which is not counted."
            )

    def _note_limits(self, name: str, route: str, waste: Waste, plant: lifecycle.Plant) -> None:
        fuel, _, metals = lifecycle.plant_outputs(waste, plant)
        german = plant.fuel.part(fuel.mass)
        short = {
            "fossil carbon": (fuel.fossil_carbon, german.fossil_carbon),
            "energy": (fuel.energy, german.energy),
            "metal": (metals, waste.mass * plant.metals_share),
        }
        if cuts := [
            f"{what} to {percent(round(held / wanted, 2))}" for what, (held, wanted) in short.items() if held < wanted
        ]:
            self.notes.append(
                f"In {name}, the outputs of the {route.upper()} plant would hold more than its waste brings in, "
                f"so they are cut to what is there: {', '.join(cuts)}."
            )

    def _costs(self, masses: dict[str, float]) -> dict[str, Quantity]:
        ranges = (
            t * np.array(self.costs.get("dry_recycling" if way in DRY else way, (0, 0))) for way, t in masses.items()
        )
        low, high = sum(ranges, np.zeros(2))
        return quantities("EUR", cost=(low + high) / 2, cost_low=low, cost_high=high)

    def settings(self) -> Iterator[Setting]:
        yield from self.case.settings()
        for name, title in (("stabilisation", "Stabilisation"), ("mbt", "MBT"), ("mbs", "MBS/MPS")):
            if plant := getattr(self.case.plants, name):
                yield from plant.settings(f"{title}: ")
        fuels = f"{LIFECYCLE_SOURCE}, Annex VI; IPCC 1996 Workbook, Table 1-2"
        for title, factor in (("Heat", self.factors.heat), ("Fuel of a cement kiln", self.factors.kiln_fuel)):
            yield Setting(name=title, value=f"{number(1000 * factor, 3)} kg CO2/GJ", origin=fuels)
        for own, origin in ((False, f"{LIFECYCLE_SOURCE}, Table 8-1"), (True, fields.FROM_CASE)):
            if costs := [
                f"{way.replace('_', ' ')} {'-'.join(dict.fromkeys(map(number, ends)))}"
                for way, ends in self.costs.items()
                if (way in self.case.costs) == own
            ]:
                yield Setting(name="Costs, euros a tonne", value=", ".join(costs), origin=origin)


def _plant(outputs: Mapping[str, float], stabilised: float) -> lifecycle.Plant:
    fuel, impurities = (
        Waste(1, LIFECYCLE[name]["fossil_carbon"], 0, LIFECYCLE[name]["calorific_value"])
        for name in ("fuel", "impurities")
    )
    shares = {f"{part}_share": outputs.get(part, 0.0) for part in ("fuel", "impurities", "metals", "losses")}
    return lifecycle.Plant(
        **shares, stabilised=stabilised, fuel=fuel, impurities=impurities, **LIFECYCLE["impurities_incinerator"]
    )


def _properties(prefix: str, waste: Waste) -> dict[str, Quantity]:
    tonne = waste.part(1 / waste.mass if waste.mass else math.nan)
    carbon = {"total_carbon": tonne.fossil_carbon + tonne.biogenic_carbon, "fossil_carbon": tonne.fossil_carbon}
    found = quantities("%", **{prefix + name: 100 * share for name, share in carbon.items()})
    return found | quantities("MJ/kg", **{f"{prefix}calorific_value": tonne.energy})


def _balance(recycling: dict[str, Outcome], disposal: dict[str, Outcome]) -> dict[str, Quantity]:
    """A credit is positive, and taken off the debit."""
    sums = {"recycling": sum(recycling.values(), Outcome()), "disposal": sum(disposal.values(), Outcome())}
    total = sums["recycling"] + sums["disposal"]
    found = {"debit": total.debit, "credit": total.credit, "net": total.debit - total.credit}
    for way, outcome in (sums | recycling | disposal).items():
        found |= {f"debit_{way}": outcome.debit, f"credit_{way}": outcome.credit}
    return quantities("t CO2 eq", **found)


def _carbon(total: Waste, recycled: Waste, disposal: dict[str, Outcome]) -> dict[str, Quantity]:
    fates = {name: t for name, t in vars(sum(disposal.values(), Outcome())).items() if name.startswith("carbon")}
    carbon_in, carbon_recycled = (waste.fossil_carbon + waste.biogenic_carbon for waste in (total, recycled))
    return quantities("t C", carbon_in_waste=carbon_in, carbon_to_recycling=carbon_recycled, **fates)


def _against(scenario: Scenario, status_quo: Scenario) -> Scenario:
    def more(quantity: str) -> float:
        # A difference in the last digits is no saving, and would give an absurd cost for each tonne.
        mine, theirs = scenario.last(quantity), status_quo.last(quantity)
        return 0.0 if math.isclose(mine, theirs) else mine - theirs

    def per_tonne(cost: str, emissions: str) -> float:
        found = lifecycle.cost_of_a_tonne_avoided(more(cost), -more(emissions))
        return math.nan if found is None else found

    found = quantities("t CO2 eq", avoided=-more("net"), avoided_without_credits=-more("debit"))
    found |= quantities(
        "EUR/t CO2 eq",
        **{f"mitigation_{cost}": per_tonne(cost, "net") for cost in ("cost", "cost_low", "cost_high")},
        mitigation_cost_without_credits=per_tonne("cost", "debit"),
    )
    return scenario.model_copy(update={"quantities": scenario.quantities | found})


def _described(strategy: Strategy) -> str:
    return f"residual waste: {fields.shown({way: share for way, share in strategy.disposal.items() if share}, '%')}"
