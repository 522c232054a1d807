"""One year's landfills under the mass balance: their recovery, their result, and when it cannot stand."""

from dataclasses import dataclass

from auditor.engine.filing import Filing
from auditor.facts import categories
from auditor.facts.measures import RECOVERY
from auditor.methods import mass_balance as method
from auditor.subjects.landfill import sites
from auditor.subjects.landfill.inputs import Input, reported
from auditor.subjects.landfill.sites import LANDFILLS
from auditor.wording import listing, number

BY_HEAD = ("population", "waste_generation_rate", "fraction_landfilled")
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


@dataclass(frozen=True)
class Landfills:
    """One year's kinds of site, with the recovery that is reported for each or, under LANDFILLS, for all together."""

    kinds: list[str]
    recovery: dict[str, Input]
    limit: float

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
            counted = method.capped_recovery(recovered, generated[site], self.limit)
            emitted = method.methane_emitted(generated[site], counted, values[site, "oxidation"])
            results.append(Site(site, tonnages[site], generated[site], recovered, float(emitted)))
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


def reported_recovery(filing: Filing, year: int, kinds: list[str]) -> dict[str, Input]:
    by_site = {site: reported(*entries) for site in kinds if (entries := sites.recovery(filing, year, site))}
    pooled = sites.recovery(filing, year, LANDFILLS)
    if by_site or not pooled or _recovered_only_at_closed_sites(filing, year, kinds):
        return by_site
    return {LANDFILLS: reported(*pooled)}


def _recovered_only_at_closed_sites(filing: Filing, year: int, kinds: list[str]) -> bool:
    """Whether all recovery is given for kinds of site that are neither in `kinds` nor above or below them."""
    recovering = [code for code in sites.KINDS[1:] if sites.recovery(filing, year, code)]
    deepest = [code for code in recovering if not set(categories.children(code)) & set(recovering)]
    related = [code for code in deepest for site in kinds if categories.are_related(code, site)]
    return bool(deepest) and not related


def caveat(filing: Filing, year: int, results: list[Site], limit: float) -> str:
    recovered = sum(entry.amount for entry in sites.recovery(filing, year, LANDFILLS))
    generated = sum(site.generated for site in results)
    if recovered > generated:
        return (
            f"The mass balance cannot stand for {year}: the reported recovery, {number(recovered)} kt, exceeds all the "
            f"{number(generated)} kt that this year's waste can yield, as it will where the gas comes from older "
            f"deposits. Recovery is capped at {limit:.0%} of that yield, so the figure is a yardstick only."
        )
    if capped := [site.category for site in results if site.recovered > limit * site.generated]:
        return (
            f"In {year}, recovery at {listing(capped)} is over {limit:.0%} of what that year's waste yields, and is "
            "capped there. The gas may come from older deposits, which the mass balance leaves out."
        )
    entries = [filing.entry(year, LANDFILLS, measure, gas="CH4") for measure in RECOVERY]
    withheld = {key for entry in entries if entry for key in entry.keys.split(",")} & {"NE", "C"}
    if withheld and not recovered:
        keys = listing(sorted(withheld))
        return f"Recovery for {year} is given as {keys}. None is taken off, so the figure may be too high."
    if not generated:
        return f"The mass balance cannot stand for {year}: nothing degradable was landfilled, yet older deposits emit."
    return ""
