"""One year's landfills under the mass balance: their recovery, their result, and when it cannot stand."""

from dataclasses import dataclass

from auditor.facts.keys import WITHHELD
from auditor.methods import mass_balance as method
from auditor.subjects.landfill.inputs import BY_HEAD, Input
from auditor.subjects.landfill.recovery import Recovery
from auditor.subjects.landfill.sites import LANDFILLS
from auditor.wording import listing, number

_POTENTIAL = ("mcf", "doc", "docf", "methane_fraction")

# By kind of site and measure.
Key = tuple[str, str]


@dataclass(frozen=True)
class Site:
    category: str
    tonnage: float
    generated: float
    recovered: float
    emitted: float
    cap: float

    @property
    def is_capped(self) -> bool:
        return self.recovered > self.cap * self.generated


@dataclass(frozen=True)
class Landfills:
    """One year's kinds of site, with the recovery that is reported for each or, under LANDFILLS, for all together."""

    kinds: list[str]
    recovery: dict[str, Input]
    # By kind of site, as a share of its generation.
    caps: dict[str, float]

    def evaluate(self, inputs: dict[Key, Input]) -> list[Site]:
        values = {key: entry.value for key, entry in inputs.items()}
        tonnages = {site: _tonnage(values, site) for site in self.kinds}
        generated = {
            site: tonnage * float(method.methane_potential(*(values[site, name] for name in _POTENTIAL)))
            for site, tonnage in tonnages.items()
        }
        results = []
        for site in self.kinds:
            recovered = self._recovered(site, generated)
            counted = method.capped_recovery(recovered, generated[site], self.caps[site])
            emitted = method.methane_emitted(generated[site], counted, values[site, "oxidation"])
            results.append(Site(site, tonnages[site], generated[site], recovered, float(emitted), self.caps[site]))
        return results

    def emitted(self, inputs: dict[Key, Input]) -> float:
        return sum(site.emitted for site in self.evaluate(inputs))

    def recovery_of(self, site: str) -> Input | None:
        return self.recovery.get(site) or self.recovery.get(LANDFILLS)

    def _recovered(self, site: str, generated: dict[str, float]) -> float:
        if site in self.recovery:
            return self.recovery[site].value
        pooled, total = self.recovery.get(LANDFILLS), sum(generated.values())
        return pooled.value * generated[site] / total if pooled and total else 0.0


def _tonnage(values: dict[Key, float], site: str) -> float:
    if (site, "activity") in values:
        return values[site, "activity"]
    population, rate, share = (values[site, name] for name in BY_HEAD)
    return float(method.waste_generated(population, rate)) * share


def caveat(year: int, results: list[Site], recovery: Recovery) -> str:
    generated = sum(site.generated for site in results)
    if recovery.total > generated:
        return (
            f"The mass balance cannot stand for {year}: the reported recovery, {number(recovery.total)} kt, exceeds "
            f"all the {number(generated)} kt that this year's waste can yield, as it will where the gas comes from "
            f"older deposits. Recovery is capped at {_caps(results)} of that yield, so the figure is a yardstick only."
        )
    if capped := [site for site in results if site.is_capped]:
        return (
            f"In {year}, recovery at {listing([site.category for site in capped])} is over {_caps(capped)} of what "
            "that year's waste yields, and is capped there. The gas may come from older deposits, which the mass "
            "balance leaves out."
        )
    if withheld := listing(sorted(recovery.keys & WITHHELD)):
        return f"Recovery for {year} is given as {withheld}. None is taken off, so the figure may be too high."
    if not generated:
        return f"The mass balance cannot stand for {year}: nothing degradable was landfilled, yet older deposits emit."
    return ""


def _caps(sites: list[Site]) -> str:
    return listing(list(dict.fromkeys(f"{site.cap:.0%}" for site in sites)))
